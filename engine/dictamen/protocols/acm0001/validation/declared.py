"""The intermediate tables that a design document prints, against the recomputed ones."""

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from dictamen import waste
from dictamen.calc import landfill_gas
from dictamen.calc.terms import Term, add
from dictamen.exhibits import Cell, Heading, Table
from dictamen.language import Text
from dictamen.protocols.acm0001.validation.estimate import EstimatedYear, Validation
from dictamen.protocols.acm0001.validation.estimate_model import Quantity
from dictamen.protocols.acm0001.warming import in_force
from dictamen.quantification.run import Fact

_DECLARED = "/ex_ante/declared"
# With fewer years, some mix of waste types fits any series.
_YEARS_FOR_A_SHAPE = 5
_UNITS = {"m3": "m3", "t": "tCH4", "tco2e": "tCO2e"}


@dataclass(frozen=True, slots=True)
class Column:
    """A declared series; `table` is where it is printed."""

    quantity: Quantity
    table: str | None
    pointer: str
    values: dict[int, float]

    @property
    def name(self) -> Text:
        label = self.quantity.label
        return (
            Text(f"{label.en} ({self.table})", f"{label.es} ({self.table})")
            if self.table
            else label
        )


def compare_declared(run: Validation, years: list[EstimatedYear]) -> None:
    outside = {year.year for year in years if not year.share}
    columns = [
        Column(s.quantity, s.table, f"{_DECLARED}/{index}", values)
        for index, s in enumerate(run.dossier.ex_ante.declared or ())
        if (values := {y: value for y, value in (s.by_year or {}).items() if y not in outside})
    ]
    first = {column.quantity: column for column in reversed(columns)}
    by_year = {year.year: year for year in years}
    compared = [_against_recomputed(run, column, by_year) for column in columns]
    run.facts["declared"] = {
        "series": _summary(run, compared),
        "twins": [fact for quantity in Quantity if (fact := _twins(columns, quantity))],
        "balances": _balances(run, first),
        "flaring": _implied_efficiency(run, first),
        "gas_shape": _gas_shape(run, first.get(Quantity.CAPTURED), by_year),
    }
    if columns:
        _tabulate(run, compared)


def _gas_m3(run: Validation, methane_t: Term) -> Term:
    fraction = run.input("/ex_ante/methane_fraction", "w_CH4")
    return landfill_gas.gas_volume(methane_t, fraction, run.constant("methane_density_t_per_m3"))


_RECOMPUTED: dict[Quantity, Callable[[Validation, EstimatedYear], Term]] = {
    Quantity.CAPTURED: lambda run, year: _gas_m3(run, year.methane.captured),
    Quantity.TO_POWER: lambda run, year: _gas_m3(run, year.methane.to_power),
    Quantity.FLARED: lambda run, year: _gas_m3(run, year.methane.to_flare),
    Quantity.FLARING: lambda _, year: year.methane.flaring_tco2e,
    Quantity.BY_POWER: lambda _, year: year.methane.to_power,
    Quantity.BY_FLARE: lambda _, year: year.methane.by_flare,
    Quantity.DESTROYED: lambda _, year: year.methane.destroyed,
    Quantity.ANYWAY: lambda _, year: year.anyway_t,
    Quantity.BASELINE: lambda _, year: year.baseline_tco2e,
    Quantity.PROJECT: lambda _, year: year.project_tco2e,
}


@dataclass(frozen=True, slots=True)
class Comparison:
    """A column's recomputed total, and its `year` that strays furthest, by the share `gap`."""

    column: Column
    total: Term
    year: int
    gap: float


def _as_printed(run: Validation, column: Column, year: EstimatedYear) -> Term:
    """A table may print a part year whole, or for its days: whichever lies nearer."""
    part, declared = _RECOMPUTED[column.quantity](run, year), column.values[year.year]
    if year.share == 1:
        return part
    return min(part, part / year.share, key=lambda term: abs(declared - (term.value or 0.0)))


def _against_recomputed(
    run: Validation, column: Column, years: dict[int, EstimatedYear]
) -> Comparison:
    recomputed = {
        year: _as_printed(run, column, years[year])
        if year in years
        else run.unknown("/ex_ante/years")
        for year in column.values
    }
    rounding = run.setting("table_rounding")

    def gap(year: int) -> float:
        declared, computed = column.values[year], recomputed[year].value
        if computed is None or abs(declared - computed) <= rounding:
            return 0.0
        return abs(declared - computed) / (abs(computed) or declared)

    worst = max(column.values, key=gap)
    return Comparison(column, add(recomputed.values()), worst, gap(worst))


def _summary(run: Validation, compared: list[Comparison]) -> Fact:
    """How many series differ, which does so first in the dossier, and which does so most."""
    if not compared:
        return Fact({"comparable": False})
    differing = [c for c in compared if c.gap > run.setting("table_tolerance")]
    everything = add(c.total for c in compared)
    if not (differing or everything.known):
        return Fact({"comparable": True, "series_gap": Fact(None, tuple(everything.pointers()))})
    first, widest = (differing or compared)[0], max(compared, key=lambda c: c.gap)
    details = {
        "comparable": True,
        "series_gap": widest.gap,
        "listed": len(compared),
        "differing": len(differing),
        "widest_name": widest.column.name,
        "first_name": first.column.name,
        "first_gap": first.gap,
    }
    return Fact(details, tuple(f"{c.column.pointer}/by_year/{c.year}" for c in (first, widest)))


