"""The stretches of a log that lost credit or were filled in, as a table and on a timeline."""

import datetime as dt
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, Literal

import polars as pl

from dictamen.exhibits import Band, Cell, Chart, Heading, Place, Series, Table
from dictamen.language import Text, text
from dictamen.metering.plant import MeteredLine
from dictamen.metering.show.wording import joined
from dictamen.plant.grid import Calendar, overlay, within
from dictamen.quantification.run import Run
from dictamen.signals.clocks import as_datetime
from dictamen.signals.cores import in_runs, summed

_TIMELINE_POINTS = 1000
_MANY_ROWS = 50
_DRAWN = {"flow": ("Nm3/h", 1), "methane": ("%", 100)}
_WINDOW = ("value", "count", "deviation")
_MICROSECONDS_PER_HOUR = 3_600_000_000


@dataclass(frozen=True, slots=True)
class Cause:
    """Why a span is listed, and what was done about it."""

    title: Text
    method: Text
    kind: Literal["excluded", "substituted", "corrected"] = "excluded"
    # The fields that it rests on, where those are not the line's logs.
    behind: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Span:
    """Touching rows of one device with one cause. `end` is the end of the last row's interval.

    `estimated` is its size where readings are missing. One that was filled has the `value` that it
    took, and the `count` and `deviation` of the readings that gave it.
    """

    device: str
    start: dt.datetime
    end: dt.datetime
    cause: str
    tonnes: float
    files: str | None
    rows: str | None
    place: Place | None = None
    estimated: float | None = None
    value: float | None = None
    count: int | None = None
    deviation: float | None = None

    @property
    def size(self) -> float:
        """The tonnes at stake, without their sign."""
        return max(abs(self.tonnes), self.estimated or 0.0)

    def because(self, cause: str) -> "Span":
        return replace(self, cause=cause)


def spans_of(device: str, marked: pl.DataFrame | pl.LazyFrame) -> list[Span]:
    """Merge the rows that have a `cause`, given in order of time, into spans.

    `marked` has `start`, `instant`, `hours`, `file` and `line` as a log does, with `cause` (null
    for nothing to report) and `tonnes`. A row that stands for several may have a `last_line` and
    a `last_file`, and any may have the further fields of a span.
    """
    rows = marked.lazy()
    absent = (name for name in ("estimated", *_WINDOW) if name not in rows.collect_schema())
    rows = rows.with_columns(pl.lit(None, pl.Float64).alias(name) for name in absent)
    last_file, last_line = (
        pl.col(f"last_{name}" if f"last_{name}" in rows.collect_schema() else name)
        for name in ("file", "line")
    )
    microseconds = (pl.col("hours") * _MICROSECONDS_PER_HOUR).round().cast(pl.Int64)
    length, cause = pl.duration(microseconds=microseconds), pl.col("cause")
    apart = (cause != cause.shift()) | (pl.col("instant") > (pl.col("instant") + length).shift())
    merged = (
        rows.filter(cause.is_not_null())
        .collect()
        .lazy()
        .with_columns(span=apart.fill_null(True).cum_sum(), end=pl.col("start") + length)
        .group_by(in_runs("span"), maintain_order=True)
        .agg(
            pl.col("start").first(),
            pl.col("end").last(),
            cause.first(),
            pl.col("tonnes", "estimated").sum(),
            pl.col(_WINDOW).first(),
            first_file=pl.col("file").drop_nulls().first(),
            last_file=last_file.drop_nulls().last(),
            first_line=pl.col("line").drop_nulls().first(),
            last_line=last_line.drop_nulls().last(),
        )
        .with_columns(
            files=_from_to("first_file", "last_file", " → "),
            rows=_from_to("first_line", "last_line", "\N{EN DASH}"),
        )
    )
    named = ("start", "end", "cause", "tonnes", "files", "rows", "estimated", *_WINDOW)
    return [
        Span(device, place=_place(row), **{name: row[name] for name in named})
        for row in summed(merged).iter_rows(named=True)
    ]


