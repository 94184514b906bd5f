"""How long an instrument went without a check."""

import datetime as dt
from collections.abc import Collection, Iterable
from itertools import pairwise
from typing import Any

from dictamen.calc.calendar import add_months
from dictamen.dossier import pointers
from dictamen.metering.logs import Meter
from dictamen.metering.model import CheckKind, Instrument
from dictamen.plant.instruments import Upkeep
from dictamen.quantification.run import Fact, Run

Days = tuple[dt.date, dt.date]


def days_in_use(run: Run[Any], instrument: Instrument, meters: Iterable[Meter]) -> Days | None:
    """The first and last day on which gas flowed past the instrument; failing that, the period."""
    served = (meter for meter in meters if meter.id in (instrument.devices or ()))
    days = [day for meter in served for day in _days_with_gas(run, meter)]
    return (min(days), max(days)) if days else run.dossier.period.days


def _days_with_gas(run: Run[Any], meter: Meter) -> tuple[dt.date, ...]:
    if meter.log is None or not meter.has("flow"):
        return meter.period or ()
    frame = meter.log.frame

    def ends() -> tuple[dt.date, ...]:
        times = frame["start"].filter(frame["flow"] > 0)
        return (times[0].date(), times[-1].date()) if len(times) else ()

    return meter.cached(run, "days with gas", ends)


def longest_interval(dates: Iterable[dt.date], days: Days, months: int = 0) -> Days:
    """The longest wait for a check that touches `days`; the last wait ends with them.

    The first wait starts at the last check up to the first day, or else on that day. Months differ
    in length, so with `months` the wait chosen is the one that runs furthest past that many.
    """
    first, last = days
    ordered = sorted(dates)
    start = max((day for day in ordered if day <= first), default=first)
    marks = [start, *(day for day in ordered if first < day <= last), last]
    return max(pairwise(marks), key=lambda wait: wait[1] - add_months(wait[0], months))


def interval_fact(
    instrument: Instrument,
    pointer: str,
    kinds: Collection[CheckKind],
    days: Days | None,
    months: int = 0,
) -> Fact:
    """`checked_before_use`, `unchecked_since` and `unchecked_until`, for checks of these kinds.

    A rule then requires `x.checked_before_use and x.unchecked_until <= add_months(
    x.unchecked_since, months)`. The fact is unknown without the checks, their dates and kinds.
    """
    if days is None:
        return Fact(None, ("/period",))
    if instrument.checks is None:
        return Fact(None, (f"{pointer}/checks",))
    gaps = tuple(
        f"{pointer}/checks/{index}/{name}"
        for index, check in enumerate(instrument.checks)
        for name in ("date", "kind")
        if getattr(check, name) is None
    )
    if gaps:
        return Fact(None, gaps)
    dates = [check.date for check in instrument.checks if check.date and check.kind in kinds]
    since, until = longest_interval(dates, days, months)
    wait = {
        "checked_before_use": any(day <= days[0] for day in dates),
        "unchecked_since": since,
        "unchecked_until": until,
    }
    return Fact(wait, (f"{pointer}/checks",))


def wait_fact(
    run: Run[Any],
    upkeep: Upkeep,
    kinds: Collection[str],
    months: int = 0,
    *,
    quarterly: bool = False,
) -> Fact:
    """The instrument's worst wait for a check of these kinds, due every so many `months`.

    A rule then requires `x.checked_before_use and not x.overdue`, and can name `unchecked_since`
    and `unchecked_until`. It is unknown without the checks, their dates and kinds, and for a spare.
    """
    pointer = upkeep.gauge.pointer
    checks = pointers.resolve(run.dossier, f"{pointer}/checks")
    if run.dossier.period.days is None:
        return Fact(None, ("/period",))
    if not isinstance(checks, list):
        return Fact(None, (f"{pointer}/checks",))
    gaps = tuple(
        f"{pointer}/checks/{index}/{name}"
        for index, check in enumerate(checks)
        for name in ("date", "kind")
        if getattr(check, name) is None
    )
    wait = upkeep.wait(kinds, months, quarterly=quarterly)
    if gaps or wait is None:
        return Fact(None, gaps or (f"{pointer}/in_service",))
    details = {
        "checked_before_use": wait.checked_before_use,
        "unchecked_since": wait.since,
        "unchecked_until": wait.until,
        "overdue": wait.overdue,
    }
    return Fact(details, (f"{pointer}/checks",))
