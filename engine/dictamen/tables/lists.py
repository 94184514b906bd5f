"""Short tables, such as a list of containers, read cell by cell."""

import datetime as dt
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from dictamen import limits
from dictamen.dossier import spelling
from dictamen.dossier.logs import DateOrder, DecimalMark
from dictamen.exhibits import Place
from dictamen.problems import FieldError, InputError, Problem
from dictamen.tables import days, headings, marks
from dictamen.tables.pages import Page, read_pages, refuse

T = TypeVar("T")

_NOTHING = frozenset({"", "-", "--", "\N{EM DASH}", "\N{EN DASH}", "n/a", "n/d", "#n/a", "#n/d"})
_TIME_OF_DAY = re.compile(r"[\sT]+\d{1,2}:\d\d.*$")
_UNIT = re.compile(
    r"[(\[].*[)\]]|kg|g|t|lbs?|km|mi|l|m3|m³|ppm\w?|%.*|°?[cf]|kpa|psi\w?|-|texto?|"
    r"[dmya]+([-/.][dmya]+){2}"
)
_MOST_PROBLEMS = 20


@dataclass(frozen=True)
class TextTable:
    """Data rows as text. Each reader gives one item a row: None for a blank or absent column.

    A reader raises `InputError`, with file and line, for cells that it cannot read.
    """

    page: Page
    header: headings.Header
    lines: list[int]
    rows: list[list[str]]
    skipped: list[Place]
    decimal: DecimalMark | None = None
    date_order: DateOrder | None = None

    @property
    def header_line(self) -> int:
        return self.header.line

    @property
    def columns(self) -> list[str]:
        return list(self.header.columns)

    @property
    def unknown(self) -> list[str]:
        taken = set(self.header.columns.values())
        return [cell for index, cell in enumerate(self.header.cells) if cell and index not in taken]

    def place(self, row: int) -> Place:
        return Place(self.page.name, self.lines[row])

    def texts(self, key: str) -> list[str | None]:
        index = self.header.columns.get(key)
        return [None if index is None else row[index] or None for row in self.rows]

    def numbers(self, key: str) -> list[float | None]:
        mark = self._mark(key)
        return self._read(key, lambda cell: self._number(cell, mark))

    def fractions(self, key: str) -> list[float | None]:
        """Numbers, and percentages that carry their sign."""
        mark = self._mark(key)

        def fraction(cell: str) -> float:
            number = self._number(cell.removesuffix("%").strip(), mark)
            return float(Decimal(repr(number)) / 100) if cell.endswith("%") else number

        return self._read(key, fraction)

    def flags(self, key: str) -> list[bool | None]:
        return self._read(key, _flag)

    def dates(self, key: str) -> list[dt.date | None]:
        orders = [self.date_order] if self.date_order else _orders(self.texts(key))
        if len(orders) > 1:
            shared = _orders([cell for row in self.rows for cell in row])
            orders = [order for order in orders if order in shared] or orders
        return self._read(key, lambda cell: _date(cell, orders))

    @cached_property
    def _file_marks(self) -> set[DecimalMark]:
        return self._marks_in([cell for row in self.rows for cell in row])

    def _marks_in(self, cells: list[str]) -> set[DecimalMark]:
        # A sheet's numbers come with a point whatever its language; only its text is evidence.
        return marks.marks_shown(c for c in set(cells) if "," in c or not self.page.worksheet)

    def _mark(self, key: str) -> DecimalMark | None:
        if self.decimal:
            return self.decimal
        own = self._marks_in([cell for cell in self.texts(key) if cell])
        return marks.settle_mark(own or self._file_marks)

    def _number(self, cell: str, mark: DecimalMark | None) -> float:
        if re.match(marks.AMBIGUOUS, cell):
            as_decimal, whole = cell.replace(",", "."), re.sub("[.,]", "", cell)
            if "." in cell and (self.page.worksheet or not (mark or self.header.separator == ";")):
                return float(cell)
            if mark is None:
                raise FieldError("meters.ambiguous_number", value=cell)
            return float(as_decimal if marks.SYMBOLS[mark] in cell else whole)
        number = spelling.parse_number(cell[:60])
        if abs(number) > limits.LARGEST_NUMBER:
            raise FieldError("input.number_too_large", limit=f"{limits.LARGEST_NUMBER:g}")
        return number

    def _read(self, key: str, parse: Callable[[str], T]) -> list[T | None]:
        values: list[T | None] = []
        problems: list[Problem] = []
        for line, cell in zip(self.lines, self.texts(key), strict=True):
            try:
                values.append(None if cell is None or cell.lower() in _NOTHING else parse(cell))
            except FieldError as error:
                heading = self.header.cells[self.header.columns[key]][:60]
                problems.append(Problem(error.code, error.details, self.page.name, line, heading))
        if problems:
            raise InputError(problems[:_MOST_PROBLEMS])
        return values


