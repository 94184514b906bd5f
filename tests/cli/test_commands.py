import json

import pytest

import dictamen
from support import FIXTURES, HALOCARBON, REMOVE, cli, copy_dossier, edited, findings, load

FLARE_LOG = FIXTURES / "cases/acm0001-monitored/logs/flare.csv"


def test_text_leads_with_the_opinion_the_tonnes_and_what_to_fix(tmp_path):
    path = copy_dossier(HALOCARBON, tmp_path, {"project.country": "CO"})
    run = cli("check", path)
    assert run.exit_code == 1
    assert run.stdout.startswith("FAIL")
    marks = ["Recomputed:", "Claimed:", "To fix (1)", "project-in-mexico", "Fix:", "passed"]
    assert sorted(marks, key=run.stdout.index) == marks
    assert "car-halocarbon/one-owner" not in run.stdout
    assert "car-halocarbon/one-owner" in cli("check", path, "--verbose").stdout


def test_spanish_covers_errors_too(tmp_path):
    path = copy_dossier(HALOCARBON, tmp_path, {"project.contry": "MX"})
    assert '¿Quiso decir "country"?' in cli("check", path, "--lang", "ES").stdout
    assert "No existe la regla" in cli("rules", "explain", "x", "--lang", "es").stderr


def test_json_has_the_keys_of_the_contract():
    (result,) = json.loads(cli("check", HALOCARBON, "--format", "json").stdout)["results"]
    assert result == dictamen.check(HALOCARBON).to_dict()
    assert {"dossier", "protocol", "opinion", "conclusions", "findings", "figures"} <= set(result)
    keys = {"rule", "status", "severity", "basis", "source", "message", "pointers"}
    assert all(keys <= set(finding) for finding in result["findings"])
    assert set(result["reductions"]["by_year"]) == {"2022", "2023"}


def test_a_mapping_is_checked_like_its_file():
    data = edited(load(HALOCARBON), {"claim": REMOVE})
    assert dictamen.check(data, base=HALOCARBON).opinion == "incomplete"


def test_an_unknown_extension_is_refused_before_any_work(tmp_path):
    run = cli("check", HALOCARBON, "--output", tmp_path / "report.pptx")
    assert (run.exit_code, run.stdout, ".pdf" in run.stderr) == (2, "", True)


def test_init_writes_a_passing_example_and_overwrites_nothing(tmp_path):
    assert cli("init", "cdm-acm0001@11", tmp_path, "--example").exit_code == 0
    before = (tmp_path / "dossier.json").read_bytes()
    assert cli("check", tmp_path).exit_code == 0
    assert cli("init", "cdm-acm0001@11", tmp_path).exit_code == 2
    assert (tmp_path / "dossier.json").read_bytes() == before


def test_init_proposes_a_logs_columns_and_keeps_the_log_with_the_dossier(tmp_path):
    log = tmp_path / "antorcha.csv"
    rows = FLARE_LOG.read_text().partition("\n")[2]
    log.write_text(f"Fecha y hora,Flujo (Nm3/h),CH4 (%),Temperatura de llama (°C)\n{rows}")
    run = cli("init", "cdm-acm0001@11", tmp_path / "new", "--log", log)
    (device,) = load(tmp_path / "new")["devices"]
    assert "Confirm the mapping" in run.stdout
    assert device["log"]["columns"]["flow"] == {"name": "Flujo (Nm3/h)", "unit": "Nm3/h"}
    assert (tmp_path / "new" / device["log"]["files"][0]).read_bytes() == log.read_bytes()
    assert cli("check", tmp_path / "new").exit_code == 3


@pytest.mark.parametrize("protocol", ["car-mx-halocarbon@1.0", "cdm-fod", "car-mx-landfill"])
def test_init_refuses_a_log_where_none_belongs(tmp_path, protocol):
    assert cli("init", protocol, tmp_path, "--log", FLARE_LOG).exit_code == 2
    assert list(tmp_path.iterdir()) == []


def test_init_starts_a_forecast_that_check_sends_on(tmp_path):
    cli("init", "cdm-fod", tmp_path, "--example")
    assert cli("forecast", tmp_path / "forecast.json").exit_code == 0
    assert "dictamen forecast" in cli("check", tmp_path / "forecast.json").stdout


def test_rules_are_listed_explained_and_traced_to_clauses():
    assert "car-halocarbon/moisture" in cli("rules").stdout
    assert "acm0001/" not in cli("rules", "car-mx-halocarbon@1.0").stdout
    page = cli("rules", "explain", "car-halocarbon/moisture").stdout
    assert all(part in page for part in ("Source:", "Requires:", "= 0.75", "Example, fail"))
    assert "Left to the verifier" in cli("rules", "coverage", "car-mx-halocarbon@1.0").stdout


def test_version_and_completion():
    assert cli("--version").stdout == f"dictamen {dictamen.__version__}\n"
    asked = {"_MAIN_COMPLETE": "bash_complete", "COMP_WORDS": "main ch", "COMP_CWORD": "1"}
    assert cli(env=asked).stdout.split() == ["plain,check"]


def test_a_rule_that_may_not_apply_asks_first_for_what_decides_that(tmp_path):
    cli("init", "car-mx-landfill@1.0", tmp_path)
    (finding,) = findings(dictamen.check(tmp_path), "car-landfill/transfer-form")
    assert finding.fix.startswith("First give registered_elsewhere")


@pytest.mark.parametrize("case", ["acm0001-monitored", "car-landfill", "cercarbono"])
def test_the_same_logs_give_the_same_result_to_the_last_digit(case):
    results = [dictamen.check(FIXTURES / "cases" / case).to_dict() for _ in range(12)]
    assert all(result == results[0] for result in results)
