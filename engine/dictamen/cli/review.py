"""`dictamen review`."""

import datetime as dt
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import click

from dictamen.checking import dossier_in, read_options
from dictamen.cli import options as shared
from dictamen.cli import review_views
from dictamen.desk import judging, replies, rounds
from dictamen.desk.judging import Hand
from dictamen.desk.sitting import Sitting
from dictamen.files import refuse_overwriting, write_atomically
from dictamen.language import Language, Locale
from dictamen.problems import InputError, Problem
from dictamen.render.phrases import printable
from dictamen.render.request_book import render_request_book
from dictamen.review.format import Action
from dictamen.review.steps import Kind, Number


@dataclass(frozen=True)
class _Order:
    """What the command line asks for."""

    action: str
    hand: Hand
    target: str
    reason: str
    subject: str | None
    expires: dt.date | None
    clause: str | None
    unresolved: bool
    output: Path | None

    def say(self, key: str, /, **values: object) -> str:
        return self.hand.locale.say(f"desk.done.{key}", **values)

    def recorded(self, number: Number) -> list[str]:
        label, path = number.label(self.hand.locale), self.hand.sitting.file.as_posix()
        state = self.hand.locale.say(f"review.standing.{self.hand.request(label).state}")
        return [self.say("request", number=label, state=state.lower(), path=path)]


def _judge(order: _Order) -> list[str]:
    hand, action = order.hand, Action(order.action)
    target = judging.target_named(order.target, action is Action.WAIVE, hand.sitting.case.pack)
    more = {"subject": order.subject, "expires": order.expires}
    entry = judging.judge(hand, action, order.reason, **target, **more)
    done, path = hand.locale.say(f"review.action.{action}"), hand.sitting.file.as_posix()
    return [hand.locale.say("review.recorded", action=done, target=entry.target, path=path)]


def _ask(order: _Order) -> list[str]:
    hand = order.hand
    items = review_views.items_named(hand.sitting, hand.language, order.target, order.subject)
    if items[1:]:
        subjects = [item.finding.subject for item in items[:8]]
        raise InputError(Problem("desk.which_subject", {"subjects": subjects}))
    return order.recorded(judging.ask(hand, items[0].finding, order.reason))


def _raise(order: _Order) -> list[str]:
    try:
        kind = Kind(order.target)
    except ValueError:
        raise InputError(Problem("desk.not_a_kind", {"value": order.target})) from None
    return order.recorded(judging.raise_own(order.hand, kind, order.reason, clause=order.clause))


def _comment(order: _Order) -> list[str]:
    request = order.hand.request(order.target)
    return order.recorded(judging.comment(order.hand, request, order.reason))


def _close(order: _Order) -> list[str]:
    hand, request = order.hand, order.hand.request(order.target)
    number = judging.close(hand, request, order.reason, unresolved=order.unresolved)
    return [order.say("closed", number=number.label(hand.locale))]


def _reply(order: _Order) -> list[str]:
    request = order.hand.request(order.target)
    return order.recorded(replies.record_reply(order.hand, request, order.reason))


def _replies(order: _Order) -> list[str]:
    received = replies.read_replies(order.hand, Path(order.target), order.target)
    return [replies.summary(received, order.hand.locale)]


def _send(order: _Order) -> list[str]:
    sent = rounds.send(order.hand)
    log = order.hand.sitting.result(order.hand.language).request_log
    listed = [f"  {request.number}: {request.finding}" for request in log if request.is_open]
    said = [order.say("sent", round=sent.number, count=len(listed)), *listed]
    return said + (_workbook(order) if order.output or not listed else [order.say("no_workbook")])


def _workbook(order: _Order) -> list[str]:
    if order.output is None:
        return []
    sitting = order.hand.sitting
    if not sitting.ledger.rounds:
        raise InputError(Problem("review.nothing_sent", file=sitting.file.as_posix()))
    mark = replies.engagement_mark(sitting.ledger.rounds[-1])
    write_atomically(order.output, render_request_book(sitting.result(order.hand.language), mark))
    return [order.say("workbook", path=order.output.as_posix())]


def _status(order: _Order) -> list[str]:
    return [*review_views.status(order.hand.sitting, order.hand.language), *_workbook(order)]


def _show(order: _Order) -> Iterable[str]:
    return review_views.shown(order.hand, order.target, order.subject)


