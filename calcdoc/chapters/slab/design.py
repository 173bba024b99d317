"""The design chapter of one strip."""

from typing import NamedTuple

import numpy as np

from calcdoc.chapters.bars import FACES
from calcdoc.chapters.exhibits import Curve, envelope_plot, listed, ratios, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.live_load import Lane
from calcdoc.chapters.slab import actions, faces, transverse
from calcdoc.chapters.slab.actions import Actions
from calcdoc.chapters.slab.dead_load import DeadLoad
from calcdoc.chapters.slab.faces import Face
from calcdoc.chapters.slab.mats import Mat
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.chapters.slab.strips import Strip
from calcdoc.codes.concrete import detailing
from calcdoc.codes.loads import NEGATIVE, POSITIVE, SENSES, Sense
from calcdoc.project.materials import SpacedBars
from calcdoc.trace import Column, Table

_HEADS = {
    "flexure": "Flexure",
    "maximum_steel": "Max. steel",
    "minimum_steel": "Min. steel",
    "cracking": "Cracks",
    "fatigue.range": "Fatigue",
    "shear": "Shear",
}


class Design(NamedTuple):
    strip: Strip
    actions: Actions
    faces: dict[Sense, Face]


def write(job: Job, p: Parameters, lane: Lane, strip: Strip, dead: DeadLoad, mats: dict[Sense, Mat]) -> Design:
    calc = strip.calc
    _check_fit(p, mats)
    calc.chapter(calc.prefix, f"{strip.title} design")
    loads = actions.write(p, lane, strip, dead)
    calc.heading("Steel for temperature and shrinkage")
    A_both, A_face = detailing.temperature_steel(calc.scope("temperature"), p.b, p.h_s, p.layout.W, p.materials.f_y)
    calc.show(A_face)
    checked = {}
    for sense in SENSES:
        s = calc.scope(sense.name, f"{strip.title}, {FACES[sense]}")
        checked[sense] = faces.write(job, s, p, loads, sense, mats[sense], A_face)
    transverse.write(job, calc, p, checked[POSITIVE].steel, A_both, A_face)

    design = Design(strip, loads, checked)
    calc.heading("Along the bridge")
    _plots(p, design)
    for face in checked.values():
        _ratio_table(p, design, face)
    calc.heading("Bars provided")
    calc.table(_bars_provided(job, p, design))
    return design


def _check_fit(p: Parameters, mats: dict[Sense, Mat]) -> None:
    assert p.slab.bars
    top, bottom = (mats[sense].at(p.member.stations) for sense in (NEGATIVE, POSITIVE))
    across = sum(
        SpacedBars.parts(bars.value)[0].diameter for bars in (p.slab.bars.temperature, p.slab.bars.distribution)
    )
    room = np.broadcast_to(p.h_least.to("in") - p.cover_worn.to("in") - p.cover_bottom.to("in"), len(top))
    for upper, lower, space in zip(top, bottom, room, strict=True):
        if (needed := upper.bar.diameter + lower.bar.diameter + across) > space:
            problem = f"the four layers of bars need {needed:.3g} in, and {space:.3g} in is left between the covers"
            raise lower.input.place.error(f"the bars do not fit: {problem}. Deepen the slab, or use smaller bars")


def _plots(p: Parameters, design: Design) -> None:
    calc, title, loads, both = design.strip.calc, design.strip.title, design.actions, design.faces.values()
    curves: list[Curve] = []
    for face in both:
        sign = face.sense.sign
        curves += [
            ("Factored resistance", "resistance", sign * face.flexure.M_r.magnitude),
            ("Strength I", "demand", sign * loads.M_u[face.sense].magnitude),
            ("Service I", "secondary", sign * loads.M_s[face.sense].magnitude),
        ]
    reads = [*loads.M_u.values(), *loads.M_s.values(), *(face.flexure.M_r for face in both)]
    name = f"{title}: moment and resistance"
    calc.figure(envelope_plot(calc.id("moment_plot"), name, p.member, "Moment (kip-ft/ft)", curves, reads))

    V_r = np.fmin(*(np.where(face.in_shear, face.V_r.magnitude, np.nan) for face in both))
    curves = [("Factored resistance", "resistance", sense.sign * V_r) for sense in SENSES]
    curves += [("Strength I", "demand", sense.sign * loads.V[sense].magnitude) for sense in SENSES]
    reads = [*loads.V.values(), *(face.V_r for face in both)]
    name = f"{title}: shear, and resistance between the critical sections"
    calc.figure(envelope_plot(calc.id("shear_plot"), name, p.member, "Shear (kip/ft)", curves, reads))


def _ratio_table(p: Parameters, design: Design, face: Face) -> None:
    calc, member = design.strip.calc.scope(face.sense.name), p.member
    made = {name: ratio for name, ratio in face.ratios.items() if calc.id(name) in calc.journal.checks}
    if not made:
        return
    columns = [listed(face.section.A_s), listed(face.section.d), listed(design.actions.M_u[face.sense])]
    columns += [listed(face.flexure.M_r), *(ratios(_HEADS[name], ratio, calc.id(name)) for name, ratio in made.items())]
    changes = np.isclose(member.x[:, None], [*face.mat.changes, *p.shape.changes], rtol=0, atol=1e-6).any(axis=1)
    governing = {station for name in made if (station := calc.journal.checks[calc.id(name)].station) is not None}
    rows = sorted({*member.axis.tabulated, *np.flatnonzero(changes).tolist(), *governing})
    title = f"{design.strip.title}, {FACES[face.sense]} bars: demand over resistance"
    note = "Tenth points, changes of bars or depth, and governing stations. A blank: the rule does not apply there."
    calc.table(station_table(calc.id("ratios"), title, member.axis, columns, note, rows))


def _bars_provided(job: Job, p: Parameters, design: Design) -> Table:
    assert p.slab.bars
    rows: list[list[float | str | None]] = []
    for sense in (NEGATIVE, POSITIVE):
        face = design.faces[sense]
        here, l_d = face.mat.at(p.member.stations), np.broadcast_to(face.steel.l_d.to("in"), p.member.x.shape)
        for n, run in enumerate(face.mat.runs, start=1):
            longest = float(max(length for length, at in zip(l_d, here, strict=True) if at is run))
            name = f"Main {FACES[sense]}" + f" {n}" * (len(face.mat.runs) > 1)
            rows.append([name, run.input.value, run.start, run.end, run.area, longest])
    across = {"Transverse top": p.slab.bars.temperature, "Transverse bottom": p.slab.bars.distribution}
    for name, input in across.items():
        bar, spacing = SpacedBars.parts(input.value)
        rows.append([name, input.value, 0.0, p.member.beam.length, bar.area * 12 / spacing, None])
    columns = [Column(label="Layer"), Column(label="Bars")]
    columns += [Column(label=label, symbol="x", unit="ft", decimals=2) for label in ("From", "To")]
    columns += [Column(label="Area", unit="in^2/ft", decimals=2), Column(symbol="l_d", unit="in", decimals=1)]
    reads = [value.id for face in design.faces.values() for value in (*face.mat.inputs, face.steel.l_d)]
    reads += [value.id for value in (*job.take.all(list(across.values())), *job.spans)]
    title = f"{design.strip.title}: bars provided"
    return Table(id=design.strip.calc.id("bars"), title=title, columns=columns, rows=rows, reads=reads)
