"""Shear and torsion in a rectangular cap."""

import numpy as np

from calcdoc.chapters.bars import FACES
from calcdoc.chapters.bent.envelopes import Envelopes
from calcdoc.chapters.bent.section import CapSection
from calcdoc.codes.concrete import flexure, shear, stirrups, torsion
from calcdoc.codes.concrete.flexure import Flexure
from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.concrete.stirrups import Stirrups, Web
from calcdoc.codes.loads import COMBINATIONS, NEGATIVE, POSITIVE, SENSES, Sense
from calcdoc.codes.references import Reference
from calcdoc.trace import Calc, Value

SIMPLIFIED = Reference("5.8.3.4.1", "5.7.3.4.1")
_DIRECT_LOAD = (
    "The loads and the supports press on the compression face, so at each peak of moment the bars need carry no more "
    "than that moment asks. They are not cut off, so this leaves the bottom bars at the end supports."
)


def check_shear(calc: Calc, section: CapSection, loads: Envelopes, resistances: dict[Sense, Flexure]) -> Value:
    calc.heading("Shear")
    bottom, hoops = section.faces[POSITIVE].rectangle, section.stirrups
    depths = {
        f"d_{FACES[sense]}": shear.shear_depth(
            calc.scope(sense.name), section.h, face.rectangle.d, resistances[sense].a
        )
        for sense, face in section.faces.items()
    }
    s = calc.given(**depths, V_u_pos=loads.V[POSITIVE], V_u_neg=loads.V[NEGATIVE])
    d_v = s.let("d_v = min(d_bottom, d_top)", "in", "The lesser, for bottom or top bars", shear.SHEAR_DEPTH)
    phi_v = s.let("phi_v = 0.90", "", "Resistance factor", flexure.RESISTANCE_FACTOR)
    V_u = s.let("V_u = max(V_u_pos, V_u_neg)", "kip", "Factored shear", COMBINATIONS)
    web = Web(section.materials.f_c, section.b, d_v, phi_v, V_u)
    s_least = stirrups.least_stirrups(calc, web, hoops)
    beta, theta = _beta_and_theta(calc, section, loads, web, s_least)
    V_c = shear.concrete_shear(calc, web.f_c, web.b_v, d_v, beta)
    for_shear, pull = _torsion(calc, section, web, theta, loads.T_u) if loads.T_u else (hoops, None)
    V_s = stirrups.steel_shear(calc, web, for_shear, theta)
    V_r = stirrups.shear_resistance(calc, web, V_c, V_s)
    stirrups.check_shear(calc, web, V_r)

    need = stirrups.stirrups_needed(calc, web, V_c)
    s_max = stirrups.greatest_spacing(calc, web, stirrups.shear_stress(calc, web))
    calc.show(need, int(np.argmax((V_u.magnitude / V_c.magnitude).round(6))))
    stirrups.check_stirrup_spacing(calc, hoops, s_max, where=need.magnitude == "yes")
    stirrups.check_least_stirrups(calc, hoops, s_least, where=bool((need.magnitude == "yes").any()))

    calc.subheading("Longitudinal steel for shear")
    if loads.ends is None:
        for sense in SENSES:
            s = calc.scope(sense.name, f"{calc.subject}, {FACES[sense]} bars")
            _tie_along(s, web, V_s, theta, pull, section.faces[sense].rectangle, resistances[sense], loads.M_u[sense])
        return V_r
    calc.prose(_DIRECT_LOAD)
    s = calc.given(M_u=loads.M_u[POSITIVE], A_s=bottom.A_s, f_y=section.materials.f_y)
    T_r = s.let("T_r = A_s*f_y", "kip", "Yield force of the bottom bars", stirrups.TIE)
    M_end = s.let("M_end = max(M_u, 0)", "kip-ft", "Sagging moment")
    T = stirrups.tie_force(calc, web, V_s, theta, M_end, resistances[POSITIVE].phi)
    stirrups.check_tie(calc, T, T_r, where=loads.ends)
    return V_r


def _beta_and_theta(calc: Calc, section: CapSection, loads: Envelopes, web: Web, s_least: Value) -> tuple[Value, Value]:
    """The simplified values hold only with the minimum stirrups."""
    s = calc.given(s=section.stirrups.s, s_least=s_least)
    method = s.decide("method", "s <= s_least", "simplified", "general", "Procedure for shear", SIMPLIFIED)
    s = calc.under(method)
    if method.magnitude == "simplified":
        beta = s.let("beta = 2.0", "", "Concrete shear factor", SIMPLIFIED)
        return beta, s.let("theta = 45 deg", "deg", "Angle of the struts", SIMPLIFIED)
    strains = {
        f"epsilon_{FACES[sense]}": shear.steel_strain(
            s.scope(sense.name), face.rectangle, web.d_v, loads.M_u[sense], web.V_u
        )
        for sense, face in section.faces.items()
    }
    t = s.given(**strains)
    strain = t.let("epsilon_s = max(epsilon_bottom, epsilon_top)", "", "The greater strain", shear.GENERAL)
    beta = shear.beta_without_stirrups(s, web.d_v, strain, section.aggregate)
    return beta, shear.strut_angle(s, strain)


def _torsion(calc: Calc, section: CapSection, web: Web, theta: Value, T_u: Value) -> tuple[Stirrups, Value | None]:
    """The stirrups that are left for shear, and any pull along the cap."""
    s = calc.scope("torsion")
    T_0 = torsion.threshold(s, web.f_c, section.b, section.h, web.phi_v)
    s.solved("T_max", T_u.magnitude.max(), "kip-ft", "Greatest factored torque", "", [T_u])
    need = s.given(T_0=T_0).decide("needed", "T_max > T_0", "yes", "no", "Torsion counts", torsion.THRESHOLD)
    if need.magnitude == "no":
        return section.stirrups, None
    s.notice("assumption", "The outer stirrups of a pier cap are closed. The greatest torque and shear act together.")
    s = calc.scope("torsion").under(need)
    return torsion.design(s, web, section.h, section.cover, section.hoops, section.stirrups, theta, T_u, T_0)


def _tie_along(
    calc: Calc, web: Web, V_s: Value, theta: Value, pull: Value | None, face: Rectangle, bending: Flexure, M_u: Value
) -> None:
    s = calc.given(M_u=M_u, phi=bending.phi, d_v=web.d_v, theta=theta, A_s=face.A_s, f_y=face.materials.f_y)
    s = s.given(T=stirrups.tie_force(calc, web, V_s, theta, M_u, bending.phi, torsion=pull))
    s.solved("M_max", M_u.magnitude.max(), "kip-ft", "Greatest factored moment on this face", "", [M_u])
    s, twist = (s.given(F_T=pull), " + F_T/tan(theta)") if pull else (s, "")
    T = s.let(f"T_u = min(T, M_max/(phi*d_v){twist})", "kip", "Shear adds nothing at that peak", stirrups.TIE)
    T_r = s.let("T_r = A_s*f_y", "kip", "Yield force of the bars", stirrups.TIE)
    stirrups.check_tie(calc, T, T_r, where=M_u.magnitude > 0)
