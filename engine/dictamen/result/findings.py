"""Wording the outcome of a rule: its message, the values it read, and where they stand."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, islice
from operator import attrgetter
from typing import Literal

from pydantic import BaseModel

from dictamen.dossier import base, pointers
from dictamen.dossier.document import Document
from dictamen.dossier.fields import label_at
from dictamen.exhibits import Place
from dictamen.language import Locale
from dictamen.result.evidence import EvidenceWriter
from dictamen.result.figures import Wording
from dictamen.result.model import OPEN_STATUSES, Finding, Need, Observation, Support
from dictamen.result.reviews import word_ruling
from dictamen.review.rulings import Reviewed, Ruling
from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.evaluation import Outcome
from dictamen.rulebook.facts import Case
from dictamen.rulebook.format import PLACEHOLDER, Basis, Rule, Status
from dictamen.rulebook.scope import ConditionError, Doubt, Ref, Scope, Unknown

_MOST_VALUES = 12
_MOST_POINTERS = 20
_MOST_IN_A_MESSAGE = 4
_MOST_LISTED_PASSES = 100
_ORDERING = re.compile("[<>]")
_SAID_IN_THE_MESSAGE = (
    "/computed/documents_read/",
    "/computed/doubtful_answers/",
    "/computed/references/",
)


@dataclass(frozen=True)
class FindingWriter:
    case: Case
    document: Document
    wording: Wording
    deciding: set[str]
    evidence: EvidenceWriter
    reviewed: Reviewed | None = None
    brief: bool = False

    @cached_property
    def _rulings(self) -> dict[int, Ruling]:
        """By the identity of the outcome that each took effect on; a rejection prevails."""
        rulings = self.reviewed.rulings if self.reviewed else []
        ordered = sorted(rulings, key=lambda ruling: ruling.entry.action == "reject")
        return {id(outcome): ruling for ruling in ordered for outcome in ruling.outcomes}

    @property
    def locale(self) -> Locale:
        return self.wording.locale

    def write(self, outcomes: Iterable[Outcome]) -> Iterator[Finding]:
        """A finding for each outcome, except that a rule's many closed ones are folded."""
        for _, group in groupby(outcomes, attrgetter("rule.id")):
            own = list(group)
            closed = [outcome for outcome in own if outcome.status not in OPEN_STATUSES]
            if len(closed) > _MOST_LISTED_PASSES:
                own = [outcome for outcome in own if outcome.status in OPEN_STATUSES]
                yield from self._folded(closed)
            yield from (self._finding(outcome) for outcome in own)

    def _folded(self, outcomes: list[Outcome]) -> Iterator[Finding]:
        kinds: dict[tuple[Status, Support | None], list[Outcome]] = defaultdict(list)
        basis = _basis(outcomes[0].rule)
        for outcome in outcomes:
            kinds[outcome.status, self._support(outcome, basis)].append(outcome)
        for (status, support), alike in kinds.items():
            blank = Scope(alike[0].scope.dossier, {})
            finding = self._finding(Outcome(alike[0].rule, status, blank))
            finding.count, finding.rests_on = len(alike), support
            finding.message += f" ({self.locale.say('words.items', count=len(alike))})"
            yield finding

    def _support(self, outcome: Outcome, basis: Basis) -> Support | None:
        if outcome.status != "pass":
            return None
        ruling = self._rulings.get(id(outcome))
        if ruling and ruling.entry.action == "accept":
            return "confirmed"
        return self.evidence.support(outcome, basis)

    def _finding(self, outcome: Outcome) -> Finding:
        rule, ruling = outcome.rule, self._rulings.get(id(outcome))
        weighs, basis = rule.severity == "requirement" and not outcome.waived, _basis(rule)
        finding = Finding(
            rule=rule.id,
            status=outcome.status,
            severity=rule.severity,
            basis=basis,
            source=self.wording.cite(rule.source),
            message="",
            pointers=[],
            title=self.locale.say(rule.title),
            test=rule.test,
            fix=fix_of(rule, self.locale),
            decisive=weighs and rule.test in self.deciding,
            subject=outcome.subject,
            statement=rule.statement,
            review=word_ruling(ruling, self.locale) if ruling else None,
            rests_on=self._support(outcome, basis),
        )
        if asked := rule.statement or self._awaited(outcome):
            finding.question = self.locale.say(self.case.pack.question(asked))
        if outcome.status in OPEN_STATUSES or not self.brief:
            self._add_reads(finding, outcome)
        finding.message = self._message(outcome, finding.values)
        finding.fault = self._fault(outcome, finding)
        self._add_causes(finding, outcome)
        if outcome.applies_unknown and (wanted := self._wanted(outcome)):
            finding.fix = self.locale.say("findings.fix_applies", fields=self._named(wanted))
        if doubts := _doubts(outcome):
            finding.fix = self.locale.say(doubts[0].remedy)
        if finding.review and finding.review.action == "reject":
            finding.message = f"{self._lead(outcome)}{finding.title}. {finding.review.remark}"
            finding.fix, finding.fault = self.locale.say("findings.fix_rejected"), None
        return finding

    def _add_reads(self, finding: Finding, outcome: Outcome) -> None:
        reads = list({read.path: read for read in (*outcome.gaps, *outcome.scope.reads)}.values())
        blamed = [*reads, *([outcome.item] if outcome.item else [])]
        fields = _first(_MOST_POINTERS, (p for read in blamed for p in read.pointers()))
        finding.pointers = fields
        finding.values = [
            self._observation(r, outcome.rule) for r in reads[:_MOST_VALUES] if _is_shown(r)
        ]
        finding.evidence = self.evidence.cited(reads)
        if outcome.status in OPEN_STATUSES:
            finding.line = self.document.line_of(fields[0] if fields else "")
            finding.places = self._places(blamed, fields)
            finding.needs = list(self._absent(self._wanted(outcome)[:_MOST_POINTERS]))

    def _add_causes(self, finding: Finding, outcome: Outcome) -> None:
        """What lies behind a failure, or behind the statement that a rule is waiting for."""
        rule = outcome.rule
        awaited = outcome.status == "missing" and rule.statements
        if not rule.causes or not (outcome.status == "fail" or awaited):
            return
        try:
            listed = Condition.parse(rule.causes).operand(replace(outcome.scope, reads=[]))
            causes = list(listed.items()) if isinstance(listed, Ref) and listed.value else []
        except ConditionError:
            return
        if causes:
            named = self.locale.say("findings.causes", causes=[cause.value for cause in causes])
            finding.message += f" {named}"
            behind = [pointer for cause in causes for pointer in cause.pointers()]
            finding.pointers = _first(_MOST_POINTERS, [*finding.pointers[:_MOST_VALUES], *behind])
            finding.places = list(dict.fromkeys([*finding.places, *self._places(causes, [])]))

    def _absent(self, fields: list[str]) -> Iterator[Need]:
        dossier = self.case.dossier
        for pointer in fields:
            if pointers.resolve(dossier, pointer) is None:
                yield Need(pointer, self.locale.say(label_at(type(dossier), pointer)[0]))

    def _lead(self, outcome: Outcome) -> str:
        return f"{self.locale.show(outcome.subject_value)}: " if outcome.item else ""

    def _message(self, outcome: Outcome, values: list[Observation]) -> str:
        rule, say = outcome.rule, self.locale.say
        title = self._lead(outcome) + say(rule.title)
        if outcome.status == "error":
            return say("findings.error", title=title, detail=outcome.error)
        if outcome.status == "missing":
            return f"{title}. {self._needs(outcome)}"
        if outcome.status != "fail":
            return title
        if rule.message:
            filled = PLACEHOLDER.sub(lambda m: self._filled(m, outcome.scope), say(rule.message))
            return self._lead(outcome) + filled
        if rule.statement:
            return say("findings.denied", title=title)
        found = _listed(values)
        if rule.fault:
            return f"{self._lead(outcome)}{say(rule.fault)} {found}".strip()
        return say("findings.not_met", title=title, found=found).strip()

    def _fault(self, outcome: Outcome, finding: Finding) -> str | None:
        rule, say = outcome.rule, self.locale.say
        if outcome.status == "fail":
            return say(rule.fault) if rule.fault and not rule.message else None
        if outcome.status != "missing" or finding.needs or _doubts(outcome):
            return None
        # What it waits for is there, but lacks a part that the rule cannot name.
        model, wanted = type(self.case.dossier), self._wanted(outcome)[:_MOST_IN_A_MESSAGE]
        if not wanted or any(field.startswith("/statements/") for field in wanted):
            return None
        labels = dict.fromkeys(say(label_at(model, field)[0]) for field in wanted)
        return say("findings.headline.incomplete", fields=list(labels))

    def _needs(self, outcome: Outcome) -> str:
        say = self.locale.say
        fields = self._wanted(outcome)
        if doubts := _doubts(outcome):
            return " ".join(dict.fromkeys(say(d.cause) for d in doubts[:_MOST_IN_A_MESSAGE]))
        if any(gap.root == "as_of" for gap in outcome.gaps):
            return say("findings.needs_as_of")
        if not fields:
            return say("findings.undetermined")
        if outcome.rule.statement and fields[0].startswith("/statements/"):
            given = outcome.gaps[0].value is not None
            part = "answer" if fields[0].endswith("/answer") else "evidence"
            return say(f"findings.{'unusable' if given else 'no'}_{part}")
        if awaited := self._awaited(outcome):
            question = self.case.pack.question(awaited)
            return say("findings.needs_answer", statement=awaited, question=question)
        # A statement that may stand in for data is not asked until the data show the need.
        data = [field for field in fields if not field.startswith("/statements/")]
        return say("findings.needs", fields=self._named(data or fields))

    def _awaited(self, outcome: Outcome) -> str | None:
        """The statement whose answer is the first thing that a rule waits for."""
        first = outcome.gaps[0].path if outcome.gaps else ""
        answers = {pointers.join(("statements", n, "answer")): n for n in outcome.rule.statements}
        return answers.get(first)

    def _wanted(self, outcome: Outcome) -> list[str]:
        gaps = (gap for gap in outcome.gaps if not isinstance(gap.origin, Doubt))
        return list(dict.fromkeys(field for gap in gaps for field in self._behind(gap)))

    def _behind(self, gap: Ref) -> Iterator[str]:
        """The period is always there, so what is wanted of it are its blank days."""
        for pointer in gap.pointers():
            ends = self.case.dossier.period if pointer == "/period" else ()
            yield from [f"/period/{name}" for name, day in ends if day is None] or [pointer]

    def _named(self, fields: list[str]) -> str:
        names = [pointers.dotted(field) for field in fields[:_MOST_IN_A_MESSAGE]]
        if len(fields) > len(names):
            names.append(self.locale.say("words.and_more", count=len(fields) - len(names)))
        return ", ".join(names)

    def _filled(self, placeholder: re.Match[str], scope: Scope) -> str:
        try:
            value = Condition.parse(placeholder[1]).value(replace(scope, reads=[]))
        except ConditionError:
            return "?"
        if isinstance(value, Unknown):
            return self.locale.show(None)
        if placeholder[2] is None or not isinstance(value, int | float):
            return self.locale.show(value)
        decimals = int(placeholder[3]) if placeholder[3] else None
        return (self.locale.percent if placeholder[2] else self.locale.number)(value, decimals)

    def _observation(self, read: Ref, rule: Rule) -> Observation:
        name, value = pointers.dotted(read.path), read.value
        label, unit = read.label(self.case.pack.reference) or (None, "")
        if isinstance(value, BaseModel):
            shown = self.locale.say("words.given")
        elif isinstance(value, dict) or (isinstance(value, list) and not _is_short(value)):
            shown = self.locale.number(len(value))
        elif unit and type(value) in (int, float):
            shown = f"{self.locale.number(value)} {self.locale.unit(unit)}"
        else:
            shown = self.locale.show(self._labelled(value) if read.root == "constants" else value)
        origin: Literal["dossier", "computed", "constant"] = "computed"
        if read.in_dossier or read.root == "constants":
            origin = "dossier" if read.in_dossier else "constant"
        plain = value if value is None or type(value) in (bool, int, float) else shown
        return Observation(
            name=name,
            label=self._role(read, rule, self.locale.say(label) if label else name),
            value=str(value) if isinstance(value, str | dt.date) else plain,
            shown=shown,
            origin=origin,
            reference=self._reference(read.path),
        )

    def _role(self, read: Ref, rule: Rule, label: str) -> str:
        """A constant is a limit where the rule orders values, unless an equation has it too."""
        if read.root != "constants":
            return label
        constant = self.case.pack.reference.constants.get(pointers.split(read.path)[1])
        orders = _ORDERING.search(f"{rule.applies} {rule.requirement}")
        is_amount = type(read.value) in (int, float) or isinstance(read.value, dt.date)
        bounds = orders and is_amount and not (constant and constant.symbol)
        return self.locale.say("findings.limit" if bounds else "findings.set_value", label=label)

    def _labelled(self, value: object) -> object:
        """A constant lists choices by their codes; a reader wants their labels."""
        if isinstance(value, list):
            return [self._labelled(item) for item in value]
        return self.case.pack.choices.get(value, value) if isinstance(value, str) else value

    def _reference(self, pointer: str) -> str | None:
        references = self.case.dossier.references or {}
        while references and pointer and pointer not in references:
            pointer = pointers.parent(pointer)
        found = references.get(pointer)
        if isinstance(found, base.Citation):
            return ", ".join(filter(None, (found.id, found.cell or found.page)))
        return found

    def _places(self, reads: list[Ref], fields: list[str]) -> list[Place]:
        places = [place for read in reads for place in read.places()]
        for pointer in fields if self.case.origins else ():
            while pointer and pointer not in self.case.origins:
                pointer = pointers.parent(pointer)
            places += [self.case.origins[pointer]] if pointer else []
        return list(dict.fromkeys(places))[:_MOST_POINTERS]


