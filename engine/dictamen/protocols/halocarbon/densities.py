"""Saturated densities from CoolProp, which is optional and takes seconds to import."""

import math
from collections.abc import Mapping

_KELVIN_AT_0_C = 273.15
_L_PER_M3 = 1000
# Near the critical point the solver can return one phase twice.
_LEAST_DENSITY_RATIO = 1.05


def saturated_kg_per_l(
    mass_fractions: Mapping[str, float], temperature_c: float
) -> tuple[float, float] | None:
    """The densities of a liquid at its bubble point and of the vapour above it.

    The keys are CoolProp's fluid names. None where it has no model of the mixture or finds no
    two phases; raises `ImportError` where it is not installed.
    """
    from CoolProp import CoolProp

    total = math.fsum(mass_fractions.values())
    try:
        state = CoolProp.AbstractState("HEOS", "&".join(mass_fractions))
        if len(mass_fractions) > 1:
            # Laboratories report by mass; CoolProp's "A[0.5]&B[0.5]" notation would mean moles.
            state.set_mass_fractions([share / total for share in mass_fractions.values()])
        state.update(CoolProp.QT_INPUTS, 0, temperature_c + _KELVIN_AT_0_C)
        liquid = float(state.saturated_liquid_keyed_output(CoolProp.iDmass)) / _L_PER_M3
        vapor = float(state.saturated_vapor_keyed_output(CoolProp.iDmass)) / _L_PER_M3
    except (ValueError, RuntimeError):
        return None
    return (liquid, vapor) if 0 < vapor * _LEAST_DENSITY_RATIO < liquid < math.inf else None
