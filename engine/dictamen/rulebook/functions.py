"""The functions and operators that conditions may use."""

import ast
import datetime as dt
import math
import operator
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from dictamen.calc.calendar import add_months
from dictamen.dossier.base import Answer
from dictamen.rulebook.scope import ConditionError, Ref, Scope, Unknown

_FRACTIONAL_MOVE = 0.01
_LARGEST_EXACT_INTEGER = 2**53


def _kind(value: object) -> type:
    if type(value) in (int, float):
        return float
    for kind in (bool, str, dt.date, list, float):
        if isinstance(value, kind):
            return kind
    return type(value)


def _alike(compare: Callable[[Any, Any], bool]) -> Callable[[Any, Any], bool]:
    """Python would call a date and a text unequal; in a rule that is always a slip."""

    def checked(left: Any, right: Any) -> bool:
        if type(left) is not type(right) and _kind(left) is not _kind(right):
            raise ConditionError(f"cannot compare {left!r:.40} with {right!r:.40}")
        return compare(left, right)

    return checked


def _numeric(calculate: Callable[..., Any]) -> Callable[..., Any]:
    def checked(*operands: Any) -> Any:
        if set(map(_kind, operands)) != {float}:
            raise ConditionError("arithmetic takes numbers; dates have add_days and days_between")
        result = calculate(*operands)
        if not math.isfinite(result):
            return Unknown()
        # Python's integers have no ceiling, so repeated products could take any time at all.
        return float(result) if abs(result) > _LARGEST_EXACT_INTEGER else result

    return checked


def _contains(item: Any, collection: Any) -> bool:
    if not isinstance(collection, list | tuple | Mapping):
        raise ConditionError("'in' takes a list or a table on its right")
    if isinstance(collection, Mapping):
        return item in collection or (isinstance(item, int) and str(item) in collection)
    if item in collection:
        return True
    if collection and not any(_kind(item) is _kind(other) for other in collection):
        raise ConditionError(f"cannot compare {item!r:.40} with {collection[0]!r:.40}")
    return False


def _moved(threshold: Any, direction: int) -> Any:
    """A threshold nudged for the mutation check: by a day, by 1, or by 1 %."""
    if isinstance(threshold, dt.date):
        return threshold + dt.timedelta(days=direction)
    if isinstance(threshold, int):
        return threshold + direction
    return threshold + direction * _FRACTIONAL_MOVE * (abs(threshold) or 1)


OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: _numeric(operator.add),
    ast.Sub: _numeric(operator.sub),
    ast.Mult: _numeric(operator.mul),
    ast.Div: _numeric(operator.truediv),
    ast.USub: _numeric(operator.neg),
    ast.Eq: _alike(operator.eq),
    ast.NotEq: _alike(operator.ne),
    ast.Lt: _alike(operator.lt),
    ast.LtE: _alike(operator.le),
    ast.Gt: _alike(operator.gt),
    ast.GtE: _alike(operator.ge),
    ast.In: _contains,
    ast.NotIn: lambda item, collection: not _contains(item, collection),
}

# Functions of known values, with how many they take. An unknown argument makes them unknown.
FUNCTIONS: dict[str, tuple[int, Callable[..., Any]]] = {
    "abs": (1, _numeric(abs)),
    "len": (1, len),
    "given": (1, lambda _: True),
    "year": (1, lambda day: day.year),
    "add_days": (2, lambda day, days: day + dt.timedelta(days=days)),
    "add_months": (2, lambda day, months: add_months(day, int(months))),
    "add_years": (2, lambda day, years: add_months(day, int(years * 12))),
    "days_between": (2, lambda first, last: (last - first).days),
    "_moved": (2, _moved),
}


def _ordered(pick: Callable[[list[Any]], Any]) -> Callable[[list[Any]], Any]:
    def checked(values: list[Any]) -> Any:
        if any(_kind(value) not in (float, dt.date) for value in values):
            raise ConditionError("min and max take numbers or dates")
        return pick(values) if values else Unknown()

    return checked


AGGREGATES: dict[str, Callable[[list[Any]], Any]] = {
    "sum": sum,
    "min": _ordered(min),
    "max": _ordered(max),
}


def has(scope: Scope, operand: Any) -> bool:
    """Whether a value is there. Never unknown, so it suits overrides and optional parts only."""
    return (
        operand.value is not None if isinstance(operand, Ref) else not isinstance(operand, Unknown)
    )


def documented(scope: Scope, citations: Any) -> bool | Unknown:
    """True if there are citations, each names a listed document, and each holds in its file."""
    if not isinstance(citations, Ref):
        raise ConditionError("documented() takes a field that holds citations")
    scope.reads.append(citations)
    if not citations.value:
        return Unknown((citations,))
    computed = scope.lookup("computed")
    usable = computed.child("usable_evidence").value or ()
    scope.spend(len(citations.value))
    gaps = tuple(item.child("id") for item in citations.items() if item.value.id not in usable)
    if doubted := computed.child("doubted_citations").value:
        gaps += tuple(
            Ref(None, item.path, origin=replace(doubted[item.value], pointers=(item.path,)))
            for item in citations.items()
            if item.value in doubted
        )
    return Unknown(gaps) if gaps else True


def affirmed(scope: Scope, name: Any) -> bool | Unknown:
    """A statement's answer. A yes counts only with evidence."""
    statement = scope.dossier.child("statements").child(name)
    answer = statement.child("answer")
    scope.reads.append(answer)
    if answer.value is Answer.YES:
        return documented(scope, statement.child("evidence"))
    return False if answer.value is Answer.NO else Unknown((answer,))


# Functions of one operand that see it unread, with its path.
INSPECTORS: dict[str, Callable[[Scope, Any], bool | Unknown]] = {
    "has": has,
    "documented": documented,
    "affirmed": affirmed,
}
