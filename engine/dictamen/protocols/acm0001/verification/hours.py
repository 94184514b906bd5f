"""A log's rows as totals for each clock hour or day. Nothing missing is filled in."""

import datetime as dt
from dataclasses import dataclass

import polars as pl

from dictamen.calc.destruction import MINUTES_IN_HOUR
from dictamen.meters.account import MeterLog
from dictamen.meters.cores import in_runs, summed

_HOUR = dt.timedelta(hours=1)
_HOUR_MS = 3_600_000
_MINUTE_MS = _HOUR_MS // MINUTES_IN_HOUR
# Flows are converted and totalisers subtracted, so a reading on a limit may land a hair beside it.
_FLOAT_NOISE = 1e-9

# The other parts of the residual gas that a log may hold, by their formulas.
COMPONENTS = {"carbon_dioxide": "CO2", "carbon_monoxide": "CO", "oxygen": "O2", "hydrogen": "H2"}

METERED = pl.col("flow").is_not_null() & pl.col("methane").is_not_null()
METHANE_M3 = pl.col("flow") * pl.col("methane") * pl.col("hours")

Ends = tuple[float, float]


@dataclass(frozen=True, slots=True)
class FlareLimits:
    """What a flare's rows are judged against. A range is None where the dossier lacks it."""

    enclosed: bool
    measured: bool
    hot_above_c: float
    temperature_c: Ends | None
    flow_nm3_per_h: Ends | None
    oxygen_in_air: float


def reading(rows: pl.DataFrame, name: str, kind: type[pl.DataType] = pl.Float64) -> pl.Expr:
    """A column of the log; one that is not mapped holds no readings."""
    return pl.col(name) if name in rows.columns else pl.lit(None, kind)


def above(value: pl.Expr, limit: float) -> pl.Expr:
    return (value > limit + _FLOAT_NOISE).fill_null(False)


def _within(value: pl.Expr, ends: Ends | None) -> pl.Expr:
    if ends is None:
        return pl.lit(False)
    return value.is_between(ends[0] - _FLOAT_NOISE, ends[1] + _FLOAT_NOISE).fill_null(False)


