"""The greatest and least effects of a moving vehicle, each with the placement that causes it."""

from dataclasses import dataclass

import numpy as np

from calcdoc.analysis.influence import InfluenceLines
from calcdoc.analysis.numeric import SAME_PLACE, Bools, Floats, Ints, cleaned, snapped
from calcdoc.analysis.placement import TIE, best_positions
from calcdoc.analysis.vehicle import Vehicle


@dataclass(frozen=True, eq=False)
class Extremes:
    """One extreme for each line. Arrays are [line] or [line, axle], front axle first."""

    vehicle: Vehicle
    value: Floats  # static; the sum of axle weights times ordinates
    positions: Floats
    acting: Bools  # on the beam and not dropped
    ordinates: Floats  # zero under an axle that does not act
    sides: Ints  # -1 or +1 for an axle just left or right of a jump in the line, otherwise 0

    def concurrent(self, other_lines: InfluenceLines) -> Floats:
        """Another force at the same stations, under the acting axles of the same placement.

        An axle on the section keeps the side that gave this extreme. If that made no difference, it takes the side
        that gives the larger magnitude, and the positive one of two equal magnitudes.
        """
        if len(other_lines) != len(self.value):
            raise ValueError(f"{len(self.value)} extremes cannot be matched with {len(other_lines)} lines")
        left, right = other_lines.either_side(self.positions) * self.acting * self.vehicle.axles
        low = np.where(self.sides > 0, right, left).sum(axis=1)
        high = np.where(self.sides < 0, left, right).sum(axis=1)
        tie = TIE * np.maximum(np.abs(left), np.abs(right)).sum(axis=1)
        return cleaned(np.where(np.abs(low) > np.abs(high) + tie, low, high), tie)


@dataclass(frozen=True, eq=False)
class Envelope:
    max: Extremes
    min: Extremes


def search(lines: InfluenceLines, vehicle: Vehicle) -> Envelope:
    """The extremes of each line over every position, both headings and the whole range of a variable spacing."""
    return Envelope(extremes(lines, vehicle, 1), extremes(lines, vehicle, -1))


def extremes(lines: InfluenceLines, vehicle: Vehicle, sign: int) -> Extremes:
    """The greatest for a sign of 1, and the least for -1."""
    # The higher the target, the less of the beam need be searched. The heaviest axle alone on the crest is sure to
    # be reached if the others can be dropped. If not it is only a hope, and lines that miss it are searched again.
    load = max(vehicle.axles) * (1 if vehicle.drops_relieving else 0.5)
    positions = np.empty((len(lines), len(vehicle.axles)))
    for block in lines.lobes:
        target = load * (sign * block.peaks).max(axis=1)
        positions[block.rows] = best_positions(block, sign, vehicle, target)
        if not vehicle.drops_relieving:
            reached = sign * _placed(lines, vehicle, sign, positions[block.rows], block.rows).value
            if (missed := reached < target).any():
                positions[block.rows[missed]] = best_positions(block.subset(missed), sign, vehicle, reached[missed])
    return _placed(lines, vehicle, sign, positions, np.arange(len(lines)))


def _placed(lines: InfluenceLines, vehicle: Vehicle, sign: int, positions: Floats, rows: Ints) -> Extremes:
    """The effect of a placement, worked afresh from the ordinates so that it is what a hand check would get."""
    station, length = lines.stations.x[rows, None], lines.nodes[-1]
    positions = np.where(np.abs(positions - station) <= SAME_PLACE, station, snapped(positions, lines.nodes))
    left, right = lines.either_side(positions, rows)
    sides = sign * np.sign(cleaned(right - left, TIE * np.maximum(np.abs(left), np.abs(right)))).astype(np.intp)
    ordinates = np.where(sides > 0, right, left)

    relieving = sign * ordinates < 0
    # An axle that would relieve from the very end of the beam is taken as just off it.
    can_go = vehicle.drops_relieving | (positions == 0) | (positions == length)
    acting = (positions >= 0) & (positions <= length) & ~(relieving & can_go)
    ordinates = np.where(acting, ordinates, 0.0)
    return Extremes(vehicle, ordinates @ np.array(vehicle.axles) + 0.0, positions, acting, ordinates, sides)
