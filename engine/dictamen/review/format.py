"""The review file. It is only ever named by the user, so a project cannot excuse itself."""

import datetime as dt
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from pydantic import model_validator

from dictamen.dossier import pointers
from dictamen.dossier.base import Dossier, Stage, Versioned
from dictamen.dossier.document import Document, read_document
from dictamen.dossier.fields import Choice, Date, Fraction, Model, Words, about
from dictamen.dossier.outside import validate_outside
from dictamen.dossier.spelling import identity
from dictamen.dossier.validation import unknown_name
from dictamen.problems import FieldError, InputError, Problem, first_problems
from dictamen.rulebook.facts import Premises
from dictamen.rulebook.pack import load_pack, protocol_ids


class Action(Choice):
    ACCEPT = "accept", "Accept", "Aceptar"
    REJECT = "reject", "Reject", "Rechazar"
    WAIVE = "waive", "Waive", "Dispensar"


class ReadingChoice(Choice):
    DEFAULT = "default", "Default", "Predeterminada"
    ALTERNATIVE = "alternative", "Alternative", "Alternativa"


class Entry(Model):
    """One judgement, on a statement or on a rule's finding."""

    action: Action = about("What the verifier does", "Qué hace el verificador", default=...)
    project: Words = about("Project id", "Identificador del proyecto", default=...)
    stage: Stage | None = about("Only at this stage", "Solo en esta etapa")
    period_start: Date | None = about(
        "Only for the period that starts on this day", "Solo para el periodo que inicia este día"
    )
    period_end: Date | None = about("Last day of that period", "Último día de ese periodo")
    statement: Words | None = about("Statement judged", "Declaración juzgada")
    rule: Words | None = about("Rule whose finding is judged", "Regla cuyo hallazgo se juzga")
    subject: Words | None = about(
        "Device, instrument or container of the finding",
        "Dispositivo, instrumento o contenedor del hallazgo",
    )
    reason: Words = about("Reason", "Motivo", default=...)
    name: Words = about("Who judged", "Quién juzgó", default=...)
    date: Date = about("Date", "Fecha", default=...)
    expires: Date | None = about("Last day on which it holds", "Último día de vigencia")
    fingerprint: Words | None = about(
        "Fingerprint of the values and evidence judged",
        "Huella de los valores y la evidencia juzgados",
    )
    judged: dict[str, Words] | None = about(
        "The main values judged, to say what changed",
        "Principales valores juzgados, para indicar qué cambió",
    )

    @model_validator(mode="after")
    def _one_target(self) -> Self:
        if (self.statement is None) == (self.rule is None):
            raise FieldError("review.one_target")
        if self.statement and self.action is Action.WAIVE:
            raise FieldError("review.waive_a_rule", at="/statement")
        if self.statement and self.subject:
            raise FieldError("review.subject_of_a_rule", at="/subject")
        if self.expires and self.expires < self.date:
            details = {"start": self.date, "end": self.expires}
            raise FieldError("input.period_reversed", at="/expires", **details)
        return self

    @property
    def target(self) -> str:
        name = self.rule or f"statements.{self.statement}"
        return f"{name} ({self.subject})" if self.subject else name

    def concerns(self, dossier: Dossier) -> bool:
        """Loosely, so that respelling the id or moving the period does not shed a rejection.

        The fingerprint holds both exactly, so an acceptance or a waiver is then stale.
        """
        return (
            identity(self.project) == identity(dossier.project.id)
            and self.stage in (None, dossier.stage)
            and self._overlaps(dossier.period.start, dossier.period.end)
        )

    def supersedes(self, earlier: "Entry") -> bool:
        return (
            (identity(self.project), self.stage, self.target)
            == (identity(earlier.project), earlier.stage, earlier.target)
            and (self.period_start is None or earlier.period_start is not None)
            and earlier._overlaps(self.period_start, self.period_end)
        )

    def _overlaps(self, start: dt.date | None, end: dt.date | None) -> bool:
        if self.period_start is None or start is None:
            return True
        return self.period_start <= (end or start) and start <= (
            self.period_end or self.period_start
        )


class ReviewFile(Versioned):
    """A verifier's judgements on one or more dossiers."""

    materiality: Fraction | None = about("Materiality threshold", "Umbral de materialidad")
    readings: dict[str, ReadingChoice] = about(
        "Readings chosen, by id", "Interpretaciones elegidas, por identificador", factory=dict
    )
    entries: list[Entry] = about("Judgements", "Juicios", factory=list)


@dataclass(frozen=True)
class Review:
    content: ReviewFile
    document: Document

    def premises(self, as_of: dt.date | None) -> Premises:
        readings = self.content.readings
        chosen = (name for name in readings if readings[name] is ReadingChoice.ALTERNATIVE)
        return Premises(as_of, frozenset(chosen), self.content.materiality)

    def require_date(self, as_of: dt.date | None) -> None:
        """No rule reads the clock, so an expiry needs a day to be judged against."""
        expiring = [index for index, entry in enumerate(self.content.entries) if entry.expires]
        if expiring and as_of is None:
            problem = Problem("review.needs_as_of", pointer=f"/entries/{expiring[0]}/expires")
            raise InputError(self.document.locate([problem]))


def read_review(path: Path) -> Review:
    return review_of(read_document(path))


def review_of(document: Document) -> Review:
    content = validate_outside(ReviewFile, document)
    packs = map(load_pack, protocol_ids()) if content.readings else ()
    readings = (item for pack in packs for item in pack.reference.readings.items())
    known = list(dict.fromkeys(name for name, reading in readings if reading.alternative))
    problems = first_problems(
        unknown_name("unknown_choice", name, known, pointers.child("/readings", name))
        for name in content.readings
        if name not in known
    )
    if problems:
        raise InputError(document.locate(problems))
    return Review(content, document)
