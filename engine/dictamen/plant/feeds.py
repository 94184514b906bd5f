"""A line as the plant takes it: signals with what is known against them, and devices."""

import datetime as dt
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Self

import polars as pl

from dictamen.plant.grid import Calendar, touching, within
from dictamen.plant.instruments import ALWAYS, Correction, Days, by_day
from dictamen.plant.policy import Kind
from dictamen.signals.signal import Signal

Ends = tuple[float, float]
Stretch = tuple[dt.datetime, dt.datetime]

# Flows are converted and totalisers subtracted, so a reading on a limit may land a hair beside it.
_NOISE = 1e-9


@dataclass(frozen=True, eq=False)
class Feed:
    """A signal, the stretches of the site's clock that are `excluded`, and its corrections."""

    signal: Signal
    excluded: tuple[Stretch, ...] = ()
    corrections: tuple[Correction, ...] = ()

    def touches(self, start: pl.Series, end: pl.Series, calendar: Calendar) -> pl.Series:
        """Whether an exclusion touches each of these spans."""
        return touching(start, end, (calendar.stretch(*span) for span in self.excluded))

    def kept(self, calendar: Calendar, frame: pl.DataFrame | None = None) -> pl.DataFrame:
        """The signal's rows, or `frame`, with no value where an exclusion touches them."""
        frame = self.signal.frame if frame is None else frame
        if not self.excluded:
            return frame
        barred = self.touches(frame["start"], frame["end"], calendar)
        return frame.with_columns(frame["value"].set(barred, None)) if barred.any() else frame

    def readings(self, calendar: Calendar, ends: tuple[int, int] | None = None) -> pl.DataFrame:
        """The rows that are kept, corrected; all, or those between two moments."""
        frame = self.kept(calendar, within(self.signal.frame, *ends) if ends else None)
        if not self.corrections:
            return frame
        factors = [c.factor if c else 1.0 for c in by_day(self.corrections, calendar.days)]
        dated = frame.with_columns(calendar.day_of(frame["start"]))
        corrected = pl.col("value") * calendar.of_day(factors, pl.Float64)
        return dated.with_columns(corrected).drop("day")


def outside(value: pl.Expr, ends: Ends) -> pl.Expr:
    return ~value.is_between(ends[0] - _NOISE, ends[1] + _NOISE)


@dataclass(frozen=True, eq=False)
class Consumer:
    """A device on a line. `signs` are the feeds that must all show it at work.

    They are None where nothing does although something should. `service` is None for a standby.
    """

    id: str
    kind: Kind
    signs: tuple[Feed, ...] | None
    service: Days | None = ALWAYS
    capacity_nm3_per_h: float | None = None
    temperature_c: Ends | None = None
    flow_nm3_per_h: Ends | None = None


@dataclass(frozen=True, eq=False)
class HandReadings:
    """What is known of portable analysers.

    `table` holds the times and values of samples that are not in the log. They are `listed` on
    some days, and on those not `fixed` there is no other analyser.
    """

    table: Sequence[tuple[dt.datetime, float]] | None = None
    listed: tuple[Days, ...] = ()
    fixed: tuple[Days, ...] = ()
    corrections: tuple[Correction, ...] = ()


@dataclass(frozen=True, eq=False)
class Pipe:
    """A metered line. Without methane or samples, only its gas is judged.

    `others` has the remaining feeds by device id, or None for the line's own, and quantity.
    `conditions` corrects the temperature and pressure behind a flow in actual volumes. `barred`
    says why some days earn nothing. `moisture` gives a factor on the flow of some rows.
    """

    id: str
    flow: Feed
    methane: Feed | None
    consumers: tuple[Consumer, ...] = ()
    others: Mapping[tuple[str | None, str], Feed] = field(default_factory=dict)
    hand: HandReadings = HandReadings()
    conditions: tuple[Correction, ...] = ()
    barred: Mapping[dt.date, str] = field(default_factory=dict)
    capacity_allowance: float = 0.0
    moisture: Callable[[pl.DataFrame], pl.Series] | None = None

    @property
    def has_methane(self) -> bool:
        return self.methane is not None or self.hand.table is not None

    @property
    def signs(self) -> list[Feed]:
        return [feed for consumer in self.consumers for feed in consumer.signs or ()]

    @property
    def excluded(self) -> set[Stretch]:
        """All that is excluded of its gas and of its devices' operation."""
        feeds = (self.flow, self.methane, *self.signs)
        return {stretch for feed in feeds if feed for stretch in feed.excluded}

    def as_logged(self) -> Self:
        """The same line with nothing excluded."""

        def plain(feed: Feed) -> Feed:
            return replace(feed, excluded=())

        return replace(
            self,
            flow=plain(self.flow),
            methane=self.methane and plain(self.methane),
            consumers=tuple(
                replace(own, signs=own.signs and tuple(map(plain, own.signs)))
                for own in self.consumers
            ),
        )
