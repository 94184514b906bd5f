"""JSON pointers (RFC 6901), the address of a field in findings and errors."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeGuard

if TYPE_CHECKING:
    from pydantic import BaseModel


def child(pointer: str, key: object) -> str:
    name = str(key)
    if "/" in name or "~" in name:
        name = name.replace("~", "~0").replace("/", "~1")
    return f"{pointer}/{name}"


def join(keys: tuple[object, ...] | list[object] | list[str]) -> str:
    return "".join(child("", key) for key in keys)


def split(pointer: str) -> list[str]:
    keys = pointer.split("/")[1:]
    return [key.replace("~1", "/").replace("~0", "~") for key in keys] if "~" in pointer else keys


def parent(pointer: str) -> str:
    return pointer.rpartition("/")[0]


def dotted(pointer: str) -> str:
    """`/devices/0/id` as `devices[0].id`."""
    parts = (f"[{key}]" if key.isdecimal() else f".{key}" for key in split(pointer))
    return "".join(parts).removeprefix(".")


def is_model(value: object) -> TypeGuard["BaseModel"]:
    """`isinstance` is slow on pydantic's classes, and every field read needs the answer."""
    return hasattr(value, "__pydantic_fields_set__")


def resolve(root: object, pointer: str) -> Any:
    """The value at `pointer` in models, mappings and lists; None where something is absent.

    A name that a model does not have raises `AttributeError`, so a misspelt pointer is a crash
    and not a missing value.
    """
    value: Any = root
    for key in split(pointer):
        if value is None:
            return None
        if is_model(value):
            value = getattr(value, key)
        elif isinstance(value, (list, tuple)):
            value = value[int(key)] if int(key) < len(value) else None
        elif isinstance(value, Mapping):
            value = value.get(key, value.get(int(key)) if key.isdecimal() else None)
        else:
            value = getattr(value, key)
    return value
