"""Putting found values in their places in a dossier's data."""

import datetime as dt
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, get_args

from pydantic import BaseModel

from dictamen.dossier import pointers
from dictamen.drafting.finds import Value


def has_field(model: type[BaseModel], field: str) -> bool:
    """Patterns are shared, so some are for fields that a protocol does not have."""
    kinds: list[Any] = [model]
    for key in pointers.split(field):
        models = [kind for kind in kinds if isinstance(kind, type) and issubclass(kind, BaseModel)]
        if not (key.isdecimal() or "=" in key):
            kinds = [m.model_fields[key].annotation for m in models if key in m.model_fields]
            for kind in kinds:
                kinds += get_args(kind)
    return bool(kinds)


def as_written(value: Value) -> object:
    if isinstance(value, Decimal):
        return int(value) if value == value.to_integral_value() else float(value)
    return value.isoformat() if isinstance(value, dt.date) else value


def place(data: dict[str, Any], values: Mapping[str, Value]) -> dict[str, str]:
    """Write the values into `data`, and give each field's pointer there."""
    places = {}
    for field in sorted(values, key=lambda field: ("?/" in field, _years_of(field))):
        *parents, last = pointers.split(field)
        if found := _owner(data, parents):
            found[0][last] = as_written(values[field])
            places[field] = pointers.child(found[1], last)
    return places


def _years_of(field: str) -> list[str]:
    return [year for key in pointers.split(field) if (year := key.rpartition("=")[2]).isdecimal()]


def _owner(data: dict[str, Any], keys: list[str]) -> tuple[dict[str, Any], str] | None:
    owner: Any = data
    pointer, may_add = "", not any(key.endswith("?") for key in keys)
    for key, following in zip(keys, [*keys[1:], ""], strict=False):
        name, is_item, written = key.removesuffix("?").partition("=")
        step: str | int = key
        if is_item:
            value = int(written) if written.isdecimal() else written
            step = next((i for i, item in enumerate(owner) if item[name] == value), len(owner))
            if step == len(owner):
                if not may_add:
                    return None
                owner.append({name: value})
        elif key not in owner:
            if not may_add:
                return None
            owner[key] = [] if "=" in following else {}
        owner, pointer = owner[step], pointers.child(pointer, step)
    return owner, pointer


def part_of(pointer: str) -> str:
    """The list, table by year or period of a field. It is added whole or not at all."""
    keys = pointers.split(pointer)
    rows = next((index for index, key in enumerate(keys) if key.isdecimal()), len(keys))
    return "/period" if keys[0] == "period" else pointers.join(keys[:rows])


def value_at(data: object, pointer: str) -> Any:
    for key in pointers.split(pointer):
        rows = dict(enumerate(data)) if isinstance(data, list) else {}
        data = (
            data.get(key)
            if isinstance(data, dict)
            else rows.get(int(key) if key.isdecimal() else -1)
        )
    return data


def is_blank(value: object) -> bool:
    """An empty list is not: it says that there is nothing to list."""
    if isinstance(value, dict):
        return all(map(is_blank, value.values()))
    return value is None or (isinstance(value, str) and not value.strip())
