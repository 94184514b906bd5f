"""Some days of each line, with the raw rows behind them, for a verifier to re-perform."""

import datetime as dt
import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import polars as pl

from dictamen.dossier.fields import field_label
from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import VOLUME_UNITS, Columns, Log, Stamp
from dictamen.language import Text
from dictamen.metering.plant import CONDITIONS, MeteredLine, Plant, Station
from dictamen.metering.show.wording import joined, say
from dictamen.plant.feeds import Consumer
from dictamen.plant.grid import HOUR, overlay, seconds, within
from dictamen.plant.lines import Judged
from dictamen.problems import InputError, Problem
from dictamen.reperformance import Conversion, Day, Interval, Reading, Trace
from dictamen.signals import units
from dictamen.signals.clocks import as_datetime
from dictamen.signals.reading import as_written
from dictamen.signals.signal import FLAGS

_RANDOM_DAYS = 2
# A sample stops short of this many readings for a line, so that a workbook stays quick to open.
_SAMPLED_READINGS = 6000
_SHEET_ROWS = 1_000_000
_UNITS = {"flow": "Nm3/h", "flare_temperature": "°C", "power": "kW", "hours_run": "h"}
_ABOVE_ZERO = 1e-6


@dataclass(eq=False)
class Tracer:
    """Works only when a workbook asks, since it reads the logs again for their raw numbers."""

    plant: Plant
    folder: Folder
    cause: Callable[[str], Text]
    _written: dict[str, pl.DataFrame] = field(default_factory=dict)

    def __call__(self, picked: Sequence[dt.date]) -> dict[str, list[Day]]:
        first, last = self.plant.days[0], self.plant.days[-1]
        if outside := [day for day in picked if not first <= day <= last]:
            details = {"day": outside[0], "first": first, "last": last}
            raise InputError(Problem("plant_view.day_outside", details))
        found = {}
        for line in self.plant.lines:
            if judged := line.judged:
                chosen = {self.plant.days.index(day): say("days.picked") for day in picked}
                if len(chosen) * _daily_readings(line) > _SHEET_ROWS:
                    raise InputError(Problem("plant_view.too_many_days"))
                chosen = chosen or _sample(line, judged)
                found[line.id] = [self._day(line, judged, n, chosen[n]) for n in sorted(chosen)]
            self._written.clear()
        return {name: days for name, days in found.items() if days}

    def _day(self, line: MeteredLine, judged: Judged, number: int, reason: Text) -> Day:
        calendar, day = judged.gas.calendar, self.plant.days[number]
        edges = calendar.midnight(number), calendar.midnight(number + 1)
        serving = [
            (fed, consumer)
            for fed, consumer in zip(line.devices, judged.gas.pipe.consumers, strict=True)
            if consumer.service and consumer.service[0] <= day <= consumer.service[1]
        ]
        traces = [
            self._trace(line.source(name), name, line.source(name).id, edges)
            for name in ("flow", "methane")
            if line.has(name)
        ]
        for fed, consumer in serving:
            for name in dict.fromkeys(feed.signal.quantity for feed in consumer.signs or ()):
                station = fed.source(name) if name in fed.source(name).signals else line.station
                working = _working(judged, consumer, name)
                traces.append(self._trace(station, name, consumer.id, edges, working))
        consumers = judged.gas.pipe.consumers
        limited = len(consumers) > 1 and all(own.capacity_nm3_per_h for own in consumers)
        devices = {own.id: own.capacity_nm3_per_h if limited else None for _, own in serving}
        rows, sums = judged.rows(range(number, number + 1)), judged.days.row(number, named=True)
        intervals = [_interval(row, edges[0], self.cause) for row in rows.iter_rows(named=True)]
        return Day(day, reason, devices, traces, intervals, sums["gas_nm3"], sums["methane_nm3"])

    def _trace(
        self,
        station: Station,
        name: str,
        owner: str,
        edges: tuple[int, int],
        working: tuple[float, float | None] | None = None,
    ) -> Trace:
        signal = station.signals[name]
        rows = within(signal.frame, *edges).with_columns(
            pl.col("file").cast(pl.String),
            pl.col("value").cast(pl.Float64),
            shown=as_datetime(signal.clock.site(pl.col("start"))),
        )
        for condition in CONDITIONS if name == "flow" and station.actual_flow else ():
            laid = overlay(rows["start"], rows["end"], station.signals[condition].frame, "mean")
            rows = rows.with_columns(laid["value"].alias(condition))
        cells = dict(self._cells(station, name, rows))
        readings = [
            _reading(row, name, *cells.get((row["file"], row["line"]), ()), midnight=edges[0])
            for row in rows.iter_rows(named=True)
        ]
        title = field_label(Columns, name)[0]
        return Trace(name, title, owner, _UNITS.get(name, ""), readings, working)

    def _cells(
        self, station: Station, name: str, rows: pl.DataFrame
    ) -> Iterator[tuple[tuple[str, int], tuple[Log, float, float | None]]]:
        """By file and line: the log, the number as written, and a totaliser's neighbouring one."""
        for pointer, reading in station.readings.items():
            if not reading.has(name):
                continue
            log, written = reading.settings, pl.col(name).cast(pl.Float64)
            if pointer not in self._written:
                period = self.plant.days[0], self.plant.days[-1]
                self._written[pointer] = as_written(reading, self.folder, period)
            cells = (
                self._written[pointer]
                .drop_nulls(name)
                .select(
                    pl.col("file").cast(pl.String),
                    "line",
                    written=written,
                    other=written.shift(1 if log.stamp == Stamp.END else -1),
                )
            )
            wanted = cells.join(rows.select("file", "line"), on=["file", "line"], how="semi")
            for file, line, number, other in wanted.iter_rows():
                yield (file, line), (log, number, other)


