"""The dossier of a CDM landfill gas project."""

from dictamen.dossier.base import Dossier
from dictamen.dossier.fields import Fraction, about
from dictamen.protocols.acm0001.energy_model import CdmElectricity, CdmFuel


class SharedDossier(Dossier):
    """The fields that both stages read."""

    adjustment_factor: Fraction | None = about(
        "Adjustment factor",
        "Factor de ajuste",
        help=(
            "The share of the methane that would have been destroyed without the project.",
            "Fracción del metano que se habría destruido sin el proyecto.",
        ),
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
