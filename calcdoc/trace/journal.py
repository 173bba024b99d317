"""Collects what a calculation records, sets it in reading order, and closes it into a trace."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from calcdoc.trace.evaluate import Magnitude
from calcdoc.trace.exhibits import Drawing, Plot, Table
from calcdoc.trace.expression import FormulaError
from calcdoc.trace.model import Chapter, Check, Item, Notice, Scalar, Step, Title, Trace
from calcdoc.trace.value import Axis, Value
from calcdoc.version import __version__


@dataclass(frozen=True)
class _Entry:
    order: int
    step: Step
    value: Value
    detail: Callable[[int], str] | None


def stored(magnitude: Magnitude) -> Scalar:
    if isinstance(magnitude, str):
        return str(magnitude)
    return float(magnitude) + 0.0 if math.isfinite(magnitude) else None  # adding zero turns -0.0 into 0.0


def stored_all(magnitudes: Magnitude) -> list[Any]:
    if magnitudes.dtype.kind != "U" and np.isfinite(magnitudes).all():
        return list((magnitudes + 0.0).tolist())
    return [stored(magnitude) for magnitude in magnitudes.tolist()]


class Journal:
    """A step that varies along a member is printed when a check needs it, at that check's governing station."""

    def __init__(self) -> None:
        self.checks: dict[str, Check] = {}
        self.tables: list[Table] = []
        self.figures: list[Plot | Drawing] = []
        self.input_figures: list[str] = []
        self.notices: list[Notice] = []
        self._chapters: list[Chapter] = []
        self._entries: dict[str, _Entry] = {}
        self._kept: dict[Axis, set[int]] = {}
        self._waiting: list[_Entry] = []
        self._printed: set[tuple[str, Scalar]] = set()  # what the reader has seen under this heading
        self._place: tuple[Axis, int] | None = None
        self._place_is_printed = False

    def claim(self, id: str) -> None:
        if id in self._entries or id in self.checks:
            raise FormulaError(f"{id} is defined twice. Give the second one another name")

    def record(self, step: Step, value: Value, detail: Callable[[int], str] | None = None) -> Value:
        self.claim(step.id)
        entry = self._entries[step.id] = _Entry(len(self._entries), step, value, detail)
        if value.axis:
            self._kept.setdefault(value.axis, set(value.axis.tabulated))
        if step.kind != "input":
            self._waiting.append(entry)
        return value

    def notice(self, notice: Notice) -> None:
        if notice not in self.notices:
            self.notices.append(notice)

    def has_chapter(self, id: str) -> bool:
        return any(chapter.id == id for chapter in self._chapters)

    def chapter(self, id: str, title: str, own: bool = False) -> None:
        self._start_afresh()
        self._chapters.append(Chapter(id=id, title=title, own=own))

    def add(self, item: Item) -> None:
        if item.kind == "heading":
            self._start_afresh()
        self._print_constants()
        self._place_is_printed &= item.kind != "subheading"
        self._chapters[-1].items.append(item)

    def step(self, id: str) -> Step:
        return self._entries[id].step

    def values(self) -> list[Value]:
        return [entry.value for entry in self._entries.values()]

    def pass_over(self) -> None:
        """Leave the steps that vary, written so far, unprinted until a check rests on them."""
        self._print_constants()
        self._waiting.clear()

    def last_station(self, axis: Axis | None) -> int | None:
        return self._place[1] if self._place and self._place[0] is axis else None

    def work(self, ids: list[str], axis: Axis, station: int, governed_by: str) -> None:
        """Print these steps at a station, with all that they rest on and the reader has not yet seen."""
        items = self._chapters[-1].items
        if self._place != (axis, station) or not self._place_is_printed:
            items.append(Item(kind="place", text=axis.stations[station].label))
        self._place, self._place_is_printed = (axis, station), True
        self._kept[axis].add(station)

        due = {entry.order: entry for entry in self._waiting if entry.value.axis is None}
        unseen = [entry for entry in self._waiting if entry.value.axis is axis] + [self._entries[id] for id in ids]
        while unseen:
            entry = unseen.pop()
            if entry.value.axis is not axis or entry.order in due:
                continue
            here = (entry.step.id, stored(entry.value.magnitude[station]))
            if here not in self._printed:
                self._printed.add(here)
                due[entry.order] = entry
                unseen += self._sources(entry, station)
        for _, entry in sorted(due.items()):
            if entry.value.axis and entry.step.station is None:
                entry.step.station, entry.step.governed_by = station, governed_by
            items.append(Item(kind="step", id=entry.step.id, station=station if entry.value.axis else None))
        self._waiting.clear()

    def close(self, project: Title, code: str = "", input_hash: str = "") -> Trace:
        self._print_constants()
        kept = {axis: sorted(stations) for axis, stations in self._kept.items()}
        index = {axis.id: {old: new for new, old in enumerate(stations)} for axis, stations in kept.items()}
        for entry in self._entries.values():
            _fill(entry, kept[entry.value.axis] if entry.value.axis else [])
        for check in self.checks.values():
            if check.station is not None:
                check.station = index[check.axis][check.station]
        for item in (item for chapter in self._chapters for item in chapter.items):
            if item.station is not None:
                item.station = index[self._entries[item.id].step.axis][item.station]
        return Trace(
            version=__version__,
            input_hash=input_hash,
            code=code,
            project=project,
            notices=self.notices,
            axes={axis.id: [axis.stations[i] for i in stations] for axis, stations in kept.items()},
            steps=[entry.step for entry in self._entries.values()],
            checks=list(self.checks.values()),
            tables=self.tables,
            figures=self.figures,
            input_figures=self.input_figures,
            chapters=self._chapters,
        )

    def _sources(self, entry: _Entry, station: int) -> list[_Entry]:
        """What a step rests on. Of a plain min or max of other steps, only the one that governs is worked."""
        sources = [self._entries[id] for id in entry.step.reads]
        if re.fullmatch(r"(min|max)\([\w, ]+\)", entry.step.formula):
            result = entry.value.amount.magnitude[station]
            return [s for s in sources if s.value.axis and np.isclose(s.value.amount.magnitude[station], result)][:1]
        return sources

    def _print_constants(self) -> None:
        for entry in self._waiting:
            if entry.value.axis is None:
                self._chapters[-1].items.append(Item(kind="step", id=entry.step.id))
        self._waiting = [entry for entry in self._waiting if entry.value.axis]

    def _start_afresh(self) -> None:
        self.pass_over()
        self._printed.clear()
        self._place = None


def peak(value: Value) -> int:
    """The tabulated station at which a value is greatest in size."""
    assert value.axis
    if value.magnitude.dtype.kind == "U":
        return value.axis.tabulated[0]
    size = np.abs(value.magnitude[value.axis.tabulated])
    size[~np.isfinite(size)] = 0
    return value.axis.tabulated[int(np.argmax(size >= size.max() * (1 - 1e-6)))]


def _fill(entry: _Entry, stations: list[int]) -> None:
    step, value = entry.step, entry.value
    if value.axis is None:
        step.value = stored(value.magnitude)
        return
    step.axis = value.axis.id
    step.values = stored_all(value.magnitude[stations])
    step.station = stations.index(peak(value) if step.station is None else step.station)
    step.value = step.values[step.station]
    if detail := entry.detail:
        step.defer_details(lambda: [detail(station) for station in stations])
