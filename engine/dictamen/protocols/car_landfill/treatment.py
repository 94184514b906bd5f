"""What the dossier says must be done to a device's log, day by day."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass

from dictamen.metering.logs import Meter
from dictamen.metering.model import FLARES, DeviceType, Measurand
from dictamen.protocols.car_landfill.days import CarRun
from dictamen.protocols.car_landfill.drift import divisors
from dictamen.protocols.car_landfill.sampling import Sampling

_SIGNS = ("flare_temperature", "flame", "running")


@dataclass(frozen=True, slots=True)
class Treatment:
    """The tuples have an entry for each day from `first_day`."""

    first_day: dt.date
    signs: tuple[str, ...]
    operating_c: float
    barred: tuple[str | None, ...]
    flow_divisors: tuple[float, ...]
    methane_divisors: tuple[float, ...]
    sampled_methane: tuple[float | None, ...] | None


def operating_signs(meter: Meter) -> tuple[str, ...]:
    """The mapped columns that show the device at work. All of them must."""
    log = meter.device.log
    mapped = tuple(sign for sign in _SIGNS if log and getattr(log.columns, sign))
    if meter.device.type in FLARES:
        return mapped
    return tuple(sign for sign in mapped if sign != "flare_temperature") or mapped


def operation_wanting(meter: Meter) -> tuple[str, ...]:
    """The fields without which nothing shows that the device was at work."""
    usual = "flare_temperature" if meter.device.type in FLARES else "running"
    return meter.wanting(*operating_signs(meter) or [usual])


def monitor_wanting(meter: Meter) -> tuple[str, ...]:
    """The same, for a pass: a running blower does not show that a flare burns."""
    kind = meter.device.type
    by_flame = kind is not DeviceType.ENCLOSED_FLARE and "flame" in operating_signs(meter)
    heat = meter.wanting("flare_temperature") if kind in FLARES and not by_flame else ()
    return tuple(dict.fromkeys((*operation_wanting(meter), *heat)))


def operating_c(run: CarRun, meter: Meter) -> float:
    """The temperature from which a device that is judged by its temperature is at work."""
    specified = meter.device.specification.temperature_c
    if specified and "flare_temperature" in operating_signs(meter):
        return specified[0]
    return float(run.setting("default_operating_c"))


def treatment_of(
    run: CarRun,
    meter: Meter,
    days: Sequence[dt.date],
    barred: tuple[str | None, ...],
    sampling: Sampling | None = None,
) -> Treatment:
    signs = operating_signs(meter)
    if "flare_temperature" in signs:
        run.reading("operating-temperature")
    methane_divisors = divisors(run, meter.id, Measurand.METHANE, days)
    return Treatment(
        first_day=days[0],
        signs=signs,
        operating_c=operating_c(run, meter),
        barred=barred,
        flow_divisors=divisors(run, meter.id, Measurand.FLOW, days),
        methane_divisors=sampling.whole_intervals(methane_divisors)
        if sampling
        else methane_divisors,
        sampled_methane=sampling.methane if sampling else None,
    )
