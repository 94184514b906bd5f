"""How a document writes numbers and dates, as far as those with only one reading show it."""

import re
from collections import Counter
from collections.abc import Iterable

from dictamen.evidence.contents import Contents, Page, once
from dictamen.evidence.dates import DAY_FIRST, EITHER_ORDER, MONTH_FIRST
from dictamen.evidence.units import unit_at

_MARKED = r"\d(?<![\w.,]\d)\d*(?:[.,]\d+)+"
_DATE = r"\d(?<![\d/.-]\d)\d?([-/.])\d\d?\1(?:19|20)\d\d"
_MONTHS = 12
_PREVAILING_SHARE = 0.9


def _marks(text: str) -> Iterable[str]:
    for match in re.finditer(_MARKED, text):
        number = match[0]
        if grouped := re.fullmatch(r"\d{1,3}([.,])\d{3}(?:\1\d{3})*(?:\1\d{3}|(?!\1).\d+)", number):
            yield "," if grouped[1] == "." else "."
        plain = re.fullmatch(r"0([.,])\d+|\d+([.,])(?:\d\d?|\d{4,})", number)
        # Without a unit, "3.2" is as likely a section or a version, and "3,2" a list.
        if plain and (plain[1] or unit_at(text, match.end() + text.startswith(" ", match.end()))):
            yield plain[1] or plain[2]


def _orders(text: str) -> Iterable[str]:
    for match in re.finditer(_DATE, text):
        first, second, _ = map(int, match[0].split(match[1]))
        if (first > _MONTHS) != (second > _MONTHS):
            yield DAY_FIRST if first > _MONTHS else MONTH_FIRST


def _prevailing(signs: Iterable[str]) -> set[str]:
    votes = Counter(signs)
    return {sign for sign, count in votes.items() if count >= _PREVAILING_SHARE * votes.total()}


@once
def _usual_marks(contents: Contents) -> set[str]:
    return _prevailing(_marks(contents.text)) or set(".,")


@once
def _usual_orders(contents: Contents) -> set[str]:
    return _prevailing(_orders(contents.text)) or set(EITHER_ORDER)


def decimal_marks(contents: Contents, page: Page) -> str:
    """The document's usual mark, and any other on the page: tables are pasted from elsewhere."""
    usual = _usual_marks(contents)
    return "".join(sorted(usual.union(_marks(page.text)) if contents.paged else usual))


def date_orders(contents: Contents, page: Page) -> tuple[str, ...]:
    usual = _usual_orders(contents)
    return tuple(sorted(usual.union(_orders(page.text)) if contents.paged else usual))
