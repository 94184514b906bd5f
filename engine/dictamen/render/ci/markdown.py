"""A Markdown summary, as for a CI job: the portfolio's table and each dossier's requests."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

from dictamen.render import phrases
from dictamen.render.summary import WORD_COLUMNS, Summary
from dictamen.render.terminal import problem_line
from dictamen.result.model import Result

_MARKUP = re.compile(r"[\\`*_\[\]<>|~&$#!@]|:(?=//|\w+:)|(?<=www)\.", re.IGNORECASE)
# GitHub drops a job summary above 1 MiB.
_MOST_DOSSIERS_IN_DETAIL = 40
_MOST_REQUESTS_AMONG_SEVERAL = 20


def escape(words: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", phrases.printable(words))


def render_markdown(results: Sequence[Result], folder: Path) -> str:
    """Links to reports are relative to `folder`."""
    summary = Summary.of(results)
    say = summary.locale.say
    lines = [f"# {say('portfolio.title')}", "", escape(summary.sentence()), ""]
    lines += _table(summary, folder)
    troubled = (r for r in results if r.problems or r.requests or (r.review and r.review.entries))
    most = None if len(results) == 1 else _MOST_REQUESTS_AMONG_SEVERAL
    for result in islice(troubled, _MOST_DOSSIERS_IN_DETAIL):
        lines += _detail(result, most)
    if left := sum(1 for _ in troubled):
        lines += ["", say("portfolio.more_dossiers", count=left)]
    return "\n".join([*lines, "", say("words.screening"), ""])


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _table(summary: Summary, folder: Path) -> Iterator[str]:
    headings = summary.headings()
    yield _row(headings)
    yield _row("---" if column < WORD_COLUMNS else "--:" for column in range(len(headings)))
    for row in summary.rows:
        opinion, dossier, *rest = map(escape, summary.cells(row))
        link = row.link_from(folder)
        yield _row([f"**{opinion}**", f"[{dossier}]({link})" if link else dossier, *rest])
    if len(summary.rows) > 1:
        yield _row(summary.totals())


def _detail(result: Result, most: int | None) -> Iterator[str]:
    say = result.locale.say
    yield from ("", f"## {escape(result.dossier)}", "")
    if result.review:
        yield from (phrases.opinions(result), "")
        for entry in result.review.entries:
            state = say(f"review.state.{entry.state}")
            yield f"- **{state}** {escape(f'{entry.target}: {entry.remark}')}"
    for problem in result.problems[:most]:
        yield f"- **{say('words.opinion.invalid')}** {escape(problem_line(problem))}"
    for request in result.requests[:most]:
        cited = f"{request.rule}; {phrases.clause(request.source)}"
        yield f"- **{request.number}** {escape(f'{request.finding} {request.request} ({cited})')}"
    if most and len(result.requests) > most:
        yield f"- {say('words.and_more', count=len(result.requests) - most)}"
