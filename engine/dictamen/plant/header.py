"""The gas of the lines against that of the header, and one line's against another's."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from dictamen.plant.feeds import Feed
from dictamen.plant.grid import HOUR, Calendar, overlay, same_spans, slices, within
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


def compare(header: Feed, lines: Sequence[Feed], calendar: Calendar) -> Comparison:
    rows = within(header.signal.frame, *calendar.between(calendar.period))
    sums = pl.concat(_by_day(part, header, lines, calendar) for part in slices(rows))
    days = summed(sums.lazy().group_by(pl.col("day").set_sorted()).sum().sort("day"))
    count, same = days.select(pl.sum("several", "same")).row(0)
    is_a_sum = count >= _ROWS_OF_A_PATTERN and same >= _SHARE_OF_A_PATTERN * count
    return Comparison(days.drop("several", "same"), is_a_sum)


def _by_day(
    spans: pl.DataFrame, header: Feed, lines: Sequence[Feed], calendar: Calendar
) -> pl.DataFrame:
    ends = (spans["start"][0], spans["end"][-1]) if spans.height else (0, 0)
    rows = header.readings(calendar, ends).head(spans.height).select("start", "end", "value")
    flows = [pl.lit(flow_during(rows, line.readings(calendar, ends))) for line in lines]
    total, hours = (
        pl.sum_horizontal(flows),
        pl.when(_VALUE.is_not_null()).then(_END - _START) / HOUR,
    )
    several = _VALUE.is_not_null() & (pl.sum_horizontal(flow > 0 for flow in flows) > 1)
    gas = rows.select(
        day=calendar.day_of(rows["start"]),
        header_gas_nm3=_VALUE * hours,
        lines_gas_nm3=total * hours,
        several=several,
        same=several & ((_VALUE - total).abs() <= _ROUNDING_NM3_PER_H * (len(lines) + 1)),
    )
    return summed(gas.lazy().group_by(pl.col("day").set_sorted()).sum().sort("day"))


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
