"""Values from tables by type of waste: its composition, and each type's decay parameters."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from dictamen.dossier.base import Stage
from dictamen.drafting.columns import Table
from dictamen.drafting.finds import Find
from dictamen.drafting.grids import Grid, Row, resumes, start_grid, trailing_cells
from dictamen.drafting.manuscript import Manuscript
from dictamen.drafting.parameters import Block
from dictamen.drafting.patterns import Column

_TITLE = "<waste_title>"
_LEAST_TYPES = 3
_MOST_LABEL_LINES = 8
_LONGEST_LABEL = 150
_ROUNDED_SHARES = Decimal("0.015")
_INERT = {"plastics", "glass", "metal", "inert"}


def waste_finds(manuscript: Manuscript, blocks: list[Block], stage: Stage) -> Iterator[Find]:
    columns = manuscript.patterns.all.waste_columns
    for grid in _grids(manuscript) if columns else ():
        table = Table(manuscript, grid, blocks)
        kinds = [_kinds(manuscript, row.label) for row in grid.rows]
        if sum(map(bool, kinds)) >= _LEAST_TYPES:
            for name, index in table.named(columns).items():
                if pointer := columns[name].pointer(stage):
                    yield from _by_kind(table, kinds, columns[name], index, pointer)


def _kinds(manuscript: Manuscript, label: str) -> list[str]:
    bare = manuscript.patterns.regex("<waste_aside>").sub(" ", label).strip()
    kinds = manuscript.patterns.chosen("waste_types", bare)
    return ["inert"] if len(kinds) > 1 and set(kinds) <= _INERT else kinds


def _grids(manuscript: Manuscript) -> list[Grid]:
    """Runs of rows that start with a type of waste. A label may wrap above its numbers."""
    plain, patterns = manuscript.plain, manuscript.patterns
    grids: list[Grid] = []
    above: list[int] = []
    for start, end in manuscript.written(0, len(plain)):
        cells = trailing_cells(manuscript, start, end)
        line = plain[start:end]
        if not cells or len(" ".join(line.split())) > _LONGEST_LABEL:
            breaks = patterns.has(f"^(?:{_TITLE})", line) or len(line.strip()) > _LONGEST_LABEL
            above = [] if breaks else [*above[-_MOST_LABEL_LINES:], start]
            continue
        first = _label_start(manuscript, above, start, cells[0].span[0])
        row, above = Row((first, end), " ".join(plain[first : cells[0].span[0]].split()), cells), []
        if patterns.has("^(?:sub)?total", row.label) or not re.search("[a-z]", row.label):
            continue
        if grids and _continues(manuscript, grids[-1], row):
            grids[-1].rows.append(row)
        elif _kinds(manuscript, row.label):
            after = grids[-1].rows[-1].span[1] if grids else 0
            grids.append(start_grid(manuscript, row, after, _TITLE))
    return grids


def _label_start(manuscript: Manuscript, above: list[int], start: int, numbers: int) -> int:
    """The nearest line, from the numbers' own upwards, that begins with a capital."""
    if "\t" in manuscript.plain[start:numbers].lstrip():
        return start
    for first in reversed([*above, start]):
        if manuscript.shown[first:numbers].strip()[:1].isupper():
            return first
    return start


def _continues(manuscript: Manuscript, grid: Grid, row: Row) -> bool:
    if len(row.cells) != grid.width or any(row.label == other.label for other in grid.rows):
        return False
    between = manuscript.plain[grid.rows[-1].span[1] : row.span[0]]
    if not between.strip():
        return True
    if not _kinds(manuscript, row.label):
        return False
    fresh = manuscript.patterns.has(f"^(?:{_TITLE}|<caption>)", between)
    near = len(" ".join(between.split())) < _LONGEST_LABEL / 3
    return (near and not fresh) or resumes(manuscript, grid, row.span[0], _TITLE)


def _by_kind(
    table: Table, kinds: list[list[str]], column: Column, index: int, pointer: str
) -> Iterator[Find]:
    numbers = _numbers(table, column, index)
    times = Counter(kind for named in kinds for kind in named)
    for row, named, number in zip(table.rows, kinds, numbers, strict=False):
        if number is None or (len(named) > 1 and not column.shared):
            continue
        find = Find("", number, table.manuscript, row.span, row.cells[index].span[0], pointer)
        for kind in (kind for kind in named if times[kind] == 1):
            field = pointer.format(key=kind)
            yield replace(find, field=field, table=table.start, shares=column.shares)


def _numbers(table: Table, column: Column, index: int) -> list[Decimal | None]:
    """The column as its field takes it; nothing if a number is out of range or shares are short."""
    cells = [row.cells[index] for row in table.rows]
    numbers = [table.number(cell) for cell in cells]
    if column.fraction and any(
        c.percent or (n or 0) > 1 for c, n in zip(cells, numbers, strict=True)
    ):
        numbers = [number and number.scaleb(-2) for number in numbers]
    given = [number for number in numbers if number is not None]
    if column.shares and abs(sum(given, Decimal()) - 1) > _ROUNDED_SHARES:
        return []
    return numbers if all(column.admits(float(number)) for number in given) else []
