"""Electricity and fuels with what the CDM tools ask about them."""

from dictamen.dossier.fields import Fraction, Positive, about
from dictamen.protocols.energy import Electricity, Fuel


class CdmElectricity(Electricity):
    """Electricity used and displaced."""


class CdmFuel(Fuel):
    """A fuel with its carbon content (option A) or its heating value and factor (option B)."""

    carbon_fraction: Fraction | None = about(
        "Mass fraction of carbon", "Fracción másica de carbono", unit="tC/t"
    )
    ncv_gj_per_unit: Positive | None = about(
        "Net calorific value",
        "Poder calorífico neto",
        unit="GJ",
        help=("For one unit of the quantity.", "Por cada unidad de la cantidad."),
    )
    tco2_per_gj: Positive | None = about(
        "Emission factor of the fuel", "Factor de emisión del combustible", unit="tCO2/GJ"
    )
