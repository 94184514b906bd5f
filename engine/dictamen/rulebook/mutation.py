"""Small wrong versions of a rule. Good examples tell each of them from the rule itself."""

import ast
import copy
import datetime as dt
from collections.abc import Iterator, Mapping
from typing import Any

from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.format import Rule

_FLIPS: dict[type[ast.cmpop], tuple[type[ast.cmpop], ...]] = {
    ast.Lt: (ast.LtE, ast.GtE),
    ast.LtE: (ast.Lt, ast.Gt),
    ast.Gt: (ast.GtE, ast.LtE),
    ast.GtE: (ast.Gt, ast.Lt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
}

Change = tuple[ast.expr, ast.expr]


def mutants(rule: Rule, constants: Mapping[str, Any]) -> Iterator[tuple[str, Rule]]:
    """The rule with one comparison flipped or one threshold moved, and what was changed."""
    for name in ("applies", "require"):
        if source := getattr(rule, name):
            tree = Condition.parse(source).tree
            for old, new in (*_flips(tree), *_moves(tree, constants)):
                changed = ast.unparse(copy.deepcopy(tree, {id(old): new}))
                yield ast.unparse(new), rule.model_copy(update={name: changed})


def _flips(tree: ast.expr) -> Iterator[Change]:
    for node in ast.walk(tree):
        if isinstance(node, ast.Compare):
            for index, op in enumerate(node.ops):
                for flipped in _FLIPS[type(op)]:
                    ops = [*node.ops[:index], flipped(), *node.ops[index + 1 :]]
                    yield node, ast.Compare(node.left, ops, node.comparators)


def _moves(node: ast.AST, constants: Mapping[str, Any]) -> Iterator[Change]:
    if isinstance(node, ast.expr) and _is_threshold(node, constants):
        for direction in (1, -1):
            yield node, ast.Call(ast.Name("_moved"), [node, ast.Constant(direction)], [])
    elif not isinstance(node, ast.Subscript | ast.Attribute):
        for child in ast.iter_child_nodes(node):
            yield from _moves(child, constants)


def _is_threshold(node: ast.expr, constants: Mapping[str, Any]) -> bool:
    values = [node.value] if isinstance(node, ast.Constant) else _constant_values(node, constants)
    return bool(values) and all(type(value) in (int, float, dt.date) for value in values)


def _constant_values(node: ast.expr, constants: Mapping[str, Any]) -> list[Any]:
    """Every value that a path into the constants can have, whatever its computed keys."""
    if isinstance(node, ast.Name):
        return [constants] if node.id == "constants" else []
    if not isinstance(node, ast.Attribute | ast.Subscript):
        return []
    key = node.attr if isinstance(node, ast.Attribute) else None
    if isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Constant):
        key = str(node.slice.value)
    return [
        value
        for table in _constant_values(node.value, constants)
        if isinstance(table, Mapping | list)
        for name, value in (table.items() if isinstance(table, Mapping) else enumerate(table))
        if key in (None, str(name)) and value is not None
    ]
