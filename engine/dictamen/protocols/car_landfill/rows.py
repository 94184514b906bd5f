"""Judging each row of a log: whether it can earn credit, and its readings once corrected."""

import datetime as dt
from collections.abc import Sequence

import polars as pl

from dictamen.meters.account import MeterLog
from dictamen.protocols.car_landfill.treatment import Treatment

BARS = ("outside_crediting", "mandate", "non_compliance")
DOWNTIME = ("absent", "no_record", "off", "no_readings")
REFUSALS = ("no_sample", "long_gap", "unusual_gap", "isolated_gap")
CAUSE = pl.Enum([*BARS, *DOWNTIME, *REFUSALS])

_EPOCH = dt.date(1970, 1, 1)


def because(cause: str) -> pl.Expr:
    return pl.lit(cause, dtype=CAUSE)


def day_number(treatment: Treatment) -> pl.Expr:
    """The position, in the period, of the day on which a row starts."""
    day = pl.col("start").cast(pl.Date).to_physical() - (treatment.first_day - _EPOCH).days
    return day.clip(0, len(treatment.barred) - 1).cast(pl.UInt32).alias("day")


def _of_day(values: Sequence[object], dtype: pl.DataType) -> pl.Expr:
    return pl.lit(pl.Series(values, dtype=dtype)).gather(pl.col("day"))


def _corrected(name: str, divisors: Sequence[float]) -> pl.Expr:
    return pl.col(name) / _of_day(divisors, pl.Float64()) if max(divisors) > 1 else pl.col(name)


def _signs(treatment: Treatment) -> list[pl.Expr]:
    return [
        pl.col(sign) >= treatment.operating_c if sign == "flare_temperature" else pl.col(sign)
        for sign in treatment.signs
    ]


def judge(log: MeterLog, treatment: Treatment) -> pl.DataFrame:
    """The log's rows with their `day`, and the `cause` for which they earn nothing, if any.

    `metered` is the Nm3 of methane as logged; `flow` and `methane` are corrected for drift.
    """
    rows = log.frame.with_columns(day_number(treatment))
    flow, methane, signs = pl.col("flow"), pl.col("methane"), _signs(treatment)
    causes = []
    if any(treatment.barred):
        causes.append(_of_day(treatment.barred, CAUSE))
    causes += [pl.col("down"), pl.col("next_down")]
    if treatment.sampled_methane is not None:
        rows = rows.with_columns(methane=_of_day(treatment.sampled_methane, pl.Float64()))
        causes.append(pl.when(methane.is_null()).then(because("no_sample")))
    down = (
        pl.when(~pl.col("present"))
        .then(because("absent"))
        .when(pl.any_horizontal(~sign for sign in signs))
        .then(because("off"))
        .when(pl.any_horizontal(sign.is_null() for sign in signs))
        .then(because("no_record"))
        .when(flow.is_null() & methane.is_null())
        .then(because("no_readings"))
    )
    rows = rows.with_columns(down=down).with_columns(next_down=pl.col("down").shift(-1))
    if log.step != log.longest_step:
        # A logged row then fills several of the grid, and all of them are the row before.
        rows = rows.with_columns(pl.col("next_down").last().over("file", "line"))
    return rows.select(
        *("start", "instant", "hours", "file", "line", "day"),
        _corrected("flow", treatment.flow_divisors),
        _corrected("methane", treatment.methane_divisors),
        metered=flow * methane * pl.col("hours"),
        cause=pl.coalesce(causes),
    )


def daily_sums(rows: pl.DataFrame, days: int, **values: pl.Expr) -> pl.DataFrame:
    """A row for each day of the period, with the sum of each value; 0 on a day without rows."""
    day = pl.col("day").set_sorted()
    sums = pl.select(day=pl.int_range(days, dtype=pl.UInt32))
    # One value at a time, so that ten years of minutes need one more column, not five.
    for name, value in values.items():
        summed = rows.select(day, value.alias(name)).group_by("day").sum()
        sums = sums.join(summed, on="day", how="left", maintain_order="left")
    return sums.fill_null(0)


def burnt_by_day(log: MeterLog, treatment: Treatment) -> list[float]:
    """Nm3 of gas that a pre-project device is known to have burnt; nothing is substituted."""
    gas = _corrected("flow", treatment.flow_divisors) * pl.col("hours")
    known = pl.when(pl.all_horizontal(pl.col("present"), *_signs(treatment))).then(gas)
    rows = log.frame.with_columns(day_number(treatment))
    return daily_sums(rows, len(treatment.barred), gas=known)["gas"].to_list()


def supplement_by_day(log: MeterLog, treatment: Treatment) -> list[float] | None:
    """Nm3 of natural gas, at its highest rate where a reading is missing; None without any."""
    rate = pl.col("supplemental_flow")
    if log.frame.select(rate.is_null().all()).item():
        return None
    gas = rate.fill_null(rate.max()) * pl.col("hours")
    rows = log.frame.with_columns(day_number(treatment))
    return daily_sums(rows, len(treatment.barred), gas=gas)["gas"].to_list()


def holds_samples(log: MeterLog, apart: dt.timedelta) -> bool:
    """Whether methane readings are usually this far apart, with rows between that have none.

    Taken as continuous, such a column would be filled by Annex C and escape the discount.
    """
    # Half the spacings skipping a row would leave at least a third of the rows blank.
    if 4 * log.frame["methane"].null_count() < log.frame.height:
        return False
    times = log.frame["instant"].filter(log.frame["methane"].is_not_null())
    usual = times.diff().median()
    return isinstance(usual, dt.timedelta) and usual >= max(apart, 2 * log.longest_step)
