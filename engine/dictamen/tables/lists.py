"""Short tables, such as a list of containers, read cell by cell."""

import datetime as dt
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache, cached_property
from pathlib import Path
from typing import TypeVar

from dictamen import limits
from dictamen.dossier import spelling
from dictamen.dossier.logs import DateOrder, DecimalMark
from dictamen.exhibits import Place
from dictamen.problems import FieldError, InputError, Problem
from dictamen.tables import days, headings, marks, units
from dictamen.tables.files import read_pages
from dictamen.tables.lines import body_rows, divide, filled_lines
from dictamen.tables.pages import TEXT_MARK, Page, refuse

T = TypeVar("T")

_NOTHING = frozenset({"", "-", "--", "\N{EM DASH}", "\N{EN DASH}", "n/a", "n/d", "#n/a", "#n/d"})
_TIME_OF_DAY = re.compile(r"[\sT]+\d{1,2}:\d\d.*$")
_FORM = re.compile(r"texto?|[dmya]+([-/.][dmya]+){2}")
_OF_A_GAS = r"(t|kg|[ns]?m[3³]) ?(ch4|co2e?|lfg|biog[aá]s)"
_UNIT = re.compile(rf"[(\[].*[)\]]|ppm\w?|%.*|-|{_OF_A_GAS}( ?/.+)?|{_FORM.pattern}")
_WITH_UNIT = re.compile(r"([-+]?[0-9][0-9.,\s]*?)\s*([^\W\d_eE].*|°.*)")
_MONTHS = 12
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
    # The text above the headings.
    title: str = ""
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
        return [cell and _unmarked(cell) for cell in self._cells(key)]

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
        self._refuse_swapped_days(key)
        return self._read(key, lambda cell: _date(cell, orders))

    def _refuse_swapped_days(self, key: str) -> None:
        """Excel converts only the dates that fit its own order, and so swaps days 1 to 12."""
        rows = [
            (line, cell) for line, cell in zip(self.lines, self.texts(key), strict=True) if cell
        ]
        stored = [(n, day) for n, cell in rows if isinstance(day := _day(cell), dt.date)]
        typed = [day for _, cell in rows if isinstance(day := _day(cell), days.Undecided)]
        if not (self.page.worksheet and typed) or any(day.day > _MONTHS for _, day in stored):
            return
        doubtful = [(line, day) for line, day in stored if day.day != day.month]
        if doubtful and all(max(day.first, day.second) > _MONTHS for day in typed):
            line, day = doubtful[0]
            swapped = dt.date(day.year, day.day, day.month)
            raise refuse("swapped_dates", self.page.name, line, read=day, meant=swapped)

    def _cells(self, key: str) -> list[str | None]:
        index = self.header.columns.get(key)
        return [None if index is None else row[index] or None for row in self.rows]

    @cached_property
    def _file_marks(self) -> set[DecimalMark]:
        return self._marks_in([cell for row in self.rows for cell in row]) | self.page.marks

    def _marks_in(self, cells: list[str]) -> set[DecimalMark]:
        # A sheet's numbers come with a point whatever its language; only its text is evidence.
        numbers = (found[1] if (found := _WITH_UNIT.fullmatch(c[:60])) else c for c in set(cells))
        return marks.marks_shown(c for c in numbers if "," in c or not self.page.worksheet)

    def _mark(self, key: str) -> DecimalMark | None:
        if self.decimal:
            return self.decimal
        own = self._marks_in([cell for cell in self.texts(key) if cell])
        return marks.settle_mark(own or self._file_marks)

    def _number(self, cell: str, mark: DecimalMark | None) -> float:
        stored = self.page.worksheet and not cell.startswith(TEXT_MARK)
        cell = cell.removeprefix(TEXT_MARK)
        if re.match(marks.AMBIGUOUS, cell):
            as_decimal, whole = cell.replace(",", "."), re.sub("[.,]", "", cell)
            suspect = self.page.worksheet or self.header.separator == ";"
            if "." in cell and (stored or not (mark or suspect)):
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
        parse = cache(parse)
        for line, cell in zip(self.lines, self._cells(key), strict=True):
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
    """A table in a file of any kind. `wanted` gives, by key, a column's other headings."""
    accepted = {key: [key, *others] for key, others in wanted.items()}
    pages = [(page, headings.find_header(page, accepted)) for page in read_pages(path, name, sheet)]
    filled = [(page, header) for page, header in pages if not page.blank]
    if not filled:
        raise refuse("no_rows", name)
    complete = [found for found in filled if found[1].columns.keys() >= set(required)]
    page, header = max(complete or filled, key=lambda found: len(found[1].columns))
    if not (complete and header.columns):
        absent = next(key for key in [*required, *accepted] if key not in header.columns)
        raise headings.missing_column(page.name, header.line, header.cells, absent)
    fullest = [other.name for other, own in complete if len(own.columns) == len(header.columns)]
    if len(fullest) > 1:
        raise refuse("several_sheets", name, known=", ".join(fullest))
    head, blocks = divide(page, header.last_line)
    skipped = [Place(other.name) for other, _ in pages if other is not page]
    skipped += [Place(page.name, line) for line in filled_lines(head[: header.line - 1])]
    lines: list[int] = []
    rows: list[list[str]] = []
    stated: list[str] = []
    for line, cells in _filled_rows(page, header, blocks):
        if cells != header.cells and _holds_units(cells, header):
            if rows and cells != stated:
                raise refuse("other_headings", page.name, line)
            stated = cells
        elif not _is_furniture(cells, header):
            lines.append(line)
            rows.append(cells)
            continue
        skipped.append(Place(page.name, line))
    header = _with_units(header, stated)
    title = b" ".join(head[: header.line - 1]).decode()
    return TextTable(page, header, lines, rows, skipped, title, decimal, date_order)


