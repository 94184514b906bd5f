"""What a verifier does to one item or request. Each act adds to the review file."""

import datetime as dt
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from dictamen.desk.sitting import Sitting
from dictamen.dossier.document import document_from
from dictamen.dossier.spelling import closest, excerpt
from dictamen.dossier.validation import validate
from dictamen.language import LANGUAGES, Language, Locale
from dictamen.problems import FieldError, InputError, Problem
from dictamen.result.model import Finding, LoggedRequest
from dictamen.review.engagement import engagement_of
from dictamen.review.format import Action, Entry
from dictamen.review.ledger import target_of
from dictamen.review.rulings import weigh
from dictamen.review.steps import Event, Kind, Number, Round, Step, parse_number
from dictamen.rulebook.pack import Pack

R = TypeVar("R", Entry, Step, Round)


@dataclass(frozen=True)
class Hand:
    """Who acts on a sitting, on what day and in what language."""

    sitting: Sitting
    name: str
    date: dt.date
    language: Language = "en"

    @property
    def locale(self) -> Locale:
        return Locale(self.language, self.sitting.case.dossier.project.country)

    def signed(self, kind: type[R], **fields: Any) -> R:
        signature = {"name": self.name, "date": self.date}
        data = engagement_of(self.sitting.case.dossier) | signature | fields
        try:
            return validate(kind, document_from(data))
        except InputError as error:
            raise InputError(replace(p, file=None, line=None) for p in error.problems) from None

    def step(self, number: Number, event: Event, **fields: Any) -> Step:
        """What the verifier writes goes out with the next round."""
        for thread in self.sitting.ledger.threads:
            if thread.number == number and self.date < thread.raised.date:
                details = {"number": number.label(self.locale), "date": thread.raised.date}
                raise InputError(Problem("review.raised_later", details))
        fields.setdefault("round", self.sitting.ledger.sent + 1)
        return self.signed(Step, request=str(number), event=event, **fields)

    def numbered(self, request: LoggedRequest) -> tuple[Number, list[Step]]:
        """Its number for good and, if it has none yet, the step that gives it the next one."""
        number = parse_number(request.number)
        if request.steps:
            return number, []
        step = next(step for step in self.raising() if step.number == number)
        number = self.sitting.ledger.next_number(number.kind)
        return number, [step.model_copy(update={"request": str(number)})]

    def raising(self) -> list[Step]:
        """A step for each open finding that has no request yet, with its words of today."""
        logs = [self.sitting.result(language).request_log for language in LANGUAGES]
        coming, steps = self.sitting.ledger.sent + 1, []
        for alike in zip(*logs, strict=True):
            if not (first := alike[0]).steps:
                wording = {
                    language: {"finding": r.finding, "request": r.request, "clause": r.clause}
                    for language, r in zip(LANGUAGES, alike, strict=True)
                }
                about = {"rule": first.rule, "subject": first.subject, "wording": wording}
                number = parse_number(first.number)
                steps.append(self.step(number, Event.RAISED, round=coming, **about))
        return steps

    def request(self, written: str) -> LoggedRequest:
        try:
            label = parse_number(written).label(self.locale)
        except FieldError as error:
            raise InputError(Problem(error.code, error.details)) from None
        for request in reversed(self.sitting.result(self.language).request_log):
            if request.number == label:
                return request
        raise InputError(Problem("review.no_such_request", {"number": label}))


def target_named(name: str, waiving: bool, pack: Pack) -> dict[str, str]:
    name = name.strip().lower()
    statement = name.removeprefix("statements.")
    if name in pack.rules:
        return {"rule": name}
    if statement in pack.statements:
        return {"rule": pack.statements[statement].id} if waiving else {"statement": statement}
    near = closest(name, [*pack.rules, *pack.statements])
    code = "review.unknown_target_near" if near else "review.unknown_target"
    raise InputError(Problem(code, {"value": excerpt(name), "near": near}))


