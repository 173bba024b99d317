"""The ends of one girder: the tie at the bearing, the end-zone steel and the debonding."""

from collections import Counter
from itertools import pairwise

import numpy as np

from calcdoc.chapters.bars import counted_area, spaced
from calcdoc.chapters.girder import pattern
from calcdoc.chapters.girder.loading import Loaded
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.strands import Strands
from calcdoc.chapters.girder.strength import Strength
from calcdoc.chapters.girder.web import Resisted, Section
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import picked
from calcdoc.codes.concrete import stirrups
from calcdoc.codes.concrete.stirrups import TIE, Web
from calcdoc.codes.prestress import strand
from calcdoc.codes.references import by_edition
from calcdoc.trace import Value


def check_tie(
    job: Job, p: Parameters, g: Loaded, strands: Strands, strength: Strength, section: Section, shear: Resisted,
    f_pe: Value, R_u: Value,
) -> None:  # fmt: skip
    calc, design, where = g.line.calc.scope("end"), g.line.design, job.take(p.girders.options.tie)
    calc.heading("Tie at the bearing")
    calc.prose(
        "The whole reaction is taken as shear, with no moment. θ and the stirrups are those of the critical section."
    )
    critical, s = int(np.argmax(section.applies)), calc.under(section.pad, section.d_v)

    def there(symbol: str, value: Value, label: str) -> Value:
        return picked(s, symbol, value, critical, label)

    theta = there("theta", shear.theta, "Angle of the struts")
    V_s = there("V_s", shear.V_s, "Shear carried by the stirrups")
    V_p = section.V_p and picked(s, "V_p", section.V_p, 0, "Shear carried by the harped strands")
    T = stirrups.tie_force(calc, Web(section.f_c, section.b_v, section.d_v, section.phi_v, R_u, V_p), V_s, theta)

    bonded = {n: names for n, names in strength.low.items() if not strands.groups[n].debonded}
    at_end = {name: float(np.ravel(strength.symbols[name].magnitude)[0]) for names in bonded.values() for name in names}
    count = sum(at_end[N] for N, _ in bonded.values())
    reads = [strength.symbols[name] for name in at_end]
    s = calc.under(where).given(J=job.take(p.girders.extension), l_pad=section.pad, theta=theta, f_pe=f_pe)
    s = s.given(l_t=p.strand.l_t, A_s1=p.strand.A_1, f_y=p.girder_concrete.f_y)
    s.solved("N_0", count, "", "Strands bonded in the lower half", "", reads)
    reach = "J + l_pad/2"
    if where.magnitude == "crack":
        # Only the straight strands: those higher up would move the crack further in.
        s, reach = s.given(y_1=strands.symbols["y_1"]), f"{reach} + y_1/tan(theta)"
    s.let(f"l_b = {reach}", "in", f"Their length to the {where.magnitude}", TIE)
    bars = ""
    if design.tie_bars.given:
        calc.notice("assumption", "The tie bars are developed at the bearing, and run on until the strands are enough.")
        counted_area(job, s, design.tie_bars, "A_s", "Bars at the bearing")
        bars = " + A_s*f_y"
    T_r = s.let(f"T_r = N_0*A_s1*f_pe*min(l_b/l_t, 1){bars}", "kip", "Force that they can carry", TIE)
    calc.given(T=T, T_r=T_r).check("tie", "T <= T_r", "Tie at the bearing", TIE)


def check_end_zone(job: Job, p: Parameters, g: Loaded, strands: Strands) -> None:
    calc, design = g.line.calc.scope("end"), g.line.design
    calc.heading("End-zone steel")
    s = calc.given(A_split=strand.splitting_steel(calc, p.strand, strands.A_ps, p.shape.h_g), h_g=p.shape.h_g)
    if design.end_bars.given:
        counted_area(job, s, design.end_bars, "A_end", "Vertical steel provided")
        s.check("splitting", "A_split <= A_end", "Splitting steel", strand.SPLITTING)
    else:
        calc.notice(
            "not checked", f"{calc.subject}: splitting steel, as end_bars is not given. The area needed is shown."
        )
    s.let("l_conf = 1.5*h_g", "in", "Length in which bars enclose the strands", strand.CONFINEMENT)
    if design.confinement.given:
        t = calc.scope("confinement")
        spaced(job, t, design.confinement)
        t.check("spacing", "s <= 6 in", "Spacing of confinement", strand.CONFINEMENT)
    else:
        calc.notice("not checked", f"{calc.subject}: confinement of the strands, as confinement is not given.")


def check_debonding(p: Parameters, g: Loaded, strands: Strands) -> None:
    calc, rows = g.line.calc.scope("debonding"), g.line.design.strands
    ends, in_row, debonded = Counter[float](), Counter[float](), Counter[float]()
    for row in rows:
        in_row[pattern.end_height(row)] += row.count.value
        debonded[pattern.end_height(row)] += pattern.debonded(row)
        for part in row.debonded:
            ends[part.length.value] += part.count.value
    if not ends:
        return
    calc.heading("Debonding")
    calc.notice("not checked", "Where the debonded strands stand within their rows: symmetry, and which stay bonded.")
    worst, reads = max(in_row, key=lambda height: debonded[height] / in_row[height]), strands.reads
    method = f"{debonded[worst]} of {in_row[worst]} at {worst:g} in."
    strand.check_debonding(
        calc,
        strands.N,
        calc.solved("N_d", ends.total(), "", "Strands debonded", "", reads),
        calc.solved("p_row", debonded[worst] / in_row[worst], "", "Greatest share of a row", method, reads),
        calc.solved("N_end", max(ends.values()), "", "Most that become bonded at one section", "", reads),
    )
    if by_edition(calc, True, False):
        return
    if gaps := [far - near for near, far in pairwise(sorted(ends))]:
        s = calc.given(l_t=p.strand.l_t)
        s.solved("l_gap", min(gaps), "ft", "Least distance between such sections", "", reads)
        s.check("stagger", "l_t <= l_gap", "Stagger of debonding", strand.DEBONDING)
    if max(ends) > 0.20 * g.span.L.to("ft"):
        calc.notice(
            "warning", f"{calc.subject}: strands are debonded for over 20% of the span, which is advised against."
        )
