"""The rating equation, for one load on one member, at every station."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calcdoc.analysis.numeric import Bools
from calcdoc.chapters.rating.rated import Flexure, Rated, Shear, Tension
from calcdoc.chapters.rating.traffic import Load
from calcdoc.codes import rating
from calcdoc.trace import Array, Calc, Journal, Step, Value

_TOLERANCE, _MOST_TRIALS = 1e-8, 60


class Basis(NamedTuple):
    """What all loads share."""

    phi_c: Value
    phi_cs: Value
    dead: dict[Rated, Value]  # factored, and positive where it adds


class Equation(NamedTuple):
    C: Value
    D: Value
    L: Value  # factored
    RF: Value
    rated: Bools  # whether the load rates each station


class Draft(Journal):
    """Takes steps without keeping them, and remembers the steps of the book on which they rest."""

    def __init__(self) -> None:
        super().__init__()
        self.sources: dict[str, Value] = {}
        self._own: set[str] = set()

    def record(self, step: Step, value: Value, detail: Callable[[int], str] | None = None) -> Value:
        self.sources |= {id: replace(value, id=id) for id in step.reads if id not in self._own}
        self._own.add(step.id)
        return value


def equation(calc: Calc, basis: Basis, load: Load, item: Rated) -> Equation:
    X, D = item.X, basis.dead[item]
    calc = calc.under(*item.reads, *[load.shear] if load.shear and isinstance(item, Shear) else [])
    L = _factored_live(calc, load, item)
    s = calc.given(**{f"{X}_D": D, f"{X}_L": L})
    rated = np.broadcast_to(item.where, item.member.x.shape)
    if isinstance(item, Shear):
        C, RF, applies = _shear(s, basis, load, item)
        rated = rated & applies
    else:
        C = _capacity(s, basis, item)
        RF = s.given(C=C).let(f"RF = (C - {X}_D)/{X}_L if C >= {X}_D else 0", "", "Rating factor", rating.EQUATION)
    # Without live load a station is rated only if its dead load is too much. A capacity with no value carries nothing.
    overloaded = (D.magnitude > 0) & ~(C.to(D.unit.text) >= D.magnitude)
    return Equation(C, D, L, RF, rated & ((L.magnitude > 0) | overloaded))


def _factored_live(calc: Calc, load: Load, item: Rated) -> Value:
    effect = f"{item.influence.symbol}_LL"
    s = calc.given(gamma_LL=load.factor(item), **{effect: load.effect(calc, item)})
    total = item.sense.magnitude(f"gamma_LL*{effect}")
    if isinstance(item, Tension):
        return s.given(S=item.S).let(f"f_L = {total}/S", item.DC.unit.text, "Factored live stress", rating.SERVICE)
    return s.let(f"{item.X}_L = {total}", item.DC.unit.text, f"Factored live {item.influence.noun}", rating.EQUATION)


def _capacity(s: Calc, basis: Basis, item: Rated) -> Value:
    unit = item.DC.unit.text
    if isinstance(item, Tension):
        return s.given(f_R=item.f_R).let("C = f_R", unit, "Capacity in service", rating.SERVICE)
    assert isinstance(item, Flexure)
    t = s.given(phi_cs=basis.phi_cs, M_r=item.M_r)
    if item.least is None:
        return t.let("C = phi_cs*M_r", unit, "Capacity", rating.EQUATION)
    M_u = t.let("M_u = M_D + M_L", unit, "Factored moment under this load", rating.LEAST_STEEL)
    K = rating.least_steel_reduction(t, item.M_r, item.least(t.without_symbols(), M_u))
    return t.given(K=K).let("C = phi_cs*K*M_r", unit, "Capacity", rating.EQUATION)


def _shear(calc: Calc, basis: Basis, load: Load, item: Shear) -> tuple[Value, Value, Bools]:
    s = calc.given(M_D=basis.dead[item.moment], phi_c=basis.phi_c)
    s = s.given(M_L=_factored_live(calc.without_symbols(), load, item.moment))
    V_D, V_L, M_D, M_L = (s.symbols[name] for name in ("V_D", "V_L", "M_D", "M_L"))

    def capacity(t: Calc, RF_0: Value) -> Value:
        t = t.given(RF_0=RF_0)
        V_u = t.let("V_u = max(V_D + RF_0*V_L, 0)", V_D.unit.text, "Shear at the rated load", rating.SHEAR)
        M_u = t.let("M_u = max(M_D + RF_0*M_L, 0)", M_D.unit.text, "Moment at the rated load", rating.SHEAR)
        t = t.given(V_r=item.V_r(t.without_symbols(), V_u, M_u))
        return t.let("C = phi_c*V_r", V_D.unit.text, "Capacity at the rated load", rating.EQUATION)

    draft = Draft()
    trial = replace(s, journal=draft)

    def gives(RF_0: Array) -> Array:
        C = capacity(trial, trial.given().solved("RF_0", RF_0, "", "", "", (), axis=V_L.axis))
        with np.errstate(all="ignore"):
            RF: Array = np.nan_to_num((C.magnitude - V_D.magnitude) / V_L.magnitude, posinf=0.0)
        return np.where(item.where, np.maximum(RF, 0.0), 0.0)

    sheared = np.logical_and(item.where, (V_D.magnitude > 0) | (V_L.magnitude > 0))
    found = np.where(sheared, _fixed_point(gives, len(item.member.x)), np.nan)
    method = "Iterated until the equation below gives it back."
    RF_0 = s.solved("RF_0", found, "", "Rated load", method, draft.sources.values(), rating.SHEAR, axis=V_L.axis)
    C = capacity(s, RF_0)
    s, rule = s.given(C=C), "min((C - V_D)/V_L, RF_0) if C >= V_D else 0"
    if not item.needs_tension:
        return C, s.let(f"RF = {rule}", "", "Rating factor", rating.EQUATION), np.ones_like(found, dtype=bool)
    s.let(f"RF_v = {rule}", "", "Rating factor with this face in tension", rating.EQUATION)
    s.let("RF_t = 0 if M_D > 0 else -M_D/M_L", "", "Load that first puts this face in tension")
    RF = s.let("RF = RF_v if RF_v >= RF_t else RF_t", "", "Rating factor", rating.EQUATION)
    return C, RF, (M_D.magnitude > 0) | (M_L.magnitude > 0)


def _fixed_point(gives: Callable[[Array], Array], stations: int) -> Array:
    """x = gives(x) at each station, by false position (Anderson-Björck), between no load and what that gives."""
    a = np.zeros(stations)
    b = miss_a = gives(a)
    miss_b = np.minimum(gives(b) - b, 0.0)  # where resistance grows with load, the first answer is safe and stands
    for _ in range(_MOST_TRIALS):
        open_ = np.minimum(np.abs(miss_b), np.abs(b - a)) > _TOLERANCE * b
        if not open_.any():
            break
        x = b - np.divide(miss_b * (b - a), miss_b - miss_a, out=np.zeros(stations), where=open_)
        miss = np.where(open_, gives(x) - x, 0.0)
        crossed = miss * miss_b < 0
        shrink = 1 - np.divide(miss, miss_b, out=np.zeros(stations), where=open_)
        a, miss_a = np.where(crossed, b, a), np.where(crossed, miss_b, miss_a * np.where(shrink > 0, shrink, 0.5))
        b, miss_b = x, miss
    return b
