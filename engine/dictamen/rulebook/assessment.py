"""A dossier judged by its pack: figures, outcomes and conclusions, not yet in any language."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from operator import attrgetter
from typing import Any

from dictamen.problems import InputError
from dictamen.quantification.run import Run
from dictamen.rulebook.decisions import conclude
from dictamen.rulebook.evaluation import Outcome, evaluate
from dictamen.rulebook.facts import Case, Premises, world_of
from dictamen.rulebook.format import Status
from dictamen.rulebook.graph import OPINION, Graph, graph_of

_CALCULATION_RULE = "common/reductions-computed"
# Its rules compare dossiers, so they run only once all have been checked.
PORTFOLIO_TEST = "portfolio"


@dataclass(eq=False)
class Assessment:
    case: Case
    premises: Premises
    run: Run[Any]
    outcomes: list[Outcome]

    def conclusions(self) -> tuple[Graph, dict[str, Status]]:
        """The tests that have rules at this stage, the decisions over them, and their statuses."""
        requirements: dict[str, set[Status]] = defaultdict(set)
        for outcome in self._unlike():
            requirements[outcome.rule.test].add(_weight(outcome))
        pack = self.case.pack
        graph = graph_of((t.id for t in pack.tests if t.id in requirements), pack.decisions)
        return graph, conclude(graph, requirements)

    def verdict(self, statuses: dict[str, Status] | None = None) -> Status:
        """The status of the whole. A crashed requirement bars a pass, even on a spare branch."""
        status = (statuses or self.conclusions()[1])[OPINION]
        crashed = any(_weight(outcome) == "error" for outcome in self._unlike())
        return "error" if crashed and status != "fail" else status

    def _unlike(self) -> Iterator[Outcome]:
        """The first of each run of outcomes that weigh the same, as most of a long list's do."""
        runs = groupby(self.outcomes, attrgetter("rule.id", "status", "waived"))
        return (next(run) for _, run in runs)


def _weight(outcome: Outcome) -> Status:
    if outcome.rule.severity == "advisory":
        return "not_applicable"
    return "pass" if outcome.waived else outcome.status


def assess(case: Case, premises: Premises) -> Assessment:
    crash = None
    try:
        run = case.quantify(premises.alternatives)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # Reported as a finding, so the other rules still run.
        run, crash = case.start(premises.alternatives), f"{type(error).__name__}: {error}"
    world = world_of(case, run, premises)
    outcomes = []
    for rule in case.pack.rules.values():
        if crash and rule.id == _CALCULATION_RULE:
            outcomes.append(Outcome(rule, "error", world, error=crash))
        elif rule.runs_at(case.dossier.stage) and rule.test != PORTFOLIO_TEST:
            outcomes += evaluate(rule, world)
    return Assessment(case, premises, run, outcomes)
