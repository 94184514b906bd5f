"""The emission factor of an electricity system (CDM grid emission factor tool v1.1, and v7)."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass

from dictamen.calc.terms import Term

_GJ_PER_MWH = 3.6


def fuel_co2(energy_tj: Term, factor_tco2_per_gj: Term) -> Term:
    """tCO2 of one fuel burnt in the system (the numerator of equation 5)."""
    return energy_tj * 1000 * factor_tco2_per_gj


def fuel_co2_from_carbon(energy_tj: Term, carbon_t_per_tj: Term) -> Term:
    """The same, where the statistics give the fuel's carbon instead of its CO2."""
    return energy_tj * carbon_t_per_tj * 44 / 12


def margin(emissions_tco2: Term, generation_mwh: Term) -> Term:
    """tCO2/MWh, weighted by generation over years or units (equations 5 and 12)."""
    return emissions_tco2 / generation_mwh


def unit_factor(factor_tco2_per_gj: Term, efficiency: Term) -> Term:
    """tCO2/MWh of a power unit from its fuel and efficiency (equation 4)."""
    return factor_tco2_per_gj * _GJ_PER_MWH / efficiency


def combined_margin(operating: Term, build: Term, operating_weight: Term) -> Term:
    """tCO2/MWh of the electricity displaced (equation 13)."""
    return operating * operating_weight + build * (1 - operating_weight)


@dataclass(frozen=True, slots=True)
class Addition:
    """A power unit that might join the build margin; `index` is its place in the dossier."""

    index: int
    built: dt.date
    generation_mwh: float
    cdm: bool


def build_sample(
    additions: Sequence[Addition], least_units: int, least_mwh: float, oldest: dt.date
) -> tuple[list[Addition], bool]:
    """The units of the build margin (step 4), and whether they reach both minimums.

    CDM units stay out unless the sample would otherwise reach back beyond `oldest`.
    """

    def enough(units: list[Addition]) -> bool:
        return len(units) >= least_units and sum(u.generation_mwh for u in units) >= least_mwh

    def topped_up(sample: list[Addition], candidates: list[Addition]) -> list[Addition]:
        for unit in candidates:
            if enough(sample):
                break
            sample = [*sample, unit]
        return sample

    newest = sorted(additions, key=lambda unit: unit.built, reverse=True)
    recent = [unit for unit in newest if unit.built >= oldest]
    sample = topped_up([], [unit for unit in recent if not unit.cdm])
    if not enough(sample):
        sample = topped_up(recent, [u for u in newest if u.built < oldest and not u.cdm])
    return sample, enough(sample)


def stepwise_build_sample(
    additions: Sequence[Addition], least_units: int, least_mwh: float, oldest: dt.date
) -> tuple[list[Addition], bool]:
    """The same by paragraph 75 of version 7, where CDM units join only as far as needed."""

    def filled(sample: list[Addition], candidates: list[Addition]) -> list[Addition]:
        for unit in candidates:
            if sum(u.generation_mwh for u in sample) >= least_mwh:
                break
            sample = [*sample, unit]
        return sample

    newest = sorted(additions, key=lambda unit: unit.built, reverse=True)
    plain = [unit for unit in newest if not unit.cdm]
    sample = filled(plain[:least_units], plain[least_units:])
    # A list that stops short hides which units come next, and how old they are.
    listed = len(sample) >= least_units
    if any(unit.built < oldest for unit in sample):
        recent = [unit for unit in sample if unit.built >= oldest]
        sample = filled(recent, [unit for unit in newest if unit.cdm])
        sample = filled(sample, [unit for unit in plain if unit.built < oldest])
    return sample, listed and sum(unit.generation_mwh for unit in sample) >= least_mwh
