"""Tables recovered from lines of text: rows of a label and some numbers, under a heading."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import dropwhile, pairwise, product

from dictamen.drafting.manuscript import Manuscript, Range

_CELL = (
    r"(?:(?P<number>-?\d++(?:[.,']\d++)*+)(?:[^\S\n]?(?P<percent>%))?"
    r"(?:[^\S\n]?(?:mwh|tco2e))?|-+|n/?a)(?!\S)"
)
_ONE_CELL = re.compile(rf"(?<!\S){_CELL}")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_HEADING_CHARACTERS = 700
_CAPTION_CHARACTERS = 250
_PAGE_TURN_CHARACTERS = 2500
_LONGEST_ROW = 1000
_WRAPPED_LINES = 4


@dataclass(frozen=True, slots=True)
class Cell:
    """`number` is None where the cell holds a dash."""

    span: Range
    number: str | None
    percent: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    span: Range
    label: str
    cells: list[Cell]

    @property
    def years(self) -> list[int]:
        return sorted(set(map(int, _YEAR.findall(self.label))))


@dataclass(slots=True)
class Grid:
    """`heading` runs from the first column's title to the first row; `caption` is what precedes."""

    rows: list[Row]
    heading: Range
    caption: str = ""
    titles: list[str] = field(default_factory=list)

    @property
    def width(self) -> int:
        return len(self.rows[0].cells)


def trailing_cells(manuscript: Manuscript, start: int, end: int) -> list[Cell]:
    """The numbers with which a stretch ends."""
    plain = manuscript.plain
    cells: list[Cell] = []
    for match in reversed(list(_ONE_CELL.finditer(plain, max(start, end - _LONGEST_ROW), end))):
        if plain[match.end() : end].strip():
            break
        cell, after = Cell(match.span(), match["number"], bool(match["percent"])), cells[:1]
        if after and plain[match.end() : end] == " " and _one_number(manuscript, cell, after[0]):
            cells.pop(0)
            joined = f"{cell.number}'{after[0].number}"
            cell = Cell((match.start(), after[0].span[1]), joined, after[0].percent)
        cells.insert(0, cell)
        end = match.start()
    return cells


def _one_number(manuscript: Manuscript, left: Cell, right: Cell) -> bool:
    """As "50 417" is, where its line parts cells more widely or its document writes so."""
    if not re.fullmatch(r"\d{1,3} \d{3}(\D.*)?", f"{left.number} {right.number}"):
        return False
    start, end = manuscript.line_at(left.span[0])
    spaced = "\t" in manuscript.plain[start:end] or manuscript.spaces_thousands
    return spaced and left.number != "0"


def year_grids(manuscript: Manuscript) -> Iterator[Grid]:
    """Every table whose rows are years, and each row of a table whose columns are."""
    grids: list[Grid] = []
    done = 0
    for row in sorted((*_wrapped_rows(manuscript), *_year_rows(manuscript)), key=_outermost):
        if row.span[0] < done:
            continue
        done = row.span[1]
        if grids and _continues(manuscript, grids[-1], row):
            grids[-1].rows.append(row)
        else:
            after = grids[-1].rows[-1].span[1] if grids else 0
            grids.append(start_grid(manuscript, row, after, "<year_title>"))
    yield from map(_unfolded, grids)
    yield from _across(manuscript)


def _outermost(row: Row) -> tuple[int, int]:
    return row.span[0], -row.span[1]


