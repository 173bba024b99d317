"""The four shapes, in each segment of a beam, that every influence line is a blend of.

A segment is a span or an overhang. FALL and RISE are the straight lines from 1 to 0 and from 0 to 1 across it.
BEND_LEFT and BEND_RIGHT are E times its deflection, simply supported, under a unit sagging moment at that end.
By reciprocity they are also the rotations of those ends under a unit load.
"""

from itertools import pairwise

import numpy as np

from calcdoc.analysis.cubics import evaluated
from calcdoc.analysis.geometry import Profile
from calcdoc.analysis.numeric import GAUSS_POINTS, GAUSS_WEIGHTS, SAME_PLACE, Floats, Ints

FALL, RISE, BEND_LEFT, BEND_RIGHT = range(4)
FIT = 5e-7  # largest gap between a bent shape and its cubics, as a share of its peak
SLIVER = 1.1e-4  # of a segment: in a narrower cell a cubic term would add nothing but round-off


class Shapes:
    """The shapes as cubics on a mesh of cells: exact where the depth is constant, and within FIT where it tapers."""

    def __init__(self, nodes: Floats, profile: Profile | None) -> None:
        self.nodes = nodes
        self._profile = profile
        self._cuts = [_fitted_cuts(start, end, profile) for start, end in pairwise(nodes)]
        tables = [_table(cuts, profile) for cuts in self._cuts]
        counts = [len(cuts) - 1 for cuts in self._cuts]
        self.mesh: Floats = np.concatenate([*(cuts[:-1] for cuts in self._cuts), nodes[-1:]])
        self.first_cell: Ints = np.cumsum([0, *counts])
        self.segment: Ints = np.repeat(np.arange(len(counts)), counts)  # of each cell
        self.terms: Floats = np.concatenate([table[:, :-1] for table in tables], axis=1)  # [power, cell, shape]
        # [segment, end, end with the unit moment]: the rotation of each end, positive as sagging turns it
        self.flexibility: Floats = np.array([(table[1, 0, 2:], -table[1, -1, 2:]) for table in tables])
        bent = np.diff(nodes)[:, None] * np.diagonal(self.flexibility, axis1=1, axis2=2)
        self.sizes: Floats = np.hstack([np.ones_like(bent), bent])  # [segment, shape]: no ordinate is larger
        self._area_terms, widths = self.terms / np.arange(1, 5)[:, None, None], np.diff(self.mesh)[:, None]
        areas = np.split(widths * evaluated(self._area_terms, widths), self.first_cell[1:-1])
        self._areas_before = np.vstack([np.vstack([np.zeros(4), each[:-1].cumsum(axis=0)]) for each in areas])

    def cell(self, x: Floats, segment: Ints) -> Ints:
        found = np.searchsorted(self.mesh, x) - 1
        return np.clip(found, self.first_cell[segment], self.first_cell[segment + 1] - 1)

    def at(self, x: Floats, segment: Ints) -> Floats:
        """The segment's shapes at each x, [..., shape]."""
        cell = self.cell(x, segment)
        return evaluated(self.terms.take(cell, axis=1), (x - self.mesh[cell])[..., None])

    def area(self, x: Floats, segment: Ints) -> Floats:
        """Under the segment's shapes, from its start to each x, [..., shape]."""
        cell = self.cell(x, segment)
        t = (x - self.mesh[cell])[..., None]
        area: Floats = self._areas_before[cell] + t * evaluated(self._area_terms.take(cell, axis=1), t)
        return area

    def integrated(self, x: Floats, segment: Ints) -> Floats:
        """Value and slope, [2, point, shape], by quadrature up to each x: the cubics' slopes are rougher than FIT."""
        found = np.empty((2, len(x), 4))
        for i, cuts in enumerate(self._cuts):
            here = segment == i
            cuts = _merged(cuts, x[here])
            found[:, here] = _table(cuts, self._profile)[:2, np.searchsorted(cuts, x[here])]
        return found


def _merged(cuts: Floats, more: Floats) -> Floats:
    return np.array(sorted({*cuts, *more}))


def _fitted_cuts(start: float, end: float, profile: Profile | None) -> Floats:
    """Cuts at the breaks of the profile, with cells halved until their cubics fit."""
    if profile is None:
        return np.array([start, end])
    inside = (profile.breaks > start + SAME_PLACE) & (profile.breaks < end - SAME_PLACE)
    cuts = np.array([start, *profile.breaks[inside], end])
    while True:
        middles = (cuts[:-1] + cuts[1:]) / 2
        true = _table(_merged(cuts, middles), profile)[0, 1::2]
        fitted = evaluated(_table(cuts, profile)[:, :-1], (middles - cuts[:-1])[:, None])
        poor = (np.abs(fitted - true) > FIT * true.max(axis=0)).any(axis=1) & (np.diff(cuts) > 100 * SAME_PLACE)
        if not poor.any():
            return cuts
        cuts = _merged(cuts, middles[poor])


def _table(cuts: Floats, profile: Profile | None) -> Floats:
    """The cubic terms [power, cut, shape] of one segment. The last cut has only its value and slope."""
    length, widths = cuts[-1] - cuts[0], np.diff(cuts)[:, None]
    along = ((cuts - cuts[0]) / length)[:, None]
    points = along[:-1] + widths / length * GAUSS_POINTS
    inertia = 1.0 if profile is None else profile.between(cuts, GAUSS_POINTS) ** 3 / 12
    curvature = -np.stack([1 - points, points]) / inertia

    # A straight-line curvature with the cell's true area and first moment gives the true value and slope at its end.
    mean = (curvature @ GAUSS_WEIGHTS).T
    tilt = (curvature @ (GAUSS_WEIGHTS * (2 * GAUSS_POINTS - 1))).T
    table = np.zeros((4, len(cuts), 4))
    value, slope, square, cube = table[..., BEND_LEFT:]
    kept_tilt = tilt * (widths > SLIVER * length)
    square[:-1], cube[:-1] = (mean - 3 * kept_tilt) / 2, kept_tilt / widths
    slope[1:] = np.cumsum(mean * widths, axis=0)
    value[1:] = np.cumsum(widths * (slope[:-1] + widths * (mean - tilt) / 2), axis=0)
    slope -= value[-1] / length  # turn the shape until its far end is back on the support
    value -= value[-1] * along

    table[0, :, :BEND_LEFT] = np.hstack([1 - along, along])
    table[1, :, :BEND_LEFT] = -1 / length, 1 / length
    return table
