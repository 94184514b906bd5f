"""Totals from a sheet of the developer's workbook, or from a CSV file."""

import datetime as dt
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from dictamen.dossier import spelling
from dictamen.dossier.fields import field_label
from dictamen.dossier.folder import Folder
from dictamen.dossier.logs import DateOrder, FlowColumn
from dictamen.dossier.totals import (
    Days,
    MassUnit,
    TotalsColumns,
    TotalsRow,
    TotalsTable,
    VolumeUnit,
    month_of,
    named_days,
    range_of,
)
from dictamen.dossier.validation import problems_in
from dictamen.exhibits import Place
from dictamen.language import Text
from dictamen.problems import InputError, Problem
from dictamen.signals import units
from dictamen.tables.files import read_pages
from dictamen.tables.headings import SUMMARY, has_stamp, head_rows, header_of, stacks
from dictamen.tables.lists import TextTable, read_table
from dictamen.tables.pages import refuse
from dictamen.tables.units import stated_reference_c
from dictamen.totals import headings

_DATES = ("date", "period", "year", "start")
_KG_PER_T = 1000
_HEAD_ROWS = 40
# Printed figures are rounded, so they add up to their total only within this share.
_ROUNDING = 0.001
_RISES_OF_A_COUNTER = 3
_YEAR = re.compile(r"(?<![0-9])(?:19|20)[0-9]{2}(?![0-9])")


def sheet_rows(source: TotalsTable, pointer: str, folder: Folder) -> list[tuple[TotalsRow, Place]]:
    """Raises `InputError`, which names the sheet and its row, or the field to give."""
    rows: list[tuple[TotalsRow, Place]] = []
    for path in folder.require(source.path, f"{pointer}/path", "table"):
        name = folder.name(path)
        for sheet, wanted in _find_columns(source, path, name, pointer):
            table = read_table(path, name, wanted, wanted, sheet, source.decimal, source.date_order)
            rows += _rows(_without_subtotals(table), source.columns, pointer)
    return rows


def _find_columns(
    source: TotalsTable, path: Path, name: str, pointer: str
) -> Iterator[tuple[str | None, dict[str, list[str]]]]:
    """The sheet, or each that a glob names, and its columns' headings: as given, or recognised."""
    given = {key: column.name for key, column in source.columns if column and column.name}
    tables: list[tuple[int, str | None, str, list[str], dict[str, list[str]]]] = []
    for page in read_pages(path, name, source.sheet):
        headers = [
            header_of(separator, rows, stack)
            for separator, rows in head_rows(page)
            for stack in stacks(rows[:_HEAD_ROWS])
        ]
        found = [(own.cells, _recognised(own.cells, own.labels, given)) for own in headers]
        if found:
            cells, columns = max(found, key=lambda pair: (len(pair[1]), _distinct(pair[1])))
            tables.append(
                (len(columns), page.sheet if page.worksheet else None, page.name, cells, columns)
            )
    if not tables:
        raise refuse("no_rows", name)
    if not (re.search("[*?]", source.sheet or "") and all(table[1] for table in tables)):
        most = max(table[0] for table in tables)
        if len(tables := [table for table in tables if table[0] == most]) > 1:
            known = {"known": ", ".join(table[2] for table in tables)}
            raise InputError(Problem("totals.several_sheets", known, pointer=f"{pointer}/sheet"))
    for _, sheet, _, cells, columns in tables:
        columns.update({key: [heading] for key, heading in given.items()})
        if "date" in columns and "period" not in given:
            columns["period"] = columns["date"]
        columns.pop("date", None)
        _refuse_doubts(columns, cells, pointer)
        # A key is a heading too, and must not find a column that was passed over.
        yield sheet, {f"totals:{key}": own for key, own in columns.items()}


def _distinct(columns: dict[str, list[str]]) -> int:
    return len({heading for own in columns.values() for heading in own})


def _recognised(
    cells: Sequence[str], labels: Sequence[Sequence[str]], given: dict[str, str]
) -> dict[str, list[str]]:
    named = {spelling.fold(heading): key for key, heading in given.items()}
    found: dict[str, list[str]] = {}
    for cell, own in zip(cells, labels, strict=True):
        key = named.get(spelling.fold(cell))
        meant = headings.meaning(cell)
        meant = meant if meant in (*_DATES, "end") else headings.meaning(" ".join([cell, *own]))
        if cell and (key := key or (meant if meant not in given else None)):
            found.setdefault(key, []).append(cell)
    return found


