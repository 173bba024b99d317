"""What a book holds, in reading order and in no particular format. Steps, tables and figures keep their ids."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import ClassVar, Literal

from calcdoc.render.plates import Plate, single
from calcdoc.trace import Drawing, Plot, Title
from calcdoc.trace.binding import Binding
from calcdoc.trace.expression import Node, Number

Style = Literal["plain", "strong", "key", "alarm"]  # an alarm marks a failure, and must read in black and white


@dataclass(frozen=True)
class Words:
    """Text that prints as it stands, whatever it holds."""

    text: str
    style: Style = "plain"


@dataclass(frozen=True)
class Math:
    """A symbol or a value, within text."""

    node: Node


@dataclass(frozen=True)
class SheetOf:
    """Where the block with this anchor is."""

    anchor: str


@dataclass(frozen=True)
class Was:
    """What a cell held in the earlier revision. It stands under the new value."""

    value: Words | Math


Figure = Plot | Drawing | Plate
Span = Words | Math | SheetOf | Was
Text = tuple[Span, ...]


def text(*spans: Span | str) -> Text:
    return tuple(Words(span) if isinstance(span, str) else span for span in spans if span not in ("", Words("")))


def is_alarming(*texts: Text) -> bool:
    return any(isinstance(span, Words) and span.style == "alarm" for spans in texts for span in spans)


@dataclass(frozen=True)
class Heading:
    title: str
    number: str = ""
    anchor: str = ""
    kind: Literal["heading", "subheading", "place"] = "heading"

    @property
    def name(self) -> str:
        return f"{self.number} {self.title}".strip()


@dataclass(frozen=True)
class Paragraph:
    text: Text
    kind: Literal["prose", "bullet", "note", "banner"] = "prose"
    changed: bool = False  # it has a change bar


@dataclass(frozen=True)
class Aside:
    """A note that stands apart from the calculation."""

    kind: ClassVar[str] = "aside"
    title: str
    parts: tuple[Text, ...]


@dataclass(frozen=True)
class Clause:
    """Mathematics, and the `=` or the words that lead into it."""

    lead: str
    node: Node


Statement = tuple[Clause, ...]


@dataclass(frozen=True)
class Term:
    """What a symbol of a working stands for."""

    name: str
    id: str
    label: str
    value: Number | str
    place: str = ""  # the station of that value, if it varies


@dataclass(frozen=True)
class Working:
    """A step or a check. The outcome, the statements and the note follow each other beside the label."""

    kind: ClassVar[str] = "working"
    id: str
    label: str
    ref: str
    statements: tuple[Statement, ...]
    outcome: Text = ()  # of a step whose value is a word
    note: Text = ()
    verdict: Text = ()  # of a check
    anchor: str = ""
    terms: tuple[Term, ...] = ()
    place: str = ""  # the station at which it is worked
    was: Text = ()  # what the earlier revision had; it comes with a change bar


@dataclass(frozen=True)
class Head:
    lines: tuple[Text, ...]
    numeric: bool = False


@dataclass(frozen=True)
class RowMark:
    id: str = ""  # of the input that the row gives
    anchor: str = ""
    changed: bool = False
    group: str = ""  # on paper, this heads each run of rows in place of their first cell


@dataclass(frozen=True)
class Grid:
    kind: ClassVar[str] = "grid"
    heads: tuple[Head, ...]
    rows: tuple[tuple[Text, ...], ...]
    caption: Text = ()
    id: str = ""
    marks: tuple[RowMark, ...] = ()  # one for each row, or none
    reads: tuple[str, ...] = ()  # the steps that it tabulates
    note: str = ""

    @property
    def marked_rows(self) -> list[tuple[tuple[Text, ...], RowMark]]:
        return list(zip(self.rows, self.marks or [RowMark()] * len(self.rows), strict=True))


@dataclass(frozen=True)
class Picture:
    kind: ClassVar[str] = "picture"
    figure: Figure
    caption: Text
    changed: bool = False


@dataclass(frozen=True)
class Contents:
    kind: ClassVar[str] = "contents"
    entries: tuple[tuple[Heading, bool], ...]  # True for a section, False for a heading within it


Block = Heading | Paragraph | Aside | Working | Grid | Picture | Contents


@dataclass(frozen=True)
class Section:
    """Starts a sheet, unless it is short, and is the subject in its title block."""

    heading: Heading
    blocks: tuple[Block, ...]


@dataclass(frozen=True)
class Book:
    project: Title
    facts: tuple[tuple[str, str], ...]  # for the cover
    sections: tuple[Section, ...]
    kind: str = "Design calculations"  # above the title on the cover
    binding: Binding = field(default_factory=Binding)
    templates: Path | None = None  # the user's folder

    @property
    def logo(self) -> Plate | None:
        return single("the logo", "Logo", self.binding.logo, "logo") if self.binding.logo else None

    @property
    def figures(self) -> list[Figure]:
        blocks = (block for section in self.sections for block in section.blocks)
        return [block.figure for block in blocks if isinstance(block, Picture)] + list(filter(None, [self.logo]))
