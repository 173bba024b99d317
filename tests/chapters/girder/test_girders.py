"""Expected values are worked here in plain arithmetic (kip, in), by other routes than the book's where there are any.

The 2nd edition is held to the published example in test_verification.py.
"""

from math import atan, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from tests.chapters.helpers import at

G, MID = "girder.1.interior.", "1: 0.50L"
A, Y_B, I = 789, 24.7338, 260_741  # Type IV
A_PS, E_P, E_C, E_CI = 30 * 0.217, 28_500, 5000, 5000 * sqrt(6 / 8)
Y_P = (12 * 2 + 12 * 4 + 3 * 6 + 3 * 8) / 30
E = Y_B - Y_P
A_C = A + 0.8 * 96 * 8
Y_C = (A * Y_B + (A_C - A) * 58) / A_C
I_C = I + (A_C - A) * 8**2 / 12 + A * (A_C - A) / A_C * (58 - Y_B) ** 2
W_G, W_D, W_B, W_DW = 0.15 * A / 144, 0.8, 0.9 / 5, 0.2  # klf
U = 100**2 / 8 * 12  # midspan moment in kip-in, from 1 klf
R = (I + A * (58 - Y_B) ** 2) / 0.8 / (12 * 100 * 8**3)
G_M, G_V = 0.075 + (8 / 9.5) ** 0.6 * 0.08**0.2 * R**0.1, 0.2 + 8 / 12 - (8 / 35) ** 2
M_LL = G_M * (1.33 * (32 * 25 + 40 * 18) * 12 + 0.64 * U)


def f_cgp():
    stress = 202.5
    for _ in range(50):  # the book solves this in closed form
        f = stress * A_PS * (1 / A + E**2 / I) - W_G * 101.5**2 * 1.5 * E / I
        stress = 202.5 - E_P / E_CI * f
    return f


F_PI = 202.5 - E_P / E_CI * f_cgp()
F_PE = F_PI - (10 * 202.5 * A_PS / A + 12) * 5 / 7 - 2.4


def close(value):
    return approx(value, rel=2e-5)


def test_distribution(run):
    value = {step.id.removeprefix("girder.1."): step.value for step in run().steps}
    assert value["interior.distribution.moment.g_M"] == close(G_M)
    assert value["interior.distribution.shear.g_V"] == close(G_V)
    assert value["exterior.distribution.g_lever"] == close(1.2 * (8 + 2) / 16)  # wheels 0 and 6 ft inside the girder
    assert value["exterior.distribution.R_2"] == close(2 / 5 + 16 * (13 + 1) / (2 * 8**2 + 2 * 16**2))
    assert value["exterior.distribution.moment.g_M"] == close(0.75)
    assert value["interior.distribution.moment.g_alone"] == close((0.06 + (8 / 14) ** 0.4 * 0.08**0.3 * R**0.1) / 1.2)


def test_skew_adds_to_shear_and_reduces_moment_only_if_asked(run):
    plain, reduced = (run("bridge.skew=40 deg", f"girders.options.skew_reduction={word}") for word in ("no", "yes"))
    assert plain.step(G + "distribution.shear.g_V").value == close(G_V * (1 + 0.2 * R**-0.3 * tan(radians(40))))
    assert plain.step(G + "distribution.moment.g_M").value == close(G_M)
    c_1 = 0.25 * R**0.25 * 0.08**0.5
    assert reduced.step(G + "distribution.moment.g_M").value == close(G_M * (1 - c_1 * tan(radians(40)) ** 1.5))


def test_three_girders_take_the_lever_rule_for_shear(run):
    trace = run("girders.count=3", "girders.spacing=12 ft", "bridge.width=31 ft")
    assert trace.step(G + "distribution.shear.g_V").value == close((12 + 6 + 8 + 2) / 24)


def test_approximate_losses(run):
    trace = run()
    assert trace.step(G + "losses.f_pt").value == close(F_PI)
    assert trace.step(G + "losses.f_pe").value == close(F_PE)


