"""Each load on every member, and the place that governs."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcdoc.chapters.rating.equation import Basis, Draft, Equation, equation
from calcdoc.chapters.rating.rated import Rated
from calcdoc.chapters.rating.traffic import LEGAL, Load, Truck, gross_weight
from calcdoc.codes import rating
from calcdoc.trace import Array, Value

_TIE = 1e-6  # mirrored stations differ by the solver's round-off


class Case(NamedTuple):
    """One load on one member, at its worst station."""

    load: Load
    item: Rated
    terms: Equation
    along: Value  # the rating factor at each station
    station: int
    RF: float

    @property
    def point(self) -> str:
        return self.item.member.axis.stations[self.station].key

    def here(self, value: Value) -> float:
        return float(value.magnitude[self.station] if value.axis else value.magnitude)


class Result(NamedTuple):
    """One load on the bridge."""

    load: Load
    cases: list[Case]
    RF: Value
    W: Value | None = None
    tons: Value | None = None
    posting: Value | None = None


def governing(cases: Iterable[Case]) -> Case:
    listed = list(cases)
    return listed[_first_least(np.array([case.RF for case in listed]))]


def by_kind(cases: Iterable[Case]) -> dict[str, list[Case]]:
    kinds: dict[str, list[Case]] = {}
    for case in cases:
        kinds.setdefault(case.item.kind, []).append(case)
    return kinds


def rate(basis: Basis, load: Load, items: list[Rated]) -> Result | None:
    """None if the load applies to nothing on this bridge."""
    cases = [case for item in items if load.applies(item) and (case := _case(basis, load, item))]
    if not cases:
        return None
    calc, worst = load.calc, governing(cases)
    calc.journal.pass_over()
    W = gross_weight(load) if isinstance(load, Truck) else None
    label = f"{load.title}: rating factor"
    method = f"{worst.item.noun} governs: {worst.item.subject.lower()}, at {worst.point}."
    least = min(case.RF for case in cases)
    RF = calc.solved("RF", least, "", label, method, (case.along for case in cases), rating.EQUATION)
    if W is None:
        return Result(load, cases, RF)
    tons = calc.given(W=W).let("RT = RF*W", "ton", "Rating in tons", rating.TONS)
    return Result(load, cases, RF, W, tons, rating.posting_load(calc, RF, W) if load.group is LEGAL else None)


def _case(basis: Basis, load: Load, item: Rated) -> Case | None:
    """Worked on a draft, so that the trace holds one step for each load and member, and not twenty."""
    calc, draft = load.calc.scope(f"{item.key}.{item.kind}"), Draft()
    terms = equation(replace(calc, journal=draft, symbols={}), basis, load, item)
    if not terms.rated.any():
        return None
    factors = np.where(terms.rated, np.nan_to_num(terms.RF.magnitude), np.nan)  # what has no value rates zero
    label = f"{load.title}, {item.words}: {item.subject}"
    method = "The rating equation at each station, as worked for the governing cases."
    along = calc.solved(
        "RF", factors, "", label, method, draft.sources.values(), rating.EQUATION, axis=item.member.axis
    )
    return Case(load, item, terms, along, _first_least(factors), float(np.nanmin(factors)))


def _first_least(factors: Array) -> int:
    """Of equals the first, but never one that passes in place of one that does not."""
    least = np.nanmin(factors)
    return int(np.argmax((factors <= least * (1 + _TIE)) & ((factors < 1) == (least < 1))))
