"""The chapter of dead load."""

from typing import NamedTuple

import numpy as np

from calcdoc.analysis import InfluenceLines
from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.layout import attachments
from calcdoc.chapters.member import Influence
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.chapters.slab.profile import Shape
from calcdoc.chapters.slab.strips import Strip
from calcdoc.codes import fdot
from calcdoc.codes.loads import DEAD_LOAD
from calcdoc.trace import Array, Calc, Value


class DeadLoad(NamedTuple):
    """On one strip, for each foot of its width. Effects are by symbol: M, V or R."""

    w_slab: Value
    w_DC: Value
    DC: dict[str, Value]
    DW: dict[str, Value]


def write(job: Job, p: Parameters, strips: list[Strip]) -> dict[str, DeadLoad]:
    calc, take, own = job.calc.scope("dead"), job.take, job.project.loads
    calc.chapter("dead", "Dead load")
    calc.heading("Weights")
    gamma_c = take(p.slab.concrete.unit_weight)
    s = calc.given(gamma_c=gamma_c, h=take(p.slab.depth), t_added=p.t_added, W=p.layout.W)
    w_slab = s.let("w_slab = gamma_c*h", "ksf", "Slab", DEAD_LOAD)
    s.let("w_wear = gamma_c*t_added", "ksf", "Integral wearing surface on top of it", DEAD_LOAD)
    sides = {side.key: attachments(job, calc, side, gamma_c) for side in p.layout.sides}
    s = s.given(P_left=sides[p.layout.left.key], P_right=sides[p.layout.right.key], P_median=take(job.bridge.median))
    s = s.given(w_fws=p.future_surface, w_over=take(own.overburden), P_util=take(own.utilities))
    s.let("w_surface = w_fws + w_over + P_util/W", "ksf", "Future surface, overburden and utilities", DEAD_LOAD)
    share, ref = (0, fdot.BARRIERS) if job.is_fdot else (50, "")
    k_edge = take(own.edge_share, share, job.agency, ref=ref)
    k_int = take(own.interior_share, 100 - float(k_edge.to("%")), k_edge)
    if k_edge.to("%") + k_int.to("%") < 100 - 1e-9:
        raise own.interior_share.place.error("this and edge_share leave weight uncarried. Make them 100% or more")

    calc.heading("Effects of a unit load")
    influences = (p.member.moment, p.member.shear, p.member.reaction)
    effects = {influence.symbol: _unit_effects(calc, influence, p, gamma_c) for influence in influences}
    calc.journal.pass_over()
    columns = [listed(value, decimals=3) for X in "MV" for value in effects[X].values()]
    note = "Areas under the influence lines: the effects of a unit uniform load on every span."
    calc.table(station_table(calc.id("table"), "Effects of a unit load", p.member.axis, columns, note))

    loads = {}
    for strip in strips:
        calc.heading(strip.title)
        t = calc.scope(strip.key).given(**s.symbols)
        if strip.side is None:
            t, attached, surface = t.given(k_int=k_int), "(P_median + k_int*(P_left + P_right))/W", "w_surface"
        else:
            t = t.given(k_edge=k_edge, P=sides[strip.key], E=strip.E, P_edge=strip.side.utilities)
            attached, surface = "(P_median + (1 - k_edge)*(P_left + P_right))/W + k_edge*P/E", "w_surface + P_edge/E"
        t.let(f"w_att = {attached}", "ksf", "Barriers and other attachments", DEAD_LOAD)
        w_DC = t.let("w_DC = w_slab + w_wear + w_att", "ksf", "Components and attachments", DEAD_LOAD)
        t.let(f"w_DW = {surface}", "ksf", "Surfacing and utilities", DEAD_LOAD)
        load = loads[strip.key] = DeadLoad(w_slab, w_DC, {}, {})
        for influence in influences:
            X, unit, noun = influence.symbol, f"{influence.unit}/ft", influence.noun
            u = t.given(**effects[X])
            haunch = f" + {X}_haunch" if p.shape.varies else ""
            load.DC[X] = u.let(f"{X}_DC = w_DC*U_{X}{haunch}", unit, f"DC {noun}")
            load.DW[X] = u.let(f"{X}_DW = w_DW*U_{X}", unit, f"DW {noun}")
        calc.journal.pass_over()
        columns = [listed(effects["R"]["U_R"], decimals=3), listed(load.DC["R"]), listed(load.DW["R"])]
        columns[1:1] = [listed(effects["R"]["R_haunch"])] if p.shape.varies else []
        title, axis = f"{strip.title}: dead-load reactions", p.member.reaction.axis
        calc.table(station_table(t.id("reactions"), title, axis, columns, heading="Support"))
    return loads


def extra_depth(lines: InfluenceLines, shape: Shape, depth: Value) -> Array:
    """The effect of a load equal to the depth beyond the slab's own, in ft."""
    whole, plain = lines.weighted(shape.profile), lines.uniform() * depth.to("ft")
    return np.where(np.abs(whole - plain) < 1e-11 * np.abs(whole).max(), 0.0, whole - plain)


def _unit_effects(calc: Calc, influence: Influence, p: Parameters, gamma_c: Value) -> dict[str, Value]:
    X, axis, lines = influence.symbol, influence.axis, influence.lines
    unit, label = influence.area_unit, f"{influence.noun.capitalize()} from a unit load"
    method = "Area under the influence line."
    effects = {f"U_{X}": calc.solved(f"U_{X}", lines.uniform(), unit, label, method, influence.reads, axis=axis)}
    if p.shape.varies:
        effects[f"{X}_haunch"] = calc.solved(
            f"{X}_haunch",
            extra_depth(lines, p.shape, p.shape.depths[0]) * gamma_c.to("kcf"),
            f"{influence.unit}/ft",
            f"{influence.noun.capitalize()} from the extra depth",
            "Its weight, integrated over the influence line.",
            (*influence.reads, gamma_c),
            axis=axis,
        )
    return effects
