"""The chapter of the bearing pads. One pad serves every girder, and the worst is worked for each check."""

from collections.abc import Callable

from calcdoc.chapters.exhibits import listed, schedule, station_table
from calcdoc.chapters.girder.design import Girder
from calcdoc.chapters.girder.parameters import Parameters
from calcdoc.chapters.job import Job
from calcdoc.chapters.joint import Movement
from calcdoc.codes import bearings
from calcdoc.codes.bearings import ELASTOMERS, MATERIAL, ROTATION, STIFFEST, Demand, Pad
from calcdoc.codes.references import by_edition
from calcdoc.project.bearings import Bearings
from calcdoc.trace import Axis, Calc, Station, Value


def write(job: Job, p: Parameters, girders: list[Girder], movement: Movement | None) -> Pad | None:
    given, calc, take = job.project.bearings, job.calc.scope("bearing", "Bearing pad"), job.take
    if given is None:
        calc.notice("not checked", "The bearings, because bearings is not given.")
        return None
    method, fixed, anchored = take(given.method), take(given.fixed), take(given.anchored)
    calc.chapter("bearing", f"Bearing pads, by Method {method.magnitude}")
    calc.notice(
        "not checked", "Bearings: anchors and bevel plates, horizontal loads, seat length, and low temperature."
    )
    _refuse_misfits(p, given)
    calc.heading("The pad")
    pad = _pad(job, calc, given)
    calc.heading("Loads and movements")
    demand, R_DC = _demand(job, calc, given, pad, girders, movement)

    s = bearings.symbols(calc.under(method, fixed, anchored), pad, demand)
    calc.heading("Compression and rotation")
    if method.magnitude == "A":
        bearings.method_a(s, demand, given.fixed.yes)
    else:
        t = s.given(G_0=take(given.shear_modulus)) if given.shear_modulus.given else s
        stiffest = "G_0 <= 0.175 ksi" if given.shear_modulus.given else "G_max <= 0.200 ksi"  # hardness 60
        t.check("modulus", stiffest, "Stiffness, for Method B", STIFFEST, kind="range")
        if waived := job.is_fdot and by_edition(calc, True, False):
            calc.notice("not checked", "Lift-off of a pad's edge, which FDOT allows where the pad is not bonded.")
        bearings.method_b(s, demand, given.fixed.yes, given.anchored.yes, lift_off=not waived)
    calc.heading("Shear, deflection and shims")
    bearings.check_shear(s)
    bearings.check_sliding(s, R_DC, given.anchored.yes or given.fixed.yes)
    bearings.check_deflection(s, take(given.live_strain) if given.live_strain.given else None)
    bearings.check_shims(s)

    calc.heading("Pad provided")
    size = " × ".join(f"{value.to('in'):.4g}" for value in (pad.L, pad.W, pad.h))
    rows = [
        ["Length × width × height", f"{size} in"],
        ["Inner layers", f"{given.layers.value} of {pad.h_ri.to('in'):.3g} in, hardness {given.hardness.value}"],
        ["Cover layers", f"2 of {given.cover.value:.3g} in"],
        ["Shims", f"{given.layers.value + 1}, of at least {pad.h_s.to('in'):.3g} in"],
    ]
    calc.table(schedule(calc.id("provided"), "Bearing pad", ("Part", "Provided"), rows, take.all(given)))
    return pad


def _pad(job: Job, calc: Calc, given: Bearings) -> Pad:
    take = job.take
    L, W, N, h_c, h_s = (take(each) for each in (given.length, given.width, given.layers, given.cover, given.shim))
    s = calc.given(N=N, h_c=h_c, h_s=h_s, h_so=take.or_else(given.outer_shim, h_s))
    s.let("h_st = 2*h_so + (N - 1)*h_s", "in", "Steel in all")
    if given.layer.given:
        h_ri = take(given.layer)
        h = s.given(h_ri=h_ri).let("h = N*h_ri + 2*h_c + h_st", "in", "Height of the pad")
    else:
        h = take(given.height)
        h_ri = s.given(h=h).let("h_ri = (h - 2*h_c - h_st)/N", "in", "Thickness of an inner layer")
        if h_ri.magnitude <= 0:
            raise given.height.place.error("the covers and shims leave no elastomer. Give a higher pad")
    h_rt, A, S, n = bearings.shape(calc, L, W, N, h_ri, h_c)
    hardness, (least, most, creep) = take(given.hardness), ELASTOMERS[given.hardness.value]
    if given.shear_modulus.given:
        s = calc.given(G_0=take(given.shear_modulus))
        G = s.let("G = max(0.85*G_0, 0.080 ksi)", "ksi", "Least shear modulus", MATERIAL)
        G_max = s.let("G_max = 1.15*G_0", "ksi", "Greatest shear modulus", MATERIAL)
    else:
        G = calc.solved("G", least, "ksi", "Least shear modulus", "For the hardness.", [hardness], MATERIAL)
        G_max = calc.solved("G_max", most, "ksi", "Greatest shear modulus", "", [hardness], MATERIAL)
    a_cr = calc.solved("a_cr", creep, "", "Creep over instant deflection", "", [hardness], MATERIAL)
    return Pad(L, W, h, h_ri, h_rt, h_s, take(given.F_y), A, S, n, G, G_max, a_cr)


