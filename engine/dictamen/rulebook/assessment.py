"""A dossier judged by its pack: figures, outcomes and conclusions, not yet in any language."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from dictamen.problems import InputError
from dictamen.protocols.run import Run
from dictamen.rulebook.decisions import conclude
from dictamen.rulebook.evaluation import Outcome, evaluate
from dictamen.rulebook.facts import Case, Premises, world_of
from dictamen.rulebook.format import Status
from dictamen.rulebook.graph import Graph, graph_of

_CALCULATION_RULE = "common/reductions-computed"


@dataclass(eq=False)
class Assessment:
    case: Case
    premises: Premises
    run: Run[Any]
    outcomes: list[Outcome]

    def conclusions(self) -> tuple[Graph, dict[str, Status]]:
        """The tests that have rules at this stage, the decisions over them, and their statuses."""
        requirements: dict[str, set[Status]] = defaultdict(set)
        for outcome in self.outcomes:
            counts = outcome.rule.severity == "requirement"
            requirements[outcome.rule.test].add(outcome.status if counts else "not_applicable")
        pack = self.case.pack
        graph = graph_of((t.id for t in pack.tests if t.id in requirements), pack.decisions)
        return graph, conclude(graph, requirements)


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
        elif rule.runs_at(case.dossier.stage):
            outcomes += evaluate(rule, world)
    return Assessment(case, premises, run, outcomes)