def _wrapped_rows(manuscript: Manuscript) -> Iterator[Row]:
    """In text laid out in columns, a row's dates may wrap above and below its numbers."""
    plain, days = manuscript.plain, manuscript.patterns.regex(r"\(?<days>\)?")
    lines = manuscript.written(0, len(plain))
    for index, (start, end) in enumerate(lines):
        cells = trailing_cells(manuscript, start, end) if "   " in plain[start:end] else []
        cells = list(dropwhile(lambda c: not c.number or _YEAR.fullmatch(c.number), cells))
        for above, below in product(range(_WRAPPED_LINES), repeat=2) if cells else ():
            around = lines[max(index - above, 0) : index + below + 1]
            parts = (plain[a : cells[0].span[0] if a == start else b].strip() for a, b in around)
            if days.fullmatch(label := " ".join(parts).strip()):
                yield Row((around[0][0], around[-1][1]), label, cells)
                break


def _year_rows(manuscript: Manuscript) -> Iterator[Row]:
    plain, label, done = manuscript.plain, manuscript.patterns.regex("^(?:<year_label>)"), 0
    for match in label.finditer(plain):
        if match.start() < done:
            continue
        end = manuscript.line_at(match.end())[1]
        if not plain[match.end() : end].strip():
            end = _cells_below(manuscript, end)
        cells = trailing_cells(manuscript, match.end(), end)
        if cells and not plain[match.end() : cells[0].span[0]].strip(": \t\n"):
            done = end
            yield Row((match.start(), end), match[0].strip(), cells)


def _cells_below(manuscript: Manuscript, end: int) -> int:
    """Where a row ends whose numbers lie under its label: on one line, or a line to each."""
    label = manuscript.patterns.regex("^(?:<year_label>)")
    for start, last in manuscript.written(end, end + _LONGEST_ROW):
        cells = trailing_cells(manuscript, start, last)
        bare = cells and not manuscript.plain[start : cells[0].span[0]].strip()
        if not bare or label.match(manuscript.plain, start, last):
            break
        end = last
        if len(cells) > 1:
            break
    return end


def _continues(manuscript: Manuscript, grid: Grid, row: Row) -> bool:
    last = grid.rows[-1]
    folded = _is_folded(last) and len(row.cells) < grid.width
    if len(row.cells) != grid.width and not folded:
        return False
    step = row.years[0] - last.years[0] if row.years and last.years else 1
    if not manuscript.plain[last.span[1] : row.span[0]].strip():
        return step >= 0
    return step in (0, 1) and resumes(manuscript, grid, row.span[0], "<year_title>")


def resumes(manuscript: Manuscript, grid: Grid, offset: int, title: str) -> bool:
    """Whether only a page's foot, and perhaps the same heading again, lies before `offset`."""
    start, plain = grid.rows[-1].span[1], manuscript.plain
    if offset - start > _PAGE_TURN_CHARACTERS or manuscript.next_heading(start) < offset:
        return False
    heading = "".join(plain[grid.heading[0] : grid.heading[1]].split())
    if heading and "".join(plain[start:offset].split()).endswith(heading):
        return manuscript.turns_page(start, offset) or len(plain[start:offset].split()) == len(
            plain[grid.heading[0] : grid.heading[1]].split()
        )
    lines = manuscript.written(start, offset)
    fresh = manuscript.patterns.regex(f"^(?:{title}|<caption>)").search(plain, start, offset)
    return not fresh and manuscript.turns_page(lines[-1][1] if lines else start, offset)


def start_grid(manuscript: Manuscript, row: Row, after: int, title: str) -> Grid:
    """A table of this one row, under whatever heading lies between `after` and it."""
    plain, first = manuscript.plain, row.span[0]
    lines = manuscript.written(max(after, first - 8 * _HEADING_CHARACTERS), first)
    opens, size, top = manuscript.patterns.regex(f"^(?:{title})"), 0, None
    for index in reversed(range(len(lines))):
        start, end = lines[index]
        size += len(" ".join(plain[start:end].split()))
        if size > _HEADING_CHARACTERS:
            break
        # "Year" may also be the last word of a later column's title.
        if opens.match(plain, start, end) and not manuscript.shown[start:end].strip()[0].islower():
            top = index
            break
    top = max(len(lines) - 1, 0) if top is None else top
    while top and _is_upper_title(manuscript, lines[top - 1]):
        top -= 1
    heading = (lines[top][0] if lines else first, first)
    above = (" ".join(plain[a:b].split())[:_CAPTION_CHARACTERS] for a, b in lines[:top][-1:])
    grid = Grid([row], heading, "".join(above))
    grid.titles = _titles(manuscript, grid, lines[top:])
    return grid


