"""Units as documents print them, and what they are worth in a field's own."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

# By dimension, the size of each unit and its spellings. Capitals matter only within (?-i:).
_UNITS = {
    "share": {"0.01": r"%|per ?cent|por ?ciento", "1e-6": "ppm[vw]?"},
    "energy": {
        "3.6e3": "Wh",
        "3.6e6": r"kW[·.-]?h|kilo(?:watt|vatio)s?[- ]ho(?:ur|ra)s?",
        "3.6e9": r"MW[·.-]?h|mega(?:watt|vatio)s?[- ]ho(?:ur|ra)s?",
        "3.6e12": r"GW[·.-]?h|giga(?:watt|vatio)s?[- ]ho(?:ur|ra)s?",
        "3.6e15": "TWh",
        "1e3": "kJ",
        "1e6": "MJ",
        "1e9": "GJ",
        "1e12": "TJ",
        "1055055852.62": "MMBtu",
    },
    "power": {
        "1e3": "kWe?|kilo(?:watt|vatio)s?",
        "1e6": "MWe?|mega(?:watt|vatio)s?",
        "1e9": "GWe?",
    },
    "mass": {
        "1e9": r"(?-i:Mt)",
        "1e6": "kt|Gg",
        "1e3": r"(?:metric )?ton(?:ne)?s?|toneladas?|(?-i:MT|Mg)|t",
        "1": "kgs?|kilos?|kilogram(?:me|o)?s?",
        "1e-3": "(?-i:g)",
        "0.45359237": "lbs?",
    },
    "volume": {
        "1": r"[NS]?m ?[3³]|cubic met(?:re|er)s?|metros? c[uú]bicos?",
        "1e-3": "lit(?:re|er|ro)s?|lts?|l",
        "0.003785411784": "gal(?:lons?|ones|[oó]n)?",
    },
    "years": {"12": "years?|yrs?|a[ñn]os?|annum|(?<=[0-9/])y", "1": "months?|mes(?:es)?"},
    "time": {
        "86400": "days?|d[ií]as?",
        "3600": "hours?|horas?|hrs?|h",
        "60": "minut[eo]s?|min",
        "1": "seconds?|segundos?",
        "1e-3": "ms",
    },
    "pressure": {"1": "(?-i:Pa)", "100": "mbar|hPa", "1e3": "kPa", "1e5": "bar", "101325": "atm"},
    "length": {"1e-3": "mm", "0.01": "cm", "1e3": "km", "1": "met(?:re|er|ro)s?|(?-i:m)"},
    # These are measured at other conditions or from another zero, so no factor converts them.
    "cubic feet": {"1": "s?cf[mh]?"},
    "fahrenheit": {"1": "[°º] ?F"},
    "temperature": {"1": "[°º] ?C"},
}
_SIZES = [(kind, Decimal(size)) for kind, sizes in _UNITS.items() for size in sizes]
_SUBSTANCE = r"(?: ?(?:of |de )?(?:CO ?[2₂](?:[- ]?eq?(?:uivalente?s?)?)?|CH ?[4₄]|(?-i:C)))?"
_PER = r" ?(?:/|per |por |al? ) ?"


@dataclass(frozen=True, slots=True)
class Unit:
    dimension: str
    size: Decimal
    per: "Unit | None" = None

    def worth(self, other: "Unit") -> Decimal | None:
        """How many of the other it makes; None where they measure different things."""
        if self.dimension != other.dimension:
            return None
        if self.per and other.per:
            below = self.per.worth(other.per)
            return below and self.size / other.size / below
        # A yearly amount is often printed as "a year", but tonnes per MWh are no tonnes.
        if self.per and self.per.dimension not in ("years", "time"):
            return None
        return self.size / other.size


@cache
def _pattern() -> re.Pattern[str]:
    spellings = "|".join(f"({words})" for sizes in _UNITS.values() for words in sizes.values())
    return re.compile(rf"(?i)(?:{spellings}){_SUBSTANCE}(?![^\W_]|['’])")


def unit_at(text: str, start: int) -> tuple[Unit, int] | None:
    """The unit that is printed from `start` on, and where it ends."""
    match = _pattern().match(text, start)
    if match is None or match.lastindex is None:
        return None
    per = re.compile(_PER).match(text, match.end())
    below = per and _pattern().match(text, per.end())
    if below and below.lastindex:
        return Unit(*_SIZES[match.lastindex - 1], Unit(*_SIZES[below.lastindex - 1])), below.end()
    return Unit(*_SIZES[match.lastindex - 1]), match.end()


@cache
def unit_named(name: str) -> Unit | None:
    found = unit_at(name, 0)
    return found[0] if found and found[1] == len(name) else None


def units_in(caption: str) -> list[Unit]:
    """The units that a heading or label names for the numbers under it."""
    units, reached = [], 0
    for word in re.finditer(r"(?<![\w/'’])(?<!\d )[^\W\d]|(?<![\d ])%|(?<=\D )%", caption):
        if word.start() >= reached and (found := unit_at(caption, word.start())):
            reached = found[1]
            # A lone letter is a unit only in brackets, or as all of its cell.
            alone = reached - word.start() == 1 and word[0] != "%" and len(caption.strip()) > 1
            if not alone or caption[word.start() - 1 : word.start()] in ("(", "["):
                units.append(found[0])
    return units
