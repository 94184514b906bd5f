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
    titles = fastexcel.read_excel(Path(path).read_bytes()).sheet_names
    return [(text, title, False) for text, title in zip(sheets, titles, strict=True)]
