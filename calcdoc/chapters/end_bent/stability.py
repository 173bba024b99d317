"""What holds an end bent upright: tie straps against earth and the girders' pull, the fill against their push."""

from typing import NamedTuple

import numpy as np

from calcdoc.chapters.bent.frame import Frame, centered
from calcdoc.chapters.end_bent.body import Body
from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.substructure import SERVICE, STRENGTH, Effects, SupportLoads, envelope
from calcdoc.codes import earth
from calcdoc.codes.loads import POSITIVE
from calcdoc.project.bent import Cap
from calcdoc.project.end_bent import EndBent
from calcdoc.trace import Calc, Value

LIMIT_STATES = {"u": ("strength", STRENGTH), "s": ("service", SERVICE)}
_METHOD = (
    "Forces are for one foot of wall. Each girder's loads are spread over its own length of the cap. Moments are about "
    "the pile heads, and a positive force or moment tips the bent toward the span. All of the earth's thrust is taken "
    "as horizontal."
)


class WallForces(NamedTuple):
    """Those in dictionaries are by u for strength and s for service, over the girders."""

    k_a: Value
    gamma_s: Value
    Delta_p: Value
    push: dict[str, Value]  # of the girders, toward the fill
    straps: dict[str, Value]  # empty without straps


def write(job: Job, calc: Calc, bent: EndBent, frame: Frame, own: Body, loads: SupportLoads) -> WallForces:
    calc.prose(_METHOD)
    s = _earth(job, calc, bent, own)
    force, moment, push = _effects(s, frame, bent.cap, own, loads)

    calc.heading("Toward the span")
    totals = {
        (effects.symbol, key): envelope(calc.scope(f"{name}.{effects.noun}"), loads, effects, POSITIVE, states).total
        for effects in (force, moment)
        for key, (name, states) in LIMIT_STATES.items()
    }
    calc.journal.pass_over()
    straps = _straps(job, calc, bent, own, totals)
    if bent.straps:
        left = _left_for_piles(force, moment, job.take(bent.straps.height))
        H_u = envelope(calc.scope("piles"), loads, left, POSITIVE).total
        calc.prose("Where the moment sets the force in the straps, the piles take its excess over the applied force.")
        calc.show(H_u)

    calc.heading("Toward the fill")
    pushes = {
        key: envelope(calc.scope(f"{name}.push"), loads, push, POSITIVE, states).total
        for key, (name, states) in LIMIT_STATES.items()
    }
    calc.journal.pass_over()
    fill, t = bent.backfill, calc.scope("fill")
    given = fill.passive_coefficient
    k_p = job.take(given) if given.given else earth.passive_coefficient(t, job.take(fill.friction))
    earth.check_passive(t, k_p, s.symbols["gamma_s"], own.H, pushes["u"])

    columns = [listed(value) for value in (*totals.values(), *straps.values(), *pushes.values())]
    note = "F and M: toward the span. " + "T: in the straps. " * bool(straps) + "Q: toward the fill. "
    note += "u: the worst of Strength I, III and V. s: Service I."
    title = f"{calc.subject}: forces on one foot"
    calc.table(station_table(calc.id("forces"), title, loads.site.girders, columns, note, heading="At"))
    return WallForces(s.symbols["k_a"], s.symbols["gamma_s"], s.symbols["Delta_p"], pushes, straps)


