"""Where the bars and marks of a timeline of service stand. Lengths are in points."""

import datetime as dt
import math
from dataclasses import dataclass

from dictamen.calc.calendar import add_months
from dictamen.drawings import Lane, Timeline
from dictamen.language import Locale

_LEFT, _RIGHT = 150.0, 478.0
# Checks outside the period stand in a margin at either end, which is not to scale.
_MARGIN = 14.0
_LANE, _TOP = 19.0, 14.0
_LANES_A_SHEET = 28
_MOST_TICKS = 8
_THINNEST = 1.0
_LONGEST_ID, _LONGEST_DETAIL = 30, 37
_DAY = dt.timedelta(days=1)


@dataclass(frozen=True, slots=True)
class Row:
    """`bars` are kind, left and width; `marks` are kind, position and whether beyond the limit."""

    id: str
    detail: str
    y: float
    bars: list[tuple[str, float, float]]
    marks: list[tuple[str, float, bool]]


@dataclass(frozen=True, slots=True)
class Chart:
    """`sheets` hold as many rows as fit on a page. The kinds are those that need a key."""

    sheets: list[list[Row]]
    ticks: list[tuple[float, str]]
    bar_kinds: list[str]
    mark_kinds: list[tuple[str, bool]]
    left: float = _LEFT
    right: float = _RIGHT


def lay_out_timeline(locale: Locale, timeline: Timeline) -> Chart:
    rows = [
        _row(locale, timeline, lane, _TOP + _LANE * (index % _LANES_A_SHEET))
        for index, lane in enumerate(timeline.lanes)
    ]
    return Chart(
        [rows[first : first + _LANES_A_SHEET] for first in range(0, len(rows), _LANES_A_SHEET)],
        _ticks(locale, timeline),
        list(dict.fromkeys(kind for row in rows for kind, _, _ in row.bars)),
        sorted({(kind, beyond) for row in rows for kind, _, beyond in row.marks}),
    )


def _position(timeline: Timeline, day: dt.date, into: float = 0.0) -> float:
    days = (timeline.end - timeline.start).days + 1
    return round(_LEFT + (_RIGHT - _LEFT) * ((day - timeline.start).days + into) / days, 2)


def _cut(words: str, longest: int) -> str:
    return words if len(words) <= longest else words[: longest - 1] + "…"


def _row(locale: Locale, timeline: Timeline, lane: Lane, y: float) -> Row:
    bars: list[tuple[str, float, float]] = []
    for stretch in lane.stretches:
        first, last = max(stretch.start, timeline.start), min(stretch.end, timeline.end)
        if first <= last:
            left, right = _position(timeline, first), _position(timeline, last, 1)
            bars.append((stretch.kind, left, round(max(right - left, _THINNEST), 2)))
    events = sorted(lane.events, key=lambda event: event.day)
    placed = [(e, _LEFT - _MARGIN / 2) for e in events if e.day < timeline.start][-1:]
    placed += [(e, _RIGHT + _MARGIN / 2) for e in events if e.day > timeline.end][:1]
    within = (event for event in events if timeline.start <= event.day <= timeline.end)
    placed += [(event, _position(timeline, event.day, 0.5)) for event in within]
    marks: list[tuple[str, float, bool]] = [(e.kind, x, e.beyond) for e, x in placed]
    detail = _cut(locale.say(lane.detail), _LONGEST_DETAIL)
    return Row(_cut(lane.id, _LONGEST_ID), detail, y, bars, marks)


def _ticks(locale: Locale, timeline: Timeline) -> list[tuple[float, str]]:
    start, days = timeline.start, (timeline.end - timeline.start).days + 1
    if days <= 2 * 31:
        every = math.ceil(days / (_MOST_TICKS - 2))
        marked = [start + _DAY * offset for offset in range(0, days, every)]
        return [(_position(timeline, day), locale.date(day)) for day in marked]
    every = next(n for n in (1, 2, 3, 6, 12, 24, 60, 1200) if days / 30.4 / n <= _MOST_TICKS)
    first = add_months((start - _DAY).replace(day=1), 1)
    months = (add_months(first, count) for count in range(0, days // 28 + 1, every))
    return [
        (_position(timeline, day), locale.date(day).partition(" ")[2])
        for day in months
        if day <= timeline.end
    ]
