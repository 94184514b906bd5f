"""First-order decay of buried waste.

The CDM waste tool and the IPCC 2019 Refinement keep the same stock of decomposable carbon. They
differ in which stock a year's methane comes from: that year's, or the year before's.
"""

from collections.abc import Iterable

from dictamen.calc.terms import Term, add, exp, ln


def decay_rate_per_year(half_life_years: Term) -> Term:
    """Cercarbono M/MR-ER_DE01, Equation 7."""
    return ln(2) / half_life_years


def decomposable_carbon_t_per_t(fraction: Term, doc: Term, docf: Term, mcf: Term) -> Term:
    """What one waste type adds to a tonne of waste. IPCC 2019, volume 5, Equation 3.2."""
    return fraction * doc * docf * mcf


def surviving_share(rate_per_year: Term) -> Term:
    """The part of a stock that is left a year later."""
    return exp(-rate_per_year)


def opening_stock_t(
    waste_by_age_t: Iterable[tuple[int, Term]], content_t_per_t: Term, surviving: Term
) -> Term:
    """The stock left by all deposits so far: `next_stock_t` unrolled."""
    left = (waste * surviving**age if age else waste for age, waste in waste_by_age_t)
    return content_t_per_t * add(left)


def next_stock_t(
    stock_t: Term, waste_t: Term | None, content_t_per_t: Term, surviving: Term
) -> Term:
    """A year's deposit, if any, and what is left of the last stock. IPCC 2019, Equation 3.4."""
    left = stock_t * surviving
    return left if waste_t is None else waste_t * content_t_per_t + left


def decomposed_carbon_t(stock_t: Term, surviving: Term) -> Term:
    """What a stock loses in a year. IPCC 2019, Equation 3.5."""
    return stock_t * (1 - surviving)


def methane_generated_t(decomposed_t: Term, methane_fraction: Term) -> Term:
    """IPCC 2019, Equation 3.6; 16 and 12 are the molar masses of methane and carbon."""
    return decomposed_t * methane_fraction * 16 / 12


def corrected_methane_t(generated_t: Term, model_correction: Term, oxidation: Term) -> Term:
    """The methane that the CDM waste tool counts: Equation 1 without f and the GWP."""
    return model_correction * (1 - oxidation) * generated_t


def emissions_tco2e(methane_t: Term, share_not_emitted: Term, gwp: Term) -> Term:
    """Methane less the share that is destroyed or oxidised. CDM waste tool, Equation 1."""
    return (1 - share_not_emitted) * gwp * methane_t