def _with_units(header: headings.Header, stated: list[str]) -> headings.Header:
    """Each heading with the unit that a row above or below it gives, as `Net weight (lb)`."""
    stacked = header.last_line - header.line + 1
    cells = []
    for index, heading in enumerate(header.cells):
        given = [*stated[index : index + 1], *header.labels[index][:stacked]]
        found = (cell.strip("()[] ") for cell in given if cell != heading and _is_unit(cell))
        unit = next(
            (cell for cell in found if cell != "-" and not _FORM.fullmatch(cell.lower())), ""
        )
        cells.append(f"{heading} ({unit})" if heading and unit else heading)
    return replace(header, cells=cells)


def _filled_rows(
    page: Page, header: headings.Header, blocks: Iterator[bytes]
) -> Iterator[tuple[int, list[str]]]:
    """In the header's order of columns, whatever order a later row of headings gives them."""
    first_line, width = header.last_line + 1, len(header.cells)
    names, order = [spelling.fold(cell) for cell in header.cells], list(range(width))
    known = {cell.casefold() for cell in header.cells if cell}
    for block in blocks:
        next_line = first_line + block.count(b"\n")
        count = next_line - header.last_line
        if count > limits.LIST_ROWS + 1:
            raise refuse("too_many_rows", page.name, limit=limits.LIST_ROWS)
        if count * width > limits.TABLE_ROWS:
            raise refuse("too_many_cells", page.name, limit=limits.TABLE_ROWS)
        for line, cells in body_rows(block, header, page.name, first_line):
            if any(cells[width:]):
                raise refuse("extra_cells", page.name, line, columns=width)
            if sum(cell.casefold() in known for cell in cells) > 1 and not headings.has_figures(
                cells
            ):
                later = [spelling.fold(cell) for cell in cells[:width]]
                if sorted(later) != sorted(names):
                    raise refuse("other_headings", page.name, line)
                order = list(range(width)) if later == names else list(map(later.index, names))
                yield line, header.cells
            elif any(cells):
                yield line, [cells[index] for index in order]
        first_line = next_line


def _unmarked(cell: str) -> str:
    return cell[1:] if cell.startswith(TEXT_MARK) and re.match(marks.AMBIGUOUS, cell[1:]) else cell


def _is_furniture(cells: list[str], header: headings.Header) -> bool:
    """A repeated header, a total, or a note alone on its row."""
    filled = [cell for cell in cells if cell]
    mapped = [cells[index] for index in header.columns.values()]
    word = filled[0].lower()
    total = re.fullmatch(rf"{headings.SUMMARY}\D*", word) and ("total" in word or not all(mapped))
    note = len(filled) == 1 < len(cells) and re.match(r"[#*]\s*[^\W\d]|\S+:\s|(\S+\s+){3}", word)
    return bool(cells == header.cells or total or note or not any(mapped))


def _is_unit(cell: str) -> bool:
    return bool(_UNIT.fullmatch(cell.lower())) or units.is_unit(cell)


def _holds_units(cells: list[str], header: headings.Header) -> bool:
    if any(re.search(r"(?<![^\W\d])\d", cell) for cell in cells):
        return False
    mapped = [cells[index] for index in header.columns.values() if cells[index]]
    return any(cell != "-" for cell in mapped) and all(map(_is_unit, mapped))


def _flag(cell: str) -> bool:
    word = spelling.fold(cell[:60])
    if (cell.startswith("-") and cell != "-1") or word not in spelling.YES | spelling.NO:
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
