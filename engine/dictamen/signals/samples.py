"""Readings of a portable methane analyser, from their own table."""

import datetime as dt
from dataclasses import dataclass

import polars as pl

from dictamen import limits
from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Samples
from dictamen.exhibits import Place
from dictamen.problems import InputError, Problem
from dictamen.signals.clocks import as_datetime
from dictamen.signals.request import Request, Wanted
from dictamen.signals.sources import Files, Source, find_files
from dictamen.signals.values import convert
from dictamen.signals.wanting import wanting
from dictamen.tables.days import Days
from dictamen.tables.pages import refuse


@dataclass(frozen=True, slots=True)
class Sample:
    """`methane` is a fraction, or None where the cell is blank or impossible."""

    time: dt.datetime
    methane: float | None
    place: Place


def read_samples(samples: Samples, pointer: str, folder: Folder, period: Days) -> list[Sample]:
    """All the samples in order of time, in the period or not. Identical rows count once.

    Different values on one date are all kept: a table of dates may well hold two in a day.
    """
    if absent := wanting(samples, pointer, "methane"):
        raise InputError(Problem("input.required", pointer=field) for field in absent)
    assert samples.columns.methane is not None
    request = Request(
        samples, pointer, {"methane": Wanted(pointer, "methane", samples.columns.methane)}
    )
    rows = Source(request, Files(find_files(samples, pointer, folder), folder), period).rows().frame
    if rows.height > limits.SAMPLE_ROWS:
        raise refuse("too_many_rows", rows["file"][-1], limit=limits.SAMPLE_ROWS)
    fractions = convert(rows, samples, "methane")["value"].alias("methane")
    distinct = (
        rows.select(as_datetime(pl.col("second")), fractions, "file", "line")
        .sort("second", "methane", "file", "line")
        .unique(["second", "methane"], keep="first", maintain_order=True)
    )
    return [Sample(time, value, Place(name, line)) for time, value, name, line in distinct.rows()]
