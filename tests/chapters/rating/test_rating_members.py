"""The rating of a member that is no slab: one girder on a long simple span, against closed forms."""

import pytest
from pytest import approx

import calcdoc
from calcdoc.analysis import Beam
from calcdoc.chapters import rating
from calcdoc.chapters.inputs import Inputs
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import Member
from calcdoc.codes import rating as provisions
from calcdoc.codes.loads import POSITIVE
from calcdoc.trace import Calc, Journal, Title
from tests.chapters.helpers import at

L = 240
PROJECT = f"""\
calcdoc: 1
bridge: {{spans: [{L} ft]}}
rating: {{legal_service: yes, permits: [{{name: One, type: multiple trip, axles: [100 kip]}}]}}
"""


@pytest.fixture(scope="module")
def trace(tmp_path_factory):
    path = tmp_path_factory.mktemp("girder") / "p.yaml"
    path.write_text(PROJECT)
    root = Calc(Journal())
    job = Job.start(root, Inputs(root), calcdoc.load(path))
    member, calc = Member("girder", Beam([L]), job.spans, divisions=10), rating.begin(job).scope("girder")
    shape = 4 * member.x * (L - member.x) / L**2

    def given(symbol, value, unit="", varies=False):
        return calc.solved(
            symbol, value * shape if varies else value, unit, "", "", (), axis=member.axis if varies else None
        )

    share = rating.Distribution(given("g", 0.7), given("g_alone", 0.48 / 1.2))
    common = {"key": "girder", "subject": "Girder", "member": member, "sense": POSITIVE, "distribution": share}
    common["HL93"] = given("M_LL", 6000, "kip-ft", True)
    moments = {"DC": given("M_DC", 16000, "kip-ft", True), "DW": given("M_DW", 2000, "kip-ft", True)}
    stresses = {"DC": given("f_DC", 4.0, "ksi", True), "DW": given("f_DW", 0.4, "ksi", True)}
    service = {"f_R": given("f_R", 5.6, "ksi"), "S": given("S", 50000, "in^3"), "gamma_LL": given("gamma", 0.8)}
    items = [
        rating.Flexure(**common, **moments, M_r=given("M_r", 42000, "kip-ft")),
        rating.Tension(**common, **stresses, **service),
    ]
    rating.write(job, items, provisions.girder_system_factor(calc.scope("all"), given("N_b", 3), given("s", 6, "ft")))
    return root.journal.close(Title())


def midspan(trace, id):
    return at(trace, id, "1: 0.50L")


def test_service_iii_is_rated_at_inventory_and_for_legal_loads_only(trace):
    assert trace.step("rating.inventory.RF").value == approx(1.2 / (0.8 * 6000 * 12 / 50000))
    assert trace.step("rating.operating.RF").value == approx((0.85 * 42000 - 23000) / (1.35 * 6000))
    rated = {step.id.split(".")[1] for step in trace.steps if step.id.endswith("service.RF")}
    assert rated == {"inventory", "legal", "notional"}


def test_a_long_span_adds_the_lane_load(trace):
    type_3_3 = 12 * 43 + 12 * 50.5 + 12 * 52.5 + 16 * 60 + 14 * 52 + 14 * 50  # the 16 kip axle at midspan
    lane_type = 0.7 * (0.75 * 1.33 * type_3_3 + 0.2 * L**2 / 8)
    assert midspan(trace, "rating.legal.lane_type.girder.flexure.RF") == approx(12700 / (1.45 * lane_type))
    assert midspan(trace, "rating.legal.lane_type.girder.service.RF") == approx(1.2 / (lane_type * 12 / 50000))
    permit = 0.4 * (1.33 * 100 * L / 4 + 0.2 * L**2 / 8)
    assert trace.step("rating.permit.RF").value == approx(12700 / (1.40 * permit))


@pytest.mark.parametrize(
    ("trucks", "weight", "expected"),
    [(0, 40, 1.30), (100, 100, 1.30), (550, 125, 1.225), (1000, 150, 1.20), (3000, 90, 1.375), (9000, 200, 1.30)],
)
def test_routine_permit_factors_follow_the_table(trucks, weight, expected):
    """MBE Table 6A.4.5.4.2a-1, for a vehicle 50 ft long."""
    calc = Calc(Journal())
    calc = Calc(calc.journal, calc.input("code", "aashto-lrfd-9"))
    values = calc.input("n", trucks), calc.input("w", weight, "kip"), calc.input("l", 50, "ft")
    assert provisions.routine_permit_factor(calc, *values).magnitude == approx(expected)
