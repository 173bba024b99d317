"""The strength of a pier's columns."""

from collections.abc import Callable

import numpy as np

from calcdoc.analysis.interaction import State
from calcdoc.chapters.exhibits import Listed, listed, ratios, station_table
from calcdoc.chapters.pier.column_forces import Forces
from calcdoc.chapters.pier.column_section import ColumnSection
from calcdoc.chapters.pier.shaft import WAYS
from calcdoc.codes.concrete import columns as rules
from calcdoc.codes.concrete import shear, stirrups
from calcdoc.codes.concrete.flexure import RESISTANCE_FACTOR
from calcdoc.codes.concrete.stirrups import Stirrups, Web
from calcdoc.codes.references import by_edition
from calcdoc.trace import Array, Calc, Column, Plot, Series, Value
from calcdoc.units import format_number

_METHOD = (
    "The resistance is the moment, in the direction of the applied one, that the section carries with the same axial "
    "load. It is found by strain compatibility, with a strain of 0.003 and the rectangular stress block."
)
_SHEAR = (
    "Shear in a column takes no help from axial compression, two legs of a tie, half of the bars, and the lower β of a "
    "member with less than the minimum ties."
)


def resisted(calc: Calc, section: ColumnSection, P_u: Array, direction: Array) -> tuple[State, Array]:
    """The state at crushing under each factored load, and its φ. `direction` is 0 for bending along the cap."""
    distinct, each = np.unique([P_u, direction], axis=1, return_inverse=True)  # many cases turn out the same
    found = section.column.at_load(distinct[0], distinct[1], _phi(calc, section, distinct[0]))
    state = section.column.state(found.angle[each.ravel()], found.c[each.ravel()])
    return state, _phi(calc, section, P_u)(state)


def check_strength(calc: Calc, section: ColumnSection, forces: Forces) -> None:
    calc.heading("Strength")
    calc.subheading("Axial load and bending")
    calc.prose(_METHOD)
    materials, A_g, axis = section.materials, section.shaft.A_g, forces.axis
    P_r = rules.axial_resistance(calc, materials, A_g, section.A_st)
    s = calc.given(P_u=forces.P_u, P_r=P_r, M_cz=forces.M_c["along"], M_cx=forces.M_c["across"])
    s = s.given(A_st=section.A_st, f_y=materials.f_y)
    s.let("T_r = 0.90*A_st*f_y", "kip", "Factored resistance in tension")
    M_c = s.let("M_c = sqrt(M_cz^2 + M_cx^2)", "kip-ft", "Resultant moment")
    direction = np.arctan2(forces.M_c["across"].magnitude, forces.M_c["along"].magnitude)
    state, _ = resisted(calc, section, forces.P_u.to("kip"), direction)

    def balance(i: int) -> str:
        parts = (format_number(each[i]).replace("-", "−") for each in (state.concrete, state.steel, state.P))
        turned = "" if section.column.is_round else f" The axis is turned {np.degrees(state.angle[i]):.1f}°."
        return "concrete {} kip and bars {} kip give a nominal load of {} kip.".format(*parts) + turned

    reads = (*section.reads, forces.P_u, *forces.M_c.values())
    method = "Iterated until the factored load is the applied one:"
    c = s.solved(
        "c", state.c, "in", "Depth of the neutral axis", method, reads, rules.BIAXIAL, axis=axis, detail=balance
    )
    d = s.solved("d", state.d, "in", "Depth of the farthest bar", "", [c], axis=axis)
    s = s.given(phi=rules.column_phi(calc, materials, A_g, forces.P_u, c, d))
    s.solved(
        "M_n", state.M / 12, "kip-ft", "Moment of those forces about the center", "", [c], rules.BIAXIAL, axis=axis
    )
    M_r = s.let("M_r = phi*M_n if max(P_u/P_r, -P_u/T_r) <= 1 else 0", "kip-ft", "Factored resistance", rules.BIAXIAL)
    ratio = s.check("bending", "M_c <= M_r", "Axial load with biaxial bending", rules.BIAXIAL)
    calc.subheading("Axial load alone")
    s.check("axial", "P_u <= P_r", "Axial resistance", rules.AXIAL)

    places = np.array(forces.places)
    rows = [int(np.where(places == place, ratio, -1).round(9).argmax()) for place in dict.fromkeys(forces.places)]
    columns = [
        Listed(Column(label="Limit state"), forces.cases.states, (forces.P_u.id,)),
        listed(forces.P_u, decimals=0),
    ]
    columns += [
        listed(forces.M_u[way], decimals=0, symbol=symbol) for way, symbol in zip(WAYS, ("M_z", "M_x"), strict=True)
    ]
    columns += [listed(M_c, decimals=0), listed(M_r, decimals=0), ratios("Ratio", ratio, calc.id("bending"))]
    title = f"{calc.subject}: the worst case at each end"
    calc.table(station_table(calc.id("table"), title, axis, columns, rows=rows, heading="Column: case"))
    calc.figure(_diagram(calc, section, forces, M_c, P_r, s.symbols["T_r"], float(direction[ratio.argmax()])))


