"""A sheet of any kind of workbook, and its page of tabbed lines: one for each row."""

import io
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal, InvalidOperation

import polars as pl

from dictamen import limits
from dictamen.tables.marks import AMBIGUOUS, marks_shown
from dictamen.tables.pages import TEXT_MARK, Page, chunks, refuse, text_page
from dictamen.tables.spacing import parted
from dictamen.tables.units import is_meter_unit

_ONE_POINT_GROUP = r"^\s*([-+]?[1-9][0-9]{0,2}\.[0-9]{3})\s*$"
_SAMPLED_CELLS = 5_000
# A larger number in a percent format was typed as a percentage already.
_LARGEST_SHARE = Decimal("1.5")


class Stored(str):
    """A cell that the workbook stores as a number."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Sheet:
    """`numbers` gives a frame like `cells`, null where a cell is text; None if all of them are."""

    cells: pl.DataFrame
    numbers: Callable[[], pl.DataFrame] | None
    hidden: bool = False
    hidden_lines: Sequence[int] = ()
    hidden_columns: Sequence[range] = ()


@dataclass(frozen=True, slots=True)
class Workbook:
    titles: list[str]
    load: Callable[[str], Sheet]


@dataclass(slots=True)
class Grid:
    """A sheet being filled row by row."""

    name: str
    hidden: bool = False
    rows: list[list[str]] = field(default_factory=list)
    hidden_lines: list[int] = field(default_factory=list)
    hidden_columns: list[range] = field(default_factory=list)
    width: int = 0

    def add(self, row: list[str], times: int = 1, hidden: bool = False) -> None:
        self.width = max(self.width, len(row), 1)
        self.make_room(len(self.rows) + times, self.width)
        if hidden:
            self.hidden_lines += range(len(self.rows) + 1, len(self.rows) + times + 1)
        self.rows += [row] * times

    def make_room(self, rows: int, columns: int) -> None:
        if rows * columns > limits.SHEET_CELLS or columns > limits.TABLE_COLUMNS:
            raise refuse("sheet_too_large", self.name, limit=limits.SHEET_CELLS)

    def sheet(self, typed: bool = True) -> Sheet:
        def frame(show: Callable[[str], str | None]) -> pl.DataFrame:
            return pl.DataFrame(
                pl.Series(
                    str(i), [show(r[i]) if i < len(r) else None for r in self.rows], pl.String
                )
                for i in range(self.width)
            )

        def numbers() -> pl.DataFrame:
            return frame(lambda cell: "1" if isinstance(cell, Stored) else None)

        cells = frame(lambda cell: str(cell) or None)
        hidden = self.hidden, self.hidden_lines, self.hidden_columns
        return Sheet(cells, numbers if typed else None, *hidden)


def unit_of_format(code: str) -> str | None:
    """`%` for a percent format, or the unit that a format such as `0.0 "°F"` shows."""
    # A sign in quotes or after a backslash is only a label.
    if "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", code):
        return "%"
    labels = re.findall(r'"([^"]*)"|\\(.)', code.partition(";")[0])
    label = "".join(map("".join, labels)).strip()
    return label if label != "%" and is_meter_unit(label) else None


def as_shown(cell: str, unit: str) -> str:
    """A number with the unit of its format."""
    if unit == "%":
        return _as_percentage(cell)
    if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", cell):
        return cell
    # As text, 1.234 would be in doubt.
    return Stored(f"{cell}0 {unit}" if re.match(AMBIGUOUS, cell) else f"{cell} {unit}")


def _as_percentage(cell: str) -> str:
    """A number as its percent format shows it."""
    try:
        number = Decimal(cell[:40])
    except InvalidOperation:
        return cell
    if not number.is_finite() or not 0 < abs(number) <= _LARGEST_SHARE:
        return cell
    return Stored(f"{number.scaleb(2):f}%")


def as_page(sheet: Sheet, name: str, title: str) -> Page:
    cells = sheet.cells.select(pl.all().cast(pl.String).str.replace_all(r"[\r\n\x00]", " "))
    filled = [column for column in cells if column.count()]
    if len(filled) == 1 and 2 * filled[0].str.contains("[,;\t|]|  ").sum() > filled[0].count():
        # A text file that was opened without being split into columns.
        page = parted(_page(filled[0].to_frame(), name))
    else:
        # Excel keeps a time of day on its own day zero, and 24:00 on the day after.
        plain = pl.all().str.replace_all('[\t"]', " ").str.replace(r"^1899-12-3[01] ", "")
        cells = cells.select(plain.str.replace(r"^1900-01-01 00:00:00$", "24:00:00"))
        page = replace(_tabbed(cells, sheet.numbers, name), hidden_columns=sheet.hidden_columns)
    return replace(page, sheet=title or None, hidden=sheet.hidden, hidden_lines=sheet.hidden_lines)


def _page(cells: pl.DataFrame, name: str) -> Page:
    lines = io.BytesIO()
    if cells.width:
        cells.write_csv(lines, separator="\t", include_header=False, quote_style="never")
    lines.seek(0)
    return text_page(chunks(lines), name)


def _tabbed(cells: pl.DataFrame, numbers: Callable[[], pl.DataFrame] | None, name: str) -> Page:
    """As text, 1.234 may be whole; as a number it never is."""
    texts = []
    if numbers and any(column.str.contains(_ONE_POINT_GROUP).any() for column in cells):
        for index, number in enumerate(numbers()):
            column = cells.to_series(index)
            marked = column.str.replace(_ONE_POINT_GROUP, f"{TEXT_MARK}$1")
            cells.replace_column(index, marked.zip_with(number.is_null(), column))
            text = column.filter(number.is_null() & column.str.contains("[0-9][.,][0-9]"))
            texts += text.filter(~text.str.ends_with("%")).head(_SAMPLED_CELLS).to_list()
    marks = frozenset(marks_shown(texts))
    return replace(_page(cells, name), tabbed=True, worksheet=bool(numbers), marks=marks)
