"""The days of a reporting period, and those of them that cannot earn credit."""

import datetime as dt
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TypeVar

from dictamen.calc.calendar import add_months
from dictamen.calc.terms import Sheet, Term, add, total
from dictamen.protocols.car_landfill.model import CarLandfillDossier
from dictamen.quantification.run import Run

CarRun = Run[CarLandfillDossier]
K = TypeVar("K", bound=Hashable)

ONE_DAY = dt.timedelta(days=1)


@dataclass(frozen=True, slots=True)
class Calendar:
    """The days of the period, why some earn nothing, and the positions of each year's days."""

    days: list[dt.date]
    barred: tuple[str | None, ...]
    years: dict[int, range]

    def sheet(self, run: CarRun, name: str) -> Sheet:
        title = run.text("daily_totals").fill(device=name)
        return Sheet(f"days-{name}", title, run.text("day"), self.days)

    def by_year(self, column: Term) -> dict[int, Term]:
        return {year: total(column, rows) for year, rows in self.years.items()}


def calendar_of(run: CarRun, first: dt.date, last: dt.date) -> Calendar:
    days = [first + ONE_DAY * offset for offset in range((last - first).days + 1)]
    return Calendar(days, _barred_days(run, days), runs_by(days, lambda day: day.year))


def asking(run: CarRun, pointers: Iterable[str]) -> Term:
    return add(run.unknown(pointer) for pointer in dict.fromkeys(pointers))


def runs_by(days: Sequence[dt.date], key: Callable[[dt.date], K]) -> dict[K, range]:
    """The positions of the days in each year, month or week."""
    runs, start = {}, 0
    for name, members in groupby(days, key):
        runs[name] = range(start, start := start + len(list(members)))
    return runs


def _barred_days(run: CarRun, days: Sequence[dt.date]) -> tuple[str | None, ...]:
    """For each day, why it earns nothing whatever was burnt (sections 3.3.2 and 7.4), or None."""
    causes: list[str | None] = [None] * len(days)
    for cause, first, last in _bars(run):
        start, stop = max((first - days[0]).days, 0), min((last - days[0]).days + 1, len(days))
        if start < stop:
            causes[start:stop] = [cause] * (stop - start)
            run.reading("barred-days")
    return tuple(causes)


def _bars(run: CarRun) -> Iterator[tuple[str, dt.date, dt.date]]:
    """Later bars win. A breach without a cause or an end is taken at its worst."""
    regulation, start = run.dossier.regulation, run.dossier.project.start_date
    for name in ("mandates", "non_compliance"):
        if getattr(regulation, name) is None:
            run.provisional(f"/regulation/{name}")
    for breach in regulation.non_compliance or ():
        if breach.cause not in run.setting("excused_breaches"):
            yield "non_compliance", breach.start or dt.date.min, breach.end or dt.date.max
    for index, mandate in enumerate(regulation.mandates or ()):
        if mandate.date:
            yield "mandate", mandate.date, dt.date.max
        else:
            run.provisional(f"/regulation/mandates/{index}/date")
    if start:
        end = add_months(start, 12 * run.setting("crediting_years"))
        yield "outside_crediting", dt.date.min, start - ONE_DAY
        yield "outside_crediting", end, dt.date.max
