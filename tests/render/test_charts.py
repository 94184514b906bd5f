import datetime as dt
import re
from xml.etree import ElementTree

import pytest

from dictamen.exhibits import Band, Chart, Series
from dictamen.language import Locale, Text
from dictamen.render.chart_axes import in_days
from dictamen.render.chart_bands import mark_bands
from dictamen.render.charts import draw_chart

TITLE = Text("Flow", "Flujo")
START = dt.datetime(2021, 1, 1)


def hours(count):
    return [START + dt.timedelta(hours=hour) for hour in range(count)]


def labels(chart, locale=None):
    svg = ElementTree.fromstring(draw_chart(chart, locale or Locale()).svg)
    return [text.text for text in svg.iter("text")]


def test_each_unit_has_a_panel_labelled_in_the_readers_language():
    series = [Series(TITLE, "m3/day", [1900.0] * 8760), Series(TITLE, "t", [0.9] * 8760)]
    found = labels(Chart("log", TITLE, hours(8760), series), Locale("es", "CO"))
    assert {"m3/día", "t", "1.500", "0,5", "ene 2021"} <= set(found)


def test_dollar_signs_are_not_read_as_mathematics():
    chart = Chart("c", TITLE, ["$a_b$", "$\\oops$"], [Series(TITLE, "US$/t$", [1, 2], "bars")])
    assert {"$a_b$", "$\\oops$", "US$/t$"} <= set(labels(chart))


def test_a_long_log_with_many_spans_stays_small_and_keeps_its_spike():
    x, flows = hours(50_000), [10.0] * 50_000
    flows[31_337] = 750.0
    bands = [Band(x[n], x[n + 1], "excluded") for n in range(0, 49_000, 7)]
    chart = Chart("log", TITLE, x, [Series(TITLE, "m3/h", flows)], bands)
    assert len(draw_chart(chart, Locale()).svg) < 60_000
    assert "800" in labels(chart)


def test_many_brief_spans_do_not_paint_over_a_sound_log():
    x = hours(8760)
    brief = [Band(x[n], x[n + 1], "excluded") for n in range(0, 8700, 20)]
    week = Band(x[1000], x[1168], "excluded")
    limits = in_days(x[0]), in_days(x[-1])
    painted = [mark for mark in mark_bands([*brief, week], limits) if not mark.in_strip]
    assert [mark.end - mark.start for mark in painted] == [pytest.approx(7)]
    assert not any(mark.in_strip for mark in mark_bands(brief[:3], limits))


def test_nothing_is_told_apart_by_colour_alone():
    x = hours(4)
    styles = ("bars", "bars", "line", "line", "dashed", "points", "points")
    series = [Series(TITLE, "t", [1.0] * 4, style) for style in styles]
    bands = [Band(x[0], x[1], kind) for kind in ("excluded", "substituted", "corrected")]
    drawing = draw_chart(Chart("c", TITLE, x, series, bands), Locale())
    looks = [(key.shape, key.pattern) for key in drawing.keys]
    assert len(set(looks[:7])) == 7
    assert len({pattern for _, pattern in looks[7:] if pattern}) == 3
    assert drawing.svg.count('stroke="#b8565c"') == 2, "An excluded span has an edge and a hatch"


@pytest.mark.parametrize("style", ["bars", "line", "points"])
@pytest.mark.parametrize("value", [None, 0.0, -5.0])
def test_a_lone_empty_or_negative_value_is_drawn(style, value):
    assert "2020" in labels(Chart("c", TITLE, [2020], [Series(TITLE, "t", [value], style)]))


def test_stacked_bars_reach_their_sum_on_the_scale():
    series = [Series(TITLE, "t", [value], "stacked") for value in (30.0, -20.0, 45.0)]
    svg = ElementTree.fromstring(draw_chart(Chart("c", TITLE, [2020], series), Locale()).svg)
    level = {text.text: float(text.get("y")) for text in svg.iter("text")}
    per_tonne = (level["50"] - level["0"]) / 50
    bars = [re.findall(r"[\d.]+", p.get("d")) for p in svg.iter("path") if "z" in p.get("d")]
    zero = float(bars[0][1])
    spans = [[round((float(bar[n]) - zero) / per_tonne) for n in (1, 3)] for bar in bars]
    assert spans == [[0, 30], [0, -20], [30, 75]]


@pytest.mark.parametrize(
    ("count", "expected"),
    [(20, {"06:00", "1 Jan 2021"}), (168, {"2 Jan 2021"}), (87_600, {"2022", "2030"})],
)
def test_times_are_labelled_as_finely_as_the_log_is_short(count, expected):
    chart = Chart("log", TITLE, hours(count), [Series(TITLE, "t", [1.0] * count)])
    assert expected <= set(labels(chart))
