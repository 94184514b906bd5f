"""Printing a page of HTML as PDF/A-3, with files attached."""

import contextlib
import datetime as dt
import io
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from dictamen.problems import InputError, Problem
from dictamen.resources import REPORTS

# PDF/A wants a date on each attachment, and the clock would make every run differ.
_ATTACHMENT_DATE = dt.datetime(1980, 1, 1)


@dataclass(frozen=True, slots=True)
class Attachment:
    name: str
    content: bytes
    description: str
    relationship: Literal["Source", "Data"]


def print_pdf(html: str, attachments: Sequence[Attachment] = ()) -> bytes:
    """The same bytes for the same input. Only `data:` addresses are followed."""
    weasyprint = _weasyprint()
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
    try:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except OSError as error:
        raise InputError(Problem("report.no_pango")) from error
    return weasyprint
