"""What a cap is checked for."""

from typing import NamedTuple

from calcdoc.analysis.numeric import Bools
from calcdoc.chapters.member import Member
from calcdoc.codes.loads import SENSES, Sense
from calcdoc.trace import Calc, Column, Table, Value


class Envelopes(NamedTuple):
    """Over the member's axis. Each is positive in its own sense."""

    member: Member
    M_s: dict[Sense, Value]
    M_u: dict[Sense, Value]
    V: dict[Sense, Value]
    ends: Bools | None  # whether each station is at the inner side of an end pile; None for a cap on columns
    T_u: Value | None = None  # the greatest torque
    checked: Bools | bool = True  # False for a station within a column


def by_bay(calc: Calc, envelopes: Envelopes) -> Table:
    member = envelopes.member
    shown = [
        (symbol, sense, values[sense])
        for symbol, values in (("M_s", envelopes.M_s), ("M_u", envelopes.M_u), ("V_u", envelopes.V))
        for sense in SENSES
    ]
    rows: list[list[float | str | None]] = []
    for span in dict.fromkeys(member.span.tolist()):
        inside = member.span == span
        name = member.axis.stations[int(inside.argmax())].key.partition(":")[0]
        rows.append([name, *(sense.sign * float(value.magnitude[inside].max()) + 0.0 for _, sense, value in shown)])
    columns = [Column(label=sense.extreme, symbol=symbol, unit=v.unit.text, decimals=1) for symbol, sense, v in shown]
    return Table(
        id=calc.id("cap_forces"),
        title=f"{calc.subject}: extremes in each bay of the cap",
        columns=[Column(label="Bay"), *columns],
        rows=rows,
        note="s: Service I. u: the worst of Strength I, III and V.",
        reads=[value.id for _, _, value in shown],
    )
