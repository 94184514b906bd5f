"""Reading a dossier's logs: from their files to their signals."""

import datetime as dt
from collections.abc import Callable, Hashable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import polars as pl

from dictamen import limits
from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Columns, Log
from dictamen.problems import InputError, Problem
from dictamen.signals.account import Account, Notice, Progress
from dictamen.signals.building import build_signals
from dictamen.signals.clocks import DAY, EPOCH, Clock
from dictamen.signals.cores import side_by_side
from dictamen.signals.notices import Review
from dictamen.signals.request import STAMPS, Request, key_of, wanted_of
from dictamen.signals.rows import Rows
from dictamen.signals.sharing import SharedTimes
from dictamen.signals.shelf import SHELF
from dictamen.signals.signal import WHY, LogReading
from dictamen.signals.sources import Files, Source, find_files
from dictamen.signals.wanting import wanting
from dictamen.tables.days import Days
from dictamen.tables.files import is_text

Cached = Callable[[Hashable, Callable[[], Any]], Any]

_QUANTITIES = [name for name in Columns.model_fields if name not in STAMPS]
# Larger logs are read one at a time, to keep the peak of memory down.
_BYTES_READ_TOGETHER = 192 * limits.MEBIBYTE
# The settings that decide how a row is read.
_OF_ROWS: dict[str, Any] = {
    "columns": set(STAMPS),
    **dict.fromkeys(("sheet", "where", "date_order", "decimal", "missing_values", "stamp"), True),
}


def read_logs(
    logs: Mapping[str, Log],
    folder: Folder,
    period: Days,
    progress: Progress | None = None,
    cached: Cached | None = None,
) -> dict[str, LogReading]:
    """The logs of a dossier by their pointers, for a period with both days included.

    Files that several logs name are parsed once, and again only when they or the logs change.
    Columns for which the dossier is `wanting` something are left out. Raises `InputError`.
    """
    if absent := [field for pointer, log in logs.items() for field in wanting(log, pointer)]:
        raise InputError(Problem("input.required", pointer=field) for field in absent)
    groups: dict[tuple[Path, ...], dict[str, Log]] = {}
    for pointer, log in logs.items():
        groups.setdefault(tuple(find_files(log, pointer, folder)), {})[pointer] = log
    versions, times = {paths: _versions(paths) for paths in groups}, SharedTimes()

    def read(paths: tuple[Path, ...]) -> dict[str, LogReading]:
        group = groups[paths]
        files = Files(list(paths), folder, progress, shared=len(group) > 1)
        settings = tuple((pointer, log.model_dump_json()) for pointer, log in group.items())
        key = ("signals", settings, period, folder.base, versions[paths])
        work = partial(SHELF.fetch, key, partial(_read_group, group, files, period, times), _size)
        return cached(key, work) if cached else work()

    size = sum(version[1] for own in versions.values() for version in own)
    together = len(groups) > 1 and size <= _BYTES_READ_TOGETHER
    each = side_by_side(read, groups) if together else map(read, groups)
    found = {pointer: log for some in each for pointer, log in some.items()}
    return {pointer: found[pointer] for pointer in logs}


