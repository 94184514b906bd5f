"""What the readings of one quantity add up to over a stretch of time."""

from dataclasses import dataclass

import polars as pl

from dictamen.plant.grid import HOUR, slices, within

_START, _END = pl.col("start"), pl.col("end")
_VALUE = pl.col("value").cast(pl.Float64).clip(0)


@dataclass(frozen=True, slots=True)
class Sums:
    """The `hours` that were read, and those that show the device `running`.

    `total` is each reading times its hours. No reading counts as less than zero.
    """

    hours: float
    running: float
    total: float
    peak: float


def sums_of(readings: pl.DataFrame, first: int, last: int, *, of_hours_run: bool) -> Sums:
    hours = (_END.clip(first, last) - _START.clip(first, last)) / HOUR
    share = (_VALUE * HOUR / (_END - _START)).clip(0, 1) if of_hours_run else _VALUE > 0
    parts = pl.concat(
        part.select(
            hours=(_VALUE.is_not_null() * hours).sum(),
            running=(share * hours).sum(),
            total=(_VALUE * hours).sum(),
            peak=_VALUE.max().fill_null(0.0),
        )
        for part in slices(within(readings, first, last))
    )
    return Sums(*parts.select(pl.exclude("peak").sum(), pl.max("peak")).row(0))
