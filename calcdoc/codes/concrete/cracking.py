"""The cracked section in service, and the control of cracks."""

import numpy as np

from calcdoc.codes.concrete.materials import MODULAR_RATIO
from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.references import Reference, by_edition
from calcdoc.trace import Array, Calc, Value

CRACKS = Reference("5.7.3.4", "5.6.7")
CRACKS_APPLY = Reference(
    "5.7.3.4", "5.6.7", second_doubt="that the rule applies only above 80% of the modulus of rupture"
)


def cracked_section(calc: Calc, section: Rectangle) -> Value:
    """Returns the lever arm, jd."""
    s = section.symbols(calc)
    s.let("x = n*A_s/b*(sqrt(1 + 2*b*d/(n*A_s)) - 1)", "in", "Neutral axis of the cracked section", MODULAR_RATIO)
    return s.let("jd = d - x/3", "in", "Lever arm in service", MODULAR_RATIO)


def check_cracking(
    calc: Calc, section: Rectangle, jd: Value, M_s: Value, exposure: Value, wear: Value | None = None
) -> Array:
    """`exposure` is moderate or severe, and `wear` is cover outside the section. Returns each station's ratio."""
    s = section.symbols(calc, jd=jd, M_s=M_s, **{"t_wear": wear} if wear and wear.magnitude else {})
    f_t = s.let("f_t = M_s/S", "ksi", "Tension on the gross section", CRACKS_APPLY)
    need = s.decide("crack_control", "f_t > 0.80*f_r", "applies", "not needed", "Crack control", CRACKS_APPLY)
    applies = need.magnitude != "not needed"
    if not np.any(applies):
        s.show(f_t, int(np.argmax(f_t.magnitude.round(6))))
        return np.full(np.shape(applies), np.nan)
    s.let("T_s = M_s/jd", section.unit("kip"), "Force in the bars", CRACKS)
    s.let("f_ss = T_s/A_s", "ksi", "Stress in the bars", CRACKS)
    return by_edition(calc, _by_z, _by_spacing)(s, exposure, applies)


def _depth(s: Calc) -> str:
    """As built: cracks are widest before the surface has worn."""
    return "h + t_wear" if "t_wear" in s.symbols else "h"


def _by_z(s: Calc, exposure: Value, applies: Array) -> Array:
    limit = 130 if exposure.magnitude == "severe" else 170
    z = s.under(exposure).let(f"z = {limit} kip/in", "kip/in", f"Crack width parameter, {exposure.magnitude}", CRACKS)
    s = s.given(z=z)
    s.let(f"d_c = min({_depth(s)} - d, 2 in + d_b/2)", "in", "Cover to the bar's center, 2 in clear at most", CRACKS)
    s.let("N = b/s", "1/ft" if "/" in s.symbols["b"].unit.text else "", "Bars in the width", CRACKS)
    s.let("A = 2*d_c*b/N", "in^2", "Concrete in tension round each bar", CRACKS)
    s.let("f_sa = min(z/(d_c*A)^(1/3), 0.6*f_y)", "ksi", "Allowable stress", CRACKS)
    return s.check("cracking", "f_ss <= f_sa", "Crack control", CRACKS, where=applies)


def _by_spacing(s: Calc, exposure: Value, applies: Array) -> Array:
    factor, grade = ("0.75", 2) if exposure.magnitude == "severe" else ("1.00", 1)
    s = s.given(gamma_e=s.under(exposure).let(f"gamma_e = {factor}", "", f"Exposure factor, Class {grade}", CRACKS))
    stress = s.check("service_stress", "f_ss <= 0.60*f_y", "Bar stress in service", CRACKS, where=applies)
    s.let(f"d_c = {_depth(s)} - d", "in", "Cover to the bar's center", CRACKS)
    s.let(f"beta_s = 1 + d_c/(0.7*({_depth(s)} - d_c))", "", "Strain at the face over strain at the bars", CRACKS)
    units = {"f_ss": "ksi", "d_c": "in"}
    s.let("s_cr = 700*gamma_e/(beta_s*f_ss) - 2*d_c", "in", "Greatest spacing for crack control", CRACKS, units)
    return np.fmax(stress, s.check("cracking", "s <= s_cr", "Crack control", CRACKS, where=applies))
