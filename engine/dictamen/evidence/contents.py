"""What a document says, whatever kind of file it is."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, wraps
from itertools import accumulate
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeVar

T = TypeVar("T")

Kind = Literal["pdf", "word", "workbook", "text", "image", "other"]
Fault = Literal["damaged", "locked", "too_large", "too_many_pages", "too_slow"]


class Unreadable(Exception):
    def __init__(self, fault: Fault) -> None:
        super().__init__(fault)
        self.fault: Fault = fault


class Span(NamedTuple):
    """Characters of a document's text, the end not included."""

    start: int
    end: int

    def overlaps(self, other: "Span") -> bool:
        return self.start < other.end and other.start < self.end


class Box(NamedTuple):
    """A rectangle on a page as it is shown, in fractions of its size from the top left."""

    page: int
    left: float
    top: float
    right: float
    bottom: float


@dataclass(frozen=True, slots=True)
class Page:
    """A page, a worksheet, or the whole of a file without pages. A table's row is one line.

    `label` is the number printed on it, or the sheet's name. A `scanned` page is a picture; once
    `recognised`, its text is Tesseract's, and `words` say where each stands.
    """

    number: int
    text: str
    label: str | None = None
    scanned: bool = False
    recognised: bool = False
    words: tuple[tuple[Span, Box], ...] = ()


@dataclass(frozen=True, eq=False)
class Contents:
    """One with a `fault` has no pages. If it has `cells`, its pages are sheets."""

    path: Path
    sha256: str
    kind: Kind
    pages: tuple[Page, ...] = ()
    paged: bool = False
    fault: Fault | None = None
    cells: bool = False
    derived: dict[object, Any] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def text(self) -> str:
        return "\f".join(page.text for page in self.pages)

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *accumulate(len(page.text) + 1 for page in self.pages)]

    def span_of(self, number: int) -> Span:
        return Span(self._starts[number - 1], self._starts[number] - 1)

    def page_at(self, offset: int) -> Page:
        return self.pages[min(bisect_right(self._starts, offset), len(self.pages)) - 1]

    def pages_in(self, span: Span) -> tuple[Page, ...]:
        last = self.page_at(max(span.start, span.end - 1))
        return self.pages[self.page_at(span.start).number - 1 : last.number]


def once(work: Callable[[Contents], T]) -> Callable[[Contents], T]:
    """Work something out once for each document, and keep it no longer than the document."""

    @wraps(work)
    def kept(contents: Contents) -> T:
        if work not in contents.derived:
            contents.derived[work] = work(contents)
        result: T = contents.derived[work]
        return result

    return kept
