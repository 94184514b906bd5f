"""A JSON or YAML file as data that still knows its lines."""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from dictamen import limits
from dictamen.dossier import json_source, pointers, yaml_source
from dictamen.dossier.decoding import decode
from dictamen.problems import InputError, Problem

YAML_SUFFIXES = (".yaml", ".yml")
_SURROGATE = re.compile("[\ud800-\udfff]")
_QUOTED_BELOW_ONE = re.compile(r"""["']\s*0([.,])[0-9]+\s*["']""")


@dataclass(slots=True)
class Document:
    """`name` is what messages call the file; `content` is its bytes as saved."""

    name: str
    data: dict[str, Any]
    content: bytes
    _lines: dict[str, int] | None = field(default=None, repr=False)
    _decimal_marks: set[str] | None = field(default=None, repr=False)

    def quotes_decimal_points(self) -> bool:
        """Whether the file has a quoted number such as "0.45", and none such as "0,45"."""
        if self._decimal_marks is None:
            self._decimal_marks = set(_QUOTED_BELOW_ONE.findall(decode(self.content)))
        return self._decimal_marks == {"."}

    def line_of(self, pointer: str) -> int | None:
        """The line of a field or, where it is absent, of its nearest parent."""
        if self._lines is None:
            self._lines = json_source.lines(decode(self.content))
        while pointer and pointer not in self._lines:
            pointer = pointers.parent(pointer)
        return self._lines.get(pointer)

    def locate(self, problems: Iterable[Problem]) -> list[Problem]:
        """Give this file and a line to each problem that names no file."""
        return [
            problem
            if problem.file
            else replace(
                problem, file=self.name, line=problem.line or self.line_of(problem.pointer or "")
            )
            for problem in problems
        ]


def read_document(path: Path) -> Document:
    name = path.as_posix()
    try:
        if path.exists() and not path.is_file():
            raise InputError(Problem("input.not_a_file", file=name))
        with path.open("rb") as file:
            content = file.read(limits.DOCUMENT_BYTES + 1)
    except OSError as error:
        raise InputError(unreadable(error, name)) from None
    except ValueError:  # No file's name holds a null character.
        raise InputError(Problem("input.no_such_file", file=name)) from None
    return parse_document(content, name)


def unreadable(error: OSError, name: str) -> Problem:
    if isinstance(error, FileNotFoundError):
        return Problem("input.no_such_file", file=name)
    return Problem("input.unreadable", {"detail": error.strerror}, file=name)


def parse_document(content: bytes, name: str) -> Document:
    """Parse `content` as YAML where `name` ends so, and as JSON otherwise."""
    try:
        data, lines = _parse(content, name)
    except InputError as error:
        raise InputError(replace(problem, file=name) for problem in error.problems) from None
    document = Document(name, data, content, lines)
    if problem := _unusable_value(data):
        raise InputError(document.locate([problem]))
    return document


def document_from(data: Mapping[str, Any], name: str = "<mapping>") -> Document:
    """A document for data held in memory; its lines are those of the data as indented JSON."""
    try:
        source = json.dumps(data, indent=2, default=_jsonable)
    except (TypeError, ValueError, RecursionError) as error:
        raise InputError(Problem("input.not_data", {"detail": str(error)}, file=name)) from None
    return parse_document(source.encode(), name)


def _jsonable(value: object) -> object:
    return dict(value) if isinstance(value, Mapping) else str(value)


def _parse(content: bytes, name: str) -> tuple[dict[str, Any], dict[str, int] | None]:
    if len(content) > limits.DOCUMENT_BYTES:
        details = {"limit": limits.DOCUMENT_BYTES // limits.MEBIBYTE}
        raise InputError(Problem("input.too_large", details))
    try:
        source = decode(content)
    except UnicodeDecodeError:
        raise InputError(Problem("input.not_text")) from None
    if not source.strip():
        raise InputError(Problem("input.empty"))
    lines = None
    if name.lower().endswith(YAML_SUFFIXES):
        data, lines = yaml_source.parse(source)
    else:
        data = json_source.parse(source)
    if not isinstance(data, dict):
        raise InputError(Problem("input.not_an_object", line=1))
    return data, lines


def _unusable_value(value: object, keys: tuple[object, ...] = (), used: int = 0) -> Problem | None:
    """The first value that is too deep or too large, or has half a surrogate pair and cannot print.

    `used` is the length that the names leading to the value have taken.
    """
    if isinstance(value, str):
        if len(value) > limits.TEXT_CHARACTERS:
            details = {"limit": limits.TEXT_CHARACTERS}
            return Problem("input.text_too_long", details, pointer=pointers.join(keys))
        if not value.isascii() and _SURROGATE.search(value):
            return Problem("input.not_text", pointer=pointers.join(keys))
    elif isinstance(value, (dict, list)):
        if len(keys) >= limits.NESTING_DEPTH:
            return json_source.too_deep(None)
        if len(value) > limits.LIST_ITEMS:
            details = {"limit": limits.LIST_ITEMS}
            return Problem("input.too_many", details, pointer=pointers.join(keys))
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            taken = used + len(str(key)) + 1
            if taken > limits.NAME_CHARACTERS:
                return json_source.name_too_long(None, pointers.join(keys))
            if type(key) is str and not key.isascii() and _SURROGATE.search(key):
                return Problem("input.not_text", pointer=pointers.join(keys))
            kind = type(item)
            if kind is str and len(item) <= limits.TEXT_CHARACTERS and item.isascii():
                continue
            is_number = kind is float or kind is int
            if not is_number and (problem := _unusable_value(item, (*keys, key), taken)):
                return problem
    return None
