"""The changes between two traces, as lines for the terminal. What matters most comes first."""

from collections.abc import Iterator, Sequence

from calcdoc.cli.terminal import aligned, styled
from calcdoc.review import Changes, CheckChange, StepChange, TextChange, wording
from calcdoc.trace.text import as_text, standing
from calcdoc.trace.worked import work_check

_SCREEN = 40  # lines; past these the top has scrolled away, so the end repeats the flipped verdicts
_NAMED = 3  # causes; more than these go by their numbers alone


def lines(changes: Changes, brief: bool = False, cells: bool = False) -> list[str]:
    """`brief` leaves out the steps, tables and figures. `cells` lists each changed cell of a table."""
    view = _View(changes)
    parts = {
        "Title block": _texts(changes.title),
        "Edition and program": _texts(changes.basis),
        "Inputs": view.inputs(),
        "Formulas": view.formulas(),
        "Verdicts that flipped": view.flips(),
        "Ratios, worst first": view.ratios(),
        "Notices": view.notices(),
    }
    if not brief:
        chapters = dict.fromkeys(step.chapter for step in changes.steps)
        parts |= {f"Steps: {chapter or 'other'}": view.steps(chapter) for chapter in chapters}
        parts |= {"Tables": view.tables(cells), "Figures": view.figures()}
    body = [line for title, part in parts.items() if part for line in (styled(title, "strong"), *part, "")]
    verdicts = f"Before: {standing(changes.old)}. Now: {standing(changes.new)}."
    close = [wording.extent(changes), *filter(None, [wording.hiding(changes)])]
    close.append(styled(verdicts, "alarm" if changes.new.failures else "strong"))
    if len(body) > _SCREEN:
        return [*close, "", *body, close[0], *view.flips(in_full=False), *close[1:]]
    return body + close


class _View:
    def __init__(self, changes: Changes) -> None:
        self._changes, self._tags = changes, wording.tags(changes)

    def inputs(self) -> list[str]:
        rows = []
        for change in self._changes.inputs:
            old, new = map(wording.input_value, (change.before, change.after))
            source = str(change.after.source or "") if change.after else "removed"
            rows.append((self._tagged([change.id]), change.id, old, "->", new, wording.signed(change.percent), source))
        return _indented(rows, "<<><<><")

    def formulas(self) -> list[str]:
        found = []
        for change in self._changes.formulas:
            assert change.before and change.after
            found.append(f"  {self._tagged([change.id])}  {change.id}  {change.record.label}".rstrip())
            found += [
                f"       was  {wording.formula_of(change.before)}",
                f"       now  {wording.formula_of(change.after)}",
            ]
        return found

    def flips(self, in_full: bool = True) -> list[str]:
        found = []
        for change in (change for change in self._changes.checks if change.flipped):
            check, style = change.record, "alarm" if change.after and not change.after.ok else "strong"
            verdicts = styled(" -> ".join(wording.check_verdicts(change)), style)
            ratios = " -> ".join(filter(None, wording.check_ratios(change)))
            found.append(f"  {verdicts}  {ratios}  {check.name}  {self._tagged(change.causes)}".rstrip())
            if in_full:
                found.append("      " + "; ".join(filter(None, self._facts(change))))
        return found

    def ratios(self) -> list[str]:
        rows = []
        for change in (change for change in self._changes.checks if not change.flipped):
            old, new = wording.check_ratios(change)
            verdict, name = change.after.verdict if change.after else "", change.record.name
            tail = f"{self._tagged(change.causes)}  {wording.check_remark(self._changes, change)}"
            rows.append((old, "->", new, wording.signed(change.percent), verdict, name, tail))
        return _indented(rows, "><>><<<")

    def notices(self) -> list[str]:
        groups = (("new ", self._changes.added_notices), ("gone", self._changes.removed_notices))
        return [f"  {word}  {notice.kind.capitalize()}: {notice.text}" for word, found in groups for notice in found]

    def steps(self, chapter: str) -> list[str]:
        groups: dict[tuple[str, ...], list[StepChange]] = {}
        for step in self._changes.steps:
            if step.chapter == chapter:
                groups.setdefault(step.causes, []).append(step)
        rows = iter(_indented([self._step_row(step) for group in groups.values() for step in group], "<><><><"))
        found = []
        for causes, group in groups.items():
            found += [f"  {self._because(causes)}", *(f"  {next(rows)}" for _ in group)]
        return found

    def tables(self, cells: bool) -> list[str]:
        tables = self._changes.tables
        rows = [(each.record.title, wording.table_remark(each), self._tagged(each.causes)) for each in tables]
        found = []
        for table, line in zip(tables, _indented(rows, "<<<"), strict=True):
            listed = [(*row[:3], "->", *row[3:]) for row in wording.cell_rows(table)] if cells else []
            found += [line, *(f"  {cell}" for cell in _indented(listed, "<<><><>"))]
        return found + ["  --cells lists each cell."] * (not cells and any(table.cells for table in tables))

    def figures(self) -> list[str]:
        rows = [(each.record.title, each.kind, self._tagged(each.causes)) for each in self._changes.figures]
        return _indented(rows, "<<<")

    def _facts(self, change: CheckChange) -> Iterator[str]:
        check, trace = change.record, self._changes.new if change.after else self._changes.old
        yield check.id
        yield as_text(work_check(trace, check).outcome) if check.formula else ""
        yield f"at {check.place}" if check.place else ""
        yield wording.check_remark(self._changes, change)

    def _step_row(self, step: StepChange) -> tuple[str, ...]:
        old, new = wording.step_values(step)
        remarks = (step.record.label, wording.step_remark(self._changes, step), "formula changed" * step.rewritten)
        return step.id, old, "->", new, step.unit, wording.signed(step.percent), "; ".join(filter(None, remarks))

    def _because(self, causes: Sequence[str]) -> str:
        if not causes:
            return "with no changed input behind them"
        if len(causes) > _NAMED:
            return f"because of {self._tagged(causes)}"
        return "because of " + ", ".join(f"{self._tagged([cause])} {cause}" for cause in causes)

    def _tagged(self, causes: Sequence[str]) -> str:
        return f"[{','.join(self._tags[cause] for cause in causes)}]" if causes else ""


def _texts(changes: Sequence[TextChange]) -> list[str]:
    pairs = (
        (change.id, (" ".join(text.split()) or "(none)" for text in (change.old, change.new))) for change in changes
    )
    return [f"  {id}: {' -> '.join(texts)}" for id, texts in pairs]


def _indented(rows: Sequence[Sequence[str]], align: str) -> list[str]:
    return [f"  {line}" for line in aligned(rows, align)]
