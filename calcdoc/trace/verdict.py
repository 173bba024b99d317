"""Ratios and verdicts, station by station."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.trace.evaluate import Magnitude, holds
from calcdoc.trace.value import Array


class Verdicts(NamedTuple):
    demand: Array
    resistance: Array
    ok: NDArray[np.bool_]
    ratio: Array  # infinite where a failure has no ratio, NaN where the check does not apply

    def worst(self, preferred: int | None) -> int:
        """The governing station. Among equals, the one already worked, else the first."""
        candidates = ~np.isnan(self.ratio) if self.ok.all() else ~self.ok
        ratio = np.where(candidates, self.ratio, -1.0)
        if np.isinf(ratio).any():  # with no resistance, the greatest shortfall governs, after any undefined value
            shortfall = np.nan_to_num(self.demand - self.resistance, nan=np.inf, posinf=np.inf, neginf=np.inf)
            ratio = np.where(np.isinf(ratio), shortfall, -1.0)
        equals = ratio >= ratio.max() * (1 - 1e-6)  # mirrored stations differ by the solver's round-off
        return preferred if preferred is not None and equals[preferred] else int(equals.argmax())

    def remark(self, station: int) -> str:
        demand, resistance = self.demand[station], self.resistance[station]
        if not np.isfinite([demand, resistance]).all():
            return "a value is undefined"
        if demand == 0:
            return "no demand"
        if resistance == 0:
            return "no resistance"
        if demand * resistance < 0:
            return "opposite signs"
        return "both are negative, so the ratio is inverted" if demand < 0 else ""


def judge(demand: Magnitude, resistance: Magnitude, strict: bool, applies: Magnitude) -> Verdicts:
    """A ratio above 1 is always a failure, and one below 1 a pass, whatever the signs."""
    demand, resistance, applies = np.broadcast_arrays(np.atleast_1d(demand), resistance, applies)
    defined = np.isfinite(demand) & np.isfinite(resistance)
    ok = defined & holds("<" if strict else "<=", demand, resistance)
    with np.errstate(all="ignore"):
        ratio = np.where(demand > 0, demand / resistance, resistance / demand)
        alike = defined & (demand * resistance > 0)
    ratio = np.where(alike, np.where(ok, np.minimum(ratio, 1), np.maximum(ratio, 1)), np.where(ok, 0.0, np.inf))
    return Verdicts(demand, resistance, ok | ~applies, np.where(applies, ratio, np.nan))
