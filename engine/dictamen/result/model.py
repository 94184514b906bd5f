"""The result of checking one dossier, worded in one language. Its fields are the JSON's keys."""

import datetime as dt
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields
from enum import IntEnum
from functools import cache
from operator import attrgetter
from typing import Annotated, Any, Literal, get_args

from pydantic import Field, TypeAdapter
from pydantic.json_schema import SkipJsonSchema

from dictamen.calc.terms import Kind, Named, Sheet, Term
from dictamen.drawings import Diagram, Timeline
from dictamen.evidence.citations import UNANSWERED, Flaw, State
from dictamen.evidence.contents import Kind as DocumentKind
from dictamen.evidence.shelf import EvidenceState
from dictamen.exhibits import Chart, Place, Table, Waterfall
from dictamen.language import Language, Locale
from dictamen.quantification.run import Holding
from dictamen.reperformance import Reperform
from dictamen.review.rulings import EntryState
from dictamen.rulebook.format import Basis, Severity, Status

RESULT_FORMAT = 1
OPEN_STATUSES: tuple[Status, ...] = ("error", "fail", "missing")

Action = Literal["accept", "reject", "waive"]
Opinion = Literal["pass", "fail", "incomplete", "invalid"]
Support = Literal["computed", "quoted", "declared", "confirmed"]
RequestKind = Literal["corrective_action", "clarification", "forward_action"]
RequestState = Literal["unsent", "sent", "replied", "resolved", "reopened", "closed", "unresolved"]
REQUEST_KINDS: tuple[RequestKind, ...] = get_args(RequestKind)
OmittedIfNone = Annotated[str | None, Field(exclude_if=lambda value: value is None)]


class ExitCode(IntEnum):
    """Declared in order of precedence."""

    INTERNAL_ERROR = 4
    UNUSABLE_INPUT = 2
    FAIL = 1
    INCOMPLETE = 3
    PASS = 0


@dataclass(slots=True)
class Citation:
    document: str
    section: str

    @property
    def shown(self) -> str:
        mark = "§" if self.section[:1].isdecimal() else ""
        return f"{self.document}, {mark}{self.section}"


@dataclass(slots=True)
class Observation:
    """A value that a rule read. `shown` is the value in words, with its unit."""

    name: str
    label: str
    value: bool | int | float | str | None
    shown: str
    origin: Literal["dossier", "computed", "constant"]
    reference: str | None = None


@dataclass(slots=True)
class Need:
    """An absent field that a finding waits for."""

    pointer: str
    label: str


@dataclass(frozen=True, slots=True)
class CitedEvidence:
    """A citation, or the reference of a `field`, and how far it was borne out.

    `found_on_page` counts from the file's first page. A `recognised` quote was read by OCR.
    """

    id: str
    title: str | None
    page: str | None
    state: State = "declared"
    quote: str | None = None
    cell: str | None = None
    field: str | None = None
    found_on_page: int | None = None
    recognised: bool = False
    fault: Flaw | None = None

    @property
    def is_exact(self) -> bool:
        return bool(self.quote or self.cell)

    @property
    def standing(self) -> str:
        """The state, unless there is a fault or a doubt that a reader should hear of first."""
        if self.fault:
            return "unanswered" if self.fault in UNANSWERED else "faulty"
        return "recognised" if self.recognised else self.state


@dataclass(slots=True)
class Supports:
    """The requirements that pass, by what each rests on."""

    computed: int = 0
    quoted: int = 0
    declared: int = 0
    confirmed: int = 0


@dataclass(slots=True)
class ReviewEntry:
    """An entry of the review file, and whether it took effect.

    It is `stale` once what it judged has changed, `unbound` without a fingerprint, and `unused`
    where it matches nothing that it could act on. `remark` says which in words.
    """

    action: Action
    target: str
    reason: str
    name: str
    date: dt.date
    expires: dt.date | None
    state: EntryState
    remark: str
    line: int | None = None
    title: str | None = None


@dataclass(slots=True)
class RevisedEntry:
    """A judgement that a later one has taken the place of."""

    action: Action
    target: str
    title: str | None
    reason: str
    name: str
    date: dt.date


