"""The unit that a file states for a column: in its heading, in a row of units or in a cell."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from dictamen.dossier import logs
from dictamen.dossier.logs import Unit

_KINDS = (
    logs.FlowUnit,
    logs.ShareUnit,
    logs.ConcentrationUnit,
    logs.TemperatureUnit,
    logs.PressureUnit,
    logs.PowerUnit,
)
_EXPLOSIVE_LIMIT = r"%?(lel|lie|lii|uel|ueg)%?"
# Units that instruments use and a dossier cannot: never to be taken for one that it can.
_FOREIGN = {
    logs.FlowUnit: (
        r"(kg|lbs?|t|ton|[ns]?l|lt|gal|m?m?btu|[mg]j|m{1,2}s?cf|k[nsa]?m3|[nsa]?m3|[sa]?cf|ft3|"
        r"pies?3|pc)"
        r"/(s|se[cg]|min|h|hr|d|day|dia)|m{0,2}scfd|m{1,2}s?cf[hmd]?|[ns]?lpm|gpm|m/s|%|kg|ma"
    ),
    logs.ShareUnit: rf"{_EXPLOSIVE_LIMIT}|ppb|m?g/n?m3|ma",
    logs.ConcentrationUnit: rf"{_EXPLOSIVE_LIMIT}|ppb|g/n?m3|ma",
    logs.TemperatureUnit: r"mv|ma",
    logs.PressureUnit: r"mpa[ag]?|kgf?/cm2g?|(in|mm|cm)(h2o|wc|ca)|torr|ma",
}
# Outside brackets, these are likelier a tag or a word: motor M3, a type K thermocouple.
_ONLY_IN_BRACKETS = re.compile(r"M3|(?i:k|w|of|oc|atm|ma|mv|kg|cf)")
_ONLY_LAST = re.compile("(?i)[cf]")
_MASS_AND_SIZE = re.compile(r"(?i)kgs?|g|t|tons?|lbs?|oz|km|mi|l|lts?|gal|m3|ft3|°?[cf]|years|años")
_BRACKETED = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_REFERENCE = re.compile(
    r"(?:@|\bat\b|\ba\b|\bref\b\.?|,|\()\s*([0-9]+(?:[.,][0-9]+)?)\s*[°ºo]?\s*([CF])\b"
)
# A tag may end in its unit: TempF, FlowSCFM.
_RUN_TOGETHER = re.compile(
    r"(?<=(?i:temp))(?=[CF]$)|(?<=[a-z]{3})(?=[SA]?CF[MH]$|[SA]cf[mh]$|[NS][Mm]3)"
)
_TO_THE_MINUS_ONE = re.compile(r"(?<=3)[ ·⋅.*]?(h|min|d|s)\^?[-−]1")
_WORDS_IN_A_UNIT = 3


def stated_unit(kind: type[Unit], *labels: str) -> str | None:
    """The first unit of this `kind` that the labels state. A foreign one comes as it is written."""
    return next(filter(None, (_stated(kind, label[:200]) for label in labels)), None)


def unit_alone(kind: type[Unit], written: str) -> str | None:
    """The unit that this text is, with nothing else in it."""
    plain = _plain(written).strip("()[] ")
    try:
        return kind(plain).value if re.search(r"[\w%]", plain) else None
    except ValueError:
        foreign = re.fullmatch(_FOREIGN.get(kind, "(?!)"), re.sub(r"[\s^_.]", "", plain.lower()))
        return written.strip("()[] ") if foreign else None


@lru_cache(maxsize=4096)
def is_unit(cell: str) -> bool:
    written = _REFERENCE.sub("", cell[:60])
    listed = _MASS_AND_SIZE.fullmatch(_plain(written).strip("()[] "))
    return bool(listed) or any(unit_alone(kind, written) for kind in _KINDS)


def is_meter_unit(written: str) -> bool:
    """Whether it is plainly a unit of flow rate or of temperature."""
    kinds = (logs.FlowUnit, logs.TemperatureUnit)
    return bool(re.search("/|°|º|(?i:cf[mh])", written)) and any(
        unit_alone(k, written) for k in kinds
    )


def units_in_title(cells: Sequence[str]) -> list[str]:
    """Those of flow and temperature, in a line such as `Flow units: scfm`."""
    text = " ".join(cells)[:200]
    found = re.match(r"(?i)\W*(?:[^\W\d]+ )?(?:units?|unidad(?:es)?)\b(.*)", text)
    words = re.split(r"[\s,;:=]+", found[1]) if found else []
    # With a number before it, a unit is that of a rating or a limit.
    bare = (word for before, word in pairwise(["", *words]) if not re.fullmatch("[0-9.]+", before))
    return list(filter(is_meter_unit, bare))


def without_unit(heading: str) -> str:
    """`Flow` for `Flow (Nm3/h)` and for `Flow Nm3/h`."""
    bare = _BRACKETED.sub(lambda match: "" if is_unit(match[1]) else match[0], heading).strip()
    name, _, last = bare.rpartition(" ")
    return (
        name if len(last) > 1 and is_unit(last) and not _ONLY_IN_BRACKETS.fullmatch(last) else bare
    )


def stated_reference_c(*labels: str) -> float | None:
    """The temperature of a standard volume, as in `Sm3/h @ 15 °C`."""
    for label in labels:
        if found := _REFERENCE.search(label[:200]):
            degrees = float(found[1].replace(",", "."))
            return degrees if found[2] == "C" else (degrees - 32) / 1.8
    return None


def _plain(written: str) -> str:
    # A file saved twice in different encodings has Â before ° and ³.
    plain = unicodedata.normalize("NFKC", written.replace("Â", "").replace("º", "°"))
    return _TO_THE_MINUS_ONE.sub(r"/\1", plain)


@lru_cache(maxsize=4096)
def _stated(kind: type[Unit], label: str) -> str | None:
    if kind is logs.FlowUnit:
        label = _plain(_REFERENCE.sub(" ", label))
    whole = [label, *_BRACKETED.findall(label)]
    found = [
        unit
        for written in (*whole, *(() if kind is logs.DurationUnit else _phrases(label)))
        if (unit := unit_alone(kind, written))
    ]
    # In "% LEL" and "% of LEL" the sign is no percentage of the gas.
    return next((unit for unit in found if re.search("(?i)lel|li[ei]|ue[lg]", unit)), None) or next(
        iter(found), None
    )


def _phrases(label: str) -> Iterator[str]:
    """Its runs of words, the longest first, so that `Nm3 h` is not taken for `Nm3`."""
    label = _RUN_TOGETHER.sub(" ", label)
    words = [
        word for word in re.split(r"[\s_,:;()\[\]{}]+|(?=[%°º])|\s-|-(?![0-9])", label) if word
    ]
    for count in range(_WORDS_IN_A_UNIT, 1, -1):
        for first in range(len(words) - count + 1):
            run = words[first : first + count]
            yield from (" ".join(run), "/".join(run))
    for index, word in enumerate(words, start=1):
        misplaced = _ONLY_LAST.fullmatch(word) and index < len(words)
        if not (misplaced or _ONLY_IN_BRACKETS.fullmatch(word)):
            yield word
            if "/" in word and not re.search(r"[0-9³]/|^\w{1,3}/", word):
                yield word.partition("/")[2]