def fix_of(rule: Rule, locale: Locale) -> str:
    if rule.fix:
        return locale.say(rule.fix)
    key = "findings.fix_optional_statement" if rule.may_not_apply else "findings.fix_statement"
    return locale.say(key, statement=rule.statement)


def _listed(values: list[Observation]) -> str:
    """A field that was read of several items is named once."""
    by_label: dict[str, dict[str, None]] = defaultdict(dict)
    for value in values:
        by_label[value.label][value.shown] = None
    labels = list(by_label)[:_MOST_IN_A_MESSAGE]
    found = "; ".join(f"{label}: {' / '.join(by_label[label])}" for label in labels)
    return f"{found}." if found else ""


def _basis(rule: Rule) -> Basis:
    declared = "affirmed(" in rule.requirement or "documented(" in rule.requirement
    return rule.basis or ("declared" if declared else "computed")


def _doubts(outcome: Outcome) -> list[Doubt]:
    return [gap.origin for gap in outcome.gaps if isinstance(gap.origin, Doubt)]


def _is_shown(read: Ref) -> bool:
    """Citations, and what became of them, are listed as evidence and not as values."""
    value = read.value
    if isinstance(read.origin, Doubt) or read.path.startswith(_SAID_IN_THE_MESSAGE):
        return False
    return not (isinstance(value, list) and value and isinstance(value[0], base.Citation))


def _is_short(items: list[object]) -> bool:
    plain = (str, int, float, dt.date)
    return len(items) <= _MOST_VALUES and all(isinstance(item, plain) for item in items)


def _first(count: int, names: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(islice(names, count * count)))[:count]
