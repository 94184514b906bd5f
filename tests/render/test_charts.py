import datetime as dt
from xml.etree import ElementTree

import matplotlib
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
    assert drawing.svg.count("<pattern") == 4


@pytest.mark.parametrize("style", ["bars", "line", "points"])
@pytest.mark.parametrize("value", [None, 0.0, -5.0])
def test_a_lone_empty_or_negative_value_is_drawn(style, value):
    assert "2020" in labels(Chart("c", TITLE, [2020], [Series(TITLE, "t", [value], style)]))


def test_the_drawing_is_the_same_whatever_the_users_settings():
    chart = Chart("c", TITLE, [2020, 2021], [Series(TITLE, "t", [1.0, 2.0], "bars")])
    plain = draw_chart(chart, Locale()).svg
    with matplotlib.rc_context({"xtick.labelsize": 30, "axes.grid": True}):
        assert draw_chart(chart, Locale()).svg == plain
