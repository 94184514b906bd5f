"""Which renderer writes which format. Each is imported only when it is asked for."""

from collections.abc import Iterable, Sequence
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


STREAMS = {
    "json": Format("json", "json_chunks"),
    "sarif": Format("ci.sarif", "render_sarif", brief=True),
    "junit": Format("ci.junit", "junit_chunks", brief=True),
    "github": Format("ci.github", "github_chunks", brief=True),
}
FILES = {
    ".pdf": Format("report.pdf", "render_pdf"),
    ".html": Format("report.html", "render_html"),
    ".xlsx": Format("workbook", "render_workbook"),
    ".json": STREAMS["json"],
    ".sarif": STREAMS["sarif"],
    ".xml": STREAMS["junit"],
    ".md": Format("ci.markdown", "render_markdown", brief=True),
    ".csv": Format("requests", "render_requests", brief=True),
}
SUMMARY_PAGE = Format("portfolio", "render_portfolio", brief=True)


def format_of(path: Path, dossiers: int = 1) -> Format:
    """By the extension. The page for several dossiers is their summary."""
    suffix, name = path.suffix.lower(), path.as_posix()
    if suffix not in FILES:
        details = {"known": ", ".join(FILES)}
        raise InputError(Problem("output.unknown_extension", details, file=name))
    if suffix == ".xlsx" and dossiers != 1:
        raise InputError(Problem("output.one_workbook", file=name))
    return SUMMARY_PAGE if suffix == ".html" and dossiers != 1 else FILES[suffix]


def file_chunks(
    path: Path, results: Sequence[Result], form: Format | None = None
) -> Iterable[bytes]:
    form = form or format_of(path, len(results))
    has_links = form in (SUMMARY_PAGE, FILES[".md"])
    chunks = form.render(results, path.parent) if has_links else form.render(results)
    return (chunk.encode() if isinstance(chunk, str) else chunk for chunk in chunks)
