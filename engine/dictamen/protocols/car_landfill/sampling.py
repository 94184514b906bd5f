"""Methane measured with a portable analyser, in place of a continuous one (section 6)."""

import datetime as dt
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean, median

from dictamen.dossier.fields import Choice
from dictamen.metering.logs import Meter
from dictamen.metering.model import Measurand
from dictamen.meters.wanting import wanting
from dictamen.protocols.car_landfill.days import ONE_DAY, CarRun, runs_by
from dictamen.protocols.car_landfill.drift import serving


class Frequency(Choice):
    CONTINUOUS = "continuous", "Continuous", "Continua"
    DAILY = "daily", "Daily", "Diaria"
    WEEKLY = "weekly", "Weekly", "Semanal"
    MONTHLY = "monthly", "Monthly", "Mensual"


@dataclass(frozen=True, slots=True)
class Sampling:
    """How often methane was sampled, and each day's interval and mean; None without a sample."""

    frequency: Frequency
    intervals: list[range]
    methane: tuple[float | None, ...]

    def whole_intervals(self, divisors: Sequence[float]) -> tuple[float, ...]:
        """One sample stands for its whole interval, so its correction does too."""
        return tuple(max(divisors[i] for i in days) for days in self.intervals for _ in days)


def methane_wanting(meter: Meter) -> tuple[str, ...]:
    """The fields without which the device's methane is unknown."""
    log = meter.device.log
    if log and log.methane_samples and not log.columns.methane:
        return wanting(log.methane_samples, f"{meter.pointer}/log/methane_samples", "methane")
    return meter.wanting("methane")


def sampling_of(run: CarRun, meter: Meter, days: Sequence[dt.date]) -> Sampling | None:
    """None where the analyser is continuous."""
    samples = _samples(run, meter)
    if samples is None:
        return None
    run.reading("sampling")
    frequency = _frequency(run, {day for day, _ in samples if days[0] <= day <= days[-1]}, days)
    monthly_ends = run.setting("monthly_sampling_ends")

    def interval(day: dt.date) -> tuple[str, dt.date]:
        if frequency is Frequency.DAILY:
            return "day", day
        if frequency is Frequency.MONTHLY and day < monthly_ends:
            return "month", day.replace(day=1)
        return "week", day - ONE_DAY * day.weekday()

    taken = defaultdict(list)
    for day, methane in samples:
        taken[interval(day)].append(methane)
    means = {name: fmean(values) for name, values in taken.items()}
    by_day = tuple(means.get(interval(day)) for day in days)
    return Sampling(frequency, list(runs_by(days, interval).values()), by_day)


def _frequency(run: CarRun, sampled: set[dt.date], days: Sequence[dt.date]) -> Frequency:
    if len(sampled) == len(days):
        return Frequency.DAILY
    spacings = [(later - day).days for day, later in pairwise(sorted(sampled))] or [len(days)]
    weekly = median(spacings) <= run.setting("weekly_spacing_days")
    return Frequency.WEEKLY if weekly else Frequency.MONTHLY


def logs_samples(run: CarRun, meter: Meter) -> bool:
    """Whether the log's own methane column holds occasional readings, not continuous ones."""
    if (log := meter.log) is None or not log.has("methane"):
        return False
    from dictamen.protocols.car_landfill.rows import holds_samples

    portable = any(i.portable for i in serving(run, meter.id, Measurand.METHANE).values())
    apart = dt.timedelta(hours=run.setting("sample_spacing_hours"))
    return portable or meter.cached(run, "sparse", lambda: holds_samples(log, apart))


def _samples(run: CarRun, meter: Meter) -> list[tuple[dt.date, float]] | None:
    """From their own table, or from the log's column where that holds occasional readings."""
    log, period = meter.log, meter.period
    if log is None or period is None or methane_wanting(meter):
        return None
    if log.has("methane"):
        if not logs_samples(run, meter):
            return None
        readings = log.frame.select("start", "methane").drop_nulls()
        return [(time.date(), methane) for time, methane in readings.iter_rows()]
    from dictamen.meters.samples import read_samples

    table, pointer = log.settings.methane_samples, f"{meter.pointer}/log/methane_samples"
    assert table is not None
    samples = meter.cached(run, "samples", lambda: read_samples(table, pointer, run.folder, period))
    return [
        (sample.time.date(), sample.methane) for sample in samples if sample.methane is not None
    ]
