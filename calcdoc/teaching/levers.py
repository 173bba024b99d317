"""What moves a ratio: each input that reaches it is changed a little, and the whole project is computed again."""

import copy
import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from calcdoc import chapters
from calcdoc.errors import InputError
from calcdoc.project.fields import Count, Input, Measured, parts
from calcdoc.project.joint import Temperature
from calcdoc.project.materials import CountedBars, SpacedBars
from calcdoc.project.schema import Project
from calcdoc.render.blocks import Grid, Words, text
from calcdoc.render.front import input_value
from calcdoc.render.grids import listing
from calcdoc.trace import Check, Trace
from calcdoc.trace.worked import format_ratio

STEP, SHOWN = 0.05, 5
_NAMES_A_PLACE = re.compile(r"\.(supports|spans)\.")
_NOTE = (
    "Each input was changed alone, and the whole project computed again. The most telling, for their size, are shown."
)


@dataclass(frozen=True)
class Trial:
    change: str  # in words
    size: float  # as a share of the input
    ratios: dict[str, float | None]


@dataclass(frozen=True)
class Lever:
    id: str  # of the input
    change: str
    size: float
    ratio: float


Mapper = Callable[[Callable[[str], Trial | None], Sequence[str]], Iterable[Trial | None]]


def governing(trace: Trace, chapters_kept: Sequence[str] = ()) -> list[Check]:
    """The limit with the greatest ratio in each chapter, or in those with these numbers.

    A detail that is drawn exactly to its limit says little, so it comes last.
    """
    found = []
    for number, chapter in trace.printed_chapters.items():
        checks = [trace.check(item.id) for item in chapter.items if item.kind == "check"]
        limits = [check for check in checks if check.kind == "limit" and check.ratio]
        if limits and (not chapters_kept or number in chapters_kept):
            found.append(max(limits, key=lambda check: (round(check.ratio or 0, 9) != 1, check.ratio)))
    return found


def find(trace: Trace, checks: list[Check], mapper: Mapper = map) -> dict[str, list[Lever]]:
    project = trace.origin
    if not isinstance(project, Project):
        raise InputError("teaching computes the project again, which a stored trace cannot do. Run the project file")
    behind = {check.id: _sources(trace, check) for check in checks}
    ids = [id for id, input in _inputs(project).items() if _nudged(input, 1) and any(id in s for s in behind.values())]
    levers: dict[str, list[Lever]] = {check.id: [] for check in checks}
    for id, trial in zip(ids, mapper(partial(_try, project, list(behind)), ids), strict=True):
        if trial is None:
            continue
        for check in checks:
            assert check.ratio
            if (ratio := trial.ratios.get(check.id)) and abs(ratio - check.ratio) >= 0.0005:
                levers[check.id].append(Lever(id, trial.change, trial.size, ratio))
    for check in checks:
        ranked = sorted(levers[check.id], key=partial(_weakness, check.ratio or 1))
        levers[check.id] = ranked[:SHOWN]
    return levers


def lever_grid(trace: Trace, check: Check, levers: list[Lever]) -> Grid:
    assert check.ratio
    rows = []
    for lever in levers:
        step, effect = trace.step(lever.id), f"{100 * (lever.ratio / check.ratio - 1):+.1f}%".replace("-", "−")
        now = input_value(step.value, step.unit)
        rows.append((step.label, Words(lever.id, "key"), now, lever.change, format_ratio(lever.ratio), effect))
    grid = listing(("Input", "Key", "Now", "Change", "New ratio", "Effect"), rows, ("New ratio", "Effect"))
    caption = text(
        Words("What moves this ratio.", "strong"), f" At {format_ratio(check.ratio)}, it governs the chapter"
    )
    return Grid(grid.heads, grid.rows, caption, note=_NOTE)


def _weakness(ratio: float, lever: Lever) -> float:
    return -round(abs(math.log(lever.ratio / ratio) / math.log(1 + lever.size)), 9)


def _inputs(project: Project) -> dict[str, Input]:
    """By the id of their steps, defaults too."""
    found = {path: part for path, part in parts(project) if isinstance(part, Input) and part.value is not None}
    own = {f"{calc.id.value}.{name}": given.value for calc in project.calcs for name, given in calc.given.items()}
    return found | {id: input for id, input in own.items() if input.given}


def _sources(trace: Trace, check: Check) -> set[str]:
    seen, due = set(), list(check.reads)
    while due:
        if (id := due.pop()) not in seen:
            seen.add(id)
            due += trace.step(id).reads
    return seen


def _try(project: Project, checks: list[str], id: str) -> Trial | None:
    """Upward, unless the project then cannot be computed."""
    for way in (1, -1):
        changed = copy.deepcopy(project)
        input = _inputs(changed)[id]
        if not (nudge := _nudged(input, way)):
            continue
        input.value, words, size = nudge
        try:
            ratios = {check.id: check.ratio for check in chapters.run(changed).checks}
        except (InputError, ValueError):
            continue
        return Trial(words, size, {id: ratios.get(id) for id in checks})
    return None


def _nudged(input: Input, way: int) -> tuple[float | str, str, float] | None:
    """The new value, the change in words, and its size. A value outside the key's limits is not tried."""
    kind, value, sign = input.kind, input.value, "+" if way > 0 else "−"
    percent, scale = f"{sign}{STEP:.0%}", 1 + way * STEP
    if isinstance(kind, SpacedBars):
        bar, spacing = kind.parts(value)
        return f"{bar} at {spacing * scale:.6g} in", f"spacing {percent}", way * STEP
    if isinstance(kind, CountedBars):
        count, bar = kind.parts(value)
        return f"{count + way} {bar}", f"{sign}1 bar", way / count
    if isinstance(kind, Count):
        fits = value > 1 and kind.least <= value + way <= kind.most and not _NAMES_A_PLACE.search(input.place.path)
        return (value + way, f"{sign}1", way / value) if fits else None
    if not isinstance(value, float) or not value or isinstance(kind, Temperature):
        return None
    if isinstance(kind, Measured) and not (kind.least or -math.inf) <= value * scale <= (kind.most or math.inf):
        return (
            (value * (2 - scale), f"−{STEP:.0%}", -STEP)
            if way > 0 and value > (kind.least or 0) / (2 - scale)
            else None
        )
    return value * scale, percent, way * STEP
