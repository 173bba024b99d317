"""Design lanes, HL-93 and load combinations (LRFD Section 3)."""

from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

from calcdoc.codes.references import Reference, by_edition
from calcdoc.trace import Calc, Value

LANES = Reference("3.6.1.1.1")
PRESENCE = Reference("3.6.1.1.2")
DESIGN_LOAD = Reference("3.6.1.2")
LANE_LOAD = Reference("3.6.1.2.4")
PLACEMENT = Reference("3.6.1.3.1")
FATIGUE_LOAD = Reference("3.6.1.4.1")
PEDESTRIANS = Reference("3.6.1.6")
IMPACT = Reference("3.6.2.1")
COMBINATIONS = Reference("3.4.1")
DEAD_LOAD = Reference("3.5.1")


class Sense(NamedTuple):
    """Which extreme of an effect is sought."""

    name: str
    sign: int
    extreme: str  # the function that picks it
    adds: str  # the comparison with zero under which a load adds to it

    def magnitude(self, formula: str) -> str:
        return formula if self.sign > 0 else f"-({formula})"


POSITIVE = Sense("positive", 1, "max", ">=")
NEGATIVE = Sense("negative", -1, "min", "<=")
SENSES = (POSITIVE, NEGATIVE)


@dataclass(frozen=True)
class Factors:
    gamma_DC_max: Value
    gamma_DC_min: Value
    gamma_DW_max: Value
    gamma_DW_min: Value
    gamma_LL: Value
    gamma_fat: Value


@dataclass(frozen=True)
class LiveLoad:
    IM: Value
    IM_fat: Value
    w_lane: Value


def load_factors(calc: Calc, eta: Value) -> Factors:
    """Strength I, with the load modifier inside each factor, and fatigue."""
    s = calc.given(eta=eta)
    fatigue, name = by_edition(calc, ("0.75", "Fatigue"), ("1.75", "Fatigue I"))
    return Factors(
        s.let("gamma_DC_max = 1.25*eta", "", "Strength I, components (DC) that add", COMBINATIONS),
        s.let("gamma_DC_min = 0.90/max(eta, 1)", "", "Strength I, components that relieve", COMBINATIONS),
        s.let("gamma_DW_max = 1.50*eta", "", "Strength I, surfacing and utilities (DW) that add", COMBINATIONS),
        s.let("gamma_DW_min = 0.65/max(eta, 1)", "", "Strength I, surfacing and utilities that relieve", COMBINATIONS),
        s.let("gamma_LL = 1.75*eta", "", "Strength I, live load", COMBINATIONS),
        s.let(f"gamma_fat = {fatigue}", "", f"{name}, live load", COMBINATIONS),
    )


def live_load(calc: Calc) -> LiveLoad:
    return LiveLoad(
        calc.let("IM = 1.33", "", "Factor on axles, for 33% dynamic allowance", IMPACT),
        calc.let("IM_fat = 1.15", "", "The same for fatigue, 15%", IMPACT),
        calc.let("w_lane = 0.64 klf", "klf", "Design lane load", LANE_LOAD),
    )


def design_lanes(calc: Calc, roadways: list[Value]) -> Value:
    lanes = {}
    for n, width in enumerate(roadways, start=1):
        s = calc.given(w=width)
        symbol, which = ("N_L", "") if len(roadways) == 1 else (f"N_{n}", f" on roadway {n}")
        rule = "floor(w/(12 ft)) if w >= 24 ft else (2 if w >= 20 ft else 1)"
        lanes[symbol] = s.let(f"{symbol} = {rule}", "", f"Design lanes{which}", LANES)
    return lanes.get("N_L") or calc.given(**lanes).let(f"N_L = {' + '.join(lanes)}", "", "Design lanes", LANES)


def presence(lanes: int) -> float:
    return {1: 1.20, 2: 1.00, 3: 0.85}.get(lanes, 0.65)


def multiple_presence(calc: Calc, N_L: Value) -> Value:
    rule = reduce(lambda rest, n: f"{presence(n):.2f} if N_L <= {n} else ({rest})", (3, 2, 1), f"{presence(4):.2f}")
    return calc.given(N_L=N_L).let(f"m = {rule}", "", "Multiple presence factor", PRESENCE)


def hl93(sense: Sense, axles: str, lane: str, pair: str, has_pair: bool) -> str:
    """The formula that joins a vehicle to the lane load, and tries 90% of two trucks where those apply."""
    return f"{sense.extreme}({axles} + {lane}, 0.90*({pair} + {lane}))" if has_pair else f"{axles} + {lane}"


def choose_dead_factors(s: Calc, X: str, sense: Sense, ref: Reference) -> None:
    """Writes gamma_DC and gamma_DW. `s` holds X_DC, X_DW, and the greatest and least factor on each."""
    for load in ("DC", "DW"):
        choice = f"gamma_{load}_max if {X}_{load} {sense.adds} 0 else gamma_{load}_min"
        s.let(f"gamma_{load} = {choice}", "", f"Load factor on {load}", ref)


def strength(
    calc: Calc, factors: Factors, sense: Sense, DC: Value, DW: Value, LL: Value, name: str, paired: bool = False
) -> Value:
    """Strength I as a magnitude in the given sense. A permanent load that relieves takes its least factor.

    If it is `paired` with the other sense in a later formula, its symbol tells them apart: V_u_pos and V_u_neg.
    """
    X = _symbol(DC)
    s = calc.given(**vars(factors), **{f"{X}_DC": DC, f"{X}_DW": DW, f"{X}_LL": LL})
    choose_dead_factors(s, X, sense, COMBINATIONS)
    total = sense.magnitude(f"gamma_DC*{X}_DC + gamma_DW*{X}_DW + gamma_LL*{X}_LL")
    symbol = f"{X}_u" + f"_{sense.name[:3]}" * paired
    return s.let(f"{symbol} = {total}", DC.unit.text, f"Strength I {name}", COMBINATIONS, name=f"{X}_u")


def service(calc: Calc, sense: Sense, DC: Value, DW: Value, LL: Value, name: str) -> Value:
    X = _symbol(DC)
    s = calc.given(**{f"{X}_DC": DC, f"{X}_DW": DW, f"{X}_LL": LL})
    total = sense.magnitude(f"{X}_DC + {X}_DW + {X}_LL")
    return s.let(f"{X}_s = {total}", DC.unit.text, f"Service I {name}", COMBINATIONS)


def _symbol(DC: Value) -> str:
    """M, V or R, from a step such as M_DC."""
    return DC.id.rpartition(".")[2].partition("_")[0]
