"""A blank dossier to fill in, or a copy of the complete example."""

import json
import os
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from dictamen.checking import Options, check_document
from dictamen.dossier import pointers
from dictamen.dossier.base import FORMAT, Stage
from dictamen.dossier.document import document_from
from dictamen.files import write_atomically
from dictamen.language import Language
from dictamen.problems import InputError, Problem
from dictamen.rulebook.examples import example_folder
from dictamen.rulebook.pack import Pack
from dictamen.schemas import dossier_schema

DOSSIER = "dossier.json"
SCHEMA = "dossier.schema.json"
_ATTRIBUTES = ".gitattributes"
_AS_THEY_ARE = "# Hashes cover these files byte for byte, so git must not change their line ends.\n"
_LAST = ("claim", "evidence", "statements")


def blank_dossier(pack: Pack, stage: Stage, project_id: str) -> dict[str, Any]:
    """The four required fields, and a `null` for each that the rules ask for at this stage."""
    data: dict[str, Any] = {
        "format": FORMAT,
        "protocol": pack.id,
        "stage": str(stage),
        "project": {"id": project_id, "name": None},
        "evidence": [],
    }
    # Some fields are asked for only once there is a period to compute.
    dated = data | {"period": {"start": "2020-01-01", "end": "2020-12-31"}}
    results = [check_document(document_from(d), Path(), Options(brief=True)) for d in (data, dated)]
    for finding in (finding for result in results for finding in result.to_fix):
        for pointer in finding.pointers:
            if finding.question or not pointer.startswith("/statements/"):
                _add_blank(data, pointers.split(pointer))
    for statement in data.get("statements", {}).values():
        statement["evidence"] = []
    ordered = _in_order(data, pack.protocol.model.model_validate(data))
    return {name: ordered[name] for name in sorted(ordered, key=lambda name: name in _LAST)}


def _in_order(data: Any, model: object) -> Any:
    """The data with its keys in the order in which the model declares them."""
    if not (isinstance(data, dict) and isinstance(model, BaseModel)):
        return data
    return {name: _in_order(data[name], value) for name, value in model if name in data}


def _add_blank(data: dict[str, Any], keys: list[str]) -> None:
    name, *deeper = keys
    # Lists and tables by year stay absent: an empty one would say that there is nothing to list.
    if not deeper or deeper[0].isdecimal():
        data.setdefault(name, None)
        return
    if data.get(name) is None:
        data[name] = {}
    _add_blank(data[name], deeper)


def starter_files(pack: Pack, data: dict[str, Any], language: Language = "en") -> dict[str, bytes]:
    """A dossier, with the schema beside it so that editors complete it offline."""
    schema = _worded(dossier_schema(pack), language)
    return {DOSSIER: as_json({"$schema": SCHEMA, **data}), SCHEMA: as_json(schema)}


def _worded(schema: Any, language: Language) -> Any:
    """Editors show only `title` and `description`, so the user's language goes there."""
    if isinstance(schema, list):
        return [_worded(item, language) for item in schema]
    if not isinstance(schema, dict):
        return schema
    worded = {key: _worded(value, language) for key, value in schema.items()}
    for key in ("title", "description"):
        if f"x-{key}-{language}" in worded:
            worded[key] = worded.pop(f"x-{key}-{language}")
    return worded


def example_files(pack: Pack, stage: Stage, language: Language = "en") -> dict[str, bytes]:
    folder = example_folder(pack.id, stage)
    paths = (path for path in sorted(folder.rglob("*")) if path.is_file())
    files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    return files | starter_files(pack, json.loads(files[DOSSIER]), language)


def as_json(data: object) -> bytes:
    return (json.dumps(data, indent=2, ensure_ascii=False) + "\n").encode()


def write_new(folder: Path, files: dict[str, bytes]) -> None:
    """Write all the files, or none if any would replace something different."""
    taken = [
        Problem("output.exists", file=(folder / name).as_posix())
        for name, content in files.items()
        if (folder / name).exists() and (name == DOSSIER or not _holds(folder / name, content))
    ]
    if taken:
        raise InputError(taken)
    for name, content in files.items():
        write_atomically(folder / name, content)
    if DOSSIER in files:
        _keep_line_ends(folder / _ATTRIBUTES)


def _keep_line_ends(attributes: Path) -> None:
    """A folder that has attributes already may hold other work, so less of it is claimed."""
    if not os.path.lexists(attributes):
        write_atomically(attributes, f"{_AS_THEY_ARE}* -text\n".encode())
    elif attributes.is_file() and not attributes.is_symlink():
        present = attributes.read_bytes()
        if _AS_THEY_ARE.strip().encode() not in present:
            added = f"\n{_AS_THEY_ARE}/evidence/** -text\n/logs/** -text\n"
            write_atomically(attributes, present + added.encode())


def _holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.read_bytes() == content
