"""A pier as a frame, and its response to a unit force at each seat and to its own loads."""

from dataclasses import dataclass

import numpy as np

from calcdoc.analysis import Beam, Stations
from calcdoc.analysis.frame import FIXED, PINNED, Bar, Frame, Load, Point, Spread, Strain, Unstable
from calcdoc.chapters.bent.frame import centered
from calcdoc.chapters.job import Job
from calcdoc.chapters.member import Member
from calcdoc.chapters.pier.shaft import Shaft, shaft
from calcdoc.chapters.substructure import Effects, Site
from calcdoc.project.pier import Pier
from calcdoc.trace import Array, Axis, Calc, Value

_MODEL = (
    "A pier is a linear frame of centerline members with gross sections, fixed at its bases and free at its top. The "
    "cap, the columns and the girders share one center. Forces at the seats reach the cap through rigid links. The "
    "cap is designed from the column faces outward, a round column counting as the square of the same area. Wind "
    "acts on the end or the face of the cap, and on every column up to the axis of the cap."
)
_POISSON = 0.2


@dataclass(frozen=True)
class Model:
    cap: Member
    shaft: Shaft
    L_cap: Value
    l_u: Value  # from fixity to the soffit of the cap
    E_cap: Value
    E_col: Value
    centers: Array  # of the columns, in ft along the cap
    seats: Array
    frame: Frame
    reads: tuple[Value, ...]

    @property
    def clear(self) -> Array:
        """1 at each station of the cap that is outside the columns, else 0."""
        inside = np.abs(self.cap.x[:, None] - self.centers).min(axis=1) < self.shaft.face.to("ft") / 2 - 1e-6
        return np.where(inside, 0.0, 1.0)

    def in_cap(self) -> Array:
        """[force, case, station]"""
        nodes = np.array([0.0, *self.centers, self.cap.beam.length])
        places = zip(self.cap.stations.within(nodes).tolist(), self.cap.x, self.cap.stations.side, strict=True)
        return np.array([self.frame.forces(bar, x - nodes[bar], side) for bar, x, side in places]).T

    def in_columns(self, at_top: bool) -> Array:
        """[force, case, column]: what the part below a section does to the part above."""
        at, first = float(self.l_u.to("ft")) * at_top, len(self.centers) + 1
        return np.array([self.frame.forces(first + n, at) for n in range(len(self.centers))]).T

    def effects(self, symbol: str, noun: str, unit: str, axis: Axis, table: Array, *reads: Value) -> Effects:
        """`table` [case, station] is one force, or any blend of them."""
        count = len(self.seats)
        P, F_x, F_z, M_x = (table[n * count : (n + 1) * count].T for n in range(4))
        DC, rise, fall, wind_x, wind_z = table[4 * count :]
        M_x = M_x * (np.abs(M_x) > 1e-12)
        return Effects(
            symbol, noun, unit, axis, (*self.reads, *reads), P, F_x, F_z, M_x, DC, rise, fall, wind_x, wind_z
        )


