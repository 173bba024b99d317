"""A layer of main bars along the bridge, and how much of it is developed at each station."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from calcdoc.analysis import Stations
from calcdoc.chapters.job import Job
from calcdoc.chapters.slab.ranges import by_span
from calcdoc.codes.bars import Bar
from calcdoc.codes.loads import NEGATIVE, POSITIVE, Sense
from calcdoc.project.fields import Input
from calcdoc.project.materials import SpacedBars
from calcdoc.project.slab import BarRange, Slab
from calcdoc.trace import Array, Value

CUT_OFFS = (
    "Where the main bars change, the lighter steel is taken to continue, or to be lapped, past the change. The rest "
    "ends there, and counts in proportion to its embedment over the development length, in strength and in service."
)


@dataclass(frozen=True, eq=False)
class Run:
    """A length with one size and spacing."""

    start: float  # ft
    end: float
    bar: Bar
    spacing: float  # in
    input: Input

    @property
    def area(self) -> float:
        """in²/ft"""
        return round(self.bar.area * 12 / self.spacing, 12)


class CutOffs(NamedTuple):
    """At each station, the cut-off that leaves the least steel developed."""

    embedment: Array  # ft
    area: Array  # in²/ft developed in the bars that continue past it
    spacing: Array  # in, of those bars


class Mat(NamedTuple):
    runs: list[Run]
    inputs: list[Value]

    @property
    def changes(self) -> list[float]:
        return [run.start for run in self.runs[1:]]

    def at(self, stations: Stations) -> list[Run]:
        edges = np.array([0.0, *(run.end for run in self.runs)])
        return [self.runs[i] for i in stations.within(edges)]

    def cut_offs(self, stations: Stations, l_d: Array, anchored: bool) -> CutOffs | None:
        """None if no bar ends. `l_d` is in ft at each station; a run takes the longest that it has."""
        here = self.at(stations)
        length = {run: max(l for l, r in zip(l_d.tolist(), here, strict=True) if r is run) for run in self.runs}
        ends: dict[Run, list[tuple[float, float, float]]] = {}

        def worst(run: Run, x: float) -> tuple[float, float, float, float]:
            l_d, whole = length[run], run.area
            cases = [(abs(x - at), area, spacing) for at, area, spacing in ends[run]] or [(l_d, whole, run.spacing)]
            return min((area + (whole - area) * min(l_e / l_d, 1), l_e, area, s) for l_e, area, s in cases)

        for run in sorted(self.runs, key=lambda run: run.area):  # lighter runs first: heavier ones build on them
            i, ends[run] = self.runs.index(run), []
            for beyond, bridge_end in ((self.runs[:i][::-1], 0.0), (self.runs[i + 1 :], self.runs[-1].end)):
                if lighter := next((other for other in beyond if other.area < run.area), None):
                    at = lighter.end if lighter.start < run.start else lighter.start
                    ends[run].append((at, worst(lighter, at)[0], max(lighter.spacing, run.spacing)))
                elif not anchored:
                    ends[run].append((bridge_end, 0.0, run.spacing))
        if not any(ends.values()):
            return None
        _, embedment, area, spacing = np.array(list(map(worst, here, stations.x.tolist()))).T
        return CutOffs(np.where(embedment < 1e-9, 0.0, embedment), area, spacing)


def strip_mats(job: Job, slab: Slab) -> dict[str, dict[Sense, Mat]]:
    """By strip and the sense of moment that they resist. A strip takes the most particular bars that were given."""
    edge = (slab.edge_bars, slab.bars)
    choices = {
        "interior": (slab.bars,),
        "edge": edge,
        "left": (slab.left_bars, *edge),
        "right": (slab.right_bars, *edge),
    }
    return {
        key: {
            POSITIVE: _mat(job, *(mats.bottom for mats in given if mats)),
            NEGATIVE: _mat(job, *(mats.top for mats in given if mats)),
        }
        for key, given in choices.items()
    }


def _mat(job: Job, *choices: Input | list[BarRange]) -> Mat:
    """The first of the choices that was given. Like bars that meet end to end are one run."""
    spans = [float(span.to("ft")) for span in job.spans]
    bars = next((choice for choice in choices if isinstance(choice, list) or choice.given), choices[-1])
    if isinstance(bars, Input):
        return Mat([Run(0.0, sum(spans), *SpacedBars.parts(job.take(bars).magnitude), bars)], job.take.all(bars))
    placed = by_span(bars, spans)
    if bare := [span + 1 for span in range(len(spans)) if span not in placed]:
        raise (bars[-1] if bars else job.bridge).place.error(f"span {bare[0]} has no bars here. Add a range for it")
    runs: list[Run] = []
    for part in (part for parts in placed.values() for part in parts):
        if runs and runs[-1].input.value == part.row.bars.value:
            runs[-1] = replace(runs[-1], end=part.end)
        else:
            runs.append(Run(part.start, part.end, *SpacedBars.parts(part.row.bars.value), part.row.bars))
    return Mat(runs, [*job.take.all(bars), *job.spans])
