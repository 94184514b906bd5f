"""The tool's exhaust method against a balance of atoms that shares none of its equations."""

import polars as pl
import pytest

from dictamen.calc import flaring
from dictamen.calc.terms import Term

MOLAR_VOLUME = 22.414
MOLECULES = {"CH4": 16.04, "CO": 28.01, "CO2": 44.01, "O2": 32.0, "H2": 2.02, "N2": 28.02}
ATOMS = {"C": 12.0, "H": 1.01, "O": 16.0, "N": 14.01}


def table_1(wrap=float):
    return flaring.GasConstants(
        {name: wrap(mass) for name, mass in MOLECULES.items()},
        {name: wrap(mass) for name, mass in ATOMS.items()},
        *map(wrap, (101325.0, 273.15, 8314.472, 0.21, MOLAR_VOLUME)),
    )


def burn(gas, air_m3, efficiency):
    """The dry exhaust, in m3 of each species, of 1 m3 of gas burnt in a known amount of air."""
    methane, monoxide, hydrogen = (gas.get(name, 0) for name in ("CH4", "CO", "H2"))
    burnt = methane * efficiency
    return {
        "CH4": methane - burnt,
        "CO2": gas.get("CO2", 0) + burnt + monoxide,
        "O2": gas.get("O2", 0) + 0.21 * air_m3 - 2 * burnt - monoxide / 2 - hydrogen / 2,
        "N2": 1 - sum(gas.values()) + 0.79 * air_m3,
    }


GASES = [
    {"CH4": 0.5},
    {"CH4": 0.3, "CO2": 0.3},
    {"CH4": 0.55, "CO2": 0.38, "O2": 0.015},
    {"CH4": 0.45, "CO2": 0.35, "O2": 0.02, "CO": 0.01, "H2": 0.03},
]


@pytest.mark.parametrize("gas", GASES)
@pytest.mark.parametrize("air_m3", [6, 10, 25])
def test_exhaust_volume_is_that_of_complete_combustion(gas, air_m3):
    exhaust = burn(gas, air_m3, 1)
    volume = sum(exhaust.values())
    found = flaring.exhaust_m3_from_gas(400.0, gas, exhaust["O2"] / volume, table_1())
    assert found == pytest.approx(400 * volume, rel=1e-5)


@pytest.mark.parametrize("gas", GASES)
@pytest.mark.parametrize("efficiency", [0.9999, 0.995, 0.98])
def test_efficiency_agrees_with_a_carbon_balance(gas, efficiency):
    exhaust = burn(gas, 10, efficiency)
    share = {name: m3 / sum(exhaust.values()) for name, m3 in exhaust.items()}
    carbon_in = gas["CH4"] + gas.get("CO2", 0) + gas.get("CO", 0)
    slip = carbon_in * share["CH4"] / (share["CH4"] + share["CO2"]) / gas["CH4"]

    volume = flaring.exhaust_m3_from_gas(400.0, gas, share["O2"], table_1())
    found = flaring.measured_efficiency(
        flaring.exhaust_methane_kg(volume, share["CH4"] * 1e6 * 0.716),
        flaring.inlet_methane_kg(400.0, gas["CH4"], 0.716),
    )
    # The tool takes oxygen left by unburnt methane for spare air, and so errs on the safe side.
    assert slip * 0.9999 <= 1 - found <= slip * (1 + 1.5 * slip)


def test_terms_and_polars_give_the_same_volumes():
    methane, oxygen = [0.5, 0.35], [0.08, 0.14]
    plain = [
        flaring.exhaust_m3_from_gas(10.0, {"CH4": ch4}, o2, table_1())
        for ch4, o2 in zip(methane, oxygen, strict=True)
    ]
    terms = flaring.exhaust_m3_from_gas(
        Term(10.0), {"CH4": Term(methane)}, Term(oxygen), table_1(Term)
    )
    expression = flaring.exhaust_m3_from_gas(
        pl.lit(10.0), {"CH4": pl.col("ch4")}, pl.col("o2"), table_1(pl.lit)
    )
    frame = pl.DataFrame({"ch4": methane, "o2": oxygen})
    assert terms.data == pytest.approx(plain)
    assert frame.select(expression).to_series().to_list() == pytest.approx(plain)


def test_emissions_are_the_unburnt_tonnes_times_the_warming_potential():
    unburnt = flaring.unburnt_methane_kg(flaring.inlet_methane_kg(1000.0, 0.5, 0.716), 0.9)
    assert flaring.flaring_emissions_tco2e(unburnt, 21.0) == pytest.approx(0.7518)
