"""Fatigue of straight reinforcing bars."""

import numpy as np

from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.references import Reference, by_edition
from calcdoc.trace import Array, Calc, Value

FATIGUE_SECTION = Reference("5.5.3.1")
BAR_FATIGUE = Reference("5.5.3.2")
LEAST_STRESS = Reference("5.5.3.2", second_doubt="that the least stress includes permanent load")

REVERSAL = (
    "Where fatigue load puts bars into compression, their stress is taken from the gross section with twice the "
    "modular ratio. Where the gross section stays below the cracking threshold, bar fatigue is not checked."
)


def check_bar_fatigue(calc: Calc, section: Rectangle, jd: Value, M_perm: Value, M_high: Value, M_low: Value) -> Array:
    """Moments are positive where they put these bars in tension. M_high and M_low are the factored fatigue extremes."""
    calc.notice("assumption", REVERSAL)
    s = section.symbols(calc, jd=jd, M_perm=M_perm, M_high=M_high, M_low=M_low)
    unit = section.unit("kip-ft")
    test = by_edition(calc, "M_perm + 1.5*M_high", "M_perm + M_high")
    s.let(f"M_test = {test}", unit, "Moment for the cracking test", FATIGUE_SECTION)
    f_t = s.let("f_t = M_test/S", "ksi", "Tension on the gross section", FATIGUE_SECTION)
    s.let("f_cr = 0.095*sqrt(f_c)", "ksi", "Cracking threshold", FATIGUE_SECTION, {"f_c": "ksi"})
    state = s.decide("state", "f_t > f_cr", "cracked", "uncracked", "Section for fatigue", FATIGUE_SECTION)
    applies = state.magnitude != "uncracked"
    if not np.any(applies):
        s.show(f_t, int(np.argmax(f_t.magnitude.round(6))))
        return np.full(np.shape(applies), np.nan)

    s.let("Delta_M = M_high - M_low", unit, "Range of moment", BAR_FATIGUE)
    s.let("f_max = (M_perm + M_high)/(A_s*jd)", "ksi", "Greatest stress in the bars", BAR_FATIGUE)
    s.let("M_least = M_perm + M_low", unit, "Least moment", LEAST_STRESS)
    least = "M_least/(A_s*jd) if M_least >= 0 else 2*n*M_least*(d - h/2)/(b*h^3/12)"
    s.let(f"f_min = {least}", "ksi", "Least stress, tension positive", BAR_FATIGUE)
    s.let("Delta_f = f_max - f_min", "ksi", "Range of stress", BAR_FATIGUE)
    rule, label = by_edition(
        calc,
        ("21 - 0.33*f_min + 8*0.3", "Allowable range, with r/h = 0.3"),
        ("26 - 22*f_min/min(max(f_y, 60), 100)", "Allowable range"),
    )
    s.let(f"Delta_F = {rule}", "ksi", label, BAR_FATIGUE, {"f_min": "ksi", "f_y": "ksi"})
    return s.check("range", "Delta_f <= Delta_F", "Fatigue of the bars", BAR_FATIGUE, where=applies)
