"""Runs many cases on all cores, and keeps of each only what a row of a table needs."""

import math
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from multiprocessing import get_context
from pathlib import Path
from typing import TypeVar

from calcdoc.cli.terminal import complain
from calcdoc.errors import InputError
from calcdoc.trace import Check, Trace
from calcdoc.trace.model import Scalar

RATING_FACTORS = {f"rating.{level}.RF": f"RF {level}" for level in ("inventory", "operating", "legal", "emergency")}
Result = TypeVar("Result")
_FEW = 12  # jobs that are done before workers could start
_MOST_WORKERS = 61  # that Windows allows


@dataclass(frozen=True)
class Case:
    path: Path
    changes: Sequence[str]  # as for --set
    shown: Sequence[str]  # ids of steps and checks
    allow_outside: bool = False


@dataclass(frozen=True)
class Outcome:
    error: str = ""
    title: str = ""
    checks: int = 0
    failures: int = 0
    not_checked: int = 0
    governing: Check | None = None
    steps: dict[str, tuple[Scalar, str]] = field(default_factory=dict)  # value and unit, of those asked for
    shown_checks: dict[str, Check] = field(default_factory=dict)
    near: dict[str, list[str]] = field(default_factory=dict)  # ids like each one that was asked for and not found
    warnings: list[str] = field(default_factory=list)

    @property
    def verdict(self) -> str:
        return "ERROR" if self.error else self.governing.verdict if self.governing else "NO CHECKS"

    @property
    def passes(self) -> bool:
        return self.verdict == "OK"


def run_all(cases: Sequence[Case], jobs: int | None) -> list[Outcome]:
    """In the order given. Progress goes to stderr."""
    workers = min(jobs or _cores(), len(cases), _MOST_WORKERS)
    finished = _in_parallel(dict(enumerate(cases)), workers) if workers > 1 else enumerate(map(run_one, cases))
    outcomes: dict[int, Outcome] = {}
    for number, outcome in finished:
        outcomes[number] = outcome
        _progress(len(outcomes), len(cases))
    return [outcomes[number] for number in range(len(cases))]


def on_all_cores(work: Callable[[str], Result], jobs: Sequence[str]) -> Iterator[Result]:
    """As `map`, with progress."""
    if len(jobs) <= _FEW or _cores() == 1:
        yield from map(work, jobs)
        return
    pool = _pool(min(_cores(), _MOST_WORKERS))
    try:
        for done, result in enumerate(pool.map(work, jobs), start=1):
            _progress(done, len(jobs))
            yield result
    except BrokenExecutor:
        raise InputError("a process that recomputed the project was stopped. Check the memory") from None
    finally:
        pool.shutdown(cancel_futures=True)


def run_one(case: Case) -> Outcome:
    from calcdoc import api

    try:
        return _outcome(api.run(api.load(case.path, case.changes, allow_outside=case.allow_outside)), case.shown)
    except InputError as error:
        return Outcome(error=str(error))
    except Exception as error:  # the other cases are still worth having
        return Outcome(error=f"calcdoc itself failed ({error!r}). Run `calcdoc check` on this case alone for details")


def governing(checks: Sequence[Check]) -> Check | None:
    """The worst failure, or else the limit that is nearest. To be well within a formula's range says little."""
    return max(
        checks, key=lambda c: (not c.ok, c.kind == "limit", math.inf if c.ratio is None else c.ratio), default=None
    )


def _outcome(trace: Trace, shown: Sequence[str]) -> Outcome:
    steps = {step.id: step for step in trace.steps}
    checks = {check.id: replace(check) for check in trace.checks}  # copies, which do not hold on to the trace
    return Outcome(
        title=trace.project.bridge or trace.project.title,
        checks=len(checks),
        failures=len(trace.failures),
        not_checked=len(trace.notices_of("not checked")),
        governing=governing(list(checks.values())),
        steps={id: (steps[id].value, steps[id].unit) for id in (*RATING_FACTORS, *shown) if id in steps},
        shown_checks={id: checks[id] for id in shown if id in checks},
        near={id: get_close_matches(id, [*steps, *checks]) for id in shown if id not in steps and id not in checks},
        warnings=trace.notices_of("warning"),
    )


def _in_parallel(cases: dict[int, Case], workers: int) -> Iterator[tuple[int, Outcome]]:
    pool, left = _pool(workers), dict(cases)
    try:
        futures = {pool.submit(run_one, case): number for number, case in cases.items()}
        for future in as_completed(futures):
            yield futures[future], future.result()
            del left[futures[future]]
    except BrokenExecutor:
        if len(cases) == 1:
            yield left.popitem()[0], Outcome(error="the process that ran this case was stopped. Check the memory")
    finally:
        pool.shutdown(cancel_futures=True)
    for number, case in left.items():  # a worker that dies takes the pool with it, so each now runs alone
        yield from _in_parallel({number: case}, 1)


def _pool(workers: int) -> ProcessPoolExecutor:
    """Spawned, as on Windows and macOS, so that every system runs the same code."""
    for library in ("OMP", "OPENBLAS", "MKL"):
        os.environ.setdefault(f"{library}_NUM_THREADS", "1")  # the cores are already taken
    return ProcessPoolExecutor(workers, get_context("spawn"), initializer=_leave_interrupts_to_parent)


def _leave_interrupts_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _progress(done: int, total: int) -> None:
    """One line that is rewritten on a console, and at most ten in a log."""
    line = f"{done} of {total} done"
    if sys.stderr.isatty():
        print(line if done < total else " " * len(line), end="\r", file=sys.stderr, flush=True)
    elif done * 10 // total > (done - 1) * 10 // total:
        complain(line)
