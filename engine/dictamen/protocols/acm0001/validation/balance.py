"""The estimate's gas against the design's equipment, for the pack `landfill-balance`."""

from collections.abc import Iterator

from dictamen.balance.capacity import Intake, record_intakes
from dictamen.balance.fuels import record_fuels
from dictamen.balance.generation import record_generation
from dictamen.calc.calendar import days_in_year
from dictamen.calc.terms import Term, smallest
from dictamen.protocols.acm0001.emissions import fuel_factors
from dictamen.protocols.acm0001.validation.design_model import GasUse
from dictamen.protocols.acm0001.validation.estimate import EstimatedYear, Validation, for_use

_HOURS_A_DAY = 24
_MMBTU_PER_MWH = 3.412


def record_balance(run: Validation, years: list[EstimatedYear]) -> None:
    record_fuels(run, fuel_factors(run))
    years = [year for year in years if year.share]
    fraction = run.input("/ex_ante/methane_fraction", "w_CH4")
    record_intakes(run, _intakes(run, years, fraction), fraction)
    generated = {}
    for year in years:
        mwh = for_use(run, f"{year.pointer}/generated_mwh", "EL_LFG", [GasUse.ELECTRICITY])
        generated[year.year] = Term(0.0) if mwh is None else year.calendar.energy(mwh, year.year)
    record_generation(run, generated, {year.year: year.methane.to_power for year in years})


def _intakes(run: Validation, years: list[EstimatedYear], fraction: Term) -> Iterator[Intake]:
    design = run.dossier.design
    whole = {year.year: days_in_year(year.year) * _HOURS_A_DAY for year in years}
    running = design.generating_hours or max(whole.values(), default=0)
    yield Intake(
        GasUse.ELECTRICITY,
        {year.year: year.methane.to_power for year in years},
        {year.year: min(running, whole[year.year]) * year.share for year in years},
        _generators_nm3_per_h(run, fraction),
    )
    if design.flare.specification.flow_nm3_per_h:
        each = run.input("/design/flare/specification/flow_nm3_per_h/1", "Q_flare")
        yield Intake(
            GasUse.FLARE,
            {year.year: year.methane.to_flare for year in years},
            {year.year: whole[year.year] * year.share for year in years},
            each * run.input("/design/flare/count", "n", Term(1.0)),
        )


def _generators_nm3_per_h(run: Validation, fraction: Term) -> Term:
    """At methane's net heat, so that no understated heating value makes room for more gas."""
    worst = _MMBTU_PER_MWH / run.constant("usual_efficiency", "least")
    heat_rate = smallest(run.input("/design/heat_rate_mmbtu_per_mwh", "HR", worst), worst)
    fuel_mwh_per_h = run.input("/design/capacity_mw", "P") * heat_rate / _MMBTU_PER_MWH
    methane_t_per_h = fuel_mwh_per_h / run.constant("methane_net_mwh_per_t")
    return methane_t_per_h / (fraction * run.constant("balance_methane_t_per_nm3"))
