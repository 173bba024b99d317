"""A column under axial load and biaxial bending, by strain compatibility, in kip and in. Compression is positive."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcdoc.analysis.numeric import Floats

CRUSHING = 0.003
_SIDES = 180  # of the polygon, of the same area, that stands for a circle


class _Turned:
    """A section's sides and bars, [case, each], with u toward the compressed edge and v across."""

    def __init__(self, column: "Column", angle: Floats) -> None:
        self.column, self.angle = column, angle
        self.way, self.across = np.array([np.cos(angle), np.sin(angle)]), np.array([-np.sin(angle), np.cos(angle)])
        u, v = self.way.T @ column.corners.T, self.across.T @ column.corners.T
        self.u, self.u_2, self.u_bars = u, np.roll(u, -1, axis=1), self.way.T @ column.bars.T
        self.top, run = u.max(axis=1, keepdims=True), self.u_2 - u
        self.v, self.slope = v, np.divide(np.roll(v, -1, axis=1) - v, run, out=0 * u, where=np.abs(run) > 1e-9)


class State:
    """At crushing, for each of many cases. `angle` points from the first axis toward the compressed edge."""

    def __init__(self, turned: _Turned, c: Floats) -> None:
        column, edge = turned.column, turned.top - turned.column.beta_1 * c[:, None]
        self._turned, self.angle, self.c = turned, turned.angle, c
        self.d: Floats = turned.top[:, 0] - turned.u_bars.min(axis=1)  # to the farthest bar

        # Green's theorem along each side, cut off at the edge of the block.
        a, b = self._ends = np.maximum(turned.u, edge), np.maximum(turned.u_2, edge)
        middle = turned.v + turned.slope * ((a + b) * 0.5 - turned.u)
        self.concrete: Floats = column.block_stress * np.einsum("ns,ns->n", a - b, middle)

        strains = CRUSHING * (1 - (turned.top - turned.u_bars) / c[:, None])
        stresses = np.clip(column.E_s * strains, -column.f_y, column.f_y)
        self._bar_forces = column.A_b * (stresses - column.block_stress * (turned.u_bars > edge))
        self.steel: Floats = self._bar_forces.sum(axis=1)  # less the concrete that it displaces

    @cached_property
    def moments(self) -> Floats:
        """[case, 2]: the first moments of all the forces along each axis."""
        turned, (a, b) = self._turned, self._ends
        p, q = (turned.v + turned.slope * (end - turned.u) for end in (a, b))
        along = ((a - b) * (a * (2 * p + q) + b * (p + 2 * q)) / 6).sum(axis=1)
        beside = ((a - b) * (p * p + p * q + q * q) / 6).sum(axis=1)
        block = turned.column.block_stress * (along * turned.way + beside * turned.across).T
        moments: Floats = block + self._bar_forces @ turned.column.bars
        return moments

    @property
    def P(self) -> Floats:
        return self.concrete + self.steel

    @property
    def M(self) -> Floats:
        M: Floats = np.hypot(*self.moments.T)
        return M

    @property
    def strain(self) -> Floats:
        return CRUSHING * (self.d - self.c) / self.c


@dataclass(frozen=True)
class Column:
    """Centered on the origin. `corners` run counterclockwise."""

    corners: Floats
    bars: Floats
    A_b: float
    block_stress: float
    beta_1: float
    f_y: float
    E_s: float
    is_round: bool

    def state(self, angle: Floats, c: Floats) -> State:
        return State(_Turned(self, angle), c)

    def at_load(self, P_u: Floats, direction: Floats, phi: Callable[[State], Floats]) -> State:
        """Where φ P_n equals P_u, and the moment points in `direction`, from 0 to π/2.

        The bars of a round column may stand at any angle, so it takes the worse of a bar and a gap at the edge.
        """

        def balanced(angle: Floats) -> State:
            turned = _Turned(self, angle)

            def excess(log_c: Floats) -> Floats:
                state = State(turned, np.exp(log_c))
                return phi(state) * state.P - P_u

            return State(turned, np.exp(_root(excess, np.full(len(P_u), -6.0), np.full(len(P_u), 9.0))))

        if self.is_round:
            on_bar, on_gap = (balanced(np.full(len(P_u), angle)) for angle in (0.0, np.pi / len(self.bars)))
            is_worse = phi(on_bar) * on_bar.M <= phi(on_gap) * on_gap.M
            return self.state(np.where(is_worse, on_bar.angle, on_gap.angle), np.where(is_worse, on_bar.c, on_gap.c))

        def overshoot(angle: Floats) -> Floats:
            first, second = balanced(angle).moments.T
            return np.asarray(np.arctan2(second, first) - direction)

        return balanced(_root(overshoot, np.zeros(len(P_u)), np.full(len(P_u), np.pi / 2), 22))


def round_section(D: float, bar_circle: float, count: int) -> tuple[Floats, Floats]:
    """The corners and the bars."""
    step = 2 * np.pi / _SIDES
    radius = D / 2 * np.sqrt(step / np.sin(step))
    return _ring(radius, _SIDES), _ring(bar_circle / 2, count)


def rectangular_section(b: float, h: float, inset: float, spaces_b: int, spaces_h: int) -> tuple[Floats, Floats]:
    signs = np.array([(1, -1), (1, 1), (-1, 1), (-1, -1)])
    inner = signs * [b / 2 - inset, h / 2 - inset]
    sides = zip(inner, np.roll(inner, -1, axis=0), (spaces_h, spaces_b) * 2, strict=True)
    return signs * [b / 2, h / 2], np.vstack([np.linspace(start, end, n, endpoint=False) for start, end, n in sides])


def _ring(radius: float, count: int) -> Floats:
    angles = 2 * np.pi * np.arange(count) / count
    ring: Floats = radius * np.column_stack([np.cos(angles), np.sin(angles)])
    return ring


def _root(rising: Callable[[Floats], Floats], low: Floats, high: Floats, halvings: int = 32) -> Floats:
    for _ in range(halvings):
        middle = (low + high) / 2
        past = rising(middle) > 0
        low, high = np.where(past, low, middle), np.where(past, middle, high)
    return (low + high) / 2
