"""The sheets of an xlsx workbook, with what their formats show: units and hidden rows."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from typing import Literal
from xml.parsers import expat

import fastexcel
import polars as pl

from dictamen import limits
from dictamen.tables.pages import BLOCK_BYTES, refuse
from dictamen.tables.sheets import Sheet, Workbook, as_shown, unit_of_format

# A sheet is unpacked as a full rectangle, however few of its cells are filled.
_BYTES_PER_CELL = 32
_CELL = r"""\br=["'][A-Za-z]{0,7}[0-9]{1,10}"""
_ROW_OR_CELL = r"<(?:\w+:)?(?:row|c)\b"
_SHARING_CELL = r"""\bt\s*=\s*["']s["']"""
_PLAIN_SHARING_CELL = r'\bt="s"[^<>]*><v>[0-9]{1,9}</v></c>'
_SHORTEST_SHARING_CELL = len('<c t="s"><v/></c>')
_LETTERS = 26
_PERCENT_FORMATS = {"9": "%", "10": "%"}
_MOST_UNITS = 10
_HIDDEN_ROW = r"""<(?:\w+:)?row\b[^<>]*\bhidden=["'](?:1|true)["'][^<>]*>"""
_HIDDEN_COLUMN = re.compile(_HIDDEN_ROW.replace("row", "col"))
_COLUMN_ENDS = re.compile(r"""\b(min|max)=["']([0-9]{1,5})""")
_HEAD_BYTES = 65_536
_STYLED_CELL = r"""<(?:\w+:)?c\b[^<>]*\bs=["'](?:%s)["'][^<>]*>"""
_REFERENCE = re.compile(r"""\br=["']([A-Za-z]*)([0-9]+)""")


def open_xlsx(content: bytes, name: str) -> Workbook:
    archive = zipfile.ZipFile(io.BytesIO(content))
    _check_size(archive, name)
    book = fastexcel.read_excel(content)
    parts, styles = _sheet_parts(archive), _styles_by_unit(archive)

    def load(title: str) -> Sheet:
        cells = _cells(book, title, "string")
        part, hidden = parts.get(title, ("", False))
        rows = [row for _, row in _references(archive, part, _HIDDEN_ROW)]
        for unit, numbers in styles.items():
            _show_unit(cells, _references(archive, part, _STYLED_CELL % "|".join(numbers)), unit)
        # Asked for booleans, the reader gives one for each number and none for text.
        stored = partial(_cells, book, title, "boolean")
        return Sheet(cells, stored, hidden, rows, _hidden_columns(archive, part))

    return Workbook(book.sheet_names, load)


def _hidden_columns(archive: zipfile.ZipFile, part: str) -> list[range]:
    """They are listed before the sheet's cells."""
    if part not in archive.NameToInfo:
        return []
    with archive.open(part) as file:
        head = file.read(_HEAD_BYTES).decode("ascii", errors="ignore")
    tags = (dict(_COLUMN_ENDS.findall(tag)) for tag in _HIDDEN_COLUMN.findall(head))
    return [range(int(ends.get("min", 1)) - 1, int(ends.get("max", 0))) for ends in tags]


def _show_unit(cells: pl.DataFrame, references: Iterator[tuple[str, int]], unit: str) -> None:
    by_column: dict[str, list[int]] = {}
    for letters, row in references:
        if 0 < row <= cells.height:
            by_column.setdefault(letters, []).append(row - 1)
    for letters, at in by_column.items():
        if 0 <= (index := _column_number(letters) - 1) < cells.width:
            column = cells.to_series(index).clone()
            shown = [cell and str(as_shown(cell, unit)) for cell in column.gather(at)]
            cells.replace_column(index, column.scatter(at, pl.Series(shown, dtype=pl.String)))


def _cells(
    book: fastexcel.ExcelReader, title: str, kind: Literal["string", "boolean"]
) -> pl.DataFrame:
    sheet = book.load_sheet(title, header_row=None, skip_rows=0, dtypes=kind)
    cells = sheet.to_polars()
    # The reader starts at the first filled column, but a cell's address counts the empty ones.
    skipped = sheet.selected_columns[0].absolute_index if cells.width else 0
    blanks = (pl.lit(None, cells.dtypes[0]).alias(f"blank {index}") for index in range(skipped))
    return cells.select(*blanks, pl.all()) if skipped else cells


def _elements(archive: zipfile.ZipFile, part: str) -> list[tuple[str, dict[str, str]]]:
    """The tags of a small part with their attributes, without prefixes."""
    found = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        plain = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        found.append((tag.rpartition(":")[2], plain))

    for member in archive.infolist():
        if member.filename.lower() == part:
            parser = expat.ParserCreate()
            parser.StartElementHandler = start
            with archive.open(member) as file:
                parser.ParseFile(file)
    return found


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, tuple[str, bool]]:
    """By title: the part that holds the sheet, and whether it is hidden."""
    links = _elements(archive, "xl/_rels/workbook.xml.rels")
    targets = {link.get("Id"): posixpath.join("/xl", link.get("Target", "")) for _, link in links}
    return {
        sheet.get("name", ""): (
            targets.get(sheet.get("id"), "").lstrip("/"),
            sheet.get("state", "visible") != "visible",
        )
        for tag, sheet in _elements(archive, "xl/workbook.xml")
        if tag == "sheet"
    }


