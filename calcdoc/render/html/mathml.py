"""Mathematics as MathML. A browser cannot break a `<math>`, so a statement is a run of short ones."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape

from calcdoc.render.blocks import Statement
from calcdoc.render.dialect import Dialect
from calcdoc.render.mathematics import Piece, Printer
from calcdoc.trace.expression import Name, Node, Number

_ROOM = 30.0  # ems beside a label, on the screen or in print
_PRIME = "<mo>′</mo>"
_OPERATORS = {"=": "=", "<": "&lt;", ">": "&gt;", "<=": "≤", ">=": "≥", "+": "+", "-": "−", "*": "×", "^": "^"}
_FENCES = {"brackets": ("(", ")"), "abs": ("|", "|"), "floor": ("⌊", "⌋"), "ceil": ("⌈", "⌉")}

MATHML = Dialect(
    escape=escape,
    styles={"plain": "%s", "strong": "<b>%s</b>", "key": "<code>%s</code>", "alarm": '<b class="alarm">%s</b>'},
    inline="<math>%s</math>",
    sheet='<a href="%s">%s</a>',
    was='<span class="was">was %s</span>',
    letter=lambda letter: f'<mi mathvariant="normal">{letter}</mi>' if "Α" <= letter <= "Ω" else f"<mi>{letter}</mi>",
    number="<mn>%s</mn>",
    upright="<mtext>%s</mtext>",
    unit='<mtext class="u">%s</mtext>',
    function="<mi>%s</mi>",
    subscript="<msub>%s<mrow>%s</mrow></msub>",
    power="<msup><mrow>%s</mrow><mrow>%s</mrow></msup>",
    fraction="<mfrac><mrow>%s</mrow><mrow>%s</mrow></mfrac>",
    governing='<mrow class="governs">%s</mrow>',
    phantom="<mphantom>%s</mphantom>",
    fences={name: f"<mrow><mo>{left}</mo>%s<mo>{right}</mo></mrow>" for name, (left, right) in _FENCES.items()}
    | {"sqrt": "<msqrt>%s</msqrt>"},
    signs={name: f'<mo form="infix">{sign}</mo>' for name, sign in _OPERATORS.items()}
    | {sign: f'<mo stretchy="false">{sign}</mo>' for sign in "()"}
    | {
        "/": '<mo lspace=".17em" rspace=".17em">/</mo>',
        "negative": '<mo form="prefix">−</mo>',
        ",": "<mtext>,</mtext>",
        "next": '<mo rspace=".45em">,</mo>',
        "infinity": "<mn>∞</mn>",
        "prime": _PRIME,
        "thin": '<mspace width=".17em"/>',
    },
)


@lru_cache(maxsize=16_384)  # each working has a printer of its own
def _plain_leaf(node: Name | Number) -> Piece:
    return Printer(MATHML).whole(node)


class MathPrinter(Printer):
    def __init__(self, symbols: Mapping[str, int] | None = None) -> None:
        """`symbols` has the place of each name in the page's table of terms."""
        super().__init__(MATHML)
        self._symbols = symbols or {}

    def inline(self, node: Node) -> str:
        return MATHML.inline % self.whole(node).markup

    def statement(self, statement: Statement) -> str:
        clauses = []
        for clause in statement:
            first, *rest = self.pieces(clause.node, _ROOM)
            pieces = (self.sign("=") + first if clause.lead == "=" else first, *rest)
            lead = "" if clause.lead in ("", "=") else f'<span class="lead">{escape(clause.lead)}</span> '
            clauses.append(f"<span>{lead}{''.join(MATHML.inline % piece.markup for piece in pieces)}</span>")
        return "".join(clauses)

    def _leaf(self, node: Name | Number) -> Piece:
        piece = _plain_leaf(node)
        if isinstance(node, Number):
            return piece
        name, markup = node.name, piece.markup
        if _PRIME in markup:  # it belongs over the subscript
            markup = markup.replace(_PRIME, "").replace("</msub>", f"{_PRIME}</msub>").replace("msub>", "msubsup>")
        if name in self._symbols:
            markup = f'<mrow tabindex="0" data-term="{self._symbols[name]}">{markup}</mrow>'
        return Piece(markup, piece.width, piece.open_left, piece.open_right)
