"""The years of an ex-ante estimate, and how much of each lies within the crediting period."""

import datetime as dt
from dataclasses import dataclass
from typing import Any

from dictamen.calc.calendar import add_months, days_by_year, days_in_year
from dictamen.calc.terms import Term
from dictamen.energy import prorated
from dictamen.energy.vintages import amounts_over
from dictamen.quantification.run import Run

_DAY = dt.timedelta(days=1)


@dataclass(frozen=True, slots=True)
class Calendar:
    """The days that count in each listed year. With `as_listed`, a row's energy is cut already."""

    days: dict[int, int]
    as_listed: bool = False

    def share(self, year: int) -> float:
        return self.days[year] / days_in_year(year)

    def cut(self, amount: Term, year: int) -> Term:
        """The part of a whole year's amount that counts."""
        days, whole = self.days[year], days_in_year(year)
        return amount if days == whole else prorated(amount, days, whole)

    def energy(self, amount: Term, year: int) -> Term:
        """The part of a row's MWh or TJ that counts."""
        return amount if self.as_listed and self.days[year] else self.cut(amount, year)

    def split(self, run: Run[Any], pointer: str, symbol: str) -> dict[int, Term]:
        """An amount of the whole estimate, by year."""
        return amounts_over(run, pointer, symbol, list(self.days), list(map(self.share, self.days)))


def calendar_of(run: Run[Any], years: list[int]) -> Calendar:
    """`years` are in order. Without a period they count whole."""
    period = run.dossier.period.days
    whole = Calendar({year: days_in_year(year) for year in years})
    if period is None or lines_up(run, years):
        return whole
    if not _is_offset(run, years, *period):
        run.reading("ex-ante-part-years")
    elif not run.reading("ex-ante-years"):
        return whole
    days = days_by_year(*period)
    as_listed = bool(run.dossier.ex_ante.part_years_as_listed)
    return Calendar({year: days.get(year, 0) for year in years}, as_listed)


def lines_up(run: Run[Any], years: list[int]) -> bool | None:
    """Whether the listed years are exactly the crediting period."""
    period = run.dossier.period.days
    return None if period is None else period == _ends(years)


def covers_period(run: Run[Any], years: list[int]) -> bool | None:
    """Whether the listed years are those that the crediting period touches."""
    period = run.dossier.period.days
    return None if period is None else years == list(days_by_year(*period))


def _ends(years: list[int]) -> tuple[dt.date, dt.date] | None:
    unbroken = len(years) == years[-1] - years[0] + 1
    return (dt.date(years[0], 1, 1), dt.date(years[-1], 12, 31)) if unbroken else None


def _is_offset(run: Run[Any], years: list[int], start: dt.date, end: dt.date) -> bool:
    """As long as the period, and only a little earlier or later."""
    if (ends := _ends(years)) is None or end + _DAY != add_months(start, 12 * len(years)):
        return False
    months = run.setting("estimate_offset_months")
    return add_months(ends[0], -months) <= start <= add_months(ends[0], months)
