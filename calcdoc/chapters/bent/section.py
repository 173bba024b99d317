"""The cross-section of a rectangular cap, with one row of bars at the top and one at the bottom."""

from typing import NamedTuple

from calcdoc.chapters.bars import FACES, one_bar, spaced
from calcdoc.chapters.job import Job
from calcdoc.codes import fdot
from calcdoc.codes.concrete.detailing import Layer
from calcdoc.codes.concrete.materials import Materials
from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.concrete.stirrups import Stirrups
from calcdoc.codes.loads import NEGATIVE, POSITIVE, Sense
from calcdoc.codes.references import by_edition
from calcdoc.project.bent import Cap
from calcdoc.project.materials import CountedBars, SpacedBars
from calcdoc.trace import Calc, Column, Table, Value


class Face(NamedTuple):
    rectangle: Rectangle
    bars: Layer  # the outermost


class CapSection(NamedTuple):
    """The same all along the cap."""

    materials: Materials
    b: Value
    h: Value
    cover: Value
    exposure: Value
    aggregate: Value
    faces: dict[Sense, Face]  # by the moment that puts each in tension
    side: Layer
    hoops: Layer  # one leg of the stirrups
    stirrups: Stirrups
    provided: Table


def cap_section(job: Job, calc: Calc, cap: Cap) -> CapSection:
    take = job.take
    calc.heading("Materials")
    materials = job.materials(calc, cap.concrete)
    b, h, exposure = take(cap.width), take(cap.depth), take(cap.exposure)
    cover = take.or_else(cap.cover, fdot.substructure_cover(calc.under(job.agency), exposure) if job.is_fdot else None)
    _refuse_misfits(cap, float(cover.to("in")))

    calc.heading("Section")
    S = calc.given(b=b, h=h).let("S = b*h^2/6", "in^3", "Gross section modulus")
    calc.subheading("Stirrups")
    s = calc.scope("stirrups").given(N_legs=take(cap.bars.legs))
    hoops = spaced(job, s, cap.bars.stirrups)
    stirrups = Stirrups(s.let("A_v = N_legs*A_b", "in^2", "Area of one set"), hoops.s, materials.f_y)
    faces = {}
    for sense, input in ((POSITIVE, cap.bars.bottom), (NEGATIVE, cap.bars.top)):
        calc.subheading(f"{FACES[sense].capitalize()} bars")
        s = calc.scope(sense.name).given(b=b, h=h, c=cover, d_st=hoops.d_b)
        faces[sense] = _face(s, take(input), materials, S)
    calc.subheading("Side bars")
    side = spaced(job, calc.scope("side"), cap.bars.side)
    provided, aggregate = _provided(job, calc, cap, faces, stirrups), take(cap.concrete.aggregate_size)
    return CapSection(materials, b, h, cover, exposure, aggregate, faces, side, hoops, stirrups, provided)


def _face(s: Calc, given: Value, materials: Materials, S: Value) -> Face:
    count, bar = CountedBars.parts(given.magnitude)
    s.solved("N_b", count, "", "Number of bars", "", [given])
    A_b, d_b = one_bar(s, bar, given)
    A_s = s.let("A_s = N_b*A_b", "in^2", "Steel provided")
    d = s.let("d = h - c - d_st - d_b/2", "in", "Effective depth")
    centers = s.let("s = (b - 2*c - 2*d_st - d_b)/(N_b - 1)", "in", "Spacing")
    # The z method shares the whole width among the bars; the later rule limits their true spacing.
    shared = s.let("s_w = b/N_b", "in", "Width for each bar") if by_edition(s, True, False) else centers
    return Face(Rectangle(materials, s.symbols["b"], s.symbols["h"], d, d_b, A_s, shared, S), Layer(A_b, d_b, centers))


def _refuse_misfits(cap: Cap, cover: float) -> None:
    bars, stirrup = cap.bars, SpacedBars.parts(cap.bars.stirrups.value)[0].diameter
    (n_top, top), (n_bottom, bottom) = CountedBars.parts(bars.top.value), CountedBars.parts(bars.bottom.value)
    for input, needed, size, way in (
        (bars.top, n_top * top.diameter, cap.width, "width"),
        (bars.bottom, n_bottom * bottom.diameter, cap.width, "width"),
        (bars.legs, (bars.legs.value - 2) * stirrup, cap.width, "width"),
        (bars.bottom, top.diameter + bottom.diameter, cap.depth, "depth"),
    ):
        if needed >= (room := size.value - 2 * cover - 2 * stirrup):
            problem = f"they need more than {needed:.3g} in of {way}, and {max(room, 0):.3g} in is inside the stirrups"
            raise input.place.error(f"the bars do not fit: {problem}. Enlarge the cap, or use fewer or smaller bars")


def _provided(job: Job, calc: Calc, cap: Cap, faces: dict[Sense, Face], stirrups: Stirrups) -> Table:
    bars, top, bottom = cap.bars, faces[NEGATIVE].rectangle.A_s, faces[POSITIVE].rectangle.A_s
    return Table(
        id=calc.id("bars"),
        title=f"{calc.subject}: bars provided",
        columns=[Column(label="Place"), Column(label="Bars"), Column(label="Area", unit="in^2", decimals=2)],
        rows=[
            ["Top", bars.top.value, float(top.magnitude)],
            ["Bottom", bars.bottom.value, float(bottom.magnitude)],
            ["Each side", bars.side.value, None],
            ["Stirrups", f"{bars.stirrups.value}, {bars.legs.value} legs", float(stirrups.A_v.magnitude)],
        ],
        reads=[value.id for value in (*job.take.all(bars), top, bottom, stirrups.A_v)],
    )
