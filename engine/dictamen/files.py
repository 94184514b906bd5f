"""Writing files so that a reader, or a crash, never sees half of one."""

import os
import secrets
import shutil
from collections.abc import Iterable
from pathlib import Path

from dictamen.problems import InputError, Problem


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Replace `path`, or the file it links to, keeping its permissions."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".dictamen-{secrets.token_hex(6)}.tmp")
    chunks = [content] if isinstance(content, bytes) else content
    try:
        if target.exists() and not target.is_file():
            with target.open("wb") as device:  # A device or a pipe is not to be replaced.
                device.writelines(chunks)
            return
        target.parent.mkdir(parents=True, exist_ok=True)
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
    except OSError as error:
        problem = Problem("output.unwritable", {"detail": error.strerror}, file=path.as_posix())
        raise InputError(problem) from None


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[Path]) -> None:
    """Raise if an output is one of the inputs, under any name or link."""
    existing = [output for output in outputs if output.exists()]
    sources = [source for source in inputs if source.exists()] if existing else []
    problems = [
        Problem("output.is_an_input", file=output.as_posix())
        for output in existing
        if any(output.samefile(source) for source in sources)
    ]
    if problems:
        raise InputError(problems)
