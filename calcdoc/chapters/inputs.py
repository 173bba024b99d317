"""Inputs enter the trace here: all that were given, and each default when it is first taken."""

import re
from collections.abc import Container

from calcdoc.project.fields import Input, Measured, parts
from calcdoc.trace import Calc, Value


class Inputs:
    def __init__(self, calc: Calc) -> None:
        self._calc = calc
        self._values: dict[Input, Value] = {}

    def record_given(self, section: object) -> None:
        for _, part in parts(section):
            if isinstance(part, Input) and part.given:
                self(part)

    def all(self, section: object) -> list[Value]:
        """Every input in a section that has a value, given or by default."""
        return [self(part) for _, part in parts(section) if isinstance(part, Input) and part.value is not None]

    def or_else(self, input: Input, rule: Value | None, default: float | None = None) -> Value:
        """The input, or else what an agency's rule gave, or else `default`."""
        if rule is None:
            return self(input, default)
        assert isinstance(input.kind, Measured)
        return self(input, float(rule.to(input.kind.unit)), rule, ref=self._calc.journal.step(rule.id).ref)

    def __call__(self, input: Input, default: float | str | None = None, *chosen_by: Value, ref: str = "") -> Value:
        """The input as a step. `default` serves where the schema has none, and rests on `chosen_by`."""
        if input not in self._values:
            kind, derived = input.kind, input.value is None
            value = default if derived else input.value
            if value is None:
                raise input.place.error(f"is needed here. Add it ({kind.label.lower()})")
            item = input.place.path.rpartition(".")[2]
            number = item if item.isdigit() else ""  # in a list of values
            self._values[input] = self._calc.under(*chosen_by if derived else ()).input(
                input.place.path,
                value,
                kind.unit if isinstance(kind, Measured) else input.unit,
                f"{kind.label} ({number})" if number else kind.label,
                symbol=f"{kind.symbol}_{number}" if number and kind.symbol else kind.symbol,
                typed=input.typed or "",
                source=input.place.source if input.given else None,
                ref=ref if derived else "",
            )
            if doubt := kind.doubt(value):
                self._calc.notice("warning", f"{input.place.path}: {doubt}")
        return self._values[input]


def as_key(name: str) -> str:
    """A name as it stands in ids."""
    return "_".join(re.findall(r"[a-z0-9]+", name.lower()))


def new_key(name: Input, taken: Container[str], noun: str) -> str:
    if not (key := as_key(name.value)) or key in taken:
        raise name.place.error(f"'{name.value}' cannot be told from another {noun}. Name it with letters or digits")
    return key
