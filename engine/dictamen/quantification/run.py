"""What a protocol's `quantify` works with, and everything it records."""

import math
import re
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Generic, TypeVar

from pydantic import BaseModel

from dictamen.calc.terms import Label, Named, Sheet, Term, add
from dictamen.dossier import pointers
from dictamen.dossier.fields import label_at
from dictamen.dossier.folder import Folder
from dictamen.drawings import Drawing
from dictamen.exhibits import Exhibit, Place
from dictamen.language import Text
from dictamen.quantification.reference import Reference
from dictamen.reperformance import Reperform

D = TypeVar("D", bound=BaseModel)
T = TypeVar("T")

# Sums of floats can fall a hair short of a whole tonne that exact arithmetic would reach.
_FLOAT_NOISE_T = 1e-7
# Every item of a list has the same labels.
_INDEX = re.compile(r"/[0-9]+(?=/)")

# Called with a file's name, and the bytes done and to do in all.
Progress = Callable[[str, int, int], None]


@dataclass(frozen=True, slots=True)
class Fact:
    """A value for rules to read, with the dossier fields and file rows that it comes from.

    A value of None is unknown, and `pointers` then name what to supply. The entries of a mapping
    or list inherit its pointers and places.
    """

    value: Any
    pointers: tuple[str, ...] = ()
    places: tuple[Place, ...] = ()


@dataclass(frozen=True, slots=True)
class Holding:
    """Something that only one project may count: a `certificate`, `container`, `site` or `log`."""

    kind: str
    id: str
    pointer: str


