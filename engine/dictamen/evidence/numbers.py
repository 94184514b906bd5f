"""The numbers that a text prints, in any spelling."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

from dictamen.evidence.contents import Span
from dictamen.evidence.dates import dates_in
from dictamen.evidence.units import Unit, unit_at

_FIXED_SPACES = "\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}"
_DIGITS = rf"[0-9]+(?:[.,][0-9]+|['’´{_FIXED_SPACES}][0-9]{{3}}(?![0-9]))*|(?<![\w.])\.[0-9]+"
_TOKEN = rf"(?<![\w.,])(?P<sign>(?<![\w)%] )(?<![)%])[-−–]|(?<=[^\W\d] )[-−])?(?P<digits>{_DIGITS})"
_SPACED = r"(?<![\w.,])[1-9][0-9]{0,2}(?: [0-9]{3})+(?:[.,][0-9]+)?(?![0-9]|[.,][0-9])"
_POWER = r"[eE]([-+−]?[0-9]{1,2})(?![0-9])| ?[x×*·] ?10 ?\^?([-−⁻]?[0-9⁰¹²³⁴-⁹]{1,2})(?![0-9])"
_UP_TO = r" ?[-–] ?|\s(?:to|and|a|y|hasta)\s"
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_SCALES = {"mil millones|billions?": 9, "millions?|mill[oó]n(?:es)?": 6, "thousands?|mil(?:es)?": 3}
_NAMES = (
    "zero cero,one un una uno,two dos,three tres,four cuatro,five cinco,six seis,seven siete,"
    "eight ocho,nine nueve,ten diez,eleven once,twelve doce,thirteen trece,fourteen catorce,"
    "fifteen quince,sixteen dieciséis,seventeen diecisiete,eighteen dieciocho,"
    "nineteen diecinueve,twenty veinte,twenty-one veintiún veintiuno"
)
_WORDS = {name: n for n, names in enumerate(_NAMES.split(",")) for name in names.split()}
_WORDS |= {"twenty-five": 25, "veinticinco": 25, "thirty": 30, "treinta": 30}
_LONGEST = 40
_PART = r"(\d{1,3}(?:[.,]\d{1,9})?) ?"
_ANGLE = (
    rf"(?<![\d.,]){_PART}[°º]\s?(?:{_PART}['’′´]\s?(?:{_PART}['’′´\"”″]{{1,2}}\s?)?)?"
    r"(?i:latitud |longitud )?([NSEWO])(?:orth|outh|ast|est|orte|ur|ste|este)?\b"
)
_SIXTY, _ANGLE_ROUNDING = Decimal(60), Decimal("0.00005")


@dataclass(frozen=True, slots=True)
class Printed:
    """A reading keeps the digits that were printed. "1,234" has two, unless the mark is known."""

    span: Span
    readings: tuple[Decimal, ...]
    unit: Unit | None = None


def numbers_in(text: str, marks: str = ".,") -> list[Printed]:
    """All but the parts of dates. `marks` are the decimal marks that the text may be using."""
    for date in dates_in(text):
        start, end = date.span
        text = text[:start] + "_" * (end - start) + text[end:]
    found = []
    for match in re.finditer(_TOKEN, text):
        readings = _readings(match["digits"], marks)
        signed = tuple(-reading for reading in readings) if match["sign"] else readings
        found.append(_completed(text, Printed(Span(*match.span()), signed)))
    for match in re.finditer(_SPACED, text):
        joined = Printed(Span(*match.span()), _readings(match[0].replace(" ", "'"), marks))
        joined = _completed(text, joined)
        # With a unit after it, "7 400" is one number; in the row of a table it may be two.
        if joined.unit and not re.search(r"\d \Z", text[: match.start()][-2:]):
            found = [number for number in found if not number.span.overlaps(joined.span)]
        found.append(joined)
    found = sorted((n for n in (*found, *_in_words(text)) if n.readings), key=lambda n: n.span)
    for index, (first, last) in enumerate(pairwise(found)):
        # In "500-800 °C" the unit is that of both.
        if not first.unit and re.fullmatch(_UP_TO, text[first.span.end : last.span.start]):
            found[index] = replace(first, unit=last.unit)
    return found


def _readings(digits: str, marks: str) -> tuple[Decimal, ...]:
    readings = {}
    for mark in ".," if len(digits) <= _LONGEST else "":
        whole, _, decimals = digits.partition(mark)
        grouped = re.fullmatch(r"[0-9]*|[1-9][0-9]{0,2}(?:\D[0-9]{3})+", whole)
        if grouped and (decimals.isdecimal() or mark not in digits):
            plain = re.sub(r"\D", "", whole) or "0"
            readings[mark] = Decimal(f"{plain}.{decimals}" if decimals else plain)
    likely = [readings[mark] for mark in marks if mark in readings]
    return tuple(dict.fromkeys(likely or readings.values()))


def _completed(text: str, number: Printed) -> Printed:
    """With the power of ten, the "million" and the unit that follow it."""
    end, exponent = number.span.end, 0
    if power := re.compile(_POWER).match(text, end):
        end, exponent = power.end(), int((power[1] or power[2]).translate(_RAISED))
    for words, size in _SCALES.items():
        if scale := re.compile(rf"(?i)\s(?:{words})\b(?: (?:of|de))?").match(text, end):
            end, exponent = scale.end(), exponent + size
    gap = re.compile(r"\)?[^\S\t]{0,2}|").match(text, end)
    unit = unit_at(text, gap.end() if gap else end)
    readings = tuple(reading.scaleb(exponent) for reading in number.readings)
    return replace(number, readings=readings, unit=unit[0] if unit else None)


def angles_in(text: str) -> Iterator[tuple[Decimal, Decimal]]:
    """Each latitude or longitude that names its hemisphere, in degrees, and its rounding."""
    for match in re.finditer(_ANGLE, text):
        parts = [Decimal(part.replace(",", ".")) for part in match.groups()[:3] if part]
        degrees = sum((part / _SIXTY**place for place, part in enumerate(parts)), Decimal(0))
        slack = Decimal("0.5").scaleb(int(parts[-1].as_tuple().exponent)) / _SIXTY ** len(parts[1:])
        # Sixtieths have no exact decimal form, so the field is rounded too.
        slack = max(slack, _ANGLE_ROUNDING) if parts[1:] else slack
        yield -degrees if match[4] in "SWO" else degrees, slack


def _in_words(text: str) -> Iterator[Printed]:
    """Only before a unit, as in "ten years": "once" and "un" are seldom numbers."""
    for match in re.finditer(r"[^\W\d]+(?:-[^\W\d]+)?", text):
        if (value := _WORDS.get(match[0].lower())) is not None:
            # Unlike a printed 10, "ten" is not a rounded figure.
            number = _completed(text, Printed(Span(*match.span()), (Decimal(f"{value}.000"),)))
            if number.unit:
                yield number
