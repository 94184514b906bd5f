"""Values that follow a label or stand in a set sentence."""

import datetime as dt
import re
from collections.abc import Iterator

from pydantic import TypeAdapter, ValidationError

from dictamen.calc.calendar import add_months
from dictamen.dossier.base import Stage
from dictamen.dossier.fields import Country
from dictamen.drafting.finds import Find, Value
from dictamen.drafting.manuscript import Manuscript, Range
from dictamen.drafting.notation import Notation
from dictamen.drafting.patterns import Phrase

_BEFORE_TEXT = re.compile(r"[\s:>]*")
_CLAUSE_END = re.compile(r"[.;]\s|\d{3}|\n\s*\n|\n(?=[^\n]*\t)")
_CLAUSE_CHARACTERS = 120
_SENTENCE_END = re.compile(r"\.\s|\n\s*\n")
_SENTENCE_CHARACTERS = 250
_FULL_LINE = 30
_MOST_LINES = 4
_LONGEST_TEXT = 220
_DAYS_A_YEAR = 365
_SPELT_OUT = {"seven": "7", "siete": "7", "ten": "10", "diez": "10"}


def phrase_finds(manuscript: Manuscript, stage: Stage) -> Iterator[Find]:
    for phrase in manuscript.patterns.all.phrases:
        if pointer := phrase.pointer(stage):
            for match in _matches(manuscript, phrase):
                yield from _finds(manuscript, phrase, pointer, match)


def _matches(manuscript: Manuscript, phrase: Phrase) -> Iterator[re.Match[str]]:
    patterns, plain = manuscript.patterns, manuscript.plain
    for start, end in manuscript.sections(phrase.within) if phrase.within else [(0, len(plain))]:
        for wording in phrase.says:
            for match in patterns.regex(wording).finditer(plain, start, end):
                lead = plain[max(start, match.start() - _CLAUSE_CHARACTERS) : match.start()]
                if not (
                    patterns.has(phrase.unless, _CLAUSE_END.split(lead)[-1] + match[0])
                    or manuscript.is_within(match.start(), phrase.outside)
                    or _is_of_another_project(manuscript, match)
                ):
                    yield match


def _is_of_another_project(manuscript: Manuscript, match: re.Match[str]) -> bool:
    """By the words that lead to it in its sentence; or it is of an earlier draft of this one."""
    lead = manuscript.plain[max(0, match.start() - _SENTENCE_CHARACTERS) : match.start()]
    sentence = _SENTENCE_END.split(lead)[-1]
    is_label = (
        not sentence.rpartition("\n")[2].strip() and manuscript.shown[match.start()].isupper()
    )
    return not is_label and manuscript.patterns.has("<another_project>", sentence)


def _finds(
    manuscript: Manuscript, phrase: Phrase, pointer: str, match: re.Match[str]
) -> Iterator[Find]:
    read, passage = match.groupdict(), match.span()
    values: list[tuple[str, Value]] = []
    notation = manuscript.notation(match.start())
    if phrase.value is not None:
        values = [(pointer, phrase.value)]
    elif "date" in read:
        values = list(_dates(notation, phrase, pointer, read))
    elif "number" in read:
        number = notation.number(read["number"], tonnes=pointer.endswith("tco2e"))
        if number is not None and read.get("percent"):
            number = number.scaleb(-2)
        values = [(pointer, number)] if number is not None and phrase.admits(float(number)) else []
    elif following := _text_after(manuscript, match.end(), one_line="text" not in read):
        passage, words = (match.start(), following[1]), _tidied(manuscript, following)
        named = _country(words) if "country" in read else words
        values = [(pointer, named)] if named else []
    at = next((match.start(name) for name in ("number", "date") if name in read), passage[1] - 1)
    for field, value in values:
        where = match.start("last") if "last" in read and field.endswith("/end") else at
        yield Find(field, value, manuscript, passage, where, weak=phrase.weak)


def _dates(
    notation: Notation, phrase: Phrase, pointer: str, read: dict[str, str]
) -> Iterator[tuple[str, dt.date]]:
    """A date; or a period, whose `range` is in years. A date with two readings gives both."""
    years = re.findall(r"\d{4}", f"{read['date']} {read.get('last')}")
    first = read["date"] if years[0] in read["date"] else f"{read['date']} {years[0]}"
    firsts = notation.dates(first, read.get("last", ""))
    if "last" in read:
        lasts = notation.dates(read["last"], read["date"])
    elif "years" in read:
        whole = int(_SPELT_OUT.get(read["years"], read["years"]) or 0)
        months = 12 * whole + int(read["months"] or read["in_months"] or 0)
        lasts = [add_months(first, months) - dt.timedelta(days=1) for first in firsts]
    else:
        yield from ((pointer, day) for day in firsts)
        return
    if firsts and lasts and phrase.admits((lasts[-1] - firsts[0]).days / _DAYS_A_YEAR):
        yield from ((f"{pointer}/start", day) for day in firsts)
        yield from ((f"{pointer}/end", day) for day in lasts)


def _text_after(manuscript: Manuscript, offset: int, *, one_line: bool) -> Range | None:
    """The cell or line after a label, with the lines that it wraps onto."""
    plain, patterns = manuscript.plain, manuscript.patterns
    gap = _BEFORE_TEXT.match(plain, offset)
    start = gap.end() if gap else offset
    line_start, end = manuscript.line_at(start)
    if line_start > offset and _opens_entry(manuscript, line_start, end):
        return None
    if patterns.regex("<no_text>").match(plain, start):
        return None
    if "\t" in plain[line_start:end].strip():
        return start, start + len(plain[start:end].split("\t")[0].rstrip())
    for _ in range(_MOST_LINES):
        below, last = manuscript.line_at(end + 1)
        found = start, start + len(plain[start:end].rstrip())
        if one_line or below <= end or _opens_entry(manuscript, below, last):
            return found
        if not manuscript.may_wrap(line_start, end):
            # A line that fills its cell loses the space that would show that it wraps.
            full = end - max(start, line_start) >= _FULL_LINE and plain[end - 1].isalpha()
            return None if full and manuscript.source.contents.kind == "pdf" else found
        if re.search(r"   |\d{3}", plain[below:last].strip()):
            return None  # The label's second line lies beside the value's, or this is a new entry.
        line_start, end = below, last
    return None


def _opens_entry(manuscript: Manuscript, start: int, end: int) -> bool:
    line = manuscript.plain[start:end].strip()
    if not line or re.match(r"[^:]{1,40}:|.*\t", line) or manuscript.is_heading(start):
        return True
    return bool(manuscript.patterns.regex("<form_label>").match(line))


def _tidied(manuscript: Manuscript, span: Range) -> str:
    aside = manuscript.patterns.regex(r"\w+\W?(?=<aside>)").search(manuscript.plain, *span)
    words = " ".join(manuscript.shown[span[0] : aside.end() if aside else span[1]].split()).strip(
        '"“”«»*;, '
    )
    # A full stop goes, but not that of "S.A." or "Ltd.".
    words = re.sub(r"(?<=[\w)]{4})[\"”»]?\.$|[\"”»]\.$", "", words)
    return words if 1 < len(words) <= _LONGEST_TEXT else ""


def _country(words: str) -> str | None:
    name = re.sub(r"(?i)^(the )?([\w'’]+ )?rep[uú]blica? (of |de )?|\s*\(.*|\.$", "", words)
    for spelling in (name, name.replace(" ", "")) if len(name) > len("MEX") else ():
        try:
            return TypeAdapter[str](Country).validate_python(spelling)
        except ValidationError:
            continue
    return None
