"""Writing files so that a reader, or a crash, never sees half of one."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path

from dictamen.problems import InputError, Problem


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Replace `path`, or the file it links to, keeping its permissions."""
    chunks = [content] if isinstance(content, bytes) else content
    target = Path(os.path.realpath(path))
    try:
        if path.exists() and not path.is_file():
            with path.open("wb") as device:  # A device or a pipe is not to be replaced.
                device.writelines(chunks)
        elif target.suffix.lower() != path.suffix.lower():
            # A link planted in a project's folder could point at any file of the user's.
            raise InputError(Problem("output.misleading_link", file=path.as_posix()))
        else:
            _replace(target, chunks)
    except OSError as error:
        problem = Problem("output.unwritable", {"detail": error.strerror}, file=path.as_posix())
        raise InputError(problem) from None


def _replace(target: Path, chunks: Iterable[bytes]) -> None:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    target.parent.mkdir(parents=True, exist_ok=True)
    temporary = target.with_name(f".dictamen-{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        temporary.unlink(missing_ok=True)


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Raise if an output is one of the inputs, under any name or link."""
    existing = {identity: output for output in outputs if (identity := _identity(output))}
    taken = set(map(_identity, inputs)) if existing else set()
    if clashes := [output for identity, output in existing.items() if identity in taken]:
        raise InputError(Problem("output.is_an_input", file=path.as_posix()) for path in clashes)


def _identity(path: Path) -> tuple[int, int] | str | None:
    try:
        status = os.stat(real := os.path.realpath(path))  # noqa: PTH116
    except (OSError, ValueError):
        return None
    # Network drives give every file the inode 0.
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(real)


def same_file(one: Path, other: Path) -> bool:
    return (identity := _identity(one)) is not None and identity == _identity(other)


def path_from(path: str | os.PathLike[str], folder: str | os.PathLike[str]) -> str:
    """The way from a folder to a path, with slashes; the path itself if it is on another drive."""
    try:
        way = os.path.relpath(path, folder)
    except ValueError:
        way = os.path.abspath(path)  # noqa: PTH100
    return way.replace(os.sep, "/")
