"""PDF files through PDFium. All of this runs `isolated`."""

import base64
import contextlib
import ctypes
import io
import math
import re
from collections.abc import Iterator
from statistics import mode
from typing import Any

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from dictamen import limits
from dictamen.evidence.contents import Unreadable

# A scan may still carry a header or a stamp as text.
_CHARACTERS_ON_A_SCAN = 300
_SHARE_OF_A_SCAN = 0.4
_CHARACTERS_BETWEEN_SAMPLES = 50
_GRID = 100_000
# PDFium joins the halves of a word that is broken at a line's end with this mark.
_BROKEN_WORD = "\ufffe"
_RESPELT = {"\r": "", "\f": " ", "\x02": "-\n", _BROKEN_WORD: "-\n"}
_ANY_RESPELT = re.compile(f"[{''.join(_RESPELT)}]")


def opened(path: str) -> Any:
    try:
        return pdfium.PdfDocument(path)
    except pdfium.PdfiumError as error:
        locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise Unreadable("locked" if locked else "damaged") from None


def pages(path: str) -> list[tuple[str, str | None, bool]]:
    """Each page's text and label, and whether it is a scan."""
    document = opened(path)
    if len(document) > limits.EVIDENCE_PAGES:
        raise Unreadable("too_many_pages")
    found, characters = [], 0
    for index, page in enumerate(document):
        text = _ANY_RESPELT.sub(lambda mark: _RESPELT[mark[0]], _raw_text(_text_page(page)))
        if (characters := characters + len(text)) > limits.EVIDENCE_CHARACTERS:
            raise Unreadable("too_large")
        found.append((text, document.get_page_label(index) or None, _is_scan(page, text)))
        page.close()
    return found


def pages_of_each(paths: list[str]) -> list[object]:
    """None for a file that has a fault."""
    found: list[object] = [None] * len(paths)
    for index, path in enumerate(paths):
        with contextlib.suppress(Unreadable, pdfium.PdfiumError):
            found[index] = pages(path)
    return found


def _text_page(page: Any) -> Any:
    """Read as if turned upright: PDFium gives the lines of a sideways page in reverse."""
    text_page, shown = page.get_textpage(), page.get_rotation()
    sampled = range(0, text_page.count_chars(), _CHARACTERS_BETWEEN_SAMPLES)
    angles = (raw.FPDFText_GetCharAngle(text_page, index) for index in sampled)
    upright = mode([-round(math.degrees(angle) / 90) % 4 * 90 for angle in angles] or [shown])
    if upright != shown:
        page.set_rotation(upright)
        text_page = page.get_textpage()
        page.set_rotation(shown)
    return text_page


def _raw_text(text_page: Any) -> str:
    return str(text_page.get_text_range(errors="replace"))


def _is_scan(page: Any, text: str) -> bool:
    if len(text) > _CHARACTERS_ON_A_SCAN:
        return False
    pictures = (image.get_bounds() for image in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))
    area = sum((right - left) * (top - bottom) for left, bottom, right, top in pictures)
    return not text.strip() or bool(area > _SHARE_OF_A_SCAN * page.get_width() * page.get_height())


def picture(path: str, number: int, longest_side: int) -> str:
    """A page as a PNG, in base 64."""
    page = opened(path)[number - 1]
    image = page.render(scale=longest_side / max(page.get_size())).to_pil()
    image.save(png := io.BytesIO(), "PNG")
    return base64.b64encode(png.getvalue()).decode()


def rectangles(path: str, passages: list[tuple[int, int, int]]) -> list[list[tuple[float, ...]]]:
    """For each page, start and end: left, top, right and bottom of the passage's pieces."""
    document = opened(path)
    return [list(_rectangles(document[page - 1], start, end)) for page, start, end in passages]


def _rectangles(page: Any, start: int, end: int) -> Iterator[tuple[float, ...]]:
    text_page = _text_page(page)
    # PDFium counts in UTF-16, and before the respelling of line ends.
    origins, position = [], 0
    for character in _raw_text(text_page):
        origins += [position] * len(_RESPELT.get(character, character))
        position += len(character.encode("utf-16-le")) // 2
    first, last = (
        raw.FPDFText_GetCharIndexFromTextIndex(text_page, origins[at]) for at in (start, end - 1)
    )
    for index in range(text_page.count_rects(first, last - first + 1)):
        left, bottom, right, top = text_page.get_rect(index)
        xs, ys = zip(_as_shown(page, left, top), _as_shown(page, right, bottom), strict=True)
        yield min(xs), min(ys), max(xs), max(ys)


def _as_shown(page: Any, x: float, y: float) -> tuple[float, float]:
    """A page may be turned or cropped."""
    across, down = ctypes.c_int(), ctypes.c_int()
    raw.FPDF_PageToDevice(page, 0, 0, _GRID, _GRID, 0, x, y, across, down)
    return across.value / _GRID, down.value / _GRID


def as_stored(page: Any, across: float, down: float) -> tuple[float, float]:
    """The point of the page's own coordinates that is shown at these fractions of its size."""
    x, y = ctypes.c_double(), ctypes.c_double()
    point = round(across * _GRID), round(down * _GRID)
    raw.FPDF_DeviceToPage(page, 0, 0, _GRID, _GRID, 0, *point, x, y)
    return x.value, y.value
