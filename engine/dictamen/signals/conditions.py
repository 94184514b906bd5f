"""A flow at the gas's own temperature and pressure, brought to normal conditions."""

from dataclasses import replace

import polars as pl

from dictamen.signals.signal import Signal, state
from dictamen.signals.units import NORMAL_KELVIN, NORMAL_KPA


def at_normal_conditions(flow: Signal, temperature: Signal, pressure: Signal) -> Signal:
    """A flow without its temperature or pressure is no reading, unless it is zero."""
    kelvin = _during(temperature, flow) + NORMAL_KELVIN
    factor = pl.lit((NORMAL_KELVIN / kelvin) * (_during(pressure, flow) / NORMAL_KPA))
    value = pl.col("value")
    lost = (value > 0) & factor.is_null()
    frame = flow.frame.with_columns(
        value=pl.when(value == 0).then(0.0).otherwise(value * factor),
        state=pl.when(lost).then(state("blank")).otherwise("state"),
    )
    return replace(flow, frame=frame, actual=False)


def _during(signal: Signal, flow: Signal) -> pl.Series:
    """The mean by time of what was read during each of the flow's spans."""
    spans = flow.frame.select("start", "end")
    if signal.frame.select("start", "end").equals(spans):
        return signal.frame["value"]
    length = pl.col("end") - pl.col("start")
    read = signal.frame.drop_nulls("value").select(
        "start",
        "value",
        length=length,
        time=length.cum_sum() - length,
        area=(length * pl.col("value")).cum_sum() - length * pl.col("value"),
    )

    def until(edge: str) -> pl.DataFrame:
        found = spans.select(at=edge).join_asof(read, left_on="at", right_on="start")
        part = pl.min_horizontal(pl.col("at") - pl.col("start"), "length")
        sums = found.select(pl.col("time") + part, pl.col("area") + part * pl.col("value"))
        return sums.fill_null(0)

    within = until("end") - until("start")
    time = pl.col("time")
    return within.select(pl.when(time > 0).then(pl.col("area") / time)).to_series()
