"""A verification body's own rules. They join a pack as one more test, so they can only add."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import BaseModel

from dictamen.dossier.document import Document
from dictamen.dossier.validation import unknown_name
from dictamen.language import text
from dictamen.problems import InputError, Problem, first_problems
from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.evaluation import HOUSE_TEST
from dictamen.rulebook.format import PackFile, Rule, Test
from dictamen.rulebook.house_files import DEFAULT_DOCUMENT, HouseFile, read_house_files
from dictamen.rulebook.pack import Pack, Part, assemble, load_pack
from dictamen.rulebook.scope import DERIVED_ROOTS

__all__ = ["HOUSE_TEST", "HouseFile", "HouseRules", "read_house_rules"]

# The engine reads these from a pack that has them; a house file must not supply them.
_RESERVED_CONSTANTS = ("materiality", "negative_year_earns_zero")
_BUILT_IN_PREFIXES = ("acm0001", "car-halocarbon", "car-landfill", "cercarbono", "dictamen")


@dataclass(eq=False)
class HouseRules:
    files: list[tuple[HouseFile, Document]]
    _packs: dict[str, Pack] = field(default_factory=dict)

    def added_to(self, pack: Pack) -> Pack:
        if pack.id not in self._packs:
            self._packs[pack.id] = self._extend(pack)
        return self._packs[pack.id]

    def _extend(self, pack: Pack) -> Pack:
        own = [(c, document) for c, document in self.files if pack.id in (c.protocols or [pack.id])]
        if not own:
            return pack
        title = text("rules.house_rules")
        head = PackFile(
            format=1, tests=[Test(id=HOUSE_TEST, title=title)], documents={DEFAULT_DOCUMENT: title}
        )
        parts = [Part(head, own[0][1]), *(Part(_as_pack_file(c), document) for c, document in own)]
        extended = assemble(pack.id, [*pack.parts, *parts])
        problems = [
            problem
            for content, document in own
            for problem in document.locate(first_problems(_trespasses(content, pack, extended)))
        ]
        if problems:
            raise InputError(problems)
        return extended


def read_house_rules(folders: list[Path]) -> HouseRules:
    """Read the rules below the folders; raises `InputError` with the faults of them all."""
    files = read_house_files(folders)
    house = HouseRules(files)
    for name in dict.fromkeys(n for content, _ in files for n in content.protocols):
        house.added_to(load_pack(name))
    return house


def _as_pack_file(content: HouseFile) -> PackFile:
    """Whatever test a rule names, it goes under its own: inside an "or" it could weaken one."""
    rules = [rule.model_copy(update={"test": HOUSE_TEST}) for rule in content.rules]
    return PackFile.model_construct(
        format=content.format,
        documents=content.documents,
        constants=content.constants,
        rules=rules,
        questions=content.questions,
    )


def _trespasses(content: HouseFile, pack: Pack, extended: Pack) -> Iterator[Problem]:
    taken = {"constants": _RESERVED_CONSTANTS, "documents": (*pack.documents, DEFAULT_DOCUMENT)}
    for key, names in taken.items():
        for name in sorted(getattr(content, key).keys() & set(names)):
            yield Problem("rules.already_defined", {"value": name}, pointer=f"/{key}/{name}")
    prefixes = {*_BUILT_IN_PREFIXES, *(name.partition("/")[0] for name in pack.rules)}
    for index, rule in enumerate(content.rules):
        pointer, prefix = f"/rules/{index}", rule.id.partition("/")[0]
        if prefix in prefixes:
            yield Problem("rules.built_in_prefix", {"value": prefix}, pointer=f"{pointer}/id")
        for name in rule.statements:
            if "/" not in name and name not in pack.statements:
                details = {"value": name, "prefix": prefix}
                yield Problem("rules.house_statement", details, pointer=f"{pointer}/statement")
        for key in ("for_each", "applies", "require"):
            if source := getattr(rule, key):
                yield from _unknown_paths(source, rule, extended, f"{pointer}/{key}")


def _unknown_paths(source: str, rule: Rule, pack: Pack, pointer: str) -> Iterator[Problem]:
    """Misspelt fields and constants, as far as a path's plain names go."""
    nodes = list(ast.walk(Condition.parse(source).tree))
    loops = (node.target for node in nodes if isinstance(node, ast.comprehension))
    calls = (node.func for node in nodes if isinstance(node, ast.Call))
    free = {"true", "false", *DERIVED_ROOTS, *map(ast.unparse, (*loops, *calls))} - {"constants"}
    free |= {rule.item} if rule.for_each else set()
    paths = (ast.unparse(node) for node in nodes if isinstance(node, ast.Name | ast.Attribute))
    for path in dict.fromkeys(paths):
        *parents, name = path.split(".")
        known = None if [*parents, name][0] in free else _names_below(parents, pack)
        if known is not None and name not in known:
            yield unknown_name("unknown_key", name, known, pointer)


def _names_below(parents: list[str], pack: Pack) -> list[str] | None:
    if parents == ["constants"]:
        return list(pack.constants)
    model: type[BaseModel] = pack.protocol.model
    for name in parents:
        inner = model.model_fields[name].annotation if name in model.model_fields else None
        if not (isinstance(inner, type) and issubclass(inner, BaseModel)):
            return None
        model = inner
    return [*model.model_fields, *([] if parents else ["constants"])]
