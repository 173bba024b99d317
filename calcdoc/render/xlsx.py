"""The trace as a workbook. Numbers are stored unrounded, and no cell is a formula."""

import io
import math
import re
import textwrap
import zipfile
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from calcdoc.render.front import facts
from calcdoc.render.metrics import tidy
from calcdoc.render.notation import unit_text
from calcdoc.render.office import NO_DATE, require, undated
from calcdoc.trace import Column, Step, Table, Trace
from calcdoc.trace.model import Scalar
from calcdoc.trace.worked import format_ratio
from calcdoc.units import format_number

if TYPE_CHECKING:
    from openpyxl.cell.cell import Cell
    from openpyxl.worksheet.worksheet import Worksheet

HEADING_ROW = 3  # under the title and the note
_LONGEST_NAME = 31  # of a sheet
_NARROWEST, _WIDEST = 11, 60  # characters in a column
_LINE, _TALLEST = 15, 409  # points in a row


def workbook(trace: Trace) -> bytes:
    require("openpyxl", "openpyxl", "xlsx")
    from openpyxl import Workbook
    from openpyxl.worksheet.hyperlink import Hyperlink
    from openpyxl.writer.excel import ExcelWriter

    sheets = {"Checks": _checks(trace), "Project": _project(trace), "Inputs": _inputs(trace), "Steps": _steps(trace)}
    names = list(_sheet_names(trace.tables, [*sheets, "Tables"]))
    if names:
        rows = [(name, table.id, table.title) for name, table in zip(names, trace.tables, strict=True)]
        sheets["Tables"] = _listing("Tables", ("Sheet", "Id", "Title"), rows, "Each table has a sheet of its own.")
    book = Workbook()
    book.remove(book.worksheets[0])
    for name, table in (*sheets.items(), *zip(names, trace.tables, strict=True)):
        _fill(book.create_sheet(name), table)
    for row, name in enumerate(names, HEADING_ROW + 1):
        book["Tables"][f"A{row}"].hyperlink = Hyperlink(ref="", location=f"'{name}'!A1")

    book.properties.title, book.properties.creator = tidy(trace.project.title), f"calcdoc {trace.version}"
    book.properties.created = book.properties.modified = NO_DATE
    file = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(file, "w")).save()  # `book.save` would stamp the time
    return undated(file.getvalue())


def _listing(title: str, heads: Sequence[str], rows: Sequence[Sequence[Scalar]], note: str = "") -> Table:
    columns = [Column(label=head, ratio=head == "Ratio") for head in heads]
    return Table(id="", title=title, columns=columns, rows=[list(row) for row in rows], note=note)


def _checks(trace: Trace) -> Table:
    heads = ("Id", "Subject", "Check", "Demand", "Resistance or limit", "Unit", "Ratio", "Verdict", "Governs at")
    rows = [
        (c.id, c.subject, c.label, c.demand, c.resistance, unit_text(c.unit), c.ratio, c.verdict, c.place)
        + (c.formula, c.ref, c.remark)
        for c in sorted(trace.checks, key=lambda check: check.ok)
    ]
    note = f"Checks: {len(rows)}. Failing: {len(trace.failures)}. The sheet Project lists what is not checked."
    return _listing("Summary of checks", (*heads, "Requirement", "Article", "Remark"), rows, note)


def _project(trace: Trace) -> Table:
    rows = [("Title", trace.project.title), *facts(trace)]
    rows += [("Program", f"calcdoc {trace.version}"), ("Input hash", trace.input_hash)]
    rows += [(notice.kind.capitalize(), notice.text) for notice in sorted(trace.notices, key=lambda n: n.kind)]
    note = "These are results. Changing a cell recomputes nothing."
    return _listing("Project and criteria", ("Item", "Text"), rows, note)


def _inputs(trace: Trace) -> Table:
    rows = [
        (*_valued(step), step.typed, str(step.source or "default"), step.ref)
        for step in trace.steps
        if step.kind == "input"
    ]
    return _listing("Inputs", ("Id", "Input", "Symbol", "Value", "Unit", "As typed", "From", "Source"), rows)


