"""The moments and shears in the cap of an end bent, and the loads on its piles."""

from dataclasses import replace

import numpy as np

from calcdoc.chapters.bent.envelopes import Envelopes, by_bay
from calcdoc.chapters.bent.frame import Frame, centered
from calcdoc.chapters.bent.piles import PileLoads
from calcdoc.chapters.end_bent.body import Body
from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import SAME_PLACE, Influence
from calcdoc.chapters.substructure import SERVICE, STRENGTH, Combined, Effects, SupportLoads, envelope, lane_figure
from calcdoc.codes.loads import NEGATIVE, POSITIVE, SENSES, Sense
from calcdoc.project.end_bent import EndBent
from calcdoc.trace import Array, Calc, Value

_METHOD = (
    "Each station takes its own worst lanes, directions and load factors. A force along the cap acts at the seats, "
    "and so bends the cap about the pile heads. U is the area of an influence line, and A the part of it that adds. "
    "The checks that follow work their governing stations in full."
)
_NUDGE = 1e-4  # ft, over which the slope of an influence line is taken


def write(
    job: Job, calc: Calc, bent: EndBent, frame: Frame, own: Body, loads: SupportLoads
) -> tuple[Envelopes, PileLoads]:
    calc.heading("Load combinations")
    calc.prose(_METHOD)
    member, buried = frame.member, job.take(bent.piles_buried)
    to_pile = np.abs(member.x[:, None] - member.beam.supports) - frame.D.to("ft") / 2
    seats = centered(loads.site.x, member.beam, bent.cap)
    clear = to_pile.min(axis=1) > -SAME_PLACE
    results: dict[tuple[str, Sense, str], Combined] = {}
    for influence, counted in ((member.moment, True), (member.shear, clear), (member.reaction, True)):
        X = influence.symbol
        effects = _effects(calc, influence, seats, own, np.broadcast_to(counted, len(influence.lines)))
        if X == "R":
            effects = replace(effects, impact=not bent.piles_buried.yes, reads=(*effects.reads, buried))
        for sense in SENSES:
            s = calc.scope(f"{sense.name}.{influence.noun}")
            sided = replace(effects, LS=_approach(s, influence, sense, own, counted))
            for name, states in (("strength", STRENGTH), ("service", SERVICE))[: 1 if X == "V" else 2]:
                results[X, sense, name] = envelope(s.scope(name), loads, sided, sense, states)
        calc.journal.pass_over()

    def both(X: str, name: str) -> dict[Sense, Value]:
        return {sense: results[X, sense, name].total for sense in SENSES}

    ends = np.abs(to_pile[:, [0, -1]]).min(axis=1) < SAME_PLACE
    ends &= (member.span >= 0) & (member.span < len(member.beam.supports) - 1)
    envelopes = Envelopes(member, both("M", "service"), both("M", "strength"), both("V", "strength"), ends)
    calc.table(by_bay(calc, envelopes))
    down, up = (results["R", sense, "strength"] for sense in SENSES)
    _pile_exhibits(calc, frame, loads, down, up, results["R", POSITIVE, "service"])
    return envelopes, PileLoads(down.total, up.total)


def _effects(calc: Calc, influence: Influence, seats: Array, own: Body, counted: Array) -> Effects:
    X, lines = influence.symbol, influence.lines
    s = calc.given(w_DC=own.w_DC)
    label = f"Area of the {influence.noun} line"
    s.solved(f"U_{X}", counted * lines.uniform(), influence.area_unit, label, "", influence.reads, axis=influence.axis)
    DC = s.let(f"{X}_own = w_DC*U_{X}", influence.unit, f"{influence.noun.capitalize()} from the bent's own dead load")

    # A couple is two close, opposite loads. Both must be on the same side of the section as the girder is.
    ordinates = lines.at(seats)
    beyond = seats - lines.stations.x[:, None] - lines.stations.side[:, None] * SAME_PLACE / 2 > 0
    slope = np.where(beyond, lines.at(seats + _NUDGE) - ordinates, ordinates - lines.at(seats - _NUDGE)) / _NUDGE
    P, F_x = (counted[:, None] * each for each in (ordinates, slope * own.y_seat.to("ft")))
    return Effects(X, influence.noun, influence.unit, influence.axis, (*influence.reads, own.y_seat), P, F_x, DC=DC)


def _approach(calc: Calc, influence: Influence, sense: Sense, own: Body, counted: Array | bool) -> Value | None:
    if own.w_LS is None:
        return None
    X, s = influence.symbol, calc.given(w_LS=own.w_LS)
    area = counted * influence.lines.adverse()[0 if sense is POSITIVE else 1]
    s.solved(f"A_{X}", area, influence.area_unit, "Area that adds", "", influence.reads, axis=influence.axis)
    return s.let(f"{X}_a = w_LS*A_{X}", influence.unit, "From lane load on the approach slab")


def _pile_exhibits(
    calc: Calc, frame: Frame, loads: SupportLoads, down: Combined, up: Combined, service: Combined
) -> None:
    axis, count = frame.member.reaction.axis, len(frame.member.beam.supports)
    along = Effects("H", "lateral load on a pile", "kip", axis, frame.member.geometry, F_x=1 / count)
    ways = {
        f"H_{sense.extreme}": envelope(calc.scope(f"{sense.name}.lateral"), loads, along, sense).total
        for sense in SENSES
    }
    H_u = calc.given(**ways).let("H_u = max(H_max, H_min)", "kip", "Factored load on a pile, along the cap")
    calc.journal.pass_over()
    columns = [listed(down.parts[load], decimals=1) for load in ("DC", "DW", "LL")]
    columns += [listed(service.total, "max", decimals=1), listed(down.total, "max", decimals=1)]
    columns += [listed(up.total, "min", NEGATIVE.sign, 1), listed(H_u, decimals=1)]
    note = (
        "s: Service I. u: the worst of Strength I, III and V. H: along the cap, shared equally, for a lateral analysis."
    )
    calc.table(station_table(calc.id("pile_loads"), f"{calc.subject}: pile loads", axis, columns, note, heading="Pile"))
    pile = int(down.total.magnitude.round(6).argmax())
    title = f"{calc.subject}: lanes for the greatest pile load, at pile {pile + 1}"
    calc.figure(lane_figure(calc.id("lanes"), title, loads.site, down.cases.placed, pile))
