"""A result as text: the opinion, the tonnes, and what to fix."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from click import style

from dictamen.dossier.pointers import dotted, split
from dictamen.exhibits import Place
from dictamen.language import Locale
from dictamen.render import phrases
from dictamen.render.draft import Draft, as_draft
from dictamen.render.phrases import printable, tonnes
from dictamen.render.summary import WORD_COLUMNS, Summary, summary_row
from dictamen.result.model import Finding, InputProblem, Result

_COLOURS = {"pass": "green", "applied": "green", "fail": "red", "invalid": "red", "error": "red"}
_MOST_OF_ONE_RULE = 5
_MOST_PLACES = 3


def render_text(result: Result, *, verbose: bool = False) -> str:
    """With colour codes, which `click.echo` drops where the output is not a terminal."""
    return "\n".join(_lines(result, verbose)) + "\n"


def render_results(results: Sequence[Result], *, verbose: bool = False) -> Iterator[str]:
    """One result in full; of several, those with something to say, and then a summary."""
    if len(results) == 1:
        yield render_text(results[0], verbose=verbose)
        return
    rows = []
    for result in results:
        rows.append(summary_row(result))
        raised = any(finding.status != "missing" for finding in result.advisories)
        if (
            verbose
            or raised
            or result.exit_code
            or result.draft
            or (result.review and result.review.entries)
        ):
            yield render_text(result, verbose=verbose) + "\n"
    if rows:
        yield from (f"{line}\n" for line in _summary(Summary(rows, Locale(results[0].language))))


def _summary(summary: Summary) -> Iterator[str]:
    table = [summary.headings(), *map(summary.cells, summary.rows), summary.totals()]
    table = [[printable(cell) for cell in row] for row in table]
    widths = [max(len(row[column]) for row in table) for column in range(len(table[0]))]
    for row in table:
        cells = (
            cell.ljust(width) if column < WORD_COLUMNS else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        yield "  ".join(cells).rstrip()
    yield ""
    yield summary.sentence()


def problem_line(problem: InputProblem) -> str:
    where = phrases.place(Place(problem.file, problem.line))
    field = f" {dotted(problem.pointer)}:" if problem.pointer else ""
    return printable(f"{where}:{field} {problem.cause} {problem.remedy}")


def _tag(word: str, status: str) -> str:
    colour = None if status == "not_applicable" else _COLOURS.get(status, "yellow")
    return style(word.upper(), fg=colour, bold=True)


def _lines(result: Result, verbose: bool) -> Iterator[str]:
    say = result.locale.say
    opinion = _tag(say(f"words.opinion.{result.opinion}"), result.opinion)
    opinion += f" {_tag('(' + say('review.draft') + ')', 'draft')}" if result.draft else ""
    yield f"{opinion}  {printable(result.dossier)}"
    yield from (f"  {problem_line(problem)}" for problem in result.problems)
    if result.internal_error:
        yield f"  {printable(say('output.internal_error', detail=result.internal_error))}"
    if result.project is None:
        return
    name = printable(result.project.name or result.project.id)
    yield f"  {result.protocol} · {say(f'words.stage.{result.stage}')} · {name}"
    yield from (f"  {printable(line)}" for line in _tonnes(result))
    yield from _review(result)
    draft = None if verbose else as_draft(result)
    yield from _section(result, "summary.to_fix", draft.others if draft else result.to_fix, verbose)
    if draft:
        yield from _draft(result, draft)
    advisories = [f for f in result.advisories if verbose or f.status != "missing"]
    yield from _section(result, "summary.advisories", advisories, verbose)
    if advisories and len(advisories) < len(result.advisories):
        yield f"  {say('summary.unjudged', count=len(result.advisories) - len(advisories))}"
    if verbose:
        shown = {id(finding) for finding in (*result.to_fix, *advisories)}
        others = [finding for finding in result.findings if id(finding) not in shown]
        yield from _section(result, "summary.other_findings", others, verbose)
    yield ""
    yield from _closing(result, verbose)


def _tonnes(result: Result) -> Iterator[str]:
    locale, reductions, claimed = result.locale, result.reductions, result.claim.total_tco2e
    if reductions:
        total = tonnes(reductions.total_tco2e, locale, 1)
        creditable = tonnes(reductions.creditable_tco2e, locale)
        yield locale.say("summary.recomputed", total=total, creditable=creditable)
    else:
        yield locale.say("summary.not_computed" if result.reductions_due else "summary.not_due")
    if claimed is not None:
        line = locale.say("summary.claimed", total=tonnes(claimed, locale))
        yield f"{line} {phrases.claim_gap(result) or ''}".strip()
    if reductions and reductions.provisional:
        yield locale.say("summary.provisional", fields=", ".join(map(dotted, reductions.left_out)))
    if reductions and result.opinion != "pass":
        yield locale.say("words.only_passing_earns")


def _review(result: Result) -> Iterator[str]:
    say, review = result.locale.say, result.review
    if review is None:
        return
    yield ""
    yield style(f"{say('review.title')} ({printable(review.file)})", bold=True)
    yield f"  {phrases.opinions(result)}"
    for entry in review.entries:
        tag = _tag(say(f"review.state.{entry.state}"), entry.state)
        yield f"  {tag}  {printable(f'{entry.target}: {entry.remark}')}"


def _section(result: Result, title: str, findings: list[Finding], verbose: bool) -> Iterator[str]:
    say = result.locale.say
    if findings:
        yield ""
        yield style(f"{say(title)} ({len(findings)})", bold=True)
    for _, group in groupby(findings, key=lambda finding: (finding.rule, finding.status)):
        alike = list(group)
        shown = alike if verbose else alike[:_MOST_OF_ONE_RULE]
        for finding in shown:
            yield f"  {_status_tag(result, finding)}  {printable(finding.message)}"
            yield style(f"      {printable(_where(result, finding))}", dim=True)
            quoted = [cited for cited in finding.evidence if verbose and cited.quote]
            yield from (f"      {printable(phrases.cited(c, result.locale))}" for c in quoted)
        if len(alike) > len(shown):
            yield f"      {say('words.and_more', count=len(alike) - len(shown))}"
        if alike[0].is_open:
            yield f"      {printable(say('summary.fix', fix=alike[0].fix))}"


def _draft(result: Result, draft: Draft) -> Iterator[str]:
    say = result.locale.say
    blanks = [
        (b.name, b.label + (f" ({say('summary.waiting', count=b.waiting)})" * (b.waiting > 1)))
        for b in draft.blanks
    ]
    unanswered = [(split(f.needs[0].pointer)[1], str(f.question)) for f in draft.unanswered]
    for key, rows in (("to_supply", blanks), ("to_answer", unanswered)):
        if rows:
            yield ""
            yield style(f"{say(f'summary.{key}.title')} ({len(rows)})", bold=True)
            width = max(len(name) for name, _ in rows)
            yield from (f"  {printable(f'{name:<{width}}  {words}')}" for name, words in rows)
            yield f"  {say(f'summary.{key}.how')}"


def _status_tag(result: Result, finding: Finding) -> str:
    """Only what can fail the dossier is called a failure."""
    say = result.locale.say
    if finding.is_waived:
        return _tag(say("review.action.waive"), "waived")
    if (finding.severity, finding.status) == ("advisory", "fail"):
        return _tag(say("words.severity.advisory"), "advisory")
    return _tag(say(f"words.status.{finding.status}"), finding.status)


def _where(result: Result, finding: Finding) -> str:
    places = [Place(result.dossier, finding.line)] if finding.line else []
    places += [phrases.beside(result, place) for place in finding.places[:_MOST_PLACES]]
    return " · ".join([finding.rule, phrases.clause(finding.source), *map(phrases.place, places)])


def _closing(result: Result, verbose: bool) -> Iterator[str]:
    say = result.locale.say
    counts: Counter[str] = Counter()
    for finding in result.findings:
        if finding.severity == "requirement":
            counts["waived" if finding.is_waived else finding.status] += finding.count
    sentences = [say("review.waived_count", count=counts["waived"])] if counts["waived"] else []
    sentences += [] if verbose else [say("summary.see_verbose")]
    totals = say(
        "summary.counts",
        passed=counts["pass"],
        failed=counts["fail"] + counts["error"],
        missing=counts["missing"],
        not_applicable=counts["not_applicable"],
        unchecked=len(result.not_checked),
    )
    yield " ".join([totals, *sentences])
    yield phrases.rests_on(result)
    yield from filter(None, [phrases.evidence_seen(result)])
    yield from result.notices
    if result.project and result.project.synthetic:
        yield say("words.synthetic")
    yield say("words.screening")
