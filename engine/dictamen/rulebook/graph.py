"""A pack's tests and decisions as a graph that ends in the opinion."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from dictamen.rulebook.format import Decision, Status

Kind = Literal["all", "any"]
OPINION = "(opinion)"

# The first status present among a node's inputs gives its own. With no branch that applies,
# an "any" has shown nothing, so it is missing.
PRECEDENCE: dict[Kind, dict[Status, Status]] = {
    "all": {
        "fail": "fail",
        "error": "error",
        "missing": "missing",
        "pass": "pass",
        "not_applicable": "not_applicable",
    },
    "any": {
        "pass": "pass",
        "error": "error",
        "missing": "missing",
        "fail": "fail",
        "not_applicable": "missing",
    },
}


@dataclass(frozen=True, slots=True)
class Node:
    """A test, which has no inputs but findings, or a decision over earlier nodes."""

    id: str
    kind: Kind = "all"
    inputs: tuple[str, ...] = ()


Graph = tuple[Node, ...]


def graph_of(tests: Iterable[str], decisions: Iterable[Decision]) -> Graph:
    """The nodes in order, ending in the opinion, which needs all that no decision takes up.

    A decision over none of `tests` belongs to another stage and is left out.
    """
    nodes = {test: Node(test) for test in tests}
    for decision in decisions:
        if inputs := tuple(name for name in decision.all + decision.any if name in nodes):
            nodes[decision.id] = Node(decision.id, "all" if decision.all else "any", inputs)
    taken = {name for node in nodes.values() for name in node.inputs}
    return (*nodes.values(), Node(OPINION, "all", tuple(n for n in nodes if n not in taken)))
