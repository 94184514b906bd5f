"""What a new submission changed, in labels and not in field paths."""

import re
from dataclasses import dataclass

from dictamen.desk.items import Item
from dictamen.diff import InputChange
from dictamen.dossier import pointers
from dictamen.dossier.fields import label_at
from dictamen.result.plain import PlainWords

_DIGEST = re.compile("[0-9a-f]{64}")
_KEYS = re.compile(r"\[([^\]]*)\]|([^.\[\]]+)")


@dataclass(frozen=True, slots=True)
class Change:
    what: str
    old: str
    new: str


def field_changes(changes: list[InputChange], plain: PlainWords) -> list[Change]:
    return [_field_change(change, plain) for change in changes]


def _field_change(change: InputChange, plain: PlainWords) -> Change:
    keys = [inner or outer for inner, outer in _KEYS.findall(change.name)]
    pointer = pointers.join(keys)
    what = plain.trail(pointer)
    if keys[0] == "statements":
        what += f" › {plain.locale.say(label_at(plain.pack.protocol.model, pointer)[0])}"
    return _changed(what, change.old, change.new, plain)


def file_changes(changes: list[InputChange], plain: PlainWords) -> list[Change]:
    return [_changed(change.name, change.old, change.new, plain) for change in changes]


def since_judged(item: Item, plain: PlainWords) -> list[Change]:
    """The recorded values of an item's stale entry that are no longer what they were."""
    labels = {value.name: value.label for value in item.finding.values}
    found = []
    for change in item.changes:
        if (
            change.name.partition(".")[0].partition("[")[0]
            in plain.pack.protocol.model.model_fields
        ):
            found.append(_field_change(change, plain))
        elif change.name in labels or _DIGEST.fullmatch(str(change.old)):
            what = labels.get(change.name, change.name)
            found.append(_changed(what, change.old, change.new, plain))
    return found


def _changed(what: str, old: object, new: object, plain: PlainWords) -> Change:
    if _DIGEST.fullmatch(str(old or new)):
        key = "added" if old is None else "removed" if new is None else "replaced"
        return Change(what, "", plain.locale.say(f"desk.changes.{key}"))
    return Change(what, _shown(old, plain), _shown(new, plain))


def _shown(value: object, plain: PlainWords) -> str:
    if isinstance(value, float):  # In full: its last digit may be all that changed.
        return plain.locale.number(value, len(f"{value:.12f}".rstrip("0").partition(".")[2]))
    return plain.locale.show(
        plain.pack.choices.get(value, value) if isinstance(value, str) else value
    )
