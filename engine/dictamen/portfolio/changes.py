"""Which dossiers a git change touches, through their own file or any file that they name."""

import fnmatch
import os
import subprocess
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

from dictamen.dossier.document import read_document
from dictamen.problems import InputError, Problem


def changed_dossiers(dossiers: list[Path], since: str, shared: Iterable[Path]) -> set[Path]:
    """Those that differ from where the work tree's history left `since`, uncommitted work included.

    A change in one of the `shared` files or folders, such as the review, touches them all.
    """
    changed: set[str] = set()
    tops: list[str] = []
    for dossier in dossiers:
        folder = os.path.realpath(dossier.parent)
        if not any(Path(folder).is_relative_to(top) for top in tops):
            tops.append(_git(folder, since, "rev-parse", "--show-toplevel").rstrip("\n"))
            changed |= {_comparable(Path(tops[-1], name)) for name in _changes(tops[-1], since)}
    if any(Path(file).is_relative_to(_real(path)) for path in shared for file in changed):
        return set(dossiers)
    return {dossier for dossier in dossiers if _is_touched(dossier, changed)}


def _git(folder: str, since: str, *arguments: str) -> str:
    command = ["git", "-C", folder, *arguments]
    try:
        done = subprocess.run(command, capture_output=True, check=True, stdin=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError) as error:
        said = os.fsdecode(getattr(error, "stderr", b"")).strip().partition("\n")[0]
        details = {"ref": since, "detail": said or str(error)}
        raise InputError(Problem("portfolio.git_failed", details)) from None
    return os.fsdecode(done.stdout)


def _changes(top: str, since: str) -> list[str]:
    commit = _git(top, since, "rev-parse", "--verify", "--end-of-options", f"{since}^{{commit}}")
    try:
        start = _git(top, since, "merge-base", commit.strip(), "HEAD")
    except InputError:  # A shallow clone may not reach the fork; comparing directly finds more.
        start = commit
    tracked = _git(top, since, "diff", "--name-only", "--no-renames", "-z", start.strip(), "--")
    untracked = _git(top, since, "ls-files", "--others", "--exclude-standard", "-z")
    return [name for name in (tracked + untracked).split("\0") if name]


def _comparable(path: Path | str) -> str:
    return unicodedata.normalize("NFC", Path(os.path.normpath(path)).as_posix()).casefold()


def _real(path: Path) -> str:
    return _comparable(os.path.realpath(path))


def _is_touched(dossier: Path, changed: set[str]) -> bool:
    """Any text in the dossier is tried as a path, so that deleted files are noticed too."""
    folder = Path(os.path.realpath(dossier.parent))
    if {_real(dossier), _comparable(folder / dossier.name)} & changed or not dossier.exists():
        return True
    try:
        texts = set(_texts(read_document(dossier).data))
    except InputError:
        return False
    for written in texts:
        relative = written.strip().replace("\\", "/")
        if {_comparable(folder / relative), _real(folder / relative)} & changed:
            return True
        if any(mark in relative for mark in "*?["):
            names = (_comparable(os.path.relpath(file, _comparable(folder))) for file in changed)
            if fnmatch.filter(names, _comparable(relative)):
                return True
    return False


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str) and "\0" not in value:
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)
