"""Load and resistance factor rating (Manual for Bridge Evaluation, Section 6A), the same under both LRFD editions."""

from dataclasses import dataclass

from calcdoc.codes.loads import Sense, choose_dead_factors
from calcdoc.codes.references import Reference, doubted
from calcdoc.trace import Calc, Value

TITLE = "AASHTO Manual for Bridge Evaluation, 3rd edition (2018), cited as MBE, for the load rating."

EQUATION = Reference("MBE 6A.4.2.1")
LOAD_FACTORS = Reference("MBE 6A.4.2.2")
CONDITION = Reference("MBE 6A.4.2.3")
SYSTEM = Reference("MBE 6A.4.2.4")
DESIGN_LOAD = Reference("MBE 6A.4.3")
LEGAL_LOADS = Reference("MBE 6A.4.4.2.1")
NOTIONAL_LOAD = doubted("MBE 6A.4.4.2.1b", "", "that the notional rating load only screens, and sets no posting")
LEGAL_FACTOR = Reference("MBE 6A.4.4.2.3")
IMPACT = Reference("MBE C6A.4.4.3")
TONS = Reference("MBE 6A.4.4.4")
EMERGENCY = doubted("FHWA memo, 2016", "", "the traffic that is taken to cross together with an emergency vehicle")
PERMIT_LOADS = Reference("MBE 6A.4.5.4.1")
PERMIT_FACTOR = Reference("MBE 6A.4.5.4.2")
PERMIT_IMPACT = Reference("MBE 6A.4.5.5")
SERVICE = Reference("MBE 6A.5.4")
LEAST_STEEL = Reference("MBE 6A.5.6")
SHEAR = doubted("MBE 6A.5.8", "", "which loads need a shear rating, and that the resistance is that at the rated load")
POSTING = Reference("MBE 6A.8.3")
CLOSING = doubted("MBE 6A.8.1", "", "that a bridge which cannot carry 3 tons is closed")

CONDITIONS = {"good": "1.00", "satisfactory": "1.00", "fair": "0.95", "poor": "0.85"}
RIDING_SURFACES = {"rough": "1.33", "minor defects": "1.20", "smooth": "1.10"}
SPECIAL_PERMITS = {"escorted": "1.10", "single trip": "1.20", "multiple trip": "1.40"}
PERMIT_TYPES = ("routine", *SPECIAL_PERMITS)
LONG_SPAN = 200  # ft, past which a lane load joins the legal and permit vehicles everywhere
UNKNOWN_ADTT = 5000

_ROUTINE = {100: ("1.30", "1.20", "1.15"), 1000: ("1.35", "1.25", "1.20"), 5000: ("1.40", "1.35", "1.30")}


@dataclass(frozen=True)
class DeadFactors:
    gamma_DC_max: Value
    gamma_DC_min: Value
    gamma_DW_max: Value
    gamma_DW_min: Value


def dead_factors(calc: Calc, overlay_measured: Value) -> DeadFactors:
    surfacing = "1.25" if overlay_measured.magnitude == "yes" else "1.50"
    return DeadFactors(
        calc.let("gamma_DC_max = 1.25", "", "Components (DC) that add", LOAD_FACTORS),
        calc.let("gamma_DC_min = 0.90", "", "Components that relieve", LOAD_FACTORS),
        calc.under(overlay_measured).let(f"gamma_DW_max = {surfacing}", "", "Surfacing (DW) that adds", LOAD_FACTORS),
        calc.let("gamma_DW_min = 0.65", "", "Surfacing that relieves", LOAD_FACTORS),
    )


def factored_dead(calc: Calc, factors: DeadFactors, sense: Sense, X: str, DC: Value, DW: Value) -> Value:
    """Positive where it adds to the live load. X is M or V."""
    s = calc.given(**vars(factors), **{f"{X}_DC": DC, f"{X}_DW": DW})
    choose_dead_factors(s, X, sense, LOAD_FACTORS)
    total = sense.magnitude(f"gamma_DC*{X}_DC + gamma_DW*{X}_DW")
    return s.let(f"{X}_D = {total}", DC.unit.text, "Factored dead load", EQUATION)


