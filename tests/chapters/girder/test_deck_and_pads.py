"""Expected values are worked here in plain arithmetic, unless a test names its source."""

from math import radians, sqrt, tan

import pytest
from pytest import approx

from tests.chapters.helpers import at

COLLISION = "deck.collision={test_level: TL-4, height: 36 in, M_c: 12 kip-ft/ft, M_w: 40 kip-ft}"
INTERIOR = "1: interior"


def test_the_strip_is_near_the_specifications_table(run):
    """Table A4-1 at 8 ft, as the FDOT example quotes it. It is the envelope of many decks."""
    trace = run()
    assert trace.step("deck.positive.M_LL").value == approx(5.69, rel=0.02)
    assert 0.9 * 4.62 < -trace.step("deck.negative.M_LL").value < 4.62


def test_tabulated_moments_take_the_strips_place(run):
    trace = run("deck.live_moments={positive: 6 kip-ft/ft, negative: 5 kip-ft/ft}")
    assert [trace.step(f"deck.{key}.M_LL").value for key in ("positive", "negative")] == [6, -5]


def test_the_overhang_under_a_wheel(run):
    arm = 3.5 - 20 / 36
    X = arm - 2.5
    M_u = 1.25 * (0.1 * arm**2 / 2 + 0.45 * (arm - 0.5)) + 1.5 * 0.025 * (arm - 1.5) ** 2 / 2
    assert run().step("deck.overhang.M_u").value == approx(M_u + 1.75 * 1.2 * 21.28 * X * 12 / (45 + 10 * X))


@pytest.mark.parametrize(("key", "k", "sides"), [("within", 8, 2), ("end", 1, 1)])
def test_the_yield_line_is_the_least_of_all_lengths(run, key, k, sides):
    R_w, L_c = min((2 * (k * 40 + 12 * L**2 / 3) / (2 * L - 3.5), L) for L in (n / 1000 for n in range(2000, 20_000)))
    trace, id = run(COLLISION), f"deck.overhang.collision.{key}."
    assert trace.step(id + "R_w").value == approx(R_w)
    T, steel, d = R_w / (L_c + sides * 3), 0.62 * 60, 8 - 2.5 - 0.3125
    about_the_bars = (steel - T) * (d - (steel - T) / (1.7 * 4 * 12))
    assert trace.step(id + "M_n").value == approx((about_the_bars + T * (d - 4)) / 12, rel=1e-3)
    arm = 3.5 - 20 / 36
    spread = 12 * L_c / (L_c + sides * (arm - 1.5) * tan(radians(30)))
    at_section = spread + 0.1 * arm**2 / 2 + 0.45 * (arm - 0.5) + 0.025 * (arm - 1.5) ** 2 / 2
    assert trace.step(id + "M_u").value == approx(max(12 + 0.1 * 1.5**2 / 2 + 0.45, at_section), rel=1e-3)


def test_an_empirical_deck_outside_its_conditions_is_named(run):
    assert [check.id for check in run("deck.method=empirical").failures if "deck" in check.id] == []
    thin = run(
        "deck.method=empirical",
        "deck.thickness=7 in",
        "deck.bars.top=No. 4 at 12 in",
        "deck.bars.bottom=No. 4 at 12 in",
    )
    failed = {check.id: check.kind for check in thin.failures if "deck." in check.id and "overhang" not in check.id}
    assert failed == {"deck.empirical.core": "range", "deck.empirical.bottom.area": "limit"}


def test_method_b(run):
    trace, S = run(), 220 / 32
    dead, live, cyclic = (at(trace, f"bearing.{name}", INTERIOR) for name in ("sigma_D", "sigma_L", "theta_cy"))
    assert live * 220 == approx((0.2 + 8 / 12 - (8 / 35) ** 2) * (32 + 32 * 0.86 + 8 * 0.72 + 32))
    static = 1.4 * dead / (0.13 * S) + 0.5 * 400 * 0.009 / 5 + 0.8 / 2.5
    assert at(trace, "bearing.rotation.L.gamma", INTERIOR) == approx(
        static + 1.75 * (1.4 * live / (0.13 * S) + 40 * cyclic)
    )
    excess = 2 * 1.92 * 0.25 / sqrt(1 + 20 / 22) - 2.67 / ((S + 2) * (1 + 10 / 88))
    assert trace.check("bearing.stability.L.stable").ratio == approx(
        max(trace.step("bearing.sigma_s").values) * excess / (0.13 * S)
    )


@pytest.mark.parametrize(("code", "factor", "rotation"), [("aashto-lrfd-9", 1.25, False), ("aashto-lrfd-2", 1, True)])
def test_method_a(run, code, factor, rotation):
    trace = run("bearings.method=A", f"code={code}")
    assert trace.check("bearing.stress").resistance == approx(factor * 0.13 * 220 / 32)
    assert trace.check("bearing.stability").ratio == approx((2.5 + 5 / 8) / (10 / 3))
    assert any(check.id == "bearing.rotation.L.uplift" for check in trace.checks) == rotation


def test_the_joint_takes_the_shortening_after_the_deck_is_cast(run):
    widths = "joint={width: 2 in, least_width: 1 in, greatest_width: 3 in}"
    trace = run(widths, "joint.temperature={setting: 60 F, high: 100 F, low: 10 F}")

    def shrunk(t, f_ci):
        return 0.48e-3 * 1.02 * 5 / (1 + f_ci) * t / (12 * (100 - 4 * f_ci) / (f_ci + 20) + t)

    deck = 0.8 * 96 * 8
    expected = (789 * (shrunk(20_000, 6) - shrunk(90, 6)) + deck * shrunk(19_910, 3.2)) / (789 + deck)
    assert trace.step("joint.shrinkage").value == approx(expected)
    assert trace.step("joint.epsilon_cs").value > expected
