"""What the `page` of a citation names: pages, a printed label, a section, or a heading."""

import re
from dataclasses import dataclass, field
from itertools import islice

from dictamen.evidence.contents import Contents, Span
from dictamen.evidence.quotes import find_quote, squeeze
from dictamen.evidence.sections import ANNEX_WORD, NUMBER, SECTION_WORD, sections

_PAGE_WORD = r"(?i)^(?:pages?|p[aá]ginas?|p[aá]gs?|pp?|pgs?|folios?|[fh]ojas?)\b\.? *|^pp?(?=\d)"
_PARTS = r"(?i)[,;(]|\)| (?:and|y|&) "
_RANGE = r"(?i) *[-–—] *| (?:to|a|al|hasta) "
_TOTAL = r"(?i)(?<=\d) *(?:of|de|/) *\d+$|(?<=\d) *(?:ff|ss)\.?$"
_SECTION = rf"(?i)(?:({ANNEX_WORD})|{SECTION_WORD}s?|secciones|sec\.?|§+)? *({NUMBER})\b[.:]?( .*)?"
_ROMAN = r"(?i)[ivxlc]{1,7}"
_MOST_PARTS = 20


@dataclass(slots=True)
class Location:
    """`absent` where a place that is named is surely not there. Else no `spans` means unknown."""

    spans: list[Span] = field(default_factory=list)
    absent: bool = False
    by_page: bool = False


def locate(contents: Contents, written: str) -> Location:
    """Of "B.5, Table 2" or "3, 5 and 9", each page and the first part must exist."""
    if labelled := _labelled(contents, written):
        return Location([contents.span_of(number) for number in labelled], by_page=True)
    parts = [part.strip() for part in re.split(_PARTS, written) if part.strip()]
    whole, is_detail = Location(), False
    for index, part in enumerate(parts[:_MOST_PARTS]):
        # In "Tables 2 and 3" or "sections 4, 5" the last number is no page.
        found = None if is_detail and part.isdecimal() else _pages(contents, part)
        if found is None:
            found, is_detail = _named(contents, part), not re.fullmatch(NUMBER, part)
            if index and (whole.spans or found.absent) and not _section(contents, part):
                continue
        whole.spans += found.spans
        whole.absent |= found.absent
        whole.by_page |= found.by_page
    return whole


def _labelled(contents: Contents, written: str) -> list[int]:
    if not contents.paged or written.isdecimal():
        return []
    wanted = written.casefold().replace(" ", "")
    return [
        p.number for p in contents.pages if (p.label or "").casefold().replace(" ", "") == wanted
    ]


def _pages(contents: Contents, part: str) -> Location | None:
    """None where the part does not name pages. A number is a sheet's place, or what it prints."""
    bare = re.sub(_TOTAL, "", re.sub(_PAGE_WORD, "", part)).rstrip(".")
    if match := re.match(r"(\d+) +(?!(?:to|a|al|hasta) )[^\W\d]", bare):
        bare = match[1]
    ends = [bare] if _labelled(contents, bare) else re.split(_RANGE, bare)
    if len(ends) > len(("first", "last")):
        return None
    if not all(end.isdecimal() or _labelled(contents, end) for end in ends):
        return None
    if not contents.paged:
        return Location(by_page=True)
    first, last = (_numbered(contents, end) for end in (ends[0], ends[-1]))
    runs = list(zip(first, last, strict=True))
    if not any(map(all, runs)):
        runs = [(first[1] or first[0], last[1] or last[0])]
    spans = [
        Span(contents.span_of(min(a, b)).start, contents.span_of(max(a, b)).end)
        for a, b in runs
        if a and b
    ]
    # The same number can be printed again, as where annexes start anew.
    if len(ends) == 1:
        spans += [contents.span_of(p.number) for p in contents.pages if p.label == bare]
        spans += map(contents.span_of, _labelled(contents, bare))
    return Location(list(dict.fromkeys(spans)), not spans, by_page=True)


def _numbered(contents: Contents, written: str) -> tuple[int | None, int | None]:
    """The page at that place in the file, and the first that is labelled so."""
    if not written.isdecimal():
        return None, _labelled(contents, written)[0]
    number = int(written[:9])
    labelled = (page.number for page in contents.pages if page.label == str(number))
    return (number if 1 <= number <= len(contents.pages) else None), next(labelled, None)


def _section(contents: Contents, part: str) -> list[Span]:
    ends = [re.fullmatch(_SECTION, end) for end in re.split(_RANGE, part, maxsplit=1)]
    found = []
    for match in filter(None, ends):
        number = f"Annex {match[2].upper()}" if match[1] else match[2].upper()
        own = [s.span for s in sections(contents) if s.number == number]
        found.append(
            own or [s.span for s in sections(contents) if s.number.startswith(f"{number}.")]
        )
    if found[1:] and all(found):
        return [*found[0], Span(found[0][0].start, found[1][-1].end)]
    return found[0] if found and ends[0] else []


def _named(contents: Contents, part: str) -> Location:
    titled = [s.span for s in sections(contents) if squeeze(s.title) == squeeze(part)]
    if spans := _section(contents, part) or titled or _mentions(contents, part):
        return Location(spans)
    exact = re.search(r"\d", part) or re.fullmatch(_ROMAN, part) or re.fullmatch(_SECTION, part)
    # What a scan does not show may still be on it.
    legible = not any(page.scanned and not page.recognised for page in contents.pages)
    return Location(absent=bool(exact) and contents.paged and legible)


def _mentions(contents: Contents, part: str) -> list[Span]:
    """A heading of another look, a table or a certificate's number, with the page after it."""
    text, numbered = contents.text, re.fullmatch(_SECTION, part)
    if numbered and not numbered[1]:
        opening = rf"(?im)(?:^|\f|\b{SECTION_WORD} )[ \t#*-]*{re.escape(numbered[2])}(?:[.:)]\s"
        opening += r"|[ \t]+[^\W\d])" if "." in numbered[2] else ")"
        starts = [match.end() - 1 for match in islice(re.finditer(opening, text), _MOST_PARTS)]
    else:
        starts = [
            span.start
            for span in find_quote(contents, part)
            if not (text[span.start - 1 : span.start] + text[span.end : span.end + 1]).isalpha()
        ]
    pages = dict.fromkeys(contents.page_at(start).number for start in starts)
    last = len(contents.pages)
    return [Span(contents.span_of(n).start, contents.span_of(min(n + 1, last)).end) for n in pages]
