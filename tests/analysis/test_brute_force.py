"""The engine against the stepped, fine-grid analysis in helpers.py."""

from dataclasses import replace
from math import inf

import numpy as np
import pytest
from pytest import approx

from calcdoc.analysis import Beam, Profile, Stations, Vehicle, haunched
from calcdoc.codes.vehicles import DESIGN_TANDEM, DESIGN_TRUCK, FATIGUE_TRUCK, LEGAL_PAIR, NOTIONAL, TRUCK_PAIR
from tests.analysis.helpers import SHAPES, BruteForce, extremes, hl93, random_slab, slab_beam

VEHICLES = (
    DESIGN_TRUCK,
    DESIGN_TANDEM,
    TRUCK_PAIR,
    FATIGUE_TRUCK,
    NOTIONAL,
    LEGAL_PAIR,
    replace(TRUCK_PAIR, drops_relieving=False),
    Vehicle("Stretched trailer", (10, 30, 20, 25), ((9, 9), (5, 45), (6, 6))),
    Vehicle("Towed", (5, 20, 40), ((3, inf), (7, 7)), drops_relieving=True),
)


def compare(beam, brute, seed, count=3):
    rng = np.random.default_rng(seed)
    pier = rng.choice(beam.supports[1:])
    x = [beam.supports[0], pier, pier, *rng.choice(brute.x[1:-1], count)]
    stations = Stations(x, [1, -1, 1 if pier < beam.length else -1, *rng.choice([-1, 1], count)])
    cases = [(beam.reactions(), np.stack([brute.reactions] * 2, axis=1))]
    for force in ("moment", "shear", "deflection"):
        expected = [brute.line(force, *station) for station in zip(stations.x, stations.side, strict=True)]
        cases.append((getattr(beam, force)(stations), np.array(expected)))

    for lines, expected in cases:
        peak = np.maximum(abs(expected).max(axis=(1, 2)), 1e-3 * abs(expected).max())
        ordinates = np.where(lines.stations.side[:, None] > 0, expected[:, 0], expected[:, 1])
        assert (abs(lines.at(np.tile(brute.x, (len(lines), 1))) - ordinates).max(axis=1) <= 2e-6 * peak).all()

        # The trapezoidal rule and the vehicle's step both err as the square of the step.
        coarseness = (1 / brute.per_foot / np.diff(beam.supports).min()) ** 2
        for sign, area in zip((1, -1), lines.adverse(), strict=True):
            y = np.maximum(sign * expected, 0)
            trapezoids = (y[:, 1, :-1] + y[:, 0, 1:]).sum(axis=1) / 2 / brute.per_foot
            assert (abs(sign * area - trapezoids) <= (1e-6 + 2 * coarseness) * peak * beam.length).all()
        for vehicle in VEHICLES:
            stepped = np.array([[brute.greatest(sign * line, vehicle) for line in expected] for sign in (1, -1)])
            excess = (extremes(lines, vehicle) * [[1], [-1]] - stepped) / (vehicle.weight * peak)
            assert excess.min() >= -1e-6 and excess.max() <= 1e-6 + 2 * coarseness, vehicle.name


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("shape", [None, *SHAPES])
def test_unequal_spans(shape, seed):
    spans, haunches = random_slab(seed, shape)
    compare(slab_beam(spans, haunches), BruteForce(spans, haunches), seed)


@pytest.mark.parametrize(
    ("spans", "overhangs", "per_foot"),
    [
        ([150, 210, 120], (0, 0), 4),
        ([2, 3, 1, 2], (0, 0), 64),
        ([100, 6, 8, 70], (0, 0), 16),
        ([11, 14, 9], (4, 2), 32),
        ([20], (14, 6), 16),
        ([25, 60, 30, 22, 41, 35, 90, 28, 33, 50, 24, 37], (0, 0), 4),
    ],
)
def test_long_short_and_many_spans_and_overhangs(spans, overhangs, per_foot):
    beam = Beam(spans, Profile.uniform(sum(spans) + sum(overhangs), 1.5), overhangs)
    compare(beam, BruteForce(spans, (), overhangs, per_foot), seed=1)


@pytest.mark.parametrize("shape", SHAPES)
def test_self_weight(shape):
    spans, haunches = random_slab(3, shape)
    beam, brute, x = slab_beam(spans, haunches), BruteForce(spans, haunches, per_foot=64), [5, spans[0]]
    weights = brute.depth(brute.x[:-1] + 1 / 128) / 64
    for force in ("moment", "shear", "deflection"):
        lines = [brute.line(force, at, 1) for at in x]
        expected = np.array([(right[:-1] + left[1:]) / 2 @ weights for left, right in lines])
        computed = getattr(beam, force)(Stations(x)).weighted(haunched(spans, 1.5, haunches))
        assert computed == approx(expected, abs=1e-5 * abs(expected).max())


def test_two_trucks_govern_on_long_spans_at_a_searched_headway():
    """A load a from the end of two equal spans gives a pier moment of -a (L^2 - a^2) / (4 L^2)."""
    a = np.linspace(28, 172, 144_001)[:, None] + [-14, 0, 14]
    by_heading = [(-a * (200**2 - a**2) / (4 * 200**2) @ axles).min() for axles in ([8, 32, 32], [32, 32, 8])]
    pier = Beam([200, 200]).moment(Stations([200]))
    assert extremes(pier, DESIGN_TRUCK)[1] == approx([min(by_heading)], rel=1e-9)
    assert extremes(pier, TRUCK_PAIR)[1] == approx([sum(by_heading)], rel=1e-9)
    assert hl93(pier, pair_applies=True)[1] == approx([0.9 * (1.33 * sum(by_heading) - 0.64 * 200**2 / 8)])
