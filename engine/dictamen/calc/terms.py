"""Numbers that remember how they were computed.

An equation is written once, as an ordinary function of `Term`s. The same object then gives the
value, the report's equation with its inputs, and the workbook's formula. A term is one number,
a column of numbers, or unknown; whatever is computed from an unknown term is unknown.
"""

import datetime as dt
import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import repeat
from typing import Literal, TypeAlias

from dictamen.language import Text

Data: TypeAlias = float | list[float] | None
Operand: TypeAlias = "Term | float"
Kind = Literal["input", "constant", "measured", "figure"]
_WHOLE: Mapping[str, str] = {}


class Term:
    """`op` applied to `args`. A bare number has the op `number`; see `Named` and `Total`."""

    __slots__ = ("args", "data", "op")

    def __init__(self, data: Data, op: str = "number", args: tuple["Term", ...] = ()) -> None:
        self.data = data
        self.op = op
        self.args = args

    @property
    def value(self) -> float | None:
        if isinstance(self.data, list):
            raise TypeError("a column has no single value; take its total()")
        return self.data

    @property
    def known(self) -> bool:
        return self.data is not None

    def walk(self, follow: Callable[["Term"], bool] = lambda _: True) -> Iterator["Term"]:
        """Each term this one rests on, once, from left to right; `follow` says where to go on."""
        seen: set[int] = set()
        stack = [self]
        while stack:
            term = stack.pop()
            if id(term) not in seen:
                seen.add(id(term))
                yield term
                if term.args and follow(term):
                    stack.extend(reversed(term.args))

    def pointers(self) -> list[str]:
        """The dossier fields behind the value or, if it is unknown, those that would settle it."""
        terms: Iterable[Term] = self.walk()
        if not self.known:
            gaps = (term for term in self.walk(lambda term: not term.known) if not term.known)
            # With no gap, the arithmetic itself was undefined: every input is suspect.
            terms = [term for term in gaps if isinstance(term, Named) and term.pointer] or terms
        return list(dict.fromkeys(t.pointer for t in terms if isinstance(t, Named) and t.pointer))

    def __bool__(self) -> bool:
        raise TypeError("a term has no truth value; use choose(), or test .value")

    def __add__(self, other: Operand) -> "Term":
        return _binary("+", self, other)

    def __radd__(self, other: float) -> "Term":
        return _apply("+", other, self)

    def __sub__(self, other: Operand) -> "Term":
        return _binary("-", self, other)

    def __rsub__(self, other: float) -> "Term":
        return _binary("-", Term(float(other)), self)

    def __mul__(self, other: Operand) -> "Term":
        return _binary("*", self, other)

    def __rmul__(self, other: float) -> "Term":
        return _apply("*", other, self)

    def __truediv__(self, other: Operand) -> "Term":
        return _binary("/", self, other) if term(other).data else _apply("/", self, other)

    def __rtruediv__(self, other: float) -> "Term":
        return _apply("/", other, self)

    def __pow__(self, other: Operand) -> "Term":
        return _apply("^", self, other)

    def __neg__(self) -> "Term":
        return _apply("neg", self)

    def __lt__(self, other: Operand) -> "Term":
        return _apply("<", self, other)

    def __le__(self, other: Operand) -> "Term":
        return _apply("<=", self, other)

    def __gt__(self, other: Operand) -> "Term":
        return _apply(">", self, other)

    def __ge__(self, other: Operand) -> "Term":
        return _apply(">=", self, other)


@dataclass(frozen=True, slots=True)
class Source:
    """A place in a document; `document` is its id in the rule pack."""

    section: Text
    document: str = ""


@dataclass(eq=False, slots=True)
class Sheet:
    """The rows that some columns share, such as the days of one device's log."""

    id: str
    title: Text
    key_title: Text
    keys: list[dt.datetime] | list[dt.date] | list[int] | list[str]
    columns: list["Named"] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Label:
    """How a named term is shown and where it comes from."""

    symbol: str
    title: Text
    unit: str = ""
    source: Source | None = None


