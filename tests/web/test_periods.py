"""The routes that start a period, take validated values and draw the result, and their guards."""

import pytest

from dictamen.rulebook.pack import load_pack
from dictamen.web.shapes import dossier_shape
from support import HALOCARBON, copy_dossier, example, load

FILE = {"file": "a/dossier.json"}
ROUTES = [("POST", "next"), ("POST", "take-validated"), ("GET", "charts")]


@pytest.fixture(autouse=True)
def dossier(folder):
    return copy_dossier(HALOCARBON, folder / "a")


@pytest.mark.parametrize(("method", "address"), ROUTES)
def test_a_stranger_is_refused(stranger, method, address):
    assert stranger.request(method, address, params=FILE).status_code == 403


@pytest.mark.parametrize(("method", "address"), ROUTES)
def test_another_origin_or_a_file_outside_is_refused(client, folder, method, address):
    copy_dossier(HALOCARBON, folder.parent / "outside")
    before = sorted(folder.parent.rglob("*"))
    foreign = {"Origin": "http://127.0.0.1:8766"}
    assert client.request(method, address, params=FILE, headers=foreign).status_code == 403
    outside = {"file": "../outside/dossier.json"}
    assert client.request(method, address, params=outside).status_code == 404
    assert sorted(folder.parent.rglob("*")) == before


def test_following_a_link_starts_nothing(client):
    assert client.get("next", params=FILE).status_code == 405


def test_a_period_is_started_once(client, folder):
    first, second = (client.post("next", params=FILE).url.params["file"] for _ in range(2))
    assert first == second == "halocarbon-example-2023-09-12/dossier.json"
    assert len(list(folder.iterdir())) == 2


def test_a_dossier_at_the_top_is_followed_inside_the_folder(client, folder, dossier):
    dossier.unlink()
    copy_dossier(HALOCARBON, folder)
    client.post("next", params={"file": "dossier.json"})
    assert [path.name for path in folder.parent.iterdir()] == ["served"]
    assert (folder / "halocarbon-example-2023-09-12/dossier.json").exists()


def test_a_verification_takes_its_blanks_from_the_validation(client, folder):
    assert "no single validation" in client.post("take-validated", params=FILE).text
    copy_dossier(HALOCARBON, folder / "b", {"facility.name": None, "period": None})
    design = example("car-mx-halocarbon@1.0", "validation")
    copy_dossier(design, folder / "design", {"project.id": load(HALOCARBON)["project"]["id"]})
    values = client.post("take-validated", params={"file": "b/dossier.json"}).json()
    copy = values.pop("/validation_dossier")
    assert values == {"/facility/name": load(design)["facility"]["name"]}
    assert (folder / "b" / copy).read_bytes() == (folder / "design/dossier.json").read_bytes()


def test_a_check_without_its_instrument_is_not_taken(client, folder):
    copy_dossier(example("car-mx-landfill@1.0", "validation"), folder / "b")
    paste = {"pointer": "/instruments/-/checks", "text": "Tag\tDate\nA\t2012-01-03\n\t2012-04-03"}
    answer = client.post("paste", params={"file": "b/dossier.json"}, json=paste).json()
    assert (answer["value"], answer["problems"][0][:5]) == (None, "Row 2")
    assert client.post("paste", params=FILE, json=paste).status_code == 400


@pytest.mark.parametrize(
    ("country", "label"), [("CO", "Antorcha abierta"), ("MX", "Quemador abierto")]
)
def test_the_form_speaks_the_countrys_spanish_and_reads_any(country, label):
    kinds = dossier_shape(load_pack("cdm-acm0001@11"), "es", country).at("/devices/0/type")
    assert kinds.choices[0][:2] == ("open_flare", label)
    assert {kinds.choice(word) for word in ("tea abierta", "Quemador abierto")} == {"open_flare"}
