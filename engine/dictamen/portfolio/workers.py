"""Running one function over many items in other processes, in order and with bounded memory."""

import multiprocessing
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from typing import Any, TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

_QUEUED_PER_JOB = 8
_work: Callable[[Any], Any]


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    # Ctrl-C reaches the whole process group; only the parent should act on it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _do(item: Any) -> Any:
    return _work(item)


def _start_method() -> str:
    """Forking is quicker, but not safe once there are threads, such as those of polars."""
    alone = threading.active_count() == 1 and "polars" not in sys.modules
    return "fork" if sys.platform == "linux" and alone else "spawn"


def in_parallel(
    work: Callable[[Item], Answer], items: Iterable[Item], jobs: int
) -> Iterator[Answer]:
    """`work` is sent to each process once, so what it caches lasts for all its items."""
    if jobs <= 1:
        yield from map(work, items)
        return
    context = multiprocessing.get_context(_start_method())
    pool = ProcessPoolExecutor(jobs, context, _start, (work,))
    queued: deque[Future[Answer]] = deque()
    try:
        for item in items:
            queued.append(pool.submit(_do, item))
            if len(queued) >= jobs * _QUEUED_PER_JOB:
                yield queued.popleft().result()
        while queued:
            yield queued.popleft().result()
    except BaseException:
        for child in multiprocessing.active_children():
            child.terminate()
        # The pool would wait for ever for the rest of an answer that was cut off, unless the last
        # end that could write it is closed. It has no public way to do that.
        pool._result_queue._writer.close()  # type: ignore[attr-defined]
        raise
    finally:
        pool.shutdown(cancel_futures=True)