def _refuse_doubts(columns: dict[str, list[str]], cells: Sequence[str], pointer: str) -> None:
    def fault(code: str, key: str, known: Sequence[str]) -> InputError:
        label = field_label(TotalsColumns, key)[0]
        details = {
            "column": Text(f'"{label.en}"', f'"{label.es}"'),
            "key": key,
            "known": ", ".join(f'"{cell[:40]}"' for cell in known[:40] if cell),
        }
        return InputError(Problem(f"totals.{code}", details, pointer=f"{pointer}/columns/{key}"))

    for key, own in columns.items():
        if len(own) > 1:
            raise fault("several_columns", key, own)
    if not columns.keys() & set(_DATES):
        raise fault("no_column", "period", cells)
    needed = [] if "methane" in columns else ["gas", "methane_fraction"]
    needed += ["end"] if "start" in columns and "period" not in columns else []
    if absent := [key for key in needed if key not in columns]:
        raise fault("no_column", absent[0], cells)


def _without_subtotals(table: TextTable) -> TextTable:
    """Without rows such as "Total 2021", and with plain keys."""
    columns = {key.removeprefix("totals:"): at for key, at in table.header.columns.items()}
    dates = [at for key, at in columns.items() if key in _DATES]
    table = replace(table, header=replace(table.header, columns=columns))
    labelled = [
        any(re.search("total|suma", row[at].lower()) for at in (0, *dates))
        or any(re.match(SUMMARY, row[at][:80].lower()) for at in dates)
        for row in table.rows
    ]
    table = _without(table, labelled)
    dated = [any(_is_day_or_month(row[at]) for at in dates) for row in table.rows]
    if all(dated) or not any(dated):
        return table
    amounts = table.numbers("gas" if "gas" in columns else "methane")
    above: list[float] = []
    sums = []
    for amount, is_dated in zip(amounts, dated, strict=True):
        above += [amount or 0.0] if is_dated else []
        runs = itertools.islice(itertools.accumulate(reversed(above)), 1, None)
        sums.append(
            not is_dated and any(amount and abs(s - amount) <= _ROUNDING * amount for s in runs)
        )
    return _without(table, sums)


def _without(table: TextTable, dropped: Sequence[bool]) -> TextTable:
    kept = [row for row, gone in enumerate(dropped) if not gone]
    return replace(table, lines=[table.lines[i] for i in kept], rows=[table.rows[i] for i in kept])


def _is_day_or_month(cell: str) -> bool:
    days = named_days(cell) or named_days(f"{cell} 2000")
    return days[0].month == days[1].month if days else has_stamp([cell])


def _heading(table: TextTable, key: str) -> str:
    return table.header.cells[table.header.columns[key]]


def _rows(table: TextTable, columns: TotalsColumns, pointer: str) -> list[tuple[TotalsRow, Place]]:
    when: dict[str, Sequence[Any]] = {"period": _periods(table)}
    when |= {"start": table.dates("start"), "end": table.dates("end")}
    daily = all(_is_one_day(*row) for row in zip(*when.values(), strict=True))
    values: dict[str, Sequence[Any]] = {
        "gas_nm3": _amounts(table, "gas", columns, pointer, daily),
        "methane_t": _amounts(table, "methane", columns, pointer, daily),
        "methane_fraction": _shares(table, "methane_fraction"),
        "efficiency": _shares(table, "efficiency"),
    }
    # Months yet to come are often laid out in advance.
    filled = [
        row for row in range(len(table.rows)) if any(v[row] is not None for v in values.values())
    ]
    values |= when
    rows, problems = [], []
    for row in filled:
        place = table.place(row)
        try:
            rows.append(
                (TotalsRow.model_validate({k: own[row] for k, own in values.items()}), place)
            )
        except ValidationError as error:
            problems += [
                replace(p, file=place.file, line=place.line, pointer=(p.pointer or "").lstrip("/"))
                for p in problems_in(error, TotalsRow)
            ]
    if problems or not rows:
        raise InputError(problems) if problems else refuse("no_rows", table.page.name)
    return rows


def _is_one_day(period: str | None, start: dt.date | None, end: dt.date | None) -> bool:
    return bool(re.fullmatch(r"\d{4}-\d\d-\d\d", period)) if period else start == end


def _amounts(
    table: TextTable, key: str, columns: TotalsColumns, pointer: str, daily: bool
) -> list[float | None]:
    """In Nm3 or in tonnes. A rate for each day is an amount only where the rows are `daily`."""
    if key not in table.columns:
        return [None] * len(table.rows)
    heading, at = _heading(table, key), f"{pointer}/columns/{key}/unit"
    label = " ".join([heading, *table.header.labels[table.header.columns[key]]])
    stated = headings.stated_volume(label) if key == "gas" else headings.stated_mass(label)
    unit = getattr(getattr(columns, key), "unit", None) or stated
    if unit is None or headings.is_scaled(label) or (headings.is_daily(label) and not daily):
        known = ", ".join(VolumeUnit if key == "gas" else MassUnit)
        raise InputError(
            Problem("totals.no_unit", {"heading": heading, "known": known, "key": key}, pointer=at)
        )
    if stated and stated != unit:
        raise InputError(Problem("totals.other_unit", {"stated": stated, "unit": unit}, pointer=at))
    numbers = table.numbers(key)
    rises = [b >= a for a, b in itertools.pairwise(filter(None, numbers))]
    if headings.is_cumulative(label) and len(rises) >= _RISES_OF_A_COUNTER and all(rises):
        where = table.page.name, table.header_line, heading
        raise InputError(Problem("totals.cumulative", {"key": key}, *where))
    if key == "gas":
        column = FlowColumn.model_validate({"unit": str(unit)})
        factor = units.scale("flow", column, None).factor
        if (degrees := stated_reference_c(label)) is not None:
            assumed = units.reference_kelvin(column) if unit != "Nm3" else units.NORMAL_KELVIN
            factor *= assumed / (units.NORMAL_KELVIN + degrees)
    else:
        factor = 1 / _KG_PER_T if unit == MassUnit.KILOGRAM else 1
    return [None if number is None else number * factor for number in numbers]


