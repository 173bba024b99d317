"""Shear along one girder: its web, its longitudinal steel, and its interface with the deck."""

from typing import NamedTuple

import numpy as np

from calcdoc.analysis.numeric import Bools
from calcdoc.chapters.girder.loading import Loaded
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.girder.strands import InForce, Strands, factor
from calcdoc.chapters.girder.strength import Strength
from calcdoc.chapters.job import Job
from calcdoc.codes.concrete import interface, shear, stirrups
from calcdoc.codes.concrete.flexure import RESISTANCE_FACTOR
from calcdoc.codes.concrete.stirrups import Stirrups, Web
from calcdoc.codes.prestress.shear import Chord, beta_and_theta, chord
from calcdoc.codes.references import Reference, by_edition
from calcdoc.project.fields import Input
from calcdoc.project.girders import Design
from calcdoc.project.materials import SpacedBars
from calcdoc.trace import Array, Calc, Value

DEBONDED_PHI = Reference("5.5.4.2", ninth_doubt="that debonded strand lowers the factor on shear to 0.85")
_METHOD = (
    "Shear in a girder is checked from the critical section, the shear depth from the pad's edge, where the lightest "
    "stirrups between there and the bearing are taken. It uses the envelope moment, not the concurrent one. The "
    "minimum stirrups are asked for everywhere, since β and θ rest on them."
)


class Resisted(NamedTuple):
    web: Web
    v_u: Value
    theta: Value
    V_s: Value
    V_r: Value


class Section(NamedTuple):
    """All that does not depend on the load."""

    f_c: Value
    b_v: Value
    d_v: Value
    phi_v: Value
    V_p: Value | None
    tension: Chord
    ties: Stirrups
    applies: Bools  # whether each station is past the critical section
    pad: Value

    def resist(self, calc: Calc, V_u: Value, M_u: Value) -> Resisted:
        web = Web(self.f_c, self.b_v, self.d_v, self.phi_v, V_u, self.V_p)
        v_u = stirrups.shear_stress(calc, web)
        beta, theta = beta_and_theta(calc, web, self.tension, M_u, v_u)
        V_c = shear.concrete_shear(calc, self.f_c, self.b_v, self.d_v, beta)
        V_s = stirrups.steel_shear(calc, web, self.ties, theta)
        return Resisted(web, v_u, theta, V_s, stirrups.shear_resistance(calc, web, V_c, V_s))


def write(
    job: Job, p: Parameters, g: Loaded, strands: Strands, force: InForce, strength: Strength
) -> tuple[Section, Resisted, dict[str, Array]]:
    calc = g.line.calc.scope("shear")
    calc.heading("Shear")
    calc.notice("assumption", _METHOD)
    section = _section(job, calc, p, g, strands, force, strength)
    calc, ties, applies = calc.under(section.pad), section.ties, section.applies
    found = section.resist(calc, g.V_u, g.M_u)
    critical = int(np.argmax(applies))
    s = calc.given(d_v=section.d_v, l_pad=section.pad)
    calc.show(
        s.let("x_cr = l_pad/2 + d_v", "ft", "Critical section, at or just past this station", shear.CRITICAL_SECTION),
        critical,
    )
    calc.show(found.V_r, critical)
    ratios = {"strength": stirrups.check_shear(calc, found.web, found.V_r, applies)}
    calc.subheading("Limits on the stirrups")
    ratios["spacing"] = stirrups.check_stirrup_spacing(
        calc, ties, stirrups.greatest_spacing(calc, found.web, found.v_u), applies
    )
    stirrups.check_least_stirrups(calc, ties, stirrups.least_stirrups(calc, found.web, ties))

    calc.subheading("Longitudinal steel for shear")
    phi = strength.resistance.phi
    s = calc.given(T=stirrups.tie_force(calc, found.web, found.V_s, found.theta, g.M_u, phi), phi=phi, d_v=section.d_v)
    s.solved("M_max", g.M_u.magnitude.max(), "kip-ft", "Greatest Strength I moment", "", [g.M_u])
    T = s.let("T_u = min(T, M_max/(phi*d_v))", "kip", "No more than that moment alone asks", stirrups.TIE)
    ratios["tie"] = stirrups.check_tie(calc, T, strength.T, applies)

    calc.subheading("Interface with the deck")
    calc.notice("assumption", "Every stirrup runs into the deck and is anchored there. The whole top flange is bonded.")
    s = calc.scope("interface")
    arm = s.given(d=strength.d, t_s=p.t_s).let("d_i = d - t_s/2", "in", "Strands to the middle of the deck")
    rough, f_c = job.take(p.girders.roughened), p.deck_concrete.f_c
    ratios["interface.strength"] = interface.check_interface(
        s, g.V_u, arm, p.shape.b_tf, f_c, p.h, ties, rough, applies
    )
    return section, found, ratios


