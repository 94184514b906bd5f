"""Results as an editable Word document, made from the same HTML as the PDF."""

from collections.abc import Sequence

from dictamen.language import Locale
from dictamen.render.report.html import render_html
from dictamen.render.word import to_word
from dictamen.result.model import Result


def render_word(results: Sequence[Result]) -> bytes:
    locale, issuer = (results[0].locale, results[0].issuer) if results else (Locale(), None)
    author, date = (issuer.name, issuer.date) if issuer else ("", None)
    return to_word(render_html(results), locale, author, date)
