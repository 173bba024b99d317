"""Piecewise cubics, many at a time: the form in which influence lines are cut at their roots and swept by axles."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcdoc.analysis.numeric import SAME_PLACE, Bools, Floats, Ints


def evaluated(terms: Floats, t: Floats) -> Floats:
    """The cubic terms[0] + terms[1] t + terms[2] t^2 + terms[3] t^3."""
    value: Floats = terms[0] + t * (terms[1] + t * (terms[2] + t * terms[3]))
    return value


def shifted(terms: Floats, t: Floats) -> Floats:
    """The same cubic with its origin moved to t."""
    _, b, c, d = terms
    return np.stack([evaluated(terms, t), b + t * (2 * c + 3 * d * t), c + 3 * d * t, d])


def packed(chosen: Bools) -> Ints:
    """Flat indices of the chosen items, row by row. Short rows are filled out with their last item."""
    rows, columns = chosen.shape
    counts = chosen.sum(axis=1, keepdims=True)
    slots = np.arange(counts.max(initial=1))
    index = np.repeat(np.arange(1, rows + 1)[:, None] * columns - 1, len(slots), axis=1)
    index[slots < counts] = np.flatnonzero(chosen)
    return index


def _with_gaps(kept: Bools) -> Ints:
    """The kept items, and the first of each run of others."""
    return packed(kept | np.concatenate([kept[:, -1:], kept[:, :-1]], axis=1))


@dataclass(frozen=True, eq=False)
class Cubics:
    """One curve a row. Piece k runs from knot k to the next; a curve is zero before its first knot and from its last.

    Curves may kink or jump at knots, and pieces may have no width.
    """

    knots: Floats  # [row, piece]
    terms: Floats  # [power, row, piece], about the piece's own knot

    @cached_property
    def widths(self) -> Floats:
        widths = np.zeros_like(self.knots)
        np.maximum(self.knots[:, 1:] - self.knots[:, :-1], 0, out=widths[:, :-1])
        return widths

    def outline(self) -> tuple[Floats, Floats]:
        """Distance from the knot and value, [4, row, piece], at the start, turning points and end of each piece.

        The four come in order, so the curve is monotonic from each to the next.
        """
        _, b, c, d = self.terms
        widths = self.widths
        with np.errstate(all="ignore"):  # fmax turns the NaN of a missing turning point into the start
            q = -c - np.copysign(np.sqrt(c * c - 3 * b * d), c)
            one, other = (np.minimum(np.fmax(root, 0), widths) for root in (q / (3 * d), b / q))
        t = np.stack([np.zeros_like(widths), np.minimum(one, other), np.maximum(one, other), widths])
        return t, evaluated(self.terms, t)

    @cached_property
    def ceilings(self) -> Floats:
        """A cheap bound above each piece: the highest of its Bezier control points."""
        (a, b, c, d), h = self.terms, self.widths
        first, second = b * h / 3, c * h * h / 3
        rises = np.maximum(np.maximum(first, 2 * first + second), 3 * (first + second) + d * h * h * h)
        ceilings: Floats = a + np.maximum(rises, 0)
        return ceilings

    def above(self, floor: Floats) -> "Cubics":
        """The pieces that may pass each row's floor. Each run of other pieces becomes level, at the floor."""
        kept = self.ceilings > floor
        index = _with_gaps(kept)
        taken, kept = self._taken(index), kept.take(index)
        terms = taken.terms * kept
        terms[0] += floor * ~kept
        return Cubics(taken.knots, terms)

    def cut_at_roots(self, noise: Floats) -> "Cubics":
        """The same curves, with knots added so that no piece changes sign by more than its row's noise."""
        t, y = self.outline()
        sign = np.sign(y) * (np.abs(y) > noise[:, None])
        step, row, piece = np.nonzero(sign[:-1] * sign[1:] < 0)
        if not len(row):
            return self
        terms = self.terms[:, row, piece] * sign[step, row, piece]
        root, stride = t[step, row, piece], t[step + 1, row, piece] - t[step, row, piece]
        for _ in range(52):  # bisection, to the last bit
            stride = stride / 2
            root = root + stride * (evaluated(terms, root + stride) > 0)
        starts = np.full((*self.knots.shape, 4), np.nan)
        starts[..., 0] = 0
        starts[row, piece, step + 1] = root
        starts[:, -1] = 0
        starts = starts.reshape(len(starts), -1)
        index = packed(~np.isnan(starts))[:, :-3]
        whole, offsets = self._taken(index // 4), starts.take(index)
        return Cubics(whole.knots + offsets, shifted(whole.terms, offsets))

    def only(self, kept: Bools, factor: float) -> "Cubics":
        """The kept pieces times a factor. Each run of other pieces becomes a single piece of zero."""
        index = _with_gaps(kept)
        taken = self._taken(index)
        return Cubics(taken.knots, taken.terms * (factor * kept.take(index)))

    def swept(self, loads: Floats, offsets: Floats) -> "Cubics":
        """The sum of load * curve(p + offset), as a curve in p.

        It changes only where a load meets a knot, and there by the load times the curve's own change. So the
        changes are sorted along p and integrated, from the highest power down.
        """
        rows, pieces = self.knots.shape
        order = np.argsort((self._sorting_keys[:, None] - offsets[:, None]).reshape(rows, -1), kind="stable")
        axle = order // pieces
        piece = order + (np.arange(rows)[:, None] - axle) * pieces
        knots = self.knots.take(piece) - offsets[axle]
        terms = self._changes.reshape(4, -1).take(piece, axis=1) * loads[axle]
        a, b, c, d = terms
        h = knots[:, 1:] - knots[:, :-1]
        np.cumsum(d, axis=1, out=d)
        dh = d[:, :-1] * h
        c[:, 1:] += 3 * dh
        np.cumsum(c, axis=1, out=c)
        b[:, 1:] += h * (2 * c[:, :-1] + 3 * dh)
        np.cumsum(b, axis=1, out=b)
        a[:, 1:] += h * (b[:, :-1] + h * (c[:, :-1] + dh))
        np.cumsum(a, axis=1, out=a)
        return Cubics(knots, terms)

    @cached_property
    def _changes(self) -> Floats:
        """The step in each term at each knot."""
        changes = self.terms.copy()
        changes[..., 1:] -= shifted(self.terms, self.widths)[..., :-1]
        return changes

    @cached_property
    def _sorting_keys(self) -> Floats:
        """The knots, with rises a hair early and falls a hair late: loads that meet jumps together all count high."""
        jump = self._changes[0]
        nudge = SAME_PLACE / 4 * (np.abs(jump) > 1e-9 * np.abs(self.terms[0]).max(axis=1, keepdims=True))
        late = np.maximum.accumulate(self.knots + nudge * (jump < 0), axis=1)
        return np.minimum.accumulate((late - nudge * (jump > 0))[:, ::-1], axis=1)[:, ::-1]

    def _taken(self, index: Ints) -> "Cubics":
        return Cubics(self.knots.take(index), self.terms.reshape(4, -1).take(index, axis=1))
