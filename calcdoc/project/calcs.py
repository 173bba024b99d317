"""`calcs:`, the user's own calculations."""

import re
from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from calcdoc.project.bridge import listed
from calcdoc.project.fields import OMITTED, Input, Kind, Section
from calcdoc.trace.expression import Compare
from calcdoc.trace.parse import check_symbol, parse_formula, split_definition
from calcdoc.units import parse_quantity, parse_unit

MAX_STEPS = 20_000
MAX_COLUMNS, MAX_ROWS = 30, 1000

_GOES_WITH = {
    "let": ("unit", "label", "ref", "empirical"),
    "check": ("unit", "label", "ref", "id"),
    "text": (),
    "heading": (),
    "table": ("over", "columns", "rows", "id"),
    "plot": ("over", "curves", "id"),
}


class Identifier(Kind):
    def read(self, text: str) -> tuple[str, str]:
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,59}", text):
            raise ValueError(f"'{text}' cannot be an id. Start with a letter, and use only letters, digits, _ and -")
        return text, ""


class AnyQuantity(Kind):
    def read(self, text: str) -> tuple[float, str]:
        quantity = parse_quantity(text)
        return quantity.magnitude, quantity.unit.text


class UnitName(Kind):
    def read(self, text: str) -> tuple[str, str]:
        return parse_unit(text).text, ""


class Definition(Kind):
    def read(self, text: str) -> tuple[str, str]:
        parse_formula(split_definition(text)[1])
        return " ".join(text.split()), ""


class Requirement(Kind):
    def read(self, text: str) -> tuple[str, str]:
        if not isinstance(parse_formula(text).tree, Compare):
            raise ValueError(f"'{text}' compares nothing. Write it like M <= M_r")
        return " ".join(text.split()), ""


Symbol = Annotated[str, AfterValidator(check_symbol)]


class Given(Section):
    """A value alone, a value with its label, or a step from elsewhere in the book."""

    value: Annotated[Input, AnyQuantity("Value, with its unit")] = OMITTED
    from_: Annotated[Input, Kind("Id of a step of the bridge or of an earlier calc")] = Field(OMITTED, alias="from")
    at: Annotated[Input, Kind("Where a step that varies is read: a station, a distance, max or min")] = OMITTED
    label: Annotated[Input, Kind("Label")] = OMITTED
    ref: Annotated[Input, Kind("Where the value comes from")] = OMITTED

    @model_validator(mode="before")
    @classmethod
    def _value_alone(cls, data: object) -> object:
        return data if isinstance(data, dict) else {"value": data}

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if self.value.given == self.from_.given:
            raise ValueError("takes either value, or from with the id of a step. Give exactly one")
        if self.at.given and not self.from_.given:
            raise ValueError("at goes with from. Remove it")
        return self


class UserStep(Section):
    """Exactly one of let, check, text, heading, table and plot."""

    let: Annotated[Input, Definition("Symbol and formula")] = OMITTED
    check: Annotated[Input, Requirement("Requirement")] = OMITTED
    text: Annotated[Input, Kind("Prose")] = OMITTED
    heading: Annotated[Input, Kind("Heading")] = OMITTED
    table: Annotated[Input, Kind("Title of a table")] = OMITTED
    plot: Annotated[Input, Kind("Title of a plot")] = OMITTED
    id: Annotated[Input, Identifier("Id of the check, table or plot")] = OMITTED
    unit: Annotated[Input, UnitName("Unit of the result")] = OMITTED
    label: Annotated[Input, Kind("Label")] = OMITTED
    ref: Annotated[Input, Kind("Reference")] = OMITTED
    empirical: dict[Symbol, Annotated[Input, UnitName("Unit in which the term enters")]] | None = None
    over: dict[
        Symbol,
        Annotated[
            list[Annotated[Input, Kind("A value, or a range such as 2 ft to 8 ft by 2 ft")]],
            BeforeValidator(listed),
            Field(min_length=1),
        ],
    ] = {}
    columns: Annotated[
        list[Annotated[Input, Kind("A symbol, or symbol = formula; above rows, a heading")]],
        BeforeValidator(listed),
        Field(max_length=MAX_COLUMNS),
    ] = []
    rows: list[list[Annotated[Input, Kind("A cell, printed as typed")]]] = Field([], max_length=MAX_ROWS)
    curves: Annotated[
        list[Annotated[Input, Kind("A symbol, or symbol = formula")]], BeforeValidator(listed), Field(max_length=5)
    ] = []

    @property
    def action(self) -> str:
        return next(key for key in _GOES_WITH if key in self.model_fields_set)

    @model_validator(mode="after")
    def _does_one_thing(self) -> Self:
        if len(self.model_fields_set & _GOES_WITH.keys()) != 1:
            raise ValueError(f"a step is exactly one of {', '.join(_GOES_WITH)}. Give each its own dash")
        if stray := sorted(self.model_fields_set - {self.action, *_GOES_WITH[self.action]}):
            raise ValueError(f"a {self.action} step takes no {' or '.join(stray)}. Remove it")
        if len(self.over) > 1:
            raise ValueError("over takes one symbol. Make a table or a plot for each")
        if self.table.given and not (self.columns and bool(self.over) != bool(self.rows)):
            raise ValueError("a table needs columns, and either over or rows, as in over: {L: 2 ft to 8 ft by 2 ft}")
        if self.plot.given and not (self.over and self.curves):
            raise ValueError("a plot needs over and curves, as in over: {L: 2 ft to 8 ft}, curves: [M]")
        for number, row in enumerate(self.rows, start=1):
            if len(row) != len(self.columns):
                raise ValueError(f"row {number} should have {len(self.columns)} cells. Write '' for an empty one")
        return self


class UserCalc(Section):
    """A calculation of your own, which becomes a chapter."""

    id: Annotated[Input, Identifier("Id, which starts the id of each step")]
    title: Annotated[Input, Kind("Title")] = OMITTED
    given: dict[Symbol, Given] = {}
    steps: list[UserStep] = Field(min_length=1, max_length=MAX_STEPS)
