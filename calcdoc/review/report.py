"""The revision report, which goes in with a resubmittal."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from calcdoc.render import front
from calcdoc.render.blocks import Block, Book, Heading, Paragraph, Picture, Section, Words, text
from calcdoc.render.grids import listing, table_grid
from calcdoc.render.layout import caption
from calcdoc.render.notation import unit_text
from calcdoc.review import sheets, wording
from calcdoc.review.changes import Changes, StepChange

_CAUSES = (
    "Each changed input and formula has a number. The causes of a result are those from which a path of changed "
    "values leads to it. A change is a percentage of the old value."
)


def revision_report(changes: Changes) -> Book:
    opening = [*sheets.overview(changes), Paragraph(text(_CAUSES)), *sheets.inputs(changes), *sheets.formulas(changes)]
    opening += [*sheets.checks(changes), *sheets.notices(changes)]
    parts = [
        ("What changed", opening),
        ("Steps", list(_steps(changes))),
        ("Tables", list(_tables(changes))),
        ("Figures", list(_figures(changes))),
        ("The two calculations", _sides(changes)),
    ]
    sections = [Section(Heading(title, anchor=f"part:{title}"), tuple(blocks)) for title, blocks in parts if blocks]
    contents = Section(Heading("Contents", anchor="part:contents"), (front.listed(sections),))
    facts = (*front.facts(changes.new), ("Compared", f"with {sheets.old_name(changes)}"))
    return Book(changes.new.project, facts, (contents, *sections), "Revision report", changes.new.binding)


def _steps(changes: Changes) -> Iterator[Block]:
    tags = wording.tags(changes)
    titles = ("Step", "Id", "Old", "New", "Unit", "Change", "Causes")
    for number, (chapter, steps) in enumerate(groupby(changes.steps, lambda step: step.chapter), start=1):
        yield Heading(chapter or "Other", f"S.{number}", f"part:steps.{number}")
        rows = [
            (
                *(_named(changes, step), Words(step.id, "key"), *map(sheets.value, wording.step_values(step))),
                *(unit_text(step.unit), sheets.signed(step.percent), sheets.tagged(tags, step.causes)),
            )
            for step in steps
        ]
        yield listing(titles, rows, ("Old", "New", "Change"))


def _tables(changes: Changes) -> Iterator[Block]:
    tags = wording.tags(changes)
    for number, change in enumerate(changes.tables, start=1):
        causes = f" Causes: {sheets.tagged(tags, change.causes)}." * bool(change.causes)
        title = caption(f"Table T.{number}", f"{change.record.title}: {wording.table_remark(change)}.{causes}")
        grid = sheets.marked_grid(table_grid(change.record, title), change)
        rows = tuple(row for row, mark in grid.marked_rows if mark.changed)
        note = grid.note.removeprefix(change.record.note).strip()
        if rows:
            yield replace(grid, rows=rows, marks=(), note=note, reads=())
        else:
            unseen = " No printed digit differs." * bool(change.cells)
            yield Paragraph((*title, Words(f"{unseen} {note}".rstrip())))


def _figures(changes: Changes) -> Iterator[Block]:
    for number, change in enumerate(changes.figures, start=1):
        title = caption(f"Figure F.{number}", f"{change.record.title} ({change.kind})")
        yield Picture(sheets.overlaid(change), title) if change.after else Paragraph(title)


def _sides(changes: Changes) -> list[Block]:
    rows = [
        (name, trace.project.revision, trace.code, f"calcdoc {trace.version}", Words(trace.input_hash, "key"))
        for name, trace in (("Old", changes.old), ("New", changes.new))
    ]
    statement = "This report compares two calculations. Their books state the criteria and what is not checked."
    return [listing(("Side", "Revision", "Edition", "Program", "Input hash"), rows), Paragraph(text(statement))]


def _named(changes: Changes, step: StepChange) -> str:
    remarks = "; ".join(filter(None, (wording.step_remark(changes, step), "formula changed" * step.rewritten)))
    return f"{step.record.label} ({remarks})" if remarks else step.record.label
