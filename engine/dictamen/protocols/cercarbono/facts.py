"""What the rules read about the project's uses of the gas, its logs and its instruments."""

import datetime as dt
from typing import Any

from dictamen.calc.terms import Term, add
from dictamen.protocols.cercarbono.flows import FUEL_USES, USE_OF, Flows, Use
from dictamen.protocols.cercarbono.model import CercarbonoRun, Direction, MonitoringInstrument
from dictamen.protocols.metering.checks import interval_fact
from dictamen.protocols.metering.logs import Meter
from dictamen.protocols.metering.model import CheckKind, Measurand
from dictamen.protocols.run import Fact

_HISTORY = "/landfill/waste_by_year_t"
_NEED_A_PERIOD = (
    "baseline_destroyed_t",
    "energy",
    "excluded_tco2e",
    "planned_uses",
    "waste_received_t",
)
# The kind of parameter that each instrument serves; `rules/` gives each kind its frequencies.
_PARAMETERS = {
    Measurand.FLOW: "gas",
    Measurand.METHANE: "gas",
    Measurand.GAS_TEMPERATURE: "gas",
    Measurand.GAS_PRESSURE: "gas",
    Measurand.FLARE_TEMPERATURE: "combustion",
    Measurand.EXHAUST_OXYGEN: "combustion",
    Measurand.EXHAUST_METHANE: "combustion",
    Measurand.FLAME: "flame",
    Measurand.RUNNING: "operation",
    Measurand.HEAT: "heat",
    Measurand.FUEL: "fuel",
    Measurand.WASTE: "waste",
}


def record_equipment(run: CercarbonoRun) -> None:
    """Set `computed.supplies`, `computed.equipment` and `computed.instruments`."""
    dossier = run.dossier
    listed = [
        Fact(
            {
                "id": device.id,
                "use": Fact(USE_OF.get(device.type), (f"/devices/{index}/type",)),
                "measurands": _measurands(run, index),
            },
            (f"/devices/{index}",),
        )
        for index, device in enumerate(dossier.devices or ())
    ]
    run.facts["equipment"] = Fact(None if dossier.devices is None else listed, ("/devices",))
    uses = {USE_OF.get(device.type) for device in dossier.devices or ()}
    supplies = [_supply(run, use) for use in FUEL_USES if use in uses]
    run.facts["supplies"] = Fact(None if dossier.devices is None else supplies, ("/devices",))
    instruments = [_instrument(run, i, item) for i, item in enumerate(dossier.instruments or ())]
    absent = dossier.instruments is None
    run.facts["instruments"] = Fact(None if absent else instruments, ("/instruments",))


def record_energy(run: CercarbonoRun, flows: Flows | None) -> None:
    """Set the totals of `computed.energy`; without flows, they wait for the period."""
    if flows is None:
        run.facts |= dict.fromkeys(_NEED_A_PERIOD, Fact(None, ("/period/start", "/period/end")))
        return

    def methane_t(use: Use) -> Term:
        return add(flows.methane_t.get(use, {}).values())

    history = run.dossier.landfill.waste_by_year_t
    received_t = sum(history.get(year, 0.0) for year in flows.captured_t) if history else None
    run.facts["waste_received_t"] = Fact(received_t, (_HISTORY,))
    unloaded_t = add(flows.unloaded_t.values()) if flows.unloaded_t else run.unknown("/trucks")
    run.facts["energy"] = {
        "delivered_mwh": add(flows.generated_mwh.values()),
        "bought_mwh": add(flows.consumed_mwh.values()),
        "methane_to_power_t": methane_t(Use.POWER),
        "loaded_t": methane_t(Use.TRUCKS),
        "unloaded_t": unloaded_t,
    }


def record_logs(run: CercarbonoRun, meters: list[Meter]) -> None:
    """Set `computed.recordings`: each log's step, and whether it shows the device at work."""
    recordings = []
    for meter in meters:
        log, at = meter.log, f"{meter.pointer}/log"
        minutes = log.longest_step / dt.timedelta(minutes=1) if log else None
        shown = meter.has("running") or meter.has("flame") or None
        details = {
            "id": meter.id,
            "use": Fact(USE_OF.get(meter.device.type), (f"{meter.pointer}/type",)),
            "step_minutes": Fact(minutes, meter.wanting() or (f"{at}/files",)),
            "shows_operation": Fact(shown, meter.wanting("running") or (at,)),
        }
        recordings.append(details)
    absent = run.dossier.devices is None
    run.facts["recordings"] = Fact(None if absent else recordings, ("/devices",))


def _supply(run: CercarbonoRun, use: Use) -> Fact:
    fuel = getattr(run.dossier, use)
    inputs = {
        name: Fact(getattr(fuel, name, None), (f"/{use}/{name}",))
        for name in ("ncv_mj_per_unit", "tco2_per_unit", "network_loss")
    }
    return Fact({"id": str(use), "use": use, **inputs}, (f"/{use}",))


def _measurands(run: CercarbonoRun, index: int) -> list[str]:
    """What must be measured to know a device's methane: also whatever corrects its flow."""
    log = (run.dossier.devices or [])[index].log
    corrections = ("gas_temperature", "gas_pressure")
    return ["flow", "methane", *(c for c in corrections if log and getattr(log.columns, c))]


def _instrument(run: CercarbonoRun, index: int, instrument: MonitoringInstrument) -> Fact:
    at = f"/instruments/{index}"
    parameter = _parameter(run, at, instrument)
    details: dict[str, Any] = {
        "id": instrument.id,
        "parameter": parameter,
        "checks": Fact(instrument.checks, (f"{at}/checks",)),
        "recording": Fact(instrument.recording, (f"{at}/recording",)),
        "stated_months": Fact(instrument.calibration_months, (f"{at}/calibration_months",)),
    }
    # The methodology's year is a ceiling: a shorter interval of the plan's own binds as well.
    ceiling = run.setting("calibration_months")
    limits = [ceiling] if parameter.value in run.setting("calibrated_yearly") else []
    limits += [instrument.calibration_months] if instrument.calibration_months else []
    months = min(limits, default=None)
    details["allowed_months"] = Fact(months, (f"{at}/calibration_months",))
    days = run.dossier.period.days
    details["wait"] = interval_fact(instrument, at, {CheckKind.CALIBRATION}, days, months or 0)
    return Fact(details, (at,))


def _parameter(run: CercarbonoRun, at: str, instrument: MonitoringInstrument) -> Fact:
    if instrument.measures is Measurand.ELECTRICITY:
        if instrument.direction is Direction.CONSUMED:
            name = "utility_meter" if instrument.utility_owned else "consumed"
            return Fact(name, (f"{at}/direction", f"{at}/utility_owned"))
        return Fact(instrument.direction and "delivered", (f"{at}/direction",))
    kind = _PARAMETERS.get(instrument.measures) if instrument.measures else None
    flares = {d.id for d in run.dossier.devices or () if USE_OF.get(d.type) is Use.FLARE}
    if kind == "gas" and flares.intersection(instrument.devices or ()):
        kind = "flare_gas"
    return Fact(kind, (f"{at}/measures",))
