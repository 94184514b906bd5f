"""Conditions: a small subset of Python expressions with true, false and unknown.

The syntax tree is turned into closures once; nothing is ever passed to `eval`.
"""

import ast
import contextlib
import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any

from dictamen import limits
from dictamen.dossier.pointers import is_model
from dictamen.rulebook.functions import AGGREGATES, FUNCTIONS, INSPECTORS, OPERATORS
from dictamen.rulebook.scope import ConditionError, Ref, Scope, Unknown, merged

Step = Callable[[Scope], Any]
Truth = bool | Unknown

_LITERALS = {"true": True, "false": False}
_NODES_PER_STEP = 8
_SLIPS = (TypeError, AttributeError, ValueError, OverflowError)


class Condition:
    """A parsed expression. Raises `ConditionError` for anything outside the subset."""

    def __init__(self, tree: ast.expr) -> None:
        self.tree = tree
        self._step = _compile(tree, 0)
        self.weight = _weight(tree)

    @staticmethod
    @lru_cache(maxsize=4096)
    def parse(source: str) -> "Condition":
        if len(source) > limits.CONDITION_CHARACTERS:
            raise ConditionError(f"longer than {limits.CONDITION_CHARACTERS:,} characters")
        try:
            with warnings.catch_warnings(action="ignore"):
                tree = ast.parse(" ".join(source.splitlines()).strip(), mode="eval").body
        except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
            raise ConditionError(getattr(error, "msg", "not an expression")) from None
        return Condition(tree)

    def operand(self, scope: Scope) -> Any:
        """The result, still a `Ref` where the expression is a path."""
        try:
            return self._step(scope)
        except _SLIPS as error:
            raise ConditionError(str(error)) from error

    def value(self, scope: Scope) -> Any:
        """The result as a message shows it."""
        scope.spend(self.weight)
        return scope.weigh(scope.read(self.operand(scope)))

    def truth(self, scope: Scope) -> Truth:
        return _truth(scope.read(self.operand(scope)))

    def statements(self) -> list[str]:
        """The ids given to `affirmed`."""
        return [
            str(call.args[0].value)
            for call in ast.walk(self.tree)
            if isinstance(call, ast.Call)
            and _name(call) == "affirmed"
            and isinstance(call.args[0], ast.Constant)
        ]


def _weight(node: ast.expr) -> int:
    return sum(1 for part in ast.walk(node) if isinstance(part, ast.expr)) // _NODES_PER_STEP + 1


def _truth(value: Any) -> Truth:
    if isinstance(value, (bool, Unknown)):
        return value
    raise ConditionError(f"{value!r:.40} is neither true nor false")


def _negated(value: Any) -> Truth:
    truth = _truth(value)
    return truth if isinstance(truth, Unknown) else not truth


def _junction(scope: Scope, operands: Iterable[Any], decider: bool) -> Truth:
    """Kleene's `or` (decided by True) or `and` (by False). What decides is listed first."""
    start = mark = len(scope.reads)
    unknowns = []
    for operand in _all_of(operands) if scope.exhaustive else operands:
        truth = _truth(operand)
        if truth is decider:
            scope.reads[start:] = scope.reads[mark:] + scope.reads[start:mark]
            return decider
        if isinstance(truth, Unknown):
            unknowns.append(truth)
        mark = len(scope.reads)
    return merged(unknowns) if unknowns else not decider


def _all_of(operands: Iterable[Any]) -> list[Any]:
    """What follows the deciding operand may make no sense, as that operand may be its guard."""
    values: list[Any] = []
    with contextlib.suppress(ConditionError, *_SLIPS):
        values.extend(operands)
    return values


def _strictly(function: Callable[..., Any], values: list[Any]) -> Any:
    if Unknown in map(type, values):
        return merged([value for value in values if isinstance(value, Unknown)])
    try:
        return function(*values)
    except ZeroDivisionError:
        return Unknown()


def _name(call: ast.Call) -> str:
    return call.func.id if isinstance(call.func, ast.Name) else ""


def _refuse(node: ast.AST) -> ConditionError:
    return ConditionError(f"{type(node).__name__} is not allowed in a condition")


def _compile(node: ast.expr, depth: int) -> Step:
    if depth > limits.NESTING_DEPTH:
        raise ConditionError(f"nested more than {limits.NESTING_DEPTH} deep")
    if type(node) not in _COMPILERS:
        raise _refuse(node)
    return _COMPILERS[type(node)](node, depth + 1)


