"""Values from tables by year: the claim, the waste, and the estimate's series."""

import datetime as dt
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import partial

from dictamen.dossier.base import Stage
from dictamen.drafting.columns import Table
from dictamen.drafting.finds import Find
from dictamen.drafting.grids import Row, trailing_cells, year_grids
from dictamen.drafting.manuscript import Manuscript
from dictamen.drafting.parameters import Block, as_share
from dictamen.drafting.patterns import Column

_TOTAL_CHARACTERS = 1500
_ROUNDING_T = 2
_BALANCE = ("baseline", "project", "reductions")


@dataclass(frozen=True, slots=True)
class Scope:
    """The dossier's stage and, where the documents agree on it, its period."""

    stage: Stage
    period: tuple[dt.date, dt.date] | None


def year_finds(manuscript: Manuscript, blocks: list[Block], scope: Scope) -> Iterator[Find]:
    columns = manuscript.patterns.all.year_columns
    for grid in year_grids(manuscript):
        table = Table(manuscript, grid, blocks)
        for name, index in (_balanced(table) or table.named(columns)).items():
            column = columns.get(name)
            pointer = column and column.pointer(scope.stage)
            if not column or not pointer or manuscript.is_within(table.start, column.outside):
                continue
            if name in _BALANCE and manuscript.patterns.has("<part_of_the_claim>", table.caption):
                continue
            if not column.for_period or _is_of(table, scope):
                yield from _series(table, column, index, pointer)


def _balanced(table: Table) -> dict[str, int]:
    """A summary of reductions is known by its arithmetic, however its titles are jumbled."""
    patterns, width = table.manuscript.patterns, table.grid.width
    if width < len(_BALANCE) or patterns.has("<multiple>", table.heading):
        return {}
    if not all(patterns.has(f"<{name}_word>", table.heading) for name in _BALANCE):
        return {}
    rows = [[table.number(c, tonnes=True) or Decimal() for c in row.cells] for row in table.rows]
    baseline = 0 if sum(row[0] for row in rows) > sum(row[1] for row in rows) else 1
    net = [row[baseline] - row[1 - baseline] - (row[2] if width > 3 else 0) for row in rows]
    balancing = sum(abs(row[-1] - n) <= _ROUNDING_T for row, n in zip(rows, net, strict=True))
    if 2 * balancing <= len(rows):
        return {}
    if width > len(_BALANCE) and any(row[2] for row in rows):
        return {"reductions": width - 1}  # A dossier has no series for leakage to complete them.
    places = {"reductions": width - 1, "baseline": baseline}
    leakage_first = patterns.has(r"^(?:(?!<project_word>).)*<leakage_word>", table.heading)
    return places if leakage_first else places | {"project": 1 - baseline}


def _is_of(table: Table, scope: Scope) -> bool:
    """Whether a table is of the dossier's period: not an estimate for one achieved, nor a part."""
    patterns = table.manuscript.patterns
    said = patterns.chosen("stages", table.heading) or patterns.chosen("stages", table.caption)
    if said and said != [scope.stage]:
        return False
    years = [year for row in table.rows for year in row.years]
    if scope.period is None:
        return bool(said) or scope.stage is Stage.VALIDATION
    start, end = scope.period
    if scope.stage is Stage.VERIFICATION:
        days = [day for row in table.rows for day in _days(table, row)]
        inside = all(start <= day <= end for day in days)
        return inside and set(years) == set(range(start.year, end.year + 1))
    if not years:
        return len(table.rows) == round((end - start).days / 365)
    return abs(min(years) - start.year) <= 1 and abs(max(years) - end.year) <= 1


def _days(table: Table, row: Row) -> list[dt.date]:
    manuscript = table.manuscript
    written = manuscript.patterns.regex("<day>").findall(row.label)
    readings = (manuscript.notation(table.start).dates(date, row.label) for date in written)
    return [days[0] for days in readings if len(days) == 1]


def _series(table: Table, column: Column, index: int, pointer: str) -> Iterator[Find]:
    manuscript = table.manuscript
    weak = bool(column.prefer) and not manuscript.is_within(table.start, column.prefer)
    found = partial(Find, manuscript=manuscript, table=table.start, weak=weak)
    headed = manuscript.patterns.has("<per_cent>", table.title(index))
    numbers = [table.number(row.cells[index], tonnes=column.tonnes) for row in table.rows]
    times = Counter(year for row in table.rows for year in row.years)
    # Years that run from one anniversary to the next are not the calendar years of a dossier.
    by_calendar = all(len(row.years) == 1 for row in table.rows)
    for row, printed in zip(table.rows, numbers, strict=True) if by_calendar else ():
        cell = row.cells[index]
        is_part = not column.for_period and manuscript.patterns.has("<month>", row.label)
        if printed is None or times[row.years[0]] > 1 or is_part:
            continue
        if (value := as_share(printed, column, signed=cell.percent, headed=headed)) is not None:
            field = pointer.format(key=row.years[0])
            yield found(field, value, passage=row.span, at=cell.span[0], series=pointer)
    added = sum((number for number in numbers if number), Decimal())
    for total in _total_rows(table) if column.total else ():
        # In a row with empty cells, only the sum shows which number is this column's.
        whole = len(total.cells) == table.grid.width
        for cell in [total.cells[index]] if whole else total.cells:
            value = table.number(cell, tonnes=column.tonnes)
            adds_up = value is not None and abs(added - value) <= len(numbers)
            if column.total and value is not None and (whole or adds_up):
                yield found(column.total, value, passage=total.span, at=cell.span[0])
                if not adds_up:
                    rows = (table.start, table.rows[-1].span[1])
                    yield found(column.total, added, passage=rows, summed=True)
                return


def _total_rows(table: Table) -> Iterator[Row]:
    manuscript, after = table.manuscript, table.rows[-1].span[1]
    plain, regex = manuscript.plain, manuscript.patterns.regex
    until = min(after + _TOTAL_CHARACTERS, manuscript.next_heading(after))
    if following := regex(r"^(?:<year_label>)\s+<figure>").search(plain, after, until):
        until = following.start()
    for label in regex("^<total_label>").finditer(plain, after, until):
        end = manuscript.line_at(label.end())[1]
        cells = trailing_cells(manuscript, label.end(), end)
        if not manuscript.patterns.has("<no_total>", label[0]):
            yield Row((label.start(), end), label[0], cells)
