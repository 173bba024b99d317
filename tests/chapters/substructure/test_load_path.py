"""From the deck to the piles of a hammerhead, worked here by statics (kip, ft), under the 9th edition.

The 2nd edition and the frame of several columns are held to the published example, in test_published_pier.py.
"""

from math import cos, log, radians, sin

import numpy as np
import pytest
from pytest import approx

import calcdoc
from calcdoc.chapters.pier import column_forces
from tests.chapters.helpers import at
from tests.chapters.substructure.conftest import TWO_SPANS

GIRDER, BARRIERS = 0.15 * 789 / 144, 0.9 / 5
DC_OUT, DC_IN = (89.5 * GIRDER + 90 * (0.1 * width + BARRIERS) for width in (7.5, 8))  # girders end 3 in short
BR, H_TRAFFIC = 0.25 * 72 * 3 * 0.85, 62 / 12 + 6


def two_trucks():
    front = np.arange(-120, 120, 0.5)[:, None] + [0, 14, 28, 78, 92, 106]
    return max((np.interp(way * front, [-80, 0, 100], [0, 1, 0]) @ [8, 32, 32, 8, 32, 32]).max() for way in (1, -1))


AXLES, LANE = 0.9 * two_trucks(), 0.9 * 0.64 * 90


@pytest.fixture(scope="module")
def trace(tmp_path_factory):
    path = tmp_path_factory.mktemp("hammerhead") / "p.yaml"
    path.write_text(TWO_SPANS, encoding="utf-8")
    return calcdoc.run(calcdoc.load(path))


def each(trace, id):
    step = trace.step(id)
    return np.array([step.at(i) for i in range(len(trace.axes[step.axis]))])


def test_the_seats_carry_half_of_each_span(trace):
    assert each(trace, "pier.2.loads.dead.P_DC") == approx([DC_OUT, DC_IN, DC_IN, DC_IN, DC_OUT], rel=1e-6)
    assert trace.step("pier.2.loads.live.R_axles").value == approx(AXLES)


def test_the_cantilever_at_the_face_of_the_column(trace):
    """One lane governs, with wheels on girder 1 and 6 ft inside it. Girders 1 and 2 are 12 and 4 ft from the face."""
    DW = each(trace, "pier.2.loads.dead.P_DW")[:2] @ [12, 4]
    live = 1.2 * (1.33 * AXLES / 2 * (12 + 6) + LANE * 9) + BR * H_TRAFFIC / (80 * 5) * (12 + 4)
    M_u = 1.25 * (12 * DC_OUT + 4 * DC_IN + 3.6 * 15**2 / 2) + 1.5 * DW + 1.75 * live
    assert each(trace, "pier.2.frame.negative.moment.strength.M_u").max() == approx(M_u, rel=1e-6)


def test_the_greatest_load_in_the_column(trace):
    DW, own = each(trace, "pier.2.loads.dead.P_DW").sum(), 3.6 * 38 + 4.8 * 16
    live = 3 * 0.85 * (1.33 * AXLES + LANE) + BR * H_TRAFFIC / 80
    P_u = 1.25 * (2 * DC_OUT + 3 * DC_IN + own) + 1.5 * DW + 1.75 * live
    assert trace.step("pier.2.columns.P_max").value == approx(P_u, rel=1e-6)


def test_wind_square_to_the_bridge(trace):
    p = 2.56e-6 * 115**2 * (2.5 * log(33 / 0.0984) + 7.35) ** 2 / 478.4
    assert at(trace, "pier.2.loads.wind.WS.F_T", "0°") == approx(1.3 * p * 8 * 90)
    assert at(trace, "pier.2.loads.wind.WL.M_o", "0°") == approx(0.1 * 90 * H_TRAFFIC)
    assert at(trace, "pier.2.loads.wind.WS.F_L", "60°") == approx(0.38 * 1.3 * p * 8 * 180 / 2)
    shear = 1.3 * p * 8 * 90 + 1.6 * p * (4 * 6 + 4 * 19)
    assert each(trace, "pier.2.piles.lateral.along.positive.H_u") == approx([shear])


def test_the_piles_of_a_case_balance_its_forces(trace):
    """Pile 1 is at a corner of four rows of three, at 6 ft."""
    P, M_z, M_x = (each(trace, f"pier.2.piles.positive.{id}")[0] for id in ("group.P_u", "along.M_u", "across.M_u"))
    x, z = (each.ravel() for each in np.meshgrid([-9, -3, 3, 9], [-6, 0, 6], indexing="ij"))
    plane = np.array([np.ones(12), x, z])
    R = np.linalg.lstsq(plane, [P, M_z, M_x])[0]  # equal springs take the least sum of squares
    assert each(trace, "pier.2.piles.positive.R_u")[0] == approx(R[0]) == R.max()


def test_the_pads_pull_toward_the_center_of_movement(trace):
    """The lines of pads are at 0, 80, 80 and 180 ft."""
    assert trace.step("pier.2.loads.movement.L_0").value == approx(85 - 80)
    force = 0.2 * 220 / 2.5 * 6e-6 * 40 * 85 * 12
    assert trace.step("end_bent.1.loads.movement.rise.F").value == approx(-force)


