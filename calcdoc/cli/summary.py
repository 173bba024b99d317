"""The checks of a trace, as lines for the terminal."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from calcdoc.cli.terminal import complain, table
from calcdoc.trace import Check, Trace
from calcdoc.trace.text import as_text, standing
from calcdoc.trace.worked import work_check
from calcdoc.words import counted

if TYPE_CHECKING:
    from calcdoc.render import Rendered


def checks(trace: Trace, chosen: Sequence[Check]) -> list[str]:
    """Grouped by member. Failures come first, the worst at the top; then the rest in the order of the book."""
    groups: dict[tuple[bool, str], list[Check]] = {}
    for check in sorted(chosen, key=lambda check: 0 if check.ok else -(check.ratio or float("inf"))):
        groups.setdefault((check.ok, check.subject), []).append(check)
    rows = [_row(trace, check) for group in groups.values() for check in group]
    heading, rule, *body = table([("Verdict", "Ratio", "Check", "Values", "Where"), *rows], "<><<<")
    lines, unused = [heading, rule] if rows else [], iter(body)
    for (_, subject), group in groups.items():
        lines += [subject] * bool(subject) + [next(unused) for _ in group] + [""]
    return lines


def report_files(rendered: "Rendered", tell: Callable[..., None]) -> None:
    tell(*(f"Wrote {file}" + f" (set by {rendered.engine})" * (file.suffix == ".pdf") for file in rendered.files))
    complain(*(f"Warning: {warning}" for warning in rendered.warnings))


def warnings(trace: Trace) -> list[str]:
    return [f"Warning: {text}" for text in trace.notices_of("warning")]


def verdict(trace: Trace) -> str:
    line = f"{standing(trace)}." if trace.checks else "Nothing was checked."
    if warned := len(warnings(trace)):
        line += f" {counted(warned, 'warning')}."
    if unchecked := len(trace.notices_of("not checked")):
        line += f" Not checked: {counted(unchecked, 'item')}, listed in the book."
    return line


def _row(trace: Trace, check: Check) -> tuple[str, ...]:
    worked = work_check(trace, check)
    remark = f" ({check.remark})" if check.remark else ""
    return f"  {worked.verdict}", worked.ratio, check.label or check.id, as_text(worked.outcome) + remark, check.place
