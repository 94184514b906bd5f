"""Methane fed to engines, boilers and pipelines, and all that was captured, day by day."""

import polars as pl

from dictamen.calc.destruction import methane_t
from dictamen.calc.terms import Sheet, Term
from dictamen.metering.logs import Meter
from dictamen.meters.account import MeterLog
from dictamen.protocols.acm0001.verification.hours import methane_by_day
from dictamen.protocols.acm0001.verification.streams import (
    ByYear,
    Route,
    Stream,
    Verification,
    totals_by_year,
)


def use_stream(run: Verification, meter: Meter, log: MeterLog, route: Route) -> Stream:
    run.reading("running-rows")
    metered, running = _yearly_m3(
        run, meter, log, CH4_metered="metered_m3", CH4_running="running_m3"
    )
    density = run.constant("methane_density_t_per_m3")
    destroyed = {year: methane_t(m3, density) for year, m3 in running.items()}
    return Stream(
        meter,
        route,
        metered_m3=metered,
        destroyed_t=run.yearly(route.symbol, destroyed, device=meter.id),
        sent_t={year: methane_t(m3, density) for year, m3 in metered.items()},
    )


def captured_m3(run: Verification, meter: Meter, log: MeterLog) -> ByYear:
    """The methane that passed the total meter."""
    return _yearly_m3(run, meter, log, CH4_metered="metered_m3")[0]


def _yearly_m3(
    run: Verification, meter: Meter, log: MeterLog, **columns: str
) -> list[dict[int, Term]]:
    days = meter.cached(run, "days", lambda: methane_by_day(log))
    keys = days["day"].to_list()
    title = run.text("use_sheet").fill(device=meter.id)
    sheet = Sheet(f"days-{meter.id}", title, run.text("sheet_day"), keys)
    daily = (
        run.column(sheet, symbol, days[name].cast(pl.Float64).to_list(), f"{meter.pointer}/log")
        for symbol, name in columns.items()
    )
    return [totals_by_year(run, keys, column) for column in daily]
