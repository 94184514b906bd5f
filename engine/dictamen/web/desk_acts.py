"""The review desk's addresses that add to the review file, or make a file from it."""

import datetime as dt
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from pydantic import Base64Bytes, BaseModel
from starlette.responses import JSONResponse, Response

from dictamen.desk import judging, replies, rounds
from dictamen.desk.items import Item
from dictamen.desk.judging import Hand
from dictamen.dossier.document import document_from
from dictamen.dossier.validation import validate
from dictamen.problems import InputError, Problem
from dictamen.render.outputs import file_chunks
from dictamen.render.request_book import render_request_book
from dictamen.result.issuer import IssuerFile, logo_of
from dictamen.result.model import Issuer, LoggedRequest
from dictamen.result.reviews import issued
from dictamen.review.format import Action
from dictamen.review.steps import Kind, Number
from dictamen.web.desk_tabs import TABS, Desk, Row
from dictamen.web.desk_views import desk_of
from dictamen.web.visits import Visit, attachment


class _Act(BaseModel):
    """`submission` is that of the screen on which the verifier acted."""

    action: Literal[
        "accept",
        "reject",
        "waive",
        "ask",
        "uphold",
        "comment",
        "close",
        "unresolved",
        "finding",
        "send",
    ]
    name: str
    date: dt.date
    submission: str
    tab: str = "items"
    key: str = ""
    words: str = ""
    kind: Kind = Kind.CLARIFICATION
    clause: str = ""


class _Issue(BaseModel):
    kind: Literal["pdf", "docx"]
    submission: str
    issuer: dict[str, Any]
    logo: Base64Bytes | None = None


class _Receipt(BaseModel):
    date: dt.date
    name: str


def _as_shown(visit: Visit, submission: str) -> Desk:
    """Nothing is judged or issued that the verifier has not had on screen."""
    desk = desk_of(visit)
    if submission != desk.sitting.submission:
        raise InputError(Problem("desk.resubmitted"))
    return desk


def act(visit: Visit) -> Response:
    order = _Act.model_validate_json(visit.body)
    desk = _as_shown(visit, order.submission)
    hand, say = Hand(desk.sitting, order.name, order.date, desk.language), desk.locale.say
    if order.action == "send":
        sent = rounds.send(hand)
        said = say("desk.done.sent", round=sent.number, count=len(sent.requests))
        return JSONResponse({"said": said, "workbook": bool(sent.requests)})
    if order.action == "finding":
        number = judging.raise_own(hand, order.kind, order.words, clause=order.clause)
        return JSONResponse({"said": _recorded(number, desk), "request": str(number)})
    row = desk.row(order.tab, order.key) if order.tab in TABS else None
    if row is None:
        raise InputError(Problem("web.bad_request"))
    return JSONResponse({"said": _on_row(order, row, hand, desk)})


def _on_row(order: _Act, row: Row, hand: Hand, desk: Desk) -> str:
    content, say = row.content, desk.locale.say
    if isinstance(content, Item) and order.action in content.actions:
        return _judge(Action(order.action), content, order.words, hand)
    if isinstance(content, Item) and order.action == "ask":
        return _recorded(judging.ask(hand, content.finding, order.words), desk)
    if isinstance(content, Item) and content.unsent and order.action == "uphold":
        return _recorded(judging.uphold(hand, content.unsent, order.words), desk)
    if row.matter and order.action == "ask":
        source = getattr(content, "source", None)
        about = {"matter": row.matter, "clause": source.shown if source else None}
        return _recorded(judging.raise_own(hand, Kind.CLARIFICATION, order.words, **about), desk)
    if isinstance(content, LoggedRequest) and order.action == "comment":
        return _recorded(judging.comment(hand, content, order.words), desk)
    if isinstance(content, LoggedRequest) and order.action in ("close", "unresolved"):
        judging.close(hand, content, order.words, unresolved=order.action == "unresolved")
        return say("desk.done.closed", number=content.number)
    raise InputError(Problem("web.bad_request"))


def _judge(action: Action, item: Item, words: str, hand: Hand) -> str:
    finding, say = item.finding, hand.locale.say
    if action is Action.ACCEPT and not item.needs_reason:
        words = words.strip() or say("desk.item.usual_reason")
    by_rule = {"rule": finding.rule, "subject": finding.subject}
    judging.judge(hand, action, words, **(by_rule if action is Action.WAIVE else item.target))
    return say("desk.done.judged", action=say(f"review.action.{action}"), title=finding.title)


def _recorded(number: Number, desk: Desk) -> str:
    return desk.locale.say("desk.done.raised", number=number.label(desk.locale))


def receive(visit: Visit) -> Response:
    desk, receipt = desk_of(visit), _Receipt.model_validate(dict(visit.request.query_params))
    hand = Hand(desk.sitting, replies.project_name(desk.sitting), receipt.date, desk.language)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "replies")
        path.write_bytes(visit.body)
        received = replies.read_replies(hand, path, receipt.name)
    return JSONResponse({"said": replies.summary(received, desk.locale)})


def workbook(visit: Visit) -> Response:
    desk = desk_of(visit)
    if not (sent := desk.sitting.ledger.rounds):
        raise InputError(Problem("review.nothing_sent"))
    content = render_request_book(desk.result, replies.engagement_mark(sent[-1]))
    name = _file_name(visit, desk.locale.say("desk.file.requests", round=sent[-1].number))
    return attachment(f"{name}.xlsx", content, "xlsx")


def issue(visit: Visit) -> Response:
    order = _Issue.model_validate_json(visit.body)
    desk = _as_shown(visit, order.submission)
    result = desk.sitting.result(desk.language, figures=True)
    result = replace(result, issuer=issued(result, _issuer(order, visit)))
    title = desk.locale.say("desk.file.draft" if result.draft else "desk.file.report")
    name = f"{_file_name(visit, title)}.{order.kind}"
    return attachment(name, b"".join(file_chunks(Path(name), [result])), order.kind)


def _issuer(order: _Issue, visit: Visit) -> Issuer:
    """The logo is the request's or the command's: no path from the page is ever read."""
    try:
        content = validate(IssuerFile, document_from(order.issuer))
    except InputError as error:
        raise InputError(replace(p, file=None, line=None) for p in error.problems) from None
    usual = visit.workspace.options.issuer
    logo = usual.logo if usual else None
    return content.issuer(logo_of(order.logo, "") if order.logo else logo)


def _file_name(visit: Visit, title: str) -> str:
    return f"{visit.path.resolve().parent.name}-{title}"
