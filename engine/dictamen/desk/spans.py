"""The spans that lost credit or were filled in, and the rows of the log behind each."""

import csv
import datetime as dt
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain

from dictamen.desk.sitting import Sitting
from dictamen.exhibits import Place, Table
from dictamen.problems import InputError, Problem
from dictamen.result.model import Result
from dictamen.tables.files import read_pages
from dictamen.tables.pages import Page

ROWS, _AROUND, _MOST_HEADINGS = 200, 4, 8
_MOST_CELLS, _LONGEST_CELL = 60, 200
_DATA_CELL = re.compile(r"""["']?\s*[-+]?\d""")
_TO_THE_END = 10**9


@dataclass(frozen=True, slots=True)
class ListedSpan:
    """`number` counts from the span with the most at stake."""

    number: int
    device: str
    start: dt.datetime | dt.date | None
    end: dt.datetime | dt.date | None
    cause: str
    method: str
    tonnes: float
    at_stake: float
    unit: str
    places: list[Place]


@dataclass(slots=True)
class RawRows:
    """Lines as the file has them, each with its number and whether it lies in the place."""

    place: Place
    headings: list[tuple[int, list[str]]] = field(default_factory=list)
    rows: list[tuple[int, list[str], bool]] = field(default_factory=list)
    earlier: int | None = None
    later: int | None = None


def spans_of(result: Result) -> list[ListedSpan]:
    show = result.locale.show
    tables = (t for t in result.exhibits if isinstance(t, Table) and t.id == "spans")
    listed = []
    for table in tables:
        names = [column.id for column in table.columns]
        unit = table.columns[names.index("tonnes")].unit
        listed += [(dict(zip(names, row, strict=True)), unit) for row in table.rows]
    listed.sort(key=lambda entry: -_amount(entry[0].get("estimated")))
    return [
        ListedSpan(
            number,
            show(row["device"]),
            row["start"] if isinstance(row["start"], dt.date) else None,
            row["end"] if isinstance(row["end"], dt.date) else None,
            show(row["cause"]),
            show(row["method"]),
            _amount(row["tonnes"]),
            _amount(row.get("estimated")),
            unit,
            _places(str(row["file"] or ""), str(row["rows"] or "")),
        )
        for number, (row, unit) in enumerate(listed, 1)
    ]


def _amount(cell: object) -> float:
    return float(cell) if isinstance(cell, int | float) else 0.0


def _places(files: str, rows: str) -> list[Place]:
    """A span that runs from one file into another is the end of one and the start of the next."""
    names, lines = files.split(" → "), [int(line) for line in re.findall(r"\d+", rows)]
    if not files or not lines:
        return []
    if names[1:]:
        return [Place(names[0], lines[0], _TO_THE_END), Place(names[-1], 1, lines[-1])]
    return [Place(files, min(lines), max(lines))]


def raw_rows(sitting: Sitting, place: Place, start: int | None = None) -> RawRows:
    """From a log or table that the check read, and no other file. `start` is a line to turn to."""
    first = place.line or 1
    last = place.last_line or (first if place.line else 0)
    start = max(start or first - _AROUND, 1)
    end = min(max(last, first) + (_AROUND if last else ROWS), start + ROWS - 1)
    page, found = _page(sitting, place.file), RawRows(place)
    found.earlier = max(start - ROWS, first - _AROUND, 1) if start > first else None
    head, wanted = [], []
    for number, line in _lines(page, start, end + 1):
        if number <= _MOST_HEADINGS:
            head.append((number, line))
        if start <= number <= end:
            wanted.append((number, line))
        elif end < number <= last:
            found.later = number
    sample = [line for _, line in wanted or head]
    separator = "\t" if page.tabbed else max(";\t|,", key=lambda s: sum(s in x for x in sample))
    for number, line in head:
        cells = _cells(line, separator)
        if 2 * sum(bool(_DATA_CELL.match(cell)) for cell in cells) >= len(cells) > 0:
            break
        found.headings.append((number, cells))
    found.rows = [
        (number, _cells(line, separator), first <= number <= last)
        for number, line in wanted
        if number > len(found.headings)
    ]
    return found


def _page(sitting: Sitting, name: str) -> Page:
    folder = sitting.case.folder
    for path, role in folder.used.items():
        own = folder.name(path)
        if role in ("log", "table") and (name == own or name.startswith(f"{own} [")):
            for page in read_pages(path, own):
                if name in (page.name, own):
                    return page
    raise InputError(Problem("desk.no_such_rows"))


def _lines(page: Page, start: int, end: int) -> Iterator[tuple[int, str]]:
    """The first few, and those from `start` to `end`."""
    before = 0
    for block in chain([page.first], page.rest):
        count = block.count(b"\n")
        if before == 0 or before + count >= start:
            for number, line in enumerate(block.split(b"\n")[:count], before + 1):
                if number <= _MOST_HEADINGS or start <= number <= end:
                    yield number, line.decode().rstrip("\r")
        if (before := before + count) >= end:
            return


def _cells(line: str, separator: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=separator), [])
    except csv.Error:
        cells = [line]
    return [cell[:_LONGEST_CELL] for cell in cells[:_MOST_CELLS]]
