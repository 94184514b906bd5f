"""Amounts of electricity, heat and fuel, corrected for their meters' drift and lateness."""

import math
from collections import defaultdict
from typing import Any

from dictamen.calc.terms import Term
from dictamen.dossier.fields import Choice, about
from dictamen.energy.vintages import amounts_by_year
from dictamen.metering.model import GENERATORS, HEATERS, DeviceType, Instrument, Measurand
from dictamen.metering.plant import Plant
from dictamen.plant.instruments import Correction, by_day, corrections_of
from dictamen.quantification.run import Run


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
    corrections = _corrections(run, plant, measurand, consumed=not makers) if measurand else []
    if not corrections or not plant.days:
        return amounts
    days: dict[int, list[tuple[Correction | None, float]]] = defaultdict(list)
    weighted = zip(by_day(corrections, plant.days), _daily_methane(plant, makers), strict=True)
    for day, pair in zip(plant.days, weighted, strict=True):
        days[day.year].append(pair)
    for year, pairs in days.items():
        touching = next((correction for correction, _ in pairs if correction), None)
        if touching and amounts[year].value:
            run.reading("energy-meters")
            checks = f"{touching.pointer}/checks"
            amounts[year] *= run.measured("k_meter", _mean_factor(pairs), checks, year=year)
    return amounts


def _corrections(
    run: Run[Any], plant: Plant, measurand: Measurand, *, consumed: bool
) -> list[Correction]:
    """An electricity meter that states no direction is taken to serve both."""
    other = Direction.DELIVERED if consumed else Direction.CONSUMED
    meters = zip(run.dossier.instruments or (), plant.instruments, strict=True)
    return [
        correction
        for meter, upkeep in meters
        if meter.measures is measurand and getattr(meter, "direction", None) is not other
        for correction in corrections_of(upkeep.gauge, plant.policy, of_consumption=consumed)
    ]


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
