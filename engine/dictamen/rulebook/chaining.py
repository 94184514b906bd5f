"""Forward chaining of decisions on durable-rules.

Only short text facts go in: the library drops some floats and caps a fact's size, so conditions
are never given to it.
"""

import contextlib
import threading
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from itertools import count
from typing import Any

from durable import engine

from dictamen.rulebook.format import Status
from dictamen.rulebook.graph import PRECEDENCE, Graph

_SESSION = "1"
_LOCK = threading.Lock()
_NUMBERS = count()


class _Host(engine.Host):  # type: ignore[misc]
    def _run(self) -> None:
        """The base class starts timer threads here; no rule of ours uses a timer."""


@cache
def _host() -> _Host:
    return _Host()


class _Ruleset:
    """For each node and status: on `go`, with that input and none that outranks it, conclude."""

    def __init__(self, graph: Graph) -> None:
        self.name = f"decisions{next(_NUMBERS)}"
        self.graph = graph
        self.concluded: dict[str, Status] = {}
        rules = {}
        for index, node in enumerate(graph):
            outranking: list[dict[str, Any]] = []
            for status, result in PRECEDENCE[node.kind].items():
                present = _input(index, status)
                premises = [{"go": {"go": f"n{index}"}}, {"input": present}, *outranking]
                rules[f"n{index}_{status}"] = {"all": premises, "run": self._action(index, result)}
                outranking.append({f"{status}$not": present})
        _host().set_rulesets({self.name: rules})

    def _action(self, index: int, result: Status) -> Callable[[Any], None]:
        name = self.graph[index].id
        parents = [parent for parent, node in enumerate(self.graph) if name in node.inputs]

        def conclude(context: Any) -> None:
            if name not in self.concluded:
                self.concluded[name] = result
                for parent in parents:
                    _assert(context.assert_fact, _input(parent, result))

        return conclude


def _input(index: int, status: Status) -> dict[str, str]:
    return {"input": f"n{index}:{status}"}


def _assert(send: Callable[[dict[str, str]], object], fact: dict[str, str]) -> None:
    # A fact that fires nothing yet, or that is already there, is reported by an exception.
    with contextlib.suppress(engine.MessageNotHandledException, engine.MessageObservedException):
        send({**fact, "sid": _SESSION})


_ruleset = cache(_Ruleset)


def chain(graph: Graph, findings: Mapping[str, Iterable[Status]]) -> dict[str, Status]:
    """The status of each node, as `decisions.roll_up` defines it."""
    with _LOCK:
        host, ruleset = _host(), _ruleset(graph)
        ruleset.concluded = {}

        def send(fact: dict[str, str]) -> None:
            host.assert_fact(ruleset.name, fact)

        try:
            # A conclusion from "none" is never withdrawn, so a node's inputs all precede its go.
            for index, node in enumerate(graph):
                statuses: list[Status] = [*findings.get(node.id, ()), "not_applicable"]
                for status in dict.fromkeys(statuses):
                    _assert(send, _input(index, status))
                _assert(send, {"go": f"n{index}"})
            # The library swallows an action's error and leaves it in the state.
            failure = host.get_state(ruleset.name, _SESSION).get("exception")
        finally:
            host.delete_state(ruleset.name, _SESSION)
        if failure or len(ruleset.concluded) < len(graph):
            raise RuntimeError(f"the decisions did not all conclude: {failure}")
        return ruleset.concluded
