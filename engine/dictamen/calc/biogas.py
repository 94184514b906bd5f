"""The balance of a project that burns or uses landfill gas.

Equation numbers are those of Cercarbono M/MR-ER_DE01 v1.1, whose Equations 5 to 10 are the IPCC
decay model of `decay`. Methane is in tonnes, and emissions in tCO2e.
"""

from collections.abc import Iterable, Sequence

from dictamen.calc.terms import Operand, Term, add, largest

_KG_PER_T = 1000


def methane_mass_t(methane_nm3: Term, density_kg_per_m3: Term) -> Term:
    """From volume at normal conditions to mass, as footnote 3 asks."""
    return methane_nm3 * density_kg_per_m3 / _KG_PER_T


def baseline_emissions(sources: Iterable[Term]) -> Term:
    """Equation 1: the landfill's methane, and each kind of fossil energy displaced."""
    return add(sources)


def landfill_emissions(captured_t: Term, oxidation: Term, destroyed_t: Term, gwp: Term) -> Term:
    """Equation 2: what would have escaped both the cover and the baseline's own flaring."""
    return (captured_t * (1 - oxidation) - destroyed_t) * gwp


def metered_capture_t(uses_t: Iterable[Term]) -> Term:
    """Equation 3: the methane sent to flares and to each use."""
    return add(uses_t)


def expected_capture_t(generated_t: Term, capture_efficiency: Term) -> Term:
    """Equation 4."""
    return generated_t * capture_efficiency


def displaced_power_emissions(generated_mwh: Term, factor_tco2_per_mwh: Term) -> Term:
    """Equation 11, and Equation 12 with the factor of `off_grid_factor`."""
    return generated_mwh * factor_tco2_per_mwh


def off_grid_factor(
    fuels_tco2: Term,
    zone_mwh: Term,
    operating_weight: Term,
    build_margin_tco2_per_mwh: Term,
    build_weight: Term,
) -> Term:
    """The bracket of Equation 12, with the build margin added once and not once for each fuel."""
    return fuels_tco2 / zone_mwh * operating_weight + build_margin_tco2_per_mwh * build_weight


def displaced_fuel(methane_t: Term, methane_mj_per_t: Term, fuel_mj_per_unit: Term) -> Term:
    """The quantity of a fuel with the methane's energy, as in Equations 13 to 15."""
    return methane_t * methane_mj_per_t / fuel_mj_per_unit


def combustion_emissions(quantity: Term, tco2_per_unit: Term) -> Term:
    """Equation 13, the first term of Equations 14 and 15, and one fuel of Equation 18."""
    return quantity * tco2_per_unit


def avoided_leak_emissions(fuel_t: Term, loss: Term, methane_fraction: Term, gwp: Term) -> Term:
    """The second term of Equations 14 and 15, which holds only for fuel in tonnes."""
    return fuel_t * loss * methane_fraction * gwp


def project_emissions(sources: Iterable[Term]) -> Term:
    """Equation 16."""
    return add(sources)


def flare_emissions(sent_t: Term, efficiency: Operand, gwp: Term) -> Term:
    """Equation 17, for the minutes that share one efficiency."""
    return sent_t * (1 - efficiency) * gwp


def bought_power_emissions(consumed_mwh: Term, operating_margin_tco2_per_mwh: Term) -> Term:
    """Equation 19, in MWh and so without its factor of 0.001."""
    return consumed_mwh * operating_margin_tco2_per_mwh


def pipeline_emissions(piped_t: Term, loss: Term, gwp: Term) -> Term:
    """Equation 20."""
    return piped_t * loss * gwp


def truck_emissions(loaded_t: Term, unloaded_t: Term, gwp: Term) -> Term:
    """Equation 21. Meters that show more unloaded than loaded earn nothing by it."""
    return largest(loaded_t - unloaded_t, 0) * gwp


def mitigation(baseline_tco2e: Term, project_tco2e: Term) -> Term:
    """Equation 22."""
    return baseline_tco2e - project_tco2e


def sampled_carbon_fraction(classes: Iterable[tuple[Sequence[Term], Term]]) -> Term:
    """Equation 23, from each class's samples and its share of the waste.

    A class counts with the mean of its samples. Their printed sum would grow with each sample.
    """
    return add(add(samples) / len(samples) * share for samples, share in classes)
