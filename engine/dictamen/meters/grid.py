"""The regular intervals of a period, and a log's rows laid on them."""

import datetime as dt
from dataclasses import dataclass

import polars as pl

from dictamen.meters.clocks import Clock, as_datetime
from dictamen.meters.days import Days
from dictamen.meters.stamps import seconds

HOUR = 3600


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
        """From rows in order of `slot`, each lasting `span` slots, to a row for each interval."""
        slot = pl.col("slot")
        if (rows["span"] > 1).any():
            until = pl.min_horizontal(slot + pl.col("span"), slot.shift(-1), self.size)
            slots = pl.int_ranges(slot.clip(0), until, dtype=pl.Int32)
            rows = rows.with_columns(slot=slots).explode("slot").drop_nulls("slot")
        if rows.height == self.size:
            laid = rows.drop("slot").with_columns(present=True)
        else:
            positions = pl.repeat(None, self.size, dtype=pl.UInt32, eager=True)
            if rows.height:
                own = pl.int_range(rows.height, dtype=pl.UInt32, eager=True)
                positions.scatter(rows["slot"], own)
            laid = rows.select(pl.exclude("slot").gather(positions))
            laid = laid.with_columns(present=positions.is_not_null())
        return self._with_times(laid)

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
