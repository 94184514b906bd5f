"""The intervals of a line, which its flow readings set, and other readings laid on them."""

import datetime as dt
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal, Self
from weakref import WeakValueDictionary
from zoneinfo import ZoneInfo

import polars as pl

from dictamen import limits
from dictamen.plant.instruments import Days
from dictamen.problems import InputError, Problem
from dictamen.signals.clocks import Clock
from dictamen.signals.cores import summed

HOUR = 3600
DAY = 24 * HOUR
How = Literal["mean", "min", "max"]

_EPOCH = dt.datetime(1970, 1, 1)
# Nothing is filled in across a longer hole, so hours describe it as well as minutes would.
_LONG_HOLE = 10 * DAY
# A year of minutes is two parts, one for each core.
ROWS_AT_A_TIME = 275_000
_SAMPLED_ROWS = 61
_FEW_HOLES = 200
_START, _END, _VALUE = pl.col("start"), pl.col("end"), pl.col("value")
# The lines of a plant mostly have the same intervals, and ten years of them take 40 MB.
_EDGES: WeakValueDictionary[tuple[int, int, int], pl.Series] = WeakValueDictionary()


def seconds(moment: dt.datetime) -> int:
    return (moment - _EPOCH) // dt.timedelta(seconds=1)


@dataclass(frozen=True)
class Calendar:
    """The period on a steady clock. Days are numbered from 0, and `margin` more lie each side."""

    period: Days
    clock: Clock
    margin: int = 0

    @cached_property
    def days(self) -> list[dt.date]:
        """Those of the margins too."""
        numbers = range(-self.margin, self.count + self.margin)
        return [self.date(number) for number in numbers]

    @property
    def count(self) -> int:
        return (self.period[1] - self.period[0]).days + 1

    def date(self, number: int) -> dt.date:
        return self.period[0] + dt.timedelta(days=number)

    def midnight(self, number: int) -> int:
        return self.clock.midnight(self.date(number))

    @cached_property
    def midnights(self) -> pl.Series:
        first, last = -self.margin, self.count + self.margin
        if not self.clock.zone:
            return pl.int_range(self.midnight(first), self.midnight(last) + 1, DAY, eager=True)
        return pl.Series([self.midnight(number) for number in range(first, last + 1)])

    def between(self, days: Days) -> tuple[int, int]:
        """When some days begin and end, as far as they lie in the period."""
        return self._clipped(days, 0)

    def around(self, days: Days) -> tuple[int, int]:
        """The same, as far as they lie in the period or its margins."""
        return self._clipped(days, self.margin)

    def _clipped(self, days: Days, margin: int) -> tuple[int, int]:
        first, last = ((day - self.period[0]).days for day in days)
        first, last = (min(max(n, -margin), self.count + margin) for n in (first, last + 1))
        return self.midnight(first), self.midnight(last)

    def stretch(self, start: dt.datetime, end: dt.datetime) -> tuple[int, int]:
        """Two times of the site's clock on the steady one."""
        return self._steady(start), self._steady(end)

    def _steady(self, moment: dt.datetime) -> int:
        """A time that the site's clock skips is taken as the one that it lands on."""
        if not self.clock.zone or not limits.FIRST_YEAR <= moment.year <= limits.LAST_YEAR:
            return seconds(moment)
        zone, first = (
            ZoneInfo(self.clock.zone),
            dt.datetime.combine(self.clock.first_day, dt.time()),
        )
        now, then = (zone.utcoffset(time) or dt.timedelta() for time in (moment, first))
        return seconds(moment - now + then)

    def day_of(self, times: pl.Series) -> pl.Series:
        """The number of each time's day. Times beyond the margins take the nearest day."""
        if self.clock.zone:
            found = self.midnights.search_sorted(times, "right").cast(pl.Int32) - 1 - self.margin
        else:
            found = ((times - self.midnight(0)) // DAY).cast(pl.Int32)
        return found.clip(-self.margin, self.count + self.margin - 1).alias("day")

    def of_day(self, values: Sequence[object], dtype: pl.DataType | type[pl.DataType]) -> pl.Expr:
        """For rows with a `day`, its entry among `values`, which has one for each of `days`."""
        if len(set(values)) == 1:
            return pl.lit(values[0], dtype)
        return pl.lit(pl.Series(values, dtype=dtype)).gather(pl.col("day") + self.margin)


@dataclass(frozen=True, eq=False)
class Grid:
    """Intervals that touch. `source` is the row of `flow` behind each, or null in a hole.

    `step` is their length, where it is known that all have the same.
    """

    edges: pl.Series
    source: pl.Series
    flow: pl.DataFrame
    step: int | None = None

    def __len__(self) -> int:
        return len(self.source)

    @property
    def start(self) -> pl.Series:
        return self.edges.head(-1).alias("start")

    @property
    def end(self) -> pl.Series:
        return self.edges.tail(-1).alias("end")

    @property
    def ends(self) -> tuple[int, int]:
        return self.edges[0], self.edges[-1]

    def between(self, first: int, last: int) -> pl.Series:
        """Whether each interval touches the time between two moments."""
        return touching(self.start, self.end, [(first, last)])

    def position(self, time: int) -> int:
        return bisect_left(self.edges, time)

    def part(self, first: int, stop: int) -> Self:
        return replace(self, edges=self.edges[first : stop + 1], source=self.source[first:stop])

    def stretches(self) -> list[tuple[int, int]]:
        """Positions that cut it into parts of a handy size."""
        firsts = range(0, max(len(self), 1), ROWS_AT_A_TIME)
        return [(first, min(first + ROWS_AT_A_TIME, len(self))) for first in firsts]

    def parts(self) -> list[Self]:
        return [self.part(*stretch) for stretch in self.stretches()]

    def take(self, values: pl.Series) -> pl.Series:
        """Values that go with the rows of `flow`, for each interval."""
        if self._runs is None:
            return values.gather(self.source)
        pieces = [values.clear(n) if row is None else values.slice(row, n) for row, n in self._runs]
        return pl.concat(pieces, rechunk=len(pieces) > 1)

    @cached_property
    def _runs(self) -> list[tuple[int | None, int]] | None:
        """The first row and the length of each stretch and hole, if it is even and they are few."""
        lengths = self.source.is_null().rle().struct.field("len") if self.step else None
        if lengths is None or not 0 < len(lengths) <= 2 * _FEW_HOLES:
            return None
        firsts = self.source.gather(lengths.cum_sum() - lengths)
        return list(zip(firsts, lengths, strict=True))

    def lay(self, readings: pl.DataFrame, how: How = "mean", *, whole: bool = False) -> pl.Series:
        """The `value` of some readings in each interval; null where they say too little of it.

        With `whole` they must cover all of it. Otherwise any part will do of an hour or less, and
        half of anything longer.
        """
        if same_spans(readings, self.flow):
            return self.take(readings["value"])
        if len(self) > ROWS_AT_A_TIME:
            return pl.concat(part.lay(readings, how, whole=whole) for part in self.parts())
        readings = within(readings, *self.ends)
        if (values := matched(self.start, self.end, readings, even=bool(self.step))) is not None:
            return values
        found = overlay(self.start, self.end, readings, how).with_columns(self.start, self.end)
        covered, length = pl.col("covered"), _END - _START
        enough = covered >= length if whole else (length <= HOUR) | (2 * covered >= length)
        return found.select(pl.when(enough).then(_VALUE)).to_series()


def same_spans(one: pl.DataFrame, other: pl.DataFrame) -> bool:
    if one is other or one.height != other.height:
        return one is other
    # Two logs with a few holes each may well be as long, and a sample tells most of those apart.
    sample = range(0, one.height, one.height // _SAMPLED_ROWS + 1)
    first, second = one["start"], other["start"]
    return all(first[row] == second[row] for row in sample) and all(
        one[name].equals(other[name]) for name in ("start", "end")
    )


def within(readings: pl.DataFrame, first: int, last: int) -> pl.DataFrame:
    """The readings that touch the time between two moments."""
    # Unlike polars' own search, this copies nothing of a column that is in many chunks.
    low = bisect_right(readings["end"], first)
    return readings.slice(low, max(bisect_left(readings["start"], last) - low, 0))


def slices(rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """Parts of a handy size, so that what is worked out of a long log is never held whole."""
    return rows.iter_slices(ROWS_AT_A_TIME) if rows.height else iter([rows])


def touching(start: pl.Series, end: pl.Series, times: Iterable[tuple[int, int]]) -> pl.Series:
    """Whether each span, in order of time, touches any of some stretches."""
    flags, done = [], 0
    for first, last in sorted(times):
        low = max(bisect_right(end, first), done)
        if (high := bisect_left(start, last)) > low:
            flags += [pl.repeat(False, low - done), pl.repeat(True, high - low)]
            done = high
    flags.append(pl.repeat(False, len(start) - done))
    return pl.select(pl.concat(flags, rechunk=True)).to_series()


def _slots(rows: pl.DataFrame, origin: int, step: int) -> pl.Series | None:
    """How many steps from `origin` each row starts, if all are one whole step."""
    found = []
    for part in slices(rows):
        elapsed = part["start"] - origin
        slots = elapsed // step
        if not ((part["end"] - part["start"] == step) & (slots * step == elapsed)).all():
            return None
        found.append(slots.cast(pl.UInt32, strict=False))
    whole = pl.concat(found)
    return None if whole.has_nulls() else whole


def _on_steps(readings: pl.DataFrame, first: int, last: int, step: int) -> pl.Series | None:
    """A value for each step between two moments, if each reading lasts exactly one of them."""
    start, end, values = readings["start"], readings["end"], readings["value"]
    if readings.is_empty() or end[0] - start[0] != step:
        return None
    breaks = (start.slice(1) != end.head(-1)).arg_true() + 1
    if len(breaks) > _FEW_HOLES:
        if (slots := _slots(readings, first, step)) is None:
            return None
        rows = pl.int_range(len(values), dtype=pl.UInt32, eager=True)
        return values.gather(rows.clear((last - first) // step).scatter(slots, rows))
    if not all((part["end"] - part["start"] == step).all() for part in slices(readings)):
        return None
    pieces, done = [], first
    for row, stop in pairwise([0, *breaks, len(values)]):
        missing, rest = divmod(start[row] - done, step)
        if rest:
            return None
        pieces += [values.clear(missing), values.slice(row, stop - row)]
        done = end[stop - 1]
    return pl.concat([*pieces, values.clear((last - done) // step)], rechunk=True)


def matched(
    start: pl.Series, end: pl.Series, readings: pl.DataFrame, *, even: bool = False
) -> pl.Series | None:
    """The value of each span, where spans and readings keep one step and differ only in holes.

    That is how most logs of one site stand to one another, and it needs no searching. `even` spans
    are known to be of one length, with no hole.
    """
    if start.is_empty():
        return None
    first, last, step = start[0], end[-1], end[0] - start[0]
    if last - first > 2 * step * len(start) or (last - first) % step:
        return None
    if (values := _on_steps(readings, first, last, step)) is None or even:
        return values
    if (wanted := _slots(pl.DataFrame({"start": start, "end": end}), first, step)) is None:
        return None
    return values if len(values) == len(start) else values.gather(wanted)


def grid_of(flow: pl.DataFrame, step: int, first: int, last: int, cuts: pl.Series) -> Grid:
    """The spans of the flow's rows, and its holes step by step, from `first` to `last`.

    No interval runs across any of `cuts`.
    """
    skipped, rows = bisect_right(flow["end"], first), within(flow, first, last)
    source = pl.int_range(skipped, skipped + rows.height, dtype=pl.UInt32, eager=True)
    size, rest = divmod(last - first, step)
    even = not rest and size <= 2 * rows.height and ((cuts - first) % step == 0).all()
    numbered = rows.select("start", "end", value=source)
    if even and (placed := _on_steps(numbered, first, last, step)) is not None:
        if (edges := _EDGES.get((first, last, step))) is None:
            edges = _EDGES[first, last, step] = pl.int_range(first, last + 1, step, eager=True)
        return Grid(edges, placed, flow, step)
    own = pl.DataFrame({"start": rows["start"], "source": source})
    if own.height and own["start"][0] < first:
        own = own.tail(-1)
    cuts = pl.concat([pl.Series([first]), cuts.filter((cuts > first) & (cuts < last)).alias("")])
    more = pl.concat([_in_holes(rows, step, first, last), _at_cuts(rows, cuts, skipped)])
    if more.height:
        own = own.merge_sorted(more.unique("start").sort("start"), "start")
    edges = pl.concat([own["start"], pl.Series("start", [last])], rechunk=True)
    return Grid(edges, own["source"].rechunk(), flow)


def _in_holes(rows: pl.DataFrame, step: int, first: int, last: int) -> pl.DataFrame:
    opening = rows["start"][0] if rows.height else last
    after = rows.select(start=_END, end=_START.shift(-1, fill_value=last), step="step")
    before = pl.DataFrame([(first, opening, step)], after.schema, orient="row")
    holes = pl.concat(part.filter(_START < _END) for part in (before, after))
    length, own = _END - _START, pl.col("step").cast(pl.Int64).fill_null(step).clip(1)
    holes = holes.with_columns(
        step=pl.when(length > _LONG_HOLE).then(own.clip(HOUR)).otherwise(own)
    )
    count = rows.height + holes.select((length // pl.col("step")).sum()).item()
    if count > limits.LOG_INTERVALS:
        details = {"count": count, "limit": limits.LOG_INTERVALS}
        raise InputError(Problem("meters.too_many_intervals", details, pointer="/period"))
    starts = holes.select(start=pl.int_ranges(_START, _END, "step")).explode("start").drop_nulls()
    return starts.with_columns(source=pl.lit(None, pl.UInt32))


def _at_cuts(rows: pl.DataFrame, cuts: pl.Series, skipped: int) -> pl.DataFrame:
    """The cuts at which no row starts, each with the row that it falls in, if any."""
    at = rows["end"].search_sorted(cuts, "right")
    around = rows["start"].extend_constant(None, 1).gather(at)
    found = pl.DataFrame({"start": cuts, "at": at, "around": around})
    inside = pl.when(pl.col("around") < _START).then(pl.col("at") + skipped)
    return found.filter(_START.ne_missing(pl.col("around"))).select(
        "start", source=inside.cast(pl.UInt32)
    )


def overlay(start: pl.Series, end: pl.Series, readings: pl.DataFrame, how: How) -> pl.DataFrame:
    """For spans in order of time: the `value` of the readings in each, and the seconds `covered`.

    A mean is by time. Rows without a value are no readings.
    """
    readings = readings.select("start", "end", "value")
    spans = pl.DataFrame({"first": start, "last": end})
    if spans.is_empty():
        return readings.clear().select("value", covered=_START)
    readings = within(readings, start[0], end[-1])
    size = max(ROWS_AT_A_TIME * spans.height // max(spans.height, readings.height), 1)
    return pl.concat(_overlaid(block, readings, how) for block in spans.iter_slices(size))


def _overlaid(spans: pl.DataFrame, readings: pl.DataFrame, how: How) -> pl.DataFrame:
    readings = within(readings, spans["first"][0], spans["last"][-1]).drop_nulls("value").rechunk()
    if (values := matched(spans["first"], spans["last"], readings)) is not None:
        length = (spans["last"] - spans["first"]) * values.is_not_null()
        return pl.DataFrame({"value": values, "covered": length})
    low = readings["end"].search_sorted(spans["first"], "right")
    high = readings["start"].search_sorted(spans["last"])
    overlap = pl.min_horizontal("last", "end") - pl.max_horizontal("first", "start")
    covered = pl.when(_VALUE.is_not_null()).then(overlap).otherwise(0).alias("covered")
    if not (high > low + 1).any():
        met = low.set(high <= low, None)
        return spans.hstack(readings.select(pl.all().gather(met))).select("value", covered)
    ranges = pl.int_ranges(low, high, dtype=pl.UInt32, eager=True)
    pairs = spans.with_row_index().with_columns(met=ranges).explode("met", empty_as_null=True)
    pairs = pairs.hstack(readings.select(pl.all().gather(pairs["met"])))
    seconds = pl.col("covered")
    value = {"min": _VALUE.min(), "max": _VALUE.max(), "mean": (_VALUE * seconds).sum()}[how]
    groups = pairs.lazy().with_columns(covered).group_by(pl.col("index").set_sorted())
    found = summed(groups.agg(value, seconds.sum()).sort("index"))
    value = (_VALUE / seconds).round(12) if how == "mean" else _VALUE
    return found.select(pl.when(seconds > 0).then(value).alias("value"), seconds)
