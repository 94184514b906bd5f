import json
from types import SimpleNamespace

import pytest
import yaml

import dictamen
from dictamen.language import Locale
from dictamen.result.plain import PlainWords
from dictamen.rulebook.pack import load_pack, protocol_ids
from dictamen.signals import shelf
from dictamen.web.shapes import dossier_shape
from dictamen.web.views import Labels
from support import HALOCARBON, copy_dossier, edited, example, load

FILE = {"file": "dossier.json"}


@pytest.fixture
def dossier(folder):
    return copy_dossier(HALOCARBON, folder)


def save(client, *edits, query=FILE, version=None):
    version = version or client.get("state", params=query).json()["version"]
    listed = [dict(zip(("action", "pointer", "value"), edit, strict=False)) for edit in edits]
    return client.post("save", params=query, json={"version": version, "edits": listed})


@pytest.mark.parametrize("protocol", protocol_ids())
def test_every_protocol_starts_and_opens_in_both_languages(client, protocol):
    for name, is_example, opinion in (("a", "yes", "Pass"), ("b", "no", "Incompleto")):
        form = {"protocol": protocol, "stage": "validation", "name": name, "example": is_example}
        assert client.post("", data=form).status_code == 200
        query = {"file": f"{name}/dossier.json", "lang": "en" if name == "a" else "es"}
        state = client.get("state", params=query).json()
        assert state["opinion"] == opinion
        assert any(item["open"] for item in state["checklist"]) == (name == "b")
        label = state["shape"]["fields"]["period"]["label"]
        assert label == {"en": "Period", "es": "Periodo"}[query["lang"]]


def test_advice_names_fields_by_their_labels():
    pack, locale = load_pack("car-mx-halocarbon@1.0"), Locale("es")
    labels = Labels(dossier_shape(pack, "es"), {}, locale, PlainWords(pack, {}, locale))
    finding = SimpleNamespace(fix="Indique project.start_date y net_mass_kg, no otra_cosa.")
    assert labels.fix(finding) == (
        "Indique «Proyecto › Fecha de inicio del proyecto» y «Masa neta», no otra_cosa."
    )


def test_typed_values_are_stored_in_their_plain_spelling(client, dossier):
    typed = {
        "net_mass_kg": ("1.234,5", 1234.5),
        "high_boiling_residue": ("1,83 %", 0.0183),
        "destruction_date": ("13/09/2022", "2022-09-13"),
        "origin_country": ("méxico", "MX"),
        "scenario": ("2", 2),
        "serial_number": (" 007 ", "007"),
    }
    save(client, *(("type", f"/containers/0/{key}", text) for key, (text, _) in typed.items()))
    container = load(dossier.parent)["containers"][0]
    assert {key: container[key] for key in typed} == {k: v for k, (_, v) in typed.items()}


def test_faults_come_back_at_their_fields_and_nothing_is_written(client, dossier):
    before = dossier.read_bytes()
    answer = save(
        client,
        ("type", "/containers/1/net_mass_kg", "1,2,3"),
        ("type", "/containers/2/high_boiling_residue", "45"),
        ("type", "/project/start_date", "31/02/2022"),
        ("remove", "/containers/0"),
    )
    faults = {problem["pointer"]: problem["text"] for problem in answer.json()["problems"]}
    assert set(faults) == {
        "/containers/0/net_mass_kg",
        "/containers/1/high_boiling_residue",
        "/project/start_date",
    }
    assert "not a number" in faults["/containers/0/net_mass_kg"]
    assert dossier.read_bytes() == before


