"""The methane that a period's lines destroyed. A version brings its own way with flares."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

from dictamen import waste
from dictamen.calc.terms import Term, add
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.metering.reading import read_plant
from dictamen.metering.reported import has_totals_alone
from dictamen.protocols.acm0001.registered import record_balances
from dictamen.protocols.acm0001.verification import facts
from dictamen.protocols.acm0001.verification.capture import in_tonnes, within_capture
from dictamen.protocols.acm0001.verification.reported import (
    Ceiling,
    default_ceiling,
    describe,
    reported_stream,
)
from dictamen.protocols.acm0001.verification.streams import (
    ByYear,
    Route,
    Stream,
    feeds,
    route_of,
    summed,
    unknown_years,
    vintages,
)
from dictamen.protocols.acm0001.verification.uses import use_stream
from dictamen.protocols.acm0001.warming import highest_potential, warming_potentials
from dictamen.quantification.run import Run

FlareStream: TypeAlias = Callable[[Run[Any], Plant, MeteredLine, Route, ByYear], Stream]

_ALWAYS_SHOWN = ("MD_flared", "MD_electricity")


@dataclass(frozen=True)
class Count:
    """Each year's tCH4: `by_lines` as their meters give it, `destroyed` within the total meter."""

    plant: Plant
    gwp: ByYear
    streams: Sequence[Stream]
    by_lines: ByYear
    destroyed: ByYear

    def destroyed_by(self, route: Route) -> dict[int, Term]:
        return summed(self.gwp, (s.destroyed_t for s in self.streams if s.route is route))


def count_methane(
    run: Run[Any], flare_stream: FlareStream, symbol: str, ceiling: Ceiling = default_ceiling
) -> Count | None:
    """Record the methane destroyed as `symbol`. None if no figure can be given at all."""
    plant = read_plant(run, partial(facts.calibration_months, run))
    facts.record_metering(run, plant)
    years = vintages(run)
    gwp = warming_potentials(run, years)
    absent = {"/period": not years, "/devices": run.dossier.devices is None}
    if missing := [pointer for pointer, is_absent in absent.items() if is_absent]:
        run.no_reductions(*missing)
        facts.record_energy(run, [], *[add(map(run.unknown, missing))] * 2)
        waste.compare_with_yield(run, highest_potential(run, years))
        describe(run, plant, [], ceiling)
        return None
    streams = [
        reported_stream(run, line, gwp, ceiling)
        if has_totals_alone(line)
        else _stream(run, plant, line, gwp, flare_stream)
        for line in plant.lines
    ]
    if run.varies is None:
        describe(run, plant, streams, ceiling)
    by_lines = _destroyed_by_lines(run, streams)
    destroyed = run.yearly(symbol, within_capture(run, plant, by_lines, streams))
    return Count(plant, gwp, streams, by_lines, destroyed)


def compare_with_site(run: Run[Any], count: Count, displaced_tco2: ByYear) -> None:
    """Hold the methane metered and the claim against the waste, the plant and the design."""
    years = list(count.gwp)
    fed = in_tonnes(run, summed(years, (stream.metered_m3 for stream in count.streams)))
    potential = highest_potential(run, years)
    waste.compare_with_yield(run, potential, metered_t=fed, energy_tco2e=displaced_tco2)
    if run.varies is None:
        powering = (s.metered_m3 for s in count.streams if feeds(s.line, Route.ELECTRICITY))
        record_balances(run, count.plant, fed, in_tonnes(run, summed(years, powering)))


def _stream(
    run: Run[Any], plant: Plant, line: MeteredLine, gwp: ByYear, flare_stream: FlareStream
) -> Stream:
    route = route_of(line)
    if line.judged is None:
        unknown = unknown_years(run, line.wanting("flow", "methane"))
        return Stream(line, route, unknown, unknown, escaped_tco2e=unknown)
    if any(fed.device.type is None for fed in line.devices):
        run.reading("untyped-device")
    for pointer in facts.lacking(line):
        run.provisional(pointer)
    if route.is_flare:
        return flare_stream(run, plant, line, route, gwp)
    return use_stream(run, plant, line, route)


def _destroyed_by_lines(run: Run[Any], streams: Sequence[Stream]) -> dict[int, Term]:
    """Equation 3, and each of its terms."""
    years = vintages(run)
    run.yearly("PE_flare", summed(years, (s.escaped_tco2e for s in streams if s.route.is_flare)))
    symbols = dict.fromkeys([*_ALWAYS_SHOWN, *(stream.route.symbol for stream in streams)])
    terms = [
        run.yearly(name, summed(years, (s.destroyed_t for s in streams if s.route.symbol == name)))
        for name in symbols
    ]
    return summed(years, terms)
