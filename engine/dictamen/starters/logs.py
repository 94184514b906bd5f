"""A proposed `log` mapping for a file, from its headings, for the user to confirm."""

import datetime as dt
import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dictamen.dossier import logs
from dictamen.dossier.fields import field_label
from dictamen.dossier.folder import Folder
from dictamen.dossier.spelling import fold
from dictamen.language import Locale, Text, text
from dictamen.meters.headings import Header, head_rows
from dictamen.meters.pages import Page, read_pages, refuse
from dictamen.meters.units import ACTUAL_FLOW
from dictamen.problems import InputError

_PREVIEW_ROWS = 8
_EXHAUST = "exhaust|flue|stack|escape|chimenea|salida|outlet"
_METHANE = "ch4|methane|metano"
_FLOW = "flow|flowrate|flujo|caudal|gasto|q|volume|volumen|totali[sz]er|totalizador"
_TEMPERATURE = "temp|temperature|temperatura|t|tc"
_FLARE = "flare|flame|stack|combustion|chamber|quemador|antorcha|llama|flama|chimenea|camara|tea"
_NOT_A_READING = "trap|arrest[eo]r|arrestallamas?|ambient|ambiente|setpoint|sp|alarma?|mtd|ytd"
_TOTAL = "total|totali[sz]er|totalizador|acumulado|volume|volumen"
_DEVICE = re.compile("device|dispositivo|equipo|meter|medidor")


@dataclass(frozen=True, slots=True)
class _Role:
    """A heading has a word of each of `needs`, none of `never`, and preferably none of `less`."""

    key: str
    needs: tuple[str, ...]
    never: str = "-"
    less: str = "-"
    units: type[logs.Unit] | None = None


# In order of claim: a column that one role takes is not offered to the next.
_ROLES = (
    _Role("exhaust_methane", (_METHANE, _EXHAUST), units=logs.ConcentrationUnit),
    _Role("exhaust_oxygen", ("o2|oxygen|oxigeno", _EXHAUST), units=logs.ShareUnit),
    _Role("methane", (_METHANE,), f"{_FLOW}|{_EXHAUST}", units=logs.ShareUnit),
    _Role("flow", (_FLOW,), f"{_METHANE}|air|aire|natural|temp", _TOTAL, logs.FlowUnit),
    _Role("flare_temperature", (_TEMPERATURE, _FLARE), units=logs.TemperatureUnit),
    _Role("flare_temperature", ("stack|thermocouple|termopar",), units=logs.TemperatureUnit),
    _Role("flame", ("flame|llama|flama",), _TEMPERATURE),
    _Role(
        "running",
        ("running|run|status|state|estado|operando|operacion|marcha|encendido",),
        "hr|hrs|hours?|horas|time|tiempo",
    ),
)
# Only a flow at actual conditions needs these.
_CONDITIONS = (
    _Role(
        "gas_temperature", (f"{_TEMPERATURE}|c|degc|f|degf",), _FLARE, units=logs.TemperatureUnit
    ),
    _Role(
        "gas_pressure",
        ("p|press|pressure|presion|kpa|mbar|psi[ag]?",),
        "vacuum|vacio|atm|atmospheric|atmosferica|barometric|diff",
        units=logs.PressureUnit,
    ),
)


@dataclass(frozen=True, slots=True)
class Proposal:
    """`log` is ready for a dossier, less any unit that the file does not state.

    `period` is the days that the file covers, where its dates settle that.
    """

    log: dict[str, Any]
    headings: list[str]
    preview: list[list[str]]
    notes: list[Text]
    period: tuple[dt.date, dt.date] | None


def propose_log(path: Path, folder: Folder) -> Proposal:
    """Raises `InputError` for a file outside the folder's root, or one that holds no table."""
    found = folder.require(folder.name(path.resolve()), "", "log")[0]
    name = folder.name(found)
    tables = [table for page in read_pages(found, name) if (table := _table(page))]
    if not tables:
        raise refuse("no_rows", name)
    headings, rows = max(tables, key=lambda table: _score(table[0]))
    units = rows.pop(0) if _is_unit_row(rows[0]) and len(rows) > 1 else [""] * len(headings)
    columns: dict[str, Any] = _stamp_columns(headings, rows[0])
    notes = [_note("stamp", headings=_quoted(columns.values())) if columns else _not_found("time")]
    notes += _assign(_ROLES, headings, units, columns)
    flow_unit = columns.get("flow", {}).get("unit")
    if flow_unit in ACTUAL_FLOW:
        notes += [_note("actual_flow", unit=flow_unit), _note("pressure")]
        notes += _assign(_CONDITIONS, headings, units, columns)
    if flow_unit in logs.VOLUME_UNITS:
        notes.append(_note("volume", heading=columns["flow"]["name"]))
    notes += [_not_found(key) for key in ("flow", "methane") if key not in columns]
    if not columns.keys() & {"flare_temperature", "flame", "running"}:
        notes.append(_note("no_operation"))
    notes += [_note("shared", heading=h) for h in headings if _DEVICE.fullmatch(fold(h))]
    log = {"files": [name], "columns": columns}
    period, doubts = _period(log, folder)
    return Proposal(log, headings, rows, [*notes, _note("stamp_meaning"), *doubts], period)


