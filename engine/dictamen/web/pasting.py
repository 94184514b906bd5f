"""Reading a table pasted from a spreadsheet into a list, or a table by year or by name."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pydantic import BaseModel

from dictamen.dossier import pointers
from dictamen.dossier.spelling import fold
from dictamen.language import Locale
from dictamen.problems import FieldError, InputError, Problem
from dictamen.web import cells, layouts
from dictamen.web.layouts import BY_HEADING, IGNORED, KEY, VALUE, Layout, Row
from dictamen.web.shapes import Shape

_PREVIEW_ROWS = 6
_MOST_PROBLEMS = 5
_DOUBTS = {"web.ambiguous_number": "decimal", "input.ambiguous_date": "order", "web.dash": "dash"}


class Paste(BaseModel):
    """The text, and whatever the user has settled about it."""

    pointer: str
    text: str
    columns: list[str] | None = None
    decimal: cells.Mark = ""
    order: cells.Order = ""
    dash: cells.Dash = ""


@dataclass(slots=True)
class Pasted:
    """There is a `value` only once there are no `problems`. `doubts` are settings to ask for."""

    targets: list[tuple[str, str]]
    headings: list[str] | None
    columns: list[str]
    count: int
    skipped: list[str]
    preview: list[list[str]] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    value: Any = None


def read_paste(paste: Paste, shape: Shape, locale: Locale) -> Pasted:
    targets = layouts.targets_of(
        shape, locale.say(f"web.page.{'year' if shape.by_year else 'name'}")
    )
    layout = layouts.lay_out(paste.text, shape, targets)
    if not layout.rows:
        raise InputError(Problem("web.not_a_table"))
    columns = paste.columns or []
    if len(columns) != len(layout.rows[0].cells) or set(columns) - {*targets, IGNORED, ""}:
        columns = layouts.propose_columns(layout, targets)
    labels = [(key, _label(key, target, locale)) for key, target in targets.items()]
    skipped = [" ".join(filter(None, row.cells)) for row in layout.skipped]
    pasted = Pasted(labels, layout.headings, columns, len(layout.rows), skipped)
    pasted.problems = [
        locale.say(f"web.paste.{why}") for why in _unsettled(columns, targets, layout)
    ]
    reader = _Reader(layout, {i: (c, targets[c]) for i, c in enumerate(columns) if c in targets})
    rows = reader.read(paste)
    for row, values in list(zip(layout.rows, rows, strict=True))[:_PREVIEW_ROWS]:
        pasted.preview.append([_shown(values.get(i), c, locale) for i, c in enumerate(row.cells)])
    value = None if pasted.problems or reader.faults else reader.assemble(shape, rows)
    pasted.doubts = sorted({_DOUBTS[e.code] for _, _, e in reader.faults if e.code in _DOUBTS})
    pasted.problems += [reader.describe(*fault, locale) for fault in reader.faults[:_MOST_PROBLEMS]]
    if len(reader.faults) > _MOST_PROBLEMS:
        count = len(reader.faults) - _MOST_PROBLEMS
        pasted.problems.append(locale.say("words.and_more", count=count))
    pasted.value = None if pasted.problems else value
    return pasted


def _label(key: str, target: Shape, locale: Locale) -> str:
    if key.endswith(BY_HEADING):
        return locale.say("web.paste.by_heading", label=target.label)
    return f"{target.label} ({target.unit})" if target.unit else target.label


def _shown(value: object, cell: str, locale: Locale) -> str:
    """Numbers as they were understood, with no mark between thousands to be misread."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return value if isinstance(value, str) and value[:1].isdecimal() else cell
    return str(value).replace(".", locale.number(0.5)[1])


def _unsettled(columns: list[str], targets: dict[str, Shape], layout: Layout) -> Iterator[str]:
    single = [c for c in columns if c not in ("", IGNORED) and not c.endswith(BY_HEADING)]
    if "" in columns or set(columns) == {IGNORED}:
        yield "choose_columns"
    elif VALUE in targets and set(targets) - set(columns):
        yield "needs_columns"
    if len(set(single)) < len(single):
        yield "column_twice"
    if layout.headings is None and any(column.endswith(BY_HEADING) for column in columns):
        yield "needs_headings"


