"""Loading a rule pack from its folder in `rules/`, with the shared packs it includes."""

import hashlib
import importlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any, get_args

from dictamen.dossier.base import Stage
from dictamen.dossier.document import Document, read_document
from dictamen.dossier.fields import Choice, Model
from dictamen.dossier.validation import unknown_name, validate
from dictamen.language import Text
from dictamen.problems import InputError, Problem
from dictamen.quantification.reference import Reference
from dictamen.quantification.run import Protocol
from dictamen.resources import RULES
from dictamen.rulebook.cache import remembered
from dictamen.rulebook.carrying import carried, names_in, within
from dictamen.rulebook.format import (
    Checklist,
    Clause,
    Decision,
    PackFile,
    Question,
    Rule,
    Test,
    Unused,
)

_HEAD = "pack.yaml"
# A folder of a pack that no check reads.
_DRAFTING = "drafting"
_NAMED_LISTS = ("tests", "decisions", "rules")
_TABLES = ("constants", "symbols", "readings", "texts")


@dataclass(frozen=True)
class Part:
    """One file of a pack, the document it was read from, and any pack it is carried over from."""

    content: PackFile
    document: Document
    earlier: str | None = None


@dataclass(frozen=True, eq=False)
class Pack:
    """The parts of a pack, its own first, seen as one."""

    id: str
    parts: tuple[Part, ...]

    def _listed(self, key: str) -> list[Any]:
        return [item for part in self.parts for item in getattr(part.content, key)]

    def _table(self, key: str) -> dict[str, Any]:
        return {k: v for part in self.parts for k, v in getattr(part.content, key).items()}

    @property
    def title(self) -> Text:
        return self.parts[0].content.title or Text(self.id, self.id)

    @property
    def default_stage(self) -> Stage:
        return self.parts[0].content.default_stage or Stage.VERIFICATION

    @cached_property
    def sha256(self) -> str:
        """Identifies the exact rules behind a result."""
        return hashlib.sha256(b"".join(part.document.content for part in self.parts)).hexdigest()

    @cached_property
    def protocol(self) -> Protocol[Any]:
        module = importlib.import_module(f"dictamen.protocols.{self.parts[0].content.module}")
        protocol: Protocol[Any] = module.PROTOCOL
        return protocol

    @cached_property
    def reference(self) -> Reference:
        return Reference(**{key: self._table(key) for key in _TABLES})

    @cached_property
    def constants(self) -> dict[str, Any]:
        return {name: constant.value for name, constant in self.reference.constants.items()}

    @cached_property
    def choices(self) -> dict[str, Choice]:
        """The choices of the protocol's dossier, by their codes."""
        return {str(choice): choice for choice in _choices(self.protocol.model, set())}

    @cached_property
    def documents(self) -> dict[str, Text]:
        return self._table("documents")

    @cached_property
    def tests(self) -> list[Test]:
        return self._listed("tests")

    @cached_property
    def decisions(self) -> list[Decision]:
        return self._listed("decisions")

    @cached_property
    def rules(self) -> dict[str, Rule]:
        """By id, in the order of their tests."""
        order = {test.id: index for index, test in enumerate(self.tests)}
        rules = sorted(self._listed("rules"), key=lambda rule: order.get(rule.test, len(order)))
        return {rule.id: rule for rule in rules if rule.id not in self.replaced}

    @cached_property
    def replaced(self) -> dict[str, str]:
        """The shared rules that give way to a protocol's own, each with the id of that one."""
        return {rule.replaces: rule.id for rule in self._listed("rules") if rule.replaces}

    @cached_property
    def statements(self) -> dict[str, Rule]:
        """The first rule that asks for each statement."""
        statements: dict[str, Rule] = {}
        for rule in self.rules.values():
            for name in rule.statements:
                statements.setdefault(name, rule)
        return statements

    @cached_property
    def questions(self) -> dict[str, Question]:
        """By statement. A pack's own wording prevails over that of a pack it includes."""
        found: dict[str, Question] = {}
        for part in self.parts:
            found = part.content.questions | found
        return found

    def question(self, statement: str) -> Text:
        """A house rule need not word its question; its title then stands in."""
        asked = self.questions.get(statement)
        return asked.question if asked else self.statements[statement].title

    @property
    def notices(self) -> list[Text]:
        return self._listed("notices")

    @property
    def checklists(self) -> list[Checklist]:
        return self._listed("checklists")

    @cached_property
    def coverage(self) -> list[Clause]:
        return [
            clause.model_copy(update={"rules": [self.replaced.get(n, n) for n in clause.rules]})
            for clause in self._listed("coverage")
        ]

    @cached_property
    def unused(self) -> list[Unused]:
        return self._listed("unused")


def _choices(annotation: object, seen: set[type]) -> Iterator[Choice]:
    inner: Iterable[object] = get_args(annotation)
    if isinstance(annotation, type) and annotation not in seen:
        seen.add(annotation)
        if issubclass(annotation, Choice):
            yield from annotation
        elif issubclass(annotation, Model):
            inner = (field.annotation for field in annotation.model_fields.values())
    for part in inner:
        yield from _choices(part, seen)


@cache
def protocol_ids() -> list[str]:
    return sorted(head.parent.name for head in RULES.glob(f"*@*/{_HEAD}"))


def protocol_pack(written: str, pointer: str = "") -> Pack:
    """The pack of a protocol id, in any letter case."""
    name = "".join(written.split()).lower()
    if name not in protocol_ids():
        raise InputError(unknown_name("unknown_protocol", written, protocol_ids(), pointer))
    return load_pack(name)


