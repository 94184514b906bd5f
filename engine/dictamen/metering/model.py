"""The devices that receive landfill gas, and the instruments that measure it."""

from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field

from dictamen.dossier import spelling
from dictamen.dossier.base import Citations, Period
from dictamen.dossier.fields import (
    Choice,
    Count,
    Date,
    Flag,
    Model,
    Number,
    Percent,
    Positive,
    Words,
    about,
)
from dictamen.dossier.logs import Log
from dictamen.dossier.totals import TotalsRow, TotalsTable, totals_field, totals_table_field
from dictamen.problems import FieldError


class DeviceType(Choice):
    OPEN_FLARE = "open_flare", "Open flare", "Quemador abierto"
    ENCLOSED_FLARE = "enclosed_flare", "Enclosed flare", "Quemador cerrado"
    PASSIVE_FLARE = "passive_flare", "Passive flare", "Quemador pasivo"
    LEAN_BURN_ENGINE = "lean_burn_engine", "Lean-burn engine", "Motor de mezcla pobre"
    RICH_BURN_ENGINE = "rich_burn_engine", "Rich-burn engine", "Motor de mezcla rica"
    LARGE_GAS_TURBINE = "large_gas_turbine", "Large gas turbine", "Turbina de gas grande"
    MICROTURBINE = "microturbine", "Microturbine", "Microturbina"
    FUEL_CELL = "fuel_cell", "Fuel cell", "Celda de combustible"
    BOILER = "boiler", "Boiler", "Caldera"
    FURNACE = "furnace", "Furnace, kiln or heater", "Horno o calentador"
    PIPELINE = "pipeline", "Natural gas network", "Red de gas natural"
    DEDICATED_PIPELINE = "dedicated_pipeline", "Dedicated pipeline", "Gasoducto dedicado"
    TANKER_TRUCK = "tanker_truck", "Tanker trucks", "Carrotanques"
    VEHICLE_FUEL = "vehicle_fuel", "CNG or LNG for vehicles", "GNC o GNL para vehículos"

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        return super()._missing_(_USUAL_TYPE.get(spelling.fold(str(value)), value))


_OTHER_TYPE_NAMES = {
    "open_flare": "candlestick_flare antorcha_abierta",
    "enclosed_flare": "closed_flare antorcha_cerrada",
    "large_gas_turbine": "gas_turbine large_turbine turbine turbina_de_gas turbina",
    "microturbine": "micro_turbine",
    "boiler": "thermal_boiler caldera_termica",
    "furnace": "kiln heater horno calentador",
    "pipeline": "natural_gas_pipeline pipeline_injection pipeline_upgrade",
    "vehicle_fuel": "cng lng cng_lng gnc gnl",
}
_USUAL_TYPE = {name: usual for usual, names in _OTHER_TYPE_NAMES.items() for name in names.split()}

FLARES = frozenset({DeviceType.OPEN_FLARE, DeviceType.ENCLOSED_FLARE, DeviceType.PASSIVE_FLARE})
GENERATORS = frozenset(
    {
        DeviceType.LEAN_BURN_ENGINE,
        DeviceType.RICH_BURN_ENGINE,
        DeviceType.LARGE_GAS_TURBINE,
        DeviceType.MICROTURBINE,
        DeviceType.FUEL_CELL,
    }
)
HEATERS = frozenset({DeviceType.BOILER, DeviceType.FURNACE})
DELIVERIES = frozenset(DeviceType) - FLARES - GENERATORS - HEATERS


class EfficiencyMethod(Choice):
    DEFAULT = "default", "Default value", "Valor por defecto"
    MEASURED = "measured", "Measured", "Medida"


def _low_then_high(ends: list[float]) -> list[float]:
    if len(ends) != 2 or ends[0] > ends[1]:
        raise FieldError("metering.not_a_range")
    return ends


Range = Annotated[
    list[Number],
    AfterValidator(_low_then_high),
    Field(json_schema_extra={"minItems": 2, "maxItems": 2}),
]


class Specification(Model):
    """The manufacturer's operating ranges, each as its low and high end."""

    temperature_c: Range | None = about(
        "Operating temperature, low and high",
        "Temperatura de operación, mínima y máxima",
        unit="°C",
    )
    flow_nm3_per_h: Range | None = about(
        "Operating flow, low and high", "Flujo de operación, mínimo y máximo", unit="Nm3/h"
    )


def _listed(value: object) -> object:
    return value if isinstance(value, list) else [value]


Ids = Annotated[list[Words], BeforeValidator(_listed)]
Logs = Annotated[list[Log], BeforeValidator(_listed)]


