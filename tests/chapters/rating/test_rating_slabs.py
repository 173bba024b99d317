"""Slab ratings against closed forms, written here from the provisions and sharing no code with the product."""

import random
from math import sqrt

import pytest
from pytest import approx

import calcdoc
from calcdoc.errors import InputError
from tests.chapters.helpers import at
from tests.chapters.slab.conftest import SIMPLE_SPAN

RATING = """\
rating:
  adtt: 3000
  condition: fair
  system_factor: 0.95
  legal_vehicles: [{name: State tandem, axles: [20 kip, 20 kip], spacings: [4 ft]}]
  permits:
    - {name: Crawler, type: escorted, slow: yes, axles: [60 kip]}
    - {name: Annual, axles: [30 kip, 30 kip], spacings: [24 ft]}
"""
NO_OWN_VEHICLES = ("rating.permits=[]", "rating.legal_vehicles=[]")

# The interior strip of that span, for each foot, in kip and ft
E = (84 + 1.44 * sqrt(40 * 44)) / 12
E_ALONE = 1.2 * (10 + 5 * sqrt(40 * 30)) / 12
W_DEAD = 1.25 * (0.150 * 2 + 0.44 / 44) + 1.50 * 0.025
D, A = 24 - 1.5 - 1.27 / 2, 2.54 * 60 / (0.85 * 4 * 12)  # in
M_R = 0.9 * 2.54 * 60 * (D - A / 2) / 12
SPARE = 0.95 * 0.95 * M_R - W_DEAD * 40**2 / 8
HL93 = 1.33 * (25 * 10 + 25 * 8) + 0.64 * 40**2 / 8  # at midspan, where the tandem governs


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    path = tmp_path_factory.mktemp("rating") / "p.yaml"
    path.write_text(SIMPLE_SPAN + RATING)
    return lambda *changes: calcdoc.run(calcdoc.load(path, changes))


@pytest.fixture(scope="module")
def simple(run):
    return run()


@pytest.fixture(scope="module")
def weak(run):
    return run("slab.bars.bottom=No. 8 at 6 in", "code=aashto-lrfd-2", "rating.shear=no")


@pytest.fixture(scope="module")
def continuous(run):
    changes = ("bridge.spans=[50 ft, 50 ft]", "slab.bars.top=No. 10 at 5 in", "slab.bars.anchored_at_ends=no")
    skew = ("bridge.skew=45 deg", "slab.options.skew_reduction=yes")
    return run(*changes, *skew, "rating.riding_surface=smooth", "rating.overlay_measured=yes")


def summary(trace):
    table = next(table for table in trace.tables if table.id == "rating.summary")
    return {(row[0], row[1]): row for row in table.rows}


@pytest.mark.parametrize(
    ("load", "factored"),
    [
        ("inventory", 1.75 * HL93 / E),
        ("operating", 1.35 * HL93 / E),
        ("legal.type_3", 1.375 * 1.33 * (16 * 2.5 + 17 * 10 + 17 * 8) / E),
        ("legal.su4", 1.375 * 1.33 * (12 * 3 + 8 * 8 + 17 * 10 + 17 * 8) / E),
        ("legal.state_tandem", 1.375 * 1.33 * (20 * 10 + 20 * 8) / E),
        ("emergency.ev3", 1.30 * 1.33 * (24 * 2.5 + 31 * 10 + 31 * 8) / E),
        ("permit.crawler", 1.10 * 60 * 10 / E_ALONE),
        ("permit.annual", 1.30 * 1.33 * 30 * 10 / E),  # 2.5 kip/ft: midway from 1.25 to 1.35
    ],
)
def test_flexure_at_midspan(simple, load, factored):
    assert at(simple, f"rating.{load}.interior.bottom.flexure.RF", "1: 0.50L") == approx(SPARE / factored)


def test_an_edge_strip_carries_a_line_of_wheels_without_multiple_presence(simple):
    width = 1.5 + 1 + E / 4
    dead = 1.25 * (0.3 + 0.44 / 44 + 0.22 / width) + 1.5 * 0.025
    expected = (0.9025 * M_R - dead * 200) / (1.10 * 30 * 10 / width)
    assert at(simple, "rating.permit.crawler.edge.bottom.flexure.RF", "1: 0.50L") == approx(expected)


