"""Worksheets as lines of text, with the stored result of each formula. This runs `isolated`."""

import zipfile
from pathlib import Path

from dictamen.evidence.contents import Unreadable
from dictamen.problems import InputError
from dictamen.tables.ods import open_ods
from dictamen.tables.sheets import Sheet
from dictamen.tables.xls import open_xls
from dictamen.tables.xlsx import open_xlsx


def pages(path: str) -> list[tuple[str, str, bool]]:
    opener = open_xls
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            opener = open_ods if "content.xml" in archive.namelist() else open_xlsx
    try:
        book = opener(Path(path).read_bytes(), path)
        return [(_text(book.load(title)), title, False) for title in book.titles]
    except InputError as error:
        too_large = error.problems[0].code.endswith("too_large")
        raise Unreadable("too_large" if too_large else "damaged") from None


def _text(sheet: Sheet) -> str:
    rows = ([" ".join((cell or "").split()) for cell in row] for row in sheet.cells.iter_rows())
    return "\n".join("\t".join(row).rstrip("\t") for row in rows)
