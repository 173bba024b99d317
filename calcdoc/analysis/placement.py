"""Where a vehicle stands to do the most, found exactly.

The effect of a rigid train is a piecewise cubic in its position, so it peaks at a knot or a turning point.
With a variable spacing, either the spacing is at a limit and the train is rigid, or the groups of axles
ahead of it and behind it each stand on a local peak of their own.
"""

from math import inf

import numpy as np

from calcdoc.analysis.cubics import Cubics, packed
from calcdoc.analysis.influence import Lobes
from calcdoc.analysis.numeric import Bools, Floats, Ints
from calcdoc.analysis.vehicle import Vehicle

TIE = 1e-9  # effects this close, as a share of the line's scale, are equal, and the first one tried is kept
CLEAR = 1.0  # ft between the beam and a vehicle that stays off it

Trial = tuple[Floats, Floats]  # the effect [row] and the axle positions [row, axle]


def setbacks(vehicle: Vehicle, longest: bool = False) -> Floats:
    """The distance of each axle behind the front one."""
    return np.cumsum([0.0, *(greatest if longest else least for least, greatest in vehicle.spacings)])


def best_positions(lobes: Lobes, sign: int, vehicle: Vehicle, target: Floats) -> Floats:
    """Axle positions [row, axle] that make sign * effect greatest, provided that it can reach `target`."""
    kept = _within_reach(lobes, sign, vehicle, target)
    kept &= sign * lobes.peaks > 0 if vehicle.drops_relieving else lobes.peaks != 0
    tie = TIE * vehicle.weight * np.abs(lobes.peaks).max(axis=1, where=kept, initial=0, keepdims=True)
    length = lobes.curves.knots[0, -1]
    effects, positions = zip(*_trials(lobes.curves.only(kept, sign), vehicle, length, tie), strict=True)
    best: Floats = np.array(positions)[_first_best(np.transpose(effects), tie), np.arange(len(tie))]
    return best


def _within_reach(lobes: Lobes, sign: int, vehicle: Vehicle, target: Floats) -> Bools:
    """The pieces that the best placement can touch. Leaving out the rest keeps the work for each line bounded."""
    peaks, starts = sign * lobes.peaks, lobes.curves.knots
    ends = starts + lobes.curves.widths

    def extent(pieces: Bools, margin: float) -> tuple[Floats, Floats]:
        low = starts.min(axis=1, where=pieces, initial=inf, keepdims=True)
        return low - margin, ends.max(axis=1, where=pieces, initial=-inf, keepdims=True) + margin

    # To reach the target, some axle must stand at least as high as its average ordinate.
    high = (peaks > 0) & (peaks >= 0.999 * target[:, None] / vehicle.weight)
    reach = setbacks(vehicle, longest=True)[-1]
    if reach == inf:
        if not vehicle.drops_relieving:
            return np.ones_like(high)
        # The other group can be anywhere, but on either side it can at least put its heaviest axle on the highest
        # point that is well clear of the first. The same argument then bounds it.
        reach = setbacks(vehicle)[-1]
        share = min(max(vehicle.axles[group]) / sum(vehicle.axles[group]) for group in _groups(vehicle))
        low, far = extent(high, reach)
        for clear, side in ((ends <= low, starts <= far), (starts >= far, ends >= low)):
            highest = peaks.max(axis=1, where=clear, initial=0, keepdims=True)
            high |= side & (peaks > 0) & (~clear | (peaks >= 0.999 * share * highest))
    low, far = extent(high, reach + CLEAR)
    return (ends >= low) & (starts <= far)


def _groups(vehicle: Vehicle) -> tuple[slice, slice]:
    """The axles ahead of the variable spacing, and those behind it."""
    assert vehicle.variable is not None
    return slice(vehicle.variable + 1), slice(vehicle.variable + 1, None)


