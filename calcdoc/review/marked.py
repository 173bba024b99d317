"""The new book with its changes marked: bars in the margin, old values beside new, and a list of where they are."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from calcdoc.render import front, layout
from calcdoc.render.blocks import (
    Block,
    Book,
    Grid,
    Heading,
    Math,
    Paragraph,
    Picture,
    RowMark,
    Section,
    SheetOf,
    Text,
    Was,
    Words,
    Working,
    text,
)
from calcdoc.render.grids import listing
from calcdoc.render.workings import check_anchor
from calcdoc.review import sheets, wording
from calcdoc.review.changes import Changes, CheckChange, StepChange, percent
from calcdoc.trace.model import Scalar

_KEY = (
    "A bar in the left margin marks each input, step, check, table row, figure and notice that differs from {old}. "
    "The old value stands under the new one, and a plot shows the old curves in gray."
)
_NOUNS = ("check", "step", "table", "figure")


def marked_book(changes: Changes) -> Book:
    marker = _Marker(changes)
    sections = [
        replace(section, blocks=tuple(map(marker.mark, section.blocks))) for section in layout.sections_of(changes.new)
    ]
    after_summary = 1 + next(i for i, section in enumerate(sections) if section.heading.anchor == "part:summary")
    sections.insert(after_summary, _list_of_changes(changes, sections))
    book = layout.bound(changes.new, sections)
    return replace(book, facts=(*book.facts, ("Marked", f"with the changes from {sheets.old_name(changes)}")))


class _Marker:
    def __init__(self, changes: Changes) -> None:
        self._changes = changes
        self._steps = {change.id: change for change in (*changes.inputs, *changes.steps)}
        self._checks = {check_anchor(change.record): change for change in changes.checks}
        self._tables = {change.id: change for change in changes.tables}
        self._figures = {change.id: change for change in changes.figures}
        notices = [notice.text for notice in changes.added_notices]
        self._notices = {*map(text, notices), *(text(Words("Warning: ", "strong"), each) for each in notices)}

    def mark(self, block: Block) -> Block:
        match block:
            case Working() if block.anchor in self._checks:
                return replace(block, was=_check_was(self._checks[block.anchor]))
            case Working() if block.id in self._steps and not block.verdict:
                return replace(block, was=self._step_was(self._steps[block.id], block.place))
            case Grid() if block.id in self._tables:
                return sheets.marked_grid(block, self._tables[block.id])
            case Grid() if block.marks:
                rows = [self._front_row(block, row, mark) for row, mark in block.marked_rows]
                return replace(block, rows=tuple(row for row, _ in rows), marks=tuple(mark for _, mark in rows))
            case Picture() if block.figure.id in self._figures:
                return replace(block, figure=sheets.overlaid(self._figures[block.figure.id]), changed=True)
            case Paragraph() if block.text in self._notices:
                return replace(block, changed=True)
        return block

    def _step_was(self, change: StepChange, place: str) -> Text:
        before, after = change.before, change.record
        if before is None:
            return text("New in this revision.")
        formula = f" by {wording.formula_of(before)}" * change.rewritten
        if not after.axis:
            return _was(change.old, change.new, change, formula + f", at {change.old_place}" * bool(before.axis))
        station = next(i for i, each in enumerate(self._changes.new.axes[after.axis]) if each.label == place)
        key, new = self._changes.new.axes[after.axis][station].key, after.at(station)
        if key in change.stations:
            return _was(change.stations[key][0], new, change, formula)
        if not before.axis or any(each.key == key for each in self._changes.old.axes[before.axis]):
            return _was(new, new, change, formula) if formula else ()
        # The old trace did not keep this station, so the nearest that can be said is where it worked the step.
        worked = self._changes.old.axes[before.axis][before.station or 0].label
        return text(
            "Was ", sheets.value(wording.number(before.value), before.unit), f"{formula}, where worked at {worked}."
        )

    def _front_row(self, grid: Grid, row: tuple[Text, ...], mark: RowMark) -> tuple[tuple[Text, ...], RowMark]:
        """A row of the inputs or of the summary of checks."""
        step, check = self._steps.get(mark.id), self._checks.get(_anchor_in(row[-1]))
        old: dict[str, Words | Math] = {}
        if step:
            old["Value"] = front.input_value(step.old, step.old_unit) if step.before else Words("absent")
        elif check and check.before:
            pairs = {"Ratio": wording.check_ratios(check), "Verdict": wording.check_verdicts(check)}
            old = {title: Words(was) for title, (was, now) in pairs.items() if was != now}
        elif not check:
            return row, mark
        notes = [
            [Was(old[title]) for title in old if head.lines == (text(Words(title, "strong")),)] for head in grid.heads
        ]
        anchor = _input_anchor(mark.id) if step else ""
        cells = tuple((*cell, *was) for cell, was in zip(row, notes, strict=True))
        return cells, replace(mark, changed=True, anchor=anchor)


def _list_of_changes(changes: Changes, sections: list[Section]) -> Section:
    blocks = [*sheets.overview(changes), Paragraph(text(_KEY.format(old=sheets.old_name(changes))))]
    listed = {change.id: _input_anchor(change.id) for change in changes.inputs if change.record.kind == "input"}
    inputs = sheets.inputs(changes, lambda change: listed.get(change.id, "") if change.after else "")
    blocks += [*inputs, *sheets.formulas(changes)]
    blocks += sheets.checks(changes, lambda change: check_anchor(change.after) if change.after else "")
    if rows := [row for section in sections if section.heading.number for row in _places(section)]:
        titles = ("Section", "Title", *(f"{noun.capitalize()}s" for noun in _NOUNS), "Sheet")
        blocks += [Heading("Where the calculations changed"), listing(titles, rows, titles[2:])]
    blocks += [*sheets.removals(changes), *sheets.notices(changes)]
    return Section(Heading(f"Changes from {sheets.old_name(changes)}", anchor="part:changes"), tuple(blocks))


def _places(section: Section) -> Iterator[tuple[str | SheetOf, ...]]:
    """A row for each heading that has a bar under it."""
    counts: dict[Heading, Counter[str]] = {}
    heading = section.heading
    for block in section.blocks:
        if isinstance(block, Heading) and block.number:
            heading = block
        elif noun := _changed_kind(block):
            counts.setdefault(heading, Counter())[noun] += 1
    for heading, count in counts.items():
        title = heading.title if heading is section.heading else f"{section.heading.title}: {heading.title}"
        yield heading.number, title, *(str(count[noun] or "") for noun in _NOUNS), SheetOf(heading.anchor)


def _changed_kind(block: Block) -> str:
    match block:
        case Working(was=was) if was:
            return "check" if block.verdict else "step"
        case Grid() if any(mark.changed for mark in block.marks):
            return "table"
        case Picture(changed=True):
            return "figure"
    return ""


def _was(old: Scalar, new: Scalar, change: StepChange, tail: str) -> Text:
    move = sheets.signed(percent(old, new)) if change.old_unit == change.unit else ""
    return text(
        "Was ", sheets.value(wording.apart(old, new)[0], change.old_unit), f" ({move})" * bool(move) + f"{tail}."
    )


def _check_was(change: CheckChange) -> Text:
    if (before := change.before) is None:
        return text("New in this revision.")
    place, formula = f", at {before.place}" * change.moved, f", requiring {before.formula}" * change.rewritten
    return text(f"Was {before.verdict} with ratio {wording.check_ratios(change)[0]}{place}{formula}.")


def _anchor_in(cell: Text) -> str:
    return next((span.anchor for span in cell if isinstance(span, SheetOf)), "")


def _input_anchor(id: str) -> str:
    return f"input:{id}"
