"""Substituting missing flow or methane (Annex C).

Each gap's window is summed from running totals, so thousands of gaps cost no more than one.
"""

import datetime as dt
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from dictamen.meters.account import MeterLog
from dictamen.protocols.car_landfill.rows import because

_OTHER = {"flow": "methane", "methane": "flow"}
_HOUR = dt.timedelta(hours=1)


@dataclass(frozen=True, slots=True)
class Annex:
    """The bands, shortest first, and how far the other parameter may stray during a gap.

    A band has `under_hours` or `up_to_hours`, `window_hours` and, unless it takes the mean, a
    `confidence`.
    """

    bands: Sequence[Mapping[str, Any]]
    tolerance: float


def settle_gaps(
    rows: pl.DataFrame, log: MeterLog, annex: Annex
) -> tuple[pl.DataFrame, pl.DataFrame | None]:
    """The rows, with a cause where substitution is refused, and those to fill, if there are any.

    A row to fill has its `parameter` and `band`, and its window's `count`, `mean` and `error`.
    """
    counted = pl.col("cause").is_null()
    if log.step != log.longest_step:
        counted &= pl.struct("file", "line").is_first_distinct()
    wanted = {
        name: positions
        for name in _OTHER
        if len(positions := (rows[name].is_null() & rows["cause"].is_null()).arg_true())
    }
    both = counted & pl.col("flow").is_not_null() & pl.col("methane").is_not_null()
    gaps = {
        name: _judged(rows, _located(rows, name, at, log.step, annex), name, both, annex.tolerance)
        for name, at in wanted.items()
    }
    for found in gaps.values():
        refused = found.drop_nulls("refusal").explode("position")
        if refused.height:
            causes = rows["cause"].clone().scatter(refused["position"], refused["refusal"])
            rows = rows.with_columns(causes)
    fills = [
        _to_fill(rows, accepted, name, counted & pl.col(name).is_not_null())
        for name, found in gaps.items()
        if (accepted := found.filter(pl.col("refusal").is_null())).height
    ]
    return rows, pl.concat(fills).sort("position") if fills else None


