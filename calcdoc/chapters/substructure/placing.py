"""Lanes placed across the deck for an array of effects."""

from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from calcdoc.chapters.substructure.model import Effects, Lanes, SupportLoads, Traffic
from calcdoc.trace import Array
from calcdoc.words import counted


@dataclass(frozen=True, eq=False)
class Placed:
    """A placement for each station."""

    centers: Array  # [station, lane]: of the loaded strips, in ft from girder 1; NaN for an empty lane
    traffic: list[Traffic]
    _loads: dict[bool, Array] = field(default_factory=dict)  # by impact: every concurrent effect asks for them

    def girder_loads(self, lanes: Lanes, impact: bool) -> Array:
        """[station, girder], with multiple presence."""
        if impact not in self._loads:
            wheel = np.array([_wheel(each, impact) for each in self.traffic])[:, None]
            lane = np.array([each.lane.magnitude for each in self.traffic])[:, None]
            wheels, spread = shares(lanes, self.centers)
            self._loads[impact] = presence(lanes, self.centers)[:, None] * (wheel * wheels + lane * spread)
        return self._loads[impact]

    def coefficients(self, effects: Effects, girders: int) -> Array:
        e = np.array([each.e for each in self.traffic])[:, None]
        coefficients: Array = effects.coefficients("P", girders) + e * effects.coefficients("M_x", girders)
        return coefficients

    def effect(self, lanes: Lanes, effects: Effects) -> Array:
        loads = self.girder_loads(lanes, effects.impact)
        total: Array = (loads * self.coefficients(effects, loads.shape[1])).sum(axis=1)
        return total

    def words(self, lanes: Lanes, station: int) -> str:
        centers = self.centers[station][np.isfinite(self.centers[station])]
        if not len(centers):
            return "No lane adds"
        where = ", ".join(f"{x:.2f} ft" for x in centers)
        count = counted(len(centers), "lane") + self.traffic[station].words
        return f"{count}, m = {lanes.presence[len(centers) - 1]:.2f}, centered {where} from girder 1"


def shares(lanes: Lanes, centers: Array) -> tuple[Array, Array]:
    """For each placement, the sums over its lanes of the lever rule's shares."""
    distinct, index = np.unique(np.nan_to_num(centers), return_inverse=True)
    on, index = np.isfinite(centers)[..., None], index.reshape(centers.shape)
    wheels, spread = ((each[index] * on).sum(axis=1) for each in lanes.roadway.shares(distinct))
    return wheels, spread


def presence(lanes: Lanes, centers: Array) -> Array:
    factors: Array = np.append(0.0, lanes.presence)[np.isfinite(centers).sum(axis=1)]
    return factors


def fixed_centers(lanes: Lanes) -> Array:
    centers = np.full((len(lanes.fixed), lanes.roadway.lanes), np.nan)
    for row, placement in zip(centers, lanes.fixed, strict=True):
        row[: len(placement.centers)] = sorted(center.to("ft") for center in placement.centers)
    return centers


@lru_cache(maxsize=4)  # strength and service ask in turn for the same
def place_lanes(loads: SupportLoads, effects: Effects, sign: int = 1) -> Placed:
    """The placement that gives the most of `sign` times each effect."""
    lanes, count = loads.site.lanes, len(loads.site.girders.stations)
    tried = loads.traffic if np.any(effects.M_x) else loads.traffic[:1]
    options = []
    for traffic in tried:
        coefficients = sign * (effects.coefficients("P", count) + traffic.e * effects.coefficients("M_x", count))
        centers = _best(lanes, coefficients, _wheel(traffic, effects.impact), float(traffic.lane.magnitude))
        options.append(Placed(centers, [traffic] * len(centers)))
    if len(options) == 1:
        return options[0]
    best = np.argmax([(sign * option.effect(lanes, effects)).round(8) for option in options], axis=0)
    centers = np.array([option.centers for option in options])[best, np.arange(len(best))]
    return Placed(centers, [tried[i] for i in best])


def _best(lanes: Lanes, coefficients: Array, wheel: float, lane: float) -> Array:
    if not lanes.fixed:
        return lanes.roadway.place(coefficients, wheel, lane, lanes.presence)
    centers = np.vstack([np.full(lanes.roadway.lanes, np.nan), fixed_centers(lanes)])
    wheels, spread = shares(lanes, centers)
    loads = presence(lanes, centers)[:, None] * (wheel * wheels + lane * spread)
    best: Array = centers[(coefficients @ loads.T).round(8).argmax(axis=1)]
    return best


def _wheel(traffic: Traffic, impact: bool) -> float:
    return float((traffic.wheel if impact else traffic.static).magnitude)
