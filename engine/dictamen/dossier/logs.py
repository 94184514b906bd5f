"""How a dossier describes a meter log: its files, which column is which, and in what unit."""

import re
import unicodedata
import zoneinfo
from functools import lru_cache
from typing import Annotated, Self

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, model_validator

from dictamen.dossier import spelling
from dictamen.dossier.fields import Choice, FilePath, Flag, Model, Number, Words, about
from dictamen.problems import FieldError

# The name of a column of dates or times that has no heading.
UNNAMED = "(unnamed)"

_REWRITES = (
    (r"[\s^_.()\[\]°º]", ""),
    (r"per|por", "/"),
    (r"/(hr|hour|hora)$", "/h"),
    (r"/(minute|minuto)$", "/min"),
    (r"/(day|dia)$", "/d"),
    (r"^m3([ns])(?=/|h|$)", r"\1m3"),
    (r"^stdm3", "sm3"),
    (r"^m3(/\w+?)?(std|estandar|standard)(/\w+)?$", r"sm3\1\3"),
    (r"^(n|s|a)?m3h$", r"\1m3/h"),
    (r"^am3", "m3"),
    (r"^(degrees?|deg|grados?)", ""),
    (r"(abs|absolute|absoluta)$", "a"),
    (r"(gauge|man|manometrica)$", "g"),
    (r"^(pa|hpa|kpa|mbar|bar|psi|mmhg|inhg|atm)a$", r"\1"),
)
_SYNONYMS = {
    "%": "/cent /ciento /centaje pct pcnt %vol vol% %v/v %v %ch4",
    "fraction": "fraccion frac 0-1 m3/m3 v/v",
    "ppm": "ppmv",
    "c": "celsius centigrados oc",
    "f": "fahrenheit of",
    "k": "kelvin",
    "scfm": "scf/min sft3/min pcsm",
    "scfh": "scf/h sft3/h pcsh",
    "acfm": "cfm ft3/min",
    "acf": "cf ft3",
    "nm3/h": "ncmh",
    "sm3/h": "scmh",
    "sm3/d": "scmd",
    "mg/m3": "mg/nm3",
    "inh2og": "inwcg",
    "kw": "kwe kwel kilowatts",
    "mw": "mwe mwel megawatts",
    "h": "hr hrs hs hour hours hora horas",
    "min": "mins minutes minutos",
    "s": "sec seg seconds segundos",
}
_USUAL = {other: usual for usual, others in _SYNONYMS.items() for other in others.split()}


@lru_cache(maxsize=4096)
def _unit_key(written: str) -> str:
    """One key for `Nm³/h`, `nm3/hr` and `m3N/h`. Folding would lose `%` and `/`."""
    key = unicodedata.normalize("NFKD", written).encode("ascii", "ignore").decode().lower()
    for pattern, replacement in _REWRITES:
        key = re.sub(pattern, replacement, key)
    return _USUAL.get(key, key)


class Unit(Choice):
    """A unit in any of its usual spellings."""

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        key = _unit_key(str(value)[:60])
        return next((unit for unit in cls if _unit_key(unit) == key), None)


class FlowUnit(Unit):
    NM3_PER_H = "Nm3/h"
    NM3_PER_MIN = "Nm3/min"
    NM3_PER_DAY = "Nm3/d"
    SM3_PER_H = "Sm3/h"
    SM3_PER_MIN = "Sm3/min"
    SM3_PER_DAY = "Sm3/d"
    SCFM = "scfm"
    SCFH = "scfh"
    M3_PER_H = "m3/h"
    M3_PER_MIN = "m3/min"
    M3_PER_DAY = "m3/d"
    ACFM = "acfm"
    NM3 = "Nm3"
    SM3 = "Sm3"
    SCF = "scf"
    M3 = "m3"
    ACF = "acf"


class ShareUnit(Unit):
    PERCENT = "%"
    FRACTION = "fraction", "fraction", "fracción"
    PPM = "ppm"


class ConcentrationUnit(Unit):
    MG_PER_M3 = "mg/m3"
    PPM = "ppm"
    PERCENT = "%"


