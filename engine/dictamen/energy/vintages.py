"""Spreading an amount of the whole period over its vintage years."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from dictamen.calc.calendar import days_by_year
from dictamen.calc.energy import share_of_period
from dictamen.calc.terms import Label, Named, Term
from dictamen.dossier import pointers
from dictamen.dossier.base import Stage
from dictamen.energy.model import BY_YEAR
from dictamen.language import text
from dictamen.problems import InputError, Problem
from dictamen.quantification.run import Fact, Run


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
    days = days_by_year(*period)

    def share(amount: Term, year: int) -> Term:
        return prorated(amount, days[year], sum(days.values()))

    return _spread(run, pointer, symbol, list(days), share, default)


def amounts_over(
    run: Run[Any], pointer: str, symbol: str, years: list[int], parts: Sequence[float] = ()
) -> dict[int, Term]:
    """The same for an ex-ante estimate's years: evenly, or by the `parts` of them that count."""
    weights = dict(zip(years, parts if any(parts) else [1.0] * len(years), strict=True))
    whole = sum(weights.values())

    def share(amount: Term, year: int) -> Term:
        return amount / whole if weights[year] == 1 else amount * weights[year] / whole

    return _spread(run, pointer, symbol, years, share, None)


def other_methane(run: Run[Any], years: list[int]) -> dict[int, Term]:
    """tCH4 from another source that the generators burnt in each year; 0 where none is declared."""
    pointer, symbol, none = "/electricity/other_methane_t", "F_CH4_other", Term(0.0)
    electricity = run.dossier.electricity
    if electricity.other_methane_t is None and not electricity.other_methane_t_by_year:
        return dict.fromkeys(years, none)
    if run.dossier.stage is Stage.VALIDATION:
        amounts = amounts_over(run, pointer, symbol, years)
    else:
        amounts = amounts_by_year(run, pointer, symbol)
    given = {year: tonnes for year, tonnes in amounts.items() if tonnes.known}
    return {year: given.get(year, none) for year in years}


def factors_by_year(
    run: Run[Any], single: str, table: str, symbol: str, years: Iterable[int]
) -> dict[int, Term]:
    """Each year's entry of the field at `table`, or else the one value at `single`."""
    one, listed = run.input(single, symbol), pointers.resolve(run.dossier, table)
    # Where only the table is given, a year that it lacks is asked of the table.
    default = None if listed and not one.known else one
    return {year: run.input(f"{table}/{year}", symbol, default) for year in years}


def grid_factors(run: Run[Any], symbol: str, years: Iterable[int]) -> dict[int, Term]:
    """tCO2/MWh of the grid in each year."""
    single, table = "/electricity/grid_tco2_per_mwh", "/electricity/grid_factors_by_year"
    return factors_by_year(run, single, table, symbol, years)


def highest_grid_factor(run: Run[Any]) -> Fact:
    """The highest of the factors that the dossier gives, for the period or for a year."""
    electricity = run.dossier.electricity
    given = {"grid_tco2_per_mwh": electricity.grid_tco2_per_mwh}
    for year, factor in (electricity.grid_factors_by_year or {}).items():
        given[f"grid_factors_by_year/{year}"] = factor
    name = max(given, key=lambda name: -1.0 if given[name] is None else given[name])
    return Fact(given[name], (f"/electricity/{name}",))


def _spread(
    run: Run[Any],
    pointer: str,
    symbol: str,
    years: list[int],
    share: Callable[[Term, int], Term],
    default: Term | None,
) -> dict[int, Term]:
    owner = pointers.resolve(run.dossier, pointers.parent(pointer))
    if given := getattr(owner, pointers.split(pointer)[-1] + BY_YEAR, None):
        table = pointer + BY_YEAR
        if outside := [year for year in given if year not in years and given[year]]:
            raise InputError(
                Problem("energy.year_outside_period", {"year": year}, pointer=f"{table}/{year}")
                for year in outside
            )
        return {year: run.input(f"{table}/{year}", symbol) for year in years}
    amount = run.input(pointer, symbol, default)
    return {year: share(amount, year) if len(years) > 1 else amount for year in years}


def prorated(amount: Term, days: int, of_days: int) -> Term:
    """The share of an amount that falls in some of its days, with both counts named."""
    part, whole = (
        Named("measured", Label(symbol, text(f"energy.{key}"), "days"), float(count))
        for symbol, key, count in (("d", "days_counted", days), ("D", "days_in_all", of_days))
    )
    return share_of_period(amount, part, whole)