def _demand(
    job: Job, calc: Calc, given: Bearings, pad: Pad, girders: list[Girder], movement: Movement | None
) -> tuple[Demand, Value]:
    lines = [(g.loads.span.numbers[0], g.loads.line) for g in girders]
    stations = [Station(key=f"{n}: {line.key}", label=line.calc.subject.lower()) for n, line in lines]
    axis = Axis.all_tabulated("girders", stations)
    s = calc.given(A=pad.A, theta_skew=job.take(job.bridge.skew))

    def gathered(symbol: str, label: str, pick: Callable[[Girder], Value]) -> Value:
        values = [pick(girder) for girder in girders]
        return s.solved(symbol, [v.magnitude for v in values], values[0].unit.text, label, "", values, axis=axis)

    R_DC = gathered("R_DC", "DC reaction", lambda g: g.reaction.R_DC)
    R_DW = gathered("R_DW", "DW reaction", lambda g: g.reaction.R_DW)
    R_LL = gathered("R_LL", "Live reaction, without impact", lambda g: g.reaction.R_static)
    theta_cy = gathered("theta_cy", "Live rotation", lambda g: g.reaction.theta_LL)
    stresses = [
        s.let("sigma_D = (R_DC + R_DW)/A", "ksi", "Stress from dead load"),
        s.let("sigma_L = R_LL/A", "ksi", "Stress from live load"),
        s.let("sigma_s = sigma_D + sigma_L", "ksi", "Stress in service"),
    ]
    if given.rotation.given:
        s = s.given(theta_0=job.take(given.rotation))
    else:
        calc.notice(
            "assumption", "A pad's permanent rotation is that of the girder's camber. The seat takes up the grade."
        )
        gathered("C_erect", "Camber when erected", lambda g: g.cambers[0])
        gathered("C_final", "Final camber", lambda g: g.cambers[1])
        gathered("L_g", "Span", lambda g: g.loads.span.L)
        s.let("theta_0 = 4*max(abs(C_erect), abs(C_final))/L_g", "rad", "Rotation from camber")
    theta_st = s.let("theta_st = theta_0 + 0.005", "rad", "Static rotation, with the allowance", ROTATION)
    calc.journal.pass_over()
    columns = [listed(value, decimals=1) for value in (R_DC, R_DW, R_LL)] + [listed(stresses[2], decimals=3)]
    columns += [listed(value, decimals=5) for value in (theta_st, theta_cy)]
    calc.table(station_table(calc.id("loads"), "Service loads on a pad", axis, columns, heading="Span: girder"))

    t, skewed = s.under(job.take(given.square_to)), given.square_to.value == "support" and job.bridge.skew.value
    sides = {"L": t.let(f"k_L = {'cos(theta_skew)' if skewed else '1'}", "", "Part of the rotation that tilts side L")}
    if skewed:
        sides["W"] = t.let("k_W = sin(abs(theta_skew))", "", "Part that tilts side W")
    return Demand(
        stresses[0], stresses[1], stresses[2], _shear(job, calc, given, movement), theta_st, theta_cy, sides
    ), R_DC


def _shear(job: Job, calc: Calc, given: Bearings, movement: Movement | None) -> Value:
    if given.movement.given:
        return job.take(given.movement)
    if given.fixed.yes:
        return calc.under(job.take(given.fixed)).let("Delta_s = 0 in", "in", "Movement of a fixed pad")
    if movement is None:
        raise given.place.error("the pads' movement is not known. Add joint: with its temperatures, or movement: here")
    s = calc.under(job.agency).given(L=_moving_length(job, calc, movement), epsilon_cs=movement.shortening)
    s = s.given(epsilon_rise=movement.rise, epsilon_fall=movement.fall)
    fall = "epsilon_fall" if job.is_fdot else "1.20*max(epsilon_fall, 0.65*(epsilon_rise + epsilon_fall))"
    rise = "epsilon_rise" if job.is_fdot else "1.20*epsilon_rise"  # the bridge may be hot before it has shortened
    rule = f"Delta_s = max(epsilon_cs + {fall}, {rise})*L"
    return s.let(rule, "in", "Movement at the end of the bridge", bearings.SHEAR_MOVEMENT)


def _moving_length(job: Job, calc: Calc, movement: Movement) -> Value:
    """A joint may serve a short length, but the pads at the ends still move as far as the supports take them to."""
    assert job.project.joint
    if movement.center is None or not job.project.joint.length.given:
        return movement.L
    spans = {f"L_{n}": span for n, span in enumerate(job.spans, start=1)}
    s = calc.given(L_j=movement.L, x_0=movement.center, **spans)
    return s.let(f"L_m = max(L_j, x_0, {' + '.join(spans)} - x_0)", "ft", "Length that moves toward the farthest pads")


def _refuse_misfits(p: Parameters, given: Bearings) -> None:
    if given.layer.given == given.height.given:
        raise given.place.error("give either layer, the thickness of an inner layer, or height, that of the whole pad")
    if given.outer_shim.given and given.outer_shim.value < given.shim.value:
        raise given.outer_shim.place.error("this is thinner than shim, which is the one that is checked. Correct them")
    if given.width.value > p.shape.b_bf.to("in") + 1e-9:
        raise given.width.place.error(f"the bottom flange is only {p.shape.b_bf.to('in'):g} in wide. Narrow the pad")
    if given.length.value > 2 * p.girders.extension.value + 1e-9:
        raise given.length.place.error("the pad runs past the end of the girder. Shorten it, or lengthen the extension")
