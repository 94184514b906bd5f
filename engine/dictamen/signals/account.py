"""An account of what became of every row of a log."""

from collections.abc import Callable
from dataclasses import dataclass, field

import polars as pl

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

    `rows` is the sum of `used`, `other_devices`, `nonexistent`, `outside_period`, `empty`,
    `duplicates` and `merged`.
    """

    rows: int = 0
    used: int = 0
    # Titles, headings, units and totals: lines that are not data, and not among `rows`.
    skipped: Tally = Tally()
    other_devices: int = 0
    # Stamped with a time that the clock jumped over when daylight saving began.
    nonexistent: Tally = Tally()
    outside_period: Tally = Tally()
    # With a time and nothing in the mapped columns, as the row of an event has.
    empty: Tally = Tally()
    # Repeats of another row, value for value.
    duplicates: Tally = Tally()
    # All the rows that share a time and disagree. What they disagree on is missing.
    conflicts: Tally = Tally()
    # Those of them that come after the first.
    merged: Tally = Tally()
    # Steps of the period without a row; the places are the rows before the holes.
    absent: Tally = Tally()
    resets: Tally = Tally()
    # Whether the rows keep to no step, though the dossier does not say that they follow changes.
    irregular: bool = False
    # By quantity: rows of the period without a reading, and those with an impossible number.
    missing: dict[str, Tally] = field(default_factory=dict)
    impossible: dict[str, Tally] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Notice:
    """Something about a log's files that a verifier should see: `count` rows of some `kind`."""

    kind: str
    count: int
    places: tuple[Place, ...]
    details: dict[str, object] = field(default_factory=dict)
