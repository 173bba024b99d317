"""The `bridge` and `loads` keys."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from calcdoc.project.fields import EMPTY, OMITTED, Count, Input, Kind, Measured, Section, YesNo
from calcdoc.units import format_number

MAX_SPANS = 20


def listed(typed: object) -> object:
    """Lets a list of one be written without brackets."""
    return [typed] if isinstance(typed, str) else typed


class Sidewalk(Section):
    width: Annotated[Input, Measured("Sidewalk width", "ft", usual=(1, 20))]
    thickness: Annotated[Input, Measured("Sidewalk thickness above the slab", "in", least=0, usual=(0, 18))]
    pedestrian: Annotated[Input, Measured("Pedestrian load", "psf", least=0, usual=(0, 150))] = OMITTED


class Edge(Section):
    offset: Annotated[Input, Measured("Slab edge to the traffic face of barrier or curb", "ft", least=0)] = OMITTED
    barrier: Annotated[Input, Measured("Barrier or curb weight", "klf", least=0, usual=(0, 2))] = OMITTED
    railing: Annotated[Input, Measured("Railing weight", "klf", least=0, default="0", usual=(0, 1))] = OMITTED
    utilities: Annotated[Input, Measured("Utilities on the edge strip", "klf", least=0, default="0")] = OMITTED
    sidewalk: Sidewalk | None = None
    strip_width: Annotated[Input, Measured("Edge strip width, set by the engineer", "ft", most=6)] = OMITTED


class Bridge(Section):
    spans: Annotated[
        list[Annotated[Input, Measured("Span", "ft", least=1, most=500, usual=(8, 220))]],
        BeforeValidator(listed),
        Field(min_length=1, max_length=MAX_SPANS),
    ]
    width: Annotated[Input, Measured("Width, out to out", "ft", symbol="W", most=500, usual=(12, 200))] = OMITTED
    roadways: Annotated[list[Annotated[Input, Measured("Clear roadway", "ft")]], BeforeValidator(listed)] = []
    lanes: Annotated[Input, Count("Design lanes, set by the engineer", symbol="N_L", most=30)] = OMITTED
    skew: Annotated[
        Input, Measured("Skew", "deg", symbol="theta", least=-60, most=60, default="0", usual=(-45, 45))
    ] = OMITTED
    median: Annotated[Input, Measured("Median weight", "klf", least=0, default="0", usual=(0, 3))] = OMITTED
    extra_stations: Annotated[
        list[Annotated[Input, Measured("Extra station to tabulate, from the first support", "ft")]],
        BeforeValidator(listed),
        Field(max_length=100),
    ] = []
    edges: Edge = EMPTY
    left_edge: Edge | None = None
    right_edge: Edge | None = None


class Spacing(Kind):
    """An axle spacing in feet, or a range of them such as `14 ft to 30 ft`."""

    def read(self, text: str) -> tuple[float | str, str]:
        ends = [Measured("", "ft", most=500).read(part.strip())[0] for part in text.lower().split(" to ", 1)]
        if ends != sorted(ends):
            raise ValueError(f"'{text}' should give the shorter spacing first")
        return (ends[0], "ft") if len(ends) == 1 else (" to ".join(f"{format_number(x, 12)} ft" for x in ends), "")

    @staticmethod
    def bounds(spacing: Input) -> tuple[float, float]:
        ends = [float(part.removesuffix(" ft")) for part in str(spacing.value).split(" to ")]
        return ends[0], ends[-1]


class AxleTrain(Section):
    name: Annotated[Input, Kind("Vehicle")]
    axles: Annotated[
        list[Annotated[Input, Measured("Axle weight", "kip", usual=(1, 120))]],
        BeforeValidator(listed),
        Field(min_length=1, max_length=40),
    ]
    spacings: Annotated[list[Annotated[Input, Spacing("Axle spacing")]], BeforeValidator(listed)] = []
    drop_relieving_axles: Annotated[Input, YesNo("Axles that relieve are dropped", default="no")] = OMITTED


class Loads(Section):
    future_wearing_surface: Annotated[Input, Measured("Future wearing surface", "psf", least=0, usual=(0, 100))] = (
        OMITTED
    )
    overburden: Annotated[Input, Measured("Overburden", "psf", least=0, default="0", usual=(0, 300))] = OMITTED
    utilities: Annotated[Input, Measured("Utilities, over the whole width", "klf", least=0, default="0")] = OMITTED
    edge_share: Annotated[
        Input, Measured("Share of each side's attachments on its edge strip", "%", least=0, most=100)
    ] = OMITTED
    interior_share: Annotated[
        Input, Measured("Share of the attachments spread over the interior", "%", least=0, most=100)
    ] = OMITTED
    load_modifier: Annotated[Input, Measured("Load modifier", symbol="eta", least=0.95, most=1.3, default="1")] = (
        OMITTED
    )
    vehicles: list[AxleTrain] = Field(default=[], max_length=20)
