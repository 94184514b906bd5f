"""The shorthand in which packs write their patterns. `docs/drafting.md` explains it.

Patterns run on folded text: lower case, without accents or markup.
"""

import re
from collections.abc import Mapping
from functools import cache

from dictamen.dossier.spelling import MONTHS

_MONTH = f"(?:{'|'.join(sorted(MONTHS, key=len, reverse=True))})(?![a-z])\\.?"
_DAY = r"(?<![\d/])\d\d?(?:st|nd|rd|th|ro|\.?o|°)?"
_YEAR = r"(?:19|20)\d\d(?!\d)"
_DATE = (
    rf"(?:{_DAY} [-/.]? (?:de|of)? {_MONTH} [-/,]? (?:del?)? {_YEAR}"
    rf"|{_MONTH} -? {_DAY} (?:[-,]|del?)? {_YEAR}"
    rf"|(?<![\d/])\d\d? [-/.] \d\d? [-/.] {_YEAR}"
    rf"|{_YEAR}[-/.]\d\d[-/.]\d\d(?!\d))"
)
_FROM = "(?:(?:from|between|starting (?:on|from)|del|desde|entre)(?: el)?)?"
_TO = (
    r"(?:-+|~|,? (?:up )?to|,? (?:un)?til+|through|,? and(?: (?:will )?end(?:s|ing)? on)?"
    r"|(?:y )?hasta|al?|y(?: (?:finaliza|termina)(?:ra)?)?)"
)
_FIGURE = r"(?<![\w.,'])-?\d++(?:[.,']\d++)*+"

# What a pattern may name without capturing it.
_SHAPES = {
    "day": _DATE,
    "days": f"{_FROM} {_DATE} {_TO}(?: el)? {_DATE}",
    "figure": _FIGURE,
    "month": _MONTH,
    "year": _YEAR,
}
# What a pattern reads. `text`, `line` and `country` are whatever follows it.
_VALUES = {
    "date": f"(?P<date>{_DATE})",
    "last": f"(?P<last>{_DATE})",
    "span": f"{_FROM} (?P<date>{_DATE}|{_DAY} (?:de)? {_MONTH}) {_TO}(?: el)? (?P<last>{_DATE})",
    "length": (
        r"(?:(?<![\d.,])(?P<in_months>\d{2,3}) (?:months|meses)|"
        r"(?:[a-z-]+\s\()?(?<![\d.,])(?P<years>\d\d?|seven|siete|ten|diez)\)?"
        r"(?:\s\([a-z-]+\))? -? (?:years?|anos|y\b)"
        r"(?: [,-]? (?:and|y)? (?P<months>\d\d?) (?:months?|mes(?:es)?|m\b))?+)"
        r"(?! [,-]? (?:and|y)? [1-9]\d* (?:days?|dias?))"
    ),
    "number": f"(?P<number>{_FIGURE})",
    "percent": f"(?P<number>{_FIGURE}) (?P<percent>%|per cent|por ciento)",
    "text": "(?P<text>)",
    "line": "(?P<line>)",
    "country": "(?P<country>)",
}
_INDENT = r"[^\S\n]*+"
_NAME = re.compile(r"(?<!\?P)<([a-z][a-z0-9_]*)>")


def expand(pattern: str, terms: Mapping[str, str]) -> str:
    """With each of the pack's `<terms>` written out; a term may use others."""
    return _NAME.sub(
        lambda name: f"(?:{expand(terms[name[1]], terms)})" if name[1] in terms else name[0],
        pattern,
    )


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    """A space stands for any spacing or none, and a match starts where a word does."""
    written = _NAME.sub(lambda name: (_SHAPES | _VALUES)[name[1]], pattern)
    # Blanks are taken all or none, so that a long run of them is crossed once.
    spaced = re.sub(r" \??", lambda _: r"(?:\s++)?", written).replace("$", f"{_INDENT}$")
    spaced = re.sub(r"(?<!\[)\^", lambda _: f"^{_INDENT}", spaced)
    return re.compile(rf"(?<![a-z])(?=\S|^{_INDENT}\S)(?:{spaced})", re.MULTILINE)
