"""Worksheets as tab-separated lines, one for each row of the sheet."""

import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Literal
from xml.parsers import expat

import fastexcel
import polars as pl

from dictamen import limits
from dictamen.dossier.logs import DecimalMark
from dictamen.dossier.spelling import fold
from dictamen.tables.marks import marks_shown
from dictamen.tables.pages import BLOCK_BYTES, refuse

_DAMAGED = (
    fastexcel.FastExcelError,
    pl.exceptions.PolarsError,
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    EOFError,
    OSError,
    RuntimeError,
    ValueError,
)
# A sheet is unpacked as a full rectangle, however few of its cells are filled.
_BYTES_PER_CELL = 32
_CELL = r"""\br=["'][A-Za-z]{0,7}[0-9]{1,10}"""
_ROW_OR_CELL = r"<(?:\w+:)?(?:row|c)\b"
_SHARING_CELL = r"""\bt\s*=\s*["']s["']"""
_PLAIN_SHARING_CELL = r'\bt="s"[^<>]*><v>[0-9]{1,9}</v></c>'
_SHORTEST_SHARING_CELL = len('<c t="s"><v/></c>')
_LETTERS = 26
_ONE_POINT_GROUP = r"^[-+]?[1-9][0-9]{0,2}\.[0-9]{3}$"
_SAMPLED_CELLS = 5_000


def worksheets(path: Path, name: str, wanted: str | None) -> Iterator[tuple[str, bytes]]:
    """Each sheet, or the one wanted, with the name that findings give it."""
    try:
        _check_size(path, name)
        book = fastexcel.read_excel(path.read_bytes())
        titles = [t for t in book.sheet_names if t == wanted] or [
            t for t in book.sheet_names if wanted is None or fold(t) == fold(wanted)
        ]
        if wanted and not titles:
            raise refuse("no_such_sheet", name, sheet=wanted, known=", ".join(book.sheet_names))
        for title in titles:
            cells = _cells(book, title, "string")
            lines = _lines(_with_grouped_text(cells, book, title)) if cells.width else b""
            yield (name if len(book.sheet_names) == 1 else f"{name} [{title}]"), lines
    except _DAMAGED:
        raise refuse("not_a_workbook", name) from None
    except BaseException as error:
        # The Rust reader's panics have no class to import.
        if type(error).__name__ == "PanicException":
            raise refuse("not_a_workbook", name) from None
        raise


def _cells(
    book: fastexcel.ExcelReader, title: str, kind: Literal["string", "boolean"]
) -> pl.DataFrame:
    return book.load_sheet(title, header_row=None, skip_rows=0, dtypes=kind).to_polars()


def _with_grouped_text(
    cells: pl.DataFrame, book: fastexcel.ExcelReader, title: str
) -> pl.DataFrame:
    """Among text with decimal commas, the text 1.234 is whole; the number 1.234 never is."""
    doubtful = cells.select(pl.all().str.contains(_ONE_POINT_GROUP).fill_null(False))
    if not any(column.any() for column in doubtful):
        return cells
    with_commas = pl.concat([c.filter(c.str.contains(",", literal=True)) for c in cells])
    if marks_shown(with_commas.head(_SAMPLED_CELLS)) != {DecimalMark.COMMA}:
        return cells
    # Asked for booleans, the reader gives one for each number and none for text.
    numbers = _cells(book, title, "boolean")
    return pl.DataFrame(
        (column + ",0").zip_with(doubt & number.is_null(), column)
        for column, doubt, number in zip(cells, doubtful, numbers, strict=True)
    )


def _lines(cells: pl.DataFrame) -> bytes:
    plain = cells.select(pl.all().cast(pl.String).str.replace_all('[\t\r\n"\\x00]', " "))
    return plain.write_csv(separator="\t", include_header=False, quote_style="never").encode()


def _check_size(path: Path, name: str) -> None:
    limit = limits.WORKBOOK_UNPACKED_BYTES
    with zipfile.ZipFile(path) as archive:
        members = archive.infolist()
        if not any(member.filename.lower() == "xl/workbook.xml" for member in members):
            raise refuse("not_a_workbook", name)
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
