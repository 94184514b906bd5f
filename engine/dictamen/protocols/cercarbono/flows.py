"""Where the methane goes. Both stages fill this in, and the same balance follows from it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from dictamen.calc.terms import Term
from dictamen.dossier.fields import Choice
from dictamen.energy import amounts_by_year
from dictamen.exhibits import Step
from dictamen.metering.model import FLARES, GENERATORS, HEATERS, DeviceType
from dictamen.metering.plant import MeteredLine
from dictamen.quantification.run import Run

Yearly = dict[int, Term]


def is_nil(amounts: Yearly) -> bool:
    """Known to be zero in every year, so that no emission factor is needed."""
    return all(amount.value == 0 for amount in amounts.values())


class Use(Choice):
    """The uses that displace a fuel are named as their sections of the dossier."""

    FLARE = "flare", "Flaring", "Quema en antorcha"
    POWER = "power", "Electricity", "Electricidad"
    HEAT = "heat", "Heat", "Energía térmica"
    GAS_GRID = "gas_grid", "Natural gas grid", "Red de gas natural"
    PIPELINE = "pipeline", "Dedicated pipeline", "Tubería dedicada"
    TRUCKS = "trucks", "Tanker trucks", "Carrotanques"


FUEL_USES = (Use.HEAT, Use.GAS_GRID, Use.PIPELINE, Use.TRUCKS)

USE_OF: dict[DeviceType | None, Use] = {
    **dict.fromkeys(FLARES, Use.FLARE),
    **dict.fromkeys(GENERATORS, Use.POWER),
    **dict.fromkeys(HEATERS, Use.HEAT),
    DeviceType.PIPELINE: Use.GAS_GRID,
    DeviceType.DEDICATED_PIPELINE: Use.PIPELINE,
    DeviceType.TANKER_TRUCK: Use.TRUCKS,
    DeviceType.VEHICLE_FUEL: Use.TRUCKS,
}
# Gas that several uses share is counted for the first of these, which earns least by it.
_BY_LEAST_CREDIT = (None, Use.FLARE, Use.POWER, Use.TRUCKS, Use.PIPELINE, Use.GAS_GRID, Use.HEAT)


def uses_of(line: MeteredLine) -> list[Use | None]:
    """Those of its devices, the one that counts first. None is a device without a type."""
    uses = {USE_OF.get(fed.device.type) for fed in line.devices}
    return [use for use in _BY_LEAST_CREDIT if use in uses] or [None]


METHANE_SYMBOLS = {
    Use.FLARE: "MBDCAM",
    Use.POWER: "MBEEM",
    Use.HEAT: "MBETM",
    Use.GAS_GRID: "MBGNM",
    Use.PIPELINE: "MBDCM_pipeline",
    Use.TRUCKS: "MBDCM_trucks",
}


@dataclass
class Flows:
    """Amounts by year. `methane_t` holds only the uses that the project has.

    `steps` lead, in tCO2e, from the gross methane to what is captured and not let through a flare.
    `split` spreads a fuel's quantity over the years.
    """

    captured_t: Yearly
    methane_t: dict[Use, Yearly]
    flaring_tco2e: Yearly
    generated_mwh: Yearly
    consumed_mwh: Yearly
    unloaded_t: Yearly
    steps: dict[str, Term]
    # Ex post: what the generators may have burnt, and the lines' own account of their steps.
    to_power_t: Yearly | None = None
    metered_steps: tuple[Step, ...] = ()
    split: Callable[[Run[Any], str, str], Yearly] = amounts_by_year
