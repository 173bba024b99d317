"""Wind: the pressures of the site in each direction, and the forces that they put on one support."""

import numpy as np

from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.substructure.model import Action, Carried, Load, Site, SiteWind
from calcdoc.codes import fdot, fdot_wind, wind
from calcdoc.codes.references import by_edition
from calcdoc.trace import Array, Axis, Calc, Station, Value

_DIRECTIONS = (
    "Angles are from the square to the bridge, for a wind from the left; a positive angle blows ahead. The opposite of "
    "each direction is also tried."
)
_TOGETHER = " “Maxima” joins the greatest load across the bridge to the greatest along it, which covers every angle."


def site_wind(job: Job, calc: Calc, carried: Carried) -> SiteWind:
    calc.heading("Wind")
    given, take = job.project.substructure.wind, job.take
    pressures = _pressures(job, calc)
    s = calc.given(**vars(pressures), h=carried.h, theta=take(job.bridge.skew), W=carried.layout.W)
    s = s.given(h_b=take(given.above_deck, 42.0), P_up=take(given.uplift))
    D = s.let("D = h + h_b", "ft", "Depth of the superstructure, with its barrier")
    s = s.given(D_w=wind.loaded_depth(calc, D, pressures.P_sup))
    s.let("w_up = P_up*W", "klf", "Upward wind, at the windward quarter point", wind.VERTICAL)

    attack = take(given.attack)
    axis, shares = _directions(calc.id("directions"), attack.magnitude == "maxima together")
    labels = ("Share across the bridge", "Share along it", "Part of the pressure across the bridge", "Part along it")
    for symbol, label, column in zip(("c_T", "c_L", "s_T", "s_L"), labels, shares.T, strict=True):
        ref = wind.ATTACK if symbol[0] == "c" else wind.ON_SUBSTRUCTURE
        s.solved(symbol, column, "", label, "", [attack], ref, axis=axis)
    for way, words in (("T", "across the bridge"), ("L", "along it")):
        s.let(f"p_{way} = c_{way}*P_sup", "ksf", f"Pressure on the superstructure, {words}", wind.ATTACK)
        s.let(f"w_{way} = c_{way}*w_WL", "klf", f"Wind on traffic, {words}", wind.ON_TRAFFIC)
    for way, rule in (("x", "s_T*cos(theta) + s_L*sin(theta)"), ("z", "s_L*cos(theta) - s_T*sin(theta)")):
        s.let(f"p_{way} = P_sub*({rule})", "ksf", f"Pressure on the substructure, along {way}", wind.ON_SUBSTRUCTURE)
    s.show(s.symbols["p_z"], worked_direction(axis))
    columns = [listed(s.symbols[name]) for name in ("c_T", "c_L")]
    columns += [listed(s.symbols[name], decimals=4) for name in ("p_T", "p_L", "w_T", "w_L", "p_x", "p_z")]
    note = _DIRECTIONS + _TOGETHER * (attack.magnitude == "maxima together")
    calc.table(station_table(calc.id("table"), "Wind by direction", axis, columns, note, heading="Angle"))
    return SiteWind(axis, pressures, dict(s.symbols), shares[:, 0] == 1)


