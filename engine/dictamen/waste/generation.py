"""Methane by year from a waste history."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from dictamen.calc import decay
from dictamen.calc.terms import Term, add
from dictamen.quantification.run import Run
from dictamen.waste.parameters import CDM, IPCC, Method, Parameters

HISTORY = "/landfill/waste_by_year_t"

# Takes what `Run.figure` takes.
Recorder = Callable[..., Term]


def methane_by_year(
    run: Run[Any], method: Method, years: Iterable[int], parameters: Parameters | None = None
) -> dict[int, Term]:
    """Record the tonnes of methane generated in each year, before any correction or oxidation."""
    wanted = sorted(set(years))
    if not wanted:
        return {}
    for year in unlisted_years(run):
        if year + method.delay_years <= wanted[-1]:
            run.provisional(f"{HISTORY}/{year}")
    if method is CDM:
        run.reading("decay-exponent")
    history = run.dossier.landfill.waste_by_year_t
    if history and max(history) + method.delay_years < wanted[-1]:
        run.reading("decay-after-last-year")
    parameters = parameters or Parameters(run, method)
    if method is IPCC and parameters.takes_defaults():
        run.reading("decay-ipcc-defaults")
    methane = generation_t(parameters, wanted, run.figure)
    return run.yearly(f"{method.id}_methane_generated", methane)


def cdm_emissions(
    run: Run[Any], gwp: Mapping[int, Term], correction: Term | None = None
) -> dict[int, Term]:
    """Record BE_CH4,SWDS in tCO2e for the years of `gwp`, as ACM0001 takes it from the waste tool.

    The tool's f is left out: the methodology already deducts what the baseline destroys.
    """
    if correction is None:
        correction = run.constant("cdm_model_correction")
    oxidation = run.input("/landfill/oxidation", "OX")
    emissions = {
        year: gwp[year] * decay.corrected_methane_t(methane, correction, oxidation)
        for year, methane in methane_by_year(run, CDM, gwp).items()
    }
    return run.yearly("cdm_site_emissions", emissions) if emissions else {}


def unlisted_years(run: Run[Any]) -> list[int]:
    """The holes in the waste history."""
    history = run.dossier.landfill.waste_by_year_t or {}
    span = range(min(history, default=0), max(history, default=0))
    return [year for year in span if year not in history]


def methane_by_type(
    run: Run[Any], method: Method, years: Iterable[int]
) -> dict[str, dict[int, float]]:
    """Each waste type's tonnes of methane by year, unrecorded; only the values that are known."""
    parameters = Parameters(run, method)
    content = parameters.methane_fraction()
    return {
        label: {
            year: methane
            for year, carbon in by_year.items()
            if (methane := decay.methane_generated_t(carbon, content).value) is not None
        }
        for label, by_year in _decomposed_t(parameters, sorted(set(years)), _unrecorded).items()
    }


def _unrecorded(symbol: str, definition: Term, year: int | None = None, **scope: str) -> Term:
    return definition


def generation_t(
    parameters: Parameters, years: list[int], record: Recorder = _unrecorded
) -> dict[int, Term]:
    """Methane in each of `years`, which are in order; the steps to it go through `record`."""
    run, landfill = parameters.run, parameters.defaults.landfill
    absent = [name for name in ("waste_by_year_t", "composition") if not getattr(landfill, name)]
    if absent:
        needed = [run.unknown(f"/landfill/{name}") for name in absent]
        needed += [parameters.mcf(), *(stream.rate_per_year for stream in parameters.streams())]
        if not landfill.composition:
            needed += map(run.unknown, parameters.defaults.zone_gaps())
        return dict.fromkeys(years, add(needed))
    by_type = _decomposed_t(parameters, years, record).values()
    content = parameters.methane_fraction()
    return {
        year: decay.methane_generated_t(add(carbon[year] for carbon in by_type), content)
        for year in years
    }


def _decomposed_t(
    parameters: Parameters, years: list[int], record: Recorder
) -> dict[str, dict[int, Term]]:
    """The carbon that each waste type loses in each year."""
    run, method, mcf = parameters.run, parameters.defaults.method, parameters.mcf()
    history = sorted(parameters.defaults.landfill.waste_by_year_t or ())
    if not (history and years):
        return {}
    waste = {year: run.input(f"{HISTORY}/{year}", f"W[{year}]") for year in history}
    first, last = years[0] - method.delay_years, years[-1] - method.delay_years
    earlier = [(first - year, tonnes) for year, tonnes in waste.items() if year <= first]
    decomposed = {}
    for stream in parameters.streams():
        content = decay.decomposable_carbon_t_per_t(stream.fraction, stream.doc, stream.docf, mcf)
        content = record(f"{method.id}_carbon_content", content, waste=stream.label)
        surviving = decay.surviving_share(stream.rate_per_year)
        stocks: dict[int, Term] = {}
        for year in range(first, last + 1):
            if stocks:
                stock = decay.next_stock_t(stocks[year - 1], waste.get(year), content, surviving)
            else:
                stock = decay.opening_stock_t(earlier, content, surviving)
            stocks[year] = record(f"{method.id}_carbon_stock", stock, year, waste=stream.label)
        decomposed[stream.label] = {
            year: decay.decomposed_carbon_t(stocks[year - method.delay_years], surviving)
            for year in years
        }
    return decomposed
