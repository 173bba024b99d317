"""The user's own calculations, one chapter each."""

from calcdoc.chapters.user_calcs import exhibits, formulas
from calcdoc.chapters.user_calcs.borrowed import borrow
from calcdoc.errors import InputError
from calcdoc.project.calcs import Given, UserCalc, UserStep
from calcdoc.project.fields import Place
from calcdoc.project.schema import Project
from calcdoc.trace import Calc


def write(calc: Calc, calcs: list[UserCalc]) -> None:
    """Each calc reports its own first error. One that reads a calc in error waits until that is put right."""
    errors: list[str] = []
    unfinished: set[str] = set()
    for own in calcs:
        if any((given.from_.value or "").partition(".")[0] in unfinished for given in own.given.values()):
            unfinished.add(own.id.value)
            continue
        try:
            _chapter(calc, own)
        except InputError as error:
            errors.append(str(error))
            unfinished.add(own.id.value)
    if errors:
        raise InputError("\n".join(errors))


def _chapter(root: Calc, own: UserCalc) -> None:
    id, title = own.id.value, own.title.value or own.id.value
    if id in Project.model_fields.keys() - {"book", "teaching", "display"} or root.journal.has_chapter(id):
        raise own.id.place.error(f"'{id}' already names another calc or a part of the bridge. Choose another id")
    calc = root.scope(id, title)
    calc.chapter(id, title, own=True)
    for symbol, given in own.given.items():
        try:
            _given(calc, symbol, given)
        except InputError as error:
            raise given.place.error(str(error)) from None
    shared = formulas.shared_names(own)
    for step in own.steps:
        try:
            _step(calc, step, shared)
        except InputError as error:  # its message begins with the step's id
            raise Place("", getattr(step, step.action).place.source).error(str(error)) from None


def _given(calc: Calc, symbol: str, given: Given) -> None:
    value, label, ref = given.value, given.label.value or "", given.ref.value or ""
    if given.from_.given:
        formulas.warn_if_undefined(calc, borrow(calc, symbol, given.from_.value, given.at.value or "", label, ref))
    else:
        typed, source = value.typed or "", value.place.source
        calc.input(symbol, value.value, value.unit, label, symbol=symbol, typed=typed, source=source, ref=ref)


def _step(calc: Calc, step: UserStep, shared: set[str]) -> None:
    match step.action:
        case "let":
            formulas.let(calc, step)
        case "check":
            formulas.check(calc, step, shared)
        case "heading":
            calc.heading(step.heading.value)
        case "table":
            exhibits.table(calc, step)
        case "plot":
            exhibits.plot(calc, step)
        case _:
            calc.prose(step.text.value)
