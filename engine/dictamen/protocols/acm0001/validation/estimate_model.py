"""The inputs of the ex-ante estimate, and the intermediate tables that a dossier prints."""

from typing import Annotated, Self

from pydantic import model_validator

from dictamen.dossier.fields import (
    Amount,
    AmountByYear,
    Choice,
    Flag,
    Fraction,
    Model,
    Words,
    Year,
    about,
    unique,
)
from dictamen.problems import FieldError

_FLOAT_NOISE = 1e-9


class EstimateYear(Model):
    """One year of the estimate. The gas that no share takes is flared."""

    year: Year = about("Year", "Año", default=...)
    share_to_power: Fraction | None = about(
        "Share of the gas to the generators", "Fracción del biogás a los generadores"
    )
    share_to_heat: Fraction | None = about(
        "Share of the gas to heat", "Fracción del biogás a usos térmicos"
    )
    share_to_gas_grid: Fraction | None = about(
        "Share of the gas to the network", "Fracción del biogás a la red de gas"
    )
    generated_mwh: Amount | None = about(
        "Net electricity generated", "Electricidad neta generada", unit="MWh"
    )
    consumed_mwh: Amount | None = about(
        "Electricity consumed", "Electricidad consumida", unit="MWh"
    )
    heat_tj: Amount | None = about(
        "Heat that displaces fossil fuel", "Calor que desplaza combustible fósil", unit="TJ"
    )

    @model_validator(mode="after")
    def _shares_fit(self) -> Self:
        shares = (self.share_to_power, self.share_to_heat, self.share_to_gas_grid)
        if (added := sum(share or 0 for share in shares)) > 1 + _FLOAT_NOISE:
            raise FieldError("acm0001.shares_above_one", added=added)
        return self


class Quantity(Choice):
    CAPTURED = "captured_m3", "Gas captured", "Biogás capturado"
    TO_POWER = "to_power_m3", "Gas to the generators", "Biogás a los generadores"
    FLARED = "flared_m3", "Gas to the flare", "Biogás a la antorcha"
    FLARING = "flaring_tco2e", "Emissions from flaring", "Emisiones de la antorcha"
    BY_POWER = "destroyed_by_power_t", "Methane to the generators", "Metano a los generadores"
    BY_FLARE = "destroyed_by_flare_t", "Methane destroyed by flaring", "Metano quemado en antorcha"
    DESTROYED = "destroyed_t", "Methane destroyed", "Metano destruido"
    ANYWAY = "destroyed_anyway_t", "Methane destroyed anyway", "Metano destruido sin el proyecto"
    BASELINE = "baseline_tco2e", "Baseline emissions", "Emisiones de línea base"
    PROJECT = "project_tco2e", "Project emissions", "Emisiones del proyecto"


class DeclaredSeries(Model):
    """A column that the design document prints. It is compared, and never enters the figures."""

    quantity: Quantity = about("Quantity", "Magnitud", default=...)
    table: Words | None = about("Where it is printed", "Dónde se publica")
    by_year: AmountByYear | None = about("Value declared", "Valor declarado")


class Estimate(Model):
    """The ex-ante estimate of reductions."""

    capture_efficiency: Fraction | None = about("Capture efficiency", "Eficiencia de captura")
    flare_efficiency: Fraction | None = about(
        "Flare efficiency assumed", "Eficiencia supuesta de la antorcha"
    )
    methane_fraction: Fraction | None = about(
        "Methane in the gas, by volume", "Metano en el biogás, en volumen"
    )
    heat_tco2_per_tj: Amount | None = about(
        "Emission factor of the heat displaced",
        "Factor de emisión del calor desplazado",
        unit="tCO2/TJ",
    )
    years: Annotated[list[EstimateYear], unique("year")] | None = about(
        "Years of the estimate", "Años de la estimación"
    )
    part_years_as_listed: Flag | None = about(
        "A part year's energy is that of its days only",
        "La energía de una fracción de año es solo la de sus días",
        help=(
            "Otherwise every row's MWh and TJ are a whole year's, and are cut to the period.",
            "Si no, los MWh y TJ de cada fila son de un año completo y se recortan al periodo.",
        ),
    )
    declared: list[DeclaredSeries] | None = about(
        "Intermediate tables declared", "Tablas intermedias declaradas"
    )
