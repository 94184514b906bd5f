"""Proposed `log` mappings for a file, from its headings, for the user to confirm."""

import datetime as dt
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from dictamen.dossier import logs
from dictamen.dossier.fields import field_label
from dictamen.dossier.folder import Folder
from dictamen.dossier.spelling import fold
from dictamen.language import Text, composed, text
from dictamen.problems import InputError
from dictamen.signals.reading import days_covered
from dictamen.signals.units import ACTUAL_FLOW
from dictamen.starters import roles
from dictamen.starters.roles import Column
from dictamen.tables.files import read_pages
from dictamen.tables.pages import refuse
from dictamen.tables.survey import Survey, survey

_PREVIEW_ROWS = 8
_MOST_PAGES = 40
_DEVICE = re.compile("device|dispositivo|equipo|meter|medidor")
_CLOCK = re.compile(r"(1899-12-3\d )?\d\d?([:h]\d\d|\.\d\d\.\d\d$)")
_DAY = re.compile(r"\d[-/. ]+\w+[-/. ]+\d\d|[^\W\d]+ \d+,? \d{4}|^1[0-9]{9}([0-9]{3})?(\.\d+)?$")
_DATE_WORDS, _TIME_WORDS = "date|fecha|dia|day", "time|timestamp|datetime|hora|hour|hhmm"

Days = tuple[dt.date, dt.date]


@dataclass(frozen=True, slots=True)
class Proposal:
    """`log` is ready for a dossier, less any unit that the file does not state.

    `period` is the days that the file covers, where its dates settle that. `notes` explain every
    choice, and end with the `doubts`, which no control of a form answers.
    """

    log: dict[str, Any]
    headings: list[str]
    preview: list[list[str]]
    notes: list[Text]
    period: Days | None
    doubts: list[Text] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Sheet:
    """A file's table. In long format each tag stands as one of the `readings`."""

    name: str
    folder: Folder
    table: Survey
    stamps: list[Column]
    readings: list[Column]
    sheet: str | None = None

    @property
    def device_column(self) -> Column | None:
        return next((c for c in self.readings if _DEVICE.fullmatch(fold(c.heading))), None)


def propose_log(path: Path, folder: Folder) -> Proposal:
    """One mapping for the whole file. Raises `InputError` as `read_sheets` does."""
    sheet = max(read_sheets(path, folder), key=_worth)
    found = [(key, column) for column in sheet.readings if (key := roles.role_of(column))]
    proposal = propose_mapping(sheet, found)
    absent = [not_found(key) for key in ("flow", "methane") if key not in proposal.log["columns"]]
    if not proposal.log["columns"].keys() & set(roles.OPERATION):
        absent.append(note("no_operation"))
    if column := sheet.device_column:
        absent.append(note("shared", heading=column.heading))
    proposal.notes[1:1] = absent
    return proposal


def read_sheets(path: Path, folder: Folder) -> list[Sheet]:
    """Its tables that differ. Raises `InputError` for a file outside the root, or without any."""
    found = folder.require(folder.name(path.resolve()), "", "log")[0]
    name, sheets = folder.name(found), []
    for page, _ in zip(read_pages(found, name), range(_MOST_PAGES), strict=False):
        if (table := survey(page)) and table.rows:
            stamps, readings = _columns(table)
            sheets.append(Sheet(name, folder, table, stamps, readings, page.sheet))
    if not sheets:
        raise refuse("no_rows", name)
    return [sheet for sheet in sheets if all(_worth(sheet))] or [max(sheets, key=_worth)]


def _worth(sheet: Sheet) -> tuple[bool, int]:
    return bool(sheet.stamps), sum(roles.role_of(column) is not None for column in sheet.readings)


def _columns(table: Survey) -> tuple[list[Column], list[Column]]:
    def cells(position: int, rows: Iterable[Sequence[str]]) -> tuple[str, ...]:
        return tuple(row[position] for row in rows if row[position].strip())

    columns = [
        Column(heading, tuple(table.labels[at]), cells(at, table.rows), at)
        for at, heading in enumerate(table.headings)
    ]
    stamps = [column for column in columns if _is_stamp(column)]
    stamps = stamps or [c for c in columns if c.has(f"{_DATE_WORDS}|{_TIME_WORDS}")][:2]
    if long := table.long:
        tagged = {tag: [row for row in table.rows if row[long.tag] == tag] for tag in long.tags}
        units = {t: () if long.unit is None else cells(long.unit, r)[:1] for t, r in tagged.items()}
        return stamps, [
            Column(tag, (tag, *units[tag]), cells(long.value, rows), long.value)
            for tag, rows in tagged.items()
        ]
    others = (c for c in columns if c not in stamps and c.heading not in table.quality)
    return stamps, [column for column in others if column.heading]


def _is_stamp(column: Column) -> bool:
    first = column.cells[0].strip() if column.cells else ""
    named = re.fullmatch(f"{_DATE_WORDS}|{_TIME_WORDS}", column.words)
    return bool(named or _CLOCK.match(first) or (_DAY.search(first) and not roles.role_of(column)))


def stamps_for(sheet: Sheet, reading: Column | None = None) -> dict[str, Column]:
    """Where each tag has times of its own, those to its left."""
    clocks = [c for c in sheet.stamps if c.cells and _is_clock(c)]
    dated = [column for column in sheet.stamps if column not in clocks]
    if not dated:
        return {"time": clocks[0]} if clocks else {}
    before = [c for c in dated if reading and c.position < reading.position and _is_timed(c)]
    first = next((c for c in before if c.cells == before[-1].cells), dated[0])
    if clocks and not _is_timed(first):
        return {"date": first, "time": clocks[0]}
    return {"time": next(filter(_is_timed, [first, *dated]), first)}


