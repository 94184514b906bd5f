"""Charts as inline SVG. Series differ in pattern as well as colour, so they print in grey."""

import io
import math
import re
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

import matplotlib.style
import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import fontManager
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from numpy.typing import NDArray

from dictamen.exhibits import Band, Chart, Series
from dictamen.language import Locale
from dictamen.render import chart_axes
from dictamen.render.chart_bands import Mark, mark_bands
from dictamen.resources import REPORTS

Numbers = NDArray[np.float64]

_WIDTH_INCHES = 7.0
_MOST_POINTS = 700
_MOST_BARS = 120
_BARS = ("bars", "stacked")
_STRIP_HEIGHT = 0.07
_COLOURS = ("#1f4e6b", "#c4762b", "#3f8a6c", "#8a4f8f", "#a8323a", "#6b7280")
_BAR_FILLS = ("#1f4e6b", "#f0d5b4", "#9fcbb8", "#d9c2dc", "#e8b4b8", "#d1d5db")
_BAR_HATCHES = ("", "////", "....", "\\\\\\\\", "xxxx", "----")
_DASHES = {"line": ("", "7 1.5", "7 1.5 1 1.5"), "dashed": ("3 2", "1 1.5", "5 2 1 2")}
_MARKERS = ("o", "s", "^")
_BANDS = {
    "excluded": ("#f6dcdd", "#b8565c", "////"),
    "substituted": ("#fbeccb", "#b98a2e", "\\\\\\\\"),
    "corrected": ("#e3eaf5", "#7f97bd", "...."),
}
_STYLE = {
    "svg.fonttype": "none",
    "font.family": "Inter",
    "font.size": 7.5,
    "text.parse_math": False,
    "text.color": "#4b5563",
    "axes.edgecolor": "#6b7280",
    "axes.linewidth": 0.6,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.spines.left": False,
    "grid.color": "#e2e5e9",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "xtick.color": "#4b5563",
    "xtick.major.width": 0.6,
    "ytick.color": "#4b5563",
    "ytick.major.size": 0,
}
# matplotlib's settings belong to the process, and the local page renders in threads.
_DRAWING = threading.Lock()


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


def draw_chart(chart: Chart, locale: Locale) -> Drawing:
    """A panel for each unit, over one shared axis."""
    units = list(dict.fromkeys(series.unit for series in chart.series))
    x, keys = chart_axes.positions(chart.x), _keys(chart.series, locale)
    limits = chart_axes.limits(chart, x)
    marks = mark_bands(chart.bands, limits)
    height = 1.9 if len(units) == 1 else 0.3 + 1.15 * len(units)
    with _settings(chart.id):
        figure = Figure((_WIDTH_INCHES, height), layout="constrained")
        panels = figure.subplots(len(units), sharex=True, squeeze=False)[:, 0]
        for axes, unit in zip(panels, units, strict=True):
            own = [(s, key) for s, key in zip(chart.series, keys, strict=True) if s.unit == unit]
            _draw_series(axes, x, own)
            _draw_bands(axes, marks)
            chart_axes.label_amounts(axes, locale.unit(unit), locale)
        panels[-1].set_xlim(*limits)
        chart_axes.label_positions(panels[-1], chart.x, locale)
        svg = _svg(figure)
    has_strips = any(mark.in_strip for mark in marks)
    return Drawing(svg, keys + _band_keys(chart.bands, locale), has_strips)


@contextmanager
def _settings(salt: str) -> Iterator[None]:
    """Ours alone, whatever the user's own matplotlibrc says."""
    style: list[Any] = ["default", {**_STYLE, "svg.hashsalt": salt}]
    with _DRAWING, matplotlib.style.context(style), warnings.catch_warnings():
        # The viewer sets the text, and has other fonts for glyphs that ours lacks.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        _register_font()
        yield


@cache
def _register_font() -> None:
    fontManager.addfont(REPORTS / "fonts" / "Inter-Regular.ttf")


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


