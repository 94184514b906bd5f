"""Telling which of a table's columns is which, and reading their numbers."""

import re
from decimal import Decimal

from dictamen.drafting.grids import Cell, Grid
from dictamen.drafting.manuscript import Manuscript
from dictamen.drafting.notation import decimal_mark
from dictamen.drafting.parameters import Block
from dictamen.drafting.patterns import Column, Patterns


class Table:
    """A grid with what surrounds it. In a parameter's table, that parameter is its caption."""

    def __init__(self, manuscript: Manuscript, grid: Grid, blocks: list[Block]) -> None:
        self.manuscript, self.grid, self.rows = manuscript, grid, grid.rows
        self.start = grid.rows[0].span[0]
        self.heading = " ".join(manuscript.plain[grid.heading[0] : grid.heading[1]].split())
        self.block = next((b for b in blocks if b.span[0] <= self.start < b.span[1]), None)
        self.caption = grid.caption
        if self.block:
            self.caption = " ".join(map(self.block.row, ("symbol", "unit", "description")))
        self._mark = decimal_mark(c.number for row in grid.rows for c in row.cells if c.number)
        if manuscript.source.contents.kind == "workbook":
            self._mark = "."

    @property
    def is_captioned(self) -> bool:
        """By a true caption, and not just by the sentence above it."""
        return bool(self.block) or self.manuscript.patterns.has("^<caption>", self.caption)

    def number(self, cell: Cell, *, tonnes: bool = False) -> Decimal | None:
        if cell.number is None:
            return None
        return self.manuscript.notation(self.start).number(cell.number, self._mark, tonnes)

    def title(self, index: int) -> str:
        return self.grid.titles[index] if self.grid.titles else self.heading

    def named(self, columns: dict[str, Column]) -> dict[str, int]:
        """The place of each column that is there once and beyond doubt."""
        patterns = self.manuscript.patterns
        if patterns.has("<multiple>", self.caption) and self.is_captioned:
            return {}
        if self.grid.width == 1:
            names = [self._only(columns)]
        elif self.grid.titles:
            names = [_name(patterns, columns, title, self.heading) for title in self.grid.titles]
        else:
            names = self._in_order(columns)
        return {name: index for index, name in enumerate(names) if name and names.count(name) == 1}

    def _only(self, columns: dict[str, Column]) -> str | None:
        """A lone column may be titled with just its unit, and named by the caption."""
        patterns, around = self.manuscript.patterns, f"{self.caption} {self.heading}"
        bare = not re.search("[a-z]", patterns.regex("<bare_title>(?![a-z])").sub("", self.heading))
        name = _name(patterns, columns, around if bare else self.heading, around)
        described = name and self.block and patterns.has(columns[name].unless, self.caption)
        return None if described else name

    def _in_order(self, columns: dict[str, Column]) -> list[str | None]:
        """Titles that ran together: all must be known, or any might be the unknown one."""
        patterns = self.manuscript.patterns
        matches = [
            (match.start(), rank, match.end(), name)
            for rank, (name, column) in enumerate(columns.items())
            if column.says
            for match in patterns.regex(column.says).finditer(self.heading)
        ]
        starts: list[tuple[int, str]] = []
        done = 0
        for start, _, end, name in sorted(matches):
            if start >= done:
                done = end
                if not starts or starts[-1][1] != name or columns[name].field is None:
                    starts.append((start, name))
        if len(starts) != self.grid.width:
            return []
        ends = [start for start, _ in starts[1:]] + [len(self.heading)]
        return [
            name if _fits(patterns, columns[name], self.heading[start:end], self.heading) else None
            for (start, name), end in zip(starts, ends, strict=True)
        ]


def _name(patterns: Patterns, columns: dict[str, Column], title: str, around: str) -> str | None:
    """The first column whose words are in the title, so the more particular ones come first."""
    name = next((name for name, c in columns.items() if patterns.has(c.says, title)), None)
    return name if name and _fits(patterns, columns[name], title, around) else None


def _fits(patterns: Patterns, column: Column, title: str, around: str) -> bool:
    if patterns.has(column.unless, title) or patterns.has("<multiple>", title):
        return False
    return column.unit is None or patterns.has(column.unit, around)
