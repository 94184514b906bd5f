"""Tables and charts that a protocol or forecast hands to the renderers as plain data."""

import datetime as dt
from dataclasses import dataclass, field
from typing import Literal

from dictamen.language import Text

Cell = Text | bool | int | float | dt.datetime | dt.date | str | None


@dataclass(frozen=True, slots=True)
class Place:
    """Lines of a file other than the dossier, such as rows of a log."""

    file: str
    line: int | None = None
    last_line: int | None = None


@dataclass(frozen=True, slots=True)
class Heading:
    """A column of a table. With `unit="%"` its cells are percentages, not fractions.

    Reports leave out one that is `aside`, since another column says the same in words.
    """

    id: str
    title: Text
    unit: str = ""
    decimals: int | None = None
    aside: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    """Rows in reading order. JSON and workbooks hold all of a long table.

    Reports show its first rows or, with `rank_by`, those that are largest in that column, in
    their own order or `largest_first`. A workbook charts the columns that are `drawn`.
    """

    id: str
    title: Text
    columns: list[Heading]
    rows: list[list[Cell]]
    total: list[Cell] | None = None
    note: Text | None = None
    rank_by: str | None = None
    largest_first: bool = False
    drawn: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Series:
    """One value for each `x` of a chart. Series with different units get their own panel."""

    title: Text
    unit: str
    values: list[float | None]
    style: Literal["bars", "stacked", "line", "dashed", "points"] = "line"


@dataclass(frozen=True, slots=True)
class Band:
    """A marked stretch of a time axis."""

    start: dt.datetime
    end: dt.datetime
    kind: Literal["excluded", "substituted", "corrected"]


@dataclass(frozen=True, slots=True)
class Chart:
    """Series over years, times or named categories."""

    id: str
    title: Text
    x: list[int] | list[dt.datetime] | list[str]
    series: list[Series]
    bands: list[Band] = field(default_factory=list)
    note: Text | None = None


@dataclass(frozen=True, slots=True)
class Step:
    """A signed change in a waterfall, or a `total` that the steps before it add up to."""

    id: str
    title: Text
    value: float
    total: bool = False


@dataclass(frozen=True, slots=True)
class Waterfall:
    """From a gross amount to what is left. The first and last steps are totals."""

    id: str
    title: Text
    unit: str
    steps: list[Step]
    note: Text | None = None


Exhibit = Table | Chart | Waterfall
