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
_SEPARATOR = re.compile(r"[;\t|]|,(?![0-9])|(?<![0-9]),|,[^ ,]*,|:[0-9][0-9],")
_FIGURE = re.compile(r"(?:^|\s)[-+<]?[0-9][0-9.,:/-]*(?=\s|$)")
_DATED = re.compile(r"[0-9][:h][0-9][0-9]|[0-9]([-/.])\w{1,3}\1[0-9]")
_CELLS_WITHIN = re.compile(rb"[;\t|]|,\S.*,|:[0-9][0-9],[-0-9]|^\S+,\S+$")
_TWO_NUMBERS = re.compile(r"(?<![-/:0-9])[0-9]+([.,][0-9]+)? -?[0-9]+([.,][0-9]+)?(?!\S)")
_WIDE = re.compile(r"\S+(?: \S+)*")
_NARROW = re.compile(r"\S+")
_HALF = r"(?: [AaPp]\.? ?[Mm]\.?(?!\S))?"
_CLOCK_APART = re.compile(rf"\S+{_HALF}")
_CLOCK_WITH_DATE = re.compile(rf"\S+(?: +[0-9]{{1,2}}:[0-9][0-9]\S*)?{_HALF}")
_NAME_WITH_UNIT = re.compile(r"\S+(?: [(\[]\S*[)\]])?")
_QUOTED = re.compile(r'"[^"]*"|\S+')
_NAMES = (_WIDE, _NAME_WITH_UNIT, _QUOTED)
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
    if sum(_unwrapped(line) != line for line in {*filled, *ending}) > 1:
        return replace(page, first=_unwrapped(page.first), rest=map(_unwrapped, page.rest))
    if columns := _aligned([line.decode(errors="ignore") for line in filled]):
        blocks = _with_tabs(itertools.chain([page.first], page.rest), columns, page.name)
        return replace(page, first=next(blocks), rest=blocks, tabbed=True)
    return page


def _is_parted(line: bytes) -> bool:
    """Quickly, for the usual file: a separator that is no decimal comma."""
    return bool(_PARTED.search(line)) and not _WRAPPED.match(line)


def _unwrapped(block: bytes) -> bytes:
    def opened(match: re.Match[bytes]) -> bytes:
        return match[1].replace(b'""', b'"') if _CELLS_WITHIN.search(match[1]) else match[0]

    return _WRAPPED.sub(opened, block)


def _aligned(lines: list[str]) -> _Columns | None:
    rows = [line for line in lines if _FIGURE.search(line) and not _SEPARATOR.search(line)]
    if not rows or 2 * len(rows) < len(lines) - _LINES_OF_TITLES:
        return None
    above = [line for line in lines[: lines.index(rows[len(rows) // 2])] if _is_wordy(line)]
    for cell in (_WIDE, _CLOCK_APART, _CLOCK_WITH_DATE, _QUOTED):
        counts = Counter(len(cell.findall(row)) for row in rows)
        least = max(counts.most_common(1)[0][0], 2)
        for count in sorted((count for count in counts if count >= least), reverse=True):
            full = [row for row in rows if len(cell.findall(row)) == count and not _is_wordy(row)]
            # Where many cells are empty, only their places tell the others apart.
            places = _places(full, cell) if full else None
            if places or len(full) >= _SHARE_OF_ROWS * len(rows):
                for line in above:
                    if names := _names(line, count, places):
                        return _Columns(names, cell, places)
    return _by_headings(above, rows)


def _is_wordy(line: str) -> bool:
    lettered = re.search(r"[^\W\d]", line) and not _SEPARATOR.search(line)
    return bool(lettered) and not _DATED.search(line) and len(_FIGURE.findall(line)) < 3


def _names(line: str, count: int, places: list[tuple[int, int]] | None) -> list[str] | None:
    for pattern in _NAMES:
        found = list(pattern.finditer(line))
        # Headings that are spaced out must stand over their own columns.
        over = [_nearest(name, places) for name in found] if places and "  " in line else None
        if len(found) == count and over in (None, list(range(count))):
            return [name[0] for name in found]
    return None


def _by_headings(above: list[str], rows: list[str]) -> _Columns | None:
    """Where some column is empty throughout, the headings alone give the places."""
    names = max((list(_WIDE.finditer(line)) for line in above), key=len, default=[])
    places = [name.span() for name in names]
    if len(places) < 3:
        return None
    taken = ([_nearest(cell, places) for cell in _WIDE.finditer(row)] for row in rows)
    apart = sum(len(set(columns)) == len(columns) > 1 for columns in taken)
    if apart < _SHARE_OF_ROWS * len(rows):
        return None
    return _Columns([name[0] for name in names], _WIDE, places)


def _nearest(word: re.Match[str], places: list[tuple[int, int]]) -> int:
    overlaps = [min(end, word.end()) - max(start, word.start()) for start, end in places]
    return overlaps.index(max(overlaps))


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
    cells, count = columns.cell.findall(line), len(columns.names)
    dated = bool(_DATED.search(line)) or line.lstrip()[:1].isdigit()
    if len(cells) == count and (dated or "  " in line):
        return cells
    if not dated:
        for pattern in _NAMES:
            if len(names := pattern.findall(line)) == count:
                return names
    if columns.places is None:
        readings = [cell for cell in cells if re.fullmatch(r"[-+]?[0-9]+([.,][0-9]+)?", cell)]
        return None if dated and readings else [line]
    placed: list[list[str]] = [[] for _ in columns.places]
    wide = list(_WIDE.finditer(line))
    # Wide numbers may leave a single space between them.
    crowded = any(_TWO_NUMBERS.search(word[0]) for word in wide) or columns.cell is not _WIDE
    for word in _NARROW.finditer(line) if dated and crowded else wide:
        placed[_nearest(word, columns.places)].append(word[0])
    return [" ".join(words) for words in placed]
