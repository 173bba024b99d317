"""The chapter of development and lap lengths, for every size of bar."""

from calcdoc.chapters.exhibits import listed, station_table
from calcdoc.chapters.job import Job
from calcdoc.chapters.slab.parameters import Parameters
from calcdoc.codes.bars import BARS
from calcdoc.codes.concrete.development import Embedment, class_b_lap, development_length
from calcdoc.codes.references import by_edition
from calcdoc.trace import Axis, Station


def write(job: Job, p: Parameters) -> None:
    calc = job.calc.scope("laps")
    calc.chapter("laps", "Development and lap lengths")
    calc.prose(
        "For detailing. These lengths hold where the clear gap between bars is at least twice the cover, and take the "
        "higher factor for epoxy. The checks use the lengths worked in each strip for its own spacing."
    )
    bars = list(BARS.values())
    axis = Axis.all_tabulated("bars", [Station(key=str(bar), label=f"bar size {bar}") for bar in bars])
    d_b = calc.solved("d_b", [bar.diameter for bar in bars], "in", "Diameter", "", [], axis=axis)
    A_b = calc.solved("A_b", [bar.area for bar in bars], "in^2", "Area", "", [], axis=axis)
    coating, columns = job.take(job.project.reinforcement.coating), [listed(d_b, decimals=3), listed(A_b)]
    for face, cover in (("top", p.cover_top), ("bottom", p.cover_bottom)):
        s = calc.scope(face)
        s.heading(f"{face.capitalize()} bars")
        below = None
        if face == "top":
            deepest = s.solved("h_max", p.h_s.magnitude.max(), "in", "Greatest depth that resists", "", [p.h_s])
            t = s.given(c_worn=p.cover_worn, d_b=d_b, h_max=deepest)
            below = t.let("h_below = h_max - c_worn - d_b", "in", "Concrete under the bars")
        elif p.shape.varies:
            extra, label = (p.h_s.magnitude - p.h_least.magnitude).max(), "Greatest depth of a haunch under the slab"
            t = s.given(c=cover, h_extra=s.solved("h_extra", extra, "in", label, "", [p.h_s, p.h_least]))
            below = t.let("h_below = h_extra + c", "in", "Concrete under the bars")
        l_d = development_length(s, p.materials, Embedment(d_b, A_b, cover, None, below, coating))
        lap = class_b_lap(s, l_d)
        s.show(lap, list(BARS).index(8))
        columns += [listed(length, face.capitalize(), decimals=1) for length in (l_d, lap)]
    class_c = "Lapping over half the bars at a place of high stress needs Class C: 1.7 development lengths."
    title, note = "Development and Class B laps", by_edition(calc, class_c, "")
    calc.table(station_table(calc.id("table"), title, axis, columns, note, heading="Bar"))