def _shares(table: TextTable, key: str) -> list[float | None]:
    """No line carries gas with under 1 % of methane, so the numbers tell if they are per cent."""
    values, cells = table.fractions(key), table.texts(key)
    bare = [
        (line, value)
        for line, value, cell in zip(table.lines, values, cells, strict=True)
        if value and not (cell or "").endswith("%")
    ]
    if not any(value > 1 for _, value in bare):
        return values
    for line, value in bare:
        if not 1 < value <= 100:
            where = table.page.name, line, _heading(table, key)
            raise InputError(Problem("totals.not_a_share", {"value": value}, *where))
    return [
        round(value / 100, 12) if value and not (cell or "").endswith("%") else value
        for value, cell in zip(values, cells, strict=True)
    ]


def _periods(table: TextTable) -> list[str | None]:
    """Each row's day, month or year, as a dossier would write it."""
    years: list[str | None] = []
    for year in table.texts("year"):
        # A year may be written once, or merged down its months.
        years.append(year or (years[-1] if years else None))
    if "period" not in table.columns:
        return years
    cells = table.texts("period")
    if "start" in table.columns and "end" in table.columns:
        return [None] * len(cells)
    if "year" not in table.columns:
        years = _year_of_bare_months(table, cells)
    named = _ranges(table) or [_named(c, year) for c, year in zip(cells, years, strict=True)]
    position = table.header.columns["period"]
    others = [
        [*r[:position], "", *r[position + 1 :]] if n else r
        for r, n in zip(table.rows, named, strict=True)
    ]
    dates = replace(table, rows=others).dates("period")
    monthly = _are_months([day for day in dates if day], _heading(table, "period"))
    return [
        own or (day.isoformat()[: 7 if monthly else None] if day else None)
        for own, day in zip(named, dates, strict=True)
    ]


def _year_of_bare_months(table: TextTable, cells: list[str | None]) -> list[str | None]:
    """That of the sheet's name, or else of its title, where the months do not pass a new year."""
    bare = [
        (line, cell, days)
        for line, cell in zip(table.lines, cells, strict=True)
        if cell and not named_days(cell) and (days := named_days(f"{cell} 2000"))
    ]
    if not bare:
        return [None] * len(cells)
    years = set(_YEAR.findall(table.page.sheet or "") or _YEAR.findall(table.title))
    months = [days for _, _, days in bare]
    by_month = headings.meaning(_heading(table, "period")) == "period"
    if len(years) != 1 or months != sorted(months) or not by_month:
        where = table.page.name, bare[0][0], _heading(table, "period")
        raise InputError(Problem("totals.no_year", {"value": bare[0][1][:60]}, *where))
    return [years.pop()] * len(cells)


def _ranges(table: TextTable) -> list[str | None] | None:
    """Where the cells each hold two dates: read in the order of day and month that suits most."""
    cells = table.texts("period")
    orders = [table.date_order] if table.date_order else [DateOrder.DMY, DateOrder.MDY]
    readings = [[range_of(cell or "", order) for cell in cells] for order in orders]
    best, *others = sorted(readings, key=lambda own: own.count(None))
    if not any(best):
        return None
    # Where both orders read them all, each cell is left to be refused if it is in doubt.
    tied = any(own.count(None) == best.count(None) and own != best for own in others)
    return [
        f"{days[0]} – {days[1]}" if days and not tied else cell
        for days, cell in zip(best, cells, strict=True)
    ]


def _named(cell: str | None, year: str | None) -> str | None:
    choices = (cell, year and f"{cell} {year}") if cell else ()
    return next((written for written in choices if written and named_days(written)), None)


def _are_months(dates: Sequence[dt.date], heading: str) -> bool:
    """A sheet stores the cell that it shows as "Mar 21" as that month's first or last day."""
    months: list[Days] = [month_of(day) for day in dates]
    on_ends = any(
        all(day == own[end] for day, own in zip(dates, months, strict=True)) for end in (0, 1)
    )
    return on_ends and (len(dates) > 1 or headings.meaning(heading) == "period")
