import codecs
import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from dictamen.dossier.document import parse_document
from dictamen.problems import InputError
from dictamen.web.rewriting import rewritten
from support import REMOVE, edited

JSON = """{
\t"b": 1.50, "a": "Jos\\u00e9",
\t"years": {"2011": 1e3, "2010": "1.234,5"},
\t"rows": [
\t\t{"id": "x",   "kg": 1.0},
\t\t{"id": "y",   "kg": 2.0},
\t\t{"id": "z",   "kg": 3.0}
\t],
\t"odd": NaN
}"""
YAML = """# Relleno de Ejemplo
project:
    name: 'Ejemplo'   # según el permiso
    country:
    # Por confirmar.
    synthetic: TRUE
rows:
- id: x  # primero
  kg: 1.0
# El grande.
- {id: y, kg: 2.50}
note: |
  Dos
  líneas

last: ~
"""


def after(source, name, changes):
    document = parse_document(source if isinstance(source, bytes) else source.encode(), name)
    return rewritten(document, edited(document.data, changes)).content


@pytest.mark.parametrize(
    ("changes", "old", "new"),
    [
        ({"b": 1.5}, "", ""),
        ({"b": 2}, "1.50", "2"),
        ({"years.2009": 5}, '"1.234,5"}', '"1.234,5", "2009": 5}'),
        ({"rows.0": REMOVE}, '{"id": "x",   "kg": 1.0},\n\t\t', ""),
        ({"rows.2": REMOVE}, ',\n\t\t{"id": "z",   "kg": 3.0}', ""),
        (
            {"rows.2.kg": 4, "rows.1": REMOVE},
            '"y",   "kg": 2.0},\n\t\t{"id": "z",   "kg": 3.0',
            '"z",   "kg": 4',
        ),
        ({"new.ñ": True}, "NaN", 'NaN,\n\t"new": {\n\t\t"ñ": true\n\t}'),
    ],
)
def test_json_changes_only_where_the_data_does(changes, old, new):
    assert after(JSON, "d.json", changes).decode() == JSON.replace(old, new)


@pytest.mark.parametrize(
    ("changes", "old", "new"),
    [
        ({"project.name": "Otro: sí"}, "'Ejemplo'", '"Otro: sí"'),
        ({"project.country": "NO"}, "country:", 'country: "NO"'),
        ({"project.id": "007"}, "TRUE", 'TRUE\n    id: "007"'),
        ({"project.synthetic": REMOVE}, "\n    synthetic: TRUE", ""),
        ({"rows.0": REMOVE}, "- id: x  # primero\n  kg: 1.0\n", ""),
        ({"rows.1.kg": 3}, "2.50", "3"),
        ({"rows.0.tags": ["a"]}, "kg: 1.0", "kg: 1.0\n  tags:\n      - a"),
        ({"note": "Una"}, "|\n  Dos\n  líneas", "Una"),
        ({"last": {"2010": 1}}, "last: ~", "last:\n    2010: 1"),
    ],
)
def test_yaml_keeps_its_comments_and_spelling(changes, old, new):
    assert after(YAML, "d.yaml", changes).decode() == YAML.replace(old, new)


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (b"", "utf-16-le"),
        (b"", "cp1252"),
    ],
)
def test_the_encoding_and_line_ends_stay(mark, encoding):
    def saved(text):
        return mark + text.replace("\n", "\r\n").encode(encoding)

    assert after(saved(YAML), "d.yml", {"rows.1.kg": 3}) == saved(YAML.replace("2.50", "3"))


def test_an_edit_never_leaks_through_an_anchor():
    source = "a: &shared {kg: 1}\nb: *shared\n"
    document = parse_document(source.encode(), "d.yaml")
    changed = rewritten(document, {"a": {"kg": 1}, "b": {"kg": 2}})
    assert changed.content == b"a: &shared {kg: 1}\nb:\n  kg: 2\n"
    with pytest.raises(InputError, match="anchor"):
        rewritten(document, {"a": {"kg": 2}, "b": {"kg": 1}})


KEYS = st.sampled_from(["a", "b", "id", "2010", "é x", "no"])
SINGLES = st.sampled_from([None, True, 0, 2.5, 1e-7, "", "x", "a, b", "# no", "1", "l1\nl2", "😀"])
VALUES = st.recursive(
    SINGLES, lambda v: st.lists(v, max_size=3) | st.dictionaries(KEYS, v), max_leaves=8
)
DATA = st.dictionaries(KEYS, VALUES, min_size=1)
WRITERS = [
    ("d.json", json.dumps),
    ("d.json", lambda data: json.dumps(data, indent=2)),
    ("d.yaml", lambda data: yaml.safe_dump(data, allow_unicode=True)),
    ("d.yaml", lambda data: yaml.safe_dump(data, default_flow_style=None, indent=4, width=20)),
]


@settings(max_examples=100)
@given(DATA, DATA, st.sampled_from(WRITERS))
def test_any_data_can_replace_any_other(old, new, writer):
    name, write = writer
    content = rewritten(parse_document(write(old).encode(), name), new).content
    assert parse_document(content, name).data == new
