"""Running the examples of a pack's rules, each an edit of the protocol's example dossier."""

import copy
import re
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dictamen.dossier.base import Stage
from dictamen.dossier.document import document_from, read_document
from dictamen.dossier.folder import Folder
from dictamen.problems import InputError
from dictamen.quantification.reference import with_dates
from dictamen.quantification.run import Fact
from dictamen.resources import EXAMPLES
from dictamen.rulebook.decisions import combine
from dictamen.rulebook.evaluation import Outcome, evaluate
from dictamen.rulebook.facts import Premises, open_case, world_of
from dictamen.rulebook.format import Example, Rule, Status
from dictamen.rulebook.mutation import mutants
from dictamen.rulebook.pack import Pack, first_home
from dictamen.rulebook.scope import Ref, Scope

_REMOVE: Any = object()
_COMPUTED = ("computed", "figures")
_UNUSABLE = (InputError, LookupError, TypeError, ValueError, AttributeError, RecursionError)


@dataclass(frozen=True, slots=True)
class Failure:
    """`code` is a phrase of `reports/text/rules.yaml` under `failure`."""

    rule: str
    code: str
    details: Mapping[str, object]


def example_folder(protocol: str, stage: Stage) -> Path:
    return EXAMPLES / protocol / stage


def example_stages(protocol: str) -> list[Stage]:
    return [stage for stage in Stage if example_folder(protocol, stage).is_dir()]


def examples_of(rule: Rule) -> list[Example]:
    """The rule's own examples, after those that every plain statement shares."""
    if not rule.statement:
        return rule.examples
    path = f"statements['{rule.statement}']"
    document = {"evidence": [{"id": "document"}]}
    answers: list[tuple[Any, dict[str, Any]]] = [
        ("pass", {"answer": "yes", **document}),
        ("fail", {"answer": "no"}),
        ("missing", {"answer": "yes"}),
        ("missing", {"answer": "yes", "evidence": [{"id": "unlisted"}]}),
        ("missing", {"answer": "not_applicable"}),
        ("not_applicable" if rule.may_not_apply else "missing", {"answer": "n/a", "note": "Why"}),
    ]
    shared = [Example(expect=expect, set={**document, path: given}) for expect, given in answers]
    return [*shared, Example(expect="missing", set={path: {}}), *rule.examples]


class Examiner:
    """Tests the rules of one pack. Logs of the example dossiers are read once."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self._caches: dict[Stage, dict[Hashable, Any]] = {}
        self._bases: dict[Stage, dict[str, Any]] = {}
        self._earlier: dict[str, Examiner] = {}

    def failures(self, rule: Rule, *, mutate: bool = False) -> list[Failure]:
        """What is wrong with a rule's examples; with `mutate`, also each change they miss."""
        if (home := first_home(self.pack, rule.id)) is not self.pack:
            examiner = self._earlier.setdefault(home.id, Examiner(home))
            return examiner.failures(home.rules[rule.id], mutate=mutate)
        examples = examples_of(rule)
        absent = {"pass", "fail", "missing"} - {e.expect for e in examples} - set(rule.never)
        failures = [Failure(rule.id, "no_example", {"status": s}) for s in sorted(absent)]
        cases = []
        for number, example in enumerate(examples, start=1 + len(rule.examples) - len(examples)):
            try:
                world = self._world(rule, example)
            except _UNUSABLE as error:
                details = {"number": max(number, 0), "detail": f"{type(error).__name__}: {error}"}
                failures.append(Failure(rule.id, "unusable", details))
                continue
            cases.append((world, example.expect))
            failures += self._judged(rule, evaluate(rule, world), example, max(number, 0))
        if mutate and not failures:
            failures += [
                Failure(rule.id, "survived", {"change": change})
                for change, mutant in mutants(rule, self.pack.constants)
                if all(_status(_afresh(mutant, world)) == expect for world, expect in cases)
            ]
        return list({repr(failure): failure for failure in failures}.values())

    def _judged(
        self, rule: Rule, outcomes: list[Outcome], example: Example, number: int
    ) -> Iterator[Failure]:
        if (status := _status(outcomes)) != example.expect:
            detail = outcomes[0].error or ""
            details = {"number": number, "expected": example.expect, "got": status}
            yield Failure(rule.id, "wrong", {**details, "detail": detail})
        for read in (read for outcome in outcomes for read in outcome.scope.reads):
            if read.root == "computed" and read.label(self.pack.reference) is None:
                yield Failure(rule.id, "unlabelled", {"path": read.path})

    def _world(self, rule: Rule, example: Example) -> Scope:
        stage = example.stage or rule.stage or example_stages(self.pack.id)[0]
        folder = example_folder(self.pack.id, stage)
        if stage not in self._bases:
            self._bases[stage] = read_document(folder / "dossier.json").data
        data = edited_example(self._bases[stage], rule, example)
        case = open_case(self.pack, document_from(data, "example"), Folder(folder))
        case.cache = self._caches.setdefault(stage, {})
        sources = f"{rule.for_each} {rule.applies} {rule.requirement}"
        needs_figures = any(root in sources for root in _COMPUTED)
        run = case.quantify() if needs_figures else case.start(frozenset())
        world = world_of(case, run, Premises(as_of=example.as_of))
        for (root, *keys), value in _edits(rule, example):
            if root in _COMPUTED:
                facts = world.names[root].value
                world.names[root] = Ref(_edited(facts, keys, with_dates(value)), f"/{root}")
        return world


def edited_example(data: dict[str, Any], rule: Rule, example: Example) -> dict[str, Any]:
    """The dossier's data with the example's edits, other than those of computed facts."""
    for keys, value in _edits(rule, example):
        if keys[0] not in _COMPUTED:
            data = _edited(data, keys, value)
    return data


def _edits(rule: Rule, example: Example) -> list[tuple[list[str], Any]]:
    return [
        (_keys(path), value)
        for changes in (rule.setup, example)
        for path, value in (*changes.set.items(), *((p, _REMOVE) for p in changes.unset))
    ]


def _afresh(rule: Rule, world: Scope) -> list[Outcome]:
    """A mutant that ran out of the steps left by earlier ones would count as noticed."""
    return evaluate(rule, Scope(world.dossier, world.names))


def _status(outcomes: list[Outcome]) -> Status:
    statuses = [outcome.status for outcome in outcomes]
    return "error" if "error" in statuses else combine(statuses)


def _keys(path: str) -> list[str]:
    """`devices[0].type`, `devices.0.type` or `statements['a.b']` as keys."""
    return [quoted or bare for quoted, bare in re.findall(r"'([^']+)'|([^.\[\]]+)", path)]


def _edited(data: Any, keys: list[str], value: Any) -> Any:
    """A copy with the value set or removed; only what lies on the path is copied."""
    if not keys:
        return value
    if isinstance(data, Fact):
        return Fact(_edited(data.value, keys, value), data.pointers, data.places)
    edited = copy.copy(data) if data is not None else {}
    key: Any = int(keys[0]) if isinstance(edited, list) else keys[0]
    if isinstance(edited, list) and key == len(edited):
        edited.append(None)
    if value is _REMOVE and len(keys) == 1:
        del edited[key]
    else:
        inner = edited[key] if isinstance(edited, list) else edited.get(key)
        edited[key] = _edited(inner, keys[1:], value)
    return edited
