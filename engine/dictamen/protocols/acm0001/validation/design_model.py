"""What the project will build, where its boundary lies, and how it will be monitored."""

from typing import Annotated

from pydantic import Field

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import (
    Amount,
    Choice,
    Count,
    Flag,
    Fraction,
    Model,
    Number,
    Positive,
    about,
    unique,
)
from dictamen.metering.model import EfficiencyMethod, Specification

_LONGEST_LIFE_YEARS = 200

# A perfect engine and pure methane: anything beyond them is in another unit.
HeatRate = Annotated[Number, Field(ge=3.412, le=100)]
HeatContent = Annotated[Positive, Field(le=0.04)]


class GasUse(Choice):
    FLARE = "flare", "Flaring", "Quema en antorcha"
    ELECTRICITY = "electricity", "Electricity", "Electricidad"
    BOILER = "boiler", "Boiler", "Caldera"
    AIR_HEATER = "air_heater", "Air heater", "Calentador de aire"
    OTHER_HEAT = "other_heat", "Kiln or other heat", "Horno u otro uso térmico"
    GAS_NETWORK = "gas_network", "Natural gas network", "Red de gas natural"
    DEDICATED_PIPELINE = "dedicated_pipeline", "Dedicated pipeline", "Gasoducto dedicado"
    TRUCKS = "tanker_truck", "Tanker trucks", "Carrotanques"
    OTHER = "other", "Another use", "Otro uso"


HEAT_USES = frozenset({GasUse.BOILER, GasUse.AIR_HEATER, GasUse.OTHER_HEAT})
SUPPLY_USES = frozenset({GasUse.GAS_NETWORK, GasUse.DEDICATED_PIPELINE, GasUse.TRUCKS})


class FlareType(Choice):
    OPEN = "open_flare", "Open flare", "Antorcha abierta"
    ENCLOSED = "enclosed_flare", "Enclosed flare", "Antorcha cerrada"


class PlannedFlare(Model):
    """The flare that the estimate assumes."""

    type: FlareType | None = about("Type of flare", "Tipo de antorcha")
    efficiency_method: EfficiencyMethod | None = about(
        "How its efficiency will be set", "Cómo se fijará su eficiencia"
    )
    rated_efficiency: Fraction | None = about(
        "Manufacturer's efficiency", "Eficiencia según el fabricante"
    )
    specification: Specification = about(
        "Manufacturer's specification", "Especificación del fabricante", factory=Specification
    )
    count: Annotated[Count, Field(ge=1)] | None = about(
        "Number of such flares",
        "Número de antorchas iguales",
        help=("1 if left out.", "1 si se omite."),
    )
    temperature_c: Number | None = about(
        "Exhaust temperature assumed", "Temperatura de escape supuesta", unit="°C"
    )


class Design(Model):
    """The installation."""

    uses: list[GasUse] | None = about("Uses of the gas", "Usos del biogás")
    lifetime_years: Annotated[Positive, Field(le=_LONGEST_LIFE_YEARS)] | None = about(
        "Years of operating life", "Años de vida útil"
    )
    flare: PlannedFlare = about("Flare", "Antorcha", factory=PlannedFlare)
    capacity_mw: Amount | None = about("Generating capacity", "Capacidad de generación", unit="MW")
    generating_hours: Amount | None = about(
        "Hours of generation a year", "Horas de generación al año", unit="h"
    )
    heat_rate_mmbtu_per_mwh: HeatRate | None = about(
        "Heat rate of the generators",
        "Régimen térmico de los generadores",
        unit="MMBtu/MWh",
        help=(
            "3.412 divided by the electrical efficiency.",
            "3.412 dividido entre la eficiencia eléctrica.",
        ),
    )
    gas_mmbtu_per_m3: HeatContent | None = about(
        "Energy in the landfill gas",
        "Contenido energético del biogás",
        unit="MMBtu/m3",
        help=(
            "On the same basis, gross or net, as the heat rate. 1 MMBtu is 1,055 MJ.",
            "En la misma base, superior o inferior, que el régimen térmico. 1 MMBtu son 1055 MJ.",
        ),
    )


class Gas(Choice):
    CO2 = "CO2", "Carbon dioxide", "Dióxido de carbono"
    CH4 = "CH4", "Methane", "Metano"
    N2O = "N2O", "Nitrous oxide", "Óxido nitroso"


