"""From numbers as written to readings in fixed units."""

import polars as pl

from dictamen.dossier.logs import VOLUME_UNITS, FlowColumn, Log, Samples
from dictamen.meters import units
from dictamen.meters.account import Account, tally
from dictamen.problems import InputError, Problem

FLOWS = ("flow", "supplemental_flow")
# A logger's filter decays toward zero without reaching it: 3.7e-19, 1.1e-308.
_ZERO_BELOW = 1e-9
# Enough digits for any meter, and few enough that 932 degF is exactly 500 degC.
_DECIMALS = 10
_RISES_OF_A_TOTALISER = 12
# A totaliser's rise is a glitch beyond this many times its large ordinary ones.
_LARGEST_RISE = 10
_RISE_AFTER_RESET = 2


def convert(rows: pl.DataFrame, source: Log | Samples, name: str) -> tuple[pl.Series, pl.DataFrame]:
    """A column in its fixed unit, and the rows whose number cannot be a reading."""
    column = getattr(source.columns, name)
    cumulative = bool(getattr(column, "cumulative", False))
    scale = units.scale(
        name, column.unit, cumulative, getattr(source, "atmospheric_pressure_kpa", None)
    )
    sentinels = [*units.NEGATIVE_SENTINELS, *(source.missing_values or ())]
    if not cumulative:
        sentinels += units.POSITIVE_SENTINELS
    value = rows[name]
    # Most columns lie well clear of zero, of every sentinel and of their limits.
    lowest, highest = _extremes(value)
    if sentinels := [number for number in sentinels if lowest <= number <= highest]:
        value = value.set(value.is_in(sentinels), None)
    if lowest < _ZERO_BELOW:
        value = value.set(value.abs() < _ZERO_BELOW, 0.0)
    if (scale.factor, scale.offset) != (1, 0):
        converted = (pl.col(name) * scale.factor + scale.offset).round(_DECIMALS)
        value = value.to_frame().select(converted).to_series()
    impossible = ~value.is_between(scale.lowest, scale.highest)
    rejected = rows.select("second", "file", "line", value=value).filter(impossible)
    return (value.set(impossible, None) if rejected.height else value), rejected


def _extremes(values: pl.Series) -> tuple[float, float]:
    lowest, highest = values.to_frame("v").select(low=pl.min("v"), high=pl.max("v")).row(0)
    return (0, 0) if lowest is None else (lowest, highest)


def flow_columns(log: Log, readings: list[str]) -> dict[str, FlowColumn]:
    return {name: getattr(log.columns, name) for name in FLOWS if name in readings}


def refuse_undeclared_totaliser(values: pl.Series, column: FlowColumn, pointer: str) -> None:
    """Read as volumes per interval, a running total would be credited many times over."""
    if column.unit not in VOLUME_UNITS or column.cumulative:
        return
    changes = values.drop_nulls().diff()
    rises, falls = int((changes > 0).sum()), int((changes < 0).sum())
    enough = 2 if column.cumulative is None else _RISES_OF_A_TOTALISER * 10
    if rises >= enough and falls * _RISES_OF_A_TOTALISER <= rises:
        raise InputError(Problem("meters.looks_cumulative", pointer=f"{pointer}/cumulative"))


def interval_volumes(rows: pl.DataFrame, name: str, ends: bool) -> pl.DataFrame:
    """A totaliser's rise over each row's interval, and in `reset` whether it fell instead.

    Across a hole the rise is unknown. After a reset the new reading is taken as the rise, if it is
    no larger than an ordinary one.
    """
    total, slot, span = pl.col(name), pl.col("slot"), pl.col("span")
    adjacent = slot - slot.shift() <= span.shift()
    rise = pl.when(adjacent).then(total.diff())
    large = rise.filter(rise > 0).quantile(0.9, "lower").fill_null(0)
    # A counter that drops out and comes back has not measured the way back.
    known = total.forward_fill()
    before_fall = pl.when(known.diff() < 0).then(known.shift()).forward_fill()
    comeback = (total.shift() < before_fall) & (total >= before_fall)
    limit = pl.when(comeback).then(_RISE_AFTER_RESET).otherwise(_LARGEST_RISE) * large
    volume = (
        pl.when(rise < 0)
        .then(pl.when(total <= _RISE_AFTER_RESET * large).then(total))
        .when(rise <= limit)
        .then(rise)
    )
    shift = 0 if ends else -1
    return rows.with_columns(volume.shift(shift).alias(name), reset=(rise < 0).shift(shift))


def normal_rate(name: str, column: FlowColumn, row_hours: pl.Expr) -> pl.Expr:
    """Nm3/h, from a rate or a volume at normal or actual conditions."""
    flow = pl.col(name) / row_hours if column.unit in VOLUME_UNITS else pl.col(name)
    if column.unit not in units.ACTUAL_FLOW:
        return flow
    kelvin = pl.col("gas_temperature") + units.NORMAL_KELVIN
    normal = flow * (units.NORMAL_KELVIN / kelvin) * (pl.col("gas_pressure") / units.NORMAL_KPA)
    return pl.when(flow == 0).then(0.0).otherwise(normal).alias(name)


def count_missing(frame: pl.DataFrame, readings: list[str], account: Account) -> None:
    absent = account.absent.count
    for name in readings:
        rows = frame.select("file", "line").clear()
        if frame[name].null_count() > absent:
            lacking = frame["present"] & frame[name].is_null()
            rows = frame.select("file", "line").filter(lacking).unique()
        account.missing[name] = tally(rows)