@cache
def load_pack(name: str) -> Pack:
    parts = [part for folder in _folders(name) for part in _parts(folder)]
    return assemble(name, [*parts, *_carried_over(parts)])


def first_home(pack: Pack, rule: str) -> Pack:
    """The protocol whose dossiers a rule's examples edit: an earlier one if carried over."""
    for part in pack.parts:
        if part.earlier and any(entry.id == rule for entry in part.content.rules):
            return load_pack(next(n for n in protocol_ids() if part.earlier in _folders(n)))
    return pack


def assemble(name: str, parts: Iterable[Part]) -> Pack:
    """A pack of these parts; raises `InputError` where they clash or name what is not there."""
    pack = Pack(name, tuple(parts))
    if problems := [*_clashes(pack), *_loose_ends(pack)]:
        raise InputError(problems)
    return pack


def _carried_over(parts: list[Part]) -> list[Part]:
    """What the parts keep of earlier packs. It yields to whatever they define themselves."""
    defined = {name for part in parts for name in names_in(part.content)}
    kept = []
    for carry in (carry for part in parts for carry in part.content.carry_over):
        earlier = _parts(carry.earlier)
        main = next(iter(earlier[0].content.documents), "")
        for part in earlier:
            content = carried(part.content, carry, main, defined)
            kept.append(Part(content, part.document, carry.earlier))
            defined |= names_in(content)
    return [replace(part, content=within(part.content, defined)) for part in kept]


def _folders(name: str) -> list[str]:
    included = (folder for other in _parts(name)[0].content.include for folder in _folders(other))
    return list(dict.fromkeys([name, *included]))


def drafting_files(name: str) -> list[Path]:
    """What a pack looks for in a project's documents; the most widely shared files first."""
    folders = (RULES / folder / _DRAFTING for folder in reversed(_folders(name)))
    files = (path for folder in folders for path in sorted(folder.glob("*.yaml")))
    return sorted(files, key=lambda path: path.parent.parent.name != "common")


@cache
def _parts(name: str) -> list[Part]:
    folder = RULES / name
    others = (path for path in folder.rglob("*.yaml") if path.parent != folder / _DRAFTING)
    paths = [folder / _HEAD, *sorted(set(others) - {folder / _HEAD})]
    return remembered(name, paths, lambda: _parse(paths))


def _parse(paths: list[Path]) -> list[Part]:
    documents = [read_document(path) for path in paths]
    context = {"document": next(iter(documents[0].data.get("documents", {})), "")}
    contents = [validate(PackFile, document, context) for document in documents]
    # The models hold the data from here on; a document only has to give lines.
    return [Part(c, replace(d, data={})) for c, d in zip(contents, documents, strict=True)]


def _clashes(pack: Pack) -> Iterator[Problem]:
    seen: set[tuple[str, str]] = set()
    for part in pack.parts:
        names = [
            (key.replace("decisions", "tests"), item.id, f"/{key}/{index}/id")
            for key in _NAMED_LISTS
            for index, item in enumerate(getattr(part.content, key))
        ]
        names += [(key, n, f"/{key}/{n}") for key in _TABLES for n in getattr(part.content, key)]
        for kind, name, pointer in names:
            if (kind, name) in seen:
                problem = Problem("rules.already_defined", {"value": name}, pointer=pointer)
                yield from part.document.locate([problem])
            seen.add((kind, name))


def _loose_ends(pack: Pack) -> Iterator[Problem]:
    tests = {test.id for test in pack.tests}
    known = {
        "test": tests,
        "conclusion": set(tests),
        "rule": {rule.id for part in pack.parts for rule in part.content.rules},
        "document": pack.documents.keys(),
        "symbol": pack.reference.symbols.keys(),
        "reading": pack.reference.readings.keys(),
    }
    for part in pack.parts:
        for kind, name, pointer in _mentions(part.content):
            if kind == "decided":
                known["conclusion"] = {*known["conclusion"], name}
            elif name not in known[kind]:
                problem = Problem("rules.not_defined", {"value": name}, pointer=pointer)
                yield from part.document.locate([problem])


def _mentions(content: PackFile) -> Iterator[tuple[str, str, str]]:
    """Each name that a file uses: its kind, the name, and where."""
    for index, decision in enumerate(content.decisions):
        yield from (("conclusion", n, f"/decisions/{index}") for n in decision.all + decision.any)
        yield "decided", decision.id, ""
    for index, rule in enumerate(content.rules):
        yield "test", rule.test, f"/rules/{index}/test"
        if rule.replaces:
            yield "rule", rule.replaces, f"/rules/{index}/replaces"
        if rule.reading:
            yield "reading", rule.reading, f"/rules/{index}/reading"
    for index, clause in enumerate(content.coverage):
        yield from (("rule", name, f"/coverage/{index}/rules") for name in clause.rules)
        yield from (("symbol", name, f"/coverage/{index}/figures") for name in clause.figures)
    for index, checklist in enumerate(content.checklists):
        for row, criterion in enumerate(checklist.criteria):
            yield from (("rule", n, f"/checklists/{index}/criteria/{row}") for n in criterion.rules)
    for key in ("rules", "coverage", "checklists", "constants", "symbols", "readings"):
        entries = getattr(content, key)
        for name, entry in entries.items() if isinstance(entries, dict) else enumerate(entries):
            if entry.source:
                yield "document", entry.source.document, f"/{key}/{name}/source"
