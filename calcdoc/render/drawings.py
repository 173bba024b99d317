"""Dimensioned sketches."""

import math
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from matplotlib.transforms import Bbox

from calcdoc.render.metrics import tidy
from calcdoc.render.sheet import SHEET
from calcdoc.trace import Drawing, Measure, Shape

_TALLEST, _BORDER = 230, 3  # points
SUPPORT = [(0, 0), (-0.6, -1), (0.6, -1), (0, 0)]


def draw_sketch(drawing: Drawing) -> Figure:
    figure = Figure(dpi=72)
    axes = figure.add_axes((0, 0, 1, 1))
    axes.set_axis_off()
    for shape in drawing.shapes:
        _shape(axes, shape)
    _dimension_lines(axes, drawing.measures)
    outline = [x for shape in drawing.shapes for x, _ in shape.points] or [0]
    for measure in drawing.measures:
        _measure(axes, measure, on_left=measure.start[0] < (min(outline) + max(outline)) / 2)
    for caption in drawing.captions:
        axes.text(*caption.at, tidy(caption.text), ha="center", va="center", style="italic")
    _frame(figure, axes, drawing)
    return figure


def _shape(axes: Axes, shape: Shape) -> None:
    x, y = zip(*shape.points, strict=True)
    if shape.role == "support":
        axes.plot(x, y, ls="", marker=SUPPORT, ms=18, mfc="white", mec="black", mew=0.8, clip_on=False)
    elif shape.role == "bar":
        axes.plot(x, y, color="black", linewidth=1.3, marker="o" if len(x) == 1 else "", ms=2.5, clip_on=False)
    else:
        shade, line = ("0.85", 0.9) if shape.role == "concrete" else ("white", 0.6)
        axes.add_patch(Polygon(shape.points, facecolor=shade, edgecolor="black", linewidth=line, clip_on=False))


def _is_level(measure: Measure) -> bool:
    (x0, y0), (x1, y1) = measure.start, measure.end
    return abs(x1 - x0) >= abs(y1 - y0)


def _dimension_lines(axes: Axes, measures: list[Measure]) -> None:
    """Those of each direction are one broken line, since each line is slow to make."""
    line: dict[str, Any] = {"color": "black", "linewidth": 0.45, "clip_on": False}
    for level, end in ((True, "|"), (False, "_")):
        if runs := [(each.start, each.end, (math.nan, math.nan)) for each in measures if _is_level(each) == level]:
            x, y = zip(*(point for run in runs for point in run), strict=True)
            axes.plot(x, y, marker=end, ms=8, mew=0.45, **line)
            axes.plot(x, y, ls="", marker=(2, 0, -45), ms=5.5, mew=0.9, **line)


def _measure(axes: Axes, measure: Measure, on_left: bool) -> None:
    """The text of a plumb dimension goes on the side away from the middle."""
    (x0, y0), (x1, y1) = measure.start, measure.end
    level = _is_level(measure)
    axes.annotate(
        tidy(measure.text),
        ((x0 + x1) / 2, (y0 + y1) / 2),
        xytext=(0, 4) if level else (-6 if on_left else 6, 0),
        textcoords="offset points",
        ha="center" if level else "right" if on_left else "left",
        va="bottom" if level else "center",
        annotation_clip=False,
    )


def _frame(figure: Figure, axes: Axes, drawing: Drawing) -> None:
    """The largest scale at which the sketch fits with its lettering, which does not shrink."""
    points = [point for shape in drawing.shapes for point in shape.points]
    points += [point for measure in drawing.measures for point in (measure.start, measure.end)]
    x, y = zip(*points, *(caption.at for caption in drawing.captions), *[(0, 0)] * (not points), strict=True)
    across, up = max(x) - min(x), max(y) - min(y)
    scale = min((SHEET.width - 20) / across if across else math.inf, _TALLEST / up if up else math.inf, 1e6)
    left, bottom, height = min(x), min(y), float(_TALLEST)
    for attempt in range(6):
        _view(figure, axes, left, bottom, scale, height)
        boxes = [artist.get_window_extent() for artist in (*axes.lines, *axes.patches, *axes.texts)]
        box = Bbox.union(boxes or [Bbox.unit()])
        if box.width <= SHEET.width - 2 * _BORDER or attempt == 5:
            break
        scale *= max((SHEET.width - 4 * _BORDER) / box.width, 0.7)
    left += (box.x0 - (SHEET.width - box.width) / 2) / scale
    _view(figure, axes, left, bottom + (box.y0 - _BORDER) / scale, scale, box.height + 2 * _BORDER)


def _view(figure: Figure, axes: Axes, left: float, bottom: float, scale: float, height: float) -> None:
    figure.set_size_inches(SHEET.width / 72, height / 72)
    axes.set_xlim(left, left + SHEET.width / scale)
    axes.set_ylim(bottom, bottom + height / scale)
