"""The FDOT pier, against a recomputation of its whole chain with its slips corrected."""

import pytest
from pytest import approx

import calcdoc
from calcdoc.resources import bundled
from tests.chapters.helpers import at

PUBLISHED = bundled("projects") / "prestressed-girder.yaml"
ITS_LANE = ("piers.1.lane_reaction={axles: 72.27 kip, lane: 51.84 kip}", "end_bents=[]")
UNDER_GIRDER_3, FACE_OF_COLUMN_2 = "1: 13.8567 ft right", "1: 25.9405 ft"


@pytest.fixture(scope="module")
def published():
    return calcdoc.run(calcdoc.load(PUBLISHED))


def placed(centers):
    placement = f"substructure.placements=[{{name: fixed, centers: [{centers}]}}]"
    return calcdoc.run(calcdoc.load(PUBLISHED, [*ITS_LANE, placement]))


def test_cap_actions_for_the_same_lanes():
    sagging, hogging = placed("13 ft, 23 ft"), placed("13 ft, 23 ft, 37 ft")
    for trace, id, place, recomputed in (
        (sagging, "positive.moment.strength.M_u", UNDER_GIRDER_3, 2757.0),
        (sagging, "positive.moment.service.M_s", UNDER_GIRDER_3, 1976.1),
        (hogging, "negative.moment.strength.M_u", FACE_OF_COLUMN_2, 2230.8),
        (hogging, "negative.moment.service.M_s", FACE_OF_COLUMN_2, 1725.0),
        (hogging, "negative.shear.strength.V_u", FACE_OF_COLUMN_2, 703.6),
    ):
        assert at(trace, f"pier.2.frame.{id}", place) == approx(recomputed, rel=0.02)


def test_the_stirrups_and_the_footing_fail_and_the_columns_pass(published):
    failed = {check.id for check in published.checks if not check.ok}
    assert {"pier.2.cap.shear.strength", "pier.2.footing.along.flexure", "pier.2.footing.along.one_way"} <= failed
    assert not [id for id in failed if ".columns." in id]


def test_revision_b_passes():
    trace = calcdoc.run(calcdoc.load(PUBLISHED.with_name("prestressed-girder-rev-b.yaml")))
    assert [check.id for check in trace.checks if not check.ok] == []


def test_a_pile_load_reaches_the_deck_thickness(published):
    assert "deck.thickness  <- prestressed-girder.yaml:" in calcdoc.explain(published, "pier.2.piles.R_ndr")


def test_the_girder_spacing_reaches_the_footing(published):
    changes = calcdoc.diff(published, calcdoc.run(calcdoc.load(PUBLISHED, ["girders.spacing=7.9 ft"])))
    (footing,) = (change for change in changes["checks"] if change["id"] == "pier.2.footing.along.flexure")
    assert footing["causes"] == ["girders.spacing"]
