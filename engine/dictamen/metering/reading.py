"""Where a landfill protocol gets its plant, and the facts that all of them share."""

import datetime as dt
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from dictamen.metering.basis import record_bases
from dictamen.metering.days import day_ranges
from dictamen.metering.exclusions import Quantity
from dictamen.metering.model import Device, Measurand
from dictamen.metering.plant import MeteredLine, Plant, Station, lay_out
from dictamen.metering.upkeep import Months, gauges_of, uncovered_days, upkeep_of
from dictamen.plant.policy import Policy
from dictamen.quantification.run import Fact, Run
from dictamen.signals.wanting import wanting

if TYPE_CHECKING:
    from dictamen.metering.crosschecks import Findings

_LOGGED = (
    Measurand.FLOW,
    Measurand.METHANE,
    Measurand.GAS_TEMPERATURE,
    Measurand.GAS_PRESSURE,
    Measurand.FLARE_TEMPERATURE,
    Measurand.EXHAUST_OXYGEN,
    Measurand.EXHAUST_METHANE,
)


def policy_of(run: Run[Any]) -> Policy:
    constants = {name: constant.value for name, constant in run.reference.constants.items()}
    return Policy.of(constants["plant_policy"], constants)


def read_plant(
    run: Run[Any],
    months: Months | None = None,
    barred: Mapping[dt.date, str] | None = None,
    earlier: Mapping[str, Device] | None = None,
) -> Plant:
    """The dossier's plant under its pack's policy, with each line judged whose gas can be read.

    Call it once, at verification. It records what the rules of `meter-logs` read. `months` gives an
    instrument's interval between calibrations, by default its own. `barred` says why some days earn
    nothing. `earlier` are devices from before the project, by their pointers.
    """
    dossier, found = run.dossier, None
    period = dossier.period.days
    plant = lay_out(dossier, period, policy_of(run), earlier or {})
    gauges = gauges_of(dossier.instruments, months)
    logs = (pair for station in plant.stations for pair in station.logs.items())
    if period and dossier.devices is not None and any(not wanting(log, at) for at, log in logs):
        # This loads polars, which a dossier without logs should not wait for.
        from dictamen.metering.crosschecks import examine

        found = examine(run, plant, period, gauges, barred or {})
    plant.instruments = [upkeep_of(run, plant, gauge) for gauge in gauges.values()]
    if run.varies is None:
        _record(run, plant, found)
        for name in _readings(run, plant):
            run.reading(name)
    return plant


def plan_plant(run: Run[Any]) -> Plant:
    """The plant as it is described, for a stage that reads no log."""
    plant = lay_out(run.dossier, run.dossier.period.days, policy_of(run), {})
    gauges = gauges_of(run.dossier.instruments, None).values()
    plant.instruments = [upkeep_of(run, plant, gauge) for gauge in gauges]
    record_idle(run, plant)
    return plant


def record_idle(run: Run[Any], plant: Plant) -> None:
    """The pointers of what took no part in the period, for rules to leave out."""
    run.facts["spare_instruments"] = [
        upkeep.gauge.pointer for upkeep in plant.instruments if plant.days and upkeep.days is None
    ]
    fed = {own.pointer for line in plant.lines for own in line.devices}
    every = (f"/devices/{index}" for index in range(len(run.dossier.devices or ())))
    run.facts["standby_devices"] = [pointer for pointer in every if pointer not in fed]


