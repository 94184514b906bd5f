"""The regular intervals of a period, and a log's rows laid on them."""

import datetime as dt
import itertools
from collections.abc import Callable
from dataclasses import dataclass

import polars as pl

from dictamen.meters.clocks import Clock, as_datetime
from dictamen.meters.cores import side_by_side
from dictamen.meters.days import Days
from dictamen.meters.stamps import seconds

HOUR = 3600
_FEW_HOLES = 200


def by_column(rows: pl.DataFrame, remake: Callable[[pl.Series], pl.Series]) -> pl.DataFrame:
    """Uses up `rows` a column at a time, so that a long log is never in memory twice."""
    columns = {name: rows.drop_in_place(name) for name in rows.columns}
    return pl.DataFrame(side_by_side(lambda name: remake(columns.pop(name)), list(columns)))


@dataclass(frozen=True, slots=True)
class Grid:
    """Intervals of `step` seconds from the period's first midnight; the last may be cut short."""

    period: Days
    step: int
    clock: Clock

    @property
    def steady(self) -> bool:
        """Short steps go by elapsed time. Long ones go by the clock: a day may have 23 hours."""
        return self.clock.zone is not None and self.step <= HOUR

    @property
    def first(self) -> int:
        return seconds(self.period[0])

    @property
    def end(self) -> int:
        day = self.period[1] + dt.timedelta(days=1)
        return self.clock.midnight(day) if self.steady else seconds(day)

    @property
    def size(self) -> int:
        return -((self.first - self.end) // self.step)

    def lay(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Use up rows in order of `slot`, each lasting `span` slots, for a row per interval."""
        slot = pl.col("slot")
        if (rows["span"] > 1).any():
            until = pl.min_horizontal(slot + pl.col("span"), slot.shift(-1), self.size)
            slots = pl.int_ranges(slot.clip(0), until, dtype=pl.Int32)
            rows = rows.with_columns(slot=slots).explode("slot").drop_nulls("slot")
        laid = rows if rows.height == self.size else self._with_holes(rows)
        return self._with_times(laid.drop("slot").with_columns(present=laid["slot"].is_not_null()))

    def _with_holes(self, rows: pl.DataFrame) -> pl.DataFrame:
        slots = rows["slot"]
        if rows.is_empty():
            return rows.clear(self.size)
        firsts = [0, *(slots.diff() > 1).arg_true().head(_FEW_HOLES)]
        if len(firsts) > _FEW_HOLES:
            positions = pl.repeat(None, self.size, dtype=pl.UInt32, eager=True)
            positions.scatter(slots, pl.int_range(rows.height, dtype=pl.UInt32, eager=True))
            return by_column(rows, lambda values: values.gather(positions))
        stretches = [(slots[a], a, b - a) for a, b in itertools.pairwise([*firsts, rows.height])]
        return by_column(rows, lambda values: self._spread(values, stretches))

    def _spread(self, values: pl.Series, stretches: list[tuple[int, int, int]]) -> pl.Series:
        """Copying whole stretches is several times quicker than gathering their rows."""
        spread = values.clear()
        for slot, first, length in stretches:
            spread.append(values.clear(slot - len(spread))).append(values.slice(first, length))
        return spread.append(values.clear(self.size - len(spread))).rechunk()

    def _with_times(self, laid: pl.DataFrame) -> pl.DataFrame:
        second = pl.int_range(self.first, self.end, self.step, dtype=pl.Int64)
        laid = laid.with_columns(instant=as_datetime(second))
        if self.clock.zone and not self.steady:
            # An interval that begins in the hour that the clock skips begins when it lands.
            steady = pl.coalesce(self.clock.steady(second), self.clock.steady(second + HOUR))
            end = self.clock.midnight(self.period[1] + dt.timedelta(days=1))
            hours = (steady.shift(-1, fill_value=end) - steady) / HOUR
            return laid.with_columns(start="instant", instant=as_datetime(steady), hours=hours)
        start = as_datetime(self.clock.site(second)) if self.steady else pl.col("instant")
        hours = pl.lit(self.step / HOUR)
        if (self.end - self.first) % self.step:
            hours = (self.end - second).clip(0, self.step) / HOUR
        return laid.with_columns(start=start, hours=hours)
