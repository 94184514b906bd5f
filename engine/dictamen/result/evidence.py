"""What a result says of its citations, and of what each pass rests on."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from dictamen.dossier import pointers
from dictamen.dossier.base import Citation
from dictamen.evidence.audit import Audit, Cited
from dictamen.evidence.shelf import Filed
from dictamen.result.model import CitedEvidence, EvidenceEntry, Finding, Support, Supports
from dictamen.rulebook.evaluation import Outcome
from dictamen.rulebook.format import Basis
from dictamen.rulebook.scope import Ref

_REFERENCES = "/computed/references/"
_WEAKEST_FIRST: tuple[Support, ...] = ("declared", "quoted", "confirmed", "computed")
_MOST_OF_A_LIST = 12


class EvidenceWriter:
    def __init__(self, audit: Audit) -> None:
        self.audit = audit

    @cached_property
    def _citations(self) -> dict[Citation, CitedEvidence]:
        return {citation: _worded(cited) for citation, cited in self.audit.citations.items()}

    @cached_property
    def _references(self) -> dict[str, CitedEvidence]:
        return {pointer: _worded(cited) for pointer, cited in self.audit.references.items()}

    def citations(self) -> list[CitedEvidence]:
        return [*self._citations.values(), *self._references.values()]

    def documents(self) -> list[EvidenceEntry]:
        return list(map(self._document, self.audit.shelf.values()))

    def _document(self, filed: Filed) -> EvidenceEntry:
        entry, contents = filed.entry, self.audit.contents.get(filed.entry.id)
        worded = EvidenceEntry(entry.id, entry.title, entry.path, filed.state)
        worded.file = self.audit.folder.name(filed.file) if filed.file else None
        if contents and not contents.fault:
            worded.kind, worded.pages = (
                contents.kind,
                len(contents.pages) if contents.paged else None,
            )
        return worded

    def cited(self, reads: list[Ref]) -> list[CitedEvidence]:
        """The citations that a rule read, and the references of the fields that it read."""
        listed = dict.fromkeys(c for read in reads for c in _citations_at(read)[:_MOST_OF_A_LIST])
        found = [self._citations[citation] for citation in listed if citation in self._citations]
        fields = dict.fromkeys(map(self._referenced, reads)) if self._references else ()
        return found + [self._references[field] for field in fields if field][:_MOST_OF_A_LIST]

    def _referenced(self, read: Ref) -> str:
        """The value's field, or the nearest group around it, that has a reference."""
        if read.path.startswith(_REFERENCES):
            return next(iter(read.pointers()), "") if read.pointers()[1:] else ""
        pointer = read.path if read.in_dossier else ""
        while pointer and pointer not in self._references:
            pointer = pointers.parent(pointer)
        return pointer

    def support(self, outcome: Outcome, basis: Basis) -> Support:
        """What a pass rests on, before any review."""
        if basis == "computed":
            return "computed"
        if lists := list(filter(None, map(_citations_at, outcome.reads_alike))):
            states = (
                [self._citations[c].state for c in own if c in self._citations] for own in lists
            )
            return "quoted" if all("quoted" in own for own in states) else "declared"
        if outcome.rule.basis is None:  # The data decided it, and no statement was needed.
            return "computed"
        reads = outcome.scope.reads if self._references else []
        fields = [
            self._referenced(r) for r in reads if r.in_dossier or r.path.startswith(_REFERENCES)
        ]
        quoted = (field and self._references[field].state == "quoted" for field in fields)
        return "quoted" if fields and all(quoted) else "declared"


def _citations_at(read: Ref) -> list[Citation]:
    value = read.value
    return value if type(value) is list and value and type(value[0]) is Citation else []


def _worded(cited: Cited) -> CitedEvidence:
    citation, page, contents = cited.citation, cited.page, cited.contents
    return CitedEvidence(
        id=citation.id,
        title=cited.filed.entry.title if cited.filed else None,
        page=citation.page,
        state=cited.judgement.state,
        quote=citation.quote,
        cell=citation.cell,
        field=cited.pointers[0] if cited.stated else None,
        found_on_page=page.number if page and contents and contents.paged else None,
        recognised=bool(page and page.recognised),
        fault=cited.judgement.fault,
    )


def weakest(findings: Iterable[Finding]) -> Support | None:
    """What several passes rest on together."""
    supports = {finding.rests_on for finding in findings}
    return next((support for support in _WEAKEST_FIRST if support in supports), None)


def supports_of(findings: Iterable[Finding]) -> Supports:
    counts: Counter[str] = Counter()
    for finding in findings:
        if finding.rests_on and finding.severity == "requirement":
            counts[finding.rests_on] += finding.count
    return Supports(**counts)