def _record(run: Run[Any], plant: Plant, found: "Findings | None") -> None:
    facts, stations = run.facts, plant.stations
    lines = {line.station: line for line in (*plant.lines, *plant.earlier)}
    logs, patterns = (found.logs, found.patterns) if found else ({}, {})
    facts["logs"] = [
        Fact(logs.get(s) or _unread(run, s, lines.get(s)), (s.log_pointer,)) for s in stations
    ]
    if run.dossier.devices is None:
        facts["logs"] = Fact(None, ("/devices",))
    facts["logs_without_flow"] = [
        s.log_pointer for s in stations if s not in lines and not s.mapping("flow")
    ]
    record_idle(run, plant)
    record_bases(run, plant)
    facts["metered_energy"] = []
    facts["deciding_errors"] = [
        {
            "id": gauge.id,
            "deciding_error_percent": Fact(
                gauge.permissible_error_percent, (f"{gauge.pointer}/permissible_error_percent",)
            ),
        }
        for gauge in (upkeep.gauge for upkeep in plant.instruments if upkeep.rests_on_own_error)
    ]
    facts["late_drifts"] = [
        Fact({"id": drift.instrument, "late_drift_percent": drift.percent}, (drift.pointer,))
        for upkeep in plant.instruments
        if (drift := upkeep.spared_by_lateness)
    ]
    facts["uncorrected"] = _uncorrected(plant)
    facts["reading_patterns"] = [Fact(own, (s.log_pointer,)) for s, own in patterns.items()]
    facts["gas_lines"] = [
        Fact(_of_the_line(line, found), (line.log_pointer,))
        for line in plant.every_line
        if line.gas_days is not None
    ]
    compared = found.header if found else None
    deducted = plant.policy.header_excess == "deducted"
    header = {"id": plant.header.id, "excess_deducted": deducted, **(compared or {})}
    facts["compared_headers"] = [Fact(header, (plant.header.log_pointer,))] if compared else []
    unread = tuple(p for s in stations for q in Quantity if s.mapping(q) for p in s.wanting(q))
    unread += tuple(
        p for own in plant.lines for p in (*own.wanting("flow", "methane"), *own.unwatched)
    )
    facts["excluded_spans"] = [
        Fact(
            {
                "id": str(index + 1),
                "excluded_because": Fact(span.reason, (f"{at}/reason",)),
                "excluded_from": Fact(span.start and str(span.start), (f"{at}/start",)),
                "excluded_until": Fact(span.end and str(span.end), (f"{at}/end",)),
                "touches_a_log": Fact(index in found.exclusions_used, (f"{at}/quantity",))
                if found and (index in found.exclusions_used or not lacking)
                else Fact(None, lacking or ("/devices",)),
            },
            (at,),
        )
        for index, span in enumerate(run.dossier.exclusions or ())
        for at, lacking in ((f"/exclusions/{index}", unread + _unlogged(plant, span.devices)),)
    ]


def _unlogged(plant: Plant, names: list[str] | None) -> tuple[str, ...]:
    """The header's log, where it is named and has none yet."""
    header = plant.header.station
    return (header.log_pointer,) if not header.logs and header.id in (names or ()) else ()


def _unread(run: Run[Any], station: Station, line: MeteredLine | None) -> dict[str, Any]:
    lacking = line.wanting("flow") if line else station.wanting() or ("/period",)
    return {"id": station.id, "readable": False, "rows": Fact(None, lacking)}


def _of_the_line(line: MeteredLine, found: "Findings | None") -> dict[str, Any]:
    uncovered = {
        measurand: days
        for measurand in _LOGGED
        if (line.has(measurand) or measurand is Measurand.METHANE)
        and (days := uncovered_days(line, measurand))
    }
    days = sorted({day for own in uncovered.values() for day in own})
    services = tuple(f"{pointer}/in_service" for pointer in line.listed(*uncovered))
    shared = found.shared_meters.get(line) if found else None
    return {
        "id": line.id,
        "same_meter_as": shared or Fact([], (line.log_pointer,)),
        "unserved_days": Fact(len(days), services or (line.log_pointer,)),
        "unserved_quantities": list(uncovered),
        "named_days": day_ranges(days),
    }


def _readings(run: Run[Any], plant: Plant) -> Iterator[str]:
    """The shared readings that touched this plant."""
    judged = [line for line in plant.lines if line.judged]
    instruments = run.dossier.instruments or ()
    touched = {
        "plant-steps": any(len({s.step for s in line.signals.values()}) > 1 for line in judged),
        "plant-shared-line": any(len(line.devices) > 1 for line in judged),
        "plant-hours-run": any("hours_run" in fed.signs for line in judged for fed in line.devices),
        "plant-instrument-days": any(it.in_service or it.in_use is False for it in instruments),
        "plant-exclusions": run.dossier.exclusions,
        "plant-header": plant.against_header is not None,
    }
    return (name for name, applies in touched.items() if applies)


def _uncorrected(plant: Plant) -> list[Fact]:
    """The corrections due to gas instruments whose lines have no log to apply them to."""
    unlogged = [line for line in plant.lines if not line.station.logs]
    names = {station.id for line in unlogged for station in (line.station, line.header)}
    names |= {fed.device.id for line in unlogged for fed in line.devices}
    return [
        Fact(
            {
                "id": due.instrument,
                "due_percent": due.percent,
                "due_from": max(due.first, upkeep.days[0]),
                "due_until": min(due.last, upkeep.days[1]),
            },
            (f"{due.pointer}/checks",),
        )
        for upkeep in plant.instruments
        if upkeep.days and upkeep.gauge.measures in ("flow", "methane")
        if names & set(upkeep.gauge.serves or names)
        for due in upkeep.corrections
    ]
