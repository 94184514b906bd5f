"""The file of an LMOP forecast: the questions of the model's input sheet."""

from itertools import pairwise
from typing import Annotated, Self

from pydantic import AfterValidator, Field, model_validator

from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    Flag,
    Fraction,
    FractionByYear,
    Model,
    Positive,
    Rate,
    Words,
    Year,
    about,
    unique,
)
from dictamen.forecasts.file import ForecastFile, Warming
from dictamen.forecasts.lmop.choices import Category, Climate, Fit, Management, Seeps, Severity
from dictamen.problems import FieldError


def _no_zeros(flows: dict[int, float]) -> dict[int, float]:
    for year, flow in flows.items():
        if flow == 0:
            raise FieldError("forecast.zero_measured", at=f"/{year}")
    return flows


class Share(Model):
    """One category of the site's own waste."""

    type: Category = about("Waste category", "Categoría de residuo", default=...)
    fraction: Fraction = about("Share of the wet weight", "Fracción del peso húmedo", default=...)


class Fire(Model):
    """The part of the site that has burnt."""

    area: Fraction | None = about("Share of the area burnt", "Fracción del área incendiada")
    severity: Severity | None = about("Severity of the fire", "Impacto del incendio")


class Disposal(Model):
    """Estimates the waste of each year that `waste_by_year_t` does not give."""

    opening_year: Year | None = about("Opening year", "Año de apertura")
    closure_year: Year | None = about("Closure year", "Año de clausura")
    recent_year: Year | None = about("Most recent year on record", "Año más reciente con registro")
    recent_waste_t: Amount | None = about(
        "Waste in that year", "Residuos dispuestos ese año", unit="t"
    )
    growth: Annotated[Rate, Field(ge=-0.5)] | None = about(
        "Yearly growth in disposal",
        "Crecimiento anual de la disposición",
        help=("0.015 for 1.5 %.", "0.015 para 1.5 %."),
    )
    waste_in_place_t: Amount | None = about(
        "Waste in place at the end of that year",
        "Residuos en el sitio al final de ese año",
        unit="t",
    )
    waste_in_place_m3: Amount | None = about(
        "Volume in place at the end of that year",
        "Volumen en el sitio al final de ese año",
        unit="m3",
        help=("Where the mass is not known.", "Cuando no se conoce la masa."),
    )
    density_t_per_m3: Annotated[Positive, Field(le=3)] | None = about(
        "Density in place",
        "Densidad en el sitio",
        unit="t/m3",
        help=("Usually 0.5 to 1.", "Por lo general, de 0.5 a 1."),
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.waste_in_place_t is not None and self.waste_in_place_m3 is not None:
            raise FieldError("waste.one_of_two", at="/waste_in_place_m3", other="waste_in_place_t")
        order = ("opening_year", "recent_year", "closure_year")
        given = [(name, year) for name in order if (year := getattr(self, name))]
        for (first, earlier), (second, later) in pairwise(given):
            if later < earlier:
                raise FieldError("forecast.before", at=f"/{second}", other=first, year=earlier)
        return self


class Site(Model):
    """The landfill, its waste and its climate."""

    name: Words | None = about("Name of the landfill", "Nombre del relleno sanitario")
    city: Words | None = about("City", "Ciudad")
    department: Words | None = about(
        "Department",
        "Departamento",
        help=(
            "Amazonas, Antioquia, Arauca and Nariño have a default waste composition.",
            "Amazonas, Antioquia, Arauca y Nariño tienen una caracterización predeterminada.",
        ),
    )
    climate: Climate | None = about("Climate", "Clima")
    precipitation_mm: Amount | None = about(
        "Mean annual precipitation",
        "Precipitación media anual",
        unit="mm",
        help=("In place of the climate.", "En lugar del clima."),
    )
    management: Management | None = about("Site management", "Manejo del sitio")
    depth_m: Positive | None = about("Mean depth", "Profundidad promedio", unit="m")
    fire: Fire = about("Fires", "Incendios", factory=Fire)
    disposal: Disposal = about("Disposal estimate", "Estimación de disposición", factory=Disposal)
    waste_by_year_t: AmountByYear | None = about(
        "Waste deposited by year",
        "Residuos dispuestos por año",
        unit="t",
        help=(
            "The whole history, or the years that replace the estimate of disposal.",
            "Todo el historial, o los años que sustituyen la estimación de disposición.",
        ),
    )
    composition: Annotated[list[Share], unique("type")] | None = about(
        "The site's own waste composition", "Caracterización de los residuos del sitio"
    )


class Cover(Model):
    """Shares of the area with waste. The rest counts as uncovered."""

    final: Fraction | None = about("Area with final cover", "Área con cubierta final")
    intermediate: Fraction | None = about(
        "Area with intermediate cover", "Área con cubierta intermedia"
    )
    daily: Fraction | None = about("Area with daily cover", "Área con cubierta diaria")

    @model_validator(mode="after")
    def _within_the_area(self) -> Self:
        whole = (self.final or 0) + (self.intermediate or 0) + (self.daily or 0)
        if round(whole, 9) > 1:
            raise FieldError("forecast.shares_above_whole", percent=whole * 100)
        return self


class Collection(Model):
    """The gas collection system, as it is or as it will be in its first year."""

    start_year: Year | None = about("Year collection starts", "Año de arranque de la captura")
    coverage: Fraction | None = about("Area that the wells cover", "Área que cubren los pozos")
    cover: Cover = about("Cover", "Cubierta", factory=Cover)
    lined: Fraction | None = about(
        "Area with a clay or synthetic liner", "Área con recubrimiento de arcilla o geomembrana"
    )
    compacted: Flag | None = about("Waste is compacted regularly", "Se compacta regularmente")
    focused_tipping: Flag | None = about(
        "Waste is tipped in a set area", "Se dispone en un área específica"
    )
    leachate_seeps: Seeps | None = about("Leachate seeps", "Afloramiento de lixiviados")
    efficiency_by_year: FractionByYear | None = about(
        "Collection efficiency by year",
        "Eficiencia de captura por año",
        help=(
            "Replaces the estimated or fitted efficiency in these years.",
            "Sustituye la eficiencia estimada o ajustada en estos años.",
        ),
    )
    actual_recovery_m3_per_h: Annotated[AmountByYear, AfterValidator(_no_zeros)] | None = about(
        "Measured recovery by year",
        "Recuperación medida por año",
        unit="m3/h",
        help=(
            "The year's mean methane flow, doubled to give gas at 50 % methane.",
            "El flujo medio anual de metano, multiplicado por 2 para dar biogás al 50 %.",
        ),
    )
    fit: Fit | None = about(
        "Fit to the measured recovery",
        "Ajuste a la recuperación medida",
        help=("Year by year by default.", "Año por año si no se indica."),
    )
    baseline_recovery_m3_per_h: AmountByYear | None = about(
        "Baseline recovery by year",
        "Línea base de recuperación por año",
        unit="m3/h",
        help=(
            "Gas at 50 % methane that would be recovered without the project; 0 by default.",
            "Biogás al 50 % de metano que se recuperaría sin el proyecto; 0 si no se indica.",
        ),
    )

    @model_validator(mode="after")
    def _after_the_start(self) -> Self:
        for name in ("efficiency_by_year", "actual_recovery_m3_per_h"):
            for year, value in (getattr(self, name) or {}).items():
                if value and self.start_year and year < self.start_year:
                    raise FieldError(
                        "forecast.before",
                        at=f"/{name}/{year}",
                        other="start_year",
                        year=self.start_year,
                    )
        return self


class LmopFile(ForecastFile):
    """A forecast by the LMOP Colombia model. Without `collection` it gives only generation."""

    landfill: Site = about("Landfill", "Relleno sanitario", factory=Site)
    collection: Collection = about("Gas collection", "Captura de biogás", factory=Collection)
    parameters: Warming = about("Parameters", "Parámetros", factory=Warming)