def _cut_at_hours(log: MeterLog) -> pl.LazyFrame:
    """The rows with their length in `ms` and their `hour`; one that spans hours is cut up.

    Hours are numbered from the period's first midnight by elapsed time, so the repeated hour of
    autumn is judged twice, each time on its own minutes.
    """
    rows = log.frame.lazy()
    rows_in_hour, rest = divmod(_HOUR, log.step)
    if not rest:
        hour = pl.int_range(pl.len(), dtype=pl.UInt32) // rows_in_hour
        return rows.with_columns(hour=hour, ms=pl.lit(_HOUR_MS // rows_in_hour, pl.Int32))
    begins, ends = pl.col("begins"), pl.col("ends")
    cut_begins = pl.max_horizontal(begins, pl.col("hour") * _HOUR_MS)
    cut_ms = pl.min_horizontal(ends, (pl.col("hour") + 1) * _HOUR_MS) - cut_begins
    return (
        rows.with_columns(begins=(pl.col("instant") - pl.first("instant")).dt.total_milliseconds())
        .with_columns(ends=begins + (pl.col("hours") * _HOUR_MS).round().cast(pl.Int64))
        .with_columns(hour=pl.int_ranges(begins // _HOUR_MS, (ends - 1) // _HOUR_MS + 1))
        .explode("hour")
        .drop_nulls("hour")
        .with_columns(
            start=pl.col("start") + pl.duration(milliseconds=cut_begins - begins),
            ms=cut_ms,
            hours=cut_ms / _HOUR_MS,
        )
    )


def flare_hours(log: MeterLog, limits: FlareLimits, coarse_files: list[str]) -> pl.DataFrame:
    """One row for each clock hour, with the gas of the rows that have both flow and methane.

    `lit_minutes` are hot (enclosed) or with a flame (open), `unlit_minutes` are recorded as not,
    and the rest have no record. The rows of `coarse_files` are longer than an hour, so they
    cannot tell what happened in any one, and are no record either.
    """
    rows = log.frame
    temperature = reading(rows, "flare_temperature")
    hot = pl.when(temperature.is_not_null()).then(above(temperature, limits.hot_above_c))
    lit = hot if limits.enclosed else reading(rows, "flame", pl.Boolean)
    if coarse_files:
        lit = pl.when(~pl.col("file").cast(pl.String).is_in(coarse_files)).then(lit)
    in_range = _within(temperature, limits.temperature_c) & _within(
        pl.col("flow"), limits.flow_nm3_per_h
    )
    gas = pl.col("flow") * pl.col("hours")
    sums = {
        "lit_ms": _where(lit, pl.col("ms")),
        "unlit_ms": _where(~lit, pl.col("ms")),
        "in_range_ms": _where(in_range, pl.col("ms")),
        "gas_m3": _where(METERED, gas),
        "metered_m3": METHANE_M3,
    }
    means = {"methane": (pl.col("methane"), METERED)}
    if limits.measured:
        oxygen, methane = reading(rows, "exhaust_oxygen"), reading(rows, "exhaust_methane")
        analysed = METERED & oxygen.is_not_null() & methane.is_not_null()
        sums["analysed_m3"] = _where(analysed, gas)
        means |= {"exhaust_oxygen": (oxygen, analysed), "exhaust_methane": (methane, analysed)}
        means |= {n: (pl.col(n).fill_null(0), METERED) for n in COMPONENTS if n in rows.columns}
    for name, (value, recorded) in means.items():
        sums[f"{name}_sum"] = _where(recorded, value * pl.col("ms"))
        sums[f"{name}_ms"] = _where(recorded, pl.col("ms"))
    hours = (
        _cut_at_hours(log)
        .select("hour", "start", "file", "line", **sums)
        .group_by(in_runs("hour"), maintain_order=True)
        .agg(
            pl.col("start").first().dt.truncate("1h"),
            pl.col("file", "line").drop_nulls().first(),
            pl.col(*sums).sum(),
            last_line=pl.col("line").drop_nulls().last(),
        )
        .with_columns(
            *(_share(f"{name}_sum", f"{name}_ms").alias(name) for name in means),
            instant=pl.from_epoch(pl.col("hour").cast(pl.Int64) * _HOUR_MS, "ms"),
            hours=1.0,
            lit_minutes=pl.col("lit_ms") / _MINUTE_MS,
            unlit_minutes=pl.col("unlit_ms") / _MINUTE_MS,
            in_range_minutes=pl.col("in_range_ms") / _MINUTE_MS,
        )
    )
    return summed(_with_analysed_share(hours, limits) if limits.measured else hours)


def _with_analysed_share(hours: pl.LazyFrame, limits: FlareLimits) -> pl.LazyFrame:
    """An exhaust with the oxygen of air is air: the probe saw nothing of the flame."""
    burnt = pl.col("exhaust_oxygen") < limits.oxygen_in_air - _FLOAT_NOISE
    return hours.with_columns(
        analysed=_where(burnt, _share("analysed_m3", "gas_m3")),
        exhaust_oxygen=_where(burnt, pl.col("exhaust_oxygen")),
    )


def methane_by_day(log: MeterLog) -> pl.DataFrame:
    """For each `day`: `metered_m3` of methane, and `running_m3` of it while the device ran."""
    running = reading(log.frame, "running", pl.Boolean)
    return summed(
        _cut_at_hours(log)
        .select(
            day=pl.col("start").dt.date(),
            metered_m3=METHANE_M3,
            running_m3=_where(running, METHANE_M3),
        )
        .group_by(in_runs("day"), maintain_order=True)
        .sum()
        .sort("day")
    )


def _where(condition: pl.Expr, value: pl.Expr) -> pl.Expr:
    return pl.when(condition).then(value).otherwise(0)


def _share(part: str, whole: str) -> pl.Expr:
    return _where(pl.col(whole) > 0, pl.col(part) / pl.col(whole))
