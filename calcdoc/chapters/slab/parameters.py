"""The chapter of design parameters."""

from typing import NamedTuple

import numpy as np

from calcdoc.chapters.job import Job
from calcdoc.chapters.layout import Layout, layout
from calcdoc.chapters.member import Member
from calcdoc.chapters.slab.profile import Shape
from calcdoc.codes import deflection, fdot, loads
from calcdoc.codes.concrete.materials import Materials
from calcdoc.project.slab import Slab
from calcdoc.trace import Calc, Value


class Parameters(NamedTuple):
    slab: Slab
    shape: Shape
    member: Member
    layout: Layout
    N_L: Value
    L: Value  # of the span that holds each station
    L_min: Value
    b: Value
    h_s: Value  # the depth that resists
    h_least: Value  # the same at the thinnest place in each span
    t_wear: Value
    t_added: Value  # wearing surface on top of h
    cover_top: Value  # as built
    cover_worn: Value
    cover_bottom: Value
    future_surface: Value
    materials: Materials
    factors: loads.Factors


def write(job: Job, slab: Slab, shape: Shape, member: Member) -> Parameters:
    calc, take = job.calc.scope("parameters", "Slab"), job.take
    calc.chapter("parameters", "Design parameters")
    calc.heading("Layout")
    spans = {f"L_{n}": span for n, span in enumerate(job.spans, start=1)}
    s, several = calc.given(**spans), len(spans) > 1
    length = s.let(f"L_bridge = {' + '.join(spans)}", "ft", "Length of the bridge")
    L_min = s.let(f"L_min = min({', '.join(spans)})" if several else "L_min = L_1", "ft", "Shortest span")
    lengths = np.diff(member.beam.supports)[member.span]
    L = member.looked_up(calc, "L", lengths, "ft", "Length of the span being checked", "", job.spans)
    cross_section = layout(job, calc, sides_differ=bool(slab.left_bars or slab.right_bars))
    N_L = take(job.bridge.lanes) if job.bridge.lanes.given else loads.design_lanes(calc, cross_section.roadways)

    calc.heading("Depth and cover")
    cover, surface, milling = fdot.deck_rules(calc.under(job.agency), length) if job.is_fdot else (None, None, None)
    cover_top, cover_bottom = take.or_else(slab.cover.top, cover), take.or_else(slab.cover.bottom, cover)
    future_surface = take.or_else(job.project.loads.future_wearing_surface, surface, 0.0)
    t_wear = take.or_else(slab.integral_wearing_surface, milling, 0.0)
    if t_wear.to("in") >= cover_top.to("in"):
        raise slab.integral_wearing_surface.place.error("this is no thinner than the top cover, which includes it")
    h, h_s, h_least, t_added = _depths(job, calc, slab, shape, member, t_wear)
    cover_worn = calc.given(c_top=cover_top, t_wear=t_wear).let("c_worn = c_top - t_wear", "in", "Top cover after wear")
    b = calc.let("b = 12 in/ft", "in/ft", "Width for design")
    _check_depth(job, calc, slab, shape, member, L, h)

    calc.heading("Materials")
    materials = job.materials(calc, slab.concrete)
    calc.heading("Load factors")
    factors = loads.load_factors(calc, take(job.project.loads.load_modifier))
    calc.prose("Service I takes every load with a factor of 1.00.")
    return Parameters(
        slab, shape, member, cross_section, N_L, L, L_min, b, h_s, h_least, t_wear, t_added,
        cover_top, cover_worn, cover_bottom, future_surface, materials, factors,
    )  # fmt: skip


def _depths(
    job: Job, calc: Calc, slab: Slab, shape: Shape, member: Member, t_wear: Value
) -> tuple[Value, Value, Value, Value]:
    included = job.take(slab.depth_includes_wearing_surface)
    s = calc.under(included).given(t_wear=t_wear)
    lost, added = ("t_wear", "0 in") if slab.depth_includes_wearing_surface.yes else ("0 in", "t_wear")
    t_added = s.let(f"t_added = {added}", "in", "Wearing surface on top of the depth given")
    s = calc.given(t_lost=s.let(f"t_lost = {lost}", "in", "Wearing surface within the depth given"))
    depths = shape.profile.depth(member.stations) * 12
    h = member.looked_up(s, "h", depths, "in", "Depth", "From the profile.", shape.depths)
    h_s = s.let("h_s = h - t_lost", "in", "Depth that resists")
    if not shape.varies:
        return h, h_s, h_s, t_added
    calc.notice(
        "assumption",
        "Bottom bars run straight, so positive moment is resisted by the least depth of its span. The slope of the "
        "soffit is given no part in carrying shear.",
    )
    calc.notice("not checked", "Bars along the soffit of a haunch, which it needs for temperature and shrinkage.")
    least = np.array([depths[member.span == span].min() for span in range(len(job.spans))])[member.span]
    member.looked_up(s, "h_thin", least, "in", "Least depth of the span", "From the profile.", shape.depths)
    return h, h_s, s.let("h_least = h_thin - t_lost", "in", "Depth that resists positive moment"), t_added


def _check_depth(job: Job, calc: Calc, slab: Slab, shape: Shape, member: Member, L: Value, h: Value) -> None:
    if shape.varies:
        calc.notice("not checked", "The traditional least depth (2.5.2.6.3), which is for slabs of constant depth.")
    elif job.take(slab.options.check_depth).magnitude == "no":
        calc.notice("not checked", "The traditional least depth (2.5.2.6.3), an optional rule that was switched off.")
    else:
        s = calc.given(h=h, h_min=deflection.least_slab_depth(calc, L, member.is_continuous))
        s.check("depth", "h_min <= h", "Traditional least depth (optional)", deflection.LEAST_DEPTH)
