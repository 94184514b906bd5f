"""Evaluating one rule against the facts of a dossier."""

import contextlib
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from typing import Any

from dictamen import limits
from dictamen.dossier import pointers
from dictamen.dossier.base import Answer
from dictamen.language import Text
from dictamen.problems import InputError, Problem
from dictamen.rulebook.conditions import Condition, members
from dictamen.rulebook.format import Rule, Status
from dictamen.rulebook.likeness import likenesses
from dictamen.rulebook.scope import Budget, ConditionError, Ref, Scope, Unknown

HOUSE_TEST = "house-rules"
# A finding costs about as much time and memory as this many steps of a loop.
_STEPS_PER_HOUSE_FINDING = 5
# Beyond this many items, closed outcomes are reported as a count.
LONG_LIST = 100
_CLOSED = ("pass", "not_applicable")
_Closed = tuple[Status, list[Ref]]


@dataclass(slots=True)
class Outcome:
    """A finding before it has words. `scope` holds what was read, the deciding values first."""

    rule: Rule
    status: Status
    scope: Scope
    item: Ref | None = None
    gaps: tuple[Ref, ...] = ()
    error: str | None = None
    waived: bool = False
    # Missing only because it is not known whether the rule applies.
    applies_unknown: bool = False

    @property
    def reads_alike(self) -> list[Ref]:
        """The values that it read, though perhaps those of another item that has the same."""
        return self.scope.reads

    @property
    def subject_value(self) -> object:
        """The id of a `for_each` rule's device, instrument or container, or else its path."""
        if self.item is None:
            return None
        value = self.item.value
        name = value.get("id") if isinstance(value, dict) else getattr(value, "id", None)
        if name is None and isinstance(value, str):
            name = value
        return pointers.dotted(self.item.path) if name is None else name

    @property
    def subject(self) -> str | None:
        """That id as review entries name it. Words that only head a message name nothing."""
        value = self.subject_value
        return None if value is None or isinstance(value, Text) else str(value)


class Counted(Outcome):
    """A closed outcome of a long list. What it read is worked out again if a review asks."""

    __slots__ = ("_index", "_judge", "_reads")

    def __init__(
        self, rule: Rule, like: _Closed, index: int, judge: Callable[[int], Outcome]
    ) -> None:
        self.rule, (self.status, self._reads), self._index, self._judge = rule, like, index, judge
        self.gaps, self.error, self.waived, self.applies_unknown = (), None, False, False

    @property
    def reads_alike(self) -> list[Ref]:
        return self._reads

    def __getattr__(self, name: str) -> Any:
        if name not in ("scope", "item"):
            raise AttributeError(name)
        whole = self._judge(self._index)
        self.scope, self.item = whole.scope, whole.item
        return getattr(whole, name)


def evaluate(rule: Rule, world: Scope) -> list[Outcome]:
    """One outcome, or one for each item. A rule that crashes is an `error`, never a pass."""
    # House rules draw on one budget, so that their number does not multiply it.
    own = Budget(limits.CONDITION_STEPS)
    scope = Scope(world.dossier, world.names, world.budget if rule.test == HOUSE_TEST else own)
    try:
        outcomes = list(_outcomes(rule, scope))
    except ConditionError as error:
        return [Outcome(rule, "error", Scope(world.dossier, world.names), error=str(error))]
    _tally(outcomes, world.budget)
    return outcomes or [Outcome(rule, "not_applicable", scope)]


def _tally(outcomes: list[Outcome], budget: Budget) -> None:
    """A few bytes of a list can raise dozens of findings, and each open one must be worded."""
    statuses = [outcome.status for outcome in outcomes]
    budget.findings += len(statuses)
    budget.open_findings += statuses.count("fail") + statuses.count("missing")
    if budget.findings > limits.FINDINGS or budget.open_findings > limits.OPEN_FINDINGS:
        details = {"all": limits.FINDINGS, "open": limits.OPEN_FINDINGS}
        raise InputError(Problem("input.too_many_findings", details))


