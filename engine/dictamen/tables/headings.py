"""Finding a table's separator and its row of headings, below whatever titles it has."""

import itertools
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from dictamen import limits
from dictamen.dossier.spelling import closest, fold
from dictamen.exhibits import Place
from dictamen.problems import InputError
from dictamen.tables.pages import Page, refuse, split_rows

_SEPARATORS = ",;\t|"
_HEAD_BYTES = 256 * 1024
_HEAD_ROWS = 200
_NAMED = 40
_SPELLINGS: tuple[Callable[[str], str], ...] = (
    str,
    str.casefold,
    fold,
    lambda heading: fold(heading).replace("_", ""),
)
# Matched against a cell in lower case.
SUMMARY = (
    r"^\W*(gran |grand |sub-? ?)?(total(es|s)?|suma?|promedios?|average|avg|mean|media|"
    r"m[aáií][xn](im[oa]s?|imum)?|count|cuenta|resumen|summary|acumulado)\b"
)


@dataclass(frozen=True, slots=True)
class Header:
    """`columns` gives the position of each wanted column that is there."""

    separator: str
    line: int
    last_line: int
    cells: list[str]
    columns: dict[str, int]


def head_rows(page: Page) -> Iterator[Header]:
    """Each of the first rows as a possible header, under each separator that the page has."""
    text = page.first[:_HEAD_BYTES].decode(errors="ignore")
    separators = "\t" if page.worksheet else [s for s in _SEPARATORS if s in text] or ","
    for separator in sorted(separators, key=text.count, reverse=True):
        rows = itertools.islice(split_rows(text, separator, page.name), _HEAD_ROWS)
        try:
            for line, last_line, cells in rows:
                if len(cells) > limits.TABLE_COLUMNS:
                    break
                yield Header(separator, line, last_line, cells, {})
        except InputError:
            continue


def find_header(page: Page, wanted: Mapping[str, Sequence[str]]) -> Header:
    """The first row with the most of the wanted columns; each may go by several headings."""
    best = Header(",", 1, 1, [], {})
    matches: dict[str, list[int]] = {}
    for row in head_rows(page):
        # Rows of numbers are the most, and are slow to fold.
        found = _match(row.cells, wanted) if _words(row) or row.line == 1 else {}
        if len(found) > len(matches) or (not matches and _words(row) > _words(best)):
            best, matches = row, found
        if len(matches) == len(wanted):
            break
    for key in wanted:
        if len(matches.get(key, ())) > 1:
            heading = best.cells[matches[key][0]][:60]
            raise refuse("repeated_column", page.name, best.line, heading=heading)
    return replace(best, columns={key: matches[key][0] for key in wanted if key in matches})


def missing_column(page: Page, header: Header, heading: str) -> InputError:
    found = [cell[:_NAMED] for cell in header.cells if cell]
    near = closest(heading, found)
    details = {"heading": heading[:60], "near": near, "known": ", ".join(found[:_NAMED]) or "-"}
    return refuse("no_column_near" if near else "no_column", page.name, header.line, **details)


def choose_pages(
    pages: Iterator[Page],
    wanted: Mapping[str, Sequence[str]],
    required: Collection[str],
    passed_over: list[Place],
) -> Iterator[tuple[Page, Header]]:
    """The pages that have the required columns; a file with content needs at least one."""
    nearest: tuple[Page, Header] | None = None
    found = False
    for page in pages:
        header = find_header(page, wanted)
        if header.columns and all(key in header.columns for key in required):
            found = True
            yield page, header
            continue
        passed_over.append(Place(page.name))
        if not page.blank and (not nearest or len(header.columns) > len(nearest[1].columns)):
            nearest = page, header
    if nearest and not found:
        absent = next(key for key in [*required, *wanted] if key not in nearest[1].columns)
        raise missing_column(*nearest, wanted[absent][0])


def titles(page: Page, header: Header) -> list[int]:
    """The lines above the header that hold anything."""
    above = page.first[:_HEAD_BYTES].split(b"\n", header.line - 1)[:-1]
    return [line for line, text in enumerate(above, start=1) if text.strip(b' \t\r,;|"')]


def body(page: Page, header: Header) -> Iterator[bytes]:
    """The blocks below the header."""
    below = page.first.split(b"\n", header.last_line)
    return itertools.chain(below[header.last_line :], page.rest)


def body_rows(
    block: bytes, header: Header, name: str, first_line: int
) -> list[tuple[int, list[str]]]:
    """A block's lines and cells, refusing rows that a stray separator or quote has broken."""
    rows = []
    width = len(header.cells)
    for line, last, cells in split_rows(block.decode(), header.separator, name, first_line):
        inner = [text for cell in cells for text in cell.split("\n")[1:]] if last > line else []
        if any(text.count(header.separator) >= max(width - 1, 1) for text in inner):
            raise refuse("open_quote", name, line)
        if any(cells[width:]):
            raise refuse("extra_cells", name, line, columns=width)
        rows.append((line, cells[:width] + [""] * (width - len(cells))))
    return rows


def _words(row: Header) -> int:
    return sum(bool(re.match(r"\W*[^\W\d]", cell)) for cell in row.cells)


def _match(cells: list[str], wanted: Mapping[str, Sequence[str]]) -> dict[str, list[int]]:
    """Each column by the strictest spelling that finds it, so `CH4` is not taken for `CH4 %`."""
    found: dict[str, list[int]] = {}
    for spell in _SPELLINGS:
        if len(found) == len(wanted):
            break
        spelt = [spell(cell[:200]) for cell in cells]
        for key in wanted.keys() - found.keys():
            accepted = {spell(heading[:200]) for heading in wanted[key]} - {""}
            if positions := [index for index, cell in enumerate(spelt) if cell in accepted]:
                found[key] = positions
    return found
