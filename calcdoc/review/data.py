"""Changes as the plain data of `calcdoc diff --json`."""

from dataclasses import asdict
from typing import Any

from calcdoc.review.changes import Change, Changes, CheckChange, StepChange, TableChange
from calcdoc.review.wording import column_name, formula_of
from calcdoc.trace import Step

FORMAT = 1
Data = dict[str, Any]


def as_data(changes: Changes) -> Data:
    return {
        "format": FORMAT,
        "changed": bool(changes),
        "inputs": [_input(change) for change in changes.inputs],
        "checks": [_check(change) for change in changes.checks],
        "steps": [_step(change) for change in changes.steps],
        "tables": [_table(change) for change in changes.tables],
        "figures": [_entry(change, title=change.record.title) for change in changes.figures],
        "basis": [asdict(change) for change in changes.basis],
        "title": [asdict(change) for change in changes.title],
        "notices": [
            {"change": change, **asdict(notice)}
            for change, notices in (("added", changes.added_notices), ("removed", changes.removed_notices))
            for notice in notices
        ],
        "failures": [check.id for check in changes.new.failures],
        "threshold": changes.threshold,
        "hidden": {f"{noun.split()[-1]}s": changes.hidden.get(noun, 0) for noun in ("check", "step", "table cell")},
    }


def _entry(change: Change[Any], **fields: object) -> Data:
    return {"id": change.id, "change": change.kind, **fields, "causes": list(change.causes)}


def _numbers(change: StepChange | CheckChange) -> Data:
    return {"old": change.old, "new": change.new, "percent": change.percent, "label": change.record.label}


def _pair(old: object, new: object) -> Data:
    return {"old": old, "new": new}


def _formula(change: StepChange | CheckChange) -> Data | None:
    return (
        _pair(formula_of(change.before), formula_of(change.after))
        if change.rewritten and change.before and change.after
        else None
    )


def _input(change: StepChange) -> Data:
    def source(step: Step | None) -> Data | None:
        return asdict(step.source) if step and step.source else None

    sides = (change.before, change.after)
    typed = (step.typed if step and step.source else None for step in sides)
    units = {"unit": change.unit, "old_unit": change.old_unit}
    return _entry(change, **_numbers(change), **units, typed=_pair(*typed), source=_pair(*map(source, sides)))


def _step(change: StepChange) -> Data:
    return _entry(
        change,
        **_numbers(change),
        unit=change.unit,
        old_unit=change.old_unit,
        chapter=change.chapter,
        formula=_formula(change),
        place=_pair(change.old_place, change.place),
        moved=change.moved,
        stations=[{"station": key, **_pair(*values)} for key, values in change.stations.items()],
    )


def _check(change: CheckChange) -> Data:
    def both(name: str) -> Data:
        return _pair(*(getattr(check, name, None) for check in (change.before, change.after)))

    return _entry(
        change,
        **_numbers(change),
        subject=change.record.subject,
        flipped=change.flipped,
        **{name: both(name) for name in ("ok", "demand", "resistance", "unit", "place")},
        moved=change.moved,
        formula=_formula(change),
    )


def _table(change: TableChange) -> Data:
    table, old = change.record, change.before or change.record
    headings, old_headings = (list(map(column_name, each.columns)) for each in (table, old))
    cells = [
        {"row": table.rows[cell.row][0], "column": headings[cell.column], "unit": table.columns[cell.column].unit}
        | _pair(cell.old, cell.new)
        for cell in change.cells
    ]
    return _entry(
        change,
        title=table.title,
        cells=cells,
        added_rows=[table.rows[i][0] for i in change.added_rows],
        removed_rows=[old.rows[i][0] for i in change.removed_rows],
        added_columns=[headings[j] for j in change.added_columns],
        removed_columns=[old_headings[j] for j in change.removed_columns],
    )
