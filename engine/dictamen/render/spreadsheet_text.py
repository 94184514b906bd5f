"""CSV that Excel opens properly, in which no text can become a formula."""

import csv
import io
from collections.abc import Iterable

from dictamen.language import Locale
from dictamen.render.phrases import printable

_FORMULA_STARTS = ("=", "+", "-", "@")


def csv_bytes(rows: Iterable[Iterable[str | float | None]], locale: Locale) -> bytes:
    """UTF-8 with a mark; with semicolons and decimal commas where the locale's Excel wants them."""
    decimal_comma = locale.number(0.5) == "0,5"

    def cell(value: str | float | None) -> str:
        if isinstance(value, str):
            words = printable(value)
            return f"'{words}" if words.lstrip().startswith(_FORMULA_STARTS) else words
        digits = "" if value is None else repr(value)
        return digits.replace(".", ",") if decimal_comma else digits

    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";" if decimal_comma else ",")
    writer.writerows(map(cell, row) for row in rows)
    return buffer.getvalue().encode("utf-8-sig")
