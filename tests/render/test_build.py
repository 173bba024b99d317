"""Files, engines and failures."""

import errno
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from calcdoc.errors import InputError
from calcdoc.render import build, engines, figures
from calcdoc.render.build import render
from calcdoc.render.latex import can_set
from calcdoc.trace import to_json
from tests.render import samples
from tests.render.pdfs import need, sheets


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def no_tex(monkeypatch):
    monkeypatch.setattr(build, "find_latex", lambda: None)


def test_the_same_input_gives_the_same_bytes(engine, tmp_path):
    for name in "ab":
        figures._drawn.clear()
        rendered = render(samples.small(figure="moment"), tmp_path / name, engine=engine)
    assert [path.name for path in rendered.files] == ["book.pdf", "book.tex", "book.html", "trace.json"]
    assert rendered.files[3].read_text() == to_json(samples.small(figure="moment"))
    assert contents(tmp_path / "a") == contents(tmp_path / "b")
    assert b"CreationDate" not in rendered.files[0].read_bytes()


def test_book_tex_compiles_as_it_stands_with_every_character_that_it_claims(tmp_path):
    need("pdflatex")
    every = " ".join(filter(can_set, map(chr, range(0x21, 0x3000))))
    rendered = render(samples.small(title=every + " 橋", figure="moment"), tmp_path, ["tex"])
    assert "U+6A4B" in rendered.warnings[0]
    subprocess.run(["pdflatex", "-halt-on-error", "book.tex"], cwd=tmp_path, check=True, capture_output=True, input=b"")
    assert "Missing character" not in (tmp_path / "book.log").read_text(errors="replace")


def test_without_tex(no_tex, tmp_path):
    with pytest.raises(InputError, match="--engine typst"):
        render(samples.small(), tmp_path, engine="latex")
    assert contents(tmp_path) == {}
    rendered = render(samples.small(), tmp_path)
    assert (rendered.engine, rendered.warnings) == ("typst", [])


def test_a_broken_tex_falls_back(monkeypatch, tmp_path):
    for module in (build, engines):
        monkeypatch.setattr(module, "find_latex", lambda: sys.executable)  # refuses TeX's options
    rendered = render(samples.small(), tmp_path)
    assert rendered.engine == "typst"
    assert "LaTeX failed" in rendered.warnings[0]
    with pytest.raises(InputError, match="LaTeX failed"):
        render(samples.small(), tmp_path, engine="latex")


def test_a_character_beyond_latex_falls_back(tmp_path):
    need("pdflatex")
    rendered = render(samples.small(title="Мост"), tmp_path, ["pdf"])
    assert rendered.engine == "typst"
    assert len(rendered.warnings) == 1
    assert "U+041C" in rendered.warnings[0]
    assert "Мост" in sheets(rendered.files[0])[0]


def test_a_character_beyond_every_font_is_reported(tmp_path):
    (warning,) = render(samples.small(title="橋"), tmp_path, ["pdf"], "typst").warnings
    assert "U+6A4B" in warning


@pytest.mark.parametrize(("method", "name"), [("replace", "trace.json"), ("write_bytes", "new1")], ids=["lock", "full"])
def test_a_failed_write_leaves_the_last_book_whole(monkeypatch, tmp_path, method, name):
    render(samples.small(figure="moment"), tmp_path, ["tex", "json"])
    before, original = contents(tmp_path), getattr(Path, method)

    def failing(path, argument):
        if name in (path.name, getattr(argument, "name", "")):
            raise OSError(errno.EACCES, "refused")
        return original(path, argument)

    monkeypatch.setattr(Path, method, failing)
    with pytest.raises(InputError, match="refused"):
        render(samples.small(load=2, figure="moment"), tmp_path, ["tex", "json"])
    assert contents(tmp_path) == before


def test_a_kill_at_any_moment_leaves_whole_files_and_their_figures(monkeypatch, tmp_path):
    def seen():
        return {path.as_posix(): data for path, data in contents(tmp_path).items() if path.parts[0][0] != "."}

    def watched(original):
        return lambda *arguments: (moments.append(seen()), original(*arguments))[1]

    render(samples.small(figure="old"), tmp_path, ["tex", "json"])
    old, moments = seen(), []
    for method in ("write_bytes", "replace", "unlink"):
        monkeypatch.setattr(Path, method, watched(getattr(Path, method)))
    render(samples.small(load=2, figure="new"), tmp_path, ["tex", "json"])
    new = seen()
    assert any(files not in (old, new) for files in moments)
    for files in moments:
        assert all(data in (old.get(name), new.get(name)) for name, data in files.items())
        (figure,) = re.findall(r"figures/[\w-]+\.pdf", files["book.tex"].decode())
        assert {figure, "trace.json"} <= set(files)


def test_something_in_the_way_is_never_removed(tmp_path):
    (tmp_path / "trace.json").mkdir()
    (tmp_path / "trace.json" / "mine").write_text("mine")
    for folder in (tmp_path, tmp_path / "trace.json" / "mine"):
        with pytest.raises(InputError):
            render(samples.small(), folder, ["tex", "json"])
    assert list(contents(tmp_path).values()) == [b"mine"]


def test_only_our_own_stale_figures_are_removed(tmp_path):
    render(samples.small(figure="old"), tmp_path, ["tex"])
    (old,) = (tmp_path / "figures").iterdir()
    theirs = [Path(shutil.copy(old, old.with_name(name))) for name in ("keep.pdf", "site-20240101.pdf")]
    render(samples.small(figure="new"), tmp_path, ["json"])
    assert old.exists()  # book.tex still needs it
    render(samples.small(figure="new"), tmp_path, ["tex"])
    assert not old.exists()
    assert all(path.exists() for path in theirs)


@pytest.mark.parametrize("options", [{"formats": ["rtf"]}, {"engine": "word"}])
def test_unknown_options(tmp_path, options):
    with pytest.raises(InputError, match="Choose from"):
        render(samples.small(), tmp_path, **options)


def test_importing_is_light():
    code = "import sys, calcdoc.render; sys.exit(bool({'matplotlib', 'typst', 'pylatex', 'jinja2'} & set(sys.modules)))"
    subprocess.run([sys.executable, "-c", code], check=True)
