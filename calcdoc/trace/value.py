"""What provisions pass to one another while a calculation runs."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from calcdoc.trace.evaluate import Amount, Magnitude
from calcdoc.trace.model import Station
from calcdoc.units import Unit, UnitError, describe, parse_unit

Array = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Axis:
    """The stations of a member. All are checked; the trace keeps the tabulated ones and those that govern."""

    id: str
    stations: Sequence[Station]
    tabulated: Sequence[int]

    @classmethod
    def all_tabulated(cls, id: str, stations: Sequence[Station]) -> "Axis":
        return cls(id, stations, list(range(len(stations))))


@dataclass(frozen=True, eq=False)
class Value:
    """A recorded step: one number, one number for each station of `axis`, or words."""

    id: str
    magnitude: Magnitude  # in `unit`
    unit: Unit
    axis: Axis | None = None

    def to(self, unit: str) -> Magnitude:
        target = parse_unit(unit)
        if target.dimension != self.unit.dimension:
            raise UnitError(f"{self.id} is {describe(self.unit.dimension)}, which cannot be given in {unit}")
        return self.magnitude * (self.unit.factor / target.factor)

    @property
    def amount(self) -> Amount:
        return Amount(self.magnitude * self.unit.factor, self.unit.dimension)


class Citation(Protocol):
    def article(self, edition: str) -> str:
        """What is printed at the right margin."""

    def doubt(self, edition: str) -> str:
        """What about the rule is unconfirmed, if anything."""
