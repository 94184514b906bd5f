"""A document's numbered sections and annexes, known by the look of their headings."""

import re
from dataclasses import dataclass

from dictamen.evidence.contents import Contents, Span, once

NUMBER = r"(?:[A-Z]|\d{1,2})(?:\.\d{1,2})*|[IVX]{2,5}"
SECTION_WORD = r"(?i:section|secci[oó]n|chapter|cap[ií]tulo|part|parte|apartado|numeral)"
ANNEX_WORD = r"(?i:annex|anexo|appendix|ap[eé]ndice)"
_HEADING = (
    rf"(?:^|\f|\*\*(?=\*\*))[ \t#*]{{0,12}}(?:(?P<annex>{ANNEX_WORD}) |(?P<word>{SECTION_WORD}) )?"
    rf" ?(?P<number>{NUMBER})(?![\w,])[.:]?(?P<title>[ \t*][^\n\f]{{0,300}}?|)(?=\*\*\*\*|$|\f)"
)
_CONTENTS_LINE = r"(?:\.{4}|\. \. \.|…|\t|   ) *\d+$|\.{6}"
_LONGEST_BARE_TITLE = 70
_MOST_HEADINGS = 5_000
_LARGEST_STEP = 2


@dataclass(frozen=True, slots=True)
class Section:
    """`number` is as in "B.5", "3.2" or "Annex 3". The span holds the subsections too."""

    number: str
    title: str
    span: Span


@once
def sections(contents: Contents) -> list[Section]:
    """In the order of their headings. A number can occur more than once."""
    headings: list[tuple[str, str, int]] = []
    for match in re.finditer(_HEADING, contents.text, re.MULTILINE):
        title = match["title"].strip(" \t*:-–—")
        if _is_heading(match, title) and len(headings) < _MOST_HEADINGS:
            number = f"Annex {match['number']}" if match["annex"] else match["number"]
            headings.append((number, title, match.start() + match[0].startswith("\f")))
    headings = _in_outline(headings)
    ends = [len(contents.text)] * len(headings)
    waiting: list[int] = []
    for index, (number, _, start) in enumerate(headings):
        for earlier in [i for i in waiting[-100:] if _follows(number, headings[i][0])]:
            ends[earlier] = start
            waiting.remove(earlier)
        waiting.append(index)
    return [Section(n, t, Span(s, end)) for (n, t, s), end in zip(headings, ends, strict=True)]


def _is_heading(match: re.Match[str], title: str) -> bool:
    if re.search(_CONTENTS_LINE, title):
        return False
    opening = title.lstrip("¿“\"'")[:2]
    if match["annex"] or match["word"]:
        # A wrapped sentence can leave "section B.5" on a line of its own.
        return opening[:1].isupper() or not (title or (match["annex"] or match["word"]).islower())
    if not opening[:1].isupper() or match["number"].startswith("0"):
        return False
    if "." in match["number"]:
        return not re.match(r"[A-Z]{1,2}Wh?\b|Nm|[GTM]J\b", title)
    # Otherwise a numbered paragraph, a footnote or a row of a table would pass for a chapter.
    plain = len(title) <= _LONGEST_BARE_TITLE and re.fullmatch(r"[^\d.;]{4,}", title)
    return bool(plain) and (match["number"].isdecimal() or f"{match['number']}." in match[0])


def _in_outline(headings: list[tuple[str, str, int]]) -> list[tuple[str, str, int]]:
    """A bare number heads a chapter if its first section follows, or if it comes in its turn."""
    numbers = [number for number, _, _ in headings]
    divided = {number.partition(".")[0] for number in numbers if "." in number}
    kept, chapter = [], ""
    for heading, following in zip(headings, [*numbers[1:], ""], strict=False):
        number = heading[0]
        if number in divided:
            fits = following.startswith(f"{number}.")
        elif number.isdecimal() or (len(number) == 1 and divided):
            fits = _rank(number) == _rank(chapter) + 1 if chapter else number == "1"
        else:
            fits = not number.endswith(".0")
        if fits:
            kept.append(heading)
            chapter = number.partition(".")[0]
    return kept


def _follows(later: str, earlier: str) -> bool:
    """Only a heading that could come next ends a section, so that a false one cuts none short."""
    if later.startswith("Annex"):
        return not later.startswith(f"{earlier}.") and later != earlier
    if earlier.startswith("Annex"):
        return False
    new, old = later.split("."), earlier.split(".")
    for depth, (mine, theirs) in enumerate(zip(new, old, strict=False)):
        if mine != theirs:
            step = _rank(mine) - _rank(theirs)
            return 0 < step <= _LARGEST_STEP and set(new[depth + 1 :]) <= {"1"}
    return False


def _rank(mark: str) -> int:
    return int(mark) if mark.isdecimal() else 1000 + sum(map(ord, mark))


def section_at(contents: Contents, offset: int) -> Section | None:
    """The innermost section that holds a place."""
    holding = [s for s in sections(contents) if s.span.start <= offset < s.span.end]
    return holding[-1] if holding else None
