"""Continuous beams, influence lines and moving loads, in kip and ft.

Sagging moment, shear at the left end of a simple span, upward reaction and downward deflection are positive.
x runs from the left end of the beam.
"""

from calcdoc.analysis.beam import Beam
from calcdoc.analysis.envelope import Envelope, Extremes, extremes, search
from calcdoc.analysis.geometry import Haunch, Piece, Profile, Stations, haunched
from calcdoc.analysis.influence import InfluenceLines
from calcdoc.analysis.vehicle import Vehicle

__all__ = [
    "Beam",
    "Envelope",
    "Extremes",
    "Haunch",
    "InfluenceLines",
    "Piece",
    "Profile",
    "Stations",
    "Vehicle",
    "extremes",
    "haunched",
    "search",
]
