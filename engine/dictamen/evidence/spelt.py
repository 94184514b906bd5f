"""Days and years in Spanish words, as deeds and contracts give their dates."""

import re

from dictamen.dossier.spelling import fold

_NUMBERS = (
    "uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis "
    "diecisiete dieciocho diecinueve veinte veintiuno veintidos veintitres veinticuatro "
    "veinticinco veintiseis veintisiete veintiocho veintinueve treinta treinta_y_uno"
)
_VALUES = {name: number for number, name in enumerate(_NUMBERS.split(), start=1)}
_VALUES |= {"primero": 1, "primer": 1, "veintiun": 21, "treinta_y_un": 31}
_ACCENTED = str.maketrans({"e": "[eé]", "o": "[oó]", "u": "[uú]", "_": r"\s+"})
_WORD = "|".join(name.translate(_ACCENTED) for name in sorted(_VALUES, key=len, reverse=True))

# Either may be followed by the same in figures: "quince (15)".
DAY = rf"(?:{_WORD})\b(?:\s?\(\d\d?[º°o]?\))?"
YEAR = rf"dos\s+mil\b(?:\s+(?:{_WORD})\b)?"


def spelt_number(written: str) -> int:
    """A day or a year, in figures or in these words."""
    if written.isdecimal():
        return int(written)
    words = fold(re.sub(r"\(.*", "", written))
    rest = words.removeprefix("dos_mil").strip("_")
    return _VALUES.get(rest, 0) + (2000 if words.startswith("dos_mil") else 0)