class Boundary(Model):
    """The gases counted from each source."""

    baseline_waste: list[Gas] | None = about(
        "Baseline gases from the waste", "Gases de línea base de los residuos"
    )
    baseline_energy: list[Gas] | None = about(
        "Baseline gases from the energy displaced", "Gases de línea base de la energía desplazada"
    )
    project_fuel: list[Gas] | None = about(
        "Project gases from fossil fuels", "Gases del proyecto por combustibles fósiles"
    )
    project_electricity: list[Gas] | None = about(
        "Project gases from electricity used", "Gases del proyecto por consumo de electricidad"
    )


class Monitored(Choice):
    GAS_TOTAL = "gas_total", "Gas captured", "Biogás capturado"
    GAS_FLARED = "gas_flared", "Gas to the flare", "Biogás a la antorcha"
    GAS_TO_POWER = "gas_to_power", "Gas to the generators", "Biogás a los generadores"
    GAS_TO_HEAT = "gas_to_heat", "Gas to heat", "Biogás a usos térmicos"
    GAS_TO_NETWORK = "gas_to_network", "Gas to the network", "Biogás a la red de gas"
    METHANE = "methane_fraction", "Methane fraction", "Fracción de metano"
    GAS_TEMPERATURE = "gas_temperature", "Gas temperature", "Temperatura del biogás"
    GAS_PRESSURE = "gas_pressure", "Gas pressure", "Presión del biogás"
    FLARE_TEMPERATURE = "flare_temperature", "Flare temperature", "Temperatura de la antorcha"
    FLAME = "flame", "Flame", "Llama"
    EXHAUST_OXYGEN = "exhaust_oxygen", "Oxygen in the exhaust", "Oxígeno en el escape"
    EXHAUST_METHANE = "exhaust_methane", "Methane in the exhaust", "Metano en el escape"
    GENERATED = "electricity_generated", "Electricity generated", "Electricidad generada"
    CONSUMED = "electricity_consumed", "Electricity consumed", "Electricidad consumida"
    HEAT = "heat_generated", "Heat generated", "Calor generado"
    PLANT_HOURS = "plant_hours", "Hours of the energy plant", "Horas de la planta de energía"
    FLARE_HOURS = "flare_hours", "Hours of the flare", "Horas de la antorcha"
    LOSSES = "transmission_loss", "Transmission losses", "Pérdidas de transmisión"
    FUEL = "fuel_quantity", "Fuel burnt", "Combustible consumido"
    FUEL_NCV = "fuel_ncv", "Calorific value of fuels", "Poder calorífico de los combustibles"
    FUEL_FACTOR = "fuel_factor", "Emission factor of fuels", "Factor de los combustibles"


class Frequency(Choice):
    CONTINUOUS = "continuous", "Continuous", "Continua"
    HOURLY = "hourly", "Hourly", "Horaria"
    DAILY = "daily", "Daily", "Diaria"
    WEEKLY = "weekly", "Weekly", "Semanal"
    MONTHLY = "monthly", "Monthly", "Mensual"
    YEARLY = "yearly", "Yearly", "Anual"


class PlannedParameter(Model):
    """A quantity that the plan will follow."""

    id: Monitored = about("Parameter", "Parámetro", default=...)
    frequency: Frequency | None = about("Frequency", "Frecuencia")
    quality_control: Flag | None = about(
        "Has maintenance and testing", "Tiene mantenimiento y pruebas"
    )
    calibration_months: Positive | None = about(
        "Months between calibrations", "Meses entre calibraciones"
    )


class MonitoringPlan(Model):
    """What will be measured, and how long records are kept."""

    parameters: Annotated[list[PlannedParameter], unique("id")] | None = about(
        "Parameters monitored", "Parámetros monitoreados"
    )
    normalised_flow: Flag | None = about(
        "Flow meters give normal cubic metres",
        "Los medidores dan metros cúbicos normales",
        help=(
            "Then temperature and pressure need no monitoring of their own.",
            "En ese caso no hace falta monitorear aparte la temperatura ni la presión.",
        ),
    )
    retention_years: Amount | None = about(
        "Years that records are kept after crediting ends",
        "Años que se conservan los registros tras la acreditación",
    )
    evidence: Citations | None = about("The monitoring plan", "El plan de monitoreo")
