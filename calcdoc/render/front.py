"""The parts of the book that surround the chapters."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calcdoc.render.blocks import (
    Block,
    Contents,
    Grid,
    Heading,
    Math,
    Paragraph,
    RowMark,
    Section,
    SheetOf,
    Span,
    Words,
    text,
)
from calcdoc.render.grids import listing
from calcdoc.render.notation import unit_text
from calcdoc.render.workings import check_anchor, verdict_words
from calcdoc.trace import Check, Step, Trace
from calcdoc.trace.expression import Name, Number
from calcdoc.trace.model import NoticeKind, Scalar
from calcdoc.trace.worked import work_check
from calcdoc.units import DIGITS, format_number

_NOTICES: dict[NoticeKind, str] = {
    "basis": "Basis of design",
    "assumption": "Assumptions",
    "not checked": "Not checked",
    "unconfirmed": "Unconfirmed articles, marked † where they are cited",
    "warning": "Warnings",
}
_KEY = (
    "Each step gives its symbol, its formula, the values put in and the result, with the article at the right margin.",
    "In min( ) and max( ), the value that governs is underlined.",
    "Values are carried unrounded, and printed with enough figures for each line to be followed on a calculator.",
    "A check is shaded. Its ratio is demand over resistance, and above 1 it fails.",
)
_KEY_TO_STATIONS = "A check along a member is made at every station where it applies, and worked in full at the worst."
_ENDLESS_DIGITS = 7  # for a value such as 35'-4" in feet


def facts(trace: Trace) -> tuple[tuple[str, str], ...]:
    names = ("Bridge", "Number", "Firm", "Revision", "Status", "Date", "Designed", "Checked")
    usual = ((name, value) for name in names if (value := getattr(trace.project, name.lower())))
    return (*usual, *trace.binding.fields.items())


def listed(sections: list[Section]) -> Contents:
    entries = []
    for section in sections:
        entries.append((section.heading, True))
        entries += [(block, False) for block in section.blocks if isinstance(block, Heading) and block.number]
    return Contents(tuple(entries))


def contents(trace: Trace, sections: list[Section]) -> Section:
    blocks: list[Block] = [listed(sections)]
    if log := [(entry.revision, entry.date, entry.description, entry.by) for entry in trace.project.revisions]:
        blocks += [Heading("Revision log"), listing(("Revision", "Date", "Description", "By"), log)]
    key = (*_KEY, _KEY_TO_STATIONS) if trace.axes else _KEY
    blocks += [Heading("How to read the calculations"), *(Paragraph(text(line), "bullet") for line in key)]
    return Section(Heading("Contents", anchor="part:contents"), tuple(blocks))


def criteria(trace: Trace) -> Section:
    blocks: list[Block] = [block for kind in _NOTICES for block in _notices(trace, kind, f"part:{kind}")]
    if defaults := _inputs(trace, given=False):
        blocks += [
            Heading("Defaults taken", anchor="part:defaults"),
            Paragraph(text("The project file does not give these values, so the program supplied them.")),
            _input_grid(defaults, "Source", [step.ref for step in defaults]),
        ]
    return Section(Heading("Design criteria", anchor="part:criteria"), tuple(blocks))


def summary(trace: Trace) -> Section:
    blocks: list[Block] = [Paragraph(text(_overall(trace)), "banner")]
    if any(check.kind == "range" for check in trace.failures):
        meaning = "OUT OF RANGE counts as a failure: a formula is used outside its limits, so its result is not valid."
        blocks.append(Paragraph(text(meaning)))
    if trace.notices_of("not checked"):
        scope = "This covers only the checks listed here. What is not checked is listed on sheet "
        blocks.append(Paragraph(text(scope, SheetOf("part:not checked"), ".")))
    blocks += [Paragraph(text(Words("Warning: ", "strong"), line), "bullet") for line in trace.notices_of("warning")]
    if trace.checks:
        titles = ("Subject", "Check", "Article", "Demand", "Resistance or limit", "Ratio", "Verdict", "Governs at")
        checks = sorted(trace.checks, key=lambda check: check.ok)
        grid = listing((*titles, "Sheet"), [_summary_row(trace, c) for c in checks], numeric=(*titles[3:6], "Sheet"))
        grouped = all(check.subject for check in checks)
        blocks.append(replace(grid, marks=tuple(RowMark(group=check.subject * grouped) for check in checks)))
    return Section(Heading("Summary of checks", anchor="part:summary"), tuple(blocks))


def inputs(trace: Trace, sketches: tuple[Block, ...]) -> Section:
    blocks = list(sketches)
    if given := _inputs(trace, given=True):
        blocks.append(_input_grid(given, "As typed", [_as_typed(step) for step in given]))
        if _inputs(trace, given=False):
            pointer = "The defaults taken for all other inputs are on sheet "
            blocks.append(Paragraph(text(pointer, SheetOf("part:defaults"), "."), "note"))
    return Section(Heading("Inputs", anchor="part:inputs"), tuple(blocks))


def software(trace: Trace) -> Section:
    paragraphs = (
        text(
            f"These calculations were produced by calcdoc {trace.version}. "
            "Each formula is printed from the same expression that was evaluated."
        ),
        text("Input hash: ", Words(trace.input_hash, "key")) if trace.input_hash else (),
        text(
            "The provisions in the program were not compared with the text of the AASHTO specifications. "
            "Check each cited article against the edition that governs the project."
        ),
        text("No certification, approval or endorsement of the program is claimed, by AASHTO or by any other body."),
        text(Words("The engineer of record answers for the design", "strong"), ", its inputs and its completeness."),
    )
    return Section(Heading("Software statement", anchor="part:software"), tuple(Paragraph(p) for p in paragraphs if p))


def _notices(trace: Trace, kind: NoticeKind, anchor: str) -> Iterator[Block]:
    if texts := trace.notices_of(kind):
        yield Heading(_NOTICES[kind], anchor=anchor)
        yield from (Paragraph(text(line), "bullet") for line in texts)


def _overall(trace: Trace) -> Words:
    failed, total = len(trace.failures), len(trace.checks)
    if total == 0:
        return Words("No checks were made.", "strong")
    if total == 1:
        return Words("The one check FAILS.", "alarm") if failed else Words("The one check passes.", "strong")
    if failed:
        return Words(f"{failed} of {total} checks {'FAILS' if failed == 1 else 'FAIL'}.", "alarm")
    return Words(f"All {total} checks pass.", "strong")


def _summary_row(trace: Trace, check: Check) -> tuple[Span | str, ...]:
    worked = work_check(trace, check)
    sides = (Math(worked.outcome.left), Math(worked.outcome.right))
    return (
        check.subject,
        Words(check.label or check.id, "plain" if check.ok else "strong"),
        check.ref,
        *(sides if "<" in worked.formula.operator else sides[::-1]),
        Words(worked.ratio, "plain" if check.ok else "strong"),
        verdict_words(check),
        check.place,
        SheetOf(check_anchor(check)),
    )


def _inputs(trace: Trace, given: bool) -> list[Step]:
    return [step for step in trace.steps if step.kind == "input" and (step.source is not None) == given]


def _input_grid(steps: list[Step], title: str, remarks: list[str]) -> Grid:
    symbols = (Math(Name(step.symbol)) if step.symbol else "" for step in steps)
    rows = (
        (step.label, symbol, Words(step.id, "key"), input_value(step.value, step.unit), remark)
        for step, symbol, remark in zip(steps, symbols, remarks, strict=True)
    )
    grid = listing(("Input", "Symbol", "Key", "Value", title), rows)
    return replace(grid, marks=tuple(RowMark(step.id) for step in steps))


def input_value(value: Scalar, unit: str) -> Words | Math:
    return Words(value) if isinstance(value, str) else Math(Number(_exact(value), unit))


def _exact(value: float | None) -> str:
    if value is None:
        return "nan"
    texts = (format_number(value, digits) for digits in range(DIGITS, 12))
    exact = (digits for digits in texts if math.isclose(float(digits), value, rel_tol=1e-14))
    return next(exact, format_number(value, _ENDLESS_DIGITS))


def _as_typed(step: Step) -> str:
    """Nothing where it would only repeat the value."""
    if not isinstance(step.value, int | float):
        return "" if step.typed == step.value else step.typed
    number, _, unit = step.typed.partition(" ")
    try:
        same = float(number) == float(_exact(step.value)) and unit in (step.unit, unit_text(step.unit))
    except ValueError:
        same = False
    return "" if same else step.typed
