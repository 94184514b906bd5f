"""The waste of each year: as listed, or else estimated from a recent year."""

from dictamen.calc import gas_recovery
from dictamen.calc.terms import Term, add
from dictamen.forecasts.lmop.file import Disposal, LmopFile
from dictamen.forecasts.projection import Projection
from dictamen.problems import InputError, Problem
from dictamen.quantification.run import Run

_LISTED = "/landfill/waste_by_year_t"
_AT = "/landfill/disposal"
_YEARS = ("opening_year", "closure_year", "recent_year")


def absent_answers(run: Run[LmopFile]) -> list[Term]:
    """What must be given before even the years of disposal are known."""
    site = run.dossier.landfill
    if site.disposal == Disposal():
        return [] if site.waste_by_year_t else [run.unknown(_LISTED)]
    absent = [name for name in _YEARS if getattr(site.disposal, name) is None]
    if absent:
        absent += [n for n in ("recent_waste_t", "growth") if getattr(site.disposal, n) is None]
    return [run.unknown(f"{_AT}/{name}") for name in absent]


def waste_by_year_t(projection: Projection) -> dict[int, Term]:
    """In order of year; empty while `absent_answers` has any."""
    run: Run[LmopFile] = projection.run
    site = run.dossier.landfill
    listed = {y: run.input(f"{_LISTED}/{y}", f"M[{y}]") for y in sorted(site.waste_by_year_t or ())}
    opening, closure, recent = (getattr(site.disposal, name) for name in _YEARS)
    if absent_answers(run):
        return {}
    if opening is None:
        projection.check_history(listed)
        return listed
    if outside := [y for y, t in listed.items() if t.value and not opening <= y <= closure]:
        details = {"first": opening, "last": closure}
        raise InputError(
            Problem("forecast.closed", details, pointer=f"{_LISTED}/{y}") for y in outside
        )
    run.reading("lmop-disposal")
    in_place = _in_place_t(run)
    estimated = _estimate_t(run, range(opening, closure + 1), recent, in_place)
    waste = {year: listed.get(year, estimate) for year, estimate in estimated.items()}
    if in_place is not None:
        _compare(projection, in_place, add(t for y, t in waste.items() if y <= recent), recent)
    return waste


def _in_place_t(run: Run[LmopFile]) -> Term | None:
    disposal = run.dossier.landfill.disposal
    if disposal.waste_in_place_m3 is not None:
        name = "waste_in_place_m3"
        tonnes = run.input(f"{_AT}/{name}", "V") * run.input(f"{_AT}/density_t_per_m3", "ρ_waste")
    elif disposal.waste_in_place_t is not None:
        name = "waste_in_place_t"
        tonnes = run.input(f"{_AT}/{name}", "WIP")
    else:
        return None
    if tonnes.value is not None and tonnes.value < (disposal.recent_waste_t or 0):
        details = {"tonnes": tonnes.value, "recent": disposal.recent_waste_t}
        raise InputError(Problem("forecast.too_little_in_place", details, pointer=f"{_AT}/{name}"))
    return tonnes


def _estimate_t(
    run: Run[LmopFile], years: range, recent: int, in_place_t: Term | None
) -> dict[int, Term]:
    recent_t = run.input(f"{_AT}/recent_waste_t", "M_recent")
    growth = run.input(f"{_AT}/growth", "g")
    estimated = {y: gas_recovery.grown_waste_t(recent_t, growth, y - recent) for y in years}
    estimated[recent] = recent_t
    if in_place_t is not None and (earlier := range(years[0], recent)):
        first = gas_recovery.opening_waste_t(in_place_t - recent_t, growth, len(earlier))
        first = run.figure("lmop_opening_waste", first)
        estimated |= {y: gas_recovery.grown_waste_t(first, growth, y - years[0]) for y in earlier}
    return estimated


def _compare(projection: Projection, stated_t: Term, summed_t: Term, year: int) -> None:
    stated, summed = stated_t.value, summed_t.value
    if stated is None or summed is None:
        return
    if abs(summed - stated) > projection.run.setting("lmop_in_place_tolerance") * stated:
        projection.notify("in_place_differs", stated=stated, summed=summed, year=year)
