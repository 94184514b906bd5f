"""Reading the project's replies back from the workbook of requests."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from dictamen import limits
from dictamen.desk.judging import Hand
from dictamen.desk.sitting import Sitting
from dictamen.dossier.spelling import excerpt, fold, identity
from dictamen.language import Locale, text
from dictamen.problems import InputError, Problem
from dictamen.result.model import LoggedRequest
from dictamen.review.steps import Event, Number, Round, Step, parse_number
from dictamen.tables.files import read_pages
from dictamen.tables.pages import Page, split_rows
from dictamen.tables.xlsx import open_xlsx

_COLUMNS = ("number", "response", "responder")
_FACTS = ("project", "engagement", "round")
_MOST_LINES_ABOVE = 30

Row = tuple[int, list[str]]


@dataclass(frozen=True, slots=True)
class Received:
    """By number: the requests that got a new reply, and those that still wait for one."""

    replied: list[str]
    waiting: list[str]


@dataclass(frozen=True, slots=True)
class _Sheet:
    name: str
    facts: dict[str, str]
    rows: list[tuple[int, dict[str, str]]]


def engagement_mark(sent: Round) -> str:
    """What ties a workbook to its stage and period, in a form that no spreadsheet rewrites."""
    return f"{sent.stage} {sent.period_start or ''} {sent.period_end or ''}".strip()


def project_name(sitting: Sitting) -> str:
    """Who signs a reply that names nobody."""
    project = sitting.case.dossier.project
    return project.developer or project.name or project.id


def summary(received: Received, locale: Locale) -> str:
    key = "desk.done.replied" if received.replied else "desk.done.no_replies"
    said = [locale.say(key, numbers=", ".join(received.replied))]
    if received.waiting:
        said.append(locale.say("desk.done.waiting", numbers=", ".join(received.waiting)))
    return " ".join(said)


def record_reply(hand: Hand, request: LoggedRequest, words: str) -> Number:
    """One that came by other means, such as a letter. `hand` is then its author."""
    step = _reply(hand, request, words, hand.sitting.ledger.sent)
    hand.sitting.record([step])
    return step.number


def read_replies(hand: Hand, path: Path, name: str) -> Received:
    """All or none. Reading the same workbook again adds nothing. `hand` signs unsigned rows."""
    sheets = list(filter(None, (_sheet(title, rows) for title, rows in _tables(path, name))))
    if not sheets:
        raise InputError(Problem("review.not_a_reply_sheet", file=name))
    steps: list[Step] = []
    problems: list[Problem] = []
    for sheet in sheets:
        sent = _round_answered(hand, sheet)
        for line, cells in sheet.rows:
            try:
                steps += _new_steps(hand, cells, sent, steps)
            except InputError as error:
                problems += [Problem(p.code, p.details, sheet.name, line) for p in error.problems]
    if problems:
        raise InputError(problems)
    if steps:
        hand.sitting.record(steps)
    log = hand.sitting.result(hand.language).request_log
    replied = dict.fromkeys(step.number.label(hand.locale) for step in steps)
    return Received(list(replied), [r.number for r in log if r.state == "sent" and r.blocks])


def _new_steps(hand: Hand, cells: dict[str, str], sent: int, read: list[Step]) -> list[Step]:
    if not cells.get("response"):
        return []
    if not cells.get("number"):
        raise InputError(Problem("review.reply_without_number"))
    request = hand.request(cells["number"])
    step = _reply(hand, request, cells["response"], sent, cells.get("responder"))
    said = [(s.round, s.text) for s in request.steps if s.event == Event.REPLIED]
    said += [(s.round, str(s.text)) for s in read if s.request == step.request]
    return [] if (sent, step.text) in said else [step]


def _reply(
    hand: Hand, request: LoggedRequest, words: str, sent: int, author: str | None = None
) -> Step:
    if not (request.carried or (request.steps and request.round <= sent)):
        raise InputError(Problem("review.not_sent", {"number": request.number}))
    fields = {"text": words, "round": sent, "name": author or hand.name}
    return hand.step(parse_number(request.number), Event.REPLIED, **fields)


def _round_answered(hand: Hand, sheet: _Sheet) -> int:
    """Another project's or period's workbook has the same numbers, for other requests."""
    dossier, ledger = hand.sitting.case.dossier, hand.sitting.ledger
    marks = set(map(engagement_mark, ledger.rounds))
    project, mark = sheet.facts.get("project"), sheet.facts.get("engagement")
    if (project and identity(project) != identity(dossier.project.id)) or mark not in {
        None,
        *marks,
    }:
        found = excerpt(" ".join(filter(None, (project, mark))))
        raise InputError(Problem("review.replies_of_another", {"found": found}, sheet.name))
    written = re.match(r"\d{1,4}", sheet.facts.get("round", ""))
    return min(int(written[0]), ledger.sent) if written else ledger.sent


def _headings(names: tuple[str, ...], area: str) -> dict[str, str]:
    words = {name: text(f"review.{area}.{name}") for name in names}
    return {fold(label): name for name, both in words.items() for label in (both.en, both.es)}


def _sheet(name: str, rows: list[Row]) -> _Sheet | None:
    columns, labels = _headings(_COLUMNS, "column"), _headings(_FACTS, "book")
    facts: dict[str, str] = {}
    for index, (_, cells) in enumerate(rows[:_MOST_LINES_ABOVE]):
        found = {
            columns[key]: at for at, cell in enumerate(cells) if (key := fold(cell)) in columns
        }
        if {"number", "response"} <= found.keys():
            body = [
                (line, {key: row[at] for key, at in found.items() if at < len(row)})
                for line, row in rows[index + 1 :]
                if row != cells
            ]
            return _Sheet(name, facts, body)
        filled = [cell for cell in cells if cell]
        if filled[1:] and fold(filled[0]) in labels:
            facts[labels[fold(filled[0])]] = filled[1]
    return None


def _tables(path: Path, name: str) -> Iterator[tuple[str, list[Row]]]:
    if path.is_file() and path.stat().st_size > limits.DOCUMENT_BYTES:
        details = {"limit": limits.DOCUMENT_BYTES // limits.MEBIBYTE}
        raise InputError(Problem("input.file_too_large", details, name))
    for page in read_pages(path, name):
        if page.sheet and b"xl/workbook.xml" in (content := path.read_bytes()):
            # As a page, a cell would lose its line breaks and quotation marks.
            cells = open_xlsx(content, name).load(page.sheet).cells.iter_rows()
            yield page.name, [(n, [_tidy(c) for c in row]) for n, row in enumerate(cells, 1)]
        else:
            yield page.name, _rows(page)


def _rows(page: Page) -> list[Row]:
    """With whichever separator gives the headings."""
    lines = b"".join([page.first, *page.rest]).decode()
    for separator in "\t" if page.tabbed else ";,\t|":
        try:
            rows = [
                (n, list(map(_tidy, row))) for n, _, row in split_rows(lines, separator, page.name)
            ]
        except InputError:
            continue
        if _sheet(page.name, rows):
            return rows
    return []


def _tidy(cell: str | None) -> str:
    return (cell or "").replace("_x000D_", "").replace("\r\n", "\n").strip()
