"""Saving a form or a text into the dossier's file, which is the only store."""

import hashlib
from pathlib import Path

from dictamen import limits
from dictamen.checking import pack_for
from dictamen.dossier import pointers
from dictamen.dossier.document import Document, parse_document, unreadable
from dictamen.dossier.validation import validate
from dictamen.files import write_atomically
from dictamen.language import Language
from dictamen.problems import InputError, Problem
from dictamen.rulebook.pack import Pack
from dictamen.web.cells import Habits
from dictamen.web.edits import Edit, apply_edits, form_data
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


def save_edits(path: Path, version: str, edits: list[Edit], language: Language) -> None:
    """Raises `InputError`, and writes nothing, if the edits bring in a fault."""
    before = parse_document(_unchanged(path, version), path.name)
    pack = pack_for(before)
    shape = dossier_shape(pack, language)
    habits = Habits(lone_point=_point_is_decimal(language, country_of(before, shape)))
    data, unread = apply_edits(before.data, edits, shape, habits)
    after = rewritten(before, data)
    faults = {fault.pointer: fault for fault in (*_new_faults(pack, before, after), *unread)}
    if faults:
        raise InputError(faults.values())
    _replace(path, version, after.content)


def _point_is_decimal(language: Language, country: str | None) -> bool:
    """In Colombia, and most countries that write Spanish, 240.000 is a whole number."""
    if country is None:
        return language == "en"
    from babel import Locale, core, numbers

    try:
        return numbers.get_decimal_symbol(Locale.parse(f"und_{country}")) == "."
    except (ValueError, core.UnknownLocaleError):
        return False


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