def _reading(node: ast.expr, depth: int) -> Step:
    step = _compile(node, depth)
    if not isinstance(node, ast.Name | ast.Attribute | ast.Subscript | ast.IfExp):
        return step  # Only a path gives something to read.
    return lambda scope: scope.read(step(scope))


def _operator(op: ast.AST) -> Callable[..., Any]:
    if type(op) not in OPERATORS:
        raise _refuse(op)
    return OPERATORS[type(op)]


def _constant(node: ast.Constant, _depth: int) -> Step:
    if not isinstance(node.value, bool | int | float | str):
        raise ConditionError(f"{node.value!r:.40} is not allowed; test for absence with has()")
    if not isinstance(node.value, str) and abs(node.value) > limits.LARGEST_NUMBER:
        raise ConditionError(f"a number is beyond {limits.LARGEST_NUMBER:g}")
    return lambda _: node.value


def _variable(node: ast.Name, _depth: int) -> Step:
    if node.id in _LITERALS:
        return lambda _: _LITERALS[node.id]
    return lambda scope: scope.lookup(node.id)


def _child(parent: Any, key: Any) -> Any:
    if type(parent) is Ref and type(key) is not Unknown:
        return parent.child(key)
    if isinstance(parent, Unknown) or isinstance(key, Unknown):
        return _strictly(_child, [parent, key])
    raise ConditionError(f"only a field or a constant has entries, such as {key!r:.40}")


def _attribute(node: ast.Attribute, depth: int) -> Step:
    if node.attr.startswith("_"):
        raise ConditionError(f"{node.attr} is not a field")
    parent, name = _compile(node.value, depth), node.attr

    def step(scope: Scope) -> Any:
        owner = parent(scope)
        return owner.field(name) if type(owner) is Ref else _child(owner, name)

    return step


def _subscript(node: ast.Subscript, depth: int) -> Step:
    parent, key = _compile(node.value, depth), _reading(node.slice, depth)
    return lambda scope: _child(parent(scope), key(scope))


def _applied(function: Callable[..., Any], nodes: list[ast.expr], depth: int) -> Step:
    steps = [_reading(node, depth) for node in nodes]
    return lambda scope: _strictly(function, [step(scope) for step in steps])


def _sequence(node: ast.List | ast.Tuple, depth: int) -> Step:
    return _weighed(_applied(lambda *items: list(items), node.elts, depth))


def _weighed(step: Step) -> Step:
    return lambda scope: scope.weigh(step(scope))


def _arithmetic(node: ast.BinOp, depth: int) -> Step:
    return _applied(_operator(node.op), [node.left, node.right], depth)


def _unary(node: ast.UnaryOp, depth: int) -> Step:
    function = _negated if isinstance(node.op, ast.Not) else _operator(node.op)
    return _applied(function, [node.operand], depth)


def _boolean(node: ast.BoolOp, depth: int) -> Step:
    steps = [_reading(value, depth) for value in node.values]
    decider = isinstance(node.op, ast.Or)
    return lambda scope: _junction(scope, (step(scope) for step in steps), decider)


def _comparison(node: ast.Compare, depth: int) -> Step:
    first = _reading(node.left, depth)
    pairs = zip(node.ops, node.comparators, strict=True)
    links = [(_operator(op), _reading(right, depth)) for op, right in pairs]

    def truths(scope: Scope) -> list[Any]:
        left, found = first(scope), []
        for compare, step in links:
            right = step(scope)
            if isinstance(right, list) or type(left) is dict or is_model(left):
                scope.weigh(right)
            found.append(_strictly(compare, [left, right]))
            left = right
        return found

    if len(links) == 1:
        return lambda scope: truths(scope)[0]
    return lambda scope: _junction(scope, truths(scope), False)


def _conditional(node: ast.IfExp, depth: int) -> Step:
    test = _reading(node.test, depth)
    if_true, if_false = _compile(node.body, depth), _compile(node.orelse, depth)

    def step(scope: Scope) -> Any:
        truth = _truth(test(scope))
        return truth if isinstance(truth, Unknown) else (if_true if truth else if_false)(scope)

    return step


