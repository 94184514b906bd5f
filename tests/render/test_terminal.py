import json

import pytest

import dictamen
from dictamen.dossier.pointers import dotted
from dictamen.render.terminal import render_text
from dictamen.rulebook.pack import protocol_ids
from support import FIXTURES, HALOCARBON, REMOVE, cli, edited, load


@pytest.mark.parametrize("protocol", protocol_ids())
def test_a_blank_dossier_lists_each_field_and_statement_once(tmp_path, protocol):
    cli("init", protocol, tmp_path)
    result = dictamen.check(tmp_path)
    rows = [line.split(maxsplit=1) for line in render_text(result).splitlines() if line.strip()]
    names = [row[0] for row in rows if len(row) == 2]
    for finding in result.to_fix:
        unanswered = finding.pointers[0].startswith("/statements/")
        name = finding.statement if unanswered else dotted(finding.needs[0].pointer)
        assert names.count(name) == 1
    assert render_text(result, verbose=True).count("Fix:") >= len(result.to_fix)


def test_a_draft_shows_failures_in_full_and_fields_by_their_own_labels():
    draft = {"format": 1, "protocol": "cdm-acm0001@11", "stage": "validation"}
    result = dictamen.check(draft | {"project": {"id": "x", "start_date": "1999-01-01"}}, lang="es")
    failures, _, blanks = render_text(result).partition("Datos por aportar")
    assert "Por corregir (1)" in failures
    assert "Solución:" in failures
    assert "landfill.composition Composición" in " ".join(blanks.split())


def test_a_few_missing_fields_are_shown_in_full():
    result = dictamen.check(edited(load(HALOCARBON), {"project.country": REMOVE}), base=HALOCARBON)
    assert "Fields to supply" not in render_text(result)
    assert "Needs project.country" in render_text(result)


def test_advisories_left_unjudged_are_counted():
    result = dictamen.check(FIXTURES / "culiacan")
    count = sum(finding.status == "missing" for finding in result.advisories)
    assert f"for want of data: {count}." in render_text(result)


def test_a_rule_is_explained_by_its_statement_or_the_end_of_its_id():
    assert "car-landfill/title:" in cli("rules", "explain", "statements.explicit_title").stdout
    pages = cli("rules", "explain", "start-date").stdout
    assert "car-landfill/start-date:" in pages
    assert 'project.start_date = "2008-08-15"' in pages


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("init cdm", ["cdm-acm0001@11", "cdm-acm0001@19", "cdm-fod"]),
        ("rules coverage cer", ["cercarbono-de01@1.1"]),
        ("rules explain car-halocarbon/no-f", ["car-halocarbon/no-foam"]),
    ],
)
def test_the_shell_completes_protocols_and_rules(typed, offered):
    position = str(len(typed.split()))
    asked = {"_MAIN_COMPLETE": "bash_complete", "COMP_WORDS": f"main {typed}"}
    lines = cli(env=asked | {"COMP_CWORD": position}).stdout.split()
    assert lines == [f"plain,{name}" for name in offered]


def test_init_words_the_schema_in_the_chosen_language(tmp_path):
    cli("init", "car-mx-halocarbon@1.0", tmp_path, "--lang", "es")
    schema = json.loads((tmp_path / "dossier.schema.json").read_text(encoding="utf-8"))
    assert schema["properties"]["containers"]["title"] == "Contenedores"
