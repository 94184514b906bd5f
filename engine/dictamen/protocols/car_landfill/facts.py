"""What the monitoring rules read: how devices were measured and instruments were kept."""

import datetime as dt
from collections.abc import Mapping, Sequence
from typing import Any

from dictamen.dossier.logs import VOLUME_UNITS
from dictamen.metering.checks import days_in_use, interval_fact
from dictamen.metering.logs import Meter
from dictamen.metering.model import CheckKind, Instrument, Measurand
from dictamen.protocols.car_landfill.days import CarRun
from dictamen.protocols.car_landfill.devices import Destruction, uses_source_test
from dictamen.protocols.car_landfill.drift import serving
from dictamen.protocols.car_landfill.equipment import ProjectDevice
from dictamen.protocols.car_landfill.sampling import methane_wanting
from dictamen.protocols.car_landfill.treatment import monitor_wanting, operating_c
from dictamen.quantification.run import Fact

_OF_THE_GAS = (Measurand.FLOW, Measurand.METHANE, Measurand.GAS_TEMPERATURE, Measurand.GAS_PRESSURE)
# A calibration does all that a field check does.
_CHECKS = {CheckKind.FIELD_CHECK, CheckKind.CALIBRATION}


def record_facts(
    run: CarRun,
    meters: Sequence[Meter],
    devices: Sequence[Destruction],
    barred: Sequence[str | None],
) -> None:
    dossier, facts = run.dossier, run.facts
    unknown = Fact(None, tuple(run.total.pointers()) if run.total is not None else ())
    if barred:
        facts["metered_devices"] = [Fact(_metering(run, m), (m.pointer,)) for m in meters]
        facts["project_devices"] = [
            Fact(_destruction(run, device, own), (own.meter.pointer,))
            for device, own in zip(dossier.devices or (), devices, strict=True)
        ]
        facts["voided_days"] = Fact(barred.count("non_compliance"), ("/regulation/non_compliance",))
        facts["mandated_days"] = Fact(barred.count("mandate"), ("/regulation/mandates",))
    else:
        names = ("metered_devices", "project_devices", "voided_days", "mandated_days")
        facts |= dict.fromkeys(names, unknown)
    ledgers = [own.ledger for own in devices if own.ledger]
    filled = sum(span.cause.startswith("filled") for own in ledgers for span in own.spans)
    complete = barred and len(ledgers) == len(devices)
    facts["substituted_gaps"] = Fact(filled, ("/devices",)) if complete else unknown
    factors = [f.value for f in run.figures if f.label.symbol == "DF" and f.value is not None]
    facts["applied_discount"] = Fact(max(factors), ("/discount_factor",)) if factors else unknown
    facts["kept_instruments"] = (
        Fact(None, ("/instruments",))
        if dossier.instruments is None
        else [
            _upkeep(run, f"/instruments/{i}", it, meters)
            for i, it in enumerate(dossier.instruments)
        ]
    )


def _metering(run: CarRun, meter: Meter) -> dict[str, Any]:
    log, lacking = meter.log, Fact(None, meter.wanting("flow"))
    flow = log.settings.columns.flow if log else None
    files = (f"{meter.pointer}/log/files",)
    return {
        "id": meter.id,
        "step_minutes": Fact(log.longest_step / dt.timedelta(minutes=1), files) if log else lacking,
        "totalised": flow.unit in VOLUME_UNITS if flow and flow.unit else lacking,
        "operating_c": Fact(
            operating_c(run, meter), (f"{meter.pointer}/specification/temperature_c",)
        ),
        "flow_meters": _listed(serving(run, meter.id, Measurand.FLOW), portable=False),
    }


def _destruction(run: CarRun, device: ProjectDevice, own: Destruction) -> dict[str, Any]:
    meter, pointer = own.meter, own.meter.pointer
    unmeasured, unwatched = (*meter.wanting(), *methane_wanting(meter)), monitor_wanting(meter)
    analysers = serving(run, device.id, Measurand.METHANE)
    gas_pointer = f"{pointer}/supplemental_gas/volume_nm3"
    gas = own.unburnt.values()
    return {
        **_metering(run, meter),
        "methane_method": Fact(None, unmeasured)
        if unmeasured
        else Fact(own.frequency, (f"{pointer}/log",)),
        "analysers": _listed(analysers, portable=own.sampling is not None),
        "operation_logged": Fact(None, unwatched) if unwatched else Fact(True, (f"{pointer}/log",)),
        "bases": _bases(serving(run, device.id, *_OF_THE_GAS)),
        "source_tested": uses_source_test(device),
        "source_test": Fact(device.source_test, (f"{pointer}/source_test",)),
        "destruction_efficiency": own.efficiency,
        "supplement_known": Fact(None, (gas_pointer,))
        if gas_pointer in run.left_out
        else next((term for term in gas if not term.known), Fact(True, (gas_pointer,))),
    }


def _listed(instruments: Mapping[str, Instrument], *, portable: bool) -> Fact:
    """How many are of this kind. One that is not in the list is one the dossier has yet to give."""
    if unclassed := [f"{p}/portable" for p, it in instruments.items() if it.portable is None]:
        return Fact(None, tuple(unclassed))
    fitting = sum(instrument.portable is portable for instrument in instruments.values())
    return Fact(fitting or None, ("/instruments",))


def _bases(instruments: Mapping[str, Instrument]) -> Fact:
    """How many different bases the instruments measure on."""
    bases = {instrument.basis for instrument in instruments.values()} - {None}
    unstated = tuple(f"{p}/basis" for p, instrument in instruments.items() if not instrument.basis)
    if len(bases) < 2 and (unstated or not instruments):
        return Fact(None, unstated or ("/instruments",))
    return Fact(len(bases), tuple(f"{pointer}/basis" for pointer in instruments))


def _upkeep(run: CarRun, pointer: str, instrument: Instrument, meters: Sequence[Meter]) -> Fact:
    days = days_in_use(run, instrument, meters)
    field_months, calibration_months = (
        run.setting(f"{kind}_months") for kind in ("field_check", "calibration")
    )
    details = {
        "id": instrument.id,
        "measurand": Fact(instrument.measures, (f"{pointer}/measures",)),
        "hand_held": Fact(bool(instrument.portable), (f"{pointer}/portable",)),
        "field_checks": interval_fact(instrument, pointer, _CHECKS, days, field_months),
        "calibrations": interval_fact(
            instrument, pointer, {CheckKind.CALIBRATION}, days, calibration_months
        ),
    }
    return Fact(details, (pointer,))
