"""A forecast as one HTML file, and as PDF."""

from pathlib import PurePath

from dictamen.forecasts.result import Forecast
from dictamen.render.forecast.data import render_json
from dictamen.render.forecast.summary import caveats, headlines
from dictamen.render.pages import render_page
from dictamen.render.printing import Attachment, print_pdf


def render_html(forecast: Forecast) -> str:
    return render_page(
        "forecast.html",
        forecast.locale,
        forecast=forecast,
        file_name=PurePath(forecast.file).name,
        headlines=headlines(forecast),
        caveats=caveats(forecast),
    )


def render_pdf(forecast: Forecast) -> bytes:
    """With the input and the JSON result attached."""
    say = forecast.locale.say
    suffix = ".yaml" if forecast.file.lower().endswith((".yaml", ".yml")) else ".json"
    source, result = forecast.workings.content, render_json(forecast).encode()
    attachments = [
        Attachment(f"forecast{suffix}", source, say("forecast.attached_input"), "Source"),
        Attachment("result.json", result, say("forecast.attached_result"), "Data"),
    ]
    return print_pdf(render_html(forecast), attachments, forecast.locale)
