"""A slab's reactions as line loads on a cap, and what they do to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcdoc.chapters.bent.envelopes import Envelopes
from calcdoc.chapters.bent.frame import Extent, Frame
from calcdoc.chapters.bent.piles import PileLoads
from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import Influence
from calcdoc.codes import loads
from calcdoc.codes.loads import DEAD_LOAD, NEGATIVE, POSITIVE, SENSES, Factors, Sense
from calcdoc.project.bent import PileBent
from calcdoc.trace import Array, Calc, Value

_PATTERN = (
    "Live load on a bent is the slab's reaction for each foot, with impact, on those whole bays and overhangs where it "
    "adds. Lanes and wheels are not placed one by one, and there is no further factor for multiple presence. The "
    "upward reaction from traffic on other spans is a separate case for the cap, and is added for pile uplift."
)
_SKEW = {
    "yes": "A reaction for each foot of slab width is spread over the longer, skewed cap, which keeps its total.",
    "no": "A reaction for each foot of slab width acts in full on each foot of the skewed cap, which overstates it.",
}


@dataclass(frozen=True)
class Reactions:
    """Of one strip, for each foot of its width, at every support."""

    DC: Value
    DW: Value
    LL: Value
    up: Value  # the least live reaction


class EdgeStrip(NamedTuple):
    key: str  # left or right, or edge for both
    E: Value
    reactions: Reactions


class Zone(NamedTuple):
    """A part of the cap with line loads of its own. Those of an edge strip add to those of the whole deck."""

    suffix: str  # on its symbols
    words: str
    extents: list[Extent]
    reads: tuple[Value, ...] = ()


class LineLoads(NamedTuple):
    symbols: dict[str, Value]
    zones: list[Zone]


def line_loads(
    job: Job, calc: Calc, bent: PileBent, frame: Frame, support: int, interior: Reactions, edges: Sequence[EdgeStrip]
) -> LineLoads:
    take, spread = job.take, job.take(bent.spread_over_skew)
    calc.heading("Loads on each foot of the cap")
    calc.notice("assumption", _PATTERN)
    s = calc.given(theta=take(job.bridge.skew))
    if job.bridge.skew.value:
        text = f"{_SKEW[bent.spread_over_skew.value]} No load is shifted toward the obtuse corners."
        calc.notice("assumption", f"{calc.subject}: {text}")
        calc.prose(text)
    rule = "cos(theta)" if bent.spread_over_skew.yes else "1"
    s = s.given(k=s.under(spread).let(f"k = {rule}", "", "Slab width taken for each foot of cap"))
    names = {"DC": "DC", "DW": "DW", "LL": "Live", "up": "Least live"}

    def pick(reactions: Reactions, suffix: str, strip: str) -> None:
        for load, value in vars(reactions).items():
            label, reads = f"{names[load]} reaction, {strip}", [value, *take.all(bent.supports)]
            s.solved(f"r_{load}{suffix}", value.to("klf")[support - 1], "klf", label, f"At support {support}.", reads)

    pick(interior, "", "interior strip")
    for load in ("DC", "DW", "LL"):
        s.let(f"w_{load} = k*r_{load}", "klf", f"{names[load]} load under the whole deck")
    start, end = frame.extent(frame.L_deck)
    zones = [Zone("", "the deck", [(start, end)])]
    for edge in edges:
        suffix, strip = f"_{edge.key}", "edge strips" if edge.key == "edge" else f"{edge.key} edge strip"
        pick(edge.reactions, suffix, strip)
        s = s.given(**{f"E{suffix}": edge.E})
        length = s.let(f"l{suffix} = E{suffix}/cos(theta)", "ft", "Length of cap under an edge strip")
        for load in ("DC", "DW"):
            s.let(f"w_{load}{suffix} = k*(r_{load}{suffix} - r_{load})", "klf", f"More {load} load there")
        s.let(f"w_LL{suffix} = k*max(r_LL{suffix} - r_LL, 0)", "klf", "More live load there")
        reach = float(length.to("ft"))
        ends = {"left": (start, min(start + reach, end)), "right": (max(end - reach, start), end)}
        extents = [ends[edge.key]] if edge.key in ends else list(ends.values())
        zones.append(Zone(suffix, f"the {strip}", extents, (length,)))
    s.let(f"w_up = k*min({', '.join(f'r_up{zone.suffix}' for zone in zones)})", "klf", "Upward live load")

    cap = bent.cap
    s = s.given(gamma_c=take(cap.concrete.unit_weight), b=take(cap.width), h=take(cap.depth))
    s = s.given(w_added=take(bent.added_weight))
    s.let("w_cap = gamma_c*b*h + w_added", "klf", "The cap, and other dead load on it", DEAD_LOAD)
    return LineLoads({name: value for name, value in s.symbols.items() if name.startswith("w_")}, zones)


def actions(calc: Calc, frame: Frame, lines: LineLoads, factors: Factors) -> tuple[Envelopes, PileLoads]:
    member = frame.member
    calc.heading("Load combinations")
    calc.prose(
        "U is the area of an influence line under a dead load, and A its area over the bays that carry live load. "
        "The checks that follow work these in full at their governing stations."
    )
    service, strength = {}, {}
    for influence in (member.moment, member.shear, member.reaction):
        X, noun = influence.symbol, influence.noun
        DC, DW = _dead(calc, frame, lines, influence)
        LL = _live(calc, frame, lines, influence)
        for sense in SENSES:
            s = calc.scope(f"{sense.name}.{noun}")
            service[X, sense] = loads.service(s, sense, DC, DW, LL[sense], noun)
            strength[X, sense] = loads.strength(s, factors, sense, DC, DW, LL[sense], noun, paired=X == "V")
        calc.journal.pass_over()
        columns = [listed(DC, decimals=1), listed(DW, decimals=1)]
        columns += [listed(LL[sense], sense.extreme, decimals=1) for sense in SENSES]
        for combined in (strength,) if X == "V" else (service, strength):
            columns += [listed(combined[X, sense], sense.extreme, sense.sign, 1) for sense in SENSES]
        note = "LL: live load with impact. " + "s: Service I. " * (X != "V") + "u: Strength I."
        title, heading = (f"pile {noun}s", "Pile") if X == "R" else (f"cap {noun}s", "Bay: point")
        title = f"{calc.subject}: {title}"
        calc.table(station_table(calc.id(f"{noun}s"), title, influence.axis, columns, note, heading=heading))

    M_s, M_u, V = (
        {sense: values[X, sense] for sense in SENSES}
        for values, X in ((service, "M"), (strength, "M"), (strength, "V"))
    )
    inside = np.flatnonzero((member.span >= 0) & (member.span < len(member.beam.supports) - 1))
    ends = np.isin(np.arange(len(member.x)), inside[[0, -1]])
    return Envelopes(member, M_s, M_u, V, ends), PileLoads(strength["R", POSITIVE], strength["R", NEGATIVE])


def _dead(calc: Calc, frame: Frame, lines: LineLoads, influence: Influence) -> tuple[Value, Value]:
    X, unit, noun, s = influence.symbol, influence.unit, influence.noun, calc.given(**lines.symbols)
    for zone in (*lines.zones, Zone("_cap", "the cap", [frame.extent(frame.L_cap)])):
        area, reads = _area(influence, zone, (-np.inf, np.inf)), (*influence.reads, *zone.reads)
        label = f"Area under {zone.words}"
        s.solved(f"U_{X}{zone.suffix}", area, influence.area_unit, label, "", reads, axis=influence.axis)
    s.let(f"{X}_slab = {_total(lines, 'DC', f'U_{X}')}", unit, f"DC {noun} from the slab")
    s.let(f"{X}_cap = w_cap*U_{X}_cap", unit, f"DC {noun} from the cap")
    return (
        s.let(f"{X}_DC = {X}_slab + {X}_cap", unit, f"DC {noun}"),
        s.let(f"{X}_DW = {_total(lines, 'DW', f'U_{X}')}", unit, f"DW {noun}"),
    )


def _live(calc: Calc, frame: Frame, lines: LineLoads, influence: Influence) -> dict[Sense, Value]:
    X, beam = influence.symbol, frame.member.beam
    bays = list(pairwise([0.0, *beam.supports.tolist(), beam.length]))
    areas = [np.array([_area(influence, zone, bay) for bay in bays]) for zone in lines.zones]
    scopes = {sense: calc.scope(sense.name).given(**lines.symbols) for sense in SENSES}
    for sense, s in scopes.items():
        loaded = sense.sign * areas[0] > 1e-9
        for zone, area in zip(lines.zones, areas, strict=True):
            s.solved(
                f"A_{X}{zone.suffix}_{sense.name[:3]}",
                (area * loaded).sum(axis=0),
                influence.area_unit,
                f"{sense.name.capitalize()} area under {zone.words}",
                "" if zone.suffix else "Loaded:",
                (*influence.reads, *zone.reads),
                axis=influence.axis,
                detail=None if zone.suffix else partial(_loaded_bays, loaded),
                name=f"A_{X}{zone.suffix}",
            )
    effects = {}
    for sense, other in (SENSES, SENSES[::-1]):
        opposite = f"A_{X}_{other.name[:3]}"
        s = scopes[sense].given(**{opposite: scopes[other].symbols[opposite]})
        down, up = _total(lines, "LL", f"A_{X}", f"_{sense.name[:3]}"), f"w_up*{opposite}"
        rule = f"{down} + {up}" if X == "R" and sense is NEGATIVE else f"{sense.extreme}({down}, {up})"
        effects[sense] = s.let(f"{X}_LL = {rule}", influence.unit, f"Live {influence.noun}, {sense.extreme}")
    return effects


def _loaded_bays(loaded: NDArray[np.bool_], station: int) -> str:
    """`loaded` is [left overhang, each bay, right overhang; station]."""
    names = ["left overhang", *(f"bay {n}" for n in range(1, len(loaded) - 1)), "right overhang"]
    return (", ".join(name for name, on in zip(names, loaded[:, station], strict=True) if on) or "none") + "."


def _area(influence: Influence, zone: Zone, within: Extent) -> Array:
    area = np.zeros(len(influence.lines))
    for start, end in zone.extents:
        if (low := max(start, within[0])) < (high := min(end, within[1])):
            area += influence.lines.uniform(low, high)
    return area


def _total(lines: LineLoads, load: str, area: str, sign: str = "") -> str:
    return " + ".join(f"w_{load}{zone.suffix}*{area}{zone.suffix}{sign}" for zone in lines.zones)
