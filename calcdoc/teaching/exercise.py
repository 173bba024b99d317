"""A student's copy with some results left blank, and its answer key.

All that rests on a blank is withheld too, since a later line could be worked backward to it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

from calcdoc.errors import InputError
from calcdoc.project.fields import did_you_mean
from calcdoc.render.blocks import (
    Block,
    Clause,
    Grid,
    Heading,
    Math,
    Paragraph,
    Picture,
    Section,
    SheetOf,
    Text,
    Words,
    Working,
    text,
)
from calcdoc.render.extracts import is_kept
from calcdoc.render.front import input_value
from calcdoc.render.grids import listing
from calcdoc.render.workings import printed
from calcdoc.teaching.levers import governing
from calcdoc.trace import Drawing, Plot, Trace
from calcdoc.trace.expression import Name, Number
from calcdoc.trace.worked import work_step

_LINE = "_" * 14
_BRIEF = (
    "Work out each numbered result from the values before it, by its formula or by analysis. A result that rests "
    "on one of them is blank too, for you to carry on with. The summary of checks, the warnings, and the tables and "
    "figures that would give an answer away are left out."
)


class Exercise:
    def __init__(self, trace: Trace, sections: list[Section], patterns: Sequence[str], chapters: Sequence[str]) -> None:
        self._trace, self._sections = trace, sections
        workings = [
            b
            for each in sections
            if is_kept(each, chapters)
            for b in each.blocks
            if isinstance(b, Working) and not b.verdict
        ]
        asked = _chosen(trace, {working.id for working in workings}, patterns)
        first = dict.fromkeys((working.id, working.place) for working in workings if working.id in asked)
        self._numbers = {key: n for n, key in enumerate(first, start=1)}
        self._hidden = _withheld(trace, asked)

    def student(self) -> list[Section]:
        kept = (each for each in self._sections if each.heading.anchor != "part:summary")
        brief = Section(
            Heading("The exercise", anchor="part:exercise"), (Paragraph(text(_BRIEF)), self._questions(False))
        )
        return [brief, *(replace(each, blocks=tuple(self._blanked(each))) for each in kept)]

    def key(self) -> list[Section]:
        answers = Section(Heading("Answers", anchor="part:answers"), (self._questions(True),))
        return [answers, *(replace(each, blocks=tuple(self._keyed(each))) for each in self._sections)]

    def _questions(self, with_answers: bool) -> Grid:
        rows = []
        for (id, place), number in self._numbers.items():
            step = self._trace.step(id)
            value = printed(step.at(self._trace.station_at(step, place)), step.unit)
            answer = _LINE if not with_answers else Words(value) if isinstance(value, str) else Math(value)
            symbol = Math(Name(step.symbol)) if step.symbol else ""
            rows.append((str(number), step.label, symbol, place, answer, SheetOf(f"question:{number}")))
        return listing(("Question", "Find", "Symbol", "At", "Answer", "Sheet"), rows, ("Sheet",))

    def _keyed(self, section: Section) -> Iterator[Block]:
        return (self._numbered(block) if isinstance(block, Working) else block for block in section.blocks)

    def _numbered(self, block: Working) -> Working:
        if block.verdict or (block.id, block.place) not in self._numbers:
            return block
        number = self._numbers[block.id, block.place]
        is_first = block is next(b for s in self._sections for b in s.blocks if b == block)
        return replace(block, label=f"Question {number}. {block.label}", anchor=f"question:{number}" * is_first)

    def _blanked(self, section: Section) -> Iterator[Block]:
        is_touched = any(isinstance(block, Working) and self._hides(block) for block in section.blocks)
        in_warnings = False
        for block in section.blocks:
            if isinstance(block, Heading):
                in_warnings = block.anchor == "part:warning"
            match block:
                case _ if in_warnings:
                    continue
                case Working() if self._hides(block):
                    yield self._blank(block)
                case Grid() if self._hidden.intersection(block.reads):
                    yield _left_out(block.caption)
                case Grid() if block.marks:
                    yield replace(block, rows=tuple(self._row(row, mark.id) for row, mark in block.marked_rows))
                case Picture(figure=Plot(reads=reads)) if self._hidden.intersection(reads):
                    yield _left_out(block.caption[:1])
                case Picture(figure=Drawing()) if is_touched:  # a drawing does not say what it rests on
                    yield _left_out(block.caption[:1])
                case _:
                    yield block

    def _hides(self, working: Working) -> bool:
        if working.verdict:
            return bool(self._hidden.intersection(self._trace.check(working.id).reads))
        return working.id in self._hidden

    def _blank(self, working: Working) -> Working:
        terms = tuple(replace(term, value="?") if term.id in self._hidden else term for term in working.terms)
        if working.verdict:
            required = (working.statements[0][:1],)
            return replace(working, statements=required, terms=terms, verdict=text(f"Ratio {_LINE} Verdict {_LINE}"))
        step = self._trace.step(working.id)
        worked = work_step(self._trace, step, self._trace.station_at(step, working.place))
        if isinstance(worked.result, str):
            return replace(self._numbered(working), statements=(), outcome=text(_LINE), note=(), terms=terms)
        rule = [worked.formula] if worked.formula and step.terms else []
        first, *rest = [Name(step.symbol), *rule, Number("?", step.unit)]
        note = working.note if step.empirical else ()
        statement = (Clause("", first), *(Clause("=", part) for part in rest))
        return replace(self._numbered(working), statements=(statement,), note=note, terms=terms)

    def _row(self, row: tuple[Text, ...], id: str) -> tuple[Text, ...]:
        """A default may be taken from a result."""
        if id not in self._hidden:
            return row
        step = self._trace.step(id)
        return tuple(text("?") if cell == text(input_value(step.value, step.unit)) else cell for cell in row)


def _left_out(caption: Text) -> Paragraph:
    return Paragraph((*caption[:1], Words(" Left out, as it would give an answer away.")), "note")


def _chosen(trace: Trace, worked: set[str], patterns: Sequence[str]) -> set[str]:
    """Unless some are named, the two sides of the governing check of each chapter."""
    if not patterns:
        sides = (trace.step(id) for check in governing(trace) for id in check.terms.values())
        if chosen := {step.id for step in sides if step.id in worked and step.terms}:
            return chosen
        raise InputError("there is no governing check to leave blank. Name some steps with --blank or teaching.blanks")
    for pattern in patterns:
        if not any(fnmatchcase(id, pattern) for id in worked):
            hint = did_you_mean(pattern, worked) or "The HTML book shows the id of each step"
            raise InputError(f"no step that the book works out has the id {pattern}. {hint}")
    return {id for id in worked if any(fnmatchcase(id, pattern) for pattern in patterns)}


def _withheld(trace: Trace, asked: set[str]) -> set[str]:
    """Also a twin: the same symbol with the same value, as in a member that is alike."""
    values = {(step.symbol, each) for step in map(trace.step, asked) for each in step.values or [step.value] if each}
    hidden = set(asked)
    for step in trace.steps:
        is_twin = step.source is None and any((step.symbol, each) in values for each in step.values or [step.value])
        if (is_twin and step.symbol) or hidden.intersection(step.reads):
            hidden.add(step.id)
    return hidden
