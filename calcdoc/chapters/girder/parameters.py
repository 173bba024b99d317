"""The chapter of design parameters, for a girder bridge."""

from typing import NamedTuple

from calcdoc.analysis.outline import Outline
from calcdoc.chapters.girder import shape
from calcdoc.chapters.girder.shape import Shape
from calcdoc.chapters.job import Job
from calcdoc.chapters.layout import Layout, attachments, layout
from calcdoc.codes import fdot, loads
from calcdoc.codes.concrete.materials import Materials
from calcdoc.codes.girder_shapes import STRAND_AREAS
from calcdoc.codes.prestress.strand import Strand, strand
from calcdoc.project.deck import Deck
from calcdoc.project.girders import Girders
from calcdoc.trace import Calc, Value


class Parameters(NamedTuple):
    girders: Girders
    deck: Deck
    layout: Layout
    outline: Outline
    shape: Shape
    N_b: Value
    N_L: Value
    S: Value
    L_o: Value  # the overhang, from the center of the exterior girder
    t: Value  # the deck, as cast
    t_s: Value  # what resists
    t_wear: Value
    t_h: Value
    h: Value  # soffit to the top of what resists
    agency_cover: Value | None
    w_surface: Value  # future surface and overburden
    attached: dict[str, Value]  # on each side, by its key
    girder_concrete: Materials
    deck_concrete: Materials
    n: Value  # the deck's modulus over the girder's
    strand: Strand
    factors: loads.Factors


def sections(job: Job) -> tuple[Girders, Deck]:
    girders, deck = job.project.girders, job.project.deck
    assert girders
    if deck is None:
        raise girders.place.error("the girders have no deck. Add deck: with its thickness and concrete")
    if girders.continuous.yes:
        raise girders.continuous.place.error(
            "girders made continuous cannot be modeled: negative moment and restraint are not computed. "
            "Remove this only if each span is simply supported"
        )
    return girders, deck


def write(job: Job) -> Parameters:
    (girders, deck), calc, take = sections(job), job.calc.scope("parameters", "Materials"), job.take
    form = shape.outline(girders)
    calc.chapter("parameters", "Design parameters")
    calc.heading("Layout")
    spans = {f"L_{n}": span for n, span in enumerate(job.spans, start=1)}
    length = calc.given(**spans).let(f"L_bridge = {' + '.join(spans)}", "ft", "Length of the bridge")
    across = layout(job, calc)
    N_L = take(job.bridge.lanes) if job.bridge.lanes.given else loads.design_lanes(calc, across.roadways)
    N_b, S = take(girders.count), take(girders.spacing)
    L_o = calc.given(W=across.W, N_b=N_b, S=S).let("L_o = (W - (N_b - 1)*S)/2", "ft", "Overhang, on each side")
    _refuse_misfits(job, girders, form, float(L_o.to("in")))

    calc.heading("Girder")
    bare = shape.write(job, calc.scope("girder"), girders, form)
    calc.heading("Deck and attachments")
    cover, surface, milling = fdot.deck_rules(calc.under(job.agency), length) if job.is_fdot else (None, None, None)
    t = take(deck.thickness)
    t_h = take(girders.haunch)
    t_wear = take.or_else(deck.integral_wearing_surface, milling, 0.0)
    if t_wear.to("in") >= t.to("in"):
        raise deck.integral_wearing_surface.place.error("this is no thinner than the deck, which includes it")
    s = calc.given(t=t, t_wear=t_wear, t_h=t_h, h_g=bare.h_g, w_over=take(job.project.loads.overburden))
    t_s = s.let("t_s = t - t_wear", "in", "Thickness that resists")
    h = s.let("h = h_g + t_h + t_s", "in", "Depth of the composite section")
    s = s.given(w_fws=take.or_else(job.project.loads.future_wearing_surface, surface, 0.0))
    w_surface = s.let("w_surface = w_fws + w_over", "psf", "Future surface and overburden", loads.DEAD_LOAD)
    attached = {side.key: attachments(job, calc, side, take(deck.concrete.unit_weight)) for side in across.sides}

    calc.heading("Concrete of the girders")
    girder_concrete = job.materials(calc.scope("girder", "Girder concrete"), girders.concrete)
    calc.heading("Concrete of the deck")
    deck_concrete = job.materials(calc.scope("deck", "Deck concrete"), deck.concrete)
    if deck_concrete.f_c.magnitude > girder_concrete.f_c.magnitude:
        raise deck.concrete.f_c.place.error("a deck stronger than its girders cannot be modeled. Lower it to theirs")
    s = calc.given(E_deck=deck_concrete.E_c, E_c=girder_concrete.E_c)
    n = s.let("n = E_deck/E_c", "", "Modular ratio, deck to girder")
    calc.heading("Strand")
    steel = _strand(job, calc.scope("strand", "Strand"), girders)
    calc.heading("Load factors")
    factors = loads.load_factors(calc, take(job.project.loads.load_modifier))
    calc.prose("Service I takes every load with a factor of 1.00.")
    return Parameters(
        girders, deck, across, form, bare, N_b, N_L, S, L_o, t, t_s, t_wear, t_h, h, cover, w_surface, attached,
        girder_concrete, deck_concrete, n, steel, factors,
    )  # fmt: skip


def _strand(job: Job, calc: Calc, girders: Girders) -> Strand:
    given, d_b = girders.strand, job.take(girders.strand.size)
    usual = (area for size, area in STRAND_AREAS.items() if abs(size - given.size.value) < 0.005)
    A_1 = job.take(given.area, next(usual, None) if abs(given.f_pu.value - 270) < 1 else None, d_b)
    return strand(calc, d_b, A_1, job.take(given.f_pu), job.take(given.E_p), job.take(given.jacking))


def _refuse_misfits(job: Job, girders: Girders, form: Outline, overhang: float) -> None:
    if girders.spacing.value * 12 < form.widths.max():
        raise girders.spacing.place.error(f"girders {form.widths.max():g} in wide would overlap. Space them wider")
    if overhang < form.widths[-1] / 2 - 1e-9:
        problem = (
            f"{girders.count.value} girders at this spacing stand out past a deck {job.bridge.width.value:g} ft wide"
        )
        raise girders.spacing.place.error(f"{problem}. Widen the bridge, or use fewer or closer girders")
    if girders.extension.value > girders.setback.value and len(job.spans) > 1:
        raise girders.extension.place.error(
            "this is more than setback, so the girders would meet at a pier. Shorten it"
        )