def write(job: Job, calc: Calc, pier: Pier, site: Site) -> Model:
    take, cap, columns = job.take, pier.cap, pier.columns
    calc.heading("Frame")
    calc.notice("assumption", _MODEL)
    calc.prose(_MODEL)
    s = calc.given(W=site.carried.layout.W, theta=site.theta, b=take(cap.width), h=take(cap.depth))
    if not cap.length.given:
        s.let("L_deck = W/cos(theta)", "ft", "Width of the deck along the skew")
    L_cap = take.or_else(cap.length, s.symbols.get("L_deck"))
    s = s.given(H=take(columns.height), H_fix=take(columns.fixed_below), h_p=take(pier.pedestal))
    l_u = s.let("l_u = H + H_fix", "ft", "Column, from fixity to the cap")
    length = s.let("l_c = l_u + h/2", "ft", "Column, to the axis of the cap")
    y_seat = s.let("y_seat = h/2 + h_p", "ft", "Seats, above that axis")
    section = shaft(job, calc.scope("column"), columns)
    s = s.given(gamma_c=take(cap.concrete.unit_weight), w_added=take(pier.added_weight), A_g=section.A_g)
    s = s.given(gamma_col=take((columns.concrete or cap.concrete).unit_weight))
    s = s.given(epsilon_fall=site.carried.fall, epsilon_sh=take(pier.shrinkage))
    w_cap = s.let("w_cap = gamma_c*b*h + w_added", "klf", "Dead load along the cap")
    w_col = s.let("w_col = gamma_col*A_g", "klf", "Weight of a column")
    fall = s.let("epsilon_short = epsilon_fall + epsilon_sh", "", "Shortening of the cap")
    E_cap = job.modulus(calc.scope("cap"), cap.concrete)
    E_col = job.modulus(calc.scope("column"), columns.concrete) if columns.concrete else E_cap

    centers, face = _centers(pier, section, float(L_cap.to("ft"))), float(section.face.to("ft")) / 2
    supports = centers if len(centers) > 1 else centers[0] + np.array([-face, face])  # only to place the stations
    beam = Beam(np.diff(supports).tolist(), overhangs=(float(supports[0]),) * 2)
    seats = centered(site.x, beam, cap)
    geometry = (*take.all([columns.count, columns.spacing]), L_cap, site.x, section.face)
    faces = {center + side * face: "face of a column" for center in centers.tolist() for side in (-1, 1)}
    member = Member(
        calc.prefix,
        beam,
        geometry,
        seats.tolist(),
        divisions=20,
        tabulated=2,
        noun="bay",
        change="a girder",
        named=faces,
    )

    b, h, count = cap.width.value / 12, cap.depth.value / 12, len(centers)
    xs = [0.0, *centers.tolist(), beam.length]
    nodes = [(x, 0.0) for x in xs] + [(x, -float(length.to("ft"))) for x in centers.tolist()]
    bars = [_bar(n, n + 1, E_cap, b * h, b * h**3 / 12, h * b**3 / 12, _twist(b, h)) for n in range(count + 1)]
    width, depth = float(section.width.to("ft")), float(section.depth.to("ft"))
    A, I_in, I_out = float(section.A_g.to("ft^2")), *(float(I.to("ft^4")) for I in section.I.values())
    J = I_in + I_out if section.is_round else _twist(width, depth)
    bars += [_bar(count + 2 + n, n + 1, E_col, A, I_in, I_out, J) for n in range(count)]

    def spread(on_cap: tuple[float, float, float], on_columns: tuple[float, float, float]) -> list[Load]:
        return [Spread(n, on_cap if n <= count else on_columns) for n in range(len(bars))]

    arm, under = float(y_seat.to("ft")), Stations(seats).within(np.array(xs)).tolist()
    units = ((0, -1, 0, 0, 0, 0), (1, 0, 0, 0, 0, -arm), (0, 0, 1, arm, 0, 0), (0, 0, 0, 1, 0, 0))
    cases: list[list[Load]] = [[Point(n, x - xs[n], unit)] for unit in units for n, x in zip(under, seats, strict=True)]
    within_cap = (0, w_col.to("klf") * h / 2, 0, 0, 0, 0)  # that part of a column is weighed with the cap
    overlaps = [Point(count + 1 + n, float(length.to("ft")), within_cap) for n in range(count)]
    cases.append([*spread((0, -w_cap.to("klf"), 0), (0, -w_col.to("klf"), 0)), *overlaps])
    cases += [[Strain(n, e) for n in range(len(bars))] for e in (site.carried.rise.magnitude, -fall.magnitude)]
    cases.append([*spread((0, 0, 0), (depth, 0, 0)), Point(0, 0, (b * h, 0, 0, 0, 0, 0))])
    cases.append(spread((0, 0, h), (0, 0, width)))
    base = take(columns.base)
    try:
        frame = Frame(
            nodes,
            bars,
            dict.fromkeys(range(count + 2, len(nodes)), FIXED if base.magnitude == "fixed" else PINNED),
            cases,
        )
    except Unstable as cause:
        raise columns.base.place.error(
            f"the frame is unstable: {cause}, as the pads give it no hold. Fix the bases"
        ) from None
    sizes = (
        s.symbols["b"],
        length,
        y_seat,
        *section.I.values(),
        E_cap,
        E_col,
        base,
        w_cap,
        w_col,
        site.carried.rise,
        fall,
    )
    return Model(member, section, L_cap, l_u, E_cap, E_col, centers, seats, frame, (*geometry, *sizes))


def _bar(start: int, end: int, E_c: Value, A: float, I_in: float, I_out: float, J: float) -> Bar:
    E = float(E_c.to("ksf"))
    return Bar(start, end, E * A, E * I_in, E * I_out, E / (2 + 2 * _POISSON) * J)


def _twist(*sides: float) -> float:
    """The torsion constant of a rectangle."""
    thin, wide = sorted(sides)
    return wide * thin**3 * (1 / 3 - 0.21 * thin / wide * (1 - (thin / wide) ** 4 / 12))


def _centers(pier: Pier, section: Shaft, length: float) -> Array:
    columns, width = pier.columns, float(section.width.to("ft"))
    count = columns.count.value
    bays = [spacing.value for spacing in columns.spacing] * (
        count - 1 if len(columns.spacing) == 1 and count > 1 else 1
    )
    if len(bays) != count - 1:
        problem = f"{count} column{'s have' if count > 1 else ' has'} {count - 1} spacings, not {len(bays)}"
        raise columns.count.place.error(f"{problem}. Give one spacing, or one for each bay")
    for spacing in columns.spacing:
        if spacing.value <= width:
            raise spacing.place.error("the columns would touch. Widen the spacing")
    if (row := sum(bays) + width) > length - 1e-3:
        problem = (
            f"the end columns are outside the cap: the row needs {row:.2f} ft, and the cap is {length:.2f} ft long"
        )
        raise (columns.spacing or [columns.count])[0].place.error(f"{problem}. Move them in, or lengthen the cap")
    if section.depth.to("in") > pier.cap.width.value + 1e-9:
        raise pier.cap.width.place.error(f"columns {section.depth.to('in'):g} in deep are outside the cap. Widen it")
    centers: Array = np.cumsum([(length - sum(bays)) / 2, *bays])
    return centers
