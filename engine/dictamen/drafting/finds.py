"""What the documents say of each field, and whether they say one thing."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import Decimal

from dictamen.dossier.spelling import fold
from dictamen.drafting.manuscript import Manuscript, Range

Value = Decimal | dt.date | str

_ROUNDED_DIGITS = 3


@dataclass(frozen=True, slots=True)
class Find:
    """A value, and the passage that gives it.

    `table` is where its table starts, and `series` what that table's rows have in common. A `weak`
    find lies outside the section that the template gives to its field.
    The `shares` of a table stand or fall together.
    """

    field: str
    value: Value
    manuscript: Manuscript
    passage: Range
    at: int | None = None
    series: str = ""
    table: int = 0
    weak: bool = False
    shares: bool = False
    summed: bool = False

    @property
    def is_scanned(self) -> bool:
        pages = self.manuscript.source.contents.pages_in(self.manuscript.span(self.passage))
        return any(page.recognised for page in pages)


@dataclass(slots=True)
class Settled:
    """For a field that is agreed, every passage; for one in doubt, one for each value."""

    agreed: dict[str, list[Find]] = field(default_factory=dict)
    doubts: list[list[Find]] = field(default_factory=list)


def agree(one: Value, other: Value) -> bool:
    """Numbers agree to the digits printed, if there are enough: 0.1 is not 0."""
    if isinstance(one, str) and isinstance(other, str):
        return fold(one).replace("_", "") == fold(other).replace("_", "")
    if not (isinstance(one, Decimal) and isinstance(other, Decimal)) or one == other:
        return one == other
    _, digits, exponent = max(one.as_tuple(), other.as_tuple(), key=lambda parts: parts.exponent)
    half = Decimal(5).scaleb(int(exponent) - 1)
    return len(digits) >= _ROUNDED_DIGITS and abs(one - other) <= half


def settle(finds: Iterable[Find]) -> Settled:
    by_series: dict[str, list[Find]] = defaultdict(list)
    for find in finds:
        by_series[find.series or find.field].append(find)
    settled = Settled()
    for series in by_series.values():
        _settle_series(_counting(series), settled)
    return settled


def _counting(finds: list[Find]) -> list[Find]:
    """Weak finds count beside the others where most agree: they are then the same table again."""
    # Where one table adds up to its total, another that does not has lost a row to the page.
    short = {(find.manuscript, find.table) for find in finds if find.summed}
    if any(find.table and (find.manuscript, find.table) not in short for find in finds):
        finds = [find for find in finds if not find.summed]
    # A sentence does not outrank a table, wherever that stands.
    tabled = any(find.table and not find.weak for find in finds)
    finds = [replace(f, weak=False) if f.table and not tabled else f for f in finds]
    strong = [find for find in finds if not find.weak]
    values = {find.field: find.value for find in strong}
    weak = [find for find in finds if find.weak and find.field in values]
    repeats = 2 * sum(agree(find.value, values[find.field]) for find in weak) > len(weak)
    return (strong + weak if repeats else strong) or finds


def _settle_series(finds: list[Find], settled: Settled) -> None:
    by_field: dict[str, list[Find]] = defaultdict(list)
    for find in finds:
        by_field[find.field].append(find)
    doubts = {name: sides for name, same in by_field.items() if len(sides := _sides(same)) > 1}
    compared = sum(len(same) > 1 for same in by_field.values())
    if doubts and (finds[0].shares or (len(doubts) > 1 and 2 * len(doubts) >= compared)):
        # The tables are of different things, so the rows that only one has are in doubt too.
        settled.doubts += doubts.values()
        return
    if finds[0].shares:
        tables: dict[tuple[int, int], list[Find]] = defaultdict(list)
        for find in finds:
            tables[id(find.manuscript), find.table].append(find)
        fullest = max(tables.values(), key=lambda rows: sum(Decimal(str(r.value)) for r in rows))
        by_field = {find.field: [find] for find in fullest}
    settled.doubts += doubts.values()
    settled.agreed |= {name: same for name, same in by_field.items() if name not in doubts}


def _sides(finds: list[Find]) -> list[Find]:
    sides: list[Find] = []
    for find in finds:
        if not any(agree(find.value, side.value) for side in sides):
            sides.append(find)
    return sides
