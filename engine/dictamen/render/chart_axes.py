"""The axes of a chart: where its values stand, and their labels in the reader's language."""

import datetime as dt
import math
import textwrap
from collections.abc import Sequence

import numpy as np
from babel.dates import format_datetime
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, date2num, num2date
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from dictamen.exhibits import Chart
from dictamen.language import Locale
from dictamen.render.phrases import printable
from dictamen.render.tables import with_minus

Positions = Sequence[int] | Sequence[dt.datetime] | Sequence[str]

_MOST_LABELS = 16
_CHARACTERS_ACROSS = 105
_EPOCH = dt.datetime(2000, 1, 1)


def in_days(time: dt.datetime) -> float:
    """A time on the logger's own clock, as matplotlib counts it."""
    return (time.replace(tzinfo=None) - _EPOCH) / dt.timedelta(days=1) + _EPOCH_IN_DAYS


_EPOCH_IN_DAYS = float(date2num(_EPOCH))  # type: ignore[no-untyped-call]


def positions(x: Positions) -> NDArray[np.float64]:
    def position(index: int, value: object) -> float:
        if isinstance(value, dt.datetime):
            return in_days(value)
        return value if isinstance(value, int) else index

    return np.array([position(index, value) for index, value in enumerate(x)], dtype=float)


def spacing(x: NDArray[np.float64]) -> float:
    return float(np.diff(x).min()) if len(x) > 1 else 1.0


def limits(chart: Chart, x: NDArray[np.float64]) -> tuple[float, float]:
    margin = 0.6 * spacing(x)
    low = min([x.min() - margin, *(in_days(band.start) for band in chart.bands)])
    high = max([x.max() + margin, *(in_days(band.end) for band in chart.bands)])
    return float(low), float(high)


def label_amounts(axes: Axes, unit: str, locale: Locale) -> None:
    """The scale always takes in zero, so that heights can be compared."""
    low, high = axes.dataLim.intervaly if np.isfinite(axes.dataLim.intervaly).all() else (0, 0)
    low, high = min(low, 0), max(high, 0)
    locator = MaxNLocator(4, steps=[1, 2, 2.5, 5, 10])
    ticks = [float(tick) for tick in locator.tick_values(low, high * 1.02 if high > low else 1)]
    axes.set_yticks(ticks, [with_minus(locale.number(round(tick, 12))) for tick in ticks])
    axes.set_ylim(ticks[0], ticks[-1])
    axes.set_title(printable(unit), loc="left", fontsize=7.5, pad=4)
    axes.grid(axis="y")
    if low < 0:
        axes.axhline(0, color="#6b7280", linewidth=0.6)


def label_positions(axes: Axes, x: Positions, locale: Locale) -> None:
    if isinstance(x[0], dt.datetime):
        _label_times(axes, locale)
    elif isinstance(x[0], int) and len(x) > _MOST_LABELS:
        low, high = axes.get_xlim()
        ticks = MaxNLocator(12, integer=True, steps=[1, 2, 5, 10]).tick_values(low, high)
        years = [int(tick) for tick in ticks if low <= tick <= high]
        axes.set_xticks(years, map(str, years))
    else:
        every = math.ceil(len(x) / _MOST_LABELS)
        width = max(4, _CHARACTERS_ACROSS // len(x[::every]) - 1)
        names = (printable(locale.show(name))[:200] for name in x[::every])
        labels = [textwrap.fill(name, width, max_lines=3, placeholder="…") for name in names]
        axes.set_xticks(positions(x)[::every], labels)


def _label_times(axes: Axes, locale: Locale) -> None:
    low, high = axes.get_xlim()
    locator = AutoDateLocator(dt.UTC, minticks=3, maxticks=9)  # type: ignore[no-untyped-call]
    start, end = num2date([low, high], dt.UTC)  # type: ignore[no-untyped-call]
    found = locator.tick_values(start, end)  # type: ignore[no-untyped-call]
    ticks = [tick for tick in found if low <= tick <= high]
    times = num2date(ticks, dt.UTC)  # type: ignore[no-untyped-call]
    if any(time.hour or time.minute for time in times):
        pattern = "HH:mm\nd MMM y"
    elif any(time.day != 1 for time in times):
        pattern = "d MMM y"
    else:
        pattern = "MMM y" if any(time.month != 1 for time in times) else "y"
    axes.set_xticks(ticks, [format_datetime(time, pattern, locale=locale.tag) for time in times])
