"""Load combinations over an axis of effects. Each station has its own worst case."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis.numeric import Bools
from calcdoc.chapters.substructure.model import FORCES, Effects, SupportLoads
from calcdoc.chapters.substructure.placing import Placed, place_lanes
from calcdoc.codes import traffic
from calcdoc.codes.limit_states import SERVICE, STRENGTH, STRENGTH_III
from calcdoc.codes.loads import COMBINATIONS, POSITIVE, Sense
from calcdoc.trace import Array, Calc, Value
from calcdoc.units import format_number

_WINDS = ("WS", "WV", "WL")
_LIVE = ("LL", "BR", "CE", "LS")
_EARTH = {"EH": "earth pressure", "EV": "fill"}
_OWN = {"DC": ("DC",), "TU": ("rise", "fall"), "WS": ("wind_x", "wind_z")}
_FACTORED = {"LL": "traffic", "WS": "wind on the structure", "WL": "wind on traffic", "TU": "TU, CR and SH"}


@dataclass(frozen=True, eq=False)
class Cases:
    """One load case for each station of an axis."""

    states: list[str]  # the limit state
    placed: Placed
    chosen: dict[str, NDArray[np.intp]]  # by load, the index of its action
    surcharged: Bools
    factors: dict[str, Value]  # by symbol; in service, only that of the wind
    is_service: bool
    reads: tuple[Value, ...]  # what the choice rests on


class Combined(NamedTuple):
    total: Value  # X_u or X_s
    parts: dict[str, Value]  # unfactored and signed, by load
    cases: Cases


def envelope(
    calc: Calc, loads: SupportLoads, effects: Effects, sense: Sense, states: Sequence[str] = STRENGTH
) -> Combined:
    """The extreme at each station, positive in its own sense. Give each call a scope of its own."""
    return factored(calc, loads, worst_cases(calc, loads, effects, sense, states), effects, sense)


def worst_cases(
    calc: Calc,
    loads: SupportLoads,
    lead: Effects,
    sense: Sense = POSITIVE,
    states: Sequence[str] = STRENGTH,
    is_blend: bool = False,
) -> Cases:
    """The case that gives the most of `lead` at each station.

    `states` is SERVICE, or some of STRENGTH. `factored` then gives any effect that is concurrent with `lead`.
    A blend of effects only chooses the case, so its totals are not printed.
    """
    sign, table, stations = sense.sign, loads.site.factors, np.arange(len(lead.axis.stations))
    placed = place_lanes(loads, lead, sign)
    options = {name: sign * _each_action(loads, name, lead) for name in loads.by_type}
    chosen = {name: _first_most(values) for name, values in options.items() if name not in _WINDS}
    worst = {name: options[name][index, stations] for name, index in chosen.items()}
    worst |= {name: sign * lead.own(name) for name in _EARTH}
    surcharge = np.maximum(sign * lead.own("LS"), 0)
    worst["LL"] = sign * placed.effect(loads.site.lanes, lead) + worst.pop("BR") + worst.pop("CE", 0.0) + surcharge

    totals, directions, gammas = [], [], []
    for state in states:
        row = table.factors[state]
        gamma = {load: np.where(worst.get(load, 0 * stations) >= 0, *pair) for load, pair in row.items()}
        wind = row["WS"][0] * (options["WS"] + (state == STRENGTH_III) * options["WV"]) + row["WL"][0] * options["WL"]
        totals.append(sum(gamma[load] * value for load, value in worst.items()) + wind.max(axis=0))
        directions.append(_first_most(wind if row["WS"][0] else options["WS"]))
        gammas.append(gamma)
    tried = np.array(totals)
    best = _first_most(tried)
    chosen |= dict.fromkeys(_WINDS, np.array(directions)[best, stations])

    reads = (*_reads(loads, lead), *table.reads)
    is_service = tuple(states) == SERVICE
    factors = {"gamma_WS": table.gamma_WS_s} if is_service else {}
    for load in () if is_service else (load for load in gammas[0] if load not in _EARTH or lead.has(load)):

        def rivals(i: int) -> str:
            totals = zip(states, tried[:, i].round(8), strict=True)
            each = (f"{s} {format_number(t)} {lead.unit}" for s, t in totals)
            return f"{states[best[i]]} governs" + ("." if is_blend else f" ({', '.join(each)}).")

        factors[f"gamma_{load}"] = calc.without_symbols().solved(
            f"gamma_{load}",
            np.array([gamma[load] for gamma in gammas])[best, stations],
            "",
            f"Load factor on {_FACTORED.get(load, load)}",
            "",
            reads,
            COMBINATIONS,
            axis=lead.axis,
            detail=rivals if load == "DC" else None,
        )
    return Cases([states[i] for i in best], placed, chosen, surcharge > 0, factors, is_service, reads)


def factored(calc: Calc, loads: SupportLoads, cases: Cases, effects: Effects, sense: Sense = POSITIVE) -> Combined:
    """An effect in the given cases. Its steps are X_DC, X_LL and so on, then X_u or X_s; several may share a scope."""
    X, noun, s = effects.symbol, effects.noun, calc.without_symbols()
    stations, lanes = np.arange(len(effects.axis.stations)), loads.site.lanes
    parts: dict[str, Value] = {}

    def part(load: str, values: Array, words: str, reads: Sequence[Value], detail: Callable[[int], str] | None) -> None:
        label, ref = f"{noun[0].upper()}{noun[1:]} from {words}", traffic.LEVER_RULE if load == "LL" else ""
        rests_on = (*effects.reads, *reads, *(() if load in ("DC", "DW", *_EARTH) else cases.reads))
        cleaned = np.where(np.abs(values) < 1e-9, 0.0, values)
        parts[load] = s.solved(
            f"{X}_{load}", cleaned, effects.unit, label, "", rests_on, ref, axis=effects.axis, detail=detail
        )

    def acting(name: str) -> Array:
        return _each_action(loads, name, effects)[cases.chosen[name], stations]

    lifted = np.array([state == STRENGTH_III for state in cases.states])
    for name, load in loads.by_type.items():
        if name != "WV":
            values = acting(name) + (lifted * acting("WV") if name == "WS" else 0)
            own = effects.steps(*_OWN.get(name, ()))
            part(name, values, load.noun, (*load.reads, *own), _Working(loads, cases, effects, name))
        if name == "DW":
            words = "traffic" + (", with impact" if effects.impact else ", without impact")
            part("LL", cases.placed.effect(lanes, effects), words, (), _Working(loads, cases, effects, "LL"))
    for name, words in _EARTH.items():
        if effects.has(name):
            part(name, effects.own(name), words, effects.steps(name), None)
    if effects.has("LS"):
        part("LS", effects.own("LS") * cases.surcharged, "traffic on the approach", effects.steps("LS"), None)

    groups = {load: f"{X}_{load}" for load in parts if load not in _LIVE}
    live = " + ".join(f"{X}_{load}" for load in _LIVE if load in parts)
    groups["LL"] = f"({live})" if "gamma_LL" in cases.factors else live
    order = [load for load in ("DC", "DW", *_EARTH, "LL", "WS", "WL", "TU") if load in groups]
    total = " + ".join(f"gamma_{load}*" * (f"gamma_{load}" in cases.factors) + groups[load] for load in order)
    symbol, label = (f"{X}_s", f"Service I {noun}") if cases.is_service else (f"{X}_u", f"Factored {noun}")
    value = s.given(**cases.factors).let(f"{symbol} = {sense.magnitude(total)}", effects.unit, label, COMBINATIONS)
    return Combined(value, parts, cases)


@dataclass(frozen=True)
class _Working:
    """Says how a load acts for a station, and how its effect adds up."""

    loads: SupportLoads
    cases: Cases
    effects: Effects
    name: str

    def __call__(self, i: int) -> str:
        return re.sub(r"-(?=\d)", "−", self._words(i))

    def _words(self, i: int) -> str:
        if self.name == "DW":
            return "On the same ordinates."
        site, effects, count = self.loads.site, self.effects, len(self.loads.site.girders.stations)
        if self.name == "LL":
            placed = self.cases.placed
            one = Placed(placed.centers[i : i + 1], placed.traffic[i : i + 1])
            ordinates = effects.coefficients("P", count)[i] + one.traffic[0].e * effects.coefficients("M_x", count)[i]
            terms = _products(one.girder_loads(site.lanes, effects.impact)[0], ordinates, effects.unit)
            return placed.words(site.lanes, i) + (f". Girder: load × ordinate {terms}." if terms else ".")
        chosen = self.cases.chosen[self.name][i]
        action, terms, pieces = self.loads.by_type[self.name].actions[chosen], "", []
        for force, seat in zip(FORCES, self.loads.forces[self.name][:, chosen], strict=True):
            ordinates = effects.coefficients(force, count)[i]
            if force == "P" and self.name == "DC":
                terms = _products(seat, ordinates, effects.unit)
            elif abs(total := seat @ ordinates) > 1e-6:
                pieces.append(f"{_FORCE_WORDS[force]} {format_number(total)} {effects.unit}")
        if abs(own := sum(factor * effects.own(key)[i] for key, factor in action.own.items())) > 1e-6:
            pieces.append(f"the support itself {format_number(own)} {effects.unit}")
        if self.name == "WS" and self.cases.states[i] == STRENGTH_III:
            lift = _each_action(self.loads, "WV", effects)[self.cases.chosen["WV"][i], i]
            pieces += [f"upward wind {format_number(lift)} {effects.unit}"] * bool(abs(lift) > 1e-6)
        sentences = [action.words, terms and f"Girder: load × ordinate {terms}", pieces and f"From {', '.join(pieces)}"]
        return " ".join(f"{sentence}." for sentence in sentences if sentence)


_FORCE_WORDS = {"P": "vertical forces", "F_x": "forces along x", "F_z": "forces along z", "M_x": "offset bearings"}


def _products(loads: Array, ordinates: Array, unit: str) -> str:
    per_kip = {"kip-ft": " ft", "klf": " /ft"}.get(unit, "")
    pairs = enumerate(zip(loads.tolist(), ordinates.tolist(), strict=True), start=1)
    terms = (f"{n}: {format_number(P)} kip × {format_number(y)}{per_kip}" for n, (P, y) in pairs if abs(P * y) > 5e-4)
    return "; ".join(terms)


def _each_action(loads: SupportLoads, name: str, effects: Effects) -> Array:
    """[action, station]"""
    actions, count = loads.by_type[name].actions, len(loads.site.girders.stations)
    total = np.zeros((len(actions), len(effects.axis.stations)))
    for force, seats in zip(FORCES, loads.forces[name], strict=True):
        if seats.any():
            total += seats @ effects.coefficients(force, count).T
    for key in _OWN.get(name, ()):
        total += np.outer([action.own.get(key, 0.0) for action in actions], effects.own(key))
    return total


def _reads(loads: SupportLoads, effects: Effects) -> list[Value]:
    own = [value for value in vars(effects).values() if isinstance(value, Value)]
    lanes = [value for each in loads.traffic for value in (each.wheel, each.static, each.lane, *each.reads)]
    others = [value for load in loads.by_type.values() for value in load.reads]
    return [*effects.reads, *own, *lanes, *loads.site.lanes.reads, *others]


def _first_most(values: Array) -> NDArray[np.intp]:
    first: NDArray[np.intp] = values.round(8).argmax(axis=0)
    return first
