"""Worksheets as lines of text, with the stored result of each formula. This runs `isolated`."""

import re
from pathlib import Path

import fastexcel

from dictamen.evidence.contents import Unreadable
from dictamen.problems import InputError
from dictamen.tables.xlsx import open_xlsx


def pages(path: str) -> list[tuple[str, str, bool]]:
    content = Path(path).read_bytes()
    try:
        titles = open_xlsx(content, path).titles
    except InputError as error:
        too_large = error.problems[0].code.endswith("too_large")
        raise Unreadable("too_large" if too_large else "damaged") from None
    book = fastexcel.read_excel(content)
    return [(_text(book, title), title, False) for title in titles]


def _text(book: fastexcel.ExcelReader, title: str) -> str:
    """A table starts at its first filled column, but a cell's address counts the empty ones."""
    sheet = book.load_sheet(title, header_row=None, skip_rows=0, dtypes="string")
    if not sheet.width:
        return ""
    margin = "\t" * sheet.available_columns()[0].absolute_index
    rows = (
        "\t".join(re.sub('[\t\r\n\f"\0]', " ", cell or "") for cell in row)
        for row in sheet.to_polars().iter_rows()
    )
    return "".join(f"{margin}{row}\n" for row in rows)
