"""Filling a gap in flow or in methane from the readings around it.

Each gap's window is summed from running totals, so thousands of gaps cost no more than one.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from dictamen.plant.grid import HOUR, Grid
from dictamen.plant.policy import Band, Policy

REFUSALS = ("long_gap", "isolated_gap", "unusual_gap")

_OTHER = {"flow": "methane", "methane": "flow"}
_FILLS = {
    "position": pl.UInt32,
    "filled": pl.String,
    "band": pl.Int32,
    "confidence": pl.Float64,
    "count": pl.Int64,
    "mean": pl.Float64,
    "deviation": pl.Float64,
}


@dataclass(frozen=True, eq=False)
class Lack:
    """Where a quantity's gaps run, and which intervals bring a new reading of it."""

    missing: pl.Series
    fresh: pl.Series


def no_fills() -> pl.DataFrame:
    return pl.DataFrame(schema=_FILLS)


def settle_gaps(
    rows: pl.DataFrame, grid: Grid, lacks: Mapping[str, Lack], policy: Policy
) -> tuple[pl.Series, pl.DataFrame]:
    """The rows' `cause`, with that of each gap that cannot be filled; and the positions to fill.

    Those have the quantity `filled`, their `band`, and their window's `count`, `mean` and
    `deviation`.
    """
    causes, earning = rows["cause"], rows["cause"].is_null()
    both = earning & rows["flow"].is_not_null() & rows["methane"].is_not_null()
    gaps = {}
    for name, lack in lacks.items():
        if len(wanted := (rows[name].is_null() & earning).arg_true()):
            located = _located(rows[_OTHER[name]], grid, lack.missing, wanted, policy.bands)
            gaps[name] = _judged(rows, located, name, both & lack.fresh, policy)
    for found in gaps.values():
        if (refused := found.drop_nulls("refusal")).height:
            refused = refused.explode("position")
            causes = causes.clone().scatter(
                refused["position"], refused["refusal"].cast(causes.dtype)
            )
    fills = [
        _to_fill(
            rows, accepted, name, causes.is_null() & rows[name].is_not_null() & lacks[name].fresh
        )
        for name, found in gaps.items()
        if (accepted := found.filter(pl.col("refusal").is_null())).height
    ]
    return causes, pl.concat([no_fills(), *fills]).sort("position")


def runs(flags: pl.Series) -> pl.DataFrame:
    """The `first` position of each run of true flags, and the one at which it comes to a `stop`."""
    firsts = (flags & ~flags.shift(1, fill_value=False)).arg_true()
    lasts = (flags & ~flags.shift(-1, fill_value=False)).arg_true()
    return pl.DataFrame({"first": firsts, "stop": lasts + 1})


def _located(
    other: pl.Series, grid: Grid, missing: pl.Series, wanted: pl.Series, bands: Sequence[Band]
) -> pl.DataFrame:
    """Each gap that holds a `wanted` position, with its band and the rows that its window spans.

    A gap lasts as long as the quantity is missing, through any downtime and past the period's edge.
    """
    every = runs(missing.clone().scatter(wanted, True))
    members = pl.DataFrame(
        {
            "run": every["stop"].search_sorted(wanted, "right"),
            "position": wanted,
            "other": other.gather(wanted),
        }
    )
    gaps = members.group_by("run", maintain_order=True).agg("position", pl.col("other").mean())
    start, end = (grid.edges.gather(every[name].gather(gaps["run"])) for name in ("first", "stop"))
    length = pl.lit(end - start)
    band = pl.coalesce(
        pl.when(length < b.hours * HOUR if b.under_hours else length <= b.hours * HOUR).then(index)
        for index, b in enumerate(bands)
    )
    gaps = gaps.with_columns(band=band.cast(pl.Int32))
    reach = (
        pl.Series([round(b.window_hours * HOUR) for b in bands]).gather(gaps["band"]).fill_null(0)
    )
    return gaps.with_columns(
        confidence=pl.Series([b.confidence for b in bands], dtype=pl.Float64).gather(gaps["band"]),
        window_start=grid.edges.search_sorted(start - reach).cast(pl.Int64),
        window_stop=grid.edges.search_sorted(end + reach, "right").cast(pl.Int64) - 1,
    )


def _window_sums(
    rows: pl.DataFrame, gaps: pl.DataFrame, chosen: pl.Series, *values: pl.Expr
) -> list[pl.Series]:
    """How many rows of each gap's window are `chosen`, then the sum of each value over them."""
    starts, stops = gaps["window_start"], gaps["window_stop"]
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
    rows: pl.DataFrame, gaps: pl.DataFrame, name: str, chosen: pl.Series, policy: Policy
) -> pl.DataFrame:
    """The gaps, each with the `refusal` that bars its substitution, if any."""
    count, other = _window_sums(rows, gaps, chosen, pl.col(_OTHER[name]))
    # A mean needs one reading, a confidence limit two.
    too_few = count < 1 + gaps["confidence"].is_not_null().cast(pl.Int32)
    refusal = (
        pl.when(pl.col("band").is_null())
        .then(pl.lit("long_gap"))
        .when(too_few)
        .then(pl.lit("isolated_gap"))
    )
    if (tolerance := policy.normal_operation_tolerance) is not None:
        usual = other / count
        # Rounding keeps the noise of running totals from deciding a gap that is on the limit.
        strays = ((gaps["other"] - usual).abs() - tolerance * usual).round(5) > 0
        refusal = refusal.when(strays).then(pl.lit("unusual_gap"))
    return gaps.with_columns(refusal=refusal)


def _to_fill(rows: pl.DataFrame, gaps: pl.DataFrame, name: str, chosen: pl.Series) -> pl.DataFrame:
    # Squares are summed about the log's mean, where they lose the fewest digits.
    centre = rows.select(pl.col(name).mean()).item()
    offset = pl.col(name) - centre
    count, offsets, squares = _window_sums(rows, gaps, chosen, offset, offset.pow(2))
    mean = offsets / count
    squares = (squares - count * mean * mean).clip(0)
    deviation = (squares / (count - 1).clip(1)).sqrt()
    found = gaps.with_columns(
        filled=pl.lit(name), count=count, mean=mean + centre, deviation=deviation
    )
    return found.select(list(_FILLS)).explode("position").cast(pl.Schema(_FILLS))


def with_values(fills: pl.DataFrame, *, one_sided: bool) -> pl.DataFrame:
    """The positions to fill, with the `value` of each: the mean or its lower confidence limit."""
    margin = pl.lit(0.0)
    limits = fills.select("confidence", "count").drop_nulls().unique()
    if limits.height:
        from scipy.special import stdtrit

        share = limits["confidence"] if one_sided else (1 + limits["confidence"]) / 2
        student = pl.Series(stdtrit((limits["count"] - 1).to_numpy(), share.to_numpy()))
        limits = limits.with_columns(student=student)
        fills = fills.join(limits, on=["confidence", "count"], how="left", maintain_order="left")
        margin = (pl.col("student") * pl.col("deviation") / pl.col("count").sqrt()).fill_null(0.0)
    return fills.select(*_FILLS, value=(pl.col("mean") - margin).clip(0.0))
