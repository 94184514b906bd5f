"""Finding a quote. Case, accents, ligatures, spacing and line-end hyphens make no difference."""

import re
import unicodedata
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate, pairwise

from dictamen.evidence.contents import Contents, Page, Span, once

# One sign as a typist writes it, and as a typesetter prints it.
_SHAPES = {"'": "‘’‚‛′", '"': "“”„‟«»", "-": "‐‑‒–—―−", "oe": "œ", "ae": "æ", "i": "ı", "o": "°"}
_TYPED = {shape: typed for typed, shapes in _SHAPES.items() for shape in shapes}
_LOOSE_ACCENTS = "´¨ˆ˜¸"
_BLOCK, _STRIDE = 256, 16
_MOST_MATCHES = 2_000
_EDGE_LINES = 6
_RUNNING_SHARE = 0.4
# Cutting one of these off the first word would turn its meaning round.
_NEGATING = r"(?i)(?<![^\W\d])(?:i[lmnr]?|un|non-?|des|dis)\Z"


class _Keys(dict[int, str]):
    """What each character is matched as."""

    def __init__(self, hyphen: str) -> None:
        self.hyphen = hyphen

    def __missing__(self, code: int) -> str:
        whole = "" if chr(code) in _LOOSE_ACCENTS else chr(code)
        parts = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", whole).casefold())
        seen = (c for c in parts if not c.isspace() and not _is_unseen(c))
        self[code] = "".join(_TYPED.get(c, c) for c in seen).replace("-", self.hyphen)
        return self[code]


def _is_unseen(character: str) -> bool:
    return unicodedata.category(character) in ("Mn", "Cf", "Cc", "Co")


_KEYS, _KEYS_WITH_HYPHENS = _Keys(""), _Keys("-")


def squeeze(text: str) -> str:
    """Text without case, accents, ligatures, spacing or hyphens."""
    return text.translate(_KEYS)


class _Index:
    """A text's squeezed form, and the way back from it."""

    def __init__(self, text: str) -> None:
        blocks = [squeeze(text[at : at + _BLOCK]) for at in range(0, len(text), _BLOCK)]
        self.text, self.key = text, "".join(blocks)
        self.starts = [0, *accumulate(map(len, blocks))]

    def _offset(self, position: int) -> int:
        block = bisect_right(self.starts, position) - 1
        offset, reached = block * _BLOCK, self.starts[block]
        while (further := reached + len(squeeze(self.text[offset : offset + _STRIDE]))) <= position:
            offset, reached = offset + _STRIDE, further
        while (reached := reached + len(_KEYS[ord(self.text[offset])])) <= position:
            offset += 1
        return offset

    def find(self, quote: str, within: Span) -> Iterator[Span]:
        wanted = squeeze(quote)
        position = self.starts[within.start // _BLOCK] - len(wanted)
        for _ in range(_MOST_MATCHES if wanted else 0):
            if (position := self.key.find(wanted, max(position + 1, 0))) < 0:
                return
            span = Span(self._offset(position), self._offset(position + len(wanted) - 1) + 1)
            if span.start >= within.end:
                return
            if span.overlaps(within) and _is_whole(self.text, span) and self._agrees(quote, span):
                yield span

    def _agrees(self, quote: str, span: Span) -> bool:
        """Each hyphen stands in both, unless it may have been put there to break a word."""
        text, typed, length = self.text, _hyphens(quote), len(squeeze(quote))
        printed = _hyphens(text[span.start : span.end])
        if typed.pop(0, None) is not None:
            before = text[max(span.start - 3, 0) : span.start]
            if not before.translate(_KEYS_WITH_HYPHENS).endswith("-"):
                return False
        typed.pop(length, None)
        needed = [at for side in (typed, printed) for at, breaks in side.items() if not breaks]
        return all(at in typed and at in printed for at in needed)


def _hyphens(text: str) -> dict[int, bool]:
    """Where the squeezed text had a hyphen, and whether that was at the end of a line."""
    found, position = {}, 0
    pieces = re.split(f"[-{_SHAPES['-']}]", text)
    for before, after in pairwise(pieces):
        position += len(squeeze(before))
        broken = re.match(r"[ \t]*[\n\r\f]\s*[^\W\d]", after) is not None
        found[position] = broken and squeeze(before[-2:])[-1:].isalpha()
    return found


def _is_whole(text: str, span: Span) -> bool:
    """A quote may not cut a number short: "4 MWh" is not what "7,4 MWh" says."""
    start, end = span
    before, after = text[max(start - 5, 0) : start], text[end : end + 2]
    if text[start].isdecimal() and re.search(r"\d[.,]?\Z", before):
        return False
    if text[end - 1].isdecimal() and re.match(r"[.,]?\d", after):
        return False
    return not (text[start].isalpha() and re.search(_NEGATING, before))


@once
def _whole(contents: Contents) -> _Index:
    return _Index(contents.text)


@once
def _body(contents: Contents) -> _Index:
    """The text with running heads and feet blanked, so that a sentence can cross pages."""
    pages = [page.text.split("\n") for page in contents.pages]
    edges = []
    for lines in pages:
        filled = [index for index, line in enumerate(lines) if line.strip()]
        edges.append((filled[:_EDGE_LINES], filled[::-1][:_EDGE_LINES]))
    votes = Counter(
        form
        for lines, (head, foot) in zip(pages, edges, strict=True)
        for form in {_form(lines[index]) for index in head + foot}
    )
    for lines, sides in zip(pages, edges, strict=True):
        for side in sides:
            for index in side:
                if votes[_form(lines[index])] < max(2, _RUNNING_SHARE * len(pages)):
                    break
                lines[index] = " " * len(lines[index])
    return _Index("\f".join(map("\n".join, pages)))


def _form(line: str) -> str:
    return re.sub(r"\d+", "0", squeeze(line))


@lru_cache(maxsize=8)
def _passage(text: str) -> _Index:
    return _Index(text)


def occurs(words: str, text: str) -> bool:
    """Whether the words stand in a short text."""
    return any(_passage(text).find(words, Span(0, len(text))))


@once
def _page_words(_: Contents) -> dict[int, str]:
    return {}


def _words(text: str) -> str:
    unbroken = re.sub(f"[-{_SHAPES['-']}]\n", "", text)
    return " " + " ".join(map(squeeze, re.findall(r"[^\W_][\w\u0300-\u036f]*", unbroken)))


def has_cue(contents: Contents, page: Page, cues: Iterable[str]) -> bool:
    """Whether a word on the page begins with one of the cues."""
    words = _page_words(contents)
    if page.number not in words:
        words[page.number] = _words(page.text)
    return any(_words(cue) in words[page.number] for cue in cues)


def find_quote(contents: Contents, quote: str, within: Span | None = None) -> list[Span]:
    """Where the quote stands, in all the document or at least partly `within` a span of it."""
    within = within or Span(0, len(contents.text))
    found = list(_whole(contents).find(quote, within))
    if found or not contents.paged:
        return found
    # Only a quote that crosses pages may leave anything out.
    across = _body(contents).find(quote, within)
    return [span for span in across if "\f" in contents.text[span.start : span.end]]
