"""The layout of a pasted table: its cells, its headings, and the field behind each column."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest

from dictamen import limits
from dictamen.dossier.spelling import fold
from dictamen.problems import InputError, Problem
from dictamen.tables.headings import joined_headings
from dictamen.tables.pages import text_page
from dictamen.tables.spacing import parted
from dictamen.totals import headings as totals
from dictamen.web.shapes import Shape

KEY, VALUE, IGNORED, BY_HEADING = "key", "value", "-", "/*"

_YEAR = re.compile(r"(19|20|21)[0-9]{2}")
_DESIGNATION = re.compile(r"[A-Za-z]{1,5}[- ]?[0-9]{2,4}[A-Za-z]{0,4}")
_NUMERIC = re.compile(r"[^\w]*[0-9][^A-DF-Za-df-z]*")
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]\s*$|(%)")
_MULTIPLE = re.compile(r"(^|_)(miles|mil|millones|thousands?|millions?|000s?|kt|gg)(_|$)")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\u200b\ufeff]")
_WRAPPING = re.compile(r"^(sep=.|```\w*)\r?$", re.MULTILINE)
_TONNES = ("ton", "tons", "tonnes", "toneladas", "mg")
_TOTALS = ("total", "totales", "totals", "suma", "sum", "total_general", "grand_total")
_ROWS_ABOVE_HEADINGS = 10
_USUAL_COLUMNS = 40


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: list[str]


@dataclass(frozen=True, slots=True)
class Layout:
    """`skipped` are titles above the headings and totals below the rows."""

    headings: list[str] | None
    rows: list[Row]
    skipped: list[Row]


def targets_of(shape: Shape, key_label: str) -> dict[str, Shape]:
    """What a column can fill, by its pointer within a row."""
    item = shape.item or Shape("text")
    if shape.kind == "map":
        names = ("year", "año", "anio") if shape.by_year else ()
        return {KEY: Shape("text", key_label, names=names), VALUE: item}
    if item.kind != "object":
        return {VALUE: item}
    targets = dict(_leaves(item, "", ""))
    if "/id" in targets:
        # In a list of containers, the column headed "Container" names them.
        singulars = (name.removesuffix(end) for name in shape.names for end in ("s", "es"))
        targets["/id"].names += tuple(singulars)
    return targets


def _leaves(shape: Shape, pointer: str, section: str) -> Iterator[tuple[str, Shape]]:
    for name, field in shape.fields.items():
        at, label = f"{pointer}/{name}", f"{section}{field.label}"
        names = (*field.names, at)
        if field.kind == "object":
            yield from (
                _leaves(field, at, f"{label} › ") if field.role not in ("log", "table") else ()
            )
        elif field.item is None or field.item.is_single or field.item.role == "citation":
            yield at, replace(field, label=label, names=names)
        if field.kind == "map" and field.item:
            yield at + BY_HEADING, replace(field.item, label=label, names=(), by_year=field.by_year)


def lay_out(text: str, shape: Shape, targets: dict[str, Shape]) -> Layout:
    grid = _grid(text, single=len(targets) == 1)
    if (shape.by_year or "/year" in targets) and (top := _years_across(grid)) is not None:
        above, table = grid[:top], [row.cells for row in grid[top:]]
        if not _YEAR.fullmatch(table[0][0]):
            table[0][0] = table[0][0] or (targets.get("/year") or targets[KEY]).label
        turned = [Row(n, list(cells)) for n, cells in enumerate(zip(*table, strict=True), start=1)]
        layout = _split(turned, targets)
        return replace(layout, skipped=above + layout.skipped)
    return _split(grid, targets)


def _grid(text: str, *, single: bool) -> list[Row]:
    text = _WRAPPING.sub("", _INVISIBLE.sub("", text))
    if not single:
        lines_of = text_page(iter([text.encode(errors="replace")]), "")
        page = parted(lines_of)
        text = text if page is lines_of else b"".join([page.first, *page.rest]).decode()
    # A spreadsheet copies with tabs. The comma comes last: it may be a decimal mark.
    readings = [_lines(text, separator) for separator in ("\t" if single else "\t;|,")]
    lines = next(filter(_is_parted, readings), readings[0])
    cells = [[" ".join(cell.split()) for cell in line] for line in lines]
    filled = [(number, row) for number, row in enumerate(cells, start=1) if any(row)]
    width = max((len(row) for _, row in filled), default=0)
    if not filled or len(filled) * width > limits.LIST_ROWS * _USUAL_COLUMNS:
        raise InputError(Problem("web.not_a_table"))
    columns = [c for c in zip_longest(*(row for _, row in filled), fillvalue="") if any(c)]
    rows = zip(*columns, strict=True)
    return [Row(number, list(row)) for (number, _), row in zip(filled, rows, strict=True)]


def _lines(text: str, separator: str) -> list[list[str]]:
    try:
        return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True))
    except csv.Error:
        return []


def _is_parted(lines: list[list[str]]) -> bool:
    return 0 < sum(map(any, lines)) <= 2 * sum(len(line) > 1 for line in lines)


def _years_across(grid: list[Row]) -> int | None:
    """The row that has successive years along it, as cash flows usually do."""
    for index, row in enumerate(grid[:_ROWS_ABOVE_HEADINGS]):
        cells = [cell for cell in row.cells if fold(cell) not in _TOTALS]
        years = cells if cells and _YEAR.fullmatch(cells[0]) else cells[1:]
        below = (other.cells[0] for other in grid[index + 1 :])
        if len(years) > 1 and all(map(_YEAR.fullmatch, years)):
            successive = [int(year) - int(years[0]) for year in years] == list(range(len(years)))
            return index if successive and not any(map(_YEAR.fullmatch, below)) else None
        if _YEAR.fullmatch(row.cells[0]):
            break
    return None


def _split(grid: list[Row], targets: dict[str, Shape]) -> Layout:
    grid = _with_joined_headings(grid, targets)
    top = _heading_row(grid[:_ROWS_ABOVE_HEADINGS], targets)
    body = grid if top is None else grid[top + 1 :]
    totals = [row for row in body[-1:] if fold(row.cells[0]) in _TOTALS]
    rows = body[: len(body) - len(totals)]
    if top is None:
        return Layout(None, rows, totals)
    headings = grid[top].cells
    totals += [row for row in rows if row.cells == headings]
    rows = [row for row in rows if row.cells != headings]
    if rows and _holds_units(rows[0], targets):
        units = (cell.strip("()[]-") for cell in rows.pop(0).cells)
        headings = [f"{h} ({unit})" if unit else h for h, unit in zip(headings, units, strict=True)]
    return Layout(headings, rows, grid[:top] + totals)


def _with_joined_headings(grid: list[Row], targets: dict[str, Shape]) -> list[Row]:
    """Headings over two rows as one row, if they name more fields that way."""

    def named(cells: list[str]) -> int:
        return sum(bool(_target(cell, targets)) for cell in cells)

    for index, (upper, lower) in enumerate(pairwise(grid[:_ROWS_ABOVE_HEADINGS])):
        joined = joined_headings(upper.cells, lower.cells)
        if joined and named(joined) > max(named(upper.cells), named(lower.cells)):
            return [*grid[:index], Row(lower.number, joined), *grid[index + 2 :]]
    return grid


def _holds_units(row: Row, targets: dict[str, Shape]) -> bool:
    units = {target.unit for target in targets.values()} | {"%"}
    written = {cell.strip("()[]-") for cell in row.cells} - {""}
    return bool(written & units) and not any(map(_NUMERIC.fullmatch, written))


def _heading_row(rows: list[Row], targets: dict[str, Shape]) -> int | None:
    """The row that names most fields or, over numbers, the last that has words alone."""
    named = [
        0 if _has_figures(row) else sum(bool(_named(cell, targets)) for cell in row.cells)
        for row in rows
    ]
    if max(named):
        return named.index(max(named))
    if not any(target.kind in ("number", "integer") for target in targets.values()):
        return None
    numeric = (i for i, row in enumerate(rows) if any(map(_NUMERIC.fullmatch, row.cells)))
    first = next(numeric, 0)
    above = rows[first - 1].cells
    is_heading = first and all(above[1:]) and not _DESIGNATION.fullmatch(above[0])
    return first - 1 if is_heading else None


def _has_figures(row: Row) -> bool:
    return any(_NUMERIC.fullmatch(cell) and not _YEAR.fullmatch(cell) for cell in row.cells)


def bare_heading(heading: str) -> str:
    return _BRACKETS.sub("", heading).strip()


def _in_unit(heading: str, target: Shape) -> bool:
    """False where a heading states a unit that is not the field's: nothing is converted."""
    stated = _BRACKETS.search(heading)
    if _MULTIPLE.search(fold(heading)):
        return False
    if not stated or stated[2] or stated[1].strip() == "%":
        return not stated or target.fraction or "%" in target.unit
    unit = fold(re.sub(r"/\s*(año|year|yr|a)$", "", stated[1]))
    if target.unit == "t" and unit in _TONNES:
        return True
    return unit == fold(target.unit) or (not target.unit and stated[1].isupper())


