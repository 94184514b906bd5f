"""From blocks of lines to columns of cells, and from those to numbers and to yes or no."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

import polars as pl

from dictamen.dossier import spelling
from dictamen.dossier.logs import DecimalMark
from dictamen.tables import marks
from dictamen.tables.headings import Header
from dictamen.tables.lines import body_rows
from dictamen.tables.pages import TEXT_MARK

_ON = (
    "run running encendido encendida marcha en_marcha operando en_operacion activo activa t v "
    "-1 active started lit online funcionando operating"
)
_OFF = (
    "stop stopped apagado apagada paro parado parada detenido detenida inactivo inactiva f "
    "inactive offline trip tripped standby shutdown fuera_de_servicio"
)
_STATES = dict.fromkeys(spelling.YES | set(_ON.split()), True)
_STATES |= dict.fromkeys(spelling.NO | set(_OFF.split()), False)
_PADDING = " \t\"'=\N{NO-BREAK SPACE}\x1a"
_POINT_IN_NUMBER = re.compile(rb"\.[0-9]")
_WITH_UNIT = r"^([<≤]?\s*[-+]?[0-9.,][0-9.,\s']*(?:[eE][-+]?[0-9]+)?)(.*)$"
_STOPPED = (
    "(?i)^([-\N{EN DASH}\N{EM DASH}]+|off|stop(ped)?|apagad[oa]|paro|parad[oa]|sin flujo|no flow|"
    "low?|under( ?range)?|bajo rango|< ?(lo[dq]|l[dc]|m?dl|m[ií]n))$"
)
# As accountants write a negative number.
_NEGATIVE = r"^(?:\(([0-9.,]+)\)|([0-9.,]+)-)$"
# The name of the column that is true where a row has more cells than there are headings.
BEYOND = "beyond"


@dataclass(frozen=True, slots=True)
class Part:
    """Whole lines of a page, from `line` on. `page` is the reader's own number for it."""

    page: int
    name: str
    line: int
    body: bytes
    count: int


def read_parts(
    parts: Sequence[Part],
    header: Header,
    positions: Collection[int],
    numeric: Collection[int],
    mark: DecimalMark | None,
) -> pl.DataFrame:
    """`page`, `line`, `beyond` and the cells at `positions`, each column named by its position.

    The `numeric` ones come as floats where all their cells are plain numbers with the decimal
    `mark`; all else is text. Many small parts are parsed as one.
    """
    names = [*map(str, range(len(header.cells))), BEYOND]
    block = b"".join([header.separator.join(names).encode(), b"\n", *(p.body for p in parts)])
    if mark is None and header.separator == "," and b'"' not in block:
        mark = DecimalMark.POINT
    comma = mark == DecimalMark.COMMA
    # Told that commas are decimal, polars still reads 1.234 as a decimal too.
    typed = mark and not (comma and (header.separator == "," or _POINT_IN_NUMBER.search(block)))
    for floats in (numeric, ()) if typed and numeric else ((),):
        cells = _parse(block, header, sorted(positions), floats, comma and bool(floats))
        if cells is not None and cells.height == sum(part.count for part in parts):
            beyond = (
                pl.col(BEYOND).str.strip_chars(_PADDING) != "" if cells[BEYOND].count() else False
            )
            return cells.with_columns(*_places(parts), beyond=beyond)
    return pl.concat(_row_by_row(part, header, positions) for part in parts)


def _places(parts: Sequence[Part]) -> list[pl.Series]:
    if len(parts) == 1:
        first = parts[0]
        lines = pl.int_range(first.line, first.line + first.count, dtype=pl.UInt32, eager=True)
        page = pl.repeat(first.page, first.count, dtype=pl.UInt32, eager=True)
        return [page.alias("page"), lines.alias("line")]
    spans = pl.DataFrame(
        [(p.page, p.line, p.count) for p in parts], ["page", "line", "count"], orient="row"
    )
    ranges = pl.int_ranges("line", pl.col("line") + pl.col("count"), dtype=pl.UInt32)
    return spans.select(pl.col("page").cast(pl.UInt32), line=ranges).explode("line").get_columns()


def _parse(
    block: bytes, header: Header, positions: list[int], floats: Collection[int], comma: bool
) -> pl.DataFrame | None:
    schema = {str(p): pl.Float64 if p in floats else pl.String for p in range(len(header.cells))}
    schema[BEYOND] = pl.String
    try:
        return pl.read_csv(
            block,
            separator=header.separator,
            schema=schema,
            columns=[*map(str, positions), BEYOND],
            truncate_ragged_lines=True,
            decimal_comma=comma,
        )
    except pl.exceptions.PolarsError:
        return None


