"""What a page looks like, and where a passage stands on it."""

import base64
from collections.abc import Iterable, Sequence

from dictamen.evidence.contents import Box, Contents, Span
from dictamen.evidence.isolation import isolated
from dictamen.evidence.reading import READERS

_LONGEST_SIDE = 4000
# Pieces of a line that are nearer than this share of the page's width are shown as one.
_WORD_GAP = 0.03
_TALLEST_LINE = 0.05


def has_pictures(contents: Contents) -> bool:
    return contents.kind in ("pdf", "image") and not contents.fault


def page_image(contents: Contents, number: int, longest_side: int = 1400) -> bytes | None:
    """A PNG of the page, or None where there is no such picture. Raises `Unreadable`."""
    if not has_pictures(contents) or not 1 <= number <= len(contents.pages):
        return None
    pixels = min(longest_side, _LONGEST_SIDE)
    encoded = isolated(READERS[contents.kind], "picture", str(contents.path), number, pixels)
    return base64.b64decode(encoded)


def rectangles(contents: Contents, spans: Sequence[Span]) -> list[list[Box]]:
    """For each span, a box around each of its lines. Raises `Unreadable`."""
    boxes: list[list[Box]] = [[] for _ in spans]
    owners, passages = [], []
    for own, span in zip(boxes, spans if has_pictures(contents) else (), strict=False):
        for page in contents.pages_in(span):
            start = contents.span_of(page.number).start
            part = Span(max(span.start - start, 0), min(span.end - start, len(page.text)))
            if page.recognised:
                own += [box for word, box in page.words if word.overlaps(part)]
            elif part.start < part.end:
                owners.append(own)
                passages.append((page.number, *part))
    if passages:
        found = isolated(READERS["pdf"], "rectangles", str(contents.path), passages)
        for own, (number, _, _), pieces in zip(owners, passages, found, strict=True):
            own += [Box(number, *piece) for piece in pieces]
    return list(map(_lines, boxes))


def _lines(pieces: Iterable[Box]) -> list[Box]:
    lines: list[Box] = []
    for piece in pieces:
        last = lines[-1] if lines and lines[-1].page == piece.page else None
        level = last and piece.top < last.bottom and last.top < piece.bottom
        # Lines that run sideways are level with one another too, but are tall.
        low = last and last.bottom - last.top < _TALLEST_LINE
        if last and level and low and abs(piece.left - last.right) < _WORD_GAP:
            top, bottom = min(last.top, piece.top), max(last.bottom, piece.bottom)
            lines[-1] = Box(last.page, last.left, top, max(last.right, piece.right), bottom)
        else:
            lines.append(piece)
    return lines