def read_table(
    path: Path,
    name: str,
    wanted: Mapping[str, Sequence[str]],
    required: Collection[str] = (),
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    date_order: DateOrder | None = None,
) -> TextTable:
    """A CSV, TSV or xlsx table. `wanted` gives, by key, the other headings that a column has."""
    accepted = {key: [key, *others] for key, others in wanted.items()}
    skipped: list[Place] = []
    found = list(headings.choose_pages(read_pages(path, name, sheet), accepted, required, skipped))
    if not found:
        raise refuse("no_rows", name)
    most = max(len(header.columns) for _, header in found)
    fullest = [(page, header) for page, header in found if len(header.columns) == most]
    if len(fullest) > 1:
        raise refuse("several_sheets", name, known=", ".join(page.name for page, _ in fullest))
    page, header = fullest[0]
    skipped += [Place(other.name) for other, _ in found if other is not page]
    skipped += [Place(page.name, line) for line in headings.titles(page, header)]
    lines: list[int] = []
    rows: list[list[str]] = []
    for line, cells in _filled_rows(page, header):
        if _is_furniture(cells, header, first=not rows):
            skipped.append(Place(page.name, line))
        else:
            lines.append(line)
            rows.append(cells)
    return TextTable(page, header, lines, rows, skipped, decimal, date_order)


def _filled_rows(page: Page, header: headings.Header) -> Iterator[tuple[int, list[str]]]:
    first_line = header.last_line + 1
    for block in headings.body(page, header):
        next_line = first_line + block.count(b"\n")
        cells = (next_line - header.last_line) * len(header.cells)
        if next_line - header.last_line > limits.LIST_ROWS + 1 or cells > limits.TABLE_ROWS:
            raise refuse("too_many_rows", page.name, limit=limits.LIST_ROWS)
        rows = headings.body_rows(block, header, page.name, first_line)
        yield from ((line, cells) for line, cells in rows if any(cells))
        first_line = next_line


def _is_furniture(cells: list[str], header: headings.Header, first: bool) -> bool:
    """A repeated header, a row of units, a total, or a note alone on its row."""
    filled = [cell for cell in cells if cell]
    mapped = [cells[index] for index in header.columns.values()]
    word = filled[0].lower()
    total = re.fullmatch(rf"{headings.SUMMARY}\D*", word) and ("total" in word or not all(mapped))
    note = len(filled) == 1 < len(cells) and re.match(r"[#*]\s*[^\W\d]|\S+:\s|(\S+\s+){3}", word)
    units = first and all(_UNIT.fullmatch(cell.lower()) for cell in mapped if cell)
    units = units and not any(re.search(r"(?<![^\W\d])\d", cell) for cell in filled)
    return bool(cells == header.cells or total or note or units or not any(mapped))


def _flag(cell: str) -> bool:
    word = spelling.fold(cell[:60])
    if cell.startswith("-") or word not in spelling.YES | spelling.NO:
        raise FieldError("input.not_yes_or_no", value=cell[:60])
    return word in spelling.YES


def _day(cell: str) -> dt.date | days.Undecided | None:
    first, last = days.EXCEL_SERIALS
    if re.fullmatch(r"[0-9]{5}([.,][0-9]+)?", cell) and first <= int(cell[:5]) <= last:
        return days.EXCEL_DAY_ZERO + dt.timedelta(days=int(cell[:5]))
    return days.parse_day(_TIME_OF_DAY.sub("", cell[:80]))


def _orders(cells: Sequence[str | None]) -> list[DateOrder]:
    """Day or month first, as these cells allow. Year first needs four digits or a setting."""
    shaped = {cell for cell in cells if cell and re.match(r"\d\d?[-/. ]\d\d?[-/. ]\d\d", cell)}
    written = [day for day in map(_day, shaped) if isinstance(day, days.Undecided)]
    orders = [DateOrder.DMY, DateOrder.MDY]
    return [order for order in orders if all(day.read(order) for day in written)] or orders


def _date(cell: str, orders: list[DateOrder]) -> dt.date:
    day = _day(cell)
    readings = {day.read(order) for order in orders} if isinstance(day, days.Undecided) else {day}
    dates = sorted(date for date in readings if date)
    if not dates:
        raise FieldError("input.not_a_date", value=cell[:60])
    if len(dates) > 1:
        raise FieldError("meters.ambiguous_dates", value=cell[:60], first=dates[0], second=dates[1])
    return dates[0]
