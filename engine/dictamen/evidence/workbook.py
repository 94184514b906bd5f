"""Worksheets as lines of text, with the stored result of each formula. This runs `isolated`."""

from pathlib import Path

import fastexcel

from dictamen.evidence.contents import Unreadable
from dictamen.problems import InputError
from dictamen.tables.workbooks import worksheets


def pages(path: str) -> list[tuple[str, str, bool]]:
    try:
        sheets = [lines.decode() for _, lines in worksheets(Path(path), path, None)]
    except InputError as error:
        too_large = error.problems[0].code.endswith("too_large")
        raise Unreadable("too_large" if too_large else "damaged") from None
    book = fastexcel.read_excel(Path(path).read_bytes())
    titled = zip(sheets, book.sheet_names, strict=True)
    return [(_from_column_a(text, book, title), title, False) for text, title in titled]


def _from_column_a(text: str, book: fastexcel.ExcelReader, title: str) -> str:
    """A table starts at its first filled column, but a cell's address counts the empty ones."""
    if not text:
        return text
    columns = book.load_sheet(title, header_row=None, dtypes="string").available_columns()
    margin = "\t" * columns[0].absolute_index
    return "\n".join(margin + line for line in text.split("\n"))
