"""Spacing of bars, and steel for temperature, side faces and load distribution."""

from dataclasses import dataclass

from calcdoc.codes.references import Reference, by_edition, doubted
from calcdoc.trace import Calc, Value

WIDEST = Reference("5.10.3.2", second_doubt="the greatest spacing, which was seen only for later editions")
CLOSEST = Reference("5.10.3.1.1", second_doubt="the least clear gap, which was seen only for later editions")
TEMPERATURE = Reference("5.10.8.2", "5.10.6")
THICK_WALL = Reference("5.10.8.2", "5.10.6", ninth_doubt="the spacing of 12 in, in walls and footings over 18 in thick")
SHARED = Reference("5.10.8.2", second_doubt="that the two faces share the steel")
BEAM_SHARE = Reference("5.10.8.2", second_doubt="that 0.0015 of the gross area, as FDOT takes it, serves a beam")
SKIN = Reference("5.7.3.4", "5.6.7", second_doubt="the rule on skin steel, which was seen only for later editions")
SKIN_AREA = doubted("5.7.3.4", "5.6.7", "the area of skin steel")
DISTRIBUTION = Reference("5.14.4.1", "5.12.2.1")


def check_slab_spacing(calc: Calc, s: Value, h: Value) -> None:
    c = calc.given(s=s, h=h)
    c.let("s_max = min(1.5*h, 18 in)", "in", "Greatest spacing in a slab", WIDEST)
    c.check("spacing", "s <= s_max", "Greatest bar spacing", WIDEST)


def check_clear_gap(calc: Calc, s: Value, d_b: Value, aggregate: Value) -> None:
    c = calc.given(s=s, d_b=d_b, a_g=aggregate)
    c.let("s_min = d_b + max(1.5*d_b, 1.5*a_g, 1.5 in)", "in", "Least spacing, for the clear gap", CLOSEST)
    c.check("clear_gap", "s_min <= s", "Least bar spacing", CLOSEST)


def temperature_steel(calc: Calc, b: Value, h: Value, width: Value, f_y: Value) -> tuple[Value, Value]:
    """The area per foot for the whole section, and for one face, in each direction. b is 12 in/ft."""
    s = calc.given(b=b, h=h, W=width, f_y=f_y)
    return by_edition(calc, _share_of_gross_area, _by_perimeter)(s)


@dataclass(frozen=True)
class Layer:
    """Like bars at one spacing, under one face of a beam."""

    A_b: Value
    d_b: Value
    s: Value


def check_temperature(
    calc: Calc, b: Value, h: Value, bars: Layer, A_t: Value, is_wall: bool = False, label: str = "Temperature steel"
) -> None:
    """For a foot of slab or wall."""
    s = calc.given(s=bars.s, s_t=_temperature_spacing(calc, b, h, bars.A_b, A_t, is_wall))
    s.check("temperature", "s <= s_t", label, TEMPERATURE)


def beam_temperature_steel(calc: Calc, b: Value, h: Value, f_y: Value) -> dict[str, Value]:
    """What `check_beam_temperature` needs to know of a solid rectangle."""
    s = calc.given(b=b, h=h)
    thin, wide = s.let("t = min(b, h)", "in", "Thickness"), s.let("w = max(b, h)", "in", "Width of the wider faces")
    if by_edition(calc, True, False):
        s.let("A_g = b*h", "in^2", "Gross area", TEMPERATURE)
        A_t = s.let("A_t = 0.0015*A_g", "in^2", "Temperature steel, on two faces", BEAM_SHARE)
        return {"t": thin, "w": wide, "A_t": A_t}
    foot = s.let("b_1 = 12 in/ft", "in/ft", "Width for design")
    return {"t": thin, "b_1": foot, "A_t": temperature_steel(calc, foot, thin, wide, f_y)[1]}


