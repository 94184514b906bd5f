"""The files that a dossier may name, found without validating it, so even if it is broken."""

import contextlib
import re
from collections.abc import Iterator
from pathlib import Path

from dictamen import limits
from dictamen.dossier.decoding import marked_encoding
from dictamen.dossier.document import read_document
from dictamen.dossier.folder import Folder
from dictamen.dossier.spelling import parse_path
from dictamen.problems import InputError

# In a file that does not parse: what stands between quotes, or between YAML's punctuation.
_PIECES = (
    re.compile(r'"([^"\r\n]+)"'),
    re.compile(r"""(?:[:,\[]|- )[ \t]*+['"]?([^'":,\[\]{}#\r\n]++)"""),
)


def mentioned_paths(dossier: Path) -> set[str]:
    """Any text in the dossier could be a path, so each is given as one."""
    try:
        texts = _texts(read_document(dossier).data)
    except InputError:
        source = opening_text(dossier, limits.MEBIBYTE)
        texts = (piece for pattern in _PIECES for piece in pattern.findall(source))
    usable = (text for text in texts if len(text) <= limits.PATH_CHARACTERS and "\0" not in text)
    return set(map(parse_path, usable))


def mentioned_files(dossier: Path, paths: set[str] | None = None) -> Iterator[Path]:
    """Where those paths lead, inside the dossier's folder or not. Nothing there is read."""
    folder = Folder(dossier.parent, Path(dossier.absolute().anchor))
    for written in sorted(mentioned_paths(dossier) if paths is None else paths):
        with contextlib.suppress(InputError):
            yield from folder.matches(written)


def opening_text(path: Path, size: int) -> str:
    """The first bytes of a file as text, whatever is wrong with it."""
    try:
        if not path.is_file():
            return ""
        with path.open("rb") as file:
            head = file.read(size)
    except OSError:
        return ""
    return head.decode(marked_encoding(head) or "utf-8", errors="replace")


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _texts(item)
