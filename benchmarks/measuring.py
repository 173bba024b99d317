"""Timing, and the rows of the report."""

import os
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from timeit import timeit

PROJECTS = Path(__file__).parents[1] / "projects"
_AFRESH = "gc.unfreeze(); gc.collect(); gc.freeze(); gc.enable()"  # no work pays to sweep the objects of another


@dataclass(frozen=True)
class Row:
    work: str
    figure: float
    unit: str
    detail: str
    least: float | None = None
    most: float | None = None

    def __str__(self) -> str:
        target = f"at least {self.least:g}" if self.least else f"at most {self.most:g}" if self.most else ""
        is_met = (self.least or 0) <= self.figure <= (self.most or self.figure)
        verdict = "" if not target else "met" if is_met else "**missed**"
        figure = f"{self.figure:.0f}" if self.figure >= 20 else f"{self.figure:.2g}"
        return f"| {self.work} | {figure} {self.unit} | {target} | {verdict} | {self.detail} |"


def seconds(work: Callable[[], object], repeats: int = 5) -> float:
    return in_turn(work, repeats=repeats)[0]


def in_turn(*works: Callable[[], object], repeats: int = 5) -> list[float]:
    """The median time of each. They take turns, so that the machine's drift falls on all.

    The least time would favor the shorter work, which alone can fit within a fast spell.
    """
    rounds = [[timeit(work, _AFRESH, number=1) for work in works] for _ in range(repeats)]
    return [median(times) for times in zip(*rounds, strict=True)]


def python(*arguments: str | Path) -> float:
    """Runs Python with these arguments, and returns its peak memory in MB. It needs a POSIX system."""
    child = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    with child.stderr:
        errors = child.stderr.read()
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    assert child.returncode in (0, 1) and b"Traceback" not in errors, errors  # 1 is also a design that fails
    return usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def forget() -> None:
    """Empties calcdoc's caches, so that a repeat does not gain from the last."""
    for module in [module for name, module in sys.modules.items() if name.startswith("calcdoc.")]:
        for each in vars(module).values():
            if hasattr(each, "cache_clear"):
                each.cache_clear()


def against(ours: float, theirs: float) -> str:
    return f"{ours:.3g} s against {theirs:.3g} s"