def condition_factor(calc: Calc, condition: Value) -> Value:
    word = str(condition.magnitude)
    return calc.under(condition).let(f"phi_c = {CONDITIONS[word]}", "", f"Condition factor: {word}", CONDITION)


def girder_system_factor(calc: Calc, N_b: Value, S: Value) -> Value:
    """For N_b girders at a spacing S. Two girders take the least value of the table."""
    four = "0.95 if S <= 4 ft else 1.00"
    three = "0.85 if S <= 6 ft else 1.00"
    rule = f"1.00 if N_b > 4 else (({four}) if N_b > 3 else (({three}) if N_b > 2 else 0.85))"
    return calc.given(N_b=N_b, S=S).let(f"phi_s = {rule}", "", "System factor", SYSTEM)


def flexure_reduction(calc: Calc, phi_c: Value, phi_s: Value) -> Value:
    s = calc.given(phi_c=phi_c, phi_s=phi_s)
    return s.let("phi_cs = max(phi_c*phi_s, 0.85)", "", "Condition and system together, for flexure", EQUATION)


def least_steel_reduction(calc: Calc, M_r: Value, M_min: Value) -> Value:
    s = calc.given(M_r=M_r, M_min=M_min)
    return s.let("K = M_r/M_min if M_min > M_r else 1", "", "Reduction for too little steel", LEAST_STEEL)


def impact(calc: Calc, surface: Value, L_min: Value) -> Value:
    factor = RIDING_SURFACES[str(surface.magnitude)]
    rule = factor if factor == "1.33" else f"{factor} if L_min > 40 ft else 1.33"
    s = calc.under(surface).given(L_min=L_min)
    return s.let(f"IM = {rule}", "", "Dynamic factor on the axles of rating vehicles", IMPACT)


def legal_factor(calc: Calc, ADTT: Value) -> Value:
    rule = "gamma_LL = 1.30 + 0.15*(min(max(ADTT, 1000), 5000) - 1000)/4000"
    return calc.given(ADTT=ADTT).let(rule, "", "Legal loads, Strength I", LEGAL_FACTOR)


def routine_permit_factor(calc: Calc, ADTT: Value, W: Value, AL: Value) -> Value:
    """W is the gross weight, and AL the length from the first axle to the last."""
    s = calc.given(ADTT=ADTT, W=W, AL=AL)
    for trucks, (light, middle, heavy) in _ROUTINE.items():
        rule = f"{light} if W <= AL*(2 klf) else ({middle} if W < AL*(3 klf) else {heavy})"
        s.let(f"gamma_{trucks} = {rule}", "", f"At {trucks} trucks a day", PERMIT_FACTOR)
    low = "gamma_100 + (gamma_1000 - gamma_100)*(max(ADTT, 100) - 100)/900"
    high = "gamma_1000 + (gamma_5000 - gamma_1000)*(min(ADTT, 5000) - 1000)/4000"
    return s.let(f"gamma_LL = {low} if ADTT < 1000 else {high}", "", "Routine permit, Strength II", PERMIT_FACTOR)


def special_permit_factor(calc: Calc, kind: Value) -> Value:
    word = str(kind.magnitude)
    label = f"Special permit, {word}, Strength II"
    return calc.under(kind).let(f"gamma_LL = {SPECIAL_PERMITS[word]}", "", label, PERMIT_FACTOR)


def posting_load(calc: Calc, RF: Value, W: Value) -> Value:
    """Zero where the vehicle is barred."""
    rule = "W_safe = W if RF >= 1 else max(W*(RF - 0.3)/0.7, 0)"
    return calc.given(RF=RF, W=W).let(rule, "ton", "Safe posting load", POSTING)
