"""Strict JSON parsing, and the line of each field."""

import json
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from dictamen import limits
from dictamen.dossier import pointers
from dictamen.problems import InputError, Problem, first_problems

_STRING = r'"[^"\\]*+(?:\\.[^"\\]*+)*+"?'
_TOKEN = re.compile(_STRING + r'|[{}\[\]\n]|[^\s{}\[\],:"]+')
_VALUE_MARK = re.compile(_STRING + r"|([,{\[])")
_LONGEST_INTEGER = 30


class _RepeatedKeyError(Exception):
    pass


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        raise _RepeatedKeyError
    return mapping


def _integer(digits: str) -> int | float:
    return int(digits) if len(digits) < _LONGEST_INTEGER else float(digits)


def parse(source: str) -> Any:
    """The data of a JSON text. `NaN` is let through, for validation to refuse on its line."""
    if _has_too_many_values(source):
        raise InputError(too_many_values(None))
    try:
        data = json.loads(source, object_pairs_hook=_unique, parse_int=_integer)
    except json.JSONDecodeError as error:
        raise InputError(_syntax_problem(error)) from None
    except _RepeatedKeyError:
        repeats = first_problems(_repeated_keys(source))
        raise InputError(repeats or too_deep(None)) from None
    except RecursionError:
        raise InputError(too_deep(1)) from None
    return data


def _has_too_many_values(source: str) -> bool:
    """Counted before parsing, as an empty object takes thirty times more memory than text."""
    most = limits.DOCUMENT_VALUES
    if sum(map(source.count, ",{[")) <= most:
        return False
    marks = (match for match in islice(_VALUE_MARK.finditer(source), 4 * most) if match[1])
    return any(islice(marks, most, None))


def _syntax_problem(error: json.JSONDecodeError) -> Problem:
    source, at = error.doc, error.pos
    if source.startswith(("//", "/*", "#"), at):
        return Problem("input.json_comment", line=error.lineno)
    # Python points at the bracket until 3.12, and at the comma from 3.13.
    before = source[:at].rstrip() if source.startswith(("}", "]"), at) else ""
    if before.endswith(",") or "trailing comma" in error.msg:
        line = before.count("\n") + 1 if before else error.lineno
        return Problem("input.json_trailing_comma", line=line)
    details = {"column": error.colno, "detail": error.msg}
    return Problem("input.json_syntax", details, line=error.lineno)


def too_many_values(line: int | None) -> Problem:
    return Problem("input.too_many_values", {"limit": limits.DOCUMENT_VALUES}, line=line)


def name_too_long(line: int | None, pointer: str) -> Problem:
    return Problem("input.name_too_long", {"limit": limits.NAME_CHARACTERS}, None, line, pointer)


def too_deep(line: int | None) -> Problem:
    return Problem("input.too_deep", {"limit": limits.NESTING_DEPTH}, line=line)


def lines(source: str) -> dict[str, int]:
    """The line on which each field's key, or each list item, starts."""
    return dict(_fields(source))


def _repeated_keys(source: str) -> Iterator[Problem]:
    first_lines: dict[str, int] = {}
    repeated = None
    for pointer, line in _fields(source):
        if repeated and pointer.startswith(f"{repeated}/"):
            continue
        if pointer in first_lines:
            repeated = pointer
            details = {"first": first_lines[pointer]}
            yield Problem("input.repeated_key", details, line=line, pointer=pointer)
        first_lines.setdefault(pointer, line)


def _fields(source: str) -> Iterator[tuple[str, int]]:
    # Each open container is its pointer and its next index, which is None in an object.
    stack: list[tuple[str, int | None]] = []
    line, pointer, awaiting_value = 1, "", True
    yield pointer, line
    for match in _TOKEN.finditer(source):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in ("}", "]"):
            del stack[-1:]
        elif stack and stack[-1][1] is None and not awaiting_value:
            try:
                pointer, awaiting_value = pointers.child(stack[-1][0], json.loads(token)), True
            except ValueError:
                return
            if len(pointer) > limits.NAME_CHARACTERS:
                return
            yield pointer, line
        else:
            if stack and (index := stack[-1][1]) is not None:
                pointer = f"{stack[-1][0]}/{index}"
                stack[-1] = (stack[-1][0], index + 1)
                yield pointer, line
            awaiting_value = False
            if token in ("{", "["):
                stack.append((pointer, 0 if token == "[" else None))
                if len(stack) > limits.NESTING_DEPTH:
                    return
