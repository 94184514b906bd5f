"""From the methane of each line to the emission reductions of each year."""

import math
from collections.abc import Sequence
from functools import partial
from typing import TypeAlias

from dictamen.calc import destruction, landfill_gas
from dictamen.calc.energy import grid_emissions
from dictamen.calc.terms import Term, add, largest
from dictamen.energy import amounts_by_year
from dictamen.energy.vintages import grid_factors
from dictamen.metering.energy_meters import metered_amounts
from dictamen.metering.plant import MeteredLine, Plant
from dictamen.protocols.acm0001.emissions import project_emissions
from dictamen.protocols.acm0001.verification import facts
from dictamen.protocols.acm0001.verification.counting import compare_with_site, count_methane
from dictamen.protocols.acm0001.verification.model import VerificationDossier
from dictamen.protocols.acm0001.verification.streams import (
    ByYear,
    Route,
    Stream,
    amount,
    feeds,
    summed,
)
from dictamen.quantification.run import Run

Verification: TypeAlias = Run[VerificationDossier]


def quantify(run: Verification) -> None:
    if (count := count_methane(run, _flare_stream, "MD_project")) is None:
        return
    plant, gwp, destroyed, years = count.plant, count.gwp, count.destroyed, list(count.gwp)
    anyway = run.yearly("MD_BL", _destroyed_anyway(run, destroyed))
    grid = grid_factors(run, "CEF_elec", years)
    displaced, energy_steps = _displaced(run, plant, count.streams, grid)
    baseline = run.yearly(
        "BE",
        {
            y: landfill_gas.baseline_emissions(destroyed[y], anyway[y], gwp[y], displaced[y])
            for y in years
        },
    )
    split = partial(metered_amounts, plant=plant)
    emitted = project_emissions(run, split(run, "/electricity/consumed_mwh", "EC_PJ"), grid, split)
    run.reductions(run.yearly("ER", {year: baseline[year] - emitted[year] for year in years}))
    compare_with_site(run, count, displaced)

    if run.varies is None and any(line.judged for line in plant.lines):
        # This loads polars, which a dossier without logs should not wait for.
        from dictamen.protocols.acm0001.verification.accounting import draw_hours

        later = {
            "baseline": -amount({y: anyway[y] * gwp[y] for y in years}),
            **energy_steps,
            "project_emissions": -amount(emitted),
        }
        draw_hours(run, count, later)


def _flare_stream(
    run: Verification, plant: Plant, line: MeteredLine, route: Route, gwp: ByYear
) -> Stream:
    from dictamen.protocols.acm0001.verification.flares import flare_stream

    return flare_stream(run, plant, line, route, gwp)


def _destroyed_anyway(run: Verification, destroyed: ByYear) -> ByYear:
    factor = run.input("/adjustment_factor", "AF")
    by_factor = {year: landfill_gas.destroyed_anyway(t, factor) for year, t in destroyed.items()}
    required = run.dossier.required_destruction
    if required.methane_t is None and not required.methane_t_by_year:
        run.provisional("/required_destruction/methane_t")
        return by_factor
    amounts = amounts_by_year(run, "/required_destruction/methane_t", "MD_required")
    if factor.value and amount(amounts):
        run.reading("required-destruction")
    return {year: largest(by_factor[year], amounts[year]) for year in destroyed}


def _displaced(
    run: Verification, plant: Plant, streams: Sequence[Stream], grid: ByYear
) -> tuple[ByYear, dict[str, float]]:
    """tCO2 of the electricity and heat that the gas displaced, and their steps of the waterfall."""
    # Without a generator there is no output to ask for.
    none = None if any(feeds(line, Route.ELECTRICITY) for line in plant.lines) else Term(0.0)
    stated_mwh = amounts_by_year(run, "/electricity/generated_mwh", "EL_LFG", none)
    mwh = metered_amounts(run, "/electricity/generated_mwh", "EL_LFG", none, plant=plant)
    # No electricity needs no emission factor.
    factors = {y: grid[y] if grid[y].known or mwh[y].value != 0 else Term(0.0) for y in mwh}
    parts = [run.yearly("BE_electricity", {y: grid_emissions(mwh[y], factors[y]) for y in mwh})]
    steps = {"electricity": amount({y: stated_mwh[y] * factors[y] for y in mwh})}

    thermal = run.dossier.thermal
    stated_tj = amounts_by_year(run, "/thermal/generated_tj", "ET_LFG", Term(0.0))
    tj = metered_amounts(run, "/thermal/generated_tj", "ET_LFG", Term(0.0), plant=plant)
    unstated = thermal.generated_tj is None and not thermal.generated_tj_by_year
    if any(heat.value != 0 for heat in tj.values()):
        factor = run.input("/thermal/baseline_tco2_per_tj", "CEF_ther")
        heat = {y: destruction.heat_emissions(tj[y], factor) for y in tj}
        parts.append(run.yearly("BE_heat", heat))
        steps["heat"] = amount({y: stated_tj[y] * factor for y in tj})
    elif unstated and any(feeds(line, Route.THERMAL) for line in plant.lines):
        run.provisional("/thermal/generated_tj")
    facts.record_energy(run, streams, add(mwh.values()), add(tj.values()))
    displaced = summed(mwh, parts)
    return displaced, steps | {"energy_meters": amount(displaced) - math.fsum(steps.values())}
