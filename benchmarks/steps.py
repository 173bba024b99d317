"""2,000 steps, evaluated with units and printed. efficalc takes its units as labels."""

import importlib.util
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measuring import Row, against, forget, in_turn

from calcdoc.render.latex import LATEX
from calcdoc.render.mathematics import Printer
from calcdoc.trace import Calc, Journal, Title
from calcdoc.trace.worked import work_step

SECTIONS = 500
GIVEN = {"f_y": (60, "ksi"), "f_c": (4.5, "ksi"), "b": (12, "in"), "d": (15.5, "in")}
FORMULAS = {
    "A_s": ("{n}*b*d/100000", "in^2"),
    "a": ("A_s*f_y/(0.85*f_c*b)", "in"),
    "M_n": ("A_s*f_y*(d - a/2)", "kip-in"),
    "M_r": ("0.9*M_n", "kip-in"),
}


def ours() -> list[str]:
    forget()
    calc, printer = Calc(Journal()), Printer(LATEX)
    calc.chapter("sections", "Sections")
    given = {name: calc.input(name, *value) for name, value in GIVEN.items()}
    for n in range(1, SECTIONS + 1):
        s = calc.scope(str(n)).given(**given)
        for name, (formula, unit) in FORMULAS.items():
            s.let(f"{name} = {formula.format(n=n)}", unit, name)
    trace = calc.journal.close(Title())
    worked = (work_step(trace, step) for step in trace.steps if step.formula)
    return [" = ".join(printer.whole(p).markup for p in (w.formula, w.substituted, w.result) if p) for w in worked]


def by_efficalc() -> str:
    from efficalc import Calculation, Input, brackets
    from efficalc.report_builder import ReportBuilder

    def sheet() -> None:
        f_y, f_c, b, d = (Input(name, *value) for name, value in GIVEN.items())
        for n in range(1, SECTIONS + 1):
            A_s = Calculation("A_s", n * b * d / 100000, "in^2")
            a = Calculation("a", A_s * f_y / (0.85 * f_c * b), "in")
            Calculation("M_r", 0.9 * Calculation("M_n", A_s * f_y * brackets(d - a / 2), "kip-in"), "kip-in")

    return ReportBuilder(sheet).get_html_as_str()


def by_handcalcs() -> None:
    """It reads the source of a function, which must therefore be in a file."""
    import pint
    from handcalcs.decorator import handcalc

    body = "".join(f"    {name} = {formula.format(n='n')}\n" for name, (formula, _) in FORMULAS.items())
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "section.py")).write_text(f"def section(n, {', '.join(GIVEN)}):\n{body}    return M_r\n")
        spec = importlib.util.spec_from_file_location("section", path)
        spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
        units, section = pint.get_application_registry(), handcalc()(module.section)
        given = [units.Quantity(value, unit.replace("in", "inch")) for value, unit in GIVEN.values()]
        for n in range(1, SECTIONS + 1):
            section(n, *given)


def rows() -> Iterator[Row]:
    before, efficalc, between, handcalcs = in_turn(ours, by_efficalc, ours, by_handcalcs, repeats=5)
    time = (before + between) / 2
    for name, theirs, target in (("efficalc", efficalc, 40), ("handcalcs", handcalcs, 150)):
        yield Row(f"2,000 steps, against {name}", theirs / time, "times as fast", against(time, theirs), least=target)