def _sample(line: MeteredLine, judged: Judged) -> dict[int, Text]:
    """The earning day that the rules changed most, and others drawn by a seed that the totals set.

    The same logs so give the same days, but nobody can know them before the logs are final.
    """
    metered = judged.days["metered_nm3"]
    seed = f"{line.id} {round(metered.sum())}"
    flowing = (metered > 0).arg_true().to_list()
    drawn = sorted(flowing, key=lambda day: hashlib.sha256(f"{seed} {day}".encode()).digest())
    changed = judged.changes.group_by("day").agg(pl.col("methane_nm3").abs().sum().round(6))
    earning = pl.lit(judged.days["methane_nm3"]).gather(pl.col("day")) > 0
    most = (
        changed.filter(pl.col("methane_nm3") > 0, earning).sort("methane_nm3", "day")["day"].tail(1)
    )
    chosen = dict.fromkeys(most.to_list(), say("days.most_changed"))
    chosen |= dict.fromkeys([d for d in drawn if d not in chosen][:_RANDOM_DAYS], say("days.drawn"))
    daily = _daily_readings(line)
    count = int(_SAMPLED_READINGS // daily) or int(daily <= 10 * _SAMPLED_READINGS)
    return dict(list(chosen.items())[:count])


def _daily_readings(line: MeteredLine) -> float:
    own = (signal for fed in line.devices for signal in fed.signals.values())
    return sum(24 * HOUR / signal.step for signal in {*line.signals.values(), *own})


def _working(judged: Judged, consumer: Consumer, name: str) -> tuple[float, float | None]:
    if name != "flare_temperature":
        return (1 if name in FLAGS else _ABOVE_ZERO), None
    policy, specified = judged.gas.policy, consumer.temperature_c
    if specified and policy.operation(consumer.kind).within_specification:
        return specified
    return (specified[0] if specified else policy.operating_c or 0.0), None


def _reading(
    row: dict[str, Any],
    name: str,
    log: Log | None = None,
    written: float | None = None,
    other: float | None = None,
    *,
    midnight: int,
) -> Reading:
    column = getattr(log.columns, name) if log else None
    conversion, unit = Conversion(), getattr(column, "unit", None)
    if log and column and unit:
        scale = units.scale(name, column, log.atmospheric_pressure_kpa)
        conversion = Conversion(str(unit), scale.factor, scale.offset, unit in VOLUME_UNITS)
    celsius, kpa = (row.get(condition) for condition in CONDITIONS)
    actual = unit in units.ACTUAL_FLOW and celsius is not None and kpa is not None
    return Reading(
        file=row["file"],
        line=row["line"],
        start=row["shown"],
        begins=(row["start"] - midnight) / HOUR,
        hours=(row["end"] - row["start"]) / HOUR,
        written=written,
        value=row["value"],
        conversion=conversion,
        other=other if getattr(column, "cumulative", False) else None,
        conditions=(celsius or 0.0, kpa or 0.0) if actual else None,
        remark=None if row["state"] == "ok" else say(f"days.state.{row['state']}"),
    )


def _interval(row: dict[str, Any], midnight: int, cause: Callable[[str], Text]) -> Interval:
    remarks = [
        row["cause"] and cause(row["cause"]),
        row["filled"] and say(f"days.filled_{row['filled']}"),
        row["sampled"] and say("days.sampled"),
        row["over_capacity"] and say("days.over_capacity"),
    ]
    return Interval(
        start=row["start"],
        begins=(seconds(row["instant"]) - midnight) / HOUR,
        hours=row["hours"],
        logged_flow=row["logged_flow"],
        logged_methane=row["logged_methane"],
        flow_factor=row["flow_factor"] * row["moisture_factor"],
        methane_factor=row["methane_factor"],
        flow=row["flow"],
        methane=row["methane"],
        share=row["share"],
        remark=joined(remarks, "; ") if any(remarks) else None,
    )
