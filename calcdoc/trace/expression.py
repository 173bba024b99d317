"""The expression tree. One tree is both evaluated and printed, so the page cannot disagree with the number.

Nodes are shared, and never changed. They are not frozen only because that makes them three times as slow to build.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from calcdoc.errors import InputError


class FormulaError(InputError):
    """A formula cannot be read or evaluated."""


@dataclass(slots=True, unsafe_hash=True)
class Number:
    """A constant as it was written, or a value as it is printed. `float(text)` reads it."""

    text: str
    unit: str = ""


@dataclass(slots=True, unsafe_hash=True)
class Name:
    name: str


@dataclass(slots=True, unsafe_hash=True)
class Negate:
    operand: "Node"


@dataclass(slots=True, unsafe_hash=True)
class Binary:
    operator: str  # + - * / ^
    left: "Node"
    right: "Node"


@dataclass(slots=True, unsafe_hash=True)
class Call:
    function: str
    arguments: tuple["Node", ...]
    governing: int | None = None  # the argument of min or max that is marked in print


@dataclass(slots=True, unsafe_hash=True)
class Compare:
    operator: str  # < <= > >=
    left: "Node"
    right: "Node"


@dataclass(slots=True, unsafe_hash=True)
class Choice:
    """`then if condition else otherwise`."""

    condition: Compare
    then: "Node"
    otherwise: "Node"


Node = Number | Name | Negate | Binary | Call | Compare | Choice

CONSTANTS = {"pi": 3.141592653589793}
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_LEVELS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Binary() | Compare():
            return (node.left, node.right)
        case Name() | Number():
            return ()
        case Negate(operand):
            return (operand,)
        case Call(_, arguments):
            return arguments
        case Choice(condition, then, otherwise):
            return (condition, then, otherwise)


def walk(node: Node) -> Iterator[Node]:
    due = [node]
    while due:
        yield (part := due.pop())
        due += children(part)[::-1]


def names(node: Node) -> list[str]:
    """The symbols that a formula reads, in order of first use."""
    return list(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


def rebuilt(node: Node, change: Callable[[Node], Node]) -> Node:
    """The same node with `change` applied to each child."""
    match node:
        case Negate(operand):
            return Negate(change(operand))
        case Binary(operator, left, right) | Compare(operator, left, right):
            return type(node)(operator, change(left), change(right))
        case Call(function, arguments, governing):
            return Call(function, tuple(map(change, arguments)), governing)
    return node


def needs_brackets(child: Node, operator: str, right: bool = False) -> bool:
    """Whether an operand is bracketed when printed on one line. Negation counts as a right operand of `-`.

    A stacked fraction or a raised exponent groups its own operands, so printers do not ask for those.
    """
    if isinstance(child, Name):
        return False
    if (right or operator == "^") and _starts_with_minus(child):
        return True
    if isinstance(child, Number) and (child.unit or "e" in child.text):
        # (24 in)², and 5/(2 in) which is not (5/2) in
        return operator == "^" or (operator == "/" and (right or "/" in child.unit))
    level = _LEVELS[child.operator] if isinstance(child, Binary) else _ATOM
    if level == _LEVELS[operator]:
        return operator == "^" or (right and operator in "-/")
    return level < _LEVELS[operator]


def _starts_with_minus(node: Node) -> bool:
    if isinstance(node, Binary):
        return _starts_with_minus(node.left) and not needs_brackets(node.left, node.operator)
    return isinstance(node, Negate) or (isinstance(node, Number) and node.text.startswith("-"))
