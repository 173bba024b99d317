"""The keys that describe concrete and bars, for any member."""

import re
from typing import Annotated

from calcdoc.codes.bars import BARS, Bar
from calcdoc.project.fields import OMITTED, Input, Kind, Measured, OneOf, Section
from calcdoc.units import format_number

BAR_SIZE = r"(?:#|no\.?|number)\s*(\d+)"
EXPOSURES = ("moderate", "severe")


class Concrete(Section):
    f_c: Annotated[Input, Measured("Concrete strength", "ksi", symbol="f_c", usual=(2.4, 10))] = OMITTED
    unit_weight: Annotated[
        Input,
        Measured("Unit weight, with bars (normal weight only)", "kcf", least=0.135, most=0.2, default="150 pcf"),
    ] = OMITTED
    E_c: Annotated[Input, Measured("Modulus of the concrete", "ksi", symbol="E_c", usual=(2000, 8000))] = OMITTED
    aggregate_factor: Annotated[Input, Measured("Aggregate factor on the modulus", symbol="K_1", most=1.5)] = OMITTED
    aggregate_size: Annotated[
        Input, Measured("Largest aggregate", "in", symbol="a_g", default="0.75 in", usual=(0.25, 2))
    ] = OMITTED


class Reinforcement(Section):
    f_y: Annotated[Input, Measured("Yield strength", "ksi", symbol="f_y", default="60 ksi", usual=(33, 100))] = OMITTED
    E_s: Annotated[
        Input, Measured("Modulus of the bars", "ksi", symbol="E_s", default="29000 ksi", usual=(28000, 30500))
    ] = OMITTED
    coating: Annotated[Input, OneOf("Bar coating", ("none", "epoxy"), default="none")] = OMITTED
    yield_ratio: Annotated[Input, Measured("Yield over tensile strength", symbol="gamma_3", least=0.6, most=1)] = (
        OMITTED
    )


def bar_of(size: str) -> Bar:
    if int(size) not in BARS:
        raise ValueError(f"there is no No. {size} bar here. Use an inch-pound size from No. 3 to No. 11")
    return BARS[int(size)]


class SpacedBars(Kind):
    """`No. 5 at 12 in`, or `#5 @ 12`, where a bare spacing is in inches as on a drawing."""

    def read(self, text: str) -> tuple[str, str]:
        bar, spacing = self.parts(text)
        return f"{bar} at {format_number(spacing, 12)} in", ""

    @staticmethod
    def parts(text: str) -> tuple[Bar, float]:
        pattern = rf"{BAR_SIZE}\s*(?:bars?\s*)?(?:@|at)\s*(.+?)(?:\s*(?:o\.?c\.?|c/c|centers|centres))?"
        match = re.fullmatch(pattern, text, re.IGNORECASE)
        if not match:
            raise ValueError(f"cannot read '{text}' as bars. Write the size and spacing, such as No. 5 at 12 in")
        bar, typed = bar_of(match[1]), match[2]
        spacing, _ = Measured("", "in", most=120).read(typed if re.search(r"[^\d\s./½¼¾-]", typed) else typed + " in")
        if spacing <= bar.diameter:
            raise ValueError(f"'{text}' do not fit: the bars would touch. Widen the spacing")
        return bar, spacing


class CountedBars(Kind):
    """One row of bars: `6 No. 8` or `6-#8`."""

    def read(self, text: str) -> tuple[str, str]:
        count, bar = self.parts(text)
        return f"{count} {bar}", ""

    @staticmethod
    def parts(text: str) -> tuple[int, Bar]:
        match = re.fullmatch(rf"(\d{{1,3}})\s*[-x×]?\s*{BAR_SIZE}(?:\s*bars)?", text, re.IGNORECASE)
        if not match:
            raise ValueError(f"cannot read '{text}' as bars. Write the number and size, such as 6 No. 8")
        if int(match[1]) < 2:
            raise ValueError(f"'{text}' leaves a corner of the stirrups without a bar. Give at least 2")
        return int(match[1]), bar_of(match[2])
