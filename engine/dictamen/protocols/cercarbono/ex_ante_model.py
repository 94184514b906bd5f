"""The `ex_ante` section: what the project expects to capture, and to do with it."""

import math
from typing import Annotated, Self

from pydantic import model_validator

from dictamen.dossier.fields import Amount, Fraction, Model, Year, about, unique
from dictamen.problems import FieldError


class PlannedYear(Model):
    """The part of a calendar year within the crediting period. Methane with no use is flared."""

    year: Year = about("Year", "Año", default=...)
    share_to_power: Fraction | None = about(
        "Share of the methane to power", "Fracción del metano para electricidad"
    )
    share_to_heat: Fraction | None = about(
        "Share of the methane to heat", "Fracción del metano para calor"
    )
    share_to_gas_grid: Fraction | None = about(
        "Share of the methane to the gas grid", "Fracción del metano para la red de gas natural"
    )
    share_to_pipeline: Fraction | None = about(
        "Share of the methane to the dedicated pipeline",
        "Fracción del metano para la tubería dedicada",
    )
    share_to_trucks: Fraction | None = about(
        "Share of the methane to trucks", "Fracción del metano para carrotanques"
    )
    generated_mwh: Amount | None = about(
        "Net electricity delivered", "Electricidad neta entregada", unit="MWh"
    )
    consumed_mwh: Amount | None = about("Electricity bought", "Electricidad comprada", unit="MWh")

    @property
    def share_used(self) -> float:
        shares = (share for name, share in self if name.startswith("share_to_") and share)
        return round(math.fsum(shares), 9)

    @model_validator(mode="after")
    def _shares_fit(self) -> Self:
        if self.share_used > 1:
            raise FieldError("cercarbono.shares_above_whole", percent=self.share_used * 100)
        return self


class ExAnte(Model):
    """The estimate over the crediting period."""

    capture_efficiency: Fraction | None = about(
        "Efficiency of the capture system",
        "Eficiencia del sistema de captura",
        help=(
            "From its technical specification; the methodology's 50 % if left out.",
            "Según sus especificaciones técnicas; si se omite, el 50 % de la metodología.",
        ),
    )
    flare_efficiency: Fraction | None = about(
        "Expected flare efficiency",
        "Eficiencia prevista de la antorcha",
        help=(
            "If left out, each flare's default for its share, or else that of the least efficient.",
            "Si se omite, el valor por defecto de cada antorcha según su fracción, o el de la "
            "menos eficiente.",
        ),
    )
    flare_shares: dict[str, Fraction] | None = about(
        "Share of the flared gas for each flare",
        "Fracción del biogás quemado en cada antorcha",
        help=(
            "By device id, such as 0.02 for a standby. The other flares take the rest.",
            "Por identificador, como 0.02 para una de respaldo. Las demás reciben el resto.",
        ),
    )
    years: Annotated[list[PlannedYear], unique("year")] | None = about(
        "Plan by year",
        "Plan por año",
        help=(
            "One entry for each calendar year of the crediting period.",
            "Una entrada por cada año calendario del periodo de acreditación.",
        ),
    )
