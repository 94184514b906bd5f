"""Emissions avoided and caused by destroying refrigerants.

Equation numbers are those of the Climate Action Reserve's Mexico Halocarbon Protocol v1.0.
"""

from dictamen.calc.terms import Term, choose, largest, rounded

KG_PER_T = 1000
# Table 5.5 has sharp edges, and 0.07 + 0.03 exceeds 0.10 in binary arithmetic.
EDGE_DECIMALS = 9


def pure_mass_kg(net_mass_kg: Term, residue: Term, mass_fraction: Term) -> Term:
    """Section 5.1: one species, without the oil and other high boiling residue."""
    return net_mass_kg * (1 - residue) * mass_fraction


def baseline_tco2e(pure_kg: Term, ten_year_rate: Term, gwp: Term, vapor_risk: Term) -> Term:
    """Equation 5.1, for one species of one container."""
    return pure_kg * ten_year_rate * gwp / KG_PER_T * (1 - vapor_risk)


def annual_stock_rate(start_kg: Term, end_kg: Term, years: Term) -> Term:
    """Equation 5.2. A stock that grew shows no leak."""
    return largest(0, 1 - (end_kg / start_kg) ** (1 / years))


def accumulated_rate(annual_rate: Term, years: Term) -> Term:
    """Table 5.1, scenario 4: the share lost over `years` at a steady annual rate."""
    return 1 - (1 - annual_rate) ** years


def substitute_tco2e(pure_kg: Term, leak_rate: Term, substitute_gwp: Term) -> Term:
    """Equation 5.5, for one species of one container, in tonnes."""
    return pure_kg * leak_rate * substitute_gwp / KG_PER_T


def transport_and_destruction_tco2e(net_mass_kg: Term, factor_tco2e_per_t: Term) -> Term:
    """Section 5.2.2."""
    return net_mass_kg / KG_PER_T * factor_tco2e_per_t


def fill_level(mass_kg: Term, volume_l: Term, liquid_kg_per_l: Term, vapor_kg_per_l: Term) -> Term:
    """Equation 5.7: the share of a container's volume that holds liquid."""
    liquid_share = (mass_kg - vapor_kg_per_l * volume_l) / (
        (liquid_kg_per_l - vapor_kg_per_l) * volume_l
    )
    return rounded(liquid_share, EDGE_DECIMALS)


def risky_mixture(
    low_pressure: Term, low_limit: Term, high_pressure: Term, high_limit: Term
) -> Term:
    """Table 5.5, second and third columns: 1 if both concentrations are exceeded, else 0."""
    return (low_pressure > low_limit) * (high_pressure > high_limit)


def by_fill_band(fill: Term, edges: tuple[Term, Term], values: tuple[Term, Term, Term]) -> Term:
    """Table 5.5, first column, from full to empty. The middle row includes both its edges."""
    (upper, lower), (full, middle, low) = edges, values
    return choose(fill > upper, full, choose(fill >= lower, middle, low))
