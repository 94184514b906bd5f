"""Turning a Spanish phrase into a country's terms, with its articles and adjectives to match."""

import re
from functools import cache, lru_cache
from typing import Any

import yaml

from dictamen.resources import REPORTS

# Placeholders, code and quoted words are someone else's text.
_LEFT_ALONE = r"\{[^{}]*\}|`[^`]*`|\"[^\"]*\"|«[^»]*»"
_KINDS = "abiert|cerrad|pasiv"
_PRONOUN = re.compile(rf"^un (?={_KINDS})")


@cache
def _glossary() -> dict[str, Any]:
    source = (REPORTS / "glossary.yaml").read_text(encoding="utf-8")
    glossary: dict[str, Any] = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return glossary


class _Terms:
    def __init__(self, country: str) -> None:
        glossary = _glossary()
        self.words: dict[str, str] = dict(glossary[country]["phrases"])
        self.gendered: set[str] = set()
        self.ending = "o"
        for noun, entry in glossary[country]["nouns"].items():
            forms = {noun: entry["becomes"]}
            forms |= [entry["plurals"].split()] if "plurals" in entry else []
            self.words |= forms
            if "gender" in entry:
                self.gendered |= set(forms)
                self.ending = "a" if entry["gender"] == "feminine" else "o"
        pairs = glossary["before"].items()
        self.before = dict(pairs) if self.ending == "a" else {f: m for m, f in pairs}
        stems = "|".join(word[:-1] for word in glossary["after"].split())
        before, nouns = _either(self.before), _either(self.gendered)
        self.any_term = re.compile(_either(self.words), re.IGNORECASE)
        self.flare = re.compile(rf"\b(?:{nouns})\b", re.IGNORECASE)
        self.piece = re.compile(
            rf"{_LEFT_ALONE}|\b(?P<phrase>{_either(glossary[country]['phrases'])})\b"
            rf"|\b(?P<group>(?:(?:{before}) )*(?:peor )?(?:{nouns}|(?:{_KINDS})[oa]s?)"
            rf"(?:(?: está| mal| o| y)? (?:{stems})[oa]s?\b)*)\b"
            rf"|\b(?P<noun>{_either(self.words)})\b",
            re.IGNORECASE,
        )
        self.part = re.compile(rf"\b(?:({before}|{nouns})|({stems})[oa](s?))\b", re.IGNORECASE)

    def turned(self, phrase: str) -> str:
        if not self.any_term.search(phrase):
            return phrase
        # In "una antorcha abierta o una cerrada" the second flare is only understood.
        of_flares = bool(self.flare.search(phrase))

        def piece(found: re.Match[str]) -> str:
            if found["group"]:
                group = self.part.sub(self._agreeing, found[0]) if of_flares else found[0]
                return _PRONOUN.sub("uno ", group)
            word = found["phrase"] or found["noun"]
            return _cased(self.words[word.lower()], word) if word else found[0]

        return self.piece.sub(piece, phrase)

    def _agreeing(self, found: re.Match[str]) -> str:
        if word := found[1]:
            return _cased(self.before.get(word.lower()) or self.words[word.lower()], word)
        return f"{found[2]}{self.ending}{found[3]}"


def _either(words: Any) -> str:
    return "|".join(map(re.escape, sorted(words, key=len, reverse=True)))


def _cased(words: str, like: str) -> str:
    return words[:1].upper() + words[1:] if like[:1].isupper() else words


@cache
def _terms(country: str) -> _Terms:
    return _Terms(country)


@lru_cache(maxsize=8192)
def in_terms_of(country: str | None, phrase: str) -> str:
    """Colombia has terms of its own; every other country is given Mexico's."""
    return _terms("CO" if country == "CO" else "MX").turned(phrase)


def spellings(phrase: str) -> set[str]:
    """The phrase as each country says it, and with the synonyms that are only read."""
    said = {phrase, in_terms_of("MX", phrase), in_terms_of("CO", phrase)}
    return said | {
        re.sub(rf"(?i)\b{term}\b", synonym, words)
        for words in said
        for synonym, term in _glossary()["synonyms"].items()
    }
