"""What the page is told of a dossier's documents: the values they give, and where to look."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from pydantic import TypeAdapter

from dictamen.checking import pack_for
from dictamen.dossier.base import Citation, Evidence, Stage
from dictamen.dossier.document import Document
from dictamen.dossier.folder import Folder
from dictamen.drafting.proposal import Doubt, Draft, Drafter
from dictamen.drafting.sources import Source, sources_of
from dictamen.drafting.suggestions import readable, suggest
from dictamen.language import Locale
from dictamen.problems import InputError, Problem
from dictamen.render import drafting
from dictamen.rulebook.pack import Pack
from dictamen.web.edits import form_data
from dictamen.web.shapes import dossier_shape


@dataclass(frozen=True)
class Documents:
    """Those of a saved dossier, or `only` some. Its other fields need not be valid yet."""

    document: Document
    folder: Folder
    locale: Locale
    only: tuple[str, ...] = ()

    @cached_property
    def pack(self) -> Pack:
        return pack_for(self.document)

    @cached_property
    def sources(self) -> list[Source]:
        entries = TypeAdapter(list[Evidence]).validate_python(
            self.document.data.get("evidence") or []
        )
        return list(sources_of(entries, self.folder, self.only))

    def drafted(self) -> dict[str, Any]:
        pack, locale = self.pack, self.locale
        data = form_data(dossier_shape(pack, locale.language), self.document.data)
        stage = TypeAdapter(Stage).validate_python(data.get("stage"))
        draft = Drafter(pack, self.sources).draft(stage, data)
        return {
            "parts": [self._part(draft, pointer) for pointer in draft.parts],
            "doubts": list(map(self._doubt, draft.doubts)),
            "warnings": list(drafting.warnings(pack, draft, self.sources, locale)),
        }

    def suggested(self, pointer: str) -> dict[str, Any]:
        if not pointer.startswith("/") or not dossier_shape(self.pack, self.locale.language).at(
            pointer
        ):
            raise InputError(Problem("web.bad_request"))
        (found,) = suggest(self.pack, readable(self.pack, self.sources), [pointer])
        passages = [
            self._cited(passage.citation) | {"section": passage.section}
            for passage in found.passages
        ]
        return {"asks": self.locale.say(found.asks), "passages": passages}

    def _cited(self, citation: Citation) -> dict[str, Any]:
        return {
            "citation": citation.model_dump(exclude_none=True),
            "where": drafting.where(citation, self.sources, self.locale),
            "quote": citation.quote or "",
        }

    def _part(self, draft: Draft, pointer: str) -> dict[str, Any]:
        """A value, list or table, shown by its first passage."""
        own = {at: c for at, c in draft.references.items() if f"{at}/".startswith(f"{pointer}/")}
        value, first = draft.parts[pointer], Citation.model_validate(next(iter(own.values())))
        values = list(value.values()) if pointer == "/period" else [value]
        shown = " – ".join(drafting.value_words(self.pack, one, self.locale) for one in values)
        if isinstance(values[0], dict | list):
            shown = self.locale.say("drafting.values", count=len(own))
        return self._cited(first) | {
            "pointer": pointer,
            "value": value,
            "references": own,
            "title": drafting.field_title(self.pack, pointer, self.locale),
            "shown": shown,
            "quote": drafting.short_quote(first),
        }

    def _doubt(self, doubt: Doubt) -> dict[str, Any]:
        sides = [
            self._cited(side.citation)
            | {
                "shown": drafting.side_value(self.pack, side, self.locale),
                "quote": drafting.short_quote(side.citation),
            }
            for side in doubt.sides
        ]
        return {"title": drafting.doubt_title(self.pack, doubt, self.locale), "sides": sides}
