"""Every citation and reference of a dossier, held to its document."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property

from dictamen.dossier.base import Citation, Dossier
from dictamen.dossier.folder import Folder
from dictamen.evidence.cells import as_table
from dictamen.evidence.citations import Judgement, judge
from dictamen.evidence.contents import Contents, Page
from dictamen.evidence.fields import Stated, citations_in, stated_at
from dictamen.evidence.reading import read_all
from dictamen.evidence.recognition import recognised
from dictamen.evidence.shelf import Filed, shelve


@dataclass(slots=True)
class Cited:
    """A citation and where the dossier makes it. A reference's one pointer is its field's."""

    citation: Citation
    pointers: list[str]
    stated: Stated | None = None
    filed: Filed | None = None
    contents: Contents | None = None
    judgement: Judgement = field(default_factory=lambda: Judgement("declared"))

    @property
    def page(self) -> Page | None:
        """The page on which the quote begins, wherever that is."""
        span = self.judgement.span
        return self.contents.page_at(span.start) if self.contents and span else None

    @property
    def pages(self) -> list[Page]:
        """Those that it names; if it names none, its quote's, or else all."""
        if self.contents is None:
            return []
        spans = self.judgement.places or tuple(filter(None, [self.judgement.span]))
        named = {page.number: page for span in spans for page in self.contents.pages_in(span)}
        return list(named.values() or self.contents.pages)


@dataclass(eq=False)
class Audit:
    """If documents are `required`, one that is not on file backs nothing."""

    dossier: Dossier
    folder: Folder
    required: bool = False

    @cached_property
    def shelf(self) -> dict[str, Filed]:
        return shelve(self.dossier, self.folder)

    @cached_property
    def contents(self) -> dict[str, Contents]:
        """By id, of the documents whose hash holds. No other file is opened."""
        files = {
            name: (filed.file, filed.sha256)
            for name, filed in self.shelf.items()
            if filed.file and filed.sha256 and filed.state == "verified"
        }
        return dict(zip(files, read_all([*files.values()]), strict=True))

    @property
    def citations(self) -> dict[Citation, Cited]:
        """Those of statements and of fields that hold citations; like ones are one."""
        return self._judged[0]

    @property
    def references(self) -> dict[str, Cited]:
        """By the field's pointer."""
        return self._judged[1]

    @cached_property
    def _judged(self) -> tuple[dict[Citation, Cited], dict[str, Cited]]:
        made: dict[Citation, list[str]] = defaultdict(list)
        for pointer, citation in citations_in(self.dossier):
            made[citation].append(pointer)
        citations = {citation: Cited(citation, own) for citation, own in made.items()}
        references = {
            pointer: Cited(citation, [pointer], stated_at(self.dossier, pointer))
            for pointer, citation in (self.dossier.references or {}).items()
            if isinstance(citation, Citation)
        }
        on_scans: dict[str, list[Cited]] = defaultdict(list)
        for cited in (*citations.values(), *references.values()):
            cited.filed = self.shelf.get(cited.citation.id)
            _hold(cited, self.contents.get(cited.citation.id))
            if cited.judgement.fault == "scan":
                on_scans[cited.citation.id].append(cited)
        # Recognition is slow, so only the pages that a quote waits for are read.
        for name, waiting in on_scans.items():
            numbers = {page.number for cited in waiting for page in cited.pages}
            contents = recognised(self.contents[name], numbers)
            for cited in waiting:
                _hold(cited, contents)
        return citations, references


def _hold(cited: Cited, contents: Contents | None) -> None:
    if contents:
        cited.contents = contents = as_table(contents) if cited.citation.cell else contents
        cited.judgement = judge(contents, cited.citation, *(cited.stated or ()))
