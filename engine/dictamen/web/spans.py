"""Where each value lies in the text of a JSON or YAML file."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

import yaml

_JSON = json.JSONDecoder()
_JSON_GAP = re.compile(r"[\s,:]*")
_YAML_GAP = re.compile(r"(?:\s|#.*|[&!]\S+)*")
_REST_OF_LINE = re.compile(r"(?:[ \t]+#.*)?")


@dataclass(slots=True)
class Span:
    """A value. A `block` is a YAML list or mapping that has lines in place of brackets."""

    start: int
    end: int
    entries: Callable[[], list["Entry"]] = list
    block: bool = False


@dataclass(slots=True)
class Entry:
    """A value with its key or dash and, in a block, the comment that ends its line."""

    start: int
    key_end: int
    value: Span
    end: int


def json_span(source: str, after: int = 0) -> Span:
    """The value that comes next. Its entries are found only if they are asked for."""
    start = _skip(_JSON_GAP, source, after)
    return Span(start, _JSON.raw_decode(source, start)[1], lambda: _json_entries(source, start))


def _json_entries(source: str, opening: int) -> list[Entry]:
    entries, start = [], _skip(_JSON_GAP, source, opening + 1)
    while source[start] not in "]}":
        key_end = json_span(source, start).end if source[opening] == "{" else start
        value = json_span(source, key_end)
        entries.append(Entry(start, key_end, value, value.end))
        start = _skip(_JSON_GAP, source, value.end)
    return entries


def _skip(pattern: re.Pattern[str], source: str, start: int) -> int:
    match = pattern.match(source, start)
    return match.end() if match else start


def yaml_span(source: str) -> Span:
    reader = _YamlReader(source)
    return reader.span(next(e for e in reader.events if isinstance(e, yaml.NodeEvent)))


class _YamlReader:
    def __init__(self, source: str) -> None:
        self.source = source
        self.events: Iterator[Any] = yaml.parse(
            source, getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        )
        lines = re.split("[\n\x85\u2028\u2029]", source)
        self._line_starts = [0, *accumulate(len(line) + 1 for line in lines)]

    def _offset(self, mark: Any) -> int:
        # libyaml's own index counts bytes in some versions and characters in others.
        return min(self._line_starts[mark.line] + int(mark.column), len(self.source))

    def span(self, event: Any) -> Span:
        start = self._offset(event.start_mark)
        if not isinstance(event, yaml.CollectionStartEvent):
            written = self.source[start : self._offset(event.end_mark)]
            return Span(start, start + len(written.rstrip()))
        block = not event.flow_style
        entries: list[Entry] = []
        while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
            value = self.span(inner)
            first = key_end = value.start
            if isinstance(event, yaml.MappingStartEvent):
                key_end, value = value.end, self.span(next(self.events))
            elif block:
                first = key_end = _skip(
                    _YAML_GAP, self.source, entries[-1].end if entries else start
                )
            end = _skip(_REST_OF_LINE, self.source, value.end) if block else value.end
            entries.append(Entry(first, key_end, value, end))
        end = entries[-1].end if block else self._offset(inner.end_mark)
        return Span(start, end, lambda: entries, block)
