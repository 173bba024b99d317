"""What provisions and chapters write with."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from calcdoc.errors import InputError
from calcdoc.trace.evaluate import Amount, Magnitude, common_dimension, defined, evaluate
from calcdoc.trace.exhibits import Drawing, Plot, Table
from calcdoc.trace.expression import CONSTANTS, Compare, FormulaError, Name, Node, Number, walk
from calcdoc.trace.journal import Journal, peak
from calcdoc.trace.model import Check, Item, Notice, NoticeKind, Source, Step
from calcdoc.trace.parse import parse_formula, split_definition
from calcdoc.trace.value import Array, Axis, Citation, Value
from calcdoc.trace.verdict import judge
from calcdoc.units import NUMBER, Dimension, Unit, describe, parse_unit

Ref = Citation | str
_USUAL_UNITS = ("", "kip", "in", "in^2", "in^3", "in^4", "kip-ft", "klf", "ksi", "kcf", "°F", "1/°F", "day")


@dataclass(frozen=True)
class Calc:
    """A place in the trace, and the symbols that formulas written there may use. A symbol is bound once."""

    journal: Journal
    edition: Value | None = None
    prefix: str = ""
    subject: str = ""
    symbols: dict[str, Value] = field(default_factory=dict)
    options: tuple[Value, ...] = ()

    def scope(self, name: str, subject: str = "") -> "Calc":
        """A level down in the ids, with no symbols."""
        return replace(self, prefix=self.id(name), subject=subject or self.subject, symbols={})

    def without_symbols(self) -> "Calc":
        return replace(self, symbols={})

    def given(self, **values: Value) -> "Calc":
        for name, value in values.items():
            if self.symbols.get(name, value) is not value:
                raise FormulaError(f"{name} already stands for {self.symbols[name].id}")
        return replace(self, symbols=self.symbols | values)

    def under(self, *options: Value) -> "Calc":
        """Steps written here also rest on these inputs, which chose their formulas."""
        return replace(self, options=self.options + options, symbols=dict(self.symbols))

    def id(self, name: str) -> str:
        return f"{self.prefix}.{name}" if self.prefix else name

    def input(
        self,
        name: str,
        value: float | str,
        unit: str = "",
        label: str = "",
        *,
        symbol: str = "",
        typed: str = "",
        source: Source | None = None,
        ref: str = "",
    ) -> Value:
        step = self._step(name, unit, label, ref, [], kind="input", symbol=symbol)
        step.typed, step.source = typed, source
        return self._record(step, value if isinstance(value, str) else np.float64(value), None)

    def let(
        self,
        definition: str,
        unit: str | None,
        label: str,
        ref: Ref = "",
        empirical: Mapping[str, str] | None = None,
        *,
        name: str = "",
    ) -> Value:
        """Evaluate `symbol = formula`. An empirical formula names the unit in which each term enters as a number.

        The id ends in the symbol, unless `name` is given.
        """
        symbol, formula = split_definition(definition)
        try:
            tree, terms = self._read(formula)
            if isinstance(tree, Compare):
                raise FormulaError("this is a comparison. Write it as a check")
            magnitude, shown = _result(tree, terms, unit, empirical)
        except InputError as error:
            raise FormulaError(f"{self.id(symbol)}: {error}") from None
        step = self._step(name or symbol, shown.text, label, ref, terms.values(), kind="formula", symbol=symbol)
        step.formula, step.terms = formula, _ids(terms)
        step.empirical = None if empirical is None else {name: parse_unit(u).text for name, u in empirical.items()}
        return self._record(step, magnitude, _axis(terms))

    def decide(self, name: str, condition: str, yes: str, no: str, label: str, ref: Ref = "") -> Value:
        """A step whose value is a word."""
        tree, terms = self._read(condition)
        test = evaluate(tree, _amounts(terms)).magnitude
        step = self._step(name, "", label, ref, terms.values(), kind="formula", symbol="")
        step.formula, step.terms = condition, _ids(terms)
        return self._record(step, np.select([test == 1, test == 0], [yes, no], "undefined")[()], _axis(terms))

    def solved(
        self,
        symbol: str,
        magnitude: Magnitude,
        unit: str,
        label: str,
        method: str,
        reads: Iterable[Value],
        ref: Ref = "",
        *,
        axis: Axis | None = None,
        detail: Callable[[int], str] | None = None,
        name: str = "",
    ) -> Value:
        """A result of analysis or a table look-up. It names its method and all that it rests on."""
        step = self._step(name or symbol, unit, label, ref, reads, kind="solver", symbol=symbol)
        step.method = method
        return self._record(step, np.asarray(magnitude, dtype=float)[()], axis, detail)

    def check(
        self,
        name: str,
        requirement: str,
        label: str,
        ref: Ref = "",
        *,
        unit: str | None = None,
        where: Magnitude = True,
        kind: Literal["limit", "range"] = "limit",
    ) -> Array:
        """Check every station where the rule applies, work the worst in full, and return the ratio at each."""
        id = self.id(name)
        self.journal.claim(id)
        try:
            tree, terms = self._read(requirement)
            if not isinstance(tree, Compare):
                raise FormulaError("a check compares two values, such as M <= M_r")
            sides = [evaluate(side, _amounts(terms)) for side in (tree.left, tree.right)]
            shown = _display_unit(common_dimension("compare", *sides), unit, tree, terms)
        except InputError as error:
            raise FormulaError(f"{id}: {error}") from None
        demand, resistance = (
            side.magnitude / shown.factor for side in (sides if "<" in tree.operator else sides[::-1])
        )
        verdicts = judge(demand, resistance, "=" not in tree.operator, where)
        if not np.any(where):
            return verdicts.ratio
        axis = _axis(terms)
        worst = verdicts.worst(self.journal.last_station(axis))
        if axis:
            self.journal.work([value.id for value in terms.values()], axis, worst, id)
        ratio, demand, resistance = (
            float(array[worst]) + 0.0 if np.isfinite(array[worst]) else None
            for array in (verdicts.ratio, verdicts.demand, verdicts.resistance)
        )
        self.journal.checks[id] = Check(
            id=id,
            ratio=ratio,
            ok=bool(verdicts.ok[worst]),
            kind=kind,
            label=label,
            subject=self.subject,
            ref=self.cite(ref),
            formula=requirement,
            terms=_ids(terms),
            reads=self._reads(terms.values(), ref),
            demand=demand,
            resistance=resistance,
            unit=shown.text,
            remark=verdicts.remark(worst),
            axis=axis.id if axis else "",
            station=worst if axis else None,
            place=axis.stations[worst].label if axis else "",
        )
        self.journal.add(Item(kind="check", id=id))
        return verdicts.ratio

    def show(self, value: Value, station: int | None = None) -> None:
        """Work a step that varies, at a station or at its tabulated peak."""
        if value.axis:
            self.journal.work([value.id], value.axis, peak(value) if station is None else station, value.id)

    def chapter(self, id: str, title: str, own: bool = False) -> None:
        self.journal.chapter(id, title, own)

    def heading(self, text: str) -> None:
        self.journal.add(Item(kind="heading", text=text))

    def subheading(self, text: str) -> None:
        self.journal.add(Item(kind="subheading", text=text))

    def prose(self, text: str) -> None:
        self.journal.add(Item(kind="prose", text=text))

    def table(self, table: Table) -> None:
        self.journal.tables.append(table)
        self.journal.add(Item(kind="table", id=table.id))

    def figure(self, figure: Plot | Drawing, with_inputs: bool = False) -> None:
        self.journal.figures.append(figure)
        if with_inputs:
            self.journal.input_figures.append(figure.id)
        else:
            self.journal.add(Item(kind="figure", id=figure.id))

    def notice(self, kind: NoticeKind, text: str) -> None:
        self.journal.notice(Notice(kind=kind, text=text))

    def cite(self, ref: Ref) -> str:
        if isinstance(ref, str):
            return ref
        assert self.edition
        article, doubt = ref.article(self.edition.magnitude), ref.doubt(self.edition.magnitude)
        if doubt:
            self.notice("unconfirmed", f"{article}: {doubt}")
        return article + "†" * bool(doubt)

    def _read(self, text: str) -> tuple[Node, dict[str, Value]]:
        formula = parse_formula(text)
        if twice := sorted(formula.unit_words & self.symbols.keys()):
            raise FormulaError(f"'{twice[0]}' could be a unit or your symbol. Put a spaced operator before it")
        used = [name for name in formula.names if name in self.symbols or name not in CONSTANTS]
        for name in used:
            if name not in self.symbols:
                raise FormulaError(f"{name} is not defined yet. Defined so far: {', '.join(self.symbols) or 'nothing'}")
        return formula.tree, {name: self.symbols[name] for name in used}

    def _reads(self, values: Iterable[Value], ref: Ref) -> list[str]:
        edition = [self.edition] if self.edition and not isinstance(ref, str) else []
        return list(dict.fromkeys(value.id for value in (*values, *self.options, *edition)))

    def _step(
        self,
        name: str,
        unit: str,
        label: str,
        ref: Ref,
        reads: Iterable[Value],
        kind: Literal["input", "formula", "solver"],
        symbol: str,
    ) -> Step:
        if symbol in self.symbols:
            raise FormulaError(f"{self.id(name)} is defined twice. Give the second one another name")
        unit, article, ids = parse_unit(unit).text, self.cite(ref), self._reads(reads, ref)
        return Step(
            id=self.id(name), value=None, unit=unit, kind=kind, label=label, symbol=symbol, ref=article, reads=ids
        )

    def _record(
        self, step: Step, magnitude: Magnitude, axis: Axis | None, detail: Callable[[int], str] | None = None
    ) -> Value:
        value = self.journal.record(step, Value(step.id, magnitude, parse_unit(step.unit), axis), detail)
        if step.symbol:
            self.symbols[step.symbol] = value
        return value


def _ids(terms: dict[str, Value]) -> dict[str, str]:
    return {name: value.id for name, value in terms.items()}


def _amounts(terms: dict[str, Value]) -> dict[str, Amount]:
    return {name: value.amount for name, value in terms.items()}


def _axis(terms: dict[str, Value]) -> Axis | None:
    axes = {value.axis for value in terms.values() if value.axis}
    assert len(axes) <= 1, "a formula reads the stations of one member"
    return axes.pop() if axes else None


def _result(
    tree: Node, terms: dict[str, Value], unit: str | None, empirical: Mapping[str, str] | None
) -> tuple[Magnitude, Unit]:
    if empirical is None:
        result = evaluate(tree, _amounts(terms))
        shown = _display_unit(result.dimension, unit, tree, terms)
        return defined(result.magnitude / shown.factor), shown
    if unit is None:
        raise FormulaError("an empirical formula needs the unit of its result. Add unit:")
    for name, value in terms.items():
        if name not in empirical and value.unit.dimension != NUMBER:
            raise FormulaError(f"say in which unit {name} enters this empirical formula")
    numbers = {name: Amount(terms[name].to(enters), NUMBER) for name, enters in empirical.items() if name in terms}
    result = evaluate(tree, _amounts(terms) | numbers)
    if result.dimension != NUMBER:
        raise FormulaError("an empirical formula takes plain numbers. Leave the units off its constants")
    return defined(result.magnitude), parse_unit(unit)


def _display_unit(dimension: Dimension, asked: str | None, tree: Node, terms: dict[str, Value]) -> Unit:
    """The unit asked for, else that of a like term, else the usual one."""
    if asked is not None:
        unit = parse_unit(asked)
        if unit.dimension == dimension:
            return unit
        remedy = "Check the formula and the unit"
    else:
        parts = [part for part in walk(tree) if dimension != NUMBER or isinstance(tree, Compare | Name)]
        like = [terms[part.name].unit for part in parts if isinstance(part, Name) and part.name in terms]
        like += [parse_unit(part.unit) for part in parts if isinstance(part, Number)]
        for unit in (*like, *map(parse_unit, _USUAL_UNITS)):
            if unit.dimension == dimension:
                return unit
        remedy = "Add unit:"
    if any(n % 1 for n in dimension):
        remedy = "If the formula is empirical, say in which units its terms enter, as in empirical: {f_c: ksi}"
    wanted = f", which cannot be given in '{asked}'" if asked is not None else ""
    raise FormulaError(f"the formula gives {describe(dimension)}{wanted}. {remedy}")
