"""What a period metered, against what the registered estimate expects of the same days."""

from collections.abc import Mapping
from typing import Any

from dictamen.calc.calendar import days_by_year, days_in_year
from dictamen.calc.terms import Term, add
from dictamen.quantification.run import Fact, Run
from dictamen.waste.generation import HISTORY, generation_t
from dictamen.waste.parameters import Method, Parameters


def record_capture(
    run: Run[Any],
    captured_t: Mapping[int, Term],
    method: Method,
    efficiency: Term,
    correction: Term | None = None,
) -> None:
    """Set `computed.against_capture`. The estimate keeps `correction` of what is modelled."""
    period = run.dossier.period.days
    if not (period and run.dossier.landfill.waste_by_year_t and efficiency.known):
        return
    days = days_by_year(*period)
    yearly_t = generation_t(Parameters(run, method), list(days))
    modelled_t = add(yearly_t[year] * (count / days_in_year(year)) for year, count in days.items())
    modelled_t = modelled_t if correction is None else modelled_t * correction
    fields = ("/ex_ante/capture_efficiency", HISTORY) if modelled_t.known else modelled_t.pointers()
    if (metered_t := add(captured_t.values())).known:
        run.facts["against_capture"] = {
            "design_capture": Fact(efficiency.value, ("/ex_ante/capture_efficiency",)),
            "modelled_t": Fact(modelled_t.value, tuple(fields)),
            "captured_t": Fact(metered_t.value, ("/devices",)),
        }


def record_expected_generation(
    run: Run[Any], generated_mwh: Mapping[int, Term], row_days: Mapping[int, int]
) -> None:
    """Set `computed.against_estimate`, over the years that have a row with generation.

    `row_days` has the days of any row that stands for less than its year.
    """
    period = run.dossier.period.days
    days = days_by_year(*period) if period else {}
    rows = {
        row.year: run.input(f"/ex_ante/years/{index}/generated_mwh", "EG")
        for index, row in enumerate(run.dossier.ex_ante.years or ())
        if row.year in days and row.generated_mwh is not None and row.year in generated_mwh
    }
    delivered = add(generated_mwh[year] for year in rows)
    if rows and delivered.known:
        parts = (mwh * (days[y] / row_days.get(y, days_in_year(y))) for y, mwh in rows.items())
        run.facts["against_estimate"] = {"estimated_mwh": add(parts), "delivered_mwh": delivered}
