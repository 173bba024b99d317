"""The kinds of value that a project file holds. Every scalar arrives as the text that was typed."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import KW_ONLY, dataclass
from difflib import get_close_matches
from typing import Any

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, PrivateAttr, TypeAdapter
from pydantic_core import core_schema

from calcdoc.errors import InputError
from calcdoc.trace import Source
from calcdoc.units import describe, format_number, parse_quantity, parse_unit

OMITTED: Any = None  # the default of an optional field; its kind turns it into an Input
EMPTY: Any = {}  # the default of a section whose keys are all optional


@dataclass
class Place:
    """Where something stands in the project file, or where its nearest parent does if it was left out."""

    path: str = ""  # dotted keys; list items count from 1
    source: Source | None = None

    def error(self, message: str) -> InputError:
        where = f"{self.source}: " if self.source else ""
        return InputError(f"{where}{self.path}: {message}" if self.path else where + message)


@dataclass(eq=False)
class Input:
    """One value. If it was left out, `value` is its default, or None where the default depends on other inputs."""

    kind: "Kind"
    value: Any  # a number in `unit`, or text in its one normal spelling
    unit: str
    typed: str | None
    place: Place

    @property
    def given(self) -> bool:
        return self.typed is not None

    @property
    def yes(self) -> bool:
        return bool(self.value == "yes")


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", validate_default=True, arbitrary_types_allowed=True, defer_build=True)
    _place: Place = PrivateAttr(default_factory=Place)

    @property
    def place(self) -> Place:
        return self._place


def parts(node: object, path: str = "") -> Iterator[tuple[str, Input | Section]]:
    """Every section and input at or under `node`, with its dotted path."""
    if isinstance(node, Input | Section):
        yield path, node
    children: dict[Any, object] = {}
    if isinstance(node, Section):
        children = {field.alias or name: getattr(node, name) for name, field in type(node).model_fields.items()}
    elif isinstance(node, list):
        children = dict(enumerate(node, start=1))
    elif isinstance(node, dict):
        children = node
    for key, child in children.items():
        yield from parts(child, f"{path}.{key}" if path else str(key))


@dataclass(frozen=True)
class Kind:
    """Put in `Annotated[Input, ...]`. It reads the text, and says how the book lists the value."""

    label: str
    _: KW_ONLY
    symbol: str = ""
    default: str | None = None

    def read(self, text: str) -> tuple[float | str, str]:
        """The value and its unit. Raises ValueError with the remedy."""
        return text, ""

    def doubt(self, value: Any) -> str:
        """A warning about a value that is possible but unlikely."""
        return ""

    def validate(self, typed: object) -> Input:
        if typed is not None and not isinstance(typed, str):
            raise ValueError("takes a single value, not a list or a group of keys")
        text = self.default if typed is None else typed
        value, unit = (None, "") if text is None else self.read(text.strip())
        return Input(self, value, unit, typed, Place())

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.validate)


@dataclass(frozen=True)
class Measured(Kind):
    """A quantity, kept in `unit`. It must be above zero unless `least` says otherwise."""

    unit: str = ""
    _: KW_ONLY
    least: float | None = None
    most: float | None = None
    usual: tuple[float, float] | None = None

    def read(self, text: str) -> tuple[float, str]:
        quantity, unit = parse_quantity(text), parse_unit(self.unit)
        if self.unit and not quantity.unit.parts:
            if quantity.magnitude != 0:
                raise ValueError(f"'{text}' needs a unit, such as {text} {unit.text}")
            value = 0.0
        elif _is_angle(quantity.unit.text) != _is_angle(unit.text):
            raise ValueError(f"'{text}' should be {'an angle' if _is_angle(unit.text) else describe(unit.dimension)}")
        else:
            value = quantity.to(self.unit)
        if self.least is None and value <= 0:
            raise ValueError(f"'{text}' must be more than zero")
        if self.least is not None and value < self.least:
            raise ValueError(f"'{text}' must be at least {self._shown(self.least)}")
        if self.most is not None and value > self.most:
            raise ValueError(f"'{text}' must be at most {self._shown(self.most)}")
        return value, unit.text

    def doubt(self, value: Any) -> str:
        if self.usual is None or self.usual[0] <= value <= self.usual[1]:
            return ""
        low, high = (self._shown(bound) for bound in self.usual)
        return f"{self._shown(value)} is outside the usual range of {low} to {high}. Check the number and its unit."

    def _shown(self, value: float) -> str:
        return f"{format_number(value)} {parse_unit(self.unit).pretty}".strip()


@dataclass(frozen=True)
class Count(Kind):
    _: KW_ONLY
    least: int = 1
    most: int = 1000

    def read(self, text: str) -> tuple[float, str]:
        if not re.fullmatch(r"[0-9]{1,9}(\.0*)?", text) or not self.least <= float(text) <= self.most:
            raise ValueError(f"'{text}' should be a whole number from {self.least} to {self.most}")
        return int(float(text)), ""


@dataclass(frozen=True)
class OneOf(Kind):
    words: tuple[str, ...] = ()

    def read(self, text: str) -> tuple[str, str]:
        known = {_plain(word): word for word in self.words}
        if _plain(text) not in known:
            hint = did_you_mean(text, self.words) or "Choose one"
            raise ValueError(f"'{text}' is not one of: {', '.join(self.words)}. {hint}")
        return known[_plain(text)], ""


class YesNo(Kind):
    def read(self, text: str) -> tuple[str, str]:
        for word, spellings in (("yes", ("yes", "true", "on", "y")), ("no", ("no", "false", "off", "n"))):
            if text.lower() in spellings:
                return word, ""
        raise ValueError(f"'{text}' should be yes or no")


@dataclass(frozen=True)
class OneOrList:
    """Put in `Annotated[Input | list[Row], ...]`: a single value, or a list of rows."""

    one: Kind
    row: type[Section]

    def validate(self, typed: object) -> object:
        if isinstance(typed, list):
            return TypeAdapter(list[self.row]).validate_python(typed)  # type: ignore[name-defined]
        return self.one.validate(typed)

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.validate)


def nearest(word: str, known: Iterable[str]) -> str:
    """The known word that was most likely meant, if any."""
    plain = {_plain(each): each for each in known}
    return next((plain[near] for near in get_close_matches(_plain(word), plain, n=1)), "")


def did_you_mean(word: str, known: Iterable[str]) -> str:
    return f"Did you mean {near}?" if (near := nearest(word, known)) else ""


def _plain(text: str) -> str:
    return re.sub(r"[-–_\s]+", " ", text.lower())


def _is_angle(unit: str) -> bool:
    return unit in ("deg", "rad")