def members(scope: Scope, collection: Any) -> Iterable[Any] | Unknown:
    """What a loop or `for_each` goes over."""
    if isinstance(collection, Ref):
        return scope.read(collection) if collection.value is None else collection.items()
    if isinstance(collection, list | Unknown):
        return collection
    raise ConditionError(f"{collection!r:.40} is not a list")


# Yields (whether the filters let an item through, its value); both unknown for an absent list.
Loop = Callable[[Scope], Iterator[tuple[Truth, Any]]]


def _loop(node: ast.expr, depth: int) -> Loop:
    if isinstance(node, ast.GeneratorExp | ast.ListComp):
        return _clauses(node.generators, _reading(node.elt, depth), _weight(node), depth)
    collection = _compile(node, depth)

    def plain(scope: Scope) -> Iterator[tuple[Truth, Any]]:
        items = members(scope, collection(scope))
        for item in [items] if isinstance(items, Unknown) else items:
            scope.spend(1)
            yield True, scope.read(item)

    return plain


def _clauses(clauses: list[ast.comprehension], element: Step, weight: int, depth: int) -> Loop:
    clause = clauses[0]
    if clause.is_async or not isinstance(clause.target, ast.Name):
        raise ConditionError("a loop takes one plain name")
    name, collection = clause.target.id, _compile(clause.iter, depth)
    filters = [_reading(test, depth) for test in clause.ifs]
    inner = _clauses(clauses[1:], element, weight, depth + 1) if clauses[1:] else None

    def loop(outer: Scope) -> Iterator[tuple[Truth, Any]]:
        items = members(outer, collection(outer))
        if isinstance(items, Unknown):
            yield items, items
            return
        for item in items:
            outer.spend(weight)
            scope = outer.binding(name, item)
            kept = _junction(scope, (test(scope) for test in filters), False)
            if kept is not False:
                for deeper, value in inner(scope) if inner else [(True, element(scope))]:
                    yield _junction(scope, (kept, deeper), False), value

    return loop


def _quantifier(loop: Loop, decider: bool) -> Step:
    def truths(scope: Scope) -> Iterator[Any]:
        for kept, value in loop(scope):
            # An item that may or may not be in the loop matters only if it could decide.
            yield value if kept is True or value is (not decider) else _strictly(max, [kept, value])

    return lambda scope: _junction(scope, truths(scope), decider)


def _collected(loop: Loop, function: Callable[[list[Any]], Any]) -> Step:
    def step(scope: Scope) -> Any:
        values = [value if kept is True else kept for kept, value in loop(scope)]
        return _strictly(lambda *known: function(list(known)), values)

    return step


def _comprehension(node: ast.ListComp, depth: int) -> Step:
    return _weighed(_collected(_loop(node, depth), list))


def _call(node: ast.Call, depth: int) -> Step:
    name, args = _name(node), node.args
    if node.keywords:
        raise ConditionError("functions take no named arguments")
    if name in ("min", "max") and len(args) > 1:
        return _applied(lambda *values: AGGREGATES[name](list(values)), args, depth)
    if name not in (*FUNCTIONS, *AGGREGATES, *INSPECTORS, "any", "all"):
        raise ConditionError(f"{name or 'that'} is not a function that conditions have")
    count = FUNCTIONS[name][0] if name in FUNCTIONS else 1
    if len(args) != count:
        raise ConditionError(f"{name}() takes {count} argument(s)")
    if name in FUNCTIONS:
        return _applied(FUNCTIONS[name][1], args, depth)
    if name in INSPECTORS:
        operand = _compile(args[0], depth)
        return lambda scope: INSPECTORS[name](scope, operand(scope))
    if name in AGGREGATES:
        return _collected(_loop(args[0], depth), AGGREGATES[name])
    return _quantifier(_loop(args[0], depth), decider=name == "any")


_COMPILERS: dict[type[ast.expr], Callable[[Any, int], Step]] = {
    ast.Constant: _constant,
    ast.Name: _variable,
    ast.Attribute: _attribute,
    ast.Subscript: _subscript,
    ast.List: _sequence,
    ast.Tuple: _sequence,
    ast.BinOp: _arithmetic,
    ast.UnaryOp: _unary,
    ast.BoolOp: _boolean,
    ast.Compare: _comparison,
    ast.IfExp: _conditional,
    ast.ListComp: _comprehension,
    ast.Call: _call,
}
