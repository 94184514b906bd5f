"""Copies of the cited PDFs, with each quoted passage highlighted and named by its rule."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from dictamen.dossier.pointers import dotted
from dictamen.evidence.causes import Causes
from dictamen.evidence.passages import Mark, annotated
from dictamen.files import write_atomically
from dictamen.result.model import CitedEvidence, Result

_MOST_LABELS = 3
_LONGEST_LABEL = 26
_LONGEST_NAME = 80


def copy_paths(result: Result) -> dict[str, Path]:
    """By document id, in a folder named after the result's report."""
    quoted = {cited.id for cited in result.citations if cited.quote and cited.found_on_page}
    paths: dict[str, Path] = {}
    taken: set[str] = set()
    for entry in result.evidence:
        if result.report and entry.id in quoted and entry.kind == "pdf":
            name = re.sub(r"[^\w@.]+", "-", entry.id).strip(".-")[:_LONGEST_NAME] or "document"
            while name.casefold() in taken:
                name += "-2"
            taken.add(name.casefold())
            paths[entry.id] = Path(result.report).with_suffix(".evidence") / f"{name}-annotated.pdf"
    return paths


def write_copies(result: Result) -> Iterator[str]:
    """Yields a sentence for each copy that could not be made."""
    paths, folder = copy_paths(result), Path(result.dossier).parent
    files = {entry.id: folder / (entry.file or "") for entry in result.evidence}
    copies = annotated([(files[name], _marks(result, name)) for name in paths]) if paths else []
    for name, copy in zip(paths, copies, strict=True):
        if isinstance(copy, bytes):
            write_atomically(paths[name], copy)
        else:
            why = Causes().unreadable(copy)
            yield result.locale.say("evidence.not_annotated", file=files[name].as_posix(), why=why)


def _marks(result: Result, name: str) -> list[Mark]:
    backs: dict[tuple[int, str], dict[str, str]] = defaultdict(dict)
    for cited, label, note in _uses(result):
        if cited.id == name and cited.quote and cited.found_on_page:
            own = backs[cited.found_on_page, cited.quote]
            own |= {label: note} if label else {}
    return [
        (*place, [label[-_LONGEST_LABEL:] for label in own][:_MOST_LABELS], "\n".join(own.values()))
        for place, own in backs.items()
    ]


def _uses(result: Result) -> Iterator[tuple[CitedEvidence, str, str]]:
    """Each citation with a short and a full name of what it backs, if that is known."""
    say = result.locale.say
    for finding in result.findings:
        note = f"{finding.rule}: {finding.title} ({say(f'words.status.{finding.status}')})"
        label = finding.rule.partition("/")[2]
        yield from ((cited, label, note) for cited in finding.evidence if not cited.field)
    for cited in result.citations:
        field = dotted(cited.field or "")
        state = say(f"evidence.state.{cited.standing}")
        yield cited, field, f"common/value-in-source: {field} ({state})"
