"""Between the site's clock, which daylight saving moves, and a steady one, which it does not."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from zoneinfo import ZoneInfo

import polars as pl

MINUTE = 60
HOUR = 3600
DAY = 86_400
EPOCH = dt.date(1970, 1, 1)


def seconds(day: dt.date) -> int:
    return (day - EPOCH).days * DAY


def as_datetime(second: pl.Expr) -> pl.Expr:
    return (second * 1_000_000).cast(pl.Datetime("us"))


def as_second(time: pl.Expr) -> pl.Expr:
    return time.dt.epoch("s")


@dataclass(frozen=True, slots=True)
class Clock:
    """Times are seconds from 1970. The steady clock agrees with the site's on `first_day`."""

    zone: str | None
    first_day: dt.date

    def midnight(self, day: dt.date) -> int:
        """When a day begins, on the steady clock."""
        return seconds(day) - self._east(day) + self._east(self.first_day)

    def site(self, steady: pl.Expr) -> pl.Expr:
        if not self.zone:
            return steady
        utc = as_datetime(steady - self._east(self.first_day)).dt.replace_time_zone("UTC")
        return as_second(utc.dt.convert_time_zone(self.zone).dt.replace_time_zone(None))

    def from_utc(self, utc: pl.Expr) -> pl.Expr:
        return utc + self._east(self.first_day)

    def steady(self, site: pl.Expr, second_time: bool = False) -> pl.Expr:
        """Null for a time that the clock jumps over. `second_time` is for one that it repeats."""
        if not self.zone:
            return site
        local = as_datetime(site).dt.replace_time_zone(
            self.zone, ambiguous="latest" if second_time else "earliest", non_existent="null"
        )
        return self.from_utc(as_second(local))

    def _east(self, day: dt.date) -> int:
        zone = ZoneInfo(self.zone) if self.zone else None
        offset = dt.datetime.combine(day, dt.time(), zone).utcoffset()
        return int(offset.total_seconds()) if offset else 0


def on_steady_clock(
    rows: pl.DataFrame, clock: Clock, readings: Sequence[str], ends: bool
) -> pl.DataFrame:
    """The rows with `second` on the steady clock, or null. `ends`: stamps end their intervals.

    Rows that give their own offset from UTC have it in `east`.
    """
    second, east = pl.col("second"), pl.col("east")
    if "east" not in rows.columns:
        return _by_zone(rows, clock, readings, ends) if clock.zone else rows
    if not clock.zone:
        # Without a zone, the first local offset stands for the site's.
        local = east.sort_by(second).filter(east.sort_by(second) != 0).first().fill_null(0)
        return rows.with_columns(second=pl.coalesce(second - east + local, second)).drop("east")
    stated = rows.drop_nulls("east").with_columns(second=clock.from_utc(second - east))
    bare = _by_zone(rows.filter(east.is_null()), clock, readings, ends)
    return pl.concat([stated, bare]).drop("east")


def _by_zone(rows: pl.DataFrame, clock: Clock, readings: Sequence[str], ends: bool) -> pl.DataFrame:
    second = pl.col("second")
    rows = rows.with_columns(early=clock.steady(second), late=clock.steady(second, True))
    repeated = (pl.col("early") != pl.col("late")).fill_null(False)
    if not rows["early"].has_nulls() and not rows.select(repeated.any()).item():
        return rows.with_columns(second="early").drop("early", "late")
    spacing = second.head(10_000).unique().sort().diff().median()
    if rows.select(spacing > HOUR).item():
        # A slow log is not in the hour that moves: its row comes when the clock lands.
        landed = pl.coalesce("early", clock.steady(second + HOUR))
        return rows.with_columns(second=landed).drop("early", "late")
    if ends and rows["early"].has_nulls():
        # The interval before the jump may end at 02:00, a time that the clock never shows.
        rows = rows.with_columns(pl.coalesce("early", clock.steady(second - 1) + 1))
    # Which of two rows came first is taken from their readings, so that row order cannot matter.
    twice = rows.filter(repeated).sort("second", *reversed(readings), "file", "line")
    twice = twice.with_columns(new=pl.struct("second", *readings).is_first_distinct())
    later = pl.any_horizontal(pl.col("line") < 0, *map(_comes_again, readings))
    twice = twice.with_columns(early=pl.when(later).then("late").otherwise("early"))
    rows = pl.concat([rows.filter(~repeated), twice.drop("new")])
    return rows.with_columns(second="early").drop("early", "late")


def _comes_again(name: str) -> pl.Expr:
    """Whether a row holds the second reading of `name` at its time."""
    has = pl.col(name).is_not_null()
    version = pl.col("new") & has
    alike = version.sum().over("second") == 1
    order = pl.when(alike).then(has.cum_sum().over("second"))
    return has & (order.otherwise(version.cum_sum().over("second")) > 1)