class Named(Term):
    """A term that equations show by its symbol. A figure's one argument is its definition."""

    __slots__ = ("kind", "label", "pointer", "scope", "sheet", "year")

    def __init__(
        self,
        kind: Kind,
        label: Label,
        content: Data | Term,
        *,
        pointer: str | None = None,
        year: int | None = None,
        scope: Mapping[str, str] | None = None,
        sheet: Sheet | None = None,
    ) -> None:
        self.op = "named"
        self.data, self.args = (
            (content.data, (content,)) if isinstance(content, Term) else (content, ())
        )
        self.kind = kind
        self.label = label
        self.pointer = pointer
        self.year = year
        self.scope = scope or _WHOLE
        self.sheet = sheet


class Total(Term):
    """The sum of a column over `rows`."""

    __slots__ = ("rows",)

    def __init__(self, column: Term, rows: range | None) -> None:
        if isinstance(column.data, float):
            raise TypeError("total() takes a column; add single terms with add()")
        values = column.data or []
        self.rows = range(len(values)) if rows is None else rows
        data = math.fsum(values[self.rows.start : self.rows.stop]) if column.known else None
        super().__init__(data, "total", (column,))


_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "<": lambda a, b: float(a < b),
    "<=": lambda a, b: float(a <= b),
    ">": lambda a, b: float(a > b),
    ">=": lambda a, b: float(a >= b),
    "exp": math.exp,
    "ln": math.log,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "sum": lambda *values: math.fsum(values),
    "ratio": lambda a, b: a / b if b else 0.0,
    "round": lambda a, n: math.copysign(math.floor(abs(a) * 10**n + 0.5 + 1e-9), a) / 10**n,
    "if": lambda condition, a, b: a if condition else b,
}


def term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Term(float(operand))


def _binary(op: str, left: Term, right: Operand) -> Term:
    """`_apply` for the commonest case by far: two known numbers, and an operator that is total."""
    other = right if isinstance(right, Term) else Term(float(right))
    if type(left.data) is float and type(other.data) is float:
        value = _OPERATIONS[op](left.data, other.data)
        return Term(value if math.isfinite(value) else None, op, (left, other))
    return _apply(op, left, other)


def _apply(op: str, *operands: Operand) -> Term:
    args = tuple([arg if isinstance(arg, Term) else Term(float(arg)) for arg in operands])
    data = [arg.data for arg in args]
    if None in data:
        return Term(None, op, args)
    try:
        if list in map(type, data):
            return Term(_row_by_row(_OPERATIONS[op], data), op, args)
        value = _OPERATIONS[op](*data)
    except (ZeroDivisionError, ValueError, OverflowError):
        return Term(None, op, args)
    return Term(value if math.isfinite(value) else None, op, args)


def _row_by_row(function: Callable[..., float], data: list[Data]) -> Data:
    lengths = {len(item) for item in data if isinstance(item, list)}
    if len(lengths) > 1:
        raise TypeError("columns of different lengths")
    rows = lengths.pop()
    column = list(map(function, *(d if isinstance(d, list) else repeat(d, rows) for d in data)))
    return column if math.isfinite(sum(column)) else None


def exp(power: Operand) -> Term:
    return _apply("exp", power)


def ln(operand: Operand) -> Term:
    return _apply("ln", operand)


def smallest(*operands: Operand) -> Term:
    return _apply("min", *operands)


def largest(*operands: Operand) -> Term:
    return _apply("max", *operands)


def ratio(numerator: Operand, denominator: Operand) -> Term:
    """The quotient, or 0 where the denominator is 0. With `/` it would be unknown."""
    return _apply("ratio", numerator, denominator)


def rounded(operand: Operand, decimals: int) -> Term:
    """Rounded half away from zero, as spreadsheets do."""
    return _apply("round", operand, decimals)


def add(operands: Iterable[Operand]) -> Term:
    """The sum of any number of terms; of none, 0."""
    terms = [term(operand) for operand in operands]
    return terms[0] if len(terms) == 1 else _apply("sum", *terms) if terms else Term(0.0)


def total(column: Term, rows: range | None = None) -> Term:
    """The sum of a column, or of a run of its rows."""
    return Total(column, rows)


def choose(condition: Term, if_true: Operand, if_false: Operand) -> Term:
    """One of two terms, by a comparison such as `fill < limit`. The other may be unknown."""
    if isinstance(condition.data, float):
        branches = term(if_true), term(if_false)
        if not any(isinstance(branch.data, list) for branch in branches):
            chosen = branches[0 if condition.data else 1]
            both_known = all(branch.known for branch in branches)
            return Term(chosen.data, "if", (condition, *branches)) if both_known else chosen
    return _apply("if", condition, if_true, if_false)
