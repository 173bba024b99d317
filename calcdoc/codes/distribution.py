"""Lanes of live load on one girder: a concrete deck on precast I-girders (LRFD 4.6.2.2, type k)."""

from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.codes.loads import FATIGUE_LOAD, presence
from calcdoc.codes.references import Reference, by_edition, doubted
from calcdoc.trace import Calc, Value
from calcdoc.words import counted

CONDITIONS = Reference("4.6.2.2.1")
INTERIOR = {"M": Reference("4.6.2.2.2b"), "V": Reference("4.6.2.2.3a")}
EXTERIOR = {"M": Reference("4.6.2.2.2d"), "V": Reference("4.6.2.2.3b")}
THREE_GIRDERS = doubted("4.6.2.2.3a", "", "that three girders take the lever rule for shear")
SKEW = {"M": Reference("4.6.2.2.2e"), "V": Reference("4.6.2.2.3c")}
FLANGE = Reference("4.6.2.6", "4.6.2.6.1")
NOUNS = {"M": "moment", "V": "shear"}
_FEET = {"S": "ft", "L": "ft", "d_e": "ft"}


@dataclass(frozen=True)
class Framing:
    N_b: Value
    N_L: Value
    S: Value
    L: Value
    t_s: Value
    theta: Value
    K_g: Value
    r: Value  # the stiffness term of the formulas

    def symbols(self, calc: Calc, **more: Value) -> Calc:
        return calc.given(**vars(self), **more)


class Lanes(NamedTuple):
    """With multiple presence, and without skew."""

    one: Value
    several: Value


def stiffness(calc: Calc, n: Value, A: Value, I: Value, e_g: Value, L: Value, t_s: Value) -> tuple[Value, Value]:
    """n is the deck's modulus over the girder's."""
    s = calc.given(n=n, A=A, I=I, e_g=e_g, L=L, t_s=t_s)
    K_g = s.let("K_g = (I + A*e_g^2)/n", "in^4", "Longitudinal stiffness", CONDITIONS)
    units = {"K_g": "in^4", "L": "ft", "t_s": "in"}
    return K_g, s.let("r = K_g/(12*L*t_s^3)", "", "Stiffness term", INTERIOR["M"], units)


def check_range(calc: Calc, framing: Framing) -> None:
    s = framing.symbols(calc)
    for symbol, least, most, noun in (
        ("S", "3.5 ft", "16 ft", "Girder spacing"),
        ("t_s", "4.5 in", "12 in", "Deck thickness"),
        ("L", "20 ft", "240 ft", "Span"),
        ("K_g", "10000 in^4", "7000000 in^4", "Stiffness"),
    ):
        s.check(f"{symbol}_least", f"{symbol} >= {least}", f"{noun}, lower bound", INTERIOR["M"], kind="range")
        s.check(f"{symbol}_most", f"{symbol} <= {most}", f"{noun}, upper bound", INTERIOR["M"], kind="range")


def skew_factor(calc: Calc, framing: Framing, X: str) -> Value:
    s = framing.symbols(calc)
    if X == "V":
        return s.let("k_V = 1 + 0.20*(1/r)^0.3*tan(abs(theta))", "", "Skew factor on shear", SKEW[X])
    s.let("c_1 = 0.25*r^0.25*(S/L)^0.5 if abs(theta) >= 30 deg else 0", "", "Skew coefficient", SKEW[X])
    return s.let("k_M = 1 - c_1*tan(abs(theta))^1.5", "", "Skew factor on moment", SKEW[X])


def interior(calc: Calc, framing: Framing, X: str) -> Lanes:
    s, ref, units = framing.symbols(calc), INTERIOR[X], _FEET
    if X == "M":
        one, several = "0.06 + (S/14)^0.4*(S/L)^0.3*r^0.1", "0.075 + (S/9.5)^0.6*(S/L)^0.2*r^0.1"
    elif framing.N_b.magnitude > 3:
        one, several = "0.36 + S/25", "0.2 + S/12 - (S/35)^2"
    else:  # one wheel over the girder; the next truck's wheels are 4 ft and 10 ft away
        s, ref = s.under(framing.N_b), THREE_GIRDERS
        one = "1.20*(S + max(S - 6, 0))/(2*S)"
        several = "(S + max(S - 6, 0) + max(S - 4, 0) + max(S - 10, 0))/(2*S)"
    return Lanes(
        s.let(f"g_1 = {one}", "", f"One lane, {NOUNS[X]}", ref, units),
        s.let(f"g_2 = {several}", "", f"Two or more lanes, {NOUNS[X]}", ref, units),
    )


def curb_distance(calc: Calc, D_e: Value, b_w: Value) -> Value:
    """D_e runs from the exterior girder's center out to the face of the barrier or curb."""
    s = calc.given(D_e=D_e, b_w=b_w)
    s.check("roadway_overhang", "D_e <= 3 ft", "Roadway part of the overhang", CONDITIONS, kind="range")
    rule, words = by_edition(calc, ("D_e - b_w/2", "Face"), ("D_e", "Center"))
    return s.let(f"d_e = max({rule}, -1 ft)", "ft", f"{words} of the web to the barrier", EXTERIOR["M"])


