"""Methane that leaves a flare unburnt.

Equation numbers are those of the CDM "Tool to determine project emissions from flaring gases
containing methane", version 1 (EB 28, Annex 13). Volumes are dry and at normal conditions. The
tool writes rates per hour; the equations hold for the amounts of any interval.

They use only arithmetic, so they also take polars expressions, for logs judged minute by minute.
"""

import operator
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import reduce
from typing import TYPE_CHECKING, Generic, TypeVar

from dictamen.calc.terms import Term

if TYPE_CHECKING:
    import polars as pl

N = TypeVar("N", Term, float, "pl.Expr")

ATOMS: Mapping[str, Mapping[str, int]] = {
    "CH4": {"C": 1, "H": 4},
    "CO": {"C": 1, "O": 1},
    "CO2": {"C": 1, "O": 2},
    "O2": {"O": 2},
    "H2": {"H": 2},
    "N2": {"N": 2},
}
ELEMENTS = ("C", "H", "O", "N")

_MG_PER_KG = 1_000_000
_KG_PER_T = 1000


@dataclass(frozen=True)
class GasConstants(Generic[N]):
    """Table 1 of the tool. Masses are in kg/kmol, by the keys of `ATOMS` and `ELEMENTS`."""

    molecular_mass: Mapping[str, N]
    atomic_mass: Mapping[str, N]
    normal_pressure_pa: N
    normal_temperature_k: N
    gas_constant: N
    oxygen_in_air: N
    molar_volume_m3_per_kmol: N


def _sum(parts: Iterable[N]) -> N:
    return reduce(operator.add, parts)


def with_nitrogen_balance(measured: Mapping[str, N]) -> dict[str, N]:
    """Step 1: whatever part of the gas was not measured counts as nitrogen."""
    return {**measured, "N2": 1 - _sum(measured.values())}


def gas_mass_kg(density_kg_per_m3: N, gas_m3: N) -> N:
    """Equation 1."""
    return density_kg_per_m3 * gas_m3


def gas_density_kg_per_m3(molecular_mass: N, constants: GasConstants[N]) -> N:
    """Equation 2."""
    specific_gas_constant = constants.gas_constant / molecular_mass
    return constants.normal_pressure_pa / (specific_gas_constant * constants.normal_temperature_k)


def gas_molecular_mass(fractions: Mapping[str, N], constants: GasConstants[N]) -> N:
    """Equation 3, from the volume fraction of each component."""
    return _sum([part * constants.molecular_mass[name] for name, part in fractions.items()])


def mass_fractions(
    fractions: Mapping[str, N], molecular_mass: N, constants: GasConstants[N]
) -> dict[str, N]:
    """Equation 4, for each element that the components hold."""
    shares: dict[str, N] = {}
    for element in ELEMENTS:
        masses = [
            part * constants.atomic_mass[element] * ATOMS[name][element]
            for name, part in fractions.items()
            if element in ATOMS[name]
        ]
        if masses:
            shares[element] = _sum(masses) / molecular_mass
    return shares


def exhaust_m3(exhaust_m3_per_kg: N, gas_kg: N) -> N:
    """Equation 5."""
    return exhaust_m3_per_kg * gas_kg


def exhaust_m3_per_kg(carbon_dioxide: N, oxygen: N, nitrogen: N) -> N:
    """Equation 6, from the three volumes in m3 per kg of gas."""
    return carbon_dioxide + oxygen + nitrogen


def oxygen_m3_per_kg(spare_oxygen: N, constants: GasConstants[N]) -> N:
    """Equation 7."""
    return spare_oxygen * constants.molar_volume_m3_per_kmol


def nitrogen_m3_per_kg(
    shares: Mapping[str, N], demand: N, spare_oxygen: N, constants: GasConstants[N]
) -> N:
    """Equation 8, with the 2 atoms a molecule of Equation 10 where the tool prints 200."""
    from_gas = shares["N"] / (2 * constants.atomic_mass["N"])
    from_air = _nitrogen_per_oxygen(constants) * (demand + spare_oxygen)
    return constants.molar_volume_m3_per_kmol * (from_gas + from_air)


def carbon_dioxide_m3_per_kg(shares: Mapping[str, N], constants: GasConstants[N]) -> N:
    """Equation 9."""
    return shares["C"] / constants.atomic_mass["C"] * constants.molar_volume_m3_per_kmol


def spare_oxygen_kmol_per_kg(
    exhaust_oxygen: N, shares: Mapping[str, N], demand: N, constants: GasConstants[N]
) -> N:
    """Equation 10. It has a meaning only while the exhaust holds less oxygen than air does."""
    without_spare_air = (
        shares["C"] / constants.atomic_mass["C"]
        + shares["N"] / (2 * constants.atomic_mass["N"])
        + _nitrogen_per_oxygen(constants) * demand
    )
    return exhaust_oxygen / (1 - exhaust_oxygen / constants.oxygen_in_air) * without_spare_air


def oxygen_demand_kmol_per_kg(shares: Mapping[str, N], constants: GasConstants[N]) -> N:
    """Equation 11."""
    mass = constants.atomic_mass
    demand = shares["C"] / mass["C"] + shares["H"] / (4 * mass["H"])
    return demand - shares["O"] / (2 * mass["O"]) if "O" in shares else demand


def exhaust_methane_kg(exhaust_m3: N, methane_mg_per_m3: N) -> N:
    """Equation 12."""
    return exhaust_m3 * methane_mg_per_m3 / _MG_PER_KG


def inlet_methane_kg(gas_m3: N, methane_fraction: N, density_kg_per_m3: N) -> N:
    """Equation 13."""
    return gas_m3 * methane_fraction * density_kg_per_m3


def measured_efficiency(exhaust_methane_kg: N, inlet_methane_kg: N) -> N:
    """Equation 14. The caller keeps out intervals without methane, and results below zero."""
    return 1 - exhaust_methane_kg / inlet_methane_kg


def unburnt_methane_kg(inlet_methane_kg: N, efficiency: N) -> N:
    """One interval's part of the sum in Equation 15."""
    return inlet_methane_kg * (1 - efficiency)


def flaring_emissions_tco2e(unburnt_methane_kg: N, gwp: N) -> N:
    """Equation 15, from the sum over the intervals."""
    return unburnt_methane_kg * gwp / _KG_PER_T


def exhaust_m3_from_gas(
    gas_m3: N, measured: Mapping[str, N], exhaust_oxygen: N, constants: GasConstants[N]
) -> N:
    """Equations 1 to 11 in one go. `measured` holds the fraction of CH4, and any others but N2."""
    fractions = with_nitrogen_balance(measured)
    molecular_mass = gas_molecular_mass(fractions, constants)
    shares = mass_fractions(fractions, molecular_mass, constants)
    demand = oxygen_demand_kmol_per_kg(shares, constants)
    spare = spare_oxygen_kmol_per_kg(exhaust_oxygen, shares, demand, constants)
    per_kg = exhaust_m3_per_kg(
        carbon_dioxide_m3_per_kg(shares, constants),
        oxygen_m3_per_kg(spare, constants),
        nitrogen_m3_per_kg(shares, demand, spare, constants),
    )
    return exhaust_m3(per_kg, gas_mass_kg(gas_density_kg_per_m3(molecular_mass, constants), gas_m3))


def _nitrogen_per_oxygen(constants: GasConstants[N]) -> N:
    return (1 - constants.oxygen_in_air) / constants.oxygen_in_air
