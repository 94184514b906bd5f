"""Telling a document's own period from the earlier and later ones that it names."""

import datetime as dt
from collections.abc import Iterator

from dictamen.dossier.base import Stage
from dictamen.drafting.finds import Find, settle
from dictamen.drafting.manuscript import Manuscript

_OWN_SECTIONS = ("cover", "crediting", "crediting_kind")
_A_YEAR = dt.timedelta(days=365)
_ORDINAL_CHARACTERS = 25


def of_own_periods(finds: list[Find], stage: Stage) -> list[Find]:
    """Without what is said of a numbered period that comes before or after the dossier's."""
    if stage is Stage.VERIFICATION:
        finds = [find for find in finds if not _is_earlier_report(find)]
        agreed = settle(finds).agreed
        first, last = (_day(agreed.get(f"/period/{end}", [])) for end in ("start", "end"))
        period = "/crediting"
    else:
        starts = [find for find in finds if find.field == "/period/start" and _is_headed(find)]
        answers = [find for find in starts if _answers_heading(find)]
        first = _day(answers or [find for find in starts if not _numbers(find)] or starts)
        last, period = first and first + _A_YEAR, "/period"
    others = {
        number
        for find in finds
        if isinstance(find.value, dt.date) and first and last
        if (find.field == f"{period}/end" and find.value < first)
        or (find.field == f"{period}/start" and find.value > last)
        for number in _numbers(find)
    }
    for manuscript in {find.manuscript for find in finds}:
        own = set(_numbers_under_headings(manuscript))
        others |= set(range(1, own.pop())) if len(own) == 1 and not own & others else set()
    return [find for find in finds if not _numbers(find) & others]


def _day(finds: list[Find]) -> dt.date | None:
    days = {find.value for find in finds if isinstance(find.value, dt.date)}
    return days.pop() if len(days) == 1 else None


def _is_headed(find: Find) -> bool:
    return _answers_heading(find) or find.manuscript.is_within(find.passage[0], _OWN_SECTIONS)


def _answers_heading(find: Find) -> bool:
    return find.manuscript.is_heading(find.manuscript.line_at(find.passage[0])[0])


def _numbered(manuscript: Manuscript, kind: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """The number of each period of that kind that a stretch names, and where its name ends."""
    for number, words in manuscript.patterns.all.choices["ordinals"].items():
        named = manuscript.patterns.regex(f"(?:{words}) <{kind}_period>")
        for match in named.finditer(manuscript.plain, max(start, 0), end):
            yield int(number), match.end()


def _numbers(find: Find, kind: str = "crediting") -> set[int]:
    """Those in a passage, or just before it: a pattern may start at the period's name."""
    start, end = find.passage
    named = _numbered(find.manuscript, kind, start - 2 * _ORDINAL_CHARACTERS, end)
    return {number for number, at in named if at > start - _ORDINAL_CHARACTERS}


def _numbers_under_headings(manuscript: Manuscript) -> Iterator[int]:
    for start, end in manuscript.sections(_OWN_SECTIONS):
        yield from (number for number, _ in _numbered(manuscript, "crediting", start, end))


def _is_earlier_report(find: Find) -> bool:
    """A report that names a second monitoring period is not of the first."""
    own = _numbers(find, "monitoring") if find.weak else set()
    named = _numbered(find.manuscript, "monitoring", 0, len(find.manuscript.plain))
    return bool(own) and any(number > max(own) for number, _ in named)
