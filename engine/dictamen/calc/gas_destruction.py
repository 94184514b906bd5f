"""Reductions from destroying landfill gas, by the Reserve's Mexico Landfill Protocol v1.0."""

from dictamen.calc.biogas import methane_mass_t
from dictamen.calc.terms import Term, largest

_KG_PER_T = 1000


def methane_sent(gas_nm3: Term, methane_fraction: Term) -> Term:
    """Nm3 of methane sent to a device in one interval (equation 5.2)."""
    return gas_nm3 * methane_fraction


def unburnt_supplement(natural_gas_nm3: Term, methane_fraction: Term, efficiency: Term) -> Term:
    """Nm3 of methane that escape from supplemental natural gas (equation 5.2)."""
    return natural_gas_nm3 * methane_fraction * (1 - efficiency)


def net_destroyed(sent_nm3: Term, efficiency: Term, unburnt_nm3: Term | None) -> Term:
    """Nm3 of methane that a device destroys, less any from supplemental gas (equation 5.2)."""
    destroyed = sent_nm3 * efficiency
    return destroyed if unburnt_nm3 is None else destroyed - unburnt_nm3


def unused_capacity(capacity_nm3_per_h: Term, hours: Term, burnt_nm3: Term) -> Term:
    """Nm3 more gas that a pre-project device could have taken in one interval (equation 5.3)."""
    return largest(capacity_nm3_per_h * hours - burnt_nm3, 0)


def pre_project_discount(methane_nm3: Term, density_kg_per_nm3: Term, gwp: Term) -> Term:
    """tCO2e of the methane in that unused capacity (equation 5.3)."""
    return methane_mass_t(methane_nm3, density_kg_per_nm3) * gwp


def fuel_co2(energy_gj: Term, factor_kg_per_gj: Term) -> Term:
    """tCO2 of one fossil fuel (equation 5.1)."""
    return energy_gj * factor_kg_per_gj / _KG_PER_T


def discounted_methane(
    destroyed_t: Term, gwp: Term, oxidation: Term, uncertainty: Term, regulation: Term
) -> Term:
    """tCO2e of the methane destroyed, after the three discounts (equation 5.1)."""
    return destroyed_t * gwp * (1 - oxidation) * (1 - uncertainty) * (1 - regulation)


def reductions(methane_tco2e: Term, fuels: Term, electricity: Term, pre_project: Term) -> Term:
    """tCO2e reduced (equation 5.1)."""
    return methane_tco2e - fuels - electricity - pre_project
