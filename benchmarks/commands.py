"""Whole commands, as a user waits for them."""

import compileall
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from pathlib import Path
from time import sleep

from measuring import PROJECTS, Row, against, in_turn, python

import calcdoc
from calcdoc.render.engines import find_latex, run_latex
from calcdoc.render.figures import draw_all
from calcdoc.render.latex import latex_source
from calcdoc.render.layout import lay_out
from calcdoc.render.output import publish
from calcdoc.render.typst import typst_source

SLAB, GIRDERS = PROJECTS / "flat-slab.yaml", PROJECTS / "prestressed-girder.yaml"
LARGEST = PROJECTS / "prestressed-girder-rev-b.yaml"


def rows() -> Iterator[Row]:
    compileall.compile_dir(Path(calcdoc.__file__).parent, quiet=1)  # as pip does, and did for numpy
    check = partial(python, "-m", "calcdoc", "check")
    yield Row("Peak memory of `check`, girder bridge", check(GIRDERS), "MB", "", most=200)
    floor, *times = in_turn(
        partial(python, "-c", "import numpy, pint"), partial(check, SLAB), partial(check, GIRDERS), repeats=20
    )
    for name, time, target in zip(("flat slab", "girder bridge"), times, (2.5, 6), strict=True):
        work = f"`check`, {name}, over importing numpy and pint"
        yield Row(work, time / floor, "times", against(time, floor), most=target)
    with tempfile.TemporaryDirectory() as folder:
        build = partial(python, "-m", "calcdoc", "build", "-o", folder)
        yield Row("Peak memory of the largest example's book", build(LARGEST, "--engine", "typst"), "MB", "", most=1000)
        for engine, typeset in _typesetters(Path(folder)).items():
            time, alone = in_turn(partial(build, SLAB, "--format", "pdf", "--engine", engine), typeset)
            work = f"Cold PDF, flat slab, over {engine} alone"
            yield Row(work, time / alone, "times", against(time, alone), most=2.5)
        yield _watch(Path(folder), partial(build, SLAB, "--format", "html"))


def _typesetters(folder: Path) -> dict[str, Callable[[], object]]:
    """Typst remembers what it has set, so each run of it has a process of its own."""
    book = lay_out(calcdoc.run(calcdoc.load(SLAB)))
    paths, figures, _ = draw_all(book.figures, "alone")
    publish(folder, figures | {"book.typ": typst_source(book, paths).encode()}, ())
    typeset = "import sys, typst; typst.Compiler(sys.argv[1], ignore_system_fonts=True).compile(pdf_tags=False)"
    latex = {"latex": partial(run_latex, latex_source(book, paths)[0], figures)} if find_latex() else {}
    return {"typst": partial(python, "-c", typeset, folder / "book.typ")} | latex


def _watch(folder: Path, cold: Callable[[], object]) -> Row:
    """From a save to the new file. The change report that follows it is waited for, but not timed."""
    project, book, text = folder / "watched.yaml", folder / "watched" / "book.html", SLAB.read_text(encoding="utf-8")
    project.write_text(text, encoding="utf-8")
    command = [sys.executable, "-u", "-m", "calcdoc", "watch", project, "-o", book.parent]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as watch:

        def report() -> None:
            assert any(b"Wrote" in line for line in watch.stdout)

        def save() -> None:
            before = book.stat().st_mtime_ns
            project.write_text(text.replace("depth: 18 in", f"depth: {next(depths)} in"), encoding="utf-8")
            while book.stat().st_mtime_ns == before and watch.poll() is None:
                sleep(0.005)

        depths = count(18.25, 0.25)
        try:
            _, whole, time = in_turn(report, cold, save, repeats=10)
        finally:
            watch.kill()
    work = "`watch`, a new depth to new HTML, over a cold build"
    return Row(work, time / whole, "times", against(time, whole), most=0.5)
