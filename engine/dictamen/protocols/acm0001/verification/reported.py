"""Lines known only by their reported totals, and what the plant's exhibits need of the others."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

from dictamen.calc.terms import Term
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.metering.reported import Counted, from_totals, has_totals, review_totals
from dictamen.metering.show import show_plant
from dictamen.protocols.acm0001.verification.streams import ByYear, Route, Stream, route_of
from dictamen.quantification.run import Run
from dictamen.totals.methane import Basis

# The most that a flare's line can earn under a version of the flaring tool, unless it is measured.
Ceiling: TypeAlias = Callable[[Run[Any], MeteredLine], Term | None]

_KG_PER_T = 1000


def default_ceiling(run: Run[Any], line: MeteredLine) -> Term | None:
    """Under version 1 of the tool."""
    names = {
        Route.OPEN_FLARE: "open_flare_efficiency",
        Route.DEFAULT_FLARE: "flare_efficiency_within_specification",
    }
    return run.constant(names[route]) if (route := route_of(line)) in names else None


def reported_stream(run: Run[Any], line: MeteredLine, gwp: ByYear, ceiling: Ceiling) -> Stream:
    """A flare's efficiency is judged by the hour or the minute, so its rows must state it."""
    route, density = route_of(line), run.constant("methane_density_t_per_m3")
    highest = ceiling(run, line) if route.is_flare else None
    reported = from_totals(run, line, Basis(density, highest, needs_efficiency=route.is_flare))
    sent, burnt = reported.sent_t, reported.destroyed_t
    escaped = {year: (sent[year] - burnt[year]) * gwp[year] for year in sent}
    return Stream(
        line,
        route,
        {year: tonnes / density for year, tonnes in sent.items()},
        run.yearly(route.symbol, burnt, device=line.id),
        run.yearly("PE_flare", escaped, device=line.id) if route.is_flare else {},
    )


def reported_tco2e(streams: Sequence[Stream], gwp: ByYear) -> float:
    """What the lines without logs add to the account."""
    alone = (stream.destroyed_t for stream in streams if stream.line.judged is None)
    return sum((tonnes * gwp[year]).value or 0.0 for own in alone for year, tonnes in own.items())


def describe(run: Run[Any], plant: Plant, streams: Sequence[Stream], ceiling: Ceiling) -> None:
    """The plant's own exhibits, and the review of its reported totals."""
    show_plant(run, plant)
    counted = {
        stream.line.id: _counted(run, plant, stream, ceiling)
        for stream in streams
        if has_totals(stream.line)
    }
    review_totals(run, plant, run.setting("methane_density_t_per_m3"), counted)


def _counted(run: Run[Any], plant: Plant, stream: Stream, ceiling: Ceiling) -> Counted:
    if not stream.route.is_flare:
        return Counted([1.0] * len(plant.days))
    highest, judged = ceiling(run, stream.line), stream.line.judged
    most = None if highest is None else highest.value
    if judged is None or stream.hours is None:
        return Counted(stream.efficiency, {}, most)
    unburnt = dict.fromkeys(plant.days, 0.0)
    for start, kg in stream.hours.select("start", "unburnt_kg").iter_rows():
        unburnt[start.date()] += kg or 0.0
    kg_per_nm3 = run.setting("methane_density_t_per_m3") * _KG_PER_T
    days = zip(unburnt.values(), judged.days["methane_nm3"], strict=True)
    return Counted([1 - kg / (nm3 * kg_per_nm3) if nm3 else 0.0 for kg, nm3 in days], {}, most)
