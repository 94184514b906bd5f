"""What the rules of `meter-logs` read: signs that a log is not what the dossier says it is."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial
from typing import Any

import polars as pl

from dictamen.dossier.logs import FlowUnit
from dictamen.dossier.spelling import fold
from dictamen.metering.logs import Meter
from dictamen.meters import suspects
from dictamen.meters.account import MOST_PLACES, MeterLog, Tally, tally
from dictamen.meters.cores import side_by_side
from dictamen.meters.exhibit import account_table
from dictamen.quantification.run import Fact, Holding, Run

_NORMAL_UNITS = (FlowUnit.NM3, FlowUnit.NM3_PER_H, FlowUnit.NM3_PER_MIN, FlowUnit.NM3_PER_DAY)


def review(
    run: Run[Any], logs: Mapping[Meter, MeterLog], sampled: Collection[Meter]
) -> dict[Meter, dict[str, Any]]:
    """The facts of each log. Its holding, its readings and its account of rows go to `run`."""

    def examine(meter: Meter) -> tuple[str | None, dict[str, Any]]:
        log = logs[meter]
        digest = meter.cached(run, "fingerprint", partial(suspects.fingerprint, log))
        return digest, meter.cached(run, "soundness", partial(_soundness, run, meter, log))

    facts, examined = {}, dict(zip(logs, side_by_side(examine, logs), strict=True))
    digests = {meter: digest for meter, (digest, _) in examined.items()}
    for meter, log in logs.items():
        _note_readings(run, log)
        if digest := digests[meter]:
            run.holdings.append(Holding("log", digest, f"{meter.pointer}/log/files"))
        limits = ("limits", meter.device.capacity_nm3_per_h)
        needed = ("flow",) if meter in sampled else ("flow", "methane")
        facts[meter] = {
            **examined[meter][1],
            **meter.cached(run, limits, partial(_peak, run, meter, log)),
            "incomplete_share": meter.cached(run, needed, partial(_incomplete, meter, log, needed)),
            "twin_devices": _twins(meter, digests),
        }
    run.exhibits.append(account_table({meter.id: log for meter, log in logs.items()}))
    return facts


def _twins(meter: Meter, digests: Mapping[Meter, str | None]) -> list[str]:
    """The other devices with the same readings. A total meter may well equal a sole device."""
    devices = [m for m in digests if "devices/" in m.pointer]
    if meter not in devices:
        return []
    digest, cells = digests[meter], _flow_cells(meter)
    return [
        other.id
        for other in devices
        if other is not meter
        and ((digest and digest == digests[other]) or cells & _flow_cells(other))
    ]


def _flow_cells(meter: Meter) -> set[tuple[object, ...]]:
    """Where the flow is read from. Another unit or stamp would hide a twin from the digest."""
    if meter.log is None or not (flow := meter.log.settings.columns.flow) or not flow.name:
        return set()
    where = (meter.log.settings.where or {}).items()
    chosen = frozenset((fold(heading), fold(value) or value) for heading, value in where)
    return {(page, fold(flow.name) or flow.name, chosen) for page in meter.log.steps}


def _note_readings(run: Run[Any], log: MeterLog) -> None:
    account, flow = log.account, log.settings.columns.flow
    touched = {
        "log-intervals": True,
        "log-clock": log.settings.timezone,
        "log-normal-conditions": flow and flow.unit not in _NORMAL_UNITS,
        "log-missing-readings": any(found.count for found in account.missing.values()),
        "log-duplicates": account.duplicates.count or account.conflicts.count,
        "log-steps": log.step != log.longest_step,
        "log-extra-rows": account.averaged,
        "log-totaliser": flow and flow.cumulative,
    }
    for name in (name for name, applies in touched.items() if applies):
        run.reading(name)


def _soundness(run: Run[Any], meter: Meter, log: MeterLog) -> dict[str, Any]:
    account, files = log.account, (f"{meter.pointer}/log/files",)
    mistakes = suspects.unit_mistakes(
        log,
        lowest_methane=run.setting("lowest_plausible_methane"),
        lowest_pressure_kpa=run.setting("lowest_plausible_pressure_kpa"),
    )
    units = tuple(f"{meter.pointer}/log/columns/{found.column}/unit" for found in mistakes)
    explained = [run.text(f"unit_{found.kind}") for found in mistakes]
    return {
        "id": meter.id,
        "readable": True,
        "rows": Fact(account.used, files) if log.has("flow") else Fact(None, meter.wanting("flow")),
        "unit_mistakes": _counted(mistakes, units),
        "suspect_units": Fact(explained, units),
        "conflicting_rows": _tallied(account.conflicts, files),
        "impossible_readings": _tallied(sum(account.impossible.values(), Tally()), files),
        "nonexistent_rows": _tallied(account.nonexistent, files),
        "outside_rows": Fact(account.outside_period.count, files),
        "frozen_stretches": _counted(suspects.frozen(log, **run.setting("frozen_sensor")), files),
        "copied_stretches": _counted(suspects.copied(log, **run.setting("copied_stretch")), files),
    }


def _incomplete(meter: Meter, log: MeterLog, needed: Sequence[str]) -> Fact:
    """The share of the period in which the log lacks a row, or one of the `needed` readings."""
    names = [name for name in needed if log.has(name)]
    gaps = [pl.col(name).is_null() for name in names]
    share = log.frame.select(pl.any_horizontal(~pl.col("present"), *gaps).mean()).item()
    lost = sum((log.account.missing[name] for name in names), log.account.absent)
    return Fact(float(share or 0.0), (f"{meter.pointer}/log/files",), lost.places)


def _peak(run: Run[Any], meter: Meter, log: MeterLog) -> dict[str, Fact]:
    if not log.has("flow"):
        return {"peak_flow": Fact(None, meter.wanting("flow")), "capacity": _capacity(meter)}
    capacity, above = meter.device.capacity_nm3_per_h, Tally()
    if capacity is not None:
        limit = capacity * (1 + run.setting("capacity_allowance"))
        above = tally(log.frame.select("flow", "file", "line").filter(pl.col("flow") > limit))
    peak = log.frame.select(pl.col("flow").max()).item() or 0.0
    unit = (f"{meter.pointer}/log/columns/flow/unit",)
    return {"peak_flow": Fact(peak, unit, above.places), "capacity": _capacity(meter)}


def _capacity(meter: Meter) -> Fact:
    return Fact(meter.device.capacity_nm3_per_h, (f"{meter.pointer}/capacity_nm3_per_h",))


def _tallied(rows: Tally, pointers: tuple[str, ...]) -> Fact:
    return Fact(rows.count, pointers, rows.places)


def _counted(found: Sequence[suspects.Suspect], pointers: tuple[str, ...]) -> Fact:
    places = tuple(place for suspect in found for place in suspect.places)
    return Fact(len(found), pointers, places[:MOST_PLACES])
