"""What a table's unmapped columns are for, as far as its headings and first rows tell."""

import itertools
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from dictamen.dossier.spelling import fold
from dictamen.tables import days
from dictamen.tables.headings import (
    Header,
    has_figures,
    has_stamp,
    head_rows,
    header_of,
    stacks,
    words,
)
from dictamen.tables.pages import Page, split_rows
from dictamen.tables.units import is_unit, without_unit

_TAG = re.compile(
    r"(var|tag|point|signal|item|sensor|channel|param(eter)?|metric|field|variable)_?(name|id|path)?"
    r"|name|nombre|etiqueta|senal|parametro|canal|punto|measurement|medicion|description"
)
_VALUE = re.compile(
    r"(var|tag|float|num(eric)?|real|scaled|eng|eu)?_?val(ue|or)?|reading|lectura|result(ado)?|avg|"
    r"average|promedio"
)
_UNIT = re.compile(r"(eng(ineering)?_?)?units?|unidad(es)?|uom|eu")
_QUALITY = {
    **dict.fromkeys(("quality", "qual", "calidad", "qc", "qa"), "quality"),
    **dict.fromkeys(("validity", "valid", "validez", "valido", "valida"), "validity"),
    **dict.fromkeys(("status", "estado", "estatus", "flag", "flags", "bandera"), "status"),
}
_GOOD = re.compile(r"(?i)(good|buen[oa])\b")
_FILLERS = {"data", "dato", "datos", "de", "del", "opc", "code", "codigo", "row", "value", "is"}
_CLOCK = re.compile("[0-9]{1,2}:[0-9]{2}")
_HALF = re.compile(r"[ap]\.?\s?m\.?", re.IGNORECASE)
_PARTS = {
    "year": "year|yr|yyyy|yy|ano|anio|aaaa",
    "month": "month|mon|mo|mes",
    "day": "day|dd|dia",
    "day_of_year": "doy|julian(_?day)?|jday|day_of_year|dia_juliano",
    "hour": "hour|hr|hh|hora",
    "minute": "minutes?|min|mn|minutos?",
    "second": "seconds?|sec|ss|seg|segundos?",
}
_OFFSET = re.compile(
    r"(?<![a-z])(?:utc|gmt)(?:\s*([-+−])\s*([0-9]{1,2})(?::?([0-9]{2}))?)?(?![a-z])"
)
_MOST_TAGS = 200


@dataclass(frozen=True, slots=True)
class Long:
    """A table with a row for each tag and time: its columns by position, and the tags seen."""

    tag: int
    value: int
    unit: int | None
    tags: list[str]


@dataclass(frozen=True, slots=True)
class Survey:
    """A table as it would be mapped. `rows` are its first rows of data."""

    headings: list[str]
    labels: list[list[str]]
    rows: list[list[str]]
    line: int
    long: Long | None
    quality: list[str]

    def utc(self, index: int) -> bool:
        """Whether a column's times are in UTC."""
        cell = self.rows[0][index].strip()
        stamped = re.fullmatch(r"1[0-9]{9}([0-9]{3}|\.[0-9]+)?|.*[0-9] ?(Z|UTC|GMT|\+00:?00)", cell)
        return bool(stamped) or stated_offset(self.labels[index]) == 0


def survey(page: Page) -> Survey | None:
    """None for a page without headings above rows of figures."""
    header = likeliest_header(page)
    if header is None:
        return None
    long = long_form(page, header, ())
    quality = [header.cells[position] for position in quality_columns(header, ())]
    return Survey(header.cells, header.labels, header.sample, header.line, long, quality)


def likeliest_header(page: Page) -> Header | None:
    """The rows that give most columns a name of their own, in the fewest rows."""
    best: tuple[tuple[int, ...], Header] | None = None
    for separator, rows in head_rows(page):
        for stack in stacks(rows):
            if has_stamp(rows[stack.stop - 1].cells):
                continue
            header = header_of(separator, rows, stack)
            names = {cell for cell in header.cells if words([cell]) and not is_unit(cell)}
            under = rows[stack.stop - 1].cells
            over = sum(
                bool(a and b) for a, b in zip(under, (header.sample or [[]])[0], strict=False)
            )
            score = (not has_figures(under), len(names) if over else 0)
            if header.sample and (best is None or score > best[0]):
                best = score, header
    return best[1] if best else None


def column(header: Header, position: int) -> list[str]:
    return [row[position] for row in header.sample if row[position]]


def long_form(
    page: Page, header: Header, wanted: Collection[str], taken: Collection[int] = ()
) -> Long | None:
    """The table's long form, if it has one. The `wanted` tags help to find their column."""
    free = [i for i in range(len(header.cells)) if i not in taken and column(header, i)]
    names = {i: fold(without_unit(header.cells[i])) for i in free}
    figures = [
        i for i in free if has_figures(column(header, i)) and not has_stamp(column(header, i))
    ]
    values = [i for i in free if _VALUE.fullmatch(names[i])] or (figures if wanted else [])
    if len(values := [i for i in values if i in figures] or values) != 1:
        return None
    tags = {
        i: _distinct(page, header, i)
        for i in free
        if i != values[0] and not has_stamp(column(header, i))
    }
    asked = set(map(fold, wanted))
    holding = [
        i
        for i in tags
        if asked & {fold(without_unit(tag)) for tag in tags[i]}.union(map(fold, tags[i]))
    ]
    found = holding or [
        i for i in tags if _TAG.fullmatch(names[i]) and _VALUE.fullmatch(names[values[0]])
    ]
    if not found:
        return None
    unit = next((i for i in free if _UNIT.fullmatch(names[i])), None)
    return Long(found[0], values[0], unit, tags[found[0]])


