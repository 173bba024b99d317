"""The chapter of the loads that all supports have in common."""

from itertools import pairwise

import numpy as np

from calcdoc.analysis.lanes import STRIP, Roadway
from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.inputs import new_key
from calcdoc.chapters.job import Job
from calcdoc.chapters.substructure.model import Carried, Lanes, Placement, Site
from calcdoc.chapters.substructure.winds import site_wind
from calcdoc.codes import limit_states, loads, traffic
from calcdoc.codes.limit_states import FactorTable
from calcdoc.trace import Axis, Calc, Column, Station, Table, Value

_AXES = (
    "At each support x runs along the cap from girder 1, which is on the left looking ahead, and z is square to the "
    "cap, toward the higher supports. A positive skew puts the right end of the cap ahead. T is across the bridge, to "
    "the right, and L is along it. Forces are given at the girder seats, with P downward."
)
_LANES = (
    "For each effect, any number of lanes may lie anywhere between the outer barriers or curbs, even over a median. "
    "The 10 ft loaded strip slides within its lane, with a wheel line 3 ft each side of its center. The lever rule "
    "takes the loads to the girders."
)
_ASSUMED = (
    "The deck ties all spans together along the bridge, and the supports are rigid beside their bearings. Braking and "
    "wind along the bridge are therefore shared by the stiffness of the bearings. Loads across it go to the nearest "
    "support, and their overturning is shared among the girders as in a rigid section.",
    "Braking and centrifugal force take their own worst number of lanes, whatever the number that gives the vertical "
    "load with them.",
)
_NOT_CHECKED = (
    "Substructure: Strength II and IV, earthquake, collision, water, ice, settlement, fatigue, and the stages of "
    "construction, such as girders on one side of a pier only."
)


def site(job: Job, calc: Calc, carried: Carried) -> Site:
    take, given = job.take, job.project.substructure
    for text in _ASSUMED:
        calc.notice("assumption", text)
    calc.notice("not checked", _NOT_CHECKED)
    if any(side.sidewalk for side in carried.layout.sides):
        calc.notice("not checked", "Substructure: pedestrians, and traffic on a sidewalk.")

    calc.heading("Layout")
    calc.prose(_AXES)
    count, theta = int(carried.N_b.magnitude), take(job.bridge.skew)
    stations = [Station(key=f"Girder {n}", label=f"girder {n}") for n in range(1, count + 1)]
    girders = Axis("substructure.girders", stations, list(range(count)))
    s = calc.given(N_b=carried.N_b, S=carried.S, theta=theta, h=carried.h)
    L = _sum(s, "L", [span.L for span in carried.spans], "ft", "Length of the bridge")
    K = _sum(s, "K", carried.stiffness, "kip/in", "Stiffness of all the bearings")
    h_traffic = s.let("h_traffic = h + 6 ft", "ft", "Height of the forces on traffic, above the seats", traffic.BRAKING)
    s.solved("i", np.arange(1, count + 1), "", "Number of the girder", "", [carried.N_b], axis=girders)
    x = s.let("x = (i - 1)*S/cos(theta)", "ft", "Seat along the cap, from girder 1")
    r_o = s.let(
        "r_o = 6*(2*i - N_b - 1)/(N_b*(N_b^2 - 1)*S)", "1/ft", "Load on a girder from a unit overturning moment"
    )
    s.show(r_o, count - 1)

    lanes = _lanes(job, calc.scope("lanes"), carried)
    calc.heading("Braking")
    one_way = take(given.braking.lanes, int(lanes.N_L.magnitude), lanes.N_L)
    N_BR = take(given.braking.girders, count, carried.N_b)
    for input, value, most, noun in (
        (given.braking.lanes, one_way, lanes.roadway.lanes, "design lanes"),
        (given.braking.girders, N_BR, count, "girders"),
    ):
        if value.magnitude > most:
            raise input.place.error(f"the bridge has only {most} {noun}. Give no more than that")
    BR = traffic.braking(calc.scope("braking"), one_way, L, carried.w_lane)
    C = _curve(job, calc.scope("curve", "Curvature"), carried, L)
    wind = site_wind(job, calc.scope("wind"), carried)

    calc.heading("Load factors")
    eta, gamma_TU = take(job.project.loads.load_modifier), take(given.thermal_factor)
    factors = limit_states.factor_table(calc, eta, gamma_TU, wind.pressures.P_sup)
    calc.table(_factor_table(calc, factors))
    calc.table(
        station_table(calc.id("seats"), "Girder seats", girders, [listed(x), listed(r_o, decimals=5)], heading="Seat")
    )
    return Site(carried, girders, theta, x, r_o, h_traffic, L, K, lanes, BR, N_BR, C, wind, factors)


