"""The chapters of a deck on girders."""

from calcdoc.chapters.deck import empirical, overhang, section, strip, traditional
from calcdoc.chapters.exhibits import schedule
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.job import Job
from calcdoc.codes import decks

_NOT_CHECKED = (
    "The deck: development, laps and cut-offs of its bars; its edges at joints, and the added bars that a skewed end "
    "needs; local load from a median barrier; punching; and fatigue, which is waived on girders."
)


def write(job: Job, p: Parameters) -> None:
    calc, bars = job.calc.scope("deck", "Deck"), p.deck.bars
    if bars is None:
        calc.notice("not checked", "The deck and its overhang, because deck.bars is not given.")
        return
    method = job.take(p.deck.method)
    calc.chapter("deck", f"Deck, by the {method.magnitude} method")
    calc.notice("not checked", _NOT_CHECKED)
    calc.heading("Geometry")
    slab = section.slab(job, calc, p)
    calc.given(t_s=p.t_s).check("depth", "t_s >= 7 in", "Least thickness", decks.LEAST_DEPTH)
    if method.magnitude == "empirical":
        empirical.write(job, calc.under(method), p, slab)
    else:
        traditional.write(job, calc.under(method), p, slab, strip.write(job, calc.scope("strip"), p, slab))
    overhang.write(job, p, slab)

    calc.heading("Bars provided")
    layers = [bars.top, bars.bottom, bars.temperature, bars.distribution, bars.overhang]
    layers = [layer for layer in layers if layer.given]
    rows = [[layer.kind.label, layer.value] for layer in layers]
    calc.table(schedule(calc.id("provided"), "Deck: bars provided", ("Layer", "Bars"), rows, map(job.take, layers)))
