"""Excel in another language takes days 1 to 12 for months, and leaves the later ones alone."""

import datetime as dt
import itertools
from collections import Counter
from collections.abc import Collection, Sequence

import polars as pl

from dictamen.signals.clocks import DAY, EPOCH
from dictamen.tables.pages import refuse

_MONTHS = 12
_ONE_DAY = dt.timedelta(days=1)
# Fewer dates than this may fall into order by chance.
_DATES_TO_SHOW_ORDER = 6
_VISITS_IF_SHUFFLED = 4
_SHARE_OF_STRAYS_MENDED = 0.75


def refuse_swapped_days(rows: pl.DataFrame, names: Sequence[str], continuous: bool) -> None:
    """`continuous` says that the days should follow one another, as in a log."""
    day, page = pl.col("day"), pl.col("page")
    begins = ((day != day.shift()) | (page != page.shift())).fill_null(True)
    dated = rows.lazy().select("page", "line", day=pl.col("second") // DAY)
    runs = dated.filter(begins).collect(engine="streaming")
    firsts = runs.sort("page", "line").unique(["page", "day"], keep="first", maintain_order=True)
    if runs.height > _VISITS_IF_SHUFFLED * firsts.height:
        return
    pages: dict[int, dict[dt.date, int]] = {}
    for number, line, count in firsts.iter_rows():
        pages.setdefault(number, {})[EPOCH + dt.timedelta(days=count)] = line
    every = Counter(date for dates in pages.values() for date in dates)
    # A row on the same day of each month is not a log that lost its order.
    monthly = 2 * runs.height > rows.height and len({date.day for date in every}) == 1
    continuous = continuous and not monthly
    astray = _astray(every) if continuous and len(pages) > 1 else set()
    for number, lines in pages.items():
        dates = list(lines)
        moved = [date for date in dates if _swapped(date) != date]
        if moved and (_out_of_turn(dates, continuous) or (len(dates) == 1 and dates[0] in astray)):
            details = {"read": moved[0], "meant": _swapped(moved[0])}
            raise refuse("swapped_dates", names[number], lines[moved[0]], **details)


def _swapped(date: dt.date) -> dt.date:
    return dt.date(date.year, date.day, date.month) if date.day <= _MONTHS else date


def _out_of_turn(dates: list[dt.date], continuous: bool) -> bool:
    """Whether a page's dates follow one another better when they are swapped."""
    meant = list(map(_swapped, dates))
    if continuous and _successions(meant) > _successions(dates):
        return True
    return len(dates) >= _DATES_TO_SHOW_ORDER and meant == sorted(meant) and dates != sorted(dates)


def _successions(dates: list[dt.date]) -> int:
    return sum(abs(b - a) == _ONE_DAY for a, b in itertools.pairwise(dates))


def _beside(day: dt.date, days: Collection[dt.date]) -> bool:
    return day - _ONE_DAY in days or day + _ONE_DAY in days


def _astray(every: Counter[dt.date]) -> set[dt.date]:
    """The days that stand alone or come twice, and that swapped would fill a hole in the log."""
    alone = {day for day in every if not _beside(day, every)}
    mended = {*every, *map(_swapped, alone)}
    fitting = {day for day in alone if _beside(_swapped(day), mended)}
    # A standby device's days stand alone by right, and few of them would fit elsewhere.
    joined = fitting | {day for day in alone if _beside(day, mended)}
    strays = fitting if len(joined) >= _SHARE_OF_STRAYS_MENDED * len(alone) else set()
    twice = {day for day, count in every.items() if count > 1 and _beside(_swapped(day), every)}
    return {day for day in strays | twice if _swapped(day) not in every}