@dataclass(slots=True)
class ReviewSummary:
    """The review file's effect. The result's own `opinion` is the one after it."""

    file: str
    sha256: str
    opinion_before: Opinion
    entries: list[ReviewEntry]
    materiality: float | None = None
    revised: list[RevisedEntry] = field(default_factory=list)


@dataclass(slots=True)
class Request:
    """An open finding as a verifier words it: a corrective action or a clarification."""

    number: str
    kind: RequestKind
    rule: str
    source: Citation
    finding: str
    request: str


@dataclass(slots=True)
class RequestStep:
    """Something that was said or done on a request. `title` is its `event` in words."""

    event: str
    title: str
    round: int
    name: str
    date: dt.date
    text: str


@dataclass(slots=True)
class LoggedRequest:
    """A request in the words it was sent with. Without `steps`, its number may still change.

    It is `resolved` once its finding is gone and until the verifier closes it. `now` is its
    finding's message while that is open. An `own` one is in the verifier's words, and a `carried`
    one is a forward action of an earlier period.
    """

    number: str
    kind: RequestKind
    state: RequestState
    round: int
    finding: str = ""
    request: str = ""
    clause: str | None = None
    rule: str | None = None
    subject: str | None = None
    now: str | None = None
    own: bool = False
    carried: bool = False
    steps: list[RequestStep] = field(default_factory=list)

    @property
    def is_open(self) -> bool:
        return self.state not in ("closed", "unresolved")

    @property
    def is_for_later(self) -> bool:
        return self.kind == "forward_action" and not self.carried

    @property
    def blocks(self) -> bool:
        """Whether it keeps the report a draft."""
        return self.is_open and not self.is_for_later

    @property
    def weighs(self) -> bool:
        """Whether it still stands against the project."""
        return self.state != "closed" and not self.is_for_later

    @property
    def has_moved(self) -> bool:
        return self.now not in (None, self.finding)


@dataclass(slots=True)
class SentRound:
    number: int
    name: str
    date: dt.date


@dataclass(frozen=True, slots=True)
class Signatory:
    name: str
    role: str | None = None


@dataclass(frozen=True, slots=True)
class Issuer:
    """The body that issues the report. Its `logo` is a PNG in base 64."""

    name: str
    details: str | None = None
    reference: str | None = None
    date: dt.date | None = None
    signatories: list[Signatory] = field(default_factory=list)
    logo: SkipJsonSchema[Annotated[str | None, Field(exclude=True)]] = field(
        default=None, repr=False
    )


@dataclass(slots=True)
class Finding:
    """What one rule found, for the dossier or for one `subject` in it.

    `pointers` start with the field most to blame, and `line` is its line in the dossier. A
    finding that is not `decisive` cannot change the opinion: it is an advisory, or it lies on a
    spare branch of a satisfied "or", or its `review` waives it. `count` is above 1 where many
    like passes are folded. A pass says what it `rests_on`; `question` is that of the
    statement which the rule asks for. `fault` heads it where its `message` would not do.
    """

    rule: str
    status: Status
    severity: Severity
    basis: Basis
    source: Citation
    message: str
    pointers: list[str]
    title: str
    test: str
    fix: str
    decisive: bool
    subject: str | None = None
    statement: str | None = None
    line: int | None = None
    needs: list[Need] = field(default_factory=list)
    places: list[Place] = field(default_factory=list)
    values: list[Observation] = field(default_factory=list)
    evidence: list[CitedEvidence] = field(default_factory=list)
    count: int = 1
    review: ReviewEntry | None = None
    rests_on: Support | None = None
    question: OmittedIfNone = None
    fault: OmittedIfNone = None

    def __reduce__(self) -> tuple[type["Finding"], tuple[Any, ...]]:
        """Findings cross between processes by the thousand; by position they do so much faster."""
        return Finding, _finding_fields(self)

    @property
    def support(self) -> Support:
        return self.rests_on or self.basis

    @property
    def is_waived(self) -> bool:
        return self.review is not None and self.review.action == "waive"

    @property
    def is_open(self) -> bool:
        return self.status in OPEN_STATUSES and not self.is_waived


