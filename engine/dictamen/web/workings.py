"""The report's tables and drawings, as a part of the page."""

import re
from collections.abc import Sequence

from markupsafe import escape

from dictamen.exhibits import Exhibit
from dictamen.language import Locale
from dictamen.render.pages import render_page
from dictamen.render.report.plant import other_exhibits, plant_exhibits
from dictamen.render.report.summary import yearly_exhibits
from dictamen.result.model import Result

# Users' text cannot match: its angle brackets are escaped.
_STYLED_TAG = re.compile(r'(<\w[^<>]*?) style="')


def workings_html(result: Result) -> str:
    locale, plant = result.locale, plant_exhibits(result)
    others = [*yearly_exhibits(result), *other_exhibits(result)]
    if not plant and not others:
        return f"<p>{escape(locale.say('web.result.no_workings'))}</p>"
    html = render_page("report/plant.html", locale, plant=plant)
    return _for_the_page(html) + exhibits_html(others, locale)


def exhibits_html(exhibits: Sequence[Exhibit], locale: Locale) -> str:
    return _for_the_page(render_page("report/reductions.html", locale, supporting=exhibits))


def _for_the_page(html: str) -> str:
    """The page's policy allows no style attributes, so its script applies them."""
    html = html.replace('<div class="scroll">', '<div class="scroll" tabindex="0">')
    return _STYLED_TAG.sub(r'\1 data-style="', html)
