"""The document: its page, its cover and its sections."""

import io
from collections.abc import Iterator

import docx
from docx.document import Document
from docx.shared import Pt

from calcdoc.render.blocks import Book
from calcdoc.render.docx.body import Body
from calcdoc.render.docx.header import set_header
from calcdoc.render.docx.markup import FRAME, WordPaper, cell, elements, paragraph, row, table
from calcdoc.render.docx.styles import define_styles
from calcdoc.render.metrics import tidy
from calcdoc.render.office import NO_DATE
from calcdoc.render.sheet import SHEET, sheet_for
from calcdoc.trace import Title

_LONGEST_PROPERTY = 255


def write(book: Book) -> bytes:
    document, paper = docx.Document(), WordPaper()
    define_styles(document)
    _describe(document, book.project)
    first, sheet, body = document.sections[0], sheet_for(book.binding), Body(document, paper)
    first.page_width, first.page_height = Pt(sheet.page_width), Pt(sheet.page_height)
    first.left_margin, first.right_margin = Pt(sheet.left), Pt(sheet.right)
    first.top_margin, first.bottom_margin = Pt(sheet.top), Pt(sheet.bottom)
    set_header(document, paper, body, first, book, "Cover")
    _append(document, "".join(_cover(book, paper)))

    for section in book.sections:
        heading = section.heading
        set_header(document, paper, body, document.add_section(), book, heading.name)
        _append(document, body.heading(heading, "Heading1") + "".join(body.blocks(section.blocks)))
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


def _describe(document: Document, project: Title) -> None:
    properties = document.core_properties
    properties.title, properties.author = (tidy(text)[:_LONGEST_PROPERTY] for text in (project.title, project.firm))
    properties.comments, properties.created, properties.modified = "", NO_DATE, NO_DATE
    # Only Word knows on which sheet a check falls, so it is asked to fill in those numbers as it opens the file.
    (compatibility,) = document.settings.element.xpath("w:compat")
    compatibility.addprevious(*elements('<w:updateFields w:val="true"/>'))


def _cover(book: Book, paper: WordPaper) -> Iterator[str]:
    def line(words: str, style: str = "Cover") -> str:
        return paragraph(paper.text(words, SHEET.size), style)

    yield line(book.kind.upper(), "CoverHead")
    yield line(book.project.title, "Title")
    if facts := [row([cell(line(name)), cell(line(value))]) for name, value in book.facts]:
        yield table(facts, (90, SHEET.width - 90), ("top",), SHEET.inset)
    yield line("", "CoverHead")
    blanks = "".join(line(f"{name}: ", "Cover") + line("") for name in ("Engineer of record", "License number"))
    blanks += line("Signature: ") + line("") + line("") + line("Date: ")
    seal = row([cell(blanks), cell(line("Seal", "Note"), low=True)], height=176)
    yield table([seal], (SHEET.width - 176, 176), FRAME, 2 * SHEET.inset)


def _append(document: Document, markup: str) -> None:
    end = document.element.body.sectPr
    for element in elements(markup):
        end.addprevious(element)
