"""Small synthetic meter logs, for the tests of the log reader."""

import datetime as dt
import io
import random
import zipfile

import polars as pl
import pytest
import xlsxwriter

from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Log
from dictamen.language import Locale
from dictamen.problems import InputError
from dictamen.signals.clocks import as_datetime
from dictamen.signals.reading import read_logs

START = dt.datetime(2021, 3, 14)
HEADER = "time,flow,ch4"
COLUMNS = {
    "time": "time",
    "flow": {"name": "flow", "unit": "Nm3/h"},
    "methane": {"name": "ch4", "unit": "%"},
}


def readings(count=96, minutes=15, start=START, seed=1):
    """Rows of time, flow in Nm3/h and methane in percent."""
    draw = random.Random(seed)
    return [
        (
            start + dt.timedelta(minutes=minutes * index),
            draw.randrange(9000, 13000) / 10,
            draw.randrange(4500, 5500) / 100,
        )
        for index in range(count)
    ]


def table(rows, header=HEADER, separator=","):
    lines = [header.split(","), *rows]
    return "".join(separator.join(map(str, line)) + "\n" for line in lines)


class Percent(float):
    """A share that a workbook shows as a percentage."""


def workbook(hide=None, **sheets):
    """`hide` gives, by sheet, the rows to hide, or None for the whole sheet."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        dated = book.add_format({"num_format": "dd/mm/yyyy hh:mm"})
        styles = {dt.datetime: dated, dt.date: dated}
        styles[dt.time] = book.add_format({"num_format": "hh:mm"})
        styles[Percent] = book.add_format({"num_format": "0.0%"})
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for r, row in enumerate(rows):
                for c, cell in enumerate(row):
                    sheet.write(r, c, cell, styles.get(type(cell)))
            hidden = (hide or {}).get(title, ())
            if hidden is None:
                sheet.hide()
            for line in hidden or ():
                sheet.set_row(line - 1, None, None, {"hidden": True})
    return content.getvalue()


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def read(folder, content, columns=None, period=None, progress=None, **settings):
    """Write one file, or several by name, and read them over `period`: by default, START's day."""
    files = content if isinstance(content, dict) else {"log.csv": content}
    for name, data in files.items():
        (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)
    log = Log.model_validate(
        {"files": list(files), "columns": COLUMNS | (columns or {}), **settings}
    )
    days = tuple(map(dt.date.fromisoformat, period)) if period else (START.date(),) * 2
    return read_logs({"/log": log}, Folder(folder), days, progress)["/log"]


def problem(folder, content, **arguments):
    """The problem that stops the read, which both languages can word."""
    with pytest.raises(InputError) as caught:
        read(folder, content, **arguments)
    found = caught.value.problems[0]
    assert found.describe(Locale("en")) != found.describe(Locale("es"))
    return found


def refusal(folder, content, **arguments):
    found = problem(folder, content, **arguments)
    return found.code.removeprefix("meters."), found.line


def values(log, quantity="flow"):
    return log.signals[quantity].frame["value"].to_list()


def states(log, quantity="flow"):
    return log.signals[quantity].frame["state"].to_list()


def times(log, quantity="flow"):
    """When each reading begins, on the site's clock."""
    starts = log.signals[quantity].frame.select(as_datetime(log.clock.site(pl.col("start"))))
    return starts.to_series().to_list()


def notices(log):
    return {notice.kind: notice for notice in log.notices}


def gas(log, quantity="flow"):
    hours = (pl.col("end") - pl.col("start")) / 3600
    return log.signals[quantity].frame.select((pl.col("value") * hours).sum()).item()


def volume(rows, minutes=15):
    return pytest.approx(sum(row[1] for row in rows) * minutes / 60)


def holds(log, rows):
    """Whether the log's readings are these rows, time for time and value for value."""
    return (
        times(log) == times(log, "methane") == [row[0] for row in rows]
        and values(log) == pytest.approx([row[1] for row in rows])
        and values(log, "methane") == pytest.approx([row[2] / 100 for row in rows])
    )