def _located(
    rows: pl.DataFrame, name: str, positions: pl.Series, step: dt.timedelta, annex: Annex
) -> pl.DataFrame:
    """Each gap that holds one of `positions`, with its band and the rows that its window spans.

    A gap lasts as long as the parameter is missing, through any downtime or absent rows.
    """
    length, stop = pl.col("len").cast(pl.Int64), pl.col("stop")
    runs = rows[name].is_null().rle().struct.unnest().select(length, stop=length.cum_sum())
    members = pl.DataFrame(
        {
            "run": runs["stop"].search_sorted(positions.cast(pl.Int64), side="right"),
            "position": positions,
            "other": rows[_OTHER[name]].gather(positions),
        }
    )
    gaps = members.group_by("run", maintain_order=True).agg("position", pl.col("other").mean())
    band = pl.coalesce(
        pl.when(length <= _most_rows(limits, step)).then(index)
        for index, limits in enumerate(annex.bands)
    )
    reach = _of_band([limits["window_hours"] * _HOUR // step for limits in annex.bands], pl.Int64())
    return (
        gaps.hstack(runs[gaps["run"]])
        .with_columns(band=band)
        .with_columns(
            confidence=_of_band([b.get("confidence") for b in annex.bands], pl.Float64()),
            window_start=(stop - length - reach.fill_null(0)).clip(0),
            window_stop=(stop + reach.fill_null(0)).clip(upper_bound=rows.height),
        )
    )


def _most_rows(band: Mapping[str, Any], step: dt.timedelta) -> int:
    if "under_hours" in band:
        return math.ceil(dt.timedelta(hours=band["under_hours"]) / step) - 1
    return dt.timedelta(hours=band["up_to_hours"]) // step


def _of_band(values: Sequence[float | None], dtype: pl.DataType) -> pl.Expr:
    return pl.lit(pl.Series(values, dtype=dtype)).gather(pl.col("band"))


def _window_sums(
    rows: pl.DataFrame, gaps: pl.DataFrame, where: pl.Expr, *values: pl.Expr
) -> list[pl.Series]:
    """How many rows of each gap's window meet `where`, then the sum of each value over them."""
    starts, stops = gaps["window_start"], gaps["window_stop"]
    chosen = rows.select(where).to_series()
    if (lengths := stops - starts).sum() < rows.height:
        # With few gaps it is less work to lay their windows end to end than to total every row.
        inside = pl.int_ranges(starts, stops, eager=True).explode().drop_nulls()
        rows, chosen, stops = rows.select(list(_OTHER))[inside], chosen[inside], lengths.cum_sum()
        starts = stops - lengths
    left_out = (~chosen).arg_true().cast(pl.Int64)
    sums = [stops - starts - left_out.search_sorted(stops) + left_out.search_sorted(starts)]
    for value in values:
        running = rows.select(pl.when(chosen).then(value).otherwise(0.0).cum_sum()).to_series()
        before = pl.concat([pl.Series([0.0]), running], rechunk=False)
        sums.append(before.gather(stops) - before.gather(starts))
    return sums


def _judged(
    rows: pl.DataFrame, gaps: pl.DataFrame, name: str, where: pl.Expr, tolerance: float
) -> pl.DataFrame:
    """The gaps, each with the `refusal` that bars its substitution, if any."""
    count, other = _window_sums(rows, gaps, where, pl.col(_OTHER[name]))
    usual = other / count
    # A mean needs one reading, a confidence limit two.
    too_few = count < 1 + gaps["confidence"].is_not_null().cast(pl.Int32)
    # Rounding keeps the noise of running totals from deciding a gap that is exactly on the limit.
    strays = ((gaps["other"] - usual).abs() - tolerance * usual).round(5) > 0
    refusal = (
        pl.when(pl.col("band").is_null())
        .then(because("long_gap"))
        .when(too_few)
        .then(because("isolated_gap"))
        .when(strays)
        .then(because("unusual_gap"))
    )
    return gaps.with_columns(refusal=refusal)


def _to_fill(rows: pl.DataFrame, gaps: pl.DataFrame, name: str, where: pl.Expr) -> pl.DataFrame:
    # Squares are summed about the log's mean, where they lose the fewest digits.
    centre = rows.select(pl.col(name).mean()).item()
    offset = pl.col(name) - centre
    count, offsets, squares = _window_sums(rows, gaps, where, offset, offset.pow(2))
    mean = offsets / count
    squares = (squares - count * mean * mean).clip(0)
    members = gaps.select(
        "position",
        "band",
        "confidence",
        parameter=pl.lit(name),
        count=count,
        mean=mean + centre,
        error=(squares / (count - 1).clip(1) / count).sqrt(),
    ).explode("position")
    return members.hstack(rows[members["position"]].drop("cause", "metered"))


def filled(fills: pl.DataFrame, *, one_sided: bool) -> pl.DataFrame:
    """The rows to fill, with the mean or its lower confidence limit in place of what is missing."""
    margin = pl.lit(0.0)
    limits = fills.select("confidence", "count").drop_nulls().unique()
    if limits.height:
        from scipy.special import stdtrit

        share = limits["confidence"] if one_sided else (1 + limits["confidence"]) / 2
        student = pl.Series(stdtrit((limits["count"] - 1).to_numpy(), share.to_numpy()))
        limits = limits.with_columns(student=student)
        fills = fills.join(limits, on=["confidence", "count"], how="left", maintain_order="left")
        margin = (pl.col("student") * pl.col("error")).fill_null(0.0)
    value = (pl.col("mean") - margin).clip(0.0)
    return fills.with_columns(pl.col("flow").fill_null(value), pl.col("methane").fill_null(value))
