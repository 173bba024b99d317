"""Development and lap lengths of straight bars in tension, No. 11 and smaller. No credit is taken for ties."""

from typing import NamedTuple

from calcdoc.codes.concrete.materials import Materials
from calcdoc.codes.references import Reference, by_edition
from calcdoc.trace import Calc, Value

DEVELOPMENT = Reference("5.11.2.1", "5.10.8.2.1")
CLOSE_BARS = Reference("5.11.2.1", second_doubt="the factor of 2.0 for close bars or thin cover")
LAPS = Reference("5.11.5.3.1", "5.10.8.4.3a")
_UNITS = {"d_b": "in", "A_b": "in^2", "f_y": "ksi", "f_c": "ksi"}


class Embedment(NamedTuple):
    """A bar and what surrounds it."""

    d_b: Value
    A_b: Value
    cover: Value
    s: Value | None  # None for a table of sizes, where the spacing is not known
    below: Value | None  # fresh concrete under the bar; None where that is only its cover
    coating: Value


def development_length(calc: Calc, materials: Materials, bar: Embedment) -> Value:
    known = {name: value for name, value in (("s", bar.s), ("h_below", bar.below)) if value}
    s = calc.given(f_c=materials.f_c, f_y=materials.f_y, d_b=bar.d_b, A_b=bar.A_b, c=bar.cover, **known)
    factor = by_edition(calc, "1.4", "1.3")
    position = f"{factor} if h_below > 12 in else 1.0" if bar.below else "1.0"
    position = by_edition(calc, position, f"1.3 if f_c > 10 ksi else ({position})")
    s.let(f"lambda_rl = {position}", "", "Factor for the bar's position", DEVELOPMENT)
    epoxy = "1.5 if c < 3*d_b else (1.5 if s - d_b < 6*d_b else 1.2)" if bar.s else "1.5"
    coating = epoxy if bar.coating.magnitude == "epoxy" else "1.0"
    s = s.given(lambda_cf=s.under(bar.coating).let(f"lambda_cf = {coating}", "", "Factor for coating", DEVELOPMENT))
    by_edition(calc, _by_bar_area, _by_confinement)(s)
    rule = "max(l_db*min(lambda_rl*lambda_cf, 1.7)*lambda_rc, 12 in)"
    return s.let(f"l_d = {rule}", "in", "Development length", DEVELOPMENT)


def class_b_lap(calc: Calc, l_d: Value) -> Value:
    return calc.given(l_d=l_d).let("l_B = 1.3*l_d", "in", "Class B lap", LAPS)


def _by_bar_area(s: Calc) -> None:
    s.let("l_db = max(1.25*A_b*f_y/sqrt(f_c), 0.4*d_b*f_y)", "in", "Basic length", DEVELOPMENT, _UNITS)
    room = "min(c, (s - d_b)/2)" if "s" in s.symbols else "c"
    s.let(f"lambda_rc = 2.0 if {room} <= d_b else 1.0", "", "Factor for close bars or thin cover", CLOSE_BARS)


def _by_confinement(s: Calc) -> None:
    s.let("l_db = 2.4*d_b*f_y/sqrt(f_c)", "in", "Basic length", DEVELOPMENT, _UNITS)
    room = "min(c + d_b/2, s/2)" if "s" in s.symbols else "c + d_b/2"
    s.let(f"c_b = {room}", "in", "Concrete round the bar's center", DEVELOPMENT)
    s.let("lambda_rc = min(max(d_b/c_b, 0.4), 1.0)", "", "Factor for confinement", DEVELOPMENT)
