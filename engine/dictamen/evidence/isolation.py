"""Opening an untrusted file in a process of its own, which may crash or be stopped unharmed.

It also keeps PDFium, which allows only one thread, away from the threads of the web server.
"""

import contextlib
import importlib
import json
import os
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

from dictamen import limits
from dictamen.evidence.contents import Unreadable

_START = f"from {__name__} import answer; answer()"
_in_child = threading.Event()


def isolated(module: str, function: str, *arguments: object) -> Any:
    """What the function returns; its arguments and result are JSON. Raises `Unreadable`."""
    if _in_child.is_set():
        return json.loads(
            json.dumps(getattr(importlib.import_module(module), function)(*arguments))
        )
    folders = os.pathsep.join(folder for folder in sys.path if Path(folder).is_absolute())
    try:
        done = subprocess.run(
            # Without -P, a Python file in the folder being checked could be imported.
            [sys.executable, "-P", "-c", _START],
            input=json.dumps([module, function, arguments]).encode(),
            env={**os.environ, "PYTHONPATH": folders},
            capture_output=True,
            timeout=limits.EVIDENCE_SECONDS,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise Unreadable("too_slow") from None
    try:
        reply = json.loads(done.stdout)
    except ValueError:
        raise Unreadable("damaged") from None
    if "broken" in reply:
        raise ImportError(reply["broken"])
    if "fault" in reply:
        raise Unreadable(reply["fault"])
    return reply["result"]


def answer() -> None:
    """The child's side. Any other error ends it without a reply, which means a damaged file."""
    module, function, arguments = json.load(sys.stdin)
    _in_child.set()
    reply: dict[str, object]
    try:
        work = getattr(importlib.import_module(module), function)
        _limit_memory()
        with contextlib.redirect_stdout(sys.stderr):
            reply = {"result": work(*arguments)}
    except ImportError as error:
        reply = {"broken": str(error)}
    except Unreadable as error:
        reply = {"fault": error.fault}
    except MemoryError:
        reply = {"fault": "too_large"}
    json.dump(reply, sys.stdout)


def _limit_memory() -> None:
    if sys.platform == "linux":
        resource = importlib.import_module("resource")
        with contextlib.suppress(ValueError):  # A lower limit is in force already.
            resource.setrlimit(resource.RLIMIT_DATA, (limits.EVIDENCE_MEMORY_BYTES,) * 2)
