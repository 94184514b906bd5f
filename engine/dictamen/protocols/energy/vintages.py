"""Spreading an amount of the whole period over its vintage years."""

from typing import Any

from dictamen.calc.calendar import days_by_year
from dictamen.calc.energy import share_of_period
from dictamen.calc.terms import Term
from dictamen.dossier import pointers
from dictamen.problems import InputError, Problem
from dictamen.protocols.energy.model import BY_YEAR
from dictamen.protocols.run import Run


def amounts_by_year(
    run: Run[Any], pointer: str, symbol: str, default: Term | None = None
) -> dict[int, Term]:
    """The amount at `pointer` for each calendar year of the period; empty without a period.

    The field `<name>_by_year` beside it wins, where the model has one and the dossier fills it.
    Otherwise the total, or else `default`, is split by days.
    """
    period = run.dossier.period.days
    if period is None:
        return {}
    return _spread(run, pointer, symbol, days_by_year(*period), default)


def amounts_over(run: Run[Any], pointer: str, symbol: str, years: list[int]) -> dict[int, Term]:
    """The same for the whole years of an ex-ante estimate, where a total is split evenly."""
    return _spread(run, pointer, symbol, dict.fromkeys(years, 1), None)


def _spread(
    run: Run[Any], pointer: str, symbol: str, days: dict[int, int], default: Term | None
) -> dict[int, Term]:
    owner = pointers.resolve(run.dossier, pointers.parent(pointer))
    if given := getattr(owner, pointers.split(pointer)[-1] + BY_YEAR, None):
        table = pointer + BY_YEAR
        if outside := [year for year in given if year not in days and given[year]]:
            raise InputError(
                Problem("energy.year_outside_period", {"year": year}, pointer=f"{table}/{year}")
                for year in outside
            )
        return {year: run.input(f"{table}/{year}", symbol) for year in days}
    amount = run.input(pointer, symbol, default)
    if len(days) == 1:
        return dict.fromkeys(days, amount)
    all_days = sum(days.values())
    return {year: share_of_period(amount, count, all_days) for year, count in days.items()}
