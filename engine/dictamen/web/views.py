"""What the editor is told about a result: its notes at fields, its checklist, its findings."""

import posixpath
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fnmatch import fnmatch
from typing import Any

from dictamen.dossier import pointers
from dictamen.language import Locale
from dictamen.render.phrases import clause, place
from dictamen.result.model import OPEN_STATUSES, Finding, InputProblem, Result
from dictamen.result.plain import PlainWords
from dictamen.rulebook.pack import Pack
from dictamen.web.shapes import Shape

_STATEMENTS = "/statements/"
_CITATIONS_RULE = "common/citations-hold"
_WORST_FIRST = (*OPEN_STATUSES, "pass", "not_applicable")


@dataclass(frozen=True)
class Labels:
    """Names a field as the form does: `Containers › C-7 › Net mass`."""

    shape: Shape | None
    data: dict[str, Any]
    locale: Locale
    plain: PlainWords | None = None

    def trail(self, pointer: str) -> str:
        if f"{pointer}/".startswith(_STATEMENTS):
            return self.locale.say("web.page.checklist")
        return self.plain.trail(pointer) if self.plain else pointers.dotted(pointer)

    def sections(self, fields: list[str]) -> str:
        tops = dict.fromkeys(pointers.join(pointers.split(field)[:1]) for field in fields)
        return "; ".join(map(self.trail, tops))

    def field_of(self, problem: InputProblem, result: Result) -> str | None:
        """The problem's own field or, for one in a log or table, the part that names the file."""
        # In a table, the pointer is a column's heading.
        if (problem.pointer or "").startswith("/"):
            return problem.pointer
        file = posixpath.relpath(problem.file or ".", posixpath.dirname(result.dossier) or ".")
        named = _named_files(self.shape, self.data, "", "")
        return next((at for at, path in named if fnmatch(file.lower(), path.lower())), None)

    def fix(self, finding: Finding) -> str:
        return self.plain.remedy(finding.fix) if self.plain else finding.fix

    def sentence(self, words: str) -> str:
        return self.plain.sentence(words) if self.plain else words

    def remedy(self, problem: InputProblem) -> str:
        """The form has a list of the choices, and knows them by their labels."""
        at = problem.pointer or ""
        shape = self.shape.at(at) if self.shape and at.startswith("/") else None
        is_choice = shape and shape.kind == "choice"
        return self.locale.say("web.result.pick_one") if is_choice else problem.remedy


def _named_files(
    shape: Shape | None, value: Any, pointer: str, owner: str
) -> Iterator[tuple[str, str]]:
    """Each path in the data, with the pointer of the object that holds it."""
    if shape and isinstance(value, str) and (shape.item or shape).kind == "file":
        yield owner, value.replace("\\", "/")
    elif shape and isinstance(value, dict | list):
        owner = pointer if isinstance(value, dict) else owner
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _named_files(
                shape.child(str(key)), item, pointers.child(pointer, key), owner
            )


def notes_of(result: Result, labels: Labels) -> Iterator[dict[str, Any]]:
    """What to show at the fields. The first pointer of each is the one most to blame."""
    for problem in result.problems:
        if pointer := labels.field_of(problem, result):
            file = f"{posixpath.basename(problem.file)}:{problem.line or ''}".rstrip(":")
            where = "" if problem.file == result.dossier else f"{file}: "
            text = f"{where}{problem.cause} {labels.remedy(problem)}"
            yield {"status": "invalid", "pointers": [pointer], "text": text}
    for finding in _not_said_twice(result):
        status = finding.status if finding.severity == "requirement" else "advisory"
        if status == "advisory" and finding.status == "missing" and not finding.statement:
            continue
        fix = labels.fix(finding) if finding.status == "fail" and not finding.statement else ""
        text = labels.sentence(_note_text(finding, result.locale))
        if finding.places:  # A row of a table or a log, which is mended in its own file.
            text += f" ({place(finding.places[0])})"
        yield {"status": status, "pointers": finding.pointers, "text": text, "fix": fix}