def _styles_by_unit(archive: zipfile.ZipFile) -> dict[str, list[str]]:
    """The numbers of the cell styles whose format shows a unit."""
    units: dict[str, str | None] = dict(_PERCENT_FORMATS)
    formats, within = [], False
    for tag, attributes in _elements(archive, "xl/styles.xml"):
        if tag == "numFmt":
            units[attributes.get("numFmtId", "")] = unit_of_format(attributes.get("formatCode", ""))
        elif tag in ("cellXfs", "cellStyleXfs"):
            within = tag == "cellXfs"
        elif tag == "xf" and within:
            formats.append(attributes.get("numFmtId", ""))
    styles: dict[str, list[str]] = {}
    for index, number in enumerate(formats):
        if unit := units.get(number):
            styles.setdefault(unit, []).append(str(index))
    return dict(sorted(styles.items())[:_MOST_UNITS])


def _references(archive: zipfile.ZipFile, part: str, tags: str) -> Iterator[tuple[str, int]]:
    """The column letters and row of each tag of a sheet that matches."""
    if part not in archive.NameToInfo:
        return
    with archive.open(part) as file:
        tail = b""
        while chunk := file.read(BLOCK_BYTES):
            whole, bracket, rest = (tail + chunk).rpartition(b"<")
            tail = bracket + rest[: limits.TABLE_LINE_BYTES]
            text = pl.Series([whole.decode("ascii", errors="ignore")])
            for tag in text.str.extract_all(tags).explode().drop_nulls():
                if reference := _REFERENCE.search(tag):
                    yield reference[1], int(reference[2])


def _check_size(archive: zipfile.ZipFile, name: str) -> None:
    limit, members = limits.WORKBOOK_UNPACKED_BYTES, archive.infolist()
    unpacked = sum(member.file_size for member in members)
    if (
        unpacked > limit
        or any(_area(archive, member) * _BYTES_PER_CELL > limit for member in members)
        or _repeats_too_much(archive, unpacked, limit)
    ):
        raise refuse("workbook_too_large", name, limit=limit // limits.MEBIBYTE)


def _repeats_too_much(archive: zipfile.ZipFile, unpacked: int, limit: int) -> bool:
    """A workbook stores each text once, but the reader copies it into every cell that shows it."""
    lengths = _shared_lengths(archive)
    longest = max(lengths, default=0)
    if longest * (unpacked // _SHORTEST_SHARING_CELL) <= limit:
        return False
    sizes, total = pl.Series(lengths), 0
    for member in archive.infolist():
        with archive.open(member) as part:
            while total <= limit and (chunk := part.read(BLOCK_BYTES)):
                text = pl.Series([chunk.decode("ascii", errors="ignore")])
                cells = text.str.extract_all(_PLAIN_SHARING_CELL).explode().drop_nulls()
                indices = cells.str.extract("<v>([0-9]+)").cast(pl.Int64)
                # A cell in any other form, or cut by the block's end, is taken at its worst.
                others = text.str.count_matches(_SHARING_CELL).item() - len(cells) + 1
                total += int(sizes.gather(indices.clip(0, len(sizes) - 1)).sum()) + others * longest
    return total > limit


def _shared_lengths(archive: zipfile.ZipFile) -> list[int]:
    lengths: list[int] = []

    def start(tag: str, _attributes: object) -> None:
        if tag.rpartition(":")[2] == "si":
            lengths.append(0)

    def grow(text: str) -> None:
        if lengths:
            lengths[-1] += len(text.encode())

    for member in archive.infolist():
        if member.filename.lower().endswith("sharedstrings.xml"):
            parser = expat.ParserCreate()
            parser.StartElementHandler, parser.CharacterDataHandler = start, grow
            with archive.open(member) as part:
                parser.ParseFile(part)
    return lengths


def _area(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> int:
    """The area up to the furthest row and column that the part refers to."""
    height = width = unnumbered = 0
    with archive.open(member) as part:
        tail = b""
        while chunk := part.read(BLOCK_BYTES):
            text = pl.Series([(tail + chunk).decode("ascii", errors="ignore")])
            cells = text.str.extract_all(_CELL).explode().drop_nulls().str.slice(len('r="'))
            columns = cells.str.strip_chars_end("0123456789").unique()
            rows = cells.str.strip_chars_start("".join(set("".join(columns)))).cast(pl.Int64)
            width = max([width, *map(_column_number, columns)])
            height = max([height, *rows.top_k(1)])
            if text.str.count_matches(_ROW_OR_CELL).item() > len(cells) + 1:
                # Rows and cells need not say where they are; then each follows the last.
                tags = text.str.extract_all(_ROW_OR_CELL).explode().str.ends_with("c")
                width = max([width, *tags.rle().struct.field("len").top_k(1)])
                unnumbered += int((~tags).sum())
            tail = chunk[-32:]
    return max(height, unnumbered) * width


def _column_number(letters: str) -> int:
    places = enumerate(reversed(letters.upper()))
    return sum((ord(letter) - ord("A") + 1) * int(_LETTERS**place) for place, letter in places)
