"""A sheet of a line's raw readings, each converted by a live formula."""

import math
from bisect import bisect_left, bisect_right
from dataclasses import dataclass

from dictamen.exhibits import Cell
from dictamen.render.workbook.pages import Book, Page
from dictamen.reperformance import Interval, Reading, Trace

_NORMAL_KELVIN, _NORMAL_KPA = 273.15, 101.325
_COLUMNS = {
    "quantity": 24,
    "owner": 12,
    "file": 24,
    "line": 9,
    "start": 17,
    "begins": 11,
    "hours": 9,
    "written": 12,
    "unit": 9,
    "factor": 10,
    "offset": 9,
    "other": 13,
    "temperature": 12,
    "pressure": 11,
    "value": 13,
    "lowest": 10,
    "highest": 10,
    "working": 11,
    "remark": 40,
}
_AT = {name: index for index, name in enumerate(_COLUMNS)}
_LETTER = {name: chr(ord("A") + index) for name, index in _AT.items()}
# Less than a second, in hours.
_TOUCH = 1e-5


@dataclass(frozen=True, slots=True)
class Formula:
    """With the value that it gives."""

    text: str
    value: float


def same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-9)


@dataclass(frozen=True, slots=True)
class Placed:
    """A trace whose readings stand in the sheet from row `first` on, counted from 1."""

    trace: Trace
    sheet: str
    first: int
    begins: list[float]

    def _during(self, interval: Interval) -> range:
        low = max(bisect_right(self.begins, interval.begins + _TOUCH) - 1, 0)
        high = bisect_left(self.begins, interval.begins + interval.hours - _TOUCH)
        before = self.trace.readings[low : low + 1]
        ended = any(own.begins + own.hours <= interval.begins + _TOUCH for own in before)
        return range(low + ended, high)

    def _cells(self, column: str, rows: range) -> str:
        letter, top, bottom = _LETTER[column], self.first + rows[0], self.first + rows[-1]
        return f"'{self.sheet}'!{letter}{top}" + (f":{letter}{bottom}" if len(rows) > 1 else "")

    def mean(self, interval: Interval, begins: str, hours: str) -> Formula | None:
        """Of the readings in an interval, by time. `begins` and `hours` name its cells."""
        rows, ends = self._during(interval), interval.begins + interval.hours
        own = [self.trace.readings[row] for row in rows]
        read = [(reading, reading.value) for reading in own if reading.value is not None]
        if not read:
            return None
        values = self._cells("value", rows)
        if len(own) == 1:
            return Formula(values, read[0][1])
        weights = [min(r.begins + r.hours, ends) - max(r.begins, interval.begins) for r, _ in read]
        weight = self._cells("hours", rows)
        if not all(same(w, reading.hours) for w, (reading, _) in zip(weights, read, strict=True)):
            # The time that each shares with the interval; MIN and MAX would not go row by row.
            start = self._cells("begins", rows)
            weight = (
                f"({weight}+{hours}-ABS({start}+{weight}-{begins}-{hours})-ABS({start}-{begins}))/2"
            )
        mean = math.fsum(w * value for w, (_, value) in zip(weights, read, strict=True)) / sum(
            weights
        )
        return Formula(
            f"SUMPRODUCT({values},{weight})/SUMPRODUCT(ISNUMBER({values})*{weight})", mean
        )

    def working(self, interval: Interval) -> Formula:
        """1 if every reading in an interval shows the device at work."""
        rows = self._during(interval)
        if not rows:
            return Formula("0", 0)
        shown = min(_shows_work(self.trace, self.trace.readings[row]) for row in rows)
        return Formula(f"MIN({self._cells('working', rows)})", shown)


def raw_page(book: Book, line: str) -> Page:
    say = book.locale.say
    page = book.page(say("plant_view.raw.title", line=line), say("plant_view.raw.note"))
    for column, (name, width) in enumerate(_COLUMNS.items()):
        page.heading(column, say(f"plant_view.raw.{name}"), width)
    return page


def place(page: Page, trace: Trace) -> Placed:
    placed = Placed(trace, page.name, page.next_row + 1, [own.begins for own in trace.readings])
    title = page.book.locale.say(trace.title) + (f" ({trace.unit})" if trace.unit else "")
    for reading in trace.readings:
        cells: list[Cell] = [title, trace.owner, reading.file, reading.line, reading.start]
        row = page.append([*cells, reading.begins, reading.hours], "text")
        _write_value(page, row, reading)
        if trace.working:
            _write_working(page, row, trace, reading)
    return placed


def _write_value(page: Page, row: int, reading: Reading) -> None:
    conversion, (temperature, pressure) = reading.conversion, reading.conditions or (None, None)
    given = {
        "written": reading.written,
        "other": reading.other,
        "temperature": temperature,
        "pressure": pressure,
    }
    for name, number in given.items():
        page.write(row, _AT[name], number, "input")
    page.write(row, _AT["unit"], conversion.unit)
    page.write(row, _AT["factor"], conversion.factor)
    page.write(row, _AT["offset"], conversion.offset or None)
    formula, remark = _converted(reading, row + 1), reading.remark
    if reading.value is not None and formula and same(formula.value, reading.value):
        page.formula(row, _AT["value"], f"={formula.text}", reading.value, "number")
    elif reading.value is not None:
        page.given(row, _AT["value"], reading.value)
    page.write(row, _AT["remark"], remark)


def _converted(reading: Reading, row: int) -> Formula | None:
    if reading.written is None:
        return None
    at = {name: f"{letter}{row}" for name, letter in _LETTER.items()}
    conversion, text, value = reading.conversion, at["written"], reading.written
    if reading.other is not None:
        text, value = f"ABS({at['other']}-{text})", abs(reading.other - value)
    text, value = f"{text}*{at['factor']}", value * conversion.factor
    if conversion.offset:
        text, value = f"{text}+{at['offset']}", value + conversion.offset
    if conversion.volume:
        text, value = f"{text}/{at['hours']}", value / reading.hours
    if reading.conditions:
        celsius, kpa = reading.conditions
        text += f"*{_NORMAL_KELVIN}/({_NORMAL_KELVIN}+{at['temperature']})"
        text += f"*{at['pressure']}/{_NORMAL_KPA}"
        value *= _NORMAL_KELVIN / (_NORMAL_KELVIN + celsius) * kpa / _NORMAL_KPA
    return Formula(text, value)


def _shows_work(trace: Trace, reading: Reading) -> int:
    lowest, highest = trace.working or (0, None)
    value = reading.value
    return int(value is not None and value >= lowest and (highest is None or value <= highest))


def _write_working(page: Page, row: int, trace: Trace, reading: Reading) -> None:
    lowest, highest = trace.working or (0, None)
    value, low, high = (f"{_LETTER[name]}{row + 1}" for name in ("value", "lowest", "highest"))
    page.write(row, _AT["lowest"], lowest)
    page.write(row, _AT["highest"], highest)
    # A converted reading may land a hair beside the limit that it is on.
    tests = [f"ISNUMBER({value})", f"ROUND({value},8)>={low}"]
    tests += [] if highest is None else [f"ROUND({value},8)<={high}"]
    formula = f"=IF(AND({','.join(tests)}),1,0)"
    page.formula(row, _AT["working"], formula, _shows_work(trace, reading), "text")
