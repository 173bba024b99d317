"""Design lanes placed across a deck, for many effects at once. Distances are square to the girders, in ft."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from calcdoc.analysis.numeric import Floats, Ints, interval

STRIP = 10.0  # the loaded width within a lane
GAUGE = 6.0  # between wheel lines
_GRID = 0.25  # for smooth peaks; the corners of each effect are tried exactly
_DECIMALS = 9
_NEAR = 1e-7
_BLOCK = 256  # effects searched together, to bound memory


@dataclass(frozen=True, eq=False)
class Roadway:
    """Up to `lanes` lanes, each `lane_width` wide, may lie anywhere from `left` to `right`."""

    girders: Floats
    left: float
    right: float
    lanes: int
    lane_width: float

    def __post_init__(self) -> None:
        if self.lane_width < STRIP - _NEAR or self.lanes * self.lane_width > self.right - self.left + _NEAR:
            raise ValueError("the lanes do not fit on the roadway")

    def lever(self, x: ArrayLike) -> Floats:
        """The share [..., girder] of a load at x, with the deck hinged at each interior girder."""
        at = np.asarray(x, dtype=float)
        bay = interval(self.girders, at, 0)
        along = ((at - self.girders[bay]) / np.diff(self.girders)[bay])[..., None]
        each = np.eye(len(self.girders))
        shares: Floats = (1 - along) * each[bay] + along * each[bay + 1]
        return shares

    def shares(self, centers: ArrayLike) -> tuple[Floats, Floats]:
        """For a strip at each center, the girders' loads from two unit wheel lines, and from a unit lane load."""
        at = np.asarray(centers, dtype=float)[..., None]
        cuts = np.clip(np.concatenate([[-np.inf], self.girders, [np.inf]]), at - STRIP / 2, at + STRIP / 2)
        spread = np.diff(cuts)[..., None] * self.lever((cuts[..., 1:] + cuts[..., :-1]) / 2)
        return self.lever(at + np.array([-GAUGE, GAUGE]) / 2).sum(axis=-2), spread.sum(axis=-2)

    def place(self, coefficients: Floats, wheel: float, lane: float, presence: Floats) -> Floats:
        """The strip centers [effect, lane] that give the most of each effect, from the left. NaN marks an empty lane.

        `coefficients` [effect, girder] are for a unit load on a girder. `presence` is the factor for 1, 2, ... lanes.
        """
        wheels, spread = self._shares
        loads = wheel * wheels + lane * spread
        # Many effects are alike: the shears along a bay of a cap, or a column's cases under vertical load.
        _, first, index = np.unique(coefficients.round(_DECIMALS) + 0.0, axis=0, return_index=True, return_inverse=True)
        blocks = np.split(coefficients[first], range(_BLOCK, len(first), _BLOCK))
        return np.concatenate([self._best(loads @ block.T, presence) for block in blocks])[index.ravel()]

    def _best(self, effect: Floats, presence: Floats) -> Floats:
        """By dynamic programming. totals[n][i] is the most from n lanes, of which the last begins at edge i."""
        edges, columns = self._edges, np.arange(effect.shape[1])
        gain = _window_maxima(effect, *self._windows.T)
        room = np.searchsorted(edges, edges - self.lane_width + _NEAR)  # how many edges are a whole lane to the left
        totals, so_far = [gain], np.full((len(edges) + 1, len(columns)), -np.inf)
        for _ in range(1, self.lanes):
            np.maximum.accumulate(totals[-1], out=so_far[1:])
            totals.append(gain + so_far[room])
        most = np.array([0 * columns, *(m * total.max(axis=0) for m, total in zip(presence, totals, strict=True))])
        noise = 1e-10 * np.abs(effect).max(axis=0) + 1e-12
        count = (most >= most.max(axis=0) - noise).argmax(axis=0)

        centers = np.full((len(columns), self.lanes), np.nan)
        limit, rows = np.full(len(columns), len(edges)), np.arange(len(edges))[:, None]
        reach = np.arange(np.diff(self._windows).max())[:, None]
        for n in range(int(count.max()), 0, -1):
            on = np.flatnonzero(count >= n)
            edge = _first_best(np.where(rows < limit[on], totals[n - 1][:, on], -np.inf), noise[on])
            low, high = self._windows[edge].T
            inside = _first_best(effect[np.minimum(low + reach, high - 1), on], noise[on])
            centers[on, n - 1], limit[on] = self._centers[low + inside], room[edge]
        return centers

    @cached_property
    def _corners(self) -> Floats:
        """The centers at which a wheel is over a girder."""
        return np.concatenate([self.girders - GAUGE / 2, self.girders + GAUGE / 2])

    @cached_property
    def _edges(self) -> Floats:
        """Left edges of lanes: a grid, and each run of touching lanes that is held by a curb or by a corner."""
        width = self.lane_width
        held = [[self.left, self.right], self._corners - STRIP / 2, self._corners + STRIP / 2]
        starts = np.concatenate([*held, self.left + np.arange(0, width, _GRID)])
        whole_lanes = np.arange(-width, self.right - self.left + width, width)
        return _within(self.left + (starts[:, None] - self.left) % width + whole_lanes, self.left, self.right - width)

    @cached_property
    def _centers(self) -> Floats:
        tried = [self._edges + STRIP / 2, self._edges + self.lane_width - STRIP / 2, self._corners]
        return _within(np.concatenate(tried), self.left + STRIP / 2, self.right - STRIP / 2)

    @cached_property
    def _windows(self) -> Ints:
        """For each edge, the range of the centers whose strips lie in that lane."""
        limits = [STRIP / 2 - _NEAR, self.lane_width - STRIP / 2 + _NEAR]
        return np.searchsorted(self._centers, self._edges[:, None] + limits)

    @cached_property
    def _shares(self) -> tuple[Floats, Floats]:
        return self.shares(self._centers)


def _within(x: Floats, low: float, high: float) -> Floats:
    return np.unique(x[(x > low - _NEAR / 2) & (x < high + _NEAR / 2)].round(_DECIMALS))


def _window_maxima(values: Floats, low: Ints, high: Ints) -> Floats:
    """The greatest of rows low to high, for each pair. Two runs of a power of two cover any window."""
    maxima, run = np.empty((len(low), values.shape[1])), 1
    while run <= (high - low).max():
        fits = (high - low) // run == 1
        maxima[fits] = np.maximum(values[low[fits]], values[high[fits] - run])
        values, run = np.maximum(values[:-run], values[run:]), 2 * run
    return maxima


def _first_best(values: Floats, noise: Floats) -> Ints:
    """Ties go to the left, so that round-off never moves a lane."""
    first: Ints = (values >= values.max(axis=0) - noise).argmax(axis=0)
    return first
