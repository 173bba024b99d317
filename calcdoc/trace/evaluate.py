"""Evaluation of a tree over numbers or arrays, in base units, with its dimensions checked."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from typing import Any

import numpy as np

from calcdoc.trace.expression import (
    CONSTANTS,
    Binary,
    Call,
    Choice,
    Compare,
    FormulaError,
    Name,
    Negate,
    Node,
    Number,
)
from calcdoc.units import NUMBER, Dimension, describe, parse_unit

# Floating-point noise, not a tolerance: (35 ft + 10 ft)/30 must equal 18 in.
ROUND_OFF = 1e-13

Magnitude = Any  # a numpy scalar, or an array over stations


@dataclass(slots=True)
class Amount:
    magnitude: Magnitude
    dimension: Dimension


def _whole(rounding: Callable[[Magnitude], Magnitude]) -> Callable[[Magnitude], Magnitude]:
    return lambda x: np.where(_difference(x, np.rint(x)) == 0, np.rint(x), rounding(x))


def _circular(function: Callable[[Magnitude], Magnitude]) -> Callable[[Magnitude], Magnitude]:
    return lambda x: np.where(np.abs(function(x)) < ROUND_OFF * np.abs(x), 0.0, function(x))


_sin, _cos = _circular(np.sin), _circular(np.cos)

FUNCTIONS: dict[str, Callable[..., Magnitude]] = {
    "sqrt": np.sqrt,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "floor": _whole(np.floor),
    "ceil": _whole(np.ceil),
    "sin": _sin,
    "cos": _cos,
    "tan": lambda x: _sin(x) / _cos(x),
    "cot": lambda x: _cos(x) / _sin(x),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
}


@np.errstate(all="ignore")
def evaluate(node: Node, values: Mapping[str, Amount]) -> Amount:
    """What has no value (0/0, the root of a negative) comes out as NaN, which no check passes."""
    return _evaluate(node, values)


def defined(magnitude: Magnitude) -> Magnitude:
    """A step is a number or has no value. Were it infinite, a later min() would pass on what the page cannot show."""
    if isinstance(magnitude, np.float64) and math.isfinite(magnitude):
        return magnitude
    return np.where(np.isfinite(magnitude), magnitude, np.nan)[()]


def holds(operator: str, left: Magnitude, right: Magnitude) -> Magnitude:
    with np.errstate(all="ignore"):
        excess = _difference(left, right)
    return {"<": excess < 0, "<=": excess <= 0, ">": excess > 0, ">=": excess >= 0}[operator]


def common_dimension(action: str, *amounts: Amount) -> Dimension:
    """The one dimension of things that are added or compared. A bare 0 fits any."""
    kinds = [a.dimension for a in amounts if a.dimension is not _ANY] or [NUMBER]
    for kind in kinds:
        if kind != kinds[0]:
            raise FormulaError(f"cannot {action} {describe(kinds[0])} and {describe(kind)}. Check the units")
    return kinds[0]


_ANY: Dimension = tuple(0.0 for _ in NUMBER)  # equal to NUMBER, but known by identity


def _evaluate(node: Node, values: Mapping[str, Amount]) -> Amount:
    match node:
        case Binary():  # the commonest come first, and are not unpacked, which is slow
            return _arithmetic(node.operator, _evaluate(node.left, values), _evaluate(node.right, values))
        case Number():
            return _constant(node.text, node.unit)
        case Name():
            return values[node.name] if node.name in values else Amount(np.float64(CONSTANTS[node.name]), NUMBER)
        case Negate(operand):
            amount = _evaluate(operand, values)
            return Amount(0.0 - amount.magnitude, amount.dimension)
        case Call(function, arguments):
            return _call(function, [_evaluate(argument, values) for argument in arguments])
        case Compare(operator, left, right):
            a, b = _evaluate(left, values), _evaluate(right, values)
            common_dimension("compare", a, b)
            unknown = np.isnan(a.magnitude) | np.isnan(b.magnitude)
            return Amount(np.where(unknown, np.nan, holds(operator, a.magnitude, b.magnitude)), NUMBER)
        case Choice(condition, then, otherwise):
            test, a, b = _evaluate(condition, values).magnitude, _evaluate(then, values), _evaluate(otherwise, values)
            chosen = np.where(np.isnan(test), np.nan, np.where(test == 1, a.magnitude, b.magnitude))
            return Amount(chosen, common_dimension("choose between", a, b))


@lru_cache(maxsize=4096)
def _constant(text: str, unit_text: str) -> Amount:
    unit = parse_unit(unit_text)
    magnitude = np.float64(text) * unit.factor
    return Amount(magnitude, _ANY if magnitude == 0 and not unit_text else unit.dimension)


def _arithmetic(operator: str, a: Amount, b: Amount) -> Amount:
    if operator in "+-":
        dimension = common_dimension("add" if operator == "+" else "subtract", a, b)
        return Amount(_difference(a.magnitude, b.magnitude if operator == "-" else -b.magnitude), dimension)
    if operator == "^":
        if b.dimension != NUMBER or (a.dimension != NUMBER and np.ndim(b.magnitude)):
            raise FormulaError("an exponent must be a plain number")
        unknown = np.isnan(a.magnitude) | np.isnan(b.magnitude)  # IEEE makes NaN^0 and 1^NaN equal 1
        return Amount(np.where(unknown, np.nan, a.magnitude**b.magnitude), _raised(a.dimension, b.magnitude))
    dimension = _product(a.dimension, b.dimension, 1 if operator == "*" else -1)
    return Amount(a.magnitude * b.magnitude if operator == "*" else a.magnitude / b.magnitude, dimension)


@cache
def _product(a: Dimension, b: Dimension, sign: int) -> Dimension:
    return tuple(round(m + sign * n, 9) for m, n in zip(a, b, strict=True))


def _call(function: str, arguments: list[Amount]) -> Amount:
    dimension = common_dimension("compare", *arguments)
    if function == "sqrt":
        dimension = _raised(dimension, 0.5)
    elif function not in ("abs", "min", "max") and dimension != NUMBER:
        raise FormulaError(f"{function} needs a plain number, not {describe(dimension)}. Divide by a unit first")
    return Amount(FUNCTIONS[function](*(argument.magnitude for argument in arguments)), dimension)


def _raised(dimension: Dimension, exponent: Magnitude) -> Dimension:
    return tuple(round(n * float(exponent), 9) if n else 0 for n in dimension)


def _difference(a: Magnitude, b: Magnitude) -> Magnitude:
    difference = a - b
    if isinstance(difference, float):  # numpy is slow on a single number
        return np.float64(0) if abs(difference) < ROUND_OFF * abs(a) else difference
    return np.where(np.abs(difference) < ROUND_OFF * np.abs(a), 0.0, difference)
