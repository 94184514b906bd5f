"""The columns of the model's results table, from disposal to emission reductions."""

from collections.abc import Mapping

from dictamen.calc import gas_recovery
from dictamen.calc.terms import Term, add
from dictamen.exhibits import Chart
from dictamen.forecasts.lmop import disposal, efficiency, generation
from dictamen.forecasts.lmop.file import Collection, LmopFile
from dictamen.forecasts.projection import Projection, require
from dictamen.language import text
from dictamen.quantification.run import Run

_GENERATION = (
    "waste_t",
    "waste_in_place_t",
    "generation_m3_per_h",
    "generation_cfm",
    "generation_mmbtu_per_h",
    "methane_generated_t",
)
_RECOVERY = (
    "collection_efficiency",
    "recovery_m3_per_h",
    "recovery_cfm",
    "recovery_mmbtu_per_h",
    "capacity_mw",
    "actual_recovery_m3_per_h",
    "baseline_m3_per_h",
    "reduction_tch4",
    "reduction_tco2e",
)
_SUMMED = ("waste_t", "methane_generated_t", "reduction_tch4", "reduction_tco2e")


def project_lmop(projection: Projection) -> None:
    run: Run[LmopFile] = projection.run
    collection = run.dossier.collection
    waste_t = disposal.waste_by_year_t(projection)
    projection.choose_years(waste_t)
    projection.columns = {key: {} for key in (*_GENERATION, *_RECOVERY)}
    classes, factors = generation.decay_classes(projection), generation.site_factors(run)
    waste_t = _record_waste(projection, waste_t)
    # A measurement counts toward the fit even if its year is not shown.
    wanted = [*projection.years, *(collection.actual_recovery_m3_per_h or ())]
    span = range(min(wanted), max(wanted) + 1)
    gas = generation.generation_m3_per_h(run, classes, factors, waste_t, span)
    gas = projection.record("generation_m3_per_h", gas)
    needed = [*disposal.absent_answers(run), *waste_t.values(), gas[span[-1]]]
    estimate = efficiency.estimate(run) if collection != Collection() else None
    if not waste_t:
        require([*needed, estimate.efficiency] if estimate else needed)
    shares = efficiency.efficiency_by_year(projection, estimate.efficiency, gas) if estimate else {}
    require([*needed, *shares.values()])
    projection.check_intake({y: t.value or 0.0 for y, t in waste_t.items()}, "/landfill/disposal")

    run.reading("lmop-conversions")
    shown = {year: gas[year] for year in projection.years}
    _record_units(projection, "generation", shown)
    generated_t = {year: _methane_t(run, flow) for year, flow in shown.items()}
    projection.record("methane_generated_t", projection.within_period(generated_t))
    if estimate:
        _record_recovery(projection, shown, projection.record("collection_efficiency", shares))
    else:
        projection.notify("no_collection")
        gwp, methane = projection.gwp(), projection.columns["methane_generated_t"]
        projection.conclude("generation_tco2e", {year: t * gwp for year, t in methane.items()})
    _exhibit(projection)
    run.exhibits.append(generation.class_table(run, classes, factors))
    if estimate and estimate.efficiency.known:
        run.exhibits.append(estimate.table())


def _record_waste(projection: Projection, waste_t: Mapping[int, Term]) -> dict[int, Term]:
    recorded = projection.record("waste_t", waste_t)
    projection.columns["waste_t"] = {y: recorded.get(y, Term(0.0)) for y in projection.years}
    in_place = add(waste for year, waste in recorded.items() if year < projection.years[0])
    column: dict[int, Term] = {}
    for year in projection.years:
        in_place = in_place + recorded[year] if year in recorded else in_place
        in_place = column[year] = projection.run.figure("waste_in_place_t", in_place, year)
    projection.columns["waste_in_place_t"] = column
    return recorded


def _record_units(projection: Projection, name: str, m3_per_h: Mapping[int, Term]) -> None:
    constant = projection.run.constant
    feet, content = constant("lmop_cubic_feet_per_m3"), constant("lmop_methane_fraction")
    cfm = {year: gas_recovery.flow_cfm(flow, feet) for year, flow in m3_per_h.items()}
    heat = {
        year: gas_recovery.heat_mmbtu_per_h(flow, content, constant("lmop_methane_btu"))
        for year, flow in projection.record(f"{name}_cfm", cfm).items()
    }
    projection.record(f"{name}_mmbtu_per_h", heat)


def _methane_t(run: Run[LmopFile], flow_m3_per_h: Term) -> Term:
    names = ("lmop_methane_fraction", "lmop_hours_per_year", "lmop_methane_density")
    return gas_recovery.methane_t_per_year(flow_m3_per_h, *map(run.constant, names))


def _record_recovery(
    projection: Projection, gas_m3_per_h: Mapping[int, Term], shares: Mapping[int, Term]
) -> None:
    run, columns = projection.run, projection.columns
    recovered = {year: flow * shares[year] for year, flow in gas_m3_per_h.items()}
    recovered = projection.record("recovery_m3_per_h", recovered)
    _record_units(projection, "recovery", recovered)
    heat, rate = columns["recovery_mmbtu_per_h"], run.constant("lmop_heat_rate")
    projection.record("capacity_mw", {y: gas_recovery.capacity_mw(heat[y], rate) for y in heat})
    columns["actual_recovery_m3_per_h"] = {
        year: run.input(f"{efficiency.MEASURED}/{year}", f"Q_measured[{year}]")
        for year in run.dossier.collection.actual_recovery_m3_per_h or ()
    }
    baseline = columns["baseline_m3_per_h"] = {
        year: run.input(f"/collection/baseline_recovery_m3_per_h/{year}", "Q_baseline", Term(0.0))
        for year in recovered
    }
    additional = {
        year: _methane_t(run, gas_recovery.additional_m3_per_h(flow, baseline[year]))
        for year, flow in recovered.items()
    }
    methane = projection.record("reduction_tch4", projection.within_period(additional))
    gwp = projection.gwp()
    projection.conclude("reduction_tco2e", {year: t * gwp for year, t in methane.items()})
    projection.notify("gross_reductions")


def _exhibit(projection: Projection) -> None:
    lines = [
        projection.series("generation_m3_per_h"),
        projection.series("recovery_m3_per_h", "dashed"),
        projection.series("actual_recovery_m3_per_h", "points"),
    ]
    drawn = [line for line in lines if any(value is not None for value in line.values)]
    exhibits = projection.run.exhibits
    exhibits.append(Chart("gas", text("forecast.chart.gas"), projection.years, drawn))
    exhibits.append(projection.table("generation", _GENERATION, _SUMMED))
    if projection.columns["recovery_m3_per_h"]:
        exhibits.append(projection.table("recovery", _RECOVERY, _SUMMED))
