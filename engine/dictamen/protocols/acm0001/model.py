"""What a CDM landfill gas dossier holds at both stages."""

from typing import Annotated

from pydantic import Field

from dictamen.dossier.base import Dossier, Period, Project
from dictamen.dossier.fields import (
    AmountByYear,
    Choice,
    Date,
    Fraction,
    Integer,
    Positive,
    Words,
    about,
)
from dictamen.energy.model import OF_THE_YEAR_HELP
from dictamen.protocols.acm0001.energy_model import CdmElectricity, CdmFuel


class CdmProject(Project):
    """Who and where."""

    location: Words | None = about(
        "Location",
        "Ubicación",
        help=("Municipality and coordinates of the site.", "Municipio y coordenadas del sitio."),
    )
    registered_date: Date | None = about("Date of registration", "Fecha de registro")


class CreditingKind(Choice):
    FIXED = "fixed", "Fixed", "Fijo"
    RENEWABLE = "renewable", "Renewable", "Renovable"


class Crediting(Period):
    """The crediting period. Its days go here at verification, and in `period` at validation."""

    kind: CreditingKind | None = about(
        "Kind of crediting period", "Tipo de periodo de acreditación"
    )
    number: Annotated[Integer, Field(ge=1)] | None = about(
        "Number of the renewable period",
        "Número del periodo renovable",
        help=("1 for the first.", "1 para el primero."),
    )


class SharedDossier(Dossier):
    """The fields that both stages read."""

    project: CdmProject = about("Project", "Proyecto", default=...)
    crediting: Crediting = about("Crediting period", "Periodo de acreditación", factory=Crediting)
    adjustment_factor: Fraction | None = about(
        "Adjustment factor",
        "Factor de ajuste",
        help=(
            "The share of the project's methane that would have been destroyed without it.",
            "Fracción del metano del proyecto que se habría destruido sin él.",
        ),
    )
    gwp_methane: Positive | None = about(
        "Global warming potential of methane",
        "Potencial de calentamiento global del metano",
        unit="tCO2e/tCH4",
        help=(
            "The one that the project's documents use. Left out, the one in force applies.",
            "El que usan los documentos del proyecto. Si se omite, se aplica el vigente.",
        ),
    )
    gwp_methane_by_year: AmountByYear | None = about(
        "Global warming potential of methane in the year",
        "Potencial de calentamiento global del metano en el año",
        unit="tCO2e/tCH4",
        help=OF_THE_YEAR_HELP,
    )
    electricity: CdmElectricity = about("Electricity", "Electricidad", factory=CdmElectricity)
    fuels: list[CdmFuel] | None = about(
        "Fossil fuels",
        "Combustibles fósiles",
        help=(
            "Burnt by the project over the whole period; an empty list if none.",
            "Consumidos por el proyecto en todo el periodo; una lista vacía si no hay.",
        ),
    )
