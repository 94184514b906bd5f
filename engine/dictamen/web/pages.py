"""Filling the page's templates, and gathering all that the editor shows."""

from dataclasses import asdict
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from dictamen.checking import pack_for
from dictamen.dossier.decoding import decode
from dictamen.dossier.document import parse_document
from dictamen.files import path_from
from dictamen.glossary import in_terms_of
from dictamen.language import Language, Locale
from dictamen.problems import InputError
from dictamen.render import phrases
from dictamen.render.headlines import headline
from dictamen.resources import REPORTS
from dictamen.result.plain import PlainWords
from dictamen.web import views
from dictamen.web.conventions import typing_habits
from dictamen.web.edits import form_data
from dictamen.web.offers import offers_of
from dictamen.web.saving import content_of, country_of, version_of
from dictamen.web.shapes import dossier_shape
from dictamen.web.workspace import Workspace, files_in

_MOST_FILES_OFFERED = 500


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader([Path(__file__).with_name("templates"), REPORTS / "templates"]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(phrases=phrases, views=views, headline=headline)
    environment.filters.update(relative_to=path_from, place=phrases.place)
    environment.tests.update(checklist_item=views.is_checklist_item)
    return environment


def render(template: str, locale: Locale, /, **context: object) -> str:
    page = _environment().get_template(template)
    return page.render(context, locale=locale, say=locale.say)


@cache
def script_words(language: Language, country: str | None = None) -> dict[str, str]:
    """The phrases that the scripts use."""
    source = (REPORTS / "text" / "web.yaml").read_bytes()
    catalog = yaml.load(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    words = {name: phrase[language] for name, phrase in catalog["page"].items()}
    if language == "es":
        words = {name: in_terms_of(country, phrase) for name, phrase in words.items()}
    statuses = ("pass", "fail", "missing", "not_applicable", "error")
    keys = {status: f"words.status.{status}" for status in statuses}
    keys |= {"advisory": "words.severity.advisory", "invalid": "words.opinion.invalid"}
    return words | {name: Locale(language).say(key) for name, key in keys.items()}


def editor_state(workspace: Workspace, path: Path, language: Language) -> dict[str, Any]:
    """A file that no form can show, for its syntax or its protocol, comes as `text`."""
    content = content_of(path)
    result = workspace.result(path, language)
    if result.reductions_due and not result.reductions:
        # Only the figures tell which fields the total still lacks.
        result = workspace.result(path, language, brief=False)
    locale = result.locale
    state: dict[str, Any] = {
        "version": version_of(content),
        "open": views.open_rules(result),
        "passing": views.passing_rules(result),
        "opinion": locale.say(f"words.opinion.{result.opinion}"),
        "decimal": locale.number(0.5)[1],
    }
    try:
        document = parse_document(content, path.name)
        pack = pack_for(document, workspace.options.house)
    except InputError:
        labels, state["text"] = views.Labels(None, {}, locale), _text(content)
        state["line"] = next((problem.line for problem in result.problems if problem.line), 1)
    else:
        own = pack_for(document)
        # An invalid dossier's result names no country.
        local = Locale(language, country_of(document, dossier_shape(own, language)))
        terms = "CO" if local.country == "CO" else None
        shape = dossier_shape(own, language, terms)
        labels = views.Labels(shape, document.data, locale, PlainWords(pack, document.data, local))
        files = islice(files_in(path.parent), _MOST_FILES_OFFERED)
        state |= {
            "shape": asdict(shape),
            "words": script_words(language, terms),
            "decimal": local.number(0.5)[1],
            "dateOrder": typing_habits(local).order,
            "offers": offers_of(own, shape, local),
            "data": form_data(shape, document.data),
            "checklist": list(views.checklist_of(pack, result, document.data, locale)),
            "files": [file.relative_to(path.parent).as_posix() for file in files],
        }
    state["notes"] = list(views.notes_of(result, labels))
    context = {
        "result": result,
        "labels": labels,
        "name": workspace.name(path),
        "base": path.parent,
    }
    return state | {
        part: render(f"{part}.html", locale, **context) for part in ("banner", "findings")
    }


def _text(content: bytes) -> str | None:
    try:
        return decode(content)
    except UnicodeDecodeError:
        return None
