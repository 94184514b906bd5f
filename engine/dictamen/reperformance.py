"""Some days of a line, from its raw rows to its totals, as plain data for a workbook."""

import datetime as dt
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from dictamen.language import Text


@dataclass(frozen=True, slots=True)
class Conversion:
    """From `unit`: times `factor`, plus `offset`, and for a `volume` over its hours."""

    unit: str = ""
    factor: float = 1.0
    offset: float = 0.0
    volume: bool = False


@dataclass(frozen=True, slots=True)
class Reading:
    """A cell of a log, as `written` and as the `value` that it was taken for.

    `begins` is in hours from the day's midnight. A totaliser's rise is its distance from `other`.
    A flow in actual volumes has `conditions`: its temperature in °C and pressure in kPa.
    """

    file: str
    line: int
    start: dt.datetime
    begins: float
    hours: float
    written: float | None
    value: float | None
    conversion: Conversion
    other: float | None = None
    conditions: tuple[float, float] | None = None
    remark: Text | None = None


@dataclass(frozen=True, slots=True)
class Trace:
    """The readings of one quantity that touch a day, in order.

    A sign of operation shows its `owner` at work from the first to the second of `working`.
    """

    quantity: str
    title: Text
    owner: str
    unit: str
    readings: list[Reading]
    working: tuple[float, float | None] | None = None


@dataclass(frozen=True, slots=True)
class Interval:
    """What the plant made of a stretch of the day. `flow` and `methane` are those that it used."""

    start: dt.datetime
    begins: float
    hours: float
    logged_flow: float | None
    logged_methane: float | None
    flow_factor: float
    methane_factor: float
    flow: float | None
    methane: float | None
    share: float
    remark: Text | None


@dataclass(frozen=True, slots=True)
class Day:
    """`gas_nm3` and `methane_nm3` are what the calculation took for it.

    `devices` are those in service. Where they share the line, each has its capacity, if all do.
    """

    day: dt.date
    reason: Text
    devices: dict[str, float | None]
    traces: list[Trace]
    intervals: list[Interval]
    gas_nm3: float
    methane_nm3: float


# The days of each line, by its id: those picked or, given none, a sample.
Reperform = Callable[[Sequence[dt.date]], dict[str, list[Day]]]
