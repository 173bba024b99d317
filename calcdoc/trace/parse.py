"""Formula text to a tree. Python's `ast` gives the grammar, a whitelist gives the meaning, and nothing is run."""

import ast
import math
import re
from functools import lru_cache
from typing import NamedTuple

from calcdoc.trace.evaluate import FUNCTIONS
from calcdoc.trace.expression import Binary, Call, Choice, Compare, FormulaError, Name, Negate, Node, Number, names
from calcdoc.units import format_number, is_unit_name, parse_quantity, parse_unit
from calcdoc.units.unit import with_carets

MAX_TOKENS, MAX_DEPTH = 400, 100  # keep recursion shallow, here and in every printer

_SIGNS = {"×": "*", "·": "*", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "**": "^", "⋅": "*", "÷": "/"}
_SIGNS |= {"′": "'", "’": "'", "″": '"', "”": '"', "°F": "degF", "°C": "degC", "°": "deg", "%": "percent"}
_DECIMAL = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_TOKEN = re.compile(
    r"\s*(?:(?P<marked>(?:[\d.]+'(?:[- ]?[\d.]+(?:[- ]\d+/\d+)?\")?|(?:\d+[- ])?\d+/\d+\"|[\d.]+\"))"
    rf"|(?P<number>{_DECIMAL})|(?P<name>[A-Za-z]\w*)|(?P<sign><=|>=|[-+*/^(),<>]))",
    re.ASCII,
)
_UNIT_WORD = re.compile(r"(\s*per\s+|\s*|[-*/])([A-Za-z]\w*)(\^\d(?![\d.]))?", re.ASCII)
# What a quantity reads as 4.5 ft must not become 3.5 ft here. Only `4 ft - 6 in`, spelled and spaced, is a difference.
_FEET_LESS_INCHES = re.compile(
    r"[\d.]+ ?(?:'|(?:ft|feet|foot)(?! - [\d.]+ ?in)) ?- ?[\d.][-\d. /]*(?:\"|in(?:ch|ches)?\b)", re.I
)
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}


class Formula(NamedTuple):
    tree: Node
    names: list[str]
    unit_words: frozenset[str]  # words read as units, which must not also be symbols


def check_symbol(name: str) -> str:
    if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or name in ("if", "else"):
        raise FormulaError(f"'{name}' cannot be a symbol. Use letters, digits and _, as in f_c or phi")
    return name


@lru_cache(maxsize=4096)
def split_definition(text: str) -> tuple[str, str]:
    """`M = P*L` gives the symbol and the formula."""
    match = re.fullmatch(r"\s*([A-Za-z]\w*)\s*=(?!=)(.+)", text, re.ASCII | re.DOTALL)
    if not match:
        raise FormulaError(f"'{text}' is not a definition. Write a symbol, = and a formula, such as M = P*L")
    return check_symbol(match[1]), match[2].strip()


@lru_cache(maxsize=32_768)  # more than a calc may have steps
def parse_formula(text: str) -> Formula:
    source, leaves, unit_words = _tokens(text)
    try:
        tree = ast.parse(source, mode="eval").body
    except SyntaxError:
        raise FormulaError(f"cannot read '{text}'. Check its brackets, and write every product with *") from None
    if len(source.split()) > MAX_DEPTH and _depth(tree) > MAX_DEPTH:
        raise FormulaError(f"the formula is more than {MAX_DEPTH} operations deep. Split it into several steps")
    node = _comparison(tree, leaves) if isinstance(tree, ast.Compare) else _node(tree, leaves)
    return Formula(node, names(node), frozenset(unit_words))


def _depth(tree: ast.expr) -> int:
    level, depth = [tree], 1
    while level := [child for part in level for child in ast.iter_child_nodes(part) if isinstance(child, ast.expr)]:
        depth += 1
    return depth


