"""YAML read as JSON would be: `NO` and `1:30` are text, keys are text, tags run nothing."""

import re
from dataclasses import dataclass
from typing import Any

import yaml

from dictamen import limits
from dictamen.dossier import pointers
from dictamen.dossier.json_source import name_too_long, too_deep, too_many_values
from dictamen.problems import InputError, Problem

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,28})")
_DECIMAL = re.compile(r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE][-+]))([eE][-+]?[0-9]+)?")
_MERGE_KEY = "<<"
# A long text counts as many values, since each alias of it is read and printed anew.
_CHARACTERS_PER_VALUE = 100
_UNSET: Any = object()


def parse(source: str) -> tuple[Any, dict[str, int]]:
    """The data of a YAML text, and the line of each field."""
    builder = _Builder()
    try:
        for event in yaml.parse(source, _LOADER):
            builder.take(event)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        detail = getattr(error, "problem", None) or getattr(error, "reason", "")
        line = mark.line + 1 if mark else None
        if "nesting depth" in str(detail):  # Newer versions of libyaml look ahead, and stop first.
            raise InputError(too_deep(line)) from None
        raise InputError(Problem("input.yaml_syntax", {"detail": detail}, line=line)) from None
    return (None if builder.root is _UNSET else builder.root), builder.lines


def _plain(word: str) -> Any:
    if len(word) <= len("false") and word.lower() in _WORDS:
        return _WORDS[word.lower()]
    if _INTEGER.fullmatch(word):
        return int(word)
    return float(word) if _DECIMAL.fullmatch(word) else word


def _merge(container: Any) -> None:
    """`<<: *other` lends a mapping the fields that it lacks; the first lender prevails."""
    if isinstance(container, dict) and _MERGE_KEY in container:
        given = container[_MERGE_KEY]
        lenders = given if isinstance(given, list) else [given]
        if all(isinstance(lender, dict) for lender in lenders):
            del container[_MERGE_KEY]
            for lender in lenders:
                container.update({k: v for k, v in lender.items() if k not in container})


@dataclass(slots=True)
class _Open:
    container: Any
    pointer: str
    anchor: str | None
    values_before: int
    key: str | None = None


class _Builder:
    """Builds from parser events, so depth and aliases are refused before they cost anything."""

    def __init__(self) -> None:
        self.root = _UNSET
        self.lines: dict[str, int] = {}
        self._open: list[_Open] = []
        self._anchors: dict[str | None, tuple[Any, int]] = {}
        self._values = 0
        self._aliased = 0

    def take(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.ScalarEvent):
            self._scalar(event, line)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self._open) >= limits.NESTING_DEPTH:
                raise InputError(too_deep(line))
            container: Any = {} if isinstance(event, yaml.MappingStartEvent) else []
            pointer = self._place(container, line)
            self._open.append(_Open(container, pointer, event.anchor, self._values - 1))
        elif isinstance(event, yaml.CollectionEndEvent):
            closed = self._open.pop()
            _merge(closed.container)
            self._anchors[closed.anchor] = closed.container, self._values - closed.values_before
        elif isinstance(event, yaml.AliasEvent):
            self._alias(event.anchor, line)

    def _scalar(self, event: Any, line: int) -> None:
        top = self._open[-1] if self._open else None
        if top and top.key is None and isinstance(top.container, dict):
            pointer = pointers.child(top.pointer, event.value)
            if len(pointer) > limits.NAME_CHARACTERS:
                raise InputError(name_too_long(line, top.pointer))
            if event.value in top.container:
                details = {"first": self.lines[pointer]}
                raise InputError(Problem("input.repeated_key", details, line=line, pointer=pointer))
            top.key = event.value
            self.lines[pointer] = line
            return
        value = event.value if event.style or event.tag else _plain(event.value)
        length = len(event.value) // _CHARACTERS_PER_VALUE
        self._anchors[event.anchor] = value, 1 + length
        self._values += length
        self._place(value, line)

    def _alias(self, anchor: str | None, line: int) -> None:
        if anchor not in self._anchors:
            raise InputError(Problem("input.yaml_syntax", {"detail": f"*{anchor}"}, line=line))
        value, size = self._anchors[anchor]
        self._aliased += size
        self._values += size
        if self._aliased > limits.YAML_ALIASED_VALUES:
            details = {"limit": limits.YAML_ALIASED_VALUES}
            raise InputError(Problem("input.too_many_aliases", details, line=line))
        self._place(value, line)

    def _place(self, value: Any, line: int) -> str:
        self._values += 1
        if self._values > limits.DOCUMENT_VALUES:
            raise InputError(too_many_values(line))
        if not self._open:
            if self.root is not _UNSET:
                raise InputError(Problem("input.several_documents", line=line))
            self.root, self.lines[""] = value, line
            return ""
        top = self._open[-1]
        if isinstance(top.container, list):
            pointer = f"{top.pointer}/{len(top.container)}"
            top.container.append(value)
            self.lines[pointer] = line
            return pointer
        if top.key is None:
            raise InputError(Problem("input.key_not_text", line=line, pointer=top.pointer))
        key, top.key = top.key, None
        top.container[key] = value
        return pointers.child(top.pointer, key)
