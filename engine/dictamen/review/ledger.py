"""The requests and rounds of one dossier, gathered from the steps of a review file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from dictamen.dossier.base import Dossier
from dictamen.dossier.spelling import identity
from dictamen.problems import Problem
from dictamen.review.steps import Event, Kind, Number, Round, Step

Target = tuple[str, str]
ENDINGS = (Event.CLOSED, Event.UNRESOLVED)


def target_of(rule: str, subject: str | None) -> Target:
    return rule.lower(), identity(subject or "")


@dataclass(slots=True)
class Thread:
    """A request with all that was said on it. A `carried` one comes from an earlier period."""

    number: Number
    steps: list[Step]
    carried: bool = False

    @property
    def raised(self) -> Step:
        return self.steps[0]

    @property
    def is_own(self) -> bool:
        """Raised in the verifier's words, and so ended by the verifier alone."""
        return self.raised.wording is None

    @property
    def target(self) -> Target | None:
        return target_of(self.raised.rule, self.raised.subject) if self.raised.rule else None

    @property
    def ending(self) -> Step | None:
        turns = (step for step in reversed(self.steps) if step.event in (*ENDINGS, Event.REOPENED))
        last = next(turns, None)
        return last if last and last.event in ENDINGS else None


@dataclass(slots=True)
class Ledger:
    threads: list[Thread] = field(default_factory=list)
    rounds: list[Round] = field(default_factory=list)
    taken: dict[Kind, int] = field(default_factory=lambda: dict.fromkeys(Kind, 0))

    @property
    def sent(self) -> int:
        """The number of the last round."""
        return max((sending.number for sending in self.rounds), default=0)

    def next_number(self, kind: Kind) -> Number:
        return Number(kind, self.taken[kind] + 1)


def ledger_of(steps: Sequence[Step], rounds: Sequence[Round], dossier: Dossier) -> Ledger:
    """Forward actions follow their project, and so are numbered across its periods."""
    ledger = Ledger(rounds=[sending for sending in rounds if sending.concerns(dossier)])
    latest: dict[Number, Thread] = {}
    for step in (step for step in steps if step.is_of(dossier.project.id)):
        number, here = step.number, step.concerns(dossier)
        forward = number.kind is Kind.FORWARD_ACTION
        if here or forward:
            ledger.taken[number.kind] = max(ledger.taken[number.kind], number.serial)
        if not (here or (forward and step.precedes(dossier))):
            continue
        if step.event is Event.RAISED:
            latest[number] = Thread(number, [step], carried=not here)
            ledger.threads.append(latest[number])
        elif number in latest:
            latest[number].steps.append(step)
    ledger.threads = [t for t in ledger.threads if not t.ending or t.ending.concerns(dossier)]
    return ledger


def misnumbered(steps: Sequence[Step]) -> Iterator[Problem]:
    """A step on a request that was never raised, or a number that is raised twice."""
    raised: dict[tuple[str, str], list[Step]] = {}
    for index, step in enumerate(steps):
        alike = raised.setdefault((identity(step.project), step.request), [])
        details, pointer = {"number": step.request}, f"/requests/{index}/request"
        if step.event is not Event.RAISED:
            if not alike:
                yield Problem("review.never_raised", details, pointer=pointer)
            continue
        period = step.period_start, step.period_end
        if any(other.stage == step.stage and other.overlaps(*period) for other in alike):
            yield Problem("review.raised_twice", details, pointer=pointer)
        alike.append(step)
