"""The energy that the project buys, and the fossil energy that its gas displaces."""

from typing import Annotated

from pydantic import AfterValidator

from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    Choice,
    Fraction,
    Model,
    Positive,
    Words,
    about,
)
from dictamen.energy import Electricity, Fuel, FuelUnit
from dictamen.energy.model import OF_THE_YEAR_HELP, Apportioned, Unit
from dictamen.energy.units import ENERGIES
from dictamen.problems import FieldError

_PER_UNIT = (
    "For one unit of the fuel, from UPME or the national inventory. Mind kg against tonnes.",
    "Por unidad de combustible, según la UPME o el inventario nacional. No confunda kg con t.",
)


class BurntFuel(Fuel):
    """A fossil fuel, with the CO2 that one unit of it gives."""

    tco2_per_unit: Positive | None = about(
        "Emission factor of the fuel",
        "Factor de emisión del combustible",
        unit="tCO2",
        help=_PER_UNIT,
    )


class ZoneFuel(Model):
    """A fuel that the zone's own generators burn."""

    fuel: Words | None = about("Fuel", "Combustible")
    quantity: Amount | None = about("Quantity burnt in the zone", "Cantidad consumida en la zona")
    unit: Unit | None = about("Unit of the quantity", "Unidad de la cantidad")
    tco2_per_unit: Positive | None = about(
        "Emission factor of the fuel",
        "Factor de emisión del combustible",
        unit="tCO2",
        help=_PER_UNIT,
    )


class OffGridZone(Model):
    """A zone outside the national grid (ZNI). Fuels and generation cover the same span of time."""

    fuels: list[ZoneFuel] | None = about("Fuels of the zone", "Combustibles de la zona")
    generated_mwh: Positive | None = about(
        "Electricity generated in the zone", "Electricidad generada en la zona", unit="MWh"
    )
    build_margin_tco2_per_mwh: Amount | None = about(
        "Build margin of the zone", "Margen de construcción de la zona", unit="tCO2/MWh"
    )
    operating_margin_weight: Fraction | None = about(
        "Weight of the operating margin", "Ponderación del margen de operación"
    )
    build_margin_weight: Fraction | None = about(
        "Weight of the build margin", "Ponderación del margen de construcción"
    )


class PowerSystem(Choice):
    GRID = "grid", "Interconnected grid", "Red interconectada"
    OFF_GRID = "off_grid", "Off-grid zone", "Zona no interconectada"
    FUTURE_GRID = "future_grid", "Unserved, would join the grid", "Sin servicio, se interconectaría"
    FUTURE_OFF_GRID = (
        "future_off_grid",
        "Unserved, would stay off the grid",
        "Sin servicio, seguiría aislada",
    )


class ProjectElectricity(Electricity):
    """Electricity bought and delivered."""

    operating_margin_tco2_per_mwh: Amount | None = about(
        "Operating margin of the supplying grid",
        "Margen de operación de la red de suministro",
        unit="tCO2/MWh",
    )
    operating_margins_by_year: AmountByYear | None = about(
        "Operating margin of the year",
        "Margen de operación del año",
        unit="tCO2/MWh",
        help=OF_THE_YEAR_HELP,
    )
    displaces: PowerSystem | None = about(
        "Supply that the project's electricity displaces",
        "Suministro que desplaza la electricidad del proyecto",
    )
    off_grid: OffGridZone | None = about("Off-grid zone (ZNI)", "Zona no interconectada (ZNI)")


def _mass_or_volume(unit: FuelUnit) -> FuelUnit:
    if unit in ENERGIES:
        raise FieldError("cercarbono.not_mass_or_volume", value=str(unit))
    return unit


class DisplacedFuel(Model):
    """The fossil fuel that would have been burnt without the project."""

    fuel: Words | None = about("Fuel displaced", "Combustible desplazado")
    unit: Annotated[Unit, AfterValidator(_mass_or_volume)] | None = about(
        "Unit of the fuel", "Unidad del combustible"
    )
    ncv_mj_per_unit: Positive | None = about(
        "Net calorific value of the fuel",
        "Poder calorífico inferior del combustible",
        unit="MJ",
        help=("For one unit of the fuel.", "Por unidad de combustible."),
    )
    tco2_per_unit: Amount | None = about(
        "Emission factor of the fuel",
        "Factor de emisión del combustible",
        unit="tCO2",
        help=(
            f"{_PER_UNIT[0]} 0 if no fossil fuel is displaced.",
            f"{_PER_UNIT[1]} 0 si no se desplaza combustible fósil.",
        ),
    )


class DistributedFuel(DisplacedFuel):
    """A displaced fuel, and the methane that its own network would have leaked."""

    network_loss: Fraction | None = about(
        "Losses of the fuel's network",
        "Pérdidas de la red del combustible",
        help=(
            "As its operator gives them; 0 for a fuel that comes by no network.",
            "Según su operador; 0 si el combustible no llega por red.",
        ),
    )
    methane_fraction: Fraction | None = about(
        "Methane in the fuel, by mass", "Metano en el combustible, en masa"
    )
    density_kg_per_m3: Positive | None = about(
        "Density of the fuel",
        "Densidad del combustible",
        unit="kg/m3",
        help=(
            "Needed for the network's leaks where the fuel is given by volume.",
            "Se necesita para las pérdidas de la red si el combustible se da en volumen.",
        ),
    )


class DedicatedPipeline(DistributedFuel):
    """A pipeline that carries only the project's gas, and the fuel its users give up."""

    project_loss: Fraction | None = about(
        "Losses of the project's pipeline", "Pérdidas de la tubería del proyecto"
    )


class Trucks(DistributedFuel, Apportioned):
    """Tanker trucks that carry the project's gas, and the fuel their users give up."""

    project_loss: Fraction | None = about(
        "Expected losses in transport",
        "Pérdidas previstas en el transporte",
        help=("Read at validation only.", "Solo se usa en la validación."),
    )
    unloaded_t: Amount | None = about(
        "Methane unloaded",
        "Metano descargado",
        unit="tCH4",
        help=(
            "Metered at the users in the period. Read at verification only.",
            "Medido donde los usuarios durante el periodo. Solo se usa en la verificación.",
        ),
    )
    unloaded_t_by_year: AmountByYear | None = about(
        "Methane unloaded in the year",
        "Metano descargado en el año",
        unit="tCH4",
        help=(
            "In place of the total, which is split over the years as the loading was.",
            "En lugar del total, que se reparte entre los años igual que lo cargado.",
        ),
    )