def log_field() -> Any:
    return about("Meter log", "Registro de medición")


def logs_field() -> Any:
    return about(
        "Logs",
        "Registros",
        help=(
            "Each gives some quantities. Those that give the same one follow one another.",
            "Cada uno aporta algunas variables. Los que aportan la misma se suceden en el tiempo.",
        ),
    )


def _in_service_field() -> Any:
    return about(
        "Days in service",
        "Días en servicio",
        help=(
            "Only if it was installed or removed during the period. Either day may be left out.",
            "Solo si se instaló o se retiró durante el periodo. Puede omitirse una de las fechas.",
        ),
    )


class Device(Model):
    """Something that burns landfill gas or carries it away."""

    id: Words = about("Device id", "Identificador del dispositivo", default=...)
    type: DeviceType | None = about("Type of device", "Tipo de dispositivo")
    efficiency_method: EfficiencyMethod | None = about(
        "How the destruction efficiency is set", "Cómo se fija la eficiencia de destrucción"
    )
    specification: Specification = about(
        "Manufacturer's specification", "Especificación del fabricante", factory=Specification
    )
    capacity_nm3_per_h: Positive | None = about(
        "Capacity",
        "Capacidad",
        unit="Nm3/h",
        help=(
            "The most gas that the device, or its blower if that is less, can take.",
            "El flujo máximo que admite el dispositivo, o su soplador si es menor.",
        ),
    )
    capacity_mw: Positive | None = about(
        "Rated output",
        "Potencia nominal",
        unit="MW",
        help=(
            "Of a generator, to compare with the electricity stated.",
            "De un generador, para cotejarla con la electricidad declarada.",
        ),
    )
    log: Log | None = log_field()
    logs: Logs | None = logs_field()
    totals: list[TotalsRow] | None = totals_field()
    totals_table: TotalsTable | None = totals_table_field()
    in_service: Period | None = _in_service_field()
    in_use: Flag | None = about(
        "Received gas in the period",
        "Recibió biogás en el periodo",
        help=(
            "No for a standby that took no gas. It then needs no log.",
            "No para un equipo de respaldo que no recibió biogás. Entonces no necesita registro.",
        ),
    )

    @property
    def analyses_exhaust(self) -> bool:
        """Whether, as an enclosed flare, its efficiency comes from a log of its exhaust."""
        return self.efficiency_method is EfficiencyMethod.MEASURED


class Line(Model):
    """A metered pipe that feeds several devices."""

    id: Words = about("Line id", "Identificador de la línea", default=...)
    feeds: Ids | None = about(
        "Devices it feeds",
        "Dispositivos que alimenta",
        help=(
            "Their ids. Each gives its capacity and a log of its operation, but no flow.",
            "Sus identificadores. Cada uno da su capacidad y su registro de operación, sin flujo.",
        ),
    )
    log: Log | None = log_field()
    logs: Logs | None = logs_field()
    totals: list[TotalsRow] | None = totals_field()
    totals_table: TotalsTable | None = totals_table_field()


class TotalMeter(Model):
    """The header: the pipe that carries all the gas captured, upstream of the devices."""

    id: Words = about(
        "Meter id",
        "Identificador del medidor",
        default="total_meter",
        help=(
            "The name that instruments and reports use for it.",
            "El nombre con que lo citan los instrumentos y los informes.",
        ),
    )
    capacity_nm3_per_h: Positive | None = about(
        "Capacity",
        "Capacidad",
        unit="Nm3/h",
        help=("The most gas that the blowers can draw.", "El flujo máximo de los sopladores."),
    )
    log: Log | None = log_field()
    logs: Logs | None = logs_field()


class Measurand(Choice):
    FLOW = "flow", "Gas flow", "Flujo de gas"
    METHANE = "methane", "Methane fraction", "Fracción de metano"
    GAS_TEMPERATURE = "gas_temperature", "Gas temperature", "Temperatura del gas"
    GAS_PRESSURE = "gas_pressure", "Gas pressure", "Presión del gas"
    FLARE_TEMPERATURE = "flare_temperature", "Flare temperature", "Temperatura del quemador"
    FLAME = "flame", "Flame", "Llama"
    RUNNING = "running", "Operation", "Operación"
    EXHAUST_OXYGEN = "exhaust_oxygen", "Oxygen in the exhaust", "Oxígeno en el escape"
    EXHAUST_METHANE = "exhaust_methane", "Methane in the exhaust", "Metano en el escape"
    ELECTRICITY = "electricity", "Electricity", "Electricidad"
    HEAT = "heat", "Heat", "Calor"
    FUEL = "fuel", "Fossil fuel", "Combustible fósil"
    WASTE = "waste", "Waste received", "Residuos recibidos"


