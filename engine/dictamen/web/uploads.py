"""Storing an uploaded file beside its dossier, without ever replacing another."""

import hashlib
import re
import secrets
import unicodedata
from collections.abc import AsyncIterable, AsyncIterator
from itertools import count
from pathlib import Path

from dictamen import limits
from dictamen.dossier.folder import Folder
from dictamen.problems import InputError, Problem
from dictamen.web.workspace import portable

UPLOAD_BYTES = 512 * limits.MEBIBYTE
_LONGEST_STEM = 50


async def limited(chunks: AsyncIterable[bytes], most_bytes: int) -> AsyncIterator[bytes]:
    """Counts what arrives: a request need not declare its length, or declare it truly."""
    received = 0
    async for chunk in chunks:
        received += len(chunk)
        if received > most_bytes:
            raise InputError(Problem("web.too_large", {"limit": most_bytes // limits.MEBIBYTE}))
        yield chunk


async def store(
    chunks: AsyncIterable[bytes], base: Path, subfolder: str, name: str
) -> tuple[str, str]:
    """The file's path from `base`, and its SHA-256. The same file twice is kept once."""
    home, digest = Folder(base), hashlib.sha256()
    folder = home.base / subfolder
    home.find(subfolder, "", "evidence")  # Refuses a link that leads out of the folder.
    temporary = home.base / f".dictamen-{secrets.token_hex(6)}.tmp"
    try:
        with temporary.open("xb") as file:
            async for chunk in chunks:
                digest.update(chunk)
                file.write(chunk)
        if not temporary.stat().st_size:
            raise InputError(Problem("web.empty_upload"))
        folder.mkdir(exist_ok=True)
        path = _settle(temporary, folder / _safe_name(name), digest.hexdigest(), home)
    except OSError as error:
        problem = Problem("output.unwritable", {"detail": error.strerror}, file=subfolder)
        raise InputError(problem) from None
    finally:
        temporary.unlink(missing_ok=True)
    return home.name(path), digest.hexdigest()


def _safe_name(written: str) -> str:
    """One visible file name that every system can hold and no glob misreads."""
    last = re.split(r"[/\\]", unicodedata.normalize("NFC", written))[-1]
    name = Path(re.sub(r"[^\w .,()@+-]", "_", last).strip(". ") or "file")
    return portable(name.stem[:_LONGEST_STEM] + name.suffix[:10])


def _settle(temporary: Path, wanted: Path, sha256: str, home: Folder) -> Path:
    # Dossiers ignore letter case in paths, so a name that differs only in case is taken.
    taken = {path.name.casefold(): path for path in wanted.parent.iterdir()}
    copies = count(2)
    path = wanted
    while True:
        if other := taken.get(path.name.casefold()):
            if other.is_file() and not other.is_symlink() and home.sha256(other) == sha256:
                return other
        elif _reserve(path):
            return temporary.replace(path)
        path = wanted.with_stem(f"{wanted.stem}-{next(copies)}")


def _reserve(path: Path) -> bool:
    try:
        path.touch(exist_ok=False)
    except FileExistsError:
        return False
    return True
