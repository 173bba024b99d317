"""The design chapter of one girder."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcdoc.chapters.exhibits import Curve, envelope_plot, listed, ratios, schedule, station_table
from calcdoc.chapters.girder import (
    camber,
    drawings,
    ends,
    prestress,
    reactions,
    release,
    service,
    strands,
    strength,
    web,
)
from calcdoc.chapters.girder.loading import Loaded
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.pattern import end_height
from calcdoc.chapters.job import Job
from calcdoc.codes import fdot_girders
from calcdoc.codes.prestress.losses import Losses
from calcdoc.trace import Array, Table, Value

_HEADS = {
    "strength.flexure": "Flexure",
    "strength.minimum_steel": "Min. steel",
    "shear.strength": "Shear",
    "shear.spacing": "Spacing",
    "shear.tie": "Tie",
    "shear.interface.strength": "Interface",
}


class Girder(NamedTuple):
    loads: Loaded
    A_ps: Value
    E_ci: Value
    losses: Losses
    soffit: service.Soffit
    strength: strength.Strength
    web: web.Section
    reaction: reactions.Reaction
    cambers: tuple[Value, Value]


def write(job: Job, p: Parameters, g: Loaded) -> Girder:
    calc, f_ci = g.line.calc, job.take(g.line.design.f_ci)
    if f_ci.magnitude > p.girder_concrete.f_c.magnitude:
        raise g.line.design.f_ci.place.error("this is more than the girders' final strength, f_c. Correct one of them")
    calc.heading("Strands")
    calc.figure(drawings.strands(p, g.line))
    steel = strands.write(job, p, g.span, g.line)
    E_ci = job.modulus(calc.scope("release"), p.girders.concrete, f_ci)
    if job.is_fdot:
        fdot_girders.check_release_strength(calc.scope("release").under(job.agency), p.girder_concrete.f_c, f_ci)
    losses = prestress.write(job, p, g, steel, E_ci)
    release.write(job, p, g, steel, losses.f_pt)
    calc.heading("Stresses in service")
    force = strands.in_force(calc.scope("service"), steel, g.span.along)
    soffit = service.write(job, p, g, force, losses)
    bending = strength.write(p, g, steel, losses.f_pe, soffit)
    section, shear, in_shear = web.write(job, p, g, steel, force, bending)
    found = {f"strength.{name}": ratio for name, ratio in bending.ratios.items()}
    _along(g, bending, section, shear, found | {f"shear.{name}": ratio for name, ratio in in_shear.items()})
    reaction = reactions.write(job, p, g)
    ends.check_tie(job, p, g, steel, bending, section, shear, losses.f_pe, reaction.R_u)
    ends.check_end_zone(job, p, g, steel)
    ends.check_debonding(p, g, steel)
    cambers = camber.write(job, p, g, steel, losses.f_pt, E_ci)
    calc.heading("Steel provided")
    calc.table(_provided(job, g))
    return Girder(g, steel.A_ps, E_ci, losses, soffit, bending, section, reaction, cambers)


def _along(
    g: Loaded, bending: strength.Strength, section: web.Section, shear: web.Resisted, found: dict[str, Array]
) -> None:
    calc, title, member, M_r = g.line.calc, g.line.title, g.span.along.member, bending.resistance.M_r
    calc.heading("Along the girder")
    curves: list[Curve] = [
        ("Factored resistance", "resistance", M_r.magnitude),
        ("Strength I", "demand", g.M_u.magnitude),
    ]
    name = f"{title}: moment and resistance"
    calc.figure(envelope_plot(calc.id("moment_plot"), name, member, "Moment (kip-ft)", curves, (M_r, g.M_u)))
    V_r = np.where(section.applies, shear.V_r.magnitude, np.nan)
    curves = [("Factored resistance", "resistance", V_r), ("Strength I", "demand", g.V_u.magnitude)]
    name = f"{title}: greatest shear, and resistance between the critical sections"
    calc.figure(envelope_plot(calc.id("shear_plot"), name, member, "Shear (kip)", curves, (shear.V_r, g.V_u)))

    made = {name: check for name in _HEADS if (check := calc.journal.checks.get(calc.id(name)))}
    columns = [
        listed(M_r, decimals=0),
        listed(shear.theta, decimals=1),
        replace(listed(shear.V_r, decimals=0), cells=V_r),
    ]
    columns += [ratios(_HEADS[name], found[name], check.id) for name, check in made.items()]
    rows = sorted({*g.span.along.half, *(check.station for check in made.values() if check.station is not None)})
    note = "Tenth points, changes of prestress, and governing stations. A blank: the rule does not apply there."
    calc.table(station_table(calc.id("ratios"), f"{title}: demand over resistance", member.axis, columns, note, rows))


def _provided(job: Job, g: Loaded) -> Table:
    design = g.line.design
    rows = []
    for n, row in enumerate(design.strands, start=1):
        details = [f"{part.count.value} debonded for {part.length.value:g} ft" for part in row.debonded]
        details += [f"harped to {end_height(row):g} in"] * (end_height(row) != row.height.value)
        rows.append([f"Strand row {n}", "; ".join([f"{row.count.value} at {row.height.value:g} in", *details])])
    for n, (bars, end) in enumerate(web.zones(design), start=1):
        reach = f"{end:g} ft from each end" if np.isfinite(end) else "midspan"
        rows.append([f"Stirrups {n}", f"{bars.value}, {design.legs.value} legs, to {reach}"])
    for bars in (design.top_bars, design.tie_bars, design.end_bars, design.confinement):
        rows += [[bars.kind.label, bars.value]] * bars.given
    return schedule(
        g.line.calc.id("steel"), f"{g.line.title}: steel", ("Steel", "Provided"), rows, job.take.all(design)
    )
