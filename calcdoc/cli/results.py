"""The outcomes of many cases as one table, for the terminal or as CSV."""

import csv
import io
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcdoc.cli.batch import RATING_FACTORS, Outcome
from calcdoc.cli.terminal import table
from calcdoc.trace import Check
from calcdoc.trace.model import Scalar
from calcdoc.trace.worked import format_ratio
from calcdoc.units import format_number, parse_unit
from calcdoc.words import counted

_MOST_NAMED = 3  # cases that share a message


@dataclass(frozen=True)
class Field:
    heading: str
    cells: Sequence[Scalar]
    ratio: bool = False  # read against 1, and so never rounded to it


def measured(name: str, values: Sequence[tuple[Scalar, str]]) -> Field:
    """Numbers in the unit of the first, which the heading names. One of another kind keeps its own unit, as text."""
    unit = parse_unit(next((unit for value, unit in values if isinstance(value, int | float)), ""))

    def converted(value: Scalar, own: str) -> Scalar:
        if value is None or isinstance(value, str):
            return value
        if parse_unit(own).dimension != unit.dimension:
            return f"{format_number(value)} {own}"
        return value * (parse_unit(own).factor / unit.factor)

    return Field(f"{name} ({unit.text})" if unit.parts else name, [converted(*value) for value in values])


def as_lines(keys: Sequence[Field], outcomes: Sequence[Outcome], shown: Sequence[str]) -> list[str]:
    """`keys` are the columns that tell the cases apart."""
    fields = [*keys, *_results(outcomes, shown)]
    rows = zip(*([field.heading, *(_text(cell, field) for cell in field.cells)] for field in fields), strict=True)
    align = "".join(">" if any(isinstance(cell, int | float) for cell in field.cells) else "<" for field in fields)
    return table(list(rows), align)


def as_csv(keys: Sequence[Field], outcomes: Sequence[Outcome], shown: Sequence[str]) -> str:
    fields = [
        *keys,
        *_results(outcomes, shown),
        Field("Governing id", [each.governing.id if each.governing else "" for each in outcomes]),
        Field("Governs at", [each.governing.place if each.governing else "" for each in outcomes]),
        Field("Checks", [None if each.error else each.checks for each in outcomes]),
        Field("Not checked", [None if each.error else each.not_checked for each in outcomes]),
        Field("Warnings", [" | ".join(each.warnings) for each in outcomes]),
        Field("Error", [" | ".join(each.error.splitlines()) for each in outcomes]),
    ]
    file = io.StringIO()
    rows = zip(*([_inert(cell) for cell in (field.heading, *field.cells)] for field in fields), strict=True)
    csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    return file.getvalue()


def warnings(names: Sequence[str], outcomes: Sequence[Outcome]) -> list[str]:
    return [f"Warning: {line}" for line in _grouped(names, [each.warnings for each in outcomes])]


def errors(names: Sequence[str], outcomes: Sequence[Outcome], shown: Sequence[str]) -> list[str]:
    """Of the cases, and of each id that no case has."""
    lines = _grouped(names, [each.error.splitlines() for each in outcomes])
    computed = [each for each in outcomes if not each.error]
    for id in shown:
        if computed and all(id in each.near for each in computed):
            near = " or ".join(computed[0].near[id])
            remedy = f"Did you mean {near}?" if near else "`calcdoc check --json` lists every id"
            lines.append(f"--show: {id} is not a step or a check. {remedy}")
    return lines


def tally(outcomes: Sequence[Outcome], noun: str) -> str:
    count = Counter("FAILS" if each.failures else each.verdict for each in outcomes)
    words = {"FAILS": "failing", "NO CHECKS": "with no checks", "ERROR": "not computed"}
    parts = [f"{count['OK']} OK", *(f"{count[key]} {word}" for key, word in words.items() if count[key])]
    scope = " Each book lists what is not checked." if any(each.not_checked for each in outcomes) else ""
    return f"{counted(len(outcomes), noun)}: {', '.join(parts)}.{scope}"


def _results(outcomes: Sequence[Outcome], shown: Sequence[str]) -> list[Field]:
    return [
        Field("Verdict", [each.verdict for each in outcomes]),
        Field("Ratio", [_ratio(each.governing) for each in outcomes], ratio=True),
        Field("Failures", [None if each.error else each.failures for each in outcomes]),
        *_chosen(outcomes, shown),
        Field("Governing check", [each.governing.name if each.governing else "" for each in outcomes]),
    ]


def _chosen(outcomes: Sequence[Outcome], shown: Sequence[str]) -> Iterator[Field]:
    for id in dict.fromkeys((*RATING_FACTORS, *shown)):
        if any(id in each.shown_checks for each in outcomes):
            yield Field(id, [_ratio(each.shown_checks.get(id)) for each in outcomes], ratio=True)
        elif any(id in each.steps for each in outcomes):
            field = measured(id, [each.steps.get(id, (None, "")) for each in outcomes])
            yield Field(RATING_FACTORS[id], field.cells, ratio=True) if id in RATING_FACTORS else field


def _ratio(check: Check | None) -> Scalar:
    return None if check is None else check.verdict if check.ratio is None else check.ratio


def _text(cell: Scalar, field: Field) -> str:
    if cell is None or isinstance(cell, str):
        return " ".join((cell or "").split())
    return format_ratio(cell) if field.ratio else format_number(cell)


def _inert(cell: Scalar) -> Scalar:
    """A spreadsheet takes text that starts with one of these signs for a formula, unless a ' comes first."""
    if not isinstance(cell, str):
        return cell
    text = " ".join(cell.split())
    return "'" + text if text.startswith(("=", "+", "-", "@")) else text


def _grouped(names: Sequence[str], messages: Sequence[Sequence[str]]) -> list[str]:
    """Each message once, with the cases that it belongs to."""
    cases: dict[str, list[str]] = {}
    for name, lines in zip(names, messages, strict=True):
        for line in lines:
            cases.setdefault(line, []).append(name)

    def which(line: str, own: list[str]) -> str:
        if len(own) == 1 and line.startswith(f"{own[0]}:"):
            return line
        more = f" and {len(own) - _MOST_NAMED} more" * (len(own) > _MOST_NAMED)
        return f"[{'all' if len(own) == len(names) > 1 else '; '.join(own[:_MOST_NAMED]) + more}] {line}"

    return [which(line, own) for line, own in cases.items()]