_SIGNED = "target reason name date"
# Each action, with what it must be given and what else it may be.
_ACTIONS: dict[str, tuple[Callable[[_Order], Iterable[str]], str, str]] = {
    "accept": (_judge, _SIGNED, "subject expires"),
    "reject": (_judge, _SIGNED, "subject expires"),
    "waive": (_judge, _SIGNED, "subject expires"),
    "ask": (_ask, _SIGNED, "subject"),
    "raise": (_raise, _SIGNED, "clause"),
    "send": (_send, "name date", "output"),
    "replies": (_replies, "target date", "name"),
    "reply": (_reply, _SIGNED, ""),
    "comment": (_comment, _SIGNED, ""),
    "close": (_close, _SIGNED, "unresolved"),
    "status": (_status, "", "output"),
    "show": (_show, "target", "subject"),
}


@click.command("review")
@click.argument("action", metavar="ACTION", type=click.Choice(list(_ACTIONS), case_sensitive=False))
@click.argument("dossier", type=shared.PATH)
@click.argument("target", required=False)
@click.option("--review", required=True, type=shared.PATH, help="The review file to add to.")
@click.option("--reason", help="Why, or the words of the question, finding or reply.")
@click.option("--name", help="Who acts.")
@click.option("--date", metavar="DATE", callback=shared.date_value, help="When.")
@click.option("--expires", metavar="DATE", callback=shared.date_value, help="Its last day.")
@click.option("--subject", help="Only the finding on this device, instrument or container.")
@click.option("--clause", help="The clause that a finding of your own cites.")
@click.option("--unresolved", is_flag=True, help="Close a request whose finding still stands.")
@click.option(
    "--output", "-o", metavar="FILE.xlsx", type=shared.PATH, help="Write the workbook of requests."
)
@shared.language_option
@shared.as_of_option
@shared.root_option
@shared.rules_option
@shared.require_evidence_option
def command(
    action: str,
    dossier: Path,
    review: Path,
    language: Language,
    as_of: dt.date | None,
    root: Path | None,
    rules: tuple[Path, ...],
    require_evidence: bool,
    **given: Any,
) -> None:
    """Judge a dossier, send requests in rounds, and read the replies back.

    \b
    ACTION                      TARGET
    accept, reject, waive, ask  a rule or a statement
    raise                       CAR, CL or FAR: a finding of your own
    send                        none: the open requests keep their numbers for good
    replies                     the workbook that the project answered in
    reply, comment, close       a request's number, such as CAR-1
    status                      none: requests, items left and what changed
    show                        a rule, statement, request, figure or span:N
    """
    locale, (act, needed, optional) = Locale(language), _ACTIONS[action]
    _check_usage(action, given, needed.split(), optional.split(), locale)
    options = read_options(language, as_of, root, None, rules, require_evidence)
    with shared.ProgressBar() as bar:
        sitting = Sitting(dossier_in(dossier), review, replace(options, progress=bar.callback))
    if sitting.review and action in ("send", "status", "show"):
        sitting.review.require_date(as_of)
    if action in ("send", "status", "show") and not review.exists():
        click.echo(printable(locale.say("desk.new_file", path=review.as_posix())), err=True)
    if sitting.is_exposed:
        warning = Problem("review.exposed", file=review.as_posix()).describe(locale)
        click.echo(printable(warning), err=True)
    if output := given["output"]:
        if output.suffix.lower() != ".xlsx":
            details = {"known": ".xlsx"}
            raise InputError(Problem("output.unknown_extension", details, file=output.as_posix()))
        refuse_overwriting([output], [review, sitting.path, *sitting.case.folder.used])
    name, date = given.pop("name"), given.pop("date")
    name = replies.project_name(sitting) if name is None else name
    order = _Order(action, Hand(sitting, name, date, language), **given)
    for line in act(order):
        click.echo(printable(line))


def _check_usage(
    action: str, given: dict[str, Any], needed: list[str], optional: list[str], locale: Locale
) -> None:
    """An option that the action would ignore is refused."""
    for name, value in given.items():
        shown, present = "TARGET" if name == "target" else f"--{name}", value not in (None, False)
        present = present and bool(str(value).strip() or name not in needed)
        if present != (name in needed) and name not in optional:
            key = "desk.usage.unused" if present else "desk.usage.needed"
            raise click.UsageError(locale.say(key, action=action, option=shown))
