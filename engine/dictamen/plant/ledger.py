"""A line's table as daily sums, and as the named changes from metered to credited methane."""

from collections.abc import Iterator

import polars as pl

from dictamen.plant.causes import GAPS
from dictamen.plant.gas import Gas
from dictamen.plant.grid import within
from dictamen.plant.sampling import METHODS
from dictamen.signals.cores import summed

_HOURS, _CAUSE, _SHARE = pl.col("hours"), pl.col("cause"), pl.col("share")
_LOGGED_FLOW, _LOGGED_METHANE = pl.col("logged_flow"), pl.col("logged_methane")
_METERED = (_LOGGED_FLOW * _LOGGED_METHANE * _HOURS).fill_null(0.0)
_SENT = (pl.col("flow") * pl.col("methane") * _HOURS).fill_null(0.0)
_EARNS = _CAUSE.is_null()
_AS_MEASURED = _EARNS & pl.col("filled").is_null()
_PLACE = ("day", "start", "instant", "hours", "file", "line")
_WINDOW = {"value": pl.Float64, "count": pl.Int64, "deviation": pl.Float64}
_NOISE_NM3 = 1e-9


def daily_sums(rows: pl.DataFrame, compared_flow: pl.Expr) -> pl.DataFrame:
    """`mean_methane` is by time, over the intervals that earn.

    `compared_nm3` is the corrected methane by which a header and its lines are compared.
    """
    timed = pl.when(_EARNS).then(_HOURS)
    sums = {
        "metered_gas_nm3": _LOGGED_FLOW * _HOURS,
        "metered_nm3": _METERED,
        "compared_nm3": compared_flow * _LOGGED_METHANE * pl.col("methane_factor") * _HOURS,
        "gas_nm3": pl.col("flow") * _SHARE * _HOURS,
        "methane_nm3": _SENT * _SHARE,
        "credited_hours": timed,
        "mean_methane": pl.col("methane") * timed,
    }
    sampled = rows["sampled"].null_count() < rows.height
    by_method = {f"{m}_nm3": pl.when(pl.col("sampled") == m).then(_SENT * _SHARE) for m in METHODS}
    sums |= by_method if sampled else {}
    groups = rows.lazy().select("day", **sums).group_by(pl.col("day").set_sorted())
    return summed(groups.sum().sort("day")).with_columns(
        (pl.col("mean_methane") / pl.col("credited_hours")).fill_nan(0.0),
        **({} if sampled else dict.fromkeys(by_method, 0.0)),
    )


def usual_readings(gas: Gas) -> tuple[float, float]:
    """The mean flow and methane of the period, from which the size of a gap is estimated."""
    period, readings = gas.calendar.between(gas.calendar.period), gas.readings
    frames = (gas.grid.flow, readings.continuous, readings.samples)
    flow, *methane = (
        None if frame is None else within(frame, *period).select(pl.mean("value")).item()
        for frame in frames
    )
    return flow or 0.0, next(filter(None, methane), 0.0)


