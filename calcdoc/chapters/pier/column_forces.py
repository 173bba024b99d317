"""The load cases of a pier's columns, with their moments magnified for slenderness."""

from itertools import product
from typing import NamedTuple

import numpy as np

from calcdoc.chapters.job import Job
from calcdoc.chapters.pier.model import Model
from calcdoc.chapters.pier.shaft import WAYS
from calcdoc.chapters.substructure import Cases, Combined, SupportLoads, factored, worst_cases
from calcdoc.codes.concrete import columns as rules
from calcdoc.project.pier import Pier
from calcdoc.trace import Axis, Calc, Station, Value

_METHOD = (
    "The top and the base of every column are tried in {} load cases. Each makes the most of one blend of axial load "
    "and moments, over all lanes, winds and limit states, and is named for the weights in that blend. A combination "
    "between two cases can be slightly worse than both. Mz bends the column along the cap, and Mx square to it."
)
_SWAY = (
    "Columns are free to sway both ways. The whole moment is magnified, with the greatest axial load of any column, "
    "and so is the moment on the footing."
)
_LEVER = 0.25  # of the column's size: how axial load is weighed against moment in choosing a case
_AXIAL_WEIGHTS = (1, 0, -1, 0.6, -0.6, 0.3, -0.3)  # with whole weights alone, a ratio came out up to 3% low
_MOMENT_WEIGHTS = (1, 0, -1, 0.6, -0.6, 0.25, -0.25)


class Forces(NamedTuple):
    axis: Axis
    places: list[str]  # the column and end of each case
    cases: Cases
    P_u: Value
    M_u: dict[str, Value]  # this and the next three are by way
    M_c: dict[str, Value]  # magnified
    V_u: dict[str, Value]
    at_base: dict[str, Value]  # the magnifier for the footings


def write(job: Job, calc: Calc, pier: Pier, model: Model, loads: SupportLoads) -> Forces:
    calc.heading("Load cases")
    aims = _aims()
    calc.prose(_METHOD.format(len(aims)))
    ends = {"top": model.in_columns(at_top=True), "base": model.in_columns(at_top=False)}
    width, depth = float(model.shaft.width.to("ft")), float(model.shaft.depth.to("ft"))
    names, sections = [_named(aim) for aim in aims], list(product(range(len(model.centers)), ends))
    stations = [
        Station(key=f"{n + 1} {end}: {name}", label=f"column {n + 1}, {end}, case {name}")
        for (n, end), name in product(sections, names)
    ]
    places = [f"{n + 1} {end}" for n, end in sections for _ in aims]
    axis = Axis(calc.id("cases"), stations, [i for i, station in enumerate(stations) if station.key.endswith(": +P")])
    V_x, P, V_z, M_x, _, M_z = np.stack([ends[end][:, :, n] for n, end in sections], axis=-1).repeat(len(aims), axis=-1)
    on_P, on_M_z, on_M_x = np.tile(np.transpose(aims), len(sections))
    lead = on_P * _LEVER * P + on_M_z * M_z / width + on_M_x * M_x / depth
    cases = worst_cases(calc, loads, model.effects("Q", "aim", "kip", axis, lead), is_blend=True)

    def concurrent(scope: str, symbol: str, noun: str, unit: str, table: np.ndarray) -> Combined:
        return factored(calc.scope(scope), loads, cases, model.effects(symbol, noun, unit, axis, table))

    P_u = concurrent("axial", "P", "axial load", "kip", P).total
    moments = {
        way: concurrent(way, "M", f"moment {WAYS[way]}", "kip-ft", M) for way, M in zip(WAYS, (M_z, M_x), strict=True)
    }
    shears = {
        way: concurrent(way, "V", f"shear {WAYS[way]}", "kip", V).total for way, V in zip(WAYS, (V_x, V_z), strict=True)
    }
    calc.journal.pass_over()
    P_max = calc.solved("P_max", P_u.magnitude.max(), "kip", "Greatest axial load of any case", "", [P_u])

    calc.notice("assumption", _SWAY)
    M_c, at_base, is_base = {}, {}, np.array([place.endswith("base") for place in places])
    for way, moment in moments.items():
        calc.heading(f"Slenderness {WAYS[way]}")
        s = calc.scope(way)
        delta = _magnifier(job, s, pier, model, way, P_max, moment)
        t = s.given(delta=delta, M_u=moment.total)
        M_c[way] = t.let("M_c = delta*abs(M_u)", "kip-ft", f"Magnified moment {WAYS[way]}", rules.MAGNIFIER)
        calc.journal.pass_over()
        worst = int(np.where(is_base, M_c[way].magnitude, -1).round(6).argmax())
        value, method = np.broadcast_to(delta.magnitude, len(places))[worst], f"That of {stations[worst].label}."
        at_base[way] = s.solved("delta_base", value, "", "Magnifier for the footings", method, (delta, M_c[way]))
    return Forces(axis, places, cases, P_u, {way: each.total for way, each in moments.items()}, M_c, shears, at_base)


