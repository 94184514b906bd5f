"""What the estimate takes for granted, as facts for the rules that test it against the design."""

from collections.abc import Collection

from dictamen.calc import landfill_gas
from dictamen.calc.terms import Term, add, largest, ratio, smallest
from dictamen.energy import other_methane
from dictamen.protocols.acm0001.energy_model import Supply
from dictamen.protocols.acm0001.validation.context_model import BaselineDestruction
from dictamen.protocols.acm0001.validation.design_model import HEAT_USES, SUPPLY_USES, GasUse
from dictamen.protocols.acm0001.validation.estimate import EstimatedYear, Validation, for_use
from dictamen.protocols.acm0001.validation.years import covers_period, lines_up
from dictamen.quantification.run import Fact

_YEARS = "/ex_ante/years"
# Shares that add up to 1 may leave this much methane over, by binary rounding.
_NO_METHANE_T = 1e-6


def record_assumptions(run: Validation, years: list[EstimatedYear]) -> None:
    """Set `computed.estimate`, `computed.grid_factor_used` and `computed.grid_vintage`."""
    run.facts["grid_vintage"] = _grid_vintage(run)
    if not years:
        run.facts["estimate"] = run.facts["grid_factor_used"] = Fact(None, (_YEARS,))
        return
    rows = run.dossier.ex_ante.years or []
    generating = _outputs(run, years, "generated_mwh", "EL_LFG", [GasUse.ELECTRICITY])
    heating = _outputs(run, years, "heat_tj", "ET_LFG", HEAT_USES)
    listed = [year.year for year in years]
    other_t = other_methane(run, listed)
    run.facts["estimate"] = {
        "whole_years": Fact(lines_up(run, listed), ("/period/start", "/period/end", _YEARS)),
        "covers_period": Fact(covers_period(run, listed), ("/period/start", "/period/end", _YEARS)),
        "first_estimate_year": listed[0],
        "last_estimate_year": listed[-1],
        "generating_years": [_generation(run, y, mwh, other_t[y.year]) for y, mwh in generating],
        "heating_years": [_heat(run, year, tj) for year, tj in heating],
        "peak_mwh": largest(0, *(mwh / year.share for year, mwh in generating)),
        "credits_heat": Fact(any(row.heat_tj for row in rows), (_YEARS,)),
        "unplanned_uses": _unplanned_uses(run, years),
    }
    if isinstance(run.dossier.baseline, BaselineDestruction):
        run.facts["estimate"]["least_adjustment"] = _least_adjustment(run, years)
    electricity = run.dossier.electricity
    own_factor = electricity.use_default_factor or electricity.scenario is Supply.CAPTIVE
    from_grid = not own_factor and any(row.consumed_mwh != 0 for row in rows)
    run.facts["grid_factor_used"] = Fact(bool(generating) or from_grid, (_YEARS,))


def _grid_vintage(run: Validation) -> Fact:
    """The last year that the grid's data describe."""
    grid = run.dossier.grid
    dated = {f"years/{index}/year": row.year for index, row in enumerate(grid.years or ())}
    dated |= {f"must_run_share_by_year/{year}": year for year in grid.must_run_share_by_year or ()}
    dated |= {"build_year": grid.build_year} if grid.build_year else {}
    submitted = run.dossier.project.submitted_date
    for index, unit in enumerate(grid.build_units or ()):
        if unit.built and submitted and unit.built > submitted:
            dated[f"build_units/{index}/built"] = unit.built.year
    if not dated:
        return Fact(None, ("/grid/years",))
    field = max(dated, key=dated.__getitem__)
    details = {"latest_data_year": dated[field], "shown_year": str(dated[field])}
    return Fact(details, (f"/grid/{field}",))


def _resting_on(term: Term, *fields: str) -> Fact:
    """A value that points at the fields to look at first, not at the whole waste history."""
    return Fact(term.value, fields if term.known else tuple(term.pointers()))


def _least_adjustment(run: Validation, years: list[EstimatedYear]) -> Fact:
    """The baseline's destruction efficiency over the project's."""
    required = run.input("/baseline/required_share", "ε_required")
    anyway = largest(required, run.input("/baseline/existing_share", "ε_existing"))
    if anyway.value == 0:
        return Fact(0.0, tuple(anyway.pointers()))
    generated = add(year.methane.generated for year in years)
    least = smallest(1, ratio(anyway * generated, add(year.methane.destroyed for year in years)))
    return _resting_on(least, *anyway.pointers(), "/ex_ante/capture_efficiency")


def _generation(
    run: Validation, year: EstimatedYear, expected_mwh: Term, other_t: Term
) -> dict[str, object]:
    """A year's electricity beside the most that its gas, and any from elsewhere, could give."""
    methane_t = year.methane.to_power + other_t
    fraction = run.input("/ex_ante/methane_fraction", "w_CH4")
    density = run.constant("methane_density_t_per_m3")
    gas_m3 = landfill_gas.gas_volume(methane_t, fraction, density)
    content = run.input("/design/gas_mmbtu_per_m3", "H_LFG")
    heat_rate = run.input("/design/heat_rate_mmbtu_per_mwh", "HR")
    best = run.constant("methane_heat_gj_per_t"), run.constant("best_generating_efficiency")
    most = landfill_gas.electricity_mwh(methane_t, *best)
    possible = smallest(gas_m3 * content / heat_rate, most)
    return {
        "id": year.year,
        "expected_mwh": expected_mwh,
        "possible_mwh": _resting_on(possible, f"{year.pointer}/share_to_power"),
    }


def _heat(run: Validation, year: EstimatedYear, expected_tj: Term) -> dict[str, object]:
    """A year's heat beside all that its gas holds."""
    held_tj = year.methane.to_heat * run.constant("methane_heat_gj_per_t") / landfill_gas.GJ_PER_TJ
    possible = _resting_on(held_tj, f"{year.pointer}/share_to_heat")
    return {"expected_tj": expected_tj, "possible_tj": possible}


def _outputs(
    run: Validation, years: list[EstimatedYear], field: str, symbol: str, uses: Collection[GasUse]
) -> list[tuple[EstimatedYear, Term]]:
    """The years that expect some of an output, or may, each with its amount."""
    amounts = ((year, for_use(run, f"{year.pointer}/{field}", symbol, uses)) for year in years)
    return [
        (year, year.calendar.energy(amount, year.year))
        for year, amount in amounts
        if amount is not None and amount.value != 0 and year.share
    ]


def _unplanned_uses(run: Validation, years: list[EstimatedYear]) -> Fact:
    designed, rows = run.dossier.design.uses, run.dossier.ex_ante.years or []
    if designed is None:
        return Fact(None, ("/design/uses",))
    counted = {
        GasUse.FLARE: any((y.methane.to_flare.value or 0) > _NO_METHANE_T for y in years),
        GasUse.ELECTRICITY: any(row.share_to_power or row.generated_mwh for row in rows),
        GasUse.BOILER: any(row.share_to_heat or row.heat_tj for row in rows),
        GasUse.GAS_NETWORK: any(row.share_to_gas_grid for row in rows),
    }
    alike = dict.fromkeys(HEAT_USES, GasUse.BOILER) | dict.fromkeys(SUPPLY_USES, GasUse.GAS_NETWORK)
    planned = {alike.get(use, use) for use in designed}
    unplanned = [use for use, is_counted in counted.items() if is_counted and use not in planned]
    return Fact(unplanned, ("/design/uses", _YEARS))
