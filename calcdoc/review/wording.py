"""Changes in words, the same in the terminal and in the revision report."""

from collections.abc import Sized

from calcdoc.review.changes import Changes, CheckChange, StepChange, TableChange, percent
from calcdoc.review.matching import factor
from calcdoc.trace import Check, Column, Step
from calcdoc.trace.model import Scalar
from calcdoc.trace.worked import format_ratio
from calcdoc.units import DIGITS, format_number
from calcdoc.words import counted, in_a_row

_MOST_DIGITS = 12


def number(value: Scalar, digits: int = DIGITS) -> str:
    return value if isinstance(value, str) else "undefined" if value is None else format_number(value, digits)


def quantity(value: Scalar, unit: str) -> str:
    return f"{number(value)} {unit}".strip()


def apart(old: Scalar, new: Scalar) -> tuple[str, str]:
    """With as many figures as it takes to tell them apart."""
    texts = ((number(old, digits), number(new, digits)) for digits in range(DIGITS, _MOST_DIGITS))
    return next((pair for pair in texts if pair[0] != pair[1]), (number(old), number(new)))


def signed(move: float | None) -> str:
    if not move:
        return ""
    return f"{move:+.1f}%" if abs(move) >= 0.05 else "+<0.1%" if move > 0 else "-<0.1%"


def step_values(change: StepChange) -> tuple[str, str]:
    """Old and new, without the unit. The side that lacks the step is empty."""
    old, new = apart(change.old, change.new)
    if change.old_unit != change.unit:
        old = f"{old} {change.old_unit or '(no unit)'}"
    return old if change.before else "", new if change.after else ""


def input_value(step: Step | None) -> str:
    if step is None:
        return "(none)"
    if step.source:
        return " ".join(step.typed.split()) or quantity(step.value, step.unit)
    return f"{quantity(step.value, step.unit)} ({'default' if step.kind == 'input' else 'computed'})"


def step_remark(changes: Changes, change: StepChange) -> str:
    """What the two numbers do not say."""
    if not (change.before and change.after):
        return change.kind
    if change.moved:
        return _move(changes, change.before, change.after)
    worked = changes.new.station_of(change.after)
    if change.place and (worked is None or worked.label != change.place):
        return f"at {change.place}"
    return ""


def check_ratios(change: CheckChange) -> tuple[str, str]:
    old, new = (format_ratio(check.ratio) if check else "" for check in (change.before, change.after))
    return old, new


def check_verdicts(change: CheckChange) -> tuple[str, str]:
    old, new = (check.verdict if check else "not checked" for check in (change.before, change.after))
    return old, new


def check_remark(changes: Changes, change: CheckChange) -> str:
    before, after = change.before, change.after
    if not (before and after):
        return change.kind
    remarks = [_move(changes, before, after)] if change.moved else []
    if len(set(check_ratios(change))) == 1 and factor(before.unit, after.unit) == 1:
        for name, old, new in (("demand", before.demand, after.demand), ("limit", before.resistance, after.resistance)):
            if number(old) != number(new):
                remarks.append(f"{name} from {number(old)} to {quantity(new, after.unit)}")
    return "; ".join(remarks)


def formula_of(record: Step | Check) -> str:
    if isinstance(record, Check):
        return record.formula
    enters = ", ".join(f"{name} in {unit}" for name, unit in (record.empirical or {}).items() if unit)
    return (record.formula or record.method or "an input") + (f", with {enters}" if enters else "")


def table_remark(change: TableChange) -> str:
    if change.kind != "changed":
        return change.kind
    counts = (
        (len(change.cells), "cell", "changed"),
        (len(change.added_rows), "row", "added"),
        (len(change.removed_rows), "row", "removed"),
        (len(change.added_columns), "column", "added"),
        (len(change.removed_columns), "column", "removed"),
    )
    return ", ".join(f"{counted(count, noun)} {verb}" for count, noun, verb in counts if count)


def column_name(column: Column) -> str:
    return f"{column.label} {column.symbol}".strip()


def cell_rows(change: TableChange) -> list[tuple[str, ...]]:
    """Row, column, old, new, unit and percent of each changed cell."""
    table = change.record
    rows: list[tuple[str, ...]] = []
    for cell in change.cells:
        column = table.columns[cell.column]
        old, new = ("empty" if text == number(None) else text for text in apart(cell.old, cell.new))
        names = number(table.rows[cell.row][0]), column_name(column)
        rows.append((*names, old, new, column.unit, signed(percent(cell.old, cell.new))))
    return rows


def extent(changes: Changes) -> str:
    if not changes:
        return "No change."
    groups: tuple[Sized, ...] = (changes.inputs, changes.checks, changes.steps, changes.tables, changes.figures)
    nouns = ("input", "check", "step", "table", "figure")
    counts = [counted(len(found), noun) for noun, found in zip(nouns, groups, strict=True) if found]
    if not counts:
        return "No change is as large as the threshold." if changes.hidden else "No number changed."
    flips = sum(change.flipped for change in changes.checks)
    return f"{in_a_row(counts)} changed. {counted(flips, 'verdict') if flips else 'No verdict'} flipped."


def hiding(changes: Changes) -> str:
    if not changes.threshold:
        return ""
    counts = [counted(count, noun) for noun, count in changes.hidden.items()]
    return f"The threshold of {changes.threshold:g}% hid {in_a_row(counts or ['nothing'])}."


def tags(changes: Changes) -> dict[str, str]:
    """A number for each cause, by which the rows point at it."""
    return {change.id: str(n) for n, change in enumerate([*changes.inputs, *changes.formulas], start=1)}


def _move(changes: Changes, before: Step | Check, after: Step | Check) -> str:
    was, now = changes.old.station_of(before), changes.new.station_of(after)
    assert was and now
    return f"station moved from {was.key} to {now.key}"
