"""What drafting left in doubt, and the passages that it suggests, in words."""

import datetime as dt
import re
import textwrap
from collections.abc import Iterable, Iterator

from dictamen.dossier import pointers
from dictamen.dossier.base import Citation
from dictamen.dossier.fields import label_at
from dictamen.drafting.proposal import Doubt, Draft, Side
from dictamen.drafting.sources import Source
from dictamen.drafting.suggestions import Suggestion
from dictamen.language import Locale
from dictamen.render.phrases import printable
from dictamen.rulebook.pack import Pack

_WIDTH = 100
_QUOTE_CHARACTERS = 240


def warnings(pack: Pack, draft: Draft, sources: Iterable[Source], locale: Locale) -> Iterator[str]:
    """Documents that could not be read in full, or are of another methodology."""
    for source in sources:
        contents, name = source.contents, source.contents.path.name
        scans = [page for page in contents.pages if page.scanned]
        if not contents.pages:
            yield locale.say(f"drafting.unread.{contents.fault or 'other'}", file=name)
        elif scans:
            key = "recognised" if any(page.recognised for page in scans) else "scanned"
            yield locale.say(f"drafting.unread.{key}", file=name, count=len(scans))
    if draft.methodologies:
        yield locale.say("drafting.other_methodology", named=draft.methodologies, protocol=pack.id)
    if draft.also_applied:
        yield locale.say("drafting.also_applied", named=draft.also_applied, protocol=pack.id)


def where(citation: Citation, sources: Iterable[Source], locale: Locale) -> str:
    """The document, and its page, section or cell."""
    paged = any(source.id == citation.id and source.contents.paged for source in sources)
    page = locale.say("drafting.page", page=citation.page) if paged else citation.page
    return ", ".join(filter(None, (citation.id, citation.cell or page)))


def field_title(pack: Pack, field: str, locale: Locale) -> str:
    """A field by its labels, with the year or item that it is of."""
    keys, words = pointers.split(field), []
    for depth, key in enumerate(keys, start=1):
        item = key.rpartition("=")[2]
        label = label_at(pack.protocol.model, pointers.join(keys[:depth]))[0]
        is_row = "=" in key or key.isdecimal()
        words.append(locale.show(pack.choices.get(item, item)) if is_row else locale.say(label))
    return " › ".join(words)


def doubt_title(pack: Pack, doubt: Doubt, locale: Locale) -> str:
    reason = locale.say(f"drafting.doubt.{doubt.reason}")
    return f"{field_title(pack, doubt.field, locale)}: {reason}"


def value_words(pack: Pack, value: object, locale: Locale) -> str:
    """A number with all its digits, since two may differ only in the last."""
    if isinstance(value, int | float):
        return locale.number(value, len(f"{value:.8f}".rstrip("0").partition(".")[2]))
    if re.fullmatch(r"\d{4}-\d\d-\d\d", str(value)):
        return locale.date(dt.date.fromisoformat(str(value)))
    return locale.show(pack.choices.get(str(value), value))


def side_value(pack: Pack, side: Side, locale: Locale) -> str:
    shown = value_words(pack, side.value, locale)
    return locale.say("drafting.summed", value=shown) if side.summed else shown


def short_quote(citation: Citation) -> str:
    """Its start and its end, which name the field and give the value."""
    quote, half = citation.quote or "", _QUOTE_CHARACTERS // 2
    return quote if len(quote) <= _QUOTE_CHARACTERS else f"{quote[:half]} … {quote[-half:]}"


def _item(words: str) -> list[str]:
    return textwrap.wrap(printable(words), _WIDTH, initial_indent="  - ", subsequent_indent="    ")


def doubt_lines(pack: Pack, draft: Draft, sources: list[Source], locale: Locale) -> Iterator[str]:
    for doubt in draft.doubts:
        yield printable(doubt_title(pack, doubt, locale))
        for side in doubt.sides:
            citation, quote = side.citation, short_quote(side.citation)
            place = where(citation, sources, locale)
            said = f"{side_value(pack, side, locale)} ({place})"
            yield from _item(f"{said}: “{quote}”" if quote else said)


def suggestion_lines(
    suggestions: Iterable[Suggestion], sources: list[Source], locale: Locale
) -> Iterator[str]:
    for suggestion in suggestions:
        yield ""
        yield printable(f"{pointers.dotted(suggestion.pointer)}: {locale.say(suggestion.asks)}")
        for passage in suggestion.passages:
            citation = passage.citation
            yield from _item(f"{where(citation, sources, locale)}: “{citation.quote}”")
        if not suggestion.passages:
            yield f"  {locale.say('drafting.no_passage')}"
