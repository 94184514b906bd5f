"""What the rules of the verification stage read."""

import datetime as dt
from collections.abc import Sequence
from typing import Any

from dictamen.calc.landfill_gas import GJ_PER_MWH, GJ_PER_TJ, electricity_mwh
from dictamen.calc.terms import Term, add
from dictamen.dossier.logs import FlowUnit
from dictamen.metering.checks import days_in_use, interval_fact
from dictamen.metering.logs import Meter
from dictamen.metering.model import CheckKind, Measurand
from dictamen.protocols.acm0001.verification.streams import Route, Stream, Verification, route_of
from dictamen.quantification.run import Fact

_RENEWALS = frozenset({CheckKind.CALIBRATION, CheckKind.REPLACEMENT})
_ACTUAL_UNITS = (
    FlowUnit.M3_PER_H,
    FlowUnit.M3_PER_MIN,
    FlowUnit.M3_PER_DAY,
    FlowUnit.ACFM,
    FlowUnit.M3,
    FlowUnit.ACF,
)
_OF_THE_SITE = (Measurand.ELECTRICITY, Measurand.HEAT, Measurand.FUEL)
_SWITCHES = (Measurand.FLAME, Measurand.RUNNING)


def lacking(meter: Meter, route: Route) -> list[str]:
    """The absent fields without which a device's figure is only provisional."""
    device, pointer = meter.device, meter.pointer
    fields: dict[str, object] = {"type": device.type}
    if route.is_enclosed:
        fields["efficiency_method"] = device.efficiency_method
    if route is Route.DEFAULT_FLARE:
        fields["specification/temperature_c"] = device.specification.temperature_c
        fields["specification/flow_nm3_per_h"] = device.specification.flow_nm3_per_h
    absent = [f"{pointer}/{name}" for name, value in fields.items() if value is None]
    return [*absent, *meter.wanting(route.operating_column, *route.exhaust_columns)]


def record_metering(run: Verification, meters: Sequence[Meter], total_meter: Meter | None) -> None:
    """`gas_meters`, the total meter among them, and `calibrations`."""
    if total_meter is None:
        run.facts["gas_meters"] = Fact(None, ("/devices",))
    else:
        routes = [(meter, route_of(meter.device)) for meter in meters]
        everything: list[tuple[Meter, Route | None]] = [*routes, (total_meter, None)]
        run.facts["gas_meters"] = [
            Fact(_meter(run, meter, route), (meter.pointer,)) for meter, route in everything
        ]
    run.facts["calibrations"] = _calibrations(
        run, [*meters, total_meter] if total_meter else meters
    )


def _meter(run: Verification, meter: Meter, route: Route | None) -> dict[str, Any]:
    operating = (route.operating_column, *route.exhaust_columns) if route else ()
    step = meter.log.longest_step / dt.timedelta(minutes=1) if meter.log else None
    files = meter.wanting() or (f"{meter.pointer}/log/files",)
    return {
        "id": meter.id,
        "is_device": route is not None,
        "gas_logged": _logged(meter, "flow", "methane"),
        "operation_logged": _logged(meter, *operating),
        "recording_minutes": Fact(step, files),
        "without_instrument": _without_instrument(run, meter, route),
        "peak_flare_c": _peak(run, meter, "flare_temperature", "flare_overheats_above_c"),
        "peak_gas_c": _peak(run, meter, "gas_temperature", "gas_moist_above_c"),
        "peak_supplemental_flow": _peak(run, meter, "supplemental_flow"),
        "peak_exhaust_methane": _peak(run, meter, "exhaust_methane"),
        "is_enclosed": bool(route and route.is_enclosed),
        "is_measured": route is Route.MEASURED_FLARE,
    }


def _logged(meter: Meter, *columns: str) -> Fact:
    gaps = meter.wanting(*columns)
    return Fact(None, gaps) if gaps else Fact(True, (f"{meter.pointer}/log/columns",))


