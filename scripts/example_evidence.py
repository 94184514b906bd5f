"""Rewrite the documents of the example dossiers: example_evidence.py [FOLDER...]

Each listed document becomes a synthetic PDF with a sentence for each citation of it, and each
citation gets that sentence's page and quote. A citation therefore needs only its `id`.
"""

import copy
import hashlib
import sys
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from dictamen.checking import pack_for
from dictamen.dossier import pointers
from dictamen.dossier.base import Dossier
from dictamen.dossier.document import read_document
from dictamen.dossier.fields import field_label, label_at
from dictamen.dossier.validation import validate
from dictamen.evidence.fields import citations_in
from dictamen.language import Locale, Text
from dictamen.resources import EXAMPLES
from dictamen.rulebook.pack import Pack
from dictamen.web.rewriting import rewritten
from plain_pdf import LINES_ON_A_PAGE, plain_pdf, wrapped

_IN_SPANISH = ("car-mx-halocarbon", "cercarbono")
_FOOTER = Text(
    "Synthetic document. It describes no real project. Page {page}",
    "Documento sintético. No describe un proyecto real. Página {page}",
)
_VALUES_IN_A_SENTENCE = 2


@dataclass(frozen=True)
class Author:
    pack: Pack
    dossier: Dossier
    locale: Locale

    def passage(self, pointer: str) -> tuple[str, str]:
        """The heading and the sentence that back the citation at `pointer`."""
        say, keys = self.locale.say, pointers.split(pointer)
        if keys[0] != "statements":
            return self._label(f"/{keys[0]}"), self._record(pointers.parent(pointer))
        rule = self.pack.statements[keys[1]]
        heading = next(say(test.title) for test in self.pack.tests if test.id == rule.test)
        answer = self.dossier.statements[keys[1]].answer
        if rule.statement and answer == "yes":
            return heading, f"{say(rule.title)}."
        return heading, f"{say(self.pack.question(keys[1]))} {self.locale.show(answer)}."

    def _label(self, pointer: str) -> str:
        return self.locale.say(label_at(type(self.dossier), pointer)[0])

    def _value(self, label: Text, unit: str, value: object) -> str:
        locale = self.locale
        return f"{locale.say(label)}: {locale.show(value)} {locale.unit(unit)}".strip()

    def _record(self, field: str) -> str:
        """What a list of citations is for: its field, whose it is, and the first of its values."""
        owner = pointers.resolve(self.dossier, pointers.parent(field))
        names: list[str] = []
        model: type[BaseModel] = type(owner)
        above = field
        while above := pointers.parent(above):
            names += filter(None, [getattr(pointers.resolve(self.dossier, above), "id", None)])
        values = [
            self._value(*field_label(model, name), value)
            for name, value in owner
            if name != "id" and value is not None and not isinstance(value, list | dict)
            if not pointers.is_model(value)
        ]
        subject = f"{self._label(field)}, {', '.join(names) or self._label(pointers.parent(field))}"
        return "".join(f"{part}. " for part in (subject, *values[:_VALUES_IN_A_SENTENCE])).strip()


def _laid_out(title: str, parts: dict[str, list[str]]) -> tuple[list[list[str]], dict[str, int]]:
    """The pages, one or more for each heading, and the page of each sentence."""
    pages, found = [[title, ""]], {}
    for number, (heading, sentences) in enumerate(parts.items(), start=1):
        pages += [[]] if number > 1 else []
        pages[-1] += [f"{number}. {heading}", ""]
        for sentence in dict.fromkeys(sentences):
            lines = [*wrapped(sentence), ""]
            pages += [[]] if len(pages[-1]) + len(lines) > LINES_ON_A_PAGE else []
            pages[-1] += lines
            found[sentence] = len(pages)
    return pages, found


def rewrite(folder: Path) -> None:
    document = read_document(folder / "dossier.json")
    pack = pack_for(document)
    dossier = validate(pack.protocol.model, document)
    locale = Locale("es" if pack.id.startswith(_IN_SPANISH) else "en", dossier.project.country)
    author, data = Author(pack, dossier, locale), copy.deepcopy(document.data)
    cited = [(pointer, c.id, *author.passage(pointer)) for pointer, c in citations_in(dossier)]
    for entry in data.get("evidence", ()):
        if Path(entry.get("path", "")).parent == Path("evidence"):
            (folder / entry["path"]).unlink(missing_ok=True)
    lists: dict[str, list[dict[str, Any]]] = defaultdict(list)
    pages_of = {
        entry["id"]: _file(folder, entry, cited, locale) for entry in data.get("evidence", ())
    }
    for pointer, name, _, sentence in cited:
        citation = {"id": name, "page": str(pages_of[name][sentence]), "quote": sentence[:-1]}
        lists[pointers.parent(pointer)].append(citation)
    for pointer, citations in lists.items():
        pointers.resolve(data, pointers.parent(pointer))[pointers.split(pointer)[-1]] = citations
    (folder / "dossier.json").write_bytes(rewritten(document, data).content)


def _file(
    folder: Path, entry: dict[str, Any], cited: list[tuple[str, str, str, str]], locale: Locale
) -> dict[str, int]:
    """Write the entry's PDF, and give the entry its path and hash."""
    parts: dict[str, list[str]] = defaultdict(list)
    for _, name, heading, sentence in cited:
        if name == entry["id"]:
            parts[heading].append(sentence)
    pages, found = _laid_out(entry.get("title", entry["id"]), parts)
    content = plain_pdf(pages, locale.say(_FOOTER))
    entry |= {"path": f"evidence/{entry['id']}.pdf", "sha256": hashlib.sha256(content).hexdigest()}
    (folder / "evidence").mkdir(exist_ok=True)
    (folder / entry["path"]).write_bytes(content)
    return found


if __name__ == "__main__":
    examples = (path.parent for path in sorted(EXAMPLES.glob("*@*/*/dossier.json")))
    for example in [Path(name) for name in sys.argv[1:]] or examples:
        rewrite(example)
