"""Load rating by LRFR, for any member.

A superstructure lists what is to be rated, as `Flexure`, `Shear` and `Tension` (see rated.py), and calls `write` once
for the whole bridge, only if `job.project.rating` is given. `chapters/slab/rating.py` is an example.

    rating.begin(job)                      # opens the chapter, so that the caller's own steps stand in it
    share = Distribution(several=g, alone=g_alone)
    common = dict(key="span_1.interior", subject="Interior girder", member=member, sense=POSITIVE)
    bending = Flexure(**common, DC=M_DC, DW=M_DW, HL93=M_LL, distribution=share, M_r=M_r)
    rating.write(job, [bending, ...], codes.rating.girder_system_factor(calc, N_b, S))
"""

from collections.abc import Sequence

from calcdoc.chapters.job import Job
from calcdoc.chapters.rating import summary, traffic
from calcdoc.chapters.rating.equation import Basis, equation
from calcdoc.chapters.rating.rated import Distribution, Flexure, Rated, Shear, Tension
from calcdoc.chapters.rating.results import Result, by_kind, governing, rate
from calcdoc.chapters.rating.traffic import INVENTORY, LEGAL, PERMIT, Group, LaneType
from calcdoc.codes import rating
from calcdoc.project.rating import Rating
from calcdoc.trace import Calc, Value

__all__ = ["Distribution", "Flexure", "Rated", "Shear", "Tension", "begin", "write"]

_METHOD = (
    "The rating factor RF is the capacity C, less the factored dead load, over the factored live load. It is found at "
    "every station of every member, and is zero where dead load alone exceeds the capacity. Dead load that relieves "
    "takes its least factor. Shear resistance falls as the load grows, so it is taken at the rated load, with the "
    "envelope moment of the same load."
)
_VEHICLES = (
    "One vehicle stands in each lane, and runs both ways. Emergency vehicles and routine permits are distributed as "
    "legal loads are, as if the same vehicle were in the other lanes. A special permit takes the distribution for one "
    "lane, without multiple presence; a slab's edge strip keeps its one line of wheels. The lane-type legal load is "
    "75% of two Type 3-3 trucks, 30 ft apart, with a lane load, for negative moment; on spans over 200 ft one "
    "such truck serves for the other effects. A permit vehicle has the lane load for negative moment and shear in "
    "continuous spans, and on spans over 200 ft."
)
_ASSUMPTION = (
    "The rating uses the sections and the dead load of this book, with any future wearing surface and without loss of "
    "section. The condition and system factors take the place of the load modifier."
)


def begin(job: Job) -> Calc:
    """Opens the chapter, once. Returns the scope `rating`."""
    calc = job.calc.scope("rating", "Load rating")
    if not calc.journal.has_chapter("rating"):
        calc.chapter("rating", "Load rating")
        calc.notice("basis", rating.TITLE)
        calc.notice("assumption", _ASSUMPTION)
        calc.notice("not checked", f"In the rating: {summary.NOT_RATED}")
        calc.prose(_METHOD)
    return calc


def write(job: Job, items: list[Rated], system_factor: Value | None = None, unrated: Sequence[str] = ()) -> None:
    """`system_factor` is the default for this structure, 1.0 if there is none.

    `unrated` are the ids of design checks that could govern, but have no rating. The summary names any that fail.
    """
    given, calc = job.project.rating, begin(job)
    assert given
    calc.heading("Factors")
    basis = _basis(job, calc, given, items, system_factor)
    loads = traffic.loads(job, calc, given, any(isinstance(item, Tension) for item in items))
    if not given.shear.yes:
        waiver = f"{calc.cite(rating.SHEAR)} waives it where the concrete shows no distress in shear"
        calc.notice("not checked", f"The shear rating, except for permits: {waiver}.")

    calc.heading("Rating factors")
    calc.prose(_VEHICLES)
    groups: dict[Group, list[Result]] = {}
    least: dict[Group, Value] = {}
    for group in dict.fromkeys(load.group for load in loads):
        groups[group] = [result for load in loads if load.group is group and (result := rate(basis, load, items))]
        least[group] = _least(calc, group, groups[group])
    closed = _closing(calc, groups[LEGAL])
    results = [result for each in groups.values() for result in each]
    summary.equations_tables(calc, results)
    summary.inventory_tables(calc, results[0])

    calc.heading("The governing cases in full")
    calc.prose("Each is worked at its own station, without repeating what stands above it. The others follow suit.")
    for group, each in groups.items():
        if group.has_verdict or group is INVENTORY:
            _work(calc, basis, group, each)
    if PERMIT in groups and not summary.is_enough(least[LEGAL]):
        calc.notice("warning", "Permits are for bridges that carry the legal loads (MBE 6A.4.5.2). This one does not.")
    summary.write(calc, basis, results, closed, unrated)


