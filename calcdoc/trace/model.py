"""The trace: everything that a calculation found, as plain data. Books, diffs and explanations read only this."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from calcdoc.trace.binding import Binding
from calcdoc.trace.exhibits import Drawing, Plot, Table

FORMAT = 1

Scalar = float | str | None  # None is a number without a value, such as 0/0
NoticeKind = Literal["basis", "assumption", "not checked", "unconfirmed", "warning"]


@dataclass(kw_only=True, slots=True)
class Source:
    file: str  # from the folder of the project file, or "--set"
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(kw_only=True, slots=True)
class Station:
    key: str  # the same in every revision that has this station, such as "1:0.41"
    label: str
    x: float | None = None  # ft


class _Record:
    """Knows its trace, so that a notebook can show it worked out."""

    __slots__ = ("trace",)
    trace: "Trace"

    def _repr_html_(self) -> str | None:
        from calcdoc.render.notebook import record_html

        assert isinstance(self, Step | Check)
        return record_html(self.trace, self) if hasattr(self, "trace") else None


class _Detailed(_Record):
    """Puts its details into words when they are first read. They are slow to write, and a check reads none."""

    __slots__ = ("_worder",)

    def defer_details(self, worder: Callable[[], list[str]]) -> None:
        self._worder = worder
        delattr(self, "details")

    if not TYPE_CHECKING:  # or any misspelt attribute would pass

        def __getattr__(self, name: str) -> list[str]:
            if name != "details":
                return object.__getattribute__(self, name)
            self.details = self._worder()
            del self._worder
            return self.details


@dataclass(kw_only=True, slots=True)
class Step(_Detailed):
    """An input, a formula, or the result of a solver or a table look-up."""

    id: str
    value: Scalar  # unrounded, in `unit`; at `station` if it varies
    unit: str = ""
    kind: Literal["input", "formula", "solver"] = "formula"
    label: str = ""
    symbol: str = ""
    ref: str = ""  # the article, as printed
    reads: list[str] = field(default_factory=list)  # ids of all that it rests on directly

    typed: str = ""  # an input as it was written
    source: Source | None = None  # an input without one is a default

    formula: str = ""  # a comparison here gives the step a word as its value
    terms: dict[str, str] = field(default_factory=dict)  # symbol in the formula -> step id
    empirical: dict[str, str] | None = None  # symbol -> the unit in which it enters, as a bare number

    method: str = ""  # how a solver got it
    details: list[str] = field(default_factory=list)  # by station: vehicle, position, concurrent force

    axis: str = ""  # set if it varies from station to station
    values: list[Scalar] = field(default_factory=list)  # one for each station of the axis
    station: int | None = None  # where the book first works it, else where it is greatest
    governed_by: str = ""  # id of the check that chose that station

    def at(self, station: int | None) -> Scalar:
        return self.values[station] if self.axis and station is not None else self.value


@dataclass(kw_only=True, slots=True)
class Check(_Record):
    """A comparison, at its worst station. A check of kind `range` says whether a formula may be used at all."""

    id: str
    ratio: float | None  # None where there is no resistance or no value; such a check fails
    ok: bool
    kind: Literal["limit", "range"] = "limit"
    label: str = ""
    subject: str = ""  # the member or strip, for the summary
    ref: str = ""
    formula: str = ""
    terms: dict[str, str] = field(default_factory=dict)
    reads: list[str] = field(default_factory=list)
    demand: float | None = None
    resistance: float | None = None
    unit: str = ""
    remark: str = ""  # why the ratio is not simply demand over resistance
    axis: str = ""
    station: int | None = None
    place: str = ""

    @property
    def name(self) -> str:
        """With its member, for a list of checks from the whole book."""
        return ": ".join(filter(None, (self.subject, self.label or self.id)))

    @property
    def verdict(self) -> str:
        return "OK" if self.ok else "FAILS" if self.kind == "limit" else "OUT OF RANGE"


@dataclass(kw_only=True, slots=True)
class Item:
    """One thing in a chapter, in reading order.

    `heading`, `subheading` and `prose` have text. `place` has the text of the station at which the next lines are
    worked. `step`, `check`, `table` and `figure` have an id; a step that varies also has the station to show.
    """

    kind: Literal["heading", "subheading", "prose", "place", "step", "check", "table", "figure"]
    text: str = ""
    id: str = ""
    station: int | None = None


@dataclass(kw_only=True, slots=True)
class Chapter:
    id: str
    title: str
    items: list[Item] = field(default_factory=list)
    own: bool = False  # the user wrote it


@dataclass(kw_only=True, slots=True)
class Notice:
    kind: NoticeKind
    text: str


@dataclass(kw_only=True, slots=True)
class Revision:
    revision: str
    date: str = ""
    description: str = ""
    by: str = ""


@dataclass(kw_only=True, slots=True)
class Title:
    """The cover and the title block. All of it is the user's text."""

    title: str = ""
    bridge: str = ""
    number: str = ""
    firm: str = ""
    revision: str = ""
    status: str = ""
    date: str = ""
    designed: str = ""
    checked: str = ""
    revisions: list[Revision] = field(default_factory=list)


@dataclass(kw_only=True)
class Trace:
    format: int = FORMAT
    version: str = ""  # of the program
    input_hash: str = ""
    code: str = ""  # the edition's key, if a chapter uses one
    project: Title = field(default_factory=Title)
    notices: list[Notice] = field(default_factory=list)
    axes: dict[str, list[Station]] = field(default_factory=dict)  # tabulated and governing stations only
    steps: list[Step] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    figures: list[Plot | Drawing] = field(default_factory=list)
    input_figures: list[str] = field(default_factory=list)  # ids of those that go with the inputs
    chapters: list[Chapter] = field(default_factory=list)
    binding: Binding = field(default_factory=Binding)

    def __post_init__(self) -> None:
        self.origin: object = None  # the project, unless the trace was stored
        self.native: dict[str, str] | None = None  # in an SI copy: the unit that each empirical step gives
        self._steps = {step.id: step for step in self.steps}
        self._checks = {check.id: check for check in self.checks}
        for record in (*self.steps, *self.checks):
            record.trace = self

    def _repr_html_(self) -> str:
        from calcdoc.render.notebook import trace_html

        return trace_html(self)

    def step(self, id: str) -> Step:
        return self._steps[id]

    def check(self, id: str) -> Check:
        return self._checks[id]

    def is_own(self, id: str) -> bool:
        """Whether it belongs to one of the user's own calcs."""
        return any(chapter.own and id.partition(".")[0] == chapter.id for chapter in self.chapters)

    def station_at(self, step: Step, place: str) -> int | None:
        return next((i for i, each in enumerate(self.axes.get(step.axis, ())) if each.label == place), None)

    def station_of(self, record: Step | Check) -> Station | None:
        return None if record.station is None else self.axes[record.axis][record.station]

    def notices_of(self, kind: NoticeKind) -> list[str]:
        return [notice.text for notice in self.notices if notice.kind == kind]

    @property
    def printed_chapters(self) -> dict[str, Chapter]:
        """By their numbers in the book, which leaves out an empty one."""
        return {str(n): chapter for n, chapter in enumerate((each for each in self.chapters if each.items), start=1)}

    @property
    def failures(self) -> list[Check]:
        return [check for check in self.checks if not check.ok]