def support_wind(calc: Calc, site: Site, L_t: Value, share: Value) -> dict[str, Load]:
    """WS, WV and WL. L_t is the deck nearest the support, and `share` its part of the loads along the bridge."""
    calc.heading("Wind")
    axis, values, count = site.wind.axis, site.wind.values, len(site.girders.stations)
    s = calc.given(**values, L=site.L, L_t=L_t, k=share, h_traffic=site.h_traffic)
    s.let("A_T = D_w*L_t", "ft^2", "Area loaded across the bridge")
    s.let("A_L = D_w*k*L", "ft^2", "Area loaded along it")
    P_up = s.let("P_WV = w_up*L_t", "kip", "Upward wind", wind.VERTICAL)
    M_up = s.let("M_WV = P_WV*W/4", "kip-ft", "Its overturning moment", wind.VERTICAL)
    forces, columns = {}, []
    for name, noun, across, along, height, ref in (
        ("WS", "the structure", "p_T*A_T", "p_L*A_L", "D/2", wind.ATTACK),
        ("WL", "traffic", "w_T*L_t", "w_L*k*L", "h_traffic", wind.ON_TRAFFIC),
    ):
        t = s.scope(name).given(**s.symbols)
        t.let(f"F_T = {across}", "kip", f"Wind on {noun}, across the bridge", ref)
        t.let(f"F_L = {along}", "kip", "Along the bridge", ref)
        t.let("F_x = F_T*cos(theta) + F_L*sin(theta)", "kip", "Along the cap")
        t.let("F_z = F_L*cos(theta) - F_T*sin(theta)", "kip", "Square to the cap")
        t.show(t.let(f"M_o = F_T*{height}", "kip-ft", "Overturning moment at the seats"), worked_direction(axis))
        forces[name] = [t.symbols[symbol] for symbol in ("F_x", "F_z", "M_o")]
        columns += [listed(t.symbols[symbol], name, decimals=1) for symbol in ("F_T", "F_L", "F_x", "F_z", "M_o")]
    note = "WS: on the structure. WL: on traffic. The girders share the horizontal forces equally."
    calc.table(station_table(calc.id("table"), f"{calc.subject}: wind", axis, columns, note, heading="Angle"))

    r_o = site.r_o.to("1/ft")
    actions: dict[str, list[Action]] = {"WS": [], "WV": [], "WL": []}
    for sign, side in ((1, "from the left"), (-1, "reversed")):
        for i, station in enumerate(axis.stations):
            words = f"{station.label.capitalize()}, {side}"
            own = {f"wind_{way}": sign * float(values[f"p_{way}"].magnitude[i]) for way in "xz"}
            for name, resultants in forces.items():
                F_x, F_z, M_o = (sign * float(value.magnitude[i]) for value in resultants)
                actions[name].append(
                    Action(words, M_o * r_o, F_x / count, F_z / count, own=own if name == "WS" else {})
                )
            lift = site.wind.lifts[i] * (sign * M_up.magnitude * r_o - P_up.magnitude / count)
            actions["WV"].append(Action(words, lift))
    on_structure = (*forces["WS"], values["p_x"], values["p_z"], P_up, M_up, site.r_o)
    return {
        "WS": Load("wind on the structure", actions["WS"], on_structure),
        "WV": Load("upward wind", actions["WV"], (P_up, M_up, site.r_o)),
        "WL": Load("wind on traffic", actions["WL"], (*forces["WL"], site.r_o)),
    }


def _pressures(job: Job, calc: Calc) -> wind.Pressures:
    given, take = job.project.substructure.wind, job.take
    is_second = by_edition(calc, True, False)
    assert calc.edition
    V = take(given.speed, wind.BASE_SPEED if is_second else None, calc.edition)
    inputs = (V, take(given.exposure), take(given.height))
    if not given.south_florida.yes:
        return wind.pressures(calc.under(*[take(given.south_florida)] * job.is_fdot), *inputs)
    if not job.is_fdot:
        raise given.south_florida.place.error(f"this is a rule of FDOT. Add agency: {fdot.KEY}, or remove it")
    if not is_second:
        raise given.south_florida.place.error("this goes with the 2nd edition's wind. Give the site's speed instead")
    return fdot_wind.south_florida(
        calc.under(job.agency, take(given.south_florida)), wind.pressures(calc.scope("code"), *inputs)
    )


def _directions(id: str, together: bool) -> tuple[Axis, Array]:
    """With the shares for the superstructure, and the components for the substructure, [direction, 4]."""
    stations, rows = [], []
    for angle in sorted({sign * angle for angle in wind.SHARES for sign in (1, -1)}):
        (across, along), radians = wind.SHARES[abs(angle)], np.radians(angle)
        stations.append(Station(key=f"{angle}°", label=f"wind at {angle}°"))
        rows.append((across, np.sign(angle) * along, np.cos(radians), np.sin(radians)))
    for sign, way in ((1, "ahead"), (-1, "back")) if together else ():
        stations.append(Station(key=f"Maxima, {way}", label=f"wind maxima together, {way}"))
        rows.append((1.0, sign * max(along for _, along in wind.SHARES.values()), 1.0, sign))
    return Axis.all_tabulated(id, stations), np.array(rows)


def worked_direction(axis: Axis) -> int:
    keys = [station.key for station in axis.stations]
    return keys.index("Maxima, ahead" if "Maxima, ahead" in keys else "30°")
