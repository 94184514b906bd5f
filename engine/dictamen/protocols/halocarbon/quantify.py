"""From containers and certificates to facts, figures and the reductions of each vintage year."""

from collections import defaultdict
from typing import Any

from dictamen.calc.terms import Term, add
from dictamen.dossier.base import Stage
from dictamen.protocols.halocarbon import summary
from dictamen.protocols.halocarbon.container_model import Stock
from dictamen.protocols.halocarbon.contents import (
    HalocarbonRun,
    Lot,
    content_facts,
    ineligible_material,
    lots_of,
)
from dictamen.protocols.halocarbon.custody import Custody, same_name
from dictamen.protocols.halocarbon.emissions import Emissions, emissions_of, needs_site_rate
from dictamen.protocols.halocarbon.tanks import join_tanks
from dictamen.protocols.halocarbon.vapor import fill_facts
from dictamen.quantification.run import Fact

_TERMS = {"BE": "baseline", "Sub_refr": "substitutes", "Tr_Dest": "transport"}
_PER_CONTAINER = ("contents", "site_rates", "fills", "substituted", "custody")


def quantify(run: HalocarbonRun) -> None:
    if run.varies is not None and run.varies.kept:
        _vary(run, run.varies)
        return
    dossier = run.dossier
    lots = lots_of(run)
    aside: list[Lot] = []
    run.facts["owner_is_developer"] = same_name(
        dossier, "/project/reductions_owner", "/project/developer"
    )
    if table := dossier.container_table:
        run.facts["unread_columns"] = Fact(table.unread_columns, ("/container_table/path",))
    if dossier.stage is Stage.VERIFICATION:
        custody = Custody(run, lots)
        run.facts |= custody.facts(join_tanks(run, custody))
        run.holdings += custody.holdings()
        if dossier.containers is None:
            run.no_reductions("/containers")
        else:
            traced = [_traced(run, lot) for lot in lots]
            run.kept |= {"traced": traced, "custody": custody}
            results = [result for result, _ in traced]
            _totals(run, results, custody)
            run.facts |= _emission_facts(run, results)
            run.exhibits += [] if run.brief else summary.exhibits(run, results, custody)
            aside = ineligible_material(run, lots)
    run.facts["ineligible_material"] = [lot.pointer for lot in aside]
    spared = set(aside)
    run.facts["contents"] = [content_facts(run, lot) for lot in lots if lot not in spared]
    if dossier.containers is None:
        run.facts |= dict.fromkeys(_PER_CONTAINER, Fact(None, ("/containers",)))


def _traced(run: HalocarbonRun, lot: Lot) -> tuple[Emissions, list[str]]:
    """A container's emissions, and the readings that touched it."""
    earlier, run.readings = run.readings, []
    result = emissions_of(run, lot)
    own, run.readings = run.readings, list(dict.fromkeys(earlier + run.readings))
    return result, own


def _vary(run: HalocarbonRun, finished: HalocarbonRun) -> None:
    """The total under other readings, recomputing only the containers that they touch."""
    changed = run.alternatives ^ finished.alternatives
    results = [
        result if changed.isdisjoint(readings) else emissions_of(run, result.lot)
        for result, readings in finished.kept["traced"]
    ]
    _totals(run, results, finished.kept["custody"])


def _totals(run: HalocarbonRun, results: list[Emissions], custody: Custody) -> None:
    period = run.dossier.period
    last_day = period.end or period.start or run.dossier.project.start_date
    days = [custody.destroyed_on(result.lot) or last_day for result in results]
    run.reading("vintage")
    if None in days or not (days or last_day):
        whole = {s: run.figure(s, _sum(results, name)) for s, name in _TERMS.items()}
        project = run.figure("PE", whole["Sub_refr"] + whole["Tr_Dest"])
        run.figure("ER", whole["BE"] - project)
        run.no_reductions("/period/end")
        return
    vintages: dict[int, list[Emissions]] = defaultdict(list)
    for day, result in zip(days, results, strict=True):
        if day:
            vintages[day.year].append(result)
    years = sorted(vintages) or [day.year for day in [last_day] if day]
    baseline, substitutes, transport = (
        run.yearly(symbol, {year: _sum(vintages[year], name) for year in years})
        for symbol, name in _TERMS.items()
    )
    emitted = run.yearly("PE", {year: substitutes[year] + transport[year] for year in years})
    run.reductions(run.yearly("ER", {year: baseline[year] - emitted[year] for year in years}))


def _sum(results: list[Emissions], name: str) -> Term:
    return add(getattr(result, name) for result in results)


def _emission_facts(run: HalocarbonRun, results: list[Emissions]) -> dict[str, Any]:
    site_rates, fills, substituted = [], [], []
    for result in results:
        lot, parts = result.lot, result.species.values()
        if needs_site_rate(run, lot):
            stock = lot.container.stock or Stock()
            fields = {key: lot.fact(value, f"stock/{key}") for key, value in stock}
            rates = {"credited_kg": _credited_kg(result), "annual_loss": result.site_rate}
            site_rates.append({"id": lot.name, **rates, **fields})
        if lot.container.fill is not None and not lot.barred:
            fills.append(fill_facts(run, lot, result.vapor))
        leaks = [p.accumulated_substitute for p in parts if p.accumulated_substitute is not None]
        if leaks:
            net = result.baseline - add(leaks) - result.transport
            substituted.append({"id": lot.name, "accumulated_net_tco2e": net})
    return {"site_rates": site_rates, "fills": fills, "substituted": substituted}


def _credited_kg(result: Emissions) -> Term | Fact:
    """Rounded to the gram, since it is compared with a weighing."""
    mass = add(part.pure_kg for part in result.species.values())
    if mass.value is None:
        return mass
    return result.lot.fact(round(mass.value, 3), "net_mass_kg")