def test_shear_is_rated_at_its_own_load(simple):
    """The strain is linear in RF, so (V_D + RF V_L)(1 + 750 strain) = constant is a quadratic. No system factor."""
    x, d_v = 4, D - A / 2
    V_D, V_L = W_DEAD * (20 - x), 1.10 * 60 * (40 - x) / 40 / E_ALONE
    M_D, M_L = W_DEAD * x * (40 - x) / 2, V_L * x
    s_xe = d_v * 1.38 / (simple.step("slab.concrete.aggregate_size").value + 0.63)
    constant = 0.95 * 0.9 * 0.0316 * 4.8 * 51 / (39 + s_xe) * 2 * 12 * d_v
    p, q = (750 * (12 * M / d_v + V) / (29000 * 2.54) for M, V in ((M_D, V_D), (M_L, V_L)))
    a, b, c = V_L * q, V_D * q + V_L * (1 + p), V_D * (1 + p) - constant
    expected = (-b + sqrt(b * b - 4 * a * c)) / (2 * a)
    assert at(simple, "rating.permit.crawler.interior.bottom.positive.shear.RF", "1: 0.10L") == approx(expected)


def test_the_printed_shear_equation_has_converged(simple):
    step = {name: simple.step(f"rating.inventory.governing.shear.{name}") for name in ("C", "V_u", "RF", "RF_0")}
    station = step["RF"].station
    assert step["C"].at(station) == approx(step["V_u"].at(station))
    assert step["RF"].at(station) == approx(step["RF_0"].at(station))


@pytest.mark.parametrize("group", ["inventory", "operating", "legal", "emergency", "permit"])
def test_a_group_reports_the_least_of_its_stations(continuous, group):
    along = [s for s in continuous.steps if s.id.startswith(f"rating.{group}.") and s.id.endswith(".RF") and s.axis]
    least = min(value for step in along for value in step.values if value is not None)
    reported = continuous.step(f"rating.{group}.RF").value
    assert 0 < reported == approx(least, rel=1e-5)


def test_lane_loads_and_skew_at_the_pier(continuous):
    """Two equal spans: a load a from an end gives -a(L² - a²)/4L² at the pier, and a uniform load -wL²/8."""
    L, r, width = 50, 0.8, (84 + 1.44 * sqrt(50 * 44)) / 12
    spare = 0.9025 * at(continuous, "slab.interior.negative.M_r", "1: 1.00L") - 1.25 * 0.335 * L**2 / 8
    crawler = 1.10 * r * (60 * L / (6 * sqrt(3)) + 0.2 * L**2 / 8) / (1.2 * (10 + 5 * sqrt(50 * 30)) / 12)
    assert at(continuous, "rating.permit.crawler.interior.top.flexure.RF", "1: 1.00L") == approx(spare / crawler)

    def ordinate(x):
        a = max(min(x, 2 * L - x), 0)
        return a * (L * L - a * a) / (4 * L * L)

    truck = list(zip((12, 12, 12, 16, 14, 14), (0, 15, 19, 34, 50, 54), strict=True))
    pair = [(P, behind + gap) for gap in (0, 84) for P, behind in truck]
    axles = max(sum(P * ordinate(front / 20 - behind) for P, behind in pair) for front in range(4800))
    lane_type = 1.375 * r * (0.75 * 1.10 * axles + 0.2 * L**2 / 8) / width
    found = at(continuous, "rating.legal.lane_type.interior.top.flexure.RF", "1: 1.00L")
    assert found == approx(spare / lane_type, rel=1e-4)


def test_dead_load_that_relieves_takes_its_least_factor(continuous):
    U = 3 * 50 / 8 * 25 - 25**2 / 2  # sagging at midspan under a unit load on both spans
    assert at(continuous, "rating.dead.interior.top.flexure.M_D", "1: 0.50L") == approx(
        -(0.9 * 0.31 + 0.65 * 0.025) * U
    )


def test_a_simple_span_has_no_lane_type_load(simple):
    assert ("Legal", "Lane type") not in summary(simple)


def test_factors_below_one_are_plain(weak):
    RF, rows = weak.step("rating.legal.su7.RF").value, summary(weak)
    posting = 38.75 * (RF - 0.3) / 0.7
    assert 0.3 < RF < 1
    assert weak.step("rating.legal.su7.W_safe").value == approx(posting)
    assert f"POST {int(posting * 10) / 10} ton" in rows["Legal", "SU7"]
    assert "BELOW 1" in rows["Inventory", "HL-93"]
    assert "RESTRICT" in rows["Emergency", "EV3"]
    check = weak.check("rating.legal.governing.flexure.enough")
    assert not check.ok
    assert check.ratio == approx(1 / weak.step("rating.legal.RF").value)
    assert any(notice.kind == "warning" and "inventory" in notice.text for notice in weak.notices)


def test_shear_can_be_waived_except_for_permits(weak):
    shears = {check.id for check in weak.checks if check.id.startswith("rating") and "shear" in check.id}
    assert shears == {"rating.permit.governing.shear.enough"}


