"""The share of a wet flow that is dry gas, for a methane fraction that was measured dry."""

from dataclasses import dataclass

import polars as pl

from dictamen.calc.moisture import saturated_dry_share
from dictamen.plant.feeds import Feed
from dictamen.plant.grid import HOUR, Calendar, overlay


@dataclass(frozen=True, eq=False)
class Drying:
    """Option C of the mass flow tool. The lists have an entry for each of the calendar's days.

    A day's flow is converted where its `continuous` readings, or its `sampled` ones, call for it.
    It takes the share that was `measured`, or else that of gas saturated at its own temperature
    and pressure. Where either was not read, the wettest of the period stands in.
    """

    calendar: Calendar
    continuous: list[bool]
    sampled: list[bool]
    measured: list[float | None]
    temperature: Feed | None
    pressure: Feed | float

    def __call__(self, rows: pl.DataFrame) -> pl.Series:
        of_day = self.calendar.of_day
        share = of_day(self.measured, pl.Float64)
        if self.temperature and rows.height:
            saturated = saturated_dry_share(
                self._during(rows, self.temperature, pl.max("value")),
                self._during(rows, self.pressure, pl.min("value")),
            )
            share = share.fill_null(saturated.clip(0.0, 1.0))
        converted = (
            pl.when(pl.col("sampled").is_null())
            .then(of_day(self.continuous, pl.Boolean))
            .otherwise(of_day(self.sampled, pl.Boolean))
        )
        return rows.select(pl.when(converted).then(share).fill_null(1.0)).to_series()

    def _during(self, rows: pl.DataFrame, feed: Feed | float, wettest: pl.Expr) -> pl.Expr:
        if not isinstance(feed, Feed):
            return pl.lit(feed)
        # An exclusion must not earn more than the readings that it takes away.
        logged = Feed(feed.signal, corrections=feed.corrections).readings(self.calendar)
        start = rows["instant"].dt.epoch("s")
        end = start + (rows["hours"] * HOUR).round().cast(pl.Int64)
        read = overlay(start, end, logged, "mean")["value"]
        return pl.lit(read).fill_null(pl.lit(logged.select(wettest).item(), pl.Float64))
