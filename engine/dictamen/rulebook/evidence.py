"""What the audit of a dossier's documents shows, as facts for the rules in `rules/common`."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from dictamen.dossier import pointers
from dictamen.dossier.base import Answer, Citation
from dictamen.evidence.audit import Audit, Cited
from dictamen.evidence.causes import Causes, joined
from dictamen.evidence.citations import UNANSWERED
from dictamen.evidence.contents import Span
from dictamen.evidence.quotes import has_cue, squeeze
from dictamen.evidence.shelf import Filed
from dictamen.language import Text, text
from dictamen.quantification.run import Fact
from dictamen.rulebook.pack import Pack
from dictamen.rulebook.scope import Doubt

_MOST_NAMED = 6
_MOST_CAUSES = 3


@dataclass(frozen=True, eq=False)
class EvidenceFacts:
    pack: Pack
    audit: Audit

    def facts(self) -> dict[str, Any]:
        shelf, usable = self.audit.shelf, ("verified", "not_on_file")
        by_document: dict[str, list[Cited]] = defaultdict(list)
        for cited in (*self.audit.citations.values(), *self.audit.references.values()):
            by_document[cited.citation.id].append(cited)
        return {
            "evidence": [_hashes(filed) for filed in shelf.values()],
            "usable_evidence": {name for name, filed in shelf.items() if filed.state in usable},
            "doubted_citations": dict(self._doubted()),
            "documents_read": [
                self._document(shelf[n], by_document[n]) for n in self.audit.contents
            ],
            "references": [self._reference(cited) for cited in self.audit.references.values()],
        }

    @cached_property
    def _causes(self) -> Causes:
        return Causes(self.audit.dossier.project.country)

    def _doubted(self) -> Iterator[tuple[Citation, Doubt]]:
        for citation, cited in self.audit.citations.items():
            if doubt := self._doubt(cited):
                yield citation, doubt

    def _doubt(self, cited: Cited, *fields: str) -> Doubt | None:
        if fault := cited.judgement.fault:
            return Doubt(None, fields, (), *self._causes.of(cited), fault in UNANSWERED)
        if self.audit.required and cited.filed and cited.filed.state == "not_on_file":
            return self._plain_doubt("not_on_file", cited, fields, confirmable=True)
        return None

    def _plain_doubt(
        self, key: str, cited: Cited, fields: tuple[str, ...], confirmable: bool = False
    ) -> Doubt:
        cause = self._causes.say(f"flaw.{key}.cause", document=cited.citation.id)
        return Doubt(None, fields, (), cause, text(f"evidence.flaw.{key}.remedy"), confirmable)

    def _reference(self, cited: Cited) -> Fact:
        (field,), fault = cited.pointers, cited.judgement.fault
        entry = pointers.child("/references", field)
        doubt = self._doubt(cited, field, entry)
        if cited.stated is None or cited.stated.is_empty:
            doubt, fault = self._plain_doubt("no_field", cited, (entry,)), None
        elif cited.filed is None or cited.filed.state in ("altered", "unverified"):
            doubt = self._plain_doubt("unusable", cited, (field, entry))
        denied = fault is not None and fault not in UNANSWERED
        details = {
            "id": pointers.dotted(field) or field,
            "can_be_compared": bool(doubt) or cited.judgement.state == "quoted",
            "in_its_source": Fact(False, (field, entry)) if denied else doubt or True,
            "cause": doubt and doubt.cause,
        }
        return Fact(details, doubt.pointers if doubt else (field, entry))

    def _document(self, filed: Filed, cited: list[Cited]) -> Fact:
        own = [c for c in cited if c.stated is None]
        sound = [c for c in own if not c.judgement.fault]
        details = {
            "id": filed.entry.id,
            "is_cited": bool(own),
            "line_ends_kept": not filed.line_ends_changed,
            **self._verdict("citations_hold", self._false_citations(own)),
            **self._verdict("legible", self._illegible(filed, cited)),
            **self._verdict("places_known", self._unknown_places(sound)),
            **self._verdict("pages_specific", self._crowded_pages(sound)),
            **self._verdict("pages_relevant", self._without_cues(sound)),
        }
        return Fact(details, (filed.pointer,))

    def _verdict(self, name: str, faults: Iterator[tuple[Text, list[str]]]) -> dict[str, Any]:
        """Whether there are no faults; if there are, their fields and the first few in words."""
        found = list(faults)
        if not found:
            return {name: True}
        causes = [cause for cause, _ in found[:_MOST_CAUSES]]
        if found[_MOST_CAUSES:]:
            causes.append(self._causes.say("more", count=len(found) - _MOST_CAUSES))
        fields = tuple(pointer for _, own in found for pointer in own)
        return {name: Fact(False, fields), f"why_not_{name}": joined(causes)}

    def _false_citations(self, cited: list[Cited]) -> Iterator[tuple[Text, list[str]]]:
        for one in cited:
            if one.judgement.fault not in (None, *UNANSWERED):
                yield self._causes.of(one)[0], one.pointers

    def _illegible(self, filed: Filed, cited: list[Cited]) -> Iterator[tuple[Text, list[str]]]:
        contents, say = self.audit.contents[filed.entry.id], self._causes.say
        if contents.fault:
            why = self._causes.unreadable(contents.fault)
            yield say("unreadable", why=why), [filed.pointer, *(c.pointers[0] for c in cited)]
        if not any(page.scanned for page in contents.pages):
            return
        scans = [(page, one) for one in cited for page in one.pages if page.scanned]
        read = {page.number for page, _ in scans if page.recognised}
        unread = {page.number for page, _ in scans} - read
        for key, numbers in (("scans_recognised", read), ("scans", unread)):
            if numbers:
                fields = dict.fromkeys(one.pointers[0] for p, one in scans if p.number in numbers)
                yield (
                    say(key, pages=self._some(map(str, sorted(numbers)))),
                    [filed.pointer, *fields],
                )

    def _unknown_places(self, cited: list[Cited]) -> Iterator[tuple[Text, list[str]]]:
        for one in cited:
            paged = one.contents and one.contents.paged and not any(p.scanned for p in one.pages)
            if paged and one.citation.page and one.judgement.state == "on_file":
                yield self._causes.say("unknown_place", page=one.citation.page[:60]), one.pointers

    def _statements(self, cited: Cited) -> Iterator[tuple[str, str]]:
        """The statements that are affirmed on a citation, each with the citation's pointer."""
        for pointer in (at for at in cited.pointers if at.startswith("/statements/")):
            if (name := pointers.split(pointer)[1]) in self.pack.statements:
                yes = self.audit.dossier.statements[name].answer is Answer.YES
                yield from [(name, pointer)] * yes

    def _crowded_pages(self, cited: list[Cited]) -> Iterator[tuple[Text, list[str]]]:
        """Statements are unrelated if they are of different tests. Each quote stands apart."""
        backed: dict[tuple[int, Span | None, str], dict[str, str]] = defaultdict(dict)
        for one in cited:
            if len(pages := one.pages) == 1:
                part = None if one.contents and one.contents.paged else _extent(one)
                key = pages[0].number, part, squeeze(one.citation.quote or "")
                backed[key].update(self._statements(one))
        limit = self.pack.constants["crowded_page"]
        for (number, _, _), statements in backed.items():
            tests = {self.pack.statements[name].test for name in statements}
            if len(statements) >= limit["statements"] and len(tests) >= limit["tests"]:
                paged = any(one.contents and one.contents.paged for one in cited)
                counts = {"page": number, "count": len(statements), "tests": len(tests)}
                cause = self._causes.say("crowded_page" if paged else "crowded_place", **counts)
                yield cause, list(statements.values())

    def _without_cues(self, cited: list[Cited]) -> Iterator[tuple[Text, list[str]]]:
        pairs = (pair for one in cited for pair in self._statements(one))
        if bare := {name: pointer for name, pointer in pairs if not self._has_cues(name)}:
            yield self._causes.say("no_cues", statements=self._some(bare)), list(bare.values())

    def _has_cues(self, statement: str) -> bool:
        """One page with one cue word is enough, and so is any page that cannot be read."""
        question = self.pack.questions.get(statement)
        cues = [*question.cues.en, *question.cues.es] if question else []
        for citation in self.audit.dossier.statements[statement].evidence or ():
            cited = self.audit.citations[citation]
            pages = cited.pages
            if not (cues and cited.contents and pages):
                return True
            unread = any(page.scanned and not page.recognised for page in pages)
            if unread or any(has_cue(cited.contents, page, cues) for page in pages):
                return True
        return False

    def _some(self, names: Iterable[str]) -> Text:
        listed = list(names)
        first = ", ".join(listed[:_MOST_NAMED])
        if listed[_MOST_NAMED:]:
            return self._causes.say("and_more", first=first, count=len(listed) - _MOST_NAMED)
        return Text(first, first)


def _extent(cited: Cited) -> Span | None:
    return next(iter(cited.judgement.places), None)


def _hashes(filed: Filed) -> Fact:
    details = {
        "id": filed.entry.id,
        "on_file": filed.state != "not_on_file",
        "stated_sha256": Fact(filed.entry.sha256, (f"{filed.pointer}/sha256",)),
        "file_sha256": Fact(filed.vouched_sha256, (f"{filed.pointer}/path",)),
    }
    return Fact(details, (filed.pointer,))
