"""The requests of a result: those that the review file has numbered, and those still to send."""

from collections import defaultdict
from collections.abc import Iterator

from dictamen.language import Locale
from dictamen.result import model
from dictamen.result.model import Finding, LoggedRequest, Request, RequestState, Result
from dictamen.result.plain import PlainWords
from dictamen.review.ledger import Ledger, Target, Thread, target_of
from dictamen.review.steps import Event, Kind, Number, Step
from dictamen.rulebook.pack import Pack

# The verifier's own findings stand in a result as those of this rule and test.
OWN_RULE, OWN_TEST = "review/own-finding", "review"


def add_requests(result: Result, ledger: Ledger | None, plain: PlainWords) -> None:
    """Without a `ledger` there is no log, and numbers start from 1. It may be called again."""
    result.findings = [finding for finding in result.findings if finding.rule != OWN_RULE]
    result.conclusions = [entry for entry in result.conclusions if entry.id != OWN_TEST]
    pairs = list(_paired(result, ledger or Ledger()))
    pairs.sort(key=lambda pair: pair[0].order)
    standing = [(number, finding) for number, _, finding in pairs if finding]
    if ledger is not None:
        judged = {finding.rule for finding in result.findings} - _evaded(result, plain.pack)
        log = [_logged(*pair, ledger.sent, judged, plain) for pair in pairs]
        own = [
            (number, _as_finding(logged, result.locale))
            for (number, _, _), logged in zip(pairs, log, strict=True)
            if logged.own and logged.weighs
        ]
        _add_own(result, [finding for _, finding in own])
        standing = sorted([*standing, *own], key=lambda pair: pair[0].order)
        result.request_log = log
        result.rounds = [model.SentRound(r.number, r.name, r.date) for r in ledger.rounds]
        result.draft = any(logged.blocks for logged in log)
    result.requests = [
        Request(number.label(result.locale), _kind(number), f.rule, f.source, f.message, f.fix)
        for number, f in standing
    ]


def kind_due(finding: Finding) -> Kind | None:
    """A failed requirement calls for correction; a gap or an advisory, for clarification."""
    if not finding.is_open or finding.status == "error":
        return None
    if finding.decisive:
        return Kind.CORRECTIVE_ACTION if finding.status == "fail" else Kind.CLARIFICATION
    raised = finding.severity == "advisory" and finding.status == "fail"
    return Kind.CLARIFICATION if raised else None


def _paired(
    result: Result, ledger: Ledger
) -> Iterator[tuple[Number, Thread | None, Finding | None]]:
    """Each request with its open finding. One that was sent follows it whatever its status."""
    waiting: dict[Target | None, list[Thread]] = defaultdict(list)
    for thread in ledger.threads:
        waiting[None if thread.is_own else thread.target].append(thread)
    taken = dict(ledger.taken)
    for finding in (*result.to_fix, *result.advisories):
        if ledger.threads and (threads := waiting.get(target_of(finding.rule, finding.subject))):
            thread = threads.pop(0)
            yield thread.number, thread, finding
        elif kind := kind_due(finding):
            taken[kind] += 1
            yield Number(kind, taken[kind]), None, finding
    yield from ((thread.number, thread, None) for rest in waiting.values() for thread in rest)


def _evaded(result: Result, pack: Pack) -> set[str]:
    """The rules of rejections that match nothing now, as when their container has a new id."""
    entries = result.review.entries if result.review else []
    lost = {
        e.target.partition(" (")[0].lower()
        for e in entries
        if (e.action, e.state) == ("reject", "unused")
    }
    return {
        rule.id
        for rule in (pack.rules.values() if lost else ())
        if rule.id in lost or any(f"statements.{name}" in lost for name in rule.statements)
    }


def _kind(number: Number) -> model.RequestKind:
    return model.REQUEST_KINDS[number.order[0]]


