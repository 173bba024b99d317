"""Bars as they were typed, entered in the trace as numbers."""

from calcdoc.chapters.job import Job
from calcdoc.codes.bars import Bar
from calcdoc.codes.concrete.detailing import Layer
from calcdoc.codes.loads import NEGATIVE, POSITIVE
from calcdoc.project.fields import Input
from calcdoc.project.materials import CountedBars, SpacedBars
from calcdoc.trace import Calc, Value

FACES = {POSITIVE: "bottom", NEGATIVE: "top"}  # that each sense of moment puts in tension


def one_bar(s: Calc, bar: Bar, given: Value) -> tuple[Value, Value]:
    return (
        s.solved("A_b", bar.area, "in^2", "Area of one bar", "", [given]),
        s.solved("d_b", bar.diameter, "in", "Its diameter", "", [given]),
    )


def spaced(job: Job, s: Calc, input: Input) -> Layer:
    given = job.take(input)
    bar, spacing = SpacedBars.parts(input.value)
    return Layer(*one_bar(s, bar, given), s.solved("s", spacing, "in", "Spacing", "", [given]))


def counted_area(job: Job, s: Calc, input: Input, symbol: str, label: str) -> Value:
    count, bar = CountedBars.parts(input.value)
    return s.solved(symbol, count * bar.area, "in^2", label, f"{input.value}.", [job.take(input)])
