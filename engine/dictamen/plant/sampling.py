"""Methane read now and then with a portable analyser, in place of a continuous one."""

import datetime as dt
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from statistics import median

import polars as pl

from dictamen.plant.feeds import Pipe
from dictamen.plant.gaps import runs
from dictamen.plant.grid import DAY, HOUR, Calendar, Grid, seconds, slices
from dictamen.plant.instruments import ONE_DAY, Correction, Days, by_day
from dictamen.plant.policy import Sampling

METHODS = ("daily", "weekly", "monthly")

# Fewer readings far apart than this, with no portable analyser listed, are a faltering fixed one.
_READINGS_OF_A_CAMPAIGN = 3
_LONGEST_MONTH = 31
_START, _END, _VALUE = pl.col("start"), pl.col("end"), pl.col("value")


@dataclass(frozen=True, eq=False)
class Sorted:
    """The log's methane without its samples; its `lone` readings, which end no gap; the samples.

    Samples have a `start`, `end`, `date` and `value`.
    """

    continuous: pl.DataFrame | None
    lone: pl.DataFrame | None = None
    samples: pl.DataFrame | None = None


@dataclass(frozen=True, slots=True)
class DaySample:
    """The mean of the samples that stand for a day, and the largest correction among them."""

    methane: float
    method: str
    correction: Correction | None


@dataclass(frozen=True, eq=False)
class Sampled:
    """The intervals in a `stretch` of sampling, and what stands for each of the calendar's days.

    It is `too_sparse` if samples are usually weeks apart when they no longer may be.
    """

    stretch: pl.Series
    days: list[DaySample | None]
    dates: list[dt.date] = field(default_factory=list)
    too_sparse: bool = False


