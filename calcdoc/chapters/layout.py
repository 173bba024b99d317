"""The cross-section: roadways, and what stands on each edge."""

from typing import NamedTuple

from calcdoc.chapters.job import Job
from calcdoc.codes.loads import DEAD_LOAD, PEDESTRIANS
from calcdoc.project.bridge import Edge, Sidewalk
from calcdoc.project.fields import Input
from calcdoc.trace import Calc, Value

_PEDESTRIANS = 75  # psf
_SLACK = 1 / 8 / 12  # ft, for widths that were rounded as they were typed


class Side(NamedTuple):
    """One edge of the deck, or both where the file does not tell them apart."""

    key: str
    offset: Value
    barrier: Value
    railing: Value
    utilities: Value
    sidewalk: Sidewalk | None
    strip_width: Value | None


class Layout(NamedTuple):
    W: Value
    roadways: list[Value]
    sides: list[Side]

    @property
    def left(self) -> Side:
        return self.sides[0]

    @property
    def right(self) -> Side:
        return self.sides[-1]


def layout(job: Job, calc: Calc, sides_differ: bool = False) -> Layout:
    bridge = job.bridge
    W = job.take(bridge.width)
    roadways = [job.take(roadway) for roadway in bridge.roadways]
    own = {"edge": None, "left": bridge.left_edge, "right": bridge.right_edge}
    keys = ("left", "right") if sides_differ or bridge.left_edge or bridge.right_edge else ("edge",)
    sides = [_side(job, key, own[key] or bridge.edges, W, roadways) for key in keys]
    between = W.to("ft") - sides[0].offset.to("ft") - sides[-1].offset.to("ft")
    traffic = sum(roadway.to("ft") for roadway in roadways)
    if between <= 0 or traffic > between + _SLACK:
        problem = f"the roadways and edge offsets need more than this width of {W.to('ft'):g} ft"
        raise bridge.width.place.error(f"{problem}. Widen it, or correct them")
    if not roadways:
        s = calc.given(W=W, e_left=sides[0].offset, e_right=sides[-1].offset)
        roadways = [s.let("w = W - e_left - e_right", "ft", "Clear roadway")]
    return Layout(W, roadways, sides)


def attachments(job: Job, calc: Calc, side: Side, gamma_c: Value) -> Value:
    s = calc.scope(side.key).given(P_barrier=side.barrier, P_railing=side.railing)
    walk, which = "", "each edge" if side.key == "edge" else f"the {side.key} edge"
    if side.sidewalk:
        s = s.given(gamma_c=gamma_c, b_walk=job.take(side.sidewalk.width), t_walk=job.take(side.sidewalk.thickness))
        s.let("P_walk = gamma_c*b_walk*t_walk", "klf", f"Sidewalk on {which}", DEAD_LOAD)
        walk = " + P_walk"
    return s.let(f"P_{side.key} = P_barrier + P_railing{walk}", "klf", f"Attachments on {which}", DEAD_LOAD)


def pedestrian_pressure(job: Job, walk: Sidewalk) -> Value:
    width = job.take(walk.width)
    return job.take(walk.pedestrian, _PEDESTRIANS if width.to("ft") > 2 else 0, width, ref=job.calc.cite(PEDESTRIANS))


def pedestrian_load(job: Job, calc: Calc, walk: Sidewalk) -> Value:
    s = calc.given(p=pedestrian_pressure(job, walk), b_walk=job.take(walk.width))
    return s.let("w_PL = p*b_walk", "klf", "Pedestrian load", PEDESTRIANS)


def _side(job: Job, key: str, own: Edge, W: Value, roadways: list[Value]) -> Side:
    def pick(name: str) -> Input:
        input: Input = getattr(own, name)
        return input if input.given else getattr(job.bridge.edges, name)

    offset = pick("offset")
    centered = len(roadways) == 1 and not any(
        e and e.offset.given for e in (job.bridge.left_edge, job.bridge.right_edge)
    )
    margin = max(float(W.to("ft") - roadways[0].to("ft")) / 2, 0.0) if centered else None
    return Side(
        key,
        job.take(offset, margin, W, *roadways),
        job.take(pick("barrier")),
        job.take(pick("railing")),
        job.take(pick("utilities")),
        own.sidewalk or job.bridge.edges.sidewalk,
        job.take(pick("strip_width")) if pick("strip_width").given else None,
    )
