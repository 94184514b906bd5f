"""What there is to judge in a dossier, and where the verifier stands on each."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Literal, get_args

from dictamen.desk.sitting import Sitting
from dictamen.diff import InputChange
from dictamen.language import Language
from dictamen.result.model import Finding, LoggedRequest, ReviewEntry
from dictamen.result.requests import OWN_RULE, kind_due
from dictamen.result.reviews import word_ruling
from dictamen.review.format import Action
from dictamen.review.ledger import Target, target_of
from dictamen.review.rulings import Ruling, can_accept
from dictamen.rulebook.evaluation import Outcome

Group = Literal["open", "declared", "followed", "computed", "idle"]
Standing = Literal["pending", "reopened", "accepted", "rejected", "waived", "asked"]
GROUPS: tuple[Group, ...] = get_args(Group)
_JUDGED: dict[Action, Standing] = {
    Action.ACCEPT: "accepted",
    Action.REJECT: "rejected",
    Action.WAIVE: "waived",
}


@dataclass(slots=True)
class Item:
    """A finding before the verifier. `target` is what an acceptance or a rejection names."""

    key: str
    finding: Finding
    group: Group
    standing: Standing
    target: dict[str, str | None]
    actions: list[Action]
    entry: ReviewEntry | None = None
    requests: list[LoggedRequest] = field(default_factory=list)
    changes: list[InputChange] = field(default_factory=list)

    @property
    def is_due(self) -> bool:
        """What the engine computed, or found not to apply, may be judged but need not be."""
        return self.group in ("open", "declared") or self.standing != "pending"

    @property
    def is_done(self) -> bool:
        return self.standing not in ("pending", "reopened")

    @property
    def unsent(self) -> LoggedRequest | None:
        """The request that its open finding will become, if nobody has taken it up yet."""
        return next((request for request in self.requests if not request.steps), None)

    @property
    def needs_reason(self) -> bool:
        """Accepting says enough by itself only where nothing was ever in doubt."""
        doubted = self.group == "open" or (self.entry and self.entry.action != "accept")
        return bool(doubted or any(request.is_open for request in self.requests))


def items_of(sitting: Sitting, language: Language) -> list[Item]:
    """In the order of their groups. What else the verifier has taken up is `followed`."""
    result, rulings = sitting.result(language), sitting.reviewed()[1].rulings
    outcomes: dict[Target, Outcome] = {}
    for outcome in reversed(sitting.unreviewed().outcomes):
        outcomes[target_of(outcome.rule.id, outcome.subject)] = outcome
    requests: dict[Target, list[LoggedRequest]] = defaultdict(list)
    for request in result.request_log:
        requests[target_of(request.rule or "", request.subject)].append(request)
    by_name: dict[str, list[Ruling]] = defaultdict(list)
    for ruling in rulings:
        by_name[(ruling.entry.rule or f"statements.{ruling.entry.statement}").lower()].append(
            ruling
        )
    items, seen = [], Counter[str]()
    for finding in (finding for finding in result.findings if finding.rule != OWN_RULE):
        target, key = target_of(finding.rule, finding.subject), finding.rule
        key += f" {finding.subject}" if finding.subject else ""
        seen[key] += 1
        before = outcomes.get(target)
        item = Item(
            key if seen[key] == 1 else f"{key} {seen[key]}",
            finding,
            _group(finding, before),
            "pending",
            {"rule": finding.rule, "subject": finding.subject},
            _actions(finding, before),
            requests=requests.get(target, []),
        )
        own = [r for r in by_name[finding.rule] if _covers(r, target)]
        if _is_answer(finding, before) and not finding.subject and not own:
            item.target = {"statement": finding.statement}
        _place(item, [*by_name[f"statements.{finding.statement}"], *own], sitting, language)
        if item.group in ("computed", "idle") and (item.requests or item.standing != "pending"):
            item.group = "followed"
        items.append(item)
    return sorted(items, key=lambda item: GROUPS.index(item.group))


def _is_answer(finding: Finding, before: Outcome | None) -> bool:
    """A statement's rule does not read it where the data already says that it does not apply."""
    answer = f"/statements/{finding.statement}/answer"
    return bool(before and any(read.path == answer for read in before.scope.reads))


def _covers(ruling: Ruling, target: Target) -> bool:
    return ruling.entry.subject is None or target_of(target[0], ruling.entry.subject) == target


def _group(finding: Finding, before: Outcome | None) -> Group:
    status = before.status if before else finding.status
    if status in ("fail", "missing", "error"):
        due = kind_due(finding) or finding.review or status == "error"
        return "open" if due else "idle"
    if _is_answer(finding, before) or (
        status == "pass" and (finding.evidence or finding.basis == "declared")
    ):
        return "declared"
    return "computed" if status == "pass" else "idle"


def _actions(finding: Finding, before: Outcome | None) -> list[Action]:
    status = before.status if before else finding.status
    able = {
        Action.ACCEPT: can_accept(before) if before else status in ("pass", "not_applicable"),
        Action.REJECT: status not in ("error", "fail"),
        Action.WAIVE: status in ("fail", "missing"),
    }
    return [action for action in able if able[action]]


def _place(item: Item, rulings: list[Ruling], sitting: Sitting, language: Language) -> None:
    """An entry in force prevails, then a question, then an entry that has lapsed."""
    in_force = [r for r in rulings if r.state == "applied"]
    lapsed = [r for r in rulings if r.state in ("stale", "expired")]
    in_force.sort(key=lambda ruling: ruling.entry.action is Action.REJECT)
    open_requests = [request for request in item.requests if request.is_open and request.steps]
    awaited = [r for r in open_requests if r.state in ("unsent", "sent")]
    if ruling := next(reversed(in_force or lapsed), None):
        item.entry = word_ruling(ruling, sitting.result(language).locale)
        then, now = ruling.entry.judged or {}, ruling.binding.values
        item.changes = [InputChange(name, then[name], now.get(name)) for name in ruling.changed]
    if in_force and not (awaited and in_force[-1].entry.action is not Action.REJECT):
        item.standing = _JUDGED[in_force[-1].entry.action]
    elif awaited and not (lapsed and all(r.state == "sent" and not r.own for r in awaited)):
        item.standing = "asked"
    elif any(request.state == "unresolved" for request in item.requests):
        item.standing = "rejected"
    elif lapsed or open_requests:
        item.standing = "reopened"
    elif item.finding.review:
        # It rests on a statement that was judged under another item.
        item.entry, item.standing = item.finding.review, _JUDGED[Action(item.finding.review.action)]
