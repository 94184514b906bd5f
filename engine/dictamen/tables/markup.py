"""The tables of a web page, or of Excel's old XML, which systems often save under the name xls."""

import re
from html.parser import HTMLParser

from dictamen.tables.pages import refuse
from dictamen.tables.sheets import Grid, Stored, Workbook

_ROWS = ("tr", "row")
_CELLS = ("td", "th", "cell")
_UNSHOWN = ("script", "style", "title", "comment")
_LINES = ("p", "div", "caption", "h1", "h2", "h3", "h4")
_HIDDEN = re.compile(r"display\s*:\s*none")


def open_markup(content: bytes, name: str) -> Workbook:
    reader = _Reader(name)
    reader.feed(content.decode())
    reader.close()
    reader.end_row()
    if not reader.tables:
        raise refuse("not_a_table", name)
    grids = {title: grid for title, grid in reader.grids.items() if title or not reader.typed}
    return Workbook(list(grids), lambda title: grids[title].sheet(reader.typed))


class _Reader(HTMLParser):
    """All the tables of a page make one sheet. A merged cell's text is in its first cell."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.name, self.grid = name, Grid(name)
        self.grids = {"": self.grid}
        self.row: list[str] | None = None
        self.words: list[str] = []
        self.cell: dict[str, str] | None = None
        # By column: the last row that a cell merged downward covers.
        self.covered: dict[int, int] = {}
        self.tables = self.typed = self.hidden = self.unshown = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        tag = tag.rpartition(":")[2]
        given = {key.rpartition(":")[2]: value or "" for key, value in attrs}
        if tag in _CELLS:
            self._end_cell()
            self.row, self.cell, self.words = self.row or [], given, []
        elif tag in _ROWS:
            self.end_row()
            self.grid.add([], max(_count(given, "index") - len(self.grid.rows) - 1, 0))
            self.row, self.tables = [], True
            self.hidden = given.get("hidden", "0") != "0" or bool(
                _HIDDEN.search(given.get("style", ""))
            )
        elif tag == "worksheet":
            self.grid, self.typed, self.covered = Grid(self.name), True, {}
            self.grids[given.get("name") or str(len(self.grids))] = self.grid
        elif tag == "data" and self.cell is not None:
            self.cell |= given
        elif tag in _UNSHOWN:
            self.unshown = True
        elif tag == "br" or tag in _LINES:
            self.words.append(" ")

    def handle_endtag(self, tag: str) -> None:
        tag = tag.rpartition(":")[2]
        if tag in _CELLS:
            self._end_cell()
        elif tag in (*_ROWS, "table"):
            self.end_row()
        elif tag in _UNSHOWN:
            self.unshown = False
        elif tag in _LINES and self.row is None and (title := self._said()):
            self.grid.add([title])

    def handle_data(self, data: str) -> None:
        if not self.unshown:
            self.words.append(data)
        if self.typed and data in ("SheetHidden", "SheetVeryHidden"):
            self.grid.hidden = True

    def end_row(self) -> None:
        self._end_cell()
        if self.row is not None:
            self.grid.add(self.row, hidden=self.hidden)
        self.row, self.words = None, []

    def _said(self) -> str:
        words, self.words = self.words, []
        return " ".join("".join(words).split())

    def _end_cell(self) -> None:
        cell, row, line = self.cell, self.row, len(self.grid.rows)
        if cell is None or row is None:
            return
        self.cell, text = None, self._said()
        if cell.get("type") == "DateTime":
            text = text.replace("T", " ").removesuffix(".000")
        across = max(_count(cell, "colspan"), _count(cell, "mergeacross") + 1)
        self.grid.make_room(1, max(len(row), _count(cell, "index")) + across)
        while self.covered.get(len(row), -1) >= line or len(row) + 1 < _count(cell, "index"):
            row.append("")
        if (down := _count(cell, "rowspan")) > 1:
            self.covered |= dict.fromkeys(range(len(row), len(row) + across), line + down - 1)
        row += [Stored(text) if cell.get("type") == "Number" else text, *[""] * (across - 1)]


def _count(attributes: dict[str, str], key: str) -> int:
    return int(written) if re.fullmatch("[0-9]{1,9}", written := attributes.get(key, "")) else 0
