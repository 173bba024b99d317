"""The backwall as a cantilever from the top of the cap, with the same bars in both faces."""

from calcdoc.chapters.bars import spaced
from calcdoc.chapters.bent.section import CapSection
from calcdoc.chapters.end_bent.body import Body
from calcdoc.chapters.end_bent.stability import LIMIT_STATES, WallForces
from calcdoc.chapters.exhibits import schedule
from calcdoc.chapters.job import Job
from calcdoc.chapters.substructure import Site
from calcdoc.codes import earth
from calcdoc.codes.concrete import cracking, detailing, flexure, shear
from calcdoc.codes.concrete.detailing import Layer
from calcdoc.codes.concrete.section import Rectangle
from calcdoc.codes.limit_states import STRENGTH_I
from calcdoc.codes.loads import COMBINATIONS
from calcdoc.project.end_bent import EndBent
from calcdoc.trace import Calc, Table, Value

_CASES = (
    "Each cause is taken alone, with no relief from the others: earth and traffic behind the wall, the passive "
    "pressure that meets the girders' push, and the pull of any straps above the cap."
)


def write(job: Job, calc: Calc, bent: EndBent, cap: CapSection, own: Body, site: Site, forces: WallForces) -> None:
    calc = calc.scope("wall")
    M, V_u = _actions(job, calc, bent, own, site, forces)
    section, layers = _section(job, calc, bent, cap)

    calc.subheading("Flexure")
    resistance = flexure.flexural_resistance(calc, section)
    flexure.check_flexure(calc, section, resistance, M["u"])
    flexure.check_most_steel(calc, section, resistance, M["u"])
    flexure.check_least_steel(calc, resistance, flexure.least_resistance(calc, section, M["u"], job.yield_ratio()))
    calc.subheading("Crack control")
    cracking.check_cracking(calc, section, cracking.cracked_section(calc, section), M["s"], cap.exposure)
    calc.subheading("Shear")
    d_v = shear.shear_depth(calc, section.h, section.d, resistance.a)
    strain = shear.steel_strain(calc, section, d_v, M["u"], V_u)
    V_r = shear.resistance_without_stirrups(calc, section, d_v, strain, cap.aggregate)
    calc.given(V_u=V_u, V_r=V_r).check("shear", "V_u <= V_r", "Shear", shear.SHEAR)

    calc.subheading("Temperature and shrinkage")
    _, A_face = detailing.temperature_steel(calc, section.b, section.h, own.h_w, cap.materials.f_y)
    for way, bars in layers.items():
        calc.subheading(f"Spacing of the {way} bars")
        s = calc.scope(way, f"{calc.subject}, {way} bars")
        detailing.check_temperature(s, section.b, section.h, bars, A_face, is_wall=True)
        detailing.check_slab_spacing(s, bars.s, section.h)
        detailing.check_clear_gap(s, bars.s, bars.d_b, cap.aggregate)
    calc.heading("Provided")
    calc.table(_provided(job, calc, bent, forces))


