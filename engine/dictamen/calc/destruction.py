"""Methane destroyed in a monitoring period under CDM ACM0001 v11.

Equations are numbered as in the Culiacán design document, section B.6.1. Steps are those of the
CDM flaring tool, version 1, and paragraphs those of its version 4.
"""

from collections.abc import Sequence

from dictamen.calc.terms import Term, add, choose, largest, ratio, smallest

MINUTES_IN_HOUR = 60


def methane_t(methane_m3: Term, density_t_per_m3: Term) -> Term:
    """Equation 5, and the first term of Equation 4."""
    return methane_m3 * density_t_per_m3


def open_flare_efficiency(flame_minutes: Term, minutes_needed: Term, default: Term) -> Term:
    """Step 6: the default, unless the flame went undetected for more than the rest of the hour."""
    return choose(flame_minutes >= minutes_needed, default, 0)


def enclosed_flare_efficiency(hot_minutes: Term, minutes_needed: Term, when_hot: Term) -> Term:
    """Step 6: nothing is destroyed in an hour that was not hot for long enough."""
    return choose(hot_minutes > minutes_needed, when_hot, 0)


def default_efficiency(minutes_in_specification: Term, within: Term, outside: Term) -> Term:
    """Step 6: the higher default needs the manufacturer's ranges to hold for the whole hour."""
    return choose(minutes_in_specification >= MINUTES_IN_HOUR, within, outside)


def exhaust_efficiency(exhaust_kg: Term, inlet_kg: Term, share_analysed: Term) -> Term:
    """The tool's Equation 14, kept from 0 to 1, for the share of the hour's gas it covers."""
    return smallest(largest(ratio(inlet_kg - exhaust_kg, inlet_kg), 0), 1) * share_analysed


def tested_efficiency(tests: Sequence[tuple[Term, Term]], uncertainty: Term) -> Term:
    """Paragraph 27, from the methane in the exhaust and at the inlet in each test."""
    slip = add(exhaust_kg / inlet_kg for exhaust_kg, inlet_kg in tests) / len(tests)
    return largest(1 - slip - uncertainty, 0)


def low_flare_efficiency(efficiency: Term, deduction: Term) -> Term:
    """Paragraphs 23 and 38."""
    return largest(efficiency - deduction, 0)


def within_capture(destroyed_t: Term, captured_t: Term, fed_t: Term) -> Term:
    """Equation 3, scaled down where the devices' meters read more than the total meter."""
    return destroyed_t * smallest(ratio(captured_t, fed_t), 1)


def heat_emissions(heat_tj: Term, factor_tco2_per_tj: Term) -> Term:
    """tCO2 of the fossil heat displaced, the last term of Equation 1."""
    return heat_tj * factor_tco2_per_tj
