"""Wording a review's effect."""

import hashlib
from dataclasses import replace

from dictamen.language import Locale
from dictamen.result.model import (
    Action,
    Issuer,
    Result,
    ReviewEntry,
    ReviewSummary,
    RevisedEntry,
    opinion_of,
)
from dictamen.review.format import Entry
from dictamen.review.rulings import Reviewed, Ruling
from dictamen.rulebook.pack import Pack

_ACTIONS: dict[str, Action] = {"accept": "accept", "reject": "reject", "waive": "waive"}


def word_review(reviewed: Reviewed, pack: Pack, locale: Locale) -> ReviewSummary:
    document = reviewed.review.document
    return ReviewSummary(
        file=document.name,
        sha256=hashlib.sha256(document.content).hexdigest(),
        opinion_before=opinion_of(reviewed.before),
        entries=[
            replace(word_ruling(ruling, locale), title=titled(ruling.entry, pack, locale))
            for ruling in reviewed.rulings
        ],
        materiality=reviewed.review.content.materiality,
        revised=[
            RevisedEntry(
                _ACTIONS[e.action], e.target, titled(e, pack, locale), e.reason, e.name, e.date
            )
            for e in reviewed.revised
        ],
    )


def word_ruling(ruling: Ruling, locale: Locale) -> ReviewEntry:
    entry, changed = ruling.entry, ruling.changed
    remark = locale.say(
        f"review.remark.{ruling.state}",
        action=locale.say(f"review.action.{entry.action}"),
        name=entry.name,
        date=entry.date,
        reason=entry.reason,
        expires=entry.expires,
        fingerprint=ruling.binding.fingerprint,
    )
    if ruling.state == "stale" and changed:
        remark += f" {locale.say('review.changed', names=', '.join(changed))}"
    return ReviewEntry(
        action=_ACTIONS[entry.action],
        target=entry.target,
        reason=entry.reason,
        name=entry.name,
        date=entry.date,
        expires=entry.expires,
        state=ruling.state,
        remark=remark,
        line=ruling.line,
    )


def titled(entry: Entry, pack: Pack, locale: Locale) -> str | None:
    """What was judged, in words."""
    rule = pack.rules.get((entry.rule or "").lower())
    rule = rule or pack.statements.get((entry.statement or "").lower())
    return ": ".join(filter(None, (entry.subject, locale.say(rule.title)))) if rule else None


def issued(result: Result, issuer: Issuer) -> Issuer:
    """Without a date of its own, a report bears that of the review's last act."""
    acts = [step.date for request in result.request_log for step in request.steps]
    acts += [sending.date for sending in result.rounds]
    acts += [entry.date for entry in result.review.entries] if result.review else []
    return replace(issuer, date=issuer.date or max(acts, default=result.as_of))
