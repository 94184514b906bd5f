"""Open findings say what is wrong, limits are called limits, and sheet names are whole phrases."""

import pytest

from dictamen import check
from dictamen.language import Locale, text
from dictamen.render.headlines import headline
from dictamen.render.workbook.sheet_names import short_name
from dictamen.result.plain import PlainWords
from dictamen.rulebook.pack import load_pack, protocol_ids
from support import FIXTURES, copy_dossier, example

LISTING = example("car-mx-landfill@1.0", "validation")


def test_no_open_finding_is_headed_by_its_requirement(tmp_path):
    changes = {"investment.cash_flow": None, "statements": {}, "project.start_date": None}
    copy_dossier(example("cdm-acm0001@11", "validation"), tmp_path, changes)
    result = check(tmp_path, lang="es")
    opened = (*result.to_fix, *result.advisories)
    faults = {finding.title: headline(finding, result.locale).fault for finding in opened}
    assert faults["La TIR se puede recalcular"].startswith("No hay flujo de efectivo")
    assert "Falta indicar: Fecha de inicio del proyecto." in faults.values()
    assert any(fault.startswith("Sin respuesta. ¿") for fault in faults.values())
    assert not [fault for title, fault in faults.items() if fault.startswith(title)]


@pytest.mark.parametrize("protocol", protocol_ids())
def test_every_rule_that_can_fail_says_what_is_wrong(protocol):
    rules = (rule for rule in load_pack(protocol).rules.values() if rule.require)
    silent = (rule for rule in rules if not (rule.message or rule.fault))
    assert [rule.id for rule in silent if "fail" not in rule.never] == []


def test_a_failure_is_headed_by_its_fault_and_followed_by_its_values(tmp_path):
    copy_dossier(LISTING, tmp_path, {"project.country": "GT"})
    result = check(tmp_path, lang="es")
    (finding,) = (f for f in result.to_fix if f.rule == "car-landfill/location")
    head = headline(finding, result.locale)
    assert (head.fault, head.values) == ("El relleno sanitario no está en México.", "País: GT.")


def test_advice_in_spanish_names_fields_by_their_labels():
    plain = PlainWords(load_pack("car-mx-landfill@1.0"), {}, Locale("es"))
    assert plain.remedy("Dé el total, con portable en no.") == "Dé el total, con «Portátil» en no."
    assert plain.sentence("portable: sin filas") == "portable: sin filas"


def test_a_limit_is_not_shown_as_a_fact():
    values = (value for finding in check(LISTING, lang="es").findings for value in finding.values)
    labels = {value.name: value.label for value in values}
    assert labels["constants.listing_months"] == "Meses entre el inicio y la presentación (límite)"
    assert labels["constants.nom_083_discount"].endswith("(valor establecido)")


def test_a_filled_phrase_writes_its_numbers_as_the_country_does():
    step = text("meters.account.used").fill(minutes=[1440.0])
    assert Locale("es", "CO").say(step).endswith("1.440 min")


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("Reducciones por escenario de línea base", "Reducciones por escenario"),
        ("Certificados frente a contenedores", "Certificados"),
        ("Destino de las filas de cada registro", "Destino de las filas"),
        ("Sensibilidad y punto de equilibrio", "Sensibilidad"),
        ("Vapour risk and the densities behind it", "Vapour risk and the densities"),
        ("Totales reportados: motogenerador-norte", "Totales motogenerador-norte"),
        ("x" * 40, "x" * 31),
    ],
)
def test_a_sheet_name_is_a_whole_phrase(title, name):
    assert short_name(title) == name


def test_a_subject_that_is_a_choice_is_named_once_and_by_its_label():
    result = check(FIXTURES / "bergama/validation.json")
    (finding,) = (f for f in result.to_fix if f.subject == "fuel_quantity")
    assert headline(finding, result.locale).fault == "Fuel burnt: Not given: Fossil fuels."


def test_a_field_read_of_several_items_is_named_once(tmp_path):
    kinds = {"FT-1": "flow", "FT-2": "flow", "AT-1": "methane"}
    instruments = [{"id": name, "measures": kind} for name, kind in kinds.items()]
    copy_dossier(example("cdm-acm0001@19", "verification"), tmp_path, {"instruments": instruments})
    messages = {finding.rule: finding.message for finding in check(tmp_path).to_fix}
    listed = "What it measures: Gas flow / Methane fraction"
    assert messages["acm0001/electricity-metered"].count("What it measures") == 1
    assert listed in messages["acm0001/electricity-metered"]
