"""What the file of every forecast model has in common."""

from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from dictamen.dossier.base import Period, Versioned
from dictamen.dossier.fields import Choice, Country, Flag, Model, Positive, Year, about
from dictamen.problems import FieldError

FILE_NAME = "forecast.json"
MOST_YEARS = 100


class ModelId(Choice):
    LMOP_COLOMBIA = "lmop-colombia", "LMOP Colombia model 1.0", "Modelo Colombiano de Biogás 1.0"
    CDM_FOD = "cdm-fod", "CDM first-order decay", "Descomposición de primer orden del MDL"
    IPCC_FOD = "ipcc-fod", "IPCC 2019 first-order decay", "Descomposición de primer orden IPCC 2019"


def _span(years: list[int]) -> list[int]:
    if len(years) != 2 or years[1] < years[0]:
        raise FieldError("forecast.not_a_span")
    if years[1] - years[0] >= MOST_YEARS:
        raise FieldError("forecast.too_many_years", count=years[1] - years[0] + 1, most=MOST_YEARS)
    return years


Span = Annotated[
    list[Year], AfterValidator(_span), Field(json_schema_extra={"minItems": 2, "maxItems": 2})
]


class Warming(Model):
    """Values that replace the model's defaults."""

    gwp_methane: Positive | None = about(
        "Global warming potential of methane",
        "Potencial de calentamiento global del metano",
        unit="tCO2e/tCH4",
        help=("21 by default.", "21 si no se indica."),
    )


class ForecastFile(Versioned):
    """The fields of every forecast. Each model's file extends this one."""

    model: ModelId = about("Model", "Modelo", default=...)
    years: Span | None = about(
        "First and last year",
        "Primer y último año",
        help=(
            "At most 100 years. By default, from the first waste to 30 years after the last.",
            "100 años como máximo. Si se omite, del primer depósito a 30 años después del último.",
        ),
    )
    period: Period | None = about(
        "Period",
        "Periodo",
        help=(
            "In place of the years, such as a crediting period. A part year counts for its days.",
            "En lugar de los años, como un periodo de acreditación. Una fracción de año cuenta "
            "por sus días.",
        ),
    )
    country: Country | None = about(
        "Country",
        "País",
        help=(
            "ISO code. It sets how numbers are written in Spanish.",
            "Código ISO. Determina cómo se escriben los números en español.",
        ),
    )
    synthetic: Flag | None = about("Synthetic data", "Datos sintéticos")

    @model_validator(mode="after")
    def _one_span(self) -> Self:
        if self.period is None or self.period == Period():
            return self
        start, end = self.period.start, self.period.end
        if not (start and end):
            raise FieldError("input.required", at="/period/end" if start else "/period/start")
        if self.years not in (None, _span([start.year, end.year])):
            raise FieldError("waste.one_of_two", at="/period", other="years")
        return self
