"""Marking passages in a copy of a PDF, whose own content stays as it is. This runs `isolated`."""

import base64
import ctypes
import hashlib
import io
import re
from collections import defaultdict
from typing import Any

import pypdfium2.raw as raw

from dictamen.evidence.pdf import as_stored, opened

_YELLOW, _INK = (255, 226, 92, 255), (18, 52, 74, 255)
# In points.
_LABEL_SIZE, _LABEL_LEADING, _LABEL_INSET, _PADDING = 5.5, 6.5, 4, 1.5
_FILE_ID = rb"/ID ?\[<[0-9A-Fa-f]*><[0-9A-Fa-f]*>\]"


def highlighted(path: str, marks: list[tuple[list[Any], list[str], str]]) -> str:
    """The copy, in base 64. A mark is its boxes, its labels for the margin, and its note."""
    document = opened(path)
    free_from: dict[int, float] = defaultdict(float)
    for boxes, labels, note in sorted(marks, key=lambda mark: (mark[0][0][0], mark[0][0][2])):
        for number in dict.fromkeys(box[0] for box in boxes):
            page, own = document[number - 1], [box[1:] for box in boxes if box[0] == number]
            _highlight(page, own, note)
            for label in labels:
                top = max(own[0][1], free_from[number])
                free_from[number] = top + _LABEL_LEADING / page.get_height()
                _label(document, page, label, top)
    document.save(copy := io.BytesIO())
    return base64.b64encode(_with_steady_id(copy.getvalue())).decode()


def _wide(words: str) -> Any:
    buffer = ctypes.create_string_buffer(words.encode("utf-16-le", "replace") + b"\0\0")
    return ctypes.cast(buffer, raw.FPDF_WIDESTRING)


def _annotation(page: Any, kind: int, points: list[tuple[float, float]]) -> Any:
    annotation = raw.FPDFPage_CreateAnnot(page, kind)
    xs, ys = zip(*points, strict=True)
    raw.FPDFAnnot_SetRect(annotation, raw.FS_RECTF(min(xs), max(ys), max(xs), min(ys)))
    raw.FPDFAnnot_SetFlags(annotation, raw.FPDF_ANNOT_FLAG_PRINT)
    raw.FPDFAnnot_SetStringValue(annotation, b"T", _wide("Dictamen"))
    return annotation


def _highlight(page: Any, boxes: list[list[float]], note: str) -> None:
    padding = _PADDING / page.get_height()
    quads = [
        [as_stored(page, x, y) for y in (top - padding, bottom + padding) for x in (left, right)]
        for left, top, right, bottom in boxes
    ]
    annotation = _annotation(page, raw.FPDF_ANNOT_HIGHLIGHT, [p for quad in quads for p in quad])
    raw.FPDFAnnot_SetColor(annotation, raw.FPDFANNOT_COLORTYPE_Color, *_YELLOW)
    for quad in quads:
        corners = raw.FS_QUADPOINTSF(*(value for point in quad for value in point))
        raw.FPDFAnnot_AppendAttachmentPoints(annotation, corners)
    raw.FPDFAnnot_SetStringValue(annotation, b"Contents", _wide(note))
    raw.FPDFPage_CloseAnnot(annotation)


def _label(document: Any, page: Any, words: str, top: float) -> None:
    """In the left margin, so that the rule is seen on paper too."""
    width, height = page.get_size()
    left, base = _LABEL_INSET / width, top + _LABEL_SIZE / height
    right, foot = left + len(words) * _LABEL_SIZE * 0.6 / width, base + _PADDING / height
    corners = [as_stored(page, left, top), as_stored(page, right, foot)]
    annotation = _annotation(page, raw.FPDF_ANNOT_STAMP, corners)
    text = raw.FPDFPageObj_NewTextObj(document, b"Helvetica", _LABEL_SIZE)
    raw.FPDFText_SetText(text, _wide(words))
    raw.FPDFPageObj_SetFillColor(text, *_INK)
    cos, sin = {0: (1, 0), 90: (0, 1), 180: (-1, 0), 270: (0, -1)}[page.get_rotation()]
    raw.FPDFPageObj_Transform(text, cos, sin, -sin, cos, *as_stored(page, left, base))
    raw.FPDFAnnot_AppendObject(annotation, text)
    raw.FPDFPage_CloseAnnot(annotation)


def _with_steady_id(pdf: bytes) -> bytes:
    """PDFium draws a new file's id at random. An encrypted file's key depends on it."""
    last = next(reversed(list(re.finditer(_FILE_ID, pdf))), None)
    if last is None or b"/Encrypt" in pdf:
        return pdf
    digest = hashlib.sha256(pdf[: last.start()]).hexdigest().encode()
    steady = re.sub(
        rb"(?<=<)\w+", lambda old: digest.ljust(len(old[0]), b"0")[: len(old[0])], last[0]
    )
    return pdf[: last.start()] + steady + pdf[last.end() :]
