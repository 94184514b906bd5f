"""What a forecast model works with and hands back, and the steps that all models share."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from dictamen import limits
from dictamen.calc.calendar import days_by_year, days_in_year
from dictamen.calc.terms import Term
from dictamen.energy import prorated
from dictamen.exhibits import Cell, Heading, Series, Table
from dictamen.forecasts.file import MOST_YEARS
from dictamen.language import text
from dictamen.problems import InputError, Problem
from dictamen.quantification.run import Run
from dictamen.waste.generation import HISTORY
from dictamen.waste.history import heaviest, widest_leap

# The decimals shown in tables, where they are not 0.
_DECIMALS = {"generation_mmbtu_per_h": 1, "recovery_mmbtu_per_h": 1, "capacity_mw": 1}


@dataclass(frozen=True, slots=True)
class Notice:
    """Something that the reader should know, by its key under `forecast.notice`."""

    name: str
    details: Mapping[str, object] = field(default_factory=dict)


@dataclass(eq=False)
class Projection:
    """The columns of a forecast by their JSON key, which is also their symbol in the pack."""

    run: Run[Any]
    years: list[int] = field(default_factory=list)
    columns: dict[str, Mapping[int, Term]] = field(default_factory=dict)
    notices: list[Notice] = field(default_factory=list)
    total_of: str = ""
    part_years: dict[int, int] = field(default_factory=dict)

    def choose_years(self, waste_years: Iterable[int]) -> None:
        period = self.run.dossier.period
        if period and period.days:
            days = days_by_year(*period.days)
            first, last = min(days), max(days)
            self.part_years = {y: count for y, count in days.items() if count < days_in_year(y)}
            for year, count in self.part_years.items():
                self.notify("part_year", year=str(year), days=count)
        elif given := self.run.dossier.years:
            first, last = given
        else:
            # Without any waste the run only finds out what else is absent, so any year will do.
            listed = sorted(waste_years) or [limits.FIRST_YEAR]
            last = listed[-1] + self.run.setting("forecast_years_after_closure")
            first = max(listed[0], last - MOST_YEARS + 1)
        self.years = list(range(first, last + 1))

    def within_period(self, tonnes: Mapping[int, Term]) -> dict[int, Term]:
        """Amounts of whole years, with those of part years cut to their days."""
        days = self.part_years
        return {
            year: prorated(amount, days[year], days_in_year(year)) if year in days else amount
            for year, amount in tonnes.items()
        }

    def record(self, key: str, terms: Mapping[int, Term]) -> dict[int, Term]:
        """Add a column of figures."""
        figures = {year: self.run.figure(key, term, year) for year, term in terms.items()}
        self.columns[key] = figures
        return figures

    def conclude(self, key: str, tco2e: Mapping[int, Term]) -> None:
        """Add the column whose sum is the forecast's total."""
        self.columns[key] = self.run.yearly(key, tco2e)
        self.run.reductions(self.columns[key])
        self.total_of = key

    def notify(self, name: str, **details: object) -> None:
        self.notices.append(Notice(name, details))

    def gwp(self) -> Term:
        if self.run.dossier.parameters.gwp_methane is None:
            self.run.reading("forecast-gwp")
        return self.run.input("/parameters/gwp_methane", "GWP", self.run.constant("forecast_gwp"))

    def values(self, key: str) -> list[float | None]:
        column = self.columns.get(key, {})
        return [column[year].value if year in column else None for year in self.years]

    def check_composition(self, fractions: Iterable[float | None]) -> None:
        """Shares above the whole would invent waste; shares below it only leave some out."""
        whole = math.fsum(fraction or 0.0 for fraction in fractions)
        tolerance = self.run.setting("composition_tolerance")
        if round(whole - 1, 9) > tolerance:
            details = {"percent": whole * 100}
            problem = Problem(
                "forecast.shares_above_whole", details, pointer="/landfill/composition"
            )
            raise InputError(problem)
        if round(1 - whole, 9) > tolerance:
            self.notify("composition_short", percent=whole * 100)

    def check_history(self, listed: Iterable[int]) -> None:
        years = set(listed)
        if holes := [year for year in range(min(years), max(years)) if year not in years]:
            self.notify("history_holes", years=", ".join(map(str, holes)))

    def check_intake(self, tonnes: Mapping[int, float], pointer: str = "") -> None:
        """As the rules of `landfill-waste` do. `pointer` is the field behind an estimated year."""
        setting, (year, times) = self.run.setting, heaviest(tonnes)
        details = {"year": str(year), "tonnes": round(tonnes[year])}
        if tonnes[year] > setting("highest_intake_t") or times > setting("highest_times_usual"):
            listed = year in (self.run.dossier.landfill.waste_by_year_t or ())
            at = f"{HISTORY}/{year}" if listed else pointer
            raise InputError(Problem("forecast.impossible_intake", details, pointer=at))
        if tonnes[year] > setting("usual_intake_t"):
            self.notify("large_intake", **details)
        leap = widest_leap(tonnes)
        if leap and leap.times > setting("widest_leap_times"):
            years = {"high": str(leap.high_year), "low": str(leap.low_year)}
            self.notify("intake_leaps", times=round(leap.times, 1), **years)

    def series(
        self, key: str, style: Literal["bars", "line", "dashed", "points"] = "line"
    ) -> Series:
        entry = self.run.reference.symbols[key]
        return Series(entry.title, entry.unit, self.values(key), style)

    def table(self, name: str, keys: Iterable[str], totals: Iterable[str] = ()) -> Table:
        """The years against those of `keys` that have any value."""
        headings = [Heading("year", text("forecast.year"))]
        cells: list[list[Cell]] = [list(self.years)]
        total: list[Cell] = [text("forecast.total")]
        for key in keys:
            entry, values = self.run.reference.symbols[key], self.values(key)
            if all(value is None for value in values):
                continue
            unit, scale = ("%", 100) if key == "collection_efficiency" else (entry.unit, 1)
            small = entry.unit.startswith("t") and max(value or 0 for value in values) < 1000
            headings.append(Heading(key, entry.title, unit, _DECIMALS.get(key, int(small))))
            cells.append([None if value is None else value * scale for value in values])
            total.append(math.fsum(value or 0.0 for value in values) if key in totals else None)
        title = text(f"forecast.table.{name}")
        return Table(name, title, headings, [list(row) for row in zip(*cells, strict=True)], total)


def require(terms: Iterable[Term]) -> None:
    """Raise for every field whose absence leaves one of `terms` unknown."""
    unknown = (term for term in terms if not term.known)
    if gaps := dict.fromkeys(pointer for term in unknown for pointer in term.pointers()):
        raise InputError(Problem("forecast.needed", pointer=pointer) for pointer in gaps)
