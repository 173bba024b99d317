"""The spans that share one calculation, with their girder lines and stations."""

from dataclasses import dataclass

import numpy as np

from calcdoc.analysis import Beam
from calcdoc.chapters.girder import pattern
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.job import Job
from calcdoc.chapters.layout import Side
from calcdoc.chapters.member import SAME_PLACE, Member
from calcdoc.project.girders import Design, Girders
from calcdoc.trace import Array, Calc, Value
from calcdoc.words import numbered

HOLD_DOWN = 0.4  # of the girder's length, by default


@dataclass(frozen=True, eq=False)
class Line:
    """The interior girders, or the exterior one on a side."""

    key: str
    title: str
    side: Side | None
    design: Design
    calc: Calc


@dataclass(frozen=True, eq=False)
class Length:
    """A member, and the distance of each station from the nearer end of the girder."""

    member: Member
    x: Value
    x_e: Value

    @property
    def half(self) -> list[int]:
        """The tabulated stations up to midspan."""
        return [i for i in self.member.axis.tabulated if i <= self.middle]

    @property
    def middle(self) -> int:
        return min(self.member.axis.tabulated, key=lambda i: abs(self.member.x[i] - self.member.beam.length / 2))

    def nudged(self) -> Array:
        """x_e in ft, moved a hair toward the side on which each station stands."""
        inward = np.where(self.member.x < self.member.beam.length / 2, 1, -1) * self.member.stations.side
        moved: Array = self.x_e.to("ft") + inward * SAME_PLACE
        return moved


@dataclass(frozen=True, eq=False)
class Span:
    numbers: list[int]
    name: str
    calc: Calc
    L_s: Value  # between the supports
    L: Value  # between the bearings
    L_b: Value  # of the girder
    along: Length
    lines: list[Line]


def bearing_span(girders: Girders, span: Value) -> float:
    if (length := float(span.to("ft")) - girders.setback.value / 6) < 10:
        raise girders.setback.place.error(
            f"this leaves {length:g} ft between the bearings of a span. Give 10 ft or more"
        )
    return float(length)


def alike(job: Job, p: Parameters) -> list[tuple[list[int], dict[str, Design]]]:
    """Spans of one length with the same designs, by kind of girder."""
    count, chosen = len(job.spans), dict[tuple[int, str], Design]()
    for design in p.girders.designs:
        for span in design.spans:
            if span.value > count:
                raise span.place.error(f"there is no span {span.value}. Number them from 1 to {count}")
        kinds = ("interior", "exterior") if design.girders.value == "all" else (design.girders.value,)
        for key in ((n, kind) for n in {span.value for span in design.spans} or range(1, count + 1) for kind in kinds):
            if chosen.setdefault(key, design) is not design:
                raise design.place.error(f"the {key[1]} girders of span {key[0]} already have a design. Give them one")
    found: dict[object, tuple[list[int], dict[str, Design]]] = {}
    for n, length in enumerate(job.spans, start=1):
        for kind in ("interior", "exterior"):
            if (n, kind) not in chosen:
                raise p.girders.designs[-1].place.error(f"the {kind} girders of span {n} have no design. Add one")
        designs = {kind: chosen[n, kind] for kind in ("interior", "exterior")}
        found.setdefault((round(length.to("ft"), 9), *map(id, designs.values())), ([], designs))[0].append(n)
    return list(found.values())


def start(job: Job, p: Parameters, numbers: list[int], designs: dict[str, Design]) -> Span:
    first, name, girders = numbers[0], numbered("Span", numbers), p.girders
    calc, whole = job.calc.scope(f"girder.{first}", name), job.spans[first - 1]
    length, J = bearing_span(girders, whole), girders.extension.value / 12
    calc.chapter(calc.id("loads"), f"{name}: sections and dead load")
    calc.heading("Lengths")
    s = calc.given(L_s=whole, K=job.take(girders.setback), J=job.take(girders.extension))
    L = s.let("L = L_s - 2*K", "ft", "Span between the bearings")
    L_b = s.let("L_b = L + 2*J", "ft", "Length of a girder")

    named, breaks = dict[float, str](), diaphragms(girders, length)
    for design in designs.values():
        pattern.refuse_misfits(design, girders.strand, p.outline, float(L_b.to("in")))
        named |= {x - J: words for x, words in changes(p, design, float(L_b.to("ft"))).items()}
        ends = [zone.to.value for zone in design.stirrups if zone.to.given] if isinstance(design.stirrups, list) else []
        breaks += [x for end in ends for x in (end - J, length + J - end)]
    before = sum(float(span.to("ft")) for span in job.spans[: first - 1]) + girders.setback.value / 12
    points = [x - before for x in job.extra_stations()]
    member = Member(
        calc.prefix, Beam([length]), [L], breaks, points, change="a diaphragm or new stirrups", named=named, first=first
    )
    x = s.solved("x", member.x, "ft", "Distance from the left bearing", "", [L], axis=member.axis)
    along = Length(member, x, s.let("x_e = min(x, L - x) + J", "ft", "Distance from the girder's end"))
    calc.journal.pass_over()

    sides = {"exterior" if side.key == "edge" else side.key: side for side in p.layout.sides}
    lines = []
    for key, side in {"interior": None, **sides}.items():
        title = f"{key} girder" if key in ("interior", "exterior") else f"{key} exterior girder"
        design = designs["exterior" if side else "interior"]
        lines.append(Line(key, title.capitalize(), side, design, calc.scope(key, f"{name}, {title}")))
    return Span(numbers, name, calc, whole, L, L_b, along, lines)


def diaphragms(girders: Girders, L: float) -> list[float]:
    count = girders.diaphragms.intermediate.value
    return [L * n / (count + 1) for n in range(1, count + 1)]


def changes(p: Parameters, design: Design, L_b: float) -> dict[float, str]:
    """Where the prestress changes course, in ft from the girder's left end."""
    l_t = float(p.strand.l_t.to("ft"))
    found = {l_t: "end of transfer"}
    for part in (part for row in design.strands for part in row.debonded):
        found |= {part.length.value: "end of debonding", part.length.value + l_t: "end of transfer"}
    if any(map(pattern.is_harped, design.strands)):
        found[design.hold_down.value or HOLD_DOWN * L_b] = "hold-down"
    return found | {L_b - x: words for x, words in found.items()}
