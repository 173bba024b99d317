"""A linear frame in the x-y plane, loaded in and out of it, by the stiffness method. No shear deformation.

Forces are (F_x, F_y, F_z, M_x, M_y, M_z) on right-handed global axes, in any consistent units.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from calcdoc.analysis.numeric import SAME_PLACE, Floats

FIXED, PINNED = (0, 1, 2, 3, 4, 5), (0, 1, 2)
_MOTIONS = ("slide along x", "move along y", "move along z", "turn about x", "turn about y", "turn about z")
_IN_PLANE, _OUT_OF_PLANE, _FLIP = [1, 5, 7, 11], [2, 4, 8, 10], np.array([1, -1, 1, -1])


class Unstable(ValueError):
    """The frame is a mechanism. The message says how it moves."""


@dataclass(frozen=True)
class Bar:
    start: int
    end: int
    EA: float
    EI_in: float  # for bending in the plane
    EI_out: float
    GJ: float


@dataclass(frozen=True)
class Point:
    bar: int
    at: float  # from its start
    force: tuple[float, float, float, float, float, float]


@dataclass(frozen=True)
class Spread:
    """Along a whole bar."""

    bar: int
    force: tuple[float, float, float]


@dataclass(frozen=True)
class Strain:
    """The bar would grow by this, were it free."""

    bar: int
    strain: float


Load = Point | Spread | Strain


class Frame:
    """Solved once for every case. `held` gives the directions in which each supported node cannot move."""

    def __init__(
        self, nodes: Sequence[tuple[float, float]], bars: Sequence[Bar], held: Mapping[int, Sequence[int]],
        cases: Sequence[Sequence[Load]],
    ) -> None:  # fmt: skip
        self._bars, self._cases = bars, cases
        runs = np.array([np.subtract(nodes[bar.end], nodes[bar.start]) for bar in bars])
        self._lengths = np.hypot(*runs.T)
        self._axes = [np.array([[c, s, 0], [-s, c, 0], [0, 0, 1]]) for c, s in runs / self._lengths[:, None]]
        ends = [np.r_[6 * bar.start : 6 * bar.start + 6, 6 * bar.end : 6 * bar.end + 6] for bar in bars]
        turns = [np.kron(np.eye(4), axes) for axes in self._axes]
        own = [T.T @ _stiffness(bar, L) @ T for bar, L, T in zip(bars, self._lengths, turns, strict=True)]

        nodal = np.zeros((len(bars), 12, len(cases)))
        for n, case in enumerate(cases):
            for load in case:
                nodal[load.bar, :, n] += turns[load.bar].T @ self._at_ends(load)
        K, F = np.zeros((6 * len(nodes),) * 2), np.zeros((6 * len(nodes), len(cases)))
        for dofs, k, f in zip(ends, own, nodal, strict=True):
            K[np.ix_(dofs, dofs)] += k
            F[dofs] += f
        free = np.setdiff1d(np.arange(len(K)), [6 * node + way for node, ways in held.items() for way in ways])
        moved = np.zeros_like(F)
        moved[free] = _solve(K[np.ix_(free, free)], F[free], free)
        self._starts = [(k @ moved[dofs] - f)[:6].T for dofs, k, f in zip(ends, own, nodal, strict=True)]

    def forces(self, bar: int, at: float, side: int = 1) -> Floats:
        """[case, 6]: the resultant, about a section, of all that acts on the bar before it.

        A load on the section counts as before it on side +1.
        """
        (c, s, _), turning = self._axes[bar][0], np.zeros((6, 6))
        turning[:3, 3:] = [[0, 0, s], [0, 0, -c], [-s, c, 0]]  # the moment of each force from a unit arm behind

        def carried(force: Floats, arm: float) -> Floats:
            return force + arm * (force @ turning)

        total = carried(self._starts[bar], at)
        for n, case in enumerate(self._cases):
            for load in (load for load in case if load.bar == bar):
                if isinstance(load, Spread):
                    total[n] += carried(np.array([*load.force, 0, 0, 0]) * at, at / 2)
                elif isinstance(load, Point) and load.at < at + side * SAME_PLACE:
                    total[n] += carried(np.array(load.force), at - load.at)
        return total

    def _at_ends(self, load: Load) -> Floats:
        """The nodal loads that do the same work, on the bar's own axes."""
        L, axes, nodal = float(self._lengths[load.bar]), self._axes[load.bar], np.zeros(12)
        if isinstance(load, Strain):
            nodal[[0, 6]] = np.array([-1, 1]) * self._bars[load.bar].EA * load.strain
            return nodal
        if isinstance(load, Spread):  # two Gauss points integrate a cubic exactly
            x, y, z = (w * L / 2 for w in load.force)
            points = [Point(load.bar, L * (1 + way / 3**0.5) / 2, (x, y, z, 0, 0, 0)) for way in (-1, 1)]
            return self._at_ends(points[0]) + self._at_ends(points[1])
        force, moment, u = axes @ load.force[:3], axes @ load.force[3:], load.at / L
        shape = np.array([1 - 3 * u**2 + 2 * u**3, L * u * (1 - u) ** 2, 3 * u**2 - 2 * u**3, L * u**2 * (u - 1)])
        slope = np.array([6 * u * (u - 1) / L, 1 - 4 * u + 3 * u**2, 6 * u * (1 - u) / L, 3 * u**2 - 2 * u])
        nodal[[0, 6]], nodal[[3, 9]] = np.outer([force[0], moment[0]], [1 - u, u])
        nodal[_IN_PLANE] = force[1] * shape + moment[2] * slope
        nodal[_OUT_OF_PLANE] = _FLIP * (force[2] * shape - moment[1] * slope)
        return nodal


def _stiffness(bar: Bar, L: float) -> Floats:
    k, scale = np.zeros((12, 12)), np.array([1, L, 1, L])
    bending = (
        np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * np.outer(scale, scale) / L**3
    )
    for dofs, stiffness in (([0, 6], bar.EA), ([3, 9], bar.GJ)):
        k[np.ix_(dofs, dofs)] = np.array([[1, -1], [-1, 1]]) * stiffness / L
    k[np.ix_(_IN_PLANE, _IN_PLANE)] = bar.EI_in * bending
    k[np.ix_(_OUT_OF_PLANE, _OUT_OF_PLANE)] = bar.EI_out * bending * np.outer(_FLIP, _FLIP)
    return k


def _solve(K: Floats, F: Floats, dofs: Sequence[int] | np.ndarray) -> Floats:
    size = np.sqrt(np.diagonal(K))
    stiffnesses, modes = np.linalg.eigh(K / np.outer(size, size))
    if stiffnesses[0] < 1e-13 * stiffnesses[-1]:
        raise Unstable(f"it can {_MOTIONS[dofs[int(np.abs(modes[:, 0] / size).argmax())] % 6]} with nothing to resist")
    return np.asarray(np.linalg.solve(K, F), dtype=float)