class TemperatureUnit(Unit):
    CELSIUS = "degC", "°C"
    FAHRENHEIT = "degF", "°F"
    KELVIN = "K"


class PressureUnit(Unit):
    """Absolute, unless the unit ends in `g`."""

    KPA = "kPa"
    PA = "Pa"
    HPA = "hPa"
    MBAR = "mbar"
    BAR = "bar"
    ATM = "atm"
    PSI = "psi"
    MMHG = "mmHg"
    INHG = "inHg"
    KPA_GAUGE = "kPag", "kPa gauge", "kPa manométrica"
    PA_GAUGE = "Pag", "Pa gauge", "Pa manométrica"
    MBAR_GAUGE = "mbarg", "mbar gauge", "mbar manométrica"
    BAR_GAUGE = "barg", "bar gauge", "bar manométrica"
    PSI_GAUGE = "psig", "psi gauge", "psi manométrica"
    INH2O_GAUGE = "inH2Og", "inH2O gauge", "inH2O manométrica"
    MMH2O_GAUGE = "mmH2Og", "mmH2O gauge", "mmH2O manométrica"


class PowerUnit(Unit):
    KW = "kW"
    MW = "MW"
    W = "W"


class DurationUnit(Unit):
    HOURS = "h"
    MINUTES = "min"
    SECONDS = "s"


class Stamp(Choice):
    START = "start", "Start", "Inicio"
    END = "end", "End", "Fin"


class DateOrder(Choice):
    DMY = "dmy", "Day first", "Día primero"
    MDY = "mdy", "Month first", "Mes primero"
    YMD = "ymd", "Year first", "Año primero"


class DecimalMark(Choice):
    POINT = "point", "Point", "Punto"
    COMMA = "comma", "Comma", "Coma"

    @classmethod
    def _missing_(cls, value: object) -> Self | None:
        return super()._missing_({".": "point", ",": "comma"}.get(str(value), value))


class Column(Model):
    """A column of a table. Its heading alone will do in place of this object."""

    model_config = ConfigDict(json_schema_extra={"type": ["object", "string"]})

    name: Words | None = about("Column heading", "Encabezado de la columna")

    @model_validator(mode="before")
    @classmethod
    def _from_heading(cls, data: object) -> object:
        return {"name": data} if isinstance(data, str) else data


class MeasuredColumn(Column):
    """A column of numbers in some unit."""

    file_unit: Words | None = about(
        "Unit that the file shows",
        "Unidad que muestra el archivo",
        help=(
            "Only where the file's label is loose or wrong, as m3/h on a meter that gives Nm3/h.",
            "Solo si el rótulo del archivo es impreciso o erróneo, como m3/h en vez de Nm3/h.",
        ),
    )


class FlowColumn(MeasuredColumn):
    """A rate, or a volume: that of each interval, or the reading of a totaliser."""

    unit: FlowUnit | None = about("Unit", "Unidad")
    reference_temperature_c: Annotated[Number, Field(ge=0, le=30)] | None = about(
        "Reference temperature",
        "Temperatura de referencia",
        unit="°C",
        help=(
            "Of a standard volume, if not 20 °C for Sm3 or 60 °F for scf.",
            "De un volumen estándar, si no es 20 °C para Sm3 o 60 °F para scf.",
        ),
    )
    cumulative: Flag | None = about(
        "Totaliser",
        "Totalizador",
        help=(
            "Yes for a running total; no for the volume of each interval.",
            "Sí para un total acumulado; no para el volumen de cada intervalo.",
        ),
    )

    @model_validator(mode="after")
    def _totals_are_volumes(self) -> Self:
        if self.cumulative and self.unit and self.unit not in VOLUME_UNITS:
            raise FieldError("meters.cumulative_rate", at="/unit", unit=str(self.unit))
        return self

    @model_validator(mode="after")
    def _references_are_standard(self) -> Self:
        if self.reference_temperature_c is not None and self.unit not in (None, *STANDARD_UNITS):
            at = "/reference_temperature_c"
            raise FieldError("meters.reference_not_standard", at=at, unit=str(self.unit))
        return self


