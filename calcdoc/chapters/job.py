"""What every chapter of a bridge starts from."""

from dataclasses import replace
from typing import NamedTuple

from calcdoc.chapters.inputs import Inputs
from calcdoc.codes import fdot
from calcdoc.codes.concrete.materials import Materials, elastic_modulus, materials
from calcdoc.codes.references import EDITIONS, by_edition
from calcdoc.project.bridge import Bridge
from calcdoc.project.materials import Concrete
from calcdoc.project.schema import Project
from calcdoc.trace import Calc, Value


class Job(NamedTuple):
    calc: Calc  # the root, with the edition
    take: Inputs
    project: Project
    bridge: Bridge
    spans: list[Value]
    agency: Value

    @classmethod
    def start(cls, calc: Calc, take: Inputs, project: Project) -> "Job":
        if project.bridge is None:
            raise project.place.error("there is no bridge. Add bridge: with its spans, or give only calcs:")
        spans = [take(span) for span in project.bridge.spans]
        job = cls(replace(calc, edition=take(project.code)), take, project, project.bridge, spans, take(project.agency))
        calc.notice("basis", EDITIONS[project.code.value] + ". Bare article numbers refer to it.")
        if job.is_fdot:
            calc.notice("basis", fdot.TITLE + ", where cited.")
        return job

    @property
    def is_fdot(self) -> bool:
        return bool(self.agency.magnitude == fdot.KEY)

    def extra_stations(self) -> list[float]:
        length = sum(span.to("ft") for span in self.spans)
        for point in self.bridge.extra_stations:
            if point.value > length:
                raise point.place.error(f"this is past the end of the bridge, at {length:g} ft. Measure from support 1")
        return [point.value for point in self.bridge.extra_stations]

    def modulus(self, calc: Calc, concrete: Concrete, f_ci: Value | None = None) -> Value:
        if concrete.E_c.given and f_ci:
            s = calc.given(E_c=self.take(concrete.E_c), f_c=self.take(concrete.f_c), f_ci=f_ci)
            return s.let("E_ci = E_c*sqrt(f_ci/f_c)", "ksi", "Modulus at release, from the modulus given")
        if concrete.E_c.given:
            return self.take(concrete.E_c)
        factor, ref = (fdot.LIMEROCK, fdot.AGGREGATE) if self.is_fdot else (1.0, "")
        K_1 = self.take(concrete.aggregate_factor, factor, self.agency, ref=ref)
        rule = fdot.elastic_modulus if self.is_fdot else elastic_modulus
        return rule(calc.under(self.agency), self.take(concrete.f_c), K_1, f_ci)

    def materials(self, calc: Calc, concrete: Concrete) -> Materials:
        bars = self.project.reinforcement
        f_c, f_y, E_s = self.take(concrete.f_c), self.take(bars.f_y), self.take(bars.E_s)
        return materials(calc, f_c, self.modulus(calc, concrete), f_y, E_s)

    def yield_ratio(self) -> Value | None:
        """Only the 9th edition asks for it. The default is A615 Grade 60, or the highest of any stronger grade."""
        if by_edition(self.calc, True, False):
            return None
        bars = self.project.reinforcement
        f_y = self.take(bars.f_y)
        return self.take(bars.yield_ratio, 0.67 if f_y.to("ksi") <= 61 else 0.80, f_y)
