"""An entry made under an earlier release holds while that release would bind it the same.

A fingerprint covers a rule's condition and all that it read, so rewording a condition would make
every entry on it stale. Each release's conditions are therefore kept, and are read again against
today's facts. Anything else that changed still changes the fingerprint.
"""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from dictamen.dossier import yaml_source
from dictamen.review.binding import bind, targets
from dictamen.review.format import Entry
from dictamen.rulebook.evaluation import Outcome, evaluate
from dictamen.rulebook.facts import Case
from dictamen.rulebook.format import Rule
from dictamen.rulebook.scope import Scope

_CONDITIONS = ("for_each", "applies", "require", "statement")


@cache
def _releases() -> list[dict[str, Any]]:
    source = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    releases: list[dict[str, Any]] = yaml_source.parse(source)[0]
    return releases


def held_earlier(entry: Entry, outcomes: list[Outcome], case: Case) -> bool:
    """`outcomes` are those that the entry judges today."""
    earlier = _fingerprints(entry, outcomes, case)
    return bool(entry.rule) and any(digest == entry.fingerprint for digest in earlier)


def _fingerprints(entry: Entry, outcomes: list[Outcome], case: Case) -> Iterator[str]:
    rule, scope = outcomes[0].rule, outcomes[0].scope
    world = Scope(scope.dossier, {k: v for k, v in scope.names.items() if k != rule.item})
    for release in _releases():
        then = targets(entry, evaluate(_as_released(rule, release["rules"].get(rule.id)), world))
        # A waiver does not stretch to a finding that has opened since.
        if _open(outcomes) <= _open(then):
            keys = frozenset(release["fact_keys"].get(case.pack.id, "").split())
            yield bind(entry, then, case, keys).fingerprint


def _as_released(rule: Rule, wording: dict[str, str] | None) -> Rule:
    if wording is None:
        return rule
    conditions = {key: wording.get(key) for key in _CONDITIONS}
    return rule.model_copy(update=conditions | {"item": wording.get("as", "item")})


def _open(outcomes: list[Outcome]) -> set[tuple[str | None, str]]:
    return {(o.subject, o.status) for o in outcomes if o.status not in ("pass", "not_applicable")}
