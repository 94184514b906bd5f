"""Charts as inline SVG. Series differ in pattern as well as colour, so they print in grey.

Lengths are in points.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup, escape

from dictamen.exhibits import Band, Chart, Series
from dictamen.language import Locale
from dictamen.render import chart_axes
from dictamen.render.chart_axes import Scale, Tick
from dictamen.render.chart_bands import Mark, mark_bands
from dictamen.render.chart_shapes import Box, Point, boxes, line, markers
from dictamen.render.phrases import printable

_WIDTH, _RIGHT = 504, 498.0
_ALONE, _SHARED = 104.0, 64.0
_UNIT_ROOM, _LINE, _LETTER = 18.0, 9.0, 4.8
_MOST_POINTS = 700
_MOST_BARS = 120
_BARS = ("bars", "stacked")
_STRIP_HEIGHT = 0.07
_AXIS, _GRID = "#6b7280", "#e2e5e9"
_COLOURS = ("#1f4e6b", "#c4762b", "#3f8a6c", "#8a4f8f", "#a8323a", "#6b7280")
_BAR_FILLS = ("#1f4e6b", "#f0d5b4", "#9fcbb8", "#d9c2dc", "#e8b4b8", "#d1d5db")
_BAR_HATCHES = ("", "/", ".", "\\", "x", "-")
_DASHES = {"line": ("", "7 1.5", "7 1.5 1 1.5"), "dashed": ("3 2", "1 1.5", "5 2 1 2")}
_MARKERS = ("o", "s", "^")
_BANDS = {
    "excluded": ("#f6dcdd", "#b8565c", "/"),
    "substituted": ("#fbeccb", "#b98a2e", "\\"),
    "corrected": ("#e3eaf5", "#7f97bd", "."),
}


@dataclass(frozen=True, slots=True)
class Key:
    """An entry of the legend, which is set as text so that it wraps."""

    title: str
    shape: str
    colour: str
    fill: str = "none"
    pattern: str = ""


@dataclass(frozen=True, slots=True)
class Drawing:
    svg: Markup
    keys: list[Key]
    has_strips: bool


@dataclass(frozen=True, slots=True)
class _Plot:
    """A series in the units of its axes. Bars have `bars`, and the others `points`."""

    key: Key
    bars: list[Box]
    points: list[tuple[float, float | None]]

    @property
    def amounts(self) -> list[float]:
        return [bar[3] for bar in self.bars] + [y for _, y in self.points if y is not None]


def draw_chart(chart: Chart, locale: Locale) -> Drawing:
    """A panel for each unit, over one shared axis."""
    x, keys = chart_axes.positions(chart.x), _keys(chart.series, locale)
    limits = chart_axes.limits(chart, x)
    marks = mark_bands(chart.bands, limits)
    keyed = list(zip(chart.series, keys, strict=True))
    panels = {
        unit: list(_plots(x, [(one, key) for one, key in keyed if one.unit == unit]))
        for unit in dict.fromkeys(series.unit for series in chart.series)
    }
    amounts = {
        unit: chart_axes.amount_ticks([y for plot in plots for y in plot.amounts], locale)
        for unit, plots in panels.items()
    }
    longest = max(len(label) for ticks in amounts.values() for _, (label,) in ticks)
    across = Scale(*limits, 8 + _LETTER * max(longest, 4), _RIGHT)
    places = chart_axes.position_ticks(chart.x, *limits, locale)
    parts, bottom = [], -5.0
    for unit, plots in panels.items():
        top = bottom + _UNIT_ROOM
        bottom = top + (_ALONE if len(panels) == 1 else _SHARED)
        up = Scale(amounts[unit][0][0], amounts[unit][-1][0], bottom, top)
        parts.append(_text(across.start, top - 4, printable(locale.unit(unit)), "start"))
        parts += _frame(across, up, places, amounts[unit])
        parts += _bands(marks, across, up)
        parts += (_drawn(plot, across, up) for plot in sorted(plots, key=lambda p: not p.bars))
    parts += _labels(places, across, bottom)
    height = bottom + 6 + _LINE * max((len(label) for _, label in places), default=1)
    svg = (
        f'<svg class="plot" viewBox="0 0 {_WIDTH} {height:g}" font-family="Inter" font-size="7.5" '
        f'fill="#4b5563" stroke-linejoin="round">{"".join(parts)}</svg>'
    )
    has_strips = any(mark.in_strip for mark in marks)
    return Drawing(Markup(svg), keys + _band_keys(chart.bands, locale), has_strips)


def _keys(series: Sequence[Series], locale: Locale) -> list[Key]:
    keys = []
    bars_first = sorted(range(len(series)), key=lambda index: series[index].style not in _BARS)
    for index, one in enumerate(series):
        turn = bars_first.index(index) % len(_COLOURS)
        title, colour = locale.say(one.title), _COLOURS[turn]
        alike = sum((s.unit, s.style) == (one.unit, one.style) for s in series[:index])
        if one.style in _BARS:
            fill, hatch = _BAR_FILLS[turn], _BAR_HATCHES[alike % len(_COLOURS)]
            keys.append(Key(title, "box", colour, fill, hatch))
        elif one.style == "points":
            keys.append(Key(title, "point", colour, colour, _MARKERS[alike % len(_MARKERS)]))
        else:
            dashes = _DASHES[one.style]
            keys.append(Key(title, "line", colour, pattern=dashes[alike % len(dashes)]))
    return keys


def _band_keys(bands: Sequence[Band], locale: Locale) -> list[Key]:
    kinds = {band.kind for band in bands}
    return [
        Key(locale.say(f"report.band.{kind}"), "box", colour, fill, hatch)
        for kind, (fill, colour, hatch) in _BANDS.items()
        if kind in kinds
    ]


def _plots(x: list[float], series: list[tuple[Series, Key]]) -> Iterator[_Plot]:
    """Bars stand side by side, and all the stacked ones are one more."""
    beside = sum(one.style == "bars" for one, _ in series)
    count = beside + any(one.style == "stacked" for one, _ in series)
    width = min(0.76 / max(count, 1), 0.09 * (len(x) + 1)) * chart_axes.spacing(x)
    # How far each stack has come, above zero and below it.
    reached: dict[tuple[float, bool], float] = {}
    turns = iter(range(beside))
    for one, key in series:
        known = (y if y is not None and math.isfinite(y) else None for y in one.values)
        points = list(zip(x, known, strict=True))
        if key.shape != "box" or len(x) > _MOST_BARS:
            yield _Plot(key, [], _thinned(points))
            continue
        stacks = reached if one.style == "stacked" else {}
        offset = width * ((beside if one.style == "stacked" else next(turns)) - count / 2)
        bars = []
        for at, y in points:
            if y is not None:
                base = stacks.get((at, y < 0), 0.0)
                stacks[at, y < 0] = base + y
                bars.append((at + offset, at + offset + width, base, base + y))
        yield _Plot(key, bars, [])


def _thinned(points: list[tuple[float, float | None]]) -> list[tuple[float, float | None]]:
    """The lowest and highest value of each stretch, so that no spike is lost."""
    if len(points) <= _MOST_POINTS:
        return points
    size = math.ceil(2 * len(points) / _MOST_POINTS)
    kept: list[tuple[float, float | None]] = []
    for start in range(0, len(points), size):
        known = [y for _, y in points[start : start + size] if y is not None]
        kept += [(points[start][0], pick(known, default=None)) for pick in (min, max)]
    return kept


def _drawn(plot: _Plot, across: Scale, up: Scale) -> str:
    key = plot.key
    if plot.bars:
        placed = [(across(x0), across(x1), up(y0), up(y1)) for x0, x1, y0, y1 in plot.bars]
        return boxes(placed, key.fill, key.colour, key.pattern)
    runs: list[list[Point]] = [
        [(across(x), up(y)) for x, y in run if y is not None]
        for _, run in groupby(plot.points, key=lambda point: point[1] is None)
    ]
    if key.shape == "point":
        return markers([point for run in runs for point in run], key.pattern, 1.9, key.colour)
    width = 1.3 if len(plot.points) <= _MOST_BARS else 0.8
    # A value between two gaps has no neighbour to draw a line to.
    alone = [run[0] for run in runs if len(set(run)) == 1]
    dashes = key.pattern if key.shape == "line" else ""
    return line(runs, key.colour, width, dashes) + markers(alone, "o", 1.2 * width, key.colour)


def _frame(across: Scale, up: Scale, places: list[Tick], amounts: list[Tick]) -> Iterator[str]:
    def level(amount: float) -> list[Point]:
        return [(across.start, up(amount)), (across.end, up(amount))]

    yield line([level(amount) for amount, _ in amounts], _GRID, 0.5)
    notches = [[(across(at), up.start), (across(at), up.start + 3)] for at, _ in places]
    yield line([*map(level, sorted({up.low, 0})), *notches], _AXIS, 0.6)
    for amount, (label,) in amounts:
        yield _text(across.start - 4, up(amount) + 2.6, label, "end")


def _labels(places: list[Tick], across: Scale, bottom: float) -> Iterator[str]:
    for at, label in places:
        for row, words in enumerate(label):
            half = _LETTER * len(words) / 2
            middle = max(half, min(across(at), _WIDTH - half))
            yield _text(middle, bottom + 12 + row * _LINE, words, "middle")


def _text(x: float, y: float, words: str, anchor: str) -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{escape(words)}</text>'


def _bands(marks: list[Mark], across: Scale, up: Scale) -> Iterator[str]:
    share = Scale(0, 1, up.start, up.end)
    # Excluded spans cost the most, so they are drawn last and nothing covers them.
    for in_strip in (False, True):
        for kind, (fill, colour, hatch) in reversed(_BANDS.items()):
            low = list(_BANDS).index(kind) * _STRIP_HEIGHT if in_strip else 0
            high = low + 0.8 * _STRIP_HEIGHT if in_strip else 1
            own = [
                (across(mark.start), across(mark.end), share(low), share(high))
                for mark in marks
                if (mark.kind, mark.in_strip) == (kind, in_strip)
            ]
            yield boxes(own, colour, "none") if in_strip else boxes(own, fill, colour, hatch)
