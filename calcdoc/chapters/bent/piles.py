"""The checks of driven piles, from given loads. Nothing here knows what the piles carry."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from calcdoc.chapters.job import Job
from calcdoc.codes import fdot, piles
from calcdoc.project.bent import Driven
from calcdoc.trace import Calc, Column, Table, Value


class PileLoads(NamedTuple):
    """Factored, over an axis of piles or of load cases. Each is positive in its own sense."""

    down: Value
    up: Value


def check_layout(job: Job, calc: Calc, row: Driven, spacings: list[Value], b: Value, overhang: Value) -> None:
    """`b` is the width of the cap over the row, and `overhang` its length past the center of an end pile."""
    calc.heading("Layout")
    D, named = job.take(row.size), {f"s_{n}": spacing for n, spacing in enumerate(spacings, start=1)}
    rule, ref = (fdot.least_pile_spacing, fdot.PILE_LAYOUT) if job.is_fdot else (piles.least_spacing, piles.LAYOUT)
    s = calc.given(**named, s_min=rule(calc.under(job.agency), D))
    s.let(f"s = min({', '.join(named)})" if len(named) > 1 else "s = s_1", "ft", "Closest piles")
    s.check("spacing", "s_min <= s", "Pile spacing", ref)
    piles.check_edge_distance(calc, D, b, overhang)
    piles.check_embedment(calc.under(job.take(row.dowelled)), job.take(row.embedment), row.dowelled.yes)


def write(job: Job, calc: Calc, row: Driven, count: Value, loads: PileLoads) -> None:
    take = job.take
    calc.notice("not checked", "Piles: structural resistance, driving stresses, settlement and group action.")
    if row.concrete:
        calc.heading("Stiffness, for a separate lateral analysis")
        job.modulus(calc, row.concrete)
    calc.heading("Driving resistance")
    calc.show(loads.down, int(np.argmax(loads.down.magnitude.round(6))))
    R_u = calc.solved("R_u", np.max(loads.down.to("ton")), "ton", "Greatest factored load on a pile", "", [loads.down])
    phi = take(row.resistance_factor, fdot.PILE_PHI if job.is_fdot else None, job.agency, ref=fdot.PILE_FACTOR)
    ref = fdot.DRIVING if job.is_fdot else ""
    R_ndr = piles.driving_resistance(calc, R_u, take(row.scour), take(row.downdrag), phi, ref)
    limit = fdot.DRIVING_LIMITS.get(row.size.value) if job.is_fdot else None
    if limit or row.driving_limit.given:
        s = calc.given(R_ndr=R_ndr, R_lim=take(row.driving_limit, limit, job.agency, take(row.size), ref=ref))
        s.check("driving", "R_ndr <= R_lim", "Driving resistance", ref or piles.BEARING)
    else:
        calc.notice("not checked", f"{calc.subject}: the limit on driving resistance, as driving_limit is not given.")

    calc.heading("Uplift")
    piles.check_uplift(calc.scope("tension"), loads.up, take(row.uplift_resistance))
    tip = _tip(job, calc, row, R_ndr)
    calc.heading("Piles provided")
    calc.table(_provided(job, calc, row, count, R_u, R_ndr, tip))


def _tip(job: Job, calc: Calc, row: Driven, R_ndr: Value) -> Value | None:
    if not row.capacity:
        calc.notice("not checked", f"{calc.subject}: bearing in the soil and tip elevation, as capacity is not given.")
        return None
    _refuse_disorder(row)
    calc.heading("Tip elevation")
    tips = [job.take(each.tip) for each in row.capacity]
    resistances = [job.take(each.resistance) for each in row.capacity]
    table, R = [*tips, *resistances], np.array([each.to("ton") for each in resistances])
    s = calc.given(R_ndr=R_ndr)
    s.solved("R_most", R.max(), "ton", "Greatest resistance in the capacity table", "", resistances)
    s.check("capacity", "R_ndr <= R_most", "Capacity table reaches the load", piles.BEARING)
    if not calc.journal.checks[calc.id("capacity")].ok:
        _warn(calc, "the load is above the capacity table, so no tip is given. Ask for deeper rows, or add piles.")
        return None

    # The deepest run of rows that are enough, so that the tip does not stop in a crust above a weaker layer.
    enough = min(R_ndr.to("ton"), R.max()) <= R
    last = int(np.flatnonzero(enough)[-1])
    first = int(max(np.flatnonzero(~enough[:last]), default=-1)) + 1
    if last < len(R) - 1:
        _warn(calc, "the capacity table falls short again below the tip. Refer the weaker layer to its author.")

    def look_up(n: int, name: str, words: str) -> None:
        s.solved(f"z_{name}", tips[n].to("ft"), "ft", f"Tip in the {words}", f"Row {n + 1}.", [*table, R_ndr])
        s.solved(f"R_{name}", R[n], "ton", "Its resistance", "", [*table, R_ndr])

    look_up(first, "b", "row that is enough")
    if first:
        look_up(first - 1, "a", "row above")
    else:
        _warn(calc, "the first row of the capacity table already carries the load. Its tip is used, not extrapolated.")
    rule = "z_a + (z_b - z_a)*(R_ndr - R_a)/(R_b - R_a)" if first else "z_b"
    tip = s.let(f"z_tip = {rule}", "ft", "Tip elevation for vertical load")
    if row.ground.given:
        s.given(z_ground=job.take(row.ground)).let("L_p = z_ground - z_tip", "ft", "Length in the ground")
    return tip


def _warn(calc: Calc, text: str) -> None:
    calc.notice("warning", f"{calc.subject}: {text}")
    calc.prose(text[0].upper() + text[1:])


def _refuse_disorder(row: Driven) -> None:
    levels = [row.ground] * row.ground.given + [each.tip for each in row.capacity]
    for upper, lower in pairwise(levels):
        if lower.value >= upper.value:
            problem = f"this is not below {upper.place.path}, at {upper.value:g} ft"
            raise lower.place.error(f"{problem}. Give elevations, not depths, from the top down")


def _provided(job: Job, calc: Calc, row: Driven, count: Value, R_u: Value, R_ndr: Value, tip: Value | None) -> Table:
    columns = [Column(label="Piles"), Column(label="Size", unit="in")]
    columns += [Column(label=label, unit="ton", decimals=0) for label in ("Factored load", "Driving resistance")]
    columns += [Column(label="Tip elevation", unit="ft", decimals=1)]
    values = [job.take(row.size), R_u, R_ndr, tip]
    return Table(
        id=calc.id("provided"),
        title=f"{calc.subject} provided",
        columns=columns,
        rows=[[f"{count.magnitude:g}", *(float(value.magnitude) if value else None for value in values)]],
        reads=[value.id for value in (count, *values) if value],
    )
