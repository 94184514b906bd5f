"""Finding a table's separator and its headings, in one row or several, below any titles."""

import itertools
import re
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from dictamen import limits
from dictamen.dossier.logs import UNNAMED
from dictamen.dossier.spelling import closest, fold
from dictamen.problems import InputError
from dictamen.tables.pages import Page, refuse, split_rows
from dictamen.tables.units import is_unit, units_in_title

_SEPARATORS = ",;\t|"
_HEAD_BYTES = 256 * 1024
_HEAD_ROWS = 200
_STACKED_ROWS = 3
_ROWS_OF_NOTES = 12
_SAMPLED_ROWS = 20
_NAMED = 40
_fold = lru_cache(maxsize=16_384)(fold)
_SPELLINGS: tuple[Callable[[str], str], ...] = (
    str,
    str.casefold,
    _fold,
    lambda heading: _fold(heading).replace("_", ""),
)
_FIGURE = re.compile(r"[-+<>'=\"]*[0-9]*[.,]?[0-9]+(?:[-/:., eE+][0-9]+)*\s*%?")
_STAMP = re.compile(
    r"[0-9]{1,2}[:h][0-9]{2}|[0-9]{1,4}([-/.])[0-9]{1,2}\1[0-9]{1,4}|"
    r"[0-9]{1,2}[-/ ](?:de )?[^\W\d]{3,10}\.?[-/ ](?:de )?[0-9]{2}|^[0-9]{10,14}$"
)
# Matched against a cell in lower case.
SUMMARY = (
    r"^\W*(gran |grand |sub-? ?|daily |monthly |hourly |day |valor )?(total(es|s)?|suma?|"
    r"prom(edios?)?|ave(rage)?|avg|mean|media(na?)?|m[aáií][xn](im[oa]s?|imum)?|count|cuenta|resumen|"
    r"summary|acumulado|st(an)?d(ard)?\.? ?dev\w*|desv\w*|varian(ce|za)|range|rango|s\.?d|rms)\b"
)


@dataclass(frozen=True, slots=True)
class Row:
    line: int
    last_line: int
    cells: list[str]


@dataclass(frozen=True, slots=True)
class Header:
    """`cells` has a name for each column, and `columns` the position of each wanted one found."""

    separator: str
    line: int
    last_line: int
    cells: list[str]
    columns: dict[str, int] = field(default_factory=dict)
    # By column: each text that heads it, rows of units and the like too.
    labels: list[list[str]] = field(default_factory=list)
    label_lines: dict[str, int] = field(default_factory=dict)
    # The last line before the first row of figures, and a few of those rows.
    body_after: int = 0
    sample: list[list[str]] = field(default_factory=list)
    # What a title such as "Units: scfm" gives for the columns that state none.
    title_units: list[str] = field(default_factory=list)


def head_rows(page: Page) -> Iterator[tuple[str, list[Row]]]:
    """The first rows under each separator that the page has, the likeliest first."""
    text = page.first[:_HEAD_BYTES].decode(errors="ignore")
    separators = "\t" if page.tabbed else [s for s in _SEPARATORS if s in text] or ","
    for rank, separator in enumerate(sorted(separators, key=text.count, reverse=True)):
        rows: list[Row] = []
        too_wide = None
        try:
            for row in itertools.islice(
                split_rows(text, separator, page.name), _HEAD_ROWS + _SAMPLED_ROWS
            ):
                if len(row[2]) > limits.TABLE_COLUMNS:
                    too_wide = row[0]
                    break
                rows.append(Row(*row))
        except InputError:
            pass
        if too_wide and not rank and not any(has_figures(row.cells) for row in rows):
            raise refuse("too_many_columns", page.name, too_wide, limit=limits.TABLE_COLUMNS)
        yield separator, rows


def find_header(
    page: Page, wanted: Mapping[str, Sequence[str]], leading: Collection[str] = ()
) -> Header:
    """The first rows with the most of the wanted columns; each may go by several headings.

    The `leading` ones may come again, at the left of each of several tables side by side.
    """
    best: tuple[tuple[int, ...], str, list[Row], slice, dict[str, list[int]]] | None = None
    for separator, rows in head_rows(page):
        if any(UNNAMED in names for names in wanted.values()):
            _make_room_for_the_time(rows)
        for stack in stacks(rows):
            found = _of_one_table(_match(_names(rows[stack]), wanted), leading)
            found |= _unnamed(rows, stack, wanted) if found or len(wanted) == 1 else {}
            twice = sum(len(positions) > 1 for positions in found.values())
            # Where nothing settles it, the fullest headings give the most helpful refusal.
            hint = (
                stack.stop - stack.start
                if twice
                else 0
                if found
                else words(rows[stack.stop - 1].cells)
            )
            score = (len(found), -twice, hint)
            if best is None or score > best[0]:
                best = score, separator, rows, stack, found
            if len(found) == len(wanted) and not twice:
                return _chosen(page, separator, rows, stack, found)
    return _chosen(page, *best[1:]) if best else Header(",", 1, 1, [])


