"""What a judgement is bound to: the values and the evidence that the verifier saw."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from pydantic import BaseModel

from dictamen.calc.terms import Term
from dictamen.dossier import pointers
from dictamen.dossier.base import Citation, Statement
from dictamen.protocols.run import Fact
from dictamen.review.format import Entry
from dictamen.rulebook.evaluation import Outcome
from dictamen.rulebook.facts import Case

_FINGERPRINT_LENGTH = 20
_MOST_RECORDED = 12
_LONGEST_RECORDED = 80


@dataclass(frozen=True, slots=True)
class Binding:
    """`fingerprint` covers all that was judged; `values` is the part of it worth printing."""

    fingerprint: str
    values: dict[str, str]


def targets(entry: Entry, outcomes: list[Outcome]) -> list[Outcome]:
    """The outcomes of the entry's rule and subject, or all that read its statement."""
    if entry.rule:
        own = (outcome for outcome in outcomes if outcome.rule.id == entry.rule)
        return [outcome for outcome in own if entry.subject in (None, outcome.subject)]
    answer = pointers.join(("statements", entry.statement, "answer"))
    return [
        outcome
        for outcome in outcomes
        if entry.statement in outcome.rule.statements
        and any(read.path == answer for read in outcome.scope.reads)
    ]


def bind(entry: Entry, outcomes: list[Outcome], case: Case) -> Binding:
    dossier = case.dossier
    seen: dict[str, object] = {}
    if entry.statement:
        statement = dossier.statements.get(entry.statement, Statement())
        seen = {f"statements.{entry.statement}.{name}": value for name, value in statement}
    for outcome in outcomes if entry.rule else ():
        seen |= {pointers.dotted(read.path): read.value for read in outcome.scope.reads}
    seen |= dict(_cited_files(list(seen.values()), case))
    plain = {name: _plain(value) for name, value in seen.items()}
    statuses = [[o.subject, o.status] for o in outcomes] if entry.rule else []
    identity = [case.pack.id, dossier.stage, dossier.project.id, dossier.period, entry.target]
    source = json.dumps([_plain(identity), statuses, plain], sort_keys=True)
    # The prefix keeps YAML and Excel from taking the digits for a number.
    fingerprint = f"sha256-{hashlib.sha256(source.encode()).hexdigest()[:_FINGERPRINT_LENGTH]}"
    short = {
        k: v for k, v in plain.items() if isinstance(v, str) and 0 < len(v) <= _LONGEST_RECORDED
    }
    return Binding(fingerprint, dict(list(short.items())[:_MOST_RECORDED]))


def _cited_files(values: list[object], case: Case) -> Iterator[tuple[str, object]]:
    lists = (value for value in values if isinstance(value, list))
    cited = {item.id for items in lists for item in items if isinstance(item, Citation)}
    for entry, fact in zip(case.dossier.evidence or (), case.evidence, strict=True):
        if entry.id in cited:
            yield f"evidence.{entry.id}", entry
            yield f"evidence.{entry.id}.sha256", fact.value["file_sha256"].value


def _plain(value: object) -> object:
    """Text, lists and mappings only. Absent fields are left out, so new ones disturb nothing."""
    if isinstance(value, Fact | Term):
        return _plain(value.value)
    if isinstance(value, BaseModel | Mapping):
        items = value.items() if isinstance(value, Mapping) else iter(value)
        return {str(key): _plain(item) for key, item in items if item is not None}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        # The last digits of a computed value can differ between machines.
        return f"{value:.10g}"
    return None if value is None else str(value)
