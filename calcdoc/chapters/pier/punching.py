"""Punching through a footing, by its column and by a pile."""

import numpy as np

from calcdoc.chapters.job import Job
from calcdoc.chapters.pier.foundation import Foundation, by_column
from calcdoc.chapters.substructure import envelope
from calcdoc.codes.concrete.footings import ONE_WAY, PUNCHING, check_punching
from calcdoc.codes.loads import POSITIVE
from calcdoc.trace import Calc, Value


def write(job: Job, calc: Calc, group: Foundation, f_c: Value, depths: list[Value], R_u: Value) -> None:
    calc.heading("Punching")
    s = calc.given(d_1=depths[0], d_2=depths[1], L_f=job.take(group.footing.length), B_f=job.take(group.footing.width))
    d_v = s.let("d_v = (d_1 + d_2)/2", "in", "Mean shear depth", PUNCHING)
    s = s.given(D_p=job.take(group.piles.size))
    _column(calc.scope("column").given(**s.symbols), group, f_c, d_v)

    calc.subheading("At a corner pile")
    t = calc.scope("pile").given(**s.symbols, s_x=group.spacing["along"], s_z=group.spacing["across"])
    t = t.given(n_x=job.take(group.piles.along), n_z=job.take(group.piles.across))
    for c, side in (("x", "L_f"), ("z", "B_f")):
        t.let(f"r_{c} = min((D_p + d_v)/2, s_{c}/2)", "in", f"Its center to the section, inward along {c}", PUNCHING)
        t.let(f"e_{c} = ({side} - (n_{c} - 1)*s_{c})/2", "in", "Its center to the edge")
    rule = "min(r_x + e_x + r_z + e_z, 2*(r_x + e_x + r_z), 2*(r_z + e_z + r_x), pi*(r_x + r_z))"
    b_o = t.let(f"b_o = {rule}", "in", "Shortest section: to the corner, to an edge, or all round", PUNCHING)
    V_u = t.solved("V_u", R_u.to("kip").max(), "kip", "Greatest factored load on a pile", "", [R_u])
    check_punching(calc.scope("pile"), f_c, t.let("beta_c = 1", "", "Long side over short"), b_o, d_v, V_u, "a pile")


def _column(s: Calc, group: Foundation, f_c: Value, d_v: Value) -> None:
    s.subheading("At the column")
    shaft, x, z = group.model.shaft, np.abs(group.places["along"]), np.abs(group.places["across"])
    reach_x, reach_z = (float(side.to("ft") + d_v.to("ft")) / 2 for side in (shaft.width, shaft.depth))
    outside = np.hypot(x, z) - reach_x if shaft.is_round else np.maximum(x - reach_x, z - reach_z)
    counted = np.clip(0.5 + outside / s.symbols["D_p"].to("ft"), 0, 1)
    if 2 * reach_x >= group.footing.length.value or 2 * reach_z >= group.footing.width.value or not counted.any():
        s.prose("The critical section runs off the footing or takes in every pile, so one-way shear governs.")
        return
    t = s.given(b=shaft.width, t=shaft.depth, n=group.n)
    b_o = t.let(
        f"b_o = {'pi*(b + d_v)' if shaft.is_round else '2*(b + t + 2*d_v)'}", "in", "Critical perimeter", PUNCHING
    )
    beta_c = t.let("beta_c = max(b/t, t/b)", "", "Long side over short")
    reads = (b_o, s.symbols["D_p"], *group.I.values())
    t.solved("n_out", counted.sum(), "", "Piles outside it", "One that it cuts counts in proportion.", reads, ONE_WAY)
    axis = by_column(s, group)
    load = group.effects("P", "load on the group", "kip", axis, group.axial, 1.0)
    t = t.given(P_u=envelope(s.scope("group"), group.loads, load, POSITIVE).total)
    V_u = t.let("V_u = P_u*n_out/n", "kip", "Factored shear")
    check_punching(s.without_symbols(), f_c, beta_c, b_o, d_v, V_u, "the column")