def _named(heading: str, targets: dict[str, Shape]) -> list[str]:
    whole, bare = fold(heading), fold(bare_heading(heading))
    found = []
    for key, target in targets.items():
        names = {fold(name) for name in (*target.names, target.label)} - {""}
        exact = whole in names | {f"{name}_{fold(target.unit)}" for name in names}
        if not key.endswith(BY_HEADING) and (
            exact or (bare in names and _in_unit(heading, target))
        ):
            found.append(key)
    return _in_totals(heading) if not found and "/gas_nm3" in targets else found


def _in_totals(heading: str) -> list[str]:
    """A developer's own headings, where their unit needs no converting."""
    key = totals.meaning(heading)
    if key in ("gas", "methane"):
        field = {"Nm3": "/gas_nm3", "t": "/methane_t"}.get(
            totals.stated_volume(heading) or totals.stated_mass(heading) or ""
        )
        return [field] if field and not totals.needs_converting(heading) else []
    return ["/period" if key in ("date", "year") else f"/{key}"] if key else []


def propose_columns(layout: Layout, targets: dict[str, Shape]) -> list[str]:
    """A target for each column; blank where the user must say."""
    width, keys = len(layout.rows[0].cells), list(targets)
    if layout.headings is None:
        return keys[:width] if width in (2, len(keys)) and width <= len(keys) else [""] * width
    columns = [_target(heading, targets) for heading in layout.headings]
    # A table of shares, such as waste types and their fractions, needs no known headings either.
    first = targets[keys[0]]
    shares = width == 2 <= len(keys) and all(first.choice(row.cells[0]) for row in layout.rows)
    if (VALUE in targets and width == len(keys)) or (shares and targets[keys[1]].fraction):
        rest = iter(key for key in keys if key not in columns)
        for index, heading in enumerate(layout.headings):
            if not columns[index]:
                key = next(rest)
                columns[index] = key if key == KEY or _in_unit(heading, targets[key]) else ""
    return [c if c.endswith(BY_HEADING) or columns.count(c) == 1 else "" for c in columns]


def _target(heading: str, targets: dict[str, Shape]) -> str:
    found, bare = _named(heading, targets), bare_heading(heading)
    if not found and (_YEAR.fullmatch(bare) or _DESIGNATION.fullmatch(bare)):
        tables = (key for key in targets if key.endswith(BY_HEADING))
        found = [key for key in tables if targets[key].by_year == bare.isdecimal()]
    return found[0] if len(found) == 1 else ""
