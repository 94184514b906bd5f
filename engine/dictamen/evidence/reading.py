"""From a file to its `Contents`. A file is known by its first bytes, not by its name."""

import contextlib
import hashlib
import re
import zipfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from dictamen import limits
from dictamen.dossier.decoding import decode, marked_encoding
from dictamen.evidence.contents import Contents, Kind, Page, Unreadable
from dictamen.evidence.isolation import isolated
from dictamen.evidence.store import keep, recalled

_HEAD_BYTES = 1024
_PDF = b"%PDF-"
_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")
# The container of old Office files, and of new ones that have a password.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_PARTS: dict[str, Kind] = {"word/document.xml": "word", "xl/workbook.xml": "workbook"}
_SUFFIXES: dict[str, Kind] = {
    ".pdf": "pdf",
    ".docx": "word",
    ".xlsx": "workbook",
    ".xlsm": "workbook",
    ".xls": "workbook",
    ".ods": "workbook",
}
_TEXT_SUFFIXES = (".txt", ".md", ".csv", ".tsv")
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
_SMALL_BYTES = 4 * limits.MEBIBYTE
_READ_TOGETHER = 40
_KEPT_IN_MEMORY = 32

_recent: dict[tuple[Path, str], Contents] = {}


def read_contents(path: Path, sha256: str | None = None) -> Contents:
    """Never raises for a bad file: the result then has a `fault`."""
    if sha256 is None:
        try:
            with path.open("rb") as file:
                sha256 = hashlib.file_digest(file, "sha256").hexdigest()
        except OSError:
            return Contents(path, "", "other", fault="damaged")
    return read_all([(path, sha256)])[0]


def read_all(files: Sequence[tuple[Path, str]]) -> list[Contents]:
    """Files with their hashes. Small PDFs share a process, which takes longer than they do."""
    keys = [(path.absolute(), sha256) for path, sha256 in files]
    known = {key: contents for key in keys if (contents := _recent.get(key))}
    unknown = [key for key in dict.fromkeys(keys) if key not in known]
    extracted = {sha256: recalled(sha256) for _, sha256 in unknown}
    small = [(path, sha) for path, sha in unknown if not extracted[sha] and _is_small_pdf(path)]
    for start in range(0, len(small) if small[1:] else 0, _READ_TOGETHER):
        batch = small[start : start + _READ_TOGETHER]
        # If one of them brings the process down, each is read again alone.
        with contextlib.suppress(Unreadable):
            answers = isolated(READERS["pdf"], "pages_of_each", [str(path) for path, _ in batch])
            for (_, sha256), found in zip(batch, answers, strict=True):
                extracted[sha256] = found
                keep(sha256, found)
    for path, sha256 in unknown:
        known[path, sha256] = _contents(path, sha256, extracted[sha256])
    if unknown and len(_recent) > _KEPT_IN_MEMORY:
        _recent.clear()
    _recent.update(known)
    return [known[key] for key in keys]


def _is_small_pdf(path: Path) -> bool:
    with contextlib.suppress(OSError), path.open("rb") as file:
        return file.read(len(_PDF)) == _PDF and path.stat().st_size <= _SMALL_BYTES
    return False


def _contents(path: Path, sha256: str, found: Any) -> Contents:
    kind = _SUFFIXES.get(path.suffix.lower(), "other")
    try:
        kind = _kind(path, kind)
        if kind == "other":
            return Contents(path, sha256, kind)
        if path.stat().st_size > limits.EVIDENCE_BYTES:
            raise Unreadable("too_large")
        found = _text(path) if kind == "text" else found or _extract(path, kind, sha256)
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
    return Contents(path, sha256, kind, tuple(pages), paged, cells=kind == "workbook")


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
    if head.startswith(_PDF) or (named == "pdf" and _PDF in head):
        return "pdf"
    if head.startswith(_IMAGES):
        return "image"
    if path.suffix.lower() == ".xls":  # Loggers give that name to text files too.
        return named if head.startswith(_COMPOUND_FILE) else "text"
    if named != "other":
        office = named != "pdf" and head.startswith(_COMPOUND_FILE)
        raise Unreadable("locked" if office else "damaged")
    is_text = path.suffix.lower() in _TEXT_SUFFIXES or marked_encoding(head) or b"\0" not in head
    return "text" if is_text else "other"


def _extract(path: Path, kind: Kind, sha256: str) -> Any:
    found = isolated(READERS[kind], "pages", str(path))
    if sum(len(text) for text, _, _ in found) > limits.EVIDENCE_CHARACTERS:
        raise Unreadable("too_large")
    if not found:
        raise Unreadable("damaged")
    keep(sha256, found)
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
        lines = list(filter(None, map(str.strip, text.split("\n"))))
        edges = (line[-100:] for line in lines[:_EDGE_LINES] + lines[-_EDGE_LINES:])
        matches = (re.fullmatch(_PAGE_NUMBER, line) for line in edges if not line[-1].isalpha())
        shifts.append({int(match[1]) - number for match in matches if match})
    shifts.append(set())
    votes = Counter(shift for page in shifts for shift in page)
    printed = {}
    for number in range(1, len(texts) + 1):
        if shared := shifts[number] & (shifts[number - 1] | shifts[number + 1]):
            printed[number] = number + max(sorted(shared), key=votes.__getitem__)
    return printed
