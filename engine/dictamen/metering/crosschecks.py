"""Reading and judging a plant, with the facts that compare one of its logs with another."""

import datetime as dt
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import permutations
from typing import Any

import polars as pl

from dictamen.dossier.spelling import fold
from dictamen.metering.days import day_ranges
from dictamen.metering.judging import Judge, read_stations
from dictamen.metering.model import Measurand
from dictamen.metering.notices import notice_facts
from dictamen.metering.plant import MeteredLine, Plant, Station, service_of
from dictamen.metering.soundness import Examination
from dictamen.metering.upkeep import in_turn, logging, same_instrument
from dictamen.plant import header, suspects
from dictamen.plant.grid import within
from dictamen.plant.instruments import ALWAYS, Days, Gauge, shared_days
from dictamen.quantification.run import Fact, Holding, Run
from dictamen.signals.cores import side_by_side
from dictamen.signals.exhibit import account_table

_THRESHOLDS = (
    "capacity_allowance",
    "copied_stretch",
    "exhaust_air_oxygen",
    "exhaust_no_oxygen",
    "flow_spike",
    "frozen_sensor",
    "held_reading",
    "lasting_hours",
    "lowest_plausible_methane",
    "lowest_plausible_pressure_kpa",
    "meter_at_rest",
    "repeated_rows",
    "richest_raw_gas",
    "thermocouple_top_c",
    "warm_flare_c",
)
# One meter may serve two lines in turn, and their rows then meet at each change.
_SHARE_OF_TIME_TOGETHER = 0.02
# Longer logs are examined one at a time, to keep the peak of memory down.
_ROWS_EXAMINED_TOGETHER = 12_000_000


@dataclass(frozen=True, slots=True)
class Findings:
    """By station, the facts of its logs and of its readings; and what concerns the whole plant."""

    logs: Mapping[Station, dict[str, Any]]
    patterns: Mapping[Station, dict[str, Any]]
    shared_meters: Mapping[MeteredLine, Fact]
    header: dict[str, Any] | None
    exclusions_used: set[int]


def examine(
    run: Run[Any],
    plant: Plant,
    period: Days,
    gauges: Mapping[str, Gauge],
    barred: Mapping[dt.date, str],
) -> Findings | None:
    """Read and judge every line. A pass for another reading needs no more, and gets None."""
    read_stations(run, plant, period)
    run.folder.hash_ahead()
    judge = Judge(run, plant, period, gauges, barred)
    judge.judge_lines()
    compared = _against_header(judge)
    plant.against_header = compared.days if compared else None
    if run.varies:
        return None
    lines = {
        s: line
        for line in plant.every_line
        for s in (line.station, *(f.station for f in line.devices))
    }
    exams = {s: Examination(judge, s, lines[s]) for s in plant.stations if s.readings}
    thresholds = repr([run.setting(name) for name in _THRESHOLDS]), plant.policy
    logs, patterns, digests = {}, {}, {}

    def examined(exam: Examination) -> tuple[dict[str, Any], dict[str, Any], str | None]:
        return judge.cached(("soundness", exam.station.pointer, thresholds), partial(_facts, exam))

    rows = sum(signal.frame.height for station in exams for signal in station.signals.values())
    each = side_by_side if rows <= _ROWS_EXAMINED_TOGETHER else map
    for exam, found in zip(exams.values(), each(examined, exams.values()), strict=True):
        station = exam.station
        logs[station], patterns[station], digests[station] = found
        for name in exam.readings_touched():
            run.reading(name)
        if digest := digests[station]:
            run.holdings.append(Holding("log", digest, station.fields("files", "flow")[0]))
        for quantity in station.signals:
            fed = next((f for f in exam.line.devices if f.station is station), None)
            judge.feed(exam.line, quantity, fed if station is not exam.line.station else None)
    digests.pop(plant.header.station, None)
    logs = {s: facts | {"twin_devices": _twins(s, digests)} for s, facts in logs.items()}
    same = _same_signs(plant)
    patterns = {s: facts | {"same_sign_as": same.get(s, [])} for s, facts in patterns.items()}
    if not run.brief:
        run.exhibits.append(account_table(_named_logs(exams)))
    return Findings(
        logs, patterns, _shared_meters(judge), _header(run, plant, compared), judge.used
    )


def _facts(exam: Examination) -> tuple[dict[str, Any], dict[str, Any], str | None]:
    flow, judge = exam.station.signals.get("flow"), exam.judge
    rows = within(flow.frame, *judge.calendar(flow).between(judge.period)) if flow else None
    digest = None if rows is None else suspects.fingerprint(rows)
    patterns = exam.of_the_readings() | notice_facts(judge.run, exam.station.readings)
    return exam.of_the_log(), patterns, digest


