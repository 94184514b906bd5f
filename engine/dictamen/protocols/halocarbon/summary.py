"""Tables and a waterfall that sum up any number of containers."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable

from dictamen.calc.refrigerants import KG_PER_T
from dictamen.calc.terms import Term
from dictamen.exhibits import Cell, Exhibit, Heading, Step, Table, Waterfall
from dictamen.protocols.halocarbon.contents import HalocarbonRun
from dictamen.protocols.halocarbon.custody import Custody
from dictamen.protocols.halocarbon.emissions import Emissions, SpeciesEmissions

# The unit and decimals of each column, whose title is the pack's text of the same name.
_COLUMNS: dict[str, tuple[str, int | None]] = {
    "net_mass": ("kg", 1),
    "pure_mass": ("kg", 1),
    "certified_mass": ("kg", 1),
    "baseline": ("tCO2e", 1),
    "substitutes": ("tCO2e", 1),
    "transport": ("tCO2e", 1),
    "reductions": ("tCO2e", 1),
    "ten_year_rate": ("%", 1),
    "vapor_risk": ("%", 0),
    "fill_level": ("%", 1),
    "liquid_density": ("kg/L", 3),
    "vapor_density": ("kg/L", 4),
    "gwp": ("", 0),
}
_RANKED_BY = {"containers": "reductions", "certificates": "certified_mass", "fills": "vapor_risk"}
_TONNES = ("baseline", "substitutes", "transport", "reductions")


def exhibits(run: HalocarbonRun, results: list[Emissions], custody: Custody) -> list[Exhibit]:
    tables = [
        _by_scenario(run, results),
        _by_species(run, results),
        _by_density_basis(run, results),
        _certificates(run, custody),
        _containers(run, results),
        _fills(run, results),
    ]
    return [*_waterfall(run, results), *(table for table in tables if table.rows)]


def _table(
    run: HalocarbonRun,
    name: str,
    columns: Iterable[str],
    rows: list[list[Cell]],
    total: list[Cell] | None = None,
) -> Table:
    headings = [Heading(c, run.text(c), *_COLUMNS.get(c, ("", None))) for c in columns]
    return Table(name, run.text(name), headings, rows, total, rank_by=_RANKED_BY.get(name))


def _sum(values: Iterable[float | None]) -> float | None:
    """Unknown if any part is."""
    parts = list(values)
    return None if None in parts else math.fsum(part or 0.0 for part in parts)


def _percent(fraction: Term | None) -> float | None:
    return None if fraction is None or fraction.value is None else fraction.value * 100


def _amounts(results: list[Emissions]) -> list[Cell]:
    tonnes = [_sum(getattr(result, name).value for result in results) for name in _TONNES]
    return [len(results), _sum(result.lot.container.net_mass_kg for result in results), *tonnes]


def _by_scenario(run: HalocarbonRun, results: list[Emissions]) -> Table:
    groups: dict[int, list[Emissions]] = defaultdict(list)
    for result in results:
        groups[result.lot.container.scenario or 0].append(result)
    rows: list[list[Cell]] = [
        [run.text(f"scenario_{scenario}") if scenario else None, *_amounts(group)]
        for scenario, group in sorted(groups.items())
    ]
    columns = ("scenario", "count", "net_mass", *_TONNES)
    return _table(run, "by_scenario", columns, rows, [run.text("total"), *_amounts(results)])


def _by_species(run: HalocarbonRun, results: list[Emissions]) -> Table:
    def amounts(parts: list[SpeciesEmissions]) -> list[Cell]:
        return [
            _sum(part.pure_kg.value for part in parts),
            _sum(part.baseline.value for part in parts),
            _sum(part.substitute.value for part in parts if part.substitute is not None),
        ]

    rows: list[list[Cell]] = [
        [name, gwp, *amounts(parts)]
        for name, gwp in run.setting("gwp").items()
        if (parts := [result.species[name] for result in results if name in result.species])
    ]
    every = [part for result in results for part in result.species.values()]
    complete = all(result.baseline.known for result in results)
    total: list[Cell] | None = [run.text("total"), "", *amounts(every)] if complete else None
    columns = ("species", "gwp", "pure_mass", "baseline", "substitutes")
    return _table(run, "by_species", columns, rows, total)


def _by_density_basis(run: HalocarbonRun, results: list[Emissions]) -> Table:
    counts = Counter((result.vapor.basis, _percent(result.vapor.deduction)) for result in results)
    rows: list[list[Cell]] = [
        [run.text(basis), deduction, counts[basis, deduction]]
        for basis, deduction in sorted(counts, key=lambda key: (key[1] or 0.0, key[0]))
    ]
    return _table(run, "by_density_basis", ("densities", "vapor_risk", "count"), rows)


def _certificates(run: HalocarbonRun, custody: Custody) -> Table:
    rows: list[list[Cell]] = [
        [
            certificate.id,
            certificate.start_date,
            certificate.end_date,
            len(custody.covered[index]),
            certificate.total_mass_kg,
            custody.containers_kg(index).value,
        ]
        for index, certificate in enumerate(custody.certificates)
    ]
    columns = ("certificate", "first_day", "last_day", "count", "certified_mass", "net_mass")
    return _table(run, "certificates", columns, rows)


def _containers(run: HalocarbonRun, results: list[Emissions]) -> Table:
    rows: list[list[Cell]] = [
        [
            result.lot.name,
            result.lot.container.scenario,
            result.lot.container.net_mass_kg,
            _percent(result.ten_year_rate),
            _percent(result.vapor.deduction),
            *(getattr(result, name).value for name in _TONNES),
        ]
        for result in results
    ]
    columns = ("container", "scenario", "net_mass", "ten_year_rate", "vapor_risk", *_TONNES)
    return _table(run, "containers", columns, rows)


def _fills(run: HalocarbonRun, results: list[Emissions]) -> Table:
    rows: list[list[Cell]] = [
        [
            result.lot.name,
            run.text(result.vapor.basis),
            *([density.value for density in result.vapor.used or ()] or [None, None]),
            _percent(result.vapor.level),
            _percent(result.vapor.deduction),
        ]
        for result in results
        if result.vapor.basis != "no_fill_data"
    ]
    densities = ("densities", "liquid_density", "vapor_density")
    return _table(run, "fills", ("container", *densities, "fill_level", "vapor_risk"), rows)


def _waterfall(run: HalocarbonRun, results: list[Emissions]) -> list[Waterfall]:
    if not results or not all(result.reductions.known for result in results):
        return []
    gwp = run.setting("gwp")
    destroyed = at_risk = 0.0
    for result in results:
        kg_co2e = sum((p.pure_kg.value or 0.0) * gwp[name] for name, p in result.species.items())
        destroyed += kg_co2e / KG_PER_T
        at_risk += kg_co2e / KG_PER_T * (result.ten_year_rate.value or 0.0)
    baseline, substitutes, transport, reductions = (
        _sum(getattr(result, name).value for result in results) or 0.0 for name in _TONNES
    )
    steps = [
        ("destroyed", destroyed, True),
        ("not_emitted", at_risk - destroyed, False),
        ("vapor_risk", baseline - at_risk, False),
        ("baseline", baseline, True),
        ("substitutes", -substitutes, False),
        ("transport", -transport, False),
        ("reductions", reductions, True),
    ]
    shown = [Step(name, run.text(name), value, total) for name, value, total in steps]
    return [Waterfall("waterfall", run.text("waterfall"), "tCO2e", shown)]
