"""Logs once read, kept in memory by a process that checks the same dossiers again and again."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

T = TypeVar("T")


class Shelf:
    """Holds sizes up to `room`, dropping what was used longest ago. By default it has no room."""

    def __init__(self) -> None:
        self.room = 0
        self._kept: OrderedDict[Hashable, tuple[Any, int]] = OrderedDict()
        self._lock = threading.Lock()

    def fetch(self, key: Hashable, work: Callable[[], T], size: Callable[[T], int]) -> T:
        with self._lock:
            if key in self._kept:
                self._kept.move_to_end(key)
                kept: T = self._kept[key][0]
                return kept
        found = work()
        if self.room:
            with self._lock:
                self._kept[key] = found, size(found)
                while sum(held for _, held in self._kept.values()) > self.room:
                    self._kept.popitem(last=False)
        return found


SHELF = Shelf()
# What a plant has made of its logs, by the number of entries: a few for each line.
JUDGED = Shelf()
_JUDGED_ENTRIES = 64


def keep_logs(size_bytes: int) -> None:
    SHELF.room, JUDGED.room = size_bytes, _JUDGED_ENTRIES
