"""Figures as PDF for both engines, as SVG and as PNG. A file is named for its content, and so is known to be ours."""

import hashlib
import io
import re
import warnings
from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path

from calcdoc.render.blocks import Figure
from calcdoc.render.plates import Plate, draw_plate
from calcdoc.trace import Plot

_TICKS = {"major.size": 2.5, "major.width": 0.5, "labelsize": 8}
_STYLE = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": 8.5,
    "text.parse_math": False,
    "axes.linewidth": 0.6,
    "axes.axisbelow": True,
    "axes.titley": 1,  # or room is sought for a title
    "grid.color": "0.8",
    "grid.linewidth": 0.25,
    **{f"{x}tick.{key}": size for x in "xy" for key, size in _TICKS.items()},
    "hatch.linewidth": 0.4,
    "pdf.fonttype": 3,  # outlines: to subset a TrueType font for each figure would double the drawing time
    "savefig.dpi": 200,
    "svg.fonttype": "none",
    "svg.hashsalt": "calcdoc",  # or ids are random
}
_UNSIGNED = {
    "png": dict.fromkeys(("Software",)),
    "pdf": dict.fromkeys(("CreationDate", "Creator", "Producer")),
    "svg": dict.fromkeys(("Date", "Creator", "Format", "Type")),
}
_MOST_KEPT = 512
_drawn: dict[tuple[str, bytes], tuple[bytes, set[str]]] = {}  # the least lately used comes first


def drawn(figure: Figure, format: str) -> tuple[bytes, set[str]]:
    """The file, and the characters that the fonts lack. A figure of the same content is not drawn again."""
    key = format, hashlib.sha256(repr(figure).encode()).digest()
    _drawn[key] = _drawn.pop(key) if key in _drawn else _draw(figure, format)
    if len(_drawn) > _MOST_KEPT:
        del _drawn[next(iter(_drawn))]
    return _drawn[key]


def draw_all(figures: Iterable[Figure], folder: str) -> tuple[dict[str, str], dict[str, bytes], set[str]]:
    """The path of each id, the content of each path, and the characters that the fonts lack."""
    paths, files, lost = {}, {}, set()
    for figure in figures:
        content, missing = drawn(figure, "pdf")
        name = re.sub(r"[^a-z0-9]+", "-", figure.id.lower()).strip("-")[:60]
        paths[figure.id] = f"{folder}/{name}{_ending(content)}"
        files[paths[figure.id]] = content
        lost |= missing
    return paths, files, lost


def stale_figures(folder: Path, current: Collection[str]) -> list[Path]:
    stale = []
    for path in folder.glob(f"*-{'[0-9a-f]' * 8}.pdf"):
        with suppress(OSError):
            if f"{folder.name}/{path.name}" not in current and path.name.endswith(_ending(path.read_bytes())):
                stale.append(path)
    return stale


def _ending(content: bytes) -> str:
    return f"-{hashlib.sha256(content).hexdigest()[:8]}.pdf"


def _draw(exhibit: Figure, format: str) -> tuple[bytes, set[str]]:
    if isinstance(exhibit, Plate):
        return draw_plate(exhibit, format), set()

    import matplotlib.style

    from calcdoc.render.drawings import draw_sketch
    from calcdoc.render.plots import draw_plot

    file = io.BytesIO()
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        figure = draw_plot(exhibit) if isinstance(exhibit, Plot) else draw_sketch(exhibit)
        figure.savefig(file, format=format, metadata=_UNSIGNED[format])
    glyphs = (re.match(r"Glyph (\d+)", str(warning.message)) for warning in caught)
    return file.getvalue(), {chr(int(glyph[1])) for glyph in glyphs if glyph}
