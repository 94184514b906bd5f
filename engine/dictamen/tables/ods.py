"""The sheets of an OpenDocument spreadsheet."""

import io
import re
import zipfile
from xml.parsers import expat

from dictamen import limits
from dictamen.tables.pages import refuse
from dictamen.tables.sheets import Grid, Stored, Workbook, as_shown

_CELLS = ("table-cell", "covered-table-cell")
_DURATION = re.compile(r"PT([0-9]+)H([0-9]+)M([0-9.]+)S")


def open_ods(content: bytes, name: str) -> Workbook:
    archive, reader = zipfile.ZipFile(io.BytesIO(content)), _Reader(name)
    limit = limits.WORKBOOK_UNPACKED_BYTES
    if archive.getinfo("content.xml").file_size > limit:
        raise refuse("workbook_too_large", name, limit=limit // limits.MEBIBYTE)
    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = reader.start, reader.end
    parser.CharacterDataHandler = reader.text
    with archive.open("content.xml") as part:
        parser.ParseFile(part)
    return Workbook(list(reader.grids), lambda title: reader.grids[title].sheet())


class _Reader:
    """Empty cells and rows are counted, and only laid out if something follows them."""

    def __init__(self, name: str) -> None:
        self.name, self.grid = name, Grid(name)
        self.grids: dict[str, Grid] = {}
        self.hidden_styles: set[str] = set()
        self.style = ""
        self.row: list[str] = []
        self.words: list[str] = []
        self.of_row: dict[str, str] = {}
        self.of_cell: dict[str, str] = {}
        self.empty_cells = self.empty_rows = self.characters = self.columns = 0
        self.in_text = self.in_note = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag in _CELLS:
            self.of_cell, self.words = attributes, []
        elif tag == "table-row":
            self.of_row, self.row, self.empty_cells = attributes, [], 0
        elif tag == "table-column":
            first = self.columns
            self.columns += int(attributes.get("table:number-columns-repeated", 1))
            if attributes.get("table:visibility", "visible") != "visible":
                self.grid.hidden_columns.append(range(first, self.columns))
        elif tag in ("p", "s"):
            self.in_text = True
            self.text(" ")
        elif tag == "annotation":
            self.in_note = True
        elif tag == "table":
            hidden = attributes.get("table:style-name") in self.hidden_styles
            self.grid, self.empty_rows, self.columns = Grid(self.name, hidden), 0, 0
            self.grids[attributes.get("table:name", str(len(self.grids) + 1))] = self.grid
        elif tag == "style":
            self.style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self.hidden_styles.add(self.style)

    def text(self, words: str) -> None:
        if self.in_text and not self.in_note:
            self.words.append(words)

    def end(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in _CELLS:
            self._end_cell(max(int(self.of_cell.get("table:number-columns-repeated", 1)), 1))
        elif tag == "table-row":
            self._end_row(max(int(self.of_row.get("table:number-rows-repeated", 1)), 1))
        elif tag == "p":
            self.in_text = False
        elif tag == "annotation":
            self.in_note = False

    def _end_cell(self, times: int) -> None:
        if not (cell := _value(self.of_cell) or "".join(self.words).strip()):
            self.empty_cells += times
            return
        self.grid.make_room(1, len(self.row) + self.empty_cells + times)
        self.row += [""] * self.empty_cells + [cell] * times
        self.empty_cells = 0

    def _end_row(self, times: int) -> None:
        if not self.row:
            self.empty_rows += times
            return
        # Repeats let a small file stand for a vast one, in one sheet or over many.
        size = sum(map(len, self.row)) + 8 * len(self.row)
        self.characters += times * size + 8 * self.empty_rows
        if self.characters > (limit := limits.WORKBOOK_UNPACKED_BYTES):
            raise refuse("workbook_too_large", self.name, limit=limit // limits.MEBIBYTE)
        self.grid.add([], self.empty_rows)
        self.grid.add(self.row, times, self.of_row.get("table:visibility", "visible") != "visible")
        self.empty_rows = 0


def _value(cell: dict[str, str]) -> str:
    kind = cell.get("office:value-type")
    if kind in ("float", "currency", "percentage"):
        number = Stored(cell.get("office:value", ""))
        return as_shown(number, "%") if kind == "percentage" else number
    if kind == "time" and (time := _DURATION.fullmatch(cell.get("office:time-value", ""))):
        return f"{int(time[1]):02}:{int(time[2]):02}:{float(time[3]):06.3f}".removesuffix(".000")
    return cell.get("office:date-value", "").replace("T", " ") or cell.get(
        "office:boolean-value", ""
    )
