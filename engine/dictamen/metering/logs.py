"""Reading each device's log once, with all that every protocol says about a log."""

import datetime as dt
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, TypeVar

from dictamen.metering.model import Device
from dictamen.meters.wanting import wanting
from dictamen.quantification.run import Fact, Run

if TYPE_CHECKING:
    from dictamen.meters.account import MeterLog

T = TypeVar("T")

# Longer logs are read one at a time, to keep the peak of memory down.
_LONGEST_READ_TOGETHER = dt.timedelta(days=3 * 366)


@dataclass(frozen=True, eq=False)
class Meter:
    """A device at its `pointer` in the dossier, and its log where that can be read."""

    device: Device
    pointer: str
    period: tuple[dt.date, dt.date] | None
    log: "MeterLog | None"

    @property
    def id(self) -> str:
        return self.device.id

    def has(self, column: str) -> bool:
        return self.log is not None and self.log.has(column)

    def wanting(self, *columns: str) -> tuple[str, ...]:
        """The fields without which the log, or these columns of it, cannot be read."""
        log, pointer = self.device.log, f"{self.pointer}/log"
        gaps = [*wanting(log, pointer), *(p for c in columns for p in wanting(log, pointer, c))]
        return tuple(dict.fromkeys(gaps if self.period else ["/period", *gaps]))

    def cached(self, run: Run[Any], key: Hashable, work: Callable[[], T]) -> T:
        """`work()` on this log, once for each `key`, which holds whatever else it depends on."""
        return run.cached((self.id, self.pointer, self.log, key), work)


def read_meters(
    run: Run[Any],
    devices: Mapping[str, Device] | None,
    sampled: Callable[[Meter], bool] = lambda _: False,
) -> list[Meter]:
    """A meter for each device, given by its pointer; None stands for an absent `/devices`.

    Call it once at verification. It records `computed.logs` for the rules of `meter-logs`, the
    logs as holdings, the readings that touched them, and a table of what became of every row.
    Where a meter's methane is `sampled`, the blanks between its samples are not missing data.
    """
    lists = ("logs_without_flow", "reading_patterns", "gas_lines", "compared_headers")
    run.facts |= {name: [] for name in (*lists, "excluded_spans")}
    if devices is None:
        run.facts["logs"] = Fact(None, ("/devices",))
        return []
    meters = _read_all(run, devices)
    facts = {
        meter: {"id": meter.id, "readable": False, "rows": Fact(None, meter.wanting("flow"))}
        for meter in meters
    }
    if logs := {meter: meter.log for meter in meters if meter.log}:
        from dictamen.metering import quality

        run.folder.hash_ahead()
        facts |= quality.review(run, logs, set(filter(sampled, logs)))
    run.facts["logs"] = [Fact(found, (f"{m.pointer}/log",)) for m, found in facts.items()]
    return meters


def _read_all(run: Run[Any], devices: Mapping[str, Device]) -> list[Meter]:
    """polars lets go of the interpreter, so one log is parsed while another is being arranged."""
    days, read = run.dossier.period.days, partial(_read, run, devices)
    logged = sum(device.log is not None for device in devices.values())
    if run.varies or logged < 2 or days is None or days[1] - days[0] > _LONGEST_READ_TOGETHER:
        return list(map(read, devices))
    from dictamen.meters.cores import side_by_side

    import_module("dictamen.meters.logs")  # Two threads importing it at once could deadlock.
    return side_by_side(read, devices)


def _read(run: Run[Any], devices: Mapping[str, Device], pointer: str) -> Meter:
    device = devices[pointer]
    period, settings, place = run.dossier.period.days, device.log, f"{pointer}/log"
    if period is None or settings is None or wanting(settings, place):
        return Meter(device, pointer, period, None)
    from dictamen.meters.logs import read_log

    log = run.cached(
        ("log", place, settings.model_dump_json(), period),
        lambda: read_log(settings, place, run.folder, period, run.progress),
    )
    return Meter(device, pointer, period, log)
