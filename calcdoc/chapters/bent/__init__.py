"""The chapters of a pile bent under a slab."""

from collections.abc import Sequence

from calcdoc.chapters.bent import cap, drawing, loads, piles
from calcdoc.chapters.bent.frame import frame, note_short_bays
from calcdoc.chapters.bent.loads import EdgeStrip, Reactions
from calcdoc.chapters.bent.section import cap_section
from calcdoc.chapters.job import Job
from calcdoc.codes.loads import POSITIVE, Factors
from calcdoc.project.bent import PileBent
from calcdoc.trace import Value
from calcdoc.words import numbered

_NOT_CHECKED = (
    "Bents: horizontal loads (braking, wind, stream, earth, earthquake, and restraint of temperature and shrinkage), "
    "and the depth of pile that lateral stability needs.",
    "Bent caps: torsion, fatigue, punching at the piles, the passage of the bottom bars by the pile heads, and the "
    "connection to the slab.",
    "Bents: wheels that stand directly over a bay of the cap. As point loads they can give more moment, shear and "
    "pile load than the spread reaction that is used.",
)
_END_BENT = "End bents carry no backwall, wings or approach slab, nor traffic on one, beyond their added_weight."


def placed(job: Job) -> list[tuple[PileBent, list[int]]]:
    """Each bent with its supports, from the left. The supports that have none are listed as not checked."""
    count, taken = len(job.spans) + 1, set()
    for support in (support for bent in job.project.bents for support in bent.supports):
        if support.value > count:
            raise support.place.error(f"there is no support {support.value}. Number them from 1 to {count}")
        if support.value in taken:
            raise support.place.error(f"support {support.value} already has a bent. Name each support once")
        taken.add(support.value)
    if bare := [n for n in range(1, count + 1) if n not in taken]:
        job.calc.notice("not checked", f"The substructure at {numbered('support', bare)}, where no bent is given.")
    bents = [(bent, sorted(support.value for support in bent.supports)) for bent in job.project.bents]
    return sorted(bents, key=lambda pair: pair[1])


def write(
    job: Job,
    bent: PileBent,
    supports: list[int],
    W: Value,
    factors: Factors,
    interior: Reactions,
    edges: Sequence[EdgeStrip],
) -> None:
    """One calculation for supports that have the same reactions. Its ids take the number of the first."""
    name, root = numbered("Bent", supports), job.calc.scope(f"bent.{supports[0]}")
    for text in _NOT_CHECKED:
        root.notice("not checked", text)
    if {1, len(job.spans) + 1} & set(supports):
        root.notice("assumption", _END_BENT)

    calc = root.scope("loads", name)
    calc.chapter(calc.prefix, f"{name}: cap loads")
    if len(supports) > 1:
        calc.prose(f"The slab's reactions are the same at {numbered('support', supports)}, so one calculation serves.")
    model = frame(job, calc, bent, W)
    calc.figure(drawing.elevation(calc.id("elevation"), name, bent, model))
    lines = loads.line_loads(job, calc, bent, model, supports[0], interior, edges)
    envelopes, pile_loads = loads.actions(calc, model, lines, factors)

    calc = root.scope("cap", f"{name} cap")
    calc.chapter(calc.prefix, f"{name}: cap design")
    section = cap_section(job, calc, bent.cap)
    note_short_bays(calc, model, section.faces[POSITIVE].rectangle.d)
    cap.write(job, calc, section, envelopes, model.L_cap)

    calc = root.scope("piles", f"{name} piles")
    calc.chapter(calc.prefix, f"{name}: piles")
    piles.check_layout(job, calc, bent.piles, model.spacings, section.b, model.overhang)
    piles.write(job, calc, bent.piles, job.take(bent.piles.count), pile_loads)
