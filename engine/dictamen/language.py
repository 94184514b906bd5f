"""Wording, numbers and dates in English and Spanish."""

import datetime as dt
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

import yaml

from dictamen.glossary import in_terms_of
from dictamen.resources import REPORTS

Language = Literal["en", "es"]
LANGUAGES: tuple[Language, ...] = ("en", "es")

_SIGNIFICANT_DIGITS = 6
_UNIT_WORDS = re.compile(r"\b(years?|yr|months?|days?|hours?|minutes?|weeks?|fraction)\b")
_ENGLISH_LOCALE = "en_GB"
_SPANISH_LOCALES = {"MX": "es_MX", "CO": "es_CO"}
# As Babel has them, which would take a tenth of a cold check to load.
_DECIMAL_COMMA = str.maketrans(".,", ",.")
_MONTHS = {
    "en": "Jan Feb Mar Apr May Jun Jul Aug Sept Oct Nov Dec".split(),  # noqa: SIM905
    "es": "ene feb mar abr may jun jul ago sep oct nov dic".split(),  # noqa: SIM905
}


@dataclass(frozen=True, slots=True)
class Text:
    """One phrase in both languages."""

    en: str
    es: str

    def fill(self, **values: object) -> "Text":
        """Fill `{placeholders}` with names, years or other `Text`; numbers go through `Locale`."""
        return composed(lambda locale: locale.say(self, **values))


class _Composed(Text):
    """A phrase that may hold a user's words, so it was put in each country's terms beforehand."""

    __slots__ = ("colombian",)
    colombian: str

    def __reduce__(self) -> tuple[Any, ...]:
        return _composed, (self.en, self.es, self.colombian)


def _composed(english: str, spanish: str, colombian: str) -> Text:
    phrase = _Composed(english, spanish)
    object.__setattr__(phrase, "colombian", colombian)
    return phrase


def composed(say: Callable[["Locale"], str]) -> Text:
    """The phrase that `say` gives in each language and country. No glossary touches it again."""
    return _composed(say(Locale("en")), say(Locale("es")), say(Locale("es", "CO")))


@cache
def _catalog(area: str) -> dict[str, Any]:
    source = (REPORTS / "text" / f"{area}.yaml").read_text(encoding="utf-8")
    catalog: dict[str, Any] = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return catalog


@cache
def text(key: str) -> Text:
    """The phrase `area.name` of `reports/text/<area>.yaml`; further dots go deeper."""
    area, *path = key.split(".")
    entry = _catalog(area)
    for name in path:
        entry = entry[name]
    return Text(entry["en"], entry["es"])


def phrases_of(area: str) -> list[Text]:
    """All those of a catalog that has no groups."""
    return [text(f"{area}.{name}") for name in _catalog(area)]


@dataclass(frozen=True, slots=True)
class Locale:
    """A language as written in the project's country: Mexico has 1,234.5, Colombia 1.234,5."""

    language: Language = "en"
    country: str | None = None

    @property
    def tag(self) -> str:
        if self.language == "en":
            return _ENGLISH_LOCALE
        return _SPANISH_LOCALES.get(self.country or "", "es_MX")

    def say(self, phrase: Text | str, /, **values: object) -> str:
        """A phrase, or a catalog key, with its `{placeholders}` filled in."""
        both = text(phrase) if isinstance(phrase, str) else phrase
        wording = both.en if self.language == "en" else self._spanish(both)
        if not values:
            return wording
        return wording.format_map({name: self.show(value) for name, value in values.items()})

    def _spanish(self, phrase: Text) -> str:
        if isinstance(phrase, _Composed):
            return phrase.colombian if self.country == "CO" else phrase.es
        # What is the same in both languages is a name, or a house rule's own wording.
        return phrase.es if phrase.es == phrase.en else in_terms_of(self.country, phrase.es)

    def number(self, value: float, decimals: int | None = None) -> str:
        """A grouped number: to `decimals` places, or else to six significant digits."""
        if decimals is not None:
            written = f"{round(value, decimals) + 0.0:,.{decimals}f}"
        elif 1e-4 <= abs(value) < 999_999 or value == 0:
            written = f"{value + 0.0:,.{_SIGNIFICANT_DIGITS}g}"
        elif not 1e-9 < abs(value) < 1e18:
            written = f"{value:.3e}"
        else:
            places = max(0, _SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(abs(value))))
            written = f"{value:,.{places}f}"
            if places:
                written = written.rstrip("0").rstrip(".")
        return written.translate(_DECIMAL_COMMA) if self.tag == "es_CO" else written

    def unit(self, unit: str) -> str:
        """Symbols are the same in both languages; units that are words are not."""
        return _UNIT_WORDS.sub(lambda word: self.say(f"words.unit.{word[0]}"), unit)

    def percent(self, fraction: float, decimals: int | None = None) -> str:
        return f"{self.number(fraction * 100, decimals)}\N{NO-BREAK SPACE}%"

    def date(self, day: dt.date) -> str:
        written = f"{day.day} {_MONTHS[self.language][day.month - 1]} {day.year}"
        return f"{written} {day:%H:%M}" if isinstance(day, dt.datetime) else written

    def show(self, value: object) -> str:
        """Any value as a reader expects it. Four-digit integers stay ungrouped, as years do."""
        if value is None:
            return self.say("words.not_given")
        if isinstance(value, bool):
            return self.say("words.affirmative" if value else "words.negative")
        if isinstance(value, int) and abs(value) < 10_000:
            return str(value)
        if isinstance(value, int | float):
            return self.number(value)
        if isinstance(value, dt.date):
            return self.date(value)
        if isinstance(value, Text):
            return self.say(value)
        if isinstance(value, list | tuple):
            return "; ".join(map(self.show, value)) or self.say("words.empty_list")
        label = getattr(value, "label", None)
        return self.say(label) if isinstance(label, Text) else str(value)
