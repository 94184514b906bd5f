"""The listed fuels: their factors against any fossil fuel's, and their gas against the logs."""

import re
from collections.abc import Sequence
from typing import Any

from dictamen.calc.terms import Term, add
from dictamen.dossier.spelling import fold
from dictamen.energy.model import Fuel, FuelUnit
from dictamen.energy.units import ENERGIES, MASSES, VOLUMES
from dictamen.quantification.run import Fact, Run

_NOT_A_GAS = re.compile(
    "diesel|acpm|gasolin|gasoleo|petrol$|keros|queros|oil|aceite|combustoleo|lubric|coal|carbon"
)


def record_fuels(
    run: Run[Any], tco2_per_unit: Sequence[Term], logged_nm3: Fact | None = None
) -> None:
    """Set `computed.fuel_factors` and, where the logs show supplemental gas, `logged_fuel`."""
    fuels: Sequence[Fuel] = run.dossier.fuels or ()
    run.facts["fuel_factors"] = [
        {
            "id": f"{index + 1}. {fuel.fuel or ''}".strip(),
            "fuel_unit": fuel.unit,
            "fuel_tco2_per_unit": factor,
            "least_tco2_per_unit": _least_factor(run, fuel.unit),
        }
        for index, (fuel, factor) in enumerate(zip(fuels, tco2_per_unit, strict=True))
        if fuel.unit and factor.known
    ]
    if logged_nm3 is None or not logged_nm3.value:
        return
    gases = [
        _quantity(run, index, fuel) * tco2_per_unit[index]
        for index, fuel in enumerate(fuels)
        if not _NOT_A_GAS.search(fold(fuel.fuel or ""))
    ]
    listed = run.unknown("/fuels") if run.dossier.fuels is None else add(gases)
    run.facts["logged_fuel"] = {
        "logged_nm3": logged_nm3,
        "listed_gas_tco2": Fact(
            listed.value, ("/fuels",) if listed.known else (*listed.pointers(),)
        ),
    }


def _least_factor(run: Run[Any], unit: FuelUnit) -> float:
    """A cubic metre may hold a gas, but no fuel is sold as a gas by the litre."""
    least: dict[str, float] = run.setting("least_fuel_tco2")
    if unit is FuelUnit.CUBIC_METRE:
        return least["m3"]
    sizes = {"l": VOLUMES, "kg": MASSES, "MJ": ENERGIES}
    return next(least[base] * size[unit] for base, size in sizes.items() if unit in size)


def _quantity(run: Run[Any], index: int, fuel: Fuel) -> Term:
    if fuel.quantity_by_year:
        return Term(float(sum(fuel.quantity_by_year.values())))
    return run.input(f"/fuels/{index}/quantity", "FC")
