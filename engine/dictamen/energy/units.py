"""Passing a fuel's quantity from the dossier's unit to the one an equation takes."""

from typing import Any

from dictamen.calc.terms import Term
from dictamen.dossier import pointers
from dictamen.energy.model import FuelUnit
from dictamen.quantification.run import Run

# Sizes by definition, in litres, kilograms and megajoules.
VOLUMES = {
    FuelUnit.LITRE: 1.0,
    FuelUnit.CUBIC_METRE: 1000.0,
    FuelUnit.GALLON: 3.785411784,
    FuelUnit.BARREL: 158.987294928,
}
MASSES = {FuelUnit.KILOGRAM: 1.0, FuelUnit.TONNE: 1000.0}
ENERGIES = {FuelUnit.MEGAJOULE: 1.0, FuelUnit.GIGAJOULE: 1000.0, FuelUnit.TERAJOULE: 1e6}
_SIZES = VOLUMES | MASSES | ENERGIES


def convert(
    quantity: Term, unit: FuelUnit, target: FuelUnit, density_kg_per_l: Term
) -> Term | None:
    """The quantity in `target`, or None between energy and matter, which takes a heating value."""
    if (unit in ENERGIES) != (target in ENERGIES):
        return None
    if unit in VOLUMES and target in MASSES:
        quantity = quantity * density_kg_per_l
    elif unit in MASSES and target in VOLUMES:
        quantity = quantity / density_kg_per_l
    size, target_size = _SIZES[unit], _SIZES[target]
    if size == target_size:
        return quantity
    return (
        quantity * (size / target_size) if size > target_size else quantity / (target_size / size)
    )


def quantity_in(run: Run[Any], fuel: str, quantity: Term, target: FuelUnit) -> Term:
    """A quantity of the fuel at the pointer `fuel`, in `target`.

    Unknown, asking for the unit or the density, where the dossier does not allow the conversion.
    """
    unit = pointers.resolve(run.dossier, f"{fuel}/unit")
    density = run.input(f"{fuel}/density_kg_per_l", "ρ")
    converted = convert(quantity, unit, target, density) if unit else None
    return quantity * run.unknown(f"{fuel}/unit") if converted is None else converted
