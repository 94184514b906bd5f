"""Worksheets with one look, in which text is only ever written as text."""

import datetime as dt
import math
from collections.abc import Iterable, Sequence
from itertools import cycle
from typing import Any

from dictamen.exhibits import Cell
from dictamen.language import Locale, Text
from dictamen.render.phrases import printable
from dictamen.render.workbook.sheet_names import LONGEST_NAME, short_name

FIRST_ROW = 3
_LINE_POINTS = 15
_MOST_LINES = 27
# A column's width counts digits; words need more, as they wrap whole and the font may be replaced.
_WIDTH_PER_LETTER = 1.15
_BAR_COLOURS = ("#1F4E6B", "#C4762B")
_STYLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 14},
    "note": {"italic": True, "font_color": "#555555"},
    "heading": {"bold": True, "font_color": "white", "bg_color": "#1F3A4D", "text_wrap": True},
    "text": {},
    "wrapped": {"text_wrap": True},
    "strong": {"bold": True, "text_wrap": True},
    "input": {"font_color": "#0B3FBF", "bg_color": "#FFF8DC"},
    "number": {"num_format": "#,##0.0000"},
    "result": {"num_format": "#,##0.000", "bold": True, "bg_color": "#E3EFE6"},
    "figure": {"num_format": "#,##0.0", "bold": True, "align": "left"},
    "whole": {"num_format": "#,##0", "bold": True, "align": "left"},
    "date": {"num_format": "yyyy-mm-dd", "align": "left"},
    "time": {"num_format": "yyyy-mm-dd hh:mm", "align": "left"},
}


class Book:
    def __init__(self, workbook: Any, locale: Locale) -> None:
        self.workbook = workbook
        self.locale = locale
        self.styles = {
            name: workbook.add_format({"valign": "top", **style}) for name, style in _STYLES.items()
        }
        self._names: set[str] = set()

    def rounded(self, decimals: int, *, bold: bool) -> str:
        """The name of a style that shows so many decimals; the cell keeps them all."""
        name = f"rounded {decimals} {bold}"
        if name not in self.styles:
            shape = f"#,##0.{'0' * decimals}".rstrip(".")
            style = {"valign": "top", "num_format": shape, "bold": bold}
            self.styles[name] = self.workbook.add_format(style)
        return name

    def page(self, title: str, note: str = "", name: str | None = None) -> "Page":
        return Page(self, self._free_name(name or title), title, note)

    def standard_page(self, key: str, widths: dict[str, int]) -> "Page":
        """A page whose title, note and headings are in `reports/text/workbook.yaml`."""
        say = self.locale.say
        page = self.page(say(f"workbook.{key}.title"), say(f"workbook.{key}.note"))
        for column, (heading, width) in enumerate(widths.items()):
            page.heading(column, say(f"workbook.column.{heading}"), width)
        return page

    def _free_name(self, wanted: str) -> str:
        stem = short_name(wanted)
        name, copies = stem, 1
        while not name or name.casefold() in {"history", *self._names}:
            copies += 1
            name = f"{short_name(stem, LONGEST_NAME - 4)} {copies}".strip()
        self._names.add(name.casefold())
        return name


class Page:
    """A title, a note, a row of headings, and then rows from `FIRST_ROW` on."""

    def __init__(self, book: Book, name: str, title: str, note: str) -> None:
        self.book = book
        self.name = name
        self.next_row = FIRST_ROW
        self._widths: dict[int, int] = {}
        self._lines: dict[int, int] = {}
        self.sheet = book.workbook.add_worksheet(name)
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.write(0, 0, title, "title")
        self.write(1, 0, note, "note")

    def widen(self, column: int, width: int) -> None:
        self._widths[column] = width
        self.sheet.set_column(column, column, width)

    def _make_room(self, row: int, column: int, words: str) -> None:
        """Not every spreadsheet fits a row to its wrapped text on opening."""
        lines = min(math.ceil(len(words) * _WIDTH_PER_LETTER / self._widths[column]), _MOST_LINES)
        if lines > self._lines.get(row, 1):
            self._lines[row] = lines
            self.sheet.set_row(row, lines * _LINE_POINTS)

    def heading(self, column: int, words: str, width: int) -> None:
        self.widen(column, width)
        self.write(FIRST_ROW - 1, column, words, "heading")
        if column == 0:
            self.sheet.freeze_panes(FIRST_ROW, 0)
            self.sheet.repeat_rows(FIRST_ROW - 1)

    def append(self, cells: Iterable[Cell], style: str = "wrapped") -> int:
        row, self.next_row = self.next_row, self.next_row + 1
        for column, cell in enumerate(cells):
            self.write(row, column, cell, style)
        return row

    def write(self, row: int, column: int, cell: Cell, style: str = "text") -> None:
        styles = self.book.styles
        if isinstance(cell, bool | Text | str):
            if words := printable(self.book.locale.show(cell)):
                self.sheet.write_string(row, column, words, styles[style])
                if column in self._widths and _STYLES.get(style, {}).get("text_wrap"):
                    self._make_room(row, column, words)
        elif isinstance(cell, dt.datetime):
            self.sheet.write_datetime(row, column, cell.replace(tzinfo=None), styles["time"])
        elif isinstance(cell, dt.date):
            self.sheet.write_datetime(row, column, cell, styles["date"])
        elif cell is not None:
            self.sheet.write_number(row, column, cell, styles[style])

    def formula(self, row: int, column: int, formula: str, value: float | None, style: str) -> None:
        """With its value cached, for viewers that do not calculate."""
        cached = "#N/A" if value is None else value
        self.sheet.write_formula(row, column, formula, self.book.styles[style], cached)

    def given(self, row: int, column: int, value: float | None) -> None:
        """An input cell. A missing one is #N/A, since a blank would count as zero."""
        if value is None:
            self.formula(row, column, "=NA()", None, "input")
        else:
            self.sheet.write_number(row, column, value, self.book.styles["input"])

    def chart(self, rows: int, columns: Sequence[int], unit: str) -> None:
        """Bars of these columns over the first, below the rows."""
        chart, last = self.book.workbook.add_chart({"type": "column"}), FIRST_ROW + rows - 1
        for column, colour in zip(columns, cycle(_BAR_COLOURS)):
            series = {
                "name": [self.name, FIRST_ROW - 1, column],
                "categories": [self.name, FIRST_ROW, 0, last, 0],
                "values": [self.name, FIRST_ROW, column, last, column],
                "fill": {"color": colour},
            }
            chart.add_series(series)
        chart.set_y_axis({"name": unit, "min": 0, "num_format": "#,##0"})
        chart.set_legend({"position": "bottom"})
        chart.set_size({"width": 760, "height": 320})
        self.sheet.insert_chart(self.next_row + 1, 0, chart)

    def filter(self, columns: Sequence[object]) -> None:
        if self.next_row > FIRST_ROW:
            self.sheet.autofilter(FIRST_ROW - 1, 0, self.next_row - 1, len(columns) - 1)
