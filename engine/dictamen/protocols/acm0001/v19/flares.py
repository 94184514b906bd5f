"""Methane destroyed by flaring, from the minutes in which the plant finds the flare at work."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import TYPE_CHECKING, Any

from dictamen.calc import destruction, landfill_gas
from dictamen.calc.terms import Sheet, Term, add, smallest, total
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.plant.instruments import Days
from dictamen.protocols.acm0001.v19.efficiency import Flare, efficiencies, flares_on
from dictamen.protocols.acm0001.verification.streams import ByYear, Route, Stream, totals_by_year
from dictamen.quantification.run import Run

if TYPE_CHECKING:
    import polars as pl

# The plant's causes under which gas was sent, but nothing shows that it burnt.
_IDLE = ("out_of_service", "off", "no_flame", "temperature", "flow_range", "no_record", "capacity")


@dataclass(frozen=True)
class FlareStream(Stream):
    """`unread` are the intervals that lack an exhaust reading, with the `lost_m3` of each."""

    unread: "pl.DataFrame | None" = None


def flare_stream(
    run: Run[Any], plant: Plant, line: MeteredLine, route: Route, gwp: ByYear
) -> Stream:
    judged, flares = line.judged, flares_on(line)
    assert judged is not None
    run.reading("flare-minutes")
    run.reading("flare-emissions-once")
    if len(line.devices) > 1:
        run.reading("flare-line")
    for pointer in (pointer for flare in flares for pointer in flare.lacking):
        run.provisional(pointer)
    title = run.text("use_sheet").fill(device=line.id)
    sheet = Sheet(f"days-{line.id}", title, run.text("sheet_day"), plant.days)

    def column(symbol: str, values: list[float]) -> Term:
        return run.column(sheet, symbol, values, line.log_pointer)

    idle_m3 = [0.0] * len(plant.days)
    for day, cause, m3 in judged.changes.select("day", "cause", "methane_nm3").iter_rows():
        idle_m3[day] -= m3 if cause in _IDLE else 0.0
    metered = column("CH4_metered", judged.days["compared_nm3"].to_list())
    running_m3 = judged.days["methane_nm3"].to_list()
    running = column("CH4_running", running_m3)
    sent = run.column(sheet, "CH4_flare", running + column("CH4_idle", idle_m3))

    stretches = {flare: efficiencies(run, flare) for flare in flares}
    daily = [{flare: _on(day, stretches[flare]) for flare in flares} for day in plant.days]
    unread = None
    if any(flare.is_analysed for flare in flares):
        # This loads polars, which a dossier without logs should not wait for.
        from dictamen.protocols.acm0001.v19.exhaust import analysed_minutes

        run.reading("flare-exhaust")
        burnt, unread = analysed_minutes(run, judged, flares, daily)
        burnt_m3 = totals_by_year(run, plant.days, column("CH4_burnt", burnt))
        shares = [part / m3 if m3 else 0.0 for part, m3 in zip(burnt, running_m3, strict=True)]
    else:
        burnt_m3 = _at_fixed_efficiency(plant, running, daily)
        shares = [min((term.value or 0.0 for term in own.values()), default=1.0) for own in daily]

    density = run.constant("methane_density_t_per_m3")
    sent_m3 = totals_by_year(run, plant.days, sent)
    sent_t = {year: destruction.methane_t(m3, density) for year, m3 in sent_m3.items()}
    sent_t = run.yearly("F_CH4_sent", sent_t, device=line.id)
    escaped = {y: (sent_t[y] - destruction.methane_t(burnt_m3[y], density)) * gwp[y] for y in gwp}
    escaped = run.yearly("PE_flare", escaped, device=line.id)
    destroyed = {y: landfill_gas.destroyed_by_flaring(sent_t[y], escaped[y], gwp[y]) for y in gwp}
    destroyed = run.yearly(route.symbol, destroyed, device=line.id)
    metered_m3 = totals_by_year(run, plant.days, metered)
    return FlareStream(line, route, metered_m3, destroyed, escaped, None, shares, unread)


def _on(day: dt.date, stretches: Mapping[Days, Term]) -> Term:
    """That of the day's stretch or, out of service, of the nearest one."""
    return stretches[min(stretches, key=lambda days: max(days[0] - day, day - days[1]))]


def _at_fixed_efficiency(
    plant: Plant, running: Term, daily: Sequence[Mapping[Flare, Term]]
) -> dict[int, Term]:
    """Each year's Nm3 destroyed, by runs of days with the same flares and efficiencies."""
    parts: dict[int, list[Term]] = {day.year: [] for day in plant.days}

    def alike(number: int) -> tuple[int, ...]:
        return plant.days[number].year, *map(id, daily[number].values())

    for (year, *_), run_of_days in groupby(range(len(daily)), alike):
        numbers = list(run_of_days)
        m3, terms = total(running, range(numbers[0], numbers[-1] + 1)), daily[numbers[0]].values()
        # With no flare in service, what earns went to the line's other devices.
        parts[year].append(m3 * smallest(*terms, 1) if len(terms) != 1 else m3 * next(iter(terms)))
    return {year: add(terms) for year, terms in parts.items()}