_finding_fields = attrgetter(*(entry.name for entry in fields(Finding)))


@dataclass(slots=True)
class Conclusion:
    """A test, or a decision that needs `all` or `any` of its `inputs`."""

    id: str
    status: Status
    title: str
    kind: Literal["test", "all", "any"] = "test"
    inputs: list[str] = field(default_factory=list)
    decisive: bool = True


@dataclass(slots=True)
class Reductions:
    """Recomputed tonnes. They are `provisional` while the lists in `left_out` are absent."""

    total_tco2e: float
    by_year: dict[int, float]
    creditable_tco2e: int
    provisional: bool = False
    left_out: list[str] = field(default_factory=list)


@dataclass(slots=True)
class ClaimedReductions:
    """The claim. `difference_tco2e` is claimed minus recomputed, and the share is of the latter."""

    total_tco2e: float | None = None
    by_year: dict[int, float] = field(default_factory=dict)
    difference_tco2e: float | None = None
    difference_share: float | None = None
    materiality: float | None = None


@dataclass(slots=True)
class FigureInput:
    """A term of a figure's equation. A column has no `value`, and may have a `definition`."""

    symbol: str
    title: str
    value: float | None
    unit: str
    kind: Kind
    pointer: OmittedIfNone = None
    source: Annotated[Citation | None, Field(exclude_if=lambda value: value is None)] = None
    definition: OmittedIfNone = None


@dataclass(slots=True)
class Figure:
    """A computed number. With no year, device or container it covers the whole period.

    `value` is null while the fields in `missing` are absent.
    """

    symbol: str
    year: int | None
    value: float | None
    unit: str
    equation: str
    substituted: str
    title: str
    source: Citation | None
    inputs: list[FigureInput]
    device: OmittedIfNone = None
    container: OmittedIfNone = None
    scope: dict[str, str] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)


@dataclass(slots=True)
class AppliedReading:
    """A reading that touched the dossier, and the total under the choice that was not taken."""

    id: str
    point: str
    reading: str
    source: Citation
    alternative: str | None = None
    alternative_selected: bool = False
    reading_tco2e: float | None = None
    alternative_tco2e: float | None = None


@dataclass(slots=True)
class UncheckedClause:
    source: Citation
    summary: str
    reason: str


@dataclass(slots=True)
class ChecklistRow:
    """A criterion. `rules`, `basis` and `evidence` are of the findings that gave its status."""

    number: int
    title: str
    status: Status
    basis: Basis
    rules: list[str]
    heading: str | None = None
    evidence: list[CitedEvidence] = field(default_factory=list)
    rests_on: Support | None = None


@dataclass(slots=True)
class AnsweredChecklist:
    id: str
    title: str
    source: Citation
    rows: list[ChecklistRow]


@dataclass(slots=True)
class InputFile:
    path: str
    role: str
    sha256: str


@dataclass(slots=True)
class EvidenceEntry:
    """`state` compares the file with its stated hash; `not_on_file` means it has no path.

    `file` is the one that `path` led to. Its `kind` and `pages` are known if it was opened.
    """

    id: str
    title: str | None
    path: str | None
    state: EvidenceState
    file: str | None = None
    kind: DocumentKind | None = None
    pages: int | None = None


@dataclass(slots=True)
class InputProblem:
    file: str
    line: int | None
    pointer: str | None
    cause: str
    remedy: str


@dataclass(slots=True)
class ProjectSummary:
    id: str
    name: str | None = None
    developer: str | None = None
    country: str | None = None
    site_id: str | None = None
    period_start: dt.date | None = None
    period_end: dt.date | None = None
    synthetic: bool = False


@dataclass(slots=True)
class Workings:
    """What only a fresh result has: the dossier's bytes and the live terms behind its figures."""

    content: bytes
    figures: list[Named] = field(default_factory=list)
    sheets: list[Sheet] = field(default_factory=list)
    by_year: dict[int, Term] = field(default_factory=dict)
    total: Term | None = None
    documents: dict[str, str] = field(default_factory=dict)
    reperform: Reperform | None = None
    # The days that a workbook re-performs from their raw rows; with none, a sample.
    days: Sequence[dt.date] = ()


