"""One walk over the expression tree prints it in any dialect, and knows how wide it comes out."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from calcdoc.render.dialect import Dialect
from calcdoc.render.metrics import tidy, width
from calcdoc.render.notation import is_letter, read_symbol, unit_text
from calcdoc.trace.expression import Binary, Call, Compare, Name, Negate, Node, Number, children, needs_brackets

# In ems, with the space on each side.
_SIGNS = dict.fromkeys(("=", "<", "<=", ">", ">="), 1.38) | dict.fromkeys(("+", "-", "*", "^"), 1.27)
_SIGNS |= {"/": 0.9, ",": 0.46, "(": 0.48, ")": 0.48, "negative": 0.8, "infinity": 1.05, "thin": 0.17, "quad": 1.0}
_SIGNS["next"] = 0.75  # the comma between arguments is spaced, or 35, 500 would read as one number
_FENCES = {"brackets": 1.2, "sqrt": 1.05, "abs": 0.8, "floor": 1.2, "ceil": 1.2}
_SCRIPT, _ITALIC = 0.8, 1.12


@dataclass(slots=True)
class Piece:
    """Mathematics that is not broken across lines."""

    markup: str = ""
    width: float = 0.0
    # Whether a product needs no × on that side, as in 0.85 f b. A number or a word would run into its neighbor.
    open_left: bool = False
    open_right: bool = False

    def __add__(self, other: "Piece") -> "Piece":
        first = self if self.markup else other
        return Piece(
            f"{self.markup} {other.markup}".strip(), self.width + other.width, first.open_left, other.open_right
        )


def joined(pieces: Iterable[Piece]) -> Piece:
    return sum(pieces, Piece())


class Printer:
    def __init__(self, dialect: Dialect) -> None:
        self.dialect = dialect
        self._leaves: dict[Name | Number, Piece] = {}
        # By identity, since a tree is slow to hash. Each node is kept, so that its id is not used again.
        self._known: dict[bool, dict[int, Piece]] = {True: {}, False: {}}
        self._kept: list[Node] = []
        self._units: dict[str, Piece] = {}

    def sign(self, name: str) -> Piece:
        return Piece(self.dialect.signs[name], _SIGNS[name])

    def words(self, text: str, pattern: str = "") -> Piece:
        return Piece((pattern or self.dialect.upright) % self.dialect.escape(tidy(text)), width(text))

    def whole(self, node: Node, stacked: bool = True) -> Piece:
        """Within a fraction or an exponent, a division is not stacked but written with a slash."""
        piece = self._known[stacked].get(id(node))
        if piece is None:
            piece = self._known[stacked][id(node)] = self._whole(node, stacked)
            self._kept.append(node)
        return piece

    def _whole(self, node: Node, stacked: bool) -> Piece:
        if isinstance(node, Binary):
            return self._operation(node.operator, node.left, node.right, stacked)
        match node:
            case Name() | Number():
                return self._leaves.get(node) or self._leaves.setdefault(node, self._leaf(node))
            case Negate(operand):
                return self.sign("negative") + self._operand(operand, "-", True, stacked)
            case Call(function, (argument,)) if function in _FENCES:
                return self._fenced(function, self.whole(argument, stacked))
            case Call(function, arguments, governing):
                parts = [self._marked(self.whole(part, stacked), i == governing) for i, part in enumerate(arguments)]
                listed = joined(part + self.sign("next") for part in parts[:-1]) + parts[-1]
                return replace(self._function(function) + self._fenced("brackets", listed), open_right=False)
            case Compare(operator, left, right):
                return self.whole(left, stacked) + self.sign(operator) + self.whole(right, stacked)
        raise AssertionError("a choice is printed as the branch that it took")

    def pieces(self, node: Node, room: float) -> list[Piece]:
        """Parts that each fit the room. What is too wide to stack or to fence is written along the line instead."""
        whole = self.whole(node)
        if whole.width <= room or isinstance(node, Name | Number):
            return [whole]
        match node:
            case Negate(operand):
                return self._after("negative", operand, needs_brackets(operand, "-", True), room)
            case Binary("^", left, right) if (exponent := self.whole(right, False)).width < room / 3:
                *base, last = self._bracketed(left, True, room - exponent.width)
                return [*base, self._raised(last, exponent)]
            case Binary(operator, left, right):
                first = self._bracketed(left, needs_brackets(left, operator), room)
                return first + self._after(operator, right, needs_brackets(right, operator, True), room)
            case Compare(operator, left, right):
                return self.pieces(left, room) + self._after(operator, right, False, room)
            case Call("sqrt", (argument,)):
                return self.pieces(Binary("^", argument, Number("0.5")), room)
            case Call(function, arguments, governing):
                opening, pieces = self._function(function) + self.sign("("), []
                for i, argument in enumerate(arguments):
                    parts = self.pieces(argument, room - opening.width - _SIGNS[")"])
                    pieces += [self._marked(part, i == governing) for part in parts]
                    pieces[-1] += self.sign("next" if i < len(arguments) - 1 else ")")
                return [opening + pieces[0], *pieces[1:]]
        raise AssertionError("a choice is printed as the branch that it took")

    def _operation(self, operator: str, left: Node, right: Node, stacked: bool) -> Piece:
        if operator == "/" and stacked:
            above, below = self.whole(left, False), self.whole(right, False)
            return Piece(self.dialect.fraction % (above.markup, below.markup), max(above.width, below.width) + 0.3)
        if operator == "^":
            return self._raised(self._operand(left, "^", False, stacked), self.whole(right, False))
        a, b = self._operand(left, operator, False, stacked), self._operand(right, operator, True, stacked)
        if operator == "/":  # a/b c could be read either way
            return self._between(a, "/", b, False)
        implied = operator == "*" and a.open_right and b.open_left and _is_symbolic(right)
        return self._between(a, "thin" if implied else operator, b, True)

    def _between(self, a: Piece, sign: str, b: Piece, is_open: bool) -> Piece:
        markup, room = f"{a.markup} {self.dialect.signs[sign]} {b.markup}", a.width + _SIGNS[sign] + b.width
        return Piece(markup, room, is_open and a.open_left, is_open and b.open_right)

    def _leaf(self, node: Name | Number) -> Piece:
        if isinstance(node, Name):
            return self._symbol(node.name)
        number, unit = self._number(node.text), node.unit
        if unit and unit not in self._units:
            self._units[unit] = self.words(unit_text(unit), self.dialect.unit) + Piece("", 0.2)
        return number + self._units[unit] if unit else number

    def _after(self, sign: str, node: Node, bracketed: bool, room: float) -> list[Piece]:
        first, *rest = self._bracketed(node, bracketed, room - _SIGNS[sign])
        return [self.sign(sign) + first, *rest]

    def _bracketed(self, node: Node, bracketed: bool, room: float) -> list[Piece]:
        if not bracketed:
            return self.pieces(node, room)
        pieces = self.pieces(node, room - _FENCES["brackets"])
        if len(pieces) == 1:
            return [self._fenced("brackets", pieces[0])]
        return [self.sign("(") + pieces[0], *pieces[1:-1], pieces[-1] + self.sign(")")]

    def _operand(self, node: Node, operator: str, right: bool, stacked: bool) -> Piece:
        piece = self.whole(node, stacked)
        return self._fenced("brackets", piece) if needs_brackets(node, operator, right) else piece

    def _fenced(self, fence: str, inner: Piece) -> Piece:
        return Piece(self.dialect.fences[fence] % inner.markup, inner.width + _FENCES[fence], True, True)

    def _raised(self, base: Piece, exponent: Piece) -> Piece:
        markup = self.dialect.power % (base.markup, exponent.markup)
        return replace(base, markup=markup, width=base.width + _SCRIPT * exponent.width + 0.06)

    def _marked(self, piece: Piece, governs: bool) -> Piece:
        return replace(piece, markup=self.dialect.governing % piece.markup) if governs else piece

    def _function(self, name: str) -> Piece:
        return Piece(self.dialect.function % name, width(name) + _SIGNS["thin"], open_left=True)

    def _number(self, text: str) -> Piece:
        if text.startswith("-"):
            return self.sign("negative") + self._number(text[1:])
        if text in ("nan", "inf", "?"):
            return self.sign("infinity") if text == "inf" else self.words(text.replace("nan", "undefined"))
        mantissa, _, exponent = text.partition("e")
        digits = Piece(self.dialect.number % mantissa, width(mantissa), open_right=True)
        if not exponent:
            return digits
        return digits + self.sign("*") + self._raised(self._number("10"), self._number(str(int(exponent))))

    def _symbol(self, name: str) -> Piece:
        symbol = read_symbol(name)
        base, *subscripts = (self._part(part) for part in (symbol.base, *symbol.subscripts))
        if not subscripts:
            return base
        below = joined(part + self.sign(",") for part in subscripts[:-1]) + subscripts[-1]
        markup = self.dialect.subscript % (base.markup + self.dialect.signs["prime"] * symbol.primed, below.markup)
        return replace(base, markup=markup, width=base.width + _SCRIPT * below.width + 0.06)

    def _part(self, part: str) -> Piece:
        if is_letter(part):
            return Piece(self.dialect.letter(part), width(part) * _ITALIC + 0.08, True, True)
        return self.words(part)


def _is_symbolic(node: Node) -> bool:
    """π stays a symbol where all else is numbers."""
    return node.name != "pi" if isinstance(node, Name) else any(map(_is_symbolic, children(node)))
