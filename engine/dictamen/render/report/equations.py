"""Figures arranged for reading: each equation worked once, and then its other values."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from dictamen.result.model import Citation, Figure, FigureInput, Result

_MOST_VALUES = 33
_ENOUGH_INPUTS = 6
_MOST_ACROSS = 11


@dataclass(frozen=True, slots=True)
class Values:
    labelled: list[tuple[str, float | None]]
    left_out: int


@dataclass(frozen=True, slots=True)
class Matrix:
    """Figures by scope and year. An empty scope, or no year, stands for the total."""

    years: list[int | None]
    rows: dict[str, dict[int | None, Figure]]


@dataclass(frozen=True, slots=True)
class Equation:
    """`name` is the symbol with the year, device or container of the `worked` instance."""

    name: str
    worked: Figure
    others: Values
    matrix: Matrix | None

    @property
    def inputs(self) -> list[FigureInput]:
        """Less the instances that a total adds up, which the table of others has."""
        own = (_bare(self.name), self.worked.title)
        return [part for part in self.worked.inputs if (_bare(part.symbol), part.title) != own]


@dataclass(frozen=True, slots=True)
class Constants:
    """Constants of one kind from one place in a source."""

    title: str
    unit: str
    source: Citation | None
    values: Values


def equations(result: Result) -> list[Equation]:
    alike: dict[tuple[str, str], list[Figure]] = defaultdict(list)
    for figure in result.figures:
        alike[_bare(figure.symbol), figure.title].append(figure)
    whole = result.locale.say("report.whole_period")
    return [_equation(symbol, figures, whole) for (symbol, _), figures in alike.items()]


def other_constants(result: Result, worked: list[Equation]) -> list[Constants]:
    """Those that only the instances which are not worked use, so that each has its source shown."""
    shown = _constants(equation.worked for equation in worked)
    alike: dict[tuple[str, str, str], list[FigureInput]] = defaultdict(list)
    for key, part in _constants(result.figures).items():
        if key not in shown:
            alike[part.title, part.unit, repr(part.source)].append(part)
    listed = []
    for parts in alike.values():
        cells = [(part.symbol, part.value) for part in parts[:_MOST_VALUES]]
        first = parts[0]
        values = Values(cells, len(parts) - len(cells))
        listed.append(Constants(first.title, first.unit, first.source, values))
    return listed


def _bare(symbol: str) -> str:
    return symbol.partition("[")[0]


def _equation(symbol: str, figures: list[Figure], whole: str) -> Equation:
    worked = max(figures, key=_instructiveness)
    others = [figure for figure in figures if figure is not worked]
    if all(_only_repeats(figure, worked) for figure in others):
        others = []
    kept = heapq.nlargest(_MOST_VALUES, range(len(others)), key=lambda i: _weight(others[i]))
    cells = [(_label(others[index]) or whole, others[index].value) for index in sorted(kept)]
    name = f"{symbol}[{_label(worked)}]" if _label(worked) else symbol
    return Equation(name, worked, Values(cells, len(others) - len(cells)), _matrix(figures))


def _matrix(figures: list[Figure]) -> Matrix | None:
    """Only where several scopes each span several years, and the whole fits on the page."""
    rows: dict[str, dict[int | None, Figure]] = defaultdict(dict)
    for figure in figures:
        rows[", ".join(figure.scope.values())][figure.year] = figure
    years = sorted({figure.year for figure in figures}, key=lambda year: year or math.inf)
    spanning = sum(len(row.keys() - {None}) > 1 for row in rows.values())
    fits = len(rows) <= _MOST_ACROSS and len(years) <= _MOST_ACROSS
    return Matrix(years, dict(rows)) if fits and 2 * spanning > max(len(rows), 2) else None


def _instructiveness(figure: Figure) -> tuple[bool, bool, int, bool, int]:
    """A formula says more than a total of its own instances, and a value more than zero."""
    others = {_bare(part.symbol) for part in figure.inputs} - {_bare(figure.symbol)}
    known = figure.value is not None
    telling = sum(bool(part.value) for part in figure.inputs)
    return bool(others), known, len(others), bool(figure.value), min(telling, _ENOUGH_INPUTS)


def _only_repeats(total: Figure, worked: Figure) -> bool:
    """With one year or device, each total is the worked instance again."""
    covers = total.year in (None, worked.year) and total.scope.items() <= worked.scope.items()
    return covers and total.value == worked.value


def _weight(figure: Figure) -> tuple[bool, float]:
    """Totals are kept first, and then the largest."""
    return not figure.scope, abs(figure.value or 0.0)


def _label(figure: Figure) -> str:
    marks = list(figure.scope.values())
    # A month such as 2021-03 names its year already.
    if figure.year and not any(mark.startswith(f"{figure.year}-") for mark in marks):
        marks.append(str(figure.year))
    return ", ".join(marks)


def _constants(figures: Iterable[Figure]) -> dict[tuple[str, str, float | None], FigureInput]:
    parts = (part for figure in figures for part in figure.inputs if part.kind == "constant")
    return {(part.symbol, part.title, part.value): part for part in parts}