def _basis(job: Job, calc: Calc, given: Rating, items: list[Rated], system_factor: Value | None) -> Basis:
    phi_c = rating.condition_factor(calc, job.take(given.condition))
    phi_cs = rating.flexure_reduction(calc, phi_c, job.take.or_else(given.system_factor, system_factor, 1.0))
    factors = rating.dead_factors(calc, job.take(given.overlay_measured))
    dead: dict[Rated, Value] = {}
    for item in items:
        s = calc.scope(f"dead.{item.key}.{item.kind}")
        if isinstance(item, Tension):
            s = s.given(f_DC=item.DC, f_DW=item.DW)
            dead[item] = s.let("f_D = f_DC + f_DW", item.DC.unit.text, "Stress from dead load", rating.SERVICE)
        else:
            dead[item] = rating.factored_dead(s, factors, item.sense, item.X, item.DC, item.DW)
    calc.journal.pass_over()
    return Basis(phi_c, phi_cs, dead)


def _least(calc: Calc, group: Group, results: list[Result]) -> Value:
    """The factor of a group, as `rating.<group>.RF`. A group without a verdict has one load, which wrote it."""
    worst = min(results, key=lambda result: float(result.RF.magnitude))
    if group.has_verdict:
        label, method = f"Least of the {group.key} vehicles", f"{worst.load.name} governs."
        reads = (result.RF for result in results)
        return calc.scope(group.key).solved("RF", worst.RF.magnitude, "", label, method, reads, group.ref)
    if not summary.is_enough(worst.RF):
        name = f"{group.title.lower()} rating factor ({worst.load.name})"
        calc.notice("warning", f"The {name} is below 1. See the load rating summary.")
    return worst.RF


def _closing(calc: Calc, legal: list[Result]) -> Value:
    trucks = [result.posting for result in legal if result.posting and not isinstance(result.load, LaneType)]
    s, most = calc.scope(LEGAL.key), max(float(load.magnitude) for load in trucks)
    s.solved("W_most", most, "ton", "Greatest safe posting load of a legal truck", "", trucks, rating.POSTING)
    return s.decide("closed", "W_most < 3 ton", "yes", "no", "The bridge must close", rating.CLOSING)


def _work(calc: Calc, basis: Basis, group: Group, results: list[Result]) -> None:
    for kind, cases in by_kind(case for result in results for case in result.cases).items():
        case = governing(cases)
        load, item = case.load, case.item
        calc.subheading(f"{group.title} rating, {item.words}: {load.name} on {item.subject.lower()}")
        s = calc.scope(f"{group.key}.governing.{kind}")
        reads, method = (each.along for each in cases), "It picks the case that is worked here."
        s = s.under(s.solved("RF_least", case.RF, "", "Least over the loads and members", method, reads))
        terms = equation(s, basis, load, item)
        calc.show(terms.RF, case.station)
        if group.has_verdict:
            label = f"{group.title} rating, {item.words}: {load.name}, {item.subject.lower()}"
            s.given(RF=terms.RF).check("enough", "RF >= 1", label, group.ref, where=terms.rated)
