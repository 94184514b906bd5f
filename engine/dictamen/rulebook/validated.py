"""A verification against the values that its project's validation dossier fixed."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from dictamen.dossier import pointers
from dictamen.dossier.base import Dossier, Stage
from dictamen.dossier.document import read_document
from dictamen.dossier.fields import Choice, label_at
from dictamen.dossier.folder import Folder
from dictamen.dossier.spelling import fold, identity
from dictamen.dossier.validation import validate
from dictamen.problems import InputError, Problem
from dictamen.quantification.run import Fact
from dictamen.rulebook.pack import Pack
from dictamen.rulebook.periods import fields_matching, period_policy, plain_data

FIELD = "/validation_dossier"
# The copy of its validation dossier that a verification keeps is no dossier to check.
VALIDATED_COPY = "validated-design"


def read_validation(pack: Pack, path: Path) -> Dossier:
    """Raises `InputError` unless the file is a validation dossier of this protocol."""
    document = read_document(path)
    if identity(str(document.data.get("protocol"))) == pack.id:
        dossier: Dossier = validate(pack.protocol.model, document)
        if dossier.stage is Stage.VALIDATION:
            return dossier
    details = {"name": path.name, "protocol": pack.id}
    raise InputError(Problem("periods.not_a_validation", details, pointer=FIELD))


def validated_values(pack: Pack, dossier: Dossier, folder: Folder) -> list[Fact] | None:
    """An entry for each fixed value that both dossiers give; None if no validation is named."""
    if dossier.validation_dossier is None or dossier.stage is Stage.VALIDATION:
        return None
    path = folder.require(dossier.validation_dossier, FIELD, "evidence")[0]
    try:
        validated = read_validation(pack, path)
    except InputError as error:
        named = (replace(p, file=folder.name(path)) if p.file else p for p in error.problems)
        raise InputError(named) from None
    return list(_compared(dossier, validated))


def _compared(dossier: Dossier, validated: Dossier) -> Iterator[Fact]:
    for pointer in fields_matching(plain_data(validated), period_policy().fixed_at_validation):
        then = pointers.resolve(validated, pointer)
        now = pointers.resolve(dossier, _counterpart(pointer, validated, dossier))
        if now is not None:
            entry = {
                "id": label_at(type(dossier), pointer)[0],
                "as_validated": then,
                "as_verified": now,
                "unchanged": _comparable(then) == _comparable(now),
            }
            yield Fact(entry, (_counterpart(pointer, validated, dossier),))


def _counterpart(pointer: str, validated: Dossier, dossier: Dossier) -> str:
    """An item of a list is found by its id, wherever it now stands."""
    section, *keys = pointers.split(pointer)
    if not (keys and keys[0].isdecimal()):
        return pointer
    wanted = identity(getattr(validated, section)[int(keys[0])].id)
    ids = [identity(item.id) for item in getattr(dossier, section) or ()]
    return pointers.join([section, ids.index(wanted) if wanted in ids else len(ids), *keys[1:]])


def _comparable(value: object) -> object:
    if isinstance(value, list):
        return set(map(_comparable, value))
    return fold(value) if isinstance(value, str) and not isinstance(value, Choice) else value
