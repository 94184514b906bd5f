"""A document's text made ready for patterns: folded, and without what repeats on every page."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache, cached_property

from dictamen.drafting.notation import Notation, orders_shown, spaces_thousands
from dictamen.drafting.patterns import Patterns
from dictamen.drafting.sources import Source
from dictamen.evidence.contents import Span
from dictamen.evidence.dates import DAY_FIRST
from dictamen.evidence.habits import date_orders, decimal_marks

Range = tuple[int, int]

# Where a running header or footer was, or a page ended.
BREAK = "\v"

_RESIZED = re.compile("[\u0300-\u036f\u00ad\u200b\ufeff\ufffe\ufb00-\ufb06]")
_MARKUP = re.compile(
    r"</?[a-z]{1,6}(?: [^<>\n]{0,200})?>|[*$_{}^#\\\r]|>>"
    r"|(?<![mM])(?<![mM] )[⁰¹²³⁴-⁹]+"  # Calls to footnotes, but not the 3 of m³.
)
_RUN_TOGETHER = re.compile(r"\*\*(?=\**(?:[A-F]\.\d|SECTION))")
_TIGHT_SPACE = re.compile("(?<=\\d)[\u00a0\u2009\u202f](?=\\d{3}(?!\\d))")
_ALIKE = {"|": "\t", "\f": "\n", "’": "'", "´": "'", "“": '"', "”": '"', "−": "-", "ϕ": "φ"}
_CONTENTS_LINE = re.compile(r"(?:\. ?){5}\s*\d+\s*$|^[\s:-]*-{3}[\s:-]*$")
_NUMBERING = r"(?:(?:section|seccion)\s+)?(?P<number>(?:[a-f]|\d\d?)(?:\.\d\d?)*)\.?[^\S\n]+"
_NUMBERED = re.compile(
    r"\s*(?:(?P<number>(?:[a-f]|\d\d?)(?:\.\d\d?)+)\.?\s+[a-z]{3}"
    r"|(?:section|seccion)\s+[a-f]\b\.?\s+[a-z]|(?:annex|appendix|anexo|apendice)\s+\d+\W*$)"
)
_EDGE_LINES = 3
_LONGEST_HEADING = 260
_LONGEST_UNNUMBERED_SECTION = 60_000
_COVER_CHARACTERS = 4000
_OPENING_CHARACTERS = 15_000
_PARAGRAPH_CHARACTERS = 200


@cache
def _folded(character: str) -> str:
    if character in _ALIKE:
        return _ALIKE[character]
    if unicodedata.category(character) == "Pd":
        return "-"
    bare = [c for c in unicodedata.normalize("NFKD", character) if not unicodedata.combining(c)]
    return bare[0].lower() if len(bare) == 1 else character


def _blank(match: re.Match[str]) -> str:
    return " " * len(match[0])


class Manuscript:
    """`shown` is the text as printed and `plain` the same folded, offset for offset."""

    def __init__(self, source: Source, patterns: Patterns) -> None:
        self.source, self.patterns = source, patterns
        self._notations: dict[int, Notation] = {}
        self._sections: dict[frozenset[str], list[Range]] = {}
        self._shifts: list[Range] = [(0, 0)]
        self.shown = _RESIZED.sub(self._resize, source.contents.text)
        parted = _TIGHT_SPACE.sub("'", _RUN_TOGETHER.sub(" \n", self.shown))
        folded = "".join(map(_folded, _MARKUP.sub(_blank, parted)))
        self._starts = [0, *(line_end.end() for line_end in re.finditer("\n", folded))]
        self.plain = "\n".join(self._without_furniture(folded.split("\n")))
        self.spaces_thousands = spaces_thousands(self.plain)

    def _resize(self, match: re.Match[str]) -> str:
        letters = unicodedata.normalize("NFKC", match[0]) if match[0] >= "\ufb00" else ""
        letters = letters if letters.isalpha() else ""
        shift = self._shifts[-1][1] + 1 - len(letters)
        self._shifts.append((match.end() - shift, shift))
        return letters

    def origin(self, offset: int) -> int:
        """The same place in the source's text."""
        return offset + self._shifts[bisect_right(self._shifts, offset, key=lambda s: s[0]) - 1][1]

    def span(self, stretch: Range) -> Span:
        return Span(self.origin(stretch[0]), self.origin(stretch[1]))

    def notation(self, offset: int) -> Notation:
        contents = self.source.contents
        page = contents.page_at(self.origin(offset))
        if page.number not in self._notations:
            orders = (DAY_FIRST,) if self._day_first_by_custom else date_orders(contents, page)
            self._notations[page.number] = Notation(decimal_marks(contents, page), orders)
        return self._notations[page.number]

    @cached_property
    def _day_first_by_custom(self) -> bool:
        return not orders_shown(self.plain) and self.patterns.has("<day_first>", self.plain)

    def _without_furniture(self, lines: list[str]) -> Iterator[str]:
        running, furniture = self._running(lines), self.patterns.regex("<furniture>")
        for number, line in enumerate(lines):
            if number in running or furniture.fullmatch(line.strip()):
                yield BREAK.ljust(len(line))
            else:
                yield " " * len(line) if _CONTENTS_LINE.search(line[-80:]) else line

    def _running(self, lines: list[str]) -> set[int]:
        """The lines that head or foot most pages, and page numbers."""
        pages: list[list[int]] = [[]]
        for number, line in enumerate(lines):
            if number and self.shown[self._starts[number] - 1] == "\f":
                pages.append([])
            if line.strip():
                pages[-1].append(number)
        edges = [
            {n: re.sub(r"\d+", "0", "".join(lines[n].split())) for n in edge}
            for edge in (page[:_EDGE_LINES] + page[-_EDGE_LINES:] for page in pages)
        ]
        seen = Counter(shape for edge in edges for shape in set(edge.values()))
        least = max(3, len(pages) / 2)
        running = {n for edge in edges for n, shape in edge.items() if seen[shape] >= least}
        running = {n for n in running if re.search("[a-z]{3}", lines[n])}
        contents = self.source.contents
        for page, own in zip(contents.pages if contents.paged else (), pages, strict=False):
            rest = [n for n in own if n not in running]
            numbers = (str(page.number), page.label)
            running.update(n for n in rest[:1] + rest[-1:] if lines[n].strip("- ") in numbers)
        return running

    def line_at(self, offset: int) -> Range:
        number = bisect_right(self._starts, offset)
        end = self._starts[number] - 1 if number < len(self._starts) else len(self.plain)
        return self._starts[number - 1], end

    def lines(self, start: int, end: int) -> list[Range]:
        """Those that begin within a stretch, blank ones too."""
        starts = self._starts[bisect_left(self._starts, start) : bisect_left(self._starts, end)]
        return [self.line_at(offset) for offset in starts]

    def written(self, start: int, end: int) -> list[Range]:
        return [(a, b) for a, b in self.lines(start, end) if self.plain[a:b].strip()]

    def turns_page(self, start: int, end: int) -> bool:
        return BREAK in self.plain[start:end] or "\f" in self.shown[start:end]

    def may_wrap(self, start: int, end: int) -> bool:
        """Whether a line's words may go on in the next."""
        if self.plain[start:end].rstrip().endswith(".") or not self._wrapped:
            return False
        return self.plain[start:end].endswith(" ") or not self._wraps_after_spaces

    @cached_property
    def _wrapped(self) -> bool:
        """Whether lines end at the margin, as in a PDF, and not with their paragraphs."""
        contents, lines = self.source.contents, self.plain.split("\n")
        short = all(len(" ".join(line.split())) < _PARAGRAPH_CHARACTERS for line in lines)
        return contents.paged or (contents.kind == "text" and short)

    @cached_property
    def _wraps_after_spaces(self) -> bool:
        """A word processor's PDF keeps the space at which it broke a line."""
        broken = re.findall(r"[a-z]( ?)\n[a-z]", self.shown)
        return self.source.contents.kind == "pdf" and 2 * broken.count(" ") > len(broken)

    @cached_property
    def _headings(self) -> list[tuple[int, str | None, set[str]]]:
        """Each one's start, its number, and the templates' sections that it names."""
        titles = {
            name: self.patterns.regex(rf"(?:{_NUMBERING})?(?:{title}) [:.]? (?:\([^\n]*)?$")
            for name, title in self.patterns.all.sections.items()
        }
        headings = []
        for start, end in self.written(0, len(self.plain)):
            line = self.plain[start:end]
            if len(line.strip()) > _LONGEST_HEADING:
                continue
            first, reach = end - len(line.lstrip()), self.line_at(end + 1)[1]
            matches = {n: m for n, t in titles.items() if (m := t.match(self.plain, first, reach))}
            if match := next(iter(matches.values()), None) or _NUMBERED.match(line):
                # The last words of a wrapped sentence are no heading.
                is_tail = not match["number"] and self.shown[first].islower()
                if not is_tail:
                    headings.append((start, match["number"], set(matches)))
        return headings

    def is_heading(self, start: int) -> bool:
        at = bisect_left(self._headings, start, key=lambda heading: heading[0])
        return at < len(self._headings) and self._headings[at][0] == start

    def next_heading(self, offset: int) -> int:
        at = bisect_right(self._headings, offset, key=lambda heading: heading[0])
        return self._headings[at][0] if at < len(self._headings) else len(self.plain)

    def sections(self, names: Iterable[str]) -> list[Range]:
        """The stretches under these headings. `cover` precedes them all; `opening` is longer."""
        wanted = frozenset(names)
        if wanted not in self._sections:
            self._sections[wanted] = self._stretches(wanted)
        return self._sections[wanted]

    def _stretches(self, wanted: frozenset[str]) -> list[Range]:
        found = [(0, self._cover_end())] if "cover" in wanted else []
        found += [(0, _OPENING_CHARACTERS)] if "opening" in wanted else []
        for index, (start, number, named) in enumerate(self._headings):
            if named & wanted:
                found.append((start, self._end_of(index, number, named)))
        return found

    def _cover_end(self) -> int:
        numbered = (start for start, number, _ in self._headings if number)
        return min(next(numbered, _COVER_CHARACTERS), _COVER_CHARACTERS)

    def _end_of(self, index: int, number: str | None, names: set[str]) -> int:
        for start, other, other_names in self._headings[index + 1 :]:
            if number and other:
                if not other.startswith(f"{number}."):
                    return start
            elif not other_names or (not number and not other_names & names):
                return start
        return min(len(self.plain), self._headings[index][0] + _LONGEST_UNNUMBERED_SECTION)

    def is_within(self, offset: int, names: Iterable[str]) -> bool:
        return any(start <= offset < end for start, end in self.sections(names))
