"""Findings arranged for reading: by test, one entry for each rule and outcome."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

from dictamen.language import Locale
from dictamen.render.headlines import Headline, headline, subject_words
from dictamen.result.model import OPEN_STATUSES, CitedEvidence, Conclusion, Finding, Result

_MOST_IN_FULL = 10
_MOST_NAMED = 24
_MOST_COMPARED = 4
_TABLED = re.compile(r"/instruments/\d+/(checks|model|serial_number)")
_INDEX = re.compile(r"\[\d+\]")


@dataclass(frozen=True, slots=True)
class Group:
    """What one rule found alike for several devices, years or containers, or for the dossier."""

    findings: list[Finding]
    anchor: str
    locale: Locale
    # Its values are those of instruments, which have a table of their own.
    tabled: bool = False

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def count(self) -> int:
        return sum(finding.count for finding in self.findings)

    @property
    def in_full(self) -> list[Finding]:
        """Where many lack the same fields, one of them says it all."""
        if self.first.status != "missing":
            return self.findings[:_MOST_IN_FULL]
        lacks: dict[str, Finding] = {}
        for finding in self.findings[:_MOST_NAMED]:
            words = finding.message.removeprefix(f"{subject_words(finding)}: ")
            lacks.setdefault(_INDEX.sub("", words), finding)
        return list(lacks.values())[:_MOST_IN_FULL]

    @property
    def subjects(self) -> list[str]:
        return [subject_words(finding) for finding in self.findings if finding.subject]

    @property
    def next_subjects(self) -> list[str]:
        shown = {id(finding) for finding in self.in_full}
        others = (subject_words(f) for f in self.findings if f.subject and id(f) not in shown)
        return list(islice(others, _MOST_NAMED))

    @property
    def evidence(self) -> list[CitedEvidence]:
        return list(dict.fromkeys(cited for f in self.findings for cited in f.evidence))

    @property
    def values(self) -> dict[str, list[str]]:
        """What a pass read, by label: one value if all subjects share it, or else one for each."""
        if self.count > _MOST_COMPARED or self.tabled:
            return {}
        read = [_by_label(finding) for finding in self.findings]
        merged = {}
        for label in dict.fromkeys(label for values in read for label in values):
            shown = [values.get(label, "–") for values in read]
            merged[label] = shown if len(set(shown)) > 1 else shown[:1]
        return merged

    @property
    def about(self) -> tuple[str, list[str]]:
        return self.first.source.section, self.subjects

    @property
    def lacks(self) -> frozenset[str]:
        """The fields that it needs and the dossier does not give."""
        return frozenset(need.pointer for finding in self.findings for need in finding.needs)

    @property
    def is_bare(self) -> bool:
        """Its title says it all: a pass that shows nothing, or an advisory that did not arise."""
        first = self.first
        if self.evidence or first.review or first.support == "declared":
            return False
        return first.severity == "advisory" or not (self.values or self.tabled)

    def headline(self, finding: Finding) -> Headline:
        return headline(finding, self.locale)


@dataclass(frozen=True, slots=True)
class Chapter:
    """A test or decision. Findings of tests that no conclusion draws on have no `conclusion`."""

    conclusion: Conclusion | None
    depth: int
    draws_on: list[Conclusion]
    open: list[Group]
    closed: dict[str, list[Group]]

    @property
    def folded(self) -> list[list[Group]]:
        """The open entries. Rules that wait for the same fields, with one remedy, go together."""
        alike: dict[object, list[Group]] = defaultdict(list)
        for group in self.open:
            first = group.first
            waits = first.status == "missing" and group.lacks and not first.review
            kind = group.lacks, first.fix, first.severity, first.decisive, first.basis
            alike[kind if waits else group.anchor].append(group)
        return list(alike.values())

    @property
    def passed(self) -> list[Group]:
        closed = (group for groups in self.closed.values() for group in groups)
        return [group for group in closed if group.first.status == "pass"]

    @property
    def is_advisory(self) -> bool:
        """The test decides nothing here, though some of its advisories did apply."""
        idle = self.conclusion is not None and self.conclusion.status == "not_applicable"
        return idle and bool(self.open or self.passed)

    @property
    def declared(self) -> list[Group]:
        return [group for group in self.passed if group.first.support == "declared"]


def _by_label(finding: Finding) -> dict[str, str]:
    """A set flag, like a statement's yes, repeats a pass's title, and the stage the report's."""
    shown: dict[str, dict[str, None]] = defaultdict(dict)
    for value in finding.values:
        is_flag = value.value is True and value.origin == "computed"
        if not is_flag and value.name.partition(".")[0] not in ("statements", "stage"):
            shown[value.label][value.shown] = None
    return {label: "; ".join(values) for label, values in shown.items()}


def _depths(conclusions: list[Conclusion]) -> dict[str, int]:
    """How many decisions stand between each conclusion and the opinion."""
    depth: dict[str, int] = {}
    for conclusion in conclusions:
        own = depth.setdefault(conclusion.id, 0)
        for inner in conclusion.inputs:
            depth.setdefault(inner, own + 1)
    return depth


def chapters(result: Result) -> list[Chapter]:
    depth = _depths(result.conclusions)
    by_test: dict[str | None, list[Group]] = defaultdict(list)
    for group in _groups(result):
        by_test[group.first.test if group.first.test in depth else None].append(group)
    listed = []
    for conclusion in result.conclusions:
        inputs = [other for other in result.conclusions if other.id in conclusion.inputs]
        own = _sorted(by_test[conclusion.id])
        listed.append(Chapter(conclusion, depth[conclusion.id], inputs, *own))
    if by_test[None]:
        listed.append(Chapter(None, 0, [], *_sorted(by_test[None])))
    return listed


def _groups(result: Result) -> Iterable[Group]:
    alike: dict[tuple[object, ...], list[Finding]] = defaultdict(list)
    for finding in result.findings:
        action = finding.review and finding.review.action
        alike[finding.rule, finding.status, finding.decisive, action, finding.rests_on].append(
            finding
        )
    has_table = any(exhibit.id == "instruments" for exhibit in result.exhibits)
    for position, findings in enumerate(alike.values(), 1):
        yield Group(
            findings, f"f{position}", result.locale, has_table and _of_instruments(findings)
        )


def _of_instruments(findings: list[Finding]) -> bool:
    """Each is about one instrument, and rests on its checks or its make."""
    return all(
        finding.subject
        and any(_TABLED.match(pointer) for pointer in finding.pointers)
        and len({pointer.split("/")[2] for pointer in finding.pointers if _TABLED.match(pointer)})
        == 1
        for finding in findings
    )


def _sorted(groups: list[Group]) -> tuple[list[Group], dict[str, list[Group]]]:
    """The open entries, worst first, and the others by the document that they cite."""

    def urgency(group: Group) -> tuple[bool, bool, int]:
        first = group.first
        return first.is_waived, first.severity == "advisory", OPEN_STATUSES.index(first.status)

    opened = [group for group in groups if group.first.status in OPEN_STATUSES]
    closed: dict[str, list[Group]] = defaultdict(list)
    # Of a rule that applies to some devices, nobody needs the list of the others.
    applied = {group.first.rule for group in groups if group.first.status != "not_applicable"}
    for group in groups:
        first = group.first
        told = first.status == "not_applicable" and first.rule in applied and not first.review
        if first.status not in OPEN_STATUSES and not told:
            closed[group.first.source.document].append(group)
    return sorted(opened, key=urgency), dict(closed)
