"""Follows a project's files, and keeps its HTML book up to date."""

import time
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from calcdoc import books, chapters
from calcdoc.cli import summary
from calcdoc.cli.changes import lines
from calcdoc.cli.terminal import complain, say, styled
from calcdoc.errors import InputError
from calcdoc.project.decoding import MAX_BYTES
from calcdoc.project.files import DISK, Files
from calcdoc.project.loading import load
from calcdoc.review import compare
from calcdoc.trace import Trace

PAUSE = 0.025  # seconds between looks


class _Watched(Files):
    """Remembers what each file held when the project asked for it. A time stamp can miss a quick second save."""

    def __init__(self, path: Path) -> None:
        self.seen = {path: _content(path)}

    def is_file(self, path: Path) -> bool:
        self.seen.setdefault(path, _content(path))
        return super().is_file(path)

    def read(self, path: Path, most: int = MAX_BYTES + 1) -> bytes:
        content = self.seen[path] = super().read(path, most)
        return content

    def now(self) -> dict[Path, bytes | None]:
        return {path: _content(path) for path in self.seen}


class Watch:
    def __init__(self, arguments: Namespace, directory: Path) -> None:
        self._arguments, self._directory = arguments, directory
        self._last: Trace | None = None

    def run(self) -> None:
        DISK.read(self._arguments.project)  # a mistyped name would otherwise be waited for
        say(f"Watching {self._arguments.project}. Press Ctrl+C to stop.")
        with suppress(KeyboardInterrupt):
            while True:
                files = _Watched(self._arguments.project)
                self._rebuild(files)
                _wait_for_a_save(files)

    def _rebuild(self, files: Files) -> None:
        arguments = self._arguments
        say("", styled(f"--- {time.strftime('%H:%M:%S')} ---", "strong"))
        try:
            trace = chapters.run(load(arguments.project, arguments.set, arguments.allow_outside, files))
            rendered = books.write(trace, self._directory, books.Order(formats=["html"]))
        except InputError as error:
            complain(str(error), "The last good book is kept." if self._last else "No book was written.")
            return
        if self._last:
            say(*lines(compare(self._last, trace, arguments.threshold), arguments.brief, arguments.cells))
        else:
            say(*summary.checks(trace, trace.failures), *summary.warnings(trace), summary.verdict(trace))
        summary.report_files(rendered, say)
        self._last = trace


def _wait_for_a_save(files: _Watched) -> None:
    """Until the files differ and have settled, since an editor may empty or remove a file before it writes it."""
    before = files.seen
    while True:
        time.sleep(PAUSE)
        now = files.now()
        if now == before != files.seen:
            return
        before = now


def _content(path: Path) -> bytes | None:
    try:
        return DISK.read(path)
    except InputError:
        return None