def stacks(rows: list[Row]) -> Iterator[slice]:
    """Each run of rows that might be the headings."""
    for index, row in enumerate(rows[:_HEAD_ROWS]):
        if not (words(row.cells) or (index == 0 and any(row.cells))):
            continue
        below = rows[index + 1].cells if index + 1 < len(rows) else []
        if _goes_on(row.cells, below):
            continue
        yield slice(index, index + 1)
        for top in range(index - 1, max(index - _STACKED_ROWS, -1), -1):
            if has_figures(row.cells) or not any(rows[top].cells) or has_stamp(rows[top].cells):
                break
            yield slice(top, index + 1)


def header_of(separator: str, rows: list[Row], stack: slice) -> Header:
    """The header that these rows make, with what lies between them and the figures."""
    heads, below = rows[stack], rows[stack.stop :]
    notes = list(itertools.takewhile(lambda r: not has_figures(r.cells), below[:_ROWS_OF_NOTES]))
    sample = [row.cells for row in below[len(notes) :] if any(row.cells)][:_SAMPLED_ROWS]
    above = list(itertools.takewhile(lambda r: any(r.cells), reversed(rows[: stack.start])))
    width = _width(separator, heads, [*above, *notes], sample)
    units = [row for row in above[:_STACKED_ROWS] if _holds_units(row.cells)]
    # A row of group names that no mapping needs may still state their unit.
    units += [row for row in above[:1] if words(row.cells) == sum(map(bool, row.cells)) > 1]
    labelling = [_padded(row.cells, width) for row in (*heads, *notes, *units)]
    labelling[: len(heads)] = [_padded(cells, width) for cells in _spread(heads)]
    titled = {unit: r.line for r in rows[: stack.start] for unit in units_in_title(r.cells)}
    return Header(
        separator,
        heads[0].line,
        heads[-1].last_line,
        _padded(_shown(heads), width),
        labels=[list(filter(None, column)) for column in zip(*labelling, strict=True)],
        label_lines=titled | {c: row.line for row in (*units, *notes, *heads) for c in row.cells},
        body_after=(notes or heads)[-1].last_line,
        sample=[_padded(cells, width) for cells in sample],
        title_units=list(titled),
    )


def joined_headings(upper: list[str], lower: list[str]) -> list[str] | None:
    """One name for each column, if these are two rows of merged headings."""
    merged = any(upper) and not has_figures(upper) and _goes_on(upper, lower)
    return _shown([Row(0, 0, upper), Row(0, 0, lower)]) if merged else None


def missing_column(name: str, line: int, known: Sequence[str], heading: str) -> InputError:
    found = [cell[:_NAMED] for cell in known if cell]
    near = closest(heading, found)
    details = {"heading": heading[:60], "near": near, "known": ", ".join(found[:_NAMED]) or "-"}
    return refuse("no_column_near" if near else "no_column", name, line, **details)


def positions(names: Sequence[str], wanted: str) -> list[int]:
    """Which of the names are the wanted one, as a heading would be."""
    return _match([[name] for name in names], {"": [wanted]}).get("", [])


def words(cells: Sequence[str]) -> int:
    return sum(bool(re.match(r"\W*[^\W\d]", cell)) for cell in cells)


def has_figures(cells: Sequence[str]) -> bool:
    return any(_FIGURE.fullmatch(cell[:60]) for cell in cells) or has_stamp(cells)


def has_stamp(cells: Sequence[str]) -> bool:
    return any(_STAMP.search(re.sub("(?:GMT|UTC) ?[-+][0-9:]+", "", cell[:80])) for cell in cells)


def _chosen(
    page: Page, separator: str, rows: list[Row], stack: slice, found: dict[str, list[int]]
) -> Header:
    header = header_of(separator, rows, stack)
    for at in found.values():
        if len(at) > 1:
            names = dict.fromkeys(header.cells[position][:60] for position in at)
            if len(names) == 1:
                raise refuse("repeated_column", page.name, header.line, heading=next(iter(names)))
            raise refuse("several_columns", page.name, header.line, known='", "'.join(names))
    return replace(header, columns={key: at[0] for key, at in found.items()})


def _of_one_table(found: dict[str, list[int]], leading: Collection[str]) -> dict[str, list[int]]:
    """With the leading columns of the table in which the others begin."""
    again = {key: at for key, at in found.items() if key in leading and len(at) > 1}
    others = [at for key, at in found.items() if key not in leading]
    if not again or not others or any(len(at) > 1 for at in others):
        return found
    (first,), (last,) = min(others), max(others)
    for at in again.values():
        # Neighbours are a start and an end, or two clocks. Only whole stamps are compared later.
        adjoining = any(b - a <= len(again) for a, b in itertools.pairwise(at))
        if adjoining or first < at[0] or (len(leading) > 1 and any(first < p < last for p in at)):
            return found
    return found | {key: [max(p for p in at if p <= first)] for key, at in again.items()}


def _padded(cells: list[str], width: int) -> list[str]:
    return cells[:width] + [""] * (width - len(cells))


def _holds_units(cells: list[str]) -> bool:
    filled = list(filter(None, cells))
    return len(filled) > 1 and 2 * sum(map(is_unit, filled)) >= len(filled)


