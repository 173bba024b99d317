"""The section that resists one sign of moment in a strip, station by station."""

from typing import NamedTuple

import numpy as np

from calcdoc.chapters.job import Job
from calcdoc.chapters.slab.mats import CUT_OFFS, Mat
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.codes.concrete.detailing import Layer
from calcdoc.codes.concrete.development import DEVELOPMENT, Embedment, development_length
from calcdoc.codes.concrete.section import Rectangle
from calcdoc.trace import Calc, Value


class Steel(NamedTuple):
    """The main bars as they are placed, whether or not they are developed."""

    bars: Layer
    area: Value
    l_d: Value


def section(job: Job, calc: Calc, p: Parameters, mat: Mat, top: bool) -> tuple[Steel, Rectangle]:
    runs = mat.at(p.member.stations)
    h, cover = (p.h_s, p.cover_worn) if top else (p.h_least, p.cover_bottom)
    s = calc.given(b=p.b, h=h, h_s=p.h_s, cover=cover)

    def bars(symbol: str, values: list[float], unit: str, label: str) -> Value:
        return p.member.looked_up(s, symbol, np.array(values), unit, label, "", mat.inputs)

    A_b = bars("A_b", [run.bar.area for run in runs], "in^2", "Area of one bar")
    d_b = bars("d_b", [run.bar.diameter for run in runs], "in", "Its diameter")
    spacing = bars("s", [run.spacing for run in runs], "in", "Spacing")
    area = s.let("A_prov = A_b*b/s", "in^2/ft", "Steel provided")
    d = s.let("d = h - cover - d_b/2", "in", "Effective depth")
    S = s.let("S = b*h_s^2/6", "in^3/ft", "Gross section modulus")

    under = "d - d_b/2" if top else "h_s - h + cover"
    below = s.let(f"h_below = {under}", "in", "Concrete under the bars") if top or p.shape.varies else None
    coating = job.take(job.project.reinforcement.coating)
    bar = Embedment(d_b, A_b, p.cover_top if top else p.cover_bottom, spacing, below, coating)
    l_d = development_length(calc, p.materials, bar)
    A_s, s_e = _developed(job, s.given(l_d=l_d), p, mat)
    return Steel(Layer(A_b, d_b, spacing), area, l_d), Rectangle(p.materials, p.b, h, d, d_b, A_s, s_e, S)


def _developed(job: Job, s: Calc, p: Parameters, mat: Mat) -> tuple[Value, Value]:
    assert p.slab.bars
    anchored, l_d, member = job.take(p.slab.bars.anchored_at_ends), s.symbols["l_d"], p.member
    lengths = np.broadcast_to(l_d.to("ft"), member.x.shape)
    cut_offs = mat.cut_offs(member.stations, lengths, p.slab.bars.anchored_at_ends.yes)
    s = s.under(anchored)
    if p.slab.bars.anchored_at_ends.yes:
        s.notice("assumption", "The main bars are fully anchored at the end supports. The anchorage is not checked.")
    else:
        s.notice("assumption", "The main bars end at the centerlines of the end supports, and develop from there.")
    if cut_offs is None:
        return s.let("A_s = A_prov", "in^2/ft", "Steel developed"), s.symbols["s"]

    reads = [*mat.inputs, *job.spans, l_d]
    member.looked_up(
        s, "l_e", cut_offs.embedment, "ft", "Distance to a cut-off (the development length, if none)", "", reads
    )
    member.looked_up(s, "A_past", cut_offs.area, "in^2/ft", "Steel developed past that end", "", reads)
    s.let("k_d = min(l_e/l_d, 1)", "", "Part of the development length reached", DEVELOPMENT)
    A_s = s.let("A_s = A_past + k_d*(A_prov - A_past)", "in^2/ft", "Steel developed", DEVELOPMENT)
    if not mat.changes:
        return A_s, s.symbols["s"]
    s.notice("assumption", CUT_OFFS)
    member.looked_up(s, "s_past", cut_offs.spacing, "in", "Spacing past that end", "", reads)
    return A_s, s.let("s_e = s_past + k_d*(s - s_past)", "in", "Spacing of the developed steel")
