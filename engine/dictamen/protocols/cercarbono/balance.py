"""From the flows of either stage to the reductions: Equations 1, 2, 16 and 22."""

from dictamen import waste
from dictamen.calc import biogas
from dictamen.calc.terms import Term, add
from dictamen.dossier.base import Stage
from dictamen.energy import amounts_by_year
from dictamen.exhibits import Cell, Heading, Step, Table, Waterfall
from dictamen.metering.waterfall import waterfall
from dictamen.protocols.cercarbono.displacement import displaced_emissions
from dictamen.protocols.cercarbono.emissions import other_sources, project_sources
from dictamen.protocols.cercarbono.flows import Flows, Yearly
from dictamen.protocols.cercarbono.model import CercarbonoRun


def strike_balance(run: CercarbonoRun, flows: Flows, gwp: Term) -> None:
    years = list(flows.captured_t)
    oxidation = run.input("/landfill/oxidation", "OX", run.constant("oxidation"))
    destroyed_t = amounts_by_year(run, "/baseline/methane_destroyed_t", "MBDCLB")
    landfill = {
        year: biogas.landfill_emissions(flows.captured_t[year], oxidation, destroyed_t[year], gwp)
        for year in years
    }
    landfill = run.yearly("EBLB", landfill)
    displaced = displaced_emissions(run, flows, gwp)
    avoided = [landfill, *displaced]
    baseline = run.yearly(
        "ELB", {year: biogas.baseline_emissions(part[year] for part in avoided) for year in years}
    )
    sources = project_sources(run, flows, gwp)
    emitted = [part for part in (flows.flaring_tco2e, *sources.values()) if part]
    project = run.yearly(
        "ETP", {year: biogas.project_emissions(part[year] for part in emitted) for year in years}
    )
    reductions = run.yearly("PTM", {y: biogas.mitigation(baseline[y], project[y]) for y in years})
    run.reductions(reductions)

    excluded = [_whole(source) for source in other_sources(run, excluded=True)]
    run.facts["excluded_tco2e"] = add(excluded)
    run.facts["baseline_destroyed_t"] = _whole(destroyed_t)
    energy = {year: add(part[year] for part in displaced) for year in years}
    columns = {"MBCP": flows.captured_t, "EBLB": landfill, "displaced_energy": energy}
    _tabulate(run, columns | {"ELB": baseline, "ETP": project, "PTM": reductions})
    steps = {
        **flows.steps,
        "oxidised": -_whole(flows.captured_t) * oxidation * gwp,
        "destroyed_anyway": -_whole(destroyed_t) * gwp,
        "displaced_energy": _whole(energy),
        **{f"less_{symbol}": -_whole(source) for symbol, source in sources.items()},
    }
    _draw(run, flows.metered_steps, steps)
    metered_t = flows.captured_t if run.dossier.stage is Stage.VERIFICATION else None
    waste.compare_with_yield(run, gwp, metered_t=metered_t, energy_tco2e=energy, method=waste.IPCC)


def _whole(amounts: Yearly) -> Term:
    return add(amounts.values())


def _tabulate(run: CercarbonoRun, columns: dict[str, Yearly]) -> None:
    if not any(term.known for column in columns.values() for term in column.values()):
        return
    headings = [
        Heading(name, run.text(f"column_{name}"), "tCH4" if name == "MBCP" else "tCO2e", 1)
        for name in columns
    ]
    rows: list[list[Cell]] = [
        [str(year), *(column[year].value for column in columns.values())] for year in run.by_year
    ]
    total: list[Cell] = [run.text("total"), *(_whole(c).value for c in columns.values())]
    year = Heading("year", run.text("year"))
    run.exhibits.append(Table("balance", run.text("balance"), [year, *headings], rows, total))


def _draw(run: CercarbonoRun, first: tuple[Step, ...], terms: dict[str, Term]) -> None:
    """The first step is the gross amount, and the others lead from it to the reductions."""
    if run.total is None or run.total.value is None or run.varies:
        return
    later = (Step(name, run.text(name), t.value or 0.0) for name, t in terms.items())
    gross, *changes = *first, *later
    if run.dossier.stage is Stage.VERIFICATION:
        waterfall(run, gross.value, changes)
        return
    steps = [
        Step(gross.id, gross.title, gross.value, total=True),
        *(change for change in changes if change.value),
        Step("reductions", run.text("waterfall_reductions"), run.total.value, total=True),
    ]
    run.exhibits.append(Waterfall("waterfall", run.text("expected_waterfall"), "tCO2e", steps))
