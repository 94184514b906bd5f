"""The equations of CDM ACM0001.

Version 11's are numbered as in section B.6.1 of the Culiacán design document, and version 19's as
in section 5.1 of the Bergama report.
"""

from dictamen.calc.terms import Term

GJ_PER_MWH = 3.6
GJ_PER_TJ = 1000


def baseline_emissions(
    destroyed_t: Term, destroyed_anyway_t: Term, gwp: Term, displaced_tco2: Term
) -> Term:
    """tCO2e of the methane destroyed and of the energy displaced (equation 1)."""
    return (destroyed_t - destroyed_anyway_t) * gwp + displaced_tco2


def methane_avoided_tco2e(
    destroyed_t: Term, destroyed_anyway_t: Term, oxidised: Term, gwp: Term
) -> Term:
    """What the cover would not have oxidised, less what was to be flared (v19, equation 2)."""
    return ((1 - oxidised) * destroyed_t - destroyed_anyway_t) * gwp


def destroyed_anyway(destroyed_t: Term, adjustment_factor: Term) -> Term:
    """tCH4 that would have been destroyed without the project (equation 2)."""
    return destroyed_t * adjustment_factor


def destroyed_by_flaring(sent_t: Term, flaring_tco2e: Term, gwp: Term) -> Term:
    """tCH4 sent to a flare, less what escaped it (equation 4)."""
    return sent_t - flaring_tco2e / gwp


def captured_methane(emitted_tco2e: Term, gwp: Term, capture_efficiency: Term) -> Term:
    """tCH4 that the wells are expected to collect (equation 6, with the capture efficiency)."""
    return emitted_tco2e / gwp * capture_efficiency


def flaring_emissions(sent_t: Term, flare_efficiency: Term, gwp: Term) -> Term:
    """tCO2e that escape a flare of constant efficiency (flaring tool v1, equation 15)."""
    return sent_t * (1 - flare_efficiency) * gwp


def electricity_mwh(methane_t: Term, heat_gj_per_t: Term, efficiency: Term) -> Term:
    """The electricity that this methane gives at an efficiency; not an equation of the source."""
    return methane_t * heat_gj_per_t * efficiency / GJ_PER_MWH


def gas_volume(methane_t: Term, methane_fraction: Term, density_t_per_m3: Term) -> Term:
    """m3 of landfill gas that hold this methane (equation 5, reversed)."""
    return methane_t / (methane_fraction * density_t_per_m3)
