"""Small synthetic meter logs, for the tests of the log reader."""

import datetime as dt
import random

import pytest

from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Log
from dictamen.language import Locale
from dictamen.meters.logs import read_log
from dictamen.problems import InputError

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


def read(folder, content, columns=None, period=None, progress=None, **settings):
    """Write one file, or several by name, and read them over `period`: by default, START's day."""
    files = content if isinstance(content, dict) else {"log.csv": content}
    for name, data in files.items():
        (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)
    mapping = {"files": list(files), "columns": COLUMNS | (columns or {}), **settings}
    days = tuple(map(dt.date.fromisoformat, period)) if period else (START.date(),) * 2
    return read_log(Log.model_validate(mapping), "/log", Folder(folder), days, progress)


def refusal(folder, content, **arguments):
    """The code and line of the problem that stops the read, which both languages can word."""
    with pytest.raises(InputError) as caught:
        read(folder, content, **arguments)
    problem = caught.value.problems[0]
    assert problem.describe(Locale("en")) != problem.describe(Locale("es"))
    return problem.code.removeprefix("meters."), problem.line


def gas(log):
    return (log.frame["flow"] * log.frame["hours"]).sum()


def holds(log, rows):
    """Whether the log's rows are these, time for time and value for value."""
    frame = log.frame.filter("present")
    return (
        frame["start"].to_list() == [row[0] for row in rows]
        and frame["flow"].to_list() == pytest.approx([row[1] for row in rows])
        and frame["methane"].to_list() == pytest.approx([row[2] / 100 for row in rows])
    )