def _outcomes(rule: Rule, scope: Scope) -> Iterator[Outcome]:
    if rule.for_each is None:
        yield _judge(rule, scope)
        return
    listed = Condition.parse(rule.for_each).operand(scope)
    items = members(scope, listed)
    if isinstance(items, Unknown):
        # `applies` may rule the whole list out, whatever its items would have been.
        absent = scope.binding(rule.item, items)
        ruled_out = rule.applies and Condition.parse(rule.applies).truth(absent) is False
        status: Status = "not_applicable" if ruled_out else "missing"
        yield Outcome(rule, status, scope, gaps=() if ruled_out else items.gaps)
        return
    spared = _left_out(rule, scope)
    long = isinstance(listed, Ref) and type(listed.value) is list and len(listed.value) > LONG_LIST
    if long and rule.test != HOUSE_TEST:
        yield from _of_long_list(rule, scope, listed, spared)
        return
    steps = 1
    if rule.test == HOUSE_TEST:
        steps = _STEPS_PER_HOUSE_FINDING + sum(condition.weight for condition in _conditions(rule))
    for item in items:
        if not isinstance(item, Ref):
            raise ConditionError("for_each takes the path of a list; filter it with applies")
        scope.spend(steps)
        yield _of_item(rule, scope, item, spared)


def _of_item(rule: Rule, scope: Scope, item: Ref, spared: set[str]) -> Outcome:
    own = Scope(scope.dossier, {**scope.names, rule.item: item}, scope.budget)
    if spared and not spared.isdisjoint(item.pointers()):
        return Outcome(rule, "not_applicable", own, item)
    return _judge(rule, own, item)


def _of_long_list(rule: Rule, scope: Scope, listed: Ref, spared: set[str]) -> Iterator[Outcome]:
    """An item that is like one already closed is not judged again."""

    def again(index: int) -> Outcome:
        return _of_item(rule, Scope(scope.dossier, scope.names), listed.child(index), spared)

    closed: dict[Hashable, _Closed] = {}
    scope.spend(len(listed.value))
    for index, likeness in enumerate(likenesses(listed, _conditions(rule), rule.item)):
        aside = bool(spared) and not spared.isdisjoint(listed.child(index).pointers())
        if (like := closed.get(key := aside or likeness)) is None:
            outcome = _of_item(rule, scope, listed.child(index), spared)
            if outcome.status not in _CLOSED:
                yield outcome
                continue
            like = closed[key] = outcome.status, outcome.scope.reads
        yield Counted(rule, like, index, again)


def _left_out(rule: Rule, scope: Scope) -> set[str]:
    """The pointers of the items that a `for_each` rule passes over; none if they are unknown."""
    listed = rule.leave_out and Condition.parse(rule.leave_out).operand(scope)
    found = listed.value if isinstance(listed, Ref) else None
    return set(map(str, found)) if isinstance(found, list) else set()


def _conditions(rule: Rule) -> list[Condition]:
    return [Condition.parse(source) for source in (rule.applies, rule.requirement) if source]


def readable(outcome: Outcome) -> list[Ref]:
    """All that the outcome's rule could rest on, even past the value that decided it."""
    scope = Scope(outcome.scope.dossier, outcome.scope.names, exhaustive=True)
    for condition in _conditions(outcome.rule):
        with contextlib.suppress(ConditionError):
            condition.truth(scope)
    return scope.reads


def _judge(rule: Rule, scope: Scope, item: Ref | None = None) -> Outcome:
    applies = Condition.parse(rule.applies).truth(scope) if rule.applies else True
    if applies is False or _excused(rule, scope):
        return Outcome(rule, "not_applicable", scope, item)
    if isinstance(applies, Unknown):
        return Outcome(rule, "missing", scope, item, applies.gaps, applies_unknown=True)
    preliminary = len(scope.reads)
    truth = Condition.parse(rule.requirement).truth(scope)
    scope.reads[:] = scope.reads[preliminary:] + scope.reads[:preliminary]
    if isinstance(truth, Unknown):
        return Outcome(rule, "missing", scope, item, truth.gaps)
    return Outcome(rule, "pass" if truth else "fail", scope, item)


def _excused(rule: Rule, scope: Scope) -> bool:
    """The statement is answered "not applicable", the rule allows that, and a reason is given."""
    if not (rule.may_not_apply and rule.statement):
        return False
    statement = scope.dossier.child("statements").child(rule.statement)
    answer, note = statement.child("answer"), statement.child("note")
    if answer.value is not Answer.NOT_APPLICABLE or not note.value:
        return False
    scope.reads += [answer, note]
    return True
