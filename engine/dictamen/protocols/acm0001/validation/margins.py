"""The grid emission factor, recomputed from the system's statistics where the dossier has them."""

import datetime as dt
from collections.abc import Iterable
from typing import Any

from dictamen.calc import grid as equations
from dictamen.calc.terms import Term, add
from dictamen.exhibits import Heading, Table
from dictamen.protocols.acm0001.model import CreditingKind
from dictamen.protocols.acm0001.validation.grid_model import Grid, GridMethod, GridYear, PowerUnit
from dictamen.quantification.run import Fact, Run

_RECOMPUTED = (GridMethod.SIMPLE, GridMethod.AVERAGE)


def grid_factors(run: Run[Any], years: Iterable[int]) -> dict[int, Term]:
    """tCO2/MWh of the electricity that the project displaces in each year."""
    single = _grid_factor(run)
    return {
        y: run.input(f"/electricity/grid_factors_by_year/{y}", "CEF_elec", single) for y in years
    }


def _grid_factor(run: Run[Any]) -> Term:
    """The dossier's own factor stands unless its statistics give another, beyond rounding."""
    declared = run.input("/electricity/grid_tco2_per_mwh", "CEF_elec")
    combined = _combined_margin(run)
    if combined.value is None:
        return declared
    run.reading("grid-factor-rounded")
    tolerance = run.setting("grid_rounding_tco2_per_mwh")
    agrees = declared.value is not None and abs(declared.value - combined.value) <= tolerance
    return declared if agrees else combined


def _combined_margin(run: Run[Any]) -> Term:
    grid: Grid = run.dossier.grid
    facts = run.facts["grid"] = {"must_run_share": _must_run_share(run, grid)}
    last_share_year = max(grid.must_run_share_by_year or (), default=None)
    facts["last_share_year"] = Fact(last_share_year, ("/grid/must_run_share_by_year",))
    facts["operating_margin"] = operating = _operating_margin(run, grid)
    facts["build_margin"] = build = _build_margin(run, grid, facts)
    facts["default_weight"] = default = _default_weight(run)
    weight = run.input("/grid/operating_weight", "w_OM", default)
    # A simplified margin is for systems that have no data for the build margin.
    simplified = weight.value == 1 and not build.known
    combined = operating if simplified else equations.combined_margin(operating, build, weight)
    facts["combined_margin"] = combined = _recorded(run, "EF_CM", combined)
    return combined


def _recorded(run: Run[Any], symbol: str, definition: Term, year: int | None = None) -> Term:
    """A margin is a side check, so one that cannot be computed is no figure of the report."""
    return run.figure(symbol, definition, year) if definition.known else definition


def _default_weight(run: Run[Any]) -> Term:
    crediting = run.dossier.crediting
    renewed = crediting.kind is CreditingKind.RENEWABLE and (crediting.number or 1) > 1
    return run.constant("operating_weight", "renewed" if renewed else "first", symbol="w_OM")


def _must_run_share(run: Run[Any], grid: Grid) -> Fact:
    """The mean of the latest years, which must follow one another."""
    pointer, shares = "/grid/must_run_share_by_year", grid.must_run_share_by_year
    if not shares:
        return Fact(None, (pointer,))
    years = range(max(shares) - run.setting("must_run_years") + 1, max(shares) + 1)
    if absent := [year for year in years if year not in shares]:
        return Fact(None, tuple(f"{pointer}/{year}" for year in absent))
    return Fact(round(sum(shares[year] for year in years) / len(years), 12), (pointer,))


def _operating_margin(run: Run[Any], grid: Grid) -> Term:
    if grid.method is None:
        return run.unknown("/grid/method")
    if grid.method not in _RECOMPUTED or grid.years == []:
        return run.input("/grid/operating_margin_tco2_per_mwh", "EF_OM")
    if grid.years is None:
        return run.unknown("/grid/years")
    emitted, supplied = [], []
    without_imports = _leaves_out_imports(run, grid, grid.years)
    for index, row in enumerate(grid.years):
        at = f"/grid/years/{index}"
        generation = run.input(f"{at}/generation_mwh", "EG")
        if not without_imports:
            generation += run.input(f"{at}/imports_mwh", "IM")
        emitted.append(_recorded(run, "CO2_grid", _system_co2(run, row, at), row.year))
        supplied.append(_recorded(run, "EG_grid", generation, row.year))
        _recorded(run, "EF_OM", equations.margin(emitted[-1], supplied[-1]), row.year)
    if any(row.imports_mwh for row in grid.years):
        run.reading("grid-imports")
    return _recorded(run, "EF_OM", equations.margin(add(emitted), add(supplied)))


