"""Refrigerants, companies and serial numbers, each of which people spell in several ways."""

import re
from collections.abc import Iterable
from functools import lru_cache

from dictamen.dossier import pointers
from dictamen.dossier.spelling import fold
from dictamen.problems import FieldError

_DESIGNATION = re.compile(r"(r|freon|cfc|hcfc|hfc|hfo|hcfo|hc|pfc)([0-9]{2,4}[a-z]{0,3})")
# In running text a prefix may serve several numbers, as in "R-11/12".
_MENTION = re.compile(r"(?:^|_)(?:r|freon|cfc|hcfc|hfc)((?:_?[0-9]{2,3}[a-z]?(?=_|$))+)")
_FAMILY = re.compile(r"(?<![a-z0-9])(cfc|hcfc|hfc)s?(?![a-z]|_?[0-9])")
_HALON = re.compile(r"halon_?([0-9]{4})")
_NEUTRAL_PREFIXES = ("r", "freon")
# R-507 has only ever had one formulation, so its letter is usually left off.
_SHORT_NUMBERS = {"507": "507a"}


@lru_cache(maxsize=4096)
def designation(name: str) -> tuple[str | None, str] | None:
    """The family and number of a refrigerant: `CFC-12` is `("cfc", "12")`, `R12` `(None, "12")`."""
    match = _DESIGNATION.fullmatch(fold(name).replace("_", ""))
    if match is None:
        return None
    family, number = match.groups()
    return None if family in _NEUTRAL_PREFIXES else family, _SHORT_NUMBERS.get(number, number)


def mentioned_in(words: str) -> list[str]:
    """The refrigerants that a text names: `R-12` and `R-22` in "Mezcla de CFC-12/22"."""
    runs = _MENTION.findall(fold(words))
    halons = [f"Halon {number}" for number in _HALON.findall(fold(words))]
    return [f"R-{number}" for numbers in runs for number in numbers.strip("_").split("_")] + halons


def families_in(words: str) -> set[str]:
    """Those named without a number: `HFC` in "CFC-12 y otros HFCs"."""
    return {family.upper() for family in _FAMILY.findall(fold(words))}


def substance_key(name: str) -> str:
    """The same for every spelling of one substance."""
    parts = designation(name)
    return parts[1] if parts else fold(name)


def refuse_repeated_substances(names: Iterable[str]) -> None:
    seen: dict[str, str] = {}
    for name in names:
        key = substance_key(name)
        if key in seen:
            at = pointers.child("", name)
            raise FieldError("halocarbon.species_twice", at=at, first=seen[key], second=name)
        seen[key] = name


@lru_cache(maxsize=4096)
def identity(name: str) -> str:
    """A name or number without its case, accents and punctuation, or the zeros Excel drops."""
    bare = fold(name).replace("_", "").upper() or name
    return bare.lstrip("0") or "0" if bare.isdecimal() else bare
