"""The dossier's instruments as the plant takes them, each with the days on which it served."""

import datetime as dt
from collections.abc import Callable, Sequence
from typing import Any

from dictamen.dossier.spelling import fold
from dictamen.metering.model import CheckKind, Instrument, Measurand
from dictamen.metering.plant import MeteredLine, Plant, service_of
from dictamen.plant.instruments import ALWAYS, Checked, Days, Gauge, Upkeep, shared_days
from dictamen.quantification.run import Run

Months = Callable[[Any], int | None]

# A line that takes no gas for this long at the period's start was not yet commissioned.
_IDLE_AT_FIRST = dt.timedelta(days=7)


def gauges_of(instruments: Sequence[Instrument] | None, months: Months | None) -> dict[str, Gauge]:
    """By their pointers."""
    gauges = (
        Gauge(
            id=it.id,
            pointer=f"/instruments/{index}",
            measures=it.measures,
            serves=tuple(it.devices or ()),
            checks=_checks(it, instruments or ()),
            service=None if _in_store(it) else service_of(it),
            portable=bool(it.portable),
            months=months(it) if months else it.calibration_interval_months,
            permissible_error_percent=it.permissible_error_percent,
        )
        for index, it in enumerate(instruments or ())
    )
    return {gauge.pointer: gauge for gauge in gauges}


def same_instrument(one: Instrument, other: Instrument) -> bool:
    """By serial number and model. A serial without a digit is a note, such as "unknown"."""
    serial = fold(one.serial_number or "")
    return (
        any(map(str.isdigit, serial))
        and (serial, one.measures) == (fold(other.serial_number or ""), other.measures)
        and fold(one.model or "") == fold(other.model or "")
    )


def in_turn(one: Instrument, other: Instrument) -> bool:
    """Whether one's service ended before the other's began, or on the same day."""
    first, second = sorted(service_of(it) or ALWAYS for it in (one, other))
    return first[1] <= second[0] and first != second


def _checks(instrument: Instrument, listed: Sequence[Instrument]) -> tuple[Checked, ...]:
    """With those of its other stretches of service: a bench check between two tells of both."""

    def of(it: Instrument) -> list[Checked]:
        return [Checked(c.date, c.kind, c.drift_percent) for c in it.checks or () if c.date]

    own = of(instrument)
    again = [it for it in listed if instrument.in_service and in_turn(instrument, it)]
    others = (check for it in again if same_instrument(instrument, it) for check in of(it))
    return (*own, *(check for check in dict.fromkeys(others) if check not in own))


def _in_store(instrument: Instrument) -> bool:
    """A fixed gas meter that serves nothing is a spare. A portable one may check the others."""
    of_gas = instrument.measures in (Measurand.FLOW, Measurand.METHANE)
    return of_gas and instrument.devices == [] and not instrument.portable


def logging(line: MeteredLine, measurand: Measurand) -> dict[str, Instrument]:
    """Those of a line's instruments from which its continuous readings come.

    Beside a fixed instrument, a portable one gives them only over days in service of its own.
    """
    serving = line.serving(measurand)
    if all(it.portable for it in serving.values()):
        return serving
    stands_in = measurand is not Measurand.METHANE or line.policy.sampling is None
    return {p: it for p, it in serving.items() if not it.portable or (stands_in and it.in_service)}


def sampling(line: MeteredLine) -> dict[str, Instrument]:
    """The analysers from which its samples come: the portable ones, if any is listed."""
    serving = line.serving(Measurand.METHANE)
    return {pointer: it for pointer, it in serving.items() if it.portable} or serving


def upkeep_of(run: Run[Any], plant: Plant, gauge: Gauge) -> Upkeep:
    period, service = run.dossier.period.days, gauge.service
    if period is None or service is None or not (days := shared_days(period, service)):
        return Upkeep(gauge, None, None, plant.policy)
    lines = _served(plant, gauge)
    began = [service[0], run.dossier.project.start_date or dt.date.min]
    if gauge.serves:
        used = [day for line in lines for day in _days_read(line, gauge, period)]
        used = [day for day in used if days[0] <= day <= days[1]]
        began.append(
            min((_commissioned(line, gauge, period) for line in lines), default=dt.date.min)
        )
        if not used and (lines or run.dossier.devices):
            return Upkeep(gauge, None, None, plant.policy)
        days = (min(used), max(used)) if used else days
    return Upkeep(gauge, days, max(began) if max(began) > dt.date.min else None, plant.policy)


def _served(plant: Plant, gauge: Gauge) -> list[MeteredLine]:
    """An instrument of a header whose flow is not read is at work whenever any line is."""
    quantity = "methane" if gauge.measures == "methane" else "flow"
    lines = [line for line in plant.every_line if not line.names(quantity).isdisjoint(gauge.serves)]
    if plant.header in lines and plant.header.gas_days is None and plant.lines:
        return list(
            dict.fromkeys([*(line for line in lines if line is not plant.header), *plant.lines])
        )
    return lines


def _ends(line: MeteredLine) -> Days:
    services = [service for fed in line.devices if (service := service_of(fed.device))] or [ALWAYS]
    return min(first for first, _ in services), max(last for _, last in services)


def _days_read(line: MeteredLine, gauge: Gauge, period: Days) -> Sequence[dt.date]:
    """The days on which the line's figures rest on this instrument, if it was in service."""
    if line.gas_days is None:
        ends = shared_days(period, gauge.service or ALWAYS, _ends(line))
        return ends or ()
    named = [fed.device for fed in line.devices if fed.device.id in gauge.serves]
    if gauge.measures not in ("flow", "methane"):
        services = [service for device in named if (service := service_of(device))] or [ALWAYS]
        return [day for day in line.gas_days if any(a <= day <= b for a, b in services)]
    measurand = Measurand(gauge.measures)
    if gauge.pointer not in line.serving(measurand):
        return line.gas_days
    sampled = line.judged.sampled if line.judged and measurand is Measurand.METHANE else None
    days = list(sampled.dates) if sampled and gauge.pointer in sampling(line) else []
    if gauge.pointer in logging(line, measurand) and not (sampled and sampled.stretch.all()):
        days += line.gas_days
    return days


def _commissioned(line: MeteredLine, gauge: Gauge, period: Days) -> dt.date:
    """The line's first day, as its devices state it or else as its log shows it."""
    stated = _ends(line)[0]
    if not line.gas_days or (first := line.gas_days[0]) <= period[0]:
        return stated
    if any(check.kind == CheckKind.FIELD_CHECK and check.date < first for check in gauge.checks):
        return stated
    flow = line.signals["flow"]
    midnight, before = flow.clock.midnight(first), flow.frame["start"]
    earlier = flow.frame["value"].filter(before < midnight)
    new = earlier.is_empty() or (first - period[0] >= _IDLE_AT_FIRST and not (earlier > 0).any())
    return max(stated, first) if new else stated


def uncovered_days(line: MeteredLine, measurand: Measurand) -> list[dt.date]:
    """The days with gas on which none of the instruments listed for a quantity was in service."""
    listed = line.listed(measurand).values()
    services = [service for it in listed if (service := service_of(it))]
    if not listed or not line.gas_days:
        return []
    return [day for day in line.gas_days if not any(a <= day <= b for a, b in services)]
