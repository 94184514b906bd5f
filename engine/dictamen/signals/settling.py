"""What no single cell tells: the decimal mark, and the order of day and month."""

from dataclasses import dataclass

import polars as pl

from dictamen.dossier.logs import DateOrder, DecimalMark
from dictamen.signals import stamps
from dictamen.signals.clocks import seconds
from dictamen.tables.days import Days, Undecided, fitting_orders
from dictamen.tables.headings import Header
from dictamen.tables.marks import settle_mark
from dictamen.tables.pages import refuse

# Before a column's name: null, or whether a number such as 1,234 or 1.234 has the comma.
DOUBT = "doubt:"


@dataclass
class PageRows:
    """A page's data rows, and by column the decimal marks that its numbers have shown."""

    name: str
    header: Header
    rows: pl.DataFrame
    shown: dict[str, set[DecimalMark]]


def settle_numbers(pages: list[PageRows], declared: DecimalMark | None, small: str | None) -> None:
    """By the setting, else by the column, else by its file, else by the files like it.

    The `small` column never holds thousands, so it speaks for a file that shows nothing else.
    """
    for page in pages:
        if small and DOUBT + small in page.rows.columns and not _shown([page]):
            commas = page.rows[DOUBT + small].drop_nulls().unique()
            page.shown[small] = {DecimalMark.COMMA if c else DecimalMark.POINT for c in commas}
    for page in pages:
        for doubt in [name for name in page.rows.columns if name.startswith(DOUBT)]:
            key = doubt.removeprefix(DOUBT)
            mark = declared or settle_mark(page.shown[key], _shown([page]))
            if not (mark or _shown([page])):
                alike = [p for p in pages if p.header.separator == page.header.separator]
                mark = settle_mark(_shown(alike))
            if mark is None:
                _refuse_doubt(page, key)
            grouped = pl.col(doubt) != (mark == DecimalMark.COMMA)
            value = pl.when(grouped).then((pl.col(key) * 1000).round()).otherwise(key)
            page.rows = page.rows.with_columns(value.alias(key)).drop(doubt)


def _shown(pages: list[PageRows]) -> set[DecimalMark]:
    return {mark for page in pages for shown in page.shown.values() for mark in shown}


def _refuse_doubt(page: PageRows, key: str) -> None:
    """A lone point is a decimal point, unless semicolons or other numbers suggest commas."""
    suspect = page.header.separator == ";" or DecimalMark.COMMA in _shown([page])
    comma = pl.col(DOUBT + key)
    doubtful = page.rows.filter(comma.is_not_null() if suspect else comma)
    if doubtful.height:
        line, value, has_comma = doubtful.select("line", key, comma).row(0)
        written = f"{value:.3f}".replace(".", "," if has_comma else ".")
        raise refuse("ambiguous_number", page.name, line, value=written)


def settle_dates(
    pages: list[PageRows], declared: DateOrder | None, period: Days | None, continuous: bool
) -> None:
    """One order for all the files; or, where none fits them all, one for each."""
    open_pages = [page for page in pages if "undecided" in page.rows.columns]
    written = [
        {c: stamps.undecided_date(c) for c in page.rows["undecided"].drop_nulls().unique().sort()}
        for page in open_pages
    ]
    every = {date for dates in written for date in dates.values()}
    shared = [declared] if declared else fitting_orders(every, period, continuous)
    for page, dates in zip(open_pages, written, strict=True):
        orders = shared or fitting_orders(dates.values(), period, continuous)
        midnights = {code: _midnight(page, code, date, orders) for code, date in dates.items()}
        codes, second = page.rows["undecided"], page.rows["second"]
        at = codes.is_not_null().arg_true()
        midnight = codes.drop_nulls().replace_strict(midnights, return_dtype=pl.Int64)
        second = second.scatter(at, second.gather(at) + midnight)
        page.rows = page.rows.drop("undecided").with_columns(second)


def _midnight(page: PageRows, code: int, date: Undecided, orders: list[DateOrder]) -> int:
    readings = {date.read(order) for order in orders or [DateOrder.DMY]}
    days = sorted(day for day in readings if day)
    if len(days) == 1:
        return seconds(days[0])
    line = page.rows.filter(pl.col("undecided") == code)["line"][0]
    if not days:
        raise refuse("date_out_of_order", page.name, line, value=str(date))
    raise refuse("ambiguous_dates", page.name, line, value=str(date), first=days[0], second=days[1])
