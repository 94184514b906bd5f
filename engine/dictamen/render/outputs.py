"""Which renderer writes which kind of file. Each is imported only when it is asked for."""

from collections.abc import Callable, Sequence
from importlib import import_module
from pathlib import Path

from dictamen.problems import InputError, Problem
from dictamen.result.model import Result

Renderer = Callable[[Sequence[Result]], str | bytes]

# Extension: module of this package and function in it.
_RENDERERS = {
    ".pdf": ("report.pdf", "render_pdf"),
    ".html": ("report.html", "render_html"),
    ".json": ("json", "render_json"),
}


def renderer_for(path: Path) -> Renderer:
    if path.suffix.lower() not in _RENDERERS:
        details = {"known": ", ".join(_RENDERERS)}
        raise InputError(Problem("output.unknown_extension", details, file=path.as_posix()))
    module, function = _RENDERERS[path.suffix.lower()]
    renderer: Renderer = getattr(import_module(f"dictamen.render.{module}"), function)
    return renderer


def render_file(path: Path, results: Sequence[Result]) -> bytes:
    content = renderer_for(path)(results)
    return content.encode() if isinstance(content, str) else content
