"""Telling the decimal mark from the thousands separator, by the numbers that can only be one."""

import re
from collections.abc import Iterable

from dictamen.dossier.logs import DecimalMark

# These patterns suit both Python and polars.
AMBIGUOUS = r"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$"
_GROUPS = r"[1-9][0-9]{0,2}(?:[%s][0-9]{3})+"
_EXPONENT = r"(?:[eE][-+]?[0-9]+)?"
SPACES = " '\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{RIGHT SINGLE QUOTATION MARK}"
WRITTEN_WITH = {
    DecimalMark.POINT: rf"^[-+]?(?:[0-9]*|{_GROUPS % (',' + SPACES)})(?:\.[0-9]*)?{_EXPONENT}$",
    DecimalMark.COMMA: rf"^[-+]?(?:[0-9]*|{_GROUPS % ('.' + SPACES)})(?:,[0-9]*)?{_EXPONENT}$",
}
SYMBOLS = {DecimalMark.POINT: ".", DecimalMark.COMMA: ","}


def marks_shown(cells: Iterable[str]) -> set[DecimalMark]:
    """The marks that some cell needs in order to be a number."""
    shown = set()
    for cell in cells:
        bare = cell[:60].rstrip("% ")
        fits = [mark for mark, pattern in WRITTEN_WITH.items() if re.match(pattern, bare)]
        if len(fits) == 1 and re.search("[0-9]", bare):
            shown.add(fits[0])
    return shown


def settle_mark(*evidence: set[DecimalMark]) -> DecimalMark | None:
    """The mark by the nearest evidence that there is; None where that shows both, or is none."""
    nearest = next((shown for shown in evidence if shown), set())
    return next(iter(nearest)) if len(nearest) == 1 else None