def _earth(job: Job, calc: Calc, bent: EndBent, own: Body) -> Calc:
    calc.heading("Earth pressure")
    take, fill = job.take, bent.backfill
    if fill.wall_friction.value > fill.friction.value:
        raise fill.wall_friction.place.error("this is more than the fill's own friction angle. Lower it")
    k_a = earth.active_coefficient(calc, take(fill.friction), take(fill.wall_friction))
    h_eq = take(fill.surcharge_height) if fill.surcharge_height.given else earth.surcharge_height(calc, own.H)
    s = calc.given(k_a=k_a, gamma_s=take(fill.unit_weight), h_eq=h_eq, H=own.H, l_e=own.l_e)
    s.let("Delta_p = k_a*gamma_s*h_eq", "ksf", "Pressure from traffic on the fill", earth.SURCHARGE)
    s.let("F_e = k_a*gamma_s*H^2/2", "klf", "Thrust of the earth", earth.EARTH)
    s.let("y_e = H/3 - l_e", "ft", "Its height above the pile heads")
    s.let("M_e = F_e*y_e", "kip-ft/ft", "Its moment")
    s.let("F_t = Delta_p*H", "klf", "Thrust from traffic on the fill", earth.SURCHARGE)
    s.let("y_t = H/2 - l_e", "ft", "Its height above the pile heads")
    s.let("M_t = F_t*y_t", "kip-ft/ft", "Its moment")
    s = s.given(w_back=own.w_back, e_wall=own.e_wall)
    s.let("M_w = w_back*e_wall", "kip-ft/ft", "Moment of the weight along the backwall")
    return s


def _effects(s: Calc, frame: Frame, cap: Cap, own: Body, loads: SupportLoads) -> tuple[Effects, Effects, Effects]:
    site, beam, known = loads.site, frame.member.beam, s.symbols
    seats = centered(site.x, beam, cap)
    lengths = np.diff([0.0, *(seats[1:] + seats[:-1]) / 2, beam.length])
    method = "Halfway to each neighbor or to the end of the cap, and at most one spacing."
    spread = np.minimum(lengths, seats[1] - seats[0])
    l_g = s.solved(
        "l_g", spread, "ft", "Length of cap for the girder", method, [site.x, frame.L_cap], axis=site.girders
    )
    each = np.diag(1 / spread)
    toward_span, axis = each * (1 if loads.number == 1 else -1), site.girders
    return (
        Effects("F", "force", "klf", axis, [l_g], F_z=toward_span, EH=known["F_e"], LS=known["F_t"]),
        Effects(
            *("M", "moment", "kip-ft/ft", axis, [l_g, own.e_seat, own.y_seat]),
            P=each * own.e_seat.to("ft"),
            F_z=toward_span * own.y_seat.to("ft"),
            DC=known["M_w"],
            EH=known["M_e"],
            LS=known["M_t"],
        ),
        Effects("Q", "push", "klf", axis, [l_g], F_z=-toward_span),
    )


def _left_for_piles(force: Effects, moment: Effects, y_T: Value) -> Effects:
    """M/y_T - F, square to the cap."""
    arm = y_T.to("ft")
    own = {name: moment.own(name) / arm - force.own(name) for name in ("DC", "EH", "LS")}
    reads = [*moment.reads, *(step for each in (force, moment) for step in each.steps(*own)), y_T]
    F_z = moment.F_z / arm - force.F_z
    return Effects("H", "shear on the piles", "klf", force.axis, reads, P=moment.P / arm, F_z=F_z, **own)


def _straps(job: Job, calc: Calc, bent: EndBent, own: Body, totals: dict[tuple[str, str], Value]) -> dict[str, Value]:
    if bent.straps is None:
        text = "there are no straps, so the piles must take the force and moment toward the span, which are reported."
        calc.notice("not checked", f"{calc.subject}: {text}")
        for X in "FM":
            calc.show(totals[X, "u"])
        return {}
    height, resistance = bent.straps.height, bent.straps.resistance
    if height.value > (top := own.H.to("ft") - own.l_e.to("ft")):
        raise height.place.error(
            f"the straps are above the backwall, whose top is {top:g} ft over the piles. Lower them"
        )
    s = calc.scope("straps", calc.subject.replace("backwall", "tie straps"))
    s = s.given(y_T=job.take(height), **{f"{X}_{key}": value for (X, key), value in totals.items()})
    straps = {
        key: s.let(f"T_{key} = max(F_{key}, M_{key}/y_T)", "klf", f"Force in the straps, {name}")
        for key, (name, _) in LIMIT_STATES.items()
    }
    calc.journal.pass_over()
    if resistance.given:
        s.given(T_r=job.take(resistance)).check("tension", "T_u <= T_r", "Tie straps")
    else:
        calc.show(straps["u"])
        calc.notice("not checked", f"{s.subject}: their resistance, which is not given. Their force is reported.")
    return straps
