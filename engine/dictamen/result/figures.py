"""Wording the figures of a run."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from dictamen.calc import notation
from dictamen.calc.terms import Named, Source
from dictamen.language import Locale, Text
from dictamen.result.model import Citation, Figure, FigureInput

# Scopes that the result format gives a key of their own.
_KEYED_SCOPES = ("device", "container")


@dataclass(frozen=True, slots=True)
class Wording:
    """A locale, and the titles of the documents that a pack cites."""

    locale: Locale
    documents: Mapping[str, Text]
    _cited: dict[Source, Citation] = field(default_factory=dict)

    def cite(self, source: Source) -> Citation:
        """Thousands of figures may cite one clause, and then share one citation."""
        if (citation := self._cited.get(source)) is None:
            say = self.locale.say
            citation = Citation(say(self.documents[source.document]), say(source.section))
            self._cited[source] = citation
        return citation


def full_symbol(term: Named, within: Named | None = None) -> str:
    """The symbol with whatever of its year and scope differs from the figure it stands in."""
    marks = [v for k, v in term.scope.items() if within is None or within.scope.get(k) != v]
    if term.year is not None and (within is None or within.year != term.year):
        marks.append(str(term.year))
    return f"{term.label.symbol}[{', '.join(marks)}]" if marks else term.label.symbol


def word_figure(figure: Named, wording: Wording) -> Figure:
    label, definition, number = figure.label, figure.args[0], wording.locale.number
    symbol = label.symbol
    if figure.scope and not any(key in figure.scope for key in _KEYED_SCOPES):
        # Otherwise a month's or a waste type's figure would pass for the whole year's.
        symbol = f"{symbol}[{', '.join(figure.scope.values())}]"
    equation = notation.in_symbols(definition, number, lambda part: full_symbol(part, figure))
    parts = notation.shown_parts(definition)
    for part in parts:
        if part.sheet and part.args:
            parts += [inner for inner in notation.shown_parts(part.args[0]) if inner not in parts]
    return Figure(
        symbol=symbol,
        year=figure.year,
        value=figure.value,
        unit=label.unit,
        equation=f"{label.symbol} = {equation}",
        substituted=notation.in_values(definition, number),
        title=wording.locale.say(label.title),
        source=wording.cite(label.source) if label.source else None,
        inputs=[_word_input(part, figure, wording) for part in parts],
        device=figure.scope.get("device"),
        container=figure.scope.get("container"),
        scope=dict(figure.scope),
        missing=[] if figure.known else figure.pointers(),
    )


def _word_input(part: Named, figure: Named, wording: Wording) -> FigureInput:
    label, definition = part.label, None
    if part.sheet and part.args:
        definition = notation.in_symbols(
            part.args[0], wording.locale.number, lambda inner: full_symbol(inner, figure)
        )
    return FigureInput(
        symbol=full_symbol(part, figure),
        title=wording.locale.say(label.title),
        value=None if part.sheet else part.value,
        unit=label.unit,
        kind=part.kind,
        pointer=part.pointer,
        source=wording.cite(label.source) if label.source else None,
        definition=definition,
    )
