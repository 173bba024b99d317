"""A foot of deck, and the checks on one layer of its main bars."""

from typing import NamedTuple

from calcdoc.chapters.bars import spaced
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.job import Job
from calcdoc.codes import decks, loads
from calcdoc.codes.concrete import cracking, detailing, flexure
from calcdoc.codes.concrete.detailing import Layer
from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.loads import DEAD_LOAD, Sense
from calcdoc.project.deck import DeckBars
from calcdoc.project.fields import Input
from calcdoc.project.materials import SpacedBars
from calcdoc.trace import Calc, Value


class Slab(NamedTuple):
    bars: DeckBars
    b: Value
    S: Value  # the section modulus
    cover_top: Value  # after wear
    cover_bottom: Value
    x_n: Value
    S_eff: Value
    w_slab: Value
    A_face: Value  # for temperature
    barrier_center: dict[str, Value]  # from the edge, by side

    @property
    def overhang_bars(self) -> Input:
        return self.bars.overhang if self.bars.overhang.given else self.bars.top


def slab(job: Job, calc: Calc, p: Parameters) -> Slab:
    deck, take = p.deck, job.take
    assert deck.bars
    top, bottom = take.or_else(deck.cover.top, p.agency_cover), take.or_else(deck.cover.bottom, p.agency_cover)
    if p.t_wear.to("in") >= top.to("in"):
        raise deck.integral_wearing_surface.place.error("this is no thinner than the top cover, which includes it")
    _refuse_misfits(deck.bars, float(p.t.to("in") - top.to("in") - bottom.to("in")))
    s = calc.given(c_top=top, t_wear=p.t_wear, t=p.t, t_s=p.t_s, gamma_c=take(deck.concrete.unit_weight))
    b = s.let("b = 12 in/ft", "in/ft", "Width for design")
    worn = s.let("c_worn = c_top - t_wear", "in", "Top cover after wear")
    S = s.let("S_g = b*t_s^2/6", "in^3/ft", "Gross section modulus")
    x_n, S_eff = decks.design_section(calc, p.shape.b_tf), decks.effective_span(calc, p.S, p.shape.b_w, p.shape.b_tf)
    w_slab = s.let("w_slab = gamma_c*t", "ksf", "Weight of the deck", DEAD_LOAD)
    centers = {}
    for side in p.layout.sides:
        t, rule = calc.scope(side.key).given(e_edge=side.offset), "min(e_edge/3, 6 in)" if side.sidewalk else "e_edge/3"
        given = take(deck.barrier_center) if deck.barrier_center.given else None
        centers[side.key] = given or t.let(f"x_b = {rule}", "ft", f"Deck edge to the barrier's center, {side.key}")
    _, A_face = detailing.temperature_steel(calc, b, p.t_s, p.layout.W, p.deck_concrete.f_y)
    return Slab(deck.bars, b, S, worn, bottom, x_n, S_eff, w_slab, A_face, centers)


def layer(job: Job, s: Calc, deck: Slab, bars: Input) -> tuple[Layer, Value]:
    s = s.given(b=deck.b)
    return spaced(job, s, bars), s.let("A_s = A_b*b/s", "in^2/ft", "Steel provided")


def check_temperature(job: Job, calc: Calc, p: Parameters, deck: Slab, bars: Layer) -> None:
    detailing.check_temperature(calc, deck.b, p.t_s, bars, deck.A_face)
    detailing.check_clear_gap(calc, bars.s, bars.d_b, job.take(p.deck.concrete.aggregate_size))


def check(
    job: Job,
    calc: Calc,
    p: Parameters,
    deck: Slab,
    input: Input,
    top: bool,
    sense: Sense,
    moments: tuple[Value, Value, Value],
) -> tuple[Rectangle, flexure.Flexure]:
    """`moments` are DC, DW and live load, and `sense` the one in which they put these bars in tension."""
    M_s = loads.service(calc, sense, *moments, "moment")
    M_u = loads.strength(calc, p.factors, sense, *moments, "moment")
    calc.subheading("Flexure")
    bars, A_s = layer(job, calc, deck, input)
    s = calc.given(h=p.t_s, cover=deck.cover_top if top else deck.cover_bottom, d_b=bars.d_b)
    d = s.let("d = h - cover - d_b/2", "in", "Effective depth")
    rectangle = Rectangle(p.deck_concrete, deck.b, p.t_s, d, bars.d_b, A_s, bars.s, deck.S)
    resistance = flexure.flexural_resistance(calc, rectangle)
    flexure.check_flexure(calc, rectangle, resistance, M_u)
    flexure.check_most_steel(calc, rectangle, resistance, M_u)
    flexure.check_least_steel(calc, resistance, flexure.least_resistance(calc, rectangle, M_u, job.yield_ratio()))
    calc.subheading("Crack control and spacing")
    exposure = job.take(p.deck.exposure.top if top else p.deck.exposure.bottom)
    jd = cracking.cracked_section(calc, rectangle)
    cracking.check_cracking(calc, rectangle, jd, M_s, exposure, p.t_wear if top else None)
    detailing.check_slab_spacing(calc, bars.s, p.t_s)
    check_temperature(job, calc, p, deck, bars)
    return rectangle, resistance


def _refuse_misfits(bars: DeckBars, room: float) -> None:
    for top in (bars.top, bars.overhang) if bars.overhang.given else (bars.top,):
        layers = (top, bars.temperature, bars.distribution, bars.bottom)
        if (needed := sum(SpacedBars.parts(each.value)[0].diameter for each in layers)) > room:
            problem = f"the four layers of bars need {needed:.3g} in, and {room:.3g} in is left between the covers"
            raise top.place.error(f"the bars do not fit: {problem}. Thicken the deck, or use smaller bars")
