"""What the form shows of a dossier, and what its edits do to the data."""

import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from pydantic import BaseModel

from dictamen.dossier import pointers
from dictamen.problems import FieldError, InputError, Problem
from dictamen.web.cells import Habits
from dictamen.web.shapes import Shape


class Edit(BaseModel):
    """`set` stores a value; `type` stores text, to be read as its field's kind."""

    action: Literal["set", "type", "remove", "rename"]
    pointer: str
    value: Any = None


@dataclass(frozen=True, slots=True)
class Typed:
    """Text from the form, and the value it replaces. It is read once its row has its last place."""

    text: str
    previous: Any


@dataclass(frozen=True, slots=True)
class Edited:
    """An edited copy, what was typed into it by pointer, and what of that could not be read."""

    data: dict[str, Any]
    typed: dict[str, Typed]
    unread: list[Problem]

    def take_back(self, pointer: str) -> None:
        owner = pointers.resolve(self.data, pointers.parent(pointer))
        key, previous = _key(owner, pointers.split(pointer)[-1]), self.typed[pointer].previous
        if previous is None and isinstance(owner, dict):
            owner.pop(key, None)
        else:
            owner[key] = previous


def _spelt_out(shape: Shape | None, value: Any) -> Any:
    """The long form of a shorthand: one item for a list, a heading for a column."""
    if shape is None or value is None:
        return value
    if shape.kind == "list" and isinstance(value, str | dict) and value:
        return [value]
    if shape.role in ("citation", "column", "table") and isinstance(value, str):
        return {next(iter(shape.fields)): value}
    return value


def form_data(shape: Shape | None, value: Any) -> Any:
    """The data in the spelling that the form's controls know."""
    value = _spelt_out(shape, value)
    if isinstance(value, dict):
        return {k: form_data(shape.child(k) if shape else None, v) for k, v in value.items()}
    if isinstance(value, list):
        return [form_data(shape.item if shape else None, item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    if shape and shape.kind == "choice" and isinstance(value, str | bool):
        written = {True: "yes", False: "no"}[value] if isinstance(value, bool) else value
        return shape.choice(written) or value
    return value


def apply_edits(data: dict[str, Any], edits: list[Edit], shape: Shape, habits: Habits) -> Edited:
    # Through JSON, so that YAML's aliases no longer share one object.
    edited: dict[str, Any] = json.loads(json.dumps(data))
    for edit in edits:
        try:
            _apply(edited, edit, shape)
        except (LookupError, TypeError, ValueError, AttributeError):
            raise InputError(Problem("web.bad_request", pointer=edit.pointer)) from None
    typed: dict[str, Typed] = {}
    return Edited(edited, typed, list(_read_typed(edited, shape, "", habits, typed)))


def _apply(owner: Any, edit: Edit, root: Shape) -> None:
    *parents, last = pointers.split(edit.pointer)
    shape: Shape | None = root
    for name in parents:
        shape = shape.child(name) if shape else None
        key = _key(owner, name)
        inner = _spelt_out(shape, owner[key] if isinstance(owner, list) else owner.get(key))
        if not isinstance(inner, dict | list):
            inner = [] if shape and shape.kind == "list" else {}
        owner[key] = inner
        owner = inner
    key = _key(owner, last)
    if edit.action == "remove":
        del owner[key]
    elif edit.action == "rename":
        _rename(owner, last, str(edit.value))
    else:
        value = edit.value
        if edit.action == "type":
            old = pointers.resolve(owner, pointers.join([last]))
            value = Typed(str(value), old.previous if isinstance(old, Typed) else old)
        if isinstance(owner, list) and key == len(owner):
            owner.append(value)
        else:
            owner[key] = value


def _key(owner: object, name: str) -> Any:
    if isinstance(owner, list) and not name.isdecimal():
        raise IndexError(name)
    return int(name) if isinstance(owner, list) else name


def _rename(owner: dict[str, Any], old: str, new: str) -> None:
    if old not in owner or new in owner:
        raise KeyError(new)
    entries = [(new if key == old else key, value) for key, value in owner.items()]
    owner.clear()
    owner.update(entries)


def _read_typed(
    owner: Any, shape: Shape | None, pointer: str, habits: Habits, typed: dict[str, Typed]
) -> Iterator[Problem]:
    for key, value in list(owner.items() if isinstance(owner, dict) else enumerate(owner)):
        inner = shape.child(str(key)) if shape else None
        at = pointers.child(pointer, key)
        if isinstance(value, dict | list):
            yield from _read_typed(value, inner, at, habits, typed)
        elif isinstance(value, Typed):
            typed[at] = value
            try:
                owner[key] = habits.read(inner or Shape("text"), value.text)
            except FieldError as error:
                owner[key] = value.text
                yield Problem(error.code, error.details, pointer=at)
