"""A cap on one row of piles, as a beam on pins."""

from typing import NamedTuple

import numpy as np

from calcdoc.analysis import Beam
from calcdoc.analysis.numeric import snapped
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import Member
from calcdoc.project.bent import Cap, PileBent
from calcdoc.trace import Array, Calc, Value

Extent = tuple[float, float]  # ft
_SLACK = 1 / 12  # ft, for lengths that were rounded as they were typed
_SEAT = 1.0  # ft of cap past the center of an outer girder
_ON_PINS = "A bent cap is a prismatic beam on rigid pins at the centers of its piles, with no help from the deck."
_UNDER_SLAB = (
    "The cap, the row of piles and the deck share one center. Moments and shears are not reduced to the pile faces."
)
_UNDER_GIRDERS = (
    "The cap, the row of piles and the row of girders share one center. Each girder is a point load. Shear is taken "
    "from the pile faces outward, and moment to the pile centers."
)


class Frame(NamedTuple):
    member: Member  # as long as the cap, or as the deck where that is longer
    L_cap: Value
    L_deck: Value  # along the skew
    D: Value
    spacings: list[Value]
    overhang: Value  # of the cap, from the center of the end pile

    def extent(self, length: Value) -> Extent:
        """Of something that is centerd on the piles."""
        middle, half = self.member.beam.length / 2, float(length.to("ft")) / 2
        return middle - half, middle + half


def frame(job: Job, calc: Calc, bent: PileBent, W: Value, seats: Value | None = None) -> Frame:
    """`seats` places the girders along the cap, from any origin. Without it the cap carries a slab."""
    calc.heading("Layout")
    calc.notice("assumption", f"{_ON_PINS} {_UNDER_GIRDERS if seats else _UNDER_SLAB}")
    piles, s = bent.piles, calc.given(W=W, theta=job.take(job.bridge.skew))
    L_deck = s.let("L_deck = W/cos(theta)", "ft", "Width of the deck along the skew")
    L_cap = job.take(bent.cap.length, float(L_deck.to("ft")), L_deck)
    count, D, spacings = job.take(piles.count), job.take(piles.size), job.take.all(piles.spacing)
    bays = [spacing.value for spacing in piles.spacing] * (piles.count.value - 1 if len(spacings) == 1 else 1)
    _refuse_misfits(bent, bays, float(L_cap.to("ft")))

    named = {f"s_{n}": spacing for n, spacing in enumerate(spacings, start=1)}
    s = s.given(N_p=count, L_cap=L_cap, **named)
    s.let(f"L_row = {'(N_p - 1)*s_1' if len(named) == 1 else ' + '.join(named)}", "ft", "Between the end piles")
    overhang = s.let("a = (L_cap - L_row)/2", "ft", "Overhang of the cap at each end")
    if seats:
        beam, half = Beam(bays, overhangs=(float(overhang.to("ft")),) * 2), piles.size.value / 24
        faces = {pile + side * half: "face of a pile" for pile in beam.supports.tolist() for side in (-1, 1)}
        member = Member(
            calc.prefix, beam, (count, *spacings, L_cap, D, seats), centered(seats, beam, bent.cap).tolist(),
            divisions=20, tabulated=2, noun="bay", support="pile", change="a girder", named=faces,
        )  # fmt: skip
        return Frame(member, L_cap, L_deck, D, spacings, overhang)
    if (past := float(L_deck.to("ft") - L_cap.to("ft")) / 2) > _SLACK:
        calc.notice(
            "warning",
            f"{calc.subject}: the deck runs {past:.2f} ft past each end of the cap, and x is measured from its edge. "
            "The cap takes that load and its moment, but the deck is not checked as a cantilever.",
        )
    tip = float(overhang.to("ft")) + max(past, 0.0)
    beam, geometry = Beam(bays, overhangs=(tip, tip)), (count, *spacings, L_cap, L_deck)
    return Frame(
        Member(calc.prefix, beam, geometry, tabulated=2, noun="bay", support="pile"),
        L_cap,
        L_deck,
        D,
        spacings,
        overhang,
    )


def centered(seats: Value, beam: Beam, cap: Cap) -> Array:
    """The seats' distances from the left end of the cap. One within round-off of a support is on it."""
    x = seats.to("ft")
    if (beam.length - (x[-1] - x[0])) / 2 < _SEAT:
        problem = f"the outer girders are {x[-1] - x[0]:.2f} ft apart along the cap, which is {beam.length:.2f} ft long"
        raise cap.length.place.error(f"{problem}. Run it at least {_SEAT:g} ft past the center of each")
    return snapped(x + (beam.length - x[0] - x[-1]) / 2, beam.supports)


def note_short_bays(calc: Calc, model: Frame, d: Value) -> None:
    clear = np.diff(model.member.beam.supports).min() - model.D.to("ft")
    if clear / 2 < 2 * d.to("ft"):
        calc.notice(
            "warning",
            f"{calc.subject}: the middle of a bay is within twice the effective depth of a pile's face, so the cap is "
            "a deep member there. It is checked as a beam; confirm it with a strut-and-tie model.",
        )


def _refuse_misfits(bent: PileBent, bays: list[float], length: float) -> None:
    cap, piles = bent.cap, bent.piles
    count, size = piles.count.value, piles.size.value / 12
    if len(bays) != count - 1:
        problem = f"{count} piles have {count - 1} spacings, not {len(bays)}"
        raise piles.count.place.error(f"{problem}. Give one spacing, or one for each bay")
    for spacing in piles.spacing:
        if spacing.value <= size:
            raise spacing.place.error("the piles would touch. Widen the spacing")
    if (row := sum(bays) + size) > length:
        problem = f"the end piles are outside the cap: the row needs {row:.2f} ft, and the cap is {length:.2f} ft long"
        raise piles.spacing[0].place.error(f"{problem}. Use fewer or closer piles, or lengthen the cap")
    if piles.size.value > cap.width.value:
        raise piles.size.place.error(f"the piles are outside the cap, which is {cap.width.value:g} in wide. Widen it")
    if piles.embedment.value >= cap.depth.value:
        raise piles.embedment.place.error("the piles would pass through the cap. Embed them less, or deepen it")