def _distinct(page: Page, header: Header, position: int) -> list[str]:
    """From stretches all through the first block, since a table may be sorted by tag."""
    body = page.first.split(b"\n", header.body_after)[-1]
    stretch = max(len(body) // 50, 16_384)
    found: dict[str, None] = {}
    for start in range(0, len(body), stretch):
        lines = body[start : start + 16_384].decode(errors="ignore").split("\n")[bool(start) : -1]
        whole = "\n".join(line for line in lines if line.count('"') % 2 == 0)
        rows = (cells for _, _, cells in split_rows(whole, header.separator, page.name))
        found |= dict.fromkeys(cells[position] for cells in rows if len(cells) > position)
    return list(itertools.islice(filter(None, found), _MOST_TAGS))


def quality_columns(header: Header, taken: Collection[int]) -> dict[int, tuple[str, list[int]]]:
    """By position: whether it tells quality, validity or a status, and of which columns."""
    names = [_words_of(cell) for cell in header.cells]
    for position, own in enumerate(names):
        # OPC's own word gives it away, whatever its heading.
        if not own & _QUALITY.keys() and _mostly(map(_GOOD.match, column(header, position))):
            names[position] = own - {"q"} | {"quality"}
    found = {}
    for position, own in enumerate(names):
        kinds = [_QUALITY[word] for word in own if word in _QUALITY]
        if not kinds or position in taken:
            continue
        rest = own - _QUALITY.keys() - _FILLERS
        others = [i for i in range(len(names)) if not names[i] & _QUALITY.keys()]
        if rest:
            judged = [i for i in others if rest <= names[i]]
            judged = [i for i in judged if names[i] == rest] or judged
        elif sum(fold(cell) == fold(header.cells[position]) for cell in header.cells) > 1:
            judged = [position - 1]
        else:
            judged = others
        found[position] = min(kinds), judged
    return found


def _words_of(heading: str) -> set[str]:
    spaced = re.sub("(?<=[a-z0-9])(?=[A-Z][a-z])", " ", without_unit(heading[:200]))
    return set(fold(spaced).split("_")) - {""}


def holds_units(header: Header, position: int) -> bool:
    """Whether a column gives the unit of the one before it, row by row."""
    if position >= len(header.cells):
        return False
    words = _words_of(header.cells[position])
    named = not words or any(map(_UNIT.fullmatch, words))
    return named and _mostly(map(is_unit, column(header, position)))


def half_of_day_column(header: Header) -> int | None:
    """The column that holds only AM and PM."""
    cells = (column(header, position) for position in range(len(header.cells)))
    return next(
        (i for i, own in enumerate(cells) if own and _mostly(map(_HALF.fullmatch, own))), None
    )


def date_columns(header: Header) -> list[int]:
    cells = (column(header, position) for position in range(len(header.cells)))
    return [i for i, own in enumerate(cells) if own and _mostly(map(days.days_in, own))]


def clock_beside(header: Header, position: int) -> int | None:
    """The one column of times of day, for a column whose dates come again and again."""
    dates = column(header, position)
    if not dates or 2 * len(set(dates)) > len(dates) + 1 or not days.days_in(dates[0]):
        return None
    cells = {i: column(header, i) for i in range(len(header.cells)) if i != position}
    clocks = [
        i for i, own in cells.items() if len(set(own)) > 1 and _mostly(map(_CLOCK.match, own))
    ]
    return clocks[0] if len(clocks) == 1 else None


def date_parts(header: Header) -> dict[str, int]:
    """The columns headed year, month, day, hour and so on, that hold just that."""
    found: dict[str, int] = {}
    for position, heading in enumerate(header.cells):
        name = fold(heading)
        if name == "mm":
            name = "minute" if "month" in found or "hour" in found else "month"
        part = next((part for part, names in _PARTS.items() if re.fullmatch(names, name)), None)
        shape = r"[0-9]{1,4}|[^\W\d]{3,10}\.?" if part == "month" else "[0-9]{1,4}"
        cells = column(header, position)
        if part and cells and _mostly(re.fullmatch(shape, cell) for cell in cells):
            found.setdefault(part, position)
    return found


def stated_offset(labels: list[str]) -> int | None:
    """Seconds east of UTC, where a time's heading says so."""
    if not (found := _OFFSET.search(" ".join(labels).lower())):
        return None
    east = int(found[2] or 0) * 3600 + int(found[3] or 0) * 60
    return east if found[1] == "+" else -east


def _mostly(found: Iterator[object]) -> bool:
    marks = list(map(bool, found))
    return 2 * sum(marks) > len(marks)
