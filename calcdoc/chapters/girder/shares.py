"""The chapter of distribution factors."""

from typing import NamedTuple

from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.spans import Line, Span
from calcdoc.chapters.job import Job
from calcdoc.codes import distribution
from calcdoc.codes.distribution import NOUNS, Framing, Lanes
from calcdoc.trace import Column, Table, Value

_CONDITIONS = (
    "The distribution factors take a deck of constant width on straight, parallel girders of like stiffness, with all "
    "supports at one skew. The skew factor on shear is applied to every girder, along the whole span."
)


class Share(NamedTuple):
    """Lanes on one girder, with skew. Each is by effect, M or V."""

    design: dict[str, Value]
    alone: dict[str, Value]
    skew: Value  # on shear


def write(job: Job, p: Parameters, span: Span) -> dict[Line, Share]:
    calc = span.calc.scope("distribution", f"{span.name}, distribution factors")
    calc.chapter(calc.prefix, f"{span.name}: distribution of live load")
    calc.notice("assumption", _CONDITIONS)
    calc.heading("Stiffness, range and skew")
    e_g = calc.given(h=p.h, t_s=p.t_s, y_b=p.shape.y_b).let(
        "e_g = h - t_s/2 - y_b", "in", "Girder's centroid to the deck's"
    )
    stiffness = distribution.stiffness(calc, p.n, p.shape.A, p.shape.I, e_g, span.L, p.t_s)
    framing = Framing(p.N_b, p.N_L, p.S, span.L, p.t_s, job.take(job.bridge.skew), *stiffness)
    distribution.check_range(calc, framing)
    reduced = job.take(p.girders.options.skew_reduction)
    s = calc.under(reduced)
    on_moment = distribution.skew_factor(s, framing, "M") if reduced.magnitude == "yes" else None
    skew = {"M": on_moment or s.let("k_M = 1", "", "No reduction of moment for skew")}
    skew["V"] = distribution.skew_factor(calc, framing, "V")

    shares, inner = dict[Line, Share](), dict[str, Lanes]()
    for line in span.lines:
        calc.heading(line.title)
        s, share = line.calc.scope("distribution"), shares.setdefault(line, Share({}, {}, skew["V"]))
        edge = _edge(job, p, line, framing) if line.side else None
        for X, noun in NOUNS.items():
            t = s.scope(noun)
            if edge:
                D_e, d_e, lever, rigid = edge
                t = t.under(job.take(p.girders.options.rigid_section))
                lanes = distribution.exterior(t, framing, X, D_e, d_e, lever, inner[X], rigid)
            else:
                lanes = inner[X] = distribution.interior(t, framing, X)
            share.design[X], share.alone[X] = distribution.design_factor(t, framing, X, lanes, skew[X])

    calc.heading("Factors used")
    used = {line.title: [*share.design.values(), *share.alone.values()] for line, share in shares.items()}
    labels = ("Moment", "Shear", "Moment, alone", "Shear, alone")
    calc.table(
        Table(
            id=calc.id("table"),
            title=f"{span.name}: lanes on each girder",
            columns=[Column(label="Girder"), *(Column(label=label, decimals=3) for label in labels)],
            rows=[[title, *(float(g.magnitude) for g in factors)] for title, factors in used.items()],
            reads=[g.id for factors in used.values() for g in factors],
        )
    )
    return shares


def _edge(job: Job, p: Parameters, line: Line, framing: Framing) -> tuple[Value, Value, Value, Lanes | None]:
    assert line.side
    s = line.calc.scope("distribution")
    D_e = s.given(L_o=p.L_o, e_edge=line.side.offset).let("D_e = L_o - e_edge", "ft", "Girder's center to the barrier")
    d_e, lever = distribution.curb_distance(s, D_e, p.shape.b_w), distribution.lever_rule(s, framing, D_e)
    if job.take(p.girders.options.rigid_section).magnitude == "no":
        s.notice("not checked", "The rigid section for exterior girders (4.6.2.2.2d), which was switched off.")
        return D_e, d_e, lever, None
    narrowest = min(p.layout.roadways, key=lambda roadway: float(roadway.to("ft")))
    return D_e, d_e, lever, distribution.rigid_section(s, framing, D_e, narrowest)
