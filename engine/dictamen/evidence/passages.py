"""Finding again, for a picture, the quotes that a check has found."""

import base64
from collections.abc import Sequence
from pathlib import Path

from dictamen.evidence.contents import Box, Contents, Fault, Span, Unreadable
from dictamen.evidence.isolation import isolated
from dictamen.evidence.pictures import rectangles
from dictamen.evidence.quotes import find_quote
from dictamen.evidence.reading import read_contents
from dictamen.evidence.recognition import recognised

# A page, a quote on it, labels for the margin, and a note.
Mark = tuple[int, str, list[str], str]


def quote_boxes(contents: Contents, quotes: Sequence[tuple[int, str]]) -> list[list[Box]]:
    """For each page and quote, a box around each line of it. Raises `Unreadable`."""
    if unfound := [page for page, quote in quotes if not _span(contents, page, quote)]:
        contents = recognised(contents, unfound)
    spans = [_span(contents, page, quote) for page, quote in quotes]
    boxes = iter(rectangles(contents, list(filter(None, spans))))
    return [next(boxes) if span else [] for span in spans]


def _span(contents: Contents, page: int, quote: str) -> Span | None:
    if not 1 <= page <= len(contents.pages):
        return None
    return next(iter(find_quote(contents, quote, contents.span_of(page))), None)


def annotated(files: Sequence[tuple[Path, list[Mark]]]) -> list[bytes | Fault]:
    """A copy of each PDF with its quotes highlighted, or else why there is none."""
    try:
        jobs = [(str(path.absolute()), marks) for path, marks in files]
        return list(map(base64.b64decode, isolated(__name__, "encoded_copies", jobs)))
    except Unreadable as error:
        return (
            [copy for file in files for copy in annotated([file])] if files[1:] else [error.fault]
        )


def encoded_copies(jobs: list[tuple[str, list[Mark]]]) -> list[str]:
    """This runs `isolated`, once for all the files of a dossier."""
    copies = []
    for path, marks in jobs:
        boxes = quote_boxes(read_contents(Path(path)), [mark[:2] for mark in marks])
        placed = [(own, *mark[2:]) for own, mark in zip(boxes, marks, strict=True) if own]
        copies.append(isolated("dictamen.evidence.highlights", "highlighted", path, placed))
    return copies
