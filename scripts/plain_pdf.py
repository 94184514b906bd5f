"""Small PDFs of plain text for examples, tests and benchmarks, with the same bytes each time."""

import io
import textwrap
from collections.abc import Iterable

import pydyf

_WIDTH, _HEIGHT, _MARGIN = 595, 842, 64
_SIZE, _LEADING = 10.5, 15
_CHARACTERS_ACROSS = 88
LINES_ON_A_PAGE = (_HEIGHT - 2 * _MARGIN) // _LEADING


def wrapped(paragraph: str) -> list[str]:
    return textwrap.wrap(paragraph, _CHARACTERS_ACROSS, break_long_words=False) or [""]


def plain_pdf(pages: Iterable[Iterable[str]], footer: str = "") -> bytes:
    """Each page is its lines, in Windows-1252. `{page}` in the footer is the page's number."""
    pdf = pydyf.PDF()
    font = {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica"}
    pdf.add_object(helvetica := pydyf.Dictionary({**font, "Encoding": "/WinAnsiEncoding"}))
    resources = pydyf.Dictionary({"Font": pydyf.Dictionary({"F": helvetica.reference})})
    for number, lines in enumerate(pages, start=1):
        placed = [(_HEIGHT - _MARGIN - row * _LEADING, line) for row, line in enumerate(lines)]
        placed.append((_MARGIN // 2, footer.format(page=number)))
        shown = [
            f"BT /F {_SIZE} Tf {_MARGIN} {height} Td (".encode() + _escaped(line) + b") Tj ET"
            for height, line in placed
            if line
        ]
        pdf.add_object(content := pydyf.Stream(shown))
        page = {"Type": "/Page", "Parent": pdf.pages.reference, "Contents": content.reference}
        size = pydyf.Array([0, 0, _WIDTH, _HEIGHT])
        pdf.add_page(pydyf.Dictionary({**page, "MediaBox": size, "Resources": resources}))
    pdf.write(output := io.BytesIO())
    return output.getvalue()


def _escaped(line: str) -> bytes:
    for mark in "\\()":
        line = line.replace(mark, f"\\{mark}")
    return line.encode("cp1252")
