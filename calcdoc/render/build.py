"""Which files are made, and by which engine. Heavy modules are imported only when a book is asked for."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from calcdoc.errors import InputError
from calcdoc.render.blocks import Book
from calcdoc.render.engines import EngineError, find_latex, missing_in_typst, run_latex, run_typst
from calcdoc.render.figures import draw_all, stale_figures
from calcdoc.render.layout import lay_out
from calcdoc.render.output import publish
from calcdoc.trace import Trace, to_json
from calcdoc.trace.metric import displayed

FORMATS = ("pdf", "tex", "html", "json")  # written unless others are named
ALL_FORMATS = (*FORMATS, "xlsx", "docx")
BOOK_FORMATS = ("pdf", "tex", "html", "docx")  # those that need no trace
ENGINES = ("auto", "latex", "typst")


@dataclass
class Rendered:
    files: list[Path] = field(default_factory=list)  # one for each format
    engine: str = ""  # that made the PDF, if one was made
    warnings: list[str] = field(default_factory=list)


def render(
    trace: Trace,
    directory: str | Path,
    formats: Iterable[str] = FORMATS,
    engine: str = "auto",
    book: Book | None = None,
) -> Rendered:
    """Write `book.pdf`, `book.tex` with its figures, `book.html` and so on: all that are asked for, or none.

    `book` takes the place of the plain book of the trace.
    """
    formats, build = check_request(formats, engine), _Build(Path(directory), engine)
    if set(formats) & set(BOOK_FORMATS):
        build.add("book", book or lay_out(displayed(trace)), formats)
    if "json" in formats:
        build.files["trace.json"] = to_json(trace).encode()
    if "xlsx" in formats:
        from calcdoc.render.xlsx import workbook

        build.files["book.xlsx"] = workbook(displayed(trace))
    return build.publish()


def write_books(
    books: Mapping[str, Book], directory: str | Path, formats: Iterable[str], engine: str = "auto"
) -> Rendered:
    """Write any books, such as a revision report, as `<stem>.pdf` and so on: all of `formats`, or none."""
    formats, build = check_request(formats, engine, BOOK_FORMATS), _Build(Path(directory), engine)
    for stem, book in books.items():
        build.add(stem, book, formats)
    return build.publish()


def check_request(formats: Iterable[str], engine: str, known: tuple[str, ...] = ALL_FORMATS) -> list[str]:
    formats = [formats] if isinstance(formats, str) else list(formats)
    for name in formats:
        if name not in known:
            raise InputError(f"'{name}' is not a format. Choose from {', '.join(known)}")
    if engine not in ENGINES:
        raise InputError(f"'{engine}' is not an engine. Choose from {', '.join(ENGINES)}")
    if engine == "latex" and "pdf" in formats and not find_latex():
        raise InputError("pdflatex was not found. Install TeX Live or MiKTeX, or use --engine typst, which is built in")
    return formats


class _Build:
    def __init__(self, directory: Path, engine: str) -> None:
        self._directory, self._engine, self._rendered = directory, engine, Rendered()
        self._figures: dict[str, bytes] = {}
        self._stale: list[Path] = []
        self.files: dict[str, bytes] = {}

    def add(self, stem: str, book: Book, formats: list[str]) -> None:
        if "pdf" in formats or "tex" in formats:
            folder = "figures" if stem == "book" else f"{stem}-figures"  # or one book would clear away another's
            typeset = _Typeset(book, folder, self._rendered)
            if "pdf" in formats:
                self.files[f"{stem}.pdf"] = typeset.pdf(self._engine)
            if "tex" in formats:
                self.files[f"{stem}.tex"] = typeset.tex().encode()
                self._figures |= typeset.figures
                self._stale += stale_figures(self._directory / folder, typeset.figures)
        if "html" in formats:
            from calcdoc.render.html import page

            self.files[f"{stem}.html"] = page(book).encode()
        if "docx" in formats:
            from calcdoc.render.docx import document

            self.files[f"{stem}.docx"] = document(book)

    def publish(self) -> Rendered:
        publish(self._directory, self._figures | self.files, self._stale)  # so that no book.tex is without its figures
        self._rendered.files = [self._directory / name for name in self.files]
        return self._rendered


class _Typeset:
    def __init__(self, book: Book, folder: str, rendered: Rendered) -> None:
        self._book, self._rendered = book, rendered
        self._paths, self.figures, lost = draw_all(book.figures, folder)
        if lost:
            self._warn(f"the figures have no type for {_listed(lost)}, which prints as a box. Use other characters")

    @cached_property
    def _latex(self) -> tuple[str, set[str]]:
        """The source, and the characters that LaTeX cannot set."""
        from calcdoc.render.latex import can_set, latex_source

        source, characters = latex_source(self._book, self._paths)
        return source, {character for character in characters if not can_set(character)}

    def tex(self) -> str:
        source, beyond = self._latex
        if beyond:
            self._warn(f"book.tex shows {_listed(beyond)} by code number, as LaTeX has no type for it")
        return source

    def pdf(self, engine: str) -> bytes:
        if engine != "typst" and find_latex():
            try:
                return self._by_latex()
            except EngineError as error:
                if engine == "latex":
                    raise InputError(f"{error}. Use --engine typst, which is built in") from None
                self._warn(f"{error}, so Typst made the PDF")
        return self._by_typst()

    def _by_latex(self) -> bytes:
        source, beyond = self._latex
        if beyond:
            raise EngineError(f"LaTeX cannot set {_listed(beyond)}")
        pdf = run_latex(source, self.figures)
        self._rendered.engine = "latex"
        return pdf

    def _by_typst(self) -> bytes:
        from calcdoc.render.typst import typst_source

        source = typst_source(self._book, self._paths)
        if lost := missing_in_typst({character for character in set(source) if not character.isascii()}):
            self._warn(f"the PDF has no type for {_listed(lost)}, which prints as a box. Use other characters")
        try:
            pdf = run_typst(source, self.figures)
        except EngineError as error:
            raise InputError(f"{error}. Try --engine latex, or leave pdf out of --format") from None
        self._rendered.engine = "typst"
        return pdf

    def _warn(self, text: str) -> None:
        self._rendered.warnings.append(text)


def _listed(characters: set[str]) -> str:
    named = [f"{character} (U+{ord(character):04X})" for character in sorted(characters)]
    return ", ".join(named[:5]) + (f" and {len(named) - 5} more" if len(named) > 5 else "")
