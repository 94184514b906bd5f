"""The gas of the lines against that of the header, and one line's against another's."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from dictamen.plant.grid import HOUR, Calendar, overlay, same_spans, within
from dictamen.signals.cores import summed

_START, _END, _VALUE = pl.col("start"), pl.col("end"), pl.col("value")
# Half of the last digit of a flow written with one decimal.
_ROUNDING_NM3_PER_H = 0.05
_ROWS_OF_A_PATTERN = 24
_SHARE_OF_A_PATTERN = 0.95


@dataclass(frozen=True, eq=False)
class Comparison:
    """`days` has each `day` on which the header was read, `header_gas_nm3` and `lines_gas_nm3`.

    The lines count only while the header was read. It `is_a_sum` if it equals them row by row.
    """

    days: pl.DataFrame
    is_a_sum: bool


def compare(header: pl.DataFrame, lines: Sequence[pl.DataFrame], calendar: Calendar) -> Comparison:
    period = calendar.between(calendar.period)
    rows = within(header, *period).select("start", "end", "value")
    rows = rows.with_columns(
        calendar.day_of(rows["start"]), lines=0.0, flowing=pl.lit(0, pl.UInt16)
    )
    for line in lines:
        flow = flow_during(rows, within(line, *period)).fill_null(0.0)
        rows = rows.with_columns(pl.col("lines") + flow, pl.col("flowing") + (flow > 0))
    hours = pl.when(_VALUE.is_not_null()).then((_END - _START) / HOUR)
    gas = rows.lazy().select(
        pl.col("day").clip(0, calendar.count - 1).set_sorted(),
        header_gas_nm3=_VALUE * hours,
        lines_gas_nm3=pl.col("lines") * hours,
    )
    several = _VALUE.is_not_null() & (pl.col("flowing") > 1)
    equal = (_VALUE - pl.col("lines")).abs() <= _ROUNDING_NM3_PER_H * (len(lines) + 1)
    count, same = rows.select(count=several.sum(), same=(several & equal).sum()).row(0)
    is_a_sum = count >= _ROWS_OF_A_PATTERN and same >= _SHARE_OF_A_PATTERN * count
    return Comparison(summed(gas.group_by("day").sum().sort("day")), is_a_sum)


def flow_during(spans: pl.DataFrame, flow: pl.DataFrame) -> pl.Series:
    """The mean flow over each span, taking none where it was not read; null if it never was."""
    if same_spans(spans, flow):
        return flow["value"]
    found = overlay(spans["start"], spans["end"], flow, "mean")
    return found["value"] * found["covered"] / (spans["end"] - spans["start"])


def hours_together(one: pl.DataFrame, other: pl.DataFrame) -> float:
    """For how long gas flowed in two lines at once."""
    flowing, also = (frame.filter(_VALUE > 0) for frame in (one, other))
    covered = overlay(flowing["start"], flowing["end"], also, "max")["covered"]
    return float(covered.sum()) / HOUR