def _twins(columns: list[Column], quantity: Quantity) -> Fact | None:
    """The year in which two printings of a quantity differ most; None if none is printed twice."""
    printings = [column for column in columns if column.quantity is quantity]
    gaps = [
        (abs(one.values[year] - other.values[year]), year, one, other)
        for one, other in combinations(printings, 2)
        for year in sorted(one.values.keys() & other.values.keys())
    ]
    if not gaps:
        return None
    gap, year, one, other = max(gaps, key=lambda entry: entry[0])
    details = {
        "id": quantity,
        "twin_gap": gap,
        "year": year,
        "printed": [{"value": c.values[year], "table": c.table or c.pointer} for c in (one, other)],
    }
    return Fact(details, tuple(f"{column.pointer}/by_year/{year}" for column in (other, one)))


def _balances(run: Validation, first: dict[Quantity, Column]) -> list[Fact]:
    """Each year's claim beside the declared baseline less the declared project emissions."""
    baseline, project = first.get(Quantity.BASELINE), first.get(Quantity.PROJECT)
    claims = run.dossier.claim.by_year
    if not (baseline and project and claims):
        return []
    return [
        Fact(
            {
                "id": year,
                "claimed_tco2e": claims[year],
                "declared_net_tco2e": baseline.values[year] - project.values[year],
            },
            (f"/claim/by_year/{year}", f"{baseline.pointer}/by_year/{year}"),
        )
        for year in sorted(claims.keys() & baseline.values.keys() & project.values.keys())
    ]


def _implied_efficiency(run: Validation, first: dict[Quantity, Column]) -> dict[str, Any]:
    """The flare efficiency that turns the declared gas into the declared flaring emissions."""
    gas, flaring = first.get(Quantity.FLARED), first.get(Quantity.FLARING)
    if not (gas and flaring):
        return {"comparable": False}
    years = [y for y in sorted(gas.values.keys() & flaring.values.keys()) if gas.values[y]]
    if not years:
        return {"comparable": False}
    escaped, sent = (
        add(run.input(f"{column.pointer}/by_year/{year}", str(column.quantity)) for year in years)
        for column in (flaring, gas)
    )
    methane_t = sent / _gas_m3(run, Term(1.0))
    implied = 1 - escaped / (methane_t * in_force(run, years[0]))
    return {"comparable": True, "implied_efficiency": implied}


def _gas_shape(run: Validation, gas: Column | None, years: dict[int, EstimatedYear]) -> Fact:
    """Whether the declared gas falls off as the whole waste would, or as only part of it would.

    Each waste type decays at its own rate, so a series keeps the mark of the types behind it
    even when it has been scaled. Tried without each type, and without all that lack defaults.
    """
    span = [y for y in sorted(years) if gas and gas.values.get(y) and years[y].share == 1]
    captured = {y: _gas_m3(run, years[y].methane.captured).value for y in span}
    if gas is None or len(span) < _YEARS_FOR_A_SHAPE or not all(captured.values()):
        return Fact({"comparable": False})
    to_whole = {year: gas.values[year] / (captured[year] or 0.0) for year in span}
    details: dict[str, object] = {"comparable": True, "whole_spread": _spread(to_whole.values())}
    if _spread(to_whole.values()) <= run.setting("shape_tolerance"):
        return Fact(details, (gas.pointer,))
    methane = waste.methane_by_type(run, waste.CDM, span)
    whole = {year: math.fsum(series[year] for series in methane.values()) for year in span}

    def fit(left_out: tuple[str, ...]) -> tuple[float, float, tuple[str, ...]]:
        kept = {y: 1 - sum(methane[kind][y] for kind in left_out) / whole[y] for y in span}
        if min(kept.values()) <= 0:
            return math.inf, 0.0, left_out
        ratios = [to_whole[year] / kept[year] for year in span]
        return _spread(ratios), abs(1 - sum(ratios) / len(ratios)), left_out

    groups = run.setting("decay_group")
    without_default = tuple(kind for kind in methane if kind not in groups)
    spread, rest, left_out = min(map(fit, [(), without_default, *((kind,) for kind in methane)]))
    details |= {
        "partial_spread": spread,
        "unexplained": rest,
        "types_left_out": [
            kind if kind.isdecimal() else waste.WasteType(kind) for kind in left_out
        ],
    }
    return Fact(details, (gas.pointer, "/landfill/composition"))


def _spread(ratios: Collection[float]) -> float:
    return max(ratios) / min(ratios) - 1


def _tabulate(run: Validation, compared: list[Comparison]) -> None:
    rows: list[list[Cell]] = []
    for comparison in compared:
        column, recomputed = comparison.column, comparison.total.value
        declared = math.fsum(column.values.values())
        gap = (declared / recomputed - 1) * 100 if recomputed else None
        unit = _UNITS[column.quantity.rpartition("_")[2]]
        rows.append([column.name, unit, declared, recomputed, gap])
    headings = [
        Heading("quantity", run.text("table_quantity")),
        Heading("unit", run.text("table_unit")),
        Heading("declared", run.text("table_declared"), decimals=0),
        Heading("recomputed", run.text("table_recomputed"), decimals=0),
        Heading("difference", run.text("table_difference"), "%", 1),
    ]
    title, note = run.text("declared_tables"), run.text("declared_tables_note")
    run.exhibits.append(Table("declared_tables", title, headings, rows, note=note))
