"""Version 19 at verification: version 11's meters, under its own flares and equations."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from dictamen.calc.terms import Term, add
from dictamen.energy import amounts_by_year
from dictamen.energy.vintages import grid_factors
from dictamen.metering.energy_meters import metered_amounts
from dictamen.protocols.acm0001.v19.balance import Activity, Balance, record_power, strike_balance
from dictamen.protocols.acm0001.v19.efficiency import ceiling
from dictamen.protocols.acm0001.v19.flare_facts import record_flares
from dictamen.protocols.acm0001.v19.flares import flare_stream
from dictamen.protocols.acm0001.v19.model import V19
from dictamen.protocols.acm0001.verification import facts
from dictamen.protocols.acm0001.verification.counting import Count, compare_with_site, count_methane
from dictamen.protocols.acm0001.verification.streams import Route, amount, feeds
from dictamen.quantification.run import Fact, Run

_MWH, _TJ, _NONE = "/electricity/generated_mwh", "/thermal/generated_tj", Term(0.0)


def quantify(run: V19) -> None:
    count = count_methane(run, flare_stream, "F_CH4_PJ", ceiling)
    if count is None:
        lacking = "/devices" if run.dossier.period.days else "/period"
        run.facts["supplies_gas"] = run.facts["flares"] = Fact(None, (lacking,))
        record_power(run, {0: run.unknown(lacking)})
        return
    plant, gwp, thermal = count.plant, count.gwp, run.dossier.thermal
    record_flares(run, plant)
    split = partial(metered_amounts, plant=plant)
    generates = any(feeds(line, Route.ELECTRICITY) for line in plant.lines)
    done = Activity(
        destroyed_t=count.destroyed,
        to_power_t=count.destroyed_by(Route.ELECTRICITY),
        supplied_t=count.destroyed_by(Route.PIPELINE),
        generated_mwh=split(run, _MWH, "EG_PJ", None if generates else _NONE),
        consumed_mwh=split(run, "/electricity/consumed_mwh", "EC_PJ"),
        heat_tj=split(run, _TJ, "ET_LFG", _NONE),
        heat_tco2_per_tj=run.input("/thermal/baseline_tco2_per_tj", "EF_HG"),
    )
    unstated = thermal.generated_tj is None and not thermal.generated_tj_by_year
    if unstated and any(feeds(line, Route.THERMAL) for line in plant.lines):
        run.provisional(_TJ)
    record_power(run, done.generated_mwh)
    mwh, tj = add(done.generated_mwh.values()), add(done.heat_tj.values())
    facts.record_energy(run, count.streams, mwh, tj)
    balance = strike_balance(run, done, gwp, grid_factors(run, "EF_grid", list(gwp)), split)
    compare_with_site(run, count, {year: balance.displaced_tco2(year) for year in gwp})
    if run.varies is None and any(line.judged for line in plant.lines):
        # This loads polars, which a dossier without logs should not wait for.
        from dictamen.protocols.acm0001.v19.accounting import draw_minutes

        draw_minutes(run, count, _later_steps(run, count, done, balance))


def _later_steps(run: Run[Any], count: Count, done: Activity, struck: Balance) -> dict[str, float]:
    """Signed tCO2e, from the methane destroyed to the reductions."""
    gwp, displaced = count.gwp, struck.displaced

    def as_stated(symbol: str, pointer: str, metered: Mapping[int, Term]) -> float:
        stated = amounts_by_year(run, pointer, symbol, _NONE)
        terms = displaced.get(symbol, {}).items()
        return amount({y: t * stated[y] / metered[y] for y, t in terms if metered[y].value})

    energy = {
        "electricity": as_stated("BE_EC", _MWH, done.generated_mwh),
        "heat": as_stated("BE_HG", _TJ, done.heat_tj),
        "gas_supply": amount(displaced.get("BE_NG", {})),
    }
    destroyed = amount({y: count.destroyed[y] * gwp[y] for y in gwp})
    return {
        "oxidation": -destroyed * run.setting("top_layer_oxidation"),
        "baseline": -amount({y: struck.anyway_t[y] * gwp[y] for y in gwp}),
        **energy,
        "energy_meters": sum(map(amount, displaced.values())) - sum(energy.values()),
        "project_emissions": -amount(struck.project),
    }
