"""The dates that a text prints, in English or Spanish."""

import contextlib
import datetime as dt
import re
from dataclasses import dataclass
from functools import cache

from dictamen.dossier.spelling import MONTHS
from dictamen.evidence import spelt
from dictamen.evidence.contents import Span

DAY_FIRST, MONTH_FIRST = "dm", "md"
EITHER_ORDER = (DAY_FIRST, MONTH_FIRST)
_DAY = r"(?P<day>\d{1,2})(?:\s?(?:st|nd|rd|th|\.?[º°]|o|ro))?"
_GAP = r"(?:[\s,./–-]{1,4}(?:del?|of|del año|d[ií]as del mes de)\s{1,3}|[\s,./–-]{0,4})"
_YEAR = r"(?P<year>(?:19|2[01])\d\d)"
_FIGURES = r"(?P<first>\d{1,2}) ?(?P<mark>[-/.]) ?(?P<second>\d{1,2}) ?(?P=mark) ?"
# Two-digit years from here on are of the twentieth century.
_PIVOT = 70


@dataclass(frozen=True, slots=True)
class PrintedDate:
    """05/06/2008 has two readings, unless the order is known."""

    span: Span
    readings: tuple[dt.date, ...]


@cache
def _patterns(with_names: bool, with_words: bool) -> list[re.Pattern[str]]:
    month = f"(?P<month>{'|'.join(sorted(MONTHS, key=len, reverse=True))})(?![a-z])"
    forms = [
        rf"{_YEAR}(?P<mark>[-/.])(?P<month>\d{{1,2}})(?P=mark)(?P<day>\d{{1,2}})",
        rf"{_DAY}{_GAP}{month}{_GAP}{_YEAR}",
        rf"{month}{_GAP}{_DAY}(?!\d){_GAP}{_YEAR}",
        rf"{_FIGURES}{_YEAR}",
        r"(?P<first>\d{1,2})(?P<mark>[-/])(?P<second>\d{1,2})(?P=mark)(?P<year>\d\d)",
        rf"{_DAY}[-/]{month}[-/](?P<year>\d\d)",
        # The first day of "from 1 to 7 March 2012" and of "1 January to 30 June 2012".
        rf"{_DAY}(?=\s?(?:to|al|[-–])\s?\d{{1,2}}(?:st|nd|rd|th)?{_GAP}{month}{_GAP}{_YEAR})",
        rf"{_DAY}{_GAP}{month}(?=\s?(?:to|al|[-–])\s?\d{{1,2}}\D{{3,20}}{_YEAR})",
    ]
    if with_words:
        day = rf"(?P<day>{spelt.DAY}|\d{{1,2}})[º°]?"
        year = rf"(?P<year>{spelt.YEAR}|(?:19|20)\d\d)"
        of = r"\s+(?:d[ií]as?\s+)?del?\s+(?:mes\s+de\s+|a[ñn]o\s+)?"
        forms.insert(0, f"{day}{of}{month}{of}{year}")
    # Those with the months' names are slow to compile.
    wanted = (form for form in forms if with_names or month not in form)
    return [re.compile(rf"(?i)(?<![^\W_])(?<!\d[.,]){form}(?!\d)") for form in wanted]


def dates_in(text: str, orders: tuple[str, ...] = EITHER_ORDER) -> list[PrintedDate]:
    found: list[PrintedDate] = []
    taken = bytearray(len(text))
    words = set(re.findall("[a-z]+", text.lower()))
    with_names = not words.isdisjoint(MONTHS)
    for pattern in _patterns(with_names, with_names and "de" in words):
        for match in pattern.finditer(text):
            start, end = match.span()
            if not any(taken[start:end]) and (days := _readings(match.groupdict(), orders)):
                found.append(PrintedDate(Span(start, end), days))
                taken[start:end] = b"\1" * (end - start)
    return sorted(found, key=lambda date: date.span)


def _readings(parts: dict[str, str], orders: tuple[str, ...]) -> tuple[dt.date, ...]:
    year = spelt.spelt_number(parts["year"])
    if len(parts["year"]) < len("YYYY"):
        year += 1900 if year >= _PIVOT else 2000
    if "first" in parts:
        first, second = parts["first"], parts["second"]
        forms = {DAY_FIRST: (first, second), MONTH_FIRST: (second, first)}
    else:
        forms = {DAY_FIRST: (parts["day"], parts["month"])}
    days = {}
    for order, (day, month) in forms.items():
        with contextlib.suppress(ValueError):
            number = MONTHS.get(month.lower()) or int(month)
            days[order] = dt.date(year, number, spelt.spelt_number(day))
    likely = [days[order] for order in orders if order in days]
    return tuple(dict.fromkeys(likely or days.values()))