def _peak(run: Verification, meter: Meter, column: str, limit: str | None = None) -> Fact:
    """A column's highest reading, with the rows above the constant named `limit`."""
    if meter.log is None or not meter.has(column):
        return Fact(None, meter.wanting(column))
    from dictamen.meters.account import places

    frame = meter.log.frame

    def find() -> Fact:
        lines = frame.select("file", "line")
        above = places(lines.filter(frame[column] > run.setting(limit))) if limit else ()
        return Fact(frame[column].max(), (f"{meter.pointer}/log/columns/{column}",), above)

    return meter.cached(run, ("peak", column), find)


def _without_instrument(run: Verification, meter: Meter, route: Route | None) -> Fact:
    """The quantities that the meter's figure rests on, and that no listed instrument measures."""
    if run.dossier.instruments is None:
        return Fact(None, ("/instruments",))
    needed = ["flow", "methane"]
    if route and route.is_enclosed:
        needed += ["flare_temperature", *route.exhaust_columns]
    flow = meter.device.log.columns.flow if meter.device.log else None
    if flow and flow.unit in _ACTUAL_UNITS:
        needed += ["gas_temperature", "gas_pressure"]
    served = {i.measures for i in run.dossier.instruments if meter.id in (i.devices or ())}
    without = [Measurand(name) for name in needed if name not in served]
    undescribed = tuple(
        f"/instruments/{index}/{name}"
        for index, instrument in enumerate(run.dossier.instruments)
        for name in ("measures", "devices")
        if getattr(instrument, name) is None and instrument.measures not in _OF_THE_SITE
    )
    return Fact(None, undescribed) if without and undescribed else Fact(without, ("/instruments",))


def _calibrations(run: Verification, meters: Sequence[Meter]) -> list[Fact] | Fact:
    if run.dossier.instruments is None:
        return Fact(None, ("/instruments",))
    days, found = run.dossier.period.days, []
    for index, instrument in enumerate(run.dossier.instruments):
        if instrument.measures in _SWITCHES:
            continue
        pointer, months = f"/instruments/{index}", instrument.calibration_interval_months
        yearly = run.setting("thermocouple_interval_months")
        in_use = (
            days if instrument.measures in _OF_THE_SITE else days_in_use(run, instrument, meters)
        )
        drifts = [
            check.drift_percent
            for check in instrument.checks or ()
            if check.drift_percent is not None and days and check.date and check.date > days[0]
        ]
        details = {
            "id": instrument.id,
            "measures": Fact(instrument.measures, (f"{pointer}/measures",)),
            "interval_months": Fact(months, (f"{pointer}/calibration_interval_months",)),
            "by_manufacturer": interval_fact(instrument, pointer, _RENEWALS, in_use, months or 0),
            "by_year": interval_fact(instrument, pointer, _RENEWALS, in_use, yearly),
            "largest_drift_percent": Fact(
                max(map(abs, drifts), default=None), (f"{pointer}/checks",)
            ),
            "permissible_error_percent": Fact(
                instrument.permissible_error_percent, (f"{pointer}/permissible_error_percent",)
            ),
        }
        found.append(Fact(details, (pointer,)))
    return found


def record_energy(run: Verification, streams: Sequence[Stream], mwh: Term, heat_tj: Term) -> None:
    """The energy claimed as displaced, and the methane that was burnt to make it."""
    burners = [s for s in streams if s.route in (Route.ELECTRICITY, Route.THERMAL)]
    methane_m3 = add(m3 for stream in burners for m3 in stream.metered_m3.values())
    burnt_t = methane_m3 * run.constant("methane_density_t_per_m3")
    best = run.constant("methane_heat_gj_per_t"), run.constant("best_generating_efficiency")
    run.facts["energy"] = {
        "generated_mwh": mwh,
        "heat_tj": heat_tj,
        "output_gj": mwh * GJ_PER_MWH + heat_tj * GJ_PER_TJ,
        "burnt_for_energy_t": burnt_t,
        "possible_mwh": electricity_mwh(burnt_t, *best),
    }
