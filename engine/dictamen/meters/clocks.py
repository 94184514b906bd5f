"""Between the site's clock, which daylight saving moves, and a steady one, which it does not."""

import datetime as dt
from dataclasses import dataclass
from zoneinfo import ZoneInfo

import polars as pl

from dictamen.meters.stamps import seconds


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
        return self.site_from_utc(steady - self._east(self.first_day)) if self.zone else steady

    def site_from_utc(self, utc: pl.Expr) -> pl.Expr:
        local = (
            as_datetime(utc).dt.replace_time_zone("UTC").dt.convert_time_zone(self.zone or "UTC")
        )
        return as_second(local.dt.replace_time_zone(None))

    def steady(self, site: pl.Expr, second_time: bool = False) -> pl.Expr:
        """Null for a time that the clock jumps over. `second_time` is for one that it repeats."""
        if not self.zone:
            return site
        local = as_datetime(site).dt.replace_time_zone(
            self.zone, ambiguous="latest" if second_time else "earliest", non_existent="null"
        )
        return as_second(local) + self._east(self.first_day)

    def _east(self, day: dt.date) -> int:
        zone = ZoneInfo(self.zone) if self.zone else None
        offset = dt.datetime.combine(day, dt.time(), zone).utcoffset()
        return int(offset.total_seconds()) if offset else 0


def on_steady_clock(
    rows: pl.DataFrame, clock: Clock, readings: list[str], ends: bool
) -> pl.DataFrame:
    """The rows with `second` on the steady clock, or null. `ends`: stamps end their intervals."""
    second = pl.col("second")
    rows = rows.with_columns(early=clock.steady(second), late=clock.steady(second, True))
    if ends and rows["early"].has_nulls():
        # The interval before the jump may end at 02:00, a time that the clock never shows.
        rows = rows.with_columns(pl.coalesce("early", clock.steady(second - 1) + 1))
    repeated = (pl.col("early") != pl.col("late")).fill_null(False)
    # Which of two rows came first is taken from their readings, so that row order cannot matter.
    twice = rows.filter(repeated).sort("second", *reversed(readings), "file", "line")
    version = pl.struct("second", *readings).is_first_distinct().cum_sum().over("second")
    alike = pl.col("version").max().over("second") == 1
    later = pl.when(alike).then(~second.is_first_distinct()).otherwise(pl.col("version") > 1)
    twice = twice.with_columns(version.alias("version")).with_columns(
        early=pl.when(later).then("late").otherwise("early")
    )
    rows = pl.concat([rows.filter(~repeated), twice.drop("version")])
    return rows.with_columns(second="early").drop("early", "late")
