"""Units as engineers write them. pint knows each single name; users' text never reaches its parser."""

import re
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache, cached_property

from calcdoc.errors import InputError
from calcdoc.units.registry import BASES, meanings

Dimension = tuple[float, ...]  # powers of force, length, temperature and time
NUMBER: Dimension = (0, 0, 0, 0)

_SIGNS = {"degF": "°F", "degC": "°C", "percent": "%"}
_MASSES = {"kg", "g", "t", "tonne", "tonnes", "slug", "lbm"}
_WRONG_CASE = {"mN", "mPa", "Mm"}  # letter case is forgiven, except where it is an SI prefix
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FACTOR = re.compile(r"([A-Za-z]+)\.?(?:\^(-?[1-9])|([234]))?")
_KINDS = {
    NUMBER: "a plain number",
    (1, 0, 0, 0): "a force",
    (0, 1, 0, 0): "a length",
    (0, 2, 0, 0): "an area",
    (1, 1, 0, 0): "a moment",
    (1, -1, 0, 0): "a force per length",
    (1, -2, 0, 0): "a stress",
    (1, -3, 0, 0): "a unit weight",
    (0, 0, 1, 0): "a temperature",
    (0, 0, 0, 1): "a time",
}


class UnitError(InputError):
    """A quantity cannot be read, or its unit does not fit."""


@dataclass(frozen=True)
class Unit:
    """A unit that keeps the form it was written in: in^2/ft does not collapse to a length."""

    parts: tuple[tuple[str, int], ...]  # printed name and power, in the order written
    factor: float  # to kip, in, °F and day
    dimension: Dimension

    @cached_property
    def text(self) -> str:
        def power(name: str, n: int) -> str:
            return name if n == 1 else f"{name}^{n}"

        above = "-".join(power(name, n) for name, n in self.parts if n > 0)
        below = "".join("/" + power(name, -n) for name, n in self.parts if n < 0)
        return (above or "1") + below if below else above

    @cached_property
    def pretty(self) -> str:
        """The same with raised powers, for people."""
        raised = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
        return re.sub(r"\^(\d)", lambda match: match[1].translate(raised), self.text).replace("1/", "/")


def describe(dimension: Dimension) -> str:
    powers = (name if n == 1 else f"{name}^{n:g}" for name, n in zip(BASES, dimension, strict=True) if n)
    return _KINDS.get(dimension) or " × ".join(powers)


def is_unit_name(word: str) -> bool:
    match = _FACTOR.fullmatch(word)
    return match is not None and match[1].lower() in _names()


@cache
def parse_unit(text: str) -> Unit:
    """Read `kip-ft/ft`, `in²`, `per °F`, `KSI` and the like."""
    spelled = _spelled_out(text)
    if re.search(r"['\"]\d", text) or re.search(r"/[^/]*\([^)]*/", spelled) or spelled.count("(") != spelled.count(")"):
        raise _unreadable(text)
    above, *below = spelled.split("/")
    groups = [(above, 1)] if above.strip() not in ("", "1") and (below or above != "-") else []
    groups += [(group, -1) for group in below]
    parts, factor, dimension = [], 1.0, NUMBER
    for group, sign in groups:
        words = re.split(r"\s*(?:(?<!\^)-|[*·⋅×])\s*|\s+", group.strip(" ()"))
        if sign < 0 and len(words) > 1 and "(" not in group:
            raise UnitError(f"the unit '{text}' is ambiguous. Give each divisor its own slash, as in kip/ft/in")
        for word in words:
            match = _FACTOR.fullmatch(word)
            if not match:
                raise _unreadable(text)
            name, size, base = _single(match[1])
            power = sign * int(match[2] or match[3] or 1)
            parts.append((name, power))
            factor *= size**power
            dimension = tuple(total + power * n for total, n in zip(dimension, base, strict=True))
    return Unit(tuple(parts), factor, dimension)


def _unreadable(text: str) -> UnitError:
    return UnitError(f"cannot read the unit '{text}'. Write it like ft, kip-ft or in^2/ft")


def with_carets(text: str) -> str:
    """in² becomes in^2."""
    return re.sub(r"[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda match: "^" + match[0].translate(_SUPERSCRIPTS), text)


def _spelled_out(text: str) -> str:
    text = with_carets(text.strip())
    text = re.sub(r"(?i)(?:[°º]|\bdeg(?:rees?)?)\s*([FC])\b", r"deg\1", text)
    text = re.sub(r"(?i)\bsq(?:uare\b|\.)?\s*([a-z]+)\.?", r"\1^2", text)
    text = re.sub(r"(?i)\bcu(?:bic\b|\.)?\s*([a-z]+)\.?", r"\1^3", text)
    text = re.sub(r"(?i)\bper\b", "/", text)
    for sign, word in (("**", "^"), ("°", "deg"), ("º", "deg"), ("%", "percent"), ('"', "in"), ("'", "ft")):
        text = text.replace(sign, word)
    return text


@cache
def _names() -> dict[str, str]:
    return {name.lower(): name for name in meanings()}


@cache
def _single(word: str) -> tuple[str, float, Dimension]:
    if word.lower() in _MASSES:
        raise UnitError(f"'{word}' is a mass. Give the weight as a force, such as kN, lb or ton")
    if word.lower() not in _names() or word in _WRONG_CASE:
        near = get_close_matches(word.lower(), _names(), n=1)
        remedy = f"Did you mean {_names()[near[0]]}?" if near else "Use one such as ft, in, kip, ksi or pcf"
        raise UnitError(f"'{word}' is not a known unit. {remedy}")
    name, factor, powers = meanings()[_names()[word.lower()]]
    return _SIGNS.get(name, name), factor, tuple(powers)
