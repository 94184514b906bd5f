"""Emissions of the electricity and fuels that a project uses, at either stage."""

from collections.abc import Mapping
from typing import Any

from dictamen.calc import energy
from dictamen.calc.terms import Term, add
from dictamen.protocols.acm0001.energy_model import CdmFuel
from dictamen.protocols.energy import FuelUnit, amounts_by_year, quantity_in
from dictamen.protocols.energy.units import ENERGIES
from dictamen.protocols.run import Run


def grid_factor(run: Run[Any]) -> Term:
    """tCO2/MWh of the electricity that the project displaces. Call it once a run."""
    return run.input("/electricity/grid_tco2_per_mwh", "CEF_elec")


def project_emissions(
    run: Run[Any], consumed_mwh: Mapping[int, Term], grid_tco2_per_mwh: Term
) -> dict[int, Term]:
    """Record `PE_EC`, `PE_FC` and their sum `PE` for the years of `consumed_mwh`; returns `PE`."""
    default_loss = run.constant("default_transmission_loss")
    loss = run.input("/electricity/transmission_loss", "TDL", default_loss)
    electricity = run.yearly(
        "PE_EC",
        {
            year: energy.consumption_emissions(mwh, grid_tco2_per_mwh, loss)
            for year, mwh in consumed_mwh.items()
        },
    )
    if run.dossier.fuels is None:
        run.provisional("/fuels")
        return run.yearly("PE", electricity)
    each = [_fuel(run, fuel, f"/fuels/{i}") for i, fuel in enumerate(run.dossier.fuels)]
    fuels = run.yearly("PE_FC", {y: add(f[y] for f in each if y in f) for y in electricity})
    return run.yearly("PE", {year: electricity[year] + fuels[year] for year in electricity})


def _fuel(run: Run[Any], fuel: CdmFuel, pointer: str) -> dict[int, Term]:
    quantities = amounts_by_year(run, f"{pointer}/quantity", "FC")
    return {year: _burnt(run, fuel, pointer, quantity) for year, quantity in quantities.items()}


def _burnt(run: Run[Any], fuel: CdmFuel, pointer: str, quantity: Term) -> Term:
    factor = run.input(f"{pointer}/tco2_per_gj", "EF_CO2")
    if fuel.unit in ENERGIES:
        return energy.fuel_emissions(
            quantity_in(run, pointer, quantity, FuelUnit.GIGAJOULE), factor
        )
    if fuel.carbon_fraction is not None:
        mass_t = quantity_in(run, pointer, quantity, FuelUnit.TONNE)
        return energy.carbon_emissions(mass_t, run.input(f"{pointer}/carbon_fraction", "w_C"))
    ncv = run.input(f"{pointer}/ncv_gj_per_unit", "NCV")
    return energy.fuel_emissions(quantity, energy.energy_coefficient(ncv, factor))
