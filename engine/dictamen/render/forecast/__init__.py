"""Which renderer writes which kind of forecast. Each is imported only when it is asked for."""

from pathlib import Path

from dictamen.forecasts.result import Forecast
from dictamen.render.outputs import Format, by_extension

_FILES = {
    ".pdf": Format("forecast.page", "render_pdf"),
    ".html": Format("forecast.page", "render_html"),
    ".xlsx": Format("forecast.workbook", "render_workbook"),
    ".csv": Format("forecast.data", "render_csv_file"),
    ".json": Format("forecast.data", "render_json"),
    ".txt": Format("forecast.terminal", "render_text"),
}


def format_of(path: Path) -> Format:
    return by_extension(path, _FILES)


def render_file(path: Path, forecast: Forecast) -> bytes:
    return b"".join(format_of(path).encoded(forecast))
