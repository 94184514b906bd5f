"""What the rules read about the project's uses of the gas, its energy and its logs."""

from dictamen.calc.terms import add
from dictamen.metering.model import (
    FLARES,
    Device,
    DeviceType,
    EfficiencyMethod,
    Measurand,
)
from dictamen.metering.needs import unserved
from dictamen.metering.plant import CONDITIONS, Plant, service_of
from dictamen.protocols.cercarbono.displacement import displaces_fuel, methane_in_fuel
from dictamen.protocols.cercarbono.energy_model import DistributedFuel
from dictamen.protocols.cercarbono.flows import FUEL_USES, USE_OF, Flows, Use, uses_of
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


def record_equipment(run: CercarbonoRun, plant: Plant) -> None:
    """Set `computed.equipment` and `computed.supplies`."""
    dossier = run.dossier
    listed = [_equipment(run, i, device, plant) for i, device in enumerate(dossier.devices or ())]
    run.facts["equipment"] = Fact(None if dossier.devices is None else listed, ("/devices",))
    uses = {USE_OF.get(device.type) for device in dossier.devices or () if service_of(device)}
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


def record_logs(run: CercarbonoRun, plant: Plant) -> None:
    """Set `computed.recordings`: each line's step, and whether it shows its devices at work."""
    recordings = []
    for line in plant.lines:
        types = tuple(f"{fed.pointer}/type" for fed in line.devices) or (f"{line.pointer}/feeds",)
        unshown = (*line.wanting(), *line.unwatched)
        details = {
            "id": line.id,
            "use": Fact(uses_of(line)[0], types),
            "step_minutes": Fact(
                line.recording_minutes, line.wanting() or line.station.fields("files")
            ),
            "shows_operation": Fact(
                None if unshown else True, unshown or line.wanting("running") or (line.log_pointer,)
            ),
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


def _equipment(run: CercarbonoRun, index: int, device: Device, plant: Plant) -> Fact:
    """A device that is on no line took no gas, and needs no instrument."""
    found = ((line, fed) for line in plant.lines for fed in line.devices if fed.device is device)
    line, fed = next(found, (None, None))
    logged = [name for name in CONDITIONS if line and line.source(name).mapping(name)]
    needed = [*logged, *_for_efficiency(device)]
    details = {
        "id": device.id,
        "use": Fact(USE_OF.get(device.type), (f"/devices/{index}/type",)),
        "measurands": [Measurand(name) for name in ("flow", "methane", *needed)],
        "without_instrument": unserved(run, line, lambda one: needed if one is fed else ())
        if line
        else [],
    }
    return Fact(details, (f"/devices/{index}",))


def _for_efficiency(device: Device) -> list[str]:
    """What a flare's efficiency rests on."""
    needed = ["flame"] if device.type in FLARES else []
    if device.type is DeviceType.ENCLOSED_FLARE:
        needed.append("flare_temperature")
        if device.efficiency_method is EfficiencyMethod.MEASURED:
            needed += ["exhaust_oxygen", "exhaust_methane"]
    return needed
