"""From the statuses of findings to conclusions and the opinion.

durable-rules does the chaining where it is installed (`chaining.py`); `roll_up` reads the same
declarations elsewhere, and a property test holds the two equal.
"""

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from importlib.util import find_spec
from typing import Literal

from dictamen.rulebook.format import Status
from dictamen.rulebook.graph import OPINION, PRECEDENCE, Graph, Kind


def combine(statuses: Iterable[Status], kind: Kind = "all") -> Status:
    present = {*statuses, "not_applicable"}
    return next(result for status, result in PRECEDENCE[kind].items() if status in present)


def roll_up(graph: Graph, findings: Mapping[str, Iterable[Status]]) -> dict[str, Status]:
    """The status of each node, given those of each test's requirements."""
    statuses: dict[str, Status] = {}
    for node in graph:
        inputs = [*findings.get(node.id, ()), *(statuses[name] for name in node.inputs)]
        statuses[node.id] = combine(inputs, node.kind)
    return statuses


@cache
def engine() -> Literal["durable-rules", "portable"]:
    return "durable-rules" if find_spec("durable") else "portable"


def conclude(graph: Graph, findings: Mapping[str, Iterable[Status]]) -> dict[str, Status]:
    if engine() == "portable":
        return roll_up(graph, findings)
    present = frozenset((test, frozenset(statuses)) for test, statuses in findings.items())
    return dict(_chained(graph, present))


@lru_cache(maxsize=256)
def _chained(graph: Graph, present: frozenset[tuple[str, frozenset[Status]]]) -> dict[str, Status]:
    """The dossiers of a portfolio mostly share a few patterns of statuses."""
    from dictamen.rulebook.chaining import chain

    return chain(graph, dict(present))


def deciding(graph: Graph, statuses: Mapping[str, Status]) -> set[str]:
    """The nodes that bear on the opinion: all but the spare branches of a satisfied "any"."""
    bearing = {OPINION}
    for node in reversed(graph):
        if node.id in bearing:
            satisfied = node.kind == "any" and statuses[node.id] == "pass"
            bearing.update(n for n in node.inputs if not satisfied or statuses[n] == "pass")
    return bearing
