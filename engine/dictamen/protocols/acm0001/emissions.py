"""Emissions of the electricity and fuels that a project uses, at either stage."""

from collections.abc import Callable, Mapping
from typing import Any

from dictamen.calc import energy
from dictamen.calc.terms import Term, add, largest
from dictamen.energy import FuelUnit, amounts_by_year, quantity_in
from dictamen.energy.units import ENERGIES
from dictamen.protocols.acm0001.energy_model import CdmElectricity, CdmFuel, Supply
from dictamen.quantification.run import Run

Split = Callable[[Run[Any], str, str], dict[int, Term]]


def project_emissions(
    run: Run[Any],
    consumed_mwh: Mapping[int, Term],
    grid_tco2_per_mwh: Mapping[int, Term],
    split: Split = amounts_by_year,
    losses: Mapping[int, Term] | None = None,
    others: Mapping[int, Term] | None = None,
) -> dict[int, Term]:
    """Record `PE_EC`, `PE_FC` and their sum `PE` for the years of `consumed_mwh`; returns `PE`.

    `split` spreads each fuel's quantity over those years. `losses` stand in for the period's
    single value, and `others` are further emissions to add.
    """
    default_loss = run.constant("default_transmission_loss")
    loss = run.input("/electricity/transmission_loss", "TDL", default_loss)
    emitted = run.yearly(
        "PE_EC",
        {
            year: _consumed(run, mwh, grid_tco2_per_mwh[year], losses[year] if losses else loss)
            for year, mwh in consumed_mwh.items()
        },
    )
    for more in (_fuels(run, list(emitted), split), others):
        if more:
            emitted = {year: tonnes + more[year] for year, tonnes in emitted.items()}
    return run.yearly("PE", emitted)


def _fuels(run: Run[Any], years: list[int], split: Split) -> dict[int, Term]:
    if run.dossier.fuels is None:
        run.provisional("/fuels")
        return {}
    burnt: dict[int, list[Term]] = {year: [] for year in years}
    for index, fuel in enumerate(run.dossier.fuels):
        quantities = split(run, f"/fuels/{index}/quantity", f"FC_{index + 1}")
        for year, emissions in burnt.items():
            emissions.append(_burnt(run, fuel, index, quantities[year]))
    return run.yearly("PE_FC", {year: add(emissions) for year, emissions in burnt.items()})


def _consumed(run: Run[Any], mwh: Term, grid_tco2_per_mwh: Term, loss: Term) -> Term:
    factor, loss = _supply(run, grid_tco2_per_mwh, loss)
    # Nothing consumed emits nothing, whether or not a factor is given.
    if mwh.value == 0 and not factor.known:
        return mwh
    return energy.consumption_emissions(mwh, factor, loss)


def _supply(run: Run[Any], grid_tco2_per_mwh: Term, loss: Term) -> tuple[Term, Term]:
    """The factor and the losses of the electricity consumed, by the tool's three scenarios."""
    electricity: CdmElectricity = run.dossier.electricity
    default = run.constant("default_consumption_tco2_per_mwh")
    captive = run.input("/electricity/captive_tco2_per_mwh", "EF_captive", default)
    if electricity.scenario is Supply.CAPTIVE:
        return captive, Term(0.0)
    grid = default if electricity.use_default_factor else grid_tco2_per_mwh
    if electricity.scenario is Supply.BOTH:
        run.reading("grid-and-captive")
        return largest(grid, captive), loss
    return grid, loss


def fuel_factors(run: Run[Any]) -> list[Term]:
    """tCO2 of one unit of each listed fuel."""
    return [_burnt(run, fuel, n, Term(1.0)) for n, fuel in enumerate(run.dossier.fuels or ())]


def _burnt(run: Run[Any], fuel: CdmFuel, index: int, quantity: Term) -> Term:
    at, number = f"/fuels/{index}", index + 1
    factor = run.input(f"{at}/tco2_per_gj", f"EF_CO2_{number}")
    if fuel.unit in ENERGIES:
        return energy.fuel_emissions(quantity_in(run, at, quantity, FuelUnit.GIGAJOULE), factor)
    if fuel.carbon_fraction is not None:
        mass_t = quantity_in(run, at, quantity, FuelUnit.TONNE)
        return energy.carbon_emissions(mass_t, run.input(f"{at}/carbon_fraction", f"w_C_{number}"))
    ncv = run.input(f"{at}/ncv_gj_per_unit", f"NCV_{number}")
    return energy.fuel_emissions(quantity, energy.energy_coefficient(ncv, factor))
