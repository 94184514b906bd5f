"""Claimed and metered methane against what the waste in the site can yield."""

from collections.abc import Mapping
from typing import Any

from dictamen.calc.calendar import days_by_year, days_in_year
from dictamen.calc.terms import Term, add
from dictamen.dossier.base import Stage
from dictamen.exhibits import Chart, Series
from dictamen.quantification.run import Fact, Run
from dictamen.waste.generation import generation_t
from dictamen.waste.history import record_history
from dictamen.waste.parameters import CDM, Method, Parameters

_YEARS_DRAWN_EACH_SIDE = 5

# Methane over some of the years: what to call that span, the years, and the tonnes.
_Span = tuple[str, list[int], Term]


def compare_with_yield(
    run: Run[Any],
    gwp: Term,
    *,
    metered_t: Mapping[int, Term] | None = None,
    energy_tco2e: Mapping[int, Term] | None = None,
    method: Method = CDM,
) -> None:
    """Set `computed.site_yield` and `intake`, and draw the forecast. Call it after the reductions.

    `metered_t` is the methane collected in each calendar year of the period. `energy_tco2e` is
    what the project earns by displacing energy, the part of a claim that is not methane. The
    forecast takes default parameters, so that a dossier cannot raise its own ceiling.
    """
    dossier = run.dossier
    if not dossier.landfill.waste_by_year_t:
        run.facts["site_yield"] = {"has_waste_history": False}
        return
    record_history(run)
    facts: dict[str, Any] = {"has_waste_history": True}
    run.facts["site_yield"] = facts
    if not (shares := _year_shares(run)):
        facts["claimed"] = facts["metered"] = Fact(None, ("/period/start", "/period/end"))
        return
    years = range(min(shares) - _YEARS_DRAWN_EACH_SIDE, max(shares) + _YEARS_DRAWN_EACH_SIDE + 1)
    parameters = Parameters(run, method, defaults_first=True)
    yearly_t = generation_t(parameters, list(years))
    generated_t = {year: yearly_t[year] * share for year, share in shares.items()}

    metered = [(str(y), [y], t) for y, t in sorted((metered_t or {}).items()) if y in shares]
    claimed = _claimed(run, list(shares), gwp, energy_tco2e or {})
    limit = run.setting("plausible_share_of_generation")
    facts["metered"] = _worst(metered, generated_t, limit) or Fact(None, ("/devices",))
    facts["claimed"] = _worst(claimed, generated_t, limit)
    if all(term.known for term in yearly_t.values()):
        run.exhibits.append(_chart(run, yearly_t, shares, metered, claimed))


def _year_shares(run: Run[Any]) -> dict[int, float]:
    """How much of each calendar year is at stake. Years other than the period's count whole."""
    days = run.dossier.period.days
    if run.dossier.stage is Stage.VALIDATION:
        years = run.by_year or (days_by_year(*days) if days else run.dossier.claim.by_year or {})
        if days is None or years.keys() != days_by_year(*days).keys():
            return dict.fromkeys(sorted(years), 1.0)
    counts = days_by_year(*days) if days else {}
    return {year: count / days_in_year(year) for year, count in counts.items()}


def _claimed(
    run: Run[Any], years: list[int], gwp: Term, energy_tco2e: Mapping[int, Term]
) -> list[_Span]:
    """The least methane that must be destroyed to earn the claim: in all, then in each year."""

    def span(pointer: str, within: list[int]) -> _Span:
        energy = add(energy_tco2e[year] for year in within if year in energy_tco2e)
        name = "–".join(dict.fromkeys((str(within[0]), str(within[-1]))))
        return name, within, (run.input(pointer, "ER") - energy) / gwp

    claimed_years = [year for year in years if year in (run.dossier.claim.by_year or {})]
    by_year = [span(f"/claim/by_year/{year}", [year]) for year in claimed_years]
    return [span("/claim/total_tco2e", years), *by_year]


def _worst(spans: list[_Span], generated_t: Mapping[int, Term], limit: float) -> Fact | None:
    """The span that goes furthest over the ceiling; if none does, one that cannot be judged."""
    compared = []
    for name, years, methane in spans:
        generated = add(generated_t[year] for year in years)
        if methane.value is None or generated.value is None:
            rank = (1, 0.0)
        elif methane.value > limit * generated.value:
            rank = (2, methane.value - limit * generated.value)
        else:
            rank = (0, methane.value / generated.value if generated.value else 0.0)
        details = {"yield_span": name, "site_methane_t": methane, "site_generation_t": generated}
        compared.append((rank, Fact(details, ("/landfill/waste_by_year_t",))))
    return max(compared, key=lambda entry: entry[0])[1] if compared else None


def _chart(
    run: Run[Any],
    yearly_t: Mapping[int, Term],
    shares: Mapping[int, float],
    metered: list[_Span],
    claimed: list[_Span],
) -> Chart:
    series = [Series(run.text("yield_generated"), "tCH4/yr", [t.value for t in yearly_t.values()])]
    for name, spans in (("yield_metered", metered), ("yield_claimed", claimed)):
        # A year's own claim comes after the total's average, and replaces it.
        rates = {
            year: max(methane.value, 0.0) / sum(shares[y] for y in years)
            for _, years, methane in spans
            if methane.value is not None
            for year in years
        }
        if rates:
            series.append(Series(run.text(name), "tCH4/yr", [*map(rates.get, yearly_t)], "points"))
    title, note = run.text("yield_chart"), run.text("yield_note")
    return Chart("site-yield", title, list(yearly_t), series, note=note)
