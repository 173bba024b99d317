"""Widths of text, in ems. Both engines set Computer Modern, so lines can be broken once for the two of them."""

import re
import unicodedata
from functools import lru_cache

from calcdoc.render.blocks import Style

BREAK = "\u200b"  # where a word that is too long for its column may be broken

_GROUPS = {
    0.28: "il.,:;!'[]|’‘′",
    0.34: " fj-",
    0.40: "rstI()°⁰¹²³⁴⁵⁶⁷⁸⁹",
    0.45: "cez†",
    0.50: '0123456789ago$*/\\{}`"–“”',
    0.56: "bdhknpquvxyJS?^~",
    0.69: "EFLPZαβγδεζηθικλμνξπρστυφϕχψω",
    0.79: "ABCDGHKNOQRTUVXYw&@_+=<>−×±≤≥ΓΔΘΛΞΠΣΦΨΩ",
    0.92: "Mm%#",
}
_WIDTHS = {character: width for width, group in _GROUPS.items() for character in group}
_TIED = re.compile(r"(?<!\S)(?:\S+ = )?[-−]?[\d.]+ [a-z]\S*|\([^()]*\)")
_WIDEST = 1.05
_SLACK = 1.03  # the 9 point design is this much wider
_BOLD, _TYPEWRITER, _ALARM_BORDER = 1.17, 0.55, 0.7


@lru_cache(maxsize=8192)
def width(text: str, style: Style = "plain") -> float:
    if style == "key":
        return sum(_TYPEWRITER if character.isascii() else _WIDEST for character in text)
    letters = (character for character in unicodedata.normalize("NFD", text) if not unicodedata.combining(character))
    plain = _SLACK * sum(_WIDTHS.get(character, _WIDEST) for character in letters)
    return plain if style == "plain" else plain * _BOLD + _ALARM_BORDER * (style == "alarm")


@lru_cache(maxsize=8192)
def tidy(text: str) -> str:
    """Composed accents, single spaces, and nothing that does not print."""
    text = re.sub(r"\s+", " ", unicodedata.normalize("NFC", text))
    return "".join(character for character in text if unicodedata.category(character) not in ("Cc", "Cf", "Cs"))


def breakable(text: str, room: float, style: Style = "plain") -> str:
    """The text with breaks allowed in words that are too long, and barred within `x = 14 ft` and short brackets."""

    def tied(match: re.Match[str]) -> str:
        return match[0].replace(" ", "\u00a0") if width(match[0], style) <= room else match[0]

    text = " ".join(BREAK.join(_fragments(word, room, style)) for word in text.split(" "))
    return _TIED.sub(tied, text)


def wrap(text: str, room: float, style: Style = "plain") -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and width(f"{lines[-1]} {word}", style) <= room:
            lines[-1] += f" {word}"
        else:
            lines += _fragments(word, room, style)
    return lines


def _fragments(word: str, room: float, style: Style) -> list[str]:
    """A word in parts that each fit, broken after punctuation where that is enough."""
    if width(word, style) <= room:
        return [word]
    fragments = [""]
    for part in re.split(r"(?<=[._/\\-])(?!\d)", word):
        for unit in [part] if width(part, style) <= room else part:
            if fragments[-1] and width(fragments[-1] + unit, style) > room:
                fragments.append("")
            fragments[-1] += unit
    return fragments
