"""`dictamen init --from`: what it adds to a blank dossier, and what it says."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from dictamen.checking import Options, check_document
from dictamen.dossier.base import Stage
from dictamen.dossier.document import read_document
from dictamen.drafting.proposal import Draft, Drafter
from dictamen.drafting.suggestions import open_pointers, suggest
from dictamen.files import write_atomically
from dictamen.language import Locale
from dictamen.render import drafting
from dictamen.render.phrases import printable
from dictamen.rulebook.pack import Pack
from dictamen.starters.dossiers import DOSSIER
from dictamen.starters.drafts import enter_draft, file_documents

NOTES = "draft-notes.txt"
_DOUBTS_SHOWN = 12


class Drafting:
    def __init__(self, pack: Pack, files: list[Path], folder: Path, locale: Locale) -> None:
        self.pack, self.folder, self.locale = pack, folder, locale
        self.filed = file_documents(files, folder)
        self.drafter = Drafter(pack, self.filed.sources)
        self.draft, self.stage = Draft(), pack.default_stage

    def fill(self, blank: dict[str, Any]) -> dict[str, Any]:
        self.stage = Stage(blank["stage"])
        self.draft = self.drafter.draft(self.stage, blank)
        self.locale = Locale(self.locale.language, self.draft.parts.get("/project/country"))
        filed = blank | {"evidence": self.filed.entries}
        return enter_draft(filed, self.draft, list(self.pack.protocol.model.model_fields))

    def report(self) -> Iterator[str]:
        """Once the dossier is written: write the notes beside it, and give their gist."""
        locale, notes = self.locale, self.folder / NOTES
        document = read_document(self.folder / DOSSIER)
        result = check_document(document, self.folder, Options(locale.language, brief=True))
        wanted = open_pointers(self.pack, document.data, result)
        found = suggest(self.pack, self.drafter.manuscripts, wanted)
        lines = [*self._gist(self.draft), "", locale.say("drafting.suggested")]
        lines += drafting.suggestion_lines(found, self.filed.sources, locale)
        write_atomically(notes, "\n".join([*lines, ""]).encode())
        yield from self._gist(replace(self.draft, doubts=self.draft.doubts[:_DOUBTS_SHOWN]))
        yield ""
        yield printable(locale.say("drafting.see_notes", path=notes.as_posix()))

    def _gist(self, draft: Draft) -> Iterator[str]:
        locale, sources, count = self.locale, self.filed.sources, len(draft.references)
        stage = locale.show(self.stage).lower()
        yield locale.say(
            "drafting.drafted" if count else "drafting.nothing", count=count, stage=stage
        )
        yield from map(printable, drafting.warnings(self.pack, draft, sources, locale))
        other = next(stage for stage in Stage if stage is not self.stage)
        if self.drafter.stage() is not self.stage and self.drafter.gives_period(other):
            yield locale.say(f"drafting.other_stage.{other}")
        if draft.doubts:
            yield from ("", locale.say("drafting.in_doubt"))
            yield from drafting.doubt_lines(self.pack, draft, sources, locale)
