"""Reinforcing bars (ASTM A615 inch-pound sizes)."""

from typing import NamedTuple


class Bar(NamedTuple):
    size: int
    diameter: float  # in
    area: float  # in²

    def __str__(self) -> str:
        return f"No. {self.size}"


# No. 14 and No. 18 are left out: they may not be lapped, and their development follows other rules.
BARS = {
    bar.size: bar
    for bar in (
        Bar(3, 0.375, 0.11),
        Bar(4, 0.500, 0.20),
        Bar(5, 0.625, 0.31),
        Bar(6, 0.750, 0.44),
        Bar(7, 0.875, 0.60),
        Bar(8, 1.000, 0.79),
        Bar(9, 1.128, 1.00),
        Bar(10, 1.270, 1.27),
        Bar(11, 1.410, 1.56),
    )
}
