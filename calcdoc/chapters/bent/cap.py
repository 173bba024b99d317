"""The checks of a rectangular cap, from given envelopes. Nothing here knows what the cap carries or stands on."""

import numpy as np

from calcdoc.chapters.bars import FACES
from calcdoc.chapters.bent.cap_shear import check_shear
from calcdoc.chapters.bent.envelopes import Envelopes
from calcdoc.chapters.bent.section import CapSection
from calcdoc.chapters.exhibits import Curve, envelope_plot
from calcdoc.chapters.job import Job
from calcdoc.codes import fdot
from calcdoc.codes.concrete import cracking, detailing, flexure
from calcdoc.codes.concrete.flexure import Flexure
from calcdoc.codes.loads import SENSES, Sense
from calcdoc.codes.references import by_edition
from calcdoc.trace import Calc, Value

_ANCHORED = "The main bars of a cap run its whole length, and are fully anchored at its ends, as by hooks."


def write(job: Job, calc: Calc, section: CapSection, loads: Envelopes, length: Value) -> None:
    calc.notice("assumption", _ANCHORED)
    calc.notice("not checked", "Hooks, development and splices of the bars in a cap.")
    resistances = {sense: check_moment(job, _face(calc, sense), section, loads, sense) for sense in SENSES}
    V_r = check_shear(calc.scope("shear"), section, loads, resistances)
    check_faces(calc, section)
    mass_concrete(job, calc.scope("mass"), section.b, section.h, length)
    calc.heading("Along the cap")
    plots(calc, loads, resistances, V_r)
    calc.heading("Bars provided")
    calc.table(section.provided)


def check_moment(job: Job, calc: Calc, section: CapSection, loads: Envelopes, sense: Sense) -> Flexure:
    face, M_u = section.faces[sense], loads.M_u[sense]
    rectangle = face.rectangle
    calc.heading(f"{sense.name.capitalize()} moment: {FACES[sense]} bars")
    calc.subheading("Flexure")
    resistance = flexure.flexural_resistance(calc, rectangle)
    if (M_u.magnitude > 0).any():
        flexure.check_flexure(calc, rectangle, resistance, M_u)
        calc.subheading("Limits on the steel")
        flexure.check_most_steel(calc, rectangle, resistance, M_u)
        flexure.check_least_steel(calc, resistance, flexure.least_resistance(calc, rectangle, M_u, job.yield_ratio()))
        calc.subheading("Crack control")
        jd = cracking.cracked_section(calc, rectangle)
        cracking.check_cracking(calc, rectangle, jd, loads.M_s[sense], section.exposure)
        calc.journal.pass_over()
    else:
        calc.prose("No factored load puts this face in tension, so only its detailing is checked.")
    calc.subheading("Detailing")
    detailing.check_clear_gap(calc, face.bars.s, face.bars.d_b, section.aggregate)
    detailing.check_skin(calc.scope("skin"), rectangle.d, rectangle.A_s, section.side)
    return resistance


def check_faces(calc: Calc, section: CapSection) -> None:
    calc.heading("Steel for temperature and shrinkage")
    beam = detailing.beam_temperature_steel(calc.scope("temperature"), section.b, section.h, section.materials.f_y)
    layers = {"side": ("Side bars", section.side)}
    layers |= {sense.name: (f"{FACES[sense].capitalize()} bars", face.bars) for sense, face in section.faces.items()}
    if by_edition(calc, False, True):
        layers["stirrups"] = ("Stirrups", section.hoops)
    else:
        calc.notice("not checked", "The stirrups of a cap as temperature steel. Its lengthwise bars are checked.")
    for key, (title, bars) in layers.items():
        calc.subheading(title)
        s = calc.scope(key, f"{calc.subject}, {title.lower()}")
        detailing.check_beam_temperature(s, beam, bars, section.cover)
        if key in ("side", "stirrups"):
            detailing.check_clear_gap(s, bars.s, bars.d_b, section.aggregate)


def mass_concrete(job: Job, calc: Calc, b: Value, h: Value, length: Value) -> None:
    calc.heading("Mass concrete")
    s = calc.given(b=b, h=h, L=length)
    s.let("V = b*h*L", "ft^3", "Volume")
    s.let("A = 2*b*h + 2*(b + h)*L", "ft^2", "Surface")
    ratio = s.let("r_VS = V/A", "ft", "Volume over surface")
    if not job.is_fdot:
        calc.notice(
            "not checked",
            "Whether a cap or a footing is mass concrete: the owner sets the limit. Its ratio is reported.",
        )
    elif fdot.mass_concrete(calc.under(job.agency), ratio, b, h).magnitude == "yes":
        calc.notice("warning", f"{calc.subject}: mass concrete (SDG 3.9). Say so on the plans.")


def plots(calc: Calc, loads: Envelopes, resistances: dict[Sense, Flexure], V_r: Value) -> None:
    M_r = {sense: resistance.M_r for sense, resistance in resistances.items()}
    for noun, unit, resistance, strength, service in (
        ("moment", "kip-ft", M_r, loads.M_u, loads.M_s),
        ("shear", "kip", dict.fromkeys(SENSES, V_r), loads.V, {}),
    ):
        curves: list[Curve] = [
            ("Factored resistance", "resistance", s.sign * v.magnitude) for s, v in resistance.items()
        ]
        curves += [("Factored load", "demand", sense.sign * value.magnitude) for sense, value in strength.items()]
        curves += [("Service I", "secondary", sense.sign * value.magnitude) for sense, value in service.items()]
        curves = [(label, role, np.where(loads.checked, values, np.nan)) for label, role, values in curves]
        reads = [*resistance.values(), *strength.values(), *service.values()]
        title, y_label = f"{calc.subject}: {noun} and resistance", f"{noun.capitalize()} ({unit})"
        calc.figure(envelope_plot(calc.id(f"{noun}_plot"), title, loads.member, y_label, curves, reads))


def _face(calc: Calc, sense: Sense) -> Calc:
    return calc.scope(sense.name, f"{calc.subject}, {FACES[sense]} bars")
