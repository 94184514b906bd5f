"""Sending a round, and telling what the next submission changed."""

import gzip
import re
import zlib
from dataclasses import dataclass, replace
from pathlib import Path

from dictamen import limits
from dictamen.desk.judging import Hand
from dictamen.desk.sitting import Sitting
from dictamen.diff import Difference, compare
from dictamen.files import write_atomically
from dictamen.language import Language
from dictamen.problems import InputError, Problem
from dictamen.result.model import Result, result_adapter
from dictamen.review.steps import Event, Round, parse_number

_KEPT_BYTES = 16 * limits.DOCUMENT_BYTES
_BY_STATE = {"resolved": Event.CLOSED, "reopened": Event.REOPENED}


@dataclass(frozen=True, slots=True)
class Changes:
    """Since the `last` round. With no `difference`, what was kept of its submission is lost."""

    last: Round
    is_same: bool
    difference: Difference | None


def send(hand: Hand) -> Round:
    """Number the open findings for good, and close the requests whose findings are gone."""
    sitting, ledger = hand.sitting, hand.sitting.ledger
    if ledger.rounds and hand.date < ledger.rounds[-1].date:
        details = {"round": ledger.sent, "date": ledger.rounds[-1].date}
        raise InputError(Problem("review.sent_later", details))
    result = sitting.result(hand.language, figures=True)
    if result.exit_code == result.exit_code.INTERNAL_ERROR:
        raise InputError(Problem("review.rule_crashed", file=sitting.document.name))
    log = result.request_log
    steps = hand.raising() + [
        hand.step(parse_number(request.number), _BY_STATE[request.state], round=ledger.sent + 1)
        for request in log
        if request.state in _BY_STATE
    ]
    going = [str(parse_number(r.number)) for r in log if r.is_open and r.state != "resolved"]
    last = ledger.rounds[-1] if ledger.rounds else None
    waits = not steps and all(r.state == "sent" for r in log if r.is_open)
    again = hand.date, sitting.submission, going
    if last and waits and (last.date, last.submission, list(last.requests)) == again:
        # The command was only repeated, and a round can never be taken back.
        return last
    fields = {"number": ledger.sent + 1, "submission": sitting.submission, "requests": going}
    sending = hand.signed(Round, **fields)
    compared = replace(result, exhibits=[], drawings=[], checklists=[], request_log=[])
    kept = gzip.compress(result_adapter().dump_json(compared), mtime=0)
    write_atomically(_kept_at(sitting, sending), kept)
    sitting.record([*steps, sending])
    return sending


def changes(sitting: Sitting, language: Language) -> Changes | None:
    """None before the first round."""
    if not (rounds := sitting.ledger.rounds):
        return None
    last = rounds[-1]
    if last.submission == sitting.submission:
        return Changes(last, True, None)
    old = _recalled(_kept_at(sitting, last))
    figured = sitting.workings(language)
    new = replace(sitting.result(language), figures=figured.figures, data=figured.data)
    return Changes(last, False, compare(old, new) if old else None)


def _kept_at(sitting: Sitting, sending: Round) -> Path:
    """Beside the review file, and so out of the project's reach too."""
    digest = re.sub(r"\W+", "-", sending.submission)[:40]
    folder = sitting.file.with_name(f"{sitting.file.stem}.rounds")
    return folder / f"{sending.number}-{digest}.json.gz"


def _recalled(path: Path) -> Result | None:
    try:
        with gzip.open(path) as file:
            return result_adapter().validate_json(file.read(_KEPT_BYTES))
    except (OSError, EOFError, ValueError, zlib.error):
        return None
