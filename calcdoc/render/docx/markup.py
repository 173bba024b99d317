"""Word's markup for text and mathematics (OMML), and for the paragraphs and tables that hold them."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from typing import Any
from xml.sax.saxutils import escape as escape_xml

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from calcdoc.render.blocks import Math, Span, Working
from calcdoc.render.dialect import Dialect
from calcdoc.render.mathematics import Piece
from calcdoc.render.metrics import BREAK
from calcdoc.render.notation import is_letter, read_symbol, unit_text
from calcdoc.render.paper import Paper
from calcdoc.render.sheet import SHEET
from calcdoc.trace.expression import Name, Number

_LARGEST_EQUATION = 12  # points; LibreOffice sets every equation so, and cuts off what overruns its cell
FRAME = ("top", "left", "bottom", "right", "insideH", "insideV")
TAB = "<w:r><w:tab/></w:r>"
_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def escape(text: str) -> str:
    return escape_xml(re.sub(f"[{BREAK}\ufffe\uffff]", "", text))  # Word breaks a long word by itself


def field(instruction: str, shown: str = "–") -> str:
    """A value that Word works out, such as a page number."""
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end"))
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return begin + code + separate + _run(shown) + end


def _run(text: str, style: str = "") -> str:
    properties = f'<w:rPr><w:rStyle w:val="{style}"/></w:rPr>' if style else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>'


def _symbol(text: str) -> str:
    return f"<m:r>{_MATH_FONT}<m:t>{text}</m:t></m:r>"


def _word(text: str) -> str:
    return f'<m:r><m:rPr><m:nor/></m:rPr>{_MATH_FONT}<m:t xml:space="preserve">{text}</m:t></m:r>'


def _fence(left: str, right: str) -> str:
    return f'<m:d><m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr><m:e>%s</m:e></m:d>'


_OPERATORS = {"=": "=", "<": "&lt;", ">": "&gt;", "<=": "≤", ">=": "≥", "+": "+", "-": "−", "*": "×"}
_MARKS = {"/": "/", "^": "^", ",": ",", "next": ", ", "(": "(", ")": ")", "negative": "−", "prime": "′"}

WORD = Dialect(
    escape=escape,
    styles={
        "plain": _run("%s"),
        "strong": _run("%s", "Strong"),
        "key": _run("%s", "Key"),
        "alarm": _run("%s", "Alarm"),
    },
    inline="%.0s<m:oMath>%s</m:oMath>",
    sheet=field(r"PAGEREF %s \h"),
    letter=_symbol,
    upright=_word("%s"),
    unit=_word("\u2009%s"),
    function=_word("%s"),
    subscript="<m:sSub><m:e>%s</m:e><m:sub>%s</m:sub></m:sSub>",
    power="<m:sSup><m:e>%s</m:e><m:sup>%s</m:sup></m:sSup>",
    fraction="<m:f><m:num>%s</m:num><m:den>%s</m:den></m:f>",
    governing='<m:bar><m:barPr><m:pos m:val="bot"/></m:barPr><m:e>%s</m:e></m:bar>',
    phantom="%.0s" + _word("\u2003"),  # LibreOffice would show a true phantom
    fences={
        "brackets": _fence("(", ")"),
        "sqrt": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>%s</m:e></m:rad>',
        "abs": _fence("|", "|"),
        # LibreOffice garbles the brackets of these two.
        "floor": _word("floor") + _fence("(", ")"),
        "ceil": _word("ceil") + _fence("(", ")"),
    },
    signs={name: _symbol(sign) for name, sign in (_OPERATORS | {"infinity": "∞"}).items()}
    | {name: _word(mark) for name, mark in (_MARKS | {"thin": "\u2009", "quad": "\u2003"}).items()},
)


class WordPaper(Paper):
    def __init__(self) -> None:
        super().__init__(WORD)

    def anchor(self, anchor: str) -> str:
        """The name of a bookmark has at most 40 letters and digits."""
        return anchor and "at" + hashlib.sha256(anchor.encode()).hexdigest()[:20]

    def _rows(self, working: Working, room: float) -> tuple[list[Piece], bool]:
        return super()._rows(working, room * SHEET.size / _LARGEST_EQUATION)

    def _span(self, span: Span, size: float, room: float) -> str:
        """A lone symbol or number is ordinary text, in the size of the text round it."""
        match span:
            case Math(Number(digits, unit)) if re.fullmatch(r"-?[\d.]+", digits):
                return _run(escape(f"{digits.replace('-', '−')} {unit_text(unit)}".strip()))
            case Math(Name(name)):
                symbol = read_symbol(name)
                base = _run(escape(symbol.base) + "′" * symbol.primed, "Emphasis" if is_letter(symbol.base) else "")
                return base + _run(escape(",".join(symbol.subscripts)), "Subscript") * bool(symbol.subscripts)
        return super()._span(span, size, room)


def equation(row: str) -> str:
    return f"<m:oMath>{row}</m:oMath>"


def elements(markup: str) -> list[Any]:
    # The printer leaves digits bare, and Word wants each in a run.
    finished = re.sub(
        r"<(\w:(?:t|instrText))\b.*?</\1>|<[^>]*>|([\d.]+)", lambda m: _symbol(m[2]) if m[2] else m[0], markup
    )
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{finished}</w:body>"))


def twips(points: float) -> int:
    return round(points * 20)


def paragraph(content: str, style: str, *, keep: bool = False, right: bool = False) -> str:
    """`keep` holds it on the sheet of what follows."""
    properties = f'<w:pStyle w:val="{style}"/>' + "<w:keepNext/>" * keep + '<w:jc w:val="right"/>' * right
    if content.startswith("<m:oMath>") and content.endswith("</m:oMath>"):
        content += _run("\u200a")  # an equation that is alone in its paragraph would be centered
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def cell(paragraphs: str, span: int = 1, shaded: bool = False, low: bool = False) -> str:
    properties = f'<w:gridSpan w:val="{span}"/>' * (span > 1)
    properties += '<w:shd w:val="clear" w:color="auto" w:fill="EBEBEB"/>' * shaded + '<w:vAlign w:val="bottom"/>' * low
    return f"<w:tc><w:tcPr>{properties}</w:tcPr>{paragraphs}</w:tc>"


def row(cells: Iterable[str], repeats: bool = False, height: float = 0) -> str:
    properties = "<w:cantSplit/>" + f'<w:trHeight w:val="{twips(height)}"/>' * bool(height) + "<w:tblHeader/>" * repeats
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(cells)}</w:tr>"


def table(rows: Iterable[str], widths: Sequence[float], rules: Sequence[str], padding: float) -> str:
    """`rules` are those of `FRAME` that are drawn, in its order."""
    heavy, light = 'w:sz="6" w:color="000000"', 'w:sz="2" w:color="999999"'
    borders = "".join(f'<w:{side} w:val="single" {light if "inside" in side else heavy}/>' for side in rules)
    room = {"top": 1, "left": padding, "bottom": 1, "right": padding}
    margins = "".join(f'<w:{side} w:w="{twips(points)}" w:type="dxa"/>' for side, points in room.items())
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{''.join(rows)}</w:tbl>"
    )
