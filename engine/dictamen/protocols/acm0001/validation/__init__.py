"""ACM0001 at validation: the ex-ante estimate, and the facts behind its other rules."""

from collections.abc import Callable

from dictamen import waste
from dictamen.protocols.acm0001.validation.assumptions import record_assumptions
from dictamen.protocols.acm0001.validation.balance import record_balance
from dictamen.protocols.acm0001.validation.declared import compare_declared
from dictamen.protocols.acm0001.validation.estimate import EstimatedYear, Validation, estimate
from dictamen.protocols.acm0001.validation.investment import appraise
from dictamen.protocols.acm0001.validation.model import ValidationDossier
from dictamen.protocols.acm0001.validation.monitoring import list_needs
from dictamen.protocols.acm0001.warming import highest_potential
from dictamen.quantification.run import Holding

__all__ = ["ValidationDossier", "quantify"]


def quantify(
    run: Validation, estimator: Callable[[Validation], list[EstimatedYear]] = estimate
) -> None:
    years = estimator(run)
    if run.varies:
        return
    record_assumptions(run, years)
    record_balance(run, years)
    compare_declared(run, years)
    appraise(run)
    list_needs(run)
    waste.record_decay_facts(run, waste.CDM)
    displaced = {year.year: year.displaced_tco2 for year in years}
    waste.compare_with_yield(run, highest_potential(run, displaced), energy_tco2e=displaced)
    if site := run.dossier.project.site_id:
        run.holdings.append(Holding("site", site, "/project/site_id"))
