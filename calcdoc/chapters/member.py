"""A continuous member: its beam, the stations at which it is checked, and its influence lines."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count, pairwise

import numpy as np
from numpy.typing import NDArray

from calcdoc.analysis import Beam, Extremes, InfluenceLines, Stations, Vehicle, extremes
from calcdoc.codes.loads import NEGATIVE, SENSES, Sense
from calcdoc.trace import Array, Axis, Calc, Station, Value

DIVISIONS = 100  # of each span; a smooth peak between two stations is missed by under 0.02%
SAME_PLACE = 1e-6  # ft
_SIDES = ((-1, "left"), (1, "right"))


@dataclass(frozen=True, eq=False)
class Influence:
    """The influence lines of one effect, one for each station of an axis."""

    symbol: str
    noun: str
    unit: str
    axis: Axis
    lines: InfluenceLines
    reads: tuple[Value, ...]  # the inputs that shape the lines
    concurrent: "Influence | None" = None
    two_trucks: dict[Sense, NDArray[np.bool_]] = field(default_factory=dict)  # where a pair of trucks is tried
    _searched: dict[tuple[Vehicle, Sense], Extremes] = field(default_factory=dict)

    @property
    def area_unit(self) -> str:
        return "ft^2" if self.symbol == "M" else "ft"

    def extremes(self, vehicle: Vehicle, sense: Sense) -> Extremes:
        if (vehicle, sense) not in self._searched:
            self._searched[vehicle, sense] = extremes(self.lines, vehicle, sense.sign)
        return self._searched[vehicle, sense]


@dataclass(frozen=True)
class _Place:
    x: float
    side: int
    point: str
    words: str
    tabulated: bool = False


class Member:
    """Stations divide each span evenly. Both sides of each break, and each contraflexure point, are added."""

    def __init__(
        self,
        id: str,
        beam: Beam,
        geometry: Iterable[Value],
        breaks: Sequence[float] = (),
        points: Sequence[float] = (),  # more stations to tabulate
        divisions: int = DIVISIONS,
        tabulated: int = 10,
        noun: str = "span",
        support: str = "support",
        change: str = "a change in section",  # what stands at a break
        named: Mapping[float, str] | None = None,  # more stations to tabulate, with what happens at each
        first: int = 1,  # the number of the first span and support
    ) -> None:
        self.beam, self.geometry, self._support, self._first = beam, tuple(geometry), support, first
        extras = [_Place(x, 1, "", "extra station", True) for x in points]
        extras += [_Place(float(x), 1, "", words, True) for x, words in (named or {}).items()]
        extras += [_Place(x, side, f" {name}", f"just {name} of {change}") for x in breaks for side, name in _SIDES]
        extras += [_Place(x, 1, "", "contraflexure") for x in beam.contraflexure().tolist()]
        ends = [0.0, *beam.supports.tolist(), beam.length]
        names = [("Left", "left overhang"), *((str(n), f"{noun} {n}") for n in range(first, first + len(ends) - 3))]
        places, spans, stations = [], [], []
        for span, (start, end), (key, name) in zip(count(-1), pairwise(ends), [*names, ("Right", "right overhang")]):
            for place in _places(start, end, extras, divisions, tabulated) if end - start > SAME_PLACE else ():
                label = f"{name}, {place.words}, x = {place.x:.2f} ft"
                stations.append(Station(key=f"{key}: {place.point}", label=label, x=place.x))
                places.append(place)
                spans.append(span)
        self.x: Array = np.array([place.x for place in places])
        self.span = np.array(spans)  # from 0; the left overhang is -1
        self.stations = Stations(self.x, [place.side for place in places])
        self.axis = Axis(id, stations, [i for i, place in enumerate(places) if place.tabulated])

    @cached_property
    def moment(self) -> Influence:
        lines, shear = self._lines
        hogging = {NEGATIVE: self.beam.hogging(self.stations)} if self.is_continuous else {}
        with_it = Influence("V", "shear", "kip", self.axis, shear, self.geometry)
        return Influence("M", "moment", "kip-ft", self.axis, lines, self.geometry, with_it, hogging)

    @cached_property
    def shear(self) -> Influence:
        return Influence("V", "shear", "kip", self.axis, self._lines[1], self.geometry, self.moment)

    @cached_property
    def reaction(self) -> Influence:
        return reactions(self.axis.id, self.beam.reactions(), self.geometry, self._support, self._first)

    @property
    def is_continuous(self) -> bool:
        return len(self.beam.supports) > 2

    def clear_of_supports(self, reach: Array) -> NDArray[np.bool_]:
        """From the last station that is within `reach` of a support, so that the section itself is never skipped."""
        left, right = self.beam.supports[self.span], self.beam.supports[self.span + 1]
        distance, L = np.minimum(self.x - left, right - self.x), right - left
        clear: NDArray[np.bool_] = (distance > np.minimum(reach, L / 2) - L / DIVISIONS + 1e-9) & (distance > 0)
        return clear

    def looked_up(
        self, calc: Calc, symbol: str, values: Array, unit: str, label: str, method: str, reads: Iterable[Value]
    ) -> Value:
        """A property at each station, or a single number where it is the same at all."""
        if np.ptp(values) <= 1e-12 * np.abs(values).max():
            return calc.solved(symbol, values[0], unit, label, method, reads)
        return calc.solved(symbol, values, unit, label, method, reads, axis=self.axis)

    @cached_property
    def _lines(self) -> tuple[InfluenceLines, InfluenceLines]:
        return self.beam.moment(self.stations), self.beam.shear(self.stations)


def reactions(
    id: str, lines: InfluenceLines, geometry: tuple[Value, ...], noun: str = "support", first: int = 1
) -> Influence:
    supports = [
        Station(key=f"{noun.capitalize()} {n}", label=f"{noun} {n}, x = {x:.2f} ft", x=float(x))
        for n, x in enumerate(lines.stations.x, start=first)
    ]
    axis = Axis.all_tabulated(f"{id}.supports", supports)
    piers = np.array([0 < i < len(supports) - 1 for i in range(len(supports))])
    two_trucks = dict.fromkeys(SENSES, piers) if piers.any() else {}
    return Influence("R", "reaction", "kip", axis, lines, geometry, None, two_trucks)


def picked(calc: Calc, symbol: str, value: Value, station: int, label: str) -> Value:
    """One station's value, for use away from its member."""
    if value.axis is None:
        return calc.solved(symbol, value.magnitude, value.unit.text, label, "The same all along.", [value])
    place = f"At {value.axis.stations[station].label}."
    return calc.solved(symbol, value.magnitude[station], value.unit.text, label, place, [value])


def _places(start: float, end: float, extras: list[_Place], divisions: int, tabulated: int) -> list[_Place]:
    places = {}
    for i in range(divisions + 1):
        x, side, point = start + (end - start) * i / divisions, -1 if i == divisions else 1, f"{i / divisions:.2f}L"
        places[round(x, 6), side] = _Place(x, side, point, point, i * tabulated % divisions == 0)
    for extra in extras:
        if start + SAME_PLACE < extra.x < end - SAME_PLACE:
            key = (round(extra.x, 6), extra.side)
            place = places.get(key) or replace(extra, point=f"{extra.x - start:.6g} ft{extra.point}")
            places[key] = replace(place, tabulated=place.tabulated or extra.tabulated)
    return [places[key] for key in sorted(places)]
