"""The review file. It is only ever named by the user, so a project cannot excuse itself."""

import datetime as dt
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from pydantic import model_validator

from dictamen.dossier import pointers
from dictamen.dossier.base import FORMAT, Dossier, Versioned
from dictamen.dossier.document import Document, document_from, read_document
from dictamen.dossier.fields import Choice, Date, Flag, Fraction, Words, about
from dictamen.dossier.outside import validate_outside
from dictamen.dossier.validation import unknown_name
from dictamen.problems import FieldError, InputError, Problem, first_problems
from dictamen.review.engagement import Engagement
from dictamen.review.ledger import Ledger, ledger_of, misnumbered
from dictamen.review.steps import Round, Step
from dictamen.rulebook.facts import Premises
from dictamen.rulebook.pack import load_pack, protocol_ids


class Action(Choice):
    ACCEPT = "accept", "Accept", "Aceptar"
    REJECT = "reject", "Reject", "Rechazar"
    WAIVE = "waive", "Waive", "Dispensar"


class ReadingChoice(Choice):
    DEFAULT = "default", "Default", "Predeterminada"
    ALTERNATIVE = "alternative", "Alternative", "Alternativa"


class Entry(Engagement):
    """One judgement, on a statement or on a rule's finding."""

    action: Action = about("What the verifier does", "Qué hace el verificador", default=...)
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
    revises: Flag | None = about(
        "Takes the place of the earlier entries on its target",
        "Sustituye las entradas anteriores sobre lo mismo",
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

    def supersedes(self, earlier: "Entry") -> bool:
        return (
            (self.stage, self.target) == (earlier.stage, earlier.target)
            and earlier.is_of(self.project)
            and (self.period_start is None or earlier.period_start is not None)
            and earlier.overlaps(self.period_start, self.period_end)
        )


class ReviewFile(Versioned):
    """A verifier's judgements on one or more dossiers."""

    materiality: Fraction | None = about("Materiality threshold", "Umbral de materialidad")
    readings: dict[str, ReadingChoice] = about(
        "Readings chosen, by id", "Interpretaciones elegidas, por identificador", factory=dict
    )
    entries: list[Entry] = about("Judgements", "Juicios", factory=list)
    requests: list[Step] = about("Steps of the requests", "Pasos de las solicitudes", factory=list)
    rounds: list[Round] = about("Rounds sent", "Rondas enviadas", factory=list)

    def is_revised(self, index: int) -> bool:
        """Whether a later entry has taken the place of this one."""
        entry = self.entries[index]
        return any(later.revises and later.supersedes(entry) for later in self.entries[index + 1 :])

    def ledger(self, dossier: Dossier) -> Ledger:
        return ledger_of(self.requests, self.rounds, dossier)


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


def empty_review(path: Path) -> Review:
    """That of a file which the first judgement will create."""
    document = document_from({"format": FORMAT}, path.as_posix())
    return Review(ReviewFile.model_validate(document.data), document)


def current_review(path: Path, *known: Review | None) -> Review:
    """What the file now holds: one of `known` if it is still that, and nothing if it is absent."""
    try:
        content = path.read_bytes() if path.is_file() else None
    except OSError:
        return read_review(path)
    if content is None and not os.path.lexists(path):
        absent = empty_review(path)
        content = absent.document.content
        known = (*known, absent)
    same = (review for review in known if review and review.document.content == content)
    return next(same, None) or read_review(path)


def review_of(document: Document) -> Review:
    content = validate_outside(ReviewFile, document)
    packs = map(load_pack, protocol_ids()) if content.readings else ()
    readings = (item for pack in packs for item in pack.reference.readings.items())
    known = list(dict.fromkeys(name for name, reading in readings if reading.alternative))
    problems = first_problems(
        unknown_name("unknown_choice", name, known, pointers.child("/readings", name))
        for name in content.readings
        if name not in known
    ) or first_problems(misnumbered(content.requests))
    if problems:
        raise InputError(document.locate(problems))
    return Review(content, document)
