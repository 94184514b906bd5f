"""Searching a dossier's documents for the passages likeliest to bear on a question."""

import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from itertools import pairwise
from typing import Self

from dictamen.dossier.base import Citation
from dictamen.dossier.spelling import fold
from dictamen.drafting.manuscript import Manuscript, Range
from dictamen.evidence.sections import section_at

SUGGESTED = 3

# Cutting words short stems both languages, and lets "monitoreo" meet "monitoring".
_STEM_LETTERS = 6
_PASSAGE_CHARACTERS = 600
_LEAST_WORDS = 6
_QUOTE_CHARACTERS = 320
_HEADING_WEIGHT = 2.0
_CUE_WEIGHT = 2.0
_TEMPLATE_WEIGHT = 2.0
_SENTENCE_END = re.compile(r"(?<=[a-z)]{2}[.?!])\s+|\n\s*\n")


@dataclass(frozen=True, slots=True)
class Query:
    """`cues` count for more than `words`, and so does a passage in one of the `sections`."""

    words: list[str]
    cues: list[str]
    sections: list[str]


@dataclass(frozen=True, slots=True)
class Passage:
    """`section` is the number and title of the heading above it."""

    citation: Citation
    section: str


def _stems(words: str) -> list[str]:
    bare = (re.sub("(?<=[a-z]{3})e?s$", "", word) for word in fold(words).split("_"))
    return [word[:_STEM_LETTERS] for word in bare if word]


def _chunks(manuscript: Manuscript) -> Iterator[Range]:
    """Whole sentences or lines, never across a heading or a page's end."""
    plain = manuscript.plain
    walls = {0, len(plain), *(match.end() for match in re.finditer("\f", manuscript.shown))}
    walls |= {
        start for start, _ in manuscript.written(0, len(plain)) if manuscript.is_heading(start)
    }
    for start, wall in pairwise(sorted(walls)):
        while wall - start > 2 * _PASSAGE_CHARACTERS:
            least, most = start + _PASSAGE_CHARACTERS, start + 2 * _PASSAGE_CHARACTERS
            cuts = (
                re.compile(cut).search(plain, least, most) for cut in (_SENTENCE_END, "\n", " ")
            )
            end = next((cut.end() for cut in cuts if cut), most)
            yield start, end
            start = end
        yield start, wall


class Index:
    """A full-text index in memory; use it in a `with`."""

    def __init__(self, manuscripts: Iterable[Manuscript]) -> None:
        self._database = sqlite3.connect(":memory:")
        self._database.execute("CREATE VIRTUAL TABLE passages USING fts5(heading, body)")
        self._places: list[tuple[Manuscript, Range, str]] = []
        self._common: set[str] = set()
        for manuscript in manuscripts:
            self._add(manuscript)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._database.close()

    def _add(self, manuscript: Manuscript) -> None:
        self._common.update(_stems(manuscript.patterns.all.terms["common_words"]))
        for chunk in _chunks(manuscript):
            body = _stems(manuscript.plain[chunk[0] : chunk[1]])
            if sum(word.isalpha() for word in body) < _LEAST_WORDS:
                continue
            section = section_at(manuscript.source.contents, manuscript.origin(sum(chunk) // 2))
            heading = f"{section.number} {section.title}".strip() if section else ""
            row = len(self._places), " ".join(_stems(heading)), " ".join(body)
            self._database.execute("INSERT INTO passages(rowid, heading, body) VALUES (?,?,?)", row)
            self._places.append((manuscript, chunk, heading))

    def _scores(self, phrases: Iterable[list[str]]) -> dict[int, float]:
        # Stems hold letters and digits alone, so they cannot be taken for FTS5's own syntax.
        wanted = " OR ".join(sorted({f'"{" ".join(stems)}"*' for stems in phrases if stems}))
        if not wanted:
            return {}
        ranking = "SELECT rowid, -bm25(passages, ?, 1) FROM passages WHERE passages MATCH ?"
        with closing(self._database.execute(ranking, (_HEADING_WEIGHT, wanted))) as rows:
            return dict(rows.fetchall())

    def search(self, query: Query) -> list[Passage]:
        """The best passages, each from a different section while there are others."""
        stems = {stem for words in query.words for stem in _stems(words) if len(stem) > 2}
        stems -= self._common
        cues = [_stems(cue) for cue in query.cues]
        scores = self._scores([stem] for stem in stems)
        for row, score in self._scores(cues).items():
            scores[row] = scores.get(row, 0) + _CUE_WEIGHT * score
        for row in scores:
            manuscript, chunk, _ = self._places[row]
            if manuscript.is_within(sum(chunk) // 2, query.sections):
                scores[row] *= _TEMPLATE_WEIGHT
        ranked = sorted(scores, key=lambda row: (-scores[row], row))
        firsts: dict[tuple[str, str], int] = {}
        for row in ranked:
            firsts.setdefault((self._places[row][0].source.id, self._places[row][2]), row)
        best = list(dict.fromkeys([*firsts.values(), *ranked]))[:SUGGESTED]
        sought = stems.union(*cues)
        return [self._passage(row, sought) for row in best]

    def _passage(self, row: int, sought: set[str]) -> Passage:
        """Quoted from its most telling sentence on."""
        manuscript, (start, end), heading = self._places[row]
        plain = manuscript.plain
        if manuscript.is_heading(start) and plain[manuscript.line_at(start)[1] : end].strip():
            start = manuscript.line_at(start)[1]
        starts = [start, *(cut.end() for cut in _SENTENCE_END.finditer(plain, start, end))]

        def telling(sentence: Range) -> tuple[int, bool]:
            words = _stems(plain[sentence[0] : sentence[1]][:_QUOTE_CHARACTERS])
            return sum(any(word.startswith(stem) for word in words) for stem in sought), bool(words)

        first = max(pairwise([*starts, end]), key=telling)[0]
        first = end - len(plain[first:end].lstrip())
        last = min(end, first + _QUOTE_CHARACTERS)
        if last < end:
            stops = [at for at in starts if first + _QUOTE_CHARACTERS // 3 < at <= last]
            last = stops[-1] if stops else max(plain.rfind(" ", first, last), first + 1)
        return Passage(manuscript.source.cite(manuscript.span((first, last))), heading)
