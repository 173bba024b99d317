"""A strip across the deck, as a beam on the girders."""

from typing import NamedTuple

import numpy as np

from calcdoc.analysis import Beam, InfluenceLines, Stations
from calcdoc.analysis.across import worst_trucks
from calcdoc.chapters.deck.section import Slab
from calcdoc.chapters.exhibits import envelope_plot
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import Member
from calcdoc.codes import decks, loads
from calcdoc.codes.loads import Sense
from calcdoc.trace import Array, Calc, Value

_METHOD = (
    "A strip across the deck is a continuous beam on rigid girders, square to them. The greatest dead and live "
    "moments are added, wherever each stands. Negative moment is taken at the design sections beside the girders."
)
_DIVISIONS = 40  # of each bay


class Strip(NamedTuple):
    job: Job
    p: Parameters
    deck: Slab
    member: Member

    def places(self, key: str) -> Stations:
        """Where the bottom bars, the top bars, or the top bars inside an exterior girder are designed."""
        girders, x_n = self.member.beam.supports, float(self.deck.x_n.to("ft"))
        if key == "positive":
            return Stations(np.linspace(girders[:-1], girders[1:], _DIVISIONS + 1)[1:-1].T.ravel())
        sections = np.column_stack([girders[:-1] + x_n, girders[1:] - x_n]).ravel()
        return Stations(sections[[0, -1]] if key == "exterior" else sections[1:-1])

    def dead(self, lines: InfluenceLines) -> tuple[Array, Array]:
        """DC and DW, in kip-ft for each foot."""
        p, W, left, right = self.p, self.member.beam.length, self.p.layout.left, self.p.layout.right
        DC = lines.uniform() * self.deck.w_slab.to("ksf")
        DC += lines.uniform(*self.member.beam.supports[[0, -1]]) * p.deck.forms.value / 1000
        DC += lines.at([[self._median()]])[:, 0] * self.job.bridge.median.value
        for side, edge, inward in ((left, 0.0, 1), (right, W, -1)):
            at = edge + inward * float(self.deck.barrier_center[side.key].to("ft"))
            DC += lines.at([[at]])[:, 0] * (side.barrier.to("klf") + side.railing.to("klf"))
            if walk := side.sidewalk:
                extent = sorted((edge, edge + inward * walk.width.value))
                DC += lines.uniform(*extent) * walk.thickness.value / 12 * p.deck.concrete.unit_weight.value
        return DC, lines.uniform(left.offset.to("ft"), W - right.offset.to("ft")) * p.w_surface.to("ksf")

    def dead_moments(self, calc: Calc, key: str, sense: Sense) -> tuple[Value, Value]:
        stations = self.places(key)
        found = []
        for load, moments in zip(("DC", "DW"), self.dead(self.member.beam.moment(stations)), strict=True):
            i = int((sense.sign * moments).round(9).argmax())
            method = f"On the strip, at x = {stations.x[i]:.2f} ft."
            found.append(calc.solved(f"M_{load}", moments[i], "kip-ft/ft", f"{load} moment", method, self.reads()))
        return found[0], found[1]

    def live_moment(self, calc: Calc, key: str, sense: Sense) -> Value:
        p, stations, left, right = self.p, self.places(key), self.p.layout.left.offset, self.p.layout.right.offset
        s = calc.given(P=decks.wheel_load(calc, decks.strip_width(calc, p.S, sense)))
        clear = 1 if key == "exterior" else 2  # ft, from a wheel to the barrier
        reach = (left.to("ft") + clear, self.member.beam.length - right.to("ft") - clear)
        presence = [loads.presence(n) for n in range(1, int(p.N_L.magnitude) + 1)]
        worst = worst_trucks(self.member.beam.moment(stations), sense.sign, *reach, presence)
        wheels = ", ".join(f"{x:.2f} ft" for x in worst.wheels)
        method = f"For the moment at x = {stations.x[worst.line]:.2f} ft, with wheels at {wheels}."
        reads = (*self.member.geometry, left, right, p.N_L, self.deck.x_n)
        s.solved("Y", worst.ordinates, "ft", "Sum of the influence ordinates", method, reads)
        s.solved("m", worst.presence, "", "Multiple presence, for those trucks", "", reads, loads.PRESENCE)
        return s.let("M_LL = m*P*Y", "kip-ft/ft", "Live moment", decks.WHEELS)

    def reads(self) -> list[Value]:
        p, take = self.p, self.job.take
        found = [*self.member.geometry, self.deck.w_slab, self.deck.x_n, p.w_surface, take(p.deck.forms)]
        found += [*p.attached.values(), *self.deck.barrier_center.values(), *(side.offset for side in p.layout.sides)]
        return [*found, take(self.job.bridge.median), *p.layout.roadways]

    def _median(self) -> float:
        layout, W = self.p.layout, self.member.beam.length
        if len(layout.roadways) != 2:
            return W / 2
        first, second = (float(roadway.to("ft")) for roadway in layout.roadways)
        return float(layout.left.offset.to("ft") + first + W - layout.right.offset.to("ft") - second) / 2


def write(job: Job, calc: Calc, p: Parameters, deck: Slab) -> Strip:
    calc.heading("The strip")
    calc.notice("assumption", _METHOD)
    calc.prose(
        f"{_METHOD} x runs from the left edge. It carries its weight, the forms, the barriers and sidewalks (DC), and "
        "the surfacing between the barriers (DW). Wheels are point loads, 6 ft apart, and 4 ft from the next truck's. "
        "Table A4-1 is the envelope of many decks, so its negative moments are usually greater than this strip's."
    )
    beam = Beam([float(p.S.to("ft"))] * (int(p.N_b.magnitude) - 1), overhangs=(float(p.L_o.to("ft")),) * 2)
    strip = Strip(job, p, deck, Member(calc.prefix, beam, (p.S, p.N_b, p.L_o), divisions=20, noun="bay"))
    DC, DW = strip.dead(strip.member.moment.lines)
    title, y_label = "Deck: dead-load moment across the bridge", "Moment (kip-ft/ft)"
    plot = envelope_plot(
        calc.id("plot"), title, strip.member, y_label, [("DC", "demand", DC), ("DW", "secondary", DW)], strip.reads()
    )
    calc.figure(plot)
    return strip
