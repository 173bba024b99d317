"""The loads that are rated, their factors, and what each does to a member."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from calcdoc.analysis import Vehicle
from calcdoc.chapters.inputs import as_key
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import Member
from calcdoc.chapters.moving_loads import adverse_area, own_vehicle, vehicle_effect
from calcdoc.chapters.rating.rated import Rated, Shear, Tension
from calcdoc.codes import rating, vehicles
from calcdoc.codes.loads import NEGATIVE, Sense
from calcdoc.codes.references import Reference
from calcdoc.project.bridge import AxleTrain
from calcdoc.project.rating import Permit, Rating
from calcdoc.trace import Calc, Value


class Group(NamedTuple):
    key: str
    title: str
    ref: Reference
    has_verdict: bool = True


INVENTORY = Group("inventory", "Inventory", rating.DESIGN_LOAD, has_verdict=False)
OPERATING = Group("operating", "Operating", rating.DESIGN_LOAD, has_verdict=False)
LEGAL = Group("legal", "Legal", rating.LEGAL_LOADS)
NOTIONAL = Group("notional", "Screening", rating.NOTIONAL_LOAD, has_verdict=False)
EMERGENCY = Group("emergency", "Emergency", rating.EMERGENCY)
PERMIT = Group("permit", "Permit", rating.PERMIT_LOADS)


@dataclass(frozen=True, eq=False)
class Load:
    """HL-93, at one level."""

    group: Group
    name: str
    calc: Calc
    gamma_LL: Value
    shear: Value | None  # the choice of whether shear is rated; None where it must be

    @property
    def title(self) -> str:
        return f"{self.name} {self.group.key}"

    def applies(self, item: Rated) -> bool:
        if isinstance(item, Shear):
            return self.shear is None or bool(self.shear.magnitude == "yes")
        return not isinstance(item, Tension) or self.group is INVENTORY

    def factor(self, item: Rated) -> Value:
        return item.gamma_LL if isinstance(item, Tension) else self.gamma_LL

    def effect(self, calc: Calc, item: Rated) -> Value:
        """On the member, unfactored, with impact."""
        return item.HL93


@dataclass(frozen=True, eq=False, kw_only=True)
class Truck(Load):
    vehicle: Vehicle
    IM: Value
    w_lane: Value
    inputs: tuple[Value, ...] = ()
    alone: bool = False  # no other vehicle is beside it
    gamma_service: Value | None = None
    W: Value | None = None
    _lanes: dict[tuple[Member, str, Sense], dict[str, Value]] = field(default_factory=dict, init=False)

    @property
    def title(self) -> str:
        return self.name

    def applies(self, item: Rated) -> bool:
        return self.gamma_service is not None if isinstance(item, Tension) else super().applies(item)

    def factor(self, item: Rated) -> Value:
        return self.gamma_service if isinstance(item, Tension) and self.gamma_service else self.gamma_LL

    def effect(self, calc: Calc, item: Rated) -> Value:
        X, share, lane = item.influence.symbol, item.distribution, self._one_lane(item)
        s = calc.under(*self.inputs).given(g=share.alone if self.alone else share.several, **lane)
        rule = f"g*{X}_axles"
        if f"{X}_lane" in lane:
            s = s.given(g_lane=share.lane) if share.lane else s
            rule = f"{rule} + g_lane*{X}_lane" if share.lane else f"g*({X}_axles + {X}_lane)"
        return s.let(f"{X}_LL = {rule}", item.HL93.unit.text, f"Live {item.influence.noun} here", rating.EQUATION)

    def _model(self, item: Rated) -> tuple[Vehicle, str, bool]:
        """The axles, the factor on them, and whether a lane load goes with them."""
        over_piers = _hogs(item) or (item.member.is_continuous and isinstance(item, Shear))
        return self.vehicle, "IM", self.group is PERMIT and (over_piers or _is_long(item.member))

    def _one_lane(self, item: Rated) -> dict[str, Value]:
        """Written once, for all that share the influence lines."""
        influence, ref = item.influence, self.group.ref
        X, key = influence.symbol, (item.member, influence.symbol, item.sense)
        if key not in self._lanes:
            s = self.calc.scope(f"{item.member.axis.id}.{item.sense.name}").given(IM=self.IM, w_lane=self.w_lane)
            vehicle, factor, has_lane = self._model(item)
            vehicle_effect(s, influence, item.sense, vehicle, "static", ref, self.inputs)
            lane = {f"{X}_axles": s.let(f"{X}_axles = {factor}*{X}_static", influence.unit, "With impact", ref)}
            if has_lane:
                adverse_area(s, influence, item.sense)
                lane[f"{X}_lane"] = s.let(f"{X}_lane = w_lane*A_{X}", influence.unit, "Lane load", ref)
            self._lanes[key] = lane
        return self._lanes[key]


@dataclass(frozen=True, eq=False, kw_only=True)
class LaneType(Truck):
    """75% of a Type 3-3 with a lane load on long spans, and of two for negative moment."""

    def applies(self, item: Rated) -> bool:
        return super().applies(item) and (_hogs(item) or _is_long(item.member))

    def _model(self, item: Rated) -> tuple[Vehicle, str, bool]:
        return vehicles.LEGAL_PAIR if _hogs(item) else self.vehicle, "0.75*IM", True


def loads(job: Job, calc: Calc, given: Rating, has_service: bool) -> list[Load]:
    take, shear = job.take, job.take(given.shear)
    design = []
    for group, gamma in ((INVENTORY, "1.75"), (OPERATING, "1.35")):
        s = calc.scope(group.key)
        factor = s.let(f"gamma_LL = {gamma}", "", f"HL-93 at {group.key} level, Strength I", rating.LOAD_FACTORS)
        design.append(Load(group, "HL-93", s, factor, shear))

    ADTT = take(given.adtt, rating.UNKNOWN_ADTT, ref=calc.cite(rating.LEGAL_FACTOR))
    gamma_legal = rating.legal_factor(calc.scope(LEGAL.key), ADTT)
    service = _legal_service(job, calc.scope(LEGAL.key), given, has_service)
    shortest = min(span.to("ft") for span in job.spans)
    L_min = calc.solved("L_min", shortest, "ft", "Shortest span", "", job.spans)
    IM = rating.impact(calc, take(given.riding_surface), L_min)
    w_lane = calc.let("w_lane = 0.2 klf", "klf", "Lane load, where a rating vehicle has one", rating.LEGAL_LOADS)

    def truck(group: Group, vehicle: Vehicle, gamma: Value, kind: type[Truck] = Truck) -> Truck:
        s = calc.scope(group.key if group is NOTIONAL else f"{group.key}.{as_key(vehicle.name)}")
        gamma_service = None if group is EMERGENCY else service
        return kind(
            group, vehicle.name, s, gamma, shear, vehicle=vehicle, IM=IM, w_lane=w_lane, gamma_service=gamma_service
        )

    legal = [truck(LEGAL, vehicle, gamma_legal) for vehicle in (*vehicles.LEGAL, *vehicles.SINGLE_UNITS)]
    legal.append(truck(LEGAL, replace(vehicles.TYPE_3_3, name="Lane type"), gamma_legal, LaneType))
    for train in given.legal_vehicles:
        own = truck(LEGAL, _vehicle(train, legal), gamma_legal)
        legal.append(replace(own, inputs=tuple(take.all(train))))
    notional = truck(NOTIONAL, vehicles.NOTIONAL, gamma_legal)
    emergency = [truck(EMERGENCY, vehicle, take(given.emergency_factor)) for vehicle in vehicles.EMERGENCY]
    permits: list[Truck] = []
    for permit in given.permits:
        permits.append(_permit(job, truck(PERMIT, _vehicle(permit, permits), gamma_legal), permit, ADTT))
    return [*design, *legal, notional, *emergency, *permits]


def gross_weight(truck: Truck) -> Value:
    if truck.W:
        return truck.W
    vehicle = truck.vehicle
    axles = " + ".join(f"{axle:g} kip" for axle in vehicle.axles)
    gaps = ", ".join(f"{a:g} ft" if a == b else f"{a:g} to {b:g} ft" for a, b in vehicle.spacings)
    method = f"Axles of {axles}" + (f", spaced at {gaps}." if gaps else ".")
    return truck.calc.solved("W", vehicle.weight / 2, "ton", f"{truck.name}: weight", method, truck.inputs)


def _legal_service(job: Job, calc: Calc, given: Rating, has_service: bool) -> Value | None:
    if given.legal_service.yes and not has_service:
        raise given.legal_service.place.error("Service III is for prestressed members, and there are none. Remove it")
    if not has_service or job.take(given.legal_service).magnitude == "no":
        return None
    s = calc.under(job.take(given.legal_service))
    return s.let("gamma_LL = 1.00", "", "Legal loads, Service III", rating.SERVICE, name="gamma_service")


def _permit(job: Job, truck: Truck, permit: Permit, ADTT: Value) -> Truck:
    truck = replace(truck, inputs=tuple(job.take.all(permit)), shear=None, gamma_service=None)
    s, kind = truck.calc.under(job.take(permit.type)), job.take(permit.type)
    s.subheading(f"Permit vehicle: {truck.name}")
    W, routine = gross_weight(truck), kind.magnitude == "routine"
    if routine:
        length = sum(greatest for _, greatest in truck.vehicle.spacings)
        AL = s.solved("AL", length, "ft", "First axle to last", "The sum of the spacings.", truck.inputs)
        gamma = rating.routine_permit_factor(s, ADTT, W, AL)
    else:
        gamma = rating.special_permit_factor(s, kind)
    IM = truck.IM
    if permit.slow.yes:
        if routine:
            raise permit.slow.place.error("a routine permit moves with the traffic. Give another type, or remove this")
        IM = s.under(job.take(permit.slow)).let("IM = 1.00", "", "No impact at under 10 mph", rating.PERMIT_IMPACT)
    return replace(truck, gamma_LL=gamma, IM=IM, W=W, alone=not routine)


def _vehicle(train: AxleTrain, others: list[Truck]) -> Vehicle:
    name = train.name.value
    if as_key(name) in ("", "governing", *(as_key(other.name) for other in others)):
        raise train.name.place.error(f"'{name}' cannot be told from another name in the rating. Give it one of its own")
    return own_vehicle(train)


def _hogs(item: Rated) -> bool:
    return item.member.is_continuous and item.influence.symbol == "M" and item.sense is NEGATIVE


def _is_long(member: Member) -> bool:
    return bool(np.diff(member.beam.supports).max() > rating.LONG_SPAN)
