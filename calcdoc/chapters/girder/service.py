"""Stresses in service, after all losses."""

from typing import NamedTuple

from calcdoc.chapters.exhibits import Curve, envelope_plot, listed, station_table
from calcdoc.chapters.girder import sections
from calcdoc.chapters.girder.loading import Loaded
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.sections import Properties
from calcdoc.chapters.girder.strands import InForce
from calcdoc.chapters.job import Job
from calcdoc.codes.prestress import limits
from calcdoc.codes.prestress.losses import Losses
from calcdoc.codes.references import by_edition
from calcdoc.trace import Calc, Value

_ELASTIC = {
    "gross": "Service stresses are found on gross sections. Elastic shortening is deducted from the prestress, once, "
    "and no elastic gain is taken.",
    "transformed": "Service stresses are found on transformed sections, which allow for elastic shortening and elastic "
    "gains by themselves. So elastic shortening is added back to the prestress there, and is counted once.",
}


class Soffit(NamedTuple):
    """Each stress but f_pb is a tension."""

    section: Properties
    f_pb: Value
    f_DC: Value
    f_DW: Value
    f_tl: Value
    gamma_III: Value


def write(job: Job, p: Parameters, g: Loaded, force: InForce, losses: Losses) -> Soffit:
    basis, dead = job.take(p.girders.options.properties), g.dead
    calc, with_gains = g.line.calc.scope("service").under(basis), basis.magnitude == "transformed"
    calc.notice("assumption", _ELASTIC[basis.magnitude])
    calc.prose(f"{_ELASTIC[basis.magnitude]} Compression is positive.")
    s = calc.given(f_pe=losses.f_pe, Delta_ES=losses.elastic, A_pe=force.A_pe, M_LL=g.M_LL, M_F=g.M_F)
    P = s.let(f"P_e = {'(f_pe + Delta_ES)' if with_gains else 'f_pe'}*A_pe", "kip", "Prestress")
    if with_gains:
        section = sections.transformed(calc, p, g.section, force.A_pe, force.y_p)
    else:
        section = sections.gross(calc, p, g.section, force.y_p)
    s = s.given(**vars(section), M_g=dead.M_g, M_d=dead.M_d, M_b=dead.M_b, M_DW=dead.M_DW)
    shrinking = {"top": "", "bot": ""}
    if losses.deck_pull:
        s, shrinking = _deck_shrinkage(s, p, g, losses.deck_pull), {"top": " + f_st", "bot": " + f_sb"}

    calc.subheading("Soffit")
    f_pb = s.let("f_pb = P_e/A + P_e*e/S_b", "ksi", "Compression from prestress")
    f_DC = s.let(f"f_DC = (M_g + M_d)/S_b + M_b/S_bc{shrinking['bot']}", "ksi", "Tension from components")
    f_DW = s.let("f_DW = M_DW/S_bc", "ksi", "Tension from surfacing")
    gamma = limits.service_three_factor(calc, with_gains and losses.deck_pull is not None)
    f_tl = limits.service_tension(calc, p.girder_concrete.f_c, job.take(p.girders.exposure))
    s = s.given(gamma_III=gamma, f_tl=f_tl, f_c=p.girder_concrete.f_c)
    f_III = s.let("f_III = f_pb - f_DC - f_DW - gamma_III*M_LL/S_bc", "ksi", "Stress under Service III")
    if (f_III.magnitude >= 0).all():
        calc.show(f_III, g.span.along.middle)
    s.check("tension", "-f_III <= f_tl", "Tension at the soffit, Service III", limits.TENSION)
    f_bot = s.let(f"f_bot = f_pb - f_DC{shrinking['bot']}", "ksi", "Stress under a new deck, with no traffic")
    s.check("soffit", "f_bot <= 0.45*f_c", "Compression at the soffit", limits.COMPRESSION)

    calc.subheading("Top of the girder")
    t = calc.scope("top").given(**s.symbols)
    t.let("f_ptop = P_e/A - P_e*e/S_t", "ksi", "Stress from prestress")
    f_p = t.let(f"f_p = f_ptop + (M_g + M_d)/S_t + (M_b + M_DW)/S_tc{shrinking['top']}", "ksi", "With permanent load")
    f_LL = t.let("f_LL = M_LL/S_tc", "ksi", "Stress from live load")
    repeated = f_LL if by_edition(calc, True, False) else t.let("f_F = M_F/S_tc", "ksi", "Stress from Fatigue I")
    f_top = limits.check_compression(
        calc.scope("top"), p.girder_concrete.f_c, "Girder compression", f_p, f_LL, repeated
    )

    calc.subheading("Top of the deck")
    t = calc.scope("deck").given(**s.symbols)
    f_p = t.let("f_p = (M_b + M_DW)/S_dc", "ksi", "Stress from permanent load")
    f_LL = t.let("f_LL = M_LL/S_dc", "ksi", "Stress from live load")
    repeated_too = by_edition(calc, f_LL, None)
    f_deck = limits.check_compression(
        calc.scope("deck"), p.deck_concrete.f_c, "Deck compression", f_p, f_LL, repeated_too
    )

    member, title, f_c = g.span.along.member, f"{g.line.title}: stresses in service", p.girder_concrete.f_c
    curves: list[Curve] = [("Limit", "resistance", limit) for limit in (0.60 * f_c.to("ksi"), -f_tl.to("ksi"))]
    curves += [("Top, Service I", "demand", f_top.magnitude), ("Soffit, Service III", "demand", f_III.magnitude)]
    calc.figure(envelope_plot(calc.id("plot"), title, member, "Compression (ksi)", curves, (f_top, f_III, f_tl, f_c)))
    columns = [listed(P, decimals=1), listed(section.e), listed(f_bot, decimals=3), listed(f_III, decimals=3)]
    columns += [listed(f_top, "Girder", decimals=3), listed(f_deck, "Deck", decimals=3)]
    calc.table(station_table(calc.id("table"), title, member.axis, columns, rows=g.span.along.half))
    return Soffit(section, f_pb, f_DC, f_DW, f_tl, gamma)


def _deck_shrinkage(s: Calc, p: Parameters, g: Loaded, pull: Value) -> Calc:
    """The refined losses count its gain, so its stress is counted too."""
    s = s.given(F_d=pull, A_c=g.section.A_c, I_c=g.section.I_c, y_c=g.section.y_c, h=p.h, t_s=p.t_s, h_g=p.shape.h_g)
    s.let("M_sh = F_d*(h - t_s/2 - y_c)", "kip-ft", "Moment from the deck's shrinkage")
    s.let("f_sb = M_sh*y_c/I_c - F_d/A_c", "ksi", "Its tension at the soffit")
    s.let("f_st = M_sh*(h_g - y_c)/I_c + F_d/A_c", "ksi", "Its compression at the top")
    return s
