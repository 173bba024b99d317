"""Wind on a girder bridge (LRFD 3.8). The pressures of one edition never go with the load factors of the other."""

from dataclasses import dataclass

from calcdoc.codes.loads import COMBINATIONS
from calcdoc.codes.references import Reference, by_edition
from calcdoc.trace import Calc, Value

PROFILE = Reference("3.8.1.1", "3.8.1.2.1", second_doubt="the profile of wind speed above 30 ft")
PRESSURE = Reference("3.8.1.2.1")
LEAST_LOAD = Reference("3.8.1.2.1", second_doubt="the least wind load of 0.30 klf on a girder span")
ATTACK = Reference("3.8.1.2.2", "3.8.1.2.3a")
ON_SUBSTRUCTURE = Reference("3.8.1.2.3", "3.8.1.2.3b")
ON_TRAFFIC = Reference("3.8.1.3")
VERTICAL = Reference("3.8.2")

BASE_SPEED = 100  # mph, of the 2nd edition
# By angle from the square: the shares of the square load that act across the bridge and along it.
SHARES = {0: (1.00, 0.00), 15: (0.88, 0.12), 30: (0.82, 0.24), 45: (0.66, 0.32), 60: (0.34, 0.38)}
_SHELTER = "Confirm that the site is sheltered, or use exposure C."
_GUST_PROFILES = {"B": (0.9834, 6.87, 345.6), "C": (0.0984, 7.35, 478.4), "D": (0.0164, 7.65, 616.1)}
_OPEN_COUNTRY = ("open country", 8.20, 0.23)
_TERRAINS = {"B": ("suburban", 10.90, 3.28), "C": _OPEN_COUNTRY, "D": _OPEN_COUNTRY}


@dataclass(frozen=True)
class Pressures:
    """For Strength III."""

    P_sup: Value
    P_sub: Value
    w_WL: Value


def pressures(calc: Calc, V: Value, exposure: Value, Z: Value) -> Pressures:
    s = calc.given(V=V, Z=Z)
    P_sup, P_sub = by_edition(calc, _from_base_pressure, _from_gust)(s.under(exposure), exposure.magnitude)
    return Pressures(P_sup, P_sub, s.let("w_WL = 0.100 klf", "klf", "Wind on traffic", ON_TRAFFIC))


def load_factors(calc: Calc, P_sup: Value) -> tuple[Value, Value, Value]:
    """For Strength III, Strength V and Service I, each on the Strength III pressures."""
    s = calc.given(P_sup=P_sup)
    rules = by_edition(calc, ("1.40", "0.40", "0.30"), ("1.00", "1.00*P_V/P_sup", "1.00*P_s/P_sup"))
    if by_edition(calc, False, True):
        s.let("P_V = 2.56e-6*80^2*1.3", "ksf", "Pressure for Strength V, at 80 mph", PRESSURE, {})
        s.let("P_s = 2.56e-6*70^2*1.3", "ksf", "Pressure for Service I, at 70 mph", PRESSURE, {})
    return (
        s.let(f"gamma_WS_III = {rules[0]}", "", "Strength III, wind on the structure", COMBINATIONS),
        s.let(f"gamma_WS_V = {rules[1]}", "", "Strength V, on that same wind", COMBINATIONS),
        s.let(f"gamma_WS_s = {rules[2]}", "", "Service I, on that same wind", COMBINATIONS),
    )


def loaded_depth(calc: Calc, D: Value, P_sup: Value) -> Value:
    rule, ref = by_edition(calc, ("max(D, 0.30 klf/P_sup)", LEAST_LOAD), ("D", PRESSURE))
    return calc.given(D=D, P_sup=P_sup).let(f"D_w = {rule}", "ft", "Depth loaded by wind", ref)


def _from_base_pressure(s: Calc, exposure: str) -> tuple[Value, Value]:
    terrain, V_0, Z_0 = _TERRAINS[exposure]
    rule = f"V if Z <= 30 else 2.5*{V_0}*(V/100)*ln(Z/{Z_0})"
    V_DZ = s.let(f"V_DZ = {rule}", "mph", f"Speed at the bridge, {terrain}", PROFILE, {"V": "mph", "Z": "ft"})
    if V_DZ.to("mph") < 0.99 * s.symbols["V"].to("mph"):  # the open profile starts a hair below V
        s.notice(
            "warning", f"The {terrain} profile gives the deck less wind than it would take below 30 ft. {_SHELTER}"
        )
    mph, low = {"V_DZ": "mph"}, "P_sub = 0.040*(max(V_DZ, V)/100)^2"  # part of it stands below 30 ft
    return (
        s.let("P_sup = 0.050*(V_DZ/100)^2", "ksf", "Pressure on the superstructure", PRESSURE, mph),
        s.let(low, "ksf", "Pressure on the substructure", ON_SUBSTRUCTURE, mph | {"V": "mph"}),
    )


def _from_gust(s: Calc, exposure: str) -> tuple[Value, Value]:
    z_0, c, k = _GUST_PROFILES[exposure]
    rule = f"K_z = (2.5*ln(max(Z, 33)/{z_0}) + {c})^2/{k}"
    s.let(rule, "", f"Factor for height, exposure {exposure}", PROFILE, {"Z": "ft"})
    s.let("G = 1.00", "", "Gust effect factor", PRESSURE)
    mph = {"V": "mph"}
    return (
        s.let("P_sup = 2.56e-6*V^2*K_z*G*1.3", "ksf", "Pressure on the superstructure, drag 1.3", PRESSURE, mph),
        s.let("P_sub = 2.56e-6*V^2*K_z*G*1.6", "ksf", "Pressure on the substructure, drag 1.6", PRESSURE, mph),
    )
