"""The project's history, its alternatives, its barriers and its peers."""

import re
from typing import Annotated

from pydantic import AfterValidator

from dictamen.dossier.base import Citations
from dictamen.dossier.fields import Amount, Choice, Count, Date, Flag, Fraction, Model, Words, about


class MilestoneKind(Choice):
    CONSIDERATION = "cdm_consideration", "CDM considered", "Consideración del MDL"
    NOTIFICATION = "notification", "Notice to the DNA and UNFCCC", "Aviso a la AND y a la CMNUCC"
    REAL_ACTION = "real_action", "Real action", "Acción real"
    OTHER = "other", "Other event", "Otro hito"


class Milestone(Model):
    """An event in the project's history. A real action is a purchase or the start of works."""

    id: Words = about("Event", "Hito", default=...)
    kind: MilestoneKind | None = about("Kind of event", "Tipo de hito")
    date: Date | None = about("Date of the event", "Fecha del hito")
    evidence: Citations | None = about("Evidence", "Evidencia")


def _scenario_code(name: str) -> str:
    code = re.fullmatch(r"(lfg|p|h)[ _-]?([0-9])", name, re.IGNORECASE)
    return f"{code[1].upper()}{code[2]}" if code else name


Scenario = Annotated[Words, AfterValidator(_scenario_code)]


class Standing(Choice):
    BASELINE = "baseline", "Baseline", "Línea base"
    PLAUSIBLE = "plausible", "Plausible", "Plausible"
    DISMISSED = "dismissed", "Dismissed", "Descartada"


class Legality(Choice):
    COMPLIES = "complies", "Complies with the law", "Cumple la ley"
    NOT_ENFORCED = "not_enforced", "Breaks a law not enforced", "Incumple una ley que no se aplica"
    UNLAWFUL = "unlawful", "Breaks an enforced law", "Incumple una ley que se aplica"


class Alternative(Model):
    """Something that could happen in place of the project."""

    id: Scenario = about(
        "Alternative",
        "Alternativa",
        help=(
            "LFG1 (the project without the CDM), LFG2 (release of the gas), P1 (its power without "
            "the CDM), P2 to P5 (fossil and renewable cogeneration and captive plants), P6 (the "
            "grid), or a name of your own.",
            "LFG1 (el proyecto sin el MDL), LFG2 (liberación del biogás), P1 (su electricidad sin "
            "el MDL), P2 a P5 (cogeneración y plantas cautivas, fósiles y renovables), P6 (la "
            "red) o un nombre propio.",
        ),
        default=...,
    )
    status: Standing | None = about("Outcome", "Resultado")
    legal: Legality | None = about("Legal standing", "Situación legal")
    note: Words | None = about("Description, or why dismissed", "Descripción o motivo del descarte")
    cost: Amount | None = about(
        "Cost of the alternative",
        "Costo de la alternativa",
        help=("Only for a simple cost analysis.", "Solo en el análisis de costo simple."),
    )
    evidence: Citations | None = about("Evidence", "Evidencia")


class BaselineDestruction(Model):
    """What would be destroyed without the project, as shares of the methane generated."""

    required_share: Fraction | None = about(
        "Share that law or contract requires destroyed",
        "Fracción que la ley o un contrato exige destruir",
    )
    existing_share: Fraction | None = about(
        "Share destroyed before the project", "Fracción destruida antes del proyecto"
    )
    evidence: Citations | None = about("Evidence", "Evidencia")


class BarrierKind(Choice):
    INVESTMENT = "investment", "Access to capital", "Acceso al capital"
    TECHNOLOGICAL = "technological", "Technological", "Tecnológica"
    FIRST_OF_KIND = "first_of_kind", "First of its kind", "Primero en su tipo"
    OTHER = "other", "Other", "Otra"


class Proof(Choice):
    LEGISLATION = "legislation", "Laws or norms", "Leyes o normas"
    STUDY = "study", "Studies or surveys", "Estudios o encuestas"
    STATISTICS = "statistics", "Statistics", "Estadísticas"
    MARKET = "market_data", "Market data", "Datos de mercado"
    EXPERT = "expert", "Independent expert", "Experto independiente"
    ANECDOTAL = "anecdotal", "Anecdotal", "Anecdótica"


class Barrier(Model):
    """Something other than return that stands in the project's way."""

    id: Words = about("Barrier", "Barrera", default=...)
    kind: BarrierKind | None = about("Kind of barrier", "Tipo de barrera")
    prevents: list[Scenario] | None = about("Alternatives it prevents", "Alternativas que impide")
    eased_by_cdm: Flag | None = about("The CDM eases it", "El MDL la alivia")
    proof: Proof | None = about("Kind of evidence", "Tipo de evidencia")
    evidence: Citations | None = about("Evidence", "Evidencia")


class SimilarActivity(Model):
    """Another operating project that captures landfill gas in the region."""

    id: Words = about("Activity", "Actividad", default=...)
    cdm: Flag | None = about(
        "Registered or published under the CDM", "Registrada o publicada en el MDL"
    )
    distinct: Flag | None = about("Differs in an essential way", "Difiere en algo esencial")
    distinction: Words | None = about("How it differs", "En qué difiere")
    evidence: Citations | None = about("Evidence", "Evidencia")


class CommonPractice(Model):
    """How widespread such projects are."""

    region: Words | None = about("Region surveyed", "Región estudiada")
    activities: list[SimilarActivity] | None = about(
        "Similar activities",
        "Actividades similares",
        help=("An empty list if there is none.", "Una lista vacía si no hay ninguna."),
    )
    evidence: Citations | None = about("The survey", "El estudio")


class PublicFunding(Model):
    """Public money from Annex I Parties."""

    used: Flag | None = about("Public funding is used", "Se usa financiamiento público")
    evidence: Citations | None = about("Evidence", "Evidencia")


class Environment(Model):
    """The project's environmental impacts, transboundary ones included."""

    evidence: Citations | None = about("Analysis of the impacts", "Análisis de los impactos")
    significant: Flag | None = about(
        "The impacts are significant", "Los impactos son significativos"
    )
    assessment: Citations | None = about(
        "Environmental impact assessment", "Evaluación de impacto ambiental"
    )


class Consultation(Model):
    """The consultation of local stakeholders."""

    date: Date | None = about("Date of the consultation", "Fecha de la consulta")
    participants: Count | None = about("Participants", "Participantes")
    evidence: Citations | None = about("Record of the consultation", "Constancia de la consulta")
