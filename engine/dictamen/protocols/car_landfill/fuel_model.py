"""The fuels and vehicles of Annex B."""

from typing import Annotated, Self

from pydantic import BeforeValidator, model_validator

from dictamen.dossier import spelling
from dictamen.dossier.fields import Choice, about
from dictamen.energy.model import Fuel
from dictamen.problems import FieldError


class FuelKind(Choice):
    CRUDE_OIL = "crude_oil", "Crude oil", "Petróleo crudo"
    NATURAL_GAS_LIQUIDS = "natural_gas_liquids", "Natural gas liquids", "Líquidos de gas natural"
    GASOLINE = "gasoline", "Gasoline", "Gasolina"
    KEROSENE = "kerosene", "Kerosene", "Queroseno"
    DIESEL = "diesel", "Diesel", "Diésel"
    FUEL_OIL = "fuel_oil", "Fuel oil", "Combustóleo"
    LPG = "lpg", "Liquefied petroleum gas", "Gas licuado de petróleo"
    NAPHTHA = "naphtha", "Naphtha", "Nafta"
    LUBRICANTS = "lubricants", "Lubricants", "Lubricantes"
    PETROLEUM_COKE = "petroleum_coke", "Petroleum coke", "Coque de petróleo"
    COAL_COKE = "coal_coke", "Coal coke", "Coque de carbón"
    BITUMINOUS_COAL = "bituminous_coal", "Bituminous coal", "Carbón bituminoso"
    SUBBITUMINOUS_COAL = "subbituminous_coal", "Sub-bituminous coal", "Carbón subbituminoso"
    NATURAL_GAS = "natural_gas", "Natural gas", "Gas natural"
    WASTE_OIL = "waste_oil", "Waste oils", "Aceites usados"


_OTHER_NAMES = {
    **dict.fromkeys(("petrol", "motor_gasoline"), "gasoline"),
    **dict.fromkeys(("keroseno", "turbosina", "jet_fuel"), "kerosene"),
    **dict.fromkeys(("gasoleo", "gas_oil", "diesel_oil"), "diesel"),
    **dict.fromkeys(("residual_fuel_oil", "heavy_fuel_oil"), "fuel_oil"),
    **dict.fromkeys(("glp", "gas_lp", "gas_l_p", "lp_gas"), "lpg"),
    **dict.fromkeys(("coking_coal", "carbon_siderurgico"), "bituminous_coal"),
    **dict.fromkeys(("thermal_coal", "carbon_termico"), "subbituminous_coal"),
}


def _usual_name(written: object) -> object:
    return _OTHER_NAMES.get(spelling.fold(str(written)), written)


class Vehicle(Choice):
    """The rows of Table B.1 for mobile combustion. Each value starts with its fuel."""

    CAR_1 = "gasoline_car_before_1990", "Car, before 1990", "Automóvil anterior a 1990"
    CAR_2 = "gasoline_car_1991_1992", "Car, 1991 to 1992", "Automóvil de 1991 a 1992"
    CAR_3 = "gasoline_car_1993_1997", "Car, 1993 to 1997", "Automóvil de 1993 a 1997"
    CAR_4 = "gasoline_car_after_1998", "Car, after 1998", "Automóvil posterior a 1998"
    LIGHT_1 = "gasoline_light_before_1990", "Light truck, before 1990", "Ligero anterior a 1990"
    LIGHT_2 = "gasoline_light_1991_1992", "Light truck, 1991 to 1992", "Ligero de 1991 a 1992"
    LIGHT_3 = "gasoline_light_1993_1997", "Light truck, 1993 to 1997", "Ligero de 1993 a 1997"
    LIGHT_4 = "gasoline_light_after_1998", "Light truck, after 1998", "Ligero posterior a 1998"
    HEAVY_1 = "gasoline_heavy_before_1992", "Heavy truck, before 1992", "Pesado anterior a 1992"
    HEAVY_2 = "gasoline_heavy_after_1993", "Heavy truck, after 1993", "Pesado posterior a 1993"
    MOTORCYCLE = "gasoline_motorcycle", "Motorcycle", "Motocicleta"
    DIESEL = "diesel_vehicle", "Diesel vehicle", "Vehículo a diésel"
    LPG = "lpg_vehicle", "LPG vehicle", "Vehículo a GLP"
    NATURAL_GAS = "natural_gas_vehicle", "Natural gas vehicle", "Vehículo a gas natural"
    CNG = "natural_gas_compressed", "CNG vehicle", "Vehículo a GNC"
    LNG = "natural_gas_liquefied", "LNG vehicle", "Vehículo a GNL"
    AIRCRAFT = "kerosene_aircraft", "Aircraft", "Avión"


class ListedFuel(Fuel):
    """A fossil fuel that the project burnt in the period."""

    fuel: Annotated[FuelKind, BeforeValidator(_usual_name)] | None = about("Fuel", "Combustible")
    vehicle: Vehicle | None = about(
        "Vehicle",
        "Vehículo",
        help=(
            "Only for fuel burnt in vehicles; otherwise the stationary factor applies.",
            "Solo para combustible de vehículos; si se omite, se usa el factor estacionario.",
        ),
    )

    @model_validator(mode="after")
    def _vehicle_burns_it(self) -> Self:
        if self.fuel and self.vehicle and not self.vehicle.startswith(self.fuel):
            raise FieldError(
                "car_landfill.other_fuel", at="/vehicle", vehicle=self.vehicle, fuel=self.fuel
            )
        return self
