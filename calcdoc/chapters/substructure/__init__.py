"""The loads that a girder bridge puts on its supports.

`write` gives the `Site`. The chapters of a pier or an end bent then go on like this; model.py has the axes and signs.

    calc.chapter(...)
    loads = support_loads(job, calc.scope("loads"), site, number)  # writes headings, steps and tables
    moment = Effects("M", "moment", "kip-ft", axis, reads, P=..., F_x=..., DC=own_weight, rise=..., wind_x=...)
    M_u = envelope(calc.scope("positive.strength"), loads, moment, POSITIVE).total
    M_s = envelope(calc.scope("positive.service"), loads, moment, POSITIVE, SERVICE).total

Where effects must be concurrent, as in a column, make an axis of load cases and say what each is to maximize:

    cases = worst_cases(calc, loads, lead)
    P_u, M_u = (factored(calc, loads, cases, each).total for each in (axial, moment))
    calc.figure(lane_figure(id, title, site, cases.placed, station))

The steps that these write vary along the axis: call `calc.journal.pass_over()`, and a check prints those it rests on.
"""

import numpy as np

from calcdoc.chapters.girder.design import Girder
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.job import Job
from calcdoc.chapters.joint import Movement
from calcdoc.chapters.substructure.carried import carried
from calcdoc.chapters.substructure.combining import Cases, Combined, envelope, factored, worst_cases
from calcdoc.chapters.substructure.common import site
from calcdoc.chapters.substructure.drawing import lane_figure
from calcdoc.chapters.substructure.model import Effects, Site, SupportLoads
from calcdoc.chapters.substructure.support import support_loads
from calcdoc.codes.bearings import Pad
from calcdoc.codes.limit_states import SERVICE, STRENGTH
from calcdoc.project.fields import Input, parts
from calcdoc.words import numbered

__all__ = [
    "SERVICE",
    "STRENGTH",
    "Cases",
    "Combined",
    "Effects",
    "Site",
    "SupportLoads",
    "alike",
    "envelope",
    "factored",
    "lane_figure",
    "support_loads",
    "worst_cases",
    "write",
]


def write(job: Job, p: Parameters, girders: list[Girder], movement: Movement | None, pad: Pad | None) -> Site | None:
    project = job.project
    _account_for_supports(job)
    if not (places := [each.place for each in project.piers] + [each.place for each in project.end_bents]):
        if any(isinstance(part, Input) and part.given for _, part in parts(project.substructure)):
            raise project.substructure.place.error("these loads act on nothing. Add piers: or end_bents:, or remove it")
        return None
    if not (pad and movement and project.bearings):
        raise places[0].error("horizontal loads reach a support through its pads. Add both bearings: and joint:")
    if project.bearings.fixed.yes:
        raise project.bearings.fixed.place.error("supports under fixed pads cannot be modeled. Remove this, or them")
    calc = job.calc.scope("substructure", "Substructure")
    calc.chapter("substructure", "Substructure: loads common to all supports")
    return site(job, calc, carried(job, calc, p, girders, movement, pad))


def alike(job: Job, site: Site, supports: list[Input], spacings: list[Input]) -> list[list[int]]:
    """The supports in groups that share a calculation: a support and its twin, if a half turn changes nothing."""
    held, road, curve = site.carried, site.lanes.roadway, job.project.substructure.curve
    rows = [
        [span.L.to("ft") for span in held.spans],
        [span.skew_factor.magnitude for span in held.spans],
        [spacing.value for spacing in spacings],
        [-road.left, road.right - road.girders[-1]],
        *([R.to("kip") for span in held.spans for R in getattr(span, load)] for load in ("DC", "DW")),
    ]
    one_sided = site.lanes.fixed or (curve and curve.turns.value != "either")
    symmetric = not one_sided and all(np.allclose(row, row[::-1], rtol=1e-9, atol=1e-9) for row in rows)
    groups: dict[int, list[int]] = {}
    for n in sorted(support.value for support in supports):
        groups.setdefault(min(n, len(held.spans) + 2 - n) if symmetric else n, []).append(n)
    return list(groups.values())


def _account_for_supports(job: Job) -> None:
    """Each entry of `piers` and `end_bents` has a list of `supports`."""
    last, taken = len(job.spans) + 1, set()
    for key, allowed, remedy in (
        ("end_bents", (1, last), f"An end bent stands at support 1 or {last}"),
        ("piers", range(2, last), f"A pier stands between supports 1 and {last}"),
    ):
        supports: list[Input] = [each for entry in getattr(job.project, key) for each in entry.supports]
        for support in supports:
            if support.value not in allowed:
                raise support.place.error(f"this cannot be at support {support.value}. {remedy}")
            if support.value in taken:
                raise support.place.error(f"support {support.value} is named twice. Name each support once")
            taken.add(support.value)
    if bare := [n for n in range(1, last + 1) if n not in taken]:
        job.calc.notice("not checked", f"The substructure at {numbered('support', bare)}, where none is given.")
