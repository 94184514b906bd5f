"""Where a cash flow departs from the rest of its dossier, always toward a lower return."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from dictamen import waste
from dictamen.calc import finance
from dictamen.calc.finance import Accounts
from dictamen.protocols.acm0001.validation.estimate import Validation
from dictamen.protocols.acm0001.validation.prices import lowest_tariff, running_cost
from dictamen.protocols.acm0001.validation.years import calendar_of

Amounts = Mapping[int, float]
# More than one, so that a costly start is not taken for the level of every year.
_OPENING_YEARS = 2


@dataclass(frozen=True, slots=True)
class Slip:
    """A column as the rest of the dossier would have it, in the years in which it departs."""

    column: str
    expected: Amounts
    rests_on: tuple[str, ...] = ()


def undone(years: list[int], accounts: Accounts, slips: Iterable[Slip]) -> Accounts:
    for slip in slips:
        stated = zip(years, getattr(accounts, slip.column), strict=True)
        amounts = [slip.expected.get(year, amount) for year, amount in stated]
        accounts = replace(accounts, **{slip.column: amounts})  # type: ignore[arg-type]
    return accounts


class Audit:
    """Compares the cash flow of `years` with the estimate, the listed inputs and the dates."""

    def __init__(self, run: Validation, years: list[int], accounts: Accounts) -> None:
        self.run, self.years, self.accounts = run, years, accounts
        self.analysis = run.dossier.investment
        self.decided = self.analysis.decision_date or run.dossier.project.start_date
        self.tariff = lowest_tariff(self.analysis)
        self.revenue, self.cost = self._column("revenue"), self._column("operating_cost")
        rows = sorted(run.dossier.ex_ante.years or (), key=lambda row: row.year)
        calendar = calendar_of(run, [row.year for row in rows]) if rows else None
        shares = {row.year: calendar.share(row.year) for row in rows} if calendar else {}
        as_listed = bool(calendar and calendar.as_listed)
        self.mwh = {
            row.year: (row.generated_mwh or 0.0) * (1 if as_listed else shares[row.year])
            for row in rows
            if shares[row.year] and row.year in years
        }
        whole = [row for row in rows if shares[row.year] == 1 and row.year in years]
        self.last = whole[-1] if whole else None

    def slips(self) -> dict[str, Slip]:
        """By name, in the order in which they are undone. One that is not found expects nothing."""
        sunk = self._sunk()
        return {
            "sunk_spending": sunk,
            "depreciation": self._depreciation(undone(self.years, self.accounts, [sunk])),
            "tariff": self._below_tariff(),
            "later_revenue": self._later_revenue(),
            "running_cost": self._running_cost(),
            "interest": self._interest(),
        }

    def _column(self, name: str) -> dict[int, float]:
        return dict(zip(self.years, getattr(self.accounts, name), strict=True))

    def _sunk(self) -> Slip:
        first = self.decided.year if self.decided else 0
        spent = self._column("investment")
        field = (
            "/investment/decision_date" if self.analysis.decision_date else "/project/start_date"
        )
        return Slip("investment", {y: 0.0 for y in spent if y < first and spent[y]}, (field,))

    def _depreciation(self, accounts: Accounts) -> Slip:
        invested = math.fsum(accounts.investment)
        lost = invested - math.fsum(accounts.depreciation) - accounts.residual_value
        if not accounts.tax_rate or lost <= self.run.setting("undepreciated_share") * invested:
            return Slip("depreciation", {})
        amounts = finance.straight_line(accounts.investment, self.run.setting("write_off_years"))
        expected = dict(zip(self.years, amounts, strict=True))
        return Slip("depreciation", expected, ("/investment/residual_value",))

    def _sales(self, year: int) -> float:
        return self.mwh[year] * self.tariff.per_mwh if self.tariff else 0.0

    def _below_tariff(self) -> Slip:
        least = self.run.setting("least_share_of_sales")
        short = {y: self._sales(y) for y in self.mwh if self.revenue[y] < least * self._sales(y)}
        return Slip(
            "revenue", short, (self.tariff.pointer, "/ex_ante/years") if self.tariff else ()
        )

    def _gas_left(self) -> dict[int, float]:
        """Each later year's gas as a share of the estimate's last whole year's, at most all."""
        if self.last is None:
            return {}
        span = [year for year in self.years if year >= self.last.year]
        by_type = waste.methane_by_type(self.run, waste.CDM, span).values()
        gas = {year: math.fsum(series.get(year, 0.0) for series in by_type) for year in span}
        first = gas.pop(self.last.year)
        return {year: min(1.0, tonnes / first) for year, tonnes in gas.items()} if first else {}

    def _later_revenue(self) -> Slip:
        """While costs run past the estimate, revenue falls no faster than the gas."""
        last = self.last
        if last is None or not (last.generated_mwh or last.heat_tj or last.share_to_gas_grid):
            return Slip("revenue", {})
        # The lowest tariff may be the one that follows a subsidised term.
        yearly = self._sales(last.year) or self.revenue[last.year]
        expected = {year: yearly * left for year, left in self._gas_left().items()}
        final = self.years[-1]
        if final in expected and self.cost[final] < self.cost[final - 1]:
            expected[final] *= self.cost[final] / self.cost[final - 1]
        least = self.run.setting("least_share_of_later_revenue")
        short = {y: due for y, due in expected.items() if self.revenue[y] < least * due}
        return Slip("revenue", {y: due for y, due in short.items() if self.cost[y]})

    def _running_cost(self) -> Slip:
        """Costs that start too high are taken to be too high throughout, in proportion."""
        ceilings, most = self._listed_costs(), self.run.setting("most_times_listed_cost")
        opening = [year for year in self.mwh if self.revenue[year] and ceilings.get(year)]
        times = min((self.cost[y] / ceilings[y] for y in opening[:_OPENING_YEARS]), default=1.0)
        over = {
            year: min(ceiling, self.cost[year] / max(times, 1.0))
            for year, ceiling in ceilings.items()
            if self.cost[year] > most * ceiling or (times > most and self.cost[year])
        }
        return Slip("operating_cost", over, ("/investment/inputs",))

    def _listed_costs(self) -> dict[int, float]:
        """The most that the listed items cost in each year, at the plant's highest output."""
        listed = running_cost(self.analysis)
        if listed is None or self.last is None:
            return {}
        yearly = listed.per_year + listed.per_mwh * max(self.mwh.values())
        first = self.decided.year if self.decided else self.years[0]
        growth, ceilings = 1 + self.run.setting("cost_growth"), {}
        for year in self.years:
            # In money of the day, costs may rise as the revenue does over its tariff.
            sales = self._sales(year) if year in self.mwh else 0.0
            prices = self.revenue[year] / sales if sales else 1.0
            ceilings[year] = yearly * max(growth ** max(0, year - first), prices)
        return ceilings

    def _interest(self) -> Slip:
        rate, owed, over = self.run.setting("highest_interest_rate"), 0.0, {}
        for year, drawn, paid in zip(
            self.years, self.accounts.loans, self.accounts.interest, strict=True
        ):
            most = rate * max(owed, owed + drawn, 0.0)
            owed += drawn
            if paid > most:
                over[year] = most
        return Slip("interest", over)
