"""The chapters of a pier: a cap on columns, each on its own footing and piles."""

import numpy as np

from calcdoc.chapters.bent import cap, piles
from calcdoc.chapters.bent.section import CapSection, cap_section
from calcdoc.chapters.job import Job
from calcdoc.chapters.pier import (
    cap_forces,
    column_checks,
    column_forces,
    column_section,
    drawings,
    footing,
    foundation,
    model,
)
from calcdoc.chapters.pier.foundation import Foundation
from calcdoc.chapters.substructure import Site, alike, support_loads
from calcdoc.codes.loads import POSITIVE
from calcdoc.project.pier import Pier
from calcdoc.trace import Calc
from calcdoc.words import numbered

_NOT_CHECKED = (
    "Piers: sideways bending and axial force in the cap, torsion in the columns, the joints between them, cracking "
    "of the columns, cross-ties, pedestals, and the piles under lateral load, which is reported."
)


def write(job: Job, site: Site) -> None:
    groups = [
        (each, pier) for pier in job.project.piers for each in alike(job, site, pier.supports, pier.columns.spacing)
    ]
    for supports, pier in sorted(groups, key=lambda pair: pair[0]):
        _one(job, site, pier, supports)


def _one(job: Job, site: Site, pier: Pier, supports: list[int]) -> None:
    if (pier.footing is None) != (pier.piles is None):
        raise pier.place.error(
            "a footing stands on piles, and a spread footing cannot be modeled. Give both, or neither"
        )
    name, root = numbered("Pier", supports), job.calc.scope(f"pier.{supports[0]}").under(*job.take.all(pier.supports))
    root.notice("not checked", _NOT_CHECKED)

    def chapter(key: str, title: str, part: str = "") -> Calc:
        calc = root.scope(key, f"{name}, {part}" if part else name)
        calc.chapter(calc.prefix, f"{name}: {title}")
        return calc

    calc = chapter("loads", "loads")
    if len(supports) > 1:
        calc.prose("The bridge is the same seen from either end, so one calculation serves both.")
    loads = support_loads(job, calc, site, supports[0], pier.lane_reaction)

    calc = chapter("frame", "frame and cap forces")
    frame = model.write(job, calc, pier, site)
    calc.figure(drawings.elevation(calc.id("elevation"), name, pier, frame))
    envelopes = cap_forces.write(calc, frame, loads)

    calc = chapter("cap", "cap design", "cap")
    section = cap_section(job, calc, pier.cap)
    _note_near_girders(calc, frame, section)
    cap.write(job, calc, section, envelopes, frame.L_cap)

    calc = chapter("columns", "columns", "columns")
    column = column_section.write(job, calc, pier.columns, frame.shaft, section)
    forces = column_forces.write(job, calc, pier, frame, loads)
    column_checks.check_strength(calc, column, forces)
    column_checks.check_shear(calc, column, forces)
    if not pier.piles:
        root.notice("not checked", f"{name}: footings and piles, which are not given.")
        return

    calc = chapter("piles", "piles", "piles")
    group = foundation.write(job, calc, pier, frame, loads, forces.at_base)
    calc.figure(drawings.pile_plan(calc.id("plan"), name, group))
    pile_loads = foundation.pile_loads(calc, group)
    _check_layout(job, calc, group)
    piles.write(job, calc, pier.piles, group.n, pile_loads)
    footing.write(job, chapter("footing", "footings", "footings"), group, section, pile_loads.down)


def _check_layout(job: Job, calc: Calc, group: Foundation) -> None:
    s = calc.scope("layout").given(L_f=job.take(group.footing.length), B_f=job.take(group.footing.width))
    s = s.given(n_x=job.take(group.piles.along), n_z=job.take(group.piles.across))
    s = s.given(s_x=group.spacing["along"], s_z=group.spacing["across"])
    overhang = s.let("a = (L_f - (n_x - 1)*s_x)/2", "ft", "End piles to the end of the footing")
    width = s.let("b = B_f - (n_z - 1)*s_z", "ft", "Width of footing that an outer row has to itself")
    piles.check_layout(job, calc, group.piles, job.take.all(group.piles.spacing), width, overhang)


def _note_near_girders(calc: Calc, frame: model.Model, section: CapSection) -> None:
    gaps = np.abs(frame.seats[:, None] - frame.centers).min(axis=1) - frame.shaft.face.to("ft") / 2
    if ((gaps > 0) & (gaps < 2 * section.faces[POSITIVE].rectangle.d.to("ft"))).any():
        calc.notice(
            "warning",
            f"{calc.subject}: a girder stands within twice the effective depth of a column's face, so the cap is a "
            "deep member there. It is checked as a beam; confirm it with a strut-and-tie model.",
        )
