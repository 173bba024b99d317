"""The reaction of one lane of HL-93 on a support between simple spans."""

from calcdoc.analysis import Beam, Vehicle, extremes
from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.substructure.model import Site, Span, Traffic
from calcdoc.chapters.substructure.placing import fixed_centers, presence, shares
from calcdoc.codes import loads, traffic
from calcdoc.codes.vehicles import DESIGN_TANDEM, DESIGN_TRUCK, TRUCK_PAIR
from calcdoc.project.pier import LaneReaction
from calcdoc.trace import Calc, Value
from calcdoc.units import format_number

_ONE_SPAN = (
    "At a pier, traffic on both spans acts on the centerline of the cap. Traffic on one span alone is also tried, on "
    "its own line of bearings."
)


def one_lane(
    job: Job, calc: Calc, site: Site, spans: dict[str, Span], offsets: dict[str, Value], given: LaneReaction | None
) -> tuple[list[Traffic], Value]:
    """Each arrangement along the bridge, and the greatest static reaction of the axles."""
    calc.heading("Reaction of one lane")
    correction = job.take(job.project.substructure.skew_correction)
    factors = {f"g_{side}": span.skew_factor for side, span in spans.items()}
    rule = "1" if correction.magnitude == "no" else "max(g_back, g_ahead)" if len(spans) > 1 else next(iter(factors))
    g = (
        calc.given(**factors)
        .under(correction)
        .let(f"g = {rule}", "", "Skew factor, on every girder", traffic.SKEW_SHEAR)
    )
    symbols = {"g": g, "IM": site.carried.IM, "w_lane": site.carried.w_lane}
    s = calc.given(**symbols)
    if given:
        calc.notice("warning", f"{calc.subject}: the reaction of one lane is the engineer's, and is not computed.")
        s = s.given(R_axles=job.take(given.axles), R_lane=job.take(given.lane))
    arrangements = [Traffic("", *(_spread(s, "R_lane") if given else _reaction(s, spans)), 0.0)]
    if offsets:
        calc.notice("assumption", _ONE_SPAN)
    for side, e in offsets.items():
        calc.subheading(f"Traffic on the span {side} alone")
        wheel, static, lane = _reaction(calc.scope(side).given(**symbols), {side: spans[side]})
        ahead = float(e.to("ft")) * (1 if side == "ahead" else -1)
        arrangements.append(Traffic(f" on the span {side}", wheel, static, lane, ahead, (e,)))
    return arrangements, s.symbols["R_axles"]


def tabulate_fixed(calc: Calc, site: Site, lane: Traffic) -> None:
    """The girders' loads under each placement that the user fixed."""
    lanes = site.lanes
    if not lanes.fixed:
        return
    calc.heading("Lane placements that are tried")
    centers, columns = fixed_centers(lanes), []
    for placement, m, wheels, spread in zip(
        lanes.fixed, presence(lanes, centers), *shares(lanes, centers), strict=True
    ):
        calc.subheading(placement.name)
        s = calc.scope(placement.key).given(P_wheel=lane.wheel, P_static=lane.static, w=lane.lane)
        reads = (*placement.centers, *lanes.reads[:2])
        s.solved("m", m, "", "Multiple presence factor", "", placement.centers, loads.PRESENCE)
        s.solved("n_w", wheels, "", "Wheel lines on the girder", "", reads, traffic.LEVER_RULE, axis=site.girders)
        s.solved("l_w", spread, "ft", "Width of lane load on it", "", reads, traffic.LEVER_RULE, axis=site.girders)
        P = s.let("P_LL = m*(n_w*P_wheel + l_w*w)", "kip", "Load on the girder, with impact")
        s.let("P_0 = m*(n_w*P_static + l_w*w)", "kip", "The same without impact")
        s.show(P)
        columns.append(listed(P, placement.name, decimals=1))
    for start in range(0, len(columns), 8):
        id, title = calc.id(f"table_{start // 8 + 1}"), f"{calc.subject}: live load on the girders, with impact"
        calc.table(station_table(id, title, site.girders, columns[start : start + 8], heading="Seat"))


def _reaction(s: Calc, spans: dict[str, Span]) -> tuple[Value, Value, Value]:
    lengths = {f"L_{side}": span.L for side, span in spans.items()}
    s.symbols.update(lengths)
    vehicles = {"truck": DESIGN_TRUCK, "tandem": DESIGN_TANDEM} | ({"two": TRUCK_PAIR} if len(spans) > 1 else {})
    for name, vehicle in vehicles.items():
        R, working = _greatest(vehicle, [float(L.to("ft")) for L in lengths.values()])
        s.solved(f"R_{name}", R, "kip", vehicle.name, working, lengths.values(), loads.PLACEMENT)
    s.let(f"R_lane = w_lane*({' + '.join(lengths)})/2", "kip", "Lane load", loads.LANE_LOAD)
    one, lane = "max(R_truck, R_tandem)", "R_lane"
    if len(spans) > 1:
        s.let(f"R_one = IM*{one} + R_lane", "kip", "One vehicle and the lane load", loads.PLACEMENT)
        s.let("R_pair = 0.90*(IM*R_two + R_lane)", "kip", "Two trucks and the lane load", loads.PLACEMENT)
        one, lane = f"0.90*R_two if R_pair > R_one else {one}", "(0.90*R_lane if R_pair > R_one else R_lane)"
    s.let(f"R_axles = {one}", "kip", "The axles that govern", loads.PLACEMENT)
    return _spread(s, lane)


def _spread(s: Calc, lane: str) -> tuple[Value, Value, Value]:
    static = s.let("P_static = g*R_axles/2", "kip", "One wheel line")
    wheel = s.let("P_wheel = IM*P_static", "kip", "The same with impact", loads.IMPACT)
    return wheel, static, s.let(f"w = g*{lane}/(10 ft)", "klf", "Lane load across its strip", loads.LANE_LOAD)


def _greatest(vehicle: Vehicle, lengths: list[float]) -> tuple[float, str]:
    most = extremes(Beam(lengths).reactions(hinged=True), vehicle, 1)
    axles = zip(vehicle.axles, most.ordinates[1], strict=True)
    return float(most.value[1]), " + ".join(f"{P:g} kip × {format_number(y)}" for P, y in axles if y) + "."
