"""The gas stream of each device: which way its methane is destroyed, and how much."""

import datetime as dt
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import pairwise
from typing import TYPE_CHECKING, TypeAlias

from dictamen.calc.calendar import days_by_year
from dictamen.calc.terms import Term, add, total
from dictamen.metering.logs import Meter
from dictamen.metering.model import (
    FLARES,
    GENERATORS,
    HEATERS,
    Device,
    DeviceType,
    EfficiencyMethod,
)
from dictamen.protocols.acm0001.verification.model import VerificationDossier
from dictamen.quantification.run import Run

if TYPE_CHECKING:
    import polars as pl

Verification: TypeAlias = Run[VerificationDossier]
ByYear: TypeAlias = Mapping[int, Term]


class Route(StrEnum):
    """How a device's methane is counted."""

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
    def operating_column(self) -> str:
        """The column of the log that shows the device at work."""
        if self.is_enclosed:
            return "flare_temperature"
        return "flame" if self.is_flare else "running"

    @property
    def exhaust_columns(self) -> tuple[str, ...]:
        return ("exhaust_oxygen", "exhaust_methane") if self is Route.MEASURED_FLARE else ()


def route_of(device: Device) -> Route:
    kind = device.type or _type_by_log(device)
    if kind is DeviceType.ENCLOSED_FLARE:
        measured = device.efficiency_method is EfficiencyMethod.MEASURED
        return Route.MEASURED_FLARE if measured else Route.DEFAULT_FLARE
    if kind in FLARES:
        return Route.OPEN_FLARE
    if kind in GENERATORS:
        return Route.ELECTRICITY
    return Route.THERMAL if kind in HEATERS else Route.PIPELINE


def _type_by_log(device: Device) -> DeviceType:
    """A stand-in for provisional figures: of the types that the columns allow, the least credit."""
    columns = device.log.columns if device.log else None
    if columns and columns.flame:
        return DeviceType.OPEN_FLARE
    if columns and columns.flare_temperature:
        return DeviceType.ENCLOSED_FLARE
    return DeviceType.LEAN_BURN_ENGINE


@dataclass(frozen=True)
class Stream:
    """One device's methane by year.

    `metered_m3` is all that its meters saw, and `sent_t` the same in tonnes as its equation counts
    it. A flare has `escaped_tco2e`, and its `hours` with the `unburnt_kg` of each.
    """

    meter: Meter
    route: Route
    metered_m3: ByYear
    destroyed_t: ByYear
    sent_t: ByYear = field(default_factory=dict)
    escaped_tco2e: ByYear = field(default_factory=dict)
    hours: "pl.DataFrame | None" = None


def vintages(run: Verification) -> list[int]:
    period = run.dossier.period.days
    return list(days_by_year(*period)) if period else []


def unknown_years(run: Verification, pointers: Sequence[str]) -> dict[int, Term]:
    return dict.fromkeys(vintages(run), add(map(run.unknown, pointers)))


def totals_by_year(run: Verification, keys: Sequence[dt.date], column: Term) -> dict[int, Term]:
    """A column's sum for each year, from the time of each of its rows."""
    years = vintages(run)
    turns = [bisect_left(keys, year, key=lambda key: key.year) for year in years[1:]]
    ranges = (range(first, stop) for first, stop in pairwise([0, *turns, len(keys)]))
    return {year: total(column, rows) for year, rows in zip(years, ranges, strict=True)}
