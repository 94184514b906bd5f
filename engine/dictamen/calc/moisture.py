"""How much of a gas stream is dry gas.

Equation numbers are those of the CDM "Tool to determine the mass flow of a greenhouse gas in a
gaseous stream", version 1 (EB 47, Annex 10). Like the flaring equations they use only arithmetic,
so they also take polars expressions.
"""

from dictamen.calc.flaring import N

ZERO_CELSIUS_K = 273.15
_MG_PER_KG = 1_000_000
_KPA_PER_MPA = 1000
# The ten coefficients of the saturation line in IAPWS-IF97, table 34.
_SATURATION = (
    0.11670521452767e4,
    -0.72421316703206e6,
    -0.17073846940092e2,
    0.12020824702470e5,
    -0.32325550322333e7,
    0.14915108613530e2,
    -0.48232657361591e4,
    0.40511340578057e6,
    -0.23855557567849,
    0.65017534844798e3,
)


def saturation_pressure_kpa(temperature_c: N) -> N:
    """IAPWS-IF97, equation 30, in place of the steam tables to which the tool refers."""
    n1, n2, n3, n4, n5, n6, n7, n8, n9, n10 = _SATURATION
    kelvin = temperature_c + ZERO_CELSIUS_K
    theta = kelvin + n9 / (kelvin - n10)
    a = theta * (theta + n1) + n2
    b = theta * (theta * n3 + n4) + n5
    c = theta * (theta * n6 + n7) + n8
    pressure: N = (2 * c / ((b * b - 4 * a * c) ** 0.5 - b)) ** 4 * _KPA_PER_MPA
    return pressure


def saturated_dry_share(temperature_c: N, pressure_kpa: N) -> N:
    """m3 of dry gas in one of saturated gas: Equations 3, 4 and 10, whose molecular masses cancel.

    It is zero or less where water boils, which the caller must keep out.
    """
    return 1 - saturation_pressure_kpa(temperature_c) / pressure_kpa


def measured_dry_share(water_mg_per_nm3: float, water_kg_per_nm3: float) -> float:
    """m3 of dry gas in one of gas with this moisture content: Equations 3, 4, 6 and 8.

    `water_kg_per_nm3` is the density of water as an ideal gas.
    """
    return 1 / (1 + water_mg_per_nm3 / _MG_PER_KG / water_kg_per_nm3)
