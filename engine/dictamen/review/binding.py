"""What a judgement is bound to: the values and the evidence that the verifier saw."""

import contextlib
import hashlib
import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from pydantic import BaseModel

from dictamen.calc.terms import Term
from dictamen.dossier import pointers
from dictamen.dossier.base import Citation, Statement
from dictamen.dossier.spelling import identity
from dictamen.quantification.run import Fact
from dictamen.review.format import Entry
from dictamen.rulebook.evaluation import Outcome, readable
from dictamen.rulebook.facts import Case
from dictamen.rulebook.scope import Ref

_FINGERPRINT_LENGTH = 20
_MOST_RECORDED = 12
_LONGEST_RECORDED = 160
_KEY = re.compile("[a-z][a-z0-9_]*")
_NOT_FROM_LOGS = (
    "/computed/documents_read",
    "/computed/evidence",
    "/computed/portfolio",
    "/computed/references",
)


@dataclass(frozen=True, slots=True)
class Binding:
    """`fingerprint` covers all that was judged; `values` is the part of it worth printing."""

    fingerprint: str
    values: dict[str, str]

    @property
    def recorded(self) -> dict[str, str]:
        """The few values kept in the review file."""
        return dict(list(self.values.items())[:_MOST_RECORDED])


def targets(entry: Entry, outcomes: list[Outcome]) -> list[Outcome]:
    """The outcomes of the entry's rule and subject, or all that read its statement."""
    if entry.rule:
        rule, subject = entry.rule.lower(), entry.subject and identity(entry.subject)
        own = (outcome for outcome in outcomes if outcome.rule.id == rule)
        return [o for o in own if subject is None or subject == identity(o.subject or "")]
    statement = str(entry.statement).lower()
    answer = pointers.join(("statements", statement, "answer"))
    return [
        outcome
        for outcome in outcomes
        if statement in outcome.rule.statements
        and any(read.path == answer for read in outcome.scope.reads)
    ]


def bind(
    entry: Entry, outcomes: list[Outcome], case: Case, fact_keys: frozenset[str] | None = None
) -> Binding:
    """With `fact_keys`, computed items count for those keys alone, as in an earlier release."""
    dossier, project = case.dossier, case.dossier.project
    seen: dict[str, object] = {}
    judged = outcomes if entry.rule else []
    if entry.statement:
        statement = dossier.statements.get(entry.statement.lower(), Statement())
        seen = {f"statements.{entry.statement}.{name}": value for name, value in statement}
    reads = [read for outcome in judged for read in _reads(outcome)]
    seen |= {read.name: _within(read, fact_keys) for read in reads}
    seen |= dict(_behind(reads, case))
    seen |= dict(_cited_files(list(seen.values()), case))
    plain = {name: _plain(value) for name, value in seen.items()}
    findings = [[o.subject, o.status, o.rule.applies, o.rule.requirement] for o in judged]
    owner = [project.id, project.site_id, project.developer]
    whose = [case.pack.id, dossier.stage, owner, dossier.period, entry.target]
    source = json.dumps([_plain(whose), findings, plain], sort_keys=True)
    # The prefix keeps YAML and Excel from taking the digits for a number.
    fingerprint = f"sha256-{hashlib.sha256(source.encode()).hexdigest()[:_FINGERPRINT_LENGTH]}"
    short = {name: value for name, value in plain.items() if _is_short(name, value)}
    return Binding(fingerprint, {name: str(value) for name, value in short.items()})


def _within(read: Ref, keys: frozenset[str] | None) -> object:
    def kept(value: object) -> object:
        if isinstance(value, Fact):
            return Fact(kept(value.value))
        if isinstance(value, list):
            return list(map(kept, value))
        if not isinstance(value, dict) or keys is None:
            return value
        return {k: kept(v) for k, v in value.items() if k in keys or not _KEY.fullmatch(str(k))}

    return kept(read.value) if keys and read.root == "computed" else read.value


def _is_short(name: str, value: object) -> bool:
    return isinstance(value, str) and value.strip() != "" and len(name + value) <= _LONGEST_RECORDED


def _reads(outcome: Outcome) -> list[Ref]:
    """A second fault behind the first, or another item under the same id, is also a change."""
    undecided = (read for read in readable(outcome) if read.root != "as_of")
    return [*outcome.scope.reads, *outcome.gaps, *undecided, *filter(None, [outcome.item])]


def _behind(reads: list[Ref], case: Case) -> Iterator[tuple[str, object]]:
    """The fields, logs and tables that computed values come from: "no" can have many causes."""
    computed = {read.path: read for read in reads if read.root in ("computed", "figures")}
    for pointer in dict.fromkeys(p for read in computed.values() for p in read.pointers()):
        # Some facts point at a field that is yet to be added.
        with contextlib.suppress(AttributeError, ValueError):
            yield pointers.dotted(pointer), pointers.resolve(case.dossier, pointer)
    if any(not path.startswith(_NOT_FROM_LOGS) for path in computed):
        folder = case.folder
        data = (path for path, role in sorted(folder.used.items()) if role != "evidence")
        yield from ((folder.name(path), folder.sha256(path)) for path in data)


def _cited_files(values: list[object], case: Case) -> Iterator[tuple[str, object]]:
    lists = (value if isinstance(value, list) else [value] for value in values)
    cited = {item.id for items in lists for item in items if isinstance(item, Citation)}
    for name, filed in case.audit.shelf.items():
        if name in cited:
            yield f"evidence.{name}", filed.entry
            yield f"evidence.{name}.sha256", filed.vouched_sha256


def _plain(value: object) -> object:
    """Text, lists and mappings only. Absent fields are left out, so new ones disturb nothing."""
    if isinstance(value, Fact | Term):
        return _plain(value.value)
    if isinstance(value, BaseModel | Mapping):
        items = value.items() if isinstance(value, Mapping) else iter(value)
        return {str(key): _plain(item) for key, item in items if item is not None}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, set | frozenset):
        return sorted(map(str, value))
    if isinstance(value, float):
        # The last digits of a computed value can differ between machines.
        return f"{value:.10g}"
    return None if value is None else str(value)
