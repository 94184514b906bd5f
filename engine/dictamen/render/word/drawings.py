"""Charts and diagrams as pictures, since not every word processor draws SVG."""

import base64
import io
import re
import tempfile
from pathlib import Path

from markupsafe import escape
from PIL import Image, ImageOps

from dictamen.evidence.contents import Unreadable
from dictamen.evidence.isolation import isolated
from dictamen.language import Locale
from dictamen.problems import InputError
from dictamen.render.printing import print_pdf

# Users' text cannot match: its angle brackets are escaped.
_FIGURE = re.compile(r"<figure\b.*?</figure>", re.DOTALL)
_WORDS = re.compile(r'<figcaption>.*?</figcaption>|<p class="note">.*?</p>', re.DOTALL)
_STYLES = re.compile(r"<style>.*?</style>", re.DOTALL)
_ONE_A_PAGE = (
    "<style>@page { size: 180mm 300mm; margin: 1mm; @top-right { content: none; } "
    "@bottom-right { content: none; } } figure { margin: 0; } "
    "figure + figure { break-before: page; }</style>"
)
_LONGEST_SIDE = 2600


def with_pictures(html: str, locale: Locale) -> str:
    """Captions and notes stay text."""
    drawn = [figure for figure in _FIGURE.findall(html) if "<svg" in figure]
    styles = "".join(_STYLES.findall(html.partition("<body>")[0]))
    pictures = iter(_pictures(styles, [_WORDS.sub("", figure) for figure in drawn], locale))

    def replaced(figure: re.Match[str]) -> str:
        if "<svg" not in figure[0]:
            return figure[0]
        said = _WORDS.findall(figure[0])
        caption = "".join(part for part in said if part.startswith("<figcaption"))
        shown = f'<p class="note">{escape(locale.say("review.report.no_drawing"))}</p>'
        if png := next(pictures, None):
            label = re.search(r'aria-label="([^"]*)"', figure[0])
            source = f"data:image/png;base64,{png}"
            shown = f'<p><img class="plot" src="{source}" alt="{label[1] if label else ""}"></p>'
        return f"<figure>{caption}{shown}{''.join(said).removeprefix(caption)}</figure>"

    return _FIGURE.sub(replaced, html)


def _pictures(styles: str, figures: list[str], locale: Locale) -> list[str]:
    """None where this machine cannot print."""
    if not figures:
        return []
    page = f'<meta charset="utf-8">{styles}{_ONE_A_PAGE}<body>{"".join(figures)}</body>'
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "drawings.pdf")
        try:
            path.write_bytes(print_pdf(page, locale=locale, for_the_user=False))
            pictures: list[str] = isolated(__name__, "cropped", str(path), len(figures))
        except (InputError, Unreadable):
            return []
    return pictures


def cropped(path: str, count: int) -> list[str]:
    """Each page down to its last mark, as a PNG in base 64. This runs `isolated`."""
    pictures = []
    for number in range(1, count + 1):
        page = isolated("dictamen.evidence.pdf", "picture", path, number, _LONGEST_SIDE)
        image = Image.open(io.BytesIO(base64.b64decode(page))).convert("RGB")
        bottom = (ImageOps.invert(image).getbbox() or (0, 0, 0, 1))[3]
        image.crop((0, 0, image.width, bottom + 4)).save(png := io.BytesIO(), "PNG")
        pictures.append(base64.b64encode(png.getvalue()).decode())
    return pictures
