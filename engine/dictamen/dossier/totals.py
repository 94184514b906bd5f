"""Gas and methane by day, month or year, as a monitoring report or its workbook prints them."""

import calendar
import contextlib
import datetime as dt
import re
from typing import Annotated, Any, Self

from pydantic import AfterValidator, WithJsonSchema, model_validator

from dictamen import limits
from dictamen.dossier import spelling
from dictamen.dossier.fields import Amount, Date, FilePath, Fraction, Model, Words, about
from dictamen.dossier.logs import Column, DateOrder, DecimalMark, Unit
from dictamen.problems import FieldError

Days = tuple[dt.date, dt.date]

_CENTURY_PIVOT = 70
_THROUGH = re.compile(r"\s(?:-|to|al?|hasta)\s|[–—]|(?<=[/.][0-9]{4})-")
_NUMBERED_DAY = re.compile("([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]{4})")


def month_of(day: dt.date) -> Days:
    return day.replace(day=1), day.replace(day=calendar.monthrange(day.year, day.month)[1])


def named_days(written: str) -> Days | None:
    """The days of `2021`, `2021-03`, `03/2021`, `mar-21` or `marzo de 2021`; None for a date."""
    spaced = re.sub(r"(?i)^\s*(20[0-9]{2})m?([01][0-9])\s*$", r"\1 \2", written[:60])
    words = re.findall("[0-9]+|[a-z]+", spelling.fold(spaced))
    parts = [word for word in words if word not in ("de", "del", "of", "year", "ano")]
    shape = " ".join("M" if p in spelling.MONTHS else str(len(p) * p.isdecimal()) for p in parts)
    if not re.fullmatch("4|4 [12M]|[12M] 4|M 2", shape):
        return None
    numbers = [spelling.MONTHS.get(part) or int(part) for part in parts]
    year, *month = numbers if shape[0] == "4" else numbers[::-1]
    if shape == "M 2":
        year += 2000 if year < _CENTURY_PIVOT else 1900
    if not limits.FIRST_YEAR <= year <= limits.LAST_YEAR or (month and not 1 <= month[0] <= 12):
        return None
    if month:
        return month_of(dt.date(year, month[0], 1))
    return dt.date(year, 1, 1), dt.date(year, 12, 31)


def range_of(written: str, order: str | None = None) -> Days | None:
    """The days of `01/02/2021 - 28/02/2021`, in the one order of day and month that reads both."""
    ends = _THROUGH.split(written[:80].strip().lower().removeprefix("del ").removeprefix("from "))
    if len(ends) != 2:
        return None
    if ends[0].isdecimal() and (rest := re.match(r"\s*[0-9]{1,2}( .+)", ends[1])):
        # "1 al 31 de enero de 2021"
        ends[0] += rest[1]
    readings = set()
    for chosen in [order] if order else ["dmy", "mdy"]:
        with contextlib.suppress(FieldError):
            first, last = (spelling.parse_date(_year_first(end.strip(), chosen)) for end in ends)
            if limits.FIRST_YEAR <= first.year <= last.year <= limits.LAST_YEAR and first <= last:
                readings.add((first, last))
    if len(readings) > 1:
        one, other = (f"{days[0]} – {days[1]}" for days in sorted(readings))
        raise FieldError("input.ambiguous_date", value=written[:80], first=one, second=other)
    return next(iter(readings), None)


def _year_first(written: str, order: str) -> str:
    if not (parts := _NUMBERED_DAY.fullmatch(written)):
        return written
    day, month = (parts[2], parts[1]) if order == "mdy" else (parts[1], parts[2])
    return f"{parts[3]}-{month}-{day}"


def days_named(written: str) -> Days:
    """The days of a year, a month, a range or a single date."""
    if days := named_days(written) or range_of(written):
        return days
    try:
        day = spelling.parse_date(written[:60])
    except FieldError as error:
        if error.code != "input.not_a_date":
            raise
        day = dt.date.min
    if not limits.FIRST_YEAR <= day.year <= limits.LAST_YEAR:
        raise FieldError("totals.not_a_period", value=written[:60])
    return day, day


def _a_period(written: str) -> str:
    days_named(written)
    return written


NamedDays = Annotated[
    Words,
    AfterValidator(_a_period),
    WithJsonSchema({"type": ["string", "integer"], "format": "day-month-or-year"}),
]


