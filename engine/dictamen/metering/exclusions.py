"""Spans of readings that the operator knows to be bad."""

import datetime as dt
import re
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, WithJsonSchema, model_validator

from dictamen import limits
from dictamen.dossier import spelling
from dictamen.dossier.fields import Choice, Model, Words, about
from dictamen.metering.model import Ids
from dictamen.problems import FieldError

_TIME_OF_DAY = re.compile(
    r"[t ,]+(?P<hour>[0-9]{1,2}):(?P<minute>[0-5][0-9])(:(?P<second>[0-5][0-9])(\.0+)?)?"
    r" ?((?P<half>[ap])\.? ?m\.?|h|hrs?\.?)?$"
)
_HALF_DAY = 12


def _moment(value: object) -> dt.datetime:
    """A date in any spelling that a dossier takes, with a time of day or else at midnight."""
    written = " ".join(spelling.excerpt(value).lower().split())
    time = _TIME_OF_DAY.search(written)
    day = written[: time.start()] if time else written
    hour, minute, second = (
        int(time[part] or 0) if time else 0 for part in ("hour", "minute", "second")
    )
    if time and time["half"] and hour <= _HALF_DAY:
        hour = hour % _HALF_DAY + _HALF_DAY * (time["half"] == "p")
    elapsed = dt.timedelta(hours=hour, minutes=minute, seconds=second)
    if ":" in day or elapsed > dt.timedelta(days=1):
        raise FieldError("metering.not_a_moment", value=spelling.excerpt(value))
    date = spelling.parse_date(day)
    if not limits.FIRST_YEAR <= date.year <= limits.LAST_YEAR:
        raise FieldError("metering.not_a_moment", value=spelling.excerpt(value))
    return dt.datetime.combine(date, dt.time()) + elapsed


Moment = Annotated[
    dt.datetime,
    BeforeValidator(_moment),
    WithJsonSchema({"type": "string", "format": "local-date-time"}),
]


class Quantity(Choice):
    """What a log can hold, by the names of its columns."""

    FLOW = "flow", "Gas flow", "Flujo de gas"
    METHANE = "methane", "Methane fraction", "Fracción de metano"
    FLARE_TEMPERATURE = "flare_temperature", "Flare temperature", "Temperatura del quemador"
    FLAME = "flame", "Flame", "Llama"
    RUNNING = "running", "Operation", "Operación"
    POWER = "power", "Power output", "Potencia generada"
    HOURS_RUN = "hours_run", "Hours run", "Horas de operación"
    GAS_TEMPERATURE = "gas_temperature", "Gas temperature", "Temperatura del gas"
    GAS_PRESSURE = "gas_pressure", "Gas pressure", "Presión del gas"
    SUPPLEMENTAL_FLOW = "supplemental_flow", "Supplemental gas", "Gas complementario"
    EXHAUST_OXYGEN = "exhaust_oxygen", "Oxygen in the exhaust", "Oxígeno en el escape"
    EXHAUST_METHANE = "exhaust_methane", "Methane in the exhaust", "Metano en el escape"

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        usual = {"ch4": "methane", "metano": "methane", "flujo": "flow", "caudal": "flow"}
        return super()._missing_(usual.get(spelling.fold(str(value)), value))


class Exclusion(Model):
    """A span whose readings count as missing."""

    start: Moment | None = about(
        "From",
        "Desde",
        help=(
            "Date and time on the site's clock, as 2011-03-21 09:00.",
            "Fecha y hora del sitio, como 2011-03-21 09:00.",
        ),
    )
    end: Moment | None = about(
        "Until",
        "Hasta",
        help=(
            "Not included. A date alone is the midnight at which that day begins.",
            "No se incluye. Una fecha sola es la medianoche con que empieza ese día.",
        ),
    )
    devices: Ids | None = about(
        "Devices, lines or header",
        "Dispositivos, líneas o cabezal",
        help=("Their ids; by default, all.", "Sus identificadores; si se omite, todos."),
    )
    quantity: Quantity | None = about(
        "Quantity",
        "Variable",
        help=("By default, all that they log.", "Si se omite, todas las que registran."),
    )
    reason: Words | None = about("Why the readings are bad", "Por qué no sirven las lecturas")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.start and self.end and self.end <= self.start:
            raise FieldError("metering.empty_exclusion", at="/end")
        return self


def exclusions_field() -> Any:
    return about(
        "Excluded spans",
        "Lapsos excluidos",
        help=(
            "Readings known to be bad. They count as missing, and never earn more than as logged.",
            "Lecturas que se saben erróneas. Cuentan como faltantes y nunca acreditan de más.",
        ),
    )