def _not_said_twice(result: Result) -> list[Finding]:
    """The open findings, less a document's whose false citations their own rules all report."""
    opened = [*result.to_fix, *result.advisories]
    blamed = {p for finding in opened if finding.test != "evidence" for p in finding.pointers}
    return [f for f in opened if f.rule != _CITATIONS_RULE or not blamed.issuperset(f.pointers)]


def _note_text(finding: Finding, locale: Locale) -> str:
    """A checklist item shows its own title, and whether it is answered."""
    if finding.statement and (finding.pointers or [""])[0].startswith(_STATEMENTS):
        text = finding.message.removeprefix(finding.title).lstrip(".: ")
        return "" if text == locale.say("findings.no_answer") else text[:1].upper() + text[1:]
    if finding.status == "missing":
        return locale.say("web.result.needed_for", title=finding.title)
    return finding.message


def field_to_mend(finding: Finding) -> str:
    return finding.needs[0].pointer if finding.needs else finding.pointers[0]


def open_rules(result: Result) -> dict[str, str]:
    """For telling, after a save, which of them now pass."""
    return {finding.rule: finding.title for finding in result.to_fix}


def passing_rules(result: Result) -> list[str]:
    passed = {finding.rule for finding in result.findings if finding.status == "pass"}
    return sorted(passed - {finding.rule for finding in result.findings if finding.is_open})


def checklist_of(
    pack: Pack, result: Result, data: dict[str, Any], locale: Locale
) -> Iterator[dict[str, Any]]:
    """The statements that a finding needs, and those that the dossier answers."""
    by_rule = grouped(result.findings)
    asked = {
        pointers.split(pointer)[1]: finding
        for finding in reversed(_not_said_twice(result))
        for pointer in finding.pointers
        if pointer.startswith(_STATEMENTS) and not _waits_for_data(finding)
    }
    given = data["statements"] if isinstance(data.get("statements"), dict) else {}
    tests = {test.id: locale.say(test.title) for test in pack.tests}
    for name in dict.fromkeys((*pack.statements, *asked, *given)):
        rule = pack.statements.get(name)
        own = by_rule.get(rule.id, []) if rule else []
        finding = asked.get(name) or min(
            own, key=lambda f: _WORST_FIRST.index(f.status), default=None
        )
        entry = given.get(name)
        filled = any(entry.values()) if isinstance(entry, dict) else entry is not None
        if name in asked or filled or (name in given and not rule) or (result.problems and rule):
            yield {
                "id": name,
                "title": locale.say(pack.question(name)) if rule else name,
                "group": tests.get(rule.test, "") if rule else "",
                "clause": clause(finding.source) if finding else "",
                "status": finding.status if finding else None,
                "open": name in asked,
                "known": rule is not None or name in asked,
                "mayNotApply": bool(rule and rule.may_not_apply),
            }


def _waits_for_data(finding: Finding) -> bool:
    """A statement that may stand in for data is not asked until the data show the need."""
    return bool(finding.needs) and not finding.needs[0].pointer.startswith(_STATEMENTS)


def grouped(findings: Iterable[Finding]) -> dict[str, list[Finding]]:
    groups = defaultdict(list)
    for finding in findings:
        groups[finding.rule].append(finding)
    return groups


def is_checklist_item(finding: Finding) -> bool:
    unanswered = finding.status == "missing" and finding.statement is not None
    return unanswered and any(pointer.startswith(_STATEMENTS) for pointer in finding.pointers[:1])


def by_cause(findings: Iterable[Finding]) -> Iterable[list[list[Finding]]]:
    """Each rule's findings; the rules that all wait for the same field stay together."""
    causes = defaultdict(list)
    for rule, own in grouped(findings).items():
        waits = len(own) == 1 and own[0].status == "missing" and own[0].pointers
        causes[own[0].pointers[0] if waits else rule].append(own)
    return causes.values()


def lacking_inputs(result: Result) -> list[str]:
    return list(dict.fromkeys(pointer for figure in result.figures for pointer in figure.missing))


def other_findings(result: Result) -> list[Finding]:
    """Passes, and whatever else cannot change the opinion."""
    listed = {id(finding) for finding in (*result.to_fix, *result.advisories)}
    others = (finding for finding in result.findings if id(finding) not in listed)
    return sorted(others, key=lambda finding: finding.status == "not_applicable")