@pytest.mark.parametrize(
    ("language", "country", "typed", "stored"),
    [
        ("es", "MX", "5,088", 5088),
        ("es", "MX", "8.853", 8.853),
        ("es", "CO", "5.088", 5088),
        ("es", "CO", "8,853", 8.853),
        ("en", "CO", "5,088", 5088),
        ("en", "CO", "8.853", None),
        ("es", "AR", "5,088", None),
        ("es", None, "8.853", None),
        ("en", None, "5,088", 5088),
    ],
)
def test_numbers_are_typed_as_printed(client, folder, language, country, typed, stored):
    copy_dossier(HALOCARBON, folder, {"project.country": country, "claim.total_tco2e": None})
    answer = save(client, ("type", "/claim/total_tco2e", typed), query=FILE | {"lang": language})
    assert answer.status_code == (200 if stored else 422)
    assert load(folder)["claim"].get("total_tco2e") == stored


@pytest.mark.parametrize(
    ("country", "stored"), [("CO", "2022-02-01"), ("US", "2022-01-02"), ("CN", None), (None, None)]
)
def test_dates_are_typed_as_in_the_country(client, folder, country, stored):
    copy_dossier(HALOCARBON, folder, {"project.country": country, "project.start_date": None})
    save(client, ("type", "/project/start_date", "01/02/2022"))
    assert load(folder)["project"].get("start_date") == stored


def test_a_bad_field_keeps_its_old_value_and_the_rest_is_saved(client, dossier):
    typed = {
        "/containers/1/net_mass_kg": "mucho",
        "/containers/1/high_boiling_residue": "45",
        "/containers/1/serial_number": "A-1",
        "/period/end": "2001-01-01",
    }
    edits = [{"action": "type", "pointer": at, "value": text} for at, text in typed.items()]
    edits.append({"action": "remove", "pointer": "/containers/0"})
    version = client.get("state", params=FILE).json()["version"]
    form = {"version": version, "edits": edits, "partly": True}
    withheld = client.post("save", params=FILE, json=form).json()["withheld"]
    assert withheld["fields"] == {
        "/containers/0/net_mass_kg": "mucho",
        "/containers/0/high_boiling_residue": "45",
        "/period/end": "2001-01-01",
    }
    before, after = load(HALOCARBON), load(dossier.parent)
    assert after["containers"][0] == before["containers"][1] | {"serial_number": "A-1"}
    assert after["period"] == before["period"]


def test_a_save_without_a_change_leaves_the_file_alone(client, dossier):
    before = dossier.stat()
    assert save(client, ("type", "/containers/0/net_mass_kg", "450")).status_code == 200
    assert (dossier.stat().st_ino, dossier.stat().st_mtime_ns) == (
        before.st_ino,
        before.st_mtime_ns,
    )


def test_a_file_that_changed_on_disk_is_not_overwritten(client, dossier):
    version = client.get("state", params=FILE).json()["version"]
    theirs = dossier.read_bytes().replace(b"SYN-4101", b"SYN-9999")
    dossier.write_bytes(theirs)
    assert save(client, ("type", "/project/name", "Mine"), version=version).status_code == 409
    assert client.post("save", params=FILE, json={"version": version, "text": "{}"}).is_error
    assert dossier.read_bytes() == theirs


def test_an_invalid_dossier_is_mended_a_fault_at_a_time(client, folder):
    faults = {"containers.1.net_mass_kg": "heavy", "facility.nme": "A", "facility.name": None}
    copy_dossier(HALOCARBON, folder, faults)
    state = save(client, ("remove", "/facility/name"), ("rename", "/facility/nme", "name")).json()
    assert [note["pointers"] for note in state["notes"]] == [["/containers/1/net_mass_kg"]]
    assert load(folder)["containers"][1]["net_mass_kg"] == "heavy"
    assert save(client, ("type", "/containers/0/net_mass_kg", "-1")).status_code == 422
    assert save(client, ("type", "/containers/1/net_mass_kg", "380")).json()["opinion"] != "Invalid"


def test_a_fault_inside_a_log_shows_at_that_log(client, folder):
    changes = {"devices.0.log.columns.flow.name": "caudal"}
    copy_dossier(example("car-mx-landfill@1.0", "verification"), folder, changes)
    (note,) = client.get("state", params=FILE).json()["notes"]
    assert note["pointers"][0].startswith("/devices/0/log") and "caudal" in note["text"]


