"""The review desk on a terminal: where a review stands, and one item of it in full."""

from collections.abc import Iterator

from dictamen.desk.figures import figure_name
from dictamen.desk.items import Item
from dictamen.desk.leaves import Leaf
from dictamen.desk.rounds import Changes
from dictamen.desk.spans import ListedSpan, RawRows
from dictamen.dossier.pointers import dotted
from dictamen.language import Locale
from dictamen.render import phrases
from dictamen.render.difference import render_difference
from dictamen.result.model import Figure, LoggedRequest, Result

_LINES_AROUND, _LINES_UNMARKED = 4, 40
_MOST_SPANS = 10


def standing(request: LoggedRequest, locale: Locale) -> str:
    later = request.is_open and request.is_for_later and request.state == "sent"
    return locale.say(f"review.standing.{'later' if later else request.state}")


def progress(items: list[Item], locale: Locale) -> str:
    due = [item for item in items if item.is_due]
    return locale.say("desk.progress", done=sum(item.is_done for item in due), due=len(due))


def status(
    result: Result, items: list[Item], changes: Changes | None, spans: list[ListedSpan]
) -> Iterator[str]:
    locale, say = result.locale, result.locale.say
    yield f"{result.dossier}: {say(f'words.opinion.{result.opinion}')}. {progress(items, locale)}"
    yield from filter(None, [phrases.draft(result)])
    for sent in result.rounds:
        yield say("review.log.sent", round=sent.number, date=sent.date, name=sent.name)
    requests = [
        f"{request.number} ({standing(request, locale)}): {request.finding}"
        for request in result.request_log
    ]
    yield from _section(say("review.requests"), requests)
    for state in ("reopened", "pending"):
        due = [item for item in items if item.is_due and item.standing == state]
        yield from _section(say(f"desk.list.{state}"), [_named(item) for item in due])
    listed = [f"span:{span.number}  {span_summary(span, locale)}" for span in spans[:_MOST_SPANS]]
    yield from _section(say("desk.tab.spans"), listed, len(spans))
    if changes:
        yield from ("", since(changes, locale))
    if changes and changes.difference:
        yield from render_difference(changes.difference, locale).splitlines()[1:]


def since(changes: Changes, locale: Locale) -> str:
    key = "same" if changes.is_same else "since" if changes.difference else "lost"
    return locale.say(f"desk.changes.{key}", round=changes.last.number, date=changes.last.date)


def _section(title: str, lines: list[str], count: int = 0) -> Iterator[str]:
    if lines:
        yield from ("", f"{title} ({count or len(lines)})")
        yield from (f"  {line}" for line in lines)


def _named(item: Item) -> str:
    finding = item.finding
    target = item.target.get("statement") or finding.rule
    subject = f" --subject {finding.subject}" if finding.subject else ""
    why = f" {item.entry.remark}" if item.entry else ""
    return f"{target}{subject}: {finding.question or finding.message}{why}"


def item_lines(item: Item, locale: Locale) -> Iterator[str]:
    finding, say = item.finding, locale.say
    yield f"{say(f'words.status.{finding.status}')} · {say(f'desk.standing.{item.standing}')}"
    yield from filter(None, (finding.question, finding.message))
    yield f"{finding.source.shown} · {finding.rule}"
    yield from (f"  {value.label}: {value.shown}" for value in finding.values)
    yield from [item.entry.remark] if item.entry else []
    for request in item.requests:
        yield from ("", *request_lines(request, locale))


def request_lines(request: LoggedRequest, locale: Locale) -> Iterator[str]:
    kind = locale.say(f"review.kind.{request.kind}")
    yield f"{request.number} · {kind} · {standing(request, locale)}"
    yield from (f"  {line}" for line in (request.finding, request.clause, request.request) if line)
    for step in request.steps:
        words = "" if step is request.steps[0] else f": {step.text}"
        yield f"  {step.title} ({step.name}, {locale.date(step.date)}){words}"
    if request.has_moved:
        yield f"  {locale.say('review.now', finding=request.now)}"


def leaf_lines(leaf: Leaf) -> Iterator[str]:
    """The lines of the quote are marked with `>`."""
    yield from (f"  {line}" for line in (leaf.file, leaf.trouble) if line)
    marked = [line.number for line in leaf.lines if line.is_marked]
    shown = leaf.lines[:_LINES_UNMARKED]
    if marked:
        near = range(marked[0] - _LINES_AROUND, marked[-1] + _LINES_AROUND + 1)
        shown = [line for line in leaf.lines if line.number in near]
    for line in shown:
        words = " | ".join("".join(text for text, _ in cell) for cell in line.cells)
        yield f"  {'>' if line.is_marked else ' '} {words}"


def figure_lines(figure: Figure, locale: Locale) -> Iterator[str]:
    yield f"{figure.title}{f' ({figure.source.shown})' if figure.source else ''}"
    yield f"  {figure.equation}"
    value = f"{locale.show(figure.value)} {locale.unit(figure.unit)}"
    yield f"  {figure_name(figure)} = {figure.substituted} = {value}"
    for part in figure.inputs:
        origin = dotted(part.pointer or "") or locale.say(f"report.origin.{part.kind}")
        origin = part.source.shown if part.source and part.kind == "constant" else origin
        amount = part.definition or ("" if part.value is None else locale.number(part.value))
        yield f"    {part.symbol} = {amount} {locale.unit(part.unit)} · {part.title} · {origin}"


def span_summary(span: ListedSpan, locale: Locale) -> str:
    when = f"{locale.show(span.start)} – {locale.show(span.end)}"
    return f"{span.device}, {when}: {span.cause}, {locale.number(span.tonnes, 2)} {span.unit}"


def span_lines(span: ListedSpan, locale: Locale) -> Iterator[str]:
    yield from (span_summary(span, locale), span.method)
    yield from [] if span.places else [locale.say("desk.span.no_rows")]


def row_lines(rows: RawRows) -> Iterator[str]:
    yield rows.place.file
    for number, cells, inside in (*((*line, False) for line in rows.headings), *rows.rows):
        yield f"  {'>' if inside else ' '} {number:>7}  {' | '.join(cells)}"
    yield from ["  …"] if rows.later else []
