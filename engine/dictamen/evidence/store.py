"""Keeping what was read from a document, by its hash, so that each is opened once."""

import contextlib
import hashlib
import json
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from dictamen.caches import cache_folder, is_mine
from dictamen.files import write_atomically
from dictamen.problems import InputError

# The code that decides what a document's text looks like.
_CODE = ("images.py", "pdf.py", "reading.py", "recognition.py", "word.py", "workbook.py")


@cache
def _edition() -> str:
    code = b"".join(Path(__file__).with_name(name).read_bytes() for name in _CODE)
    return hashlib.sha256(code).hexdigest()


def recalled(name: str) -> Any:
    """What was kept under the name in the user's cache folder, or None."""
    if folder := cache_folder():
        entry = folder / "documents" / f"{name}.json"
        with contextlib.suppress(OSError, ValueError, TypeError), entry.open("rb") as file:
            edition, kept = json.load(file)
            if is_mine(file.fileno()) and edition == _edition():
                return kept
    return None


def keep(name: str, found: object) -> None:
    if folder := cache_folder():
        entry = folder / "documents" / f"{name}.json"
        with contextlib.suppress(OSError, InputError):
            # Contracts are confidential, and so is their text.
            entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            write_atomically(entry, json.dumps([_edition(), found]).encode())


def stored(name: str, read: Callable[[], Any]) -> Any:
    """What `read` returns, as JSON, unless it was kept."""
    if (found := recalled(name)) is None:
        keep(name, found := read())
    return found
