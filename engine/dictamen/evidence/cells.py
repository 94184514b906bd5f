"""The cells of a workbook, whose text has a line for each row and a tab between cells."""

import csv
import io
import re
from dataclasses import replace
from itertools import accumulate

from dictamen.evidence.contents import Contents, Page, Span, once
from dictamen.evidence.quotes import squeeze

_CELL = r"\$?([A-Za-z]{1,3})\$?([1-9]\d{0,6})"
_ADDRESS = rf"=?(?:(.+)!)? *{_CELL}(?: *: *{_CELL})?"
_LETTERS = 26
_SNIFFED_CHARACTERS = 2_000


@once
def as_table(contents: Contents) -> Contents:
    """A CSV file as the one sheet that Excel would show; any other file as it is."""
    if contents.kind != "text" or contents.path.suffix.lower() not in (".csv", ".tsv"):
        return contents
    text = contents.text
    if named := re.match(r"sep=(.)\n", text):  # Excel obeys this line, and does not show it.
        separator, text = named[1], text[named.end() :]
    else:
        lines = text[:_SNIFFED_CHARACTERS].splitlines()
        usual = (mark for mark in "\t;" if 2 * sum(mark in line for line in lines) > len(lines))
        separator = next(usual, ",")
    try:
        rows = list(csv.reader(io.StringIO(text), delimiter=separator))
    except (csv.Error, ValueError):
        return contents
    table = "\n".join("\t".join(" ".join(cell.split()) for cell in row) for row in rows)
    return replace(contents, pages=(Page(1, table, contents.path.stem),), paged=False, cells=True)


@once
def _rows(contents: Contents) -> list[list[int]]:
    """Where each row of each sheet starts, and where one more would."""
    return [
        list(
            accumulate(
                (len(line) + 1 for line in page.text.split("\n")),
                initial=contents.span_of(page.number).start,
            )
        )
        for page in contents.pages
    ]


def _sheet(contents: Contents, name: str | None) -> Page | None:
    if name is None:
        filled = [page for page in contents.pages if page.text.strip()]
        return filled[0] if len(filled) == 1 else None
    name = re.sub(r"^'(.*)'$", r"\1", name.strip()).replace("''", "'")
    exact = [page for page in contents.pages if page.label == name]
    alike = exact or [page for page in contents.pages if squeeze(page.label or "") == squeeze(name)]
    return alike[0] if len(alike) == 1 else None


def _column(letters: str) -> int:
    places = enumerate(reversed(letters.upper()))
    return sum((ord(letter) - ord("A") + 1) * int(_LETTERS**place) for place, letter in places)


def cell_spans(contents: Contents, address: str) -> list[Span]:
    """The filled cells of "Sheet!B4" or "Sheet!B4:C9". One sheet alone needs no name."""
    match = re.fullmatch(_ADDRESS, address.strip())
    sheet = _sheet(contents, match[1]) if match and contents.cells else None
    if match is None or sheet is None:
        return []
    left, right = sorted(map(_column, (match[2], match[4] or match[2])))
    top, bottom = sorted(map(int, (match[3], match[5] or match[3])))
    starts, spans = _rows(contents)[sheet.number - 1], []
    for row in range(top, min(bottom, len(starts) - 1) + 1):
        offset = starts[row - 1]
        cells = contents.text[offset : starts[row] - 1].split("\t")
        for column, cell in enumerate(cells[:right], start=1):
            if column >= left and cell.strip():
                spans.append(Span(offset, offset + len(cell)))
            offset += len(cell) + 1
    return spans


def cell_span(contents: Contents, address: str) -> Span | None:
    return next(iter(cell_spans(contents, address)), None)


def _position(contents: Contents, offset: int) -> tuple[Page, list[str], int]:
    """The sheet, its rows down to the place, and the place's column from 0."""
    sheet = contents.page_at(offset)
    rows = contents.text[contents.span_of(sheet.number).start : offset].split("\n")
    return sheet, rows, rows[-1].count("\t")


def cell_address(contents: Contents, offset: int) -> str:
    sheet, rows, column = _position(contents, offset)
    letters, number = "", column + 1
    while number:
        number, letter = divmod(number - 1, _LETTERS)
        letters = chr(ord("A") + letter) + letters
    return f"{sheet.label}!{letters}{len(rows)}"


def captions(contents: Contents, cell: Span) -> list[str]:
    """The nearest words left of a cell, above it and right of it, where its unit would stand."""
    _, rows, column = _position(contents, cell.start)
    above = (row.split("\t")[column : column + 1] for row in reversed(rows[:-1]))
    right = re.split("[\n\f]", contents.text[cell.end : cell.end + 100])[0].split("\t")[1:2]
    sides = (reversed(rows[-1].split("\t")[:-1]), (c for cells in above for c in cells), right)
    return [next((c for c in side if re.match(r" *[^\d\s+-]", c)), "") for side in sides]
