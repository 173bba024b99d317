"""Creep and shrinkage of concrete with age (LRFD 5.4.2.3)."""

from typing import NamedTuple

from calcdoc.codes.references import Reference, by_edition
from calcdoc.trace import Calc, Value

CREEP = Reference("5.4.2.3.2")
SHRINKAGE = Reference("5.4.2.3.3")
_UNITS = {"v": "in", "H": "%", "f_c": "ksi", "f_ci": "ksi", "t": "day", "t_i": "day"}
_SIZE = "(45 + t)/(26*exp(0.36*min(v, 6)) + t)"


class Aging(NamedTuple):
    """A body of concrete in its climate. `factors` are those that do not change with time."""

    factors: dict[str, Value]
    curing: Value | None  # None for moist


def aging(calc: Calc, f_c: Value, f_ci: Value, v: Value, H: Value, curing: Value | None) -> Aging:
    """v is volume over drying surface, and H the relative humidity."""
    s = calc.without_symbols().given(f_c=f_c, f_ci=f_ci, v=v, H=H)
    if by_edition(calc, True, False):
        s.let("k_f = 1/(0.67 + f_c/9)", "", "Factor for strength", CREEP, _UNITS)
        s.let("k_h = (140 - H)/70 if H < 80 else 3*(100 - H)/70", "", "Humidity, for shrinkage", SHRINKAGE, _UNITS)
    else:
        s.let("k_s = max(1.45 - 0.13*v, 1.0)", "", "Factor for size", CREEP, _UNITS)
        s.let("k_f = 5/(1 + f_ci)", "", "Factor for strength", CREEP, _UNITS)
        s.let("k_hc = 1.56 - 0.008*H", "", "Humidity, for creep", CREEP, _UNITS)
        s.let("k_hs = 2.00 - 0.014*H", "", "Humidity, for shrinkage", SHRINKAGE, _UNITS)
        s.let("t_half = 12*(100 - 4*f_ci)/(f_ci + 20)", "day", "Time to half of either", CREEP, _UNITS)
    return Aging(s.symbols, curing)


def creep(calc: Calc, concrete: Aging, name: str, t: Value, t_i: Value, when: str) -> Value:
    """At age t, for a load put on at age t_i."""
    s, units = calc.given(**concrete.factors, t=t, t_i=t_i), _UNITS | {"t_half": "day"}
    rule = "1.9*k_s*k_hc*k_f*(t - t_i)/(t_half + t - t_i)*t_i^(-0.118)"
    if by_edition(calc, True, False):
        size = f"k_c = {_SIZE}*(1.80 + 1.77*exp(-0.54*min(v, 6)))/2.587"
        s.let(size, "", f"Size, for creep {when}", CREEP, units, name=f"k_c_{name}")
        rule = "3.5*k_c*k_f*(1.58 - H/120)*t_i^(-0.118)*(t - t_i)^0.6/(10 + (t - t_i)^0.6)"
    return s.let(f"psi_{name} = {rule}", "", f"Creep coefficient {when}", CREEP, units)


def shrinkage(calc: Calc, concrete: Aging, name: str, t: Value, when: str) -> Value:
    """After drying for a time t."""
    s, units = calc.given(**concrete.factors, t=t), _UNITS | {"t_half": "day"}
    rule = "0.00048*k_s*k_hs*k_f*t/(t_half + t)"
    if by_edition(calc, True, False):
        s, steam = (s.under(concrete.curing), concrete.curing.magnitude == "steam") if concrete.curing else (s, False)
        size = f"k_s = {_SIZE}*(1064 - 94*min(v, 6))/923"
        s.let(size, "", f"Size, for shrinkage {when}", SHRINKAGE, units, name=f"k_s_{name}")
        rule = "0.00056*k_s*k_h*t/(55 + t)" if steam else "0.00051*k_s*k_h*t/(35 + t)"
    return s.let(f"epsilon_{name} = {rule}", "", f"Shrinkage {when}", SHRINKAGE, units)
