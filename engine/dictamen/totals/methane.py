"""The methane that reported totals give by themselves, where there is no log."""

import datetime as dt
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from dictamen.calc.calendar import days_by_year
from dictamen.calc.terms import Sheet, Term, add, smallest, total
from dictamen.dossier.totals import Days
from dictamen.quantification.run import Run
from dictamen.totals.row import Row, each_day, length, shared


@dataclass(frozen=True, slots=True)
class Basis:
    """How a protocol counts a line. `barred` days earn nothing.

    A row's efficiency is held to `highest_efficiency`. A row without one takes that, or else 1,
    unless the protocol `needs_efficiency` because it is known only hour by hour.
    """

    t_per_nm3: Term
    highest_efficiency: Term | None = None
    needs_efficiency: bool = False
    barred: Collection[dt.date] = ()


@dataclass(frozen=True, slots=True)
class Reported:
    """Tonnes of methane in each year, and each day's even share of a row's gas and methane."""

    sent_t: dict[int, Term]
    destroyed_t: dict[int, Term]
    daily: dict[dt.date, tuple[float, float]]


@dataclass(frozen=True, slots=True)
class _Part:
    """The days of a row that earn in one year."""

    row: Row
    days: list[dt.date]

    @property
    def form(self) -> tuple[bool, bool, bool]:
        """Whether it has a product, printed tonnes and an efficiency."""
        row = self.row
        return row.product_t(1.0) is not None, row.methane_t is not None, row.efficiency is not None


def reported_methane(
    run: Run[Any], name: str, pointer: str, rows: Sequence[Row], service: Days | None, basis: Basis
) -> Reported:
    """The lower of each row's two figures, for its share of days within `service`."""
    run.reading("totals-alone")
    years = days_by_year(*run.dossier.period.days)
    sent: dict[int, list[Term]] = {year: [] for year in years}
    destroyed: dict[int, list[Term]] = {year: [] for year in years}
    forms: dict[tuple[bool, bool, bool], list[_Part]] = {}
    for row in rows:
        earning = [day for day in each_day(shared(row.days, service)) if day not in basis.barred]
        parts = [_Part(row, list(days)) for _, days in groupby(earning, lambda day: day.year)]
        if lacking := row.lacking():
            for year in [part.days[0].year for part in parts] if row.days else years:
                sent[year].append(add(map(run.unknown, lacking)))
                destroyed[year].append(sent[year][-1])
            continue
        for part in parts:
            forms.setdefault(part.form, []).append(part)
    for number, parts in enumerate(forms.values()):
        title = run.text("totals_sheet").fill(line=name)
        keys = [f"{part.days[0]} – {part.days[-1]}" for part in parts]
        sheet = Sheet(f"totals-{name}-{number}", title, run.text("totals_days"), keys)
        taken, burnt = _columns(run, sheet, parts, pointer, basis)
        for year in years:
            if own := [at for at, part in enumerate(parts) if part.days[0].year == year]:
                span, asked = range(own[0], own[-1] + 1), parts[own[0]].row.field("efficiency")
                sent[year].append(total(taken, span))
                destroyed[year].append(run.unknown(asked) if burnt is None else total(burnt, span))
    daily = {
        day: ((p.row.gas_nm3 or 0.0) / length(p.row.days), p.row.methane_fraction or 0.0)
        for parts in forms.values()
        for p in parts
        for day in p.days
    }
    return Reported(
        {year: add(terms) for year, terms in sent.items()},
        {year: add(terms) for year, terms in destroyed.items()},
        daily,
    )


def _columns(
    run: Run[Any], sheet: Sheet, parts: Sequence[_Part], pointer: str, basis: Basis
) -> tuple[Term, Term | None]:
    """The methane sent and destroyed, for rows that all give the same figures."""
    origin = f"{pointer}/totals_table" if parts[0].row.place else f"{pointer}/totals"

    def column(symbol: str, value: Callable[[_Part], float | None]) -> Term:
        return run.column(sheet, symbol, [value(part) or 0.0 for part in parts], origin)

    has_product, has_tonnes, has_efficiency = parts[0].form
    figures = []
    if has_product:
        gas = column("LFG_rep", lambda part: part.row.gas_nm3)
        fraction = column("w_rep", lambda part: part.row.methane_fraction)
        figures.append(run.column(sheet, "CH4_product", gas * fraction * basis.t_per_nm3))
    if has_tonnes:
        figures.append(column("CH4_printed", lambda part: part.row.methane_t))
    lower = smallest(*figures) if len(figures) > 1 else figures[0]
    if any(len(part.days) < length(part.row.days) for part in parts):
        lower *= column("days_share", lambda part: len(part.days) / length(part.row.days))
    taken, efficiency = run.column(sheet, "CH4_rep", lower), basis.highest_efficiency
    if has_efficiency:
        stated = column("eta_rep", lambda part: part.row.efficiency)
        efficiency = stated if efficiency is None else smallest(stated, efficiency)
    elif basis.needs_efficiency:
        return taken, None
    if efficiency is None:
        return taken, taken
    return taken, run.column(sheet, "CH4_rep_destroyed", taken * efficiency)
