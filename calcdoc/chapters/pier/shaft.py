"""The gross section of a column."""

from typing import NamedTuple

from calcdoc.chapters.job import Job
from calcdoc.project.pier import Columns
from calcdoc.trace import Calc, Value

WAYS = {"along": "along the cap", "across": "square to the cap"}


class Shaft(NamedTuple):
    is_round: bool
    width: Value  # along the cap
    depth: Value
    A_g: Value
    I: dict[str, Value]  # by the way in which it sways
    face: Value  # the side, along the cap, of the rectangle that stands for it
    side: Value  # its other side


def shaft(job: Job, calc: Calc, columns: Columns) -> Shaft:
    is_round = columns.diameter.given
    if is_round == (columns.width.given or columns.depth.given):
        raise columns.place.error("give either diameter, or width and depth")
    if is_round:
        D = job.take(columns.diameter)
        s = calc.given(D=D)
        A_g, I = s.let("A_g = pi*D^2/4", "in^2", "Area of a column"), s.let("I_g = pi*D^4/64", "in^4", "Its inertia")
        square = s.let("b_eq = sqrt(A_g)", "in", "Side of the square of the same area")
        return Shaft(True, D, D, A_g, dict.fromkeys(WAYS, I), square, square)
    b, t = job.take(columns.width), job.take(columns.depth)
    s = calc.given(b=b, t=t)
    A_g = s.let("A_g = b*t", "in^2", "Area of a column")
    along = s.let("I_z = t*b^3/12", "in^4", "Its inertia, for sway along the cap")
    return Shaft(
        False, b, t, A_g, {"along": along, "across": s.let("I_x = b*t^3/12", "in^4", "For sway square to it")}, b, t
    )
