"""Printing a page of HTML as PDF/A-3 with files attached or, without Pango, as a plain PDF."""

import contextlib
import datetime as dt
import io
import logging
import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from markupsafe import escape

from dictamen.collector import collector_paused
from dictamen.language import Locale
from dictamen.problems import InputError, Problem
from dictamen.render.browser import find_browser, print_with
from dictamen.resources import REPORTS

# PDF/A wants a date on each attachment, and the clock would make every run differ.
_ATTACHMENT_DATE = dt.datetime(1980, 1, 1)
_NO_GLYPH = re.compile(r"\.notdef glyph.*\(U\+([0-9A-F]+)\)", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Attachment:
    name: str
    content: bytes
    description: str
    relationship: Literal["Source", "Data"]


@collector_paused()
def print_pdf(
    html: str,
    attachments: Sequence[Attachment] = (),
    locale: Locale | None = None,
    *,
    for_the_user: bool = True,
) -> bytes:
    """With WeasyPrint, the same bytes for the same input. Only `data:` addresses are followed."""
    try:
        weasyprint = _weasyprint()
    except OSError as error:
        load_error = str(error).split(".  Additionally")[0]
        return _by_browser(html, locale or Locale(), load_error, warn=for_the_user)
    with _glyphs_lacking() as lacking:
        pdf = _archival(weasyprint, html, attachments)
    if not lacking:
        return pdf
    # PDF/A forbids the empty box that stands for a character which no font has.
    spelt = html.translate({code: f"[U+{code:04X}]" for code in lacking})
    with _glyphs_lacking():
        return _archival(weasyprint, spelt, attachments)


def _by_browser(html: str, locale: Locale, load_error: str, *, warn: bool) -> bytes:
    details = {"detail": load_error}
    if (browser := find_browser()) is None:
        raise InputError(Problem("report.no_pango", details))
    note = f'<p class="muted">{escape(locale.say("report.not_archival"))}</p>'
    pdf = print_with(browser, html.replace("<main>", f"<main>{note}", 1))
    if warn:
        logging.getLogger("dictamen").warning(locale.say("report.printed_by_browser", **details))
    return pdf


@contextlib.contextmanager
def _glyphs_lacking() -> Iterator[set[int]]:
    """The code points that WeasyPrint says it had no font for."""
    lacking: set[int] = set()

    def noted(record: logging.LogRecord) -> bool:
        if found := _NO_GLYPH.match(record.getMessage()):
            lacking.add(int(found[1], 16))
        return found is None

    logger = logging.getLogger("weasyprint")
    logger.addFilter(noted)
    try:
        yield lacking
    finally:
        logger.removeFilter(noted)


def _archival(weasyprint: Any, html: str, attachments: Sequence[Attachment]) -> bytes:
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    paged = (REPORTS / "css" / "pdf.css").read_text(encoding="utf-8")
    attached = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(file.content),
            name=file.name,
            description=file.description,
            relationship=file.relationship,
            created=_ATTACHMENT_DATE,
            modified=_ATTACHMENT_DATE,
        )
        for file in attachments
    ]
    pdf: bytes = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
        stylesheets=[weasyprint.CSS(string=paged, url_fetcher=fetcher)],
        attachments=attached,
        pdf_variant="pdf/a-3b",
        # Our fonts are small already, and cutting them down stamps them with the time.
        full_fonts=True,
    )
    return pdf


def _weasyprint() -> Any:
    """Without Pango the import prints a banner of its own and raises `OSError`."""
    with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
        import weasyprint
    return weasyprint
