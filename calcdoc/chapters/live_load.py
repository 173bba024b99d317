"""The chapter of live load for one lane."""

from typing import NamedTuple

from calcdoc.chapters.exhibits import Curve, Listed, envelope_plot, listed, station_table
from calcdoc.chapters.inputs import new_key
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import Influence, Member
from calcdoc.chapters.moving_loads import LaneEffect, influence_plot, lane_effect, own_vehicle, vehicle_effect
from calcdoc.codes import loads
from calcdoc.codes.loads import NEGATIVE, POSITIVE, SENSES, LiveLoad, Sense
from calcdoc.codes.vehicles import DESIGN_TANDEM, DESIGN_TRUCK, TRUCK_PAIR
from calcdoc.project.bridge import AxleTrain
from calcdoc.trace import Calc, Column
from calcdoc.trace.journal import peak

_METHOD = (
    "Each vehicle is moved over the influence line of each station, in both directions, to its worst position. The "
    "truck's rear spacing is searched from 14 to 30 ft, and axles that relieve are dropped. The lane load covers only "
    "the lengths where it adds."
)
_TWO_TRUCKS = (
    "For pier reactions, and for negative moment between the contraflexure points, 90% of two trucks at least 50 ft "
    "apart is also tried."
)
_FATIGUE = "The fatigue truck has a 30 ft rear spacing and keeps all its axles."
_SHORT_NAMES = {DESIGN_TRUCK: "truck", DESIGN_TANDEM: "tandem", TRUCK_PAIR: "two trucks"}


class Lane(NamedTuple):
    """What one lane of traffic does to a member."""

    live: LiveLoad
    effects: dict[tuple[str, Sense], LaneEffect]  # by effect (M, V or R) and sense


def write(job: Job, member: Member, id: str = "live", title: str = "Live load on one lane") -> Lane:
    calc = job.calc.scope(id)
    calc.chapter(id, title)
    calc.prose(" ".join([_METHOD, *[_TWO_TRUCKS] * member.is_continuous, _FATIGUE]))
    live = loads.live_load(calc)
    effects = {}
    for influence in (member.moment, member.shear, member.reaction):
        calc.heading(influence.noun.capitalize())
        for sense in SENSES:
            effect = effects[influence.symbol, sense] = lane_effect(calc.scope(sense.name), influence, sense, live)
            if (sense is POSITIVE or influence.symbol == "M") and effect.total.magnitude.any():
                _work_the_peak(calc, member, influence, sense, effect)
            calc.journal.pass_over()
        _exhibits(calc, member, influence, effects[influence.symbol, POSITIVE], effects[influence.symbol, NEGATIVE])
    keys: set[str] = set()
    for train in job.project.loads.vehicles:
        key = new_key(train.name, keys, "vehicle")
        keys.add(key)
        _own_vehicle(job, calc.scope(f"vehicles.{key}"), member, live, train)
    return Lane(live, effects)


def _work_the_peak(calc: Calc, member: Member, influence: Influence, sense: Sense, effect: LaneEffect) -> None:
    station = peak(effect.total)
    calc.show(effect.total, station)
    id = calc.id(f"{sense.name}.{influence.symbol}_influence")
    calc.figure(influence_plot(id, influence, sense, effect, station, member.beam.supports))


def _exhibits(calc: Calc, member: Member, influence: Influence, most: LaneEffect, least: LaneEffect) -> None:
    X, noun = influence.symbol, influence.noun
    columns = []
    for name, effect in (("max", most), ("min", least)):
        names = [
            _SHORT_NAMES[v] if total else "" for v, total in zip(effect.governing, effect.total.magnitude, strict=True)
        ]
        columns += [
            listed(effect.axles, name),
            listed(effect.lane, name),
            listed(effect.total, name),
            Listed(Column(label="Governs"), names, (effect.total.id,)),
        ]
    columns += [listed(most.fatigue, "max"), listed(least.fatigue, "min")]
    note = "Unfactored. Axle, HL-93 and fatigue values include the dynamic allowance."
    heading = "Support" if X == "R" else "Span: point"
    title = f"{noun.capitalize()} for one lane"
    calc.table(station_table(calc.id(f"{X}_table"), title, influence.axis, columns, note, heading=heading))
    if X != "R":
        values = [most.total, least.total, most.fatigue, least.fatigue]
        curves: list[Curve] = [("HL-93", "demand", v.magnitude) for v in values[:2]]
        curves += [("Fatigue truck", "secondary", v.magnitude) for v in values[2:]]
        y_label = f"{noun.capitalize()} ({influence.unit})"
        calc.figure(envelope_plot(calc.id(f"{X}_envelope"), f"{title}, with impact", member, y_label, curves, values))


def _own_vehicle(job: Job, calc: Calc, member: Member, live: LiveLoad, train: AxleTrain) -> None:
    name, vehicle, inputs = train.name.value, own_vehicle(train), job.take.all(train)
    calc.heading(name)
    calc.notice("not checked", "Strength II. The user's own vehicles enter no design check; rate them as permits.")
    dynamic = {}
    for influence in (member.moment, member.shear, member.reaction):
        X = influence.symbol
        for sense in SENSES:
            s = calc.scope(sense.name).given(IM=live.IM)
            vehicle_effect(s, influence, sense, vehicle, "static", "", inputs)
            dynamic[X, sense] = s.let(f"{X} = IM*{X}_static", influence.unit, "With impact", loads.IMPACT)
            if X == "M" and dynamic[X, sense].magnitude.any():
                calc.show(dynamic[X, sense])
            calc.journal.pass_over()
    for id, axis, heading, symbols in (
        ("table", member.axis, "Span: point", "MV"),
        ("reactions", member.reaction.axis, "Support", "R"),
    ):
        columns = [listed(dynamic[X, sense], sense.extreme) for X in symbols for sense in SENSES]
        calc.table(station_table(calc.id(id), f"{name}, with impact", axis, columns, heading=heading))
