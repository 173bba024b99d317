"""The girder with its deck, gross and transformed. Areas are in the girder's concrete."""

from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.spans import Line, Span
from calcdoc.codes import distribution
from calcdoc.trace import Calc, Value


class Composite(NamedTuple):
    b_eff: Value
    A_c: Value
    y_c: Value
    I_c: Value
    S_bc: Value
    S_tc: Value
    S_dc: Value  # for the stress in the deck's own concrete


@dataclass(frozen=True)
class Properties:
    """What service stresses are found on."""

    A: Value
    e: Value
    S_t: Value
    S_b: Value
    S_bc: Value
    S_tc: Value
    S_dc: Value


def composite(p: Parameters, span: Span, line: Line, interior: Composite | None) -> Composite:
    calc, sizes = line.calc.scope("section"), (span.L, p.t_s, p.shape.b_w, p.shape.b_tf)
    if interior:
        b_eff = distribution.exterior_flange(calc, interior.b_eff, p.L_o, *sizes)
    else:
        b_eff = distribution.effective_flange(calc, p.S, *sizes)
    s = calc.given(**vars(p.shape), n=p.n, b_eff=b_eff, t_s=p.t_s, t_h=p.t_h, h=p.h)
    s.let("A_d = n*b_eff*t_s", "in^2", "Deck, as girder concrete")
    s.let("A_h = n*b_tf*t_h", "in^2", "Haunch, as girder concrete")
    A_c = s.let("A_c = A + A_d + A_h", "in^2", "Composite area")
    y_c = s.let("y_c = (A*y_b + A_d*(h - t_s/2) + A_h*(h_g + t_h/2))/A_c", "in", "Its centroid, above the soffit")
    s.let("I_d = A_d*(t_s^2/12 + (h - t_s/2 - y_c)^2)", "in^4", "Inertia of the deck about it")
    s.let("I_h = A_h*(t_h^2/12 + (h_g + t_h/2 - y_c)^2)", "in^4", "Inertia of the haunch about it")
    I_c = s.let("I_c = I + A*(y_c - y_b)^2 + I_d + I_h", "in^4", "Composite inertia")
    return Composite(b_eff, A_c, y_c, I_c, *_moduli(s, "I_c", "y_c"))


def gross(calc: Calc, p: Parameters, whole: Composite, y_p: Value) -> Properties:
    e = calc.given(y_b=p.shape.y_b, y_p=y_p).let("e = y_b - y_p", "in", "Eccentricity")
    return Properties(p.shape.A, e, p.shape.S_t, p.shape.S_b, whole.S_bc, whole.S_tc, whole.S_dc)


def transformed(calc: Calc, p: Parameters, whole: Composite, A_pe: Value, y_p: Value) -> Properties:
    """With the strands that are in force. The deck's bars are left out."""
    s = calc.given(A=p.shape.A, y_b=p.shape.y_b, I=p.shape.I, h_g=p.shape.h_g, h=p.h, n=p.n, A_pe=A_pe, y_p=y_p)
    s = s.given(A_c=whole.A_c, y_c=whole.y_c, I_c=whole.I_c, E_p=p.strand.E_p, E_c=p.girder_concrete.E_c)
    s.let("n_p = E_p/E_c", "", "Modular ratio of the strand")
    s.let("A_n = (n_p - 1)*A_pe", "in^2", "Strands, as added concrete")
    A = s.let("A_tr = A + A_n", "in^2", "Transformed girder: area")
    s.let("y_tr = (A*y_b + A_n*y_p)/A_tr", "in", "Its centroid")
    s.let("I_tr = I + A*(y_b - y_tr)^2 + A_n*(y_tr - y_p)^2", "in^4", "Its inertia")
    S_t = s.let("S_t = I_tr/(h_g - y_tr)", "in^3", "Its modulus at the top")
    S_b = s.let("S_b = I_tr/y_tr", "in^3", "Its modulus at the soffit")
    e = s.let("e = y_tr - y_p", "in", "Eccentricity")
    s.let("y_ctr = (A_c*y_c + A_n*y_p)/(A_c + A_n)", "in", "Transformed composite: centroid")
    s.let("I_ctr = I_c + A_c*(y_c - y_ctr)^2 + A_n*(y_ctr - y_p)^2", "in^4", "Its inertia")
    return Properties(A, e, S_t, S_b, *_moduli(s, "I_ctr", "y_ctr"))


def _moduli(s: Calc, I: str, y: str) -> tuple[Value, Value, Value]:
    return (
        s.let(f"S_bc = {I}/{y}", "in^3", "Composite modulus at the soffit"),
        s.let(f"S_tc = {I}/(h_g - {y})", "in^3", "At the top of the girder"),
        s.let(f"S_dc = {I}/(n*(h - {y}))", "in^3", "At the top of the deck, for its own concrete"),
    )
