"""The gas stream of each line: which way its methane is destroyed, and how much."""

import datetime as dt
import math
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeAlias

from dictamen.calc.calendar import days_by_year
from dictamen.calc.terms import Term, add, total
from dictamen.metering.model import HEATERS
from dictamen.metering.plant import Fed, MeteredLine
from dictamen.quantification.run import Run

if TYPE_CHECKING:
    import polars as pl

ByYear: TypeAlias = Mapping[int, Term]


class Route(StrEnum):
    """How methane is counted, from the way that earns least."""

    OPEN_FLARE = "open_flare"
    DEFAULT_FLARE = "default_flare"
    MEASURED_FLARE = "measured_flare"
    ELECTRICITY = "electricity"
    THERMAL = "thermal"
    PIPELINE = "pipeline"

    @property
    def symbol(self) -> str:
        """Its term of Equation 3."""
        uses = {"electricity": "MD_electricity", "thermal": "MD_thermal", "pipeline": "MD_PL"}
        return uses.get(self, "MD_flared")

    @property
    def is_flare(self) -> bool:
        return self.symbol == "MD_flared"

    @property
    def is_enclosed(self) -> bool:
        return self in (Route.DEFAULT_FLARE, Route.MEASURED_FLARE)

    @property
    def exhaust_columns(self) -> tuple[str, ...]:
        return ("exhaust_oxygen", "exhaust_methane") if self is Route.MEASURED_FLARE else ()


def device_route(fed: Fed) -> Route:
    if fed.kind == "enclosed_flare":
        return Route.MEASURED_FLARE if fed.device.analyses_exhaust else Route.DEFAULT_FLARE
    if fed.kind == "open_flare":
        return Route.OPEN_FLARE
    if fed.kind == "delivery":
        return Route.PIPELINE
    return Route.THERMAL if fed.device.type in HEATERS else Route.ELECTRICITY


def route_of(line: MeteredLine) -> Route:
    """That of the line's least efficient device. An exhaust says nothing of an engine's gas."""
    routes = set(map(device_route, line.devices))
    least = next((route for route in Route if route in routes), Route.PIPELINE)
    return Route.DEFAULT_FLARE if least is Route.MEASURED_FLARE and len(routes) > 1 else least


def feeds(line: MeteredLine, *routes: Route) -> bool:
    return any(device_route(fed) in routes for fed in line.devices)


@dataclass(frozen=True)
class Stream:
    """One line's methane by year. `metered_m3` is all that its meters saw, once corrected.

    A flare has `escaped_tco2e`, and its `hours` with the `unburnt_kg` of each, or else
    its `efficiency` on each day.
    """

    line: MeteredLine
    route: Route
    metered_m3: ByYear
    destroyed_t: ByYear
    escaped_tco2e: ByYear = field(default_factory=dict)
    hours: "pl.DataFrame | None" = None
    efficiency: Sequence[float] | None = None


def vintages(run: Run[Any]) -> list[int]:
    period = run.dossier.period.days
    return list(days_by_year(*period)) if period else []


def unknown_years(run: Run[Any], pointers: Sequence[str]) -> dict[int, Term]:
    return dict.fromkeys(vintages(run), add(map(run.unknown, pointers)))


def summed(years: Iterable[int], parts: Iterable[ByYear]) -> dict[int, Term]:
    listed = list(parts)
    return {year: add(part[year] for part in listed) for year in years}


def amount(by_year: ByYear) -> float:
    return math.fsum(term.value or 0.0 for term in by_year.values())


def totals_by_year(run: Run[Any], keys: Sequence[dt.date], column: Term) -> dict[int, Term]:
    """A column's sum for each year, from the time of each of its rows."""
    years = vintages(run)
    turns = [bisect_left(keys, year, key=lambda key: key.year) for year in years[1:]]
    ranges = (range(first, stop) for first, stop in pairwise([0, *turns, len(keys)]))
    return {year: total(column, rows) for year, rows in zip(years, ranges, strict=True)}
