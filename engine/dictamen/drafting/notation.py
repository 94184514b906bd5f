"""Reading a number or a date as its document writes them. What stays in doubt is not read."""

import datetime as dt
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from dictamen.evidence.dates import DAY_FIRST, EITHER_ORDER, MONTH_FIRST, dates_in

# Colombia marks millions with an apostrophe: 1'302.900.
_EITHER = re.compile(r"-?[1-9]\d{0,2}(?:'\d{3})?[.,]\d{3}")
_WRITTEN = {
    ".": re.compile(r"-?(\d+|[1-9]\d{0,2}([,']\d{3})+)(\.\d+)?"),
    ",": re.compile(r"-?(\d+|[1-9]\d{0,2}([.']\d{3})+)(,\d+)?"),
}
_FIGURES = re.compile(r"(?<![\d/.-])(\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(?:19|20)\d\d(?!\d)")
_MONTHS = 12
_LONGEST_NUMBER = 24


def decimal_mark(numbers: Iterable[str]) -> str | None:
    """The mark of these numbers, if some show it and none shows the other."""
    fitting = ([m for m, form in _WRITTEN.items() if form.fullmatch(number)] for number in numbers)
    marks = {found[0] for found in fitting if len(found) == 1}
    return marks.pop() if len(marks) == 1 else None


def orders_shown(words: str) -> set[str]:
    pairs = ((int(first), int(second)) for first, _, second in _FIGURES.findall(words))
    return {
        DAY_FIRST if a > b else MONTH_FIRST for a, b in pairs if min(a, b) <= _MONTHS < max(a, b)
    }


def spaces_thousands(plain: str) -> bool:
    marked = re.findall(r"(?<![\w.,])[1-9]\d{0,2}[.,]\d{3}(?!\d)", plain)
    spaced = re.findall(r"(?<![\w.,])[1-9]\d{0,2} \d{3}(?!\d)", plain)
    return len(spaced) > 2 * len(marked) + 2


@dataclass(frozen=True, slots=True)
class Notation:
    """The decimal marks and the orders of day and month that a page may be using."""

    marks: str
    orders: tuple[str, ...]

    def number(self, written: str, mark: str | None = None, tonnes: bool = False) -> Decimal | None:
        """`mark` is that of its table. Nobody gives a landfill's `tonnes` to the kilogram alone."""
        if not _EITHER.fullmatch(written):
            mark = decimal_mark([written]) or "."
        elif tonnes and not mark:
            mark = "," if "." in written else "."
        form = _WRITTEN.get(mark := mark or self.marks)
        if len(written) > _LONGEST_NUMBER or not form or not form.fullmatch(written):
            return None
        return Decimal(re.sub(f"[^-\\d{mark}]", "", written).replace(mark, "."))

    def dates(self, written: str, beside: str = "") -> list[dt.date]:
        """One date; two where neither the words `beside` it nor the document settle the order."""
        bare = re.sub(r" ?([-/]) ?", r"\1", " ".join(written.split()))
        shown = orders_shown(f"{bare} {beside}")
        orders = tuple(shown) or self.orders or EITHER_ORDER
        return sorted(day for date in dates_in(bare, orders) for day in date.readings)
