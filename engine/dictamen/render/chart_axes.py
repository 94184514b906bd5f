"""The axes of a chart: where its values stand, and their labels in the reader's language."""

import datetime as dt
import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from dictamen.exhibits import Chart
from dictamen.language import Locale
from dictamen.render.phrases import printable
from dictamen.render.tables import with_minus

Positions = Sequence[int] | Sequence[dt.datetime] | Sequence[str]
# A place on an axis, and the lines of its label.
Tick = tuple[float, list[str]]

_MOST_LABELS, _MOST_YEARS, _MOST_TIMES, _MOST_AMOUNTS = 16, 12, 8, 4
_CHARACTERS_ACROSS = 105
_EPOCH = dt.datetime(2000, 1, 1)
_MINUTES_A_DAY, _DAYS_A_MONTH = 1440, 30.44
_MINUTE_STEPS = (1, 5, 15, 30, 60, 120, 180, 360, 720, *(d * 1440 for d in (1, 2, 4, 7, 14)))
_MONTH_STEPS = (1, 2, 3, 6, 12, 24, 60, 120, 600, 12_000)


@dataclass(frozen=True, slots=True)
class Scale:
    """Takes the values from `low` to `high` to the points from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = (value - self.low) / (self.high - self.low)
        return round(self.start + (self.end - self.start) * share, 1)


def in_days(time: dt.datetime) -> float:
    """A time on the logger's own clock."""
    return (time.replace(tzinfo=None) - _EPOCH) / dt.timedelta(days=1)


def positions(x: Positions) -> list[float]:
    def position(index: int, value: object) -> float:
        if isinstance(value, dt.datetime):
            return in_days(value)
        return value if isinstance(value, int) else index

    return [position(index, value) for index, value in enumerate(x)]


def spacing(x: Sequence[float]) -> float:
    return min((after - before for before, after in pairwise(x) if after > before), default=1.0)


def limits(chart: Chart, x: Sequence[float]) -> tuple[float, float]:
    margin = 0.6 * spacing(x)
    low = min([min(x) - margin, *(in_days(band.start) for band in chart.bands)])
    high = max([max(x) + margin, *(in_days(band.end) for band in chart.bands)])
    return low, high


def amount_ticks(values: Sequence[float], locale: Locale) -> list[Tick]:
    """The scale always takes in zero, so that heights can be compared."""
    low, high = min([0.0, *values]), max([0.0, *values]) * 1.02
    if high - low < 1e-12:
        low, high = 0.0, 1.0
    step = _round_step((high - low) / _MOST_AMOUNTS, (1, 2, 2.5, 5, 10))
    ticks = [n * step for n in range(math.floor(low / step), math.ceil(high / step) + 1)]
    return [(tick, [with_minus(locale.number(tick))]) for tick in ticks]


def _round_step(least: float, factors: Sequence[float]) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next((f * power for f in factors if f * power >= least), 10 * power)


def position_ticks(x: Positions, low: float, high: float, locale: Locale) -> list[Tick]:
    if isinstance(x[0], dt.datetime):
        return _time_ticks(low, high, locale)
    if isinstance(x[0], int) and len(x) > _MOST_LABELS:
        step = max(1, round(_round_step((high - low) / _MOST_YEARS, (1, 2, 5, 10))))
        return [(year, [str(year)]) for year in _multiples(step, low, high)]
    every = math.ceil(len(x) / _MOST_LABELS)
    width = max(4, _CHARACTERS_ACROSS // len(x[::every]) - 1)
    names = (printable(locale.show(name))[:200] for name in x[::every])
    labels = [textwrap.wrap(name, width, max_lines=3, placeholder="…") for name in names]
    return list(zip(positions(x)[::every], labels, strict=True))


def _multiples(step: int, low: float, high: float) -> range:
    return range(math.ceil(low / step) * step, math.floor(high) + 1, step)


def _time_ticks(low: float, high: float, locale: Locale) -> list[Tick]:
    """At round minutes, hours or days, or at the start of months or years."""
    least = (high - low) / _MOST_TIMES
    if step := next((n for n in _MINUTE_STEPS if n >= least * _MINUTES_A_DAY), None):
        minutes = _multiples(step, low * _MINUTES_A_DAY, high * _MINUTES_A_DAY)
        times = [_EPOCH + dt.timedelta(minutes=minute) for minute in minutes]
        hourly = step < _MINUTES_A_DAY
        return [(in_days(t), [f"{t:%H:%M}"] * hourly + [locale.date(t.date())]) for t in times]
    step = next(n for n in _MONTH_STEPS if n * _DAYS_A_MONTH >= least)
    first, last = (_EPOCH + dt.timedelta(days=edge) for edge in (low, high))
    months = _multiples(step, first.year * 12 + first.month - 1, last.year * 12 + last.month - 1)
    starts = [dt.datetime(month // 12, month % 12 + 1, 1) for month in months]
    return [
        (in_days(t), [locale.date(t.date()).partition(" ")[2] if step < 12 else str(t.year)])
        for t in starts
        if t >= first
    ]
