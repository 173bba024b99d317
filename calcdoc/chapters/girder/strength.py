"""Flexure along one girder, with the strands as far as they are developed."""

from typing import NamedTuple

import numpy as np

from calcdoc.chapters.girder.loading import Loaded
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.service import Soffit
from calcdoc.chapters.girder.strands import Strands
from calcdoc.codes.concrete import flexure as concrete
from calcdoc.codes.prestress import flexure, strand
from calcdoc.codes.prestress.flexure import Tee
from calcdoc.codes.references import by_edition
from calcdoc.trace import Array, Calc, Journal, Value

_METHOD = (
    "In flexure and shear, only the strands in the lower half of the composite depth count, as far as they are "
    "developed. Bars are left out, and all the compression is carried at the strength of the deck."
)


class Strength(NamedTuple):
    low: dict[int, tuple[str, str]]  # the symbols of the count and the centroid of each group, in the lower half
    symbols: dict[str, Value]
    f_ps: Value
    T: Value
    d: Value
    resistance: concrete.Flexure
    M_cr: Value
    ratios: dict[str, Array]


def write(p: Parameters, g: Loaded, strands: Strands, f_pe: Value, soffit: Soffit) -> Strength:
    calc = g.line.calc.scope("strength")
    calc.heading("Flexure")
    calc.notice("assumption", _METHOD)
    s = calc.given(**strands.symbols, x_e=g.span.along.x_e, h=p.h, f_pe=f_pe)
    low = _lower_half(s, p, g, strands)
    symbols = dict(s.symbols)
    s.let(f"N_t = {' + '.join(N for N, _ in low.values())}", "", "Strands in the lower half")
    A_ps = s.let("A_ps = N_t*A_s1", "in^2", "Their area")
    d_p = s.let(f"d_p = h - ({' + '.join(f'{N}*{y}' for N, y in low.values())})/N_t", "in", "Their depth")
    tee, C_f = _compression_zone(calc, p, g, A_ps, d_p)
    _, f_ps = flexure.strand_stress(calc, tee, p.strand, A_ps, d_p, C_f)

    s, stress = s.given(f_ps=f_ps, l_d=strand.development_length(calc, p.strand, f_ps, f_pe, p.h, False)), {}
    for n in low:
        group = strands.groups[n]
        stress[n] = f"f_{n}" if group.debonded else "f_0"
        if group.debonded:
            if "l_dd" not in s.symbols:
                s = s.given(l_dd=strand.development_length(calc, p.strand, f_ps, f_pe, p.h, True))
            s.let(f"b_{n} = max(x_e - l_{n}, 0)", "ft", f"Bonded length, group {n}")
            s.let(f"f_{n} = {strand.developed_stress(f'b_{n}', 'l_dd')}", "ksi", "Its stress", strand.BUILD_UP)
        elif "f_0" not in s.symbols:
            s.let(
                f"f_0 = {strand.developed_stress('x_e', 'l_d')}", "ksi", "Stress in the bonded strands", strand.BUILD_UP
            )
    T = s.let(
        f"T = A_s1*({' + '.join(f'{N}*{stress[n]}' for n, (N, _) in low.items())})", "kip", "Force in the strands"
    )
    moments = " + ".join(f"{N}*{stress[n]}*{y}" for n, (N, y) in low.items())
    d = s.let(f"d = h - A_s1*({moments})/T", "in", "Its depth")
    resistance = flexure.flexural_resistance(calc, tee, T, d, C_f)
    ratios = {"flexure": concrete.check_moment(calc, resistance, g.M_u)}
    flexure.check_range(calc, p.strand, f_pe)

    calc.subheading("Limits on the steel")
    if by_edition(calc, True, False):
        t = calc.given(c=resistance.c, d=d)
        t.let("k_c = c/d", "", "Relative depth of the neutral axis", concrete.MOST_STEEL)
        concrete.check_ductility(t, g.M_u)
    M_dnc = calc.given(M_g=g.dead.M_g, M_d=g.dead.M_d).let("M_dnc = M_g + M_d", "kip-ft", "Moment on the bare girder")
    moduli = (soffit.section.S_bc, soffit.section.S_b)
    M_cr = flexure.cracking_moment(calc, p.girder_concrete.f_r, soffit.f_pb, *moduli, M_dnc)
    ratios["minimum_steel"] = concrete.check_least_steel(
        calc, resistance, concrete.least_for_cracking(calc, M_cr, g.M_u)
    )
    return Strength(low, symbols, f_ps, T, d, resistance, M_cr, ratios)


def _lower_half(s: Calc, p: Parameters, g: Loaded, strands: Strands) -> dict[int, tuple[str, str]]:
    low = {n: (f"N_{n}", f"y_{n}") for n, group in strands.groups.items() if not group.high}
    if strands.harped:
        along, l_h = g.span.along, strands.symbols["l_h"]
        counts, middle, ends = np.array(strands.groups[strands.harped].rows).T
        heights = middle + (ends - middle) * np.maximum(1 - along.x_e.to("ft") / l_h.to("ft"), 0)[:, None]
        counted = counts * (heights < p.h.to("in") / 2)
        N, reads = counted.sum(axis=1), (*strands.reads, l_h, along.x_e, p.h)
        along.member.looked_up(s, "N_h", N, "", "Harped strands in the lower half", "", reads)
        along.member.looked_up(
            s, "y_h", (counted * heights).sum(axis=1) / np.maximum(N, 1), "in", "Their centroid", "", reads
        )
        low[strands.harped] = ("N_h", "y_h")
    return low


def _compression_zone(calc: Calc, p: Parameters, g: Loaded, A_ps: Value, d_p: Value) -> tuple[Tee, Value | None]:
    deck, b, form = p.deck_concrete, g.section.b_eff, p.outline
    C_deck = flexure.deck_force(calc, deck, b, p.t_s)
    if np.max(A_ps.to("in^2")) * p.strand.f_pu.to("ksi") <= C_deck.to("kip"):
        return Tee(deck, b, p.t_s, None), None

    width, haunch = float(min(form.widths[-1], b.to("in"))), float(p.t_h.to("in"))
    for _ in range(200):  # a narrower web deepens the block, which narrows the web: so it settles from above
        trial = Calc(Journal(), calc.edition)
        tee = Tee(deck, b, p.t_s, trial.solved("b_w", width, "in", "", "", ()))
        c, _ = flexure.strand_stress(trial, tee, p.strand, A_ps, d_p, flexure.flange_force(trial, tee, C_deck))
        into = float(np.max(c.to("in")) * deck.beta_1.magnitude - p.t_s.to("in")) - haunch
        mean = (
            (form.widths[-1] * haunch + form.area_between(form.depth - into, form.depth)) / (haunch + into)
            if into > 0
            else width
        )
        if mean > width - 1e-9:
            break
        width = max(mean, float(form.widths.min()))
    method = "The mean width of haunch and girder within the deepest stress block, by iteration."
    reads = (C_deck, A_ps, d_p, p.shape.A, p.t_h, p.strand.f_py, deck.beta_1)
    tee = Tee(deck, b, p.t_s, calc.solved("b_w", width, "in", "Width under the deck", method, reads))
    return tee, flexure.flange_force(calc, tee, C_deck)
