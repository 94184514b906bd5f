"""The fields that a dossier gives and that its protocol, at its stage, makes no use of."""

from collections.abc import Iterator, Mapping

from dictamen.dossier import pointers
from dictamen.dossier.base import Dossier
from dictamen.language import text
from dictamen.quantification.run import Fact
from dictamen.rulebook.conditions import Condition
from dictamen.rulebook.format import Unused
from dictamen.rulebook.pack import Pack
from dictamen.rulebook.scope import Ref, Scope

EVERY = "*"
_MOST_NAMED = 6


def unused_fields(pack: Pack, dossier: Dossier, world: Scope) -> list[Fact]:
    """An entry for each reason that some given field has no effect, or one that says none has."""
    entries: list[Fact] = []
    told: set[str] = set()
    for unused in (entry for entry in pack.unused if entry.stage in (None, dossier.stage)):
        fields = [field for field in _given(unused, world) if not _within(field, told)]
        if not fields:
            continue
        told.update(fields)
        names = [pointers.dotted(field) for field in fields[:_MOST_NAMED]]
        shown = ", ".join(names) + ("…" if fields[_MOST_NAMED:] else "")
        details = {"id": shown, "unused_count": len(fields), "reason": unused.reason}
        entries.append(Fact(details, tuple(fields)))
    return entries or [Fact({"id": text("unused.all_fields"), "unused_count": 0})]


def _given(unused: Unused, world: Scope) -> Iterator[str]:
    for owner in _matches(world.dossier, unused.within.split(".") if unused.within else []):
        found = [
            field.path
            for pattern in unused.fields
            for field in _matches(owner, pattern.split("."))
            if _says_something(field.value)
        ]
        if found and unused.when:
            scope = Scope(world.dossier, {**world.names, "item": owner})
            found = found if Condition.parse(unused.when).truth(scope) is True else []
        yield from found


def _matches(at: Ref, keys: list[str]) -> Iterator[Ref]:
    """A shared pack may name a field that only some protocols have."""
    if at.value is None:
        return
    if not keys:
        yield at
    elif keys[0] == EVERY:
        for item in at.items() if isinstance(at.value, list) else [at]:
            yield from _matches(item, keys[1:])
    elif pointers.is_model(at.value):
        for name in (name for name in keys[0].split("|") if name in at.value.model_fields_set):
            yield from _matches(at.child(name), keys[1:])


def _says_something(value: object) -> bool:
    """The empty sections and lists of a blank dossier do not."""
    if pointers.is_model(value):
        return any(_says_something(getattr(value, name)) for name in value.model_fields_set)
    if isinstance(value, Mapping | list):
        return any(map(_says_something, value.values() if isinstance(value, Mapping) else value))
    return value is not None


def _within(field: str, told: set[str]) -> bool:
    while field and field not in told:
        field = pointers.parent(field)
    return bool(field)
