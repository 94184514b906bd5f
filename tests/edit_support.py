"""Editing any field of a dossier and checking it quickly, for the property tests."""

from functools import cache

from dictamen.checking import pack_for
from dictamen.dossier.document import document_from
from dictamen.dossier.folder import Folder
from dictamen.problems import InputError
from dictamen.result.assembly import assemble_result, invalid_result
from dictamen.rulebook.assessment import assess
from dictamen.rulebook.facts import Premises, open_case
from support import FIXTURES, REMOVE

EXAMPLES = sorted(path.parent for path in FIXTURES.glob("examples/*/*/dossier.json"))
FAILING = sorted(path.parent for path in FIXTURES.glob("failing/*/dossier.json"))


def short_name(folder):
    return f"{folder.parent.name}-{folder.name}"


def fields(data, keys=()):
    """The keys and value of every section, field and item."""
    if keys:
        yield keys, data
    if isinstance(data, dict | list):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from fields(item, (*keys, key))


def shape(keys):
    """`devices.#.type`, for that field of any device; years and statement ids are `#` too."""
    named = [*keys[:1], "#", *keys[2:]] if keys[0] == "statements" and keys[1:] else keys
    return ".".join("#" if str(key).isdecimal() else key for key in named)


def replaced(data, keys, value):
    """A copy with one value replaced, or taken out by `REMOVE`."""
    copy = data.copy()
    if keys[1:]:
        copy[keys[0]] = replaced(data[keys[0]], keys[1:], value)
    elif value is REMOVE:
        del copy[keys[0]]
    else:
        copy[keys[0]] = value
    return copy


@cache
def _logs_read(_folder):
    return {}


def checked(data, folder, *, brief=True, language="en"):
    """As `dictamen.check`, but each log is read once."""
    try:
        document = document_from(data)
        case = open_case(pack_for(document), document, Folder(folder))
        case.cache = _logs_read(folder)
        return assemble_result(assess(case, Premises()), None, document, language, brief=brief)
    except InputError as error:
        return invalid_result("dossier", None, error.problems, language)
