"""One girder with its loads."""

from dataclasses import dataclass

from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.girder.dead_load import Dead
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.sections import Composite
from calcdoc.chapters.girder.shares import Share
from calcdoc.chapters.girder.spans import Line, Span
from calcdoc.chapters.job import Job
from calcdoc.chapters.layout import pedestrian_load
from calcdoc.chapters.live_load import Lane
from calcdoc.codes import loads
from calcdoc.codes.loads import NEGATIVE, POSITIVE, SENSES, Sense
from calcdoc.trace import Calc, Value


@dataclass(frozen=True, eq=False)
class Loaded:
    span: Span
    line: Line
    section: Composite
    dead: Dead
    share: Share
    lane: Lane
    w_PL: Value | None
    M_LL: Value
    M_F: Value
    M_u: Value
    V_LL: dict[Sense, Value]
    V_u: Value  # the greater of the two senses


def write(
    job: Job, p: Parameters, span: Span, line: Line, section: Composite, dead: Dead, share: Share, lane: Lane
) -> Loaded:
    calc = line.calc.scope("loads")
    calc.heading("Load combinations")
    calc.prose(
        "The girder is symmetric, so the tables end at midspan. Each check is worked at its own governing station, "
        "without repeating what stands above it."
    )
    w_PL = _pedestrians(job, calc, line)

    def live(s: Calc, X: str, sense: Sense) -> Value:
        effect, unit = lane.effects[X, sense], "kip-ft" if X == "M" else "kip"
        s, walk = s.given(g=share.design[X], **{f"{X}_HL93": effect.total}), ""
        if w_PL:
            s, walk = s.given(w_PL=w_PL, w_lane=effect.w_lane, **{f"{X}_lane": effect.lane}), f" + w_PL/w_lane*{X}_lane"
        return s.let(f"{X}_LL = g*{X}_HL93{walk}", unit, f"Live {'moment' if X == 'M' else 'shear'} on this girder")

    M_LL = live(calc, "M", POSITIVE)
    s = calc.given(gamma_fat=p.factors.gamma_fat, g_alone=share.alone["M"], M_fat=lane.effects["M", POSITIVE].fatigue)
    M_F = s.let("M_F = gamma_fat*g_alone*M_fat", "kip-ft", "Factored fatigue moment", loads.FATIGUE_LOAD)
    M_s = loads.service(calc, POSITIVE, dead.M_DC, dead.M_DW, M_LL, "moment")
    M_u = loads.strength(calc, p.factors, POSITIVE, dead.M_DC, dead.M_DW, M_LL, "moment")
    calc.show(M_u, span.along.middle)
    V_LL, V = {}, {}
    for sense in SENSES:
        s = calc.scope(sense.name)
        V_LL[sense] = live(s, "V", sense)
        V[sense] = loads.strength(s, p.factors, sense, dead.V_DC, dead.V_DW, V_LL[sense], f"{sense.name} shear", True)
    s = calc.given(V_u_pos=V[POSITIVE], V_u_neg=V[NEGATIVE])
    V_u = s.let("V_u = max(V_u_pos, V_u_neg)", "kip", "Strength I shear", loads.COMBINATIONS)
    calc.journal.pass_over()
    columns = [listed(value, decimals=1) for value in (M_LL, M_F, M_s, M_u, V_LL[POSITIVE], V_u)]
    note = "LL: live load with impact. F: factored fatigue. s: Service I. u: Strength I."
    title = f"{line.title}: moments and shears"
    calc.table(station_table(calc.id("table"), title, span.along.member.axis, columns, note, span.along.half))
    return Loaded(span, line, section, dead, share, lane, w_PL, M_LL, M_F, M_u, V_LL, V_u)


def _pedestrians(job: Job, calc: Calc, line: Line) -> Value | None:
    if not (line.side and line.side.sidewalk):
        return None
    calc.notice("assumption", "The exterior girder carries all the pedestrians of its sidewalk, together with HL-93.")
    calc.notice("not checked", "A truck that mounts a sidewalk.")
    return pedestrian_load(job, calc, line.side.sidewalk)