def test_skew_and_curve(run):
    trace = run("bridge.skew=30 deg", "piers.1.cap.length=43 ft", "substructure.curve={radius: 2000 ft, speed: 60 mph}")
    F_T = 4 / 3 * 88**2 / (32.2 * 2000) * AXLES * 3 * 0.85
    turned = {
        "centrifugal": np.array([cos(radians(30)), -sin(radians(30))]) * F_T,
        "braking": np.array([sin(radians(30)), cos(radians(30))]) * BR / 2,
    }
    for load, force in turned.items():
        assert [5 * trace.step(f"pier.2.loads.{load}.F_{way}").value for way in "xz"] == approx(force)


def test_the_backwall_as_a_cantilever(trace):
    """Rankine's 1/3, and 3.4 ft of surcharge behind 8 ft of wall and cap."""
    M_u = 0.12 / 3 * (1.5 * 5**3 / 6 + 1.75 * 3.4 * 5**2 / 2)
    assert trace.step("end_bent.1.backwall.wall.M_earth_u").value == approx(M_u)


def test_a_support_that_is_left_out_is_listed(trace):
    assert any("support 3" in notice.text and notice.kind == "not checked" for notice in trace.notices)


def test_the_short_bars_of_a_footing_are_raised_for_its_central_band(trace):
    """21 by 15 ft: the band needs 2/(1.4 + 1) of the steel, and has 15/21 of it."""
    flexure = trace.check("pier.2.footing.across.flexure").ratio
    assert trace.check("pier.2.footing.across.band.share").ratio == approx(flexure * (2 / 2.4) / (15 / 21))


def test_bars_in_a_thick_wall_are_at_most_12_in_apart(run):
    trace = run("end_bents.1.backwall.thickness=20 in", "end_bents.1.backwall.bars.horizontal=No. 6 at 17 in")
    assert trace.check("end_bent.1.backwall.wall.horizontal.temperature").ratio == approx(17 / 12)


def test_the_piles_take_what_the_straps_pull_beyond_the_load(run):
    """The earth's 1.28 klf acts 20 in over the pile heads, and the straps 10 in."""
    trace = run("end_bents.1.straps={height: 10 in}")
    assert each(trace, "end_bent.1.backwall.piles.H_EH") == approx(0.12 / 3 * 8**2 / 2 * (20 / 10 - 1))


def test_with_no_resistance_the_greatest_pull_is_worked(run):
    trace = run("substructure.wind.speed=200 mph", "piers.1.columns.height=40 ft", "piers.1.piles.spacing=4.5 ft")
    pulls = each(trace, "pier.2.piles.negative.R_u")
    assert len(set(pulls[pulls > 0].round(3))) > 1
    assert trace.check("pier.2.piles.tension.uplift").demand == approx(pulls.max())


@pytest.mark.parametrize(("exposure", "is_warned"), [("B", True), ("C", False)])
def test_a_profile_that_lowers_the_wind_is_warned_of(run, exposure, is_warned):
    """At 33 ft, 2.5 V_0 ln(Z/Z_0) is 63 mph in a suburb and 102 in the open."""
    trace = run("code=aashto-lrfd-2", f"substructure.wind.exposure={exposure}", "end_bents=[]")
    assert trace.step("substructure.wind.P_sub").value >= 0.040 * 1.15**2 - 1e-9
    assert any("less wind" in notice.text for notice in trace.notices if notice.kind == "warning") == is_warned


def test_a_pad_set_in_the_cold_is_sheared_by_the_rise(run):
    temperatures = "joint.temperature={setting: 20 °F, high: 120 °F, low: 20 °F}"
    trace = run(temperatures, "joint.length=200 ft", "joint.creep=0", "joint.shrinkage=0.0001", "piers=[]")
    assert trace.step("bearing.Delta_s").value == approx(1.2 * 6e-6 * 100 * 2400)


def test_a_short_joint_length_does_not_spare_the_end_pads(run):
    """The pads' center is the mean of the spans' middles, 85 ft along a bridge of 180."""
    whole, short = (run("piers=[]", *more) for more in ((), ["joint.length=40 ft"]))
    assert short.step("bearing.L_m").value == approx(95)
    assert short.step("bearing.Delta_s").value == approx(whole.step("bearing.Delta_s").value)


def test_a_finer_search_finds_no_worse_case_for_a_column(run, monkeypatch):
    """Whole weights alone come out 3% low on this pier."""

    def ratio():
        shape = "count: 2, spacing: 24 ft, width: 36 in, depth: 48 in, height: 20 ft"
        columns = f"piers.1.columns={{{shape}, cover: 2 in, bars: 20 No. 10, ties: No. 4 at 12 in}}"
        return run(columns, "bridge.skew=12 deg", "end_bents=[]").check("pier.2.columns.bending").ratio

    found = ratio()
    for name in ("_AXIAL_WEIGHTS", "_MOMENT_WEIGHTS"):
        monkeypatch.setattr(column_forces, name, [n / 8 for n in range(-8, 9)])
    assert found > 0.995 * ratio()
