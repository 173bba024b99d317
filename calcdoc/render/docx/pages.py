"""The cover, the sections, and the title block at the head of each sheet."""

import io
from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import quoteattr

import docx
from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.section import Section
from docx.shared import Pt

from calcdoc.render.blocks import Book
from calcdoc.render.docx.body import GAP, Body
from calcdoc.render.docx.markup import WORD, WordPaper, cell, escape, field, finished, paragraph, row, table
from calcdoc.render.docx.styles import cell_style, define_styles
from calcdoc.render.metrics import tidy
from calcdoc.render.office import NO_DATE
from calcdoc.render.plates import LOGO
from calcdoc.render.sheet import SHEET, sheet_for
from calcdoc.trace import Title

_FRAME = ("top", "left", "bottom", "right", "insideH", "insideV")
_LONGEST_PROPERTY = 255


def write(book: Book) -> bytes:
    document, paper = docx.Document(), WordPaper()
    define_styles(document)
    _describe(document, book.project)
    first, sheet, body = document.sections[0], sheet_for(book.binding), Body(document, paper)
    first.page_width, first.page_height = Pt(sheet.page_width), Pt(sheet.page_height)
    first.left_margin, first.right_margin = Pt(sheet.left), Pt(sheet.right)
    first.top_margin, first.bottom_margin = Pt(sheet.top), Pt(sheet.bottom)
    _title_block(document, paper, body, first, book, "Cover")
    _append(document, "".join(_cover(book, paper)))

    for section in book.sections:
        heading = section.heading
        _title_block(document, paper, body, document.add_section(), book, heading.name)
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
    compatibility.addprevious(*_elements('<w:updateFields w:val="true"/>'))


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
    yield table([seal], (SHEET.width - 176, 176), _FRAME, 2 * SHEET.inset)


def _title_block(document: Document, paper: WordPaper, body: Body, section: Section, book: Book, subject: str) -> None:
    project, binding = book.project, book.binding
    logo, long, short = (getattr(sheet_for(binding), name) for name in ("logo", "long_field", "short_field"))
    section.header.is_linked_to_previous = False

    def box(name: str, content: str, size: float, span: int = 1) -> str:
        label = paragraph(WORD.styles["plain"] % name, "FieldName")
        return cell(label + paragraph(content, cell_style(document, size)), span)

    def entry(name: str, text: str, room: float = short) -> str:
        size, lines = paper.field(text, room)
        return box(name, WORD.styles["plain"] % " ".join(lines), size)

    sheet = field("PAGE") + WORD.styles["plain"] % " of " + field("NUMPAGES")
    above = [entry("PROJECT", project.title, long), entry("DESIGNED", project.designed)]
    above += [entry("DATE", project.date), entry("REVISION", project.revision)]
    below = [entry("SUBJECT", subject, long), entry("CHECKED", project.checked), box("SHEET", sheet, SHEET.size, 2)]
    if book.logo:
        picture = paragraph(body.picture(book.logo, section.header.part, LOGO[0]), "Normal")
        above.insert(0, f'<w:tc><w:tcPr><w:vMerge w:val="restart"/></w:tcPr>{picture}</w:tc>')
        below.insert(0, f"<w:tc><w:tcPr><w:vMerge/></w:tcPr>{GAP}</w:tc>")
    rows = [row(cells, height=SHEET.field_height) for cells in (above, below)]
    block = table(rows, [*filter(None, [logo]), long, short, short, short], _FRAME, SHEET.inset) + GAP
    if count := len(binding.fields):
        room = SHEET.width / count
        cells = [entry(escape(tidy(name).upper()), text, room) for name, text in binding.fields.items()]
        block += table([row(cells, height=SHEET.field_height)], [room] * count, _FRAME, SHEET.inset) + GAP
    section.header.part.element[:] = _elements(block + _watermark(tidy(binding.watermark)))


def _watermark(words: str) -> str:
    """As Word's own command makes one."""
    place = ";".join(
        f"mso-position-{way}:center;mso-position-{way}-relative:margin" for way in ("horizontal", "vertical")
    )
    style = (
        f"position:absolute;width:480pt;height:{min(160, 800 // max(len(words), 1))}pt;rotation:315;z-index:-1;{place}"
    )
    shape = (
        '<w:r><w:pict xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office">'
        '<v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" path="m0,0l21600,0m0,21600l21600,21600e">'
        '<v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>'
        f'<v:shape id="PowerPlusWaterMarkObject" type="#_x0000_t136" style="{style}" fillcolor="#dddddd" stroked="f">'
        f'<v:textpath style="font-family:Cambria" string={quoteattr(words)}/></v:shape></w:pict></w:r>'
    )
    return paragraph(shape, "Gap") if words else ""


def _append(document: Document, markup: str) -> None:
    end = document.element.body.sectPr
    for element in _elements(markup):
        end.addprevious(element)


def _elements(markup: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{finished(markup)}</w:body>"))
