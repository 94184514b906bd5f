"""The pages of a file of any kind: text, a workbook, or an archive of those. The content tells."""

import gzip
import io
import itertools
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath
from typing import IO, cast

from dictamen import limits
from dictamen.dossier.document import unreadable
from dictamen.dossier.folder import comparable
from dictamen.problems import InputError
from dictamen.tables.pages import Page, chunks, refuse, text_page
from dictamen.tables.spacing import parted

_ZIP = b"PK\x03\x04"
_GZIP = b"\x1f\x8b"
_TAR = b"ustar", 257
# A compound document, or the bare records that some loggers write.
_OLD_EXCEL = (
    b"\xd0\xcf\x11\xe0",
    *(b"\x09" + v for v in (b"\0\4\0", b"\2\6\0", b"\4\6\0", b"\10\10\0", b"\10\20\0")),
)
_MARKUP = re.compile(rb"\s*<(?:!doctype|\?xml|html|table|[^>]*>.{0,65000}?<tr\b)", re.I | re.S)
_WORKBOOK_PARTS = {"xl/workbook.xml": "xlsx", "content.xml": "ods"}
_NO_TABLES = (".pdf", ".png", ".jpg", ".jpeg", ".doc", ".docx", ".db", ".ini")
_DAMAGED = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError)


def read_pages(path: Path, name: str, sheet: str | None = None) -> Iterator[Page]:
    """All the pages, or those that `sheet` names: sheets of a workbook or files of an archive."""
    try:
        size = path.stat().st_size
    except OSError as error:
        raise InputError(unreadable(error, name)) from None
    if size > limits.TABLE_BYTES:
        raise _too_large(name)
    return _pages(_content(path, name, size), name, sheet, packed=False)


def is_text(path: Path) -> bool:
    """Whether a file has but one page, as far as its first bytes tell."""
    try:
        with path.open("rb") as file:
            head = file.read(64)
    except OSError:
        return False
    return not (head.startswith((_GZIP, _ZIP, *_OLD_EXCEL)) or b"<" in head)


def _content(path: Path, name: str, size: int) -> Iterator[bytes]:
    try:
        with path.open("rb") as file:
            # Asked for a whole block, the system would set one aside for each small file.
            yield from [file.read()] if size < limits.MEBIBYTE // 2 else chunks(file)
    except OSError as error:
        raise InputError(unreadable(error, name)) from None


def _too_large(name: str) -> InputError:
    return refuse("too_large", name, limit=limits.TABLE_BYTES // limits.MEBIBYTE)


def _pages(content: Iterator[bytes], name: str, sheet: str | None, packed: bool) -> Iterator[Page]:
    first = next(content, b"")
    content = itertools.chain([first], content)
    if first.startswith(_GZIP):
        if packed:
            raise refuse("archive_in_archive", name)
        unpacked = _unpacked(gzip.GzipFile(fileobj=io.BytesIO(b"".join(content))), name)
        yield from _pages(unpacked, name, sheet, packed=True)
    elif first.startswith(_ZIP):
        yield from _zipped(b"".join(content), name, sheet, packed)
    elif first.startswith(*_TAR):
        raise refuse("tar_archive", name)
    elif first.startswith(_OLD_EXCEL):
        yield from _sheets("xls", b"".join(content), name, sheet)
    elif _MARKUP.match((page := text_page(content, name)).first):
        yield from _sheets("markup", b"".join([page.first, *page.rest]), name, sheet)
    else:
        yield parted(page)


def _sheets(kind: str, content: bytes, name: str, sheet: str | None) -> Iterator[Page]:
    from dictamen.tables.workbooks import worksheets

    return worksheets(kind, content, name, sheet)


def _zipped(content: bytes, name: str, sheet: str | None, packed: bool) -> Iterator[Page]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
    except (*_DAMAGED, ValueError, OSError):
        code = "damaged_archive" if name.lower().endswith(".zip") else "not_a_workbook"
        raise refuse(code, name) from None
    parts = {part.lower() for part in archive.namelist()}
    if kind := next((kind for part, kind in _WORKBOOK_PARTS.items() if part in parts), None):
        return _sheets(kind, content, name, sheet)
    if "[content_types].xml" in parts:
        raise refuse("not_a_workbook", name)
    if packed:
        raise refuse("archive_in_archive", name)
    return _members(archive, name, sheet)


def _members(archive: zipfile.ZipFile, name: str, sheet: str | None) -> Iterator[Page]:
    members = sorted(filter(_may_be_a_table, archive.infolist()), key=lambda m: m.filename)
    if len(members) > limits.ARCHIVE_FILES:
        raise refuse("too_many_members", name, limit=limits.ARCHIVE_FILES)
    if sum(member.file_size for member in members) > limits.TABLE_BYTES:
        raise _too_large(name)
    named = [member for member in members if sheet and _goes_by(member.filename, sheet)]
    for member in named or members:
        inner = f"{name} [{member.filename}]"
        try:
            content = _unpacked(archive.open(member), inner)
        except (*_DAMAGED, ValueError, OSError):
            raise refuse("damaged_archive", inner) from None
        for page in _pages(content, inner, None if named else sheet, packed=True):
            if sheet and not named and page.sheet is None:
                known = ", ".join(member.filename for member in members[:20])
                raise refuse("no_such_sheet", name, sheet=sheet, known=known)
            yield page if page.sheet else replace(page, sheet=member.filename)


def _may_be_a_table(member: zipfile.ZipInfo) -> bool:
    path = PurePosixPath(member.filename.replace("\\", "/"))
    aside = any(part.startswith((".", "~$", "__MACOSX")) for part in path.parts)
    return not (aside or member.is_dir() or path.suffix.lower() in _NO_TABLES)


def _goes_by(member: str, wanted: str) -> bool:
    path, pattern = PurePosixPath(comparable(member)), comparable(wanted)
    return any(fnmatchcase(name, pattern) for name in (str(path), path.name, path.stem))


def _unpacked(file: "gzip.GzipFile | IO[bytes]", name: str) -> Iterator[bytes]:
    size = 0
    try:
        with file:
            for chunk in chunks(cast("IO[bytes]", file)):
                if (size := size + len(chunk)) > limits.TABLE_BYTES:
                    raise _too_large(name)
                yield chunk
    except (*_DAMAGED, OSError):
        raise refuse("damaged_archive", name) from None