def test_refined_losses(run):
    def with_time(t, f_ci):
        return 5 / (1 + f_ci) * t / (12 * (100 - 4 * f_ci) / (f_ci + 20) + t)

    def psi(t, t_i, f_ci=6):
        return 1.9 * with_time(t - t_i, f_ci) * t_i**-0.118

    def strain(t, f_ci=6):
        return 0.48e-3 * 1.02 * with_time(t, f_ci)

    e_c, late = Y_C - Y_P, 1 + 0.7 * psi(20_000, 90)
    K_id, K_df = (
        1 / (1 + E_P / E_CI * A_PS / a * (1 + a * e**2 / i) * (1 + 0.7 * psi(20_000, 1)))
        for a, e, i in ((A, E, I), (A_C, e_c, I_C))
    )
    relaxation = F_PI / 30 * (F_PI / 243 - 0.55)
    early = (strain(89) * E_P + E_P / E_CI * f_cgp() * psi(90, 1)) * K_id + relaxation
    f_cd = -early * A_PS * (1 / A + E**2 / I) - W_D * U * E / I - (W_B + W_DW) * U * e_c / I_C
    creep = E_P / E_CI * f_cgp() * (psi(20_000, 1) - psi(90, 1)) + E_P / E_C * f_cd * psi(20_000, 90)
    pull = strain(19_910, 3.2) * 768 * 4000 / (1 + 0.7 * psi(19_910, 1, 3.2))
    gain = E_P / E_C * pull * (e_c * (58 - Y_C) / I_C - 1 / A_C) * late
    loss = early + ((strain(19_999) - strain(89)) * E_P + creep - gain) * K_df + relaxation
    trace = run("girders.options.losses=refined")
    assert trace.step(G + "losses.Delta_LT").value == close(loss)
    assert trace.step(G + "service.f_sb").value == close(pull * ((58 - Y_C) * Y_C / I_C - 1 / A_C))
    assert trace.step(G + "service.gamma_III").value == 0.8
    gains = run("girders.options.losses=refined", "girders.options.properties=transformed")
    assert gains.step(G + "service.gamma_III").value == 1


def test_release_at_the_end_of_transfer(run):
    harped = 49 - 42 * 3 / 40
    P, e = 26 * 0.217 * F_PI, Y_B - (8 * 2 + 12 * 4 + 6 * harped) / 26
    M = P * e - W_G * 3 * 98.5 / 2 * 12
    trace = run()
    assert at(trace, G + "release.f_bot", "1: 3 ft") == close(P / A + M * Y_B / I)
    assert at(trace, G + "release.f_top", "1: 3 ft") == approx(P / A - M * (54 - Y_B) / I, abs=1e-4)
    assert trace.step(G + "release.f_cl").value == approx(3.9)


def test_top_bars_earn_the_higher_limit_only_if_they_carry_the_tension(run):
    straight = "girders.designs.1.strands=[{height: 2 in, count: 12}, {height: 4 in, count: 6}]"
    design = "girders.designs.1={f_ci: 6 ksi, strands: [{height: 2 in, count: 1}], stirrups: No. 4 at 10 in}"
    light, heavy = (run(design, straight, f"girders.designs.1.top_bars={bars}") for bars in ("2 No. 4", "8 No. 6"))
    assert light.check(G + "release.tension").resistance == approx(0.2)
    assert heavy.check(G + "release.tension").resistance == approx(0.24 * sqrt(6))


def soffit_in_service(stress, A_n=0.0):
    """With A_n more concrete at the strands."""

    def grown(area, y, inertia):
        centroid = (area * y + A_n * Y_P) / (area + A_n)
        return area + A_n, centroid, inertia + area * A_n / (area + A_n) * (y - Y_P) ** 2

    (a, y, i), (_, y_c, i_c), P = grown(A, Y_B, I), grown(A_C, Y_C, I_C), stress * A_PS
    return P / a + (P * (y - Y_P) - (W_G + W_D) * U) * y / i - ((W_B + W_DW) * U + 0.8 * M_LL) * y_c / i_c


def test_elastic_shortening_is_counted_once_on_either_basis(run):
    assert at(run(), G + "service.f_III", MID) == approx(soffit_in_service(F_PE), abs=1e-4)
    expected = soffit_in_service(F_PE + 202.5 - F_PI, (E_P / E_C - 1) * A_PS)
    assert at(run("girders.options.properties=transformed"), G + "service.f_III", MID) == approx(expected, abs=1e-4)


