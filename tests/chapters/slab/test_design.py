"""Expected values are closed forms for a 40 ft simple span, worked here in plain arithmetic (kip, in, ft)."""

from math import radians, sqrt, tan

import pytest
from pytest import approx

from tests.chapters.helpers import at

MID = "1: 0.50L"
E_ONE, E_MANY = (10 + 5 * sqrt(40 * 30)) / 12, (84 + 1.44 * sqrt(40 * 44)) / 12
E_EDGE = 1.5 + 1 + E_MANY / 4
TANDEM, LANE = 1.33 * 450, 128  # at midspan: 25 × 10 + 25 × 8, and wL²/8
W_DC, W_DW = 0.3 + 0.5 * 0.88 / 44, 0.025
A_S, D = 2.54, 24 - 1.5 - 0.635
E_C = 120_000 * 0.145**2 * 4**0.33


def lever_arm(n=29000 / E_C):
    ratio = n * A_S / (12 * D)
    return D * (1 - (sqrt(2 * ratio + ratio**2) - ratio) / 3)


def test_strength_of_the_interior_strip(run):
    trace = run()
    M_u = (1.25 * W_DC + 1.5 * W_DW) * 200 + 1.75 * (TANDEM + LANE) / E_MANY
    M_r = 0.9 * A_S * 60 * (D - A_S * 60 / (1.7 * 4 * 12)) / 12
    assert at(trace, "slab.interior.positive.M_u", MID) == approx(M_u)
    assert at(trace, "slab.interior.positive.M_r", MID) == approx(M_r)
    assert at(trace, "slab.interior.positive.M_min", MID) == approx(0.67 * 1.6 * 0.48 * 1152 / 12)


def test_the_true_peak_governs_though_it_is_off_the_tenth_points(run):
    def M_u(x):  # the truck's middle axle at x, with the light axle on the nearer side; or the tandem
        truck = (32 * (40 - x) * x + 32 * (26 - x) * x + 8 * (x - 14) * (40 - x)) / 40
        tandem = 25 * x * (76 - 2 * x) / 40
        uniform = 1.25 * W_DC + 1.5 * W_DW + 1.75 * 0.64 / E_MANY
        return uniform * x * (40 - x) / 2 + 1.75 * 1.33 * max(truck, tandem) / E_MANY

    peak = max(M_u(x / 1000) for x in range(14_000, 20_001))
    assert peak > M_u(20) * 1.0005
    assert run().check("slab.interior.positive.flexure").demand == approx(peak, rel=2e-4)


def test_the_edge_strip_takes_a_wheel_line_and_half_of_its_barrier(run):
    trace = run()
    assert at(trace, "slab.edge.positive.M_LL", MID) == approx((TANDEM / 2 + LANE * (E_EDGE - 1.5) / 10) / E_EDGE)
    assert trace.step("dead.edge.w_DC").value == approx(W_DC + 0.22 / E_EDGE)


def test_crack_control_by_spacing(run):
    trace = run("slab.exposure.bottom=severe")
    f_ss = 12 * ((W_DC + W_DW) * 200 + (TANDEM + LANE) / E_MANY) / (A_S * lever_arm())
    assert at(trace, "slab.interior.positive.f_ss", MID) == approx(f_ss)
    limit = 700 * 0.75 / ((1 + 2.135 / (0.7 * D)) * f_ss) - 2 * 2.135
    assert at(trace, "slab.interior.positive.s_cr", MID) == approx(limit)


def test_fatigue_one(run):
    trace = run()
    stress = 12 / (A_S * lever_arm())
    truck = 32 * 10 + 8 * 3  # the rear axle is off the span
    assert at(trace, "slab.interior.positive.fatigue.Delta_f", MID) == approx(
        1.75 * 1.15 * truck / (1.2 * E_ONE) * stress
    )
    allowed = 26 - 22 * (W_DC + W_DW) * 200 * stress / 60
    assert at(trace, "slab.interior.positive.fatigue.Delta_F", MID) == approx(allowed)


def test_shear_without_stirrups(run):
    trace, d_v = run(), D - A_S * 60 / (1.7 * 4 * 12)
    truck = (32 * 36 + 32 * 22 + 8 * 8) / 40  # at 4 ft from the support; its moment there is 4 ft times as much
    dead = 1.25 * W_DC + 1.5 * W_DW
    V_u = dead * 16 + 1.75 * (1.33 * truck + 0.64 * 36**2 / 80) / E_MANY
    M_u = dead * 72 + 1.75 * (1.33 * truck * 4 + 0.64 * 72) / E_MANY
    beta = 4.8 / (1 + 750 * (12 * M_u / d_v + V_u) / (29000 * A_S)) * 51 / (39 + d_v)
    assert at(trace, "slab.interior.shear.V_u", "1: 0.10L") == approx(V_u)
    assert at(trace, "slab.interior.positive.V_r", "1: 0.10L") == approx(0.9 * 0.0316 * beta * 2 * 12 * d_v)
    resistance = next(figure for figure in trace.figures if figure.id == "slab.interior.shear_plot").series[0]
    first_checked = next(x for x, y in zip(resistance.x, resistance.y, strict=True) if y is not None)
    assert d_v / 12 - 0.4 <= first_checked <= d_v / 12


