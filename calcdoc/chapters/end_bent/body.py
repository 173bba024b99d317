"""The cross-section of an end bent and what it weighs. The backwall is flush with the back of the cap."""

from typing import NamedTuple

from calcdoc.chapters.job import Job
from calcdoc.chapters.substructure import SupportLoads
from calcdoc.codes.loads import DEAD_LOAD, LANE_LOAD
from calcdoc.project.end_bent import EndBent
from calcdoc.trace import Calc, Value


class Body(NamedTuple):
    """Heights are above the pile heads. Offsets are from the centerline of the cap, toward the span."""

    h_w: Value
    H: Value  # of wall and cap
    l_e: Value  # pile embedment
    y_cap: Value
    y_seat: Value
    e_wall: Value
    e_seat: Value
    w_back: Value  # the weight that bears along the backwall
    w_DC: Value
    w_LS: Value | None  # lane load on the approach slab


def body(job: Job, calc: Calc, bent: EndBent, loads: SupportLoads) -> Body:
    calc.heading("Section and weights")
    take, cap, wall, carried = job.take, bent.cap, bent.backwall, loads.site.carried
    span = carried.spans[0 if loads.number == 1 else -1]
    s = calc.given(b=take(cap.width), h=take(cap.depth), l_e=take(bent.piles.embedment), h_p=take(bent.pedestal))
    s = s.given(h_w=take(wall.height), t_w=take(wall.thickness), gamma_c=take(cap.concrete.unit_weight))
    if bent.bearing_offset.given:
        s = s.given(K=take(bent.bearing_offset))
    else:
        t = s.given(L=span.L, L_d=span.L_d, theta=loads.site.theta)
        s = s.given(
            K=t.let("K = (L - L_d)/2*cos(theta)", "in", "Face of the backwall, which ends the span, to the bearings")
        )
    if wall.thickness.value + s.symbols["K"].to("in") >= cap.width.value:
        problem = f"the bearings are off the cap: with the backwall they need more than its {cap.width.value:g} in"
        raise cap.width.place.error(f"{problem}. Widen it")
    H = s.let("H = h_w + h", "ft", "Height of wall and cap")
    y_cap = s.let("y_cap = h - l_e", "ft", "Top of the cap, above the pile heads")
    y_seat = s.let("y_seat = y_cap + h_p", "ft", "Seats, above the pile heads")
    e_wall = s.let("e_wall = (t_w - b)/2", "ft", "Backwall, from the piles toward the span")
    e_seat = s.let("e_seat = t_w + K - b/2", "ft", "Bearings, from the piles toward the span")

    s.let("w_cap = gamma_c*b*h", "klf", "Weight of the cap", DEAD_LOAD)
    w_back, w_LS = s.let("w_wall = gamma_c*t_w*h_w", "klf", "Weight of the backwall", DEAD_LOAD), None
    if slab := bent.approach_slab:
        s = s.given(L_a=take(slab.length), t_a=take(slab.thickness), k_slab=take(slab.share), w_lane=carried.w_lane)
        s.let("w_slab = gamma_c*t_a*k_slab*L_a", "klf", "Approach slab that bears on it", DEAD_LOAD)
        w_back = s.let("w_back = w_wall + w_slab", "klf", "Both together")
        w_LS = s.let("w_LS = 1.20*w_lane/(10 ft)*k_slab*L_a", "klf", "Lane load on the approach slab", LANE_LOAD)
        calc.notice("assumption", "An approach slab adds its weight and its lane load to an end bent, but no axles.")
    back = "w_back" if slab else "w_wall"
    s = s.given(w_added=take(bent.added_weight))
    w_DC = s.let(f"w_DC = w_cap + {back} + w_added", "klf", "Dead load along the cap", DEAD_LOAD)
    return Body(s.symbols["h_w"], H, s.symbols["l_e"], y_cap, y_seat, e_wall, e_seat, w_back, w_DC, w_LS)
