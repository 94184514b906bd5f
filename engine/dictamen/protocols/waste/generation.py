"""Methane by year from a waste history."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from dictamen.calc import decay
from dictamen.calc.terms import Term, add
from dictamen.protocols.run import Run
from dictamen.protocols.waste.parameters import CDM, Method, Parameters, Stream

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
    methane = generation_t(parameters or Parameters(run, method), wanted, run.figure)
    return run.yearly(f"{method.id}_methane_generated", methane)


def cdm_emissions(run: Run[Any], years: Iterable[int], gwp: Term) -> dict[int, Term]:
    """Record BE_CH4,SWDS in tCO2e by year, as ACM0001 takes it from the waste tool.

    The tool's f is left out: the adjustment factor already deducts what the baseline destroys.
    """
    correction = run.constant("cdm_model_correction")
    oxidation = run.input("/landfill/oxidation", "OX")
    emissions = {
        year: gwp * decay.corrected_methane_t(methane, correction, oxidation)
        for year, methane in methane_by_year(run, CDM, years).items()
    }
    return run.yearly("cdm_site_emissions", emissions) if emissions else {}


def unlisted_years(run: Run[Any]) -> list[int]:
    """The holes in the waste history."""
    history = run.dossier.landfill.waste_by_year_t or {}
    span = range(min(history, default=0), max(history, default=0))
    return [year for year in span if year not in history]


def generation_t(parameters: Parameters, years: list[int], record: Recorder) -> dict[int, Term]:
    """Methane in each of `years`, which are in order; the steps to it go through `record`."""
    run, method = parameters.run, parameters.defaults.method
    landfill, mcf, streams = run.dossier.landfill, parameters.mcf(), parameters.streams()
    absent = [name for name in ("waste_by_year_t", "composition") if not getattr(landfill, name)]
    if absent:
        needed = [run.unknown(f"/landfill/{name}") for name in absent]
        if not landfill.composition:
            needed += map(run.unknown, parameters.defaults.zone_gaps())
        return dict.fromkeys(years, add([*needed, mcf, *(s.rate_per_year for s in streams)]))

    waste = {
        year: run.input(f"{HISTORY}/{year}", f"W[{year}]")
        for year in sorted(landfill.waste_by_year_t)
    }
    span = range(years[0] - method.delay_years, years[-1] - method.delay_years + 1)
    stocks = [(_stocks_t(s, mcf, waste, span, method, record), s.rate_per_year) for s in streams]
    methane_fraction = parameters.methane_fraction()
    return {
        year: decay.methane_generated_t(
            add(
                decay.decomposed_carbon_t(stock[year - method.delay_years], rate)
                for stock, rate in stocks
            ),
            methane_fraction,
        )
        for year in years
    }


def _stocks_t(
    stream: Stream,
    mcf: Term,
    waste_t: Mapping[int, Term],
    span: range,
    method: Method,
    record: Recorder,
) -> dict[int, Term]:
    """One waste type's decomposable carbon in each year of `span`, that year's deposit included."""
    content = decay.decomposable_carbon_t_per_t(stream.fraction, stream.doc, stream.docf, mcf)
    carbon = record(f"{method.id}_carbon_content", content, waste=stream.label)
    earlier = [(span[0] - year, waste) for year, waste in waste_t.items() if year <= span[0]]
    stocks: dict[int, Term] = {}
    for year in span:
        if stocks:
            last = stocks[year - 1]
            stock = decay.next_stock_t(last, waste_t.get(year), carbon, stream.rate_per_year)
        else:
            stock = decay.opening_stock_t(earlier, carbon, stream.rate_per_year)
        stocks[year] = record(f"{method.id}_carbon_stock", stock, year, waste=stream.label)
    return stocks
