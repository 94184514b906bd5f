"""Amounts that build up over a span: volumes of gas and hours run, also as running totals."""

import polars as pl

from dictamen.problems import InputError, Problem
from dictamen.signals.clocks import HOUR
from dictamen.signals.signal import state

_RISES_OF_A_TOTALISER = 12
# A totaliser's rise is a glitch beyond this many times its large ordinary ones.
_LARGEST_RISE = 10
_RISE_AFTER_RESET = 2
# Hours are written rounded, so they may exceed their span by this much.
_ROUNDED_HOURS = 1.1
_SHARE_OF_COARSE_TICKS = 0.5

_VALUE = pl.col("value")
_HOURS = (pl.col("end") - pl.col("start")) / HOUR


def refuse_undeclared_totaliser(values: pl.Series, declared: bool | None, pointer: str) -> None:
    """Read as amounts per interval, a running total would be credited many times over."""
    changes = values.drop_nulls().diff()
    rises, falls = int((changes > 0).sum()), int((changes < 0).sum())
    enough = 2 if declared is None else _RISES_OF_A_TOTALISER * 10
    if rises >= enough and falls * _RISES_OF_A_TOTALISER <= rises:
        raise InputError(Problem("meters.looks_cumulative", pointer=f"{pointer}/cumulative"))


def rises(frame: pl.DataFrame, ends: bool) -> pl.DataFrame:
    """A totaliser's rise over each reading's span, and in `reset` whether it fell instead.

    Across a hole the rise is unknown. After a reset the new reading is taken as the rise, if it is
    no larger than an ordinary one.
    """
    rise = pl.when(pl.col("start") == pl.col("end").shift()).then(_VALUE.diff())
    hours = _HOURS if ends else _HOURS.shift()
    # By the hour, so that a change of step is no jump. A coarse counter ticks by whole units.
    length = pl.max_horizontal(hours, (pl.col("step") if ends else pl.col("step").shift()) / HOUR)
    large = (rise / length).filter(rise > 0).quantile(0.9, "lower").fill_null(0) * length
    # A counter that drops out and comes back has not measured the way back.
    known = _VALUE.forward_fill()
    before_fall = pl.when(known.diff() < 0).then(known.shift()).forward_fill()
    comeback = (_VALUE.shift() < before_fall) & (before_fall <= _VALUE)
    limit = pl.when(comeback).then(_RISE_AFTER_RESET).otherwise(_LARGEST_RISE) * large
    amount = (
        pl.when(rise < 0)
        .then(pl.when(_RISE_AFTER_RESET * large >= _VALUE).then(_VALUE))
        .when(rise <= limit)
        .then(rise)
    )
    shift = 0 if ends else -1
    frame = frame.with_columns(
        value=amount.shift(shift), reset=(rise < 0).shift(shift), rose=rise.shift(shift)
    )
    lost = _VALUE.is_null() & (pl.col("state") == "ok")
    why = pl.when(pl.col("rose").is_null()).then(state("blank")).otherwise(state("impossible"))
    frame = frame.with_columns(state=pl.when(lost).then(why).otherwise("state")).drop("rose")
    return frame.slice(1) if ends else frame.head(-1)


def as_rate(frame: pl.DataFrame) -> pl.DataFrame:
    return frame.with_columns(_VALUE / _HOURS)


def within_their_spans(frame: pl.DataFrame, counter: bool, pointer: str) -> pl.DataFrame:
    """Hours run, none of them longer than its row."""
    over = _ROUNDED_HOURS * pl.max_horizontal(_HOURS, pl.col("step") / HOUR) < _VALUE
    if (frame.select(over.filter(_VALUE > 0).mean()).item() or 0) > _SHARE_OF_COARSE_TICKS:
        if not counter:
            raise InputError(Problem("meters.hours_beyond_row", pointer=pointer))
        frame = _from_tick_to_tick(frame)
        over &= _VALUE.filter(_VALUE > 0).min() < _VALUE
    return frame.with_columns(
        value=pl.when(~over).then(_VALUE.clip(0, _HOURS)),
        state=pl.when(over).then(state("impossible")).otherwise("state"),
    )


def _from_tick_to_tick(frame: pl.DataFrame) -> pl.DataFrame:
    """An hour meter read more often than it ticks tells only of the time between its ticks."""
    goes_on = (
        (_VALUE.shift() == 0) & _VALUE.is_not_null() & (pl.col("start") == pl.col("end").shift())
    )
    stretches = frame.group_by(
        (~goes_on.fill_null(False)).cum_sum().alias("n"), maintain_order=True
    )
    return stretches.agg(pl.first("start"), pl.exclude("start").last()).drop("n")
