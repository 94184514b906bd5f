"""Sheets that go from raw rows, through intervals, to a day's totals, all in live formulas."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from xlsxwriter.utility import xl_col_to_name

from dictamen.render.workbook.pages import Book, Page
from dictamen.render.workbook.raw_rows import Formula, Placed, place, raw_page, same
from dictamen.reperformance import Day, Interval

_SUMMARY = {
    "line": 16,
    "day": 12,
    "reason": 24,
    "gas": 15,
    "methane": 15,
    "mean": 15,
    "by_mean": 15,
    "gas_taken": 15,
    "methane_taken": 15,
    "gas_difference": 13,
    "methane_difference": 13,
}
_INTERVALS = {
    "start": 17,
    "begins": 10,
    "hours": 9,
    "logged_flow": 12,
    "flow_factor": 11,
    "other_flow": 12,
    "flow": 12,
    "logged_methane": 11,
    "methane_factor": 11,
    "other_methane": 12,
    "methane": 11,
    "by_operation": 12,
    "by_rules": 12,
    "gas_nm3": 12,
    "methane_nm3": 12,
    "remark": 44,
}
_AT = {name: index for index, name in enumerate(_INTERVALS)}
_LETTER = {name: xl_col_to_name(index) for name, index in _AT.items()}


def write_days(book: Book, lines: Mapping[str, Sequence[Day]]) -> None:
    say = book.locale.say
    summary = book.page(say("plant_view.days.title"), say("plant_view.days.note"))
    for column, (name, width) in enumerate(_SUMMARY.items()):
        summary.heading(column, say(f"plant_view.days.column.{name}"), width)
    for line, days in lines.items():
        page = book.page(
            say("plant_view.intervals.title", line=line), say("plant_view.intervals.note")
        )
        for column, (name, width) in enumerate(_INTERVALS.items()):
            page.heading(column, say(f"plant_view.intervals.{name}"), width)
        sheet, raw = _Intervals(page), raw_page(book, line)
        for day in days:
            first, traces = page.next_row + 1, [place(raw, trace) for trace in day.traces]
            for interval in day.intervals:
                sheet.write(day, interval, traces)
            _sum_up(summary, line, day, page.name, (first, page.next_row))


@dataclass(slots=True)
class _Intervals:
    """`extra` has the position of each sign of operation and each capacity, after the remark."""

    page: Page
    extra: dict[str, int] = field(default_factory=dict)

    def write(self, day: Day, interval: Interval, traces: Sequence[Placed]) -> None:
        page = self.page
        row = page.append([interval.start, interval.begins, interval.hours], "text")
        at = {name: f"{letter}{row + 1}" for name, letter in _LETTER.items()}
        for name in ("flow", "methane"):
            own = (placed for placed in traces if placed.trace.quantity == name)
            logged = next(
                (placed.mean(interval, at["begins"], at["hours"]) for placed in own), None
            )
            self._reading(row, name, interval, logged, at)
        allowed = self._operation(row, day, interval, traces, at["flow"])
        if allowed.value < interval.share and not same(allowed.value, interval.share):
            allowed = Formula(repr(interval.share), interval.share)
        page.formula(row, _AT["by_operation"], f"={allowed.text}", allowed.value, "number")
        page.given(row, _AT["by_rules"], interval.share / allowed.value if allowed.value else 1.0)
        gas = (interval.flow or 0.0) * interval.hours * interval.share
        formula = f"={at['flow']}*{at['hours']}*{at['by_operation']}*{at['by_rules']}"
        page.formula(row, _AT["gas_nm3"], formula, gas, "number")
        methane = gas * (interval.methane or 0.0)
        page.formula(
            row, _AT["methane_nm3"], f"={at['gas_nm3']}*{at['methane']}", methane, "number"
        )
        page.write(row, _AT["remark"], interval.remark)

    def _reading(
        self, row: int, name: str, interval: Interval, live: Formula | None, at: Mapping[str, str]
    ) -> None:
        """As logged, its correction, whatever was put in its place, and as used."""
        page, source, other = self.page, f"logged_{name}", f"other_{name}"
        logged, factor, used = (getattr(interval, key) for key in (source, f"{name}_factor", name))
        if logged is not None and live and same(live.value, logged):
            page.formula(row, _AT[source], f"={live.text}", logged, "number")
        elif logged is not None:
            page.given(row, _AT[source], logged)
        page.given(row, _AT[f"{name}_factor"], factor)
        if used is None:
            return
        if logged is None or not same(logged * factor, used):
            page.given(row, _AT[other], used)
        formula = f"=IF(ISNUMBER({at[other]}),{at[other]},{at[source]}*{at[f'{name}_factor']})"
        page.formula(row, _AT[name], formula, used, "number")

    def _column(self, heading: str) -> int:
        if heading not in self.extra:
            self.extra[heading] = len(_INTERVALS) + len(self.extra)
            self.page.heading(self.extra[heading], heading, 16)
        return self.extra[heading]

    def _operation(
        self, row: int, day: Day, interval: Interval, traces: Sequence[Placed], flow: str
    ) -> Formula:
        """The share of the flow that the devices at work could take."""
        page, say = self.page, self.page.book.locale.say
        working: dict[str, list[Formula]] = {device: [] for device in day.devices}
        for placed in (placed for placed in traces if placed.trace.working):
            column = self._column(f"{placed.trace.owner}: {say(placed.trace.title)}")
            shown = placed.working(interval)
            page.formula(row, column, f"={shown.text}", shown.value, "text")
            working[placed.trace.owner].append(
                Formula(f"{xl_col_to_name(column)}{row + 1}", shown.value)
            )
        if not day.devices or not all(day.devices.values()):
            signs = [sign for own in working.values() for sign in own]
            return _product(signs) if day.devices else Formula("0", 0)
        rooms = []
        for device, capacity in day.devices.items():
            column = self._column(say("plant_view.intervals.capacity", device=device))
            page.given(row, column, capacity)
            stated = Formula(f"{xl_col_to_name(column)}{row + 1}", capacity or 0.0)
            rooms.append(_product([stated, *working[device]]))
        text, room = "+".join(own.text for own in rooms), math.fsum(own.value for own in rooms)
        share = room / interval.flow if interval.flow and interval.flow > room else float(room > 0)
        return Formula(f"IF({flow}>{text},({text})/{flow},SIGN({text}))", share)


def _product(factors: Sequence[Formula]) -> Formula:
    return Formula(
        "*".join(own.text for own in factors) or "1", math.prod(f.value for f in factors)
    )


def _sum_up(summary: Page, line: str, day: Day, sheet: str, rows: tuple[int, int]) -> None:
    at = {
        name: f"'{sheet}'!{letter}{rows[0]}:{letter}{rows[1]}" for name, letter in _LETTER.items()
    }
    row = summary.append([line, day.day, day.reason])
    earning = [interval for interval in day.intervals if interval.share > 0]
    hours = math.fsum(interval.hours for interval in earning)
    mean = math.fsum((own.methane or 0.0) * own.hours for own in earning) / hours if hours else 0.0
    timed = f"({at['by_operation']}*{at['by_rules']}>0)*{at['hours']}"
    formulas = {
        "gas": (f"SUM({at['gas_nm3']})", day.gas_nm3),
        "methane": (f"SUM({at['methane_nm3']})", day.methane_nm3),
        "mean": (f"IFERROR(SUMPRODUCT({at['methane']},{timed})/SUMPRODUCT({timed}),0)", mean),
        "by_mean": (f"D{row + 1}*F{row + 1}", day.gas_nm3 * mean),
        "gas_difference": (f"ROUND(D{row + 1}-H{row + 1},4)", 0.0),
        "methane_difference": (f"ROUND(E{row + 1}-I{row + 1},4)", 0.0),
    }
    columns = list(_SUMMARY)
    for name, (formula, value) in formulas.items():
        summary.formula(row, columns.index(name), f"={formula}", value, "number")
    summary.write(row, columns.index("gas_taken"), day.gas_nm3, "number")
    summary.write(row, columns.index("methane_taken"), day.methane_nm3, "number")