def _leaves_out_imports(run: Run[Any], grid: Grid, years: list[GridYear]) -> bool:
    """Whether the tool lets the simple margin do so, and the one declared is nearer for it."""
    declared = grid.operating_margin_tco2_per_mwh
    allowed = "imports_are_must_run" in run.reference.constants and grid.method is GridMethod.SIMPLE
    own = sum(row.generation_mwh or 0 for row in years)
    if not allowed or declared is None or not own:
        return False
    emitted = add(_system_co2(run, row, f"/grid/years/{n}") for n, row in enumerate(years)).value
    supplied = own + sum(row.imports_mwh or 0 for row in years)
    if emitted is None or supplied == own:
        return False
    return abs(declared - emitted / own) < abs(declared - emitted / supplied)


def _system_co2(run: Run[Any], row: GridYear, pointer: str) -> Term:
    if row.fuels is None:
        return run.unknown(f"{pointer}/fuels")
    emissions = []
    for index, fuel in enumerate(row.fuels):
        at = f"{pointer}/fuels/{index}"
        energy = run.input(f"{at}/energy_tj", f"FC_{index + 1}")
        if fuel.tco2_per_gj is None and fuel.carbon_t_per_tj is not None:
            carbon = run.input(f"{at}/carbon_t_per_tj", f"C_{index + 1}")
            emissions.append(equations.fuel_co2_from_carbon(energy, carbon))
        else:
            factor = run.input(f"{at}/tco2_per_gj", f"EF_{index + 1}")
            emissions.append(equations.fuel_co2(energy, factor))
    return add(emissions)


def _build_margin(run: Run[Any], grid: Grid, facts: dict[str, Any]) -> Term:
    units = grid.build_units
    if units == []:
        return run.input("/grid/build_margin_tco2_per_mwh", "EF_BM")
    gaps = [
        f"/grid/{name}"
        for name in ("build_units", "build_year", "system_generation_mwh")
        if getattr(grid, name) is None
    ]
    gaps += [
        f"/grid/build_units/{index}/{name}"
        for index, unit in enumerate(units or ())
        for name in ("built", "generation_mwh", "cdm")
        if getattr(unit, name) is None
    ]
    if gaps or not units:
        facts["sample_complete"] = Fact(None, tuple(gaps))
        return add(run.unknown(pointer) for pointer in gaps)
    sample, complete = _sample(run, grid, units)
    facts["sample_complete"] = Fact(complete, ("/grid/build_units",))
    supplied = [run.input(f"/grid/build_units/{i}/generation_mwh", f"EG_{i + 1}") for i in sample]
    factors = [_unit_factor(run, units[index], index) for index in sample]
    _show_sample(run, [units[index] for index in sample], factors)
    emitted = add(mwh * factor for mwh, factor in zip(supplied, factors, strict=True))
    return _recorded(run, "EF_BM", equations.margin(emitted, add(supplied)))


def _sample(run: Run[Any], grid: Grid, units: list[PowerUnit]) -> tuple[list[int], bool]:
    additions = [
        equations.Addition(index, unit.built, unit.generation_mwh, unit.cdm)
        for index, unit in enumerate(units)
        if unit.built and unit.generation_mwh is not None and unit.cdm is not None
    ]
    limits = run.setting("build_sample")
    oldest = dt.date((grid.build_year or 0) + 1 - limits["years"], 1, 1)
    system_mwh, draw = grid.system_generation_mwh or 0, equations.build_sample
    if limits.get("cdm_units") == "as_needed":
        system_mwh -= sum(addition.generation_mwh for addition in additions if addition.cdm)
        draw = equations.stepwise_build_sample
    sample, complete = draw(additions, limits["units"], limits["share"] * system_mwh, oldest)
    run.reading("build-sample")
    return [addition.index for addition in sample], complete


def _unit_factor(run: Run[Any], unit: PowerUnit, index: int) -> Term:
    at, number = f"/grid/build_units/{index}", index + 1
    if unit.tco2_per_mwh is None and (unit.tco2_per_gj, unit.efficiency) != (None, None):
        fuel = run.input(f"{at}/tco2_per_gj", f"EF_CO2_{number}")
        return equations.unit_factor(fuel, run.input(f"{at}/efficiency", f"η_{number}"))
    return run.input(f"{at}/tco2_per_mwh", f"EF_EL_{number}")


def _show_sample(run: Run[Any], units: list[PowerUnit], factors: list[Term]) -> None:
    columns = [
        Heading("unit", run.text("power_unit")),
        Heading("built", run.text("unit_built")),
        Heading("generation", run.text("unit_generation"), "MWh", 0),
        Heading("factor", run.text("unit_factor"), "tCO2/MWh", 3),
    ]
    pairs = zip(units, factors, strict=True)
    rows: list[Any] = [[u.id, u.built, u.generation_mwh, factor.value] for u, factor in pairs]
    run.exhibits.append(Table("build_margin", run.text("build_sample"), columns, rows))
