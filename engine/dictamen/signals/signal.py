"""One quantity over time, and all the quantities of one log."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import polars as pl

from dictamen.dossier.logs import Log
from dictamen.signals.account import Account, Notice
from dictamen.signals.clocks import Clock

STATE = pl.Enum(["ok", "at_rest", "blank", "unreadable", "impossible", "bad_quality", "conflict"])
COLUMNS = ("start", "end", "value", "state", "step", "file", "line")
FLAGS = ("running", "flame")
FLOWS = ("flow", "supplemental_flow")
# Before a quantity's name, in a log's rows: the state of a cell that is not a plain reading.
WHY = "why:"
# Saving a file again may change a number's last digits.
SAME_WITHIN = 1e-9


def state(name: str | None) -> pl.Expr:
    return pl.lit(name, STATE)


@dataclass(frozen=True, eq=False)
class Signal:
    """`frame` has a row for each reading, in order and never overlapping, in the period or not.

    `start` and `end` are seconds on the steady `clock`. `value` is in a fixed unit: flows in Nm3/h,
    shares as fractions, temperatures in °C, `gas_pressure` in absolute kPa, `exhaust_methane` in
    mg/Nm3, `power` in kW, `hours_run` in hours of its span; `running` and `flame` are booleans.
    It is null unless `state` is `ok` or `at_rest`, and then counts as time that no row covers.
    `step` is the seconds between this quantity's readings there; `file` and `line` are the source.
    """

    quantity: str
    pointer: str
    clock: Clock
    frame: pl.DataFrame
    # The step that holds for most of the time.
    step: int
    # The impossible numbers, as `start`, `value`, `file` and `line`.
    rejected: pl.DataFrame
    # A flow that is still at the gas's own temperature and pressure.
    actual: bool = False


@dataclass(frozen=True, eq=False)
class LogReading:
    """A log once read: a signal for each usable column of its mapping."""

    settings: Log
    pointer: str
    clock: Clock
    signals: dict[str, Signal]
    account: Account
    notices: tuple[Notice, ...] = ()

    def has(self, quantity: str) -> bool:
        return quantity in self.signals


def agree(value: pl.Expr) -> pl.Expr:
    """Whether the readings of a group are one and the same, or there are none."""
    number = value.cast(pl.Float64)
    return (number.max() - number.min() <= SAME_WITHIN * number.max().abs().clip(1)).fill_null(True)


def follow(signals: Sequence[Signal]) -> Signal:
    """One signal from logs that follow one another. No moment is covered twice.

    Where they overlap, a reading lasts until the next of either; two that start together and
    differ are a conflict.
    """
    if len(signals) == 1:
        return signals[0]
    files = [signal.frame["file"].unique().cast(pl.String) for signal in signals]
    file = pl.col("file").cast(pl.String).cast(pl.Enum(pl.concat(files).unique().sort()))
    frame = pl.concat([signal.frame.with_columns(file) for signal in signals]).sort("start", "file")
    start, end, value = pl.col("start"), pl.col("end"), pl.col("value")
    if frame.select((end > start.shift(-1)).any()).item():
        frame = frame.sort(start, value.is_null(), end, "file")
        read_until = pl.when(value.is_not_null()).then(end).cum_max().forward_fill()
        frame = frame.filter(value.is_not_null() | (start >= read_until).fill_null(True))
        same = agree(value).over("start")
        frame = frame.with_columns(
            value=pl.when(same).then(value),
            state=pl.when(same).then("state").otherwise(state("conflict")),
        ).filter(start.is_first_distinct())
        cut = pl.min_horizontal(end, start.shift(-1))
        kept = (
            value * (cut - start) / (end - start) if signals[0].quantity == "hours_run" else value
        )
        frame = frame.with_columns(end=cut, value=kept)
    longest = max(signals, key=lambda signal: signal.frame.height * signal.step)
    rejected = pl.concat([signal.rejected.with_columns(file) for signal in signals])
    return replace(longest, pointer=signals[0].pointer, frame=frame, rejected=rejected)
