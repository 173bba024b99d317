"""A column's footing as a rigid body on a grid of piles, and the loads on those piles."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.numeric import Ints
from calcdoc.chapters.bent.piles import PileLoads
from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.pier.model import Model
from calcdoc.chapters.pier.shaft import WAYS
from calcdoc.chapters.substructure import STRENGTH, Cases, Effects, SupportLoads, envelope, factored, worst_cases
from calcdoc.codes.loads import DEAD_LOAD, NEGATIVE, POSITIVE, SENSES, Sense
from calcdoc.project.pier import Footing, Pier, PileGroup
from calcdoc.trace import Array, Axis, Calc, Station, Value

_METHOD = (
    "Every column stands on the same rigid footing, centered on its piles, which are pinned to it. Its forces are "
    "carried from the point of fixity down through the footing to the pile heads: the moment there is the column's, "
    "times the magnifier for the footings, and that of its shear. A positive one loads the piles "
    "to the right (Mz) or ahead (Mx). A buried footing takes no impact."
)


class Foundation(NamedTuple):
    footing: Footing
    piles: PileGroup
    model: Model
    loads: SupportLoads
    n: Value
    spacing: dict[str, Value]  # this and the next three are by way
    places: dict[str, Array]  # of every pile, in ft from the column
    I: dict[str, Value]
    moments: dict[str, Array]  # [case, column], at the pile heads
    axial: Array
    q_f: Value  # the weight of the footing for each unit of its area
    q_s: Value  # that of the fill
    W_f: Value
    W_s: Value
    reads: tuple[Value, ...]

    def effects(
        self, symbol: str, noun: str, unit: str, axis: Axis, table: Array, weight: Array | float = 0.0
    ) -> Effects:
        """`weight` is how much of the footing's weight, and of its fill's, each station takes."""
        plain = self.model.effects(symbol, noun, unit, axis, table, *self.reads)
        fill = np.zeros(len(axis.stations)) + weight * self.W_s.to("kip")
        DC = plain.own("DC") + weight * self.W_f.to("kip")
        return replace(plain, DC=DC, EV=fill if np.any(weight) else None, impact=not self.footing.fill.value)

    def at_heads(self, calc: Calc, axis: Axis, cases: Cases, column: Ints, ways: Sequence[str]) -> Calc:
        """With P and the moments of each case as symbols. `column` is that of each station."""
        load = self.effects("P", "load on the group", "kip", axis, self.axial[:, column], 1.0)
        found = {"P": factored(calc.scope("group"), self.loads, cases, load).total}
        for way in ways:
            moment = self.effects("M", f"moment {WAYS[way]}", "kip-ft", axis, self.moments[way][:, column])
            found["M_z" if way == "along" else "M_x"] = factored(calc.scope(way), self.loads, cases, moment).total
        return calc.given(**found, n=self.n)


def write(job: Job, calc: Calc, pier: Pier, model: Model, loads: SupportLoads, delta: dict[str, Value]) -> Foundation:
    footing, piles, take = pier.footing, pier.piles, job.take
    assert footing and piles
    calc.notice("assumption", _METHOD)
    calc.heading("The group")
    calc.prose(_METHOD)
    spacing = dict(zip(WAYS, (take(piles.spacing[0]), take(piles.spacing[-1])), strict=True))
    s = calc.given(n_x=take(piles.along), n_z=take(piles.across), s_x=spacing["along"], s_z=spacing["across"])
    n = s.let("n = n_x*n_z", "", "Piles under each column")
    I = {
        way: s.let(f"I_{c} = n*(n_{c}^2 - 1)*s_{c}^2/12", "ft^2", f"Sum of the squares of {c}")
        for way, c in zip(WAYS, "xz", strict=True)
    }
    rows = [
        (np.arange(count.value) - (count.value - 1) / 2) * spacing[way].to("ft")
        for way, count in zip(WAYS, (piles.along, piles.across), strict=True)
    ]
    places = dict(zip(WAYS, np.array(list(product(*rows))).T, strict=True))
    _refuse_misfits(footing, piles, model, places)

    s = s.given(L_f=take(footing.length), B_f=take(footing.width), h_f=take(footing.depth), l_e=take(piles.embedment))
    s = s.given(gamma_c=take((footing.concrete or pier.cap.concrete).unit_weight), A_g=model.shaft.A_g)
    s = s.given(gamma_s=take(footing.fill_weight), h_s=take(footing.fill))
    q_f = s.let("q_f = gamma_c*h_f", "ksf", "Footing", DEAD_LOAD)
    q_s = s.let("q_s = gamma_s*h_s", "ksf", "Fill", DEAD_LOAD)
    W_f = s.let("W_f = q_f*L_f*B_f", "kip", "Weight of the footing")
    W_s = s.let("W_s = q_s*(L_f*B_f - A_g)", "kip", "Weight of the fill")
    arm = s.let("y_h = h_f - l_e", "ft", "Top of the footing to the pile heads")
    V_x, P, V_z, M_x, _, M_z = model.in_columns(at_top=False)  # of the footing on the column
    moments = {
        "along": delta["along"].magnitude * M_z - arm.to("ft") * V_x,
        "across": -delta["across"].magnitude * M_x - arm.to("ft") * V_z,
    }
    reads = (W_f, W_s, arm, *delta.values(), *I.values())
    return Foundation(footing, piles, model, loads, n, spacing, places, I, moments, P, q_f, q_s, W_f, W_s, reads)


def pile_loads(calc: Calc, group: Foundation) -> PileLoads:
    calc.heading("Pile loads")
    columns, count = len(group.model.centers), int(group.n.magnitude)
    column, pile = np.divmod(np.arange(columns * count), count)
    stations = [
        Station(key=f"{c + 1}: {p + 1}", label=f"column {c + 1}, pile {p + 1}")
        for c, p in zip(column, pile, strict=True)
    ]
    axis = Axis.all_tabulated(calc.id("piles"), stations)
    offsets = {
        symbol: calc.solved(
            symbol, group.places[way][pile], "ft", f"Pile from the column, {words}", "", group.I.values(), axis=axis
        )
        for symbol, (way, words) in zip("xz", WAYS.items(), strict=True)
    }
    table = group.axial[:, column] / count
    table = table + sum(
        group.moments[way][:, column] * group.places[way][pile] / group.I[way].to("ft^2") for way in WAYS
    )
    lead, found = group.effects("R", "pile load", "kip", axis, table, 1 / count), dict[Sense, Value]()
    for sense in SENSES:
        s = calc.scope(sense.name)
        s = group.at_heads(s, axis, worst_cases(s, group.loads, lead, sense, STRENGTH), column, list(WAYS))
        s = s.given(**offsets, I_x=group.I["along"], I_z=group.I["across"])
        label = "Greatest factored load on the pile" if sense is POSITIVE else "Greatest factored pull on it"
        found[sense] = s.let(f"R_u = {sense.magnitude('P/n + M_z*x/I_x + M_x*z/I_z')}", "kip", label)
    calc.journal.pass_over()
    listing = [listed(offset) for offset in offsets.values()] + [listed(found[s], s.extreme, s.sign, 1) for s in SENSES]
    worst = {
        int(np.where(column == c, found[s].magnitude, -np.inf).round(6).argmax())
        for c in range(columns)
        for s in SENSES
    }
    rows, note = range(len(stations)) if len(stations) <= 36 else sorted(worst), "The worst of Strength I, III and V."
    calc.table(station_table(calc.id("table"), f"{calc.subject}: loads", axis, listing, note, rows, "Column: pile"))
    _lateral(calc, group)
    return PileLoads(found[POSITIVE], found[NEGATIVE])


def by_column(calc: Calc, group: Foundation) -> Axis:
    numbers = range(1, len(group.model.centers) + 1)
    return Axis(
        calc.id("columns"), [Station(key=str(n), label=f"column {n}") for n in numbers], list(range(len(numbers)))
    )


def _lateral(calc: Calc, group: Foundation) -> None:
    axis, (V_x, _, V_z, *_) = by_column(calc, group), group.model.in_columns(at_top=False)
    columns = []
    for (way, sense), shear in zip(product(WAYS, SENSES), (V_x, V_x, V_z, V_z), strict=True):
        effects = group.effects("H", f"shear {WAYS[way]}", "kip", axis, -shear)
        H_u = envelope(calc.scope(f"lateral.{way}.{sense.name}"), group.loads, effects, sense).total
        columns.append(listed(H_u, sense.extreme, sense.sign, 1, "H_x" if way == "along" else "H_z"))
    calc.journal.pass_over()
    title, note = f"{calc.subject}: factored shear on each group", "For a lateral analysis, which is not made here."
    calc.table(station_table(calc.id("lateral_table"), title, axis, columns, note, heading="Column"))


def _refuse_misfits(footing: Footing, piles: PileGroup, model: Model, places: dict[str, Array]) -> None:
    size = piles.size.value / 12
    for spacing in piles.spacing:
        if spacing.value <= size:
            raise spacing.place.error("the piles would touch. Widen the spacing")
    for side, way, column in (
        (footing.length, "along", model.shaft.width),
        (footing.width, "across", model.shaft.depth),
    ):
        if (needed := np.ptp(places[way]) + size) > side.value + 1e-9:
            raise side.place.error(f"the piles are outside the footing: they need {needed:.2f} ft. Enlarge it")
        if column.to("ft") >= side.value:
            raise side.place.error(f"the column, {column.to('ft'):g} ft this way, is outside the footing. Enlarge it")
    if len(model.centers) > 1 and footing.length.value > np.diff(model.centers).min():
        raise footing.length.place.error(
            "the footings would overlap, and a combined footing cannot be modeled. Shorten it"
        )
    if piles.embedment.value + footing.clearance.value + 6 > footing.depth.value:
        raise footing.depth.place.error("this leaves no depth above the piles and the bars. Deepen it")