def test_deflections(run):
    trace, stiffness = run(), E_C * 144 * 2**3 / 12

    def at_midspan(P, a):
        return 12 * P * a * (3 * 40**2 - 4 * a**2) / 48 / stiffness

    starts = [x / 100 for x in range(-1400, 1201)]
    truck = max(
        sum(at_midspan(P, max(min(x + s, 40 - x - s), 0)) for P, s in ((8, 0), (32, 14), (32, 28))) for x in starts
    )
    assert at(trace, "deflection.Delta_LL", MID) == approx(1.33 * truck * 3 * 0.85 / 44, rel=1e-5)
    assert at(trace, "deflection.Delta_DC", MID) == approx(4 * 12 * 5 * W_DC * 40**4 / 384 / stiffness)


def test_phi_falls_with_the_strain(run):
    trace = run("slab.depth=14 in", "slab.bars.bottom=No. 11 at 5 in")
    c, d = 1.56 * 12 / 5 * 60 / (0.85 * 4 * 12 * 0.85), 14 - 1.5 - 0.705
    assert at(trace, "slab.interior.positive.phi", MID) == approx(0.75 + 0.15 * (0.003 * (d - c) / c - 0.002) / 0.003)


def test_bars_that_cannot_yield_are_out_of_range(run):
    trace = run("slab.depth=12 in", "slab.bars.bottom=No. 11 at 4 in")
    assert trace.check("slab.interior.positive.maximum_steel").verdict == "OUT OF RANGE"


def test_a_short_span_is_out_of_range(run):
    assert run("bridge.spans=12 ft").check("strips.span").verdict == "OUT OF RANGE"


def test_sidewalks_pedestrians_and_utilities(run):
    walk = "bridge.right_edge={offset: 6 ft, sidewalk: {width: 6 ft, thickness: 8 in}, utilities: 60 plf}"
    trace = run(walk, "loads.overburden=40 psf", "loads.utilities=88 plf")
    E = min(E_MANY / 2, 6)
    assert trace.step("dead.right.w_DC").value == approx(0.3 + 0.5 * 1.48 / 44 + 0.5 * 1.04 / E)
    assert trace.step("dead.right.w_DW").value == approx(0.025 + 0.04 + 0.002 + 0.06 / E)
    assert at(trace, "slab.right.positive.M_LL", MID) == approx((TANDEM / 2 + 0.075 * 6 * 200) / E)
    assert trace.step("deflection.Delta_max").value == approx(0.48)


def test_skew_reduces_live_moment_only_when_asked(run):
    plain, reduced = run("bridge.skew=40 deg"), run("bridge.skew=40 deg", "slab.options.skew_reduction=yes")
    assert at(plain, "slab.interior.positive.M_LL", MID) == approx((TANDEM + LANE) / E_MANY)
    r = 1.05 - 0.25 * tan(radians(40))
    assert at(reduced, "slab.interior.positive.M_LL", MID) == approx(r * (TANDEM + LANE) / E_MANY)


@pytest.mark.parametrize(("included", "depth", "weight"), [("yes", 23.5, 0), ("no", 24, 0.00625)])
def test_an_integral_wearing_surface_weighs_but_does_not_resist(run, included, depth, weight):
    trace = run("slab.integral_wearing_surface=0.5 in", f"slab.depth_includes_wearing_surface={included}")
    assert trace.step("slab.interior.positive.d").value == approx(depth - 2.135)
    assert trace.step("slab.interior.negative.d").value == approx(depth - 2 - 0.3125)
    assert trace.step("dead.interior.w_DC").value == approx(W_DC + weight)


@pytest.mark.parametrize(("roadway", "lanes"), [(11, 1), (19.9, 1), (20, 2), (35.9, 2), (36, 3)])
def test_design_lanes(run, roadway, lanes):
    """Article 3.6.1.1.1."""
    assert run(f"bridge.roadways={roadway} ft").step("parameters.N_L").value == lanes


