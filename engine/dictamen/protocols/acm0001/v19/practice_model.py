"""How additionality is shown, and the survey of the common practice tool."""

from typing import Annotated, Self

from pydantic import model_validator

from dictamen.dossier.fields import Amount, Choice, Count, Date, Model, Positive, about, unique
from dictamen.problems import FieldError
from dictamen.protocols.acm0001.validation.context_model import CommonPractice, SimilarActivity


class Procedure(Choice):
    POSITIVE_LIST = "positive_list", "Simplified: positive list", "Simplificado: lista positiva"
    FIRST_OF_KIND = "first_of_kind", "First of its kind", "Primero en su tipo"
    STEPWISE = "stepwise", "Steps 1 to 4 of the tool", "Pasos 1 a 4 de la herramienta"


class Additionality(Model):
    """How the baseline is chosen and additionality shown."""

    procedure: Procedure | None = about(
        "Procedure",
        "Procedimiento",
        help=(
            "Only the steps need alternatives, investment or barriers, and common practice.",
            "Solo el de pasos requiere alternativas, inversión o barreras, y práctica común.",
        ),
    )


class SizedActivity(SimilarActivity):
    """Another project in the area that applies the same measure, with a comparable output."""

    capacity: Amount | None = about(
        "Capacity or output",
        "Capacidad o producción",
        help=("In the same unit as the project's.", "En la misma unidad que la del proyecto."),
    )
    start_date: Date | None = about(
        "Start of commercial operation", "Inicio de la operación comercial"
    )


class CountedPractice(CommonPractice):
    """How widespread such projects are."""

    capacity: Positive | None = about(
        "The project's capacity or output",
        "Capacidad o producción del proyecto",
        help=("Left out, its MW.", "Si se omite, sus MW."),
    )
    activities: Annotated[list[SizedActivity], unique("id")] | None = about(  # type: ignore[assignment]
        "Similar activities",
        "Actividades similares",
        help=("An empty list if there is none.", "Una lista vacía si no hay ninguna."),
    )
    similar_count: Count | None = about(
        "Similar projects declared (Nall)", "Proyectos similares declarados (Nall)"
    )
    different_count: Count | None = about(
        "Different projects declared (Ndiff)", "Proyectos distintos declarados (Ndiff)"
    )

    @model_validator(mode="after")
    def _different_are_among_all(self) -> Self:
        if self.similar_count is not None and (self.different_count or 0) > self.similar_count:
            raise FieldError("acm0001.more_different", "/different_count", all=self.similar_count)
        return self