def days_covered(log: Log, folder: Folder) -> Days:
    """The first and last day of a log's rows. Raises `InputError` where it cannot be read."""
    mapped = [name for name in _QUANTITIES if getattr(getattr(log.columns, name), "name", None)]
    request = Request(log, "", wanted_of(log, "", mapped))
    rows = Source(request, Files(find_files(log, "", folder), folder), None).rows().frame
    first, last = rows.select(first=pl.min("second"), last=pl.max("second")).row(0)
    return EPOCH + dt.timedelta(days=first // DAY), EPOCH + dt.timedelta(days=last // DAY)


def as_written(log: LogReading, folder: Folder, period: Days) -> pl.DataFrame:
    """Its rows in order of time: `file`, `line`, and each quantity's number, unconverted."""
    settings, pointer, names = log.settings, log.pointer, list(log.signals)
    request = Request(settings, pointer, wanted_of(settings, pointer, names))
    rows = Source(request, Files(find_files(settings, pointer, folder), folder), period).rows()
    return _own(rows, pointer, names).sort("second", maintain_order=True)


def _size(logs: Mapping[str, LogReading]) -> int:
    """Times are counted once for a log, since its quantities mostly share them."""
    sizes = (
        signal.frame["value"].estimated_size() if number else signal.frame.estimated_size()
        for log in logs.values()
        for number, signal in enumerate(log.signals.values())
    )
    return int(sum(sizes))


def _versions(paths: tuple[Path, ...]) -> tuple[tuple[str, int, int, int], ...]:
    states = ((path, path.stat()) for path in paths)
    return tuple((str(p), s.st_size, s.st_mtime_ns, s.st_ctime_ns) for p, s in states)


def _read_group(
    logs: Mapping[str, Log], files: Files, period: Days, times: SharedTimes
) -> dict[str, LogReading]:
    """Each sheet of a workbook may have its own log's columns, so only text is read as one."""
    together = len(logs) > 1 and all(map(is_text, files.paths))
    alike: dict[str, dict[str, Log]] = {}
    for pointer, log in logs.items():
        way = log.model_dump_json(include=_OF_ROWS) if together else pointer
        alike.setdefault(way, {})[pointer] = log
    read: list[tuple[LogReading, Review]] = []
    for some in alike.values():
        try:
            read += list(_read_together(some, files, period, times))
        except InputError:
            if len(some) == 1:
                raise
            # Tables side by side have their own times, though these have one heading.
            for pointer, log in some.items():
                read += _read_together({pointer: log}, files, period, times)
    # Only now is it known which sheets no log has read.
    return {
        log.pointer: replace(log, notices=log.notices + review.notices()) for log, review in read
    }


def _read_together(
    logs: Mapping[str, Log], files: Files, period: Days, times: SharedTimes
) -> Iterator[tuple[LogReading, Review]]:
    usable = {
        pointer: [name for name in _QUANTITIES if not wanting(log, pointer, name, elsewhere=True)]
        for pointer, log in logs.items()
    }
    wanted = {k: w for p, log in logs.items() for k, w in wanted_of(log, p, usable[p]).items()}
    first = next(iter(logs))
    source = Source(Request(logs[first], first, wanted), files, period)
    rows = source.rows()
    sizes = rows.frame["file"].rle().struct.unnest().group_by(file="value").agg(pl.sum("len"))
    count, frame = rows.frame.height, rows.frame
    in_utc = "east" in frame.columns and (frame["east"] == 0).all()
    own = {pointer: _own(rows, pointer, usable[pointer]) for pointer in logs}
    rows = replace(rows, frame=frame.clear())
    del frame
    for pointer, log in logs.items():
        clock = Clock(log.timezone, period[0])
        account = Account(count + rows.other_devices, 0, rows.skipped, rows.other_devices)
        notices = (Notice("utc", count, ()),) if in_utc and not log.timezone else ()
        signals = build_signals(own.pop(pointer), log, pointer, usable[pointer], period, account)
        signals = {name: times.thinned(signal) for name, signal in signals.items()}
        edges = clock.midnight(period[0]), clock.midnight(period[1] + dt.timedelta(days=1))
        review = Review(pointer, signals, account, edges, source, rows, sizes)
        yield LogReading(log, pointer, clock, signals, account, notices), review


def _own(rows: Rows, pointer: str, quantities: list[str]) -> pl.DataFrame:
    """One log's columns, taken out of the shared rows so that they are not kept twice."""
    frame = rows.frame
    columns = [frame[name] for name in ("second", "east", "file", "line") if name in frame.columns]
    for name in quantities:
        for prefix in ("", WHY):
            if (key := prefix + key_of(pointer, name)) in frame.columns:
                columns.append(frame.drop_in_place(key).alias(prefix + name))
    return pl.DataFrame(columns)
