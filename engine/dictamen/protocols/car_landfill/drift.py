"""Correcting the readings of an instrument that failed a check (Annex C)."""

import datetime as dt
from collections.abc import Iterator, Sequence

from dictamen.metering.model import Check, Instrument, Measurand
from dictamen.protocols.car_landfill.days import CarRun


def serving(run: CarRun, device: str, *measurands: Measurand) -> dict[str, Instrument]:
    """The instruments that measure these things for a device, by their pointers."""
    return {
        f"/instruments/{index}": instrument
        for index, instrument in enumerate(run.dossier.instruments or ())
        if instrument.measures in measurands and device in (instrument.devices or ())
    }


def over_readings(
    checks: Sequence[Check], tolerance_percent: float
) -> Iterator[tuple[dt.date, dt.date, float]]:
    """From a passed check to the next, where those between read high: the days and largest drift.

    A check that fails and one that passes on the same day are the instrument as found and as left.
    """
    results = sorted(
        (check.date, abs(check.drift_percent) <= tolerance_percent, check.drift_percent)
        for check in checks
        if check.date and check.drift_percent is not None
    )
    since, largest = dt.date.min, 0.0
    for day, passed, drift in [*results, (dt.date.max, True, 0.0)]:
        if not passed:
            largest = max(largest, drift)
            continue
        if largest:
            yield since, day, largest
        since, largest = day, 0.0


def divisors(
    run: CarRun, device: str, measurand: Measurand, days: Sequence[dt.date]
) -> tuple[float, ...]:
    """What each day's readings are divided by; where corrections overlap, the largest."""
    by_day = [1.0] * len(days)
    tolerance = run.setting("drift_tolerance_percent")
    for pointer, instrument in serving(run, device, measurand).items():
        if instrument.checks is None:
            run.provisional(f"{pointer}/checks")
        for first, last, drift in over_readings(instrument.checks or (), tolerance):
            start, stop = max((first - days[0]).days, 0), min((last - days[0]).days + 1, len(days))
            for index in range(start, stop):
                by_day[index] = max(by_day[index], 1 + drift / 100)
    if max(by_day) > 1:
        run.reading("drift")
    return tuple(by_day)