def _actions(
    job: Job, calc: Calc, bent: EndBent, own: Body, site: Site, forces: WallForces
) -> tuple[dict[str, Value], Value]:
    calc.heading("Forces in the wall, at the top of the cap")
    calc.prose(_CASES)
    s = calc.given(k_a=forces.k_a, gamma_s=forces.gamma_s, Delta_p=forces.Delta_p, h_w=own.h_w, H=own.H)
    for load, row in (("EH", "EH"), ("LS", "LL")):
        factor = site.factors.factors[STRENGTH_I][row][0]
        s.solved(f"gamma_{load}", factor, "", f"Strength I factor on {load}", "", site.factors.reads[:1], COMBINATIONS)
    s.let("V_EH = k_a*gamma_s*h_w^2/2", "klf", "Earth on the wall", earth.EARTH)
    s.let("V_LS = Delta_p*h_w", "klf", "Traffic on the fill", earth.SURCHARGE)
    s.let("V_earth = gamma_EH*V_EH + gamma_LS*V_LS", "klf", "Factored shear from both", COMBINATIONS)
    s.let("M_earth_u = gamma_EH*V_EH*h_w/3 + gamma_LS*V_LS*h_w/2", "kip-ft/ft", "Their factored moment", COMBINATIONS)
    s.let("M_earth_s = V_EH*h_w/3 + V_LS*h_w/2", "kip-ft/ft", "Their moment in service", COMBINATIONS)
    s.let("k_w = (h_w/H)^2", "", "Share of a passive thrust that is on the wall", earth.PASSIVE)
    s = s.given(**{f"Q_{key}": value for key, value in forces.push.items()})
    causes, shears = {"earth": "", "passive": "k_w*Q_{}*h_w/3"}, "V_earth, k_w*Q_u"
    if bent.straps:
        s = s.given(y_T=job.take(bent.straps.height), y_cap=own.y_cap)
        s = s.given(**{f"T_{key}": value for key, value in forces.straps.items()})
        if s.let("a_T = max(y_T - y_cap, 0)", "ft", "Height of the straps above the cap").magnitude > 0:
            shears += ", T_u"
        causes["straps"] = "T_{}*a_T"
    moments = {}
    for key, (name, _) in LIMIT_STATES.items():
        for cause in list(causes)[1:]:
            words = "passive pressure" if cause == "passive" else "the straps"
            s.let(f"M_{cause}_{key} = {causes[cause].format(key)}", "kip-ft/ft", f"Moment from {words}, {name}")
        worst = ", ".join(f"M_{cause}_{key}" for cause in causes)
        moments[key] = s.let(f"M_{key} = max({worst})", "kip-ft/ft", f"Greatest moment, {name}")
    V_u = s.let(f"V_u = max({shears})", "klf", "Greatest factored shear")
    calc.journal.pass_over()
    return moments, V_u


def _section(job: Job, calc: Calc, bent: EndBent, cap: CapSection) -> tuple[Rectangle, dict[str, Layer]]:
    calc.heading("Wall section")
    calc.prose("The wall has the concrete and the exposure of the cap. Its vertical bars are the outer ones.")
    wall, layers = bent.backwall, {}
    for way in ("horizontal", "vertical"):
        calc.subheading(f"{way.capitalize()} bars")
        layers[way] = spaced(job, calc.scope(way), getattr(wall.bars, way))
    bars, cover = layers["vertical"], job.take(wall.cover, float(cap.cover.to("in")), cap.cover)
    if (needed := 2 * (cover.to("in") + sum(layer.d_b.to("in") for layer in layers.values()))) > wall.thickness.value:
        problem = f"the bars do not fit: with their cover they need {needed:.3g} in"
        raise wall.thickness.place.error(f"{problem}. Thicken the wall, or use smaller bars")
    s = calc.given(t_w=job.take(wall.thickness), c=cover, **vars(bars))
    b = s.let("b = 12 in/ft", "in/ft", "Width for design")
    h = s.let("h = t_w", "in", "Thickness")
    d = s.let("d = h - c - d_b/2", "in", "Effective depth")
    A_s = s.let("A_s = A_b*b/s", "in^2/ft", "Steel in each face")
    S = s.let("S = b*h^2/6", "in^3/ft", "Gross section modulus")
    return Rectangle(cap.materials, b, h, d, bars.d_b, A_s, bars.s, S), layers


def _provided(job: Job, calc: Calc, bent: EndBent, forces: WallForces) -> Table:
    bars = bent.backwall.bars
    rows = [
        ["Vertical bars, each face", bars.vertical.value],
        ["Horizontal bars, each face", bars.horizontal.value],
    ]
    for key, value in forces.straps.items():
        rows.append([f"Strap force for the plans, {LIMIT_STATES[key][0]}", f"{value.to('klf').max():.2f} kip/ft"])
    reads = (*job.take.all(bars), *forces.straps.values())
    return schedule(calc.id("provided"), f"{calc.subject} provided", ("Item", "Provided"), rows, reads)
