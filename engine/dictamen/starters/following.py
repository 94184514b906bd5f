"""The dossier of the following period: what stands is kept, and what was measured is cleared."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dictamen.calc.calendar import add_months
from dictamen.checking import pack_for
from dictamen.dossier import pointers
from dictamen.dossier.base import Dossier, Stage
from dictamen.dossier.document import document_from, unreadable
from dictamen.dossier.folder import Folder, read_dossier
from dictamen.dossier.spelling import identity
from dictamen.dossier.validation import validate
from dictamen.files import path_from
from dictamen.language import Language
from dictamen.problems import InputError, Problem
from dictamen.rulebook.pack import Pack
from dictamen.rulebook.periods import fields_matching, period_policy, plain_data
from dictamen.rulebook.validated import FIELD, VALIDATED_COPY, read_validation
from dictamen.starters import dossiers

_DAY = dt.timedelta(days=1)
# The lists of ids that name devices.
_NAMING = ("lines.*.feeds", "instruments|exclusions|design_changes.*.devices")


@dataclass(frozen=True, slots=True)
class Following:
    """A new dossier, the files that go with it, and what its user should know."""

    pack: Pack
    data: dict[str, Any]
    copies: dict[str, bytes]
    retired: list[str]
    idle: list[str]
    asked_again: int

    def write(self, folder: Path, language: Language) -> Path:
        files = dossiers.starter_files(self.pack, self.data, language)
        dossiers.write_new(folder, self.copies | files)
        return folder / dossiers.DOSSIER


def open_dossier(path: Path, root: Path | None) -> tuple[Pack, Dossier]:
    document = read_dossier(path, root)
    try:
        pack = pack_for(document)
    except InputError as error:
        raise InputError(document.locate(error.problems)) from None
    return pack, validate(pack.protocol.model, document)


def following_days(
    dossier: Dossier, start: dt.date | None = None, end: dt.date | None = None
) -> tuple[dt.date, dt.date | None]:
    """As long as the last period, in whole months if it was. A first period's end is the user's."""
    first, last = dossier.period.start, dossier.period.end
    if dossier.stage is Stage.VALIDATION:
        start = start or first or dossier.project.start_date
    elif last:
        if start and start <= last:
            details = {"start": start, "last": last}
            raise InputError(Problem("periods.overlaps", details, pointer="/period/end"))
        start = start or last + _DAY
        if first and not end:
            after = last + _DAY
            months = 12 * (after.year - first.year) + after.month - first.month
            whole = add_months(first, months) == after
            end = add_months(start, months) - _DAY if whole else start + (last - first)
    if start is None:
        raise InputError(Problem("periods.undated", pointer="/period"))
    return start, end


def following(
    path: Path,
    target: Path,
    *,
    root: Path | None = None,
    start: dt.date | None = None,
    end: dt.date | None = None,
    validation: Path | None = None,
) -> Following:
    """What follows the dossier at `path`, to be written to the folder `target`."""
    pack, dossier = open_dossier(path, root)
    folder, data = Folder(path.parent, root), plain_data(dossier)
    try:
        start, end = following_days(dossier, start, end)
        if dossier.stage is Stage.VALIDATION:
            validation = validation or path
            _drop_design_only(pack, data)
        elif dossier.validation_dossier and not validation:
            validation = folder.require(dossier.validation_dossier, FIELD, "evidence")[0]
        data.pop("schema_url", None)
        data["stage"] = str(Stage.VERIFICATION)
        data["period"] = {"start": start.isoformat(), "end": end and end.isoformat()}
        retired = _drop_ended(data, start)
        asked_again = _clear(pack, data)
        copies = dict(_documents(data, folder, target))
        if validation:
            data["validation_dossier"] = name = copy_name(validation)
            for pointer, value in blank_fixed_values(pack, validation, data).items():
                _put(data, pointer, value)
            copies[name] = content_of(validation)
        validate(pack.protocol.model, document_from(data, (target / dossiers.DOSSIER).as_posix()))
    except InputError as error:
        raise InputError(read_dossier(path, root).locate(error.problems)) from None
    parts = (*(data.get("devices") or ()), *(data.get("instruments") or ()))
    idle = [part["id"] for part in parts if part.get("in_use") is False]
    return Following(pack, data, copies, retired, idle, asked_again)


def copy_name(validation: Path) -> str:
    return f"{VALIDATED_COPY}{validation.suffix.lower()}"


def blank_fixed_values(pack: Pack, validation: Path, data: dict[str, Any]) -> dict[str, Any]:
    """What the validation dossier fixes and `data` leaves blank, by pointer. A list goes whole."""
    fixed = plain_data(read_validation(pack, validation))
    values = {}
    for pointer in fields_matching(fixed, period_policy().fixed_at_validation):
        section, *keys = pointers.split(pointer)
        at = pointers.join([section]) if keys and keys[0].isdecimal() else pointer
        if not fields_matching(data, [".".join(pointers.split(at))]):
            values[at] = pointers.resolve(fixed, at)
    return values


def content_of(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(unreadable(error, path.as_posix())) from None


def _put(data: dict[str, Any], pointer: str, value: object) -> None:
    *parents, last = pointers.split(pointer)
    for name in parents:
        data[name] = data.get(name) or {}
        data = data[name]
    data[last] = value


def _blank(data: dict[str, Any], pointer: str, *, leave_null: bool = True) -> None:
    """A `null` shows whoever edits the file what is to be filled in."""
    owner, key = pointers.resolve(data, pointers.parent(pointer)), pointers.split(pointer)[-1]
    if owner is not None and leave_null:
        owner[key] = None
    elif owner is not None:
        owner.pop(key, None)
    references = data.get("references") or {}
    for at in [at for at in references if f"{at}/".startswith(f"{pointer}/")]:
        del references[at]


def _drop_design_only(pack: Pack, data: dict[str, Any]) -> None:
    for unused in pack.unused:
        if unused.stage in (None, Stage.VERIFICATION) and not (unused.when or unused.within):
            for pointer in fields_matching(data, unused.fields):
                _blank(data, pointer, leave_null=False)


def _drop_items(data: dict[str, Any], pointer: str, gone: list[int]) -> None:
    """References follow the items that move up."""
    items = pointers.resolve(data, pointer)
    kept = [index for index in range(len(items)) if index not in gone]
    places = {str(old): new for new, old in enumerate(kept)}
    items[:] = [items[index] for index in kept]
    references = {}
    for at, reference in (data.get("references") or {}).items():
        index, slash, rest = at.removeprefix(f"{pointer}/").partition("/")
        if not at.startswith(f"{pointer}/"):
            references[at] = reference
        elif index in places:
            references[f"{pointer}/{places[index]}{slash}{rest}"] = reference
    if references or "references" in data:
        data["references"] = references
    if gone and not items:
        _blank(data, pointer)


def _drop_ended(data: dict[str, Any], start: dt.date) -> list[str]:
    """The ids of the devices and instruments that left service before `start`."""
    retired: dict[str, list[str]] = {}
    for section, field in period_policy().ending.items():
        for pointer in fields_matching(data, [section]):
            items = pointers.resolve(data, pointer)
            ends = (pointers.resolve(item, pointers.join(field.split("."))) for item in items)
            gone = [index for index, end in enumerate(ends) if end and _is_over(end, start)]
            retired[section] = [items[index].get("id") for index in gone]
            _drop_items(data, pointer, gone)
    unnamed = set(map(identity, retired.get("devices", ())))
    for pattern in _NAMING:
        # From the last, so that a dropped item moves none that is still to come.
        for pointer in reversed(fields_matching(data, [pattern])):
            ids = pointers.resolve(data, pointer)
            gone = [index for index, name in enumerate(ids) if identity(name) in unnamed]
            section, index, _ = pointers.split(pointer)
            if gone and len(gone) == len(ids) and section != "design_changes":
                if section == "lines":
                    unnamed.add(identity(data[section][int(index)]["id"]))
                _drop_items(data, f"/{section}", [int(index)])
            else:
                _drop_items(data, pointer, gone)
    return [*retired.get("devices", ()), *retired.get("instruments", ())]


def _is_over(end: str, start: dt.date) -> bool:
    """A last day is included; a moment is not."""
    if len(end) == len("YYYY-MM-DD"):
        return dt.date.fromisoformat(end) < start
    return dt.datetime.fromisoformat(end) <= dt.datetime.combine(start, dt.time())


def _clear(pack: Pack, data: dict[str, Any]) -> int:
    """Returns how many statements are asked again."""
    policy = period_policy()
    declared = fields_matching(data, policy.none_in_the_period)
    for pointer in fields_matching(data, policy.of_the_period):
        _blank(data, pointer)
    for pointer in (at for at in declared if not pointers.resolve(data, at)):
        _blank(data, pointer)
    for pointer in [at for at in data.get("references") or () if at.startswith("/period")]:
        del data["references"][pointer]
    statements, asked_again = data.get("statements", {}), 0
    for name in list(statements):
        rules = (rule for rule in pack.rules.values() if name in rule.statements)
        if not any(rule.runs_at(Stage.VERIFICATION) for rule in rules):
            del statements[name]
        elif name not in policy.standing_statements:
            statements[name] = {"answer": None, "evidence": []}
            asked_again += 1
    return asked_again


def _documents(data: dict[str, Any], folder: Folder, target: Path) -> Iterator[tuple[str, bytes]]:
    """Keeps the documents that are still cited. One outside the folder stays where it is."""
    cited = set(map(identity, _cited({k: v for k, v in data.items() if k != "evidence"})))
    entries = data.get("evidence") or []
    gone = [index for index, entry in enumerate(entries) if identity(entry["id"]) not in cited]
    if gone:
        _drop_items(data, "/evidence", gone)
    for entry in entries:
        for file in folder.find(entry["path"], "/evidence", "evidence") if "path" in entry else ():
            if file.is_relative_to(folder.base):
                entry["path"] = folder.name(file)
                yield entry["path"], content_of(file)
            else:
                entry["path"] = path_from(file, target)


def _cited(value: Any) -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from _cited(item)
    elif isinstance(value, dict):
        if "id" in value and value.keys() <= {"id", "page", "quote", "cell"}:
            yield value["id"]
        for item in value.values():
            yield from _cited(item)