def test_a_slab_that_cannot_carry_itself_rates_zero_and_closes(run):
    trace = run("slab.bars.bottom=No. 4 at 12 in", "rating.shear=no", *NO_OWN_VEHICLES)
    assert trace.step("rating.legal.RF").value == 0
    assert trace.step("rating.legal.closed").value == "yes"
    assert "BAR" in summary(trace)["Legal", "Type 3"]
    M_r = 0.9 * 0.2 * 60 * (22.25 - 0.2 * 60 / (0.85 * 4 * 12) / 2) / 12
    M_cr = 0.67 * 1.6 * 0.48 * 24**2 / 6
    assert at(trace, "rating.inventory.governing.flexure.K", "1: 0.50L") == approx(M_r / M_cr)


def test_a_verdict_rests_on_every_rating_input(simple):
    seen, todo = set(), [id for check in simple.checks if check.id.startswith("rating") for id in check.reads]
    while todo:
        if (id := todo.pop()) not in seen:
            seen.add(id)
            todo += simple.step(id).reads
    inputs = {step.id for step in simple.steps if step.kind == "input" and step.id.startswith("rating.")}
    assert inputs | {"slab.depth", "slab.bars.bottom", "slab.concrete.aggregate_size", "bridge.spans.1"} <= seen


@pytest.mark.parametrize(("seed", "code"), [(0, "aashto-lrfd-9"), (1, "aashto-lrfd-2"), (2, "aashto-lrfd-9")])
def test_inventory_is_one_exactly_when_the_strength_ratio_is_one(run, tmp_path, seed, code):
    """The surfacing that brings the design ratio to 1 is found by narrowing a bracket, without any rating."""
    rng = random.Random(seed)
    spans = ", ".join(f"{rng.uniform(30, 40):.1f} ft" for _ in range(seed + 1))
    face, sense = ("top", "negative") if seed == 1 else ("bottom", "positive")
    strip = rng.choice(["interior", "edge"])
    changes = (f"code={code}", f"bridge.spans=[{spans}]", f"slab.bars.top=No. 10 at {rng.choice([5, 6])} in")
    unrated = tmp_path / "unrated.yaml"
    unrated.write_text(SIMPLE_SPAN.partition("rating:")[0])

    def excess(psf):
        trace = calcdoc.run(calcdoc.load(unrated, (*changes, f"loads.future_wearing_surface={psf:.9f} psf")))
        return trace.check(f"slab.{strip}.{sense}.flexure").ratio - 1

    (low, under), (high, over) = ((psf, excess(psf)) for psf in (0, 2000))
    assert under < 0 < over
    for _ in range(20):  # the ratio is nearly linear in the load, so the bracket is cut where its chord is zero
        psf = (low * over - high * under) / (over - under)
        if abs(miss := excess(psf)) < 1e-7:
            break
        low, under, high, over = (psf, miss, high, over / 2) if miss < 0 else (low, under / 2, psf, miss)
    trace = run(*changes, f"loads.future_wearing_surface={psf:.9f} psf", "rating={shear: no}")
    check = trace.check(f"slab.{strip}.{sense}.flexure")
    along = trace.step(f"rating.inventory.{strip}.{face}.flexure.RF")
    assert check.ratio == approx(1)
    assert along.at(check.station) == approx(1, abs=1e-5)
    assert min(value for value in along.values if value is not None) == approx(1, abs=1e-5)


def test_the_inventory_shear_rating_agrees_with_the_design_check_at_each_station(run):
    """Light top bars, whose shear resistance counts only where the top is in tension."""
    trace = run("bridge.spans=[40 ft, 40 ft]", "slab.bars.top=No. 6 at 12 in", "rating={}")
    verdicts = set()
    for key in (f"1: 0.{n}0L" for n in range(1, 10)):
        M_u, V_u, V_r = (at(trace, f"slab.interior.{id}", key) for id in ("negative.M_u", "shear.V_u", "negative.V_r"))
        RF = min(at(trace, f"rating.inventory.interior.top.{way}.shear.RF", key) for way in ("positive", "negative"))
        assert (RF < 1) == (M_u > 0 and V_u > V_r)
        verdicts.add(RF < 1)
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ("rating.permits=[{name: A, axles: [20 kip], slow: yes}]", "routine permit moves with the traffic"),
        ("rating.permits=[{name: A, axles: [20 kip, 20 kip]}]", "needs 1 spacings"),
        ("rating.legal_vehicles=[{name: su4, axles: [20 kip]}]", "cannot be told from another"),
        ("rating.legal_service=yes", "Service III is for prestressed members"),
        ("rating.system_factor=0.5", "at least 0.85"),
        ("rating.condition=bad", "not one of"),
    ],
)
def test_refusals(run, change, message):
    with pytest.raises(InputError, match=message):
        run(change)
