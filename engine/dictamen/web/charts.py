"""The waterfall and the lines' timelines, for the page's result."""

import datetime as dt
from typing import Any

from dictamen.exhibits import Chart, Table, Waterfall
from dictamen.language import Locale
from dictamen.result.model import Result
from dictamen.web.workings import exhibits_html

_TIMELINE = "timeline-"


def charts_of(result: Result) -> dict[str, Any]:
    """The script draws the timelines, so that they can be zoomed."""
    locale, exhibits = result.locale, result.exhibits
    waterfalls = [item for item in exhibits if isinstance(item, Waterfall)]
    charts = (e for e in exhibits if isinstance(e, Chart) and e.id.startswith(_TIMELINE))
    spans = next((e for e in exhibits if isinstance(e, Table) and e.id == "spans"), None)
    return {
        "waterfall": exhibits_html(waterfalls, locale),
        "timelines": [_timeline(chart, spans, locale) for chart in charts if len(chart.x) > 1],
    }


def _timeline(chart: Chart, spans: Table | None, locale: Locale) -> dict[str, Any]:
    names = [column.id for column in spans.columns] if spans else []
    rows = (dict(zip(names, row, strict=True)) for row in (spans.rows if spans else ()))
    line = chart.id.removeprefix(_TIMELINE)
    causes = {(row["start"], row["end"]): row["cause"] for row in rows if row["device"] == line}
    return {
        "title": locale.say(chart.title),
        "note": locale.say(chart.note) if chart.note else "",
        "times": [_milliseconds(moment) for moment in chart.x if isinstance(moment, dt.datetime)],
        "series": [
            {"title": locale.say(own.title), "unit": locale.unit(own.unit), "values": own.values}
            for own in chart.series
        ],
        "bands": [
            {
                "start": _milliseconds(band.start),
                "end": _milliseconds(band.end),
                "kind": band.kind,
                "cause": locale.show(causes.get((band.start, band.end), "")),
            }
            for band in chart.bands
        ],
    }


def _milliseconds(moment: dt.datetime) -> int:
    """The site's clock as if it were UTC, so that the browser's own zone does not move it."""
    return int(moment.replace(tzinfo=dt.UTC).timestamp()) * 1000
