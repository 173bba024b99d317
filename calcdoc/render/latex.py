"""The book as LaTeX, within texlive-latex-recommended and lmodern."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from pylatex import Command, LongTable, NoEscape, Package, escape_latex

from calcdoc.render.blocks import Book, Heading
from calcdoc.render.dialect import Dialect
from calcdoc.render.metrics import BREAK, tidy
from calcdoc.render.notation import GREEK
from calcdoc.render.paper import Paper, SetTable

_LETTERS = {letter: "\\" + name for name, letter in GREEK.items()} | {"ε": r"\varepsilon"}
_SIGNS = {
    "φ": "varphi", "ϵ": "epsilon", "ς": "varsigma", "ϑ": "vartheta", "Υ": "Upsilon", "∆": "Delta", "∑": "Sigma",
    "≤": "leq", "≥": "geq", "≠": "neq", "≈": "approx", "≡": "equiv", "√": "surd", "∞": "infty", "∂": "partial",
    "⋅": "cdot", "∓": "mp", "→": "rightarrow", "←": "leftarrow", "↑": "uparrow", "↓": "downarrow", "ℓ": "ell",
    "⇒": "Rightarrow", "⊥": "perp", "∥": "parallel", "∠": "angle", "✓": "checkmark", "∅": "varnothing",
}  # fmt: skip
_SPECIAL = (
    {sign: rf"\ensuremath{{{name}}}" for sign, name in _LETTERS.items()}
    | {sign: rf"\ensuremath{{{{\{name}}}}}" for sign, name in _SIGNS.items()}
    | {sign: rf"\textsuperscript{{{plain}}}" for sign, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+−", strict=True)}
    | {sign: rf"\textsubscript{{{digit}}}" for digit, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")}
    | {sign: rf"\textsuperscript{{{2 * i + 1}}}/\textsubscript{{8}}" for i, sign in enumerate("⅛⅜⅝⅞")}
    | {"′": r"\ensuremath{'}", "″": r"\ensuremath{''}", "−": r"\textminus{}", "⁻": r"\textsuperscript{\textminus}"}
    # TeX would curl these, or join them to a neighbor.
    | {"'": r"\textquotesingle{}", '"': r"\textquotedbl{}", "`": r"\textasciigrave{}", BREAK: r"\allowbreak{}"}
    | {sign: sign + "{}" for sign in "<>,‘’–"}
    | {"^": r"\textasciicircum{}"}
)
_NATIVE = set(map(chr, range(0x20, 0x17F))) - set("ĦħĸĿŀŉŦŧ") | set("—“”„†‡•…‰€™")

_PACKAGES = (
    Package("fontenc", "T1"),
    Package("inputenc", "utf8"),
    *map(Package, ("lmodern", "textcomp", "amsmath", "amssymb", "array", "longtable", "graphicx", "fancyhdr")),
    Package("xcolor", "table"),
    Package("geometry"),
    Package("hyperref", ["hidelinks", "unicode", "bookmarks=false"]),
)


def can_set(character: str) -> bool:
    return character in _NATIVE or character in _SPECIAL


def escape(text: str) -> str:
    return "".join(map(_escaped, text))


@cache
def _escaped(c: str) -> str:
    return _SPECIAL.get(c) or (escape_latex(c) if can_set(c) else rf"\absent{{{ord(c):04X}}}")


LATEX = Dialect(
    escape=escape,
    styles={"plain": "%s", "strong": r"\textbf{%s}", "key": r"\texttt{%s}", "alarm": r"\alarm{%s}"},
    inline=r"\fit{%sbp}{$%s$}",
    sheet=r"\pageref{%s}",
    was=r"\was{%s}",
    letter=lambda letter: _LETTERS.get(letter, letter),
    upright=r"\text{%s}",
    unit=r"\unit{%s}",
    function=r"\operatorname{%s}",
    subscript="%s_{%s}",
    power="{%s}^{%s}",
    fraction=r"\frac{%s}{%s}",
    governing=r"\underline{%s}",
    phantom=r"\hphantom{%s}",
    fences={
        "brackets": r"\left( %s \right)",
        "sqrt": r"\sqrt{%s}",
        "abs": r"\left| %s \right|",
        "floor": r"\left\lfloor %s \right\rfloor",
        "ceil": r"\left\lceil %s \right\rceil",
    },
    signs={sign: sign for sign in "=<>+-"}
    | {"<=": r"\leq", ">=": r"\geq", "*": r"\times", "/": r"\divided", "^": r"\raised", "negative": "{-}"}
    | {
        ",": ",",
        "next": r",\;",
        "(": r"\bigl(",
        ")": r"\bigr)",
        "infinity": r"\infty",
        "prime": "'",
        "thin": r"\,",
        "quad": r"\quad{}",
    },
)


def latex_source(book: Book, figures: Mapping[str, str]) -> tuple[str, set[str]]:
    """The source, and every character of text that it was asked to print."""
    characters: set[str] = set()

    def noting(text: str) -> str:
        characters.update(text)
        return escape(text)

    preamble = "\n".join(part.dumps() for part in (Command("documentclass", "article"), *_PACKAGES))
    paper = Paper(replace(LATEX, escape=noting))
    values = {"figures": figures, "preamble": preamble, "longtable": _longtable, "bookmarks": _bookmarks(book)}
    return paper.fill("latex/book.tex", book, **values), characters


def _bookmarks(book: Book) -> list[tuple[str, int, str]]:
    """The anchor of each, the number under it, and its title in the hexadecimal UTF-16 that a PDF takes."""
    marks = []
    for section in book.sections:
        within = [
            each for each in section.blocks if isinstance(each, Heading) and each.kind == "heading" and each.anchor
        ]
        for heading, count in ((section.heading, len(within)), *((each, 0) for each in within)):
            title = tidy(heading.name)[:200]
            marks.append((heading.anchor, count, "FEFF" + title.encode("utf-16-be").hex().upper()))
    return marks


def _longtable(table: SetTable) -> str:
    count = len(table.widths)
    columns = (
        f"{'R' if numeric else 'L'}{{{room}bp}}" for numeric, room in zip(table.numeric, table.widths, strict=True)
    )
    heads = [
        r"\head{%s}{%s}" % (r"\raggedleft" if numeric else r"\raggedright", r"\par ".join(lines))  # noqa: UP031
        for numeric, lines in zip(table.numeric, table.heads, strict=True)
    ]
    body = LongTable("".join(columns), width=count)
    for suffix, end in (("", r"\endfirsthead"), (" (continued)", r"\endhead")):
        if table.caption:
            body.append(NoEscape(rf"\tablecaption{{{count}}}{{{table.width}bp}}{{{table.caption}{suffix}}}"))
        body.append(NoEscape(r"\heavyrule"))
        body.add_row([NoEscape(head) for head in heads])
        body.append(NoEscape(rf"\heavyrule{end}"))
    across = rf"{{{count}}}{{{table.width}bp}}"
    for row in table.rows:
        if row.group:
            body.append(NoEscape(rf"\tablegroup{across}{{{row.group}}}"))
        if row.bar:
            body.append(NoEscape(rf"\rowbar{{{row.bar}bp}}"))
        # The braces keep the \\ before from reading a leading * as its own.
        start = rf"\leavevmode\anchor{{{row.anchor}}}" if row.anchor else "{}"
        body.add_row([NoEscape(start * (i == 0) + cell) for i, cell in enumerate(row.cells)])
        body.append(NoEscape(r"\lastrule" if table.note and row is table.rows[-1] else r"\lightrule"))
    if table.note:
        body.append(NoEscape(rf"\tablenote{across}{{{table.note}}}"))
    return str(body.dumps())
