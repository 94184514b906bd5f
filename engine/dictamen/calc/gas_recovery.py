"""The equations of LMOP's Colombia landfill gas model, version 1.0, by section of its manual."""

from collections.abc import Iterable

from dictamen.calc.terms import Term, add, exp, largest, ratio, rounded, smallest

_TENTHS = 10
_MINUTES_PER_HOUR = 60


def grown_waste_t(waste_t: Term, growth: Term, years_on: int) -> Term:
    """A year's waste from another's; `years_on` is negative for an earlier year. Section 3.1."""
    return waste_t * (1 + growth) ** years_on


def opening_waste_t(earlier_waste_t: Term, growth: Term, years: int) -> Term:
    """The first of `years` growing deposits that add up to `earlier_waste_t`. Figures 2 and 4."""
    return earlier_waste_t / add([1, *((1 + growth) ** year for year in range(1, years))])


def fire_factor(area: Term, severity: Term) -> Term:
    """Section 2.1.4. `severity` counts thirds."""
    return 1 - area * severity / 3


def first_year_share(rate_per_year: Term, delay_years: Term) -> Term:
    """The share of its methane potential that a deposit yields in the next year. Section 1.0.

    The mean of k e^(-k t) over its ten tenths, whose ages start at `delay_years`. The sum is a
    geometric series, written here in closed form.
    """
    tenths = (1 - exp(-rate_per_year)) / (1 - exp(-rate_per_year / _TENTHS))
    return rate_per_year * exp(-rate_per_year * delay_years) * tenths / _TENTHS


def gas_m3_per_h(
    methane_m3_per_year: Term, mcf: Term, fire: Term, methane_fraction: Term, hours: Term
) -> Term:
    """Section 1.0."""
    return methane_m3_per_year * mcf * fire / methane_fraction / hours


def depth_factor(depth_m: Term, full_from_m: Term, discount_per_m: Term) -> Term:
    """Section 2.1.5.1."""
    return 1 - discount_per_m * largest(0, full_from_m - depth_m)


def cover_factor(covers: Iterable[tuple[Term, Term]], bare_efficiency: Term) -> Term:
    """The mean over pairs of area and efficiency, the rest being bare. Section 2.1.5.1."""
    pairs = list(covers)
    bare = 1 - add(area for area, _ in pairs)
    return add([*(area * efficiency for area, efficiency in pairs), bare * bare_efficiency])


def practice_factor(followed: Term, discount: Term) -> Term:
    """The discount in proportion to the share of the site that lacks a practice. 2.1.5.1."""
    return 1 - discount * (1 - followed)


def stepped(first: Term, last: Term, step: int, steps: int) -> Term:
    """Even steps through a range that the manual gives only by its ends."""
    return first + (last - first) * step / steps


def whole_percent(efficiency: Term) -> Term:
    """Figure 7 applies the efficiency as Figure 2 displays it."""
    return rounded(efficiency, 2)


def fitted_efficiency(pairs: Iterable[tuple[Term, Term]]) -> Term:
    """The least-squares efficiency for pairs of measured and generated gas, at most 1. 2.1.5.2."""
    listed = list(pairs)
    if len(listed) == 1:
        return smallest(1, ratio(*listed[0]))
    products = add(measured * generated for measured, generated in listed)
    return smallest(1, ratio(products, add(generated**2 for _, generated in listed)))


def flow_cfm(flow_m3_per_h: Term, cubic_feet_per_m3: Term) -> Term:
    return flow_m3_per_h * cubic_feet_per_m3 / _MINUTES_PER_HOUR


def heat_mmbtu_per_h(cfm: Term, methane_fraction: Term, btu_per_cubic_foot: Term) -> Term:
    return cfm * _MINUTES_PER_HOUR * methane_fraction * btu_per_cubic_foot / 1_000_000


def capacity_mw(mmbtu_per_h: Term, btu_per_kwh: Term) -> Term:
    """Figure 7, note on the heat rate."""
    return mmbtu_per_h * 1000 / btu_per_kwh


def methane_t_per_year(
    flow_m3_per_h: Term, methane_fraction: Term, hours: Term, density_t_per_m3: Term
) -> Term:
    return flow_m3_per_h * methane_fraction * hours * density_t_per_m3


def additional_m3_per_h(recovery_m3_per_h: Term, baseline_m3_per_h: Term) -> Term:
    """Section 3.2.4."""
    return largest(0, recovery_m3_per_h - baseline_m3_per_h)
