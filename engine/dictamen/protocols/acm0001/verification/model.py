"""What a dossier holds about a monitoring period."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    Count,
    Model,
    Percent,
    Positive,
    Words,
    about,
    unique,
)
from dictamen.dossier.logs import Log
from dictamen.energy.model import BY_YEAR_HELP, Apportioned
from dictamen.metering.model import Device, Instrument, refuse_unknown_devices
from dictamen.problems import FieldError
from dictamen.protocols.acm0001.model import SharedDossier


class TotalMeter(Model):
    """The meter of all the gas captured, upstream of the devices."""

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
    log: Log | None = about("Meter log", "Registro de medición")


class CdmInstrument(Instrument):
    """An instrument with what its manufacturer lays down."""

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


class Thermal(Apportioned):
    """Heat made from the gas, in place of heat from a fossil fuel."""

    generated_tj: Amount | None = about(
        "Heat generated",
        "Calor generado",
        unit="TJ",
        help=(
            "Produced from the gas in the period; 0 if none is claimed.",
            "Producido con el biogás en el periodo; 0 si no se reclama.",
        ),
    )
    generated_tj_by_year: AmountByYear | None = about(
        "Heat generated in the year", "Calor generado en el año", unit="TJ", help=BY_YEAR_HELP
    )
    baseline_tco2_per_tj: Amount | None = about(
        "Emission factor of the heat displaced",
        "Factor de emisión del calor desplazado",
        unit="tCO2/TJ",
        help=(
            "For each TJ of heat that the fossil fuel boiler or heater would have delivered.",
            "Por cada TJ de calor que habría entregado la caldera o el calentador fósil.",
        ),
    )


class RequiredDestruction(Apportioned):
    """Methane that a regulation or contract obliges the site to destroy, as an amount."""

    methane_t: Amount | None = about(
        "Methane that had to be destroyed",
        "Metano que era obligatorio destruir",
        unit="tCH4",
        help=(
            "In the period, where a regulation or contract sets an amount; 0 if none does.",
            "En el periodo, si una norma o un contrato fija una cantidad; 0 si no es así.",
        ),
    )
    methane_t_by_year: AmountByYear | None = about(
        "Methane that had to be destroyed in the year",
        "Metano que era obligatorio destruir en el año",
        unit="tCH4",
        help=BY_YEAR_HELP,
    )


class VerificationDossier(SharedDossier):
    """The fields that the verification stage reads."""

    devices: Annotated[list[Device], unique("id")] | None = about(
        "Devices",
        "Dispositivos",
        help=(
            "Every flare, engine, boiler or pipeline that received gas, each with its own log.",
            "Cada antorcha, motor, caldera o gasoducto que recibió gas, con su propio registro.",
        ),
    )
    total_meter: TotalMeter = about(
        "Total meter",
        "Medidor general",
        factory=TotalMeter,
        help=(
            "All the gas captured. With a single device, give that device's log again.",
            "Todo el gas captado. Con un solo dispositivo, repita el registro de este.",
        ),
    )
    instruments: Annotated[list[CdmInstrument], unique("id")] | None = about(
        "Instruments", "Instrumentos"
    )
    thermal: Thermal = about("Heat", "Calor", factory=Thermal)
    required_destruction: RequiredDestruction = about(
        "Destruction required anyway", "Destrucción obligatoria", factory=RequiredDestruction
    )

    @model_validator(mode="after")
    def _ids_agree(self) -> Self:
        ids = [device.id for device in self.devices or ()]
        if self.total_meter.id in ids:
            at = f"/devices/{ids.index(self.total_meter.id)}/id"
            raise FieldError("input.repeated_value", at=at, value=self.total_meter.id)
        if ids:
            refuse_unknown_devices(self.instruments, [*ids, self.total_meter.id])
        return self
