"""A forecast as text: the headlines, the chart in characters, and the tables."""

import textwrap
from collections.abc import Iterator
from itertools import zip_longest

from dictamen.exhibits import Chart, Table
from dictamen.forecasts.result import Forecast
from dictamen.language import Locale
from dictamen.render.forecast.summary import caveats, headlines
from dictamen.render.phrases import printable
from dictamen.render.tables import Grid, lay_out_table

_WIDTH = 100
_CHART_ROWS = 10
_CHART_COLUMNS = 84
_MARKS = {"line": "░", "dashed": "█", "points": "●"}


def render_text(forecast: Forecast) -> str:
    return "".join(f"{printable(line).rstrip()}\n" for line in _lines(forecast))


def _lines(forecast: Forecast) -> Iterator[str]:
    locale = forecast.locale
    yield f"{forecast.name or forecast.file} · {forecast.model_title}"
    yield from (f"  {label}: {value}" for label, value in headlines(forecast))
    for exhibit in forecast.exhibits:
        if isinstance(exhibit, Chart):
            yield from ("", locale.say(exhibit.title), *_chart(exhibit, locale))
        # Whoever runs the command has the answers in the file.
        elif isinstance(exhibit, Table) and exhibit.id != "answers" and exhibit.rows:
            yield from ("", locale.say(exhibit.title))
            for grid in lay_out_table(locale, exhibit).grids:
                yield from _grid(grid)
            if exhibit.note:
                yield f"  {locale.say(exhibit.note)}"
    yield ""
    for caveat in caveats(forecast):
        yield from textwrap.wrap(caveat, _WIDTH)


def _grid(grid: Grid) -> Iterator[str]:
    rows = [*grid.rows, *([grid.total] if grid.total else [])]
    columns = []
    for column, cells in zip(grid.columns, zip(*rows, strict=True), strict=True):
        width = max(map(len, [*cells, *column.title.split(), column.unit]))
        upward = [*reversed(cells), "─" * width, column.unit]
        upward += reversed(textwrap.wrap(column.title, width))
        align = str.rjust if column.kind == "number" else str.ljust
        columns.append([align(cell, width) for cell in upward])
    # Built from the bottom, so that headings of any height end on the same line.
    for line in reversed(list(zip_longest(*columns))):
        cells = tuple(cell or " " * len(full[0]) for cell, full in zip(line, columns, strict=True))
        yield "  " + "  ".join(cells)


def _chart(chart: Chart, locale: Locale) -> Iterator[str]:
    """A column for each year. Later series are drawn in front of earlier ones."""
    series = [line for line in chart.series if line.style in _MARKS]
    top = max(value or 0.0 for line in series for value in line.values)
    width = max(1, min(6, _CHART_COLUMNS // len(chart.x)))
    canvas = [[" "] * len(chart.x) for _ in range(_CHART_ROWS)]
    for line in series:
        for column, value in enumerate(line.values):
            height = round(value / top * _CHART_ROWS) if value else 0
            point = line.style == "points" and value
            for row in [max(height - 1, 0)] if point else range(height):
                canvas[row][column] = _MARKS[line.style]
    scale = {row: locale.number(top * (row + 1) / _CHART_ROWS, 0) for row in (4, _CHART_ROWS - 1)}
    margin = max(map(len, scale.values())) + 2
    for row in reversed(range(_CHART_ROWS)):
        drawn = "".join(mark * width for mark in canvas[row])
        yield f"{scale.get(row, ''):>{margin}} {'┤' if row in scale else '│'}{drawn}"
    yield f"{0:>{margin}} └{'─' * width * len(chart.x)}"
    step = next(step for step in (1, 2, 5, 10) if step * width > len("2000 "))
    yield " " * (margin + 2) + "".join(f"{x!s:<{step * width}}" for x in chart.x[::step])
    keys = (f"{_MARKS[line.style]} {locale.say(line.title)} ({line.unit})" for line in series)
    yield "  " + "   ".join(keys)
