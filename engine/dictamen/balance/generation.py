"""Electricity against the methane that the generators burnt, from above and from below."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from dictamen.calc.terms import Term, add
from dictamen.dossier.base import Stage
from dictamen.energy import other_methane
from dictamen.quantification.run import Fact, Run


@dataclass(frozen=True, slots=True)
class Unmetered:
    """What the generators burnt in a year beside the credited gas, as tCH4.

    `fossil_t` is in their logs. `unlogged_t` is their usual rate over the holes in those logs.
    """

    fossil_t: float = 0.0
    unlogged_t: float = 0.0


def record_generation(
    run: Run[Any],
    generated_mwh: Mapping[int, Term],
    methane_t: Mapping[int, Term],
    unmetered: Mapping[int, Unmetered] | None = None,
    *,
    from_below: bool = True,
) -> None:
    """Set `computed.generation`, the spans with electricity, and the strongest and weakest of them.

    `computed.beside_metered_t` is all that the generators may have burnt beyond `methane_t`.
    """
    years = sorted(methane_t)
    other_t = other_methane(run, years)
    extra = {year: (unmetered or {}).get(year, Unmetered()) for year in years}
    beside = (other_t[year] + (extra[year].fossil_t + extra[year].unlogged_t) for year in years)
    run.facts["beside_metered_t"] = add(beside)
    spans: list[dict[str, Any]] = []
    for span in _spans(run, [year for year in years if year in generated_mwh]):
        landfill_t = add(methane_t[year] for year in span)
        burnt_t = landfill_t + add(other_t[year] + extra[year].fossil_t for year in span)
        spans.append(
            {
                "id": "\N{EN DASH}".join(map(str, sorted({span[0], span[-1]}))),
                "delivered_mwh": add(generated_mwh[year] for year in span),
                "methane_to_power_t": landfill_t,
                "burnt_t": burnt_t,
                "most_burnt_t": burnt_t + sum(extra[year].unlogged_t for year in span),
            }
        )
    run.facts["generation"] = [span for span in spans if span["delivered_mwh"].value != 0]
    known = [span for span in spans if span["delivered_mwh"].known and span["burnt_t"].known]
    run.facts["strongest_generation"] = max(known, key=_mwh_per_t, default=None)
    if from_below and (burning := [span for span in known if span["methane_to_power_t"].value]):
        weakest = min(burning, key=_mwh_per_t)
        plan = "/ex_ante/years" if run.dossier.stage is Stage.VALIDATION else "/devices"
        details = {name: weakest[name].value for name in ("delivered_mwh", "burnt_t")}
        fields = (*weakest["delivered_mwh"].pointers(), plan)
        run.facts["weakest_generation"] = Fact({"id": weakest["id"], **details}, fields)


def _spans(run: Run[Any], years: list[int]) -> list[list[int]]:
    """Each year, unless the years only split a total by days."""
    electricity = run.dossier.electricity
    by_year = run.dossier.stage is Stage.VALIDATION or electricity.generated_mwh_by_year
    lumped = electricity.other_methane_t and not electricity.other_methane_t_by_year
    return [years] if years and (lumped or not by_year) else [[year] for year in years]


def _mwh_per_t(span: Mapping[str, Term]) -> float:
    mwh, tonnes = span["delivered_mwh"].value or 0.0, span["burnt_t"].value
    return mwh / tonnes if tonnes else math.inf if mwh else 0.0