def _row_by_row(part: Part, header: Header, positions: Collection[int]) -> pl.DataFrame:
    rows = list(body_rows(part.body, header, part.name, part.line))
    width = len(header.cells)
    return pl.DataFrame(
        [
            *(
                pl.Series(str(p), [cells[p] or None for _, cells in rows], pl.String)
                for p in positions
            ),
            pl.Series(BEYOND, [any(cells[width:]) for _, cells in rows], pl.Boolean),
            pl.Series("page", [part.page] * len(rows), pl.UInt32),
            pl.Series("line", [line for line, _ in rows], pl.UInt32),
        ]
    )


def by_distinct(written: pl.Series, read: Callable[[pl.Series], pl.DataFrame]) -> pl.DataFrame:
    """`read(written)`, done once for each distinct cell: a log repeats most of them."""
    distinct = written.unique().alias("written")
    known = read(distinct).with_columns(distinct)
    rows = written.to_frame("written")
    return rows.join(known, on="written", how="left", maintain_order="left").drop("written")


def read_numbers(cells: pl.Series, worksheet: bool) -> pl.DataFrame:
    """Each cell of text by its own spelling.

    `value` reads 1,234 and 1.234 as decimals; `doubt` is then whether it has the comma. `comma` is
    the same for a cell that leaves no doubt. `unit` is what follows the number. A cell is `low` if
    it is below a range, as `<1`; `stopped`, as a dash or `OFF`; or `filled` with anything at all.
    """
    return by_distinct(cells, lambda distinct: _numbers(distinct, worksheet))


def _numbers(cells: pl.Series, worksheet: bool) -> pl.DataFrame:
    bare = cells.str.normalize("NFKC").str.replace("\N{MINUS SIGN}", "-").str.strip_chars(_PADDING)
    bare = bare.str.replace(_NEGATIVE, "-${1}${2}").str.replace("^([-+]) +([0-9])", "${1}${2}")
    number, unit = bare.str.extract_groups(_WITH_UNIT).struct.unnest()
    low = number.str.contains("^[<≤]")
    plain, grouping = _without_groups(number.str.strip_chars("<≤ "))
    values = plain.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    commas, points = (plain.str.contains(mark, literal=True) for mark in ",.")
    doubtful = plain.str.contains(marks.AMBIGUOUS) & (unit != "%")
    # A sheet's numbers come with a point whatever its language.
    if worksheet:
        doubtful &= commas | cells.str.starts_with(TEXT_MARK) | (unit != "")
    certain = values.is_not_null() & ~doubtful & (commas | (points & (not worksheet)))
    return pl.select(
        value=pl.when(bare.str.to_lowercase().str.contains(r"^[-+]?inf(inity)?$"))
        .then(float("inf"))
        .otherwise(values),
        doubt=pl.when(doubtful).then(commas),
        comma=pl.when(certain).then(commas).otherwise(grouping),
        unit=pl.when(values.is_not_null() & (unit != "")).then(unit.str.strip_chars()),
        low=low,
        stopped=bare.str.contains(_STOPPED),
        filled=bare != "",
    )


def _without_groups(cells: pl.Series) -> tuple[pl.Series, pl.Series]:
    """Numbers without the thousands separators that can be told, and whether those were points."""
    plain, comma = cells, pl.repeat(None, len(cells), dtype=pl.Boolean, eager=True)
    for mark, other in ((DecimalMark.POINT, ","), (DecimalMark.COMMA, ".")):
        fits = cells.str.contains(marks.WRITTEN_WITH[mark]) & ~cells.str.contains(marks.AMBIGUOUS)
        fits = fits.fill_null(False)
        plain = cells.str.replace_all(f"[{other}{marks.SPACES}]", "").zip_with(fits, plain)
        comma = comma.set(fits & cells.str.contains(other, literal=True), other == ".")
    return plain, comma


def read_states(cells: pl.Series) -> pl.Series:
    """Yes, no, or null for anything else."""
    ones = cells == "1"
    if (ones | (cells == "0")).all():
        return ones
    written = cells.drop_nulls().unique()
    words = (
        written.str.strip_chars(_PADDING)
        .str.to_lowercase()
        .str.replace_many(["í", "ó", "\N{COMBINING ACUTE ACCENT}", " "], ["i", "o", "", "_"])
        .str.replace(r"^(0|-?1)[.,]0*$", "$1")
    )
    states = words.replace_strict(_STATES, default=None, return_dtype=pl.Boolean)
    on, off = written.filter(states), written.filter(~states)
    is_on = cells.is_in(on.implode())
    return pl.select(pl.when(is_on | cells.is_in(off.implode())).then(is_on)).to_series()
