"""The loads on one support, as forces at its girder seats."""

from collections.abc import Sequence
from itertools import product

import numpy as np

from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.substructure import reactions
from calcdoc.chapters.substructure.model import Action, Load, Site, Span, SupportLoads
from calcdoc.chapters.substructure.winds import support_wind, worked_direction
from calcdoc.codes import traffic
from calcdoc.codes.joints import UNIFORM_TEMPERATURE
from calcdoc.codes.loads import DEAD_LOAD
from calcdoc.project.pier import LaneReaction
from calcdoc.trace import Calc, Value

_AT_REST = (
    "The supports are free of thermal force at the joint's setting temperature. Check them again if the bridge is "
    "made whole at a very different one."
)
_SHEAR_FORCE = "The bearings pull on the support as the deck moves toward its center of movement, and push as it grows."


def support_loads(job: Job, calc: Calc, site: Site, number: int, given: LaneReaction | None = None) -> SupportLoads:
    """Writes the loads on support `number`, counted from 1, into the caller's chapter and under the caller's scope."""
    all_spans = site.carried.spans
    spans = {side: all_spans[i] for side, i in (("back", number - 2), ("ahead", number - 1)) if 0 <= i < len(all_spans)}
    by_type, offsets = _dead(calc.scope("dead"), site, spans)
    lanes, axles = reactions.one_lane(job, calc.scope("live"), site, spans, offsets, given)
    reactions.tabulate_fixed(calc.scope("placements"), site, lanes[0])

    calc.heading("Share of the horizontal loads")
    lengths = {f"L_{side}": span.L for side, span in spans.items()}
    s = calc.given(**lengths, K_s=site.carried.stiffness[number - 1], K=site.K)
    L_t = s.let(f"L_t = ({' + '.join(lengths)})/2", "ft", "Length of deck that is loaded across the bridge")
    share = s.let("k = K_s/K", "", "Share of the loads along the bridge")
    by_type["BR"] = _braking(calc.scope("braking").given(**lengths), site, share, list(spans))
    if site.C:
        by_type["CE"] = _centrifugal(job, calc.scope("centrifugal"), site, site.C, axles)
    by_type["TU"] = _movement(calc.scope("movement"), site, number)
    by_type |= support_wind(calc.scope("wind"), site, L_t, share)
    _tabulate_seats(calc.scope("seats"), site, by_type)
    return SupportLoads(site, number, by_type, lanes)


def _dead(calc: Calc, site: Site, spans: dict[str, Span]) -> tuple[dict[str, Load], dict[str, Value]]:
    """Also the distance of each line of bearings from the centerline of a pier."""
    calc.heading("Dead loads")
    s, offsets, is_pier = calc.under(site.carried.whole).given(theta=site.theta), {}, len(spans) > 1
    for side, span in spans.items():
        s = s.given(**{f"L_{side}": span.L, f"L_d_{side}": span.L_d})
        rule = "1" if site.carried.whole.magnitude == "yes" else f"L_{side}/L_d_{side}"
        s.let(f"kappa_{side} = {rule}", "", f"Span {side}: for weight past the bearings, not yet counted")
        if is_pier:
            rule = f"e_{side} = (L_{side} - L_d_{side})/2*cos(theta)"
            offsets[side] = s.let(rule, "ft", "Its bearings, from the centerline of the cap")
    by_type, seats = {}, dict[str, Value]()
    for load in ("DC", "DW"):
        for side, span in spans.items():
            given: Sequence[Value] = getattr(span, load)
            label = f"{load} reaction of a girder, span {side}"
            s.solved(f"R_{load}_{side}", [R.to("kip") for R in given], "kip", label, "", given, axis=site.girders)
        terms = {side: f"kappa_{side}*R_{load}_{side}" for side in spans}
        steps = {"P": s.let(f"P_{load} = {' + '.join(terms.values())}", "kip", f"{load} load on a seat", DEAD_LOAD)}
        if is_pier:
            rule = f"M_{load} = {terms['ahead']}*e_ahead - {terms['back']}*e_back"
            steps["M_x"] = s.let(rule, "kip-ft", "Its moment about the axis of the cap")
        forces = {force: value.magnitude for force, value in steps.items()}
        by_type[load] = Load(load, [Action("", own={"DC": float(load == "DC")}, **forces)], tuple(steps.values()))
        seats |= {f"{force[0]}_{load}": value for force, value in steps.items()}
    s.show(seats["P_DC"])
    columns = [listed(value) for value in seats.values()]
    calc.table(station_table(calc.id("table"), f"{calc.subject}: dead loads", site.girders, columns, heading="Seat"))
    return by_type, offsets


