"""SARIF 2.1.0."""

import hashlib
import json
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any
from urllib.parse import quote

from dictamen.exhibits import Place
from dictamen.language import Locale
from dictamen.render.ci.annotations import Annotation, annotations, own_annotation, repository_path
from dictamen.render.phrases import printable
from dictamen.result.model import Result
from dictamen.version import __version__

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
# GitHub rejects a run of over 25,000 results, or a file of over 10 MB once it is compressed.
_MOST_RESULTS = 20_000
_MOST_RELATED = 5
_MOST_WAIVERS = 1000
_LEVELS = ("error", "warning", "note")


def render_sarif(results: Iterable[Result]) -> str:
    """GitHub opens an alert even for a suppressed result, so waivers are only notifications."""
    raised: list[Annotation] = []
    notices: list[dict[str, Any]] = []
    crashed, locale = False, Locale()
    for result in results:
        crashed, locale = crashed or result.internal_error is not None, result.locale
        for note in annotations(result):
            if not note.waiver:
                raised.append(note)
            elif len(notices) < _MOST_WAIVERS:
                notices.append(_waiver(note))
    if cut := max(0, len(raised) - _MOST_RESULTS):
        said = locale.say("portfolio.results_cut", count=cut, kept=_MOST_RESULTS)
        notices.insert(0, {"level": "warning", "message": _message(said)})
        raised = [
            own_annotation("cut", "warning", said, Place(raised[0].owner), locale),
            *_foremost(raised),
        ]
    rules = {note.rule: note for note in reversed(raised)}
    indices = {rule: index for index, rule in enumerate(dict.fromkeys(n.rule for n in raised))}
    driver = {"name": "Dictamen", "version": __version__}
    invocation: dict[str, Any] = {"executionSuccessful": not crashed}
    if notices:
        invocation["toolExecutionNotifications"] = notices
    run = {
        "tool": {"driver": driver | {"rules": [_rule(rules[rule]) for rule in indices]}},
        "invocations": [invocation],
        "results": list(_entries(raised, indices)),
    }
    log = {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}
    return json.dumps(log, indent=2, ensure_ascii=False) + "\n"


def _foremost(raised: list[Annotation]) -> list[Annotation]:
    """The gravest first, taken in turns from each rule of each dossier, so that none is hidden."""
    seen: Counter[tuple[str, str]] = Counter()
    ranked = []
    for position, note in enumerate(raised):
        turn = seen[note.owner, note.rule]
        seen[note.owner, note.rule] += 1
        ranked.append((turn > 0, _LEVELS.index(note.level), turn, position))
    return [raised[rank[-1]] for rank in sorted(ranked)[:_MOST_RESULTS]]


def _waiver(note: Annotation) -> dict[str, Any]:
    return {
        "level": "note",
        "message": _message(f"{note.message} {note.waiver}"),
        "associatedRule": {"id": note.rule},
        "locations": [_location(note.place)],
    }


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


def _entries(raised: list[Annotation], indices: dict[str, int]) -> Iterator[dict[str, Any]]:
    seen: Counter[str] = Counter()
    for note in raised:
        identity = "\0".join([repository_path(note.owner).as_posix(), note.rule, note.identity])
        digest = hashlib.sha256(identity.encode(errors="replace")).hexdigest()
        seen[digest] += 1
        entry: dict[str, Any] = {
            "ruleId": note.rule,
            "ruleIndex": indices[note.rule],
            "level": note.level,
            "message": _message(note.message),
            "locations": [_location(note.place)],
            # GitHub follows an alert from run to run by the second key alone.
            "partialFingerprints": {
                "dictamen/v1": digest,
                "primaryLocationLineHash": f"{digest[:16]}:{seen[digest]}",
            },
            "suppressions": [],
        }
        if note.related:
            related = enumerate(note.related[:_MOST_RELATED], start=1)
            entry["relatedLocations"] = [{"id": n, **_location(place)} for n, place in related]
        yield entry
