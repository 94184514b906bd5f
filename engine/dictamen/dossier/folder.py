"""The files a dossier names. A dossier is untrusted, so none may lie outside its root."""

import fnmatch
import hashlib
import os
import unicodedata
from pathlib import Path, PureWindowsPath
from typing import Literal

from dictamen.dossier.document import unreadable
from dictamen.problems import InputError, Problem

Role = Literal["dossier", "evidence", "log", "table", "review", "rules"]


def _comparable(name: str) -> str:
    """Windows and macOS ignore letter case and how an accent is encoded, so dossiers do too."""
    return unicodedata.normalize("NFC", name).casefold()


class Folder:
    """Resolves a dossier's relative paths, and remembers which files were used."""

    def __init__(self, base: Path, root: Path | None = None) -> None:
        self.base = base.resolve()
        self.root = root.resolve() if root else self.base
        self.used: dict[Path, Role] = {}
        self._digests: dict[Path, str] = {}

    def find(self, written: str, pointer: str, role: Role) -> list[Path]:
        """The files that a path or a glob (`*`, `?`, `[]`) names, sorted; possibly none.

        Raises `InputError`, at `pointer`, for a path or link that leaves the root.
        """
        if "\0" in written:
            return []
        relative = written.replace("\\", "/")
        self._confine(self.base / relative, written, pointer)
        if PureWindowsPath(written).drive:
            raise self._outside(written, pointer)
        paths = [Path("/") if relative.startswith("/") else self.base]
        for part in filter(None, relative.split("/")):
            paths = [match for path in paths for match in self._children(path, part)]
        for path in paths:
            self._confine(path, written, pointer)
        files = sorted({Path(os.path.realpath(path)) for path in paths if os.path.isfile(path)})  # noqa: PTH113
        self.used.update(dict.fromkeys(files, role))
        return files

    def require(self, written: str, pointer: str, role: Role) -> list[Path]:
        """As `find`, but no match is an `InputError`."""
        if files := self.find(written, pointer, role):
            return files
        raise InputError(Problem("input.no_match", {"path": written}, pointer=pointer))

    def name(self, path: Path) -> str:
        """The path as a dossier would write it."""
        return Path(os.path.relpath(path, self.base)).as_posix()

    def sha256(self, path: Path) -> str:
        if path not in self._digests:
            try:
                with path.open("rb") as file:
                    self._digests[path] = hashlib.file_digest(file, "sha256").hexdigest()
            except OSError as error:
                raise InputError(unreadable(error, self.name(path))) from None
        return self._digests[path]

    def _children(self, folder: Path, part: str) -> list[Path]:
        if os.path.lexists(folder / part):
            return [folder / part]
        if not self._inside(folder):
            return []
        try:
            names = sorted(entry.name for entry in folder.iterdir())
        except OSError:
            return []
        wanted = _comparable(part)
        same = [name for name in names if _comparable(name) == wanted]
        # Excel's lock files and hidden files are never meant by a glob.
        visible = [name for name in names if not name.startswith((".", "~$"))]
        matches = same[:1] or [n for n in visible if fnmatch.fnmatchcase(_comparable(n), wanted)]
        return [folder / name for name in matches]

    def _inside(self, path: Path) -> bool:
        real = Path(os.path.realpath(path))
        return real.is_relative_to(self.root) or real.is_relative_to(self.base)

    def _confine(self, path: Path, written: str, pointer: str) -> None:
        if not self._inside(path):
            raise self._outside(written, pointer)

    @staticmethod
    def _outside(written: str, pointer: str) -> InputError:
        return InputError(Problem("input.outside_root", {"path": written}, pointer=pointer))
