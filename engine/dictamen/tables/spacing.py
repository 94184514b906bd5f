"""Text whose cells no separator parts: whole lines in quotes, and columns aligned by spaces."""

import itertools
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from dictamen.tables.pages import Page, refuse

_SAMPLED_BYTES = 32_768
_SAMPLED_LINES = 250
_LINES_OF_TITLES = 20
# Excel quotes a line that it took for one cell, and may add the empty cells beside it.
_WRAPPED = re.compile(rb'^"((?:[^"\n]|"")*)"[,;\t]*(?=\r?$)', re.MULTILINE)
_PARTED = re.compile(rb"[;\t]|,[^ ,]*,")
_SEPARATOR = re.compile(r"[;\t|]|,(?![0-9])|(?<![0-9]),")
_FIGURE = re.compile(r"(?:^|\s)[-+<]?[0-9][0-9.,:/-]*(?=\s|$)")
_CLOCK = re.compile("[0-9][:h][0-9][0-9]")
_WIDE = re.compile(r"\S+(?: \S+)*")
_NARROW = re.compile(r"\S+")
_HALF = r"(?: [AaPp]\.? ?[Mm]\.?(?!\S))?"
_CLOCK_APART = re.compile(rf"\S+{_HALF}")
_CLOCK_WITH_DATE = re.compile(rf"\S+(?: +[0-9]{{1,2}}:[0-9][0-9]\S*)?{_HALF}")
_NAME_WITH_UNIT = re.compile(r"\S+(?: [(\[]\S*[)\]])?")
_SHARE_OF_ROWS = 0.6


@dataclass(frozen=True, slots=True)
class _Columns:
    """The headings, what a cell looks like, and where each column lies if that is fixed."""

    names: list[str]
    cell: re.Pattern[str]
    places: list[tuple[int, int]] | None


def parted(page: Page) -> Page:
    """The same page with a separator between its cells, line for line."""
    ending = page.first[-2048:].rsplit(b"\n", 3)[1:-1]
    if ending and all(_is_parted(line) for line in ending):
        return page
    lines = page.first[:_SAMPLED_BYTES].splitlines()[:_SAMPLED_LINES]
    filled = [line for line in lines if line.strip()]
    wrapped = (match[1] for line in filled if (match := _WRAPPED.match(line)))
    if 2 * sum(bool(re.search(rb"[;\t|]|,.*[^0-9]", line)) for line in wrapped) > len(filled):
        return replace(page, first=_unwrapped(page.first), rest=map(_unwrapped, page.rest))
    if columns := _aligned([line.decode(errors="ignore") for line in filled]):
        blocks = _with_tabs(itertools.chain([page.first], page.rest), columns, page.name)
        return replace(page, first=next(blocks), rest=blocks, tabbed=True)
    return page


def _is_parted(line: bytes) -> bool:
    """Quickly, for the usual file: a separator that is no decimal comma."""
    return bool(_PARTED.search(line)) and not _WRAPPED.match(line)


def _unwrapped(block: bytes) -> bytes:
    return _WRAPPED.sub(lambda match: match[1].replace(b'""', b'"'), block)


def _aligned(lines: list[str]) -> _Columns | None:
    rows = [line for line in lines if _FIGURE.search(line) and not _SEPARATOR.search(line)]
    if not rows or 2 * len(rows) < len(lines) - _LINES_OF_TITLES:
        return None
    above = lines[: lines.index(rows[len(rows) // 2])]
    for cell in (_WIDE, _CLOCK_APART, _CLOCK_WITH_DATE):
        by_count: dict[int, list[str]] = {}
        for row in rows:
            if 2 * len(_FIGURE.findall(row)) >= (count := len(cell.findall(row))) > 1:
                by_count.setdefault(count, []).append(row)
        commonest = Counter(len(cell.findall(row)) for row in rows).most_common(1)[0][0]
        for count in sorted((count for count in by_count if count >= commonest), reverse=True):
            full = by_count[count]
            # Where many cells are empty, only their places tell the others apart.
            places = _places(full, cell)
            names = next(filter(None, (_names(line, count, full) for line in above)), None)
            if names and (places or len(full) >= _SHARE_OF_ROWS * len(rows)):
                return _Columns(names, cell, places)
    return None


def _names(line: str, count: int, data: list[str]) -> list[str] | None:
    if (
        _SEPARATOR.search(line)
        or line in data
        or not re.search(r"[^\W\d]", line)
        or _CLOCK.search(line)
    ):
        return None
    cuts = (pattern.findall(line) for pattern in (_WIDE, _NAME_WITH_UNIT, _NARROW))
    return next((names for names in cuts if len(names) == count), None)


def _places(rows: list[str], cell: re.Pattern[str]) -> list[tuple[int, int]] | None:
    spans = zip(*([match.span() for match in cell.finditer(row)] for row in rows), strict=True)
    places = [(min(start for start, _ in one), max(end for _, end in one)) for one in spans]
    padded = all("  " in row.strip() for row in rows)
    return places if padded and all(a[1] < b[0] for a, b in itertools.pairwise(places)) else None


def _with_tabs(blocks: Iterator[bytes], columns: _Columns, name: str) -> Iterator[bytes]:
    number = 0
    for block in blocks:
        lines = []
        for line in block.decode().split("\n")[:-1]:
            number += 1
            cells = _cells(line.rstrip(), columns)
            if cells is None:
                raise refuse("unaligned", name, number, columns=len(columns.names))
            lines.append("\t".join(cells) + "\n")
        yield "".join(lines).encode()


def _cells(line: str, columns: _Columns) -> list[str] | None:
    """None for a row of readings in which the empty cell cannot be told."""
    cells = columns.cell.findall(line)
    dated = bool(cells) and cells[0][0].isdigit()
    if len(cells) == len(columns.names) and (dated or "  " in line):
        return cells
    if not dated:
        for pattern in (_WIDE, _NAME_WITH_UNIT, _NARROW):
            if len(names := pattern.findall(line)) == len(columns.names):
                return names
    if columns.places is None:
        readings = [cell for cell in cells if re.fullmatch(r"[-+]?[0-9]+([.,][0-9]+)?", cell)]
        return None if dated and readings else [line]
    placed: list[list[str]] = [[] for _ in columns.places]
    for word in (_NARROW if dated else _WIDE).finditer(line):
        overlaps = [
            min(end, word.end()) - max(start, word.start()) for start, end in columns.places
        ]
        placed[overlaps.index(max(overlaps))].append(word[0])
    return [" ".join(words) for words in placed]
