"""A log once read: its readings on a regular grid, and an account of every row."""

import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass, field

import polars as pl

from dictamen.dossier.logs import Log
from dictamen.exhibits import Place

# Called with a file's name, and the bytes done and to do in all.
Progress = Callable[[str, int, int], None]

MOST_PLACES = 20


@dataclass(frozen=True, slots=True)
class Tally:
    """How many rows, and where the first few stretches of them are."""

    count: int = 0
    places: tuple[Place, ...] = ()

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(self.count + other.count, (self.places + other.places)[:MOST_PLACES])


def places(rows: pl.DataFrame, most: int = MOST_PLACES) -> tuple[Place, ...]:
    """The stretches of consecutive lines behind some rows with a `file` and a `line`."""
    file, line = pl.col("file"), pl.col("line").cast(pl.Int64)
    breaks = ((line.diff() > 1) | (file != file.shift())).fill_null(True)
    if rows.is_empty():
        return ()
    lines = rows.select("file", "line").drop_nulls().sort("file", "line")
    stretches = (
        lines.with_columns(stretch=breaks.cum_sum())
        .filter(pl.col("stretch") <= most)
        .group_by("stretch", maintain_order=True)
        .agg(file.first(), first=line.first(), last=line.last())
    )
    return tuple(
        Place(name, first, last if last > first else None)
        for _, name, first, last in stretches.iter_rows()
    )


def tally(rows: pl.DataFrame) -> Tally:
    return Tally(rows.height, places(rows)) if rows.height else Tally()


@dataclass(slots=True)
class Account:
    """What became of the rows.

    `rows` = `used` + `other_devices` + `nonexistent` + `outside_period` + `duplicates` + `merged`.
    """

    rows: int = 0
    used: int = 0
    # Titles, headings, units and totals: lines that are not data, and not among `rows`.
    skipped: Tally = Tally()
    other_devices: int = 0
    # Stamped with a time that the clock jumped over when daylight saving began.
    nonexistent: Tally = Tally()
    outside_period: Tally = Tally()
    # Repeats of another row, value for value.
    duplicates: Tally = Tally()
    # Further rows in an interval that already has one: conflicts, or extra readings.
    merged: Tally = Tally()
    # How many of those are extra readings, at another minute of the interval.
    averaged: int = 0
    # All the rows that share a time and disagree. What they disagree on is missing.
    conflicts: Tally = Tally()
    # Intervals of the grid without a row; the places are the rows before the holes.
    absent: Tally = Tally()
    resets: Tally = Tally()
    # By column: used rows without a reading, and those of them that held an impossible number.
    missing: dict[str, Tally] = field(default_factory=dict)
    impossible: dict[str, Tally] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class MeterLog:
    """One row of `frame` for each `step` of the period, in order, whether logged or not.

    `frame` always has `start` (site clock), `instant` (the same, on a clock that daylight saving
    never moves), `hours`, `present`, `file` and `line`. It has each usable column of the dossier's
    mapping under its name there, null where the reading is missing: flows in Nm3/h, shares as
    fractions, temperatures in °C, `gas_pressure` in absolute kPa, `exhaust_methane` in mg/Nm3,
    `running` and `flame` as booleans.

    A row of a file with a longer step than the others fills several rows of the grid.
    """

    settings: Log
    pointer: str
    frame: pl.DataFrame
    step: dt.timedelta
    steps: dict[str, dt.timedelta]
    account: Account
    # By column: the impossible numbers, as `instant`, `value`, `file` and `line`.
    rejected: dict[str, pl.DataFrame]

    @property
    def longest_step(self) -> dt.timedelta:
        """The recording interval that a monitoring rule should judge."""
        return max(self.steps.values(), default=self.step)

    def has(self, column: str) -> bool:
        return column in self.frame.columns
