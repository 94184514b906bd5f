"""The files a dossier names. A dossier is untrusted, so none may lie outside its root."""

import contextlib
import fnmatch
import hashlib
import os
import posixpath
import threading
import unicodedata
from pathlib import Path, PureWindowsPath
from typing import Literal

from dictamen import limits
from dictamen.dossier.decoding import decode
from dictamen.dossier.document import Document, read_document, unreadable
from dictamen.dossier.spelling import parse_path
from dictamen.files import path_from
from dictamen.problems import FieldError, InputError, Problem

Role = Literal["dossier", "evidence", "log", "table", "review", "rules"]


def legible(name: str) -> str:
    """Unpacked on Linux, an old Windows archive leaves its accents as bytes that are not UTF-8."""
    if name.isascii():
        return name
    try:
        return decode(os.fsencode(name))
    except UnicodeError:
        return name.encode(errors="replace").decode()


def comparable(name: str) -> str:
    """Windows and macOS ignore letter case and how an accent is encoded, so dossiers do too."""
    return unicodedata.normalize("NFC", legible(name)).casefold()


def real_path(path: Path) -> Path:
    """Unlike `Path.resolve`, this raises nothing for a loop of links."""
    return Path(os.path.realpath(path))


def read_dossier(path: Path, root: Path | None = None) -> Document:
    """As `read_document`, but not through a link out of the folder: errors quote what they read."""
    if os.path.islink(path):  # noqa: PTH114
        bounds = (real_path(folder) for folder in (path.parent, root) if folder)
        if not any(map(real_path(path).is_relative_to, bounds)):
            raise InputError(Problem("input.link_outside", file=path.as_posix()))
    return read_document(path)


class Folder:
    """Resolves a dossier's relative paths, and remembers which files were used."""

    def __init__(self, base: Path, root: Path | None = None) -> None:
        self.base = real_path(base)
        self.root = real_path(root) if root else self.base
        self.used: dict[Path, Role] = {}
        self._digests: dict[Path, str] = {}
        self._hashing = threading.Lock()
        self._listings: dict[Path, dict[str, list[str]]] = {}
        self._matches: dict[str, list[Path]] = {}
        self._entered: dict[tuple[Path, str], Path] = {}
        self._searched = 0

    def find(self, written: str, pointer: str, role: Role) -> list[Path]:
        """The files that a path or a glob (`*`, `?`, `[]`) names, sorted; possibly none.

        Raises `InputError`, at `pointer`, for a path or link that leaves the root.
        """
        files = [path for path in self.matches(written, pointer) if os.path.isfile(path)]  # noqa: PTH113
        self.used.update(dict.fromkeys(files, role))
        return files

    def matches(self, written: str, pointer: str = "") -> list[Path]:
        """Where each match really lies, be it a file, a folder or the lost end of a link."""
        try:
            if written not in self._matches:
                self._matches[written] = self._search(parse_path(written))
            self._count(len(self._matches[written]))
        except FieldError as error:
            details = {"path": written, **error.details}
            raise InputError(Problem(error.code, details, pointer=pointer)) from None
        return self._matches[written]

    def require(self, written: str, pointer: str, role: Role) -> list[Path]:
        """As `find`, but no match is an `InputError`."""
        if files := self.find(written, pointer, role):
            return files
        raise InputError(Problem("input.no_match", {"path": written}, pointer=pointer))

    def name(self, path: Path) -> str:
        """The path as a dossier would write it."""
        return legible(path_from(path, self.base))

    def hash_ahead(self) -> None:
        """Start on the hashes of the files used so far, beside whatever work comes next."""

        def work(paths: list[Path]) -> None:
            with contextlib.suppress(InputError):  # `sha256` raises it again for its caller.
                for path in paths:
                    self.sha256(path)

        if paths := [path for path in self.used if path not in self._digests]:
            threading.Thread(target=work, args=(paths,), daemon=True).start()

    def sha256(self, path: Path) -> str:
        with self._hashing:
            return self._sha256(path)

    def _sha256(self, path: Path) -> str:
        if path not in self._digests:
            try:
                if path.stat().st_size > limits.HASHED_BYTES:
                    details = {"limit": limits.HASHED_BYTES // limits.MEBIBYTE}
                    raise InputError(Problem("input.file_too_large", details, self.name(path)))
                with path.open("rb") as file:
                    self._digests[path] = hashlib.file_digest(file, "sha256").hexdigest()
            except OSError as error:
                raise InputError(unreadable(error, self.name(path))) from None
        return self._digests[path]

    def _search(self, relative: str) -> list[Path]:
        """Each step is confined before the next, so no answer tells what exists outside."""
        if "\0" in relative:
            return []
        if PureWindowsPath(relative).drive:
            raise FieldError("input.outside_root")
        target = Path(posixpath.normpath((self.base / relative).as_posix()))
        start = self._bound(target)
        paths = {start}
        for part in target.relative_to(start).parts:
            paths = {self._enter(f, name) for f in sorted(paths) for name in self._names(f, part)}
        return sorted(paths)

    def _bound(self, path: Path) -> Path:
        """The allowed folder that holds the path. Hidden files, as in `.git`, can hold secrets."""
        bound = next(filter(path.is_relative_to, (self.base, self.root)), None)
        if bound is None:
            raise FieldError("input.outside_root")
        if any(part.startswith(".") for part in path.relative_to(bound).parts):
            raise FieldError("input.hidden_path")
        return bound

    def _enter(self, folder: Path, name: str) -> Path:
        if (folder, name) not in self._entered:
            path = folder / name
            if os.path.islink(path):  # noqa: PTH114
                self._bound(path := real_path(path))
            self._entered[folder, name] = path
        return self._entered[folder, name]

    def _names(self, folder: Path, part: str) -> list[str]:
        self._count(1)
        if os.path.lexists(folder / part):
            return [part]
        listing, wanted = self._listing(folder), comparable(part)
        same = sorted(listing.get(wanted, ()))
        if same[1:]:
            raise FieldError("input.ambiguous_path", first=same[0], second=same[1])
        if same or not any(mark in part for mark in "*?["):
            return same
        self._count(len(listing))
        # Excel's lock files and hidden files are never meant by a glob.
        visible = (name for name in listing if not name.startswith((".", "~$")))
        return [n for name in visible if fnmatch.fnmatchcase(name, wanted) for n in listing[name]]

    def _listing(self, folder: Path) -> dict[str, list[str]]:
        if folder not in self._listings:
            listing = self._listings[folder] = {}
            with contextlib.suppress(OSError), os.scandir(folder) as entries:
                for entry in entries:
                    self._count(1)
                    listing.setdefault(comparable(entry.name), []).append(entry.name)
        return self._listings[folder]

    def _count(self, files: int) -> None:
        self._searched += files
        if self._searched > limits.SEARCHED_FILES:
            raise FieldError("input.too_many_files", limit=limits.SEARCHED_FILES)
