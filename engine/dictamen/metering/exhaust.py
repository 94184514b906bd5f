"""The constants of a flare's exhaust mass balance, from the shared pack `flaring-tool-1`."""

from collections.abc import Callable

from dictamen.calc.flaring import ATOMS, ELEMENTS, GasConstants, N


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
