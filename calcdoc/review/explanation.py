"""One number: how it is worked, what it rests on, and what rests on it."""

from collections import deque
from collections.abc import Iterator
from difflib import get_close_matches
from typing import NamedTuple

from calcdoc.errors import InputError
from calcdoc.review.wording import input_value, number, quantity
from calcdoc.trace import Check, Plot, Step, Table, Trace
from calcdoc.trace.text import as_text, step_as_text
from calcdoc.trace.worked import format_ratio, work_check, work_step
from calcdoc.words import counted

Subject = Step | Check | Table | Plot
_SUGGESTIONS = 8


def explain(trace: Trace, id: str, depth: int | None = None) -> list[str]:
    """As lines of text. `depth` limits the levels of the tree of sources."""
    if depth is not None and depth < 1:
        raise InputError(f"a depth of {depth} shows no sources. Give 1 or more")
    plots = (figure for figure in trace.figures if isinstance(figure, Plot))
    records: list[Subject] = [*plots, *trace.tables, *trace.checks, *trace.steps]
    known = {record.id: record for record in records}
    if id not in known:
        raise InputError(f"there is no step, check or table {id}. {_suggestions(id, known)}")
    subject = known[id]
    parts = (_worked(trace, subject), _Sources(trace, subject, known, depth).lines(), _dependents(trace, subject))
    return [line for part in map(list, parts) if part for line in (*part, "")][:-1]


def _suggestions(id: str, known: dict[str, Subject]) -> str:
    """Ids that end in it, then those that hold its words, then those that are spelled much like it."""
    lower = {each.lower(): each for each in known}
    words = id.lower().replace(".", " ").split()
    ending = [each for each in known if f".{each}".endswith(f".{id}")]
    holding = [each for each in known if all(word in f"{each} {_label(known[each])}".lower() for word in words)]
    near = [lower[each] for each in get_close_matches(id.lower(), lower, _SUGGESTIONS)]
    found = ending or sorted(holding, key=len) or near
    if not found:
        return "Give part of an id or of a label, such as flexure, to see the ids that match"
    more = [f"  and {len(found) - _SUGGESTIONS} more"] if len(found) > _SUGGESTIONS else []
    return "\n".join(["Did you mean:", *(f"  {_named(known[each])}" for each in found[:_SUGGESTIONS]), *more])


def _label(record: Subject) -> str:
    return record.title if isinstance(record, Table | Plot) else record.label


def _axis(record: Subject) -> str:
    return record.axis if isinstance(record, Step | Check) else ""


def _named(record: Subject) -> str:
    return f"{record.id}  {_label(record)}".rstrip()


def _worked(trace: Trace, subject: Subject) -> Iterator[str]:
    ref = f"  [{subject.ref}]" if isinstance(subject, Step | Check) and subject.ref else ""
    yield _named(subject) + ref
    if isinstance(subject, Table):
        yield f"  A table of {counted(len(subject.rows), 'row')}. {subject.note}".rstrip()
    elif isinstance(subject, Check):
        if subject.formula:
            worked = work_check(trace, subject)
            yield f"  Required: {as_text(worked.formula)}"
            yield "  Found: " + ", i.e. ".join(as_text(line) for line in (worked.substituted, worked.outcome) if line)
        remark = f" ({subject.remark})" if subject.remark else ""
        yield f"  {subject.verdict} with ratio {format_ratio(subject.ratio)}{remark}" + _at(subject.place)
    elif isinstance(subject, Step) and subject.kind == "input":
        yield f"  {_value(subject, None)}  {_origin(subject)}"
    elif isinstance(subject, Step):
        if subject.formula or subject.kind == "solver":
            step = work_step(trace, subject)
            yield from (f"  {line}" for line in (step_as_text(step), step.note) if line)
        else:
            yield f"  {_value(subject, None)}"
        if station := trace.station_of(subject):
            governs = f", where {subject.governed_by} governs" if subject.governed_by not in ("", subject.id) else ""
            yield f"  Worked at {station.label}{governs}"


def _at(place: str) -> str:
    return f", at {place}" if place else ""


