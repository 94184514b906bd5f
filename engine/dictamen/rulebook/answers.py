"""Answers that the dossier's own data contradict."""

import contextlib
from collections.abc import Iterator

from dictamen.dossier import pointers
from dictamen.dossier.base import Answer, Dossier
from dictamen.language import text
from dictamen.quantification.run import Fact
from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.evaluation import evaluate
from dictamen.rulebook.pack import Pack
from dictamen.rulebook.scope import ConditionError, Scope

_MOST_FIELDS = 5


def doubtful_answers(pack: Pack, dossier: Dossier, world: Scope) -> Iterator[Fact]:
    """A no that no rule reads is among them, or else it would be accepted and ignored."""
    for name, statement in dossier.statements.items():
        if name not in pack.statements or statement.answer not in (Answer.YES, Answer.NO):
            continue
        answer, question = pointers.join(("statements", name, "answer")), pack.questions.get(name)
        denied = statement.answer is Answer.NO
        against = question and (question.yes_if if denied else question.no_if)
        scope, key = Scope(world.dossier, world.names), None
        with contextlib.suppress(ConditionError):
            if against and Condition.parse(against).truth(scope) is True:
                key = "data_say_yes" if denied else "data_say_no"
        if denied and not key and not _is_read(pack, name, answer, dossier, world):
            scope, key = Scope(world.dossier, world.names), "unused_no"
        if key:
            fields = dict.fromkeys(pointer for read in scope.reads for pointer in read.pointers())
            cause = text(f"evidence.{key}").fill(question=pack.question(name))
            details = {"id": name, "agrees_with_data": False, "cause": cause}
            yield Fact(details, (answer, *list(fields)[:_MOST_FIELDS]))


def _is_read(pack: Pack, name: str, answer: str, dossier: Dossier, world: Scope) -> bool:
    """It is, or may be once the data that a rule waits for are given."""
    rules = [r for r in pack.rules.values() if name in r.statements and r.runs_at(dossier.stage)]
    return any(
        outcome.status in ("missing", "error") or any(r.path == answer for r in outcome.scope.reads)
        for rule in rules
        for outcome in evaluate(rule, Scope(world.dossier, world.names))
    )
