"""Ten times the work, within one process so that starting it hides nothing."""

import tempfile
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from measuring import Row, against, forget, in_turn

import calcdoc
from calcdoc.analysis import Beam, Stations, search
from calcdoc.codes.vehicles import DESIGN_TRUCK
from calcdoc.resources import bundled


def spans(count: int) -> None:
    lengths = ", ".join(f"{28 + n * 7 % 11} ft" for n in range(count))
    calcdoc.run(calcdoc.load(bundled("templates") / "new" / "slab.yaml", [f"bridge.spans=[{lengths}]"]))


def stations(count: int) -> None:
    search(Beam([30, 40, 30]).moment(Stations(np.linspace(0, 100, count))), DESIGN_TRUCK)


def user_steps(count: int) -> None:
    forget()
    steps = "".join(f"      - {{let: x_{n + 1} = 1.001*x_{n} + 1 in}}\n" for n in range(count))
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "p.yaml")).write_text(
            f"calcdoc: 1\ncalcs:\n  - id: a\n    given: {{x_0: 1 in}}\n    steps:\n{steps}"
        )
        calcdoc.render(calcdoc.run(calcdoc.load(path)), folder, formats="html")


def _peak(work: Callable[[], None]) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def rows() -> Iterator[Row]:
    for name, work, few in (("spans", spans, 2), ("stations", stations, 300), ("user steps", user_steps, 500)):
        small, large = partial(work, few), partial(work, 10 * few)
        times = in_turn(large, small, repeats=5)
        yield Row(f"{few} to {10 * few} {name}: time", times[0] / times[1], "times", against(*times), most=15)
        peaks = _peak(large), _peak(small)
        detail = "{:.3g} MB against {:.3g} MB".format(*peaks)
        yield Row(f"{few} to {10 * few} {name}: memory", peaks[0] / peaks[1], "times", detail, most=15)
