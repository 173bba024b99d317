"""The load combinations on one strip."""

from typing import NamedTuple

from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.live_load import Lane
from calcdoc.chapters.slab.dead_load import DeadLoad
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.chapters.slab.strips import Strip
from calcdoc.codes import loads
from calcdoc.codes.loads import NEGATIVE, POSITIVE, SENSES, Sense
from calcdoc.trace import Value


class Actions(NamedTuple):
    """For each foot of width. Service and strength values are positive in their own sense; the rest keep their sign."""

    dead: DeadLoad
    M_LL: dict[Sense, Value]
    M_s: dict[Sense, Value]
    M_u: dict[Sense, Value]
    M_F: dict[Sense, Value]
    V_LL: dict[Sense, Value]
    V: dict[Sense, Value]
    V_u: Value  # the greater of the two


def write(p: Parameters, lane: Lane, strip: Strip, dead: DeadLoad) -> Actions:
    calc = strip.calc
    calc.heading("Load combinations")
    calc.prose(
        "A permanent load takes its least factor where it relieves. The tables keep the signs; in the checks, a "
        "moment is positive where it puts that face in tension. Each check is worked at its own governing station, "
        "without repeating what stands above it."
    )
    M_LL, M_s, M_u, M_F, V_LL, V = {}, {}, {}, {}, {}, {}
    for sense in SENSES:
        s, t = calc.scope(sense.name), calc.scope(f"shear.{sense.name}")
        M_LL[sense] = strip.live(s, "M", sense, lane.effects["M", sense])
        M_F[sense] = strip.fatigue(s, sense, lane.effects["M", sense], p.factors.gamma_fat)
        moments = (dead.DC["M"], dead.DW["M"], M_LL[sense])
        M_s[sense] = loads.service(s, sense, *moments, "moment")
        M_u[sense] = loads.strength(s, p.factors, sense, *moments, "moment")
        V_LL[sense] = strip.live(t, "V", sense, lane.effects["V", sense])
        shears = (dead.DC["V"], dead.DW["V"], V_LL[sense])
        V[sense] = loads.strength(t, p.factors, sense, *shears, f"{sense.name} shear", paired=True)
    s = calc.scope("shear").given(V_u_pos=V[POSITIVE], V_u_neg=V[NEGATIVE])
    V_u = s.let("V_u = max(V_u_pos, V_u_neg)", "kip/ft", "Strength I shear", loads.COMBINATIONS)
    calc.journal.pass_over()

    for X, noun, signed, unsigned in (("M", "moments", (M_LL, M_F), (M_s, M_u)), ("V", "shears", (V_LL,), (V,))):
        columns = [listed(dead.DC[X]), listed(dead.DW[X])]
        columns += [listed(values[sense], sense.extreme) for values in signed for sense in SENSES]
        columns += [listed(values[sense], sense.extreme, sense.sign) for values in unsigned for sense in SENSES]
        note = "LL: live load with impact. " + "F: factored fatigue. s: Service I. " * (X == "M") + "u: Strength I."
        calc.table(station_table(calc.id(f"{noun}"), f"{strip.title}: {noun}", p.member.axis, columns, note))
    return Actions(dead, M_LL, M_s, M_u, M_F, V_LL, V, V_u)
