"""Which fields belong to a period, which stand, and which validation fixes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from dictamen.dossier import pointers
from dictamen.dossier.base import Dossier
from dictamen.resources import RULES


@dataclass(frozen=True, slots=True)
class PeriodPolicy:
    """`rules/preparing/periods.yaml`, which explains each."""

    of_the_period: list[str]
    ending: dict[str, str]
    none_in_the_period: list[str]
    standing_statements: list[str]
    fixed_at_validation: list[str]
    offered: dict[str, dict[str, list[str]]]


@cache
def period_policy() -> PeriodPolicy:
    source = (RULES / "preparing" / "periods.yaml").read_bytes()
    return PeriodPolicy(**yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def plain_data(dossier: Dossier) -> dict[str, Any]:
    """What the dossier states, with every shorthand spelt out."""
    return dossier.model_dump(mode="json", exclude_unset=True, exclude_none=True)


def fields_matching(data: dict[str, Any], patterns: Iterable[str]) -> list[str]:
    """The pointers of the values that dotted patterns name."""
    return [at for pattern in patterns for at in _matches(data, pattern.split("."), "")]


def _matches(value: Any, keys: list[str], pointer: str) -> Iterator[str]:
    if value is None:
        return
    if not keys:
        yield pointer
    elif keys[0] == "*" and isinstance(value, list):
        for index, item in enumerate(value):
            yield from _matches(item, keys[1:], pointers.child(pointer, index))
    elif keys[0] == "*":
        yield from _matches(value, keys[1:], pointer)
    elif isinstance(value, dict):
        for name in keys[0].split("|"):
            yield from _matches(value.get(name), keys[1:], pointers.child(pointer, name))
