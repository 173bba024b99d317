"""What the slab hands over to be rated."""

from functools import partial

import numpy as np

from calcdoc.chapters import rating
from calcdoc.chapters.bars import FACES
from calcdoc.chapters.job import Job
from calcdoc.chapters.rating import Distribution, Flexure, Rated, Shear
from calcdoc.chapters.slab.design import Design
from calcdoc.chapters.slab.faces import Face
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.chapters.slab.strips import Strip
from calcdoc.codes import slab_strips
from calcdoc.codes.concrete import flexure, shear
from calcdoc.codes.loads import NEGATIVE, POSITIVE, SENSES
from calcdoc.codes.rating import PERMIT_FACTOR
from calcdoc.trace import Calc, Value


def write(job: Job, p: Parameters, designs: list[Design]) -> None:
    calc = rating.begin(job)
    calc.heading("Share of one lane on each foot of width")
    if any(design.strip.w_PL for design in designs):
        calc.notice("assumption", "Pedestrians are part of the HL-93 ratings, as in design, and of no other rating.")
    rating.write(job, [item for design in designs for item in _rated(job, calc, p, design)])


def _rated(job: Job, calc: Calc, p: Parameters, design: Design) -> list[Rated]:
    strip, actions, dead = design.strip, design.actions, design.actions.dead
    for_moment, for_shear = _distributions(calc.scope(f"strips.{strip.key}"), p, strip)
    items: list[Rated] = []
    for sense, face in design.faces.items():
        key, subject = f"{strip.key}.{FACES[sense]}", f"{strip.title}, {FACES[sense]}"
        moment = Flexure(
            key=key, subject=subject, member=p.member, sense=sense,
            DC=dead.DC["M"], DW=dead.DW["M"], HL93=actions.M_LL[sense], distribution=for_moment,
            M_r=face.flexure.M_r, least=partial(_least_resistance, job, face),
        )  # fmt: skip
        # A rating load may put a face in tension where design does not. The other face's critical section then serves.
        other = design.faces[NEGATIVE if sense is POSITIVE else POSITIVE]
        past_critical = np.where(actions.M_u[sense].magnitude > 0, face.in_shear, other.in_shear)
        items += [moment] + [
            Shear(
                key=f"{key}.{way.name}", subject=subject, member=p.member, sense=way,
                DC=dead.DC["V"], DW=dead.DW["V"], HL93=actions.V_LL[way], distribution=for_shear,
                V_r=partial(_shear_resistance, job, p, face), moment=moment, needs_tension=True,
                where=past_critical, reads=(job.take(p.slab.support_width),),
            )
            for way in SENSES
        ]  # fmt: skip
    return items


def _distributions(calc: Calc, p: Parameters, strip: Strip) -> tuple[Distribution, Distribution]:
    """For moment and for shear."""
    s, name = calc.given(E=strip.E, E_1=strip.E_one, W=p.layout.W), strip.title
    if strip.k_lane is None:
        several = s.let("g = 1/E", "1/ft", name, slab_strips.STRIP)
        alone = s.let("g_alone = 1/min(1.20*E_1, W)", "1/ft", "The same, for a vehicle alone", PERMIT_FACTOR)
        whole = Distribution(several, alone)
    else:  # a line of wheels has no multiple presence to take out
        wheels = s.let("g = 0.5/E", "1/ft", f"{name}, one line of wheels", slab_strips.EDGE)
        lane = s.given(k_lane=strip.k_lane).let("g_lane = k_lane/E", "1/ft", "Its lane load", slab_strips.EDGE)
        whole = Distribution(wheels, wheels, lane)
    if strip.r is None:
        return whole, whole
    t, reduced = calc.scope("moment").under(*strip.calc.options).given(r=strip.r), {}
    for share in (whole.several, whole.alone, whole.lane):
        if share and share.id not in reduced:
            g = share.id.rpartition(".")[2]
            reduced[share.id] = t.given(**{g: share}).let(f"{g}_M = r*{g}", "1/ft", "For moment", slab_strips.STRIP)
    return Distribution(
        reduced[whole.several.id], reduced[whole.alone.id], whole.lane and reduced[whole.lane.id]
    ), whole


def _least_resistance(job: Job, face: Face, calc: Calc, M_u: Value) -> Value:
    return flexure.least_resistance(calc, face.section, M_u, job.yield_ratio())


def _shear_resistance(job: Job, p: Parameters, face: Face, calc: Calc, V_u: Value, M_u: Value) -> Value:
    strain = shear.steel_strain(calc, face.section, face.d_v, M_u, V_u)
    aggregate = job.take(p.slab.concrete.aggregate_size)
    return shear.resistance_without_stirrups(calc, face.section, face.d_v, strain, aggregate)
