"""The discount for methane that was sampled, not measured continuously (section 6, DF)."""

from collections.abc import Sequence
from dataclasses import dataclass

from dictamen.calc.terms import Term, add, largest, ratio
from dictamen.dossier.fields import Choice
from dictamen.metering.plant import MeteredLine
from dictamen.protocols.car_landfill.days import Calendar, CarRun
from dictamen.protocols.car_landfill.devices import Destruction

_SAMPLED = ("daily", "weekly", "monthly")
# Shares of a day's methane that differ by less than this are the same.
_DIGITS = 9


class Frequency(Choice):
    CONTINUOUS = "continuous", "Continuous", "Continua"
    DAILY = "daily", "Daily", "Diaria"
    WEEKLY = "weekly", "Weekly", "Semanal"
    MONTHLY = "monthly", "Monthly", "Mensual"
    MONTHLY_AT_FIRST = "monthly_before_2010", "Monthly before 2010", "Mensual antes de 2010"


def frequency_of(run: CarRun, line: MeteredLine) -> Frequency:
    """How seldom its methane was measured, at worst."""
    judged = line.judged
    if judged is None or judged.sampled is None or line.period is None:
        return Frequency.CONTINUOUS
    if judged.sampled.too_sparse:
        return Frequency.MONTHLY
    used = [Frequency(method) for method in _SAMPLED if judged.days[f"{method}_nm3"].sum()]
    if not used:
        return Frequency.WEEKLY if judged.sampled.stretch.all() else Frequency.CONTINUOUS
    in_time = line.period[1] < run.setting("monthly_sampling_ends")
    return used[-1] if used[-1] is not Frequency.MONTHLY or in_time else Frequency.MONTHLY_AT_FIRST


@dataclass(frozen=True, slots=True)
class Discount:
    """DF for each year. Where it varies within one, `weighted` has each line's methane times it."""

    by_year: dict[int, Term]
    weighted: dict[int, Sequence[tuple[Destruction, Term]]]

    def over(self, year: int, rows: range) -> Term:
        """That of some days of a year."""
        return _mean(self.weighted[year], rows) if year in self.weighted else self.by_year[year]


def discount(run: CarRun, lines: Sequence[Destruction], calendar: Calendar) -> Discount:
    """Each day takes that of the line sampled least often, or a higher one that is chosen."""
    run.reading("discount-factor")
    chosen, daily = run.input("/discount_factor", "DF_chosen"), _by_day(run, lines, calendar)
    listed = {value: method for method, value in run.setting("sampling_discount").items()}
    columns: list[tuple[Destruction, Term]] = []
    found = Discount({}, {})
    for year, rows in calendar.years.items():
        values = {value for value in daily[rows.start : rows.stop] if value is not None} or {0.0}
        steady = len(values) == 1 and values <= listed.keys()
        if steady or run.reading("discount-by-stretch"):
            highest = min(value for value in listed if value >= max(values))
            required = run.constant("sampling_discount", listed[highest])
            factor = largest(required, chosen) if chosen.known else required
        else:
            columns = columns or _weighted(run, lines, daily, chosen)
            found.weighted[year] = columns
            factor = _mean(columns, rows)
        found.by_year[year] = run.figure("DF", factor, year)
    return found


def _by_day(run: CarRun, lines: Sequence[Destruction], calendar: Calendar) -> list[float | None]:
    """None on a day that earns nothing. A day of two methods takes each for its share."""
    daily: list[float | None] = [None] * len(calendar.days)
    rates = [run.setting("sampling_discount", method) for method in _SAMPLED]
    for judged in (own.line.judged for own in lines if own.line.judged):
        if judged.sampled:
            run.reading("sampling")
        sums = judged.days.select("methane_nm3", *(f"{method}_nm3" for method in _SAMPLED))
        for day, (whole, *parts) in enumerate(sums.iter_rows()):
            if whole:
                own = sum(rate * part for rate, part in zip(rates, parts, strict=True)) / whole
                daily[day] = max(daily[day] or 0.0, round(own, _DIGITS))
    return daily


def _weighted(
    run: CarRun, lines: Sequence[Destruction], daily: Sequence[float | None], chosen: Term
) -> list[tuple[Destruction, Term]]:
    columns = []
    for own in lines:
        if own.daily is not None:
            pointer = own.line.source("methane").log_pointer
            factor = run.column(own.sheet, "DF_t", [value or 0.0 for value in daily], pointer)
            factor = largest(factor, chosen) if chosen.known else factor
            columns.append((own, run.column(own.sheet, "Q_DF", own.daily * factor)))
    return columns


def _mean(columns: Sequence[tuple[Destruction, Term]], rows: range) -> Term:
    """Weighted by the methane destroyed."""
    whole = add(own.burnt(own.daily, rows) for own, _ in columns if own.daily is not None)
    return ratio(add(own.burnt(column, rows) for own, column in columns), whole)
