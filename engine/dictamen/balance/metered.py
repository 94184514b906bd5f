"""The balances of a monitored period, on the plant that every landfill protocol reads."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from dictamen.balance.fuels import record_fuels
from dictamen.balance.generation import Unmetered, record_generation
from dictamen.balance.generators import generators, most_methane_nm3, record_output, supplement_nm3
from dictamen.calc.terms import Term, add
from dictamen.metering.model import GENERATORS
from dictamen.metering.plant import Plant
from dictamen.quantification.run import Fact, Run


def record_metered(
    run: Run[Any],
    plant: Plant,
    generated_mwh: Mapping[int, Term],
    to_power_t: Mapping[int, Term],
    fuel_factors: Sequence[Term] | None = None,
    cofired_nm3: Mapping[int, float] | None = None,
) -> None:
    """`fuel_factors` are the tCO2 of a unit of each listed fuel.

    A protocol that counts supplemental gas itself gives instead the generators' `cofired_nm3`.
    """
    lines = list(dict.fromkeys(line for line, _ in generators(plant)))
    density, unmetered = run.setting("balance_methane_t_per_nm3"), {}
    for year, numbered in groupby(enumerate(plant.days), key=lambda entry: entry[1].year):
        numbers, dates = zip(*numbered, strict=True)
        most_nm3 = sum(most_methane_nm3(line, range(numbers[0], numbers[-1] + 1)) for line in lines)
        logged = (supplement_nm3(line, (dates[0], dates[-1])).values() for line in lines)
        fossil_nm3 = cofired_nm3[year] if cofired_nm3 else sum(map(sum, logged))
        counted_t = (to_power_t[year].value if year in to_power_t else None) or 0.0
        unmetered[year] = Unmetered(
            fossil_t=fossil_nm3 * density,
            unlogged_t=max(0.0, most_nm3 * density - counted_t),
        )
    # On a line that also feeds something else, the generators' part of the gas is not known.
    apart = all(fed.device.type in GENERATORS for line in lines for fed in line.devices)
    record_generation(run, generated_mwh, to_power_t, unmetered, from_below=apart)
    if generated_mwh:
        record_output(run, plant, add(generated_mwh.values()))
    if fuel_factors is not None:
        record_fuels(run, fuel_factors, _supplement(plant))


def _supplement(plant: Plant) -> Fact:
    logged: dict[str, float] = {}
    for line in plant.every_line:
        logged |= supplement_nm3(line, line.period) if line.period else {}
    return Fact(sum(logged.values()), tuple(logged))