def _draw_series(axes: Axes, x: Numbers, series: list[tuple[Series, Key]]) -> None:
    stacked = any(one.style == "stacked" for one, _ in series)
    bars = sum(one.style == "bars" for one, _ in series) + stacked
    gains, losses = np.zeros(len(x)), np.zeros(len(x))
    width = min(0.76 / max(bars, 1), 0.09 * (len(x) + 1)) * chart_axes.spacing(x)
    offset = -width * bars / 2
    for one, key in series:
        y = np.array(one.values, dtype=float)
        if key.shape == "box" and len(x) <= _MOST_BARS:
            known = ~np.isnan(y)
            base = np.where(y < 0, losses, gains) if one.style == "stacked" else np.zeros(len(x))
            corners = zip(x[known] + offset, base[known], (base + y)[known], strict=True)
            boxes = [(at, at + width, bottom, top) for at, bottom, top in corners]
            for patch in _boxes(boxes, key.fill, key.colour, key.pattern):
                axes.add_patch(patch)
            if one.style == "stacked":
                gains, losses = gains + np.fmax(y, 0), losses + np.fmin(y, 0)
            else:
                offset += width
        elif key.shape == "point":
            axes.plot(*_thinned(x, y), key.pattern, color=key.colour, markersize=3.2, zorder=4)
        else:
            _draw_line(axes, *_thinned(x, y), key)
    axes.autoscale_view()


def _draw_line(axes: Axes, x: Numbers, y: Numbers, key: Key) -> None:
    dashes = [float(length) for length in key.pattern.split()] if key.shape == "line" else []
    width = 1.3 if len(x) <= _MOST_BARS else 0.8
    axes.plot(x, y, color=key.colour, linewidth=width, dashes=dashes or (None, None), zorder=3)
    # A value between two gaps has no neighbour to draw a line to.
    gaps = np.isnan(np.pad(y, 1, constant_values=np.nan))
    alone = gaps[:-2] & ~gaps[1:-1] & gaps[2:]
    if alone.any():
        axes.plot(x[alone], y[alone], "o", color=key.colour, markersize=2 * width, zorder=3)


def _thinned(x: Numbers, y: Numbers) -> tuple[Numbers, Numbers]:
    """The lowest and highest value of each stretch, so that no spike is lost."""
    if len(x) <= _MOST_POINTS:
        return x, y
    starts = np.arange(0, len(x), math.ceil(2 * len(x) / _MOST_POINTS))
    extremes = np.column_stack([np.fmin.reduceat(y, starts), np.fmax.reduceat(y, starts)])
    return np.repeat(x[starts], 2), extremes.ravel()


def _draw_bands(axes: Axes, marks: list[Mark]) -> None:
    # Excluded spans cost the most, so they are drawn last and nothing covers them.
    for kind, (fill, colour, hatch) in reversed(_BANDS.items()):
        own = [mark for mark in marks if mark.kind == kind]
        bottom = list(_BANDS).index(kind) * _STRIP_HEIGHT
        full = [(m.start, m.end, 0.0, 1.0) for m in own if not m.in_strip]
        slim = [(m.start, m.end, bottom, bottom + 0.8 * _STRIP_HEIGHT) for m in own if m.in_strip]
        layers = _boxes(full, fill, colour, hatch), _boxes(slim, colour, "none", "")
        for height, layer in enumerate(layers, 1):
            for patch in layer:
                patch.set(transform=axes.get_xaxis_transform(), zorder=height)
                axes.add_artist(patch)


def _boxes(
    boxes: Sequence[tuple[float, float, float, float]], fill: str, edge: str, hatch: str
) -> Iterator[PathPatch]:
    """One path for all. The hatch lies over the fill, or its tiles would show seams."""
    if not boxes:
        return
    corners = [[(x0, y0), (x1, y0), (x1, y1), (x0, y1)] for x0, x1, y0, y1 in boxes]
    path = Path.make_compound_path_from_polys(np.array(corners))
    yield PathPatch(path, facecolor=fill, edgecolor=edge, linewidth=0.4)
    if hatch:
        yield PathPatch(path, fill=False, edgecolor=edge, hatch=hatch, linewidth=0)


def _svg(figure: Figure) -> Markup:
    """Without the prolog, the page-wide style, and the ids that every chart would repeat."""
    written = io.StringIO()
    metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
    figure.savefig(written, format="svg", metadata=metadata, transparent=True)
    svg = written.getvalue()
    svg = re.sub(r"<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = re.sub(r'<g id="[^"]*"', "<g", svg)
    root = re.sub(r' (width|height|xmlns(:\w+)?)="[^"]*"', "", svg[: svg.index(">")])
    svg = f'{root} class="plot" stroke-linejoin="round"{svg[svg.index(">") :]}'
    return Markup(svg.replace(" xlink:href=", " href="))
