"""The documents that a dossier lists, each with its file if that is the one it vouches for."""

import codecs
import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from dictamen import limits
from dictamen.dossier.base import Dossier, Evidence
from dictamen.dossier.decoding import marked_encoding
from dictamen.dossier.folder import Folder

EvidenceState = Literal["verified", "altered", "unverified", "not_on_file"]


@dataclass(frozen=True, slots=True)
class Filed:
    """`sha256` is the file's own, which differs from the stated one if `line_ends_changed`."""

    entry: Evidence
    pointer: str
    state: EvidenceState
    file: Path | None = None
    sha256: str | None = None
    line_ends_changed: bool = False

    @property
    def vouched_sha256(self) -> str | None:
        """The hash of the file as it was before any change of line ends."""
        return self.entry.sha256 if self.line_ends_changed else self.sha256


def shelve(dossier: Dossier, folder: Folder) -> dict[str, Filed]:
    """By id."""
    entries = enumerate(dossier.evidence or ())
    return {entry.id: _filed(entry, f"/evidence/{index}", folder) for index, entry in entries}


def _filed(entry: Evidence, pointer: str, folder: Folder) -> Filed:
    files = folder.find(entry.path, f"{pointer}/path", "evidence") if entry.path else []
    if len(files) != 1:
        return Filed(entry, pointer, "unverified" if entry.path or entry.sha256 else "not_on_file")
    file, actual = files[0], folder.sha256(files[0])
    if entry.sha256 in (None, actual):
        return Filed(entry, pointer, "verified" if entry.sha256 else "unverified", file, actual)
    respelt = entry.sha256 in _with_other_line_ends(file)
    return Filed(entry, pointer, "verified" if respelt else "altered", file, actual, respelt)


def _with_other_line_ends(file: Path) -> list[str]:
    """The hashes that a text file has on other systems. In any other file each byte counts."""
    if file.stat().st_size > limits.EVIDENCE_BYTES:
        return []
    content = file.read_bytes()
    encoding = "latin-1"
    if (marked := marked_encoding(content)) and marked.startswith("utf-16"):
        big = marked.endswith("be") or content.startswith(codecs.BOM_UTF16_BE)
        encoding = "utf-16-be" if big else "utf-16-le"
    try:
        text = content.decode(encoding).replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeError:
        return []
    if "\0" in text or text.startswith("%PDF-"):
        return []
    forms = (text.replace("\n", end).encode(encoding) for end in ("\n", "\r\n", "\r"))
    return [hashlib.sha256(form).hexdigest() for form in forms]