@dataclass(slots=True)
class _Reader:
    layout: Layout
    columns: dict[int, tuple[str, Shape]]
    faults: list[tuple[Row, int, FieldError]] = field(default_factory=list)

    def _heading(self, index: int) -> str:
        return self.layout.headings[index] if self.layout.headings else ""

    def _cells(self, *kinds: str) -> Iterator[str]:
        chosen = [index for index, (_, shape) in self.columns.items() if shape.kind in kinds]
        return (row.cells[index] for row in self.layout.rows for index in chosen)

    def read(self, paste: Paste) -> list[dict[int, object]]:
        decimal = paste.decimal or cells.decimal_mark(self._cells("number", "integer"))
        order = paste.order or cells.date_order(self._cells("date", "moment", "days"))
        habits = cells.Habits(decimal, order, paste.dash)
        percentages = self._percentages()
        rows = []
        for row in self.layout.rows:
            values = {}
            for index, (_, shape) in self.columns.items():
                cell = row.cells[index]
                try:
                    if index in percentages and cell.strip("0.,-") and not cell.endswith("%"):
                        if not percentages[index]:
                            raise FieldError("web.percent_or_fraction", value=cell)
                        cell += "%"
                    values[index] = _value(shape, cell, habits)
                except FieldError as error:
                    self.faults.append((row, index, error))
            rows.append(values)
        return rows

    def _percentages(self) -> dict[int, bool]:
        """The fractions headed `%`, and whether a number above 1 bears the heading out."""
        headed = {
            i: c for i, (c, s) in self.columns.items() if s.fraction and "%" in self._heading(i)
        }
        above_one = re.compile(r"(?!1([.,]0*)?$)[1-9][0-9.,]*")
        meant = {
            column
            for index, column in headed.items()
            if any(above_one.fullmatch(row.cells[index]) for row in self.layout.rows)
        }
        return {index: column in meant for index, column in headed.items()}

    def assemble(self, shape: Shape, rows: list[dict[int, object]]) -> object:
        records = [
            self._record(row, values) for row, values in zip(self.layout.rows, rows, strict=True)
        ]
        if shape.kind == "list":
            return [record.get(VALUE, record) for record in records if record]
        table: dict[str, object] = {}
        index = next(index for index, (column, _) in self.columns.items() if column == KEY)
        seen = set()
        for row, record in zip(self.layout.rows, records, strict=True):
            key = record.get(KEY, "")
            key = re.sub(r"[.,]0$", "", key) if shape.by_year else key
            if shape.by_year and not re.fullmatch("[0-9]{4}", key):
                self.faults.append((row, index, FieldError("web.not_a_year", value=key[:60])))
            elif not key or fold(key) in seen:
                code = "input.repeated_value" if key else "input.required"
                self.faults.append((row, index, FieldError(code, value=key[:60])))
            elif VALUE in record:
                table[key] = record[VALUE]
            seen.add(fold(key))
        return table

    def _record(self, row: Row, values: dict[int, object]) -> dict[str, Any]:
        record: dict[str, Any] = {}
        for index, value in values.items():
            column = self.columns[index][0]
            *parents, last = pointers.split(column) or [column]
            if column.endswith(BY_HEADING):
                last = layouts.bare_heading(self._heading(index))
            if value is None:
                continue
            owner = record
            for name in parents:
                owner = owner.setdefault(name, {})
            if last in owner:
                self.faults.append((row, index, FieldError("input.repeated_value", value=last)))
            owner[last] = value
        return record

    def describe(self, row: Row, index: int, error: FieldError, locale: Locale) -> str:
        problem, doubt = Problem(error.code, error.details), _DOUBTS.get(error.code)
        remedy = locale.say(f"web.paste.settle_{doubt}") if doubt else problem.remedy(locale)
        column = self._heading(index) or self.columns[index][1].label
        place = locale.say("web.paste.place", row=row.number, column=column)
        return f"{place}: {problem.cause(locale)} {remedy}"


def _value(shape: Shape, cell: str, habits: cells.Habits) -> object:
    """A cell may hold a list, `a; b`, or a table, `CFC-12: 0.97; HCFC-124: 3 %`."""
    if shape.item is None or not cell:
        return habits.read(shape, cell)
    parts = [part.strip() for part in cell.split(";") if part.strip()]
    if shape.item.role == "citation":
        return [{"id": part} for part in parts]
    if shape.kind == "list":
        return [habits.read(shape.item, part) for part in parts]
    pairs = [re.split(r"\s*[:=]\s*", part) for part in parts]
    if any(len(pair) != 2 for pair in pairs) or len(dict(pairs)) < len(pairs):
        raise FieldError("web.not_pairs", value=cell[:60])
    return {name: habits.read(shape.item, written) for name, written in pairs}
