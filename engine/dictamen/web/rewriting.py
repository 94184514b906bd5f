"""Writing changed data into a dossier's own text, so that all else stays byte for byte.

A round-trip library would re-indent the file and respell its numbers and nulls.
"""

import codecs
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Any

import yaml

from dictamen.dossier.decoding import decode, marked_encoding
from dictamen.dossier.document import YAML_SUFFIXES, Document, parse_document
from dictamen.problems import InputError, Problem
from dictamen.web.spans import Entry, Span, json_span, yaml_span

_BARE_WORDS = re.compile(r"[^\W\d][\w./@()-]*(?: [\w./@()-]+)*|\d{4}-\d\d-\d\d")
_RESERVED_WORDS = ("null", "true", "false")
_YAML_UNSAFE = re.compile("[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_COMMENT_LINES = re.compile(r"\n[ \t]*#.*")

# An entry of the new collection: its place in the old one if it had any, its key, its value.
_Pairing = tuple[int | None, str | None, Any]


def rewritten(document: Document, data: dict[str, Any]) -> Document:
    """The document holding `data`. It is read back, and refused unless it says just that."""
    if _spelling(data) == _spelling(document.data):
        return document
    source = decode(document.content)
    is_yaml = document.name.lower().endswith(YAML_SUFFIXES)
    root = yaml_span(source) if is_yaml else json_span(source)
    step = re.search(r"\n([ \t]+)[^\s#]", source)
    writer = _Writer(source, is_yaml, step[1] if step else "  ")
    text = source[: root.start] + writer.value(root, document.data, data) + source[root.end :]
    try:
        result = parse_document(encoded_like(document.content, text), document.name)
    except InputError:
        if not is_yaml:
            raise
        result = document
    if _spelling(result.data) != _spelling(data):
        raise InputError(Problem("web.not_rewritable"))
    return result


def encoded_like(original: bytes, text: str) -> bytes:
    """In the original's encoding and line ends; in UTF-8 where its code page lacks a letter."""
    encoding, mark = marked_encoding(original) or "utf-8", ""
    if encoding in ("utf-16", "utf-32"):
        encoding += "-le" if original.startswith(codecs.BOM_UTF16_LE) else "-be"
        mark = "\ufeff"
    try:
        before = original.decode(encoding)
    except UnicodeDecodeError:
        encoding, before = "cp1252", original.decode("latin-1")
    line_end = re.search("\r\n?|\n", before)
    text = mark + text.replace("\n", line_end[0] if line_end else "\n")
    try:
        return text.encode(encoding)
    except UnicodeEncodeError:
        return text.encode(errors="replace")


def _spelling(value: object) -> str:
    """For comparing: unlike `==`, it tells `true` from `1`, and finds NaN equal to itself."""
    return json.dumps(value)


def _pairings(old: Any, new: Any) -> Iterator[_Pairing]:
    if isinstance(new, dict):
        places = {key: place for place, key in enumerate(old)}
        yield from ((places.get(key), key, value) for key, value in new.items())
        return
    matcher = SequenceMatcher(None, list(map(_spelling, old)), list(map(_spelling, new)))
    for _, first, last, start, end in matcher.get_opcodes():
        rest = list(range(first, last))
        for index in range(start, end):
            # Where rows were both removed and changed, a row's first field tells which it was.
            same = (place for place in rest if _head(old[place]) == _head(new[index]))
            place = rest[0] if len(rest) == end - index else next(same, None)
            rest = rest if place is None else rest[rest.index(place) + 1 :]
            yield place, None, new[index]


def _head(row: object) -> object:
    return next(iter(row.items()), None) if isinstance(row, dict) else row


@dataclass(frozen=True)
class _Writer:
    source: str
    is_yaml: bool
    step: str

    def value(self, span: Span, old: Any, new: Any) -> str:
        if _spelling(old) == _spelling(new):
            return self.source[span.start : span.end]
        if self._editable(span, old, new):
            return self._collection(span, old, new)
        return self._inline(new, self._indent(span.start))

    @staticmethod
    def _editable(span: Span, old: Any, new: Any) -> bool:
        alike = isinstance(new, dict | list) and type(old) is type(new)
        return bool(alike and new and span.entries())

    def _collection(self, span: Span, old: Any, new: Any) -> str:
        entries, source = span.entries(), self.source
        before = list(old.values()) if isinstance(old, dict) else old
        gaps = ["", *(source[a.end : b.start] for a, b in pairwise(entries))]
        head = source[span.start : entries[0].start]
        if span.block:
            indent = " " * (entries[0].start - source.rfind("\n", 0, entries[0].start) - 1)
        else:
            indent = self._indent(entries[0].start)
        spread = span.block or "\n" in head
        usual = ("" if span.block else ",") + (f"\n{indent}" if spread else " ")
        parts, following = [head], 0
        for count, (place, key, value) in enumerate(_pairings(old, new)):
            gap = gaps[place] if place else usual
            if place is None:
                text = self._new_entry(key, value, indent if spread else None, span.block)
            else:
                text = self._entry(entries[place], before[place], value, indent, span.block)
                gap = (_comments(gaps[following:place]) if span.block else "") + gap
                following = place + 1
            parts += [gap if count else gap.lstrip() if span.block else "", text]
        parts.append(_comments(gaps[following:]) if span.block else "")
        return "".join(parts) + source[entries[-1].end : span.end]

    def _entry(self, entry: Entry, old: Any, new: Any, indent: str, block: bool) -> str:
        source, span = self.source, entry.value
        lead, comment = source[entry.start : span.start], source[span.end : entry.end]
        if _spelling(old) == _spelling(new):
            return source[entry.start : entry.end]
        if self._editable(span, old, new) or not (block and (span.block or _is_filled(new))):
            space = " " if span.start == span.end and not lead.endswith(" ") else ""
            return lead + space + self.value(span, old, new) + comment
        key = source[entry.start : entry.key_end]
        first, newline, rest = self._block_entry(key or None, new, indent).partition("\n")
        return first + comment + newline + rest

    def _new_entry(self, key: str | None, value: Any, indent: str | None, block: bool) -> str:
        name = key if key is None or (self.is_yaml and key.isdecimal()) else self._scalar(key)
        if block:
            return self._block_entry(name, value, indent or "")
        return ("" if name is None else f"{name}: ") + self._inline(value, indent)

    def _block_entry(self, name: str | None, value: Any, indent: str) -> str:
        lead = "-" if name is None else f"{name}:"
        if not _is_filled(value):
            return f"{lead} {self._inline(value, None)}"
        inner = indent + ("  " if name is None else self.step)
        lines = (self._new_entry(key, item, inner, True) for key, item in _items(value))
        return lead + (" " if name is None else f"\n{inner}") + f"\n{inner}".join(lines)

    def _inline(self, value: Any, indent: str | None) -> str:
        """In brackets; JSON is spread over lines where there is an `indent` to follow."""
        if not isinstance(value, dict | list):
            return self._scalar(value)
        if not self.is_yaml and indent is not None:
            text = json.dumps(value, indent=self.step, ensure_ascii=False)
            return text.replace("\n", f"\n{indent}")
        inside = ", ".join(self._new_entry(key, item, None, False) for key, item in _items(value))
        return f"{{{inside}}}" if isinstance(value, dict) else f"[{inside}]"

    def _scalar(self, value: object) -> str:
        text = json.dumps(value, ensure_ascii=False)
        if not (self.is_yaml and isinstance(value, str)):
            return text
        if _BARE_WORDS.fullmatch(value) and value.lower() not in _RESERVED_WORDS:
            # Other programs read a bare `no` or `on` as a boolean.
            tag = yaml.resolver.Resolver().resolve(yaml.ScalarNode, value, (True, False))  # type: ignore[no-untyped-call]
            if not tag.endswith("bool"):
                return value
        return _YAML_UNSAFE.sub(lambda letter: f"\\u{ord(letter[0]):04x}", text)

    def _indent(self, offset: int) -> str:
        line = self.source[self.source.rfind("\n", 0, offset) + 1 : offset]
        return line[: len(line) - len(line.lstrip())]


def _is_filled(value: object) -> bool:
    return isinstance(value, dict | list) and bool(value)


def _items(value: Any) -> list[tuple[str | None, Any]]:
    return list(value.items()) if isinstance(value, dict) else [(None, item) for item in value]


def _comments(gaps: list[str]) -> str:
    """The comment lines above removed entries, which may speak for their neighbours too."""
    return "".join(_COMMENT_LINES.findall("".join(gaps)))
