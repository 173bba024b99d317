"""A step worked out for print: symbol = formula = substituted values = result.

Every format prints these trees, so all formats show the same digits. Values get as many digits as it takes for the
printed line to give the printed result on a calculator.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple, TypeVar, cast

from calcdoc.trace.evaluate import Amount, evaluate, holds
from calcdoc.trace.expression import OPPOSITE, Binary, Call, Choice, Compare, Name, Node, Number, names, rebuilt
from calcdoc.trace.model import Check, Scalar, Step, Trace
from calcdoc.trace.parse import parse_formula
from calcdoc.units import DIGITS, format_number, parse_unit
from calcdoc.units.metric import in_si

_ALL_DIGITS = 17
AnyNode = TypeVar("AnyNode", bound=Node)
Terms = dict[str, tuple[float, str]]  # symbol -> value and unit


class Condition(NamedTuple):
    """A true statement, in symbols and in numbers."""

    formula: Compare
    substituted: Compare


class WorkedStep(NamedTuple):
    symbol: str  # empty where the result is a word
    formula: Node | None  # the branch that applies; None for an input, a solver or a constant
    substituted: Node | None  # None where it would only repeat the formula or the result
    result: Number | str
    conditions: tuple[Condition, ...] = ()  # why this branch, or this word
    enters: tuple[tuple[str, str], ...] = ()  # symbol and unit, for an empirical formula
    note: str = ""  # a solver's method and details
    native: Number | None = None  # what an empirical formula gives, where the result is in another unit


class WorkedCheck(NamedTuple):
    """`formula` is the requirement. The numbers are joined by what is true, so a failure shows `>` for `<=`."""

    formula: Compare
    substituted: Compare | None  # only where a side is more than a symbol
    outcome: Compare
    ratio: str
    verdict: str


def work_step(trace: Trace, step: Step, station: int | None = None) -> WorkedStep:
    station = step.station if station is None else station
    value = step.at(station)
    result = value if isinstance(value, str) else Number(format_number(_float(value)), step.unit)
    if step.kind != "formula":
        detail = step.details[station or 0] if step.details else ""
        return WorkedStep(step.symbol, None, None, result, note=" ".join(filter(None, (step.method, detail))))

    terms = _terms(trace, step.terms, station, step.empirical)
    tree = _tree(trace, step.formula)
    conditions: list[Condition] = []
    if isinstance(tree, Compare):
        defined = not math.isnan(_magnitude(tree, terms))
        return WorkedStep("", None, None, result, (_condition(tree, terms),) if defined else ())
    symbols = parse_formula(step.formula).names
    if "else" in step.formula:
        tree = _taken_branch(tree, terms, conditions)
        symbols = names(tree)
    assert isinstance(result, Number)
    enters: tuple[tuple[str, str], ...] = ()
    if step.empirical:
        used = symbols + [name for condition in conditions for name in names(condition.formula)]
        enters = tuple((name, unit) for name, unit in step.empirical.items() if name in used and unit)
    if isinstance(tree, Number) and tree.unit == step.unit:
        return WorkedStep(step.symbol, None, None, _rounded(tree), tuple(conditions), enters)

    scale = 1.0 if step.empirical is not None else parse_unit(step.unit).factor
    native, unit = None, (trace.native or {}).get(step.id, step.unit)
    if unit != step.unit:
        native = Number(format_number(_float(value) / in_si(unit)[1]), unit)
    shown = native or result
    substituted = _with_enough_digits(tree, terms, lambda line: _gives(_magnitude(line) / scale, shown.text))
    tree = substituted if not symbols else tree if trace.native is None else _rounded(tree)
    repeats = substituted in (tree, shown)
    line = None if repeats else substituted
    return WorkedStep(step.symbol, tree, line, result, tuple(conditions), enters, native=native)


def work_check(trace: Trace, check: Check) -> WorkedCheck:
    terms = _terms(trace, check.terms, check.station, None)
    tree = _taken_branch(_tree(trace, check.formula), terms, [])
    assert isinstance(tree, Compare)
    sides = (_float(check.demand), _float(check.resistance))
    left, right = sides if "<" in tree.operator else sides[::-1]
    operator = tree.operator if check.ok else OPPOSITE[tree.operator]
    symbols = Compare(operator, Name("left"), Name("right"))
    outcome = _true_line(symbols, {"left": (left, check.unit), "right": (right, check.unit)})
    plain = all(isinstance(side, Name | Number) for side in (tree.left, tree.right))
    substituted = None if plain else _true_line(replace(tree, operator=operator), terms)
    return WorkedCheck(_rounded(tree), substituted, outcome, format_ratio(check.ratio), check.verdict)


def format_ratio(ratio: float | None, decimals: int = 3) -> str:
    """A ratio never prints as 1 unless it is 1."""
    if ratio is None:
        return "n/a"
    texts = (f"{ratio:.{n}f}" for n in range(decimals, _ALL_DIGITS))
    return next((text for text in texts if float(text) != 1 or ratio == 1), repr(ratio))


class _Converted(Number):
    """A constant of a formula, in SI with all its digits. It is rounded for print as a value is."""


def _tree(trace: Trace, formula: str) -> Node:
    def converted(node: Node) -> Node:
        if isinstance(node, Choice):
            return Choice(cast(Compare, converted(node.condition)), converted(node.then), converted(node.otherwise))
        if not isinstance(node, Number) or "°F" in node.unit:
            return rebuilt(node, converted)
        unit, factor = in_si(node.unit)
        return node if unit == node.unit else _Converted(repr(float(node.text) * factor), unit)

    tree = parse_formula(formula).tree
    return tree if trace.native is None else converted(tree)


def _rounded(node: AnyNode) -> AnyNode:
    if isinstance(node, _Converted):
        return cast(AnyNode, Number(format_number(float(node.text)), node.unit))
    return cast(AnyNode, rebuilt(node, _rounded))


def _float(value: Scalar) -> float:
    return math.nan if value is None else float(value)


def _terms(trace: Trace, ids: dict[str, str], station: int | None, empirical: dict[str, str] | None) -> Terms:
    terms = {}
    for name, id in ids.items():
        source = trace.step(id)
        value = _float(source.at(station))
        if empirical and name in empirical:
            terms[name] = (value * parse_unit(source.unit).factor / parse_unit(empirical[name]).factor, "")
        else:
            terms[name] = (value, source.unit)
    return terms


def _amounts(terms: Terms) -> dict[str, Amount]:
    return {name: evaluate(Number(repr(value), unit), {}) for name, (value, unit) in terms.items()}


def _magnitude(tree: Node, terms: Terms | None = None) -> float:
    return float(evaluate(tree, _amounts(terms) if terms else {}).magnitude)


def _taken_branch(node: Node, terms: Terms, conditions: list[Condition]) -> Node:
    if not isinstance(node, Choice):
        return rebuilt(node, lambda child: _taken_branch(child, terms, conditions))
    test = _taken_branch(node.condition, terms, conditions)
    assert isinstance(test, Compare)
    if math.isnan(_magnitude(test, terms)):
        return Number("nan")  # neither branch applies
    conditions.append(_condition(test, terms))
    taken = node.then if conditions[-1].formula.operator == test.operator else node.otherwise
    return _taken_branch(taken, terms, conditions)


def _condition(test: Compare, terms: Terms) -> Condition:
    if not holds(test.operator, _magnitude(test.left, terms), _magnitude(test.right, terms)):
        test = replace(test, operator=OPPOSITE[test.operator])
    return Condition(_rounded(test), _true_line(test, terms))


def _true_line(test: Compare, terms: Terms) -> Compare:
    line = _with_enough_digits(test, terms, lambda line: _magnitude(line) == 1)
    assert isinstance(line, Compare)
    return line


def _with_enough_digits(tree: Node, terms: Terms, follows: Callable[[Node], bool]) -> Node:
    for digits in range(DIGITS, _ALL_DIGITS + 1):
        if follows(line := _substitute(tree, terms, digits)):
            return line
    return _substitute(tree, terms, DIGITS)


def _substitute(node: Node, terms: Terms, digits: int) -> Node:
    if isinstance(node, Binary):  # most nodes are, so it skips the general walk
        return Binary(node.operator, _substitute(node.left, terms, digits), _substitute(node.right, terms, digits))
    if isinstance(node, Name):
        return _printed(*terms[node.name], digits) if node.name in terms else node
    if isinstance(node, Number):
        return _printed(float(node.text), node.unit, digits) if isinstance(node, _Converted) else node
    if isinstance(node, Call) and node.function in ("min", "max"):
        candidates = [_magnitude(argument, terms) for argument in node.arguments]
        best = min(candidates) if node.function == "min" else max(candidates)
        node = replace(node, governing=candidates.index(best))
    return rebuilt(node, lambda child: _substitute(child, terms, digits))


@lru_cache(maxsize=4096)
def _printed(value: float, unit: str, digits: int) -> Number:
    return Number(format_number(value, digits), unit)


def _gives(value: float, printed: str) -> bool:
    """Whether a calculator's answer is the printed one, give or take one in its fourth figure."""
    result = float(printed)
    if result == 0 or not math.isfinite(result):
        return value == result
    return abs(value - result) <= 10.0 ** (Decimal(printed).adjusted() - DIGITS + 1)