def test_a_file_that_does_not_parse_is_mended_as_text(client, dossier):
    sound = dossier.read_text(encoding="utf-8")
    dossier.write_text(sound[:-1], encoding="utf-8")
    state = client.get("state", params=FILE).json()
    assert state["text"] == sound[:-1] and "shape" not in state
    answer = client.post("save", params=FILE, json={"version": state["version"], "text": sound})
    assert answer.json()["opinion"] == "Pass"


def test_shorthands_are_spelt_out_only_where_they_are_edited(client, folder):
    changes = {"containers.0.source_evidence": "origin", "containers.1.source_evidence": "origin"}
    copy_dossier(HALOCARBON, folder, changes)
    state = save(client, ("type", "/containers/0/source_evidence/0/page", "7")).json()
    assert state["data"]["containers"][1]["source_evidence"] == [{"id": "origin"}]
    stored = [container["source_evidence"] for container in load(folder)["containers"][:2]]
    assert stored == [[{"id": "origin", "page": "7"}], "origin"]


def test_a_yaml_dossier_keeps_its_comments(client, folder, dossier):
    source = "# Borrador\n" + yaml.safe_dump(load(folder), sort_keys=False)
    dossier.unlink()
    (folder / "dossier.yaml").write_text(source, encoding="utf-8")
    save(client, ("type", "/containers/0/net_mass_kg", "451"), query={"file": "dossier.yaml"})
    expected = source.replace("net_mass_kg: 450", "net_mass_kg: 451")
    assert (folder / "dossier.yaml").read_text(encoding="utf-8") == expected


@pytest.mark.parametrize(
    "edit", [("set", "/containers/99/id", 1), ("remove", "/x"), ("set", "", {}), ("move", "/a")]
)
def test_an_edit_that_fits_nothing_is_refused(client, dossier, edit):
    assert save(client, edit).status_code == 400


def test_rules_across_dossiers_follow_the_files(client, folder):
    copy_dossier(HALOCARBON, folder / "a")
    twin = copy_dossier(HALOCARBON, folder / "b", {"project.id": "twin"})
    query = {"file": "a/dossier.json"}
    assert client.get("state", params=query).json()["opinion"] == "Fail"
    assert client.get("").text.count('class="mark fail"') == 2
    twin.write_text(json.dumps(load(twin.parent) | {"containers": [], "certificates": []}))
    assert client.get("state", params=query).json()["opinion"] == "Pass"


def test_the_list_notices_a_changed_evidence_file(client, dossier):
    assert 'class="mark pass"' in client.get("").text
    (dossier.parent / "evidence/plan.pdf").write_text("Another plan")
    assert 'class="mark pass"' not in client.get("").text


def test_the_workbook_downloads(client, folder):
    copy_dossier(example("car-mx-landfill@1.0", "validation"), folder)
    answer = client.get("download", params=FILE | {"as": "xlsx"})
    assert answer.content.startswith(b"PK")
    assert answer.headers["content-disposition"].endswith("served-dossier.xlsx")


def test_what_is_kept_between_saves_never_outlives_its_log(tmp_path, monkeypatch):
    monkeypatch.setattr(shelf.SHELF, "room", 2**30)
    monkeypatch.setattr(shelf.JUDGED, "room", 64)
    source = example("car-mx-landfill@1.0", "verification")

    def tonnes(changes=None):
        path = tmp_path / "dossier.json"
        path.write_text(json.dumps(edited(load(source), changes or {})))
        return dictamen.check(path).reductions.total_tco2e

    copy_dossier(source, tmp_path)
    whole = tonnes()
    assert tonnes({"devices.0.specification.temperature_c": [1500, 1600]}) < whole == tonnes()
    log = tmp_path / "logs" / "flare.csv"
    log.write_bytes(b"".join(log.read_bytes().splitlines(keepends=True)[:200]))
    assert tonnes() < whole