class TotalsRow(Model):
    """What a line or device received over some days."""

    period: NamedDays | None = about(
        "Day, month or year",
        "Día, mes o año",
        help=(
            "Such as 2021-03-14, Mar 2021 or 2021, in place of the first and last day.",
            "Como 2021-03-14, mar 2021 o 2021, en lugar del primer y el último día.",
        ),
    )
    start: Date | None = about("First day", "Primer día")
    end: Date | None = about("Last day", "Último día")
    gas_nm3: Amount | None = about("Landfill gas", "Biogás", unit="Nm3")
    methane_fraction: Fraction | None = about("Methane fraction", "Fracción de metano")
    methane_t: Amount | None = about(
        "Methane",
        "Metano",
        unit="t",
        help=(
            "As printed for the gas sent, before any destruction efficiency.",
            "El impreso para el biogás enviado, antes de toda eficiencia de destrucción.",
        ),
    )
    efficiency: Fraction | None = about(
        "Flare efficiency",
        "Eficiencia del quemador",
        help=(
            "The share of the row's methane that a flare destroyed.",
            "La proporción del metano de la fila que destruyó un quemador.",
        ),
    )

    @property
    def is_nil(self) -> bool:
        return not (self.gas_nm3 or self.methane_t)

    @model_validator(mode="after")
    def _dated_once(self) -> Self:
        if self.start and self.end and self.end < self.start:
            raise FieldError("input.period_reversed", at="/end", start=self.start, end=self.end)
        if self.period:
            first, last = days_named(self.period)
            for name, day in (("start", self.start), ("end", self.end)):
                if day and not first <= day <= last:
                    raise FieldError("totals.not_in_period", f"/{name}", day=day, value=self.period)
        return self


class VolumeUnit(Unit):
    NM3 = "Nm3"
    SM3 = "Sm3"
    SCF = "scf"


class MassUnit(Unit):
    TONNE = "t"
    KILOGRAM = "kg"


class VolumeColumn(Column):
    """Gas at normal or standard conditions."""

    unit: VolumeUnit | None = about("Unit", "Unidad")


class MassColumn(Column):
    """A mass of methane."""

    unit: MassUnit | None = about("Unit", "Unidad")


class TotalsColumns(Model):
    """Which column holds what. One that is left out is looked for under its usual headings."""

    period: Column | None = about("Day, month or year", "Día, mes o año")
    year: Column | None = about("Year, beside a column of months", "Año, junto a los meses")
    start: Column | None = about("First day", "Primer día")
    end: Column | None = about("Last day", "Último día")
    gas: VolumeColumn | None = about("Landfill gas", "Biogás")
    methane_fraction: Column | None = about("Methane fraction", "Fracción de metano")
    methane: MassColumn | None = about("Mass of methane", "Masa de metano")
    efficiency: Column | None = about("Flare efficiency", "Eficiencia del quemador")


class TotalsTable(Model):
    """A sheet of a workbook, or a CSV file, with a row for each day, month or year."""

    path: FilePath = about("File", "Archivo", default=...)
    sheet: Words | None = about("Sheet of the workbook", "Hoja del libro")
    columns: TotalsColumns = about("Columns", "Columnas", factory=TotalsColumns)
    decimal: DecimalMark | None = about(
        "Decimal mark",
        "Separador decimal",
        help=("Only where the table does not show it.", "Solo si la tabla no permite deducirlo."),
    )
    date_order: DateOrder | None = about(
        "Order of dates",
        "Orden de las fechas",
        help=("Only where the table does not show it.", "Solo si la tabla no permite deducirlo."),
    )

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, data: object) -> object:
        return {"path": data} if isinstance(data, str) else data


def totals_field() -> Any:
    return about(
        "Reported totals",
        "Totales reportados",
        help=(
            "The monitoring report's figures. With logs they are only compared; without, they "
            "give a provisional figure.",
            "Las cifras del informe de monitoreo. Con registros solo se comparan; sin ellos dan "
            "una cifra provisional.",
        ),
    )


def totals_table_field() -> Any:
    return about(
        "Reported totals in a workbook",
        "Totales reportados en un libro",
        help=(
            "A sheet or CSV file that holds them, with a row for each day, month or year.",
            "Una hoja o un archivo CSV que los contiene, con una fila por día, mes o año.",
        ),
    )