def _place(row: Mapping[str, Any]) -> Place | None:
    """Its rows in the file in which it starts."""
    file, first, last = row["first_file"], row["first_line"], row["last_line"]
    if file is None:
        return None
    return Place(file, first, last if file == row["last_file"] and last > first else None)


def _from_to(first: str, last: str, joint: str) -> pl.Expr:
    one, other = pl.col(first).cast(pl.String), pl.col(last).cast(pl.String)
    return pl.when(one == other).then(one).otherwise(one + joint + other)


def spans_table(
    run: Run[Any],
    spans: Iterable[Span],
    causes: Mapping[str, Cause],
    unit: str = "tCO2e",
    note: Text | None = None,
) -> None:
    """Add the table `spans`, if there are any. `note` says what their tonnes are."""
    rows = [_row(span, causes[span.cause]) for span in spans]
    columns = [
        Heading(name, run.text(f"span_{name}"), *((unit, 2) if name == "tonnes" else ()))
        for name in ("device", "start", "end", "cause", "method", "tonnes", "file", "rows")
    ]
    columns.append(Heading("estimated", text("plant_view.span.estimated"), unit, 2))
    columns += [Heading(name, text(f"plant_view.span.{name}"), aside=True) for name in _WINDOW]
    if rows:
        title, ranking = run.text("spans"), text("plant_view.span.note")
        note = joined([note, ranking], " ")
        run.exhibits.append(
            Table("spans", title, columns, rows, None, note, "estimated", largest_first=True)
        )


def _row(span: Span, cause: Cause) -> list[Cell]:
    method, window = cause.method, list[Cell]([None] * len(_WINDOW))
    if span.value is not None and span.count:
        unit, scale = _DRAWN["methane" if span.cause.startswith("filled:methane") else "flow"]
        value, deviation = span.value * scale, (span.deviation or 0.0) * scale
        window = [value, span.count, deviation]
        figures = {"value": round(value, 2), "count": span.count, "deviation": round(deviation, 2)}
        method = text("plant_view.span.filled").fill(method=method, unit=unit, **figures)
    when: list[Cell] = [span.device, span.start, span.end]
    return [*when, cause.title, method, span.tonnes, span.files, span.rows, span.size, *window]


def line_timeline(
    run: Run[Any], line: MeteredLine, spans: Iterable[Span], causes: Mapping[str, Cause]
) -> None:
    """Add a chart of the line's flow and methane as logged, with its spans."""
    signals = {name: line.signals[name] for name in _DRAWN if line.has(name)}
    if line.period is None or not signals:
        return
    leading = next(iter(signals.values()))
    first, last = Calendar(line.period, leading.clock).between(line.period)
    width = leading.step * math.ceil((last - first) / leading.step / _TIMELINE_POINTS)
    starts = pl.int_range(first, last, width, eager=True).alias("start")
    series = []
    for name, signal in signals.items():
        unit, scale = _DRAWN[name]
        means = _means(within(signal.frame, first, last), starts, width) * scale
        series.append(Series(run.text(f"timeline_{name}"), unit, means.to_list()))
    times = starts.to_frame().select(as_datetime(leading.clock.site(pl.col("start")))).to_series()
    bands = [Band(span.start, span.end, causes[span.cause].kind) for span in spans]
    title = run.text("timeline").fill(device=line.id)
    note = run.text("timeline_means") if width > leading.step else None
    run.exhibits.append(Chart(f"timeline-{line.id}", title, times.to_list(), series, bands, note))


def _means(readings: pl.DataFrame, starts: pl.Series, width: int) -> pl.Series:
    """Where each point stands for many rows, it is enough to take those that start within it."""
    if readings.height < _MANY_ROWS * len(starts):
        return overlay(starts, starts + width, readings, "mean")["value"]
    ends = readings["start"].search_sorted(pl.concat([starts, starts.tail(1) + width]))
    values = readings["value"]
    means = [values.slice(row, stop - row).mean() for row, stop in pairwise(ends.to_list())]
    return pl.Series(means, dtype=pl.Float64)
