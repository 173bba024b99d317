"""The design of the footing under every column."""

from dataclasses import replace

import numpy as np

from calcdoc.chapters.bars import one_bar, spaced
from calcdoc.chapters.bent.cap import mass_concrete
from calcdoc.chapters.bent.section import CapSection
from calcdoc.chapters.exhibits import schedule
from calcdoc.chapters.job import Job
from calcdoc.chapters.pier import punching
from calcdoc.chapters.pier.beyond import Beyond
from calcdoc.chapters.pier.foundation import Foundation
from calcdoc.chapters.pier.shaft import WAYS
from calcdoc.chapters.substructure import SERVICE, STRENGTH
from calcdoc.codes.concrete import cracking, detailing, flexure, shear
from calcdoc.codes.concrete.detailing import Layer
from calcdoc.codes.concrete.footings import FACE, ONE_WAY, check_band
from calcdoc.codes.concrete.materials import Materials
from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.loads import NEGATIVE, POSITIVE
from calcdoc.project.materials import CountedBars
from calcdoc.trace import Axis, Calc, Station, Value

_METHOD = (
    "A footing is checked on both sides of every column, without stirrups. Only the concrete above the pile heads "
    "counts, except in the cracking moment. Its bars are evenly spaced and fully anchored, as by hooks."
)
_SIDES = {"along": ("left", "right"), "across": ("back", "ahead")}


def write(job: Job, calc: Calc, group: Foundation, cap: CapSection, R_u: Value) -> None:
    given, take = group.footing, job.take
    calc.notice("assumption", _METHOD)
    calc.notice(
        "not checked", "Footings: the anchorage of their bars and of the columns', and moment passed by punching."
    )
    calc.heading("Section")
    calc.prose(_METHOD)
    materials = job.materials(calc, given.concrete) if given.concrete else cap.materials
    aggregate = take(given.concrete.aggregate_size) if given.concrete else cap.aggregate
    s = calc.given(h_f=take(given.depth), l_e=take(group.piles.embedment), c=take.or_else(given.cover, cap.cover))
    s = s.given(c_p=take(given.clearance))
    s.let("h = h_f - l_e", "in", "Depth above the pile heads")
    calc.subheading("Bars in the top and the sides")
    faces = spaced(job, calc.scope("faces"), given.bars.faces)

    depths: list[Value] = []
    for way, words in WAYS.items():
        calc.heading(f"Bars {words}")
        t = calc.scope(way, f"{calc.subject}, bars {words}")
        section = _section(job, t, s, group, way, materials)
        depths.append(_one_way(job, t, s, group, way, section, faces, aggregate))
    punching.write(job, calc.scope("punching"), group, materials.f_c, depths, R_u)

    calc.heading("Steel for temperature and shrinkage")
    beam = detailing.beam_temperature_steel(
        calc.scope("temperature"), take(given.width), take(given.depth), materials.f_y
    )
    detailing.check_beam_temperature(calc.scope("faces"), beam, faces, s.symbols["c"], is_wall=True)
    mass_concrete(job, calc.scope("mass"), take(given.width), take(given.depth), take(given.length))
    calc.heading("Bars provided")
    bars = (given.bars.along, given.bars.across, given.bars.faces)
    rows = [[each.kind.label, each.value] for each in bars]
    calc.table(schedule(calc.id("bars"), f"{calc.subject}: bars", ("Place", "Bars"), rows, map(take, bars)))


def _section(job: Job, calc: Calc, shared: Calc, group: Foundation, way: str, materials: Materials) -> Rectangle:
    given = group.footing
    input, b = (
        (given.bars.along, job.take(given.width)) if way == "along" else (given.bars.across, job.take(given.length))
    )
    s, (count, bar) = calc.given(**shared.symbols, b=b), CountedBars.parts(input.value)
    s.solved("N_b", count, "", "Number of bars", "", [job.take(input)])
    _, d_b = one_bar(s, bar, job.take(input))
    A_s, under = s.let("A_s = N_b*A_b", "in^2", "Steel provided"), ""
    if way == "across":
        lower, under = CountedBars.parts(given.bars.along.value)[1], " - d_1"
        s.solved("d_1", lower.diameter, "in", "Diameter of the bars under them", "", [job.take(given.bars.along)])
    d = s.let(f"d = h - c_p{under} - d_b/2", "in", "Effective depth")
    pitch = s.let("s = (b - 2*c - d_b)/(N_b - 1)", "in", "Spacing")
    if pitch.magnitude <= bar.diameter:
        raise input.place.error("the bars do not fit side by side. Use fewer, or widen the footing")
    return Rectangle(materials, b, s.symbols["h"], d, d_b, A_s, pitch, s.let("S = b*h^2/6", "in^3", "Section modulus"))


