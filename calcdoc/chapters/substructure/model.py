"""What the chapters of piers and end bents are given, and what they must supply.

x runs along the cap from girder 1, which is on the left looking ahead. z is square to the cap and points ahead, toward
the higher supports. A positive skew puts the right end of the cap ahead. At a seat P acts down, F_x and F_z act along
their axes, and M_x tips the cap ahead, as a positive F_z above it would.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.lanes import Roadway
from calcdoc.chapters.layout import Layout
from calcdoc.codes.limit_states import FactorTable
from calcdoc.codes.wind import Pressures
from calcdoc.trace import Array, Axis, Value

FORCES = ("P", "F_x", "F_z", "M_x")
Own = Value | Array | None


class Span(NamedTuple):
    """What one span puts on the bearings at each of its ends."""

    L: Value
    L_d: Value  # between the bearings
    DC: Sequence[Value]  # for each girder, from the left
    DW: Sequence[Value]
    skew_factor: Value


class Carried(NamedTuple):
    """What the supports need to know of all that stands on them."""

    spans: list[Span]
    whole: Value  # yes if their reactions include the weight past the bearings
    N_b: Value
    S: Value
    layout: Layout
    overhang: Value  # from girder 1 to the left edge of the deck
    h: Value  # from the seats to the top of the deck
    IM: Value
    w_lane: Value
    rise: Value  # this and the next two are strains
    fall: Value
    shortening: Value
    stiffness: list[Value]  # of all the bearings on each support
    center: Value  # of movement, from support 1


class Placement(NamedTuple):
    key: str
    name: str
    centers: list[Value]


class Lanes(NamedTuple):
    roadway: Roadway  # measured from girder 1
    presence: Array  # for 1, 2, ... lanes
    fixed: list[Placement]  # if there are any, no others are tried
    N_L: Value
    reads: tuple[Value, ...]


class SiteWind(NamedTuple):
    """Over `axis`, the directions of a wind from the left. Each also blows the opposite way."""

    axis: Axis
    pressures: Pressures
    values: dict[str, Value]  # by symbol; p_x and p_z are the pressures on the substructure
    lifts: Array  # whether the upward pressure goes with each direction


class Site(NamedTuple):
    """All that the supports have in common."""

    carried: Carried
    girders: Axis
    theta: Value
    x: Value  # of each seat along the cap, from girder 1
    r_o: Value  # the downward load on each girder from a unit moment that overturns to the right
    h_traffic: Value  # above the seats
    L: Value  # of the bridge
    K: Value  # the stiffness of all its bearings
    lanes: Lanes
    BR: Value
    N_BR: Value  # the girders that share it
    C: Value | None  # the centrifugal factor
    wind: SiteWind
    factors: FactorTable


@dataclass(frozen=True, eq=False)
class Action:
    """One way in which a load can act: its forces at each seat, in kip and kip-ft."""

    words: str
    P: Array | float = 0.0
    F_x: Array | float = 0.0
    F_z: Array | float = 0.0
    M_x: Array | float = 0.0
    own: dict[str, float] = field(default_factory=dict)  # multipliers on the support's own effects, by their names


@dataclass(frozen=True)
class Load:
    noun: str
    actions: list[Action]  # one of them acts
    reads: tuple[Value, ...]


class Traffic(NamedTuple):
    """One lane's reaction for one arrangement along the bridge."""

    words: str
    wheel: Value  # one wheel line, with impact
    static: Value  # the same without
    lane: Value  # on each foot of the 10 ft strip
    e: float  # ft ahead of the cap's centerline
    reads: tuple[Value, ...] = ()


@dataclass(frozen=True, eq=False)
class SupportLoads:
    """Unfactored. `by_type` has DC, DW, BR, TU, WS, WV (upward wind) and WL, and CE on a curve.

    WS, WV and WL list their actions by the same directions.
    """

    site: Site
    number: int
    by_type: dict[str, Load]
    traffic: list[Traffic]  # the first has the greatest reaction

    @cached_property
    def forces(self) -> dict[str, Array]:
        """By type of load: [force, action, girder]."""
        zero = np.zeros(len(self.site.girders.stations))
        return {
            name: np.array([[zero + getattr(action, force) for action in load.actions] for force in FORCES])
            for name, load in self.by_type.items()
        }


@dataclass(frozen=True, eq=False)
class Effects:
    """One kind of effect, at each station of `axis`, in `unit`: kip or kip-ft, or either for each foot.

    P, F_x, F_z and M_x are influence coefficients [station, girder], for 1 kip or 1 kip-ft at a seat.
    The rest are the support's own effects, over `axis` or the same at all: steps, or plain numbers in `unit`.
    """

    symbol: str
    noun: str
    unit: str
    axis: Axis
    reads: Sequence[Value]  # all that shapes the coefficients
    P: Array | float = 0.0
    F_x: Array | float = 0.0
    F_z: Array | float = 0.0
    M_x: Array | float = 0.0
    DC: Own = None  # its weight
    rise: Own = None  # its own rise of temperature
    fall: Own = None  # its own fall, with any shrinkage
    wind_x: Own = None  # a pressure of 1 ksf toward +x, on all that is exposed in end elevation
    wind_z: Own = None  # the same toward +z, in front elevation
    EH: Own = None  # earth pressure
    EV: Own = None  # the weight of fill
    LS: Own = None  # other live load, which is left off where it relieves
    impact: bool = True  # False for a part that is wholly below ground

    def coefficients(self, force: str, girders: int) -> Array:
        given: Array = getattr(self, force)
        shape = (len(self.axis.stations), girders)
        return given if np.shape(given) == shape else np.full(shape, given)

    def own(self, name: str) -> Array:
        value: Own = getattr(self, name)
        amount = value.to(self.unit) if isinstance(value, Value) else 0.0 if value is None else value
        return np.zeros(len(self.axis.stations)) + amount

    def has(self, name: str) -> bool:
        return getattr(self, name) is not None

    def steps(self, *names: str) -> list[Value]:
        return [value for name in names if isinstance(value := getattr(self, name), Value)]
