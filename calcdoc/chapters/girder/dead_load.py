"""Dead load on each girder of a span."""

from dataclasses import dataclass

from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.spans import Line, Span, diaphragms
from calcdoc.chapters.job import Job
from calcdoc.codes import fdot_girders
from calcdoc.codes.distribution import CONDITIONS
from calcdoc.codes.loads import DEAD_LOAD
from calcdoc.trace import Calc, Value


@dataclass(frozen=True)
class Dead:
    w_g: Value  # the girder
    w_d: Value  # added to it while it is bare
    w_b: Value  # added once it is composite
    w_DC: Value
    w_DW: Value
    P_end: Value
    P_dia: Value | None
    M_g: Value
    M_d: Value
    M_b: Value
    M_DC: Value
    M_DW: Value
    V_DC: Value
    V_DW: Value


def shared(job: Job, p: Parameters, span: Span) -> dict[str, Value]:
    """The symbols that serve every girder."""
    calc, take, own, layout = span.calc.scope("dead"), job.take, job.project.loads, p.layout
    calc.heading("Weights that all girders share")
    s = calc.given(
        **vars(p.shape), N_b=p.N_b, S=p.S, L_o=p.L_o, t=p.t, t_h=p.t_h, L=span.L, x=span.along.x,
        gamma_g=take(p.girders.concrete.unit_weight), gamma_c=take(p.deck.concrete.unit_weight),
        P_left=p.attached[layout.left.key], P_right=p.attached[layout.right.key], P_median=take(job.bridge.median),
        w_forms=take(p.deck.forms), w_surface=p.w_surface, P_util=take(own.utilities),
        t_end=take(p.girders.diaphragms.end),
    )  # fmt: skip
    s.let("w_g = gamma_g*A", "klf", "Girder", DEAD_LOAD)
    under = p.outline.widths[p.outline.heights <= p.outline.depth / 2]
    toe = p.outline.heights[: len(under)][under == under.max()].max()
    s.solved("h_bf", toe, "in", "Edge of the bottom flange", "", [p.shape.b_bf])
    s.let(
        "P_bay = gamma_c*t_end*(S*h_g - A - h_bf*(S - b_bf))",
        "kip",
        "End diaphragm, in one bay, taken as square",
        DEAD_LOAD,
    )
    if job.is_fdot and not (own.edge_share.given or own.interior_share.given):
        k_ext, k_int = fdot_girders.barrier_share(calc.under(job.agency), p.N_b, p.S, span.L_s)
        if not 0 < k_ext.magnitude <= 1:
            raise job.bridge.place.error("FDOT's sharing of the barriers fails for this layout. Add loads.edge_share")
        s = s.given(k_ext=k_ext, k_int=k_int)
    else:
        k_edge = take(own.edge_share, 0, ref=calc.cite(CONDITIONS))
        s = s.given(k_edge=k_edge, k_spread=take(own.interior_share, 100 - float(k_edge.to("%")), k_edge))
        if k_edge.to("%") + s.symbols["k_spread"].to("%") < 100 - 1e-9:
            raise own.interior_share.place.error("this and edge_share leave weight uncarried. Make them 100% or more")
    s.let("U_M = x*(L - x)/2", "ft^2", "Moment from a unit load")
    s.let("U_V = L/2 - x", "ft", "Shear from a unit load")
    if places := diaphragms(p.girders, float(span.L.to("ft"))):
        member, reads = span.along.member, [span.L, take(p.girders.diaphragms.intermediate)]
        for influence, unit in ((member.moment, "ft"), (member.shear, "")):
            ordinates = influence.lines.at([places]).sum(axis=1)
            label = f"{influence.noun.capitalize()} from unit diaphragms"
            s.solved(f"Y_{influence.symbol}", ordinates, unit, label, "Equally spaced.", reads, axis=member.axis)
    calc.journal.pass_over()
    return s.symbols


def write(job: Job, p: Parameters, span: Span, line: Line, symbols: dict[str, Value]) -> Dead:
    s, side = line.calc.scope("dead").given(**symbols), line.side
    if side:
        s = s.given(P=p.attached[side.key], e_edge=side.offset, P_edge=side.utilities)
    width, half = ("(L_o + S/2)", "/2") if side else ("S", "")
    s.let(f"w_s = gamma_c*(t*{width} + t_h*b_tf)", "klf", "Deck and haunch", DEAD_LOAD)
    s.let(f"w_f = w_forms*(S - b_tf){half}", "klf", "Forms", DEAD_LOAD)
    w_d = s.let("w_d = w_s + w_f", "klf", "Added on the bare girder")
    w_b = s.let(f"w_b = {_barriers(s, bool(side))}", "klf", "Barriers and other attachments", DEAD_LOAD)
    w_DC = s.let("w_DC = w_g + w_d + w_b", "klf", "Components and attachments", DEAD_LOAD)
    surface = "w_surface*max(L_o - e_edge + S/2, 0) + P_edge" if side else "w_surface*S"
    w_DW = s.let(f"w_DW = {surface} + P_util/N_b", "klf", "Surfacing and utilities", DEAD_LOAD)
    P_end = s.let(f"P_end = P_bay{half}", "kip", "End diaphragm, over the bearing", DEAD_LOAD)
    P_dia, point = None, {"M": "", "V": ""}
    if "Y_M" in symbols:
        s, point = s.given(P_1=job.take(p.girders.diaphragms.weight)), {X: f" + P_dia*Y_{X}" for X in "MV"}
        P_dia = s.let(f"P_dia = P_1{half}", "kip", "Each diaphragm within the span", DEAD_LOAD)
    effects = [
        s.let("M_g = w_g*U_M", "kip-ft", "Moment from the girder"),
        s.let(f"M_d = w_d*U_M{point['M']}", "kip-ft", "From load added on the bare girder"),
        s.let("M_b = w_b*U_M", "kip-ft", "From attachments"),
        s.let("M_DC = M_g + M_d + M_b", "kip-ft", "DC moment"),
        s.let("M_DW = w_DW*U_M", "kip-ft", "DW moment"),
        s.let(f"V_DC = w_DC*U_V{point['V']}", "kip", "DC shear"),
        s.let("V_DW = w_DW*U_V", "kip", "DW shear"),
    ]
    s.journal.pass_over()
    columns, title = [listed(effect, decimals=1) for effect in effects], f"{line.title}: dead load"
    note = "g: the girder. d: deck, forms and diaphragms, on the bare girder. b: attachments."
    s.table(station_table(s.id("table"), title, span.along.member.axis, columns, note, span.along.half))
    return Dead(symbols["w_g"], w_d, w_b, w_DC, w_DW, P_end, P_dia, *effects)


def _barriers(s: Calc, exterior: bool) -> str:
    if "k_ext" in s.symbols:
        return ("k_ext*P" if exterior else "k_int*max(P_left, P_right)") + " + P_median/N_b"
    if exterior:
        return "k_edge*P + (P_median + (1 - k_edge)*(P_left + P_right))/N_b"
    return "(P_median + k_spread*(P_left + P_right))/N_b"