def _logged(
    number: Number,
    thread: Thread | None,
    finding: Finding | None,
    sent: int,
    judged: set[str],
    plain: PlainWords,
) -> LoggedRequest:
    locale = plain.locale
    logged = LoggedRequest(number.label(locale), _kind(number), "unsent", sent + 1)
    if finding:
        logged.rule, logged.subject = finding.rule, finding.subject
        message = finding.message
        if finding.review and finding.review.state == "stale":
            # The names of the values that changed are those of the file.
            message = message.partition(locale.say("review.changed").partition("{")[0])[0].strip()
        logged.finding = logged.now = plain.fault_first(finding, message)
        logged.request, logged.clause = _asked(finding, locale), finding.source.shown
    if thread is None:
        return logged
    raised = thread.raised
    logged.rule, logged.subject, logged.round = raised.rule, raised.subject, raised.round
    logged.own, logged.carried = thread.is_own, thread.carried
    logged.state = _state(thread, finding, sent, judged)
    logged.steps = [_worded(step, locale) for step in thread.steps]
    if raised.wording:
        words = raised.wording.get(locale.language) or next(iter(raised.wording.values()))
        logged.finding, logged.request, logged.clause = words.finding, words.request, words.clause
    else:
        about = raised.matter and locale.say("review.about", matter=raised.matter)
        logged.finding = "\n".join(filter(None, (raised.text, about)))
        logged.request, logged.clause = locale.say(f"review.asks.{number.kind}"), raised.clause
    return logged


def _asked(finding: Finding, locale: Locale) -> str:
    """A verifier says what is lacking, but not how to mend a fault: that would be consulting.

    VCS Validation and Verification Manual v3.2, section 3.3.2.
    """
    asks = "advisory" if finding.severity == "advisory" else "corrective_action"
    if finding.status == "missing":
        asks = "statement" if finding.statement and not _waits_for_data(finding) else "missing"
    return locale.say(f"review.asks.{asks}", question=finding.question)


def _waits_for_data(finding: Finding) -> bool:
    return any(not need.pointer.startswith("/statements/") for need in finding.needs)


def _state(thread: Thread, finding: Finding | None, sent: int, judged: set[str]) -> RequestState:
    ending = thread.ending
    # A rule that was not run, such as a house rule left off the command, has resolved nothing.
    cleared = not thread.is_own and finding is None and thread.raised.rule in judged
    if ending and ending.event is Event.CLOSED:
        return "reopened" if finding else "closed"
    if cleared:
        return "resolved"
    if ending:
        return "unresolved"
    last = thread.steps[-1]
    if last.event is Event.REPLIED:
        return "replied"
    return (
        "unsent" if last.round > sent and not (thread.carried and last is thread.raised) else "sent"
    )


def _worded(step: Step, locale: Locale) -> model.RequestStep:
    words = step.text or ""
    if not words and step.event is not Event.RAISED:
        words = locale.say(f"review.by_itself.{step.event}")
    title = locale.say(step.event.label)
    return model.RequestStep(str(step.event), title, step.round, step.name, step.date, words)


def _as_finding(logged: LoggedRequest, locale: Locale) -> Finding:
    return Finding(
        rule=OWN_RULE,
        status="fail" if logged.kind == "corrective_action" else "missing",
        severity="requirement",
        basis="declared",
        source=model.Citation(locale.say("review.title"), logged.clause or logged.number),
        message=f"{logged.number}: {logged.finding}",
        pointers=[],
        title=locale.say("review.own_title"),
        test=OWN_TEST,
        fix=logged.request,
        decisive=True,
        subject=logged.number,
    )


def _add_own(result: Result, findings: list[Finding]) -> None:
    """They can only make the opinion worse."""
    if not findings:
        return
    fails = any(finding.status == "fail" for finding in findings)
    title = result.locale.say("review.own_findings")
    result.findings += findings
    result.conclusions.append(model.Conclusion(OWN_TEST, "fail" if fails else "missing", title))
    result.opinion = "fail" if fails or result.opinion == "fail" else "incomplete"