def _sum(s: Calc, symbol: str, values: list[Value], unit: str, label: str) -> Value:
    named = {f"{symbol}_{n}": value for n, value in enumerate(values, start=1)}
    return s.given(**named).let(f"{symbol} = {' + '.join(named)}", unit, label)


def _lanes(job: Job, calc: Calc, carried: Carried) -> Lanes:
    calc.heading("Lanes")
    calc.prose(_LANES)
    layout, set_by_hand = carried.layout, job.bridge.lanes
    s = calc.given(W=layout.W, e_left=layout.left.offset, e_right=layout.right.offset, o=carried.overhang)
    w = s.let("w = W - e_left - e_right", "ft", "Width open to traffic")
    left = s.let("y_left = e_left - o", "ft", "Its left edge, from girder 1")
    N_L = job.take(set_by_hand) if set_by_hand.given else loads.design_lanes(calc, [w])
    width = s.given(N_L=N_L).let("w_L = min(12 ft, w/N_L)", "ft", "Width of a lane", loads.LANES)
    if width.magnitude < STRIP - 1e-9:
        place = (set_by_hand if set_by_hand.given else job.bridge.width).place
        raise place.error(f"a lane would be {width.magnitude:.2f} ft wide, and its load needs 10 ft. Correct this")
    girders, start = np.arange(carried.N_b.magnitude) * carried.S.to("ft"), float(left.magnitude)
    roadway = Roadway(girders, start, start + float(w.magnitude), int(N_L.magnitude), float(width.magnitude))
    presence = np.array([loads.presence(n) for n in range(1, roadway.lanes + 1)])
    fixed = _fixed(job, calc, roadway)
    reads = (carried.N_b, carried.S, w, left, N_L, width, *(center for each in fixed for center in each.centers))
    return Lanes(roadway, presence, fixed, N_L, reads)


def _fixed(job: Job, calc: Calc, roadway: Roadway) -> list[Placement]:
    placements: list[Placement] = []
    for given in job.project.substructure.placements:
        name = job.take(given.name).magnitude
        key = new_key(given.name, [each.key for each in placements], "placement")
        centers = sorted(given.centers, key=lambda center: float(center.value))
        if len(centers) > roadway.lanes:
            raise given.place.error(f"the bridge has only {roadway.lanes} design lanes. Give no more centers than that")
        low, high = roadway.left + STRIP / 2, roadway.right - STRIP / 2
        for center in centers:
            if not low - 0.01 <= center.value <= high + 0.01:
                raise center.place.error(f"this strip is off the roadway. Center it from {low:.2f} to {high:.2f} ft")
        for first, second in pairwise(centers):
            if second.value - first.value < STRIP - 0.01:
                raise second.place.error(f"this strip overlaps that at {first.value:g} ft. Keep them 10 ft apart")
        placements.append(Placement(key, name, [job.take(center) for center in centers]))
    if placements:
        text = "Only the lane placements in substructure.placements are tried. Others may be worse."
        calc.notice("warning", text)
        calc.prose(text)
    return placements


def _curve(job: Job, calc: Calc, carried: Carried, L: Value) -> Value | None:
    if (curve := job.project.substructure.curve) is None:
        return None
    calc.heading("Curvature")
    R, longest = job.take(curve.radius), max((span.L for span in carried.spans), key=lambda L: float(L.magnitude))
    traffic.check_curvature(calc, R, longest, L, carried.N_b)
    if curve.speed.given:
        return traffic.centrifugal_factor(calc, job.take(curve.speed), R)
    if curve.turns.given:
        raise curve.turns.place.error("this directs the centrifugal force, which needs a speed. Add speed:")
    calc.notice("not checked", "Centrifugal force, because substructure.curve.speed is not given.")
    return None


def _factor_table(calc: Calc, table: FactorTable) -> Table:
    pairs = [(load, n, f"{load} {word}") for load in limit_states.PERMANENT for n, word in enumerate(("max", "min"))]
    pairs += [("LL", 0, "LL, BR, CE, LS"), ("WS", 0, "WS"), ("WL", 0, "WL"), ("TU", 0, "TU, CR, SH")]
    return Table(
        id=calc.id("factors"),
        title=f"Load factors ({calc.cite(loads.COMBINATIONS)})",
        columns=[Column(label="Limit state"), *(Column(label=label, decimals=2) for _, _, label in pairs)],
        rows=[[state, *(row[load][n] or None for load, n, _ in pairs)] for state, row in table.factors.items()],
        note="The load modifier is included. Each permanent load takes whichever factor is worse, and each load that "
        "can reverse takes its worse direction. The upward wind acts only in Strength III.",
        reads=[value.id for value in table.reads],
    )
