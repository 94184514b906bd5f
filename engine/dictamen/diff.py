"""What changed between two submissions: findings, inputs and tonnes."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from dictamen.checking import Options, check_document, dossier_in
from dictamen.dossier.folder import read_dossier
from dictamen.problems import InputError, Problem
from dictamen.result.model import RESULT_FORMAT, Finding, Opinion, Result, result_adapter

# Relative differences below this are the noise of floating point.
_NOISE = 1e-9


@dataclass(slots=True)
class FindingChange:
    """`old` and `new` are statuses, `waived`, or null where the finding is not on that side."""

    rule: str
    subject: str | None
    old: str | None
    new: str | None
    message: str


@dataclass(slots=True)
class InputChange:
    """A field of the dossier, or the SHA-256 of a file that it names."""

    name: str
    old: Any
    new: Any


@dataclass(slots=True)
class TermChange:
    symbol: str
    title: str
    unit: str
    old: float | None
    new: float | None
    change: float | None


@dataclass(slots=True)
class Difference:
    old: str
    new: str
    old_opinion: Opinion
    new_opinion: Opinion
    opened: list[FindingChange] = field(default_factory=list)
    closed: list[FindingChange] = field(default_factory=list)
    changed: list[FindingChange] = field(default_factory=list)
    inputs: list[InputChange] = field(default_factory=list)
    files: list[InputChange] = field(default_factory=list)
    terms: list[TermChange] = field(default_factory=list)


def read_submission(path: Path, options: Options) -> Result:
    """A dossier, checked now, or the result that `check --format json` saved."""
    path = dossier_in(path)
    document = read_dossier(path, options.root)
    if "results" not in document.data:
        return check_document(document, path.parent, options)
    saved = document.data["results"]
    if (
        document.data.get("format") != RESULT_FORMAT
        or not isinstance(saved, list)
        or len(saved) != 1
    ):
        raise InputError(document.locate([Problem("diff.not_one_result", pointer="/results")]))
    try:
        return result_adapter().validate_json(json.dumps(saved[0]))
    except ValidationError as error:
        pointer = "/".join(map(str, ("/results/0", *error.errors()[0]["loc"])))
        raise InputError(document.locate([Problem("diff.damaged", pointer=pointer)])) from None


def compare(old: Result, new: Result) -> Difference:
    difference = Difference(old.dossier, new.dossier, old.opinion, new.opinion)
    before, after = _findings(old), _findings(new)
    for key in after | before:
        _compare_finding(before.get(key), after.get(key), difference)
    difference.inputs = _changes(dict(_fields(old.data, "")), dict(_fields(new.data, "")))
    difference.files = _changes(_files(old), _files(new))
    difference.terms = list(_term_changes(_terms(old, new), _terms(new, new)))
    return difference


def _findings(result: Result) -> dict[tuple[str, str | None, int], Finding]:
    seen: Counter[tuple[str, str | None]] = Counter()
    keyed = {}
    for finding in result.findings:
        seen[finding.rule, finding.subject] += 1
        keyed[finding.rule, finding.subject, seen[finding.rule, finding.subject]] = finding
    return keyed


def _state(finding: Finding | None) -> str | None:
    return None if finding is None else "waived" if finding.is_waived else finding.status


def _compare_finding(old: Finding | None, new: Finding | None, difference: Difference) -> None:
    latest = new or old
    if latest is None:
        return
    change = FindingChange(latest.rule, latest.subject, _state(old), _state(new), latest.message)
    was_open, is_open = bool(old and old.is_open), bool(new and new.is_open)
    if was_open != is_open:
        (difference.opened if is_open else difference.closed).append(change)
    elif old and new and (change.old != change.new or (is_open and _read(old) != _read(new))):
        difference.changed.append(change)


def _read(finding: Finding) -> list[object]:
    """What a finding rests on, apart from the language it was worded in."""
    values = [v.value for v in finding.values if v.value != v.shown or v.origin == "dossier"]
    return [finding.pointers, values]


def _fields(value: Any, name: str) -> Iterator[tuple[str, Any]]:
    """Every plain value by its path. Items go by id, so that reordering a list changes nothing."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _fields(item, f"{name}.{key}" if name else key)
    elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
        ids = [item.get("id") if isinstance(item, dict) else None for item in value]
        named = all(isinstance(i, str) for i in ids) and len(set(ids)) == len(ids)
        for key, item in zip(ids if named else range(len(value)), value, strict=True):
            yield from _fields(item, f"{name}[{key}]")
    else:
        yield name, value


def _files(result: Result) -> dict[str, Any]:
    return {file.path: file.sha256 for file in result.inputs if file.role != "dossier"}


def _changes(old: dict[str, Any], new: dict[str, Any]) -> list[InputChange]:
    names = (name for name in new | old if old.get(name) != new.get(name))
    return [InputChange(name, old.get(name), new.get(name)) for name in names]


Terms = dict[str, tuple[str, str, float | None]]


def _terms(result: Result, worded_as: Result) -> Terms:
    """The totals, the vintages, and each figure of the whole period: title, unit and value."""
    say, reductions = worded_as.locale.say, result.reductions
    terms: Terms = {
        "total_tco2e": (say("diff.total"), "tCO2e", reductions.total_tco2e if reductions else None),
        "claim": (say("diff.claim"), "tCO2e", result.claim.total_tco2e),
    }
    for year, tonnes in reductions.by_year.items() if reductions else ():
        terms[str(year)] = (say("diff.vintage", year=year), "tCO2e", tonnes)
    whole = (figure for figure in result.figures if figure.year is None and not figure.scope)
    for figure in sorted(whole, key=lambda figure: not figure.unit.startswith("tCO2")):
        terms[figure.symbol] = (figure.title, figure.unit, figure.value)
    return terms


def _term_changes(old: Terms, new: Terms) -> Iterator[TermChange]:
    for symbol, (title, unit, _) in (old | new).items():
        before, after = (terms[symbol][2] if symbol in terms else None for terms in (old, new))
        if before is None or after is None:
            if before != after:
                yield TermChange(symbol, title, unit, before, after, None)
        elif abs(after - before) > _NOISE * max(abs(before), abs(after)):
            yield TermChange(symbol, title, unit, before, after, after - before)
