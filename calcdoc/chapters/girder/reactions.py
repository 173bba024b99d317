"""What the girders put on their bearings and supports."""

from typing import NamedTuple

from calcdoc.analysis import Beam, extremes
from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.girder.loading import Loaded
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import picked, reactions
from calcdoc.chapters.moving_loads import LaneEffect, influence_plot, lane_effect
from calcdoc.codes import loads
from calcdoc.codes.loads import POSITIVE, LiveLoad
from calcdoc.codes.vehicles import DESIGN_TANDEM, DESIGN_TRUCK
from calcdoc.trace import Value


class Reaction(NamedTuple):
    R_DC: Value
    R_DW: Value
    R_static: Value  # live load, without impact
    R_u: Value
    theta_LL: Value  # without impact


def write(job: Job, p: Parameters, g: Loaded) -> Reaction:
    calc, dead, span = g.line.calc.scope("reaction"), g.dead, g.span
    calc.heading("Reaction and rotation at a bearing")
    past, effect = job.take(p.girders.options.weight_past_bearings), g.lane.effects["R", POSITIVE]
    s = calc.under(past).given(**{name: value for name, value in vars(dead).items() if value}, L=span.L)
    s = s.given(K=job.take(p.girders.setback), J=job.take(p.girders.extension))
    rule, surface = "w_DC*L/2 + P_end", "w_DW*L/2"
    if dead.P_dia:
        s, rule = s.given(N_dia=job.take(p.girders.diaphragms.intermediate)), f"{rule} + N_dia*P_dia/2"
    if past.magnitude == "yes":
        rule, surface = f"{rule} + w_g*J + (w_d + w_b)*max(K, J)", "w_DW*(L/2 + max(K, J))"
    R_DC, R_DW = s.let(f"R_DC = {rule}", "kip", "DC reaction"), s.let(f"R_DW = {surface}", "kip", "DW reaction")

    s = calc.given(g_V=g.share.design["V"], g_M=g.share.design["M"], L=span.L, **vars(g.lane.live))
    s = s.given(E_c=p.girder_concrete.E_c, I_c=g.section.I_c, **{"w_PL": g.w_PL} if g.w_PL else {})
    picked(s, "R_axles", effect.axles, 0, "One lane's axles, with impact")
    picked(s, "R_lane", effect.lane, 0, "One lane's uniform load")
    walk = " + w_PL*L/2" * bool(g.w_PL)
    R_LL = s.let(f"R_LL = g_V*(R_axles + R_lane){walk}", "kip", "Live reaction")
    R_static = s.let(f"R_static = g_V*(R_axles/IM + R_lane){walk}", "kip", "The same without impact")
    R_u = loads.strength(calc, p.factors, POSITIVE, R_DC, R_DW, R_LL, "reaction")

    line = span.along.member.beam.end_rotation()
    most = max(extremes(line, vehicle, 1).value[0] for vehicle in (DESIGN_TRUCK, DESIGN_TANDEM))
    s.solved(
        "Y", most, "kip-ft^2", "Rotation from one vehicle, times EI", "The worse, at its worst position.", [span.L]
    )
    s.let("theta_axles = Y/(E_c*I_c)", "rad", "Rotation from it")
    s.let("theta_lane = w_lane*L^3/(24*E_c*I_c)", "rad", "Rotation from the lane load")
    walk = " + w_PL/w_lane*theta_lane" * bool(g.w_PL)
    theta = s.let(f"theta_LL = g_M*(theta_axles + theta_lane){walk}", "rad", "Live rotation, without impact")
    return Reaction(R_DC, R_DW, R_static, R_u, theta)


def on_supports(job: Job, live: LiveLoad) -> LaneEffect:
    """One lane, on the spans to both sides of each support."""
    calc, beam = job.calc.scope("supports"), Beam([float(span.to("ft")) for span in job.spans])
    calc.chapter("supports", "Live load on the supports")
    calc.prose(
        "For the design of the substructure. Each span is taken as simply supported between the centers of its "
        "supports. At a pier, 90% of two trucks at least 50 ft apart is also tried."
    )
    influence = reactions("bridge", beam.reactions(hinged=True), tuple(job.spans))
    effect = lane_effect(calc, influence, POSITIVE, live)
    worst = int(effect.total.magnitude.round(6).argmax())
    calc.show(effect.total, worst)
    calc.figure(influence_plot(calc.id("influence"), influence, POSITIVE, effect, worst, beam.supports))
    columns = [listed(value, decimals=1) for value in (effect.axles, effect.pair, effect.lane, effect.total) if value]
    title = "Reactions for one lane"
    note = "Unfactored. The axles and the pair of trucks include the dynamic allowance."
    calc.table(station_table(calc.id("table"), title, influence.axis, columns, note, heading="Support"))
    return effect
