"""The project's own emissions: the terms of Equation 16."""

from dictamen.calc import biogas
from dictamen.calc.terms import Term, add, smallest
from dictamen.energy import amounts_by_year
from dictamen.energy.vintages import factors_by_year
from dictamen.protocols.cercarbono.displacement import is_described, pipeline_loss
from dictamen.protocols.cercarbono.flows import Flows, Use, Yearly, is_nil
from dictamen.protocols.cercarbono.model import CercarbonoRun


def project_sources(run: CercarbonoRun, flows: Flows, gwp: Term) -> dict[str, Yearly]:
    """Record each source that the project has beside its flares, by its symbol."""
    parts = {
        "ECCAP": _fuels(run, flows),
        "EEEP": _electricity(run, flows.consumed_mwh),
        "EPMBRP": _pipelines(run, flows, gwp),
        "EPMBVCP": _trucks(run, flows, gwp),
        "EOF": other_sources(run, excluded=False),
    }
    return {
        symbol: run.yearly(symbol, {y: add(part[y] for part in found) for y in flows.captured_t})
        for symbol, found in parts.items()
        if found
    }


def other_sources(run: CercarbonoRun, *, excluded: bool) -> list[Yearly]:
    sources = run.dossier.other_sources
    if sources is None:
        run.provisional("/other_sources")
    return [
        amounts_by_year(run, f"/other_sources/{index}/emissions_tco2e", f"E[{source.id}]")
        for index, source in enumerate(sources or ())
        if bool(source.excluded) == excluded
    ]


def _fuels(run: CercarbonoRun, flows: Flows) -> list[Yearly]:
    if run.dossier.fuels is None:
        run.provisional("/fuels")
    parts = []
    for index, fuel in enumerate(run.dossier.fuels or ()):
        name = fuel.fuel or index + 1
        factor = run.input(f"/fuels/{index}/tco2_per_unit", f"FECDP[{name}]")
        burnt = flows.split(run, f"/fuels/{index}/quantity", f"CCP[{name}]")
        parts.append({year: biogas.combustion_emissions(q, factor) for year, q in burnt.items()})
    return parts


def _electricity(run: CercarbonoRun, consumed_mwh: Yearly) -> list[Yearly]:
    if is_nil(consumed_mwh):
        return []
    run.reading("bought-electricity")
    single = "/electricity/operating_margin_tco2_per_mwh"
    table = "/electricity/operating_margins_by_year"
    factors = factors_by_year(run, single, table, "FEMRE", consumed_mwh)
    run.facts["bought_tco2_per_mwh"] = smallest(*factors.values())
    return [{y: biogas.bought_power_emissions(mwh, factors[y]) for y, mwh in consumed_mwh.items()}]


def _pipelines(run: CercarbonoRun, flows: Flows, gwp: Term) -> list[Yearly]:
    return [
        {
            year: biogas.pipeline_emissions(piped_t, pipeline_loss(run, use), gwp)
            for year, piped_t in flows.methane_t[use].items()
        }
        for use in (Use.GAS_GRID, Use.PIPELINE)
        if is_described(run, use, flows)
    ]


def _trucks(run: CercarbonoRun, flows: Flows, gwp: Term) -> list[Yearly]:
    if not is_described(run, Use.TRUCKS, flows):
        return []
    loaded = flows.methane_t[Use.TRUCKS].items()
    return [{y: biogas.truck_emissions(t, flows.unloaded_t[y], gwp) for y, t in loaded}]
