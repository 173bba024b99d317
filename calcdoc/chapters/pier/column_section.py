"""A column with its bars and ties."""

from typing import NamedTuple

from calcdoc.analysis.interaction import Column, rectangular_section, round_section
from calcdoc.chapters.bars import one_bar, spaced
from calcdoc.chapters.bent.section import CapSection
from calcdoc.chapters.job import Job
from calcdoc.chapters.pier.shaft import Shaft
from calcdoc.codes.concrete import columns as rules
from calcdoc.codes.concrete import detailing
from calcdoc.codes.concrete.detailing import Layer
from calcdoc.codes.concrete.materials import Materials
from calcdoc.project.materials import CountedBars
from calcdoc.project.pier import Columns
from calcdoc.trace import Calc, Value


class ColumnSection(NamedTuple):
    shaft: Shaft
    materials: Materials
    aggregate: Value
    A_st: Value
    inset: Value  # from a face to the centers of the bars
    ties: Layer
    column: Column
    reads: tuple[Value, ...]


def write(job: Job, calc: Calc, given: Columns, shaft: Shaft, cap: CapSection) -> ColumnSection:
    calc.heading("Section")
    materials = job.materials(calc, given.concrete) if given.concrete else cap.materials
    aggregate = job.take(given.concrete.aggregate_size) if given.concrete else cap.aggregate
    calc.subheading("Ties")
    ties = spaced(job, calc.scope("ties"), given.ties)
    calc.subheading("Bars")
    (count, bar), bars = CountedBars.parts(given.bars.value), job.take(given.bars)
    s = calc.given(c=job.take.or_else(given.cover, cap.cover), d_t=ties.d_b, b=shaft.width, t=shaft.depth)
    N = s.solved("N", count, "", "Number of bars", "", [bars])
    A_b, d_b = one_bar(s, bar, bars)
    A_st = s.let("A_st = N*A_b", "in^2", "Steel provided")
    inset = s.let("d_c = c + d_t + d_b/2", "in", "Face to the bars")
    width, depth, d_c = (float(value.to("in")) for value in (shaft.width, shaft.depth, inset))
    if (count < 6) if shaft.is_round else (count < 4 or count % 2):
        raise given.bars.place.error("a round column needs 6 bars or more, and a rectangular one an even 4 or more")
    if min(width, depth) <= 2 * d_c + bar.diameter:
        raise given.bars.place.error("the bars do not fit inside their cover. Enlarge the column")
    if shaft.is_round:
        pitch = s.let("s_b = (b - 2*d_c)*sin(pi/N)", "in", "Spacing of the bars")
        outline = round_section(width, width - 2 * d_c, count)
    else:
        rule = "n_b = min(max(floor(N/2*(b - 2*d_c)/(b + t - 4*d_c) + 0.5), 1), N/2 - 1)"
        spaces = int(s.let(rule, "", "Spaces between the bars on a face along the cap").magnitude)
        pitch = s.let("s_b = min((b - 2*d_c)/n_b, (t - 2*d_c)/(N/2 - n_b))", "in", "Spacing of the bars")
        outline = rectangular_section(width, depth, d_c, spaces, count // 2 - spaces)
    rules.check_steel(calc, materials, shaft.A_g, A_st)
    detailing.check_clear_gap(calc, pitch, d_b, aggregate)
    rules.check_ties(calc, d_b, ties.d_b, ties.s, shaft.width if width < depth else shaft.depth)
    block = float(materials.alpha_1.magnitude * materials.f_c.to("ksi"))
    steel = (float(materials.f_y.to("ksi")), float(materials.E_s.to("ksi")))
    column = Column(*outline, bar.area, block, float(materials.beta_1.magnitude), *steel, shaft.is_round)
    reads = (
        shaft.width,
        shaft.depth,
        N,
        A_b,
        inset,
        materials.alpha_1,
        materials.beta_1,
        materials.f_c,
        materials.f_y,
        materials.E_s,
    )
    return ColumnSection(shaft, materials, aggregate, A_st, inset, ties, column, reads)
