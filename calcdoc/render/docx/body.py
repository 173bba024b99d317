"""Blocks as Word paragraphs and tables. Lines break and columns fit as they do in the PDF."""

import io
from collections.abc import Iterable, Iterator
from itertools import count, groupby

from docx.document import Document
from docx.oxml.xmlchemy import serialize_for_reading
from docx.parts.story import StoryPart
from docx.shared import Pt

from calcdoc.render.blocks import Aside, Block, Contents, Figure, Grid, Heading, Paragraph, Picture, SheetOf, Working
from calcdoc.render.columns import PADDING
from calcdoc.render.docx.markup import TAB, WordPaper, cell, equation, paragraph, row, table
from calcdoc.render.docx.styles import cell_style
from calcdoc.render.figures import drawn
from calcdoc.render.metrics import tidy
from calcdoc.render.paper import Box
from calcdoc.render.sheet import SHEET

_HEADINGS = {"heading": "Heading2", "subheading": "Heading3", "place": "Place"}
_PARAGRAPHS = {"prose": "BodyText", "bullet": "ListBullet", "note": "Note", "banner": "Banner"}
GAP = paragraph("", "Gap")  # Word joins two tables that touch


class Body:
    def __init__(self, document: Document, paper: WordPaper) -> None:
        self._document, self._paper = document, paper
        self._numbers = count(1)  # of bookmarks and pictures

    def heading(self, heading: Heading, style: str) -> str:
        words = self._paper.text(heading.name, SHEET.size)
        return paragraph(self._marked(words, self._paper.anchor(heading.anchor)), style, keep=True)

    def blocks(self, blocks: Iterable[Block]) -> Iterator[str]:
        for _, run in groupby(blocks, type):
            alike = list(run)
            if workings := [block for block in alike if isinstance(block, Working)]:
                yield self._workings(workings)
            else:
                yield from (part for block in alike for part in self._block(block))

    def _block(self, block: Block) -> Iterator[str]:
        match block:
            case Heading():
                yield self.heading(block, _HEADINGS[block.kind])
            case Paragraph():
                yield paragraph(self._paper.text(block.text, SHEET.size), _PARAGRAPHS[block.kind])
            case Aside():
                parts = "".join(paragraph(part, "BodyText") for part in self._paper.aside(block))
                yield table([f"<w:tr>{cell(parts)}</w:tr>"], (SHEET.width,), ("left",), 8) + GAP
            case Grid():
                yield from self._grid(block)
            case Picture():
                yield paragraph(self.picture(block.figure, self._document.part), "BodyText", keep=True)
                yield paragraph(self._paper.text(block.caption, SHEET.size), "Caption")
            case Contents():
                yield from (self._entry(*entry) for entry in block.entries)
            case _:
                raise AssertionError(f"Word has no form for {type(block).__name__}")

    def _entry(self, heading: Heading, major: bool) -> str:
        words = self._paper.text(heading.name, SHEET.size, style="strong" if major else "plain")
        sheet = self._paper.text((SheetOf(heading.anchor),), SHEET.size)
        return paragraph(words + TAB + sheet, "Contents1" if major else "Contents2")

    def _workings(self, workings: list[Working]) -> str:
        rows = (line for working in workings for box in self._paper.boxes(working) for line in self._box(box))
        widths = [width + SHEET.gap for width in (SHEET.label, SHEET.math, SHEET.ref)]
        return table(rows, widths, (), SHEET.inset) + GAP

    def _box(self, box: Box | str) -> Iterator[str]:
        if isinstance(box, str):
            yield row([cell(paragraph(box, "BodyText"), 3)])
            return
        label = paragraph(self._marked(box.label, box.anchor), "Label", keep=box.wide)
        ref = cell(paragraph(box.ref, "Note", right=True), shaded=box.shaded)
        lines = [(box.outcome, "Label"), *((equation(line), "Equation") for line in box.rows)]
        lines += [(box.note, "Note"), (box.verdict, "Label")]
        worked = "".join(paragraph(*line) for line in lines if line[0]) or GAP
        if box.wide:
            yield row([cell(label, 2, box.shaded), ref])
            yield row([cell(worked, 3, box.shaded)])
        else:
            yield row([cell(label, 1, box.shaded), cell(worked, 1, box.shaded), ref])

    def _grid(self, grid: Grid) -> Iterator[str]:
        for fitted in self._paper.tables(grid):
            style = cell_style(self._document, fitted.size)
            heads = (
                cell("".join(paragraph(line, style, keep=True, right=right) for line in lines or [""]), 1, True, True)
                for lines, right in zip(fitted.heads, fitted.numeric, strict=True)
            )
            rows = []
            for line in fitted.rows:
                if line.group:
                    rows.append(row([cell(paragraph(line.group, style, keep=True), len(fitted.widths))]))
                cells = zip(line.cells, fitted.numeric, strict=True)
                rows.append(row(cell(paragraph(text, style, right=right)) for text, right in cells))
            if fitted.caption:
                yield paragraph(fitted.caption, "Caption", keep=True)
            widths = [width + 2 * PADDING for width in fitted.widths]
            yield table([row(heads, repeats=True), *rows], widths, ("top", "bottom", "insideH"), PADDING) + GAP
            if fitted.note:
                yield paragraph(fitted.note, "Note")

    def picture(self, figure: Figure, part: StoryPart, width: float = SHEET.width) -> str:
        inline = part.new_pic_inline(io.BytesIO(drawn(figure, "png")[0]), Pt(width), None)
        inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
        inline.docPr.set("id", str(next(self._numbers)))
        inline.docPr.set("descr", tidy(figure.title))
        return f"<w:r><w:drawing>{serialize_for_reading(inline)}</w:drawing></w:r>"

    def _marked(self, content: str, anchor: str) -> str:
        if not anchor:
            return content
        number = next(self._numbers)
        return f'<w:bookmarkStart w:id="{number}" w:name="{anchor}"/>{content}<w:bookmarkEnd w:id="{number}"/>'
