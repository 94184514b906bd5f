"""A page of our own HTML as a Word document: real headings, paragraphs and tables."""

import datetime as dt
import io
import zipfile

import docx

from dictamen.language import Locale
from dictamen.render.word.drawings import with_pictures
from dictamen.render.word.styles import set_up
from dictamen.render.word.tree import parse
from dictamen.render.word.writer import Writer

_NO_DATE = dt.datetime(1980, 1, 1)


def to_word(html: str, locale: Locale, author: str = "", date: dt.date | None = None) -> bytes:
    """The same bytes for the same input."""
    page, document = parse(with_pictures(html, locale)), docx.Document()
    set_up(document, locale)
    Writer(document, locale).blocks(next(page.iter("main")), document)
    properties = document.core_properties
    properties.title = (page.findtext(".//title") or "")[:255]
    properties.author = properties.last_modified_by = author[:255]
    properties.comments, properties.language = "", locale.tag.replace("_", "-")
    properties.created = properties.modified = (
        dt.datetime.combine(date, dt.time()) if date else _NO_DATE
    )
    document.save(saved := io.BytesIO())
    return _undated(saved)


def _undated(saved: io.BytesIO) -> bytes:
    """Each part of the archive is stamped with the time at which it was written."""
    steady = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(steady, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return steady.getvalue()