def _aims() -> list[tuple[float, ...]]:
    """The weights on P, Mz and Mx. The simplest come first, so that they name a case which several find."""
    plain = [aim for aim in product((1, 0, -1), repeat=3) if any(aim)]
    moments = [pair for pair in product(_MOMENT_WEIGHTS, repeat=2) if max(map(abs, pair)) == 1]
    return list(dict.fromkeys([*plain, *((P, *pair) for P in _AXIAL_WEIGHTS for pair in moments)]))


def _named(aim: tuple[float, ...]) -> str:
    terms = ((weight, name) for weight, name in zip(aim, ("P", "Mz", "Mx"), strict=True) if weight)
    return " ".join("+−"[weight < 0] + f"{abs(weight):g}" * (abs(weight) != 1) + name for weight, name in terms)


def _magnifier(job: Job, calc: Calc, pier: Pier, model: Model, way: str, P_max: Value, moment: Combined) -> Value:
    shaft, columns, take = model.shaft, pier.columns, job.take
    s = calc.given(l_0=model.l_u, h=take(pier.cap.depth), h_p=take(pier.pedestal))
    is_frame = way == "along" and len(model.centers) > 1
    l_u = s.under(take(columns.count)).let(f"l_u = {'l_0' if is_frame else 'l_0 + h + h_p'}", "ft", "Unbraced length")
    if way == "across" or columns.K_along.given or not is_frame:
        K = take(columns.K_across) if way == "across" else take(columns.K_along, 2.1, take(columns.count))
    else:
        s = s.given(E_col=model.E_col, E_cap=model.E_cap, I_g=shaft.I[way], b=take(pier.cap.width))
        s.solved("L_bay", np.diff(model.centers).max(), "ft", "Longest bay", "", take.all(columns.spacing))
        column = s.let("k_col = E_col*I_g/(l_0 + h/2)", "kip-ft", "Stiffness of a column")
        K = rules.frame_length_factor(
            calc, column, s.let("k_cap = E_cap*b*h^3/(12*L_bay)", "kip-ft", "Stiffness of the cap")
        )
    s = calc.given(**{"lambda": rules.slenderness(calc, K, l_u, shaft.I[way], shaft.A_g, WAYS[way])})
    matters = s.decide("slender", "lambda >= 22", "yes", "no", "It counts", rules.SLENDERNESS)
    if matters.magnitude == "no":
        return calc.under(matters).let("delta = 1", "", "Moment magnifier")
    s = calc.under(matters)
    P_e0 = rules.buckling_load(s, model.E_col, shaft.I[way], K, l_u)
    t = s.given(M_DC=moment.parts["DC"], M_DW=moment.parts["DW"], M_TU=moment.parts["TU"])
    t = t.given(**moment.cases.factors)
    t.let("M_dead = gamma_DC*M_DC + gamma_DW*M_DW", "kip-ft", "Factored moment from dead load")
    rule = "M_perm = max(abs(M_dead), abs(M_dead + gamma_TU*M_TU))"
    M_perm = t.let(rule, "kip-ft", "Permanent moment, with the movements where they add")
    delta = rules.magnifier(s, P_max, P_e0, M_perm, moment.total)
    if not (delta.magnitude >= 1).all():
        problem = f"the frame is unstable: its columns buckle {WAYS[way]} under {P_max.magnitude:.0f} kip"
        raise columns.height.place.error(f"{problem}. Make them stouter or shorter")
    return delta
