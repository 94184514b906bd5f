"""Whether a passage states a field's value. It is read from the document, never from the quote."""

import datetime as dt
import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import dropwhile, islice, takewhile

from dictamen.calc.calendar import add_months
from dictamen.dossier.fields import Choice, country_names
from dictamen.dossier.spelling import fold
from dictamen.evidence.cells import captions
from dictamen.evidence.contents import Contents, Span
from dictamen.evidence.dates import EITHER_ORDER, dates_in
from dictamen.evidence.fields import COUNTRY
from dictamen.evidence.habits import date_orders, decimal_marks
from dictamen.evidence.numbers import Printed, angles_in, numbers_in
from dictamen.evidence.quotes import occurs
from dictamen.evidence.units import Unit, unit_named, units_in

# A quote may stop short of its number's unit, or start after its sign.
_MARGIN = 40
_HEADING_REACH = 2_000
_ROW_REACH = 400
_TITLE_LINES = 4
_ROW_END = re.compile(r"[\d.,% -]+(?:[\n\f]|$)")
_YEAR_ROW = r"(?i)[\s|*]*(?:year |año )?(?:\d\d?/\d\d?/)?(?:19|20)\d\d[\s|*:][^a-z]*"
_FLOAT_NOISE = Decimal("1e-12")
# The reader of workbooks gives nine decimals.
_CELL_NOISE = Decimal("5e-10")
_COPIED_DIGITS = 3
_STORED_NUMBER = r"(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?)(%)?"
_LONGEST_LENGTH_MONTHS = 1200
_SHORTEST_TELLING_WORD = 4


def holds(
    contents: Contents, span: Span, value: object, unit: str = "", year: int | None = None
) -> bool | None:
    """None where words cannot settle it, as for a yes or a no."""
    passage = contents.text[span.start : span.end]
    if isinstance(value, bool):
        return None
    if isinstance(value, int | float):
        return _holds_number(contents, span, Decimal(repr(value)), unit, year)
    if isinstance(value, dt.date):
        return _holds_date(contents, span, value)
    if isinstance(value, Choice):
        return _holds_choice(f"_{fold(passage)}_", value)
    if unit == COUNTRY:
        words = f"_{fold(passage)}_"
        named = any(f"_{name}_" in words for name in country_names(str(value)))
        return named or re.search(rf"\b{value}\b", passage) is not None
    return occurs(str(value), passage) if isinstance(value, str) else None


def _surroundings(contents: Contents, span: Span) -> tuple[str, Span]:
    start = max(span.start - _MARGIN, 0)
    return contents.text[start : span.end + _MARGIN], Span(span.start - start, span.end - start)


def _numbers(contents: Contents, span: Span) -> list[Printed]:
    text, inner = _surroundings(contents, span)
    numbers = [number for number in numbers_in(text) if number.span.overlaps(inner)]
    if any(number.readings[1:] for number in numbers):
        marks = decimal_marks(contents, contents.page_at(span.start))
        numbers = [number for number in numbers_in(text, marks) if number.span.overlaps(inner)]
    return numbers


def _holds_number(
    contents: Contents, span: Span, value: Decimal, unit: str, year: int | None
) -> bool:
    passage, wanted = contents.text[span.start : span.end], unit_named(unit)
    if unit == "°" and (angles := list(angles_in(passage))):
        return any(abs(value - degrees) <= slack for degrees, slack in angles)
    labels = [passage, *(captions(contents, span) if contents.cells else ())]
    headed = [named for label in labels for named in units_in(label)]
    if contents.kind == "workbook" and (cell := re.fullmatch(_STORED_NUMBER, passage)):
        # A cell that shows 53.5 % stores 0.535.
        stored, headed = (Decimal(cell[1]) / 100, []) if cell[2] else (Decimal(cell[1]), headed)
        factors = [*_bare_factors(headed, wanted, value), *([Decimal(100)] if unit == "%" else [])]
        copied = any(_is_copy(value, stored * factor) for factor in factors)
        return copied and not _in_other_year(contents.text, span.start, year)
    origin = max(span.start - _MARGIN, 0)
    numbers = [
        number
        for number in _numbers(contents, span)
        if not _in_other_year(contents.text, origin + number.span.start, year)
    ]
    if not unit and "%" in contents.text[max(span.start - _HEADING_REACH, 0) : span.start]:
        headed += units_in("%")
    # Where a number carries the field's kind of unit, the bare ones are about something else.
    fitting = [n for n in numbers if n.unit and wanted and n.unit.worth(wanted)]
    if fitting and len(passage.strip().splitlines()) == 1 and "\t" not in passage:
        numbers = fitting
    for number in numbers:
        sure = len(numbers) == 1 or number in fitting
        factors = _factors(number, headed, wanted, value)
        if wanted and not number.unit and not any(named.worth(wanted) for named in headed):
            factors = _column_factors(contents.text, origin + number.span.start, wanted) or factors
        for factor in factors:
            if any(_rounds_to(value, reading, factor, sure) for reading in number.readings):
                return True
    # A year may be given as part of a date.
    return not unit and any(value == day.year for day in _days(contents, span))


