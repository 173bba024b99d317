"""The chapters of an end bent under girders: a cap on one row of piles, with a backwall."""

from calcdoc.chapters.bent import cap, piles
from calcdoc.chapters.bent.drawing import elevation
from calcdoc.chapters.bent.frame import frame, note_short_bays
from calcdoc.chapters.bent.section import cap_section
from calcdoc.chapters.end_bent import actions, backwall, stability
from calcdoc.chapters.end_bent.body import body
from calcdoc.chapters.end_bent.drawing import section_drawing
from calcdoc.chapters.job import Job
from calcdoc.chapters.substructure import Site, alike, support_loads
from calcdoc.codes.loads import POSITIVE
from calcdoc.project.end_bent import EndBent
from calcdoc.words import numbered

_NOT_CHECKED = (
    "End bents: the piles under lateral load, which is reported; torsion and sideways bending of the cap; overturning "
    "toward the fill; punching at the piles; pedestals; wings; jacking; and the stability of the slope or wall below.",
    "Backwalls: wheels and braking applied directly to them, and the anchorage of their bars and straps.",
)
_SHIELDED = "The fill shields an end bent from wind, and is level, drained and without cohesion."


def write(job: Job, site: Site) -> None:
    groups = [
        (each, bent) for bent in job.project.end_bents for each in alike(job, site, bent.supports, bent.piles.spacing)
    ]
    for supports, bent in sorted(groups, key=lambda pair: pair[0]):
        _one(job, site, bent, supports)


def _one(job: Job, site: Site, bent: EndBent, supports: list[int]) -> None:
    """One calculation for supports that have the same loads. Its ids take the number of the first."""
    number, is_pair = supports[0], len(supports) > 1
    name = numbered("End bent", supports)
    root = job.calc.scope(f"end_bent.{number}").under(*job.take.all(bent.supports))
    for text in _NOT_CHECKED:
        root.notice("not checked", text)
    root.notice("assumption", _SHIELDED)

    calc = root.scope("loads", name)
    calc.chapter(calc.prefix, f"{name}: loads")
    if is_pair:
        calc.prose("The bridge is the same seen from either end, so one calculation serves both.")
    loads = support_loads(job, calc, site, number)

    calc = root.scope("frame", name)
    calc.chapter(calc.prefix, f"{name}: forces in the cap and piles")
    model = frame(job, calc, bent.as_pile_bent(), site.carried.layout.W, site.x)
    calc.figure(elevation(calc.id("elevation"), name, bent.as_pile_bent(), model))
    own = body(job, calc, bent, loads)
    calc.figure(section_drawing(calc.id("section"), name, bent, own))
    envelopes, pile_loads = actions.write(job, calc, bent, model, own, loads)

    calc = root.scope("cap", f"{name}, cap")
    calc.chapter(calc.prefix, f"{name}: cap design")
    section = cap_section(job, calc, bent.cap)
    note_short_bays(calc, model, section.faces[POSITIVE].rectangle.d)
    cap.write(job, calc, section, envelopes, model.L_cap)

    calc = root.scope("piles", f"{name}, piles")
    calc.chapter(calc.prefix, f"{name}: piles")
    piles.check_layout(job, calc, bent.piles, model.spacings, section.b, model.overhang)
    piles.write(job, calc, bent.piles, job.take(bent.piles.count), pile_loads)

    calc = root.scope("backwall", f"{name}, backwall")
    calc.chapter(calc.prefix, f"{name}: backwall" + " and tie straps" * bool(bent.straps))
    forces = stability.write(job, calc, bent, model, own, loads)
    backwall.write(job, calc, bent, section, own, loads.site, forces)
