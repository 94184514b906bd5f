"""The sheets of an Excel 97-2003 workbook."""

import datetime as dt
import io
from typing import Any

import xlrd

from dictamen.tables.sheets import Grid, Sheet, Stored, Workbook, as_shown, unit_of_format

_DAY_ZERO = (dt.datetime(1899, 12, 30), dt.datetime(1904, 1, 1))
_DAY = 86_400


def open_xls(content: bytes, name: str) -> Workbook:
    book = xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
    )
    codes = {key: form.format_str or "" for key, form in book.format_map.items()}
    units = {xf.xf_index: unit_of_format(codes.get(xf.format_key, "")) for xf in book.xf_list}

    def load(title: str) -> Sheet:
        sheet = book.sheet_by_name(title)
        grid = Grid(name, hidden=bool(sheet.visibility))
        grid.hidden_columns = [range(i, i + 1) for i, c in sheet.colinfo_map.items() if c.hidden]
        for number in range(sheet.nrows):
            row = [_text(cell, book.datemode, units) for cell in sheet.row(number)]
            info = sheet.rowinfo_map.get(number)
            grid.add(row, hidden=bool(info and info.hidden))
        return grid.sheet()

    return Workbook(book.sheet_names(), load)


def _text(cell: Any, date_mode: int, units: dict[int, str | None]) -> str:
    if cell.ctype == xlrd.XL_CELL_DATE and 0 <= cell.value <= 1:
        hours, rest = divmod(round(cell.value * _DAY), 3600)
        return f"{hours:02}:{rest // 60:02}:{rest % 60:02}"
    if cell.ctype == xlrd.XL_CELL_DATE and 0 < cell.value < 1_000_000:
        return str(_DAY_ZERO[date_mode] + dt.timedelta(seconds=round(cell.value * _DAY)))
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        number = Stored(f"{cell.value:.15g}")
        return as_shown(number, unit) if (unit := units.get(cell.xf_index)) else number
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    return "#N/A" if cell.ctype == xlrd.XL_CELL_ERROR else str(cell.value)
