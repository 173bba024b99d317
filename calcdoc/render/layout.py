"""The order of the book, and the numbers of its chapters, headings, tables and figures."""

from collections import Counter
from collections.abc import Iterator
from itertools import count
from os.path import commonprefix

from calcdoc.render import front, inserts
from calcdoc.render.blocks import Block, Book, Grid, Heading, Paragraph, Picture, Section, Text, Words, Working, text
from calcdoc.render.grids import table_grid
from calcdoc.render.workings import check_working, step_working
from calcdoc.trace import Chapter, Item, Trace
from calcdoc.trace.binding import Note


def lay_out(trace: Trace) -> Book:
    return bound(trace, sections_of(trace))


def sections_of(trace: Trace) -> list[Section]:
    """All that follows the contents."""
    sketches = _blocks(trace, [Item(kind="figure", id=id) for id in trace.input_figures], "I")
    parts = [
        front.criteria(trace),
        front.summary(trace),
        front.inputs(trace, tuple(sketches)),
        *(_chapter(trace, chapter, number) for number, chapter in trace.printed_chapters.items()),
        *inserts.attachments(trace.binding.attachments),
        front.software(trace),
    ]
    return noted(trace, [section for section in parts if section.blocks], trace.binding.notes, "Note")


def bound(trace: Trace, sections: list[Section]) -> Book:
    contents = front.contents(trace, sections)
    return Book(trace.project, front.facts(trace), (contents, *sections), binding=trace.binding)


def noted(trace: Trace, sections: list[Section], notes: list[Note], noun: str) -> list[Section]:
    """Each note follows the first block that shows what it is about, and is numbered in the order of the book."""
    if not notes:
        return sections
    due: dict[tuple[int, int], list[Note]] = {}
    for note in notes:
        due.setdefault(_place_of(trace, sections, note.at), []).append(note)
    numbers, changed = count(1), []
    for i, section in enumerate(sections):
        blocks: list[Block] = []
        for j, block in enumerate((None, *section.blocks)):
            blocks += [block] if block else []
            for note in due.get((i, j), ()):
                blocks += inserts.note_blocks(note, f"{noun} {next(numbers)}")
        changed.append(Section(section.heading, tuple(blocks)))
    return changed


def _place_of(trace: Trace, sections: list[Section], id: str) -> tuple[int, int]:
    """The section, and how many of its blocks come first. A step that is never printed takes its nearest chapter."""
    blocks = [((i, j), block) for i, each in enumerate(sections) for j, block in enumerate(each.blocks, start=1)]
    chapters = [chapter.id for chapter in trace.printed_chapters.values()]
    starts = dict(zip(chapters, (i for i, each in enumerate(sections) if each.heading.number.isdigit()), strict=True))
    places = [at for at, block in blocks if isinstance(block, Working | Grid) and block.id == id]
    places += [at for at, block in blocks if isinstance(block, Picture) and block.figure.id == id]
    places += [(starts[id], 0)] if id in starts else []
    places += [at for at, b in blocks if isinstance(b, Grid) and id in (*b.reads, *(mark.id for mark in b.marks))]
    return places[0] if places else (starts[max(chapters, key=lambda each: len(commonprefix([each, id])))], 0)


def _chapter(trace: Trace, chapter: Chapter, number: str) -> Section:
    return Section(Heading(chapter.title, number, f"part:{number}"), tuple(_blocks(trace, chapter.items, number)))


def _blocks(trace: Trace, items: list[Item], chapter: str) -> Iterator[Block]:
    tables = {table.id: table for table in trace.tables}
    figures = {figure.id: figure for figure in trace.figures}
    seen: Counter[str] = Counter()
    for item in items:
        seen[item.kind] += 1
        number = f"{chapter}.{seen[item.kind]}"
        match item.kind:
            case "heading":
                yield Heading(item.text, number, f"part:{number}")
            case "subheading":
                yield Heading(item.text, kind="subheading")
            case "place":
                yield Heading(f"Worked at: {item.text}", kind="place")
            case "prose":
                yield from (Paragraph(text(part)) for part in inserts.paragraphs(item.text))
            case "step":
                yield step_working(trace, trace.step(item.id), item.station)
            case "check":
                yield check_working(trace, trace.check(item.id))
            case "table":
                yield table_grid(tables[item.id], caption(f"Table {number}", tables[item.id].title))
            case "figure":
                yield Picture(figures[item.id], caption(f"Figure {number}", figures[item.id].title))


def caption(name: str, title: str) -> Text:
    return text(Words(f"{name}.", "strong"), f" {title}")
