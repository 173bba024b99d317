"""Steps that vary along a 40 ft simple span under 2 klf. Closed form: M = w x (L - x)/2, so 400 kip-ft at midspan."""

import copy
import json
import pickle

import numpy as np
import pytest
from pytest import approx

from calcdoc import InputError
from calcdoc.trace import Axis, Column, Drawing, Plot, Series, Shape, Station, Table, from_json, to_json
from calcdoc.trace.text import step_as_text
from calcdoc.trace.worked import work_step
from tests.trace.helpers import closed, sheet

X = np.arange(41.0)


def span(resistance, where=True):
    axis = Axis("span", [Station(key=f"{x:g}", label=f"{x:g} ft", x=x) for x in X.tolist()], [0, 10, 20, 30, 40])
    calc = sheet(w="2 klf", L="40 ft")
    calc.solved("x", X, "ft", "", "Stations", [], axis=axis)
    calc.solved("M_r", np.broadcast_to(resistance, X.shape), "kip-ft", "", "Given", [], axis=axis)
    calc.let("M = w*x*(L - x)/2", "kip-ft", "")
    calc.check("flexure", "M <= M_r", "", where=where)
    return calc


@pytest.mark.parametrize("copied", [copy.deepcopy, lambda trace: pickle.loads(pickle.dumps(trace))])
def test_details_that_no_one_has_read_are_copied(copied):
    calc = span(500)
    axis = calc.let("z = x", "ft", "").axis
    calc.solved("y", X, "ft", "", "Given", [], axis=axis, detail=lambda station: f"at {station}")
    assert copied(closed(calc)).step("y").details == ["at 0", "at 10", "at 20", "at 30", "at 40"]


def test_the_worst_station_governs_and_is_worked():
    trace = closed(span(500))
    check, step = trace.check("flexure"), trace.step("M")
    assert (check.ok, check.ratio, check.place) == (True, approx(0.8), "20 ft")
    assert step.values == approx([0, 300, 400, 300, 0])
    assert step_as_text(work_step(trace, step)).endswith("= 2 klf * 20 ft * (40 ft - 20 ft)/2 = 400 kip-ft")


def test_a_failure_between_tabulated_stations_is_found_and_kept():
    trace = closed(span(np.where(X == 7, 230, 500)))
    check = trace.check("flexure")
    assert (check.ok, check.demand, check.resistance, check.place) == (False, approx(7 * 33), approx(230), "7 ft")
    assert [station.x for station in trace.axes["span"]] == [0, 7, 10, 20, 30, 40]
    assert trace.step("M").at(check.station) == trace.step("M").value == approx(231)
    assert [(item.kind, item.id or item.text) for item in trace.chapters[0].items] == [
        ("place", "7 ft"),
        *(("step", id) for id in ("x", "M_r", "M")),
        ("check", "flexure"),
    ]


def test_ids_do_not_move_with_the_governing_station():
    first, second = closed(span(500)), closed(span(np.where(X == 7, 230, 500)))
    assert [step.id for step in first.steps] == [step.id for step in second.steps]


def test_a_bare_failure_outranks_a_bare_pass():
    resistance = np.where(X == 10, 300, np.where(X == 30, 300 - 1e-7, 500))
    check = closed(span(resistance)).check("flexure")
    assert (check.ok, check.place) == (False, "30 ft")


def test_one_undefined_station_fails_the_check():
    check = closed(span(np.where(X == 33, np.nan, 500))).check("flexure")
    assert (check.ok, check.ratio, check.place) == (False, None, "33 ft")


def test_only_stations_where_the_rule_applies_count():
    check = closed(span(350, where=X <= 10)).check("flexure")
    assert (check.ok, check.demand) == (True, approx(300))
    assert closed(span(350, where=X < 0)).checks == []


def test_json_round_trip():
    calc = span(np.where(X == 33, np.nan, 500))
    calc.decide("half", "x < L/2", "left", "right", "Peña ≥ φ")
    calc.table(Table(id="t", title="", columns=[Column(), Column()], rows=[["1.10", 1.1], ["a", None]]))
    calc.figure(Plot(id="p", title="", x_label="", y_label="", series=[Series(label="", x=[0, 1], y=[0.5, None])]))
    calc.figure(Drawing(id="d", title="", shapes=[Shape(points=[(0, 1)])]), with_inputs=True)
    trace = closed(calc)
    text = to_json(trace)
    assert text.isascii()
    assert from_json(text) == trace
    assert from_json(text).step("M").value == approx(33 * 7)
    data = json.loads(text)
    assert data["format"] == 1
    assert all({"id", "value", "unit"} <= step.keys() for step in data["steps"])
    assert all({"id", "ratio", "ok"} <= check.keys() for check in data["checks"])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("calcdoc: 1", "not a calcdoc trace"),
        ("[]", "not a calcdoc trace"),
        ('{"format": 2, "steps": [], "checks": []}', "Upgrade"),
        ('{"format": 1, "steps": [{}], "checks": []}', "damaged"),
    ],
)
def test_what_is_not_a_trace_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        from_json(text)
