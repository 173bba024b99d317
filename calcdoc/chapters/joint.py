"""The chapter of the expansion joint, for any superstructure."""

from typing import NamedTuple

import numpy as np

from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.codes import fdot, joints
from calcdoc.project.joint import Joint
from calcdoc.trace import Axis, Calc, Station, Value

_SETTING = (
    "Each row gives the same joint at the design setting temperature. The checks factor the movement from that "
    "temperature alone, so check again if the joint is to be set far from it."
)


class Shortening(NamedTuple):
    creep: Value
    shrinkage: Value
    center: Value | None  # of movement, from support 1


class Movement(NamedTuple):
    """Unfactored, for the bearings and the substructure."""

    L: Value
    center: Value | None
    rise: Value  # this and the rest are strains
    fall: Value
    shortening: Value  # creep and shrinkage


def write(job: Job, own: Shortening | None = None) -> Movement | None:
    """What the project file gives comes before what the superstructure found."""
    creep, shrinkage, center = (own.creep, own.shrinkage, own.center) if own else (None, None, None)
    joint, calc, take = job.project.joint, job.calc.scope("joint", "Expansion joint"), job.take
    if joint is None:
        calc.notice("not checked", "Expansion joints, because joint is not given.")
        return None
    calc.chapter("joint", "Expansion joint")
    calc.notice(
        "not checked",
        "The joint's seal under movement along the joint, which is reported; its armor and anchors; opening from "
        "rotation of the span; and movement of the support on its far side.",
    )
    calc.heading("Strains")
    L, theta, gap = _moving_length(job, calc, joint, center), take(job.bridge.skew), _gap(job, joint)
    alpha = take(joint.expansion, joints.CONCRETE_EXPANSION, ref=calc.cite(joints.EXPANSION))
    T_set, T_high, T_low = _temperatures(job, joint)
    rise, fall = joints.thermal_strains(calc, alpha, T_set, T_high, T_low)
    if shrinkage is None:
        take(joint.shrinkage, joints.YEAR_OF_SHRINKAGE, ref=calc.cite(joints.SHRINKAGE))
    s = calc.given(
        epsilon_cr=take.or_else(joint.creep, creep, 0.0),
        epsilon_sh=take.or_else(joint.shrinkage, shrinkage),
        epsilon_fall=fall,
    )
    shortening = s.let("epsilon_cs = epsilon_cr + epsilon_sh", "", "Creep and shrinkage")
    s.let("epsilon_cst = epsilon_cs + epsilon_fall", "", "Shortening passed to the supports")

    calc.heading("Movement")
    moves = joints.movements(calc, L, theta, rise, fall, shortening)
    calc.heading("Width")
    (fdot.check_gap if job.is_fdot else joints.check_gap)(calc.under(job.agency), gap, moves)
    calc.heading("Setting the joint")
    k_set = joints.setting_adjustment(calc, alpha, L, theta)
    _setting_table(calc.given(W=gap.W, k_set=k_set, T_set=T_set), T_high, T_low)
    return Movement(L, center, rise, fall, shortening)


def _moving_length(job: Job, calc: Calc, joint: Joint, center: Value | None) -> Value:
    length = sum(float(span.to("ft")) for span in job.spans)
    if center:
        return job.take(joint.length, max(float(center.to("ft")), length - float(center.to("ft"))), center, *job.spans)
    if not joint.length.given:
        calc.notice("assumption", "The middle of the bridge stays still, so half its length moves toward each joint.")
    return job.take(joint.length, length / 2, *job.spans)


def _gap(job: Job, joint: Joint) -> joints.Gap:
    if joint.least_width.value >= joint.greatest_width.value:
        raise joint.least_width.place.error("this is no less than greatest_width. Correct one of them")
    return joints.Gap(job.take(joint.width), job.take(joint.least_width), job.take(joint.greatest_width))


def _temperatures(job: Job, joint: Joint) -> list[Value]:
    inputs = (joint.temperature.setting, joint.temperature.high, joint.temperature.low)
    defaults = fdot.CONCRETE_TEMPERATURES if job.is_fdot else (None,) * 3
    values = [job.take(*pair, job.agency, ref=fdot.TEMPERATURES) for pair in zip(inputs, defaults, strict=True)]
    setting, high, low = (value.magnitude for value in values)
    if not low <= setting <= high:
        problem = f"the setting temperature, {setting:g} °F, is not between the low, {low:g} °F, and the high"
        raise joint.temperature.place.error(f"{problem}, {high:g} °F. Correct them")
    return values


def _setting_table(s: Calc, T_high: Value, T_low: Value) -> None:
    low, high = float(T_low.magnitude), float(T_high.magnitude)
    readings = np.array(sorted({low, *np.arange(np.ceil(low / 10) * 10, high, 10), high})) + 0.0
    stations = [Station(key=f"{T:g} °F", label=f"{T:g} °F") for T in readings]
    axis = Axis.all_tabulated(s.id("temperatures"), stations)
    s.solved("T", readings, "°F", "Temperature of the bridge", "Across the design range.", (T_low, T_high), axis=axis)
    width = s.let("W_set = W - k_set*(T - T_set)", "in", "Width to set")
    s.show(width)
    columns = [listed(width, "Width", decimals=3)]
    s.table(station_table(s.id("setting"), "Width to set the joint", axis, columns, _SETTING, heading="Temperature"))
