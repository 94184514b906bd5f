"""Wording a review's effect, and the requests that open findings give rise to."""

import hashlib
from collections.abc import Iterator
from typing import Literal

from dictamen.language import Locale
from dictamen.result.model import (
    Action,
    Request,
    Result,
    ReviewEntry,
    ReviewSummary,
    opinion_of,
)
from dictamen.review.rulings import Reviewed, Ruling

_ACTIONS: dict[str, Action] = {"accept": "accept", "reject": "reject", "waive": "waive"}


def word_review(reviewed: Reviewed, locale: Locale) -> ReviewSummary:
    document = reviewed.review.document
    return ReviewSummary(
        file=document.name,
        sha256=hashlib.sha256(document.content).hexdigest(),
        opinion_before=opinion_of(reviewed.before),
        entries=[word_ruling(ruling, locale) for ruling in reviewed.rulings],
        materiality=reviewed.review.content.materiality,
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


def requests_of(result: Result) -> list[Request]:
    """A failed requirement calls for correction; a gap or an advisory, for clarification."""
    return [*_numbered(result, "corrective_action"), *_numbered(result, "clarification")]


def _numbered(
    result: Result, kind: Literal["corrective_action", "clarification"]
) -> Iterator[Request]:
    corrections = [finding for finding in result.to_fix if finding.status == "fail"]
    doubts = [finding for finding in result.to_fix if finding.status == "missing"]
    doubts += [finding for finding in result.advisories if finding.status == "fail"]
    prefix = result.locale.say(f"review.prefix.{kind}")
    for number, finding in enumerate(doubts if kind == "clarification" else corrections, start=1):
        label = f"{prefix} {number}"
        yield Request(label, kind, finding.rule, finding.source, finding.message, finding.fix)
