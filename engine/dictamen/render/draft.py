"""What a draft still lacks, by field and not by rule: one absent list holds up dozens of rules."""

from collections import Counter
from dataclasses import dataclass

from dictamen.dossier.pointers import dotted
from dictamen.result.model import Finding, Result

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
    waiting: Counter[tuple[str, str]] = Counter()
    unanswered, others = [], []
    for finding in result.to_fix:
        if not finding.needs or finding.subject is not None or finding.review is not None:
            others.append(finding)
        elif finding.question and finding.needs[0].pointer.endswith("/answer"):
            unanswered.append(finding)
        else:
            first, *rest = finding.needs
            fields = (need for need in rest if not need.pointer.startswith("/statements/"))
            waiting.update((need.pointer, need.label) for need in (first, *fields))
    if len(result.to_fix) - len(others) <= _MOST_LISTED_IN_FULL:
        return None
    blanks = [Blank(dotted(p), label, count) for (p, label), count in sorted(waiting.items())]
    return Draft(blanks, unanswered, others)
