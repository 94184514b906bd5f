"""Reading a dossier's logs: from their files to their signals."""

from collections.abc import Callable, Hashable, Mapping
from functools import partial
from typing import Any

from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import Columns, Log
from dictamen.problems import InputError, Problem
from dictamen.signals.account import Progress
from dictamen.signals.building import build_signals
from dictamen.signals.clocks import Clock
from dictamen.signals.rows import read_rows
from dictamen.signals.signal import LogReading
from dictamen.signals.wanting import wanting
from dictamen.tables.days import Days

Cached = Callable[[Hashable, Callable[[], Any]], Any]

_QUANTITIES = [name for name in Columns.model_fields if name not in ("date", "time")]


def read_logs(
    logs: Mapping[str, Log],
    folder: Folder,
    period: Days,
    progress: Progress | None = None,
    cached: Cached | None = None,
) -> dict[str, LogReading]:
    """The logs of a dossier by their pointers, for a period with both days included.

    Columns for which the dossier is `wanting` something are left out. Raises `InputError`.
    """
    if absent := [field for pointer, log in logs.items() for field in wanting(log, pointer)]:
        raise InputError(Problem("input.required", pointer=field) for field in absent)
    found = {}
    for pointer, log in logs.items():
        work = partial(_read, log, pointer, folder, period, progress)
        key = ("signals", pointer, log.model_dump_json(), period)
        found[pointer] = cached(key, work) if cached else work()
    return found


def _read(
    log: Log, pointer: str, folder: Folder, period: Days, progress: Progress | None
) -> LogReading:
    names = [name for name in _QUANTITIES if not wanting(log, pointer, name, elsewhere=True)]
    rows, account = read_rows(log, names, pointer, folder, period, progress)
    signals = build_signals(rows, log, pointer, names, period, account)
    return LogReading(log, pointer, Clock(log.timezone, period[0]), signals, account)
