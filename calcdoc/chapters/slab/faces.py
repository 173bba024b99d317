"""The checks on the main bars of one face of a strip."""

from typing import NamedTuple

import numpy as np

from calcdoc.chapters.bars import FACES
from calcdoc.chapters.job import Job
from calcdoc.chapters.slab.actions import Actions
from calcdoc.chapters.slab.mats import Mat
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.chapters.slab.section import Steel, section
from calcdoc.codes.concrete import cracking, detailing, fatigue, flexure, shear
from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.loads import NEGATIVE, POSITIVE, Sense
from calcdoc.trace import Array, Calc, Value


class Face(NamedTuple):
    sense: Sense
    mat: Mat
    steel: Steel
    section: Rectangle
    flexure: flexure.Flexure
    d_v: Value
    V_r: Value
    in_shear: Array  # whether each station is past the critical section, with this face in tension
    ratios: dict[str, Array]  # by check, at each station


def write(job: Job, calc: Calc, p: Parameters, actions: Actions, sense: Sense, mat: Mat, A_face: Value) -> Face:
    top = sense is NEGATIVE
    calc.heading(f"{sense.name.capitalize()} moment: {FACES[sense]} bars")
    M_u, ratios = actions.M_u[sense], {}
    stressed = bool((M_u.magnitude > 0).any())

    def part(title: str) -> None:
        if stressed:
            calc.subheading(title)

    if not stressed:
        calc.prose("Strength I never puts this face in tension, so only its detailing is checked.")
    part("Flexure")
    steel, rectangle = section(job, calc, p, mat, top)
    resistance = flexure.flexural_resistance(calc, rectangle)
    ratios["flexure"] = flexure.check_flexure(calc, rectangle, resistance, M_u)
    part("Limits on the steel")
    ratios["maximum_steel"] = flexure.check_most_steel(calc, rectangle, resistance, M_u)
    M_min = flexure.least_resistance(calc, rectangle, M_u, job.yield_ratio())
    ratios["minimum_steel"] = flexure.check_least_steel(calc, resistance, M_min)
    if stressed:
        calc.subheading("Crack control")
        jd = cracking.cracked_section(calc, rectangle)
        exposure = job.take(p.slab.exposure.top if top else p.slab.exposure.bottom)
        wear = p.t_wear if top else None
        ratios["cracking"] = cracking.check_cracking(calc, rectangle, jd, actions.M_s[sense], exposure, wear)
        calc.subheading("Fatigue")
        ratios["fatigue.range"] = _fatigue(calc.scope("fatigue"), actions, sense, rectangle, jd)
    part("Shear, with this face in tension")
    d_v, V_r, in_shear, ratios["shear"] = _shear(job, calc, p, actions, M_u, rectangle, resistance)
    calc.journal.pass_over()

    calc.subheading("Detailing")
    detailing.check_slab_spacing(calc, steel.bars.s, p.h_s)
    detailing.check_clear_gap(calc, steel.bars.s, steel.bars.d_b, job.take(p.slab.concrete.aggregate_size))
    detailing.check_temperature(calc, p.b, p.h_s, steel.bars, A_face, label="Temperature steel along the span")
    return Face(sense, mat, steel, rectangle, resistance, d_v, V_r, in_shear, ratios)


def _fatigue(calc: Calc, actions: Actions, sense: Sense, rectangle: Rectangle, jd: Value) -> Array:
    other = NEGATIVE if sense is POSITIVE else POSITIVE
    s = calc.given(M_DC=actions.dead.DC["M"], M_DW=actions.dead.DW["M"])
    s = s.given(**{f"M_F_{each.extreme}": actions.M_F[each] for each in (sense, other)})
    unit = "kip-ft/ft"
    M_perm = s.let(
        f"M_perm = {sense.magnitude('M_DC + M_DW')}", unit, "Permanent moment, tension on this face positive"
    )
    M_high = s.let(f"M_high = {sense.magnitude(f'M_F_{sense.extreme}')}", unit, "Fatigue moment that adds to it")
    M_low = s.let(f"M_low = {sense.magnitude(f'M_F_{other.extreme}')}", unit, "Fatigue moment that relieves")
    return fatigue.check_bar_fatigue(calc, rectangle, jd, M_perm, M_high, M_low)


def _shear(
    job: Job, calc: Calc, p: Parameters, actions: Actions, M_u: Value, rectangle: Rectangle, resistance: flexure.Flexure
) -> tuple[Value, Value, Array, Array]:
    if (M_u.magnitude > 0).any():
        calc.prose("The critical section is the shear depth from a support's face. Nearer stations are left out.")
    d_v = shear.shear_depth(calc, rectangle.h, rectangle.d, resistance.a)
    strain = shear.steel_strain(calc, rectangle, d_v, M_u, actions.V_u)
    V_r = shear.resistance_without_stirrups(calc, rectangle, d_v, strain, job.take(p.slab.concrete.aggregate_size))
    width = job.take(p.slab.support_width)
    # One station more at each end, since the ratio can peak just where this face comes into tension.
    in_tension = np.convolve(M_u.magnitude > 0, np.ones(3), "same") > 0
    applies = np.logical_and(p.member.clear_of_supports(width.to("ft") / 2 + d_v.to("ft")), in_tension)
    wanted = job.take(p.slab.options.check_shear)
    checked = applies & (wanted.magnitude == "yes")
    s = calc.under(width, wanted).given(V_u=actions.V_u, V_r=V_r)
    return d_v, V_r, applies, s.check("shear", "V_u <= V_r", "One-way shear", shear.SHEAR, where=checked)
