"""Electricity and fuels as every protocol's dossier gives them."""

from dictamen.energy.model import Electricity, Fuel, FuelUnit
from dictamen.energy.units import convert, quantity_in
from dictamen.energy.vintages import amounts_by_year, other_methane, prorated

__all__ = [
    "Electricity",
    "Fuel",
    "FuelUnit",
    "amounts_by_year",
    "convert",
    "other_methane",
    "prorated",
    "quantity_in",
]
