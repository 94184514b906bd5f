"""Telling which items of a long list are alike in all that a rule can read of them."""

import ast
import datetime as dt
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

from dictamen.calc.terms import Term
from dictamen.dossier.pointers import is_model
from dictamen.quantification.run import Fact
from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.scope import Ref

Path = tuple[str, ...]
_PLAIN = frozenset({str, float, int, bool, type(None), dt.date})


def likenesses(listed: Ref, conditions: Iterable[Condition], name: str) -> Iterable[Hashable]:
    """A key for each item, called `name`: where two are equal, so are the conditions' truths."""
    paths = {path for condition in conditions for path in _paths(condition.tree, name)}
    known = listed.columns = listed.columns or {}
    known |= {path: _column(listed.value, path) for path in paths - known.keys()}
    columns = [known[path] for path in sorted(paths)]
    return zip(*columns, strict=True) if columns else [()] * len(listed.value)


def _paths(node: ast.AST, name: str) -> Iterator[Path]:
    """The fields of the item that are named. The empty path is the item as a whole."""
    fields: list[str] = []
    while isinstance(node, ast.Attribute):
        fields.insert(0, node.attr)
        node = node.value
    if isinstance(node, ast.Name) and node.id == name:
        yield tuple(fields)
    for child in ast.iter_child_nodes(node):
        yield from _paths(child, name)


def _column(values: list[Any], path: Path) -> list[Hashable]:
    """A whole column at a time, which is several times quicker than an item at a time."""
    for key in path:
        values = [value.value if type(value) is Fact else value for value in values]
        values = [v.get(key) if type(v) is dict else getattr(v, key, v) for v in values]
    values = [value.value if type(value) is Fact else value for value in values]
    return [value if type(value) in _PLAIN else _frozen(value) for value in values]


def _frozen(value: Any) -> Hashable:
    if type(value) is list or type(value) is tuple:
        return tuple([item if type(item) in _PLAIN else _frozen(item) for item in value])
    if is_model(value):
        return _frozen(list(vars(value).values()))
    if isinstance(value, (Fact, Term)):
        return _frozen(value.value)
    if isinstance(value, dict):
        return tuple(value), _frozen(list(value.values()))
    return value if isinstance(value, Hashable) else id(value)
