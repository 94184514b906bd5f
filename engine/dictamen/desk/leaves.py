"""The page of a document that a citation names, with its quote marked."""

from dataclasses import dataclass, field
from itertools import accumulate, count, islice, product
from string import ascii_uppercase

from dictamen.desk.sitting import Sitting
from dictamen.evidence.audit import Cited
from dictamen.evidence.causes import Causes
from dictamen.evidence.contents import Box, Contents, Page, Span, Unreadable
from dictamen.evidence.pictures import has_pictures, rectangles
from dictamen.language import Locale
from dictamen.problems import InputError, Problem
from dictamen.result.model import CitedEvidence

_LINES, _LINES_ABOVE = 150, 12
_LONGEST_LINE = 5_000
_MOST_CELLS = 60

# Text, and whether it is part of the quote.
Piece = tuple[str, bool]


@dataclass(frozen=True, slots=True)
class Line:
    """A line of text has one cell."""

    number: int
    cells: list[list[Piece]]

    @property
    def is_marked(self) -> bool:
        return any(marked for cell in self.cells for _, marked in cell)


@dataclass(slots=True)
class Leaf:
    """A page, a sheet or a stretch of text. `earlier` and `later` are a page and a line.

    Where nothing can be shown, `trouble` says why.
    """

    document: str
    title: str | None
    file: str | None = None
    trouble: str | None = None
    page: int = 0
    pages: int = 0
    label: str | None = None
    is_picture: bool = False
    is_table: bool = False
    boxes: list[Box] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    earlier: tuple[int, int] | None = None
    later: tuple[int, int] | None = None

    @property
    def columns(self) -> list[str]:
        """A sheet's letters."""
        names = (
            "".join(name) for size in count(1) for name in product(ascii_uppercase, repeat=size)
        )
        return list(islice(names, max((len(line.cells) for line in self.lines), default=0)))


def citations_of(sitting: Sitting) -> dict[CitedEvidence, Cited]:
    """Each citation as a result words it, with where the check found it."""
    audit = sitting.case.audit
    found = [*audit.citations.values(), *audit.references.values()]
    return dict(zip(sitting.result("en").citations, found, strict=True))


def vouched(sitting: Sitting, document: str) -> Contents:
    """Only a listed document whose hash holds is ever opened."""
    if (contents := sitting.case.audit.contents.get(document)) is None:
        raise InputError(Problem("desk.no_such_document"))
    return contents


def leaf_of(
    sitting: Sitting,
    locale: Locale,
    document: str,
    cited: Cited | None = None,
    at: tuple[int, int] | None = None,
) -> Leaf:
    """`at` is a page and a line to turn to, in place of those cited."""
    audit = sitting.case.audit
    filed = audit.shelf.get(document)
    leaf = Leaf(document, filed.entry.title if filed else None)
    contents = (cited.contents if cited else None) or audit.contents.get(document)
    if filed is None or filed.file is None or contents is None:
        leaf.trouble = locale.say(f"desk.leaf.{filed.state if filed else 'unlisted'}")
        return leaf
    leaf.file = audit.folder.name(filed.file)
    if not contents.pages:
        leaf.trouble = locale.say(Causes(locale.country).unreadable(contents.fault))
        return leaf
    span = cited.judgement.span if cited else None
    start = next(
        iter([span] if span else cited.judgement.places if cited else ()), Span(0, 0)
    ).start
    page = contents.page_at(start)
    if at:
        page = contents.pages[min(max(at[0], 1), len(contents.pages)) - 1]
    leaf.page, leaf.pages, leaf.label = page.number, len(contents.pages), page.label
    leaf.is_picture, leaf.is_table = has_pictures(contents), contents.cells
    offset = contents.span_of(page.number).start
    first = at[1] if at else page.text.count("\n", 0, start - offset) + 1 - _LINES_ABOVE
    _add_lines(leaf, page, Span(span.start - offset, span.end - offset) if span else None, first)
    if leaf.is_picture and span and page in contents.pages_in(span):
        try:
            leaf.boxes = [box for box in _boxes(contents, span) if box.page == page.number]
        except Unreadable as error:
            leaf.trouble = locale.say(Causes(locale.country).unreadable(error.fault))
    return leaf


def _boxes(contents: Contents, span: Span) -> list[Box]:
    if (key := (_boxes, span)) not in contents.derived:
        contents.derived[key] = rectangles(contents, [span])[0]
    boxes: list[Box] = contents.derived[key]
    return boxes


def _add_lines(leaf: Leaf, page: Page, quote: Span | None, first: int) -> None:
    lines = page.text.rstrip("\n").split("\n")
    is_whole = leaf.is_picture or len(lines) <= _LINES
    first = 1 if is_whole else min(max(first, 1), len(lines))
    last = len(lines) if is_whole else min(first + _LINES - 1, len(lines))
    starts = list(accumulate((len(line) + 1 for line in lines[:last]), initial=0))
    for number in range(first, last + 1):
        cells = lines[number - 1].split("\t") if leaf.is_table else [lines[number - 1]]
        offsets = accumulate((len(cell) + 1 for cell in cells), initial=starts[number - 1])
        pieces = [_pieces(cell, at, quote) for cell, at in zip(cells, offsets, strict=False)]
        reach = max((i + 1 for i, cell in enumerate(pieces) if any(m for _, m in cell)), default=0)
        leaf.lines.append(Line(number, pieces[: max(reach, _MOST_CELLS)]))
    if first > 1 or leaf.page > 1:
        leaf.earlier = (leaf.page, max(first - _LINES, 1)) if first > 1 else (leaf.page - 1, 1)
    if last < len(lines) or leaf.page < leaf.pages:
        leaf.later = (leaf.page, last + 1) if last < len(lines) else (leaf.page + 1, 1)


def _pieces(words: str, offset: int, quote: Span | None) -> list[Piece]:
    start, end = (max(edge - offset, 0) for edge in quote) if quote else (0, 0)
    if not words[start:end]:
        return [(words[:_LONGEST_LINE] + "…" * (len(words) > _LONGEST_LINE), False)]
    before, after = words[:start][-_LONGEST_LINE:], words[end:][:_LONGEST_LINE]
    return [(before, False), (words[start:end], True), (after, False)]
