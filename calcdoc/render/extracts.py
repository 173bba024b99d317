"""A book of chosen chapters. They keep their numbers, and the summary keeps every check."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.errors import InputError
from calcdoc.render import front
from calcdoc.render.blocks import (
    Block,
    Book,
    Contents,
    Grid,
    Heading,
    Paragraph,
    Section,
    SheetOf,
    Text,
    Words,
    Working,
    text,
)
from calcdoc.trace import Trace

_NOT_BOUND = (
    "This is an extract. The summary lists every check of the project, with a dash for a sheet that is left out."
)


def chosen_numbers(trace: Trace, wanted: Sequence[str]) -> list[str]:
    """A chapter is named by its number, its id, or the start of its id, as pier.2 is for all of that pier's."""
    chapters = trace.printed_chapters
    found: set[str] = set()
    for name in (name.strip() for name in wanted):
        matches = {n for n, each in chapters.items() if name == n or f"{each.id}.".startswith(f"{name}.")}
        if not matches:
            known = ", ".join(f"{n} {each.id}" for n, each in chapters.items())
            raise InputError(f"there is no chapter '{name}'. Give the number or the id of one of: {known}")
        found |= matches
    return sorted(found, key=int)


def is_kept(section: Section, numbers: Sequence[str]) -> bool:
    return not (numbers and section.heading.number.isdigit()) or section.heading.number in numbers


def extract(book: Book, numbers: Sequence[str]) -> Book:
    kept = [each for each in book.sections if is_kept(each, numbers)]
    if len(kept) == len(book.sections):
        return book
    anchors = {anchor for section in kept for block in (section.heading, *section.blocks) for anchor in _anchors(block)}

    def linked(spans: Text) -> Text:
        return tuple(Words("–") if isinstance(s, SheetOf) and s.anchor not in anchors else s for s in spans)

    def mended(block: Block) -> Block:
        match block:
            case Contents():
                return front.listed(kept[1:])
            case Grid():
                return replace(block, rows=tuple(tuple(map(linked, row)) for row in block.rows))
        return block

    first, *rest = (Section(each.heading, tuple(map(mended, each.blocks))) for each in kept)
    first = replace(first, blocks=(Paragraph(text(Words(_NOT_BOUND, "strong"))), *first.blocks))
    fact = ("Extract", f"Chapter{'s' * (len(numbers) > 1)} {', '.join(numbers)} only")
    return replace(book, sections=(first, *rest), facts=(*book.facts, fact))


def _anchors(block: Block) -> list[str]:
    if isinstance(block, Grid):
        return [mark.anchor for mark in block.marks]
    return [block.anchor] if isinstance(block, Heading | Working) else []
