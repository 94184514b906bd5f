"""SARIF 2.1.0."""

import hashlib
import json
import os
from collections.abc import Iterable
from typing import Any
from urllib.parse import quote

from dictamen.exhibits import Place
from dictamen.render.ci.annotations import Annotation, annotations, repository_path
from dictamen.render.phrases import printable
from dictamen.result.model import Result
from dictamen.version import __version__

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)


def render_sarif(results: Iterable[Result]) -> str:
    rules: dict[str, dict[str, Any]] = {}
    entries = []
    crashed = False
    for result in results:
        crashed = crashed or result.internal_error is not None
        for note in annotations(result):
            rules.setdefault(note.rule, _rule(note))
            entries.append(_entry(note, list(rules).index(note.rule)))
    driver = {"name": "Dictamen", "version": __version__, "rules": list(rules.values())}
    run = {
        "tool": {"driver": driver},
        "invocations": [{"executionSuccessful": not crashed}],
        "results": entries,
    }
    log = {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}
    return json.dumps(log, indent=2, ensure_ascii=False) + "\n"


def _message(words: str) -> dict[str, str]:
    """Braces are placeholders (section 3.11.5), and `[text](target)` is a link (3.11.6)."""
    return {"text": printable(words).replace("{", "{{").replace("}", "}}").replace("](", "] (")}


def _rule(note: Annotation) -> dict[str, Any]:
    return {
        "id": note.rule,
        "shortDescription": _message(note.title),
        "fullDescription": _message(note.help),
        "help": _message(note.help),
    }


def _location(place: Place) -> dict[str, Any]:
    path = repository_path(place.file)
    artifact = {"uri": path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))}
    region = {"startLine": place.line or 1}
    if place.line and place.last_line:
        region["endLine"] = max(place.line, place.last_line)
    return {"physicalLocation": {"artifactLocation": artifact, "region": region}}


def _entry(note: Annotation, rule_index: int) -> dict[str, Any]:
    identity = "\0".join([repository_path(note.place.file).as_posix(), note.rule, note.identity])
    entry: dict[str, Any] = {
        "ruleId": note.rule,
        "ruleIndex": rule_index,
        "level": note.level,
        "message": _message(note.message),
        "locations": [_location(note.place)],
        "partialFingerprints": {
            "dictamen/v1": hashlib.sha256(identity.encode(errors="replace")).hexdigest()
        },
        # Either every result of a run has this property or none does (section 3.27.23).
        "suppressions": [],
    }
    if note.related:
        related = enumerate(note.related, start=1)
        entry["relatedLocations"] = [{"id": n, **_location(place)} for n, place in related]
    if note.waiver:
        entry["suppressions"].append({"kind": "external", "justification": printable(note.waiver)})
    return entry