def _named_logs(stations: Iterable[Station]) -> dict[str, Any]:
    return {
        station.id if len(station.readings) == 1 else f"{station.id} ({number})": reading
        for station in stations
        for number, reading in enumerate(station.readings.values(), 1)
    }


def _twins(station: Station, digests: Mapping[Station, str | None]) -> list[str]:
    """The other lines with the same readings. The header may well equal a sole line."""
    if station not in digests:
        return []
    digest, cells = digests[station], _cells(station, "flow")
    return [
        other.id
        for other in digests
        if other is not station
        and ((digest and digest == digests[other]) or cells & _cells(other, "flow"))
    ]


def _same_signs(plant: Plant) -> dict[Station, list[str]]:
    """For each device, the others whose operation is read from the same column."""
    cells = {
        fed.station: {cell for sign in fed.signs for cell in _cells(fed.source(sign), sign)}
        for line in (*plant.lines, *plant.earlier)
        for fed in line.devices
    }
    return {
        station: [other.id for other in cells if other is not station and own & cells[other]]
        for station, own in cells.items()
    }


def _cells(station: Station, quantity: str) -> set[tuple[object, ...]]:
    """Where a quantity is read from. Another unit or stamp would hide a twin from the digest."""
    cells: set[tuple[object, ...]] = set()
    for reading in station.readings.values():
        if (column := getattr(reading.settings.columns, quantity)) and reading.has(quantity):
            where = (reading.settings.where or {}).items()
            chosen = frozenset((fold(heading), fold(value) or value) for heading, value in where)
            pages = reading.signals[quantity].frame["file"].unique()
            cells |= {(page, fold(column.name or "") or column.name, chosen) for page in pages}
    return cells


def _shared_meters(judge: Judge) -> dict[MeteredLine, Fact]:
    """For each line, those others that the same flow meter is said to measure at the same time."""
    lines = [line for line in (*judge.plant.lines, *judge.plant.earlier) if line.gas_days]
    meters = {line: logging(line, Measurand.FLOW) for line in lines}
    # The header's meter sees every line's gas, so it cannot also be the meter of just one.
    of_all = logging(judge.plant.header, Measurand.FLOW)
    found: dict[MeteredLine, dict[str, set[str]]] = {}
    for one, other in permutations(lines, 2):
        for at, meter in meters[one].items():
            for also, second in (meters[other] | of_all).items():
                same = at == also or (same_instrument(meter, second) and not in_turn(meter, second))
                services = (service_of(it) or ALWAYS for it in (meter, second))
                days = shared_days(judge.period, *services)
                if same and not meter.portable and days and _together(judge, one, other, days):
                    for line, twin in ((one, other), (other, one)):
                        found.setdefault(line, {}).setdefault(twin.id, set()).update((at, also))
    return {
        line: Fact(list(twins), tuple(f"{p}/devices" for p in sorted(set().union(*twins.values()))))
        for line, twins in found.items()
    }


def _together(judge: Judge, one: MeteredLine, other: MeteredLine, days: Days) -> bool:
    signals = one.signals["flow"], other.signals["flow"]
    first, second = (within(s.frame, *judge.calendar(s).between(days)) for s in signals)
    shorter = min(header.hours_together(rows, rows) for rows in (first, second))
    return header.hours_together(first, second) > _SHARE_OF_TIME_TOGETHER * shorter


def _against_header(judge: Judge) -> header.Comparison | None:
    plant = judge.plant
    lines = [line for line in (*plant.lines, *plant.earlier) if line.gas_days is not None]
    if plant.header.gas_days is None or not lines:
        return None

    def compare() -> header.Comparison:
        total, *parts = (judge.feed(line, "flow") for line in (plant.header, *lines))
        return header.compare(total, parts, judge.calendar(plant.header.signals["flow"]))

    return judge.cached(("header", plant.policy), compare)


def _header(
    run: Run[Any], plant: Plant, compared: header.Comparison | None
) -> dict[str, Any] | None:
    if compared is None:
        return None
    total, lines = pl.col("header_gas_nm3"), pl.col("lines_gas_nm3")
    above = compared.days.filter(lines > total * (1 + run.setting("header_tolerance")) + 1)
    excess = above.select((lines - total).sum()).item()
    whole = compared.days.select(lines.sum()).item()
    files = plant.header.station.fields("files", "flow")
    days = [plant.days[number] for number in above["day"]]
    return {
        "days_above_header": Fact(len(days), files),
        "named_days": Fact(day_ranges(days), files),
        "gas_above_header": Fact(excess, files),
        "share_above_header": Fact(excess / whole if whole else 0.0, files),
        "header_is_a_sum": Fact(compared.is_a_sum, files),
    }
