"""Influence lines, and the effects of distributed loads on them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from calcdoc.analysis.cubics import Cubics, shifted
from calcdoc.analysis.geometry import Profile, Stations
from calcdoc.analysis.numeric import (
    GAUSS_POINTS,
    GAUSS_WEIGHTS,
    ROUND_OFF,
    SAME_PLACE,
    Bools,
    Floats,
    Ints,
    cleaned,
    interval,
    snapped,
)
from calcdoc.analysis.shapes import Shapes

BLOCK = 10_000  # pieces of line worked at once, which keeps the arrays small on a bridge of many spans
PLOT_POINTS = 41  # in each span


@dataclass(frozen=True, eq=False)
class Lobes:
    """A block of lines, cut so that each piece has one sign."""

    rows: Ints
    curves: Cubics
    peaks: Floats  # [row, piece]: the ordinate furthest from zero, with its sign

    def subset(self, chosen: Bools) -> "Lobes":
        curves = Cubics(self.curves.knots[chosen], self.curves.terms[:, chosen])
        return Lobes(self.rows[chosen], curves, self.peaks[chosen])


class InfluenceLines:
    """The effect at each station of a unit downward load at any x. A Beam makes them."""

    def __init__(self, shapes: Shapes, stations: Stations, weights: Floats, local: Floats) -> None:
        """Line i is weights[i, segment] times the shapes.

        In the station's own segment, local[0, i] adds to the weights left of the station and local[1, i] right of it.
        """
        self.stations = stations
        self.nodes = shapes.nodes  # the supports and the ends of the beam
        self._shapes, self._weights, self._local = shapes, weights, local
        self._segment = stations.within(self.nodes)
        self._block_rows = BLOCK // len(shapes.mesh) + 1
        own = (np.abs(local) * shapes.sizes[self._segment]).sum(axis=(0, 2))
        self._noise: Floats = ROUND_OFF * (own + (np.abs(weights) * shapes.sizes).sum(axis=2).max(axis=1))

    def __len__(self) -> int:
        return len(self.stations)

    def at(self, positions: ArrayLike) -> Floats:
        """Ordinates [line, k], zero off the beam. A load at a station's own x is left of a section on side +1."""
        left, right = self.either_side(np.asarray(positions, dtype=float))
        ordinates: Floats = np.where(self.stations.side[:, None] > 0, left, right)
        return ordinates

    def either_side(self, positions: Floats, rows: Ints | slice = slice(None)) -> Floats:
        """Ordinates [2, line, k], taking a load at the station's own x as just left of it, and as just right."""
        station, own = self.stations.x[rows, None], self._segment[rows, None]
        beyond = positions - station
        on_section = np.abs(beyond) <= SAME_PLACE
        x = np.where(on_section, station, snapped(positions, self.nodes))
        inside = np.clip(x, 0, self.nodes[-1])
        segment = np.where(on_section, own, interval(self.nodes, inside))
        shapes = self._shapes.at(inside, segment)
        shared = np.einsum("nkf,nkf->nk", self._weights[rows][np.arange(len(x))[:, None], segment], shapes)
        left, right = np.einsum("snf,nkf->snk", self._local[:, rows], shapes) * (segment == own)
        local = np.where([beyond <= SAME_PLACE, beyond < -SAME_PLACE], left, right)
        return cleaned((shared + local) * (x == inside), self._noise[rows, None])

    def uniform(self, start: float | None = None, end: float | None = None) -> Floats:
        """The effect of a unit uniform load on the whole beam, or on as much of start to end as is on it."""
        start, end = -np.inf if start is None else start, np.inf if end is None else end
        if not start <= end + SAME_PLACE:
            raise ValueError(f"a load cannot run from {start:g} to {end:g} ft")
        own, ends = self._segment, np.clip([[start], [max(start, end)]], self.nodes[:-1], self.nodes[1:])
        before, through = self._shapes.area(ends, np.arange(ends.shape[1]))
        left = self._shapes.area(np.clip(self.stations.x, *ends[:, own]), own) - before[own]
        return self._effect(through - before, left, 1.0)

    def weighted(self, profile: Profile) -> Floats:
        """The effect of a load equal to the profile's depth."""
        if abs(profile.breaks[-1] - self.nodes[-1]) > SAME_PLACE:
            raise ValueError(f"the profile is {profile.breaks[-1]:g} ft long but the beam is {self.nodes[-1]:g} ft")
        # Between cuts, every line and the load are single polynomials.
        cuts = np.sort(np.concatenate([self._shapes.mesh, self.stations.x, profile.breaks[1:-1]]))
        widths, load = np.diff(cuts)[:, None], profile.between(cuts, GAUSS_POINTS)
        segment = interval(self.nodes, cuts[:-1] + widths[:, 0] / 2, 0)
        shapes = self._shapes.at(cuts[:-1, None] + widths * GAUSS_POINTS, segment[:, None])
        parts = np.einsum("cg,cgf->cf", load * widths * GAUSS_WEIGHTS, shapes)
        whole, left = np.zeros((len(self.nodes) - 1, 4)), np.zeros((len(self), 4))
        for i in range(len(whole)):  # each segment is summed alone, so a large one cannot swamp a small one
            running = np.vstack([np.zeros(4), parts[segment == i]]).cumsum(axis=0)
            here = self._segment == i
            whole[i] = running[-1]
            left[here] = running[np.searchsorted(cuts[1:][segment == i], self.stations.x[here], side="right")]
        return self._effect(whole, left, load.max())

    def adverse(self) -> tuple[Floats, Floats]:
        """The effects of a unit uniform load on only the positive lengths, and on only the negative lengths."""
        most, least = np.zeros((2, len(self)))
        for block in self.lobes:
            (a, b, c, d), h = block.curves.terms, block.curves.widths
            areas = h * (a + h * (b / 2 + h * (c / 3 + h * d / 4)))
            most[block.rows] = areas.sum(axis=1, where=block.peaks > 0)
            least[block.rows] = areas.sum(axis=1, where=block.peaks < 0)
        return cleaned(most, self._noise), cleaned(least, self._noise)

    def loaded_lengths(self, i: int, sign: int) -> list[tuple[float, float]]:
        """The lengths on which line i has that sign."""
        number, row = divmod(range(len(self))[i], self._block_rows)
        block = self.lobes[number]
        knots = block.curves.knots[row].tolist()
        lengths: list[tuple[float, float]] = []
        for piece in np.flatnonzero(sign * block.peaks[row] > 0):
            start, end = knots[piece : piece + 2]
            if lengths and start - lengths[-1][1] <= SAME_PLACE:
                start = lengths.pop()[0]
            lengths.append((start, end))
        return [(start, end) for start, end in lengths if end - start > SAME_PLACE]

    def trace(self, i: int) -> tuple[Floats, Floats]:
        """A polyline of line i. The station comes twice, once for each side of a jump."""
        i = range(len(self))[i]
        station = self.stations.x[i]
        x = np.append(np.linspace(self.nodes[:-1], self.nodes[1:], PLOT_POINTS)[:-1].T, self.nodes[-1])
        before = np.append(x[x < station - SAME_PLACE], station)
        x = np.concatenate([before, [station], x[x > station + SAME_PLACE]])
        left, right = self.either_side(x[None], slice(i, i + 1))[:, 0]
        return x, np.where(np.arange(len(x)) < len(before), left, right)

    @cached_property
    def lobes(self) -> list[Lobes]:
        step = self._block_rows
        return [self._lobes(slice(start, start + step)) for start in range(0, len(self), step)]

    def _lobes(self, rows: slice) -> Lobes:
        curves = self._curves(rows).cut_at_roots(self._noise[rows])
        _, y = curves.outline()
        top, bottom = y.max(axis=0), y.min(axis=0)
        peaks = cleaned(np.where(top > -bottom, top, bottom), self._noise[rows, None])
        return Lobes(np.arange(len(self))[rows], curves, peaks)

    def _curves(self, rows: slice) -> Cubics:
        """The lines on the cells of the mesh, with each station's cell cut in two."""
        shapes, x, own = self._shapes, self.stations.x[rows], self._segment[rows]
        row, pieces = np.arange(len(x)), np.arange(len(shapes.mesh))
        cut = shapes.cell(x, own)
        beyond = pieces > cut[:, None]
        cell = pieces - beyond
        segment = shapes.segment[cell]
        weights = self._weights[rows][row[:, None], segment]
        i, k = np.nonzero(segment == own[:, None])
        weights[i, k] += self._local[:, rows][beyond[i, k].astype(int), i]

        knots = np.pad(shapes.mesh[cell], ((0, 0), (0, 1)), constant_values=shapes.mesh[-1])
        terms = np.zeros((4, *knots.shape))
        terms[..., :-1] = np.einsum("pnkf,nkf->pnk", shapes.terms.take(cell, axis=1), weights)
        terms[:, row, cut + 1] = shifted(terms[:, row, cut + 1], x - shapes.mesh[cut])
        knots[row, cut + 1] = x
        return Cubics(knots, terms)

    def _effect(self, whole: Floats, left: Floats, greatest_load: float) -> Floats:
        """From the shapes times a load, summed over each segment, and over each station's own up to the station."""
        local = self._local[0] * left + self._local[1] * (whole[self._segment] - left)
        effect = self._weights.reshape(len(self), -1) @ whole.ravel() + local.sum(axis=1)
        return cleaned(effect, self._noise * greatest_load * np.diff(self.nodes)[self._segment])
