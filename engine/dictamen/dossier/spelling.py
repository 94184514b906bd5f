"""Numbers, dates and words as people type them. What has two meanings is refused."""

import datetime as dt
import difflib
import json
import re
import reprlib
import unicodedata
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

from dictamen.problems import FieldError

_MONTH_NAMES = (
    "january enero",
    "february febrero",
    "march marzo mzo",
    "april abril",
    "may mayo",
    "june junio",
    "july julio",
    "august agosto",
    "september septiembre setiembre sept",
    "october octubre",
    "november noviembre",
    "december diciembre",
)
MONTHS = {
    spelling: number
    for number, names in enumerate(_MONTH_NAMES, start=1)
    for name in names.split()
    for spelling in (name, name[:3])
}
YES = frozenset({"true", "yes", "y", "si", "s", "verdadero", "on", "1"})
NO = frozenset({"false", "no", "n", "falso", "off", "0"})

_PLAIN_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})?")
_ONE_COMMA_GROUP = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = re.compile(r"([-+]?[1-9][0-9]{0,2}([ ',.])[0-9]{3}(?:\2[0-9]{3})*)(?:([.,])([0-9]+))?")
_MIDNIGHT = re.compile(
    r"[t ](0?0:00(:00(\.0+)?)?|12:00(:00)? ?a\.? ?m\.?) ?(z|[-+][0-9]{2}:?[0-9]{2})?$"
)
ONE_POINT_GROUP = re.compile(r"\s*[-+\N{MINUS SIGN}]?[1-9][0-9]{0,2}\.[0-9]{3}\s*")
# What JSON and YAML make of a backslash written once, as in "logs\flare.csv".
_ESCAPES = str.maketrans({"\b": "/b", "\f": "/f", "\n": "/n", "\r": "/r", "\t": "/t", "\\": "/"})
_EXCERPT_CHARACTERS = 60
_SEPARATORS = re.compile(r"[\W_]+")
_DATE_PARTS = re.compile(r"[0-9]+|[a-z]+")
_DATE_FILLERS = frozenset({"de", "del", "of", "st", "nd", "rd", "th", "o"})


@lru_cache(maxsize=4096)
def fold(words: str) -> str:
    """Lower case without accents, with `_` for each run of spaces and punctuation."""
    if not words.isascii():
        apart = unicodedata.normalize("NFKD", words)
        words = "".join(c for c in apart if not unicodedata.combining(c))
    return _SEPARATORS.sub("_", words.casefold()).strip("_")


def identity(name: str) -> str:
    """What is left of an id without what a reader overlooks: case, spacing and invisible marks."""
    letters = unicodedata.normalize("NFKC", name).casefold()
    return "".join(c for c in letters if c.isprintable() and not c.isspace())


def excerpt(value: object) -> str:
    """The start of a value, for a message."""
    if value is None or isinstance(value, bool):
        return json.dumps(value)
    written = reprlib.repr(value) if isinstance(value, list | dict) else str(value)
    return written[:_EXCERPT_CHARACTERS]


def parse_path(written: str) -> str:
    """A path with forward slashes."""
    return written.strip().translate(_ESCAPES)


def closest(word: str, candidates: Iterable[str]) -> str | None:
    """The candidate that `word` is most likely a slip for."""
    folded = {fold(candidate): candidate for candidate in candidates}
    matches = difflib.get_close_matches(fold(word[:100]), folded, n=1, cutoff=0.6)
    return folded[matches[0]] if matches else None


def parse_number(written: str) -> float:
    """`1234.5`, `1234,5`, `1,234.5`, `1.234,5` or `1 234`. A lone point is a decimal point."""
    digits = " ".join(written.replace("\N{MINUS SIGN}", "-").split())
    if _ONE_COMMA_GROUP.fullmatch(digits):
        readings = {"whole": digits.replace(",", ""), "decimal": digits.replace(",", ".")}
        raise FieldError("input.ambiguous_number", value=written, **readings)
    if _PLAIN_NUMBER.fullmatch(plain := digits.replace(",", ".")):
        return float(plain)
    grouped = _GROUPED.fullmatch(digits)
    if grouped and grouped[2] != grouped[3]:
        return float(f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}")
    raise FieldError("input.not_a_number", value=excerpt(written))


def parse_fraction(written: str) -> float:
    """A number, or a percentage that carries its sign."""
    if not written.rstrip().endswith("%"):
        return parse_number(written)
    # Through Decimal, so that "1.83 %" is the very float that 0.0183 is.
    return float(Decimal(repr(parse_number(written.rstrip()[:-1]))) / 100)


@lru_cache(maxsize=4096)
def parse_date(written: str) -> dt.date:
    """A date with a four-digit year whose day and month cannot be swapped."""
    bare = _MIDNIGHT.sub("", " ".join(written.lower().split()))
    parts = [part for part in _DATE_PARTS.findall(fold(bare)) if part not in _DATE_FILLERS]
    if len(parts) == 1 and len(parts[0]) == len("YYYYMMDD"):
        parts = [parts[0][:4], parts[0][4:6], parts[0][6:]]
    dates = set()
    for year, month, day in _date_orders(parts):
        try:
            dates.add(dt.date(int(year), MONTHS.get(month) or int(month), int(day)))
        except (ValueError, OverflowError):
            continue
    if len(dates) > 1:
        first, second = sorted(day.isoformat() for day in dates)
        raise FieldError("input.ambiguous_date", value=written, first=first, second=second)
    if not dates:
        raise FieldError("input.not_a_date", value=written)
    return dates.pop()


def _date_orders(parts: list[str]) -> list[tuple[str, str, str]]:
    if len(parts) != len("YMD"):
        return []
    first, second, third = parts
    if first.isdecimal() and len(first) == len("YYYY"):
        return [(first, second, third)]
    if len(third) == len("YYYY"):
        return [(third, second, first), (third, first, second)]
    return []
