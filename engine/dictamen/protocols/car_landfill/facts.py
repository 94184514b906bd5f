"""What the monitoring rules read: how devices were measured and instruments were kept."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from dictamen.dossier.logs import VOLUME_UNITS
from dictamen.metering.checks import wait_fact
from dictamen.metering.model import FLARES, CheckKind, DeviceType, Instrument, Measurand
from dictamen.metering.plant import Fed, MeteredLine, Plant
from dictamen.plant.instruments import Upkeep
from dictamen.protocols.car_landfill.days import Calendar, CarRun
from dictamen.protocols.car_landfill.devices import Burner, Destruction
from dictamen.protocols.car_landfill.efficiency import tests_used
from dictamen.protocols.car_landfill.sampling import Frequency, frequency_of
from dictamen.quantification.run import Fact

_OF_THE_GAS = (Measurand.FLOW, Measurand.METHANE, Measurand.GAS_TEMPERATURE, Measurand.GAS_PRESSURE)
# A calibration does all that a field check does.
_CHECKS = {CheckKind.FIELD_CHECK, CheckKind.CALIBRATION}
_READINGS = {
    "downtime": ("absent", "no_record", "off", "no_flame", "no_readings"),
    "substitution": ("filled", "long_gap", "isolated_gap"),
    "normal-operation": ("filled", "unusual_gap"),
    "drift": ("drift",),
}


def record_facts(
    run: CarRun, plant: Plant, lines: Sequence[Destruction] = (), calendar: Calendar | None = None
) -> None:
    dossier, facts = run.dossier, run.facts
    unknown = Fact(None, tuple(run.total.pointers()) if run.total is not None else ())
    if calendar:
        metered, barred = (*plant.lines, *plant.earlier), calendar.barred
        burners = [(own.line, burner) for own in lines for burner in own.burners]
        facts["metered_devices"] = [Fact(_metering(run, line), (line.pointer,)) for line in metered]
        facts["project_devices"] = [
            Fact(_destruction(run, line, own, calendar), (own.fed.pointer,))
            for line, own in burners
        ]
        facts["earlier_source_tests"] = [f for _, own in burners for f in _earlier(own, calendar)]
        facts["voided_days"] = Fact(barred.count("non_compliance"), ("/regulation/non_compliance",))
        facts["mandated_days"] = Fact(barred.count("mandate"), ("/regulation/mandates",))
    else:
        names = ("metered_devices", "project_devices", "voided_days", "mandated_days")
        facts |= dict.fromkeys(names, unknown) | {"earlier_source_tests": []}
    judged = [own.line.judged for own in lines if own.line.judged and own.daily is not None]
    filled, complete = (
        sum(own.gaps_filled for own in judged),
        calendar and len(judged) == len(lines),
    )
    facts["substituted_gaps"] = Fact(filled, ("/devices",)) if complete else unknown
    factors = [f.value for f in run.figures if f.label.symbol == "DF" and f.value is not None]
    facts["applied_discount"] = Fact(max(factors), ("/discount_factor",)) if factors else unknown
    facts["kept_instruments"] = (
        Fact(None, ("/instruments",))
        if dossier.instruments is None
        else [
            _upkeep(run, *pair) for pair in zip(dossier.instruments, plant.instruments, strict=True)
        ]
    )
    causes = {cause.partition(":")[0] for own in judged for cause in own.changes["cause"].unique()}
    for name in (name for name, own in _READINGS.items() if causes.intersection(own)):
        run.reading(name)


def _metering(run: CarRun, line: MeteredLine) -> dict[str, Any]:
    lacking = Fact(None, line.wanting("flow"))
    minutes, totalised = _flow_recording(run, line)
    coolest = min(((_operating_c(run, fed), fed.pointer) for fed in line.devices), default=None)
    return {
        "id": line.id,
        "step_minutes": Fact(minutes, line.station.fields("files", "flow")) if minutes else lacking,
        "totalised": totalised if minutes else lacking,
        "operating_c": Fact(coolest[0], (f"{coolest[1]}/specification/temperature_c",))
        if coolest
        else lacking,
        "flow_meters": _listed(line.serving(Measurand.FLOW), [False]),
    }


def _flow_recording(run: CarRun, line: MeteredLine) -> tuple[float | None, bool]:
    """The minutes between flow readings, and whether they are volumes, in the log that is worst."""
    logs = [own for own in line.station.readings.values() if own.has("flow")]
    logs = [own for own in logs if own.account.used] or logs
    volumes = [getattr(own.settings.columns.flow, "unit", None) in VOLUME_UNITS for own in logs]
    if len(set(volumes)) < 2:
        return line.step_minutes("flow"), any(volumes)
    allowed = {True: run.setting("total_step_minutes"), False: run.setting("flow_step_minutes")}
    steps = (own.signals["flow"].step / 60 for own in logs)
    return max(zip(steps, volumes, strict=True), key=lambda log: log[0] / allowed[log[1]])


def _operating_c(run: CarRun, fed: Fed) -> float:
    """The temperature from which a device that is judged by its temperature is at work."""
    specified = fed.device.specification.temperature_c
    if "flare_temperature" in fed.signs:
        run.reading("operating-temperature")
        if specified:
            return specified[0]
    return float(run.setting("default_operating_c"))


def _unwatched(fed: Fed) -> tuple[str, ...]:
    """What a pass still needs: a running blower does not show that a flare burns."""
    kind = fed.device.type
    by_flame = kind is not DeviceType.ENCLOSED_FLARE and "flame" in fed.signs
    heat = fed.wanting("flare_temperature") if kind in FLARES and not by_flame else ()
    return tuple(dict.fromkeys((*fed.unwatched, *heat)))


def _destruction(run: CarRun, line: MeteredLine, own: Burner, calendar: Calendar) -> dict[str, Any]:
    """Here `step_minutes` is the time between records of operation."""
    fed, pointer, metering = own.fed, own.fed.pointer, _metering(run, line)
    unmeasured, unwatched = line.wanting("methane"), _unwatched(fed)
    frequency, tests = frequency_of(run, line), tests_used(own.device, pointer, calendar.days)
    sampled = line.judged.sampled if line.judged else None
    portable = [False] if frequency is Frequency.CONTINUOUS else [True]
    portable += [False] if sampled and not sampled.stretch.all() else []
    gas_pointer, gas = f"{pointer}/supplemental_gas/volume_nm3", own.unburnt.values()
    steps = [
        (s.steps[q], s.fields("files", q)) for q in fed.signs if q in (s := fed.source(q)).steps
    ]
    return {
        **metering,
        "id": own.device.id,
        "step_minutes": Fact(max(steps)[0] / 60, max(steps)[1])
        if steps
        else metering["step_minutes"],
        "methane_method": Fact(None, unmeasured)
        if unmeasured
        else Fact(frequency, (line.source("methane").log_pointer,)),
        "analysers": _listed(line.serving(Measurand.METHANE), portable),
        "operation_logged": Fact(None, unwatched)
        if unwatched
        else Fact(True, (fed.station.log_pointer,)),
        "bases": _bases(line.serving(*_OF_THE_GAS), used=frequency is not Frequency.CONTINUOUS),
        "source_tested": bool(tests),
        "source_test": Fact(tests[-1].test, (tests[-1].pointer,))
        if tests
        else Fact(own.device.source_test, (f"{pointer}/source_test",)),
        "destruction_efficiency": own.efficiency,
        "supplement_known": Fact(None, (gas_pointer,))
        if gas_pointer in run.left_out
        else next((term for term in gas if not term.known), Fact(True, (gas_pointer,))),
    }


def _earlier(own: Burner, calendar: Calendar) -> Iterator[Fact]:
    """The source tests that a later one replaced within the period."""
    for one in tests_used(own.device, own.fed.pointer, calendar.days)[:-1]:
        details = {
            "id": f"{own.device.id} {one.test.date}",
            "source_test": Fact(one.test, (one.pointer,)),
            "used_until": calendar.days[one.rows[-1]],
        }
        yield Fact(details, (one.pointer,))


def _listed(instruments: Mapping[str, Instrument], portable: Sequence[bool]) -> Fact:
    """How many there are of each kind needed. One that is not listed is one still to be given."""
    if unclassed := [f"{p}/portable" for p, it in instruments.items() if it.portable is None]:
        return Fact(None, tuple(unclassed))
    fitting = min(sum(it.portable is kind for it in instruments.values()) for kind in portable)
    return Fact(fitting or None, ("/instruments",))


def _bases(listed: Mapping[str, Instrument], *, used: bool) -> Fact:
    """How many bases the instruments measure on. A portable analyser counts if it was `used`."""
    fixed = {it.measures for it in listed.values() if not it.portable}
    instruments = {
        pointer: it
        for pointer, it in listed.items()
        if not it.portable
        or it.measures not in fixed
        or (used and it.measures is Measurand.METHANE)
    }
    bases = {instrument.basis for instrument in instruments.values()} - {None}
    unstated = tuple(f"{p}/basis" for p, instrument in instruments.items() if not instrument.basis)
    if unstated or not instruments:
        return Fact(None, unstated or ("/instruments",))
    return Fact(len(bases), tuple(f"{pointer}/basis" for pointer in instruments))


def _upkeep(run: CarRun, instrument: Instrument, upkeep: Upkeep) -> Fact:
    pointer, months = upkeep.gauge.pointer, run.setting("field_check_months")
    details = {
        "id": instrument.id,
        "measurand": Fact(instrument.measures, (f"{pointer}/measures",)),
        "hand_held": Fact(bool(instrument.portable), (f"{pointer}/portable",)),
        "field_checks": wait_fact(run, upkeep, _CHECKS, months, quarterly=True),
        "calibrations": wait_fact(run, upkeep, {CheckKind.CALIBRATION}, upkeep.gauge.months or 0),
    }
    return Fact(details, (pointer,))
