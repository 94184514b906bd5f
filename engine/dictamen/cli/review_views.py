"""`dictamen review status` and `show`."""

import contextlib
import re
from collections.abc import Iterator

from dictamen.desk.figures import figure_name
from dictamen.desk.items import Item, items_of
from dictamen.desk.judging import Hand, target_named
from dictamen.desk.leaves import citations_of, leaf_of
from dictamen.desk.rounds import changes
from dictamen.desk.sitting import Sitting
from dictamen.desk.spans import raw_rows, spans_of
from dictamen.dossier.spelling import identity
from dictamen.language import Language
from dictamen.problems import FieldError, InputError, Problem
from dictamen.render import desk_text, phrases
from dictamen.review.steps import parse_number

_MOST_ITEMS, _MOST_PLACES = 20, 3


def status(sitting: Sitting, language: Language) -> Iterator[str]:
    result, spans = sitting.result(language), spans_of(sitting.workings(language))
    return desk_text.status(result, items_of(sitting, language), changes(sitting, language), spans)


def items_named(sitting: Sitting, language: Language, name: str, subject: str | None) -> list[Item]:
    rule = target_named(name, True, sitting.case.pack)["rule"]
    items = [item for item in items_of(sitting, language) if item.finding.rule == rule]
    if subject is not None:
        items = [i for i in items if identity(i.finding.subject or "") == identity(subject)]
    if not items:
        target = f"{rule} ({subject})" if subject else rule
        raise InputError(Problem("desk.no_such_item", {"target": target}, sitting.document.name))
    return items


def shown(hand: Hand, name: str, subject: str | None) -> Iterator[str]:
    sitting, locale, number = hand.sitting, hand.locale, None
    with contextlib.suppress(FieldError):
        number = parse_number(name)
    if number:
        yield from desk_text.request_lines(hand.request(name), locale)
        return
    workings = sitting.workings(hand.language)
    wanted = name.replace(" ", "")
    if span := re.fullmatch(r"span:(\d{1,9})", wanted.lower()):
        listed = [entry for entry in spans_of(workings) if entry.number == int(span[1])]
        if not listed:
            raise InputError(Problem("desk.no_such_item", {"target": name}, sitting.document.name))
        yield from desk_text.span_lines(listed[0], locale)
        for place in listed[0].places:
            yield from desk_text.row_lines(raw_rows(sitting, place))
    elif figures := [f for f in workings.figures if figure_name(f).replace(" ", "") == wanted]:
        yield from desk_text.figure_lines(figures[0], locale)
    else:
        for item in items_named(sitting, hand.language, name, subject)[:_MOST_ITEMS]:
            yield from _item(hand, item)


def _item(hand: Hand, item: Item) -> Iterator[str]:
    sitting, locale, found = hand.sitting, hand.locale, citations_of(hand.sitting)
    yield from desk_text.item_lines(item, locale)
    for cited in item.finding.evidence:
        yield from ("", phrases.cited(cited, locale))
        yield from desk_text.leaf_lines(leaf_of(sitting, locale, cited.id, found[cited]))
    for place in item.finding.places[:_MOST_PLACES]:
        with contextlib.suppress(InputError):  # It may be a place in a document.
            yield from ("", *desk_text.row_lines(raw_rows(sitting, place)))
    yield ""
