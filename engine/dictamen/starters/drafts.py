"""Starting a dossier from its documents: filing them, and entering what they say."""

from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

from dictamen.dossier import pointers
from dictamen.dossier.document import unreadable
from dictamen.dossier.folder import legible, real_path
from dictamen.dossier.spelling import fold
from dictamen.drafting.proposal import Draft
from dictamen.drafting.sources import Source
from dictamen.problems import InputError

_LONGEST_ID = 50


@dataclass(slots=True)
class Filed:
    """`copies` are the files that lie outside the dossier's folder, by their path inside it."""

    sources: list[Source] = field(default_factory=list)
    entries: list[dict[str, str]] = field(default_factory=list)
    copies: dict[str, bytes] = field(default_factory=dict)


def file_documents(files: list[Path], folder: Path) -> Filed:
    """The same file given twice is filed once."""
    filed, home = Filed(), real_path(folder)
    for file in files:
        path = real_path(file)
        try:
            content = path.read_bytes()
        except OSError as error:
            raise InputError(unreadable(error, file.as_posix())) from None
        title = legible(file.stem)
        source = Source.read(_free_id(title, {entry["id"] for entry in filed.entries}), path)
        sha256 = source.contents.sha256
        if any(entry["sha256"] == sha256 for entry in filed.entries):
            continue
        kept_at = legible(path.relative_to(home).as_posix()) if path.is_relative_to(home) else "."
        if any(part.startswith(".") for part in kept_at.split("/")):
            kept_at = f"evidence/{source.id}{file.suffix.lower()}"
            filed.copies[kept_at] = content
        filed.sources.append(source)
        filed.entries.append({"id": source.id, "title": title, "path": kept_at, "sha256": sha256})
    return filed


def _free_id(title: str, taken: set[str]) -> str:
    stem = fold(title).replace("_", "-")[:_LONGEST_ID].strip("-") or "document"
    names = (f"{stem}-{copy}" if copy > 1 else stem for copy in count(1))
    return next(name for name in names if name not in taken)


def enter_draft(data: dict[str, Any], draft: Draft, order: list[str]) -> dict[str, Any]:
    """The data with the draft's values and references, new sections before its evidence."""
    known = list(data)
    for pointer, value in draft.parts.items():
        *parents, last = pointers.split(pointer)
        owner = data
        for key in parents:
            owner[key] = owner.get(key) or {}
            owner = owner[key]
        owner[last] = value
    added = sorted((name for name in data if name not in known), key=order.index)
    at = known.index("claim" if "claim" in known else "evidence")
    entered = {name: data[name] for name in (*known[:at], *added, *known[at:])}
    return entered | ({"references": draft.references} if draft.references else {})
