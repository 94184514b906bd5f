"""Electricity against the methane that the generators burnt, from above and from below."""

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


def span_name(years: list[int]) -> str:
    return "\N{EN DASH}".join(map(str, sorted({years[0], years[-1]})))


def record_generation(
    run: Run[Any],
    generated_mwh: Mapping[int, Term],
    methane_t: Mapping[int, Term],
    unmetered: Mapping[int, Unmetered] | None = None,
) -> None:
    """Set `computed.generation`, the spans with electricity, and `computed.weakest_generation`.

    A span is a year, unless the years only split a total by days.
    """
    years, electricity = sorted(generated_mwh), run.dossier.electricity
    if not years:
        return
    other_t = other_methane(run, years)
    extra = {year: (unmetered or {}).get(year, Unmetered()) for year in years}
    estimated = run.dossier.stage is Stage.VALIDATION
    by_year = estimated or electricity.generated_mwh_by_year
    by_year = by_year and not (
        electricity.other_methane_t and not electricity.other_methane_t_by_year
    )
    spans: list[dict[str, Any]] = []
    for span in [[year] for year in years] if by_year else [years]:
        landfill_t = add(methane_t[year] for year in span)
        burnt_t = landfill_t + add(other_t[year] + extra[year].fossil_t for year in span)
        spans.append(
            {
                "id": span_name(span),
                "delivered_mwh": add(generated_mwh[year] for year in span),
                "methane_to_power_t": landfill_t,
                "burnt_t": burnt_t,
                "most_burnt_t": burnt_t + sum(extra[year].unlogged_t for year in span),
            }
        )
    run.facts["generation"] = [span for span in spans if span["delivered_mwh"].value != 0]
    burning = [s for s in spans if s["methane_to_power_t"].value and s["burnt_t"].value]
    if stated := [span for span in burning if span["delivered_mwh"].known]:
        weakest = min(stated, key=lambda span: span["delivered_mwh"].value / span["burnt_t"].value)
        fields = (
            *weakest["delivered_mwh"].pointers(),
            "/ex_ante/years" if estimated else "/devices",
        )
        details = {name: weakest[name].value for name in ("delivered_mwh", "burnt_t")}
        run.facts["weakest_generation"] = Fact({"id": weakest["id"], **details}, fields)
