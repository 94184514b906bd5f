"""A forecast as JSON and CSV."""

import json

from dictamen.forecasts.result import Forecast
from dictamen.render.spreadsheet_text import csv_bytes

_DECIMALS = 4


def render_json(forecast: Forecast) -> str:
    return json.dumps(forecast.to_dict(), indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def render_csv_file(forecast: Forecast) -> bytes:
    """A row for each year. The English headings are the keys of the JSON."""
    say, columns = forecast.locale.say, forecast.columns
    headings = ["year", *(column.id for column in columns)]
    if forecast.language != "en":
        titles = (f"{say(c.title)} ({c.unit})" if c.unit else say(c.title) for c in columns)
        headings = [say("forecast.year"), *titles]
    rows = ([y.year, *(_rounded(getattr(y, c.id)) for c in columns)] for y in forecast.years)
    return csv_bytes([headings, *rows], forecast.locale)


def render_csv(forecast: Forecast) -> str:
    """For a pipe, which wants neither Excel's byte-order mark nor its line ends."""
    return render_csv_file(forecast).decode("utf-8-sig").replace("\r\n", "\n")


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, _DECIMALS)
