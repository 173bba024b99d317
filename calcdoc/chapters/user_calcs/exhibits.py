"""The user's tables and plots. One symbol runs over some values, and the steps that rest on it are worked again."""

import numpy as np

from calcdoc.chapters.user_calcs.formulas import mind_angles, slug, warn_if_undefined
from calcdoc.errors import InputError
from calcdoc.project.calcs import UserStep
from calcdoc.project.fields import Input
from calcdoc.project.series import expanded
from calcdoc.trace import Axis, Calc, Column, Plot, Series, Station, Table, Value
from calcdoc.trace.expression import names
from calcdoc.trace.journal import stored
from calcdoc.trace.parse import parse_formula, split_definition
from calcdoc.units import Unit, format_number, parse_quantity

_TABLE_INTERVALS, _PLOT_INTERVALS = 10, 50  # of a range without `by`


def table(calc: Calc, step: UserStep) -> None:
    inner, title = _scope(calc, step, step.table), step.table.value
    if step.rows:
        heads = [Column(label=head.value) for head in step.columns]
        calc.table(Table(id=inner.prefix, title=title, columns=heads, rows=[[c.value for c in r] for r in step.rows]))
        return
    values = _study(calc, inner, step, step.columns, _TABLE_INTERVALS)
    columns = [
        Column(label=calc.journal.step(value.id).label, symbol=symbol, unit=value.unit.text)
        for symbol, value in values.items()
    ]
    cells = np.column_stack(np.broadcast_arrays(*(value.magnitude for value in values.values())))
    rows = [[stored(cell) for cell in row] for row in cells]
    note = f"Only {next(iter(values))} changes; the other given values are held. No row is a check."
    reads = [value.id for value in values.values()]
    calc.table(Table(id=inner.prefix, title=title, columns=columns, rows=rows, note=note, reads=reads))


def plot(calc: Calc, step: UserStep) -> None:
    inner = _scope(calc, step, step.plot)
    values = _study(calc, inner, step, step.curves, _PLOT_INTERVALS)
    (along, x), *curves = values.items()
    if not curves or len(x.magnitude) < 2:
        raise InputError(f"{inner.prefix}: there is nothing to draw. Give two values of {along}, and another symbol")
    (first, unit), order = (curves[0][0], curves[0][1].unit), np.argsort(x.magnitude)
    series = []
    for symbol, value in curves:
        if value.unit.dimension != unit.dimension:
            raise InputError(f"{inner.prefix}: {first} and {symbol} cannot share a scale. Give each its own plot")
        y = [float(y) if np.isfinite(y) else None for y in np.broadcast_to(value.to(unit.text), order.shape)[order]]
        series.append(Series(label=_name(calc, symbol, value), x=x.magnitude[order].tolist(), y=y))
    x_label = _with_unit(_name(calc, along, x), x.unit)
    y_label = _with_unit(", ".join(symbol for symbol, _ in curves), unit)
    reads = [value.id for value in values.values()]
    calc.figure(
        Plot(id=inner.prefix, title=step.plot.value, x_label=x_label, y_label=y_label, series=series, reads=reads)
    )


def _scope(calc: Calc, step: UserStep, title: Input) -> Calc:
    inner = calc.scope(f"{step.action}.{step.id.value or slug(title.value).lower() or 'untitled'}")
    if inner.prefix in [each.id for each in calc.journal.tables] + [each.id for each in calc.journal.figures]:
        raise InputError(f"{inner.prefix} is defined twice. Give the second {step.action} another title, or an id")
    return inner


def _study(outer: Calc, inner: Calc, step: UserStep, shown: list[Input], intervals: int) -> dict[str, Value]:
    """The symbol that runs, and then each that is shown."""
    ((along, typed),) = step.over.items()
    try:
        variable = _variable(outer, inner, along, [item.value for item in typed], intervals)
        wanted = [split_definition(item.value) if "=" in item.value else (item.value, "") for item in shown]
        needed = {name for symbol, formula in wanted for name in names(parse_formula(formula or symbol).tree)}
    except InputError as error:
        raise InputError(f"{inner.prefix}: {error}") from None
    _work_again(outer, inner, needed)
    for symbol, formula in wanted:
        if formula:
            mind_angles(inner, symbol, formula, {})
            inner.let(f"{symbol} = {formula}", None, "")
        elif symbol not in inner.symbols:
            known = ", ".join(inner.symbols)
            raise InputError(f"{inner.prefix}: {symbol} is not defined yet. Write symbol = formula, or one of: {known}")
        warn_if_undefined(inner, inner.symbols[symbol])
    if any(formula for _, formula in wanted):  # a formula that is new here is worked once
        inner.show(variable, len(variable.magnitude) - 1)
    inner.journal.pass_over()
    return {symbol: inner.symbols[symbol] for symbol in (along, *(symbol for symbol, _ in wanted))}


def _variable(outer: Calc, inner: Calc, symbol: str, typed: list[str], intervals: int) -> Value:
    quantities = [parse_quantity(text) for text in expanded(typed, intervals)]
    unit, replaced = quantities[0].unit, outer.symbols.get(symbol)
    for other in (*(each.unit for each in quantities), *([replaced.unit] if replaced else [])):
        if other.dimension != unit.dimension or bool(other.parts) != bool(unit.parts):
            mixed = " and ".join(each.text or "a plain number" for each in (unit, other))
            raise InputError(f"the values of {symbol} mix {mixed}. Give all of them units of one kind")
    numbers = list(dict.fromkeys(each.to(unit.text) for each in quantities))
    keys = [f"{format_number(number, 12)} {unit.pretty}".strip() for number in numbers]
    axis = Axis.all_tabulated(inner.prefix, [Station(key=key, label=f"{symbol} = {key}") for key in keys])
    label = outer.journal.step(replaced.id).label if replaced else ""
    return inner.solved(symbol, np.array(numbers), unit.text, label, f"Runs over {', '.join(typed)}.", [], axis=axis)


def _work_again(outer: Calc, inner: Calc, needed: set[str]) -> None:
    steps = {name: outer.journal.step(value.id) for name, value in outer.symbols.items() if name not in inner.symbols}
    for symbol, step in reversed(steps.items()):
        if symbol in needed:
            needed.update(step.terms)
    for symbol, step in steps.items():
        if symbol in needed and any(inner.symbols[term].axis for term in step.terms):
            inner.let(f"{symbol} = {step.formula}", step.unit, step.label, step.ref, step.empirical)
        else:
            inner.symbols[symbol] = outer.symbols[symbol]


def _name(calc: Calc, symbol: str, value: Value) -> str:
    return ", ".join(filter(None, (calc.journal.step(value.id).label, symbol)))


def _with_unit(name: str, unit: Unit) -> str:
    return f"{name} ({unit.pretty})" if unit.parts else name