def changes(
    rows: pl.DataFrame, fills: pl.DataFrame, gas: Gas, usual: tuple[float, float]
) -> Iterator[pl.DataFrame]:
    """Corrections are taken in turn, each from what the last left; the limits on flow come last."""
    rows = rows.with_row_index("position")
    yield _unpaid(rows.filter(~_EARNS), usual)
    used = fills.select("position", "band", "count", "deviation")
    filled = rows[fills["position"]].with_columns(used.drop("position")).filter(_EARNS)
    value = pl.when(pl.col("filled") == "flow").then("flow").otherwise("methane")
    why = pl.when("excluded").then(pl.lit(":excluded")).otherwise(pl.lit(""))
    named = pl.format("filled:{}:{}{}", "filled", "band", why)
    yield _pieces(filled.with_columns(value=value), named, _SENT - _METERED)

    left, steps = pl.when(_AS_MEASURED).then(_METERED).otherwise(0.0), gas.steps
    names = {n: f"{c.kind}:{c.quantity}:{n}" for n, c in enumerate(gas.corrections)}
    for number in steps.values():
        factor = gas.factor(number)
        marked = rows.with_columns(number=number).drop_nulls("number")
        found = _pieces(marked, pl.col("number"), left * (factor - 1))
        yield found.with_columns(
            _CAUSE.cast(pl.UInt32).replace_strict(names, return_dtype=pl.String)
        )
        left = left * factor
    if gas.pipe.moisture:
        moisture = pl.col("moisture_factor")
        yield _pieces(rows.filter(moisture != 1), pl.lit("moisture"), left * (moisture - 1))
        left = left * moisture
    if gas.pipe.excluded:
        lowered = rows.filter(_AS_MEASURED, (_SENT - left).abs() > _NOISE_NM3)
        yield _pieces(lowered, pl.lit("capped"), _SENT - left)
    limit = pl.when("over_capacity").then(pl.lit("capacity")).otherwise(pl.lit("hours_run"))
    yield _pieces(rows.filter(_EARNS, _SHARE < 1), limit, _SENT * (_SHARE - 1))


def _unpaid(rows: pl.DataFrame, usual: tuple[float, float]) -> pl.DataFrame:
    """Where a reading is missing, the usual one gives an estimate. A stopped device has no flow."""
    flow = pl.col("flow").fill_null(pl.when(_CAUSE.is_in([*GAPS, "no_record"])).then(usual[0]))
    estimate = (flow * pl.col("methane").fill_null(usual[1]) * _HOURS).fill_null(0.0)
    estimate = pl.when(_METERED > 0).then(_METERED).otherwise(estimate)
    idle = (_LOGGED_FLOW == 0).fill_null(~_CAUSE.is_in([*GAPS, "no_record"]))
    return _pieces(rows, _CAUSE, 0.0 - _METERED, estimate, idle)


def _pieces(
    rows: pl.DataFrame,
    cause: pl.Expr,
    amount: pl.Expr,
    estimate: pl.Expr | None = None,
    idle: pl.Expr | None = None,
) -> pl.DataFrame:
    """The runs of touching rows with one cause, cut at midnight."""
    window = [
        pl.col(n) if n in rows.columns else pl.lit(None, t).alias(n) for n, t in _WINDOW.items()
    ]
    marked = rows.select(
        "position",
        *_PLACE,
        *window,
        cause=cause,
        methane_nm3=amount,
        estimate_nm3=amount.abs() if estimate is None else estimate,
        idle=False if idle is None else idle,
    )
    day = pl.col("day")
    apart = (_CAUSE.shift() != _CAUSE) | (pl.col("position").diff() > 1) | (day != day.shift())
    pieces = marked.lazy().group_by(apart.fill_null(True).cum_sum().set_sorted().alias("piece"))
    known = pl.col("file", "line").drop_nulls()
    totals = pieces.agg(
        pl.col("day", "cause", "start", "instant", *_WINDOW).first(),
        pl.col("hours", "methane_nm3", "estimate_nm3").sum(),
        pl.col("idle").all(),
        known.first(),
        known.last().name.prefix("last_"),
    )
    texts = pl.col("cause", "file", "last_file").cast(pl.String)
    return summed(totals.sort("piece").drop("piece").with_columns(texts))


def in_order(pieces: list[pl.DataFrame]) -> pl.DataFrame:
    """By cause and time, without the stops during which no gas flowed: they lose nothing."""
    every = pl.concat(pieces).sort("cause", "instant")
    end = pl.col("instant") + pl.duration(seconds=(_HOURS * 3600).round().cast(pl.Int64))
    apart = ((_CAUSE.shift() != _CAUSE) | (pl.col("instant") > end.shift())).fill_null(True)
    return every.filter(~pl.col("idle").all().over(apart.cum_sum())).drop("idle")
