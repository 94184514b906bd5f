"""The report's tables and drawings, as a part of the page."""

import re

from markupsafe import escape

from dictamen.render.pages import render_page
from dictamen.render.report.plant import other_exhibits, plant_exhibits
from dictamen.render.report.summary import yearly_exhibits
from dictamen.result.model import Result

# Users' text cannot match: its angle brackets are escaped.
_STYLED_TAG = re.compile(r'(<\w[^<>]*?) style="')


def workings_html(result: Result) -> str:
    """The page's policy allows no style attributes, so its script applies them."""
    locale, plant = result.locale, plant_exhibits(result)
    others = [*yearly_exhibits(result), *other_exhibits(result)]
    if not plant and not others:
        return f"<p>{escape(locale.say('web.result.no_workings'))}</p>"
    html = render_page("report/plant.html", locale, plant=plant)
    html += render_page("report/reductions.html", locale, supporting=others)
    return _STYLED_TAG.sub(r'\1 data-style="', html)
