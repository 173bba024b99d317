"""The `girders` key."""

import re
from typing import Annotated

from pydantic import BeforeValidator, Field

from calcdoc.codes.girder_shapes import SHAPES
from calcdoc.project.bridge import MAX_SPANS, listed
from calcdoc.project.fields import EMPTY, OMITTED, Count, Input, Measured, OneOf, OneOrList, Section, YesNo
from calcdoc.project.materials import EXPOSURES, Concrete, CountedBars, SpacedBars


class StandardShape(OneOf):
    """Also reads `Type IV`, `AASHTO Type IV` and `FIB45`."""

    def read(self, text: str) -> tuple[str, str]:
        text = re.sub(r"^(aashto\s+)?type\b", "AASHTO", text, flags=re.IGNORECASE)
        return super().read(re.sub(r"(?<=[A-Za-z])(?=\d)", "-", text))


class Level(Section):
    height: Annotated[Input, Measured("Height above the soffit", "in", least=0, most=240)]
    width: Annotated[Input, Measured("Width there", "in", least=1, most=240)]


class Strand(Section):
    size: Annotated[Input, Measured("Strand diameter", "in", symbol="d_b", usual=(0.37, 0.7))]
    area: Annotated[Input, Measured("Area of one strand", "in^2", symbol="A_s1", usual=(0.08, 0.3))] = OMITTED
    f_pu: Annotated[Input, Measured("Tensile strength", "ksi", symbol="f_pu", default="270 ksi", usual=(250, 300))] = (
        OMITTED
    )
    E_p: Annotated[
        Input, Measured("Modulus of the strand", "ksi", symbol="E_p", default="28500 ksi", usual=(27000, 29500))
    ] = OMITTED
    jacking: Annotated[
        Input,
        Measured("Jacking stress, as a part of the strength", "%", symbol="k_j", least=40, most=90, default="75%"),
    ] = OMITTED
    spacing: Annotated[Input, Measured("Strand spacing in a row", "in", least=1, most=6, default="2 in")] = OMITTED


class Debonding(Section):
    count: Annotated[Input, Count("Strands debonded", most=40)]
    length: Annotated[Input, Measured("Debonded length, from each end", "ft")]


class Row(Section):
    height: Annotated[Input, Measured("Row height above the soffit", "in")]
    count: Annotated[Input, Count("Strands in the row", most=40)]
    end_height: Annotated[Input, Measured("Height of a harped row at the ends", "in")] = OMITTED
    debonded: list[Debonding] = Field(default=[], max_length=8)


class Zone(Section):
    """It starts where the one before it ends. The last runs to midspan."""

    bars: Annotated[Input, SpacedBars("Stirrups")]
    to: Annotated[Input, Measured("To, from the end of the girder", "ft")] = OMITTED


class Design(Section):
    girders: Annotated[Input, OneOf("Girders of this design", ("all", "interior", "exterior"), default="all")] = OMITTED
    spans: Annotated[list[Annotated[Input, Count("Span", most=MAX_SPANS)]], BeforeValidator(listed)] = []
    f_ci: Annotated[Input, Measured("Concrete strength at release", "ksi", symbol="f_ci", usual=(3, 10))]
    strands: list[Row] = Field(min_length=1, max_length=40)
    hold_down: Annotated[Input, Measured("Hold-down point, from each end", "ft", symbol="l_h")] = OMITTED
    stirrups: Annotated[Input | list[Zone], OneOrList(SpacedBars("Stirrups"), Zone)]
    legs: Annotated[Input, Count("Legs in each stirrup", most=4, default="2")] = OMITTED
    top_bars: Annotated[Input, CountedBars("Bars along the top flange")] = OMITTED
    tie_bars: Annotated[Input, CountedBars("Bottom bars that are developed at the bearing")] = OMITTED
    end_bars: Annotated[Input, CountedBars("Vertical legs within a quarter of the depth of each end")] = OMITTED
    confinement: Annotated[Input, SpacedBars("Bars round the strands at each end")] = OMITTED


