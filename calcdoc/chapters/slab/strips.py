"""The chapter of strip widths: how much of one lane each foot of width carries."""

from typing import NamedTuple

from calcdoc.chapters.job import Job
from calcdoc.chapters.layout import Side, pedestrian_load
from calcdoc.chapters.moving_loads import LaneEffect
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.codes import loads, slab_strips
from calcdoc.codes.loads import Sense
from calcdoc.codes.references import Reference
from calcdoc.trace import Calc, Value

_TITLES = {"edge": "Edge strip", "left": "Left edge strip", "right": "Right edge strip"}


class Strip(NamedTuple):
    key: str
    title: str
    calc: Calc
    E: Value
    E_one: Value  # with one lane loaded, multiple presence included; an edge strip has the one width
    E_fat: Value
    r: Value | None  # the skew reduction, if it is taken
    side: Side | None = None
    k_lane: Value | None = None  # an edge strip's share of the lane load
    w_PL: Value | None = None

    def live(self, calc: Calc, X: str, sense: Sense, effect: LaneEffect) -> Value:
        """HL-93, and pedestrians, for each foot of width. X is M, V or R."""
        unit, s = effect.total.unit.text, calc.given(E=self.E, **{"r": self.r} if self.r else {})
        if self.k_lane is None:
            s, load = s.given(**{f"{X}_HL93": effect.total}), f"{X}_HL93"
        else:
            lane = {f"{X}_axles": effect.axles, f"{X}_lane": effect.lane, f"{X}_pair": effect.pair}
            s = s.given(k_lane=self.k_lane, **{name: value for name, value in lane.items() if value})
            s.let(f"{X}_wheels = 0.5*{X}_axles", unit, "One line of wheels", slab_strips.EDGE)
            s.let(f"{X}_share = k_lane*{X}_lane", unit, "Share of the lane load", slab_strips.EDGE)
            load = loads.hl93(sense, f"{X}_wheels", f"{X}_share", f"0.5*{X}_pair", effect.pair is not None)
        load = self._reduced(X, load)
        if self.w_PL:
            s = s.given(w_PL=self.w_PL, w_lane=effect.w_lane)
            s.let(f"{X}_PL = w_PL/w_lane*{X}_lane", unit, "Pedestrians, placed as the lane load", loads.PEDESTRIANS)
            load += f" + {X}_PL"
        return s.let(f"{X}_LL = ({load})/E", f"{unit}/ft", "Live load for each foot", self._article)

    def fatigue(self, calc: Calc, sense: Sense, effect: LaneEffect, gamma_fat: Value) -> Value:
        s = calc.given(M_fat=effect.fatigue, E_fat=self.E_fat, gamma_fat=gamma_fat, **{"r": self.r} if self.r else {})
        load = self._reduced("M", "M_fat" if self.side is None else "0.5*M_fat")
        label = f"Factored fatigue moment, {sense.extreme}"
        return s.let(f"M_F_{sense.extreme} = gamma_fat*{load}/E_fat", "kip-ft/ft", label, self._article, name="M_F")

    def _reduced(self, X: str, load: str) -> str:
        return f"r*({load})" if self.r and X == "M" else load

    @property
    def _article(self) -> Reference:
        return slab_strips.STRIP if self.side is None else slab_strips.EDGE


def write(job: Job, p: Parameters) -> list[Strip]:
    """The interior strip comes first."""
    calc, options, W = job.calc.scope("strips", "Slab"), p.slab.options, p.layout.W
    calc.chapter("strips", "Strip widths")
    calc.heading("Interior strip")
    calc.prose("One lane is spread over a strip, whose width is set by the shortest span and serves all spans.")
    widths = slab_strips.interior_strip(calc, p.L_min, W, p.N_L)
    choice = job.take(options.fatigue_strip)
    E_fat = slab_strips.fatigue_strip(calc.under(choice), widths, W, choice.magnitude == "widened")
    r = slab_strips.skew_factor(calc, job.take(job.bridge.skew))
    reduced = job.take(options.skew_reduction)
    taken = r if options.skew_reduction.yes else None
    calc.prose("The reduction is applied to live-load moments." if taken else "The reduction is not applied.")

    def scope(key: str, title: str) -> Calc:
        return job.calc.scope(f"slab.{key}", title).under(*[reduced] if taken else [])

    strips = [
        Strip("interior", "Interior strip", scope("interior", "Interior strip"), widths.E, widths.E_1, E_fat, taken)
    ]
    for side in p.layout.sides:
        s, title = calc.scope(side.key), _TITLES[side.key]
        s.heading(title)
        s.prose("It carries one line of wheels, and the part of the lane load that lies on it.")
        E = side.strip_width or slab_strips.edge_strip(s, widths, side.offset)
        k_lane = slab_strips.edge_lane_share(s, E, side.offset)
        w_PL = _pedestrians(job, s, side)
        strips.append(Strip(side.key, title, scope(side.key, title), E, E, E, taken, side, k_lane, w_PL))
    return strips


def _pedestrians(job: Job, calc: Calc, side: Side) -> Value | None:
    if side.sidewalk is None:
        return None
    calc.notice("assumption", "An edge strip carries all of its sidewalk's pedestrians, together with a wheel line.")
    return pedestrian_load(job, calc, side.sidewalk)
