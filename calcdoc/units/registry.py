"""What each unit name means. pint works it out from definitions.txt.

Importing pint would be a sixth of a check, so its answers are kept in resolved.json, and serve for as long as the
definitions are unchanged. After a change, `make generated` saves them again.
"""

import json
import zlib
from functools import cache
from pathlib import Path

BASES = ("force", "length", "temperature", "time")
DEFINITIONS, RESOLVED = Path(__file__).with_name("definitions.txt"), Path(__file__).with_name("resolved.json")

Meaning = tuple[str, float, list[float]]  # the usual name, the factor to base units, and the power of each base


@cache
def meanings() -> dict[str, Meaning]:
    saved = json.loads(RESOLVED.read_bytes())
    return dict(saved["units"]) if saved["definitions"] == _checksum() else by_pint()


def by_pint() -> dict[str, Meaning]:
    import pint

    registry: pint.UnitRegistry[float] = pint.UnitRegistry(str(DEFINITIONS))

    def meaning(name: str) -> Meaning:
        unit = registry.UnitsContainer({name: 1})
        (factor, _), powers = registry.get_root_units(unit), registry.get_dimensionality(unit)
        return name, float(factor.real), [float(powers[f"[{base}]"].real) for base in BASES]

    return {word: meaning(registry.get_name(word)) for word in registry}


def _checksum() -> int:
    return zlib.crc32(DEFINITIONS.read_text(encoding="utf-8").encode())


def save() -> None:
    rows = ",\n".join(f"{json.dumps(word)}: {json.dumps(meaning)}" for word, meaning in by_pint().items())
    RESOLVED.write_text(f'{{"definitions": {_checksum()}, "units": {{\n{rows}\n}}}}\n', encoding="utf-8")
