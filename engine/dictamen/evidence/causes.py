"""Why a citation does not hold, or a document cannot be read, in both languages."""

from dataclasses import dataclass

from dictamen import limits
from dictamen.dossier.fields import Choice
from dictamen.evidence.audit import Cited
from dictamen.evidence.cells import cell_address
from dictamen.evidence.contents import Contents, Fault
from dictamen.evidence.fields import COUNTRY, Stated
from dictamen.evidence.recognition import tesseract
from dictamen.evidence.sections import section_at
from dictamen.language import LANGUAGES, Locale, Text, composed, text

_LONGEST_EXCERPT = 120
_LIMITS = {
    "too_large": {
        "size": limits.EVIDENCE_BYTES // limits.MEBIBYTE,
        "characters": limits.EVIDENCE_CHARACTERS,
    },
    "too_many_pages": {"pages": limits.EVIDENCE_PAGES},
    "too_slow": {"seconds": limits.EVIDENCE_SECONDS},
}


@dataclass(frozen=True, slots=True)
class Causes:
    """Numbers are written as in the project's `country`."""

    country: str | None = None

    def say(self, key: str, /, **values: object) -> Text:
        return composed(lambda locale: locale.say(f"evidence.{key}", **values))

    def unreadable(self, fault: Fault | None) -> Text:
        key = fault or "unknown_format"
        return self.say(f"file.{key}", **_LIMITS.get(key, {}))

    def of(self, cited: Cited) -> tuple[Text, Text]:
        """The cause and the remedy, for a citation that has a fault."""
        citation, contents, fault = cited.citation, cited.contents, cited.judgement.fault
        assert contents and fault
        key = str(fault)
        if fault == "scan" and not tesseract():
            key = "scan_without_tesseract"
        elif fault in ("no_quote", "differs") and any(page.recognised for page in cited.pages):
            key = f"{fault}_on_scan"
        span = cited.judgement.span
        values = {
            "document": _excerpt(citation.id),
            "page": _excerpt(citation.page or ""),
            "cell": _excerpt(citation.cell or ""),
            "quote": _excerpt(citation.quote or ""),
            "last": len(contents.pages),
            "cited": self._cited(cited, contents),
            "found": self._found(cited, contents),
            "passage": _excerpt(contents.text[span.start : span.end]) if span else "",
            "value": self.value(cited.judgement.unmatched),
            "why": self.unreadable(contents.fault) if fault == "unreadable" else "",
        }
        cause = self.say(f"flaw.{key}.cause", **values)
        if span and fault in ("no_page", "no_section"):
            cause = joined([cause, self.say("quote_is_at", **values)])
        return cause, text(f"evidence.flaw.{key}.remedy")

    def value(self, stated: Stated | None) -> Text:
        """With all its digits, as one of them may be the one that differs."""
        value, unit = (stated.value, stated.unit) if stated else ("", "")
        shown = []
        for locale in (Locale(language, self.country) for language in LANGUAGES):
            if isinstance(value, float):
                decimals = len(f"{value:.10f}".rstrip("0").partition(".")[2])
                shown.append(f"{locale.number(value, decimals)} {locale.unit(unit)}".strip())
            elif isinstance(value, str) and not isinstance(value, Choice) and unit != COUNTRY:
                shown.append(f"“{_excerpt(value)}”")
            else:
                shown.append(locale.show(value))
        return Text(*shown)

    def _cited(self, cited: Cited, contents: Contents) -> Text:
        citation, name = cited.citation, _excerpt(cited.citation.id)
        if citation.cell:
            return self.say("place.within", document=name, place=_excerpt(citation.cell))
        if citation.page and contents.paged and cited.judgement.places:
            key = "place.on_page" if citation.page.isdecimal() else "place.within"
            return self.say(key, document=name, place=_excerpt(citation.page))
        return Text(name, name)

    def _found(self, cited: Cited, contents: Contents) -> Text | None:
        span, page = cited.judgement.span, cited.page
        if span is None or page is None:
            return None
        if contents.cells:
            return self.say("place.cell", cell=cell_address(contents, span.start))
        if page.label not in (None, str(page.number)):
            return self.say("place.labelled", page=page.number, label=_excerpt(page.label or ""))
        section = section_at(contents, span.start)
        if section and not (cited.citation.page or "").isdecimal():
            return self.say("place.section", page=page.number, section=section.number)
        return self.say("place.page", page=page.number)


def joined(sentences: list[Text], joint: str = " ") -> Text:
    return composed(lambda locale: joint.join(map(locale.say, sentences)))


def _excerpt(words: str) -> str:
    line = " ".join(words.split())
    half = _LONGEST_EXCERPT // 2
    return line if len(line) <= _LONGEST_EXCERPT else f"{line[:half]}…{line[-half:]}"