def strain_compatibility(rows, f_pe, f_c, beta_1, width, h):
    """The power formula for Grade 270 strand (PCI), and the block integrated in thin slices."""

    def forces(c):
        strains = [(count * 0.217, h - y, f_pe / E_P + 0.003 * (h - y - c) / c) for count, y in rows]
        steel = [(a * min(e * (887 + 27_613 / (1 + (112.4 * e) ** 7.36) ** (1 / 7.36)), 270), d) for a, d, e in strains]
        z = (np.arange(4000) + 0.5) / 4000 * beta_1 * c
        block = 0.85 * f_c * width(z) * beta_1 * c / 4000
        return sum(T for T, _ in steel) - block.sum(), (sum(T * d for T, d in steel) - block @ z) / 12

    low, high = 1.0, h
    for _ in range(50):
        low, high = ((low + high) / 2, high) if forces((low + high) / 2)[0] > 0 else (low, (low + high) / 2)
    return forces(low)[1]


@pytest.mark.parametrize(("spacing", "flanged", "least"), [(8, False, 0.97), (4, True, 0.93)])
def test_flexure_is_just_under_strain_compatibility(run, spacing, flanged, least):
    trace = run(f"girders.spacing={spacing} ft", f"bridge.width={4 * spacing + 7} ft")

    def width(z):
        return np.where(z < 8, 12 * spacing, np.interp(z, [16, 22], [20, 8]))

    rows = [(12, 2), (12, 4), (3, 6), (3, 8)]
    exact = strain_compatibility(rows, trace.step(G + "losses.f_pe").value, 4, 0.85, width, 62)
    assert (at(trace, G + "strength.a", MID) > 8) == flanged
    assert least * exact < at(trace, G + "strength.M_n", MID) < exact * 1.005


def test_a_debonded_strand_develops_from_where_its_bond_starts(run):
    trace, station = run(), "1: 0.20L"  # 20.75 ft from the end
    f_ps = at(trace, G + "strength.f_ps", station)
    l_d = 2.0 * (f_ps - 2 * F_PE / 3) * 0.6
    assert at(trace, G + "strength.f_2", station) == close(F_PE + (f_ps - F_PE) * (10.75 * 12 - 36) / (l_d - 36))
    assert at(trace, G + "strength.T", "1: 0.00L") == close(20 * 0.217 * F_PE * 9 / 36)


def test_shear_by_the_general_procedure(run):
    """At 30 ft, where every strand is developed and in the lower half."""
    trace, station = run(), "1: 0.30L"
    d = 62 - (12 * 2 + 12 * 4 + 6 * (49 - 42 * 30.75 / 40)) / 30
    c = A_PS * 270 / (0.85 * 4 * 0.85 * 96 + 0.28 * A_PS * 270 / d)
    d_v, w_u = d - 0.85 * c / 2, 1.25 * (W_G + W_D + W_B) + 1.5 * W_DW
    V_u = w_u * 20 + 1.75 * G_V * (1.33 * (32 * 70 + 32 * 56 + 8 * 42) / 100 + 0.64 * 70**2 / 200)
    M_u = 12 * (w_u * 1050 + 1.75 * G_M * (1.33 * (32 * 70 + 32 * 56 + 8 * 42) * 0.3 + 0.64 * 1050))
    V_p = 6 * 0.217 * F_PE * sin(atan(42 / 480))
    strain = (M_u / d_v + V_u - V_p - 189 * A_PS) / (E_P * A_PS)
    assert strain > 0
    V_c = 0.0316 * 4.8 / (1 + 750 * strain) * sqrt(8) * 8 * d_v
    V_s = 0.4 * 60 * d_v / 10 / tan(radians(29 + 3500 * strain))
    assert at(trace, G + "shear.V_r", station) == approx(0.85 * (V_c + V_s + V_p), rel=1e-4)
    assert at(trace, G + "shear.interface.v_ui", station) == close(V_u / (20 * (d - 4)))
    assert trace.step(G + "shear.interface.v_ri").value == close(0.9 * (0.28 + 0.4 * 60 / 200))


def test_light_stirrups_inside_the_critical_section_are_not_overlooked(run):
    zones = "[{bars: No. 3 at 24 in, to: 3 ft}, {bars: No. 5 at 4 in}]"
    light = run("girders.designs.1.stirrups=No. 3 at 24 in", "girders.designs.1.legs=1")
    near_end = run(f"girders.designs.1.stirrups={zones}", "girders.designs.1.legs=1")
    assert not near_end.check(G + "shear.strength").ok
    assert near_end.step(G + "end.V_s").value == approx(light.step(G + "end.V_s").value)