def _column_factors(text: str, offset: int, wanted: Unit) -> list[Decimal]:
    """What the heading of a number's table makes of it, though the quote has only its row."""
    *above, before = text[max(offset - _HEADING_REACH, 0) : offset].split("\n")
    is_row = "\t" in before or _ROW_END.match(text, offset)
    if not is_row or wanted.dimension in ("years", "time"):
        return []
    if column := before.count("\t"):
        rows = takewhile(lambda line: line.count("\t") >= column, reversed(above))
        cells = (line.split("\t")[column] for line in rows)
        titles = [cell for cell in cells if re.match(r" *[^\d\s+-]", cell)][-1:]
    else:
        lines = dropwhile(lambda line: line.rstrip()[-1:].isdecimal(), reversed(above))
        titles = list(islice(lines, _TITLE_LINES))
    factors = [f for title in titles for named in units_in(title) if (f := named.worth(wanted))]
    # Without tabs, the title may be another column's.
    return factors if column else [*factors, Decimal(1)]


def _in_other_year(text: str, offset: int, year: int | None) -> bool:
    """Whether a place is in a table's row that is headed by a year, and not by this one."""
    if year is None:
        return False
    before = re.split("[\n\f]", text[max(offset - _ROW_REACH, 0) : offset])[-1]
    return re.fullmatch(_YEAR_ROW, before) is not None and str(year) not in before


def _factors(
    number: Printed, headed: list[Unit], wanted: Unit | None, value: Decimal
) -> list[Decimal]:
    if number.unit is None:
        return _bare_factors(headed, wanted, value)
    if wanted is None:
        return [number.unit.size if number.unit.dimension == "share" else Decimal(1)]
    return list(filter(None, [number.unit.worth(wanted)]))


def _bare_factors(headed: list[Unit], wanted: Unit | None, value: Decimal) -> list[Decimal]:
    """A number without a unit has that of its heading, or else the field's."""
    if wanted is None:
        shares = [unit.size for unit in headed if unit.dimension == "share" and abs(value) <= 1]
        return [Decimal(1), *shares]
    if wanted.dimension in ("years", "time"):  # Such words are in most sentences.
        return [Decimal(1)]
    return list(filter(None, (unit.worth(wanted) for unit in headed))) or [Decimal(1)]


def _rounds_to(value: Decimal, printed: Decimal, factor: Decimal, sure: bool) -> bool:
    """To the digits printed. Among other numbers, a lone digit must be met exactly."""
    _, digits, exponent = printed.as_tuple()
    rounded = (sure or len(digits) > 1) and printed != 0
    slack = Decimal("0.5").scaleb(int(exponent)) * factor if rounded else 0
    return abs(value - printed * factor) <= slack + abs(value) * _FLOAT_NOISE


def _is_copy(value: Decimal, stored: Decimal) -> bool:
    """A cell stores more digits than it shows, so a value may be its first three or more."""
    if abs(value - stored) <= abs(value) * _FLOAT_NOISE + (_CELL_NOISE if stored else 0):
        return True
    last = min(int(value.normalize().as_tuple().exponent), 0, value.adjusted() + 1 - _COPIED_DIGITS)
    return value != 0 and abs(value - stored) <= Decimal("0.5").scaleb(last)


def _days(contents: Contents, span: Span) -> list[dt.date]:
    text, inner = _surroundings(contents, span)
    dates = [date for date in dates_in(text, EITHER_ORDER) if date.span.overlaps(inner)]
    if any(date.readings[1:] for date in dates):
        orders = date_orders(contents, contents.page_at(span.start))
        dates = [date for date in dates_in(text, orders) if date.span.overlaps(inner)]
    return [day for date in dates for day in date.readings]


def _holds_date(contents: Contents, span: Span, value: dt.date) -> bool:
    days = _days(contents, span)
    return value in days or (len(set(days)) in (1, 2) and value in _ends(contents, span, days))


def _ends(contents: Contents, span: Span, starts: list[dt.date]) -> Iterator[dt.date]:
    """The CDM's form prints a period's first day and its length, but not its last day."""
    lengths = [
        number.readings[0] * number.unit.size
        for number in _numbers(contents, span)
        if number.unit and number.unit.dimension == "years"
    ]
    if short := re.search(r"\b(\d\d?) ?y\W{0,3}(\d\d?) ?m\b", contents.text[span.start : span.end]):
        lengths = [Decimal(int(short[1]) * 12 + int(short[2]))]
    for months in {*lengths, sum(lengths[:2])}:
        if 0 < months <= _LONGEST_LENGTH_MONTHS:
            yield from (add_months(day, int(months)) - dt.timedelta(days=1) for day in starts)


def _holds_choice(words: str, value: Choice) -> bool | None:
    """True by a word that only this choice has; false where only another is named in full."""

    def names(choice: Choice) -> set[str]:
        return {fold(choice), fold(choice.label.en), fold(choice.label.es)}

    others = {name for choice in type(value) if choice is not value for name in names(choice)}
    shared = {word for name in others for word in name.split("_")}
    own = {w for name in names(value) for w in name.split("_") if len(w) >= _SHORTEST_TELLING_WORD}
    if any(f"_{word}_" in words for word in names(value) | (own - shared)):
        return True
    return False if any(f"_{name}_" in words for name in others if "_" in name) else None
