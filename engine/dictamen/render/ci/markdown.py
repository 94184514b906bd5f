"""A Markdown summary, as for a CI job: the portfolio's table and each dossier's requests."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, islice
from pathlib import Path

from dictamen.render import phrases
from dictamen.render.summary import WORD_COLUMNS, Row, Summary
from dictamen.render.terminal import problem_line
from dictamen.result.model import Result

_MARKUP = re.compile(r"[\\`*_\[\]<>|~&$#!@]|:(?=//|\w+:)|(?<=www)\.", re.IGNORECASE)
# GitHub drops a job summary above 1 MiB.
_MOST_BYTES = {"table": 500_000, "detail": 450_000}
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
    lines += ["", phrases.rests_on(results[0])] if len(results) == 1 and results[0].project else []
    troubled = (
        r for r in results if r.problems or r.requests or r.draft or (r.review and r.review.entries)
    )
    most = None if len(results) == 1 else _MOST_REQUESTS_AMONG_SEVERAL
    shown = islice(troubled, _MOST_DOSSIERS_IN_DETAIL)
    detail, cut = _fitting([line for r in shown for line in _detail(r, most)], "detail")
    lines += detail + (["", say("portfolio.lines_cut", count=cut)] if cut else [])
    if left := sum(1 for _ in troubled):
        lines += ["", say("portfolio.more_dossiers", count=left)]
    return "\n".join([*lines, "", say("words.screening"), ""])


def _fitting(lines: list[str], part: str) -> tuple[list[str], int]:
    """The first lines, as many as that part of the summary has room for, and how many are cut."""
    sizes = accumulate(len(line.encode()) + 1 for line in lines)
    kept = sum(1 for size in sizes if size <= _MOST_BYTES[part])
    return lines[:kept], len(lines) - kept


def _row(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _table(summary: Summary, folder: Path) -> Iterator[str]:
    headings = summary.headings()
    yield _row(headings)
    yield _row("---" if column < WORD_COLUMNS else "--:" for column in range(len(headings)))
    rows, cut = _fitting([_dossier(summary, row, folder) for row in summary.rows], "table")
    if cut:
        passes_last = sorted(summary.rows, key=lambda row: row.opinion == "pass")
        rows, cut = _fitting([_dossier(summary, row, folder) for row in passes_last], "table")
    yield from rows
    if len(summary.rows) > 1:
        yield _row(summary.totals())
    if cut:
        yield from ("", summary.locale.say("portfolio.lines_cut", count=cut))


def _dossier(summary: Summary, row: Row, folder: Path) -> str:
    opinion, dossier, *rest = map(escape, summary.cells(row))
    link = row.link_from(folder)
    return _row([f"**{opinion}**", f"[{dossier}]({link})" if link else dossier, *rest])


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
