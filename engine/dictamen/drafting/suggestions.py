"""For each open statement or field of a dossier, where in its documents to look."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from dictamen.dossier import pointers
from dictamen.dossier.fields import label_at
from dictamen.drafting.manuscript import Manuscript
from dictamen.drafting.passages import Index, Passage, Query
from dictamen.drafting.patterns import Hint, patterns_for
from dictamen.drafting.placing import is_blank, value_at
from dictamen.drafting.sources import Source
from dictamen.language import Text
from dictamen.problems import InputError, Problem
from dictamen.result.model import Result
from dictamen.rulebook.pack import Pack

_NOT_IN_DOCUMENTS = ("/evidence", "/references", "/statements")


@dataclass(frozen=True, slots=True)
class Suggestion:
    """`asks` is the statement's question, or the field's label."""

    pointer: str
    asks: Text
    passages: list[Passage]


def open_pointers(pack: Pack, data: object, result: Result) -> list[str]:
    """The statements and fields that a check found missing."""
    found = []
    for finding in (*result.to_fix, *result.advisories):
        for pointer in finding.pointers if finding.status == "missing" else ():
            if statement := _statement(pack, pointer):
                found.append(pointers.child("/statements", statement))
            elif finding.decisive and not pointer.startswith(_NOT_IN_DOCUMENTS):
                found += [pointer] if is_blank(value_at(data, pointer)) else []
    return list(dict.fromkeys(found))


def readable(pack: Pack, sources: Iterable[Source]) -> list[Manuscript]:
    """Raises `InputError` where there is nothing to search."""
    patterns = patterns_for(pack)
    manuscripts = [Manuscript(s, patterns) for s in sources if s.contents.text.strip()]
    if not manuscripts:
        raise InputError(Problem("drafting.no_documents"))
    return manuscripts


def suggest(
    pack: Pack, manuscripts: Iterable[Manuscript], wanted: Iterable[str]
) -> Iterator[Suggestion]:
    with Index(manuscripts) as index:
        for pointer in wanted:
            asks, query = _query(pack, pointer)
            yield Suggestion(pointer, asks, index.search(query))


def _statement(pack: Pack, pointer: str) -> str | None:
    keys = pointers.split(pointer)
    return keys[1] if keys[1:] and keys[0] == "statements" and keys[1] in pack.statements else None


def _query(pack: Pack, pointer: str) -> tuple[Text, Query]:
    keys, hints = pointers.split(pointer), patterns_for(pack).all.hints
    trail = [pointers.join(keys[:depth]) for depth in range(len(keys), 0, -1)]
    hint = next((hints[at] for at in trail if at in hints), Hint())
    if statement := _statement(pack, pointer):
        asks, asked = pack.question(statement), pack.questions.get(statement)
        cues = [*asked.cues.en, *asked.cues.es] if asked else []
        return asks, Query([asks.en, asks.es], [*cues, *hint.words], hint.sections)
    labels = list(dict.fromkeys(label_at(pack.protocol.model, at)[0] for at in reversed(trail)))
    asks = Text(*(" › ".join(getattr(label, tag) for label in labels) for tag in ("en", "es")))
    return asks, Query(
        [asks.en, asks.es], [labels[-1].en, labels[-1].es, *hint.words], hint.sections
    )
