"""The names a condition can read, and the record of what it read."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from dictamen import limits
from dictamen.calc.terms import Named, Term
from dictamen.dossier import pointers
from dictamen.dossier.fields import field_label
from dictamen.exhibits import Place
from dictamen.language import Text
from dictamen.quantification.reference import Reference
from dictamen.quantification.run import Fact

DERIVED_ROOTS = ("computed", "figures", "constants", "as_of")
_CHARACTERS_PER_STEP = 10


class ConditionError(Exception):
    """A condition that cannot be parsed, or that makes no sense for the values it met."""


@dataclass(frozen=True, slots=True)
class Doubt(Fact):
    """An unknown that no absent field explains. If `confirmable`, a verifier's word settles it."""

    cause: Text = field(default_factory=lambda: Text("", ""))
    remedy: Text = field(default_factory=lambda: Text("", ""))
    confirmable: bool = False


@dataclass(frozen=True, slots=True)
class Unknown:
    """The third truth value, and the value of whatever is absent. `gaps` are the causes."""

    gaps: tuple["Ref", ...] = ()


@dataclass(slots=True, eq=False)
class Ref:
    """A value together with the path that led to it."""

    value: Any
    path: str
    owner: tuple[type[BaseModel], str] | None = None
    origin: Fact | Term | None = None
    _fields: dict[str, "Ref"] | None = None
    # Of a long list: each field of all its items, as the first rule to compare them found it.
    columns: dict[tuple[str, ...], list[Any]] | None = None

    @property
    def root(self) -> str:
        return self.path.split("/", 2)[1]

    @property
    def name(self) -> str:
        return pointers.dotted(self.path) or "the dossier"

    @property
    def in_dossier(self) -> bool:
        return self.root not in DERIVED_ROOTS

    def pointers(self) -> list[str]:
        """The dossier fields behind the value."""
        if isinstance(self.origin, Term):
            return self.origin.pointers()
        if self.origin:
            return list(self.origin.pointers)
        return [self.path] if self.in_dossier else []

    def label(self, reference: Reference) -> tuple[Text, str] | None:
        """What to call the value, and its unit."""
        keys = pointers.split(self.path)
        if self.in_dossier:
            return field_label(*self.owner) if self.owner else None
        if self.root == "constants":
            constant = reference.constants.get(keys[1]) if keys[1:] else None
            return (constant.title, constant.unit) if constant else None
        name = next((key for key in reversed(keys) if not key.isdecimal()), "")
        if self.root == "computed" and name in reference.symbols:
            return reference.symbols[name].title, reference.symbols[name].unit
        if isinstance(self.origin, Named):
            return self.origin.label.title, self.origin.label.unit
        return field_label(*self.owner) if self.owner else None

    def places(self) -> tuple[Place, ...]:
        return self.origin.places if isinstance(self.origin, Fact) else ()

    def field(self, name: str) -> "Ref":
        """`child`, remembered: the rules of a pack read the same few fields over and over."""
        if self._fields is None:
            self._fields = {}
        if (found := self._fields.get(name)) is None:
            found = self._fields[name] = self.child(name)
        return found

    def child(self, key: object) -> "Ref":
        """A field, entry or item. Below something absent, all is absent."""
        value, owner, origin = self.value, self.owner, self.origin
        kind = type(value)
        if pointers.is_model(value):
            if key not in kind.__pydantic_fields__:
                raise ConditionError(f"{self.name} has no field {key!r:.60}")
            value, owner = getattr(value, str(key)), (kind, str(key))
        elif isinstance(key, int) and isinstance(value, (list, tuple)):
            key = key + len(value) if -len(value) <= key < 0 else key
            value = value[key] if 0 <= key < len(value) else None
        elif kind is dict or isinstance(value, Mapping):
            value = value[key] if key in value else value.get(str(key))
        elif value is not None:
            raise ConditionError(f"{self.name} has no entry {key!r:.60}")
        if isinstance(value, Fact):
            origin, value = value, value.value
        if isinstance(value, Term):
            origin, value = value, value.value
        name = key[: limits.NAME_CHARACTERS] if type(key) is str else key
        return Ref(value, pointers.child(self.path, name), owner, origin)

    def items(self) -> Iterator["Ref"]:
        """The items of a list, or the values of a mapping."""
        if isinstance(self.value, (list, tuple)):
            return map(self.child, range(len(self.value)))
        if not isinstance(self.value, Mapping):
            raise ConditionError(f"{self.name} is not a list")
        return map(self.child, self.value)


@dataclass(slots=True)
class Budget:
    """The steps still allowed to one built-in rule, or to all the house rules together.

    The budget of a whole check also counts its findings.
    """

    steps: int = limits.HOUSE_STEPS
    findings: int = 0
    open_findings: int = 0


@dataclass(slots=True)
class Scope:
    """One evaluation; `reads` grows as the condition is walked.

    An `exhaustive` one goes on reading after `and`, `or`, `all` or `any` is decided.
    """

    dossier: Ref
    names: dict[str, Any]
    budget: Budget = field(default_factory=Budget)
    reads: list[Ref] = field(default_factory=list)
    exhaustive: bool = False

    def binding(self, name: str, value: Any) -> "Scope":
        """The same evaluation with one more name."""
        names = {**self.names, name: value}
        return Scope(self.dossier, names, self.budget, self.reads, self.exhaustive)

    def lookup(self, name: str) -> Any:
        return self.names[name] if name in self.names else self.dossier.field(name)

    def read(self, operand: Any) -> Any:
        """The plain value of an operand, noting the read; `Unknown` where it is absent."""
        if not isinstance(operand, Ref):
            return operand
        self.reads.append(operand)
        value = operand.value
        # NaN fails every comparison, so "not" would turn it into a pass.
        absent = value is None or (type(value) is float and math.isnan(value))
        return Unknown((operand,)) if absent else value

    def spend(self, steps: int) -> None:
        self.budget.steps -= steps
        if self.budget.steps < 0:
            raise ConditionError("the limit on steps was reached")

    def weigh(self, value: Any) -> Any:
        """`value`, paid for by its size: a few lists of lists can hold more than fits in memory."""
        waiting = [value]
        while waiting:
            item = waiting.pop()
            if isinstance(item, str):
                self.spend(len(item) // _CHARACTERS_PER_STEP)
                continue
            inner = vars(item) if pointers.is_model(item) else item
            if isinstance(inner, (list, tuple, dict)):
                self.spend(len(inner))
                waiting += inner.values() if isinstance(inner, dict) else inner
        return value


def merged(unknowns: list[Unknown]) -> Unknown:
    return Unknown(tuple(gap for unknown in unknowns for gap in unknown.gaps))
