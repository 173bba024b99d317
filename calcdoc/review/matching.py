"""Pairs the records of two traces, and tells a change from round-off or another unit."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import TypeVar

from calcdoc.review.changes import Record
from calcdoc.trace import Check, Step
from calcdoc.trace.model import Scalar
from calcdoc.trace.parse import parse_formula
from calcdoc.units import parse_unit

ROUND_OFF = 1e-9  # of the largest value of a step or a column

Key = TypeVar("Key", bound=Hashable)


def paired(old: Sequence[Record], new: Sequence[Record]) -> list[tuple[Record | None, Record | None]]:
    """In the new order. What was removed follows the record that it used to follow."""
    before, kept = {record.id: record for record in old}, {record.id for record in new}
    removed: dict[str, list[tuple[Record | None, Record | None]]] = {}
    last = ""
    for record in old:
        if record.id in kept:
            last = record.id
        else:
            removed.setdefault(last, []).append((record, None))
    pairs = removed.get("", [])
    for record in new:
        pairs += [(before.get(record.id), record), *removed.get(record.id, [])]
    return pairs


def positions(keys: Iterable[Key]) -> dict[tuple[Key, int], int]:
    """Where each key is. Like keys are told apart by their order."""
    seen: Counter[Key] = Counter()
    found = {}
    for position, key in enumerate(keys):
        found[key, seen[key]] = position
        seen[key] += 1
    return found


def factor(old_unit: str, new_unit: str) -> float | None:
    """From the old unit to the new, if they measure the same thing."""
    if old_unit == new_unit:
        return 1.0
    old, new = parse_unit(old_unit), parse_unit(new_unit)
    return old.factor / new.factor if old.dimension == new.dimension else None


def scaled(value: Scalar, by: float | None) -> Scalar:
    return value * by if by and isinstance(value, int | float) else value


def largest(values: Iterable[Scalar]) -> float:
    return max((abs(value) for value in values if isinstance(value, int | float)), default=0.0)


def differ(old: Scalar, new: Scalar, scale: float = 0.0) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return abs(new - old) > ROUND_OFF * max(abs(old), abs(new), scale)
    return old != new


def is_rewritten(old: Step | Check, new: Step | Check) -> bool:
    """Spaces and spare brackets are no change."""
    if isinstance(old, Step) and isinstance(new, Step) and old.empirical != new.empirical:
        return True
    if old.formula == new.formula or not (old.formula and new.formula):
        return old.formula != new.formula
    return parse_formula(old.formula).tree != parse_formula(new.formula).tree
