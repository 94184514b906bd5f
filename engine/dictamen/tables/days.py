"""Dates as loggers write them, and settling day against month from all of them together."""

import datetime as dt
import re
from collections.abc import Collection
from typing import NamedTuple

from dictamen import limits
from dictamen.dossier.logs import DateOrder
from dictamen.dossier.spelling import MONTHS, fold

Days = tuple[dt.date, dt.date]

EXCEL_DAY_ZERO = dt.date(1899, 12, 30)
# 1954 to 2119: a smaller number is likelier a count or a year than one of Excel's dates.
EXCEL_SERIALS = (20_000, 80_000)

_WEEKDAYS = (
    "monday tuesday wednesday thursday friday saturday sunday "
    "lunes martes miercoles jueves viernes sabado domingo"
)
_FILLERS = {"de", "del", "of", "st", "nd", "rd", "th", "t", "at", "a", "las", "la"}
_WEEKDAY_NAMES = {name for day in _WEEKDAYS.split() for name in (day, day[:3])}
_MONTH = rf"(?:{'|'.join(MONTHS)})\.?"
_DAY_IN_TEXT = re.compile(
    r"(?<![0-9:])(?=([0-9]{1,4}([-/._ ])[0-9]{1,2}\2[0-9]{1,4}|[0-9]{8}|"
    rf"[0-9]{{1,2}}(?: de |[-/._ ]*){_MONTH}(?: del? |[-/._, ]*)(?:[0-9]{{2}}){{1,2}}|"
    rf"(?<![a-z]){_MONTH} [0-9]{{1,2}}(?:st|nd|rd|th)?,? [0-9]{{4}})(?![0-9:]))\1",
    re.IGNORECASE,
)
_CENTURY_PIVOT = 70
_ONE_DAY = dt.timedelta(days=1)


class Undecided(NamedTuple):
    """The three numbers of a date such as 05/06/11, in the order written."""

    first: int
    second: int
    third: int

    def read(self, order: DateOrder) -> dt.date | None:
        numbers = dict(zip(order.value, self, strict=True))
        return _date(numbers["y"], numbers["m"], numbers["d"])

    def __str__(self) -> str:
        return "/".join(f"{number:02}" for number in self)


def parse_day(written: str) -> dt.date | Undecided | None:
    """A date, or its numbers where their order is still open; None for anything else."""
    parts = [p for p in re.findall(r"[0-9]+|[^\W\d_]+", fold(written[:80])) if p not in _FILLERS]
    if len(parts) > len("YMD") and parts[0] in _WEEKDAY_NAMES:
        del parts[0]
    if len(parts) == 1 and re.fullmatch("[0-9]{8}", parts[0]):
        digits, year_last = parts[0], parts[0][4:6] in ("19", "20")
        cuts = (2, 4) if year_last else (4, 6)
        parts = [digits[: cuts[0]], digits[cuts[0] : cuts[1]], digits[cuts[1] :]]
    shape = " ".join("M" if p in MONTHS else str(len(p)) if _is_number(p) else "?" for p in parts)
    if "?" in shape or len(parts) != len("YMD"):
        return None
    first, second, third = (MONTHS.get(part) or int(part) for part in parts)
    if re.fullmatch("4 [12M] [12]", shape):
        return _date(first, second, third) if first >= limits.FIRST_YEAR else None
    if re.fullmatch("[12] M [24]", shape):
        return _date(third, second, first)
    if re.fullmatch("M [12] [24]", shape):
        return _date(third, first, second)
    numbers = Undecided(first, second, third)
    possible = re.fullmatch("[12] [12] [124]", shape) and any(map(numbers.read, DateOrder))
    return numbers if possible else None


def days_in(text: str) -> list[str]:
    """The dates that a title or a name holds, as written."""
    found = (match[1] for match in _DAY_IN_TEXT.finditer(text[:500]))
    return [written for written in found if parse_day(written)]


def month_in(text: str) -> str | None:
    """The month that a title names, as `2024-03`."""
    words = fold(text[:500])
    if found := re.search(
        rf"(?<![a-z])({'|'.join(MONTHS)})_(?:del?_)?((?:19|20)[0-9]{{2}})(?![0-9])", words
    ):
        return f"{found[2]}-{MONTHS[found[1]]:02}"
    found = re.search(r"(?<![0-9])((?:19|20)[0-9]{2})_(0[1-9]|1[0-2])(?!_?[0-9])", words)
    return f"{found[1]}-{found[2]}" if found else None


def possible_days(day: dt.date | Undecided | None) -> set[dt.date]:
    readings = map(day.read, DateOrder) if isinstance(day, Undecided) else [day]
    return {reading for reading in readings if reading}


def fitting_orders(
    dates: Collection[Undecided], period: Days | None, continuous: bool
) -> list[DateOrder]:
    """The orders still open: one if the dates settle it, none if no order reads them all.

    `continuous` says that the days should follow one another, as in a log.
    """
    readings: dict[tuple[dt.date, ...], DateOrder] = {}
    for order in DateOrder:
        days = tuple(day for date in dates if (day := date.read(order)))
        if len(days) == len(dates):
            readings.setdefault(days, order)
    candidates = list(readings)
    if continuous:
        unbroken = [days for days in candidates if _follow_one_another(days)]
        # The period overrules nothing, but where it points the other way the user must say.
        disputed = period and unbroken and not any(_touch(days, period) for days in unbroken)
        if period and disputed and (others := [d for d in candidates if _within(d, period)]):
            return [readings[days] for days in unbroken + others]
        candidates = unbroken or candidates
    if period:
        touching = [days for days in candidates if _touch(days, period)]
        # Where no reading touches the period, the order changes nothing.
        candidates = [d for d in touching if _within(d, period)] or touching or candidates[:1]
    return [readings[days] for days in candidates]


def _is_number(part: str) -> bool:
    return part.isascii() and part.isdecimal()


def _date(year: int, month: int, day: int) -> dt.date | None:
    if year < 100:
        year += 2000 if year < _CENTURY_PIVOT else 1900
    try:
        return dt.date(year, month, day) if limits.FIRST_YEAR <= year <= limits.LAST_YEAR else None
    except ValueError:
        return None


def _follow_one_another(days: Collection[dt.date]) -> bool:
    known = set(days)
    return 2 * sum(day + _ONE_DAY in known for day in known) >= len(known)


def _touch(days: Collection[dt.date], period: Days) -> bool:
    return any(period[0] <= day <= period[1] for day in days)


def _within(days: Collection[dt.date], period: Days) -> bool:
    """The day after is let in: a log's last stamp is often the midnight that ends the period."""
    return _touch(days, period) and all(period[0] <= day <= period[1] + _ONE_DAY for day in days)
