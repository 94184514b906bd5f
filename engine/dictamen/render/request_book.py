"""The requests of a round as a workbook that the project answers in."""

import datetime as dt
import io
import math
from typing import Any

import xlsxwriter

from dictamen.language import Locale
from dictamen.render.phrases import printable
from dictamen.result.model import LoggedRequest, Result

_WIDTHS = {
    "number": 10,
    "kind": 16,
    "finding": 46,
    "request": 30,
    "history": 36,
    "response": 46,
    "responder": 18,
}
_ANSWERED_IN = ("response", "responder")
_LONGEST_CELL = 32_000
_POINTS_A_LINE, _TALLEST_ROW, _FEWEST_LINES = 15, 409, 4
_NAVY = "#12344A"


def render_request_book(result: Result, engagement: str) -> bytes:
    """The open requests first; those that are closed follow on a sheet of their own."""
    say, content = result.locale.say, io.BytesIO()
    book = xlsxwriter.Workbook(content, {"in_memory": True})
    book.set_properties({"title": say("review.requests"), "created": dt.datetime(1980, 1, 1)})
    # What has not been sent has no number for good, and is the verifier's alone.
    sent = len(result.rounds) and result.rounds[-1].number
    log = [r for r in result.request_log if r.carried or (r.steps and r.round <= sent)]
    sheet = book.add_worksheet(say("review.requests"))
    top = _heading(book, sheet, result, engagement)
    going = [request for request in log if request.is_open]
    has_history = any(request.steps[1:] for request in going)
    columns = [name for name in _WIDTHS if has_history or name != "history"]
    _table(book, sheet, top, going, columns, result.locale, sent)
    if closed := [request for request in log if not request.is_open]:
        columns = [name for name in _WIDTHS if name not in _ANSWERED_IN]
        sheet = book.add_worksheet(say("review.book.closed"))
        _table(book, sheet, 0, closed, columns, result.locale, sent + 1)
    book.close()
    return content.getvalue()


def _heading(book: Any, sheet: Any, result: Result, engagement: str) -> int:
    say, project, last = result.locale.say, result.project, result.rounds[-1]
    name = (project.name or project.id) if project else ""
    title = book.add_format({"bold": True, "font_size": 15, "font_color": _NAVY})
    sheet.write_string(0, 0, _lines(say("review.book.title", project=name)), title)
    sheet.write_string(1, 0, say("review.book.how"))
    period = (project.period_start, project.period_end) if project else ()
    facts = {
        "project": project.id if project else "",
        "period": f"{say(f'words.stage.{result.stage}')}: "
        + " – ".join(map(result.locale.show, period)),
        "round": say("review.book.sent", round=last.number, name=last.name, date=last.date),
        "engagement": engagement,
    }
    label = book.add_format({"bold": True})
    for row, (key, value) in enumerate(facts.items(), 2):
        sheet.write_string(row, 0, say(f"review.book.{key}"), label)
        sheet.write_string(row, 1, _lines(value))
        sheet.set_row(row, None, None, {"hidden": key == "engagement"})
    return len(facts) + 3


def _table(
    book: Any,
    sheet: Any,
    top: int,
    requests: list[LoggedRequest],
    columns: list[str],
    locale: Locale,
    sent: int,
) -> None:
    cell = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#C5CBD2"}
    head = book.add_format(cell | {"bold": True, "bg_color": _NAVY, "font_color": "#FFFFFF"})
    styles = dict.fromkeys(columns, book.add_format(cell))
    styles["number"] = book.add_format(cell | {"bold": True})
    styles |= dict.fromkeys(_ANSWERED_IN, book.add_format(cell | {"bg_color": "#FFF8DC"}))
    for column, name in enumerate(columns):
        sheet.set_column(column, column, _WIDTHS[name])
        sheet.write_string(top, column, locale.say(f"review.column.{name}"), head)
    for row, request in enumerate(requests, top + 1):
        cells = _cells(request, locale, sent)
        for column, name in enumerate(columns):
            sheet.write_string(row, column, _lines(cells.get(name, "")), styles[name])
        lines = max(_FEWEST_LINES, *(_height(cells[name], _WIDTHS[name]) for name in cells))
        sheet.set_row(row, min(_TALLEST_ROW, lines * _POINTS_A_LINE + 4))
    sheet.freeze_panes(top + 1, 1)
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(top)


def _cells(request: LoggedRequest, locale: Locale, sent: int) -> dict[str, str]:
    found = [request.finding, request.clause]
    if request.has_moved:
        found.append(locale.say("review.now", finding=request.now))
    said = (
        f"{step.title} ({step.name}, {locale.date(step.date)}): {step.text}"
        for step in request.steps[1:]
        if step.round <= sent or request.carried
    )
    return {
        "number": request.number,
        "kind": locale.say(f"review.kind.{request.kind}"),
        "finding": "\n\n".join(filter(None, found)),
        "request": request.request,
        "history": "\n\n".join(said),
    }


def _lines(words: str) -> str:
    return "\n".join(map(printable, words.split("\n")))[:_LONGEST_CELL]


def _height(words: str, width: int) -> int:
    return sum(max(1, math.ceil(len(line) * 1.1 / width)) for line in words.split("\n"))