def _tokens(formula: str) -> tuple[str, dict[str, Name | Number], set[str]]:
    """Swap each name and constant for a placeholder: `14 in` and `lambda` are not Python, and 1.50 must stay 1.50."""
    text = with_carets(" ".join(formula.split()))
    for sign, plain in _SIGNS.items():
        text = text.replace(sign, plain)
    if match := re.search(r"\d+,\d{3}(?!\d)", text):
        raise FormulaError(f"the comma in '{match[0]}' is ambiguous. Leave it out, or put a space after it")
    tokens: list[str] = []
    leaves: dict[str, Name | Number] = {}
    unit_words: set[str] = set()
    at = 0
    while at < len(text):
        match = _TOKEN.match(text, at)
        if not match:
            raise FormulaError(f"'{text[at:].lstrip()[0]}' has no meaning in the formula '{formula}'")
        at = match.end()
        if match["sign"] or match["name"] in ("if", "else"):
            tokens.append(match[0].strip().replace("^", "**"))
            continue
        leaf, at = (Name(match["name"]), at) if match["name"] else _constant(match, unit_words)
        tokens.append(f"_{len(leaves)}")
        leaves[tokens[-1]] = leaf
    if len(tokens) > MAX_TOKENS:
        raise FormulaError(f"the formula has more than {MAX_TOKENS} parts. Split it into several steps")
    return " ".join(tokens), leaves, unit_words


def _constant(match: re.Match[str], unit_words: set[str]) -> tuple[Number, int]:
    """A number with its unit, and where it ends. What an engineer and a parser might read differently is refused."""
    text, start, end = match.string, match.end() - len(match[0].lstrip()), match.end()
    if match["marked"]:
        number = Number(format_number(parse_quantity(match["marked"]).to("in"), 12), "in")
    else:
        unit, end = _unit_after(text, end, unit_words)
        number = Number(match["number"].lower(), unit)
    typed = text[start:end]
    if not math.isfinite(float(number.text)):
        raise FormulaError(f"'{typed}' is too large a number")
    if not number.unit:
        return number, end
    if (less := _FEET_LESS_INCHES.match(text, start)) and less.end() > end:
        raise FormulaError(f"'{less[0]}' could be feet and inches or a difference. Write 4'-6\" or 4 ft - 6 in")
    if text[end:].lstrip().startswith("^"):
        raise FormulaError(f"the power after '{typed}' is ambiguous. Write it like 2 in^2 or (2 in)^2")
    if re.match(r"\d+(?![\d.])", typed) and (top := re.search(r"(?<![\w.^])\d+/$", text[:start])):
        raise FormulaError(
            f"'{top[0]}{typed}' could be a fraction or a division. Write a decimal, or {top[0]}({typed})"
        )
    return number, end


def _unit_after(text: str, at: int, words: set[str]) -> tuple[str, int]:
    """The unit that follows a number: unit names joined without spaces, as in `0.79 in^2/ft`."""
    start = at
    while (match := _UNIT_WORD.match(text, at)) and is_unit_name(match[2]):
        joined = match[1] in ("-", "*", "/")
        if "per" not in match[1] and joined == (at == start) and match[0] not in ("/degF", "/degC"):
            break
        words.add(match[2])
        at = match.end()
    return parse_unit(text[start:at]).text, at


def _node(tree: ast.expr, leaves: dict[str, Name | Number]) -> Node:
    match tree:
        case ast.Name(key):
            return leaves[key]
        case ast.UnaryOp(ast.USub(), operand):
            return Negate(_node(operand, leaves))
        case ast.UnaryOp(ast.UAdd(), operand):
            return _node(operand, leaves)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return Binary(_OPERATORS[type(operator)], _node(left, leaves), _node(right, leaves))
        case ast.IfExp(ast.Compare() as test, then, otherwise):
            return Choice(_comparison(test, leaves), _node(then, leaves), _node(otherwise, leaves))
        case ast.Call(ast.Name(key), arguments, []):
            return _call(leaves[key], tuple(_node(argument, leaves) for argument in arguments))
    raise FormulaError("a formula may hold numbers, symbols, + - * / ^, functions and `a if x < y else b`")


def _call(callee: Name | Number, arguments: tuple[Node, ...]) -> Call:
    name = callee.name if isinstance(callee, Name) else callee.text
    if name not in FUNCTIONS:
        raise FormulaError(f"'{name}' is not a function. Write {name}*(...), or use one of {', '.join(FUNCTIONS)}")
    if name in ("min", "max") and len(arguments) < 2:
        raise FormulaError(f"{name} takes two or more values")
    if name not in ("min", "max") and len(arguments) != 1:
        raise FormulaError(f"{name} takes one value")
    return Call(name, arguments)


def _comparison(tree: ast.Compare, leaves: dict[str, Name | Number]) -> Compare:
    if len(tree.ops) != 1:
        raise FormulaError("compare two values at a time")
    return Compare(_COMPARISONS[type(tree.ops[0])], _node(tree.left, leaves), _node(tree.comparators[0], leaves))