def judge(hand: Hand, action: Action, reason: str, **target: object) -> Entry:
    """Accept, reject or waive. The open requests on the same findings hear of it, or end by it."""
    sitting = hand.sitting
    entry = hand.signed(Entry, action=action, reason=reason, **target)
    log = sitting.result(hand.language).request_log
    ruling = weigh(entry, None, sitting.unreviewed())
    if ruling.state == "unused":
        details = {"target": entry.target, "action": hand.locale.say(action.label).lower()}
        raise InputError(Problem("review.nothing_to_judge", details, file=sitting.document.name))
    revises = any(map(entry.supersedes, sitting.content.entries)) or None
    bound = {"fingerprint": ruling.binding.fingerprint, "judged": ruling.binding.recorded or None}
    entry = entry.model_copy(update=bound | {"revises": revises})
    # Bound as it now is, it acts on the outcomes that it is able to.
    touched = {
        target_of(o.rule.id, o.subject) for o in weigh(entry, None, sitting.unreviewed()).outcomes
    }
    event = Event.NOTED if action is Action.REJECT else Event.CLOSED
    words = f"{hand.locale.say(f'review.action.{action}')}: {entry.reason}"
    steps = [
        hand.step(parse_number(request.number), event, text=words)
        for request in log
        if request.steps and request.state != "closed"
        if request.rule and target_of(request.rule, request.subject) in touched
    ]
    sitting.record([entry, *steps])
    return entry


def ask(hand: Hand, finding: Finding, words: str) -> Number:
    """A question on a finding joins the request that it has, or else is a new clarification."""
    target = target_of(finding.rule, finding.subject)
    for request in hand.sitting.result(hand.language).request_log:
        if request.is_open and request.rule and target_of(request.rule, request.subject) == target:
            return comment(hand, request, words)
    matter = finding.question or ": ".join(filter(None, (finding.subject, finding.title)))
    about = {"rule": finding.rule, "subject": finding.subject, "clause": finding.source.shown}
    return raise_own(hand, Kind.CLARIFICATION, words, matter=matter, **about)


def raise_own(hand: Hand, kind: Kind, words: str, **about: str | None) -> Number:
    number = hand.sitting.ledger.next_number(kind)
    hand.sitting.record([hand.step(number, Event.RAISED, text=words, **about)])
    return number


def comment(hand: Hand, request: LoggedRequest, words: str) -> Number:
    """It leaves the request open, or opens one again that the verifier had raised."""
    number, raising = hand.numbered(request)
    ended = request.state in ("reopened", "unresolved") or (request.own and not request.is_open)
    step = hand.step(number, Event.REOPENED if ended else Event.NOTED, text=_given(words))
    hand.sitting.record([*raising, step])
    return number


def uphold(hand: Hand, request: LoggedRequest, words: str) -> Number:
    """Agree with an open finding, which numbers its request now and not at the sending."""
    if words.strip():
        return comment(hand, request, words)
    number, raising = hand.numbered(request)
    hand.sitting.record(raising)
    return number


def close(hand: Hand, request: LoggedRequest, words: str, *, unresolved: bool = False) -> Number:
    """A finding that still stands must be waived, unless the request ends `unresolved`."""
    details = {"number": request.number}
    if request.state == "closed" or (unresolved and request.state == "unresolved"):
        raise InputError(Problem("review.closed_already", details))
    if unresolved and request.state == "resolved":
        raise InputError(Problem("review.nothing_unresolved", details))
    if request.now and not unresolved:
        if hand.sitting.case.pack.rules[str(request.rule)].severity != "advisory":
            raise InputError(Problem("review.finding_stands", details))
        # An advisory is answered by an explanation, which holds while its values do.
        judge(hand, Action.WAIVE, words, rule=request.rule, subject=request.subject)
        return parse_number(request.number)
    number, raising = hand.numbered(request)
    event = Event.UNRESOLVED if unresolved else Event.CLOSED
    hand.sitting.record([*raising, hand.step(number, event, text=_given(words))])
    return number


def _given(words: str) -> str:
    if not words.strip():
        raise InputError(Problem("input.required", pointer="/reason"))
    return words
