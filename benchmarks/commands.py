"""Whole commands, as a user waits for them."""

import compileall
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from pathlib import Path

from measuring import PROJECTS, Row, against, in_turn, python

import calcdoc
from calcdoc.cli.watching import PAUSE
from calcdoc.render.engines import find_latex, run_latex
from calcdoc.render.figures import draw_all
from calcdoc.render.latex import latex_source
from calcdoc.render.layout import lay_out
from calcdoc.render.output import publish
from calcdoc.render.typst import typst_source

SLAB, GIRDERS = PROJECTS / "flat-slab.yaml", PROJECTS / "prestressed-girder.yaml"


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
        yield Row("Peak memory of the largest example's book", build(GIRDERS, "--engine", "typst"), "MB", "", most=1000)
        for engine, typeset in _typesetters(Path(folder)).items():
            time, alone = in_turn(partial(build, SLAB, "--format", "pdf", "--engine", engine), typeset)
            work = f"Cold PDF, flat slab, over {engine} alone"
            yield Row(work, time / alone, "times", against(time, alone), most=2.5)
        time, cold = in_turn(_rebuilder(folder), partial(build, SLAB, "--format", "html"))
        time += 2 * PAUSE  # the two looks by which `watch` sees a save
        work = "`watch`, a new depth to new HTML, over a cold build"
        yield Row(work, time / cold, "times", against(time, cold), most=0.5)


def _typesetters(folder: Path) -> dict[str, Callable[[], object]]:
    """Typst remembers what it has set, so each run of it has a process of its own."""
    book = lay_out(calcdoc.run(calcdoc.load(SLAB)))
    paths, figures, _ = draw_all(book.figures, "alone")
    publish(folder, figures | {"book.typ": typst_source(book, paths).encode()}, ())
    typeset = "import sys, typst; typst.Compiler(sys.argv[1], ignore_system_fonts=True).compile(pdf_tags=False)"
    latex = {"latex": partial(run_latex, latex_source(book, paths)[0], figures)} if find_latex() else {}
    return {"typst": partial(python, "-c", typeset, folder / "book.typ")} | latex


def _rebuilder(folder: str) -> Callable[[], None]:
    """What `watch` does after a save, once it has written its first book."""
    depths = count(18.25, 0.25)

    def rebuild() -> None:
        calcdoc.render(calcdoc.run(calcdoc.load(SLAB, {"slab.depth": f"{next(depths)} in"})), folder, formats="html")

    rebuild()
    return rebuild
