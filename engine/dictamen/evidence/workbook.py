"""Worksheets as lines of text, with the stored result of each formula. This runs `isolated`."""

import fastexcel


def pages(path: str) -> list[tuple[str, str, bool]]:
    book = fastexcel.read_excel(path)
    found = []
    for title in book.sheet_names:
        cells = book.load_sheet(title, header_row=None, skip_rows=0, dtypes="string").to_polars()
        rows = ("\t".join(" ".join((c or "").split()) for c in row) for row in cells.iter_rows())
        found.append(("\n".join(rows), title, False))
    return found
