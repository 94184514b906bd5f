"""What a draft still lacks, by field and not by rule: one absent list holds up dozens of rules."""

from collections import Counter
from dataclasses import dataclass
from typing import get_args

from pydantic import BaseModel

from dictamen.dossier.fields import field_label
from dictamen.dossier.pointers import dotted, resolve, split
from dictamen.result.model import Finding, Result
from dictamen.rulebook.pack import protocol_pack

_MOST_LISTED_IN_FULL = 10


@dataclass(frozen=True, slots=True)
class Blank:
    """An absent field, and how many requirements wait for it."""

    name: str
    label: str
    waiting: int


@dataclass(frozen=True, slots=True)
class Draft:
    """`others` are the open requirements that the two lists do not stand for."""

    blanks: list[Blank]
    unanswered: list[Finding]
    others: list[Finding]


def as_draft(result: Result) -> Draft | None:
    """None while so little is absent that each finding can be read in full."""
    waiting: Counter[str] = Counter()
    unanswered, others = [], []
    for finding in result.to_fix:
        if not _waits_for_a_blank(finding, result):
            others.append(finding)
        elif finding.pointers[0] == f"/statements/{finding.statement}/answer":
            unanswered.append(finding)
        else:
            waiting.update(_needed(finding, result))
    if len(result.to_fix) - len(others) <= _MOST_LISTED_IN_FULL:
        return None
    blanks = [Blank(dotted(p), _label(p, result), count) for p, count in sorted(waiting.items())]
    return Draft(blanks, unanswered, others)


def _waits_for_a_blank(finding: Finding, result: Result) -> bool:
    plain = finding.status == "missing" and finding.subject is None and finding.review is None
    return plain and bool(finding.pointers) and resolve(result.data, finding.pointers[0]) is None


def _needed(finding: Finding, result: Result) -> list[str]:
    """A rule also reads optional fields; only those that its message asks for are needed."""
    first, *rest = finding.pointers
    absent = (pointer for pointer in rest if resolve(result.data, pointer) is None)
    asked = (pointer for pointer in absent if dotted(pointer) in finding.message)
    return [first, *(pointer for pointer in asked if not pointer.startswith("/statements/"))]


def _label(pointer: str, result: Result) -> str:
    """The title of the innermost field on the way; indexes, years and ids have none."""
    model: type[BaseModel] | None = protocol_pack(str(result.protocol)).protocol.model
    label = ""
    for key in split(pointer):
        if model and key in model.model_fields:
            label = result.locale.say(field_label(model, key)[0])
            model = _model_in(model.model_fields[key].annotation)
    return label


def _model_in(annotation: object) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
