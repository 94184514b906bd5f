"""Electricity and fuels, with what the CDM tools ask about them."""

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import Amount, Choice, Flag, Fraction, Positive, Year, about
from dictamen.energy import Electricity, Fuel


class CdmFuel(Fuel):
    """A fuel with its carbon content (option A) or its heating value and factor (option B)."""

    carbon_fraction: Fraction | None = about(
        "Mass fraction of carbon",
        "Fracción másica de carbono",
        unit="tC/t",
        help=(
            "Preferred to the calorific value and emission factor where it is known.",
            "Si se conoce, se prefiere al poder calorífico y al factor de emisión.",
        ),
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
    evidence: Citations | None = about("Source of the fuel's data", "Fuente de sus datos")


class Supply(Choice):
    GRID = "grid", "The grid", "La red"
    CAPTIVE = "captive", "An off-grid fossil plant", "Una planta fósil aislada"
    BOTH = "grid_and_captive", "The grid and a fossil plant", "La red y una planta fósil"


class CdmElectricity(Electricity):
    """Electricity used and displaced. At validation the amounts go in `ex_ante.years`."""

    scenario: Supply | None = about(
        "Source of the electricity consumed",
        "Origen de la electricidad consumida",
        help=(
            "Scenario A, B or C of the electricity tool.",
            "Escenario A, B o C de la herramienta de consumo de electricidad.",
        ),
    )
    use_default_factor: Flag | None = about(
        "Consumption takes the default factor",
        "El consumo usa el factor predeterminado",
        help=(
            "Option A2: the tool's conservative value in place of the grid's own factor.",
            "Opción A2: el valor conservador de la herramienta en lugar del factor de la red.",
        ),
    )
    captive_tco2_per_mwh: Amount | None = about(
        "Emission factor of the captive plant",
        "Factor de emisión de la planta cautiva",
        unit="tCO2/MWh",
        help=(
            "Option B1: its fuels' CO2 over its output. Left out, the tool's default applies.",
            "Opción B1: el CO2 de sus combustibles entre su generación. Si se omite, se aplica "
            "el valor predeterminado.",
        ),
    )
    captive_evidence: Citations | None = about(
        "Source of the captive plant's factor", "Fuente del factor de la planta cautiva"
    )
    transmission_loss_evidence: Citations | None = about(
        "Source of the losses", "Fuente del dato de pérdidas"
    )
    transmission_loss_year: Year | None = about("Year of the losses", "Año del dato de pérdidas")
