"""Vehicles and lane load on a member's influence lines, entered in the trace for one lane."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calcdoc.analysis import Vehicle
from calcdoc.chapters.member import Influence
from calcdoc.codes import loads
from calcdoc.codes.loads import LiveLoad, Sense
from calcdoc.codes.vehicles import DESIGN_TANDEM, DESIGN_TRUCK, FATIGUE_TRUCK, TRUCK_PAIR
from calcdoc.project.bridge import AxleTrain, Spacing
from calcdoc.trace import Array, Axle, Calc, Plot, Series, Value
from calcdoc.trace.value import Citation
from calcdoc.units import format_number


class LaneEffect(NamedTuple):
    """One extreme of one effect under HL-93, for one lane. Axle effects include the dynamic allowance."""

    axles: Value
    pair: Value | None
    lane: Value
    total: Value
    fatigue: Value
    w_lane: Value
    governing: list[Vehicle]  # at each station


def own_vehicle(train: AxleTrain) -> Vehicle:
    try:
        axles, spacings = tuple(axle.value for axle in train.axles), tuple(map(Spacing.bounds, train.spacings))
        return Vehicle(train.name.value, axles, spacings, train.drop_relieving_axles.yes)
    except ValueError as error:
        raise train.place.error(f"{error}. Correct its axles or spacings") from None


def vehicle_effect(
    calc: Calc,
    influence: Influence,
    sense: Sense,
    vehicle: Vehicle,
    name: str,
    ref: Citation | str,
    reads: Iterable[Value] = (),
    where: ArrayLike = True,
) -> Value:
    """The static extreme, with its placement and the force that comes with it."""
    extremes, other = influence.extremes(vehicle, sense), influence.concurrent
    tried = np.broadcast_to(where, extremes.value.shape)
    concurrent = cache(extremes.concurrent)
    per = " ft" if influence.symbol == "M" else ""

    def placement(i: int) -> str:
        if not tried[i]:
            return "Not tried here."
        axles = zip(vehicle.axles, extremes.ordinates[i], extremes.positions[i], strict=True)
        terms = [f"{P:g} kip × {format_number(y)}{per} at {x:.2f} ft" for P, y, x in axles if y]
        if not terms:
            return "No position gives this sign."
        along = f" Concurrent {other.noun} {format_number(concurrent(other.lines)[i])} {other.unit}." if other else ""
        return re.sub(r"-(?=\d)", "−", f"{'; '.join(terms)}.{along}")

    return calc.solved(
        f"{influence.symbol}_{name}",
        np.where(tried, extremes.value, 0.0),
        influence.unit,
        f"{vehicle.name}, {sense.extreme}",
        "Axle × ordinate at x:",
        (*influence.reads, *reads),
        ref,
        axis=influence.axis,
        detail=placement,
    )


def adverse_area(calc: Calc, influence: Influence, sense: Sense) -> Value:
    """The effect of a unit uniform load on the lengths where it adds."""

    def lengths(i: int) -> str:
        loaded = influence.lines.loaded_lengths(i, sense.sign)
        return " and ".join(f"{start:.2f} to {end:.2f} ft" for start, end in loaded) + "." if loaded else "none."

    return calc.solved(
        f"A_{influence.symbol}",
        influence.lines.adverse()[0 if sense.sign > 0 else 1],
        influence.area_unit,
        "Adverse area of the influence line",
        "Lengths loaded:",
        influence.reads,
        loads.PLACEMENT,
        axis=influence.axis,
        detail=lengths,
    )


def lane_effect(calc: Calc, influence: Influence, sense: Sense, live: LiveLoad) -> LaneEffect:
    X, unit = influence.symbol, influence.unit
    s = calc.given(**vars(live))
    truck = vehicle_effect(s, influence, sense, DESIGN_TRUCK, "truck", loads.DESIGN_LOAD)
    tandem = vehicle_effect(s, influence, sense, DESIGN_TANDEM, "tandem", loads.DESIGN_LOAD)
    rule = f"{X}_axles = IM*{sense.extreme}({X}_truck, {X}_tandem)"
    axles = s.let(rule, unit, "Truck or tandem, with impact", loads.PLACEMENT)
    adverse_area(s, influence, sense)
    lane = s.let(f"{X}_lane = w_lane*A_{X}", unit, "Lane load", loads.LANE_LOAD)
    pair = None
    if sense in influence.two_trucks:
        vehicle_effect(s, influence, sense, TRUCK_PAIR, "two", loads.PLACEMENT, where=influence.two_trucks[sense])
        pair = s.let(f"{X}_pair = IM*{X}_two", unit, "Two trucks, with impact", loads.PLACEMENT)
    rule = loads.hl93(sense, f"{X}_axles", f"{X}_lane", f"{X}_pair", pair is not None)
    total = s.let(f"{X}_HL93 = {rule}", unit, f"HL-93 {influence.noun}, one lane", loads.PLACEMENT)
    vehicle_effect(s, influence, sense, FATIGUE_TRUCK, "ftruck", loads.FATIGUE_LOAD)
    fatigue = s.let(
        f"{X}_fat = IM_fat*{X}_ftruck", unit, f"Fatigue truck with impact, {sense.extreme}", loads.FATIGUE_LOAD
    )

    by_tandem = sense.sign * (tandem.magnitude - truck.magnitude) > 1e-9
    by_pair = sense.sign * (total.magnitude - axles.magnitude - lane.magnitude) > 1e-9
    governing = [
        TRUCK_PAIR if p else DESIGN_TANDEM if t else DESIGN_TRUCK for p, t in zip(by_pair, by_tandem, strict=True)
    ]
    return LaneEffect(axles, pair, lane, total, fatigue, live.w_lane, governing)


def influence_plot(
    id: str, influence: Influence, sense: Sense, effect: LaneEffect, station: int, supports: Array
) -> Plot:
    """One influence line, with the governing vehicle in place."""
    vehicle = effect.governing[station]
    extremes = influence.extremes(vehicle, sense)
    x, y = influence.lines.trace(station)
    y = y.round(11)  # or noise would decide which way an exact half is rounded
    placed = zip(vehicle.axles, extremes.positions[station].tolist(), extremes.acting[station].tolist(), strict=True)
    return Plot(
        id=id,
        title=f"Influence line of {influence.noun} at {influence.axis.stations[station].label}: {vehicle.name.lower()}",
        x_label="x (ft)",
        y_label="Ordinate (ft)" if influence.symbol == "M" else "Ordinate",
        series=[Series(label="Influence line", x=x.round(4).tolist(), y=(y.round(6) + 0.0).tolist())],
        supports=supports.tolist(),
        axles=[Axle(x=round(at, 4), label=f"{P:g} kip", acting=acts) for P, at, acts in placed if x[0] <= at <= x[-1]],
        loaded=[(round(a, 4), round(b, 4)) for a, b in influence.lines.loaded_lengths(station, sense.sign)],
        reads=[effect.total.id],
    )