def test_dead_load_that_relieves_takes_its_least_factor(run):
    trace = run("bridge.spans=[40 ft, 40 ft]", "loads.load_modifier=1.05")
    dead = (0.9 * W_DC + 0.65 * W_DW) / 1.05 * (3 * 40 * 28 / 8 - 28**2 / 2)  # two equal spans, at 28 ft
    live = at(trace, "slab.interior.negative.M_LL", "1: 0.70L")
    assert at(trace, "slab.interior.negative.M_u", "1: 0.70L") == approx(-dead - 1.75 * 1.05 * live)


def test_resistance_grows_over_the_development_length(run):
    steps = [(0, 4, 12), (4, 6, 8), (6, 34, 6), (34, 40, 12)]
    ranges = ", ".join(f"{{span: 1, from: {a} ft, to: {b} ft, bars: No. 10 at {s} in}}" for a, b, s in steps)
    trace = run(f"slab.bars.bottom=[{ranges}]")
    l_d = 2.4 * 1.27 * 60 / 2 * 1.27 / 2.135 / 12
    at_six = 1.27 + 0.635 * 2 / l_d
    expected = {"0.10": 1.27, "0.20": at_six + (2.54 - at_six) * 2 / l_d, "0.50": 2.54, "0.80": 1.27 + 1.27 * 2 / l_d}
    for point, area in expected.items():
        assert at(trace, "slab.interior.positive.A_s", f"1: {point}L") == approx(area)


def test_a_cut_off_between_stations_is_checked_on_its_weak_side(run):
    ranges = "[{span: 1, to: 15.1 ft, bars: No. 10 at 12 in}, {span: 1, from: 15.1 ft, bars: No. 10 at 6 in}]"
    trace = run(f"slab.bars.bottom={ranges}")
    check = trace.check("slab.interior.positive.flexure")
    assert not check.ok and trace.axes["slab"][check.station].x == approx(15.1)
    assert check.resistance == approx(0.9 * 1.27 * 60 * (D - 1.27 * 60 / (1.7 * 4 * 12)) / 12)


def test_bars_without_anchorage_develop_from_the_support(run):
    trace = run("slab.bars.anchored_at_ends=no", "code=aashto-lrfd-2")
    assert at(trace, "slab.interior.positive.A_s", "1: 0.10L") == approx(2.54)
    check = trace.check("slab.interior.positive.shear")
    x = trace.axes["slab"][check.station].x
    assert trace.step("slab.interior.positive.A_s").at(check.station) == approx(2.54 * 12 * x / (1.25 * 1.27 * 30))


def test_one_line_moves_the_edition_and_its_articles(run):
    second, ninth = run("code=aashto-lrfd-2"), run()
    assert ninth.code == "aashto-lrfd-9"
    assert [t.check("slab.interior.positive.cracking").ref for t in (second, ninth)] == ["5.7.3.4", "5.6.7"]
    assert [t.step("parameters.gamma_fat").value for t in (second, ninth)] == [0.75, 1.75]


def test_an_own_axle_train(run):
    trace = run("loads.vehicles=[{name: Crane 7, axles: [20 kip, 30 kip], spacings: 6 ft to 10 ft}]")
    assert at(trace, "live.vehicles.crane_7.positive.M", MID) == approx(1.33 * (30 * 10 + 20 * 7))
    assert at(trace, "live.vehicles.crane_7.positive.R", "Support 2") == approx(1.33 * (30 + 20 * 34 / 40))


def test_crack_control_counts_the_wearing_surface_as_cover(run):
    trace = run("bridge.spans=[40 ft, 40 ft]", "slab.integral_wearing_surface=0.5 in", "slab.bars.top=No. 10 at 6 in")
    assert at(trace, "slab.interior.negative.d_c", "1: 1.00L") == approx(2.5 + 1.27 / 2)


def test_straight_bottom_bars_are_top_bars_over_a_deep_haunch(run):
    """15 in of haunch and the cover lie under them at the pier."""
    trace = run("bridge.spans=[40 ft, 40 ft]", "slab.haunch={shape: linear, depth: 39 in, transition: 8 ft}")
    assert at(trace, "slab.interior.positive.lambda_rl", "1: 1.00L") == 1.3
    assert at(trace, "slab.interior.positive.lambda_rl", MID) == 1.0
    assert at(trace, "laps.bottom.l_B", "No. 8") == approx(1.3 * 1.3 * 2.4 * 60 / 2 * 0.5)


def test_a_short_end_span_that_lifts_gets_a_warning(run):
    """By the three-moment equation, dead load alone lifts the end of a span under 0.43 of its neighbor."""

    def lifted(spans):
        return [notice.text for notice in run(f"bridge.spans={spans}").notices if "lifts the slab" in notice.text]

    assert ["support 1," in text for text in lifted("[17 ft, 45 ft]")] == [True]
    assert ["support 3," in text for text in lifted("[45 ft, 17 ft]")] == [True]
    assert lifted("[45 ft, 45 ft]") == []
