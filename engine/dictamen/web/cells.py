"""From what was typed or pasted to the value that a dossier stores."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from dictamen import limits
from dictamen.dossier import spelling
from dictamen.dossier.totals import named_days, range_of
from dictamen.problems import FieldError
from dictamen.web.shapes import Shape

Mark = Literal["", ".", ","]
Order = Literal["", "dmy", "mdy"]
Dash = Literal["", "zero", "blank"]

_THOUSANDS_OR_DECIMALS = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_CURRENCY = re.compile(r"(?:US|MX|COL|R)?[$€£]")
_DAY_AND_MONTH = re.compile(
    r"(?<![0-9])([0-9]{1,2})[-/. ]([0-9]{1,2})[-/. ]([0-9]{4})(?: 0?0:00(?::00)?)?"
)
_TIME_OF_DAY = re.compile(r"[T ,]+[0-9]{1,2}:[0-9]{2}.*$")
_DASHES = ("-", "\N{EN DASH}", "\N{EM DASH}")
_MONTHS = 12


@dataclass(frozen=True, slots=True)
class Habits:
    """What settles a value with two readings. Where it is blank, such a value is refused.

    With `grouping_comma`, `1,234` is a whole number though no `decimal` mark is known.
    """

    decimal: Mark = ""
    order: Order = ""
    dash: Dash = ""
    grouping_comma: bool = False

    def read(self, shape: Shape, written: str) -> object:
        """Raises `FieldError`. Blank text is no value."""
        written = written.strip()
        if not written:
            return None
        if shape.kind in ("number", "integer"):
            return self._amount(shape, written)
        if shape.kind == "days" and (days := range_of(written, self.order or None)):
            return f"{days[0]} – {days[1]}"
        if shape.kind == "date" or (shape.kind == "days" and not named_days(written)):
            return self._date(written)
        if shape.kind == "moment":
            day = _TIME_OF_DAY.sub("", written)
            return f"{self._date(day)} {written.removeprefix(day).lstrip('T, ')}".strip()
        if shape.kind == "flag":
            if spelling.fold(written) not in spelling.YES | spelling.NO:
                raise FieldError("input.not_yes_or_no", value=written[:60])
            return spelling.fold(written) in spelling.YES
        # The model knows further spellings of a choice, and refuses the rest.
        return shape.choice(written) or written

    def _amount(self, shape: Shape, written: str) -> float | int | None:
        digits = _digits(written.removesuffix(f" {shape.unit}"))
        if digits in _DASHES:
            if not self.dash:
                raise FieldError("web.dash")
            return 0 if self.dash == "zero" else None
        if written.endswith("%") and not shape.fraction and "%" not in shape.unit:
            raise FieldError("input.not_a_number", value=written[:60])
        number = self._number(digits)
        if abs(number) > limits.LARGEST_NUMBER:
            raise FieldError("input.number_too_large", limit=f"{limits.LARGEST_NUMBER:g}")
        if written.endswith("%") and shape.fraction:
            number = float(Decimal(repr(number)) / 100)
        return int(number) if number.is_integer() else number

    def _number(self, digits: str) -> float:
        doubt = _THOUSANDS_OR_DECIMALS.fullmatch(digits)
        if not doubt:
            return spelling.parse_number(digits)
        whole, decimal = digits.replace(doubt[1], ""), digits.replace(",", ".")
        if self.decimal:
            return float(decimal if doubt[1] == self.decimal else whole)
        if self.grouping_comma and doubt[1] == ",":
            return float(whole)
        raise FieldError("web.ambiguous_number", value=digits, whole=whole, decimal=f"{digits}0")

    def _date(self, written: str) -> str:
        if self.order and (parts := _DAY_AND_MONTH.fullmatch(written)):
            day, month = (parts[1], parts[2]) if self.order == "dmy" else (parts[2], parts[1])
            try:
                return spelling.parse_date(f"{parts[3]}-{month}-{day}").isoformat()
            except FieldError:
                raise FieldError("input.not_a_date", value=written) from None
        return spelling.parse_date(written[:60]).isoformat()


def _digits(written: str) -> str:
    """Without what a spreadsheet's format adds: currency, per cent, brackets for a negative."""
    bare = _CURRENCY.sub("", written[:60].replace("\N{MINUS SIGN}", "-")).removesuffix("%").strip()
    if bare.startswith("(") and bare.endswith(")"):
        bare = f"-{bare[1:-1]}"
    return re.sub(r"^([-+])\s+", r"\1", bare.strip())


def decimal_mark(cells: Iterable[str]) -> Mark:
    """The mark that every number with one reading agrees on."""
    marks: set[Mark] = set()
    for digits in map(_digits, cells):
        signs = re.findall("[.,]", digits)
        if signs and re.fullmatch(r"[-+]?[0-9.,\s']+", digits):
            # A sign that occurs twice groups thousands, so the other one is the decimal mark.
            point = (signs[-1] == ".") != (signs.count(signs[-1]) > 1)
            if not _THOUSANDS_OR_DECIMALS.fullmatch(digits):
                marks.add("." if point else ",")
    return marks.pop() if len(marks) == 1 else ""


def date_order(cells: Iterable[str]) -> Order:
    """The order that every date with one reading agrees on."""
    orders: set[Order] = set()
    for parts in (found for cell in cells for found in _DAY_AND_MONTH.finditer(cell[:80])):
        if max(int(parts[1]), int(parts[2])) > _MONTHS:
            orders.add("dmy" if int(parts[1]) > _MONTHS else "mdy")
    return orders.pop() if len(orders) == 1 else ""
