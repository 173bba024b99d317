"""The strands in the trace: their groups, and how many are in force at each station."""

from typing import NamedTuple

from calcdoc.chapters.girder import pattern
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.pattern import Group
from calcdoc.chapters.girder.spans import HOLD_DOWN, Length, Line, Span
from calcdoc.chapters.job import Job
from calcdoc.codes.prestress.strand import TRANSFER
from calcdoc.trace import Calc, Value


class Strands(NamedTuple):
    """Group n has the symbols N_n, y_n, and l_n if it is debonded. The harped group adds y_end and l_h."""

    groups: dict[int, Group]
    symbols: dict[str, Value]
    reads: list[Value]
    N: Value
    A_ps: Value
    y_p: Value  # at midspan

    @property
    def harped(self) -> int | None:
        return next((n for n, group in self.groups.items() if group.harped), None)


class InForce(NamedTuple):
    A_pe: Value
    y_p: Value
    transferred: dict[str, Value]  # k_0 for the bonded groups, and k_n for debonded group n


def write(job: Job, p: Parameters, span: Span, line: Line) -> Strands:
    design, s = line.design, line.calc.scope("strands").given(A_s1=p.strand.A_1, l_t=p.strand.l_t)
    groups = dict(enumerate(pattern.groups(design, float(p.h.to("in")) / 2), start=1))
    reads = job.take.all(design.strands)
    for n, group in groups.items():
        rows = ", ".join(f"{count} at {height:g} in" for count, height, _ in group.rows)
        s.solved(f"N_{n}", group.count, "", f"Group {n}: {group.words.lower()}", f"{rows}.", reads)
        s.solved(f"y_{n}", group.centroid(), "in", "Its centroid, above the soffit", "", reads)
        if group.debonded:
            s.solved(f"l_{n}", group.debonded / 12, "ft", "Its debonded length", "", reads)
        if group.harped:
            rows = ", ".join(f"{count} at {height:g} in" for count, _, height in group.rows)
            s.solved("y_end", group.centroid(at_end=True), "in", "Its centroid at the ends", f"{rows}.", reads)
            if design.hold_down.given:
                s = s.given(l_h=job.take(design.hold_down))
            else:
                s = s.given(L_b=span.L_b)
                s.let(f"l_h = {HOLD_DOWN}*L_b", "ft", "Hold-down point, by default")
    N = s.let(f"N = {' + '.join(f'N_{n}' for n in groups)}", "", "Strands in all")
    A_ps = s.let("A_ps = N*A_s1", "in^2", "Their area")
    y_p = s.let(f"y_p = ({' + '.join(f'N_{n}*y_{n}' for n in groups)})/N", "in", "Their centroid at midspan")
    symbols = {name: value for name, value in s.symbols.items() if name not in ("N", "A_ps", "y_p", "L_b")}
    return Strands(groups, symbols, reads, N, A_ps, y_p)


def factor(n: int, group: Group) -> str:
    return f"k_{n}" if group.debonded else "k_0"


def in_force(calc: Calc, strands: Strands, along: Length, gradual: bool = True) -> InForce:
    s, transferred = calc.given(**strands.symbols, x_e=along.x_e), {}
    for n, group in strands.groups.items():
        if (k := factor(n, group)) in transferred:
            continue
        if group.debonded:
            rule = f"min(max((x_e - l_{n})/l_t, 0), 1)" if gradual else f"1 if x_e >= l_{n} else 0"
        else:
            rule = "min(x_e/l_t, 1)" if gradual else "1"
        label = f"Part transferred, {f'group {n}' if group.debonded else 'bonded strands'}"
        transferred[k] = s.let(f"{k} = {rule}", "", label, TRANSFER)
    if n := strands.harped or 0:
        s.let(f"y_h = y_{n} + (y_end - y_{n})*max(1 - x_e/l_h, 0)", "in", "Centroid of the harped strands")
    counts = {n: f"N_{n}*{factor(n, group)}" for n, group in strands.groups.items()}
    s.let(f"N_e = {' + '.join(counts.values())}", "", "Strands in force")
    A_pe = s.let("A_pe = N_e*A_s1", "in^2", "Their area")
    moments = " + ".join(f"{count}*y_{'h' if n == strands.harped else n}" for n, count in counts.items())
    y_p = s.let(
        f"y_p = ({moments})/N_e" + " if N_e > 0 else y_1" * (not along.x_e.magnitude.all()), "in", "Their centroid"
    )
    return InForce(A_pe, y_p, transferred)