VOLUME_UNITS = frozenset({FlowUnit.NM3, FlowUnit.SM3, FlowUnit.SCF, FlowUnit.M3, FlowUnit.ACF})
STANDARD_UNITS = frozenset(unit for unit in FlowUnit if unit.lower().startswith("s"))


class ShareColumn(MeasuredColumn):
    """A gas's share by volume."""

    unit: ShareUnit | None = about("Unit", "Unidad")


class ConcentrationColumn(MeasuredColumn):
    """Methane in dry exhaust gas at normal conditions."""

    unit: ConcentrationUnit | None = about("Unit", "Unidad")


class TemperatureColumn(MeasuredColumn):
    """A temperature."""

    unit: TemperatureUnit | None = about("Unit", "Unidad")


class PressureColumn(MeasuredColumn):
    """A pressure: absolute, or gauge where the unit ends in g."""

    unit: PressureUnit | None = about("Unit", "Unidad")


class PowerColumn(MeasuredColumn):
    """A device's output. It is running while this is above zero."""

    unit: PowerUnit | None = about("Unit", "Unidad")


class HoursColumn(MeasuredColumn):
    """The time run within each row, or the reading of an hour meter."""

    unit: DurationUnit = about("Unit", "Unidad", default=DurationUnit.HOURS)
    cumulative: Flag | None = about(
        "Hour meter",
        "Horómetro",
        help=(
            "Yes for a running total; no for the time run within each row.",
            "Sí para un total acumulado; no para el tiempo operado en cada fila.",
        ),
    )


class SampleColumns(Model):
    """Which column holds what."""

    date: Column | None = about(
        "Date",
        "Fecha",
        help=(
            "Only where the date has a column of its own.",
            "Solo si la fecha tiene su propia columna.",
        ),
    )
    time: Column | None = about("Date and time, or time of day", "Fecha y hora, u hora del día")
    methane: ShareColumn | None = about("Methane in the gas", "Metano en el gas")

    @model_validator(mode="before")
    @classmethod
    def _time_without_heading(cls, data: object) -> object:
        unnamed = isinstance(data, dict) and data.get("time") in ("", {"name": ""})
        if isinstance(data, dict) and unnamed and not data.get("date"):
            return data | {"time": UNNAMED}
        return data


class Columns(SampleColumns):
    """Which column holds what."""

    flow: FlowColumn | None = about("Gas flow", "Flujo de gas")
    flare_temperature: TemperatureColumn | None = about(
        "Flare temperature", "Temperatura del quemador"
    )
    running: Column | None = about("Device running", "Dispositivo en operación")
    flame: Column | None = about("Flame detected", "Llama detectada")
    power: PowerColumn | None = about("Power output", "Potencia generada")
    hours_run: HoursColumn | None = about("Hours run", "Horas de operación")
    gas_temperature: TemperatureColumn | None = about("Gas temperature", "Temperatura del gas")
    gas_pressure: PressureColumn | None = about("Gas pressure", "Presión del gas")
    supplemental_flow: FlowColumn | None = about(
        "Supplemental natural gas flow", "Flujo de gas natural suplementario"
    )
    exhaust_oxygen: ShareColumn | None = about(
        "Oxygen in the exhaust", "Oxígeno en los gases de escape"
    )
    exhaust_methane: ConcentrationColumn | None = about(
        "Methane in the exhaust", "Metano en los gases de escape"
    )
    carbon_dioxide: ShareColumn | None = about("CO2 in the gas", "CO2 en el gas")
    carbon_monoxide: ShareColumn | None = about("CO in the gas", "CO en el gas")
    oxygen: ShareColumn | None = about("Oxygen in the gas", "Oxígeno en el gas")
    hydrogen: ShareColumn | None = about("Hydrogen in the gas", "Hidrógeno en el gas")
    nitrogen: ShareColumn | None = about("Nitrogen in the gas", "Nitrógeno en el gas")


def _listed(value: object) -> object:
    return [value] if isinstance(value, str) else value


