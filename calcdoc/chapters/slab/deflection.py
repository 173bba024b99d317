"""The chapter of deflection and camber."""

import numpy as np

from calcdoc.analysis import extremes
from calcdoc.chapters.exhibits import listed, ratios, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.live_load import Lane
from calcdoc.chapters.slab.dead_load import DeadLoad, extra_depth
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.codes import deflection, loads
from calcdoc.codes.vehicles import DESIGN_TRUCK
from calcdoc.trace import Array, Value


def write(job: Job, p: Parameters, lane: Lane, dead: DeadLoad) -> None:
    calc, member = job.calc.scope("deflection", "Slab"), p.member
    calc.chapter("deflection", "Deflection and camber")
    calc.prose(
        "Deflections are positive down. They use the gross section of the depth h as given, with any wearing surface "
        "that it includes: I is the width times h³/12. Pedestrians are left out."
    )
    lines = member.beam.deflection(member.stations)
    E_c, w_lane = p.materials.E_c, lane.live.w_lane

    def solved(symbol: str, times_E: Array, E: Value, label: str, method: str, *reads: Value) -> Value:
        """The influence lines are for a unit modulus and a unit width, in kip and ft."""
        reads = (*job.spans, *p.shape.depths, E, *reads)
        return calc.solved(symbol, times_E / E.to("ksf") * 12, "in", label, method, reads, axis=member.axis)

    calc.heading("Live load")
    m = loads.multiple_presence(calc, p.N_L)
    E_def = deflection.deflection_strip(calc, p.layout.W, p.N_L, m)
    truck, adverse = extremes(lines, DESIGN_TRUCK, 1).value, lines.adverse()[0] * w_lane.to("klf")
    by_truck, by_lane = (
        solved(f"Delta_{name}", effect / E_def.to("ft"), E_c, f"Deflection under the {words}", method, E_def, *reads)
        for name, effect, words, method, reads in (
            ("truck", truck, "truck", "On that width, at its worst position, without impact.", ()),
            ("lane", adverse, "lane load", "On that width, over the adverse lengths.", (w_lane,)),
        )
    )
    live = deflection.live_deflection(calc, lane.live.IM, by_truck, by_lane)
    walks = [job.take(side.sidewalk.width) for side in p.layout.sides if side.sidewalk]
    limit = deflection.deflection_limit(calc.under(*walks), p.L, bool(walks))
    wanted = job.take(p.slab.options.check_deflection).magnitude == "yes"
    label, t = "Live-load deflection (optional)", calc.given(Delta_LL=live, Delta_max=limit)
    ratio = t.check("live", "Delta_LL <= Delta_max", label, deflection.DEFLECTION, where=np.full(len(lines), wanted))
    if not wanted:
        calc.show(live)
        calc.notice("not checked", "Live-load deflection (2.5.2.6.2), an optional rule that was switched off.")

    calc.heading("Dead load")
    if p.slab.long_term_modulus.given:
        E_lt = job.take(p.slab.long_term_modulus)
    else:
        E_lt = calc.given(E_c=E_c).let(
            "E_lt = E_c/4.0", "ksi", "Modulus with creep and shrinkage", deflection.LONG_TERM
        )
    gamma_c, uniform = job.take(p.slab.concrete.unit_weight), lines.uniform()
    weight = uniform * dead.w_slab.to("ksf") + extra_depth(lines, p.shape, p.shape.depths[0]) * gamma_c.to("kcf")
    method = "Its weight, integrated over the influence line, with that modulus."
    slab = solved("Delta_slab", weight, E_lt, "Long-term deflection under the slab", method, dead.w_slab, gamma_c)
    s = calc.given(w_DC=dead.w_DC, w_slab=dead.w_slab)
    w_rest = s.let("w_rest = w_DC - w_slab", "ksf", "Attachments, and any added surface")
    rest = solved("Delta_rest", uniform * w_rest.to("ksf"), E_lt, "The same under those", "On all spans.", w_rest)
    s = s.given(Delta_rest=rest, Delta_slab=slab)
    camber = s.let("Delta_DC = Delta_slab + Delta_rest", "in", "Their sum, for camber")
    calc.show(camber)

    columns = [listed(value, decimals=3) for value in (slab, camber, live, limit)]
    columns += [ratios("Ratio", ratio, calc.id("live"))] * wanted
    note = "Dead-load values are long-term, for the interior strip, without the future wearing surface."
    calc.table(station_table(calc.id("table"), "Deflections", member.axis, columns, note))
