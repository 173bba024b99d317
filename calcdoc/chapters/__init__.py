"""What is checked, where, and in what order."""

import hashlib
from importlib import import_module
from types import ModuleType

from calcdoc.chapters import user_calcs
from calcdoc.chapters.inputs import Inputs
from calcdoc.chapters.job import Job
from calcdoc.project.fields import Input, did_you_mean, parts
from calcdoc.project.schema import Project
from calcdoc.trace import Calc, Journal, Table, Trace

_NOT_BRIDGE = ("calcdoc", "project", "calcs", "display", "book", "teaching")
_ONLY_WITH = {"slab": ("slab", "bents"), "girders": ("deck", "bearings", "substructure", "piers", "end_bents")}


def run(project: Project) -> Trace:
    calc = Calc(Journal())
    take = Inputs(calc)
    given = [key for key in Project.model_fields if key in project.model_fields_set and key not in _NOT_BRIDGE]
    for key in given:
        take.record_given(getattr(project, key))
    has_bridge = bool(set(given) - {"code", "agency"}) or not project.calcs
    if has_bridge:
        _refuse_strays(project)
        _kind(project).write(Job.start(calc, take, project))
    user_calcs.write(calc, project.calcs)
    trace = calc.journal.close(project.project.as_title(), project.code.value if has_bridge else "", _hash(project))
    trace.binding, trace.origin = project.book.as_binding(project.teaching, project.display.value), project
    _refuse_lost_notes(project, trace)
    return trace


def lane_envelopes(project: Project, divisions: int) -> Table:
    calc = Calc(Journal())
    table: Table = _kind(project).lane_envelopes(Job.start(calc, Inputs(calc), project), divisions)
    return table


def _kind(project: Project) -> ModuleType:
    """Only the chapters of this kind of bridge are loaded."""
    return import_module(f"{__name__}.{'girder_bridge' if project.girders else 'slab'}")


def _refuse_strays(project: Project) -> None:
    """A part that no chapter of this kind of bridge would read must not look checked."""
    other = "slab" if project.girders else "girders"
    for key in _ONLY_WITH[other]:
        inputs = [part for _, part in parts(getattr(project, key)) if isinstance(part, Input) and part.given]
        if inputs:
            raise inputs[0].place.error(f"{key} is for a bridge with {other}:, which this is not. Remove it")


def _refuse_lost_notes(project: Project, trace: Trace) -> None:
    for note in (*project.book.notes, *project.teaching.notes):
        ids = [each.id for kind in (trace.steps, trace.checks, trace.tables, trace.figures) for each in kind]
        if note.at.value not in (ids := ids + [chapter.id for chapter in trace.printed_chapters.values()]):
            hint = did_you_mean(note.at.value, ids) or "The HTML book shows the id of each step"
            raise note.at.place.error(f"nothing in the book has the id {note.at.value}. {hint}")


def _hash(project: Project) -> str:
    """Of the values given, so that comments, spelling and the order of keys do not change it."""
    values = (f"{path}={p.value!r} {p.unit}" for path, p in parts(project) if isinstance(p, Input) and p.given)
    return hashlib.sha256("\n".join(sorted(values)).encode()).hexdigest()
