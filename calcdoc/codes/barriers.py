"""A vehicle striking a concrete barrier, and what that asks of the overhang (LRFD Appendix A13)."""

from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.references import Reference, by_edition, doubted
from calcdoc.trace import Calc, Value

FORCES = Reference("A13.2")
YIELD_LINE = Reference("A13.3.1")
OVERHANG = Reference("A13.4")
EXTREME = doubted("3.4.1", "", "the factors on dead load and on resistance in Extreme Event II")


class Level(NamedTuple):
    """In kip, ft and, for the height, inches. These predate MASH."""

    F_t: float
    L_t: float
    F_v: float
    L_v: float
    height: float


TEST_LEVELS = {
    "TL-1": Level(13.5, 4, 4.5, 18, 27),
    "TL-2": Level(27, 4, 4.5, 18, 27),
    "TL-3": Level(54, 4, 4.5, 18, 27),
    "TL-4": Level(54, 3.5, 18, 18, 32),
    "TL-5": Level(124, 8, 80, 40, 42),
    "TL-6": Level(175, 8, 80, 40, 90),
}


@dataclass(frozen=True)
class Wall:
    H: Value
    M_c: Value
    M_w: Value
    M_b: Value
    F_t: Value
    L_t: Value


def yield_line(calc: Calc, wall: Wall, at_end: bool) -> tuple[Value, Value]:
    """The length of the mechanism, and the tension that it puts in each foot of deck."""
    s = calc.given(**vars(wall))
    k, spread, place = ("", "H", "at an end") if at_end else ("8*", "2*H", "within a wall")
    L_c = s.let(f"L_c = L_t/2 + sqrt((L_t/2)^2 + {k}H*(M_b + M_w)/M_c)", "ft", "Length of the yield lines", YIELD_LINE)
    s.let(f"R_w = 2*({k}(M_b + M_w) + M_c*L_c^2/H)/(2*L_c - L_t)", "kip", "Resistance of the barrier", YIELD_LINE)
    s.check("barrier", "F_t <= R_w", f"Barrier {place}", YIELD_LINE)
    return L_c, s.let(f"T = R_w/(L_c + {spread})", "kip/ft", "Tension in the deck", OVERHANG)


def dead_moment(calc: Calc, M_DC: Value, M_DW: Value) -> Value:
    rule = by_edition(calc, "1.25*M_DC + 1.50*M_DW", "M_DC + M_DW")
    return calc.given(M_DC=M_DC, M_DW=M_DW).let(f"M_D = {rule}", "kip-ft/ft", "Dead load, Extreme Event II", EXTREME)


def resistance_with_tension(calc: Calc, section: Rectangle, T: Value) -> Value:
    """About mid-depth, where the tension acts. Nothing is left once the tension alone yields the bars."""
    s = section.symbols(calc, T=T)
    s.let("C = A_s*f_y - T", "kip/ft", "Compression in the concrete", OVERHANG)
    s.let("a = C/(alpha_1*f_c*b)", "in", "Depth of the stress block", OVERHANG)
    rule = "M_n = A_s*f_y*(d - h/2) + C*(h - a)/2 if C > 0 else 0"
    return s.let(rule, "kip-ft/ft", "Resistance with that tension", OVERHANG)
