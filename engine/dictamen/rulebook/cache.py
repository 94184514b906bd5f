"""Keeping parsed built-in packs between runs, much as Python keeps bytecode.

Parsing a pack's YAML is a fifth of a cold check. An entry is used only if it was made from the
same bytes by the same code, so the cache can be deleted, or be unwritable, at any time.
"""

import contextlib
import hashlib
import pickle
import sys
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

from pydantic import VERSION

from dictamen.caches import cache_folder, is_mine
from dictamen.files import write_atomically
from dictamen.problems import InputError

T = TypeVar("T")

_PACKAGE = Path(__file__).resolve().parent.parent
# The code that decides what a parsed pack looks like.
_CODE = (
    "calc/terms.py",
    "dossier/base.py",
    "dossier/document.py",
    "dossier/fields.py",
    "dossier/yaml_source.py",
    "language.py",
    "quantification/reference.py",
    "rulebook/format.py",
    "rulebook/pack.py",
)


def remembered(name: str, sources: Iterable[Path], parse: Callable[[], T]) -> T:
    """What `parse` makes of `sources`, from the user's cache folder if it is there."""
    folder = cache_folder()
    if folder is None:
        return parse()
    digest = hashlib.sha256(f"{sys.version} {VERSION} {_PACKAGE}".encode())
    for path in (*sources, *(_PACKAGE / module for module in _CODE)):
        digest.update(path.read_bytes())
    key, entry = digest.digest(), folder / f"{name}.pickle"
    with contextlib.suppress(Exception), entry.open("rb") as file:
        if is_mine(file.fileno()) and file.read(len(key)) == key:
            kept: T = pickle.load(file)
            return kept
    parsed = parse()
    with contextlib.suppress(InputError):
        write_atomically(entry, key + pickle.dumps(parsed))
    return parsed