def zones(design: Design) -> list[tuple[Input, float]]:
    """The stirrups, each with where they end, in ft from the end of the girder."""
    if isinstance(design.stirrups, Input):
        if not design.stirrups.given:
            raise design.place.error("there are no stirrups. Add them, such as stirrups: No. 4 at 12 in")
        return [(design.stirrups, np.inf)]
    if not design.stirrups or design.stirrups[-1].to.given:
        last = design.stirrups[-1].to if design.stirrups else design
        raise last.place.error("the last zone of stirrups runs to midspan. Give it no to:")
    found, reached = [], 0.0
    for zone in design.stirrups:
        if zone is not design.stirrups[-1] and not (zone.to.given and zone.to.value > reached):
            raise zone.to.place.error(f"this zone must end past {reached:g} ft from the end of the girder. Say where")
        found.append((zone.bars, reached := zone.to.value or np.inf))
    return found


def _section(
    job: Job, calc: Calc, p: Parameters, g: Loaded, strands: Strands, force: InForce, strength: Strength
) -> Section:
    along, pads = g.span.along, job.project.bearings
    d_v = shear.shear_depth(calc, p.h, strength.d, strength.resistance.a)
    pad = job.take(pads.length) if pads else calc.let("l_pad = 0 in", "in", "Length of the pad, as none is given")
    applies = along.member.clear_of_supports(pad.to("ft") / 2 + d_v.to("ft"))
    s = calc.given(**strength.symbols, **force.transferred, T=strength.T, f_ps=strength.f_ps)
    debonded = by_edition(calc, False, any(group.debonded for group in strands.groups.values()))
    rule, ref = ("0.85", DEBONDED_PHI) if debonded else ("0.90", RESISTANCE_FACTOR)
    phi_v = calc.under(strands.N).let(f"phi_v = {rule}", "", "Resistance factor", ref)
    counts = " + ".join(f"{N}*{factor(n, strands.groups[n])}" for n, (N, _) in strength.low.items())
    A_pt = s.let(f"A_pt = A_s1*({counts})", "in^2", "Strands in force in the lower half")
    A_pd = s.let("A_pd = T/f_ps", "in^2", "Strands that are developed")
    area = p.outline.area_between(0, float(p.h.to("in")) / 2)
    A_ct = s.solved("A_ct", area, "in^2", "Concrete in the lower half", "From the outline.", (p.shape.A, p.h))
    tension = chord(calc, p.strand.f_pu, p.strand.E_p, A_pt, A_pd, p.girder_concrete.E_c, A_ct)
    V_p = None
    if n := strands.harped:
        s.let(f"psi = atan((y_end - y_{n})/l_h)", "deg", "Slope of the harped strands")
        V_p = s.let(f"V_p = f_pe*A_s1*N_{n}*k_0*sin(psi) if x_e < l_h else 0", "kip", "Shear that they carry")
    ties = _stirrups(job, calc, p, g, applies, (pad, d_v))
    return Section(p.girder_concrete.f_c, p.shape.b_w, d_v, phi_v, V_p, tension, ties, applies, pad)


def _stirrups(job: Job, calc: Calc, p: Parameters, g: Loaded, applies: Bools, critical: tuple[Value, ...]) -> Stirrups:
    design, along = g.line.design, g.span.along
    given = zones(design)
    sets = np.array([(bar.area, spacing) for bar, spacing in (SpacedBars.parts(bars.value) for bars, _ in given)])
    area, spacing = sets[np.searchsorted([end for _, end in given], along.nudged())].T
    first, last = np.flatnonzero(applies)[[0, -1]]
    lightest = int(np.argmin((area / spacing)[: first + 1]))
    area[[0, first, last]], spacing[[0, first, last]] = area[lightest], spacing[lightest]
    s, reads = calc.given(N_legs=job.take(design.legs)), job.take.all(design.stirrups)
    reads += [along.x_e, *critical] * (len(given) > 1)
    along.member.looked_up(s, "A_b", area, "in^2", "Area of one leg", "", reads)
    pitch = along.member.looked_up(s, "s", spacing, "in", "Stirrup spacing", "", reads)
    return Stirrups(s.let("A_v = N_legs*A_b", "in^2", "Area of one stirrup"), pitch, p.girder_concrete.f_y)