def check_beam_temperature(
    calc: Calc, beam: dict[str, Value], bars: Layer, cover: Value, is_wall: bool = False
) -> None:
    s = calc.given(**beam, **vars(bars), c=cover)
    if by_edition(calc, False, True):
        s = s.given(s_t=_temperature_spacing(calc, beam["b_1"], beam["t"], bars.A_b, beam["A_t"], is_wall))
    elif beam["t"].to("in") < 48:
        s = s.under(beam["t"])
        s.let("s_t = min(2*A_b*w/A_t, 12 in)", "in", "Greatest spacing for temperature", TEMPERATURE)
    else:
        s = s.under(beam["t"])
        s.check("temperature_bar", "0.75 in <= d_b", "Bar size in a thick member", TEMPERATURE)
        rule = "s_t = min(100*A_b/min(2*c + 2*d_b, 3 in), 18 in)"
        s.let(rule, "in", "Greatest spacing for temperature", TEMPERATURE)
    s.check("temperature", "s <= s_t", "Temperature steel", TEMPERATURE)


def check_skin(calc: Calc, d: Value, A_s: Value, bars: Layer) -> None:
    """On each side, over the half of the depth next to the tension steel A_s."""
    s = calc.given(d=d, A_s=A_s, **vars(bars))
    if s.decide("needed", "d > 36 in", "yes", "no", "Skin steel needed", SKIN).magnitude == "no":
        return
    s.let("A_depth = 0.012*(d - 30)", "in^2/ft", "Skin steel for this depth", SKIN_AREA, {"d": "in"})
    s.let("A_sk = min(A_depth, A_s/4/(d/2))", "in^2/ft", "Skin steel on each side", SKIN)
    s.let("s_sk = min(A_b/A_sk, d/6, 12 in)", "in", "Greatest spacing of skin steel", SKIN)
    s.check("spacing", "s <= s_sk", "Skin steel", SKIN)


def distribution_spacing(calc: Calc, b: Value, L: Value, main: Value, A_b: Value) -> Value:
    """Bottom bars across the traffic, as a share of the main bottom steel."""
    s = calc.given(b=b, L=L, A_main=main, A_b=A_b)
    s.let("p = min(100/sqrt(L), 50)", "%", "Share of the main bottom steel", DISTRIBUTION, {"L": "ft"})
    s.let("A_d = p*A_main", "in^2/ft", "Distribution steel required", DISTRIBUTION)
    return s.let("s_d = A_b*b/A_d", "in", "Greatest spacing for distribution", DISTRIBUTION)


def _temperature_spacing(calc: Calc, b: Value, h: Value, A_b: Value, A_t: Value, is_wall: bool) -> Value:
    """A footing counts as a wall."""
    s = calc.given(b=b, h=h, A_b=A_b, A_t=A_t)
    thin = "min(A_b*b/A_t, 3*h, 18 in)"
    rule = by_edition(calc, thin, f"{thin} if h <= {18 if is_wall else 36} in else min(A_b*b/A_t, 12 in)")
    return s.let(f"s_t = {rule}", "in", "Greatest spacing for temperature", THICK_WALL if is_wall else TEMPERATURE)


def _share_of_gross_area(s: Calc) -> tuple[Value, Value]:
    s.let("A_g = b*h", "in^2/ft", "Gross area", TEMPERATURE)
    units = {"A_g": "in^2/ft", "f_y": "ksi"}
    both = s.let("A_both = 0.11*A_g/f_y", "in^2/ft", "Temperature steel, both faces", TEMPERATURE, units)
    return both, s.let("A_face = A_both/2", "in^2/ft", "Temperature steel, each face", SHARED)


def _by_perimeter(s: Calc) -> tuple[Value, Value]:
    rule, units = "min(max(1.30*W*h/(2*(W + h)*min(f_y, 75)), 0.11), 0.60)", {"W": "in", "h": "in", "f_y": "ksi"}
    face = s.let(f"A_face = {rule}", "in^2/ft", "Temperature steel, each face", TEMPERATURE, units)
    return s.let("A_both = 2*A_face", "in^2/ft", "Temperature steel, both faces", TEMPERATURE), face
