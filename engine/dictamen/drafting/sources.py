"""The documents that a dossier is drafted from, and citations of their passages."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from dictamen.dossier.base import Citation, Evidence
from dictamen.dossier.folder import Folder
from dictamen.evidence.citations import judge
from dictamen.evidence.contents import Contents, Span
from dictamen.evidence.reading import read_contents
from dictamen.evidence.recognition import recognised
from dictamen.evidence.sections import section_at


@dataclass(frozen=True, slots=True)
class Source:
    """A document, under the id that it has in the dossier's `evidence`."""

    id: str
    contents: Contents

    @classmethod
    def read(cls, name: str, path: Path) -> "Source":
        return cls(name, recognised(read_contents(path)))

    def cite(self, span: Span) -> Citation:
        """By page or, where the file has none, by section."""
        contents = self.contents
        start, end = _whole_words(contents.text, span)
        citation = Citation(id=self.id, quote=" ".join(contents.text[start:end].split()))
        if contents.paged:
            first, *others = (str(page.number) for page in contents.pages_in(Span(start, end)))
            return citation.model_copy(update={"page": "-".join([first, *others[-1:]])})
        section = section_at(contents, start) if contents.kind != "workbook" else None
        placed = citation.model_copy(update={"page": section and section.number})
        return citation if judge(contents, placed).fault else placed


def _whole_words(text: str, span: Span) -> tuple[int, int]:
    passage = text[span.start : span.end]
    start = span.start + len(passage) - len(passage.lstrip())
    end = span.start + len(passage.rstrip())
    rest = re.match(r"\w{1,30}", text[end : end + 30]) if text[end - 1 : end].isalpha() else None
    return start, end + (rest.end() if rest else 0)


def sources_of(
    entries: Iterable[Evidence], folder: Folder, only: Iterable[str] = ()
) -> Iterator[Source]:
    """Those of a dossier's documents that are on file."""
    wanted = set(only)
    for index, entry in enumerate(entries):
        if entry.path and (not wanted or entry.id in wanted):
            files = folder.find(entry.path, f"/evidence/{index}/path", "evidence")
            yield from (Source.read(entry.id, file) for file in files[:1])
