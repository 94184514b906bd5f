"""Instruments over their own days: when checks fell due, and which readings they correct."""

import datetime as dt
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from dictamen.calc.calendar import add_months
from dictamen.plant.policy import Policy

Days = tuple[dt.date, dt.date]
ALWAYS: Days = (dt.date.min, dt.date.max)
ONE_DAY = dt.timedelta(days=1)

# Reading too little of these adds credit; of everything else, reading too much does.
_HARMFUL_WHEN_LOW = ("gas_temperature", "exhaust_methane", "exhaust_oxygen")
_ADJUSTMENTS = ("calibration", "replacement")


def shared_days(*spans: Days) -> Days | None:
    first, last = max(span[0] for span in spans), min(span[1] for span in spans)
    return (first, last) if first <= last else None


@dataclass(frozen=True, slots=True)
class Checked:
    date: dt.date
    kind: str | None
    drift_percent: float | None


@dataclass(frozen=True, slots=True)
class Gauge:
    """An instrument. `months` lie between its calibrations; `service` is None for a spare."""

    id: str
    pointer: str
    measures: str | None
    serves: tuple[str, ...]
    checks: tuple[Checked, ...]
    service: Days | None = ALWAYS
    portable: bool = False
    months: int | None = None
    permissible_error_percent: float | None = None

    def tolerance_percent(self, policy: Policy) -> float:
        """The error beyond which a check has failed."""
        own = self.permissible_error_percent if policy.own_tolerance else None
        return policy.drift_tolerance_percent if own is None else own


@dataclass(frozen=True, slots=True)
class Correction:
    """The readings from `first` through `last` are multiplied by `factor`."""

    first: dt.date
    last: dt.date
    factor: float
    kind: Literal["drift", "late"]
    percent: float
    instrument: str
    quantity: str
    pointer: str


def corrections_of(
    gauge: Gauge, policy: Policy, *, of_consumption: bool = False
) -> list[Correction]:
    """What its failed checks and late calibrations call for, on the days that it was in service."""
    if gauge.service is None or gauge.measures is None:
        return []
    sign = -1 if of_consumption or gauge.measures in _HARMFUL_WHEN_LOW else 1
    delays = list(_delays(gauge, policy))
    # What a late calibration finds corrects the days of its delay, and no earlier ones.
    late = {done for (_, done), _ in delays}
    timely = [
        replace(check, drift_percent=0.0)
        if check.date in late and check.kind in policy.renewed_by
        else check
        for check in gauge.checks
    ]
    found: list[tuple[Literal["drift", "late"], Days, float, float]] = [
        ("drift", days, percent, 1 / (1 + sign * percent / 100))
        for days, percent in _drifts(timely, gauge.tolerance_percent(policy), sign)
    ]
    found += [
        ("late", days, percent, max(1 - sign * percent / 100, 0.0)) for days, percent in delays
    ]
    return [
        Correction(*served, factor, kind, percent, gauge.id, gauge.measures, gauge.pointer)
        for kind, days, percent, factor in found
        if factor != 1 and (served := shared_days(days, gauge.service))
    ]


def by_day(corrections: Iterable[Correction], days: Sequence[dt.date]) -> list[Correction | None]:
    """The correction of each day; where several overlap, the largest."""
    found: list[Correction | None] = [None] * len(days)
    for correction in sorted(corrections, key=lambda c: abs(c.factor - 1)):
        first = max((correction.first - days[0]).days, 0)
        stop = min((correction.last - days[0]).days + 1, len(days))
        if first < stop:
            found[first:stop] = [correction] * (stop - first)
    return found


def _drifts(checks: Iterable[Checked], tolerance: float, sign: int) -> Iterator[tuple[Days, float]]:
    """From one sound check to the next, the largest harmful drift found between them.

    A calibration leaves the instrument sound, whatever it found. So does a check that passes, even
    on the day of one that failed.
    """
    events = []
    for check in checks:
        drift = check.drift_percent
        failed = drift is not None and abs(drift) > tolerance
        if drift is not None and failed:
            events.append((check.date, False, sign * drift))
        if check.kind in _ADJUSTMENTS or (drift is not None and not failed):
            events.append((check.date, True, 0.0))
    since, largest = dt.date.min, 0.0
    for day, sound, harm in [*sorted(events), (dt.date.max, True, 0.0)]:
        if not sound:
            largest = max(largest, harm)
            continue
        if largest:
            yield (since, day), largest
        since, largest = day, 0.0


