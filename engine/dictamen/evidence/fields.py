"""The citations in a dossier, and the values that its references stand for."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import NamedTuple, get_args

from pydantic import BaseModel

from dictamen import limits
from dictamen.dossier import pointers
from dictamen.dossier.base import Citation
from dictamen.dossier.fields import field_label

COUNTRY = "country"
_UNITS_IN_NAMES = {"percent": "%", "ppm": "ppm", "years": "years", "months": "months"}


class Stated(NamedTuple):
    """A field's value, with its unit, and its year if it is in a table by year."""

    value: object
    unit: str = ""
    year: int | None = None

    @property
    def is_empty(self) -> bool:
        value = self.value
        return value is None or (pointers.is_model(value) and not value.model_fields_set)

    def child(self, key: object) -> "Stated":
        value, name = self.value, str(key)
        if pointers.is_model(value) and name in type(value).model_fields:
            unit = COUNTRY if name == COUNTRY else field_label(type(value), name)[1]
            unit = unit or _UNITS_IN_NAMES.get(name.rpartition("_")[2], "")
            # A fuel's amount has its unit in the field beside it.
            unit = unit or (
                str(getattr(value, "unit", None) or "") if name.startswith("quantity") else ""
            )
            return Stated(getattr(value, name), unit, _year(getattr(value, "year", self.year)))
        number = int(name) if name.isdecimal() and len(name) < len(str(2**32)) else None
        if isinstance(value, Mapping):
            return Stated(value.get(name, value.get(number)), self.unit, _year(number) or self.year)
        if isinstance(value, list | tuple) and number is not None and number < len(value):
            return self._replace(value=value[number])
        return Stated(None)

    def leaves(self) -> Iterator["Stated"]:
        """A single value, or all the numbers and dates of a group; its names are the user's own."""
        value = self.value
        if isinstance(value, BaseModel):
            keys: list[object] = [*type(value).model_fields]
        elif isinstance(value, Mapping | list | tuple):
            keys = [*value] if isinstance(value, Mapping) else [*range(len(value))]
        else:
            yield from [self] if value is not None else []
            return
        for inner in map(self.child, keys):
            yield from () if isinstance(inner.value, str) else inner.leaves()


def _year(number: object) -> int | None:
    return (
        number if type(number) is int and limits.FIRST_YEAR <= number <= limits.LAST_YEAR else None
    )


def stated_at(dossier: BaseModel, pointer: str) -> Stated:
    """Its value is None where the pointer names no field, or an empty one."""
    stated = Stated(dossier if pointer.startswith("/") else None)
    for key in pointers.split(pointer):
        stated = stated.child(key)
    return stated


def citations_in(value: object, pointer: str = "") -> Iterator[tuple[str, Citation]]:
    """Each citation with its pointer, but for those under `references`."""
    if type(value) is Citation:
        yield pointer, value
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from citations_in(item, f"{pointer}/{index}")
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from citations_in(item, pointers.child(pointer, key))
    elif pointers.is_model(value):
        for name in _citing_fields(type(value)):
            if (inner := getattr(value, name)) and (pointer or name != "references"):
                yield from citations_in(inner, f"{pointer}/{name}")


@cache
def _citing_fields(model: type[BaseModel]) -> list[str]:
    """A dossier can hold a million values, so only fields that may lead to a citation are seen."""
    return [name for name, field in model.model_fields.items() if _may_cite(field.annotation)]


def _may_cite(annotation: object) -> bool:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation is Citation or bool(_citing_fields(annotation))
    return any(map(_may_cite, get_args(annotation)))
