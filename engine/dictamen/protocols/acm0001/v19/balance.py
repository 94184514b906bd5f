"""From the methane flared and used to the reductions: the same equations at both stages."""

from collections.abc import Mapping
from dataclasses import dataclass

from dictamen.calc import energy, landfill_gas
from dictamen.calc.terms import Term, add, ratio
from dictamen.energy import other_methane
from dictamen.energy.vintages import factors_by_year
from dictamen.protocols.acm0001.emissions import Split, project_emissions
from dictamen.protocols.acm0001.v19.model import V19
from dictamen.quantification.run import Fact

ByYear = Mapping[int, Term]

_LOSS, _LOSSES = "/electricity/transmission_loss", "/electricity/transmission_losses_by_year"


@dataclass(frozen=True, slots=True)
class Activity:
    """What the project does in each year. Methane is in tCH4; a use that it lacks is empty."""

    destroyed_t: ByYear
    to_power_t: ByYear
    supplied_t: ByYear
    generated_mwh: ByYear
    consumed_mwh: ByYear
    heat_tj: ByYear
    heat_tco2_per_tj: Term


@dataclass(frozen=True, slots=True)
class Balance:
    """The terms of equations 1, 2 and 22. `displaced` holds those of the energy, by symbol."""

    anyway_t: ByYear
    displaced: Mapping[str, ByYear]
    baseline: ByYear
    project: ByYear

    def displaced_tco2(self, year: int) -> Term:
        return add(terms[year] for terms in self.displaced.values())


def strike_balance(run: V19, done: Activity, gwp: ByYear, grid: ByYear, split: Split) -> Balance:
    """Record the reductions of the years of `gwp`. `split` spreads an amount of the period."""
    anyway = run.yearly("F_CH4_BL", split(run, "/baseline/methane_destroyed_t", "F_CH4_BL"))
    oxidised = run.constant("top_layer_oxidation")
    methane = run.yearly(
        "BE_CH4",
        {
            y: landfill_gas.methane_avoided_tco2e(done.destroyed_t[y], anyway[y], oxidised, gwp[y])
            for y in gwp
        },
    )
    delivered_loss, bought_loss = _losses(run, done)
    displaced = {"BE_EC": _electricity(run, done, grid, delivered_loss)}
    if _any(done.heat_tj):
        displaced["BE_HG"] = {y: done.heat_tj[y] * done.heat_tco2_per_tj for y in gwp}
    supply: dict[int, Term] = {}
    run.facts["supplies_gas"] = _any(done.supplied_t)
    if run.facts["supplies_gas"]:
        factor = run.input("/gas_supply/tco2_per_t_methane", "EF_NG")
        displaced["BE_NG"] = {y: done.supplied_t[y] * factor for y in gwp}
        supply = run.yearly("PE_supply", split(run, "/gas_supply/emissions_tco2e", "PE_supply"))
    displaced = {symbol: run.yearly(symbol, terms) for symbol, terms in displaced.items()}
    baseline = run.yearly(
        "BE", {y: add([methane[y], *(terms[y] for terms in displaced.values())]) for y in gwp}
    )
    project = project_emissions(run, done.consumed_mwh, grid, split, bought_loss, supply)
    run.reductions(run.yearly("ER", {y: baseline[y] - project[y] for y in gwp}))
    return Balance(anyway, displaced, baseline, project)


def record_power(run: V19, generated_mwh: ByYear) -> None:
    """Set `computed.power`."""
    electricity = run.dossier.electricity
    stated = {
        f"{_LOSSES}/{y}": v for y, v in (electricity.transmission_losses_by_year or {}).items()
    }
    if electricity.transmission_loss is not None:
        stated[_LOSS] = electricity.transmission_loss
    ranked = [Fact(loss, (at,)) for at, loss in sorted(stated.items(), key=lambda pair: pair[1])]
    ranked = ranked or [Fact(None, (_LOSS,))]
    run.facts["power"] = {
        "delivers": add(generated_mwh.values()).value != 0,
        "lowest_loss": ranked[0],
        "highest_loss": ranked[-1],
    }


def _any(amounts: ByYear) -> bool:
    """Whether there is some, or may be."""
    return any(amount.value != 0 for amount in amounts.values())


def _losses(run: V19, done: Activity) -> tuple[ByYear, ByYear]:
    """Those of the electricity delivered and of that bought, in each year."""
    stated = factors_by_year(run, _LOSS, _LOSSES, "TDL", done.consumed_mwh)
    low, high = run.constant("default_displaced_loss"), run.constant("default_transmission_loss")
    delivered, bought = dict(stated), dict(stated)
    for year in (year for year, loss in stated.items() if not loss.known):
        made, used = done.generated_mwh[year], done.consumed_mwh[year]
        delivered[year], bought[year] = low, high
        if made.value and used.value and run.reading("default-losses"):
            delivered[year] = bought[year] = high if used.value > made.value else low
    return delivered, bought


def _electricity(run: V19, done: Activity, grid: ByYear, losses: ByYear) -> ByYear:
    """Equation 2 of the electricity tool, for the grid and for users off it."""
    electricity, mwh = run.dossier.electricity, done.generated_mwh
    if not _any(mwh):
        return mwh
    if kind := electricity.default_displaced_factor:
        grid = dict.fromkeys(mwh, run.constant("default_displaced_tco2_per_mwh", kind))
    other = other_methane(run, list(mwh))
    if any(tonnes.value for tonnes in other.values()) and run.reading("other-gas-electricity"):
        own = {y: done.to_power_t.get(y, Term(0.0)) for y in mwh}
        mwh = {y: mwh[y] * ratio(own[y], own[y] + other[y]) for y in mwh}
    on_grid = {y: energy.consumption_emissions(mwh[y], grid[y], losses[y]) for y in mwh}
    if not electricity.off_grid_share:
        return on_grid
    share = run.input("/electricity/off_grid_share", "s_off")
    factor = run.constant("default_displaced_tco2_per_mwh", "off_grid")
    off_grid = {y: energy.grid_emissions(mwh[y] * share, factor) for y in mwh}
    return (
        off_grid if share.value == 1 else {y: on_grid[y] * (1 - share) + off_grid[y] for y in mwh}
    )