class CheckKind(Choice):
    CALIBRATION = "calibration", "Calibration", "Calibración"
    FIELD_CHECK = "field_check", "Field check", "Comprobación en campo"
    REPLACEMENT = "replacement", "Replacement", "Reemplazo"


class Check(Model):
    """One calibration or field check of an instrument."""

    date: Date | None = about("Date of the check", "Fecha de la comprobación")
    kind: CheckKind | None = about("Kind of check", "Tipo de comprobación")
    drift_percent: Annotated[Percent, Field(gt=-100)] | None = about(
        "Drift found",
        "Desviación encontrada",
        unit="%",
        help=(
            "Reading minus reference, over the reference. Positive if the instrument read high.",
            "Lectura menos referencia, entre la referencia. Positiva si leía de más.",
        ),
    )
    evidence: Citations | None = about("Certificate or record", "Certificado o registro")


class Basis(Choice):
    WET = "wet", "Wet", "Húmeda"
    DRY = "dry", "Dry", "Seca"


class MoistureTest(Model):
    """A measurement of the water in the gas, as by US EPA method 4."""

    date: Date | None = about("Date of the test", "Fecha de la prueba")
    water_mg_per_nm3: Annotated[Number, Field(ge=0, le=1e6)] | None = about(
        "Moisture content",
        "Contenido de humedad",
        unit="mg/Nm3",
        help=(
            "For each Nm3 of dry gas. Gas saturated at 30 °C holds about 35,000.",
            "Por cada Nm3 de gas seco. El gas saturado a 30 °C contiene unos 35 000.",
        ),
    )
    evidence: Citations | None = about("Test report", "Informe de la prueba")


class Instrument(Model):
    """A meter, analyser or sensor, with its checks."""

    id: Words = about("Instrument id", "Identificador del instrumento", default=...)
    measures: Measurand | None = about("What it measures", "Qué mide")
    devices: Ids | None = about(
        "Devices it serves",
        "Dispositivos que atiende",
        help=(
            "The ids of the devices, lines or header whose readings come from it.",
            "Identificadores de los dispositivos, líneas o cabezal cuyas lecturas provienen de él.",
        ),
    )
    model: Words | None = about("Make and model", "Marca y modelo")
    serial_number: Words | None = about("Serial number", "Número de serie")
    portable: Flag | None = about(
        "Portable",
        "Portátil",
        help=(
            "Yes for a hand-held analyser or a pitot tube; no for a fixed, continuous instrument.",
            "Sí para un analizador de mano o un tubo pitot; no para uno fijo y continuo.",
        ),
    )
    basis: Basis | None = about(
        "Wet or dry basis",
        "Base húmeda o seca",
        help=(
            "A wet flow is brought to a dry basis where its methane is measured dry.",
            "Un flujo húmedo se lleva a base seca si su metano se mide en seco.",
        ),
    )
    moisture_tests: list[MoistureTest] | None = about(
        "Moisture tests",
        "Pruebas de humedad",
        help=(
            "For a flow meter: the water in the gas that passes it. Each holds for six months.",
            "Para un medidor de flujo: el agua del gas que lo atraviesa. Cada una vale seis meses.",
        ),
    )
    in_service: Period | None = _in_service_field()
    in_use: Flag | None = about(
        "Gave readings in the period",
        "Dio lecturas en el periodo",
        help=("No for a spare.", "No para un instrumento de repuesto."),
    )
    calibration_interval_months: Annotated[Count, Field(ge=1, le=240)] | None = about(
        "Calibration interval",
        "Intervalo de calibración",
        help=(
            "The longest that the manufacturer recommends, in months.",
            "El máximo que recomienda el fabricante, en meses.",
        ),
    )
    permissible_error_percent: Annotated[Percent, Field(ge=0)] | None = about(
        "Permissible error",
        "Error admisible",
        unit="%",
        help=(
            "The manufacturer's accuracy, to compare with the drift that checks found.",
            "La exactitud según el fabricante, para compararla con la desviación encontrada.",
        ),
    )
    checks: list[Check] | None = about(
        "Calibrations and field checks",
        "Calibraciones y comprobaciones en campo",
        help=(
            "All those of the period, and the last one of each kind before it.",
            "Todas las del periodo, y la última de cada tipo anterior a él.",
        ),
    )
