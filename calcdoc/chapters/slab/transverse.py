"""The bars across the traffic."""

from calcdoc.chapters.bars import spaced
from calcdoc.chapters.job import Job
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.chapters.slab.section import Steel
from calcdoc.codes.concrete import detailing
from calcdoc.trace import Calc, Value


def write(job: Job, calc: Calc, p: Parameters, bottom: Steel, A_both: Value, A_face: Value) -> None:
    assert p.slab.bars
    calc.heading("Transverse bars")
    calc.subheading("Top: temperature and shrinkage")
    faces = job.take(p.slab.options.temperature_steel)
    s = calc.scope("temperature", f"{calc.subject}, transverse top").under(faces)
    top = spaced(job, s, p.slab.bars.temperature)
    _check_spacing(job, s, p, top, A_both if faces.magnitude == "top" else A_face)

    calc.subheading("Bottom: distribution")
    s = calc.scope("distribution", f"{calc.subject}, transverse bottom")
    bars = spaced(job, s, p.slab.bars.distribution)
    s_d = detailing.distribution_spacing(s, p.b, p.L, bottom.area, bars.A_b)
    s.given(s_d=s_d).check("spacing", "s <= s_d", "Distribution steel", detailing.DISTRIBUTION)
    _check_spacing(job, s, p, bars, A_face)


def _check_spacing(job: Job, calc: Calc, p: Parameters, bars: detailing.Layer, A_t: Value) -> None:
    detailing.check_temperature(calc, p.b, p.h_s, bars, A_t)
    detailing.check_clear_gap(calc, bars.s, bars.d_b, job.take(p.slab.concrete.aggregate_size))