def lever_rule(calc: Calc, framing: Framing, D_e: Value) -> Value:
    rule = "g_lever = 1.20*(max(S + D_e - 2 ft, 0) + max(S + D_e - 8 ft, 0))/(2*S)"
    return framing.symbols(calc, D_e=D_e).let(rule, "", "Lever rule, one lane", EXTERIOR["M"])


def rigid_section(calc: Calc, framing: Framing, D_e: Value, roadway: Value) -> Lanes:
    """The whole section tilts as one, with trucks in the lanes nearest the girder."""
    s, ref = framing.symbols(calc, D_e=D_e, w=roadway), EXTERIOR["M"]
    s.let("X_ext = (N_b - 1)*S/2", "ft", "Exterior girder to the middle of the group", ref)
    s.let("I_x = N_b*(N_b^2 - 1)*S^2/12", "ft^2", "Sum of the girders' squared offsets", ref)
    s.let("e_1 = X_ext + D_e - 5 ft", "ft", "Offset of the first truck", ref)
    s.let("p = 12 ft if w >= 24 ft else 10 ft", "ft", "From one truck to the next", ref)
    shares = {}
    for n in range(1, max(int(framing.N_L.magnitude), 2) + 1):
        offsets = "e_1" if n == 1 else f"({n}*e_1 - {n * (n - 1) // 2}*p)"
        rule = f"R_{n} = {presence(n):.2f}*({n}/N_b + X_ext*{offsets}/I_x)"
        shares[f"R_{n}"] = s.let(rule, "", f"Rigid section, {counted(n, 'lane')}", ref)
    one, *others = shares
    if len(others) == 1:
        return Lanes(shares[one], shares[others[0]])
    several = s.under(framing.N_L).let(f"R_max = max({', '.join(others)})", "", "Rigid section, several lanes", ref)
    return Lanes(shares[one], several)


def exterior(
    calc: Calc, framing: Framing, X: str, D_e: Value, d_e: Value, lever: Value, inner: Lanes, rigid: Lanes | None
) -> Lanes:
    s, ref = framing.symbols(calc, D_e=D_e, d_e=d_e, g_lever=lever, g_int=inner.several), EXTERIOR[X]
    if X == "V" and framing.N_b.magnitude == 3:
        wheels = " + ".join(f"max(S + D_e - {x} ft, 0)" for x in (2, 8, 12, 18))
        s, several, ref = s.under(framing.N_b), f"({wheels})/(2*S)", THREE_GIRDERS
    else:
        rule = "0.77 + d_e/9.1" if X == "M" else "0.6 + d_e/10"
        s.let(f"e = {rule}", "", f"Factor on the interior girder's {NOUNS[X]}", ref, _FEET)
        several = "e*g_int"
    one = "g_lever"
    if rigid:
        s, one, several = s.given(R_1=rigid.one, R_n=rigid.several), "max(g_lever, R_1)", f"max({several}, R_n)"
    return Lanes(
        s.let(f"g_1 = {one}", "", f"One lane, {NOUNS[X]}", ref),
        s.let(f"g_2 = {several}", "", f"Two or more lanes, {NOUNS[X]}", ref),
    )


def design_factor(calc: Calc, framing: Framing, X: str, lanes: Lanes, skew: Value) -> tuple[Value, Value]:
    """For HL-93, and for one vehicle without multiple presence."""
    s = framing.symbols(calc, g_1=lanes.one, g_2=lanes.several, k=skew)
    return (
        s.let(f"g_{X} = k*max(g_1, g_2) if N_L > 1 else k*g_1", "", f"Lanes for {NOUNS[X]}", CONDITIONS),
        s.let("g_alone = k*g_1/1.20", "", "For fatigue, or a vehicle alone", FATIGUE_LOAD),
    )


def effective_flange(calc: Calc, S: Value, L: Value, t_s: Value, b_w: Value, b_tf: Value) -> Value:
    s = calc.given(S=S, L=L, t_s=t_s, b_w=b_w, b_tf=b_tf)
    if by_edition(calc, True, False):
        s.let("b_slab = 12*t_s + max(b_w, b_tf/2)", "in", "Flange width by the deck's thickness", FLANGE)
    return s.let(f"b_eff = {by_edition(calc, 'min(L/4, b_slab, S)', 'S')}", "in", "Effective flange width", FLANGE)


def exterior_flange(calc: Calc, inner: Value, overhang: Value, L: Value, t_s: Value, b_w: Value, b_tf: Value) -> Value:
    s = calc.given(b_int=inner, L_o=overhang, L=L, t_s=t_s, b_w=b_w, b_tf=b_tf)
    if by_edition(calc, True, False):
        s.let("b_slab = 6*t_s + max(b_w/2, b_tf/4)", "in", "Outer width by the deck's thickness", FLANGE)
    outer = by_edition(calc, "min(L/8, b_slab, L_o)", "L_o")
    return s.let(f"b_eff = b_int/2 + {outer}", "in", "Effective flange width", FLANGE)