def _delays(gauge: Gauge, policy: Policy) -> Iterator[tuple[Days, float]]:
    """From the day after a calibration fell due through the day it was done, with the error."""
    if policy.late_calibration != "corrected" or not gauge.months:
        return
    renewals = [check for check in gauge.checks if check.kind in policy.renewed_by]
    for earlier, done in pairwise(sorted({check.date for check in renewals})):
        if done > (due := add_months(earlier, gauge.months)):
            errors = (abs(check.drift_percent or 0.0) for check in renewals if check.date == done)
            yield (due + ONE_DAY, done), max(gauge.tolerance_percent(policy), *errors)


@dataclass(frozen=True, slots=True)
class Wait:
    """A time without a check. It is `overdue` if it went past `due` and was not made good."""

    checked_before_use: bool
    since: dt.date
    until: dt.date
    due: dt.date
    overdue: bool


@dataclass(frozen=True, eq=False)
class Upkeep:
    """An instrument with the `days` of the period on which it served; None if on none.

    `began` is its first day in the field, where that is known.
    """

    gauge: Gauge
    days: Days | None
    began: dt.date | None
    policy: Policy

    @cached_property
    def corrections(self) -> list[Correction]:
        """Those that touch the days on which it served."""
        found, days = corrections_of(self.gauge, self.policy), self.days
        return [c for c in found if days and shared_days((c.first, c.last), days)]

    @property
    def spared_by_lateness(self) -> Correction | None:
        """The correction that days it served would have had, if a late calibration were timely."""
        drifts = corrections_of(self.gauge, replace(self.policy, late_calibration="fails"))
        for drift in drifts if self.days else ():
            served = shared_days((drift.first, drift.last), self.days or ALWAYS)
            if served and not any(c.first <= served[0] <= c.last for c in self.corrections):
                return drift
        return None

    @property
    def rests_on_own_error(self) -> bool:
        """Whether the error that it states excuses a drift, or sets the discount of a delay."""
        if self.days is None or self.gauge.permissible_error_percent is None:
            return False
        plain = corrections_of(self.gauge, replace(self.policy, own_tolerance=False))
        touching = [c for c in plain if shared_days((c.first, c.last), self.days)]
        return any(correction not in self.corrections for correction in touching)

    def waits(self, kinds: Collection[str], months: int, *, quarterly: bool = False) -> list[Wait]:
        """Each wait for a check of these kinds that touches its days; the last ends with them.

        `quarterly` checks count from the first day in the field, and one in each calendar quarter
        will do, however far apart.
        """
        if self.days is None:
            return []
        first, last = self.days
        dates = sorted({check.date for check in self.gauge.checks if check.kind in kinds})
        starts = [day for day in dates if day <= first]
        if quarterly and self.began:
            starts.append(min(self.began, first))
        made_good = self.policy.late_calibration == "corrected" and not quarterly
        marks = [max(starts, default=first), *(day for day in dates if first < day <= last), None]
        waits = []
        for since, done in pairwise(marks):
            assert since is not None
            due = add_months(since, months)
            if quarterly:
                end = _quarter_end(add_months(since, 3) if since in dates else since)
                # A quarter that has ended without its check is missed, even on its last day.
                due = max(due, end if done else end - ONE_DAY)
            excused = made_good and since in dates and dates[-1] > since
            overdue = bool(months) and (done or last) > due and not excused
            waits.append(Wait(bool(starts), since, done or last, due, overdue))
        return waits

    def wait(self, kinds: Collection[str], months: int, *, quarterly: bool = False) -> Wait | None:
        """The wait that runs furthest past that many months, an overdue one first."""
        return max(
            self.waits(kinds, months, quarterly=quarterly),
            key=lambda wait: (wait.overdue, wait.until - add_months(wait.since, months)),
            default=None,
        )

    @property
    def overdue(self) -> list[Days]:
        """The days on which it served after a calibration had fallen due."""
        waits = self.waits(self.policy.renewed_by, self.gauge.months) if self.gauge.months else []
        late = ((wait.due + ONE_DAY, wait.until) for wait in waits)
        return [days for span in late if (days := shared_days(span, self.days or ALWAYS))]

    @property
    def due(self) -> dt.date | None:
        """When the calibration after the last one listed falls due."""
        dates = [c.date for c in self.gauge.checks if c.kind in self.policy.renewed_by]
        return add_months(max(dates), self.gauge.months) if dates and self.gauge.months else None


def _quarter_end(day: dt.date) -> dt.date:
    return add_months(day.replace(day=1), 3 - (day.month - 1) % 3) - ONE_DAY
