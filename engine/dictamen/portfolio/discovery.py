"""Finding the dossiers in a folder among its other JSON and YAML."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from dictamen.dossier.document import YAML_SUFFIXES, read_document
from dictamen.dossier.mentions import opening_text
from dictamen.problems import InputError, Problem
from dictamen.rulebook.validated import VALIDATED_COPY

_SUFFIXES = (".json", *YAML_SUFFIXES)
_SKIPPED_FOLDERS = ("node_modules", "__pycache__", "site-packages")
_REQUIRED = {"format", "protocol", "stage", "project"}
_NAMES_A_PROTOCOL = re.compile(r"""protocol["']?\s*:\s*["']?\s*[\w-]+@""", re.IGNORECASE)
_SNIFFED_BYTES = 65_536


def find_dossiers(paths: Iterable[Path]) -> list[Path]:
    """Each file named, and the dossiers in each folder by path; none twice.

    A folder without any raises `InputError`: an empty check must not look like a pass.
    """
    found: dict[Path, Path] = {}
    for path in paths:
        inside = sorted(filter(is_dossier, _documents(path))) if os.path.isdir(path) else [path]  # noqa: PTH112
        if not inside:
            raise InputError(Problem("portfolio.no_dossiers", file=path.as_posix()))
        for file in inside:
            _require_unicode(file)
            # A link to a dossier is another dossier: its paths start at its own folder.
            found.setdefault(Path(os.path.realpath(file.parent), file.name), file)
    return list(found.values())


def _require_unicode(path: Path) -> None:
    """Results and reports name the dossier, and no format can hold such a name."""
    try:
        os.fsencode(path).decode()
    except UnicodeError:
        raise InputError(Problem("portfolio.illegible_path", file=path.as_posix())) from None


def _documents(folder: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        details = {"detail": error.strerror}
        raise InputError(Problem("input.unreadable", details, file=str(error.filename)))

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [f for f in folders if f[0] != "." and f not in _SKIPPED_FOLDERS]
        yield from (Path(parent, n) for n in names if n.lower().endswith(_SUFFIXES))


def is_dossier(path: Path) -> bool:
    """By its name or its top-level keys. A broken dossier must still be found, to be reported."""
    if path.stem.lower() == VALIDATED_COPY:
        return False
    if path.stem.lower().rpartition(".")[2] in ("dossier", "expediente"):
        return True
    try:
        data = read_document(path).data
    except InputError:
        head = opening_text(path, _SNIFFED_BYTES)
        return bool(_NAMES_A_PROTOCOL.search(head)) and '"results"' not in head
    keys = {key.strip().lower() for key in data}
    return "@" in str(data.get("protocol", "")) or len(keys & _REQUIRED) >= len(_REQUIRED) - 1
