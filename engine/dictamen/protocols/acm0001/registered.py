"""A monitored period against its plant and its registered design, in either version."""

import datetime as dt
import math
from collections.abc import Iterator, Mapping
from typing import Any

from dictamen import waste
from dictamen.balance.changes import ChangeKind, Departure, record_changes
from dictamen.balance.design import record_capture, record_expected_generation
from dictamen.balance.metered import record_metered
from dictamen.calc.calendar import days_by_year
from dictamen.calc.terms import Term, add
from dictamen.energy import amounts_by_year
from dictamen.metering.model import DELIVERIES, FLARES, GENERATORS, HEATERS, Device, DeviceType
from dictamen.metering.plant import Plant, service_of
from dictamen.plant.instruments import ALWAYS
from dictamen.protocols.acm0001.emissions import fuel_factors
from dictamen.protocols.acm0001.validation.design_model import HEAT_USES, SUPPLY_USES, GasUse
from dictamen.quantification.run import Run

_HOURS_A_DAY = 24
_DESIGNED_AS = {
    FLARES: {GasUse.FLARE},
    GENERATORS: {GasUse.ELECTRICITY},
    HEATERS: HEAT_USES,
    DELIVERIES: SUPPLY_USES,
}


def record_balances(
    run: Run[Any], plant: Plant, captured_t: Mapping[int, Term], to_power_t: Mapping[int, Term]
) -> None:
    """Set what the pack `landfill-balance` reads at verification."""
    dossier = run.dossier
    generated = amounts_by_year(run, "/electricity/generated_mwh", "EL_LFG")
    stated = {year: mwh for year, mwh in generated.items() if mwh.known}
    record_metered(run, plant, stated, to_power_t, fuel_factors(run))
    oxidation = run.input("/landfill/oxidation", "OX", Term(0.0))
    efficiency = run.input("/ex_ante/capture_efficiency", "η_capture")
    # A version with a correction of its own names it so.
    own = "model_correction" in run.reference.constants
    correction = run.constant("model_correction" if own else "cdm_model_correction")
    record_capture(run, captured_t, waste.CDM, efficiency, correction * (1 - oxidation))
    credited = dossier.crediting.days if dossier.ex_ante.part_years_as_listed else None
    record_expected_generation(run, stated, days_by_year(*credited) if credited else {})
    serving = {fed.pointer: fed.device for line in plant.lines for fed in line.devices}
    serving = {at: device for at, device in serving.items() if device.in_use is not False}
    departures = [*_uses(run, serving), *_flares(run, serving), *_capacity(run, serving, stated)]
    record_changes(run, departures)


def _uses(run: Run[Any], devices: dict[str, Device]) -> Iterator[Departure]:
    designed = run.dossier.design.uses
    unplanned = {
        f"{at}/type": device.type
        for at, device in devices.items()
        for types, uses in _DESIGNED_AS.items()
        if designed and device.type in types and set(designed).isdisjoint(uses)
    }
    if unplanned:
        built = list(dict.fromkeys(unplanned.values()))
        yield Departure(ChangeKind.USE, designed, built, ("/design/uses", *unplanned))


def _flares(run: Run[Any], devices: dict[str, Device]) -> Iterator[Departure]:
    """A standby of another type is no departure while a flare of the designed type is there."""
    designed = run.dossier.design.flare.type
    flares = {f"{at}/type": device.type for at, device in devices.items() if device.type in FLARES}
    if designed and flares and DeviceType(str(designed)) not in flares.values():
        built = list(dict.fromkeys(flares.values()))
        yield Departure(ChangeKind.FLARE, designed, built, ("/design/flare/type", *flares))


def _capacity(
    run: Run[Any], devices: dict[str, Device], generated_mwh: Mapping[int, Term]
) -> Iterator[Departure]:
    """The generators' ratings, or the least that could have given the period's electricity."""
    designed, period = run.dossier.design.capacity_mw, run.dossier.period.days
    if designed is None or period is None:
        return
    rated = {at: device.capacity_mw for at, device in devices.items() if device.capacity_mw}
    mwh = add(generated_mwh.values())
    mean_mw = (mwh.value or 0.0) / (sum(days_by_year(*period).values()) * _HOURS_A_DAY)
    # A generator that took another's place does not add to it.
    firsts = {_first_day(devices[at], period[0]) for at in rated}
    together = (
        math.fsum(mw for at, mw in rated.items() if _serves(devices[at], d)) for d in firsts
    )
    if (built := max(mean_mw, *together, 0.0)) > designed * run.setting("balance_allowance"):
        fields = ("/design/capacity_mw", *(f"{at}/capacity_mw" for at in rated), *mwh.pointers())
        yield Departure(ChangeKind.CAPACITY, designed, round(built, 3), fields, " MW")


def _first_day(device: Device, opening: dt.date) -> dt.date:
    return max((service_of(device) or ALWAYS)[0], opening)


def _serves(device: Device, day: dt.date) -> bool:
    first, last = service_of(device) or ALWAYS
    return first <= day <= last
