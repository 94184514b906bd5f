"""Requests and rounds as the review file keeps them: one record for each thing that happened."""

import re
from typing import Annotated, NamedTuple, Self

from pydantic import AfterValidator, model_validator

from dictamen.dossier.fields import Choice, Count, Date, Model, Words, about
from dictamen.dossier.spelling import excerpt
from dictamen.language import LANGUAGES, Language, Locale
from dictamen.problems import FieldError
from dictamen.review.engagement import Engagement

_NUMBER = re.compile(r"([a-z]+)[\s._#°º-]*0*([1-9][0-9]{0,5})")


class Kind(Choice):
    CORRECTIVE_ACTION = "corrective_action", "CAR", "SAC"
    CLARIFICATION = "clarification", "CL", "SA"
    FORWARD_ACTION = "forward_action", "FAR", "SAF"


class Number(NamedTuple):
    """A request's kind is part of its number, so neither can change without the other."""

    kind: Kind
    serial: int

    def label(self, locale: Locale) -> str:
        return f"{locale.say(self.kind.label)} {self.serial}"

    def __str__(self) -> str:
        return self.label(Locale())

    @property
    def order(self) -> tuple[int, int]:
        return list(Kind).index(self.kind), self.serial


def parse_number(written: str) -> Number:
    """`CAR 1`, `sac-01` and the like, in either language."""
    if match := _NUMBER.fullmatch(written.strip().lower()):
        for kind in Kind:
            if match[1].upper() in (Locale(language).say(kind.label) for language in LANGUAGES):
                return Number(kind, int(match[2]))
    raise FieldError("review.not_a_number", value=excerpt(written))


class Event(Choice):
    RAISED = "raised", "Raised", "Emitida"
    REPLIED = "replied", "Reply", "Respuesta"
    NOTED = "noted", "Comment", "Comentario"
    REOPENED = "reopened", "Reopened", "Reabierta"
    CLOSED = "closed", "Closed", "Cerrada"
    UNRESOLVED = "unresolved", "Closed unresolved", "Cerrada sin resolver"


class Wording(Model):
    """A request as it went out."""

    finding: Words = about("What was found", "Qué se encontró", default=...)
    request: Words = about("What is asked", "Qué se solicita", default=...)
    clause: Words | None = about("Clause", "Cláusula")


class Step(Engagement):
    """One step in the life of a request."""

    request: Annotated[Words, AfterValidator(lambda written: str(parse_number(written)))] = about(
        "The request's number, such as CAR 1", "Número de la solicitud, como SAC 1", default=...
    )
    event: Event = about("What happened", "Qué ocurrió", default=...)
    round: Count = about("The round that it belongs to", "Ronda a la que pertenece", default=1)
    name: Words = about("Who wrote it", "Quién lo escribió", default=...)
    date: Date = about("Date", "Fecha", default=...)
    text: Words | None = about("The words of its author", "Palabras de su autor")
    rule: Words | None = about("Rule that it is about", "Regla a la que se refiere")
    subject: Words | None = about(
        "Device, instrument or container", "Dispositivo, instrumento o contenedor"
    )
    matter: Words | None = about("What a finding of the verifier's is about", "Asunto del hallazgo")
    clause: Words | None = about("Clause that it cites", "Cláusula que cita")
    wording: dict[Language, Wording] | None = about(
        "A rule's finding as it was sent, in each language",
        "El hallazgo de una regla tal como se envió, en cada idioma",
    )

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        worded = self.event is Event.RAISED and self.rule and self.wording
        if not (self.text or worded or self.event in (Event.CLOSED, Event.REOPENED)):
            raise FieldError("input.required", at="/text")
        return self

    @property
    def number(self) -> Number:
        return parse_number(self.request)


class Round(Engagement):
    """A sending of the open requests."""

    number: Count = about("Round", "Ronda", default=...)
    name: Words = about("Who sent it", "Quién la envió", default=...)
    date: Date = about("Date", "Fecha", default=...)
    submission: Words = about(
        "Fingerprint of the dossier and its files",
        "Huella del expediente y sus archivos",
        default=...,
    )
    requests: list[Words] = about("The requests sent", "Solicitudes enviadas", factory=list)
