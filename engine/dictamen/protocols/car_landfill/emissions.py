"""The project's own CO2, from fossil fuels and grid electricity (equation 5.1, Annex B)."""

from collections.abc import Iterable, Sequence

from dictamen.calc import gas_destruction as equations
from dictamen.calc.energy import grid_emissions
from dictamen.calc.terms import Term, add
from dictamen.energy.model import FuelUnit
from dictamen.energy.units import ENERGIES, VOLUMES, quantity_in
from dictamen.energy.vintages import amounts_by_year, grid_factors
from dictamen.protocols.car_landfill.days import CarRun
from dictamen.protocols.car_landfill.devices import Destruction
from dictamen.protocols.car_landfill.fuel_model import FuelKind, ListedFuel

_HEATING_VALUES = {
    "heating_value_solid": FuelUnit.TONNE,
    "heating_value_liquid": FuelUnit.LITRE,
    "heating_value_gas": FuelUnit.CUBIC_METRE,
}
_COALS = (FuelKind.BITUMINOUS_COAL, FuelKind.SUBBITUMINOUS_COAL)


def electricity_co2(run: CarRun) -> dict[int, Term]:
    consumed = amounts_by_year(run, "/electricity/consumed_mwh", "EL_PR")
    factors = grid_factors(run, "EF_EL", consumed)
    return {
        year: mwh
        if mwh.value == 0 and not factors[year].known
        else grid_emissions(mwh, factors[year])
        for year, mwh in consumed.items()
    }


def fuel_co2(run: CarRun, devices: Sequence[Destruction], years: Iterable[int]) -> dict[int, Term]:
    """The listed fuels, and the supplemental natural gas of every device."""
    if run.dossier.fuels is None:
        run.provisional("/fuels")
    parts: dict[int, list[Term]] = {year: [] for year in years}
    for index, fuel in enumerate(run.dossier.fuels or ()):
        pointer = f"/fuels/{index}"
        factor = _factor(run, fuel, pointer)
        for year, quantity in amounts_by_year(run, f"{pointer}/quantity", "FF_PR").items():
            parts[year].append(equations.fuel_co2(_energy_gj(run, fuel, pointer, quantity), factor))
    for device in (burner for line in devices for burner in line.burners):
        for year, volume in device.natural_gas.items():
            energy = volume * run.constant("heating_value_gas", FuelKind.NATURAL_GAS)
            factor = run.constant("stationary_factor", FuelKind.NATURAL_GAS)
            parts[year].append(equations.fuel_co2(energy, factor))
    return {year: add(terms) for year, terms in parts.items()}


def _factor(run: CarRun, fuel: ListedFuel, pointer: str) -> Term:
    if fuel.vehicle:
        return run.constant("mobile_factor", fuel.vehicle)
    if fuel.fuel:
        return run.constant("stationary_factor", fuel.fuel)
    return run.unknown(f"{pointer}/fuel")


def _energy_gj(run: CarRun, fuel: ListedFuel, pointer: str, quantity: Term) -> Term:
    if fuel.unit in ENERGIES:
        return quantity_in(run, pointer, quantity, FuelUnit.GIGAJOULE)
    if fuel.fuel is None:
        return run.unknown(f"{pointer}/fuel")
    table = next((name for name in _HEATING_VALUES if fuel.fuel in run.setting(name)), None)
    # Natural gas by the litre or gallon is a liquid, some 600 times denser than the table's gas.
    liquefied = table == "heating_value_gas" and fuel.unit in VOLUMES.keys() - {
        FuelUnit.CUBIC_METRE
    }
    if table is None or liquefied or fuel.fuel in _COALS:
        run.reading("heating-values")
    if table is None or liquefied:
        return run.unknown(f"{pointer}/unit")
    amount = quantity_in(run, pointer, quantity, _HEATING_VALUES[table])
    return amount * run.constant(table, fuel.fuel)