@dataclass(eq=False)
class Run(Generic[D]):
    """One pass of a protocol's equations over one dossier.

    `quantify` runs again for each alternative reading, so slow work goes through `cached`. In such
    a pass `varies` is the finished run that it differs from, and only its `total` is read, so it
    may skip facts and exhibits and reuse what the protocol `kept` there.
    """

    dossier: D
    reference: Reference
    folder: Folder
    alternatives: frozenset[str] = frozenset()
    progress: Progress | None = None
    cache: dict[Hashable, Any] = field(default_factory=dict)
    varies: "Run[D] | None" = None
    # No exhibit will be shown.
    brief: bool = False

    kept: dict[str, Any] = field(default_factory=dict, init=False)
    figures: list[Named] = field(default_factory=list, init=False)
    sheets: list[Sheet] = field(default_factory=list, init=False)
    facts: dict[str, Any] = field(default_factory=dict, init=False)
    exhibits: list[Exhibit] = field(default_factory=list, init=False)
    drawings: list[Drawing] = field(default_factory=list, init=False)
    reperform: Reperform | None = field(default=None, init=False)
    holdings: list[Holding] = field(default_factory=list, init=False)
    readings: list[str] = field(default_factory=list, init=False)
    left_out: list[str] = field(default_factory=list, init=False)
    by_year: dict[int, Term] = field(default_factory=dict, init=False)
    total: Term | None = field(default=None, init=False)
    _labels: dict[str, Label] = field(default_factory=dict, init=False)
    _leaves: dict[Hashable, Named] = field(default_factory=dict, init=False)

    def input(self, pointer: str, symbol: str, default: Term | None = None) -> Term:
        """A number of the dossier. Where it is absent: `default`, or else unknown."""
        if (term := self._leaves.get(pointer)) is None:
            value = pointers.resolve(self.dossier, pointer)
            if value is None and default is not None:
                return default
            label = _input_label(type(self.dossier), _INDEX.sub("/0", pointer), symbol)
            number = None if value is None else float(value)
            term = self._leaves[pointer] = Named("input", label, number, pointer=pointer)
        return term if default is None or term.known else default

    def unknown(self, pointer: str) -> Term:
        """An unknown term that asks for the field at `pointer`, which need not be a number."""
        return Named(
            "input", Label("?", *label_at(type(self.dossier), pointer)), None, pointer=pointer
        )

    def setting(self, name: str, *keys: object) -> Any:
        """A constant of the pack, or an entry of its table, as plain data."""
        value = self.reference.constants[name].value
        for key in keys:
            value = value[key if isinstance(value, list) else str(key)]
        return value

    def constant(
        self, name: str, *keys: object, symbol: str | None = None, unit: str | None = None
    ) -> Term:
        """A cited number of the pack, or an entry of its table, for use in an equation."""
        if (name, keys) not in self._leaves:
            entry = self.reference.constants[name]
            shown = entry.symbol or name
            shown = symbol or (f"{shown}[{', '.join(map(str, keys))}]" if keys else shown)
            label = Label(shown, entry.title, entry.unit if unit is None else unit, entry.source)
            self._leaves[name, keys] = Named("constant", label, float(self.setting(name, *keys)))
        return self._leaves[name, keys]

    def measured(
        self,
        symbol: str,
        value: float | None,
        pointer: str | None = None,
        *,
        year: int | None = None,
        **scope: str,
    ) -> Term:
        """A number worked out elsewhere, as from a log. The workbook holds it as an input."""
        number = None if value is None else float(value)
        label = self._label(symbol)
        return Named("measured", label, number, pointer=pointer, year=year, scope=scope)

    def figure(self, symbol: str, definition: Term, year: int | None = None, **scope: str) -> Term:
        """Record a result. `scope` narrows it, as in `device="flare"` or `month="2011-01"`."""
        figure = Named("figure", self._label(symbol), definition, year=year, scope=scope)
        self.figures.append(figure)
        return figure

    def yearly(self, symbol: str, definitions: Mapping[int, Term], **scope: str) -> dict[int, Term]:
        """Record a figure for each year, and their sum as the figure of the whole period."""
        figures = {year: self.figure(symbol, t, year, **scope) for year, t in definitions.items()}
        self.figure(symbol, add(figures.values()), None, **scope)
        return figures

    def column(
        self, sheet: Sheet, symbol: str, content: list[float] | Term, pointer: str | None = None
    ) -> Term:
        """Add to `sheet` a column of numbers, or one computed from its other columns."""
        if sheet not in self.sheets:
            self.sheets.append(sheet)
        label = self._label(symbol)
        if isinstance(content, Term):
            column = Named("figure", label, content, sheet=sheet)
        else:
            column = Named("measured", label, content, pointer=pointer, sheet=sheet)
        sheet.columns.append(column)
        return column

    def reductions(self, by_year: Mapping[int, Term]) -> None:
        """The emission reductions of each vintage year, in tCO2e."""
        self.by_year = dict(sorted(by_year.items()))
        self.total = add(self.by_year.values())

    def no_reductions(self, *missing: str) -> None:
        """Reductions are due at this stage, but not even their years are known without these."""
        self.by_year = {}
        self.total = add([self.unknown(pointer) for pointer in missing] or [Term(None)])

    def provisional(self, pointer: str) -> None:
        """The figures leave out a term because the list at `pointer` is absent."""
        if pointer not in self.left_out:
            self.left_out.append(pointer)

    def reading(self, name: str) -> bool:
        """Note that a reading touched this dossier; true if its alternative is selected."""
        if name not in self.reference.readings:
            raise KeyError(name)
        if name not in self.readings:
            self.readings.append(name)
        return name in self.alternatives

    def text(self, name: str) -> Text:
        return self.reference.texts[name]

    def cached(self, key: Hashable, work: Callable[[], T]) -> T:
        """`work()`, done once for each `key`, which must hold all that the work depends on."""
        if key not in self.cache:
            self.cache[key] = work()
        result: T = self.cache[key]
        return result

    def _label(self, name: str) -> Label:
        if (label := self._labels.get(name)) is None:
            entry = self.reference.symbols[name]
            label = Label(entry.symbol or name, entry.title, entry.unit, entry.source)
            self._labels[name] = label
        return label


@lru_cache(maxsize=4096)
def _input_label(model: type[BaseModel], pointer: str, symbol: str) -> Label:
    return Label(symbol, *label_at(model, pointer))


def claimable_tco2e(run: Run[Any]) -> float:
    """The period's reductions. A negative year is set against the others, unless it is forgiven."""
    forgiven = run.reference.constants.get("negative_year_earns_zero")
    if forgiven and forgiven.value:
        return sum(max(term.value or 0.0, 0.0) for term in run.by_year.values())
    return max((run.total.value if run.total is not None else None) or 0.0, 0.0)


def creditable_tonnes(run: Run[Any]) -> int:
    """Whole tonnes, rounded down in each vintage year, and never more than is claimable."""
    years = (term.value or 0.0 for term in run.by_year.values())
    whole = sum(max(0, math.floor(tonnes + _FLOAT_NOISE_T)) for tonnes in years)
    return min(whole, math.floor(claimable_tco2e(run) + _FLOAT_NOISE_T * len(run.by_year)))


@dataclass(frozen=True)
class Protocol(Generic[D]):
    """What a protocol's package exports as `PROTOCOL`.

    `complete` fills the dossier from the tables it names, before anything else reads it. It also
    returns the file and line behind each pointer that it added.
    """

    model: type[D]
    quantify: Callable[[Run[D]], None]
    complete: Callable[[D, Folder], tuple[D, dict[str, Place]]] | None = None
