"""From a block of lines to columns of numbers and of yes or no."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass

import polars as pl

from dictamen.dossier import spelling
from dictamen.dossier.logs import DecimalMark
from dictamen.tables import marks
from dictamen.tables.headings import Header, body_rows
from dictamen.tables.pages import refuse

_ON = "run running encendido encendida marcha en_marcha operando en_operacion activo activa t v"
_OFF = "stop stopped apagado apagada paro parado parada detenido detenida inactivo inactiva f"
_STATES = dict.fromkeys(spelling.YES | set(_ON.split()), True)
_STATES |= dict.fromkeys(spelling.NO | set(_OFF.split()), False)
_PADDING = " \t\"'=\N{NO-BREAK SPACE}"
_BEYOND = "beyond"
_POINT_IN_NUMBER = re.compile(rb"\.[0-9]")


@dataclass(frozen=True, slots=True)
class Numbers:
    """`values` reads 1,234 and 1.234 as decimals; `doubt` has their mark, until it is settled."""

    values: pl.Series
    doubt: pl.Series | None
    shown: set[DecimalMark]


def read_block(
    block: bytes,
    header: Header,
    name: str,
    first_line: int,
    numeric: Collection[int],
    mark: DecimalMark | None,
) -> pl.DataFrame:
    """`line`, the first column and the header's wanted ones, each named by its position.

    The `numeric` ones come as floats where all their cells are plain numbers with the file's
    decimal `mark`; all else is text.
    """
    quoted = b'"' in block
    positions = sorted({0, *header.columns.values()})
    if mark is None and header.separator == "," and not quoted:
        mark = DecimalMark.POINT
    comma = mark == DecimalMark.COMMA
    # Told that commas are decimal, polars still reads 1.234 as a decimal too.
    typed = mark and not (comma and (header.separator == "," or _POINT_IN_NUMBER.search(block)))
    for floats in (numeric, ()) if typed and numeric else ((),):
        cells = _parse(block, header, positions, floats, comma and bool(floats))
        if cells is not None and (not quoted or cells.height == block.count(b"\n")):
            cells = cells.with_row_index("line", first_line)
            if cells[_BEYOND].count():
                beyond = cells.filter(pl.col(_BEYOND).str.strip_chars() != "")["line"]
                if len(beyond):
                    raise refuse("extra_cells", name, beyond[0], columns=len(header.cells))
            return cells.drop(_BEYOND)
    rows = body_rows(block, header, name, first_line)
    columns = {str(p): [cells[p] or None for _, cells in rows] for p in positions}
    lines = pl.Series("line", [line for line, _ in rows], pl.UInt32)
    return pl.DataFrame(columns, schema=dict.fromkeys(columns, pl.String)).with_columns(lines)


def _parse(
    block: bytes, header: Header, positions: list[int], floats: Collection[int], comma: bool
) -> pl.DataFrame | None:
    schema = {str(p): pl.Float64 if p in floats else pl.String for p in range(len(header.cells))}
    schema[_BEYOND] = pl.String
    try:
        return pl.read_csv(
            header.separator.join(schema).encode() + b"\n" + block,
            separator=header.separator,
            schema=schema,
            columns=[*map(str, positions), _BEYOND],
            truncate_ragged_lines=True,
            decimal_comma=comma,
        )
    except pl.exceptions.PolarsError:
        return None


def by_distinct(written: pl.Series, read: Callable[[pl.Series], pl.DataFrame]) -> pl.DataFrame:
    """`read(written)`, done once for each distinct cell: a log repeats most of them."""
    distinct = written.unique().alias("written")
    known = read(distinct).with_columns(distinct)
    rows = written.to_frame("written")
    return rows.join(known, on="written", how="left", maintain_order="left").drop("written")


def read_numbers(cells: pl.Series, worksheet: bool) -> Numbers:
    """Each cell by its own spelling; what is not a number is null."""
    if cells.dtype == pl.Float64:
        return Numbers(cells.fill_nan(None) if cells.is_nan().any() else cells, None, set())
    shown: set[DecimalMark] = set()
    read = by_distinct(cells, lambda distinct: _numbers(distinct, worksheet, shown))
    return Numbers(read["value"], read["doubt"] if read["doubt"].count() else None, shown)


def _numbers(cells: pl.Series, worksheet: bool, shown: set[DecimalMark]) -> pl.DataFrame:
    """`value` and `doubt`. Adds to `shown` the marks that the cells leave no doubt about."""
    values = cells.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    if values.null_count() > cells.null_count():
        odd = (values.is_null() & cells.is_not_null()).arg_true()
        bare = cells.gather(odd).str.normalize("NFKC").str.strip_chars(_PADDING + "%")
        plain, grouping = _without_groups(bare.str.replace("\N{MINUS SIGN}", "-"))
        shown |= grouping
        cells = cells.clone().scatter(odd, plain)
        values = cells.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    doubtful = cells.str.contains(marks.AMBIGUOUS)
    commas = cells.str.contains(",", literal=True)
    certain = values.is_not_null() & ~doubtful
    if (commas & certain).any():
        shown.add(DecimalMark.COMMA)
    # A sheet's numbers come with a point whatever its language.
    if worksheet:
        doubtful &= commas
    elif (cells.str.contains(".", literal=True) & certain).any():
        shown.add(DecimalMark.POINT)
    return pl.select(value=values.fill_nan(None), doubt=pl.when(doubtful).then(commas))


def _without_groups(cells: pl.Series) -> tuple[pl.Series, set[DecimalMark]]:
    """Numbers with their thousands separators taken out, where those can be told."""
    fits = {mark: cells.str.contains(pattern) for mark, pattern in marks.WRITTEN_WITH.items()}
    plain, shown = cells, set()
    for mark, other in ((DecimalMark.POINT, ","), (DecimalMark.COMMA, ".")):
        grouped = fits[mark] & ~cells.str.contains(marks.AMBIGUOUS)
        plain = cells.str.replace_all(f"[{other}{marks.SPACES}]", "").zip_with(grouped, plain)
        if (grouped & cells.str.contains(other, literal=True)).any():
            shown.add(mark)
    return plain, shown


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
        .str.replace(r"^([01])[.,]0*$", "$1")
    )
    states = words.replace_strict(_STATES, default=None, return_dtype=pl.Boolean)
    on, off = written.filter(states), written.filter(~states)
    is_on = cells.is_in(on.implode())
    return pl.select(pl.when(is_on | cells.is_in(off.implode())).then(is_on)).to_series()
