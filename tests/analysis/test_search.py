"""Moving loads against hand calculations, and the symmetries that any right answer has."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from calcdoc.analysis import Beam, Haunch, Stations, Vehicle, search
from calcdoc.codes.vehicles import (
    DESIGN_TANDEM,
    DESIGN_TRUCK,
    EMERGENCY,
    FATIGUE_TRUCK,
    LEGAL,
    LEGAL_PAIR,
    NOTIONAL,
    SINGLE_UNITS,
    TRUCK_PAIR,
)
from tests.analysis.helpers import SHAPES, divided, extremes, hl93, random_slab, slab_beam

VEHICLES = (DESIGN_TRUCK, DESIGN_TANDEM, TRUCK_PAIR, FATIGUE_TRUCK, NOTIONAL)
SIMPLE, MIDDLE = Beam([40]), Stations([20])


def test_end_shear_and_peak_moment_of_a_simple_span():
    """32 + 32 (26/40) + 8 (12/40); and the middle axle 7/3 ft from midspan."""
    assert extremes(SIMPLE.shear(Stations([0, 40], [1, -1])), DESIGN_TRUCK).ravel() == approx([55.2, 0, 0, -55.2])
    assert extremes(SIMPLE.moment(Stations([20 - 7 / 3, 20 + 7 / 3])), DESIGN_TRUCK)[0] == approx([449.8, 449.8])


def test_concurrent_forces_at_midspan():
    """Shear 32 (0.5 + 0.15) comes with 32 (10 + 3). Moment 440 comes with 32 (0.5 + 0.15) - 8 (0.15)."""
    moment, shear = SIMPLE.moment(MIDDLE), SIMPLE.shear(MIDDLE)
    by_shear, by_moment = search(shear, DESIGN_TRUCK), search(moment, DESIGN_TRUCK).max
    for extreme, sign in ((by_shear.max, 1), (by_shear.min, -1)):
        assert extreme.value == approx([sign * 20.8])
        assert extreme.concurrent(moment) == approx([416])
        assert extreme.concurrent(shear) == approx(extreme.value)
    assert by_shear.max.positions.tolist() == [[48, 34, 20]]
    assert by_shear.max.acting.tolist() == [[False, True, True]]
    assert by_moment.value == approx([440])
    assert abs(by_moment.concurrent(shear)) == approx([19.6])


def test_the_tandem_governs_at_midspan():
    lines = SIMPLE.moment(MIDDLE)
    assert search(lines, DESIGN_TANDEM).max.value == approx([450])
    assert hl93(lines)[0] == approx([1.33 * 450 + 128])


def test_a_smooth_peak_is_found_exactly():
    """One load L / sqrt(3) from the end of two equal spans gives a pier moment of -L / (6 sqrt(3))."""
    least = search(Beam([40, 40]).moment(Stations([40])), Vehicle("Axle", (1,), ())).min
    assert least.value == approx([-40 / 6 / 3**0.5], rel=1e-12)
    assert least.positions[0] == approx([40 / 3**0.5], rel=1e-12)


def test_a_variable_spacing_settles_between_its_limits():
    """Each axle takes the peak of the test above, in its own span."""
    least = search(Beam([25, 25]).moment(Stations([25])), Vehicle("Two", (1, 2), ((14, 30),))).min
    assert least.value == approx([-3 * 25 / 6 / 3**0.5], rel=1e-12)
    assert np.ptp(least.positions) == approx(50 * (1 - 3**-0.5), rel=1e-12)


@pytest.mark.parametrize("overhang", [4, 4 - 1e-13, 4 + 1e-13])
def test_axles_on_a_tip_and_a_section_at_once_both_count(overhang):
    beam = Beam([20], overhangs=(overhang, overhang))
    lines = beam.shear(Stations([0, *beam.supports, beam.length], [1, -1, 1, -1]))
    assert extremes(lines, DESIGN_TANDEM).ravel() == approx([0, 0, 50, 25, -25, -50, 0, 0])


def test_a_pinned_end_has_exactly_no_moment():
    beam = slab_beam([30.1, 40.7], [Haunch("parabolic", 2.5, 1, 7)])
    for vehicle in VEHICLES:
        envelope = search(beam.moment(Stations([0, 70.8], [1, -1])), vehicle)
        assert str([*envelope.max.value.tolist(), *envelope.min.value.tolist()]) == "[0.0, 0.0, 0.0, 0.0]"
        assert not envelope.max.acting.any()


@pytest.mark.parametrize("vehicle", VEHICLES, ids=lambda vehicle: vehicle.name)
def test_placements_are_legal_and_give_the_value(vehicle):
    beam = slab_beam(*random_slab(7, "linear"))
    lines = beam.moment(divided(beam))
    envelope = search(lines, vehicle)
    least, greatest = np.transpose(vehicle.spacings)
    for extreme in (envelope.max, envelope.min):
        gaps = np.diff(extreme.positions)
        gaps *= np.sign(gaps[:, :1])
        assert ((gaps >= least - 1e-7) & (gaps <= greatest + 1e-7)).all()
        assert lines.at(extreme.positions) * extreme.acting @ vehicle.axles == approx(extreme.value)


@pytest.mark.parametrize("shape", [None, *SHAPES])
def test_a_mirrored_bridge_has_mirrored_envelopes(shape):
    spans, haunches = random_slab(11, shape)
    beam, mirror = slab_beam(spans, haunches), slab_beam(spans[::-1], haunches[::-1])
    for vehicle in VEHICLES:
        moments = [extremes(each.moment(divided(each)), vehicle) for each in (beam, mirror)]
        shears = [extremes(each.shear(divided(each)), vehicle) for each in (beam, mirror)]
        assert moments[0] == approx(moments[1][:, ::-1], rel=1e-7)
        assert shears[0] == approx(-shears[1][::-1, ::-1], rel=1e-7)


@pytest.mark.parametrize("shape", SHAPES)
def test_a_haunch_of_no_depth_is_prismatic(shape):
    beam, plain = slab_beam([30, 45, 36], [Haunch(shape, 1.5, 1, 7)] * 2), Beam([30, 45, 36])
    assert hl93(beam.moment(divided(beam)), True) == approx(hl93(plain.moment(divided(plain)), True), rel=1e-9)


@pytest.mark.parametrize("spans", [[40], [35, 35, 35], [14, 28, 14], [120, 120]])
@pytest.mark.parametrize("haunch", [None, Haunch("linear", 2.5, 1, 6), Haunch("parabolic", 3, 2, 1e-5)])
def test_round_off_in_the_input_moves_nothing(spans, haunch):
    rng = np.random.default_rng(0)
    beam = slab_beam(spans, [haunch] * (len(spans) - 1))
    other = slab_beam(spans * (1 + 1e-15 * rng.choice([-1, 1], len(spans))), [haunch] * (len(spans) - 1))
    stations = divided(beam)
    for force in (Beam.moment, Beam.shear):
        lines = force(beam, stations), force(other, stations)
        for vehicle in VEHICLES:
            one, two = (search(each, vehicle) for each in lines)
            for a, b in ((one.max, two.max), (one.min, two.min)):
                assert a.value == approx(b.value, rel=1e-9)
                assert abs(a.positions - b.positions).max() < 1e-6
                assert (a.acting == b.acting).all()


def test_rating_vehicles_have_their_published_weights_and_lengths():
    """Gross weights and lengths of the Manual for Bridge Evaluation and FHWA vehicles, as WSDOT's WBFL has them."""
    vehicles = (*LEGAL, *SINGLE_UNITS, NOTIONAL, *EMERGENCY, LEGAL_PAIR)
    assert [vehicle.weight for vehicle in vehicles] == [50, 72, 80, 54, 62, 69.5, 77.5, 80, 57.5, 86, 160]
    lengths = [sum(greatest for _, greatest in vehicle.spacings) for vehicle in vehicles]
    assert lengths == [19, 41, 54, 18, 22, 26, 30, 38, 15, 19, 138]
    assert [vehicle.name for vehicle in vehicles if vehicle.drops_relieving] == ["NRL"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"spacings": ((10, 14), (14, 30))}, "only one spacing"),
        ({"spacings": ((14, 14),)}, "needs 2 spacings"),
        ({"spacings": ((14, 14), (30, 14))}, "least value first"),
        ({"axles": (8, 0, 32)}, "positive weight"),
    ],
)
def test_impossible_vehicles_are_refused(change, message):
    with pytest.raises(ValueError, match=message):
        replace(DESIGN_TRUCK, **change)
