"""What each tab of the review desk lists, and what it shows of the entry that is selected."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from dictamen.desk import figures, rounds
from dictamen.desk.items import GROUPS, Item, items_of
from dictamen.desk.sitting import Sitting
from dictamen.desk.spans import spans_of
from dictamen.diff import FindingChange
from dictamen.language import Language, Locale
from dictamen.render import desk_text
from dictamen.result.model import Finding, LoggedRequest, Result
from dictamen.result.plain import PlainWords
from dictamen.review.steps import parse_number

_MOST_ROWS = 400
_MARKS = {
    "pending": "pending",
    "reopened": "again",
    "accepted": "pass",
    "rejected": "fail",
    "waived": "waived",
    "asked": "missing",
    "unsent": "pending",
    "sent": "missing",
    "replied": "again",
    "resolved": "again",
    "closed": "pass",
    "unresolved": "fail",
}


@dataclass(frozen=True, slots=True)
class Row:
    """An entry of the list. `matter` names it in a question, and `content` fills `template`."""

    key: str
    title: str
    under: str
    template: str
    content: Any
    mark: str = ""
    is_due: bool = False
    matter: str = ""


@dataclass(frozen=True, slots=True)
class Section:
    name: str
    rows: list[Row]
    is_open: bool = True

    def shown(self, selected: str | None) -> list[Row]:
        """A long list shows the stretch around its selected row."""
        at = next((index for index, row in enumerate(self.rows) if row.key == selected), 0)
        first = max(min(at - _MOST_ROWS // 2, len(self.rows) - _MOST_ROWS), 0)
        return self.rows[first : first + _MOST_ROWS]


@dataclass
class Desk:
    """A sitting as one request sees it."""

    sitting: Sitting
    language: Language
    _sections: dict[str, list[Section]] = field(default_factory=dict)

    @cached_property
    def result(self) -> Result:
        return self.sitting.result(self.language)

    @cached_property
    def items(self) -> list[Item]:
        return items_of(self.sitting, self.language)

    @cached_property
    def changes(self) -> rounds.Changes | None:
        return rounds.changes(self.sitting, self.language)

    @property
    def is_resubmitted(self) -> bool:
        sent = self.sitting.ledger.rounds
        return bool(sent) and sent[-1].submission != self.sitting.submission

    @property
    def workings(self) -> Result:
        return self.sitting.workings(self.language)

    @property
    def locale(self) -> Locale:
        return self.result.locale

    @property
    def plain(self) -> PlainWords:
        return self.sitting.plain(self.language)

    def sections(self, tab: str) -> list[Section]:
        if tab not in self._sections:
            self._sections[tab] = [section for section in TABS[tab](self) if section.rows]
        return self._sections[tab]

    def rows(self, tab: str) -> list[Row]:
        return [row for section in self.sections(tab) for row in section.rows]

    def row(self, tab: str, key: str) -> Row | None:
        return next((row for row in self.rows(tab) if row.key == key), None)

    def next_due(self, tab: str, key: str = "") -> Row | None:
        """The first after `key` that waits for the verifier, coming round to the start."""
        rows = self.rows(tab)
        after = next((index + 1 for index, row in enumerate(rows) if row.key == key), 0)
        return next((row for row in (*rows[after:], *rows[:after]) if row.is_due), None)

    def wording_of(self, change: FindingChange) -> str:
        finding = self._open.get((change.rule, change.message))
        return self.plain.fault_first(finding) if finding else self.plain.sentence(change.message)

    @cached_property
    def _open(self) -> dict[tuple[str, str], Finding]:
        return {(f.rule, f.message): f for f in self.result.findings if f.is_open}

    def item_of(self, request: LoggedRequest) -> Item | None:
        return next((i for i in self.items if any(r is request for r in i.requests)), None)


def key_of(request: LoggedRequest) -> str:
    """The same in both languages."""
    return str(parse_number(request.number))


def mark_of(state: str) -> str:
    return _MARKS[state]


def _item_row(item: Item, desk: Desk) -> Row:
    finding, say = item.finding, desk.locale.say
    title = desk.plain.fault_first(finding) if item.group == "open" else finding.title
    if finding.subject and item.group != "open":
        title = f"{finding.subject}: {title}"
    numbers = [request.number for request in item.requests if request.steps]
    under = " · ".join([say(f"desk.standing.{item.standing}")] * item.is_due + numbers)
    mark = mark_of(item.standing) if item.is_due else ""
    return Row(item.key, title, under, "item", item, mark, item.is_due and not item.is_done)


def _items(desk: Desk) -> list[Section]:
    sections = []
    for group in GROUPS:
        rows = [_item_row(item, desk) for item in desk.items if item.group == group]
        sections.append(Section(group, rows, group in GROUPS[:3]))
    left = [
        Row(f"clause {n}", c.summary, c.source.section, "clause", c, matter=c.summary)
        for n, c in enumerate(desk.result.not_checked, 1)
    ]
    return [*sections[:3], Section("unchecked", left), *sections[3:]]


def _requests(desk: Desk) -> list[Section]:
    parts: dict[str, list[Row]] = {"mine": [], "unsent": [], "theirs": [], "ended": []}
    for request in desk.result.request_log:
        part = {"sent": "theirs", "unsent": "unsent"}.get(request.state, "mine")
        part = part if request.is_open else "ended"
        under = f"{request.number} · {desk_text.standing(request, desk.locale)}"
        mark, key = mark_of(request.state), key_of(request)
        parts[part].append(
            Row(key, request.finding, under, "request", request, mark, part == "mine")
        )
    return [Section(name, rows) for name, rows in parts.items()]


def _changes(desk: Desk) -> list[Section]:
    again = [_item_row(item, desk) for item in desk.items if item.standing == "reopened"]
    return [Section("reopened", again)]


def _figures(desk: Desk) -> list[Section]:
    result, locale = desk.workings, desk.locale
    parts: dict[str, list[Row]] = {"whole": [], "parts": []}
    for index in figures.outermost(result):
        figure = result.figures[index]
        amount = f"{figures.figure_name(figure)} = {locale.show(figure.value)}"
        under = f"{amount} {locale.unit(figure.unit)}".strip()
        row = Row(
            str(index), figure.title, under, "figure", figure, matter=f"{figure.title}: {under}"
        )
        parts["parts" if figure.scope or figure.year else "whole"].append(row)
    return [Section(name, rows) for name, rows in parts.items()]


def _spans(desk: Desk) -> list[Section]:
    rows, locale = [], desk.locale
    for span in spans_of(desk.workings):
        under = f"{locale.show(span.start)} · {locale.number(span.at_stake, 2)} {span.unit}"
        title, matter = f"{span.device}: {span.cause}", desk_text.span_summary(span, locale)
        rows.append(Row(str(span.number), title, under, "span", span, matter=matter))
    return [Section("spans", rows)]


def _documents(desk: Desk) -> list[Section]:
    rows = []
    for entry in desk.result.evidence:
        title, state = (
            entry.title or entry.id,
            desk.locale.say(f"report.evidence_state.{entry.state}"),
        )
        rows.append(Row(entry.id, title, state, "document", entry, matter=title))
    return [Section("documents", rows)]


TABS: dict[str, Callable[[Desk], list[Section]]] = {
    "items": _items,
    "requests": _requests,
    "changes": _changes,
    "figures": _figures,
    "spans": _spans,
    "documents": _documents,
}
