"""A forecast as a workbook of live formulas."""

from dictamen.forecasts.result import Forecast
from dictamen.render.workbook import render_calculation


def render_workbook(forecast: Forecast) -> bytes:
    title = forecast.name or forecast.model_title
    parts = forecast.workings, forecast.exhibits, forecast.readings, forecast.notices
    return render_calculation(title, *parts, forecast.locale)