def _table(page: Page) -> tuple[list[str], list[list[str]]] | None:
    """The likeliest row of headings, and the first rows below it."""
    rows = [row for row in head_rows(page) if any(row.cells)]
    header = max(rows, key=lambda row: _score(row.cells), default=None)
    if header is None:
        return None
    below = itertools.islice((row for row in rows if _is_below(row, header)), _PREVIEW_ROWS)
    width = len(header.cells)
    preview = [(row.cells + [""] * width)[:width] for row in below]
    return (header.cells, preview) if preview else None


def _is_below(row: Header, header: Header) -> bool:
    return row.separator == header.separator and row.line > header.line


def _score(cells: list[str]) -> tuple[int, int]:
    named = [cell for cell in cells if re.match(r"\W*[^\W\d]", cell)]
    return sum(any(_fits(role, cell) for role in _ROLES) for cell in named), len(named)


def _is_unit_row(cells: list[str]) -> bool:
    return not any(re.match(r"\W*\d", cell) for cell in cells)


def _has(words: str, heading: str) -> bool:
    spaced = re.sub("(?<=[a-z])(?=[A-Z][a-zA-Z])", " ", heading[:200])
    return bool(re.search(f"(^|_)({words})[0-9]?(_|$)", fold(spaced)))


def _fits(role: _Role, heading: str) -> bool:
    excluded = _has(f"{role.never}|{_NOT_A_READING}", heading)
    return not excluded and all(_has(words, heading) for words in role.needs)


def _stamp_columns(headings: list[str], row: list[str]) -> dict[str, str]:
    """By what the first row holds, or else by the headings."""
    cells = [(heading, cell) for heading, cell in zip(headings, row, strict=True) if heading]
    dated = [h for h, c in cells if re.search(r"\d[-/. ]+\w+[-/. ]+\d\d|^[^\W\d]+ \d+,? \d{4}", c)]
    clocks = [h for h, c in cells if re.match(r"(1899-12-3\d )?\d\d?:\d\d", c)]
    dated = [h for h in dated if h not in clocks] or [
        h for h, _ in cells if _has("date|fecha|dia|time|timestamp|datetime", h) and h not in clocks
    ]
    if dated and clocks and ":" not in re.sub("0?0:00(:00)?", "", dict(cells)[dated[0]]):
        return {"date": dated[0], "time": clocks[0]}
    return {"time": dated[0]} if dated else {}


def _assign(
    roles: tuple[_Role, ...], headings: list[str], units: list[str], columns: dict[str, Any]
) -> Iterator[Text]:
    """Add to `columns` what each role finds, and say so."""
    for role in roles:
        taken = [c if isinstance(c, str) else c["name"] for c in columns.values()]
        fitting = [heading for heading in headings if heading not in taken and _fits(role, heading)]
        if role.key in columns or not fitting:
            continue
        heading, *others = sorted(fitting, key=lambda heading: _has(role.less, heading))
        label = field_label(logs.Columns, role.key)[0]
        if role.units is None:
            columns[role.key] = heading
            yield _note("mapped", column=label, heading=heading)
        elif unit := _stated_unit(role.units, heading, units[headings.index(heading)]):
            columns[role.key] = {"name": heading, "unit": unit}
            yield _note("mapped_with_unit", column=label, heading=heading, unit=unit)
        else:
            columns[role.key] = {"name": heading}
            yield _note("no_unit", column=label, heading=heading, units=", ".join(role.units))
        if others:
            yield _note("others", column=label, headings=_quoted(others))


def _stated_unit(kind: type[logs.Unit], heading: str, below: str) -> str | None:
    """The unit in the row below the heading, in its brackets, or at its end."""
    words = re.split(r"[\s_,]+", heading[:200].strip())
    endings = [joint.join(words[first:]) for first in range(1, len(words)) for joint in ("", "/")]
    percent = ["%"] if "%" in heading else []
    for written in (below, *re.findall(r"[(\[](.*)[)\]]", heading[:200]), *endings, *percent):
        try:
            return kind(written).value
        except ValueError:
            continue
    return None


def _period(
    log: dict[str, Any], folder: Folder
) -> tuple[tuple[dt.date, dt.date] | None, list[Text]]:
    """The days covered; or else what keeps the file from being read as it stands."""
    from dictamen.meters.rows import read_rows
    from dictamen.meters.stamps import DAY, EPOCH

    if "time" not in log["columns"]:
        return None, []
    readings = [key for key in log["columns"] if key not in ("date", "time")]
    try:
        rows, _ = read_rows(logs.Log.model_validate(log), readings, "", folder, None)
    except InputError as error:
        problem = error.problems[0]
        if problem.code == "meters.ambiguous_dates":
            return None, [_note("date_order", **problem.details)]
        return None, [Text(problem.describe(Locale("en")), problem.describe(Locale("es")))]
    day = (rows["second"] // DAY).sort()
    return (EPOCH + dt.timedelta(days=day[0]), EPOCH + dt.timedelta(days=day[-1])), []


def _note(name: str, /, **values: object) -> Text:
    return text(f"meters.proposal.{name}").fill(**values)


def _not_found(key: str) -> Text:
    label = field_label(logs.Columns, key)[0]
    return _note("not_found", column=Text(f'"{label.en}"', f'"{label.es}"'), key=key)


def _quoted(headings: Iterable[str]) -> str:
    return ", ".join(f'"{heading}"' for heading in headings)
