"""The limit states of a substructure and their load factors (LRFD 3.4.1)."""

from typing import NamedTuple

from calcdoc.codes import wind
from calcdoc.trace import Calc, Value

STRENGTH_I, STRENGTH_III, STRENGTH_V, SERVICE_I = "Strength I", "Strength III", "Strength V", "Service I"
STRENGTH = (STRENGTH_I, STRENGTH_III, STRENGTH_V)
SERVICE = (SERVICE_I,)
PERMANENT = {"DC": (1.25, 0.90), "DW": (1.50, 0.65), "EH": (1.50, 0.90), "EV": (1.35, 1.00)}


class FactorTable(NamedTuple):
    """By limit state and load: the factor where the load adds, and where it relieves. The load modifier is inside."""

    factors: dict[str, dict[str, tuple[float, float]]]
    reads: tuple[Value, ...]
    gamma_WS_s: Value


def factor_table(calc: Calc, eta: Value, gamma_TU: Value, P_sup: Value) -> FactorTable:
    gusts = wind.load_factors(calc, P_sup)
    n, (III, V, service) = float(eta.magnitude), (float(each.magnitude) for each in gusts)
    permanent = {load: (most * n, least / max(n, 1)) for load, (most, least) in PERMANENT.items()}
    transient = {STRENGTH_I: (1.75, 0, 0), STRENGTH_III: (0, III, 0), STRENGTH_V: (1.35, V, 1.00)}
    factors = {}
    for state, (LL, WS, WL) in transient.items():
        row = {"LL": LL, "WS": WS, "WL": WL, "TU": float(gamma_TU.magnitude)}
        factors[state] = permanent | {load: (n * factor, n * factor) for load, factor in row.items()}
    factors[SERVICE_I] = dict.fromkeys(factors[STRENGTH_I], (1.0, 1.0)) | {"WS": (service, service)}
    return FactorTable(factors, (eta, gamma_TU, *gusts), gusts[2])
