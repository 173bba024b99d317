"""Camber and deflection of one girder, at midspan."""

from calcdoc.analysis import Stations, extremes
from calcdoc.chapters.girder.loading import Loaded
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.spans import diaphragms
from calcdoc.chapters.girder.strands import Strands
from calcdoc.chapters.job import Job
from calcdoc.codes import deflection, loads
from calcdoc.codes.deflection import CAMBER
from calcdoc.codes.vehicles import DESIGN_TRUCK
from calcdoc.trace import Calc, Value


def write(job: Job, p: Parameters, g: Loaded, strands: Strands, f_pt: Value, E_ci: Value) -> tuple[Value, Value]:
    """Returns the camber when erected, and in the end. Upward is positive."""
    calc, span, dead = g.line.calc.scope("camber"), g.span, g.dead
    calc.heading("Camber and deflection")
    calc.prose("At midspan, on gross sections. Camber grows by the PCI multipliers, and is an estimate.")
    s = calc.given(**strands.symbols, f_pt=f_pt, E_ci=E_ci, E_c=p.girder_concrete.E_c, y_b=p.shape.y_b, I=p.shape.I)
    s = s.given(L=span.L, L_b=span.L_b, I_c=g.section.I_c, w_g=dead.w_g, w_d=dead.w_d, w_b=dead.w_b, w_DW=dead.w_DW)
    for n, group in strands.groups.items():
        arm = f"(y_b - y_{n})*" + (f"(L_b^2 - 4*l_{n}^2)/8" if group.debonded else "L_b^2/8")
        arm = f"({arm} - (y_end - y_{n})*l_h^2/6)" if group.harped else arm
        s.let(f"Delta_{n} = f_pt*A_s1*N_{n}*{arm}/(E_ci*I)", "in", f"Lift from group {n}")
    s.let(f"Delta_p = {' + '.join(f'Delta_{n}' for n in strands.groups)}", "in", "Lift from prestress")
    s.let("Delta_g = 5*w_g*L_b^4/(384*E_ci*I)", "in", "Sag under its own weight")
    s.let("C_release = Delta_p - Delta_g", "in", "Camber at release")
    erected = s.let("C_erect = 1.80*Delta_p - 1.85*Delta_g", "in", "Camber when erected", CAMBER)
    L, points = float(span.L.to("ft")), ""
    lines = span.along.member.beam.deflection(Stations([L / 2]))
    if dead.P_dia:
        s, points = s.given(P_dia=dead.P_dia), " + P_dia*Y/(E_c*I)"
        reads = (span.L, job.take(p.girders.diaphragms.intermediate))
        s.solved(
            "Y", lines.at([diaphragms(p.girders, L)]).sum(), "ft^3", "Sag from unit diaphragms, times EI", "", reads
        )
    s.let(f"Delta_d = 5*w_d*L^4/(384*E_c*I){points}", "in", "Sag under the deck")
    s.let("Delta_sd = 5*(w_b + w_DW)*L^4/(384*E_c*I_c)", "in", "Sag under attachments and surfacing")
    s.let("C_deck = C_erect - Delta_d", "in", "Camber once the deck is cast")
    final = s.let("C_final = 2.20*Delta_p - 2.40*Delta_g - 2.30*Delta_d - 3.00*Delta_sd", "in", "Final camber", CAMBER)
    if final.magnitude < 0:
        calc.notice("warning", f"{calc.subject}: it is estimated to sag by {-final.magnitude:.2f} in in the end.")

    s = calc.given(N_L=p.N_L, N_b=p.N_b, m=loads.multiple_presence(calc, p.N_L), E_c=p.girder_concrete.E_c)
    s = s.given(I_c=g.section.I_c, L=span.L, w_lane=g.lane.live.w_lane)
    s.let("g = m*N_L/N_b", "", "Lanes, with all girders deflecting alike", deflection.DEFLECTION)
    truck = extremes(lines, DESIGN_TRUCK, 1).value[0]
    s.solved("Y_truck", truck, "kip-ft^3", "Sag from one truck, times EI", "At its worst position.", [span.L])
    by_truck = s.let("Delta_truck = g*Y_truck/(E_c*I_c)", "in", "Deflection under the truck")
    by_lane = s.let("Delta_lane = 5*g*w_lane*L^4/(384*E_c*I_c)", "in", "Deflection under the lane load")
    _check_live(job, calc, p, g, deflection.live_deflection(calc, g.lane.live.IM, by_truck, by_lane))
    return erected, final


def _check_live(job: Job, calc: Calc, p: Parameters, g: Loaded, live: Value) -> None:
    if (wanted := job.take(p.girders.options.check_deflection)).magnitude == "no":
        calc.notice("not checked", "Live-load deflection (2.5.2.6.2), an optional rule that was switched off.")
        return
    walks = [job.take(side.sidewalk.width) for side in p.layout.sides if side.sidewalk]
    s = calc.given(
        Delta_LL=live, Delta_max=deflection.deflection_limit(calc.under(wanted, *walks), g.span.L, bool(walks))
    )
    s.check("live", "Delta_LL <= Delta_max", "Live-load deflection (optional)", deflection.DEFLECTION)
