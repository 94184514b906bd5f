"""Filling the templates of `reports/templates/`, as HTML that needs no other file."""

import base64
import re
from functools import cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from dictamen.dossier.pointers import dotted
from dictamen.language import Locale
from dictamen.render import phrases, tables
from dictamen.render.charts import draw_chart
from dictamen.render.diagram import lay_out_diagram
from dictamen.render.lanes import lay_out_timeline
from dictamen.resources import REPORTS
from dictamen.version import __version__

# Far above any sentence of a rule pack; only a runaway field of a dossier reaches it.
_LONGEST_TEXT = 2000
# WeasyPrint breaks a run of text after its first word if only a last space keeps it from fitting,
# so that space is moved past the tag that follows.
_LAST_SPACE = re.compile(
    r'(?<![ \n])[ \n]+(</(?:p|td|div)>|<span class="(?:muted|where|unit|value)">)'
)
_FONT_URL = re.compile(r'url\("\.\./(fonts/[\w-]+\.ttf)"\)')


def render_page(template: str, locale: Locale, /, **context: object) -> str:
    """Templates also get `locale` and its `say`, `number`, `percent`, `date` and `show`."""
    page = _environment(locale).get_template(template).render(context)
    return _LAST_SPACE.sub(r"\1 ", page)


def render_part(template: str, locale: Locale, /, **context: object) -> Markup:
    """A piece of a page, for one that mixes languages or number formats."""
    return Markup(render_page(template, locale, **context))


@cache
def _environment(locale: Locale) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(REPORTS / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_as_text,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        locale=locale,
        say=locale.say,
        number=locale.number,
        percent=locale.percent,
        date=locale.date,
        show=locale.show,
        version=__version__,
        stylesheet=_stylesheet,
        draw_chart=partial(draw_chart, locale=locale),
        lay_out_diagram=partial(lay_out_diagram, locale),
        lay_out_timeline=partial(lay_out_timeline, locale),
        lay_out_table=partial(tables.lay_out_table, locale),
        lay_out_waterfall=partial(tables.lay_out_waterfall, locale),
    )
    environment.filters.update(
        clause=phrases.clause,
        place=phrases.place,
        cited_place=partial(phrases.cited_place, locale=locale),
        dotted=dotted,
        minus=tables.with_minus,
        sentence=lambda words: words[:1].upper() + words[1:],
        unit=locale.unit,
    )
    return environment


def _as_text(value: object) -> object:
    if isinstance(value, Markup) or not isinstance(value, str):
        return value
    cut = value[:_LONGEST_TEXT] + "…" if len(value) > _LONGEST_TEXT else value
    return phrases.printable(cut).replace(" %", "\N{NO-BREAK SPACE}%")


@cache
def _stylesheet(name: str) -> Markup:
    def embedded(match: re.Match[str]) -> str:
        font = base64.b64encode((REPORTS / match[1]).read_bytes()).decode()
        return f'url("data:font/ttf;base64,{font}")'

    css = (REPORTS / "css" / f"{name}.css").read_text(encoding="utf-8")
    return Markup(_FONT_URL.sub(embedded, css))
