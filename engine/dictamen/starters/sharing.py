"""Dividing one file's columns among the parts of a plant that they speak of."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from dictamen.dossier.spelling import fold
from dictamen.starters import roles
from dictamen.starters.logs import Sheet, stamps_for
from dictamen.starters.owners import HEADER, Owner, owner_in, without_dates
from dictamen.starters.roles import Column
from dictamen.tables.units import without_unit

Found = list[tuple[str, Column]]

_MOST_DEVICES_IN_A_COLUMN = 30


@dataclass(frozen=True, slots=True)
class Share:
    """The columns of a sheet that make one log. With no `owner`, the other logs must tell.

    It is `whole` where the file holds nothing else.
    """

    sheet: Sheet
    owner: Owner | None
    found: Found
    settings: dict[str, object] = field(default_factory=dict)
    whole: bool = False

    @property
    def stem(self) -> str:
        return PurePosixPath(self.sheet.name).name.split(".")[0] or "log"


def shares_of(sheets: Sequence[Sheet]) -> list[Share]:
    """Sheets with the same headings are one log, unless they are named after different parts."""
    distinct: dict[object, tuple[Sheet, Owner | None]] = {}
    for sheet in sheets:
        named = owner_in(without_dates(sheet.sheet or "")) if len(sheets) > 1 else None
        headings = tuple(fold(without_unit(heading)) for heading in sheet.table.headings)
        distinct.setdefault((headings, named and named.identity), (sheet, named))
    apart = len(distinct) > 1
    shares = [
        share
        for sheet, named in distinct.values()
        for share in _shares(sheet, named if apart else None)
    ]
    if len(shares) > 1:
        return shares
    return [Share(one.sheet, one.owner, one.found, one.settings, whole=True) for one in shares]


def _shares(sheet: Sheet, named: Owner | None) -> Iterator[Share]:
    settings: dict[str, object] = {"sheet": sheet.sheet} if named else {}
    found = [(key, column) for column in sheet.readings if (key := _role(column))]
    shared = sheet.device_column
    values = list(dict.fromkeys(shared.cells)) if shared else []
    if shared and 1 < len(values) <= _MOST_DEVICES_IN_A_COLUMN:
        for value in values:
            where = {"where": {shared.heading: value}}
            yield Share(
                sheet, owner_in(value) or Owner("other", "", value), found, settings | where
            )
        return
    stem = PurePosixPath(sheet.name).name.split(".")[0]
    for owner, own in _by_owner(found, named or owner_in(without_dates(stem))).items():
        by_times: dict[tuple[Column, ...], Found] = {}
        for key, column in own:
            by_times.setdefault(tuple(stamps_for(sheet, column).values()), []).append((key, column))
        for timed in by_times.values() or [[]]:
            yield Share(sheet, owner, timed, settings)


def _role(column: Column) -> str | None:
    key, owner = roles.role_of(column), owner_in(column.heading)
    if owner and not owner.is_device and key in roles.OPERATION:
        # A blower that runs says nothing of the flare.
        return None
    if owner and owner.kind == "engine" and key in roles.OF_FLARES:
        return None
    if key or not owner or not owner.is_device or not column.cells:
        return key
    # A column headed by a device's name alone is its switch, or an engine's output.
    bare = owner_in(column.words) and len(roles.own_words(column)) <= 1 + bool(owner.number)
    if not bare or owner.kind != "engine":
        return "running" if bare and column.is_switch else None
    return "running" if column.is_switch and set(column.numbers) != {0} else "power"


def _by_owner(found: Found, named: Owner | None) -> dict[Owner | None, Found]:
    firsts: dict[tuple[str, ...], Owner] = {}
    owners = [owner_in(column.heading) for _, column in found]
    if len({owner.identity for owner in owners if owner}) < 2:
        owners = _unnamed_devices(found) or owners
    owners = [firsts.setdefault(owner.identity, owner) if owner else None for owner in owners]
    if len(firsts) < 2:
        only = next(iter(firsts.values()), None)
        # "Flare temperature" in flare-2.csv is that flare's.
        agreed = named and (not only or (only.kind == named.kind and not only.number))
        if agreed or not only or only.is_device or all(owners):
            return {named if agreed else only: found}
    flares = [owner for owner in firsts.values() if owner.kind == "flare"]
    header = next((o for o in firsts.values() if o.kind == "header"), HEADER)
    grouped: dict[Owner | None, Found] = {}
    for owner, (key, column) in zip(owners, found, strict=True):
        if owner is None and key in roles.OF_FLARES:
            owner = flares[0] if flares else Owner("flare", "", "flare")
        elif owner is None and key == "methane":
            owner = header
        grouped.setdefault(owner, []).append((key, column))
    return grouped


def _unnamed_devices(found: Found) -> list[Owner | None]:
    """Such as "North flow" and "North CH4" beside the same for "South"; else nothing."""
    names = ["-".join(roles.own_words(column)) for _, column in found]
    held: dict[str, set[str]] = {}
    for name, (key, _) in zip(names, found, strict=True):
        held.setdefault(name, set()).add(key)
    whole = {name for name, keys in held.items() if name and "flow" in keys and len(keys) > 1}
    if len(whole) < 2:
        return []
    return [Owner("other", "", name) if name in whole else None for name in names]
