"""What the rules of the verification stage read."""

import datetime as dt
from collections.abc import Sequence
from typing import Any

from dictamen.calc.landfill_gas import GJ_PER_MWH, GJ_PER_TJ, electricity_mwh
from dictamen.calc.terms import Term, add
from dictamen.energy import other_methane
from dictamen.metering.basis import Bases
from dictamen.metering.checks import wait_fact
from dictamen.metering.model import Instrument, Measurand
from dictamen.metering.needs import unserved
from dictamen.metering.plant import Fed, MeteredLine, Plant
from dictamen.plant.instruments import Upkeep
from dictamen.protocols.acm0001.verification.capture import needs_total_meter
from dictamen.protocols.acm0001.verification.streams import (
    Route,
    Stream,
    device_route,
    feeds,
    vintages,
)
from dictamen.quantification.run import Fact, Run

_SWITCHES = (Measurand.FLAME, Measurand.RUNNING)
_ENCLOSED = (Route.DEFAULT_FLARE, Route.MEASURED_FLARE)


def calibration_months(run: Run[Any], instrument: Instrument) -> int | None:
    is_probe = instrument.measures is Measurand.FLARE_TEMPERATURE
    fixed = _limit(run, "thermocouple_interval_months") if is_probe else None
    return int(fixed) if fixed else instrument.calibration_interval_months


def _limit(run: Run[Any], name: str | None) -> float | None:
    """A constant that only some versions of the flaring tool have."""
    return run.setting(name) if name and name in run.reference.constants else None


def lacking(line: MeteredLine) -> list[str]:
    """The absent fields without which a line's figure is only provisional."""
    absent = []
    for fed in line.devices:
        device, route = fed.device, device_route(fed)
        fields: dict[str, object] = {"type": device.type}
        if route.is_enclosed:
            fields["efficiency_method"] = device.efficiency_method
        if route is Route.DEFAULT_FLARE:
            fields["specification/temperature_c"] = device.specification.temperature_c
            fields["specification/flow_nm3_per_h"] = device.specification.flow_nm3_per_h
        absent += [f"{fed.pointer}/{name}" for name, value in fields.items() if value is None]
    return [*absent, *_unwatched(line)]


def _unwatched(line: MeteredLine) -> tuple[str, ...]:
    exhaust = (p for fed in line.devices for p in fed.wanting(*device_route(fed).exhaust_columns))
    return tuple(dict.fromkeys((*line.unwatched, *exhaust)))


def record_metering(run: Run[Any], plant: Plant) -> None:
    """`gas_meters`, which are the lines and the total meter, and `calibrations`."""
    if run.varies:
        return
    lines = [*plant.lines, *([plant.header] if needs_total_meter(plant) else [])]
    meters = [Fact(_meter(run, line, plant.days), (line.pointer,)) for line in lines]
    run.facts["gas_meters"] = Fact(None, ("/devices",)) if run.dossier.devices is None else meters
    listed = run.dossier.instruments
    kept = [
        Fact(_calibration(run, instrument, upkeep), (upkeep.gauge.pointer,))
        for instrument, upkeep in zip(listed or (), plant.instruments, strict=True)
        if instrument.measures not in _SWITCHES
    ]
    run.facts["calibrations"] = Fact(None, ("/instruments",)) if listed is None else kept


def _meter(run: Run[Any], line: MeteredLine, days: Sequence[dt.date]) -> dict[str, Any]:
    files = line.wanting() or line.station.fields("files")
    unread = line.wanting() if not line.station.logs or not line.period else ()
    return {
        "id": line.id,
        "is_device": line.station is not line.header,
        "gas_logged": _logged(line, line.wanting("flow", "methane")),
        "operation_logged": _logged(line, (*unread, *_unwatched(line))),
        "recording_minutes": Fact(line.recording_minutes, files),
        "without_instrument": unserved(run, line, _needs),
        "peak_flare_c": _peak(run, line, "flare_temperature", "flare_overheats_above_c"),
        "peak_gas_c": _peak(run, line, "gas_temperature", "gas_moist_above_c"),
        "peak_supplemental_flow": _peak(run, line, "supplemental_flow"),
        "peak_exhaust_methane": _peak(run, line, "exhaust_methane"),
        "taken_as_dry": not line.judged or Bases(run, line, days).facts()["taken_as_dry"],
        "is_enclosed": feeds(line, *_ENCLOSED),
        "is_measured": feeds(line, Route.MEASURED_FLARE),
    }


def _logged(line: MeteredLine, gaps: tuple[str, ...]) -> Fact:
    return Fact(None, gaps) if gaps else Fact(True, line.station.fields("columns"))


def _needs(fed: Fed) -> list[str]:
    route = device_route(fed)
    return ["flare_temperature", *route.exhaust_columns] if route.is_enclosed else []


def _peak(run: Run[Any], line: MeteredLine, quantity: str, limit: str | None = None) -> Fact:
    """The highest reading on a line, with the rows above the constant named `limit`."""
    stations = dict.fromkeys([line.station, *(fed.station for fed in line.devices)])
    fields = tuple(
        p
        for s in stations
        if s.mapping(quantity)
        for p in s.fields(f"columns/{quantity}", quantity)
    )
    if line.judged is None or not fields:
        return Fact(None, line.wanting(quantity) or line.wanting("flow", "methane"))
    peak, places = line.judged.peak(quantity, _limit(run, limit))
    return Fact(peak, fields, places)


def _calibration(run: Run[Any], instrument: Instrument, upkeep: Upkeep) -> dict[str, Any]:
    pointer, months = upkeep.gauge.pointer, instrument.calibration_interval_months
    days, kinds = run.dossier.period.days, upkeep.policy.renewed_by
    drifts = [
        abs(check.drift_percent)
        for check in upkeep.gauge.checks
        if check.drift_percent is not None and days and check.date > days[0]
    ]
    probe_months = int(_limit(run, "thermocouple_interval_months") or 0)
    checks, error = (f"{pointer}/checks",), (f"{pointer}/permissible_error_percent",)
    return {
        "id": instrument.id,
        "measures": Fact(instrument.measures, (f"{pointer}/measures",)),
        "interval_months": Fact(months, (f"{pointer}/calibration_interval_months",)),
        "by_manufacturer": wait_fact(run, upkeep, kinds, months or 0),
        "by_year": wait_fact(run, upkeep, kinds, probe_months),
        "largest_drift_percent": Fact(max(drifts, default=None), checks),
        "permissible_error_percent": Fact(instrument.permissible_error_percent, error),
        "allowed_error_percent": Fact(upkeep.gauge.tolerance_percent(upkeep.policy), error),
    }


def record_energy(run: Run[Any], streams: Sequence[Stream], mwh: Term, heat_tj: Term) -> None:
    """The energy claimed as displaced, and the methane that was burnt to make it."""
    burners = [s for s in streams if feeds(s.line, Route.ELECTRICITY, Route.THERMAL)]
    methane_m3 = add(m3 for stream in burners for m3 in stream.metered_m3.values())
    burnt_t = methane_m3 * run.constant("methane_density_t_per_m3")
    if elsewhere := [t for t in other_methane(run, vintages(run)).values() if t.value]:
        burnt_t += add(elsewhere)
    best = run.constant("methane_heat_gj_per_t"), run.constant("best_generating_efficiency")
    run.facts["energy"] = {
        "generated_mwh": mwh,
        "heat_tj": heat_tj,
        "output_gj": mwh * GJ_PER_MWH + heat_tj * GJ_PER_TJ,
        "burnt_for_energy_t": burnt_t,
        "possible_mwh": electricity_mwh(burnt_t, *best),
    }
