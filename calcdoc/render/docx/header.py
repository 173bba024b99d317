"""The title block at the head of each sheet, and the watermark behind it."""

from xml.sax.saxutils import quoteattr

from docx.document import Document
from docx.section import Section

from calcdoc.render.blocks import Book
from calcdoc.render.docx.body import GAP, Body
from calcdoc.render.docx.markup import FRAME, WORD, WordPaper, cell, elements, escape, field, paragraph, row, table
from calcdoc.render.docx.styles import cell_style
from calcdoc.render.metrics import tidy
from calcdoc.render.plates import LOGO
from calcdoc.render.sheet import SHEET, sheet_for


def set_header(document: Document, paper: WordPaper, body: Body, section: Section, book: Book, subject: str) -> None:
    project, binding, sheet = book.project, book.binding, sheet_for(book.binding)
    long, short = sheet.long_field, sheet.short_field
    section.header.is_linked_to_previous = False

    def box(name: str, content: str, size: float, span: int = 1) -> str:
        label = paragraph(WORD.styles["plain"] % name, "FieldName")
        return cell(label + paragraph(content, cell_style(document, size)), span)

    def entry(name: str, text: str, room: float = short) -> str:
        size, lines = paper.field(text, room)
        return box(name, WORD.styles["plain"] % " ".join(lines), size)

    number = field("PAGE") + WORD.styles["plain"] % " of " + field("NUMPAGES")
    above = [entry("PROJECT", project.title, long), entry("DESIGNED", project.designed)]
    above += [entry("DATE", project.date), entry("REVISION", project.revision)]
    below = [entry("SUBJECT", subject, long), entry("CHECKED", project.checked), box("SHEET", number, SHEET.size, 2)]
    if book.logo:
        picture = paragraph(body.picture(book.logo, section.header.part, LOGO[0]), "Normal")
        above.insert(0, f'<w:tc><w:tcPr><w:vMerge w:val="restart"/></w:tcPr>{picture}</w:tc>')
        below.insert(0, f"<w:tc><w:tcPr><w:vMerge/></w:tcPr>{GAP}</w:tc>")
    rows = [row(cells, height=SHEET.field_height) for cells in (above, below)]
    block = table(rows, [*filter(None, [sheet.logo]), long, short, short, short], FRAME, SHEET.inset) + GAP
    if count := len(binding.fields):
        room = SHEET.width / count
        cells = [entry(escape(tidy(name).upper()), text, room) for name, text in binding.fields.items()]
        block += table([row(cells, height=SHEET.field_height)], [room] * count, FRAME, SHEET.inset) + GAP
    section.header.part.element[:] = elements(block + _watermark(tidy(binding.watermark)))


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
