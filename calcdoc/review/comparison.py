"""Compares two traces."""

import math
from dataclasses import astuple, fields, replace

from calcdoc.errors import InputError
from calcdoc.review.causes import Causes
from calcdoc.review.changes import Cell, Changes, CheckChange, StepChange, TextChange, percent
from calcdoc.review.exhibits import compare_figure, compare_table, is_reshaped
from calcdoc.review.matching import differ, factor, is_rewritten, largest, paired, scaled
from calcdoc.review.steps import compare_step
from calcdoc.trace import Check, Title, Trace
from calcdoc.trace.binding import Asset, Binding

DEFAULTS = "Defaults"  # the chapter of a default that followed another input


def compare(old: Trace, new: Trace, threshold: float = 0.0) -> Changes:
    """`threshold` hides moves of less than that many percent, but no input, verdict, formula, addition or removal."""
    if not 0 <= threshold < math.inf:
        raise InputError(f"a threshold of {threshold} is not a percentage. Give zero or more, such as 1 or 0.5")
    steps = [change for pair in paired(old.steps, new.steps) if (change := compare_step(old, new, *pair))]
    checks = [check for pair in paired(old.checks, new.checks) if (check := _compare_check(old, new, *pair))]
    tables = [table for pair in paired(old.tables, new.tables) if (table := compare_table(*pair))]
    figures = [figure for pair in paired(old.figures, new.figures) if (figure := compare_figure(*pair))]
    causes = Causes(old, new, steps, checks)
    for group in (steps, checks, tables, figures):
        for each in group:
            each.causes = causes.of(each)
    changes = Changes(
        old=old,
        new=new,
        inputs=[change for change in steps if change.id in causes.inputs],
        checks=sorted(checks, key=_urgency),
        steps=_by_chapter(old, new, [change for change in steps if change.id not in causes.inputs]),
        tables=tables,
        figures=figures,
        title=_compare_titles(old.project, new.project) + _compare_bindings(old.binding, new.binding),
        added_notices=[notice for notice in new.notices if notice not in old.notices],
        removed_notices=[notice for notice in old.notices if notice not in new.notices],
    )
    return _above(changes, threshold) if threshold else changes


def _compare_check(old: Trace, new: Trace, before: Check | None, after: Check | None) -> CheckChange | None:
    change = CheckChange(before=before, after=after)
    if before is None or after is None:
        return change
    was, now = old.station_of(before), new.station_of(after)
    change.moved, change.rewritten = bool(was and now and was.key != now.key), is_rewritten(before, after)
    ratio = factor(before.unit, after.unit)
    sides = ((scaled(before.demand, ratio), after.demand), (scaled(before.resistance, ratio), after.resistance))
    scale = largest([after.demand, after.resistance])
    values = ratio is None or any(differ(x, y, scale) for x, y in sides)
    return change if values or change.flipped or change.moved or change.rewritten else None


def _urgency(change: CheckChange) -> tuple[bool, bool, bool, float]:
    check = change.record
    return not change.flipped, change.after is None, check.ok, -(math.inf if check.ratio is None else check.ratio)


def _by_chapter(old: Trace, new: Trace, steps: list[StepChange]) -> list[StepChange]:
    titles = _chapter_titles(old) | _chapter_titles(new)
    order = list(dict.fromkeys([DEFAULTS, *(chapter.title for chapter in (*new.chapters, *old.chapters)), ""]))
    for change in steps:
        change.chapter = titles[change.id]
    return sorted(steps, key=lambda change: order.index(change.chapter))


def _chapter_titles(trace: Trace) -> dict[str, str]:
    """The chapter that each id starts with, else the first that prints the step, else that of the step before."""
    printed = {item.id: chapter.title for chapter in reversed(trace.chapters) for item in chapter.items}
    named = {chapter.id: chapter.title for chapter in trace.chapters}
    titles, last = {}, ""
    for step in trace.steps:
        if step.kind != "input":
            starts = [id for id in named if step.id.startswith(f"{id}.")]
            last = named[max(starts, key=len)] if starts else printed.get(step.id, last)
        titles[step.id] = DEFAULTS if step.kind == "input" else last
    return titles


def _compare_titles(old: Title, new: Title) -> list[TextChange]:
    texts = [(f.name, getattr(old, f.name), getattr(new, f.name)) for f in fields(Title) if f.name != "revisions"]
    were, are = ([", ".join(filter(None, astuple(entry))) for entry in title.revisions] for title in (old, new))
    texts += [("revisions", entry, "") for entry in were if entry not in are]
    texts += [("revisions", "", entry) for entry in are if entry not in were]
    return [TextChange(f"project.{name}", was, now) for name, was, now in texts if was != now]


def _compare_bindings(old: Binding, new: Binding) -> list[TextChange]:
    """What is bound in with the calculation. How the book is dressed is no change."""

    def entries(binding: Binding) -> list[tuple[str, str]]:
        def named(words: str, file: Asset | None) -> str:
            return words + (f" [{file.name}, {file.sha256[:8]}]" if file else "")

        found = [(f"book.fields.{name}", value) for name, value in binding.fields.items()]
        found += [("book.notes", named(f"{note.at}: {note.text}", note.picture)) for note in binding.notes]
        return found + [("book.attachments", named(f"{a.title}: {a.text}", a.file)) for a in binding.attachments]

    were, are = entries(old), entries(new)
    removed = [TextChange(key, text, "") for key, text in were if (key, text) not in are]
    return removed + [TextChange(key, "", text) for key, text in are if (key, text) not in were]


def _above(changes: Changes, threshold: float) -> Changes:
    def shows(move: float | None) -> bool:
        return move is None or abs(move) >= threshold

    def cell_shows(cell: Cell, is_ratio: bool) -> bool:
        if (
            is_ratio
            and isinstance(cell.old, float)
            and isinstance(cell.new, float)
            and (cell.old > 1) != (cell.new > 1)
        ):
            return True
        return shows(percent(cell.old, cell.new))

    checks = [check for check in changes.checks if check.flipped or check.rewritten or shows(check.percent)]
    steps = [step for step in changes.steps if step.rewritten or shows(step.size)]
    tables = [
        replace(
            table, cells=[cell for cell in table.cells if cell_shows(cell, table.record.columns[cell.column].ratio)]
        )
        for table in changes.tables
    ]
    hidden = {
        "check": len(changes.checks) - len(checks),
        "step": len(changes.steps) - len(steps),
        "table cell": sum(len(table.cells) for table in changes.tables) - sum(len(table.cells) for table in tables),
    }
    return replace(
        changes,
        checks=checks,
        steps=steps,
        tables=[table for table in tables if table.cells or is_reshaped(table)],
        threshold=threshold,
        hidden={noun: count for noun, count in hidden.items() if count},
    )
