"""Methane fed to engines, boilers and pipelines, and all that a meter saw, day by day."""

from collections.abc import Sequence
from typing import Any

from dictamen.calc.destruction import methane_t
from dictamen.calc.terms import Sheet, Term
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.protocols.acm0001.verification.streams import Route, Stream, totals_by_year
from dictamen.quantification.run import Run


def use_stream(run: Run[Any], plant: Plant, line: MeteredLine, route: Route) -> Stream:
    run.reading("running-rows")
    metered, running = yearly_m3(run, plant, line, ("CH4_metered", "CH4_running"))
    density = run.constant("methane_density_t_per_m3")
    destroyed = {year: methane_t(m3, density) for year, m3 in running.items()}
    return Stream(line, route, metered, run.yearly(route.symbol, destroyed, device=line.id))


def yearly_m3(
    run: Run[Any], plant: Plant, line: MeteredLine, symbols: Sequence[str] = ("CH4_metered",)
) -> list[dict[int, Term]]:
    """Put a judged line's days on a sheet: the methane that it metered, and that which earns."""
    assert line.judged is not None
    days = line.judged.days
    columns = {"CH4_metered": "compared_nm3", "CH4_running": "methane_nm3"}
    title = run.text("use_sheet").fill(device=line.id)
    sheet = Sheet(f"days-{line.id}", title, run.text("sheet_day"), plant.days)
    daily = (run.column(sheet, s, days[columns[s]].to_list(), line.log_pointer) for s in symbols)
    return [totals_by_year(run, plant.days, column) for column in daily]
