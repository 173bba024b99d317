"""The book of a cast-in-place slab bridge."""

from calcdoc.chapters import envelopes, live_load
from calcdoc.chapters.cross_section import cross_section
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import DIVISIONS, Member
from calcdoc.chapters.slab import dead_load, deflection, design, drawings, laps, parameters, strips, supports
from calcdoc.chapters.slab.mats import strip_mats
from calcdoc.chapters.slab.profile import shape
from calcdoc.codes.references import by_edition
from calcdoc.project.slab import Slab
from calcdoc.trace import Table

_ASSUMPTIONS = (
    "The slab is a straight, elastic beam on rigid pins, continuous over every pier, with the stiffness of its gross "
    "section. The main bars run with the traffic, outside the transverse ones. Moments are taken at the centerlines "
    "of the supports, and are not redistributed.",
    f"Each span is checked at {DIVISIONS} divisions, at its contraflexure points, and on both sides of every change of "
    "bars or depth. x is measured from the first support. Sagging moment is positive.",
    "Each section is designed with its tension steel alone.",
)
_LONG = 80  # ft
_NOT_CHECKED = (
    "Extension of bars past their cut-off points and into the supports, and the longitudinal steel for shear.",
    "The adequacy of the cover; barriers and their anchorage; collision on the slab edge; punching at piles.",
    "Construction stages, settlement, temperature gradient, wind, earthquake, curvature, and local effects of skew.",
    "Supports and their connections, uplift included, except as a chapter of this book says otherwise.",
)


def write(job: Job) -> None:
    slab, calc = _slab(job), job.calc
    if max(span.to("ft") for span in job.spans) > _LONG:
        calc.notice("warning", f"bridge.spans: over {_LONG} ft is unusual for a slab. Check the number and its unit.")
    form, points = shape(job, slab), job.extra_stations()
    calc.figure(drawings.elevation(form), with_inputs=True)
    calc.notice("assumption", _ASSUMPTIONS[0])
    if slab.bars is None:
        calc.notice("warning", "No design check was made, because slab.bars is not given. This is an analysis only.")
        live_load.write(job, Member("slab", form.beam, form.geometry, points=points))
        return
    for text in _ASSUMPTIONS[1:]:
        calc.notice("assumption", text)
    for text in _NOT_CHECKED:
        calc.notice("not checked", text)
    _note_shear(job, slab)

    mats = strip_mats(job, slab)
    changes = {x for both in mats.values() for each in both.values() for x in each.changes} | set(form.changes)
    member = Member("slab", form.beam, form.geometry, sorted(changes), points)
    p = parameters.write(job, slab, form, member)
    calc.figure(cross_section(job, p.layout, slab.depth.value / 12), with_inputs=True)
    widths = strips.write(job, p)
    dead = dead_load.write(job, p, widths)
    lane = live_load.write(job, member)
    designs = [design.write(job, p, lane, strip, dead[strip.key], mats[strip.key]) for strip in widths]
    deflection.write(job, p, lane, dead["interior"])
    laps.write(job, p)
    if job.project.rating:
        from calcdoc.chapters.slab import rating

        rating.write(job, p, designs)
    supports.write(job, p, lane, designs)


def lane_envelopes(job: Job, divisions: int) -> Table:
    """Unfactored and with impact, for one lane; self weight for each foot of width."""
    slab, calc = _slab(job), job.calc
    form = shape(job, slab)
    member = Member("slab", form.beam, form.geometry, divisions=divisions, tabulated=divisions)
    weight = member.moment.lines.weighted(form.profile) * job.take(slab.concrete.unit_weight).to("kcf")
    return envelopes.table([envelopes.columns(calc, member, weight)])


def _slab(job: Job) -> Slab:
    if job.project.slab is None:
        raise job.bridge.place.error("the bridge has no superstructure. Add slab: with its depth, or girders:")
    return job.project.slab


def _note_shear(job: Job, slab: Slab) -> None:
    waiver = (
        f"{by_edition(job.calc, '5.14.4.1', '5.12.2.1')} lets a slab designed by these strips go without a shear check"
    )
    method = (
        "Shear resistance uses the envelope moment at each station, not the concurrent one, and the closed form of the "
        "general procedure" + by_edition(job.calc, ", which later editions give in place of the tables.", ".")
    )
    if slab.options.check_shear.yes:
        job.calc.notice(
            "assumption", f"{waiver}; it is checked all the same, from the critical sections inward. {method}"
        )
    else:
        job.calc.notice("not checked", f"One-way shear: {waiver}. Its resistance is plotted for information. {method}")
