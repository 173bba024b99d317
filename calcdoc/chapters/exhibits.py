"""Tables and plots of values along a member."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from calcdoc.chapters.member import Member
from calcdoc.trace import Array, Axis, Column, Plot, Series, Table, Value
from calcdoc.trace.journal import stored_all
from calcdoc.trace.model import Scalar

Curve = tuple[str, Literal["demand", "resistance", "secondary"], Array]


@dataclass(frozen=True)
class Listed:
    """A table column, and the steps that it shows."""

    column: Column
    cells: Array | list[str]
    reads: tuple[str, ...]


def listed(value: Value, label: str = "", sign: int = 1, decimals: int | None = 2, symbol: str = "") -> Listed:
    column = Column(label=label, symbol=symbol or value.id.rpartition(".")[2], unit=value.unit.text, decimals=decimals)
    return Listed(column, sign * value.magnitude, (value.id,))


def ratios(label: str, cells: Array, *checks: str) -> Listed:
    return Listed(Column(label=label, ratio=True), cells, checks)


def station_table(
    id: str,
    title: str,
    axis: Axis,
    columns: Sequence[Listed],
    note: str = "",
    rows: Iterable[int] | None = None,
    heading: str = "Span: point",
) -> Table:
    shown = list(axis.tabulated if rows is None else rows)
    cells = [_cells(np.broadcast_to(each.cells, len(axis.stations))[shown], each.column) for each in columns]
    has_x = axis.stations[0].x is not None
    return Table(
        id=id,
        title=title,
        columns=[Column(label=heading), *[Column(symbol="x", unit="ft", decimals=2)] * has_x]
        + [each.column for each in columns],
        rows=[
            [axis.stations[i].key, *[axis.stations[i].x] * has_x, *row] for i, *row in zip(shown, *cells, strict=True)
        ],
        note=note,
        reads=[id for each in columns for id in each.reads],
    )


def schedule(id: str, title: str, heads: Sequence[str], rows: Iterable[Sequence[str]], reads: Iterable[Value]) -> Table:
    """What is provided, in words."""
    columns = [Column(label=head) for head in heads]
    return Table(id=id, title=title, columns=columns, rows=[[*row] for row in rows], reads=[each.id for each in reads])


def envelope_plot(
    id: str,
    title: str,
    member: Member,
    y_label: str,
    curves: Iterable[Curve],
    reads: Iterable[Value],
) -> Plot:
    x = member.x.round(4).tolist()
    series = [
        Series(label=label, x=x, y=stored_all(np.broadcast_to(values, len(x)).round(4)), role=role)
        for label, role, values in curves
    ]
    return Plot(
        id=id,
        title=title,
        x_label="x (ft)",
        y_label=y_label,
        series=series,
        supports=member.beam.supports.tolist(),
        reads=[value.id for value in reads],
    )


def _cells(values: Array, column: Column) -> list[Scalar]:
    cells = stored_all(values)
    for i in np.flatnonzero(np.isinf(values)) if column.ratio else ():
        cells[i] = "FAILS"
    return cells
