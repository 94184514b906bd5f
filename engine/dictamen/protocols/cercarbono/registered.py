"""The gas and energy of either stage against one another, and against the registered estimate."""

from collections.abc import Iterator

from dictamen import waste
from dictamen.balance.changes import ChangeKind, Departure, record_changes
from dictamen.balance.design import record_capture, record_expected_generation
from dictamen.balance.fuels import record_fuels
from dictamen.balance.generation import record_generation
from dictamen.balance.metered import record_metered
from dictamen.calc.calendar import add_months, days_by_year
from dictamen.calc.terms import Term
from dictamen.metering.plant import Plant
from dictamen.protocols.cercarbono.equipment import record_rated_output
from dictamen.protocols.cercarbono.ex_ante_model import ExAnte
from dictamen.protocols.cercarbono.flows import Flows, Use, Yearly
from dictamen.protocols.cercarbono.model import CercarbonoRun


def balance_estimate(run: CercarbonoRun, flows: Flows) -> None:
    record_generation(run, flows.generated_mwh, _to_power_t(flows))
    record_fuels(run, _fuel_factors(run))
    if period := run.dossier.period.days:
        record_rated_output(run, flows.generated_mwh, days_by_year(*period))


def balance_period(run: CercarbonoRun, plant: Plant, flows: Flows) -> None:
    record_metered(run, plant, flows.generated_mwh, _to_power_t(flows), _fuel_factors(run))
    record_changes(run, _unplanned_uses(run, flows))
    if run.dossier.ex_ante != ExAnte():
        default = run.constant("capture_efficiency")
        efficiency = run.input("/ex_ante/capture_efficiency", "ηSC", default)
        record_capture(run, flows.captured_t, waste.IPCC, efficiency)
        record_expected_generation(run, flows.generated_mwh, _credited_days(run))


def _to_power_t(flows: Flows) -> Yearly:
    # Methane that no use is known for may yet turn out to feed a generator.
    unused = {year: Term(0.0) if t.known else t for year, t in flows.captured_t.items()}
    return flows.to_power_t or flows.methane_t.get(Use.POWER, unused)


def _fuel_factors(run: CercarbonoRun) -> list[Term]:
    fuels = range(len(run.dossier.fuels or ()))
    return [run.input(f"/fuels/{index}/tco2_per_unit", "FECDP") for index in fuels]


def _credited_days(run: CercarbonoRun) -> dict[int, int]:
    """The first and last rows of an estimate stand for their days of the crediting period."""
    project, longest = run.dossier.project, run.setting("crediting_years")
    if project.start_date is None:
        return {}
    years = min(longest, project.operating_life_years or longest)
    return days_by_year(project.start_date, add_months(project.start_date, int(years * 12)))


def _unplanned_uses(run: CercarbonoRun, flows: Flows) -> Iterator[Departure]:
    """Any plan flares what it does not use."""
    rows, uses = run.dossier.ex_ante.years or [], [use for use in Use if use is not Use.FLARE]
    planned = [use for use in uses if any(getattr(row, f"share_to_{use}") for row in rows)]
    metered = [use for use in uses if any(t.value for t in flows.methane_t.get(use, {}).values())]
    if rows and (unplanned := [use for use in metered if use not in planned]):
        yield Departure(
            ChangeKind.USE, [Use.FLARE, *planned], unplanned, ("/ex_ante/years", "/devices")
        )
