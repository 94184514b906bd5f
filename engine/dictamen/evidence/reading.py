"""From a file to its `Contents`. A file is known by its first bytes, not by its name."""

import hashlib
import re
import zipfile
from collections import Counter
from functools import lru_cache
from pathlib import Path
from typing import Any

from dictamen import limits
from dictamen.dossier.decoding import decode, marked_encoding
from dictamen.evidence.contents import Contents, Kind, Page, Unreadable
from dictamen.evidence.isolation import isolated
from dictamen.evidence.store import stored

_HEAD_BYTES = 1024
_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")
# The container of old Office files, and of new ones that have a password.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_PARTS: dict[str, Kind] = {"word/document.xml": "word", "xl/workbook.xml": "workbook"}
_SUFFIXES: dict[str, Kind] = {
    ".pdf": "pdf",
    ".docx": "word",
    ".xlsx": "workbook",
    ".xlsm": "workbook",
}
READERS = {
    "pdf": "dictamen.evidence.pdf",
    "word": "dictamen.evidence.word",
    "workbook": "dictamen.evidence.workbook",
    "image": "dictamen.evidence.images",
}
_EDGE_LINES = 6
_PAGE_NUMBER = (
    r"(?i)(?:.*\b(?:page|p[aá]gina|p[aá]g\.?) *|[-– ]*)(\d{1,4})(?: *(?:of|de|/) *\d+)?[-– ]*"
)
_KEPT_IN_MEMORY = 16


def read_contents(path: Path, sha256: str | None = None) -> Contents:
    """Never raises for a bad file: the result then has a `fault`."""
    if sha256 is None:
        try:
            with path.open("rb") as file:
                sha256 = hashlib.file_digest(file, "sha256").hexdigest()
        except OSError:
            return Contents(path, "", "other", fault="damaged")
    return _contents(path.absolute(), sha256)


@lru_cache(maxsize=_KEPT_IN_MEMORY)
def _contents(path: Path, sha256: str) -> Contents:
    kind = _SUFFIXES.get(path.suffix.lower(), "other")
    try:
        kind = _kind(path, kind)
        if kind == "other":
            return Contents(path, sha256, kind)
        if path.stat().st_size > limits.EVIDENCE_BYTES:
            raise Unreadable("too_large")
        found = _text(path) if kind == "text" else stored(sha256, lambda: _extract(path, kind))
    except Unreadable as error:
        return Contents(path, sha256, kind, fault=error.fault)
    except UnicodeError:
        return Contents(path, sha256, "other")
    except (OSError, zipfile.BadZipFile, NotImplementedError):
        return Contents(path, sha256, kind, fault="damaged")
    paged = kind in ("pdf", "image") or (kind == "text" and len(found) > 1)
    printed = _printed_numbers([text for text, _, _ in found]) if paged else {}
    pages = (
        Page(number, text, _label(number, label, printed.get(number)), scanned)
        for number, (text, label, scanned) in enumerate(found, start=1)
    )
    return Contents(path, sha256, kind, tuple(pages), paged)


def _kind(path: Path, named: Kind) -> Kind:
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    if head.startswith(b"PK\3\4"):
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
        kind = next((_PARTS[m.filename] for m in members if m.filename in _PARTS), named)
        if kind != "other" and sum(m.file_size for m in members) > limits.WORKBOOK_UNPACKED_BYTES:
            raise Unreadable("too_large")
        return kind
    if head.startswith(b"%PDF-") or (named == "pdf" and b"%PDF-" in head):
        return "pdf"
    if head.startswith(_IMAGES):
        return "image"
    if named != "other":
        office = named != "pdf" and head.startswith(_COMPOUND_FILE)
        raise Unreadable("locked" if office else "damaged")
    return "text" if marked_encoding(head) or b"\0" not in head else "other"


def _extract(path: Path, kind: Kind) -> Any:
    found = isolated(READERS[kind], "pages", str(path))
    if sum(len(text) for text, _, _ in found) > limits.EVIDENCE_CHARACTERS:
        raise Unreadable("too_large")
    if not found:
        raise Unreadable("damaged")
    return found


def _text(path: Path) -> list[tuple[str, None, bool]]:
    """Form feeds part its pages, as in the text that programs make of a PDF."""
    if path.stat().st_size > limits.EVIDENCE_CHARACTERS:
        raise Unreadable("too_large")
    pages = decode(path.read_bytes()).split("\f", limits.EVIDENCE_PAGES + 1)
    if pages[1:] and not pages[-1].strip():
        pages.pop()
    if len(pages) > limits.EVIDENCE_PAGES:
        raise Unreadable("too_many_pages")
    return [(text, None, False) for text in pages]


def _label(number: int, declared: str | None, printed: int | None) -> str | None:
    """Many a PDF declares labels that only count its sheets."""
    return str(printed) if printed and declared in (None, str(number)) else declared


def _printed_numbers(texts: list[str]) -> dict[int, int]:
    """Numbers in the head or foot of a page that run on to a neighbouring page."""
    shifts: list[set[int]] = [set()]
    for number, text in enumerate(texts, start=1):
        lines = [line.strip() for line in text.splitlines() if line.strip()]
        edges = (line[-100:] for line in lines[:_EDGE_LINES] + lines[-_EDGE_LINES:])
        matches = (re.fullmatch(_PAGE_NUMBER, line) for line in edges)
        shifts.append({int(match[1]) - number for match in matches if match})
    shifts.append(set())
    votes = Counter(shift for page in shifts for shift in page)
    printed = {}
    for number in range(1, len(texts) + 1):
        if shared := shifts[number] & (shifts[number - 1] | shifts[number + 1]):
            printed[number] = number + max(sorted(shared), key=votes.__getitem__)
    return printed
