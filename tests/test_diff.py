import json

import pytest

from support import HALOCARBON, REMOVE, cli, copy_dossier, load


@pytest.fixture
def pair(tmp_path):
    old = {"project.country": "CO", "containers.1.moisture_of_saturation": REMOVE}
    new = {"containers.0.net_mass_kg": 550, "containers.1.moisture_of_saturation": 0.9}
    return copy_dossier(HALOCARBON, tmp_path / "old", old), copy_dossier(
        HALOCARBON, tmp_path / "new", new
    )


def difference(old, new):
    data = json.loads(cli("diff", old, new, "--format", "json").stdout)
    return {key: value for key, value in data.items() if key not in ("old", "new")}


def test_findings_inputs_and_tonnes(pair):
    found = difference(*pair)
    assert [change["rule"] for change in found["opened"]] == ["car-halocarbon/certificate-weight"]
    assert [change["rule"] for change in found["closed"]] == ["car-halocarbon/project-in-mexico"]
    assert [(c["subject"], c["old"], c["new"]) for c in found["changed"]] == [
        ("C-2", "missing", "fail")
    ]
    assert {"name": "containers[C-1].net_mass_kg", "old": 450, "new": 550} in found["inputs"]
    changes = {term["symbol"]: term["change"] for term in found["terms"]}
    assert changes["Tr_Dest"] == pytest.approx(0.1 * 7.5)
    parts = changes["BE"] - changes["Sub_refr"] - changes["Tr_Dest"]
    assert changes["total_tco2e"] == pytest.approx(parts)


def test_a_saved_result_serves_as_its_dossier_in_any_language(pair, tmp_path):
    cli("check", pair[0], "--output", tmp_path / "old.json", "--lang", "es")
    assert difference(tmp_path / "old.json", pair[1]) == difference(*pair)
    assert "Nothing changed." in cli("diff", tmp_path / "old.json", pair[0]).stdout


def test_reordering_is_no_change_but_a_new_file_is(tmp_path):
    path = copy_dossier(HALOCARBON, tmp_path, {"containers": load(HALOCARBON)["containers"][::-1]})
    assert "Nothing changed." in cli("diff", HALOCARBON, path).stdout
    (tmp_path / "evidence/plan.pdf").write_text("Another plan.")
    assert "Archivos modificados (1)" in cli("diff", HALOCARBON, path, "--lang", "es").stdout


@pytest.mark.parametrize(
    "content", ["{", '{"format": 1, "results": []}', '{"format": 1, "results": [3]}']
)
def test_an_unusable_side_exits_2(tmp_path, content):
    (tmp_path / "bad.json").write_text(content)
    run = cli("diff", HALOCARBON, tmp_path / "bad.json")
    assert (run.exit_code, "bad.json:1" in run.stderr) == (2, True)
