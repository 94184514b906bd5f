"""Which renderer writes which kind of forecast. Each is imported only when it is asked for."""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from dictamen.forecasts.result import Forecast
from dictamen.problems import InputError, Problem

Renderer = Callable[[Forecast], str | bytes]

# Extension: module of this package and function in it.
_RENDERERS = {
    ".pdf": ("page", "render_pdf"),
    ".html": ("page", "render_html"),
    ".xlsx": ("workbook", "render_workbook"),
    ".csv": ("data", "render_csv_file"),
    ".json": ("data", "render_json"),
    ".txt": ("terminal", "render_text"),
}


def renderer_for(path: Path) -> Renderer:
    if path.suffix.lower() not in _RENDERERS:
        details = {"known": ", ".join(_RENDERERS)}
        raise InputError(Problem("output.unknown_extension", details, file=path.as_posix()))
    module, function = _RENDERERS[path.suffix.lower()]
    renderer: Renderer = getattr(import_module(f"{__name__}.{module}"), function)
    return renderer


def render_file(path: Path, forecast: Forecast) -> bytes:
    content = renderer_for(path)(forecast)
    return content.encode() if isinstance(content, str) else content