@dataclass(slots=True)
class Result:
    """The outcome for one dossier. An `invalid` one has only its `problems`.

    `data` is the dossier as it was understood, with numbers and dates in their plain spelling. With
    a review or an issuer, `request_log` holds every request, and while one is open it is a `draft`.
    """

    dossier: str
    protocol: str | None
    opinion: Opinion
    conclusions: list[Conclusion] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    reductions: Reductions | None = None
    figures: list[Figure] = field(default_factory=list)
    language: Language = "en"
    protocol_title: str | None = None
    stage: str | None = None
    project: ProjectSummary | None = None
    as_of: dt.date | None = None
    reductions_due: bool = False
    claim: ClaimedReductions = field(default_factory=ClaimedReductions)
    notices: list[str] = field(default_factory=list)
    readings: list[AppliedReading] = field(default_factory=list)
    checklists: list[AnsweredChecklist] = field(default_factory=list)
    not_checked: list[UncheckedClause] = field(default_factory=list)
    exhibits: list[Table | Chart | Waterfall] = field(default_factory=list)
    evidence: list[EvidenceEntry] = field(default_factory=list)
    holdings: list[Holding] = field(default_factory=list)
    inputs: list[InputFile] = field(default_factory=list)
    versions: dict[str, str] = field(default_factory=dict)
    review: ReviewSummary | None = None
    requests: list[Request] = field(default_factory=list)
    data: dict[str, Any] = field(default_factory=dict)
    problems: list[InputProblem] = field(default_factory=list)
    internal_error: str | None = None
    report: OmittedIfNone = None
    citations: list[CitedEvidence] = field(default_factory=list)
    rests_on: Supports = field(default_factory=Supports)
    drawings: list[Diagram | Timeline] = field(default_factory=list)
    request_log: list[LoggedRequest] = field(default_factory=list)
    rounds: list[SentRound] = field(default_factory=list)
    draft: bool = False
    issuer: Issuer | None = None
    _workings: SkipJsonSchema[Annotated[Any, Field(exclude=True)]] = field(
        default=None, repr=False, compare=False
    )

    @property
    def workings(self) -> Workings | None:
        return self._workings if isinstance(self._workings, Workings) else None

    @workings.setter
    def workings(self, workings: Workings | None) -> None:
        self._workings = workings

    @property
    def locale(self) -> Locale:
        return Locale(self.language, self.project.country if self.project else None)

    @property
    def to_fix(self) -> list[Finding]:
        """The open requirements that stand between the dossier and a pass, worst first."""
        blocking = (finding for finding in self.findings if finding.is_open and finding.decisive)
        return sorted(blocking, key=lambda finding: OPEN_STATUSES.index(finding.status))

    @property
    def advisories(self) -> list[Finding]:
        """Open advisories, worst first."""
        raised = (f for f in self.findings if f.is_open and f.severity == "advisory")
        return sorted(raised, key=lambda finding: OPEN_STATUSES.index(finding.status))

    @property
    def exit_code(self) -> ExitCode:
        if self.internal_error or any(finding.status == "error" for finding in self.findings):
            return ExitCode.INTERNAL_ERROR
        if self.opinion == "invalid":
            return ExitCode.UNUSABLE_INPUT
        return ExitCode[self.opinion.upper()]

    def to_dict(self) -> dict[str, Any]:
        """One entry of `results` in `check --format json`."""
        data: dict[str, Any] = result_adapter().dump_python(self, mode="json")
        return data


def opinion_of(status: Status) -> Opinion:
    return status if status in ("pass", "fail") else "incomplete"


@cache
def result_adapter() -> TypeAdapter[Result]:
    return TypeAdapter(Result)


def exit_code(results: Iterable[Result], *, allow_incomplete: bool = False) -> ExitCode:
    codes = {result.exit_code for result in results}
    if allow_incomplete:
        codes.discard(ExitCode.INCOMPLETE)
    return next((code for code in ExitCode if code in codes), ExitCode.PASS)
