"""The numbered corrective action and clarification requests, as a table to send to a project."""

from collections.abc import Sequence

from dictamen.language import Locale
from dictamen.render.phrases import clause
from dictamen.render.spreadsheet_text import csv_bytes
from dictamen.result.model import Request, Result

_COLUMNS = ("dossier", "number", "kind", "rule", "clause", "finding", "request", "response")


def render_requests(results: Sequence[Result]) -> bytes:
    locale = results[0].locale if results else Locale()
    headings = [locale.say(f"review.column.{name}") for name in _COLUMNS]
    rows = [_row(result, request) for result in results for request in result.requests]
    return csv_bytes([headings, *rows], locale)


def _row(result: Result, request: Request) -> list[str]:
    kind = result.locale.say(f"review.kind.{request.kind}")
    described = [request.rule, clause(request.source), request.finding, request.request]
    return [result.dossier, request.number, kind, *described, ""]
