"""The standard vehicles of design and load rating, in kip and ft, at full weight and without impact."""

from math import inf

from calcdoc.analysis import Vehicle


def _fixed(*spacings: float) -> tuple[tuple[float, float], ...]:
    return tuple((spacing, spacing) for spacing in spacings)


# HL-93 (LRFD 3.6.1.2 and 3.6.1.3.1), which neglects axles that do not add to the effect
DESIGN_TRUCK = Vehicle("Design truck", (8, 32, 32), ((14, 14), (14, 30)), drops_relieving=True)
DESIGN_TANDEM = Vehicle("Design tandem", (25, 25), _fixed(4), drops_relieving=True)
TRUCK_PAIR = Vehicle(
    "Two design trucks", DESIGN_TRUCK.axles * 2, (*_fixed(14, 14), (50, inf), *_fixed(14, 14)), drops_relieving=True
)

# LRFD 3.6.1.4.1
FATIGUE_TRUCK = Vehicle("Fatigue truck", (8, 32, 32), _fixed(14, 30))

# Manual for Bridge Evaluation, Section 6A
TYPE_3_3 = Vehicle("Type 3-3", (12, 12, 12, 16, 14, 14), _fixed(15, 4, 15, 16, 4))
LEGAL = (
    Vehicle("Type 3", (16, 17, 17), _fixed(15, 4)),
    Vehicle("Type 3S2", (10, 15.5, 15.5, 15.5, 15.5), _fixed(11, 4, 22, 4)),
    TYPE_3_3,
)
LEGAL_PAIR = Vehicle("Two Type 3-3", TYPE_3_3.axles * 2, TYPE_3_3.spacings + _fixed(30) + TYPE_3_3.spacings)
SINGLE_UNITS = (
    Vehicle("SU4", (12, 8, 17, 17), _fixed(10, 4, 4)),
    Vehicle("SU5", (12, 8, 8, 17, 17), _fixed(10, 4, 4, 4)),
    Vehicle("SU6", (11.5, 8, 8, 17, 17, 8), _fixed(10, 4, 4, 4, 4)),
    Vehicle("SU7", (11.5, 8, 8, 17, 17, 8, 8), _fixed(10, 4, 4, 4, 4, 4)),
)
NOTIONAL = Vehicle("NRL", (6, 8, 8, 17, 17, 8, 8, 8), ((6, 14), *_fixed(4, 4, 4, 4, 4, 4)), drops_relieving=True)

# FHWA memorandum of 3 November 2016
EMERGENCY = (
    Vehicle("EV2", (24, 33.5), _fixed(15)),
    Vehicle("EV3", (24, 31, 31), _fixed(15, 4)),
)
