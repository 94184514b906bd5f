"""The stretches of a log that lost credit or were filled in, as a table and on a timeline."""

import datetime as dt
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import polars as pl

from dictamen.exhibits import Band, Cell, Chart, Heading, Series, Table
from dictamen.language import Text
from dictamen.metering.logs import Meter
from dictamen.meters.cores import in_runs, summed
from dictamen.quantification.run import Run

_TIMELINE_POINTS = 1000
_MICROSECONDS_PER_HOUR = 3_600_000_000


@dataclass(frozen=True, slots=True)
class Cause:
    """Why a span is listed, and what was done about it."""

    title: Text
    method: Text
    kind: Literal["excluded", "substituted", "corrected"] = "excluded"


@dataclass(frozen=True, slots=True)
class Span:
    """Touching rows of one device with one cause. `end` is the end of the last row's interval."""

    device: str
    start: dt.datetime
    end: dt.datetime
    cause: str
    tonnes: float
    files: str | None
    rows: str | None


def spans_of(device: str, marked: pl.DataFrame | pl.LazyFrame) -> list[Span]:
    """Merge the rows that have a `cause`, given in order of time, into spans.

    `marked` has `start`, `instant`, `hours`, `file` and `line` as a log does, with `cause` (null
    for nothing to report) and `tonnes`. A row that stands for several may have a `last_line` and
    a `last_file`.
    """
    rows = marked.lazy()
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
            pl.col("tonnes").sum(),
            first_file=pl.col("file").drop_nulls().first(),
            last_file=last_file.drop_nulls().last(),
            first_line=pl.col("line").drop_nulls().first(),
            last_line=last_line.drop_nulls().last(),
        )
        .select(
            "start",
            "end",
            "cause",
            "tonnes",
            files=_from_to("first_file", "last_file", " → "),
            rows=_from_to("first_line", "last_line", "\N{EN DASH}"),
        )
    )
    return [Span(device, *row) for row in summed(merged).iter_rows()]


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
    rows: list[list[Cell]] = [
        [
            span.device,
            span.start,
            span.end,
            causes[span.cause].title,
            causes[span.cause].method,
            span.tonnes,
            span.files,
            span.rows,
        ]
        for span in spans
    ]
    columns = [
        Heading(name, run.text(f"span_{name}"), *((unit, 2) if name == "tonnes" else ()))
        for name in ("device", "start", "end", "cause", "method", "tonnes", "file", "rows")
    ]
    if rows:
        title = run.text("spans")
        run.exhibits.append(Table("spans", title, columns, rows, note=note, rank_by="tonnes"))


def timeline(
    run: Run[Any], meter: Meter, spans: Iterable[Span], causes: Mapping[str, Cause]
) -> None:
    """Add a chart of the meter's flow and methane as logged, with those of `spans` that are its."""
    if meter.log is None or not meter.has("flow"):
        return
    frame = meter.log.frame
    points = meter.cached(run, "timeline", lambda: _thinned(frame))
    series = [Series(run.text("timeline_flow"), "Nm3/h", points["flow"].to_list())]
    if meter.has("methane"):
        series.append(
            Series(run.text("timeline_methane"), "%", (points["methane"] * 100).to_list())
        )
    bands = [Band(s.start, s.end, causes[s.cause].kind) for s in spans if s.device == meter.id]
    title = run.text("timeline").fill(device=meter.id)
    note = run.text("timeline_means") if points.height < frame.height else None
    times = points["start"].to_list()
    run.exhibits.append(Chart(f"timeline-{meter.id}", title, times, series, bands, note))


def _thinned(frame: pl.DataFrame) -> pl.DataFrame:
    rows_per_point = math.ceil(frame.height / _TIMELINE_POINTS)
    point = (pl.int_range(pl.len(), dtype=pl.UInt32) // rows_per_point).set_sorted()
    readings = [name for name in ("flow", "methane") if name in frame.columns]
    return (
        frame.select("start", *readings, point=point)
        .group_by("point", maintain_order=True)
        .agg(pl.col("start").first(), pl.col(readings).mean())
    )
