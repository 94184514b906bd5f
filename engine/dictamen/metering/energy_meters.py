"""Amounts of electricity, heat and fuel, corrected for their meters' drift and lateness."""

import math
from collections import defaultdict
from typing import Any

from dictamen.calc.terms import Term
from dictamen.dossier.fields import Choice, about
from dictamen.dossier.pointers import dotted
from dictamen.energy.vintages import amounts_by_year
from dictamen.metering.days import day_ranges
from dictamen.metering.model import GENERATORS, HEATERS, DeviceType, Instrument, Measurand
from dictamen.metering.plant import Plant
from dictamen.plant.instruments import Correction, Upkeep, by_day, corrections_of
from dictamen.quantification.run import Fact, Run


class Direction(Choice):
    DELIVERED = "delivered", "Delivered", "Entregada"
    CONSUMED = "consumed", "Consumed", "Consumida"


class EnergyInstrument(Instrument):
    """A meter, analyser or sensor, with its checks."""

    direction: Direction | None = about("Electricity it meters", "Electricidad que mide")


# By the name of an amount's field: its meters, and the devices that make it, if the project does.
_AMOUNTS: dict[str, tuple[Measurand, frozenset[DeviceType]]] = {
    "generated_mwh": (Measurand.ELECTRICITY, GENERATORS),
    "generated_tj": (Measurand.HEAT, HEATERS),
    "consumed_mwh": (Measurand.ELECTRICITY, frozenset()),
    "quantity": (Measurand.FUEL, frozenset()),
}


def metered_amounts(
    run: Run[Any], pointer: str, symbol: str, default: Term | None = None, *, plant: Plant
) -> dict[int, Term]:
    """`amounts_by_year`, moved against the project over the days that a meter's checks call for."""
    amounts = amounts_by_year(run, pointer, symbol, default)
    measurand, makers = _AMOUNTS.get(pointer.rpartition("/")[2], (None, frozenset()))
    meters = _meters(run, plant, measurand, consumed=not makers) if measurand else []
    if not meters or not any(amount.value for amount in amounts.values()):
        return amounts
    methane = _daily_methane(plant, makers)
    if run.varies is None:
        run.facts["metered_energy"].append(_service(pointer, plant, meters, methane))
    corrections = [
        correction
        for upkeep in meters
        for correction in corrections_of(upkeep.gauge, plant.policy, of_consumption=not makers)
    ]
    days: dict[int, list[tuple[Correction | None, float]]] = defaultdict(list)
    weighted = zip(by_day(corrections, plant.days), methane, strict=True)
    for day, pair in zip(plant.days, weighted, strict=True):
        days[day.year].append(pair)
    for year, pairs in days.items():
        touching = next((correction for correction, _ in pairs if correction), None)
        if touching and amounts[year].value:
            run.reading("energy-meters")
            checks = f"{touching.pointer}/checks"
            amounts[year] *= run.measured("k_meter", _mean_factor(pairs), checks, year=year)
    return amounts


def _meters(run: Run[Any], plant: Plant, measurand: Measurand, *, consumed: bool) -> list[Upkeep]:
    """An electricity meter that states no direction is taken to serve both."""
    other = Direction.DELIVERED if consumed else Direction.CONSUMED
    return [
        upkeep
        for meter, upkeep in zip(run.dossier.instruments or (), plant.instruments, strict=True)
        if meter.measures is measurand and getattr(meter, "direction", None) is not other
    ]


def _service(pointer: str, plant: Plant, meters: list[Upkeep], methane: list[float]) -> Fact:
    """What is made needs a meter on each day that gas was burnt for it; the rest, on some day."""
    served = [upkeep.days for upkeep in meters if upkeep.days]
    burning = [day for day, burnt in zip(plant.days, methane, strict=True) if burnt]
    needed = burning if served else burning or plant.days
    without = [day for day in needed if not any(first <= day <= last for first, last in served)]
    details = {
        "id": dotted(pointer),
        "unmetered_days": len(without),
        "named_days": day_ranges(without),
    }
    return Fact(details, tuple(upkeep.gauge.pointer for upkeep in meters))


def _daily_methane(plant: Plant, makers: frozenset[DeviceType]) -> list[float]:
    lines = (line for line in plant.lines if any(f.device.type in makers for f in line.devices))
    columns = [line.judged.days["methane_nm3"].to_list() for line in lines if line.judged]
    return list(map(math.fsum, zip(*columns, strict=True))) or [0.0] * len(plant.days)


def _mean_factor(days: list[tuple[Correction | None, float]]) -> float:
    """By the methane burnt on each day or, without any, by days."""
    weights = [methane for _, methane in days]
    weights = weights if any(weights) else [1.0] * len(days)
    factors = (correction.factor if correction else 1.0 for correction, _ in days)
    return math.fsum(f * w for f, w in zip(factors, weights, strict=True)) / math.fsum(weights)