def _value(step: Step, station: int | None) -> str:
    value = input_value(step) if step.source else quantity(step.at(station), step.unit)
    return f"{step.symbol} = {value}" if step.symbol else value


def _origin(step: Step) -> str:
    return f"<- {step.source}" if step.source else f"<- default{f' of {step.ref}' if step.ref else ''}"


class _Branch(NamedTuple):
    record: Subject
    station: int | None  # at which its parent reads it, if that is known
    opens: bool
    stem: str
    is_last: bool
    level: int


class _Sources:
    """Each step is opened once, where it is nearest to the subject."""

    def __init__(self, trace: Trace, subject: Subject, known: dict[str, Subject], depth: int | None) -> None:
        self._trace, self._subject, self._known, self._depth = trace, subject, known, depth
        self._parents = {subject.id: ""}
        waiting = deque([subject])
        while waiting:
            record = waiting.popleft()
            for source in self._sources(record):
                if source.id not in self._parents:
                    self._parents[source.id] = record.id
                    waiting.append(source)

    def lines(self) -> Iterator[str]:
        station = self._subject.station if isinstance(self._subject, Step | Check) else None
        stack, is_cut = self._branches(self._subject, station, "  ", 1), False
        if stack:
            yield "It rests on"
        while stack:
            record, station, opens, stem, is_last, level = stack.pop()
            line = f"{stem}{'`- ' if is_last else '|- '}{self._line(record, station, opens)}"
            if record.reads and not opens:
                line += "  (opened elsewhere)"
            elif record.reads and level == self._depth:
                line, is_cut = line + "  ...", True
            elif record.reads:
                stack += self._branches(record, station, stem + ("   " if is_last else "|  "), level + 1)
            yield line
        if is_cut:
            yield from ("", "At the roots of the whole tree")
            given = (step for step in self._trace.steps if step.id in self._parents and step.source)
            yield from (f"  {self._line(step, None, True)}" for step in given)

    def _sources(self, record: Subject) -> list[Subject]:
        return [self._known[id] for id in dict.fromkeys(record.reads) if id in self._known]

    def _branches(self, record: Subject, station: int | None, stem: str, level: int) -> list[_Branch]:
        """Last first. An option, such as the edition, is shown once and not under each formula that it chose."""
        terms = record.terms.values() if isinstance(record, Step | Check) and record.formula else record.reads
        shown = [each for each in self._sources(record) if each.id in terms or self._parents[each.id] == record.id]
        branches = []
        for i, each in enumerate(reversed(shown)):
            # A step that does not vary along the same axis reads its source at a station of its own choosing.
            at = station if _axis(each) == _axis(record) else None
            branches.append(_Branch(each, at, self._parents[each.id] == record.id, stem, i == 0, level))
        return branches

    def _line(self, record: Subject, station: int | None, opens: bool) -> str:
        if not isinstance(record, Step):
            return _named(record)
        if record.axis and station is None:
            numbers = [value for value in record.values if isinstance(value, float)]
            value = f"{number(min(numbers))} to {quantity(max(numbers), record.unit)}" if numbers else "words"
            value = f"{record.symbol} = {value} by station" if record.symbol else f"{value} by station"
        else:
            value = _value(record, station)
        if record.kind == "input":
            return f"{value}  {record.id}  {_origin(record)}"
        return f"{value}  {_named(record) if opens else record.id}"


def _dependents(trace: Trace, subject: Subject) -> Iterator[str]:
    if not isinstance(subject, Step):
        return
    if readers := [step for step in trace.steps if subject.id in step.reads]:
        yield "It is used in"
        yield from (f"  {_named(step)}" for step in readers)
        yield ""
    resting = {subject.id}
    for step in trace.steps:  # each follows all that it reads
        if not resting.isdisjoint(step.reads):
            resting.add(step.id)
    checks = [check for check in trace.checks if not resting.isdisjoint(check.reads)]
    yield "Checks that rest on it, worst first" if checks else "No check rests on it."
    width = max((len(check.verdict) for check in checks), default=0)
    for check in sorted(checks, key=lambda check: (check.ok, check.ratio is not None, -(check.ratio or 0))):
        yield f"  {check.verdict:{width}}  {format_ratio(check.ratio):>5}  {check.id}  {check.name}"