class Diaphragms(Section):
    end: Annotated[Input, Measured("Thickness of the end diaphragms", "in", least=0, default="0", most=48)] = OMITTED
    intermediate: Annotated[Input, Count("Diaphragms within each span", least=0, most=8, default="0")] = OMITTED
    weight: Annotated[Input, Measured("Weight of one, on an interior girder", "kip", usual=(0.05, 10))] = OMITTED


class Ages(Section):
    release: Annotated[Input, Measured("Age at release", "day", symbol="t_i", least=0.25, default="1 day")] = OMITTED
    deck: Annotated[Input, Measured("Age when the deck is cast", "day", symbol="t_d", default="90 days")] = OMITTED
    final: Annotated[Input, Measured("Final age", "day", symbol="t_f", default="20000 days")] = OMITTED
    stressed_for: Annotated[Input, Measured("Time from jacking to release", "day", default="1 day")] = OMITTED


class Options(Section):
    """Choices that the specification leaves to the engineer."""

    losses: Annotated[Input, OneOf("Long-term losses", ("approximate", "refined"))] = OMITTED
    properties: Annotated[Input, OneOf("Sections for service stress", ("gross", "transformed"), default="gross")] = (
        OMITTED
    )
    transfer: Annotated[Input, OneOf("Build-up of force at release", ("gradual", "at once"), default="gradual")] = (
        OMITTED
    )
    tie: Annotated[
        Input, OneOf("Where the strands are counted at a bearing", ("bearing edge", "crack"), default="bearing edge")
    ] = OMITTED
    skew_reduction: Annotated[Input, YesNo("Live-load moments are reduced for skew", default="no")] = OMITTED
    rigid_section: Annotated[Input, YesNo("The rigid section is tried for exterior girders", default="yes")] = OMITTED
    weight_past_bearings: Annotated[Input, YesNo("Reactions include the weight past the bearings", default="yes")] = (
        OMITTED
    )
    check_depth: Annotated[Input, YesNo("The traditional least depth is checked", default="yes")] = OMITTED
    check_deflection: Annotated[Input, YesNo("Live-load deflection is checked", default="yes")] = OMITTED


class Girders(Section):
    section: Annotated[Input, StandardShape("Girder", tuple(SHAPES))] = OMITTED
    outline: list[Level] = Field(default=[], max_length=60)
    count: Annotated[Input, Count("Girders across the bridge", symbol="N_b", least=3, most=40)]
    spacing: Annotated[Input, Measured("Girder spacing", "ft", symbol="S", usual=(3.5, 16))]
    haunch: Annotated[Input, Measured("Mean haunch", "in", symbol="t_h", least=0, usual=(0, 6))]
    setback: Annotated[Input, Measured("Center of a support to the bearing", "in", symbol="K", least=0, most=120)]
    extension: Annotated[Input, Measured("Bearing to the end of the girder", "in", symbol="J", most=48)]
    continuous: Annotated[Input, YesNo("Girders are made continuous", default="no")] = OMITTED
    concrete: Concrete = EMPTY
    exposure: Annotated[Input, OneOf("Exposure of the girders", EXPOSURES, default="moderate")] = OMITTED
    roughened: Annotated[Input, YesNo("The top flange is roughened", default="yes")] = OMITTED
    humidity: Annotated[
        Input, Measured("Mean relative humidity", "%", symbol="H", least=10, most=100, default="70%")
    ] = OMITTED
    curing: Annotated[Input, OneOf("Curing", ("moist", "steam"), default="moist")] = OMITTED
    ages: Ages = EMPTY
    strand: Strand
    diaphragms: Diaphragms = EMPTY
    designs: list[Design] = Field(min_length=1, max_length=2 * MAX_SPANS)
    options: Options = EMPTY
