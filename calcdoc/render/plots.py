"""Envelopes and influence lines that read in black and white."""

import math
import textwrap
from itertools import cycle
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from calcdoc.render.drawings import SUPPORT
from calcdoc.render.metrics import tidy, width
from calcdoc.render.sheet import SHEET
from calcdoc.trace import Axle, Plot

_DASHES = ("-", (0, (5, 2)), (0, (6, 1.5, 1, 1.5)), (0, (1, 1.5)), (0, (2.5, 1.5)))
_ROLES: dict[str, dict[str, Any]] = {
    "resistance": {"linewidth": 2.0, "color": "black", "zorder": 4},
    "demand": {"linewidth": 0.9, "color": "black", "zorder": 3},
    "secondary": {"linewidth": 0.8, "color": "0.45", "zorder": 2},
    "points": {"marker": "o", "markersize": 2.5, "mfc": "white", "mew": 0.5, "color": "black", "zorder": 3},
    "previous": {"linewidth": 3.4, "color": "0.74", "zorder": 1.8},  # broad and pale, so it shows round a new curve
}
# In points.
_LEFT, _RIGHT, _BELOW, _HEIGHT = 50, 8, 28, 135
_ARROW, _LINE, _TICKS = 18, 10, 16
_WIDTH = SHEET.width - _LEFT - _RIGHT


def draw_plot(plot: Plot) -> Figure:
    figure = Figure()
    axes = figure.add_axes((0, 0, 1, 1))
    legend = _curves(axes, plot)
    for start, end in plot.loaded:
        legend["Lane load"] = axes.axvspan(start, end, color="0.91", linewidth=0, zorder=0)
    axes.axhline(0, color="black", linewidth=0.5)
    _uprights(axes, plot.supports, color="0.55", linewidth=0.5, zorder=1)
    level = [0] * len(plot.supports)
    axes.plot(plot.supports, level, ls="", marker=SUPPORT, ms=14, mfc="white", mec="black", mew=0.7, zorder=1.5)
    axes.update_datalim([(axle.x, 0) for axle in plot.axles] or [(math.nan, 0)])
    axes.margins(0.015, 0.1)
    axes.grid()
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.set_xlabel(textwrap.fill(tidy(plot.x_label), 110, max_lines=1, placeholder="…"))
    axes.xaxis.set_label_coords(0.5, -_TICKS / _HEIGHT)  # or every tick is measured to place it
    axes.set_ylabel(textwrap.fill(tidy(plot.y_label), 38, max_lines=2, placeholder="…"), labelpad=3)
    above = _axles(axes, plot.axles)
    if not all(axle.acting for axle in plot.axles):
        legend["Axle that relieves, dropped"] = Line2D([], [], ls="", marker="v", mfc="white", mec="black", mew=0.7)

    below = _BELOW + _legend(figure, legend)
    height = below + _HEIGHT + above
    figure.set_size_inches(SHEET.width / 72, height / 72)
    axes.set_position((_LEFT / SHEET.width, below / height, _WIDTH / SHEET.width, _HEIGHT / height))
    return figure


def _curves(axes: Axes, plot: Plot) -> dict[str, Artist]:
    dashes = {role: cycle(_DASHES[role == "secondary" :]) for role in _ROLES}
    dashes["previous"] = cycle(("-", (0, (2.5, 0.8)), (0, (1, 0.7))))  # dashes grow with the width of the line
    dashes["points"] = cycle(("",))
    styles: dict[str, dict[str, Any]] = {}
    legend: dict[str, Artist] = {}
    for series in plot.series:
        if series.label not in styles:
            styles[series.label] = _ROLES[series.role] | {"linestyle": next(dashes[series.role])}
        (line,) = axes.plot(series.x, [math.nan if y is None else y for y in series.y], **styles[series.label])
        if series.label:
            legend.setdefault(series.label, line)
    return legend


def _uprights(axes: Axes, places: list[float], **style: Any) -> None:
    """As one broken line, since each line is slow to make."""
    x, y = [each for at in places for each in (at, at, math.nan)], [0, 1, math.nan] * len(places)
    axes.add_artist(Line2D(x, y, transform=axes.get_xaxis_transform(), **style))


def _axles(axes: Axes, axles: list[Axle]) -> float:
    """Arrows stand on the frame, clear of the curves. Returns the height that they take."""
    low, high = axes.get_xlim()
    ends: list[float] = []  # of the last label in each tier, so that close axles do not overprint
    for axle in sorted(axles, key=lambda axle: axle.x):
        at, half = (axle.x - low) / (high - low) * _WIDTH, width(axle.label) * 4
        middle = min(at, _WIDTH + _RIGHT - half)
        tier = next((i for i, end in enumerate(ends) if end < middle - half), len(ends))
        ends[tier : tier + 1] = [middle + half]
        place: dict[str, Any] = {
            "xy": (axle.x, 1),
            "xycoords": ("data", "axes fraction"),
            "textcoords": "offset points",
        }
        arrow = {"width": 1.6, "headwidth": 5.5, "headlength": 6, "lw": 0.5, "fc": "black" if axle.acting else "white"}
        axes.annotate("", xytext=(0, _ARROW), arrowprops=arrow | {"ec": "black"}, **place)
        axes.annotate(tidy(axle.label), xytext=(middle - at, _ARROW + 3 + tier * _LINE), ha="center", size=8, **place)
    _uprights(axes, [axle.x for axle in axles], color="0.3", linewidth=0.4, linestyle=(0, (2, 4)))
    return _ARROW + 4 + len(ends) * _LINE if axles else 5


def _legend(figure: Figure, entries: dict[str, Artist]) -> float:
    """Under the plot, where it can hide nothing. Returns the height that it takes."""
    if not entries:
        return 0
    labels = [textwrap.fill(tidy(label), 90) for label in entries]
    widest = max(width(line) for label in labels for line in label.split("\n")) * 8 + 42
    columns = max(1, min(len(labels), int(SHEET.width // widest)))
    handles = list(entries.values())
    legend = figure.legend(
        handles, [""] * len(labels), loc="lower center", ncols=columns, frameon=False, fontsize=8, handlelength=3,
        borderpad=0, borderaxespad=0.2, labelspacing=0.3, columnspacing=1.4,
    )  # fmt: skip
    for text, label in zip(legend.get_texts(), labels, strict=True):
        text.set_text(label)  # given directly, a label that starts with _ may be left out
    return (math.ceil(len(labels) / columns) + sum(label.count("\n") for label in labels)) * 11.5
