"""Headings and cells as laboratories and weighbridges write them: units and not-detected marks."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from dictamen.dossier.spelling import fold
from dictamen.problems import FieldError
from dictamen.protocols.halocarbon.names import substance_key

# By the field's unit, what one of each other unit comes to in it.
_FACTORS = {
    "kg": {"kg": "1", "g": "0.001", "t": "1000", "lb": "0.45359237"},
    "L": {"l": "1", "ml": "0.001", "m3": "1000", "gal": "3.785411784"},
    "kg/L": {"kg/l": "1", "g/ml": "1", "g/cm3": "1", "kg/m3": "0.001", "g/l": "0.001"},
    "ppm": {"ppm": "1", "%": "10000"},
    "fraction": {"%": "0.01", "ppm": "0.000001"},
    "°C": {"°c": "1"},
    "years": {"years": "1"},
}
_SPELLINGS = {
    "kg": ("kgs", "kilos", "kilogramos"),
    "lb": ("lbs", "libras"),
    "l": ("lt", "lts", "litros", "litres", "liters"),
    "ppm": ("ppmw", "mg/kg"),
    "°c": ("degc", "oc", "c"),
    "°f": ("degf", "of", "f"),
    "years": ("year", "años", "año"),
}
_UNITS = {unit: unit for units in _FACTORS.values() for unit in units} | {
    spelt: unit for unit, others in _SPELLINGS.items() for spelt in (unit, *others)
}
_UNIT = "|".join(map(re.escape, sorted(_UNITS, key=len, reverse=True)))
# The "of" in "Moisture of saturation" is no degree Fahrenheit.
_UNIT = rf"(?!of\s+\w)(?:{_UNIT})"
_BASIS = r"(?:en |by |de |of )?(?:p/p|m/m|w/w|v/v|wt\.?|masa|peso|mass|weight|vol\.?|sat\w*\.?)"
_HEADING = re.compile(rf"(.+?)(?:[\s,(\[]+(?:en |in )?|(?=%))({_UNIT})\s*({_BASIS})?[\s)\]]*")
_CELL = re.compile(
    r"([<≤]?)\s*([-+]?[\d.,\s]*\d(?:e[-+]?\d+)?)(?:\s*(?:±|\+/-)\s*[\d.,]+)?"
    rf"\s*({_UNIT})?\s*(?:p/p|w/w|m/m)?"
)
_NOT_DETECTED = re.compile(
    r"n_?d|no_?detect\w*|not_detected|none_detected|traza?s?|traces?|tr|b?(?:lod|loq|dl|ld|lc|ldm)"
)

_DESIGNATION = re.compile(
    r"(?<![^\W_])(?:r|fre[oó]n|h?cfc|hfc|hc?fo|hc|pfc)[\s_\-–]*\d{2,4}[a-z]{0,3}(?:\(e\))?(?![^\W_])",
    re.IGNORECASE,
)
_BESIDE_A_SPECIES = re.compile(
    r"ppmw?|[pmw]|wt|masa|masica|peso|mass|weight|en|de|by|of|fraccion|fraction|pureza|purity|\d"
    r"|composi[ct]ion|concentra[ct]ion|contenido|content|\w*(?:meth?|eth?|prop|but)an[eo]"
)
_NOT_BY_MASS = frozenset({"mol", "molar", "moles", "mole", "vol", "volumen", "volume", "v", "ppmv"})


@dataclass(frozen=True, slots=True)
class Cell:
    """`below` marks a limit of detection; a mark that gives no limit has the number 0."""

    number: str
    unit: str | None = None
    below: bool = False


def _lowered(words: str) -> str:
    return unicodedata.normalize("NFKC", words[:200]).strip().lower()


def split_heading(heading: str) -> tuple[str, str | None, str]:
    """The name, unit and basis in a heading such as `HBR (% p/p)`."""
    found = _HEADING.fullmatch(_lowered(heading))
    return (found[1], _UNITS[found[2]], found[3] or "") if found else (heading, None, "")


def species_headed(heading: str) -> tuple[str, str | None] | None:
    """The refrigerant and unit of `R-12 % p/p` or `Diclorodifluorometano (CFC-12), ppm`."""
    names = _DESIGNATION.findall(heading[:200])
    if len(set(map(substance_key, names))) != 1:
        return None
    words = set(fold(_DESIGNATION.sub(" ", heading[:200])).split("_")) - {""}
    if not all(_BESIDE_A_SPECIES.fullmatch(word) for word in words - _NOT_BY_MASS):
        return None
    if words & _NOT_BY_MASS:
        raise FieldError("halocarbon.not_by_mass")
    return names[0], "%" if "%" in heading else "ppm" if words & {"ppm", "ppmw"} else None


@lru_cache(maxsize=4096)
def split_cell(written: str, analysed: bool, species: bool = False) -> Cell:
    """What is no number stays whole, to be refused as one. A purity of `>99` is at least 99."""
    if found := _CELL.fullmatch(_lowered(written).lstrip(">≥ " if species else "")):
        if found[1] and not analysed:
            return Cell(written)
        return Cell(found[2].strip(), _UNITS.get(found[3] or ""), bool(found[1]))
    if analysed and _NOT_DETECTED.fullmatch(fold(written[:60])):
        return Cell("0", below=True)
    return Cell(written)


def converted(number: float, unit: str | None, wanted: str) -> float:
    """Through Decimal, so that 1.83 % is the very float that 0.0183 is."""
    if unit is None:
        return number
    if (unit, wanted) == ("°f", "°C"):
        return (number - 32) / 1.8
    if unit not in _FACTORS.get(wanted, ()):
        raise FieldError("halocarbon.wrong_unit", unit=unit)
    return float(Decimal(repr(number)) * Decimal(_FACTORS[wanted][unit]))