def _braking(calc: Calc, site: Site, share: Value, sides: list[str]) -> Load:
    calc.heading("Braking")
    s = calc.given(BR=site.BR, k=share, N_BR=site.N_BR, theta=site.theta, h_traffic=site.h_traffic)
    s.let("F_L = k*BR", "kip", "Braking force on this support", traffic.BRAKING)
    s.let("F = F_L/N_BR", "kip", "On each girder that shares it")
    F_x, F_z = _resolved(s, "F")
    span = "min(L_back, L_ahead)" if len(sides) > 1 else f"L_{sides[0]}"
    P = s.let(f"P = BR*h_traffic/({span}*N_BR)", "kip", "Up or down, as the span under the traffic pitches")
    count, sharing = len(site.girders.stations), int(site.N_BR.magnitude)
    left = np.arange(count) < sharing
    groups = {"": left} if sharing == count else {", on the left girders": left, ", on the right girders": left[::-1]}
    actions = []
    for (words, on), (sign, way), pitch in product(groups.items(), ((1, "Ahead"), (-1, "Back")), (1, -1)):
        # Braking ahead presses on the far end of its span and lifts the near end.
        if ("back" if pitch == sign else "ahead") in sides:
            forces = (pitch * P.magnitude, sign * F_x.magnitude, sign * F_z.magnitude)
            actions.append(Action(way + words, *(on * force for force in forces)))
    return Load("braking", actions, (P, F_x, F_z))


def _centrifugal(job: Job, calc: Calc, site: Site, C: Value, axles: Value) -> Load:
    calc.heading("Centrifugal force")
    s = calc.given(C=C, R_axles=axles, theta=site.theta, h_traffic=site.h_traffic, N_b=site.carried.N_b)
    traffic.worst_lanes(s, site.lanes.N_L)
    s.let("F_T = C*R_axles*N*m", "kip", "Centrifugal force on this support", traffic.CENTRIFUGAL)
    F_x = s.let("F_x = F_T*cos(theta)/N_b", "kip", "On each girder, along the cap")
    F_z = s.let("F_z = -F_T*sin(theta)/N_b", "kip", "Square to the cap")
    M_o = s.let("M_o = F_T*h_traffic", "kip-ft", "Overturning moment at the seats")
    assert job.project.substructure.curve
    turns = job.take(job.project.substructure.curve.turns)
    forces = (M_o.magnitude * site.r_o.to("1/ft"), F_x.magnitude, F_z.magnitude)
    outward = [(sign, way) for sign, way in ((1, "right"), (-1, "left")) if way != turns.magnitude]
    actions = [Action(f"To the {way}", *(sign * force for force in forces)) for sign, way in outward]
    return Load("centrifugal force", [*actions, Action("Left off")], (F_x, F_z, M_o, site.r_o, turns))


def _movement(calc: Calc, site: Site, number: int) -> Load:
    calc.heading("Temperature, creep and shrinkage")
    calc.prose(_SHEAR_FORCE)
    calc.notice("assumption", _AT_REST)
    carried = site.carried
    behind = {f"L_{n}": span.L for n, span in enumerate(carried.spans[: number - 1], start=1)}
    s = calc.given(**behind, x_0=carried.center, K_s=carried.stiffness[number - 1], N_b=carried.N_b, theta=site.theta)
    s = s.given(epsilon_rise=carried.rise, epsilon_fall=carried.fall, epsilon_cs=carried.shortening)
    s.let(f"L_0 = {' - '.join(['x_0', *behind])}", "ft", "Distance ahead to the center of movement")
    actions, reads = [], []
    for name, strain, words in (
        ("fall", "(epsilon_fall + epsilon_cs)", "Temperature falls, after creep and shrinkage"),
        ("rise", "-epsilon_rise", "Temperature rises, before creep and shrinkage"),
    ):
        t = s.scope(name).given(**s.symbols)
        t.let(f"Delta = {strain}*L_0", "in", f"{words}: movement ahead", UNIFORM_TEMPERATURE)
        t.let("F = K_s*Delta/N_b", "kip", "Force on each seat, along the bridge")
        F_x, F_z = _resolved(t, "F")
        actions.append(Action(words, 0.0, F_x.magnitude, F_z.magnitude, own={name: 1.0}))
        reads += [F_x, F_z]
    return Load("temperature, creep and shrinkage", [*actions, Action("Left off")], tuple(reads))


def _tabulate_seats(calc: Calc, site: Site, by_type: dict[str, Load]) -> None:
    """One action of each horizontal load."""
    columns, notes = [], []
    for name in (name for name in ("BR", "CE", "TU", "WS", "WL") if name in by_type):
        load = by_type[name]
        action = load.actions[worked_direction(site.wind.axis) if name[0] == "W" else 0]
        notes.append(f"{name}: {action.words[0].lower()}{action.words[1:]}.")
        s = calc.scope(name)
        for force in ("P", "F_x", "F_z")[name == "TU" :]:
            each = np.zeros(len(site.girders.stations)) + getattr(action, force)
            label = f"On a seat, from {load.noun}"
            columns.append(
                listed(s.solved(force, each, "kip", label, action.words, load.reads, axis=site.girders), name)
            )
    calc.journal.pass_over()
    title, note = f"{calc.subject}: horizontal loads at the seats", f"One direction of each. {' '.join(notes)}"
    calc.table(station_table(calc.id("table"), title, site.girders, columns, note, heading="Seat"))


def _resolved(s: Calc, force: str) -> tuple[Value, Value]:
    """A force along the bridge, in the axes of the cap."""
    along = s.let(f"F_x = {force}*sin(theta)", "kip", "Along the cap")
    return along, s.let(f"F_z = {force}*cos(theta)", "kip", "Square to the cap")
