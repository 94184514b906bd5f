"""What the rules read about the project's uses of the gas, its energy and its logs."""

import datetime as dt

from dictamen.balance.fuels import record_fuels
from dictamen.balance.generation import record_generation
from dictamen.calc.terms import Term, add
from dictamen.metering.logs import Meter
from dictamen.metering.model import (
    FLARES,
    Device,
    DeviceType,
    EfficiencyMethod,
    Measurand,
)
from dictamen.protocols.cercarbono.displacement import displaces_fuel, methane_in_fuel
from dictamen.protocols.cercarbono.energy_model import DistributedFuel
from dictamen.protocols.cercarbono.flows import FUEL_USES, USE_OF, Flows, Use, Yearly
from dictamen.protocols.cercarbono.model import CercarbonoRun
from dictamen.quantification.run import Fact

_HISTORY = "/landfill/waste_by_year_t"
_NEED_A_PERIOD = (
    "baseline_destroyed_t",
    "bought_tco2_per_mwh",
    "displaced_tco2_per_mwh",
    "energy",
    "excluded_tco2e",
    "generation",
    "planned_uses",
    "waste_received_t",
)


def record_equipment(run: CercarbonoRun) -> None:
    """Set `computed.equipment` and `computed.supplies`."""
    dossier = run.dossier
    listed = [
        Fact(
            {
                "id": device.id,
                "use": Fact(USE_OF.get(device.type), (f"/devices/{index}/type",)),
                "measurands": _measurands(device),
            },
            (f"/devices/{index}",),
        )
        for index, device in enumerate(dossier.devices or ())
    ]
    run.facts["equipment"] = Fact(None if dossier.devices is None else listed, ("/devices",))
    uses = {USE_OF.get(device.type) for device in dossier.devices or ()}
    supplies = [_supply(run, use) for use in FUEL_USES if use in uses and displaces_fuel(run, use)]
    run.facts["supplies"] = Fact(None if dossier.devices is None else supplies, ("/devices",))


def record_energy(run: CercarbonoRun, flows: Flows | None) -> None:
    """Set the totals of `computed.energy`; without flows, they wait for the period."""
    if flows is None:
        run.facts |= dict.fromkeys(_NEED_A_PERIOD, Fact(None, ("/period/start", "/period/end")))
        return

    history = run.dossier.landfill.waste_by_year_t
    received_t = sum(history.get(year, 0.0) for year in flows.captured_t) if history else None
    run.facts["waste_received_t"] = Fact(received_t, (_HISTORY,))
    unloaded_t = add(flows.unloaded_t.values()) if flows.unloaded_t else run.unknown("/trucks")
    run.facts["energy"] = {
        "delivered_mwh": add(flows.generated_mwh.values()),
        "bought_mwh": add(flows.consumed_mwh.values()),
        "loaded_t": add(flows.methane_t.get(Use.TRUCKS, {}).values()),
        "unloaded_t": unloaded_t,
    }
    record_generation(run, flows.generated_mwh, _to_power_t(flows))
    fuels = range(len(run.dossier.fuels or ()))
    record_fuels(run, [run.input(f"/fuels/{n}/tco2_per_unit", "FECDP") for n in fuels])


def _to_power_t(flows: Flows) -> Yearly:
    # Methane that no use is known for may yet turn out to feed a generator.
    unused = {year: Term(0.0) if t.known else t for year, t in flows.captured_t.items()}
    return flows.methane_t.get(Use.POWER, unused)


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
    held = methane_in_fuel(run, use) if isinstance(fuel, DistributedFuel) else None
    return Fact({"id": use, "use": use, "methane_in_fuel": held, **inputs}, (f"/{use}",))


def _measurands(device: Device) -> list[Measurand]:
    """What a device's figures rest on: its methane, and for a flare its efficiency."""
    needed = [Measurand.FLOW, Measurand.METHANE]
    corrections = (Measurand.GAS_TEMPERATURE, Measurand.GAS_PRESSURE)
    needed += [name for name in corrections if device.log and getattr(device.log.columns, name)]
    if device.type in FLARES:
        needed.append(Measurand.FLAME)
    if device.type is DeviceType.ENCLOSED_FLARE:
        needed.append(Measurand.FLARE_TEMPERATURE)
        if device.efficiency_method is EfficiencyMethod.MEASURED:
            needed += [Measurand.EXHAUST_OXYGEN, Measurand.EXHAUST_METHANE]
    return needed