def _is_clock(column: Column) -> bool:
    first = column.cells[0].strip()
    by_name = column.has(_TIME_WORDS) and re.fullmatch(r"\d{1,4}", first)
    dotted_date = not column.has(_TIME_WORDS) and ":" not in first and "h" not in first
    return bool(by_name or (_CLOCK.match(first) and not dotted_date))


def _is_timed(column: Column) -> bool:
    return any(re.search(r"\d:\d|^\d{10}", re.sub("0?0:00(:00)?", "", c)) for c in column.cells)


def propose_mapping(
    sheet: Sheet, found: Sequence[tuple[str, Column]], /, **settings: object
) -> Proposal:
    """The likeliest of the `found` columns for each quantity. `settings` go into the log."""
    keys = [key for key in logs.Columns.model_fields if any(key == own for own, _ in found)]
    choices = {key: roles.ranked(key, (c for own, c in found if own == key)) for key in keys}
    stamps = stamps_for(sheet, choices[keys[0]][0] if keys else None)
    columns: dict[str, Any] = {key: c.heading or logs.UNNAMED for key, c in stamps.items()}
    notes = [note("stamp", headings=quoted(columns.values())) if columns else not_found("time")]
    flow_unit = choices["flow"][0].unit(logs.FlowUnit) if "flow" in choices else None
    doubts: list[Text] = []
    for key, (column, *others) in choices.items():
        if key in roles.CONDITIONS and "flow" in choices and flow_unit not in ACTUAL_FLOW:
            continue
        label = field_label(logs.Columns, key)[0]
        columns[key], explained = _entry(key, column, label)
        notes.append(explained)
        if others:
            notes.append(note("others", column=label, headings=quoted(c.heading for c in others)))
        doubts += _doubts_of(key, column)
    if flow_unit in ACTUAL_FLOW:
        notes += [note("actual_flow", unit=flow_unit), note("pressure")]
    if flow_unit in logs.VOLUME_UNITS:
        notes.append(note("volume", heading=columns["flow"]["name"]))
    table = sheet.table
    doubts += [note("quality", headings=quoted(table.quality))] if table.quality else []
    doubts += [note("utc", heading=c.heading) for c in stamps.values() if table.utc(c.position)]
    log = {"files": [sheet.name], **settings, "columns": columns}
    period, unread = _period(log, sheet.folder)
    doubts += unread
    headings, rows = _preview(sheet)
    return Proposal(log, headings, rows, [*notes, note("stamp_meaning"), *doubts], period, doubts)


def _entry(key: str, column: Column, label: Text) -> tuple[object, Text]:
    heading, kind = column.heading, roles.UNITS.get(key)
    if kind is None:
        return heading, note("mapped", column=label, heading=heading)
    entry: dict[str, object] = {"name": heading}
    if key == "hours_run":
        entry |= {"unit": "h", "cumulative": column.only_rises}
    if column.is_in(kind):
        entry["unit"] = unit = str(column.unit(kind))
        return entry, note("mapped_with_unit", column=label, heading=heading, unit=unit)
    if "unit" in entry:
        return entry, note("mapped", column=label, heading=heading)
    return entry, note("no_unit", column=label, heading=heading, units=", ".join(kind))


def _doubts_of(key: str, column: Column) -> list[Text]:
    doubts = [note("extreme", heading=column.heading)] if roles.is_extreme(column) else []
    kind = roles.UNITS.get(key)
    if kind and (stated := column.unit(kind)) and not column.is_in(kind):
        explosive = re.search("lel|lie", stated, re.IGNORECASE)
        doubts.append(note("lel" if explosive else "foreign", heading=column.heading, unit=stated))
    return doubts


def _preview(sheet: Sheet) -> tuple[list[str], list[list[str]]]:
    """As the mapping sees it: in long format, a column for each tag."""
    if not sheet.table.long:
        unnamed = {column.position: logs.UNNAMED for column in sheet.stamps}
        headings = [name or unnamed.get(at, "") for at, name in enumerate(sheet.table.headings)]
        return headings, [list(row) for row in sheet.table.rows[:_PREVIEW_ROWS]]
    shown = [(c.heading, list(Counter(c.cells))) for c in sheet.stamps]
    shown += [(column.heading, list(column.cells)) for column in sheet.readings]
    count = min(_PREVIEW_ROWS, max(len(cells) for _, cells in shown))
    rows = [["".join(cells[row : row + 1]) for _, cells in shown] for row in range(count)]
    return [heading for heading, _ in shown], rows


def _period(log: dict[str, Any], folder: Folder) -> tuple[Days | None, list[Text]]:
    """The days covered; or else what keeps the file from being read as it stands."""
    if "time" not in log["columns"]:
        return None, []
    try:
        return days_covered(logs.Log.model_validate(log), folder), []
    except InputError as error:
        problem = error.problems[0]
        if problem.code.endswith(".ambiguous_dates"):
            return None, [note("date_order", **problem.details)]
        return None, [composed(problem.describe)]


def note(name: str, /, **values: object) -> Text:
    return text(f"proposals.{name}").fill(**values)


def not_found(key: str) -> Text:
    label = field_label(logs.Columns, key)[0]
    return note("not_found", column=Text(f'"{label.en}"', f'"{label.es}"'), key=key)


def quoted(headings: Iterable[str]) -> str:
    return ", ".join(f'"{heading}"' for heading in headings)
