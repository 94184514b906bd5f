"""The day of rows that give only a time: from a title, a line of its own, a sheet or a file."""

import re
from collections.abc import Callable, Sequence
from pathlib import PurePosixPath

import polars as pl

from dictamen.dossier.spelling import fold
from dictamen.signals.stamps import read_stamps
from dictamen.tables import days
from dictamen.tables.pages import Page, refuse

_DAY_LABELS = re.compile(
    r"fecha|date|dia|day|de|del|[a-z]{3,6}day|lunes|martes|miercoles|jueves|viernes|sabado|domingo|"
)
_MADE_ON = re.compile(r"(?i)print|impres|genera[td]|export|emisi|crea[td]|elabor|calibr|revis")
_DAY_OF_MONTH = re.compile(r"(?i)(?:d[ií]a|day)?\s*([0-9]{1,2})")
_YEAR = re.compile(r"(?<![0-9])20[0-9]{2}(?![0-9])")


def day_markers(
    rows: pl.DataFrame, named: Sequence[tuple[int, int, str]], title: Callable[[int], str | None]
) -> pl.DataFrame:
    """For the pages with `dateless` rows, a `marker` row for each date that they are given.

    `named` has page, line and date of the lines that name a day, and `title` gives a page's own.
    """
    dateless, line = pl.col("dateless").is_not_null(), pl.col("line")
    pages = rows.group_by("page").agg(
        first=line.min(), opens=dateless.sort_by(line).first(), some=dateless.any()
    )
    wanting = {page: (first, opens) for page, first, opens, some in pages.iter_rows() if some}
    found = [day for day in named if day[0] in wanting]
    opened = {page for page, at, _ in found if at < wanting[page][0]}
    for page in sorted(wanting.keys() - opened):
        if wanting[page][1] and (day := title(page)):
            found.append((page, 0, day))
    schema = {"page": pl.UInt32, "line": pl.UInt32, "day": pl.String}
    markers = pl.DataFrame(found, schema, orient="row").with_columns(marker=True)
    return markers.hstack(read_stamps(markers["day"])).drop("day") if found else rows.clear()


def day_of_page(page: Page, head: Sequence[bytes], period: days.Days | None) -> str | None:
    """From the lines above its data and the name of its sheet, or else from that of its file."""
    texts, sheet = [line.decode() for line in head], page.sheet or ""
    file = PurePosixPath(page.name.partition(" [")[0]).stem
    written = [*(day for text in texts for day in _days_of(text)), *days.days_in(sheet)]
    # A sheet copied from the day before keeps its title. A bare number may only count the sheets.
    if not (written and (days.days_in(sheet) or _DAY_OF_MONTH.fullmatch(sheet))):
        written += _completed(sheet, [*texts, file], period)
    written = written or days.days_in(file)
    if not written:
        return None
    readings = [days.possible_days(days.parse_day(day)) for day in written]
    if not (shared := set.intersection(*readings)):
        raise refuse("several_days", page.name, known=", ".join(dict.fromkeys(written)))
    return next(iter(shared)).isoformat() if len(shared) == 1 and len(written) > 1 else written[0]


def day_named(cells: list[str], titled: bool) -> str | None:
    """The date of a line that only names a day, or that is a title above headings."""
    text = " ".join(cells)
    if not (found := _days_of(text)):
        return None
    rest = fold(re.sub("0?0:00(:00)?", "", text.replace(found[0], ""))).split("_")
    return found[0] if titled or all(map(_DAY_LABELS.fullmatch, rest)) else None


def _completed(sheet: str, texts: list[str], period: days.Days | None) -> list[str]:
    """A sheet named `14` takes its month, and one named `14 mar` its year, from around it."""
    if number := _DAY_OF_MONTH.fullmatch(sheet):
        dates = (f"{month}-{number[1]}" for month in map(days.month_in, texts) if month)
        return days.days_in(next(dates, ""))
    years = set(_YEAR.findall(" ".join(texts))) or {str(day.year) for day in period or ()}
    spaced = re.sub("[-/._ ]+", " ", sheet)
    return days.days_in(f"{spaced} {years.pop()}") if len(years) == 1 else []


def _days_of(text: str) -> list[str]:
    """Those that do not say when the report was made."""
    made = _MADE_ON.search(text)
    return days.days_in(text[: made.start()] if made else text)
