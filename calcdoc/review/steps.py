"""Compares one step of two traces."""

import math

from calcdoc.review.changes import StepChange, percent
from calcdoc.review.matching import differ, factor, is_rewritten, largest, scaled
from calcdoc.trace import Station, Step, Trace
from calcdoc.trace.model import Scalar

_CANCELLED = 1e-3  # a difference of like terms has their round-off, which is this much finer than a solver's


def compare_step(old: Trace, new: Trace, before: Step | None, after: Step | None) -> StepChange | None:
    change = StepChange(before=before, after=after)
    change.old_unit = change.unit = change.record.unit
    was, now = before and old.station_of(before), after and new.station_of(after)
    change.old_place, change.place = was.label if was else "", now.label if now else ""
    change.old, change.new = before.value if before else None, after.value if after else None
    if before is None or after is None:
        return change
    change.rewritten = is_rewritten(before, after)
    ratio = factor(before.unit, after.unit)
    if ratio is None:
        change.old_unit = before.unit
        return change

    change.old = scaled(before.value, ratio)
    shared = [(a, b, scaled(x, ratio), y) for a, b, x, y in _shared_stations(old, new, before, after)]
    peak = largest(value for *_, x, y in shared for value in (x, y))
    like_terms = (term.value for term in map(new.step, after.terms.values()) if term.unit == after.unit)
    scale = max(peak, _CANCELLED * largest(like_terms))
    moves = [(a, b, x, y) for a, b, x, y in shared if differ(x, y, scale)]
    change.stations = {station.key: (x, y) for _, station, x, y in moves}
    change.size = max((100 * _gap(x, y) / (peak or 1) for *_, x, y in moves), default=0.0)
    if differ(change.old, change.new, scale):
        change.moved = bool(was and now and was.key != now.key)
        change.size = max(change.size, abs(percent(change.old, change.new) or math.inf))
    elif moves:
        was, now, change.old, change.new = max(moves, key=lambda move: _gap(*move[2:]))
        change.old_place, change.place = was.label, now.label
    elif not change.rewritten:
        return None
    return change


def _shared_stations(
    old: Trace, new: Trace, before: Step, after: Step
) -> list[tuple[Station, Station, Scalar, Scalar]]:
    """The stations that both traces kept. A step that does not vary has its one value at all of them."""
    if not (before.axis or after.axis):
        return []
    were = old.axes[before.axis] if before.axis else new.axes[after.axis]
    are = new.axes[after.axis] if after.axis else were
    index = {station.key: i for i, station in enumerate(were)}
    return [
        (were[i], now, before.at(i), after.at(j)) for j, now in enumerate(are) if (i := index.get(now.key, -1)) >= 0
    ]


def _gap(old: Scalar, new: Scalar) -> float:
    return abs(new - old) if isinstance(old, int | float) and isinstance(new, int | float) else math.inf
