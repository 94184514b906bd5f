"""Holding one citation to its document."""

from dataclasses import dataclass, replace
from typing import Literal

from dictamen.dossier.base import Citation
from dictamen.evidence.cells import cell_spans
from dictamen.evidence.contents import Contents, Span
from dictamen.evidence.fields import Stated
from dictamen.evidence.locating import Location, locate
from dictamen.evidence.quotes import find_quote
from dictamen.evidence.values import holds

State = Literal["declared", "on_file", "located", "quoted"]
Flaw = Literal[
    "no_page", "no_section", "no_cell", "no_quote", "elsewhere", "differs", "scan", "unreadable"
]
# With these the document could not be asked; with the others it says otherwise.
UNANSWERED: tuple[Flaw, ...] = ("scan", "unreadable")

_MOST_TRIED = 20


@dataclass(frozen=True, slots=True)
class Judgement:
    """`span` is where the quote or cell stands, and `places` are what the citation names."""

    state: State
    fault: Flaw | None = None
    span: Span | None = None
    places: tuple[Span, ...] = ()
    # The number, date or words that the passage does not state.
    unmatched: Stated | None = None


def judge(
    contents: Contents,
    citation: Citation,
    value: object = None,
    unit: str = "",
    year: int | None = None,
) -> Judgement:
    """With a `value`, the citation is a field's reference, and its passage must state that."""
    stated = Stated(value, unit, year)
    if not contents.pages:
        asked = citation.quote or citation.cell
        return Judgement("on_file", "unreadable" if asked else None)
    if citation.cell:
        return _judge_cells(contents, citation, stated)
    where = locate(contents, citation.page) if citation.page else Location()
    if where.absent:
        return _judge_absent(contents, citation, where, stated)
    placed = Judgement("located" if where.spans else "on_file", places=tuple(where.spans))
    if not citation.quote:
        return placed
    bounds = where.spans if contents.paged and where.spans else [Span(0, len(contents.text))]
    found = [span for bound in bounds for span in find_quote(contents, citation.quote, bound)]
    if found:
        tried = [_compared(contents, placed, [span], stated) for span in found[:_MOST_TRIED]]
        return next((judgement for judgement in tried if not judgement.fault), tried[0])
    if elsewhere := find_quote(contents, citation.quote):
        return replace(placed, fault="elsewhere", span=elsewhere[0])
    pages = [page for bound in bounds for page in contents.pages_in(bound)]
    unread = [page for page in pages if page.scanned and not page.recognised]
    return replace(placed, fault="scan" if unread else "no_quote")


def _judge_absent(
    contents: Contents, citation: Citation, where: Location, stated: Stated
) -> Judgement:
    found = find_quote(contents, citation.quote) if citation.quote else []
    # A bare number beyond the last page may mean a section, if the quote bears that out.
    if found and citation.page and citation.page.isdecimal():
        section = citation.model_copy(update={"page": f"section {citation.page}"})
        if (judgement := judge(contents, section, *stated)).places and not judgement.fault:
            return judgement
    fault: Flaw = "no_page" if where.by_page else "no_section"
    return Judgement("on_file", fault, next(iter(found), None))


def _judge_cells(contents: Contents, citation: Citation, stated: Stated) -> Judgement:
    cells = cell_spans(contents, citation.cell or "")
    if not cells:
        return Judgement("on_file", "no_cell")
    whole = Span(cells[0].start, cells[-1].end)
    placed = Judgement("located", None, whole, (whole,))
    if citation.quote and not find_quote(contents, citation.quote, whole):
        elsewhere = find_quote(contents, citation.quote)
        fault: Flaw = "elsewhere" if elsewhere else "no_quote"
        return replace(placed, fault=fault, span=next(iter(elsewhere), None))
    if stated.value is None and not citation.quote:
        return placed
    return _compared(contents, placed, cells, stated)


def _compared(
    contents: Contents, placed: Judgement, spans: list[Span], stated: Stated
) -> Judgement:
    found = replace(placed, span=Span(spans[0].start, spans[-1].end))
    answers = []
    for leaf in stated.leaves():
        said = {holds(contents, span, *leaf) for span in spans}
        if said == {False}:
            return replace(found, state="located", fault="differs", unmatched=leaf)
        answers.append(True in said)
    return replace(found, state="quoted" if stated.value is None or any(answers) else "located")