def test_camber_by_integrating_the_curvature(run):
    x = (np.arange(101_500) + 0.5) / 1000 * 12
    x_e = np.minimum(x, 1218 - x)
    arms = 8 * (Y_B - 2) + 12 * (Y_B - 4) + 4 * (Y_B - 2) * (x_e > 120) + 6 * (Y_B - np.interp(x_e, [0, 480], [49, 7]))
    moment = 0.217 * F_PI * arms - W_G / 12 * x * (1218 - x) / 2
    assert run().step(G + "camber.C_release").value == approx((moment * x_e / 2).sum() * 0.012 / (E_CI * I), rel=1e-4)


def test_diaphragms_and_the_weight_past_the_bearings(run):
    trace = run("girders.diaphragms={intermediate: 2, weight: 3 kip}")
    assert at(trace, G + "dead.M_d", MID) == close(W_D * U / 12 + 3 * 100 / 3)
    assert trace.step(G + "reaction.R_DC").value == close(W_G * 101.5 / 2 + (W_D + W_B) * 51 + 3)


def test_inventory_ratings(run):
    trace, id = run("rating.adtt=1000"), "rating.inventory.1.interior.{}.RF".format
    reserve = soffit_in_service(F_PE) + 0.19 * sqrt(8)
    assert at(trace, id("service"), MID) == approx(1 + reserve / (0.8 * M_LL * Y_C / I_C), rel=1e-4)
    dead = (1.25 * (W_G + W_D + W_B) + 1.5 * W_DW) * U
    assert at(trace, id("flexure"), MID) == close((12 * at(trace, G + "strength.M_r", MID) - dead) / (1.75 * M_LL))


@pytest.mark.parametrize("code", ["aashto-lrfd-2", "aashto-lrfd-9"])
@pytest.mark.parametrize(("stirrups", "passes"), [("No. 4 at 10 in", True), ("No. 3 at 24 in", False)])
def test_the_shear_rating_passes_with_the_shear_check(run, code, stirrups, passes):
    trace = run("rating.adtt=1000", f"code={code}", f"girders.designs.1.stirrups={stirrups}")
    assert trace.check(G + "shear.strength").ok == passes
    assert (trace.step("rating.inventory.governing.shear.RF_least").value >= 1) == passes


def test_an_outline_and_si_units_give_the_same_checks(run):
    levels = [(0, 26), (8, 26), (17, 8), (40, 8), (46, 20), (54, 20)]
    outline = ", ".join(f"{{height: {25.4 * y:.1f} mm, width: {25.4 * b:.1f} mm}}" for y, b in levels)
    design = "{{f_ci: 6 ksi, stirrups: No. 4 at {}, strands: [{{height: {}, count: 12}}]}}".format
    girders = (
        f"girders={{outline: [{outline}], count: 5, spacing: 2.4384 m, haunch: 0 mm, setback: 304.8 mm, "
        "extension: 228.6 mm, concrete: {f_c: 8 ksi, E_c: 5000 ksi}, strand: {size: 15.24 mm}, "
        f"designs: [{design('254 mm', '50.8 mm')}]}}"
    )
    own, standard = run(girders), run(f"girders.designs.1={design('10 in', '2 in')}")
    assert {c.id: c.ratio for c in own.checks} == approx({c.id: c.ratio for c in standard.checks})


def test_like_spans_share_a_calculation(run):
    chapters = [chapter.title for chapter in run("bridge.spans=[102 ft, 90 ft, 102 ft]").chapters]
    assert [title for title in chapters if "interior" in title] == [
        "Spans 1 and 3: interior girder",
        "Span 2: interior girder",
    ]


def test_the_decks_shrinkage_does_not_relieve_the_soffit(run):
    trace = run("girders.options.losses=refined")
    P = trace.step(G + "losses.f_pe").value * A_PS
    expected = P / A + (P * E - (W_G + W_D) * U) * Y_B / I - W_B * U * Y_C / I_C
    assert at(trace, G + "service.f_bot", MID) == approx(expected, abs=1e-4)


def test_the_rating_summary_names_a_tie_that_fails(run):
    def warned(*changes):
        notices = run("rating.adtt=1000", *changes).notices
        return any("may be too high: tie at the bearing" in notice.text for notice in notices)

    assert warned("girders.extension=5 in")
    assert not warned("girders.designs.1.tie_bars=6 No. 8")


def test_tables_reach_midspan_with_a_diaphragm_there(run):
    trace = run("girders.diaphragms={intermediate: 1, weight: 3 kip}")
    assert next(table for table in trace.tables if table.id == G + "loads.table").rows[-1][0] == MID
