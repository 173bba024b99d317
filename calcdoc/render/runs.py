"""Lets short sections share a sheet. Heights are estimates, in points; a run that proves too long flows on."""

from collections.abc import Iterable
from dataclasses import dataclass

from calcdoc.render.blocks import Aside, Block, Contents, Grid, Heading, Paragraph, Picture, Section, Words, Working
from calcdoc.render.plates import Plate
from calcdoc.render.sheet import SHEET

_ROOM = SHEET.page_height - SHEET.top - SHEET.bottom
_LINE, _ROW, _HEADING, _FIGURE = 11, 13, 30, 190
_LETTERS_IN_A_LINE = 115


@dataclass
class Run:
    """Sections that follow each other without a new sheet."""

    sections: list[Section]

    @property
    def subject(self) -> str:
        return "; ".join(section.heading.name for section in self.sections)


def runs(sections: Iterable[Section]) -> list[Run]:
    found: list[Run] = []
    used = 0.0
    for section in sections:
        needed = _HEADING + sum(map(height, section.blocks))
        starts_the_chapters = found and section.heading.number and not found[-1].sections[-1].heading.number
        if not found or starts_the_chapters or used + needed > _ROOM:
            found.append(Run([]))
            used = 0
        found[-1].sections.append(section)
        used += needed
    return found


def height(block: Block) -> float:
    match block:
        case Heading():
            return _HEADING if block.kind == "heading" else 2 * _LINE
        case Paragraph():
            letters = sum(len(span.text) for span in block.text if isinstance(span, Words))
            return 5 + _LINE * (1 + letters // _LETTERS_IN_A_LINE + 2 * (block.kind == "banner"))
        case Aside():
            return 2 * _LINE + sum(height(Paragraph(part)) for part in block.parts)
        case Picture(figure=Plate(use="sheet")):
            return _ROOM
        case Working():
            return 24 * len(block.statements) + _LINE * sum(map(bool, (block.note, block.verdict, block.was)))
        case Grid():
            return _ROW * (len(block.rows) + 2 + bool(block.caption) + 2 * bool(block.note))
        case Picture():
            return _FIGURE
        case Contents():
            return _ROW * len(block.entries)
