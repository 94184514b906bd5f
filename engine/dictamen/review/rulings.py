"""Applying a review's entries to the outcomes of a dossier. No entry touches a figure."""

import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal

from dictamen.review.binding import Binding, bind, targets
from dictamen.review.earlier import held_earlier
from dictamen.review.format import Action, Entry, Review
from dictamen.rulebook.assessment import Assessment, assess
from dictamen.rulebook.evaluation import Outcome
from dictamen.rulebook.facts import Case, Premises
from dictamen.rulebook.format import Status
from dictamen.rulebook.scope import Doubt

EntryState = Literal["applied", "stale", "expired", "unbound", "unused"]

# A rejection is applied last, so that it prevails over another entry on the same finding.
_ORDER = (Action.ACCEPT, Action.WAIVE, Action.REJECT)


@dataclass(slots=True)
class Ruling:
    """An entry as it bears on one dossier; `outcomes` are those it took effect on."""

    entry: Entry
    line: int | None
    state: EntryState
    binding: Binding
    outcomes: list[Outcome] = field(default_factory=list)

    @property
    def changed(self) -> list[str]:
        """The recorded values that are no longer what they were."""
        judged = self.entry.judged or {}
        return [name for name in judged if self.binding.values.get(name) != judged[name]]


@dataclass(slots=True)
class Reviewed:
    review: Review
    before: Status
    rulings: list[Ruling]
    # The entries that later ones have taken the place of.
    revised: list[Entry]


def assess_reviewed(
    case: Case,
    as_of: dt.date | None,
    review: Review | None,
    judge: Callable[[Case, Premises], Assessment] = assess,
) -> tuple[Assessment, Reviewed | None]:
    """The assessment as the review leaves it, and what the review did."""
    assessment = judge(case, Premises(as_of))
    if review is None:
        return assessment, None
    before = assessment.verdict()
    if (premises := review.premises(as_of)) != assessment.premises:
        assessment = judge(case, premises)
    rulings, revised = [], []
    for index, entry in enumerate(review.content.entries):
        if not entry.concerns(case.dossier):
            continue
        if review.content.is_revised(index):
            revised.append(entry)
        else:
            rulings.append(weigh(entry, review.document.line_of(f"/entries/{index}"), assessment))
    for ruling in sorted(rulings, key=lambda ruling: _ORDER.index(ruling.entry.action)):
        for outcome in ruling.outcomes:
            _apply(ruling, outcome)
    return assessment, Reviewed(review, before, rulings, revised)


def weigh(entry: Entry, line: int | None, assessment: Assessment) -> Ruling:
    outcomes, as_of = targets(entry, assessment.outcomes), assessment.premises.as_of
    binding = bind(entry, outcomes, assessment.case)
    subject_to = [outcome for outcome in outcomes if _can_act(entry, outcome)]
    changed = outcomes and entry.fingerprint not in (None, binding.fingerprint)
    state: EntryState = "applied"
    if entry.expires and as_of and as_of > entry.expires:
        state = "expired"
    elif changed and not held_earlier(entry, outcomes, assessment.case):
        state = "stale"
    elif not subject_to:
        state = "unused"
    elif entry.fingerprint is None and entry.action is not Action.REJECT:
        state = "unbound"
    # Rewording a rejected statement must not be enough to make it pass again.
    reopens = state == "stale" and entry.action is Action.REJECT
    return Ruling(entry, line, state, binding, subject_to if state == "applied" or reopens else [])


def _can_act(entry: Entry, outcome: Outcome) -> bool:
    if entry.action is Action.WAIVE:
        return outcome.status in ("fail", "missing")
    if entry.action is Action.REJECT:
        return outcome.status != "error"
    return can_accept(outcome)


def can_accept(outcome: Outcome) -> bool:
    return outcome.status in ("pass", "not_applicable") or _lacks_only_evidence(outcome)


def _lacks_only_evidence(outcome: Outcome) -> bool:
    """A plain statement answered yes, which the verifier can confirm by other means."""
    unbacked = all(
        gap.origin.confirmable
        if isinstance(gap.origin, Doubt)
        else gap.path.startswith("/statements/") and gap.path.endswith("/evidence")
        for gap in outcome.gaps
    )
    return bool(outcome.rule.statement and outcome.gaps and unbacked)


def _apply(ruling: Ruling, outcome: Outcome) -> None:
    action = ruling.entry.action
    outcome.waived = action is Action.WAIVE
    if action is Action.ACCEPT and outcome.status == "missing":
        outcome.status, outcome.gaps = "pass", ()
    elif action is Action.REJECT and outcome.status != "fail":
        outcome.status = "missing" if ruling.state == "stale" else "fail"
