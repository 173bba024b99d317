"""What a member hands over to be rated. Every value may vary along the stations of its member."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from numpy.typing import ArrayLike

from calcdoc.chapters.member import Influence, Member
from calcdoc.codes.loads import Sense
from calcdoc.trace import Calc, Value


class Distribution(NamedTuple):
    """How much of one lane's effect reaches the member, skew included: a number, or a number for each foot."""

    several: Value  # as in design: the greater of one lane and several, multiple presence included
    alone: Value  # one lane, with multiple presence taken out
    lane: Value | None = None  # of a lane load, where that differs from the share of the axles


@dataclass(frozen=True, eq=False, kw_only=True)
class Rated:
    """One effect, in one sense. DC, DW and HL93 are unfactored, on this member, and keep the signs of the analysis."""

    kind: ClassVar[str]  # the limit state, as it stands in ids
    noun: ClassVar[str]
    X: ClassVar[str]  # the symbol of what is compared

    key: str  # for ids, unique among those of its kind: "interior.positive", "span_1.exterior"
    subject: str  # for the reader: "Interior strip, bottom"
    member: Member  # the same object wherever the influence lines are the same
    sense: Sense
    DC: Value
    DW: Value
    HL93: Value  # the design moment or shear from live load, distributed, with impact
    distribution: Distribution
    where: ArrayLike = True  # the stations that are rated
    reads: tuple[Value, ...] = ()  # what chose them

    @property
    def words(self) -> str:
        """The noun, inside a sentence."""
        return self.noun if self.kind == "service" else self.kind

    @property
    def influence(self) -> Influence:
        return self.member.shear if self.X == "V" else self.member.moment


@dataclass(frozen=True, eq=False, kw_only=True)
class Flexure(Rated):
    kind, noun, X = "flexure", "Flexure", "M"

    M_r: Value  # factored, and positive in either sense
    least: Callable[[Calc, Value], Value] | None = None  # writes M_min for a factored moment M_u, which gives K


@dataclass(frozen=True, eq=False, kw_only=True)
class Shear(Rated):
    """`V_r(calc, V_u, M_u)` writes the factored resistance under these factored magnitudes.

    It is called many times on a draft, and then for the book, so it should write steps and no checks or headings.
    """

    kind, noun, X = "shear", "Shear", "V"

    V_r: Callable[[Calc, Value, Value], Value]
    moment: Flexure  # gives M_u, and must be among those rated
    needs_tension: bool = False  # this resistance holds only once that moment puts its face in tension


@dataclass(frozen=True, eq=False, kw_only=True)
class Tension(Rated):
    """Service III. DC and DW are stresses here, tension positive, while HL93 is still a moment."""

    kind, noun, X = "service", "Service III", "f"

    f_R: Value  # the tension limit plus the compression from effective prestress
    S: Value  # the section modulus for live load
    gamma_LL: Value  # at inventory: 0.80, or 1.00 where elastic gains are counted