def _goes_on(upper: list[str], lower: list[str]) -> bool:
    """Whether the next row names the columns of a heading that is merged across them."""
    if has_figures(lower):
        return False
    first = next(index for index, cell in enumerate(upper) if cell)
    beneath = list(zip(_padded(upper, len(lower)), lower, strict=True))[first:]
    wide = len(lower) <= len(upper) or words(upper) < words(lower)
    return wide and any(not above and cell and not is_unit(cell) for above, cell in beneath)


def _width(separator: str, heads: list[Row], others: list[Row], sample: list[list[str]]) -> int:
    """A recorder ends each row with counts that its row of tags does not name."""
    named, widths = max(len(row.cells) for row in heads), {len(cells) for cells in sample[:-1]}
    if len(widths) != 1 or (width := widths.pop()) <= named:
        return named
    if separator != "," or any(len(row.cells) == width for row in others):
        return width
    # Between commas, a further cell may be a number's own decimals or thousands.
    text = "\n".join(",".join(cells) for cells in sample)
    grouped = re.search(r"(?m)(^|,)[0-9]{1,3},[0-9]{3}(\.|,|$)", text)
    return width if re.search(r",-?[0-9]+\.[0-9]+,", text) and not grouped else named


def _spread(heads: list[Row]) -> list[list[str]]:
    """The rows' cells, with a group's name reaching over the columns to its right."""
    width = max(len(row.cells) for row in heads)
    rows = [_padded(row.cells, width) for row in heads]
    for level in reversed(range(len(rows) - 1)):
        upper, lower = rows[level], rows[level + 1]
        first = next(index for index, cell in enumerate(upper) if cell)
        # A name centred over its group does not show where the group begins.
        if not set(filter(None, lower[:first])) & set(lower[first:]):
            for index in range(first + 1, width):
                upper[index] = upper[index] or (upper[index - 1] if lower[index] else "")
    return rows


def _parts(heads: list[Row]) -> list[list[str]]:
    """By column, its text in each row."""
    return [list(dict.fromkeys(filter(None, own))) for own in zip(*_spread(heads), strict=True)]


def _names(heads: list[Row]) -> list[list[str]]:
    if len(heads) == 1:
        return [[cell] for cell in heads[0].cells]
    return [
        [" ".join(some) for n in range(len(parts)) for some in itertools.permutations(parts, n + 1)]
        for parts in _parts(heads)
    ]


def _shown(heads: list[Row]) -> list[str]:
    """Each column's lowest name, with its group's where others have the same."""
    if len(heads) == 1:
        return heads[0].cells
    parts = [[part for part in own if not is_unit(part)] or own for own in _parts(heads)]
    shown = [own[-1] if own else "" for own in parts]
    for depth in range(2, len(heads) + 1):
        shown = [
            " ".join(own[-depth:]) if shown.count(name) > 1 else name
            for name, own in zip(shown, parts, strict=True)
        ]
    # Only their units may tell two apart, as "CH4" over "%" and over "t".
    whole = [" ".join(own) for own in _parts(heads)]
    return [own if shown.count(name) > 1 else name for name, own in zip(shown, whole, strict=True)]


def _make_room_for_the_time(rows: list[Row]) -> None:
    """Some programs leave out not only the first heading, but its cell."""
    first = next((index for index, row in enumerate(rows) if has_stamp(row.cells[:1])), 0)
    for row in rows[:first]:
        if len(row.cells) == len(rows[first].cells) - 1 and row.cells[0]:
            row.cells.insert(0, "")


def _unnamed(
    rows: list[Row], stack: slice, wanted: Mapping[str, Sequence[str]]
) -> dict[str, list[int]]:
    """The columns without a heading that hold dates or times, for the keys that want one."""
    keys = [key for key, names in wanted.items() if UNNAMED in names]
    below = (row.cells for row in rows[stack.stop :] if has_figures(row.cells))
    if not keys or not (cells := next(below, None)):
        return {}
    named = enumerate(zip(_shown(rows[stack]), cells, strict=False))
    bare = [index for index, (heading, cell) in named if cell and not heading]
    stamps = [index for index in bare if has_stamp([cells[index]])] or bare[:1]
    return {key: [index] for key, index in zip(keys, stamps, strict=False)}


def _match(names: list[list[str]], wanted: Mapping[str, Sequence[str]]) -> dict[str, list[int]]:
    """Each column by the strictest spelling that finds it, so `CH4` is not taken for `CH4 %`."""
    found: dict[str, list[int]] = {}
    for spell in _SPELLINGS:
        if len(found) == len(wanted):
            break
        spelt: dict[str, dict[int, None]] = {}
        for index, own in enumerate(names):
            for name in own:
                spelt.setdefault(spell(name[:200]), {})[index] = None
        spelt.pop("", None)
        for key in [key for key in wanted if key not in found]:
            if at := {i for heading in wanted[key] for i in spelt.get(spell(heading[:200]), ())}:
                found[key] = sorted(at)
    return {key: found[key] for key in wanted if key in found}