def _timezone(written: str) -> str:
    # Looked up in the list, since a zone's name is otherwise opened as a path.
    zones = sorted(zoneinfo.available_timezones() - {"localtime", "Factory"})
    wanted = written.casefold().replace(" ", "_")
    for zone in zones:
        if zone.casefold() == wanted:
            return zone
    near = spelling.closest(written, zones) or "America/Mexico_City"
    raise FieldError("meters.unknown_timezone", value=written[:60], near=near)


class Source(Model):
    """Files of dated rows, and how they are written."""

    files: Annotated[list[FilePath], BeforeValidator(_listed)] | None = about(
        "Files",
        "Archivos",
        help=(
            "Text files, workbooks or archives, relative to the dossier; logs/*.csv names many.",
            "Archivos de texto, libros o zip, relativos al expediente; logs/*.csv nombra varios.",
        ),
    )
    sheet: Words | None = about(
        "Worksheet",
        "Hoja",
        help=(
            "By default, every sheet of a workbook that has the columns.",
            "Si se omite, todas las hojas del libro que tengan las columnas.",
        ),
    )
    where: dict[str, Words] | None = about(
        "Rows of this device",
        "Filas de este dispositivo",
        help=(
            "For a file that devices share: a column's heading and the value to keep.",
            "Para un archivo compartido: encabezado de una columna y valor que se conserva.",
        ),
    )
    date_order: DateOrder | None = about(
        "Order of day, month and year",
        "Orden de día, mes y año",
        help=(
            "Needed only where the dates and the period do not settle it.",
            "Solo hace falta si las fechas y el periodo no lo determinan.",
        ),
    )
    decimal: DecimalMark | None = about(
        "Decimal mark",
        "Separador decimal",
        help=(
            "Needed only where the numbers do not settle it.",
            "Solo hace falta si los números no lo determinan.",
        ),
    )
    missing_values: list[Number] | None = about(
        "Numbers that mean no reading",
        "Números que indican falta de lectura",
        help=(
            "The logger's own codes, beyond the usual ones such as -9999.",
            "Códigos propios del registrador, además de los usuales como -9999.",
        ),
    )


class Samples(Source):
    """A table of readings from a portable methane analyser."""

    columns: SampleColumns = about("Columns", "Columnas", factory=SampleColumns)


class Log(Source):
    """The readings of one device or meter."""

    columns: Columns = about("Columns", "Columnas", factory=Columns)
    stamp: Stamp | None = about(
        "What a row's time marks",
        "Qué marca la hora de cada fila",
        help=(
            "Whether a row's time is the start (the default) or the end of its interval.",
            "Si la hora de una fila es el inicio (por omisión) o el fin de su intervalo.",
        ),
    )
    timezone: Annotated[Words, AfterValidator(_timezone)] | None = about(
        "Time zone",
        "Zona horaria",
        help=(
            "Such as America/Mexico_City, where the logger's clock follows daylight saving.",
            "Como America/Mexico_City, si el reloj del registrador sigue el horario de verano.",
        ),
    )
    step_minutes: Annotated[Number, Field(ge=0.0166, le=1440)] | None = about(
        "Time between rows",
        "Tiempo entre filas",
        unit="min",
        help=(
            "By default it is found from the log.",
            "Si se omite, se obtiene del propio registro.",
        ),
    )
    on_change: Flag | None = about(
        "Written on change of value",
        "Se escribe al cambiar el valor",
        help=(
            "Yes if the logger writes a reading only when it changes, so each holds to the next.",
            "Sí, si el registrador solo escribe una lectura cuando cambia y vale hasta la próxima.",
        ),
    )
    atmospheric_pressure_kpa: Annotated[Number, Field(ge=50, le=110)] | None = about(
        "Atmospheric pressure at the site",
        "Presión atmosférica del sitio",
        unit="kPa",
        help=(
            "Needed where the gas pressure is gauge.",
            "Se necesita si la presión del gas es manométrica.",
        ),
    )
    methane_samples: Samples | None = about(
        "Portable methane samples", "Muestras de metano con analizador portátil"
    )
