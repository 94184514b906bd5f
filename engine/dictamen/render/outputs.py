"""Which renderer writes which format. Each is imported only when it is asked for."""

from collections.abc import Iterable, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

from dictamen.problems import InputError, Problem
from dictamen.result.model import Result


class Format(NamedTuple):
    """A function of a module in this package. A `brief` one needs no figures or exhibits."""

    module: str
    function: str
    brief: bool = False

    def render(self, *arguments: object) -> Iterable[str | bytes]:
        renderer = getattr(import_module(f"dictamen.render.{self.module}"), self.function)
        content: Any = renderer(*arguments)
        return [content] if isinstance(content, str | bytes) else content

    def encoded(self, *arguments: object) -> Iterable[bytes]:
        chunks = self.render(*arguments)
        return (chunk.encode() if isinstance(chunk, str) else chunk for chunk in chunks)


STREAMS = {
    "json": Format("json", "json_chunks"),
    "sarif": Format("ci.sarif", "render_sarif", brief=True),
    "junit": Format("ci.junit", "junit_chunks", brief=True),
    "github": Format("ci.github", "github_chunks", brief=True),
}
FILES = {
    ".pdf": Format("report.pdf", "render_pdf"),
    ".html": Format("report.html", "render_html"),
    ".docx": Format("report.word", "render_word"),
    ".xlsx": Format("workbook", "render_workbook"),
    ".json": STREAMS["json"],
    ".sarif": STREAMS["sarif"],
    ".xml": STREAMS["junit"],
    ".md": Format("ci.markdown", "render_markdown", brief=True),
    ".csv": Format("requests", "render_requests", brief=True),
}
SUMMARY_PAGE = Format("portfolio", "render_portfolio", brief=True)


def by_extension(path: Path, formats: Mapping[str, Format]) -> Format:
    if path.suffix.lower() not in formats:
        details = {"known": ", ".join(formats)}
        raise InputError(Problem("output.unknown_extension", details, file=path.as_posix()))
    return formats[path.suffix.lower()]


def format_of(path: Path, dossiers: int = 1) -> Format:
    """By the extension. The page for several dossiers is their summary."""
    form = by_extension(path, FILES)
    if form == FILES[".xlsx"] and dossiers != 1:
        raise InputError(Problem("output.one_workbook", file=path.as_posix()))
    return SUMMARY_PAGE if form == FILES[".html"] and dossiers != 1 else form


def file_chunks(
    path: Path, results: Sequence[Result], form: Format | None = None
) -> Iterable[bytes]:
    form = form or format_of(path, len(results))
    has_links = form in (SUMMARY_PAGE, FILES[".md"])
    return form.encoded(results, path.parent) if has_links else form.encoded(results)