def _steps(trace: Trace) -> Table:
    rows = [
        (*_valued(step), _station(trace, step), step.formula or step.method, step.ref)
        for step in trace.steps
        if step.kind != "input"
    ]
    heads = ("Id", "Step", "Symbol", "Value", "Unit", "At", "Formula or method", "Article")
    note = "A step that varies is given where the book first works it, or else where it is greatest."
    return _listing("Steps", heads, rows, note)


def _valued(step: Step) -> tuple[Scalar, ...]:
    return step.id, step.label, step.symbol, step.value, unit_text(step.unit)


def _station(trace: Trace, step: Step) -> str:
    return station.label if (station := trace.station_of(step)) else ""


def _sheet_names(tables: list[Table], reserved: list[str]) -> Iterator[str]:
    """The ids, cut in the middle to fit. A spreadsheet tells no two names apart by letter case."""
    taken = {name.lower() for name in (*reserved, "History")}
    for table in tables:
        whole = re.sub(r"[^A-Za-z0-9._-]", "_", table.id)
        name, copy = _shortened(whole, _LONGEST_NAME), 1
        while name.lower() in taken:
            copy += 1
            name = f"{_shortened(whole, _LONGEST_NAME - 5)} {copy}"
        taken.add(name.lower())
        yield name


def _shortened(name: str, room: int) -> str:
    return name if len(name) <= room else f"{name[: room // 2]}~{name[room // 2 + 1 - room :]}"


def _fill(sheet: "Worksheet", table: Table) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    bold, shaded = Font(name="Calibri", size=11, bold=True), PatternFill("solid", fgColor="E7E7E7")
    wrapped = Alignment("left", "top", wrap_text=True, indent=1)
    _put(sheet, 1, 1, table.title).font = Font(name="Calibri", size=13, bold=True)
    _put(sheet, 2, 1, table.note)
    for i, column in enumerate(table.columns, 1):
        values = [row[i - 1] for row in table.rows]
        texts = [len(value) for value in values if isinstance(value, str)]
        longest = max(*texts, *map(len, _heading(column).split()), 0, 0)
        sheet.column_dimensions[get_column_letter(i)].width = min(max(longest + 4, _NARROWEST), _WIDEST)
        head = _put(sheet, HEADING_ROW, i, _heading(column))
        numeric = any(isinstance(value, int | float) for value in values)
        head.font, head.fill, head.alignment = (
            bold,
            shaded,
            Alignment("right", "top", wrap_text=True) if numeric else wrapped,
        )
        for row, value in enumerate(values, HEADING_ROW + 1):
            cell = _put(sheet, row, i, value)
            if isinstance(value, int | float):
                cell.number_format = _number_format(value, column)
            else:
                cell.alignment = wrapped
            if value in ("FAILS", "OUT OF RANGE") or (column.ratio and isinstance(value, float) and value > 1):
                cell.font, cell.fill = bold, shaded
    for row, values in enumerate(table.rows, HEADING_ROW + 1):
        lines = max(len(textwrap.wrap(value, _WIDEST - 4)) if isinstance(value, str) else 1 for value in values)
        if lines > 1:
            sheet.row_dimensions[row].height = min(lines * _LINE, _TALLEST)
    sheet.freeze_panes = f"B{HEADING_ROW + 1}"
    sheet.print_title_rows = f"{HEADING_ROW}:{HEADING_ROW}"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.page_setup.fitToPage = True


def _heading(column: Column) -> str:
    return " ".join(filter(None, (column.label, column.symbol, column.unit and f"({unit_text(column.unit)})")))


def _put(sheet: "Worksheet", row: int, column: int, value: Scalar) -> "Cell":
    from openpyxl.cell.cell import Cell

    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)
    if isinstance(value, int | float):
        cell.value = value if math.isfinite(value) else None
    elif value:
        cell.value = tidy(value)
        cell.data_type = "s"  # or =A1 would be a formula, and #N/A an error
        if value.lstrip().startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # and it stays text when the cell is edited
    return cell


def _number_format(value: float, column: Column) -> str:
    """Shows the digits that the book prints."""
    if column.ratio and math.isfinite(value):
        shown = format_ratio(value, column.decimals or 3)
    else:
        shown = format_number(value) if column.decimals is None else f"{value:.{column.decimals}f}"
    return "0.000E+00" if "e" in shown else f"{0:.{len(shown.partition('.')[2])}f}"
