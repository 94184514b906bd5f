import pickle
import re

import pytest

import dictamen
from dictamen.glossary import in_terms_of
from dictamen.language import Locale, Text
from dictamen.render.report.html import render_html
from dictamen.rulebook.pack import load_pack
from support import edited, example, load


@pytest.mark.parametrize(
    ("mexican", "colombian"),
    [
        ("Quemador cerrado", "Antorcha cerrada"),
        ("La temperatura del quemador", "La temperatura de la antorcha"),
        ("Los quemadores abiertos y los cerrados", "Las antorchas abiertas y las cerradas"),
        ("El quemador está apagado y hay flujo", "La antorcha está apagada y hay caudal"),
        ("Cubierto con composta", "Cubierto con compost"),
        ("El flujo de efectivo sigue abierto", "El flujo de efectivo sigue abierto"),
    ],
)
def test_either_wording_is_said_in_each_countrys_terms(mexican, colombian):
    for written in (mexican, colombian):
        phrase = Text("Some words", written)
        assert [Locale("es", c).say(phrase) for c in ("MX", "CO")] == [mexican, colombian]


@pytest.mark.parametrize("protocol", ["cdm-acm0001@11", "cdm-acm0001@19"])
def test_money_does_not_flow_as_gas_does_in_colombia(protocol):
    rules = load_pack(protocol).rules.values()
    phrases = (getattr(rule, part) for rule in rules for part in ("title", "message", "fix"))
    said = (in_terms_of("CO", phrase.es) for phrase in phrases if phrase)
    assert [s for s in said if "caudal" in s and re.search("TIR|impuesto|inversión", s)] == []


def test_a_users_words_are_not_turned():
    phrase = Text("{name}: flow", "{name}: flujo")
    filled = pickle.loads(pickle.dumps(phrase.fill(name="Quemador 1")))
    assert Locale("es", "CO").say(phrase, name="Quemador 1") == "Quemador 1: caudal"
    assert Locale("es", "CO").say(filled) == "Quemador 1: caudal"


@pytest.mark.parametrize("name", ["Tea cerrada", "antorcha cerrada", "QUEMADOR CERRADO"])
def test_every_term_is_read(name):
    folder = example("car-mx-landfill@1.0", "verification")
    result = dictamen.check(edited(load(folder), {"devices.0.type": name}), base=folder)
    assert result.data["devices"][0]["type"] == "enclosed_flare"


@pytest.mark.parametrize(
    ("protocol", "foreign"),
    [
        ("cercarbono-de01@1.1", r"quemador\w*|composta\b|flujo (?!másico|de efectivo)"),
        ("car-mx-landfill@1.0", r"antorcha\w*|caudal\w*"),
    ],
)
def test_a_report_keeps_to_its_countrys_terms(protocol, foreign):
    result = dictamen.check(example(protocol, "verification"), lang="es")
    theirs = str(result.data).lower()
    found = re.findall(foreign, render_html([result]).lower())
    assert [word for word in found if word not in theirs] == []
