"""Saving a form or a text into the dossier's file, which is the only store."""

import hashlib
from dataclasses import dataclass, field
from pathlib import Path

from dictamen import limits
from dictamen.checking import pack_for
from dictamen.dossier import pointers
from dictamen.dossier.document import Document, parse_document, unreadable
from dictamen.dossier.validation import validate
from dictamen.files import write_atomically
from dictamen.language import Language, Locale
from dictamen.problems import InputError, Problem
from dictamen.rulebook.pack import Pack
from dictamen.web.conventions import typing_habits
from dictamen.web.edits import Edit, Edited, apply_edits, form_data
from dictamen.web.rewriting import encoded_like, rewritten
from dictamen.web.shapes import Shape, dossier_shape


def content_of(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(limits.DOCUMENT_BYTES + 1)
    except OSError as error:
        raise InputError(unreadable(error, path.name)) from None


def version_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def country_of(document: Document, shape: Shape) -> str | None:
    project = form_data(shape.child("project"), document.data.get("project"))
    country = project.get("country") if isinstance(project, dict) else None
    return country if isinstance(country, str) else None


@dataclass(frozen=True, slots=True)
class Withheld:
    """What a save left out for its `faults`: `fields` with their text, and whole `sections`."""

    faults: list[Problem] = field(default_factory=list)
    fields: dict[str, str] = field(default_factory=dict)
    sections: list[str] = field(default_factory=list)


def save_edits(
    path: Path, version: str, edits: list[Edit], language: Language, *, partly: bool = False
) -> Withheld:
    """Edits that bring in a fault raise `InputError` or, `partly`, are left out of the rest."""
    before = parse_document(_unchanged(path, version), path.name)
    pack = pack_for(before)
    shape = dossier_shape(pack, language)
    habits = typing_habits(Locale(language, country_of(before, shape)))
    edited, withheld = apply_edits(before.data, edits, shape, habits), Withheld()
    unread = edited.unread
    while True:
        after = rewritten(before, edited.data)
        faults = {fault.pointer: fault for fault in (*_new_faults(pack, before, after), *unread)}
        if not faults:
            _replace(path, version, after.content)
            return withheld
        if not (partly and _withhold(list(faults.values()), before, edited, withheld)):
            raise InputError([*withheld.faults, *faults.values()])
        unread = []


def _withhold(faults: list[Problem], before: Document, edited: Edited, withheld: Withheld) -> bool:
    """Takes back each fault's own field or, failing that, its section. False if there is none."""
    sections = set()
    for fault in faults:
        pointer = fault.pointer or ""
        if pointer in withheld.fields:
            sections.add(pointers.split(pointer)[0])
            continue
        withheld.faults.append(fault)
        if pointer in edited.typed:
            withheld.fields[pointer] = edited.typed[pointer].text
            edited.take_back(pointer)
        else:
            sections.add(next(iter(pointers.split(pointer)), ""))
    if "" in sections or not sections.isdisjoint(withheld.sections):
        return False
    for section in sorted(sections):
        withheld.sections.append(section)
        if section in before.data:
            edited.data[section] = before.data[section]
        else:
            edited.data.pop(section, None)
    return True


def save_text(path: Path, version: str, text: str) -> None:
    """For a file that no form can show. It is saved whatever it says."""
    _replace(path, version, encoded_like(_unchanged(path, version), text.replace("\r\n", "\n")))


def _new_faults(pack: Pack, before: Document, after: Document) -> list[Problem]:
    """Faults that were there already, or lay behind others, must not stop the mending."""
    faults = _faults(pack, after)
    old = _faults(pack, before) if faults else []
    if not old:
        return faults
    known = {(fault.code, str(fault.details)) for fault in old}
    return [
        fault
        for fault in faults
        if (fault.code, str(fault.details)) not in known
        and _value(before, fault.pointer) != _value(after, fault.pointer)
        and not isinstance(_value(after, fault.pointer), dict | list)
    ]


def _value(document: Document, pointer: str | None) -> object:
    try:
        return pointers.resolve(document.data, pointer or "")
    except (AttributeError, ValueError):
        return None


def _faults(pack: Pack, document: Document) -> list[Problem]:
    try:
        validate(pack.protocol.model, document)
    except InputError as error:
        return error.problems
    return []


def _unchanged(path: Path, version: str) -> bytes:
    content = content_of(path)
    if version_of(content) != version:
        raise InputError(Problem("web.changed_on_disk"))
    return content


def _replace(path: Path, version: str, content: bytes) -> None:
    if content != _unchanged(path, version):
        write_atomically(path, content)
