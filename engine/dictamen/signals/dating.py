"""What no single stamp tells: the order of day and month, a missing date, a bare number's time."""

import itertools
from collections.abc import Sequence

import polars as pl

from dictamen.dossier.logs import DateOrder
from dictamen.signals import stamps
from dictamen.signals.clocks import DAY, HOUR, MINUTE, seconds
from dictamen.tables.days import Days, Undecided, fitting_orders
from dictamen.tables.pages import refuse

_HOURS = 24


def settle_dates(
    rows: pl.DataFrame,
    names: Sequence[str],
    declared: DateOrder | None,
    period: Days | None,
    continuous: bool,
) -> pl.DataFrame:
    """One order for all the pages; or, where none fits them all, one for each."""
    if "undecided" not in rows.columns:
        return rows
    at = rows["undecided"].is_not_null().arg_true()
    open_rows = rows.select("page", "undecided", "line")[at]
    firsts = open_rows.group_by("page", "undecided").agg(pl.min("line")).sort("page", "line")
    written = [(page, stamps.undecided_date(code), line) for page, code, line in firsts.iter_rows()]
    every = {date for _, date, _ in written}
    shared = [declared] if declared else fitting_orders(every, period, continuous)
    midnights = []
    for page, group in itertools.groupby(written, key=lambda entry: entry[0]):
        lines = {date: line for _, date, line in group}
        orders = shared or fitting_orders(lines, period, continuous)
        midnights += [_midnight(date, orders, names[page], line) for date, line in lines.items()]
    known = firsts.select("page", "undecided", midnight=pl.Series(midnights, dtype=pl.Int64))
    found = open_rows.join(known, on=["page", "undecided"], how="left", maintain_order="left")
    second = rows["second"].scatter(at, rows["second"].gather(at) + found["midnight"])
    return rows.drop("undecided").with_columns(second)


def _midnight(date: Undecided, orders: list[DateOrder], name: str, line: int) -> int:
    readings = {date.read(order) for order in orders or [DateOrder.DMY]}
    days = sorted(day for day in readings if day)
    if len(days) == 1:
        return seconds(days[0])
    if not days:
        raise refuse("date_out_of_order", name, line or None, value=str(date))
    details = {"value": str(date), "first": days[0], "second": days[1]}
    raise refuse("ambiguous_dates", name, line or None, **details)


def settle_clocks(rows: pl.DataFrame, names: Sequence[str], ends: bool) -> pl.DataFrame:
    """Times of day written as numbers: shares of a day, hours, `14.15`, `HHMM` or `HHMMSS`."""
    if "number" not in rows.columns:
        return rows
    number, seen = pl.col("number"), rows["number"].drop_nulls().unique().sort()
    whole, highest = (seen % 1 == 0).all(), seen[-1] if len(seen) else 0
    hundredths = (seen * 100).round(6) % 100
    if highest <= 1 and (not whole or rows["number"].has_nulls()):
        clock = number * DAY
    elif highest <= _HOURS and whole:
        # Hours 1 to 24 are numbered, and the first begins at midnight.
        clock = (number - int(highest == _HOURS and seen[0] > 0 and not ends)) * HOUR
    elif highest <= _HOURS:
        decimal = (hundredths >= MINUTE).any() or hundredths.is_in([0.0, 50.0]).all()
        clock = number * HOUR if decimal else _sexagesimal((number * 100).round() * 100)
    else:
        clock = _sexagesimal(number * (100 if highest <= _HOURS * 100 else 1))
    rows = rows.with_columns(clock=clock.round().cast(pl.Int64))
    wrong = number.is_not_null() & (pl.col("clock") > DAY).fill_null(True)
    if (first := rows.filter(wrong).head(1)).height:
        page, line, value = first.select("page", "line", "number").row(0)
        raise refuse("not_a_stamp", names[page], line, value=f"{value:g}")
    second = pl.col("second") + pl.col("clock").fill_null(0)
    return rows.with_columns(second=second).drop("number", "clock")


def _sexagesimal(digits: pl.Expr) -> pl.Expr:
    hours, minutes, rest = digits // 10_000, digits // 100 % 100, digits % 100
    valid = (minutes < MINUTE) & (rest < MINUTE) & (digits % 1 == 0)
    return pl.when(valid).then(hours * HOUR + minutes * MINUTE + rest)


def carry_dates(rows: pl.DataFrame, names: Sequence[str], readings: list[str]) -> pl.DataFrame:
    """A row without a date takes the last one above it, and the next once its clock turns over.

    A `marker` row only gives a date.
    """
    if "dateless" not in rows.columns:
        return rows
    second, dateless = pl.col("second"), pl.col("dateless").is_not_null()
    rows = rows.sort("page", "line").with_columns(stretch=(~dateless).cum_sum())
    clock = pl.when(dateless).then(second).otherwise(second % DAY)
    midnight = pl.when(~dateless).then(second - clock).forward_fill().over("page")
    turns = ((clock.diff() < -DAY // 2) & dateless).fill_null(False).cum_sum().over("stretch")
    rows = rows.with_columns(second=midnight + turns * DAY + clock)
    filled = pl.any_horizontal(pl.col("line") < 0, *(pl.col(key).is_not_null() for key in readings))
    if (undated := rows.filter(second.is_null(), filled)).height:
        raise refuse("no_date", names[undated["page"][0]], undated["line"][0])
    # What is left without a date is a blank form.
    rows = rows.drop_nulls("second")
    if "marker" in rows.columns:
        rows = rows.filter(pl.col("marker").is_null())
    return rows.drop("dateless", "stretch", "marker", strict=False)
