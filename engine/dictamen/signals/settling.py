"""What no single cell tells: whether the mark in 1,234 or 1.234 is decimal."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from dictamen.dossier.logs import DecimalMark, ShareUnit
from dictamen.signals.request import Request
from dictamen.tables.marks import settle_mark
from dictamen.tables.pages import refuse

# Before a reading's key: null, or whether a number such as 1,234 or 1.234 has the comma.
DOUBT = "doubt:"
# A doubtful number is read as the column's others, if one way it is within this factor of them.
_ALIKE = 5

Marks = set[DecimalMark]


@dataclass(frozen=True, slots=True)
class Witness:
    """What a page shows of its numbers beyond the mapped columns."""

    name: str
    separator: str
    worksheet: bool
    elsewhere: Callable[[], Marks]


def settle_numbers(
    rows: pl.DataFrame,
    request: Request,
    pages: Sequence[Witness],
    shown: Mapping[int, Mapping[str, Marks]],
) -> pl.DataFrame:
    """By the setting, else by the column, else by its file, else by the files like it."""
    doubted = [key for key in request.readings if DOUBT + key in rows.columns]
    if not doubted:
        return rows
    own = {page: _of_page(pages[page], shown.get(page, {})) for page in rows["page"].unique()}
    for key in doubted:
        wanted = request.readings[key]
        # A share in per cent never has thousands, so it speaks for a file that shows nothing else.
        if wanted.unit in (ShareUnit.PERCENT, ShareUnit.FRACTION):
            silent = {page for page, marks in own.items() if not marks}
            for page, comma in rows.select("page", DOUBT + key).drop_nulls().unique().iter_rows():
                own[page] |= {_mark(comma)} if page in silent else set()
    alike: dict[str, Marks] = {}
    for page, marks in own.items():
        alike.setdefault(pages[page].separator, set()).update(marks)
    for key in doubted:
        doubt, value = pl.col(DOUBT + key), pl.col(key)
        usual = rows.select(value.filter(doubt.is_null() & (value > 0)).median()).item()
        by_page = (
            rows.filter(doubt.is_not_null()).group_by("page").agg(value.median(), doubt.first())
        )
        commas = {}
        for page, number, comma in by_page.sort("page").iter_rows():
            witness, sized = pages[page], _by_size(number, usual, comma)
            evidence = (shown.get(page, {}).get(key, set()), own[page], alike[witness.separator])
            if witness.worksheet:
                evidence = (evidence[0], sized, *evidence[1:])  # type: ignore[assignment]
            mark = request.source.decimal or settle_mark(*evidence) or settle_mark(sized)
            if mark is None:
                suspect = (
                    witness.worksheet or witness.separator == ";" or DecimalMark.COMMA in own[page]
                )
                _refuse_doubt(rows.filter(pl.col("page") == page), key, witness.name, suspect)
            commas[page] = mark == DecimalMark.COMMA
        grouped = doubt != pl.col("page").replace_strict(
            commas, default=None, return_dtype=pl.Boolean
        )
        whole = pl.when(grouped).then((value * 1000).round(6)).otherwise(value)
        rows = rows.with_columns(whole.alias(key)).drop(DOUBT + key)
    return rows


def _mark(comma: bool) -> DecimalMark:
    return DecimalMark.COMMA if comma else DecimalMark.POINT


def _of_page(witness: Witness, shown: Mapping[str, Marks]) -> Marks:
    return witness.elsewhere().union(*shown.values())


def _by_size(number: float, usual: float | None, comma: bool) -> Marks:
    """The mark that makes a doubtful number like the plain ones of its column."""
    if usual and 1 / _ALIKE < abs(number) * 1000 / usual < _ALIKE:
        return {_mark(not comma)}
    return {_mark(comma)} if usual and 1 / _ALIKE < abs(number) / usual < _ALIKE else set()


def _refuse_doubt(rows: pl.DataFrame, key: str, name: str, suspect: bool) -> None:
    """A lone point is a decimal point, unless something about the file is `suspect`."""
    comma = pl.col(DOUBT + key)
    doubtful = rows.filter(comma.is_not_null() if suspect else comma)
    if doubtful.height:
        line, value, has_comma = doubtful.select("line", key, comma).row(0)
        written = f"{value:.3f}".replace(".", "," if has_comma else ".")
        raise refuse("ambiguous_number", name, line, value=written)
