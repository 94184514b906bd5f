"""Finding the dossiers in a folder among its other JSON and YAML."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from dictamen.dossier.decoding import marked_encoding
from dictamen.dossier.document import YAML_SUFFIXES, read_document
from dictamen.problems import InputError, Problem

_SUFFIXES = (".json", *YAML_SUFFIXES)
_SKIPPED_FOLDERS = ("node_modules", "__pycache__", "site-packages")
_REQUIRED = {"format", "protocol", "stage", "project"}
_NAMES_A_PROTOCOL = re.compile(r"""protocol["']?\s*:\s*["']?\s*[\w-]+@""", re.IGNORECASE)
_SNIFFED_BYTES = 65_536


def find_dossiers(paths: Iterable[Path]) -> list[Path]:
    """Each file named, and the dossiers in each folder by path; none twice.

    A folder without any raises `InputError`: an empty check must not look like a pass.
    """
    found: dict[str, Path] = {}
    for path in paths:
        inside = sorted(filter(is_dossier, _documents(path))) if path.is_dir() else [path]
        if not inside:
            raise InputError(Problem("portfolio.no_dossiers", file=path.as_posix()))
        for file in inside:
            found.setdefault(os.path.realpath(file), file)
    return list(found.values())


def _documents(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        details = {"detail": error.strerror}
        raise InputError(Problem("input.unreadable", details, file=str(error.filename)))

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [f for f in folders if f[0] != "." and f not in _SKIPPED_FOLDERS]
        yield from (Path(parent, n) for n in names if n.lower().endswith(_SUFFIXES))


def is_dossier(path: Path) -> bool:
    """By its name or its top-level keys. A broken dossier must still be found, to be reported."""
    if path.stem.lower().rpartition(".")[2] in ("dossier", "expediente"):
        return True
    try:
        data = read_document(path).data
    except InputError:
        head = _head(path)
        return bool(_NAMES_A_PROTOCOL.search(head)) and '"results"' not in head
    keys = {key.strip().lower() for key in data}
    return "@" in str(data.get("protocol", "")) or len(keys & _REQUIRED) >= len(_REQUIRED) - 1


def _head(path: Path) -> str:
    try:
        if not path.is_file():
            return ""
        with path.open("rb") as file:
            head = file.read(_SNIFFED_BYTES)
    except OSError:
        return ""
    return head.decode(marked_encoding(head) or "utf-8", errors="replace")