def check_shear(calc: Calc, section: ColumnSection, forces: Forces) -> None:
    calc.subheading("Shear")
    calc.notice("assumption", _SHEAR)
    shaft, materials, ties = section.shaft, section.materials, section.ties
    for way in ("resultant",) if shaft.is_round else WAYS:
        s = calc.scope(f"shear.{way}", calc.subject + ("" if shaft.is_round else f", {WAYS[way]}"))
        b_v, h = (shaft.width, shaft.depth) if way == "across" else (shaft.depth, shaft.width)
        t = s.given(h=h, d_c=section.inset, A_b=ties.A_b, A_st=section.A_st, E_s=materials.E_s, P_u=forces.P_u)
        if shaft.is_round:
            t = t.given(
                V_x=forces.V_u["along"], V_z=forces.V_u["across"], M_cz=forces.M_c["along"], M_cx=forces.M_c["across"]
            )
            V_u = t.let("V_u = sqrt(V_x^2 + V_z^2)", "kip", "Resultant shear")
            t.let("M_u = sqrt(M_cz^2 + M_cx^2)", "kip-ft", "Resultant moment")
        else:
            t = t.given(V=forces.V_u[way], M_u=forces.M_c[way])
            V_u = t.let("V_u = abs(V)", "kip", "Factored shear")
        d_e = "h/2 + (h - 2*d_c)/pi" if shaft.is_round else "h - d_c"
        d_v = t.let(f"d_v = max(0.9*({d_e}), 0.72*h)", "in", "Effective shear depth", shear.SHEAR_DEPTH)
        rule = "min((max(M_u/d_v, V_u) + V_u + 0.5*max(-P_u, 0))/(E_s*A_st/2), 0.006)"
        strain = t.let(f"epsilon_s = {rule}", "", "Strain in the tension steel", shear.GENERAL)
        web = Web(materials.f_c, b_v, d_v, t.let("phi_v = 0.90", "", "Resistance factor", RESISTANCE_FACTOR), V_u)
        hoops = Stirrups(t.let("A_v = 2*A_b", "in^2", "Two legs of a tie"), ties.s, materials.f_y)
        beta = shear.beta_without_stirrups(s, d_v, strain, section.aggregate)
        V_c = shear.concrete_shear(s, materials.f_c, b_v, d_v, beta)
        V_s = stirrups.steel_shear(s, web, hoops, shear.strut_angle(s, strain))
        stirrups.check_shear(s, web, stirrups.shear_resistance(s, web, V_c, V_s))
        need = stirrups.stirrups_needed(s, web, V_c)
        if needed := bool((need.magnitude == "yes").any()):
            s.show(need, int(np.argmax(need.magnitude == "yes")))
        stirrups.check_least_stirrups(s.under(need), hoops, stirrups.least_stirrups(s, web, hoops), where=needed)
        s.journal.pass_over()


def _phi(calc: Calc, section: ColumnSection, P_u: Array) -> Callable[[State], Array]:
    """For the search. The book works the same factor afresh from where the search ends."""
    f_c, f_y = float(section.materials.f_c.to("ksi")), section.column.f_y
    if by_edition(calc, True, False):
        by_load = np.interp(P_u, [0, 0.10 * f_c * section.shaft.A_g.to("in^2")], [0.90, 0.75])
        return lambda _: by_load
    limits = [0.002 + 0.002 * max(f_y - 60, 0) / 40, 0.005 + 0.003 * max(f_y - 75, 0) / 25]
    return lambda state: np.interp(state.strain, limits, [0.75, 0.90])


def _diagram(
    calc: Calc, section: ColumnSection, forces: Forces, M_c: Value, P_r: Value, T_r: Value, way: float
) -> Plot:
    P = np.linspace(-0.999 * T_r.to("kip"), P_r.to("kip"), 60)
    state, phi = resisted(calc, section, P, np.full(len(P), way))
    cases = np.unique(np.column_stack([M_c.magnitude, forces.P_u.magnitude]).round(1), axis=0)
    curve = Series(
        label="Factored resistance",
        x=[*(phi * state.M / 12).round(1).tolist(), 0.0],
        y=[*P.round(1).tolist(), round(float(P[-1]), 1)],
        role="resistance",
    )
    return Plot(
        id=calc.id("interaction"),
        title=f"{calc.subject}: interaction diagram"
        + ", in the direction of the governing case" * (not section.column.is_round),
        x_label="Resultant moment (kip-ft)",
        y_label="Axial load (kip)",
        series=[curve, Series(label="Load cases", x=cases[:, 0].tolist(), y=cases[:, 1].tolist(), role="points")],
        reads=[value.id for value in (M_c, forces.P_u, P_r, *section.reads)],
    )