def _trials(curves: Cubics, vehicle: Vehicle, length: float, tie: Floats) -> list[Trial]:
    """The best placement of each kind, in order of preference: off the beam, shortest, longest, in between."""
    loads, shortest, longest = np.array(vehicle.axles, dtype=float), setbacks(vehicle), setbacks(vehicle, longest=True)
    reversible = vehicle.axles == vehicle.axles[::-1] and vehicle.spacings == vehicle.spacings[::-1]
    headings = (1,) if reversible else (1, -1)
    trials: list[Trial] = [(np.zeros(len(tie)), np.tile(-CLEAR - shortest, (len(tie), 1)))]
    for train in (shortest, longest) if shortest[-1] < longest[-1] < inf else (shortest,):
        trials += [_rigid(curves, loads, -heading * train, tie) for heading in headings]
    if vehicle.variable is not None:
        to_beat = np.max([effect for effect, _ in trials], axis=0)[:, None]
        trials += [_apart(curves, vehicle, heading, length, to_beat, tie) for heading in headings]
    return trials


def _rigid(curves: Cubics, loads: Floats, offsets: Floats, tie: Floats) -> Trial:
    swept = curves.swept(loads, offsets)
    high = swept.above(swept.terms[0].max(axis=1, keepdims=True) - 2 * tie)
    t, effect = high.outline()
    tops, row = effect.max(axis=0), np.arange(len(tie))
    piece = _first_best(tops, tie)
    best = (effect[:, row, piece] >= tops.max(axis=1) - tie[:, 0]).argmax(axis=0), row, piece
    return effect[best], (high.knots[row, piece] + t[best])[:, None] + offsets


def _apart(curves: Cubics, vehicle: Vehicle, heading: int, length: float, to_beat: Floats, tie: Floats) -> Trial:
    """The best pair of local peaks, one for each group, that leaves the variable spacing within its limits."""
    loads, train = np.array(vehicle.axles, dtype=float), setbacks(vehicle)
    front, rear = _groups(vehicle)
    offsets = -heading * train
    away = heading * (length / 2 + train[-1] + CLEAR)  # from the middle of the beam, for a group to be off it
    leading, trailing = (curves.swept(loads[group], offsets[group]) for group in (front, rear))
    # A group is of no interest where it would fall short even with the most that the other can add.
    needs = [to_beat - 3 * tie - other.ceilings.max(axis=1, keepdims=True) for other in (trailing, leading)]
    ahead, front_effect = _local_peaks(leading.above(needs[0]), length / 2 + away, tie)
    behind, rear_effect = _local_peaks(trailing.above(needs[1]), length / 2 - away, tie)

    stretch = heading * (ahead[:, :, None] - behind[:, None])  # of the spacing, beyond its least
    allowed = (stretch >= 0) & (stretch <= setbacks(vehicle, longest=True)[-1] - train[-1])
    effect = np.where(allowed, front_effect[:, :, None] + rear_effect[:, None], -inf).reshape(len(tie), -1)
    row, best = np.arange(len(tie)), _first_best(effect, tie)
    i, j = np.divmod(best, behind.shape[1])
    positions = np.hstack([ahead[row, i, None] + offsets[front], behind[row, j, None] + offsets[rear]])
    return effect[row, best], positions


def _local_peaks(swept: Cubics, away: float, tie: Floats) -> tuple[Floats, Floats]:
    """The points that a rise leads to and a fall next follows, and last a place off the beam."""
    t, values = swept.outline()
    x, effect = (np.stack(list(each), axis=2).reshape(len(tie), -1) for each in (t + swept.knots, values))
    step = np.diff(effect, prepend=-inf, append=-inf)
    moves = np.flatnonzero(np.abs(step) > tie)
    rising = step.take(moves) > 0
    peak = np.zeros(step.shape, dtype=bool)
    peak.flat[moves[:-1][rising[:-1] & ~rising[1:]]] = True
    peak[:, -1] = True
    index = packed(peak)
    last = np.ones_like(tie)
    return np.hstack([x, away * last]).take(index), np.hstack([effect, 0 * last]).take(index)


def _first_best(effects: Floats, tie: Floats) -> Ints:
    first: Ints = (effects >= effects.max(axis=1, keepdims=True) - tie).argmax(axis=1)
    return first
