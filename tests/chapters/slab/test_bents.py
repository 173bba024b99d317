"""Pile bents under a 40 ft simple span. Expected values are closed forms for two equal bays with overhangs."""

import pytest

import calcdoc
from tests.chapters.helpers import at
from tests.chapters.slab.conftest import SIMPLE_SPAN

BENT = """\
bents:
  - supports: [1, 2]
    cap:
      width: 36 in
      depth: 36 in
      cover: 2 in
      concrete: {f_c: 4 ksi}
      bars: {top: 8 No. 10, bottom: 7 No. 10, side: No. 5 at 8 in, stirrups: No. 5 at 6 in, legs: 4}
    piles:
      count: 3
      size: 24 in
      spacing: 18 ft
      resistance_factor: 0.5
      ground: 0 ft
      capacity:
        - {tip: -20 ft, resistance: 100 ton}
        - {tip: -60 ft, resistance: 900 ton}
"""
BAY, OVERHANG = 18, 4


@pytest.fixture
def run(load_text):
    return lambda *changes: calcdoc.run(load_text(SIMPLE_SPAN + BENT, changes))


def test_the_cap_s_own_weight_follows_the_three_moment_equation(run):
    trace, w = run(), 0.150 * 3 * 3
    end = -w * OVERHANG**2 / 2
    middle = -w * BAY**2 / 8 - end / 2
    assert at(trace, "bent.1.loads.M_cap", "1: 0.00L") == pytest.approx(end)
    assert at(trace, "bent.1.loads.M_cap", "1: 1.00L") == pytest.approx(middle)
    assert trace.step("bent.1.loads.R_cap").values[1] == pytest.approx(w * BAY + 2 * (end - middle) / BAY)


def test_the_piles_carry_half_the_weight_of_the_bridge_and_the_cap(run):
    """Statics. Each edge strip may also carry barrier weight that the interior has, so the sum can only be more."""
    whole = (0.150 * 2 * 44 + 2 * 0.44) * 40 / 2 + 0.150 * 9 * 44
    carried = sum(run().step("bent.1.loads.R_DC").values)
    assert whole * (1 - 1e-9) <= carried <= whole + 2 * 0.44 * 40 / 2


def test_live_load_is_patterned(run):
    """For the middle pile, both bays are loaded and the overhangs are not: 5L/4, and L²/8 of moment."""
    trace = run()
    assert trace.step("bent.1.loads.positive.A_R").values[1] == pytest.approx(1.25 * BAY)
    assert at(trace, "bent.1.loads.negative.A_M", "1: 1.00L") == pytest.approx(-(BAY**2) / 8)
    one_bay_and_far_overhang = 3 * BAY**2 / 32 + OVERHANG**2 / 16
    assert at(trace, "bent.1.loads.positive.A_M", "1: 0.50L") == pytest.approx(one_bay_and_far_overhang)


def test_the_tip_is_interpolated_in_the_capacity_table(run):
    trace = run()
    needed = max(trace.step("bent.1.loads.positive.reaction.R_u").values) / 2 / 0.5
    assert trace.step("bent.1.piles.R_ndr").value == pytest.approx(needed)
    assert trace.step("bent.1.piles.z_tip").value == pytest.approx(-20 - 40 * (needed - 100) / 800)


def test_a_load_past_the_capacity_table_fails_and_gets_no_tip(run):
    trace = run("bents.1.piles.capacity.2.resistance=150 ton")
    assert not trace.check("bent.1.piles.capacity").ok
    assert not any(step.id.endswith("z_tip") for step in trace.steps)


def test_too_few_stirrups_fail(run):
    failed = {check.id for check in run("bents.1.cap.bars.stirrups=No. 3 at 30 in").failures}
    assert {"bent.1.cap.shear.strength", "bent.1.cap.shear.spacing", "bent.1.cap.shear.minimum_stirrups"} <= failed


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("bents.1.piles.count=4", "outside the cap"),
        ("bents.1.piles.size=40 in", "outside the cap"),
        ("bents.1.supports=[1, 3]", "no support 3"),
        ("bents.1.supports=[1, 1]", "already has a bent"),
        ("bents.1.cap.bars.top=30 No. 11", "do not fit"),
        ("bents.1.piles.capacity.2.tip=60 ft", "elevations, not depths"),
    ],
)
def test_a_bent_that_cannot_be_built_is_refused(run, change, message):
    with pytest.raises(calcdoc.InputError, match=message):
        run(change)