def sort_readings(pipe: Pipe, calendar: Calendar, policy: Sampling | None) -> Sorted:
    """Tell the samples in a methane column from continuous readings, by their spacing."""
    frame = pipe.methane.signal.frame if pipe.methane else None
    if policy is None:
        return Sorted(frame)
    found, lone = [], None
    if pipe.methane and frame is not None:
        taken, apart = _taken_by_hand(pipe, frame, calendar, policy)
        if taken.any():
            kept = pipe.methane.kept(calendar, frame.filter(taken)).drop_nulls("value")
            date = (calendar.clock.site(_START) // DAY).cast(pl.Int32).cast(pl.Date)
            found.append(kept.select("start", end=_START + 1, date=date, value=_VALUE))
            frame = frame.with_columns(pl.when(~taken).then(_VALUE).alias("value"))
        if (apart := apart & ~taken).any():
            # It speaks for its own moment, not for the hours until the next.
            brief = pl.min_horizontal(_END, _START + max(pipe.flow.signal.step, HOUR))
            frame = frame.with_columns(end=pl.when(apart).then(brief).otherwise(_END))
            lone = frame.filter(apart)
    if pipe.hand.table is not None:
        found.append(_from_table(pipe))
    return Sorted(frame, lone, pl.concat(found).sort("start") if found else None)


def _from_table(pipe: Pipe) -> pl.DataFrame:
    """A sample with a date alone may have been taken at any time of that day."""
    rows = [
        (
            seconds(time),
            seconds(time) + (1 if time.time() != dt.time() else DAY),
            time.date(),
            value,
        )
        for time, value in pipe.hand.table or ()
    ]
    schema = {"start": pl.Int64, "end": pl.Int64, "date": pl.Date, "value": pl.Float64}
    return pl.DataFrame(rows, schema, orient="row")


def _taken_by_hand(
    pipe: Pipe, frame: pl.DataFrame, calendar: Calendar, policy: Sampling
) -> tuple[pl.Series, pl.Series]:
    """Which rows hold samples, and which hold readings far from any other."""
    hand, apart = pipe.hand, policy.apart_hours * HOUR
    read = frame["value"].is_not_null()
    nothing = read & False
    spacing = pl.min_horizontal(_START.diff(), -_START.diff(-1)).fill_null(_LONGEST_MONTH * DAY)
    spacing = pl.max_horizontal(spacing, "step")
    by_hand = any(_among(d, hand.listed) and not _among(d, hand.fixed) for d in calendar.days)
    parts = (part.select("start", "step", "value").drop_nulls() for part in slices(frame))
    if not by_hand and not any(part.select((spacing >= apart).any()).item() for part in parts):
        return nothing, nothing
    times = frame.select("start", "step").filter(read)
    flow = pipe.flow.signal.frame
    at = flow["end"].search_sorted(times["start"], "right").clip(0, max(flow.height - 1, 0))
    flow_step = flow["step"].gather(at) if flow.height else pipe.flow.signal.step
    far = (spacing >= apart) & (spacing >= 2 * pl.lit(flow_step))
    listed, fixed = (
        calendar.of_day([_among(day, spans) for day in calendar.days], pl.Boolean)
        for spans in (hand.listed, hand.fixed)
    )
    times = times.with_columns(calendar.day_of(times["start"]), far=far)
    far = pl.col("far")
    campaign = (pl.len().over(far.rle_id()) >= _READINGS_OF_A_CAMPAIGN) | far.all()
    if not times["far"].any():
        campaign = pl.lit(False)
    flags = times.select(taken=(far & (campaign | listed)) | (listed & ~fixed), far=far)
    rows = read.arg_true()
    taken, distant = (nothing.clone().scatter(rows.filter(flags[n]), True) for n in flags.columns)
    return taken, distant


def _among(day: dt.date, spans: Sequence[Days]) -> bool:
    return any(first <= day <= last for first, last in spans)


def sampled_stretches(
    pipe: Pipe,
    samples: pl.DataFrame,
    missing: pl.Series,
    grid: Grid,
    calendar: Calendar,
    policy: Sampling,
) -> Sampled:
    """The gaps in continuous methane during which samples were taken, and their values by day."""
    always = bool(missing.all())
    gaps = runs(missing)
    start, end = (grid.edges.gather(gaps[name]) for name in ("first", "stop"))
    # A gap that runs off the readings may have its sample just beyond them.
    start = start - (gaps["first"] == 0).cast(pl.Int64) * 7 * DAY
    end = end + (gaps["stop"] == len(grid)).cast(pl.Int64) * 7 * DAY
    inside = samples["start"].search_sorted(end) > samples["end"].sort().search_sorted(
        start, "right"
    )
    gaps = gaps.filter((inside & (end - start >= policy.apart_hours * HOUR)) | always)

    numbers = calendar.day_of(grid.start)
    flowing = numbers.filter(grid.take(grid.flow["value"]) > 0).unique()
    gas = {calendar.date(number) for number in flowing if 0 <= number < calendar.count}
    book = _Book(samples, pipe.hand.corrections, policy)
    days: list[DaySample | None] = [None] * len(calendar.days)
    used, too_sparse = set(), False
    for first, stop in gaps.iter_rows():
        own = range(numbers[first], numbers[stop - 1] + 1)
        dates = [calendar.date(number) for number in own]
        whole = [
            date
            for number, date in zip(own, dates, strict=True)
            if grid.edges[first] <= calendar.midnight(number)
            and calendar.midnight(number + 1) <= grid.edges[stop]
        ]
        daily = all(date in book.dates for date in whole if date in gas)
        for number, date in zip(own, dates, strict=True):
            days[number + calendar.margin] = book.standing_for(date, daily=daily)
        used |= book.dates.intersection(dates)
        late = [date for date in dates if date in gas and date >= policy.monthly_ends]
        if late and (always or len(late) > _LONGEST_MONTH):
            too_sparse |= _usual_spacing(dates, late, book.dates) > policy.weekly_spacing_days
    positions = gaps.select(pl.int_ranges("first", "stop").explode().drop_nulls()).to_series()
    stretch = (missing & False).scatter(positions, True)
    return Sampled(stretch, days, sorted(used), too_sparse)


def _usual_spacing(
    dates: Sequence[dt.date], with_gas: Sequence[dt.date], sampled: Collection[dt.date]
) -> float:
    """The median number of days with gas from one sample to the next."""
    counted = set(with_gas)
    elapsed = zip(dates, accumulate(date in counted for date in dates), strict=True)
    marks = [count for date, count in elapsed if date in sampled and date >= with_gas[0]]
    return median([later - mark for mark, later in pairwise(marks)] or [len(with_gas)])


class _Book:
    """The samples by day, by week from Monday to Sunday, and by month."""

    def __init__(
        self, samples: pl.DataFrame, corrections: Sequence[Correction], policy: Sampling
    ) -> None:
        self._policy = policy
        self._taken: dict[Hashable, list[tuple[float, int, Correction | None]]] = defaultdict(list)
        totals = samples.group_by("date", maintain_order=True).agg(_VALUE.sum(), pl.len())
        for date, total, count in totals.sort("date").iter_rows():
            for key in self._keys(date).items():
                self._taken[key].append((total, count, by_day(corrections, [date])[0]))
        self.dates: set[dt.date] = set(totals["date"])
        self._weekly_months = set(self._months_sampled_weekly(sorted(self.dates)))

    @staticmethod
    def _keys(date: dt.date) -> dict[str, dt.date]:
        monday = date - ONE_DAY * date.weekday()
        return dict(zip(METHODS, (date, monday, date.replace(day=1)), strict=True))

    def _months_sampled_weekly(self, dates: Sequence[dt.date]) -> Iterator[dt.date]:
        for index, date in enumerate(dates):
            around = pairwise(dates[max(index - 1, 0) : index + 2])
            spacings = [(later - day).days for day, later in around]
            if spacings and max(spacings) <= self._policy.weekly_spacing_days:
                yield date.replace(day=1)

    def standing_for(self, date: dt.date, *, daily: bool) -> DaySample | None:
        monthly_allowed = date < self._policy.monthly_ends
        allowed = {
            "daily": daily,
            "weekly": not monthly_allowed or date.replace(day=1) in self._weekly_months,
            "monthly": monthly_allowed,
        }
        for method, key in self._keys(date).items():
            if allowed[method] and (taken := self._taken.get((method, key))):
                mean = sum(total for total, _, _ in taken) / sum(count for _, count, _ in taken)
                corrections = (correction for _, _, correction in taken if correction)
                return DaySample(
                    mean, method, min(corrections, key=lambda c: c.factor, default=None)
                )
        return None
