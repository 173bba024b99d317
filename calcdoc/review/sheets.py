"""Changes as blocks, for the revision report and the marked book alike."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from calcdoc.render.blocks import Block, Grid, Heading, Math, Paragraph, RowMark, SheetOf, Span, Was, Words, text
from calcdoc.render.grids import listing, table_cell
from calcdoc.review import wording
from calcdoc.review.changes import Changes, CheckChange, FigureChange, StepChange, TableChange
from calcdoc.trace import Check, Drawing, Plot
from calcdoc.trace.expression import Number
from calcdoc.trace.text import standing

Row = Sequence[Span | str]


def old_name(changes: Changes) -> str:
    old, new = changes.old.project.revision, changes.new.project.revision
    return f"revision {old}" if old and old != new else "the earlier calculation"


def overview(changes: Changes) -> Iterator[Block]:
    now = Words(standing(changes.new), "alarm" if changes.new.failures else "strong")
    yield Paragraph(text(Words("Now: ", "strong"), now), "banner")
    yield Paragraph(text(f"{wording.extent(changes)} Before: {standing(changes.old)}. {wording.hiding(changes)}"))
    for change in (*changes.basis, *changes.title):
        name = change.id.removeprefix("project.").replace("revisions", "revision log").capitalize()
        both = f"{change.old}, now {change.new}" if change.old and change.new else ""
        words = both or (f"added {change.new}" if change.new else f"removed {change.old}")
        yield Paragraph(text(f"{name}: {words}."), "bullet")


def inputs(changes: Changes, anchor: Callable[[StepChange], str] = lambda _: "") -> Iterator[Block]:
    tags = wording.tags(changes)
    rows: list[Row] = [
        (
            tags[change.id],
            change.record.label,
            Words(change.id, "key"),
            wording.input_value(change.before),
            wording.input_value(change.after),
            signed(change.percent),
            _sheet(anchor(change)),
        )
        for change in changes.inputs
    ]
    yield from _part("Inputs that changed", ("Cause", "Input", "Key", "Old", "New", "Change", "Sheet"), rows)


def formulas(changes: Changes) -> Iterator[Block]:
    tags = wording.tags(changes)
    rows: list[Row] = [
        (tags[each.id], *(Words(key, "key") for key in (each.id, *map(wording.formula_of, (each.before, each.after)))))
        for each in changes.formulas
        if each.before and each.after
    ]
    yield from _part("Formulas that changed", ("Cause", "Step", "Was", "Now"), rows)


def checks(changes: Changes, anchor: Callable[[CheckChange], str] = lambda _: "") -> Iterator[Block]:
    tags = wording.tags(changes)
    titles = ("Check", "Was", "Old", "New", "Change", "Verdict", "Causes", "Remark", "Sheet")
    for flipped, heading in ((True, "Verdicts that flipped"), (False, "Ratios that moved, worst first")):
        rows = [
            (
                *(change.record.name, _verdict(change.before) if flipped else ""),
                *(*wording.check_ratios(change), signed(change.percent), _verdict(change.after)),
                *(tagged(tags, change.causes), wording.check_remark(changes, change), _sheet(anchor(change))),
            )
            for change in changes.checks
            if change.flipped == flipped
        ]
        yield from _part(heading, titles, rows, ("Old", "New"))


def removals(changes: Changes) -> Iterator[Block]:
    """What has no place in the new book to be marked at."""
    rows = [
        (step.record.label, Words(step.id, "key"), wording.quantity(step.old, step.unit))
        for step in changes.steps
        if not step.after
    ]
    exhibits: list[TableChange | FigureChange] = [*changes.tables, *changes.figures]
    rows += [(each.record.title, Words(each.id, "key"), "") for each in exhibits if not each.after]
    yield from _part("No longer in the book", ("Step, table or figure", "Id", "Was"), rows)


def notices(changes: Changes) -> Iterator[Block]:
    if changes.added_notices or changes.removed_notices:
        yield Heading("Assumptions, omissions and warnings")
    for word, found in (("New", changes.added_notices), ("Gone", changes.removed_notices)):
        for notice in found:
            yield Paragraph(text(Words(f"{word}, {notice.kind}: ", "strong"), notice.text), "bullet")


def marked_grid(grid: Grid, change: TableChange) -> Grid:
    """`grid` shows the new table. A cell that changed only past its printed digits is left plain."""
    table, rows = change.record, [list(row) for row in grid.rows]
    changed = set(range(len(rows)) if change.kind == "added" or change.added_columns else change.added_rows)
    for cell in change.cells:
        old = table_cell(cell.old, table.columns[cell.column])
        if old != rows[cell.row][cell.column]:
            was = old[0] if old and isinstance(old[0], Words | Math) else Words("blank")
            rows[cell.row][cell.column] += (Was(was),)
            changed.add(cell.row)
    note = grid.note
    if change.before and change.removed_rows:
        note += (
            f" No longer listed: {'; '.join(wording.number(change.before.rows[i][0]) for i in change.removed_rows)}."
        )
    marks = tuple(RowMark(changed=i in changed) for i in range(len(rows)))
    return replace(grid, rows=tuple(map(tuple, rows)), marks=marks, note=note.strip())


def overlaid(change: FigureChange) -> Plot | Drawing:
    """The new plot, over those of the old curves that differ from it."""
    old, new = change.before, change.record
    if not (isinstance(old, Plot) and isinstance(new, Plot)) or old is new or old.y_label != new.y_label:
        return new
    earlier = [
        replace(series, label=f"{series.label}, before", role="previous")
        for series in old.series
        if series not in new.series and series.role not in ("secondary", "points")
    ]
    return replace(new, series=[*new.series, *earlier])


def tagged(tags: dict[str, str], causes: Sequence[str]) -> str:
    return ", ".join(tags[cause] for cause in causes)


def signed(move: float | None) -> str:
    return wording.signed(move).replace("-", "−")


def value(printed: str, unit: str = "") -> Words | Math:
    is_number = re.fullmatch(r"-?[\d.]+(e[-+]?\d+)?", printed)
    return Math(Number(printed, unit)) if is_number else Words(printed)


def _part(heading: str, titles: Sequence[str], rows: Sequence[Row], numeric: Sequence[str] = ()) -> Iterator[Block]:
    if rows:
        yield Heading(heading)
        yield listing(titles, rows, (*numeric, "Change", "Sheet"))


def _verdict(check: Check | None) -> Words:
    return Words(check.verdict, "plain" if check.ok else "alarm") if check else Words("not checked")


def _sheet(anchor: str) -> SheetOf | str:
    return SheetOf(anchor) if anchor else ""
