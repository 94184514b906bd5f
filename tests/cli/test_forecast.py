"""`dictamen forecast` and the files it writes."""

import csv
import json

import pytest

from support import FIXTURES, cli, edited

ANTANAS = FIXTURES / "cases" / "forecasts" / "antanas.json"
DECAY = FIXTURES / "cases" / "forecasts" / "decay.json"


def copy(source, folder, changes):
    path = folder / "site.json"
    path.write_text(json.dumps(edited(json.loads(source.read_bytes()), changes)), encoding="utf-8")
    return path


def test_json_has_a_row_for_each_year():
    result = cli("forecast", ANTANAS, "--format", "json")
    rows = json.loads(result.stdout)["years"]
    assert result.exit_code == 0
    assert [row["year"] for row in rows] == list(range(2006, 2046))
    printed = {"generation_m3_per_h": 2993, "recovery_m3_per_h": 1975, "capacity_mw": 3.3}
    assert {key: rows[13][key] for key in printed} == pytest.approx(printed, rel=0.015)


@pytest.mark.parametrize(
    ("language", "phrases"),
    [
        ("en", ["Estimated collection efficiency: 66", "2,898,980", "█ Gas recovered"]),
        ("es", ["Eficiencia de captura estimada: 66", "2.898.980", "█ Biogás captado"]),
    ],
)
def test_text_has_the_headlines_the_chart_and_the_table(language, phrases):
    text = cli("forecast", ANTANAS, "--lang", language).stdout
    assert [phrase for phrase in phrases if phrase not in text] == []
    assert max(map(len, text.splitlines())) <= 100


def test_a_site_without_gas_still_prints(tmp_path):
    path = copy(DECAY, tmp_path, {"landfill.composition": [{"type": "inert", "fraction": 1}]})
    result = cli("forecast", path, "-o", tmp_path / "page.html")
    assert "Emissions, 2001 to 2003: 0 tCO2e" in result.stdout


def test_csv_on_standard_output_is_plain():
    rows = list(csv.DictReader(cli("forecast", DECAY, "--format", "csv").stdout.splitlines()))
    assert rows[0]["year"] == "2001"
    assert float(rows[0]["methane_generated_t"]) == pytest.approx(890.136, abs=0.001)


def test_a_csv_file_suits_excel_in_colombia(tmp_path):
    cli("forecast", ANTANAS, "--lang", "es", "-o", tmp_path / "tabla.csv")
    content = (tmp_path / "tabla.csv").read_bytes()
    assert content.startswith("\ufeffAño;".encode())
    rows = list(csv.DictReader(content.decode("utf-8-sig").split("\r\n"), delimiter=";"))
    assert rows[3]["Eficiencia de captura"] == "0,66"


def test_a_name_stays_text_in_every_output(tmp_path):
    path = copy(DECAY, tmp_path, {"landfill.name": "=1+1 <b>x</b>\x1b[2J"})
    outputs = [tmp_path / f"out.{extension}" for extension in ("html", "csv", "pdf")]
    result = cli("forecast", path, "--lang", "es", *(f"--output={out}" for out in outputs))
    page = outputs[0].read_text(encoding="utf-8")
    assert "\x1b" not in result.stdout
    assert "<h1>=1+1 &lt;b&gt;x&lt;/b&gt;" in page
    assert "Metano por año" in page and "<svg" in page and "890.1" in page
    assert b"=1+1" not in outputs[1].read_bytes()
    assert outputs[2].read_bytes().startswith(b"%PDF")


def test_the_input_is_never_overwritten(tmp_path):
    path = copy(DECAY, tmp_path, {})
    before = path.read_bytes()
    result = cli("forecast", path, "-o", path)
    assert (result.exit_code, path.read_bytes()) == (2, before)


def test_bad_input_names_its_place_and_writes_nothing(tmp_path):
    path = copy(ANTANAS, tmp_path, {"landfill.department": "Cauca"})
    result = cli("forecast", path, "--lang", "es", "-o", tmp_path / "out.csv")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "site.json:1" in result.stderr and "«Cauca»" in result.stderr
    assert not (tmp_path / "out.csv").exists()
