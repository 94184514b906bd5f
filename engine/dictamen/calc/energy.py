"""Emissions from electricity and fossil fuels."""

from dictamen.calc.terms import Operand, Term


def share_of_period(amount: Term, days_in_year: Operand, days_in_period: Operand) -> Term:
    """The part of a period's amount that falls in one calendar year, by days."""
    return amount * days_in_year / days_in_period


def grid_emissions(electricity_mwh: Term, factor_tco2_per_mwh: Term) -> Term:
    """tCO2 of electricity used or displaced, before any losses (ACM0001 v11, equation 1)."""
    return electricity_mwh * factor_tco2_per_mwh


def consumption_emissions(consumed_mwh: Term, factor_tco2_per_mwh: Term, loss: Term) -> Term:
    """tCO2 of electricity used, with its losses (CDM electricity tool v1, equation 1)."""
    return consumed_mwh * factor_tco2_per_mwh * (1 + loss)


def fuel_emissions(quantity: Term, coefficient_tco2_per_unit: Term) -> Term:
    """tCO2 of one fuel (CDM fossil fuel tool v2, equation 1)."""
    return quantity * coefficient_tco2_per_unit


def carbon_emissions(mass_t: Term, carbon_fraction: Term) -> Term:
    """tCO2 of one fuel from its carbon (CDM fossil fuel tool v2, equations 1 to 3)."""
    return mass_t * carbon_fraction * 44 / 12


def energy_coefficient(ncv_gj_per_unit: Term, factor_tco2_per_gj: Term) -> Term:
    """tCO2 per unit of a fuel from its energy (CDM fossil fuel tool v2, equation 4)."""
    return ncv_gj_per_unit * factor_tco2_per_gj
