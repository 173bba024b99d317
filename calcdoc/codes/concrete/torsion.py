"""Torsion in a solid rectangle of reinforced concrete with closed stirrups."""

from calcdoc.codes.concrete.detailing import Layer
from calcdoc.codes.concrete.stirrups import Stirrups, Web
from calcdoc.codes.references import Reference, by_edition, doubted
from calcdoc.trace import Calc, Value

THRESHOLD = Reference("5.8.2.1", "5.7.2.1")
TORSION = Reference("5.8.3.6", "5.7.3.6")
FLOW_AREA = doubted("5.8.3.6", "5.7.3.6", "that the shear flow encloses 85% of the area within the stirrups")


def threshold(calc: Calc, f_c: Value, b: Value, h: Value, phi_v: Value) -> Value:
    s = calc.given(f_c=f_c, b=b, h=h, phi_v=phi_v)
    s.let("A_cp = b*h", "in^2", "Area of the section", THRESHOLD)
    s.let("p_c = 2*(b + h)", "in", "Its perimeter", THRESHOLD)
    rule = f"{by_edition(calc, '0.125', '0.126')}*sqrt(f_c)*A_cp^2/p_c"
    units = {"f_c": "ksi", "A_cp": "in^2", "p_c": "in"}
    s.let(f"T_cr = {rule}", "kip-in", "Cracking torque", THRESHOLD, units)
    return s.let("T_0 = 0.25*phi_v*T_cr", "kip-ft", "Torque that may be ignored", THRESHOLD)


def design(
    calc: Calc, web: Web, h: Value, cover: Value, leg: Layer, ties: Stirrups, theta: Value, T_u: Value, T_0: Value
) -> tuple[Stirrups, Value]:
    """Returns the stirrups that are left for shear, and the pull that torsion adds on a face."""
    s = web.symbols(calc, **vars(leg), A_v=ties.A_v, f_y=ties.f_y, h=h, c=cover, theta=theta, T_u=T_u, T_0=T_0)
    s.let("A_o = 0.85*(b_v - 2*c - d_b)*(h - 2*c - d_b)", "in^2", "Area within the shear flow", FLOW_AREA)
    s.let("p_h = 2*(b_v + h - 4*c - 2*d_b)", "in", "Perimeter of the outer stirrup", TORSION)
    s.let("q = T_u/(2*A_o) if T_u > T_0 else 0", "kip/in", "Shear flow", TORSION)
    s.let("A_t = q*s*tan(theta)/(phi_v*f_y)", "in^2", "Part of each outer leg that it takes", TORSION)
    s.check("legs", "A_t <= A_b", "Outer stirrups, for torsion", TORSION)
    s.let("V_eq = sqrt(V_u^2 + (0.9*p_h*q)^2)", "kip", "Shear and torsion together", THRESHOLD)
    s.check("crushing", "V_eq <= phi_v*0.25*f_c*b_v*d_v", "Crushing under shear and torsion", TORSION)
    left = s.let("A_left = max(A_v - 2*A_t, 0)", "in^2", "Stirrup area left for shear", TORSION)
    return Stirrups(left, ties.s, ties.f_y), s.let("F_T = 0.45*p_h*q/phi_v", "kip", "Pull from torsion", TORSION)
