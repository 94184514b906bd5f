"""Methane destroyed by a flare, hour by hour."""

from dataclasses import dataclass
from typing import Any

import polars as pl

from dictamen.calc import destruction, flaring
from dictamen.calc.landfill_gas import destroyed_by_flaring
from dictamen.calc.terms import Sheet, Term
from dictamen.metering.exhaust import COMPONENTS, gas_constants
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.protocols.acm0001.verification.hours import flare_hours, with_losses
from dictamen.protocols.acm0001.verification.streams import ByYear, Route, Stream, totals_by_year
from dictamen.protocols.acm0001.verification.uses import yearly_m3
from dictamen.quantification.run import Run


@dataclass(frozen=True)
class _Hours:
    """The sheet of one flare, and the hourly totals that its measured columns come from."""

    run: Run[Any]
    sheet: Sheet
    totals: pl.DataFrame
    pointer: str

    def measured(self, symbol: str, name: str) -> Term:
        values = self.totals[name].cast(pl.Float64).to_list()
        return self.run.column(self.sheet, symbol, values, self.pointer)

    def computed(self, symbol: str, definition: Term) -> Term:
        return self.run.column(self.sheet, symbol, definition)


def flare_stream(
    run: Run[Any], plant: Plant, line: MeteredLine, route: Route, gwp: ByYear
) -> Stream:
    totals = _hourly_totals(run, line, route)
    keys = totals["start"].to_list()
    title = run.text("flare_sheet").fill(device=line.id)
    sheet = Sheet(f"hours-{line.id}", title, run.text("sheet_hour"), keys)
    hours = _Hours(run, sheet, totals, line.log_pointer)

    gas, fraction = hours.measured("FV_RG", "gas_m3"), hours.measured("fv_CH4", "methane")
    density = run.constant("flare_methane_density_kg_per_m3")
    inlet_kg = hours.computed("TM_RG", flaring.inlet_methane_kg(gas, fraction, density))
    efficiency = hours.computed("eta_flare", _efficiency(hours, route, gas, fraction, inlet_kg))
    unburnt_kg = hours.computed("TM_unburnt", flaring.unburnt_methane_kg(inlet_kg, efficiency))
    methane_m3 = hours.computed("CH4_flare", gas * fraction)

    escaped = {
        year: flaring.flaring_emissions_tco2e(kg, gwp[year])
        for year, kg in totals_by_year(run, keys, unburnt_kg).items()
    }
    escaped = run.yearly("PE_flare", escaped, device=line.id)
    volumes, density = (
        totals_by_year(run, keys, methane_m3),
        run.constant("methane_density_t_per_m3"),
    )
    destroyed = {
        year: destroyed_by_flaring(destruction.methane_t(m3, density), escaped[year], gwp[year])
        for year, m3 in volumes.items()
    }
    if plant.header.judged:
        # Meters are compared row by row, so that two readings of one stream agree exactly.
        (volumes,) = yearly_m3(run, plant, line)
    return Stream(
        line,
        route,
        metered_m3=volumes,
        destroyed_t=run.yearly("MD_flared", destroyed, device=line.id),
        escaped_tco2e=escaped,
        hours=with_losses(totals, unburnt_kg.data if isinstance(unburnt_kg.data, list) else None),
    )


def _hourly_totals(run: Run[Any], line: MeteredLine, route: Route) -> pl.DataFrame:
    judged, longest = line.judged, run.setting("longest_recording_interval_minutes")
    assert judged is not None
    run.reading("flare-hourly-methane")
    run.reading("flare-clock-hours")
    if (line.step_minutes("flare_temperature" if route.is_enclosed else "flame") or 0) > longest:
        run.reading("flare-coarse-log")
    if len(line.devices) > 1:
        run.reading("flare-shared-line")
    measured = route is Route.MEASURED_FLARE
    return run.cached(
        ("hours", judged, longest, measured),
        lambda: flare_hours(judged, longest, measured=measured),
    )


def _efficiency(hours: _Hours, route: Route, gas: Term, fraction: Term, inlet_kg: Term) -> Term:
    run = hours.run
    needed = run.constant("flare_operating_minutes")
    if route is Route.OPEN_FLARE:
        run.reading("flare-flame-minutes")
        flame = hours.measured("flame_minutes", "lit_minutes")
        default = run.constant("open_flare_efficiency")
        return destruction.open_flare_efficiency(flame, needed, default)
    run.reading("flare-hot-minutes")
    hot = hours.measured("hot_minutes", "lit_minutes")
    if route is Route.MEASURED_FLARE:
        when_hot = _measured_efficiency(hours, gas, fraction, inlet_kg)
    else:
        run.reading("flare-specification")
        when_hot = destruction.default_efficiency(
            hours.measured("specified_minutes", "in_range_minutes"),
            run.constant("flare_efficiency_within_specification"),
            run.constant("flare_efficiency_outside_specification"),
        )
    return destruction.enclosed_flare_efficiency(hot, needed, when_hot)


def _measured_efficiency(hours: _Hours, gas: Term, fraction: Term, inlet_kg: Term) -> Term:
    run = hours.run
    run.reading("flare-equation-7")
    run.reading("flare-equation-8")
    exhaust_m3 = _exhaust_m3(hours, gas, fraction)
    concentration = hours.measured("fv_CH4_FG", "exhaust_methane")
    exhaust_kg = hours.computed("TM_FG", flaring.exhaust_methane_kg(exhaust_m3, concentration))
    share = hours.measured("analysed_share", "analysed")
    gaps = hours.totals.select(((pl.col("gas_m3") > 0) & (pl.col("analysed") < 1)).any()).item()
    if gaps and run.reading("flare-exhaust-gaps"):
        share = share > 0
    return destruction.exhaust_efficiency(exhaust_kg, inlet_kg, share)


def _exhaust_m3(hours: _Hours, gas: Term, fraction: Term) -> Term:
    """Steps 1 to 3 of the tool, with a column for each quantity that a verifier would look up."""
    table, column = gas_constants(hours.run.constant), hours.computed
    others = {
        formula: hours.measured(f"fv_{formula}", name)
        for name, formula in COMPONENTS.items()
        if name in hours.totals.columns
    }
    fractions = flaring.with_nitrogen_balance({"CH4": fraction, **others})
    oxygen = hours.measured("t_O2", "exhaust_oxygen")
    mass = column("MM_RG", flaring.gas_molecular_mass(fractions, table))
    gas_kg = column("FM_RG", flaring.gas_mass_kg(flaring.gas_density_kg_per_m3(mass, table), gas))
    shares = {
        element: column(f"fm_{element}", share)
        for element, share in flaring.mass_fractions(fractions, mass, table).items()
    }
    demand = column("F_h", flaring.oxygen_demand_kmol_per_kg(shares, table))
    spare = column("n_O2", flaring.spare_oxygen_kmol_per_kg(oxygen, shares, demand, table))
    per_kg = flaring.exhaust_m3_per_kg(
        flaring.carbon_dioxide_m3_per_kg(shares, table),
        flaring.oxygen_m3_per_kg(spare, table),
        flaring.nitrogen_m3_per_kg(shares, demand, spare, table),
    )
    return column("TV_FG", flaring.exhaust_m3(column("V_FG", per_kg), gas_kg))
