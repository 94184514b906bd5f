"""A flare's exhaust mass balance, with the constants of the shared pack `flaring-tool-1`."""

from collections.abc import Callable
from typing import Any

import polars as pl

from dictamen.calc import flaring
from dictamen.calc.flaring import ATOMS, ELEMENTS, GasConstants, N
from dictamen.plant.lines import Judged
from dictamen.quantification.run import Run

COMPONENTS = {"carbon_dioxide": "CO2", "carbon_monoxide": "CO", "oxygen": "O2", "hydrogen": "H2"}


def gas_constants(constant: Callable[..., N]) -> GasConstants[N]:
    """`constant` takes a constant's name and any key, as `Run.constant` does."""
    return GasConstants(
        molecular_mass={name: constant("flare_molecular_mass", name) for name in ATOMS},
        atomic_mass={name: constant("flare_atomic_mass", name) for name in ELEMENTS},
        normal_pressure_pa=constant("flare_normal_pressure_pa"),
        normal_temperature_k=constant("flare_normal_temperature_k"),
        gas_constant=constant("flare_gas_constant"),
        oxygen_in_air=constant("flare_oxygen_in_air"),
        molar_volume_m3_per_kmol=constant("flare_molar_volume"),
    )


def analysed_efficiency(
    run: Run[Any], judged: Judged, flare: str, days: range, methane_kg_per_nm3: float
) -> pl.Expr:
    """A flare's efficiency in each row of these days; null where its exhaust tells nothing.

    It is worked out for a cubic metre of gas, since the flow cancels out.
    """

    def read(quantity: str) -> pl.Expr:
        return pl.lit(judged.column(quantity, device=flare, days=days))

    constants = gas_constants(lambda *name: pl.lit(float(run.setting(*name))))
    methane, oxygen, gas_m3 = pl.col("methane"), read("exhaust_oxygen"), pl.lit(1.0)
    others = {gas: read(q).fill_null(0.0) for q, gas in COMPONENTS.items() if judged.feed(q, flare)}
    exhaust_m3 = flaring.exhaust_m3_from_gas(gas_m3, {"CH4": methane, **others}, oxygen, constants)
    efficiency = flaring.measured_efficiency(
        flaring.exhaust_methane_kg(exhaust_m3, read("exhaust_methane")),
        flaring.inlet_methane_kg(gas_m3, methane, pl.lit(methane_kg_per_nm3)),
    )
    meaningful = (oxygen < constants.oxygen_in_air) & (methane > 0) & (exhaust_m3 > 0)
    return pl.when(meaningful).then(efficiency.clip(0.0, 1.0))