def _one_way(
    job: Job, calc: Calc, shared: Calc, group: Foundation, way: str, section: Rectangle, faces: Layer, aggregate: Value
) -> Value:
    """Returns the shear depth."""
    given, shaft, places = group.footing, group.model.shaft, group.places[way]
    length, column = (given.length, shaft.face) if way == "along" else (given.width, shaft.side)
    numbers = range(1, len(group.model.centers) + 1)
    stations = [Station(key=f"{n}: {side}", label=f"column {n}, {side}") for n in numbers for side in _SIDES[way]]
    axis = Axis.all_tabulated(calc.id("sides"), stations)
    s = calc.given(L=job.take(length), b_col=column, b=section.b, h_f=shared.symbols["h_f"])
    e, face = s.let("e = (L - b_col)/2", "ft", "Face of the column to the edge", FACE), float(column.to("ft")) / 2

    bending = Beyond(calc.scope("moment"), group, way, axis, "M", np.maximum(places - face, 0), e, section.b, (column,))
    M_u, M_s, M_top = bending(POSITIVE, STRENGTH), bending(POSITIVE, SERVICE), bending(NEGATIVE, STRENGTH)
    calc.journal.pass_over()
    calc.subheading("Flexure")
    resistance = flexure.flexural_resistance(calc, section)
    flexure.check_flexure(calc, section, resistance, M_u)
    if section.b.to("ft") > length.value + 1e-9:
        check_band(calc.scope("band"), section.b, job.take(length), M_u, resistance.M_r)
    flexure.check_most_steel(calc, section, resistance, M_u)
    whole = replace(section, S=s.let("S_g = b*h_f^2/6", "in^3", "Modulus of the whole depth"))
    flexure.check_least_steel(calc, resistance, flexure.least_resistance(calc, whole, M_u, job.yield_ratio()))
    calc.subheading("Crack control and spacing")
    cracking.check_cracking(calc, section, cracking.cracked_section(calc, section), M_s, job.take(given.exposure))
    detailing.check_slab_spacing(calc, section.s, section.h)
    detailing.check_clear_gap(calc, section.s, section.d_b, aggregate)
    if (M_top.magnitude > 0).any():
        _top(calc.scope("top", f"{calc.subject}, top"), shared, section, faces, M_top)

    calc.subheading("One-way shear")
    d_v, D = shear.shear_depth(calc, section.h, section.d, resistance.a), job.take(group.piles.size)
    past = s.given(d_v=d_v).let("e_v = max(e - d_v, 0)", "ft", "Critical section to the edge", ONE_WAY)
    counted = np.clip(0.5 + (places - face - d_v.to("ft")) / D.to("ft"), 0, 1)
    V_u = Beyond(calc.scope("shear"), group, way, axis, "V", counted, past, section.b, (column, d_v, D))(
        POSITIVE, STRENGTH
    )
    if counted.any():
        V_r = shear.resistance_without_stirrups(
            calc, section, d_v, shear.steel_strain(calc, section, d_v, M_u, V_u), aggregate
        )
        calc.given(V_u=V_u, V_r=V_r).check(
            "one_way", "V_u <= V_r", "One-way shear", shear.SHEAR, where=V_u.magnitude > 0
        )
    else:
        calc.prose("Every pile is inside the critical section, so there is no one-way shear to check.")
    calc.journal.pass_over()
    return d_v


def _top(calc: Calc, shared: Calc, section: Rectangle, faces: Layer, M_u: Value) -> None:
    calc.subheading("Top bars, where the piles pull or the weight hangs")
    s = calc.given(**vars(faces), b=section.b, h=section.h, c=shared.symbols["c"])
    A_s = s.let("A_s = A_b*(b - 2*c)/s", "in^2", "Steel provided")
    d = s.let("d = h - c - 1.5*d_b", "in", "Effective depth")
    top = replace(section, d=d, d_b=faces.d_b, A_s=A_s, s=faces.s)
    resistance = flexure.flexural_resistance(calc, top)
    s = calc.given(M_u=M_u, M_r=resistance.M_r)
    s.check(
        "flexure",
        "1.33*M_u <= M_r",
        "Flexure, with a third more for minimum steel",
        flexure.LEAST_STEEL,
        where=M_u.magnitude > 0,
    )
