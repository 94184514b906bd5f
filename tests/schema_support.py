"""Dossiers made up from a protocol's model, and a record of the fields that a check reads."""

import contextlib
import datetime as dt
from functools import cache
from typing import get_args, get_origin

from pydantic import BaseModel

from dictamen.dossier import pointers
from dictamen.dossier.base import Citation, Evidence, Statement
from dictamen.dossier.fields import Choice, Model
from dictamen.dossier.logs import Log

# Other tests hold these: every citation is looked up, and every setting of a log is applied.
WHOLE = (Citation, Evidence, Statement, Log)
KEPT = (
    "schema_url",
    "format",
    "protocol",
    "stage",
    "references",
    "container_table",
    "totals_table",
)


@cache
def kind_of(model, name):
    """A field's containers, outermost first, and the type within them."""
    annotation, containers = model.model_fields[name].annotation, []
    while args := [arg for arg in get_args(annotation) if arg is not type(None)]:
        if (origin := get_origin(annotation)) in (list, dict):
            containers.append(origin)
        annotation = args[-1] if origin is dict else args[0]
    return tuple(containers), annotation


def is_section(kind):
    return isinstance(kind, type) and issubclass(kind, BaseModel) and not issubclass(kind, WHOLE)


def leaves(model, path=""):
    """Each field that holds a value, as `devices.*.type`, with its type."""
    for name in (name for name in model.model_fields if name not in KEPT):
        containers, kind = kind_of(model, name)
        if is_section(kind):
            yield from leaves(kind, f"{path}{name}.{'*.' * len(containers)}")
        else:
            yield f"{path}{name}", kind


def varied(section, random, year, rate):
    """A copy with a share `rate` of its absent fields made up, and some answers changed."""
    changes = {}
    for name in type(section).model_fields:
        containers, kind = kind_of(type(section), name)
        value = getattr(section, name)
        if name in KEPT or (isinstance(kind, type) and issubclass(kind, WHOLE)):
            continue
        if value and is_section(kind):
            many = isinstance(value, list)
            own = [varied(item, random, year, rate) for item in (value if many else [value])]
            changes[name] = own if many else own[0]
        elif not value and random.random() < rate:
            changes[name] = _made_up(name, containers, kind, random, year)
        elif (kind is bool or _is_choice(kind)) and not containers and random.random() < rate / 2:
            changes[name] = _made_up(name, (), kind, random, year)
        elif not (is_section(kind) or type(section).model_fields[name].is_required()):
            changes |= {name: None} if random.random() < rate / 10 else {}
    return section.model_copy(update=changes)


def _is_choice(kind):
    return isinstance(kind, type) and issubclass(kind, Choice)


def _made_up(name, containers, kind, random, year):
    if containers:
        item = _made_up(name, containers[1:], kind, random, year)
        if containers[0] is dict:
            return {year: item} if "year" in name else {"flare": item}
        return [item, item * 2] if kind is float else [item]
    if is_section(kind):
        fields = {
            field: _made_up(field, *kind_of(kind, field), random, year)
            for field, info in kind.model_fields.items()
            if info.is_required() or random.random() < 0.9
        }
        return kind.model_construct(**{k: v for k, v in fields.items() if v is not None})
    if _is_choice(kind):
        return random.choice(list(kind))
    whole = year if name.endswith("year") else 2
    day = dt.date(year, random.choice([1, 6, 12]), 28)
    samples = {bool: random.random() < 0.5, float: 0.1, int: whole, str: "flare", dt.date: day}
    samples[dt.datetime] = dt.datetime(year, day.month, day.day)
    return samples.get(kind)


def sections(section, path=""):
    yield section, path
    for name in type(section).model_fields:
        containers, kind = kind_of(type(section), name)
        value = getattr(section, name) if is_section(kind) else None
        for item in value if isinstance(value, list) else [value] if value else []:
            yield from sections(item, f"{path}{name}.{'*.' * len(containers)}")


@contextlib.contextmanager
def recording(dossier, read):
    """Add to `read` each field that is looked at while it holds something."""
    paths = {id(section): path for section, path in sections(dossier)}

    def get(self, name):
        value = object.__getattribute__(self, name)
        if value is not None and (path := paths.get(id(self))) is not None:
            read.add(path + name)
        return value

    Model.__getattribute__ = get
    try:
        yield
    finally:
        del Model.__getattribute__


def without(section, pointer):
    """A copy in which the field at `pointer` is left out."""
    key, *rest = pointers.split(pointer)
    if isinstance(section, list):
        items = list(section)
        items[int(key)] = without(items[int(key)], pointers.join(rest))
        return items
    if rest:
        return section.model_copy(update={key: without(getattr(section, key), pointers.join(rest))})
    blank = type(section).model_fields[key].get_default(call_default_factory=True)
    return section.model_copy(update={key: blank})