def _is_upper_title(manuscript: Manuscript, line: Range) -> bool:
    """In text laid out in columns, the titles of the others may start above the first one's."""
    return manuscript.plain[line[0] : line[1]].startswith(" " * 12) and not manuscript.patterns.has(
        "^<caption>", manuscript.plain[line[0] : line[1]]
    )


def _titles(manuscript: Manuscript, grid: Grid, lines: list[Range]) -> list[str]:
    """Each column's title, where tabs or alignment tell them apart."""
    plain, row = manuscript.plain, grid.rows[0]
    origin = manuscript.line_at(row.cells[0].span[0])[0]
    titles = [""] * grid.width
    if "\t" in plain[origin : row.span[1]].strip():
        places = [plain.count("\t", origin, cell.span[0]) for cell in row.cells]
        for start, end in lines:
            cells = plain[start:end].split("\t")
            if len(cells) > places[-1]:
                titles = [f"{t} {cells[place]}" for t, place in zip(titles, places, strict=True)]
    elif all(plain[cell.span[0] - 3 : cell.span[0]] == "   " for cell in row.cells):
        middles = [sum(cell.span) / 2 - origin for cell in row.cells]
        label = len(plain[origin : row.cells[0].span[0]].rstrip()) - len(row.label) / 2
        for start, end in lines:
            for chunk in re.finditer(r"\S+(?: \S+)*", plain[start:end]):
                away = [abs(sum(chunk.span()) / 2 - middle) for middle in (*middles, label)]
                if (nearest := away.index(min(away))) < grid.width:
                    titles[nearest] += f" {chunk[0]}"
    return titles if all(title.strip() for title in titles) else []


def _is_folded(row: Row) -> bool:
    """Whether a long table is printed in strips side by side: year, value, year, value."""
    years = [cell.number or "" for cell in row.cells[1::2]]
    return len(row.cells) % 2 == 1 and bool(years) and all(map(_YEAR.fullmatch, years))


def _unfolded(grid: Grid) -> Grid:
    full = [row for row in grid.rows if len(row.cells) == grid.width]
    if len(full) < 2 or not all(map(_is_folded, full)):
        return grid
    rows = [replace(row, cells=row.cells[:1]) for row in grid.rows]
    for row in grid.rows:
        pairs = zip(row.cells[1::2], row.cells[2::2], strict=False)
        rows += [Row(row.span, year.number or "", [value]) for year, value in pairs]
    rows.sort(key=lambda row: row.years)
    return Grid(rows, grid.heading, grid.caption, grid.titles[:1])


def _across(manuscript: Manuscript) -> Iterator[Grid]:
    plain = manuscript.plain
    for match in manuscript.patterns.regex(r"^(?:<year_title>)?(?:[^\S\n]*<year>){3,}$").finditer(
        plain
    ):
        years = _YEAR.findall(match[0])
        if any(int(b) - int(a) != 1 for a, b in pairwise(years)):
            continue
        above = manuscript.written(max(0, match.start() - _HEADING_CHARACTERS), match.start())[-1:]
        caption = "".join(plain[a:b] for a, b in above)[:_CAPTION_CHARACTERS]
        for start, end in manuscript.written(match.end(), match.end() + 4 * _LONGEST_ROW):
            cells = trailing_cells(manuscript, start, end)
            if len(cells) != len(years):
                break
            rows = [Row((start, end), y, [cell]) for y, cell in zip(years, cells, strict=True)]
            yield Grid(rows, (start, cells[0].span[0]), caption)
