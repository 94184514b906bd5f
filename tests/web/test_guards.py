"""Each guard, tried on an application in this process and on files that the test makes."""

import asyncio
import hashlib
import shutil

import pytest

from dictamen.problems import InputError
from dictamen.web import uploads
from dictamen.web.guards import Access
from dictamen.web.server import listen
from support import HALOCARBON, copy_dossier, example

FILE = {"file": "a/dossier.json"}


@pytest.fixture(autouse=True)
def dossier(folder):
    return copy_dossier(HALOCARBON, folder / "a")


def upload(client, name, content):
    return client.post("upload", params=FILE | {"name": name}, content=content)


def test_it_listens_on_loopback_only():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    "address", ["", "state?file=a/dossier.json", "static/page.css", "?token=ñ"]
)
def test_nothing_is_served_without_the_token(stranger, address):
    answer = stranger.get(address)
    assert (answer.status_code, "dictamen serve" in answer.text) == (403, True)


def test_another_runs_token_is_refused(stranger, access):
    other = Access(access.port)
    assert stranger.get(other.link).status_code == 403
    assert stranger.get("", headers={"Cookie": f"dictamen={other.token}"}).status_code == 403


def test_the_token_moves_to_a_cookie_that_other_ports_are_not_sent(stranger, access):
    answer = stranger.get(access.link, follow_redirects=False)
    assert answer.headers["location"] == f"{access.prefix}/"
    attributes = set(answer.headers["set-cookie"].split("; "))
    assert attributes >= {"HttpOnly", "SameSite=strict", f"Path={access.prefix}/"}
    assert access.prefix != Access(access.port).prefix
    assert stranger.get("").status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "rebound.example:8765"},
        {"Host": "127.0.0.1:8766"},
        {"Origin": "http://127.0.0.1:8766"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "same-site"},
    ],
    ids=str,
)
def test_another_host_or_origin_is_refused_even_with_the_cookie(client, access, headers):
    cookie = {"Cookie": f"dictamen={access.token}"}
    assert client.get("", headers=cookie).status_code == 200
    assert client.get("", headers=cookie | headers).status_code == 403
    assert client.post("save", params=FILE, headers=cookie | headers).status_code == 403


def test_a_change_must_state_its_origin(client):
    del client.headers["Origin"]
    assert upload(client, "a.txt", b"x").status_code == 403


def test_every_answer_carries_a_strict_policy(client):
    for address in ("", "static/editor.js", "nowhere", "state"):
        policy = client.get(address).headers["content-security-policy"]
        assert "default-src 'none'" in policy and "frame-ancestors 'none'" in policy
        assert "unsafe" not in policy and "*" not in policy


def test_an_upload_over_the_limit_leaves_nothing(client, folder, monkeypatch):
    monkeypatch.setattr(uploads, "UPLOAD_BYTES", 10)
    before = sorted(folder.rglob("*"))
    assert upload(client, "big.pdf", iter([b"123456", b"789012"])).status_code == 413
    assert sorted(folder.rglob("*")) == before
    assert upload(client, "small.pdf", b"1234567890").status_code == 200


def test_the_limit_stops_the_stream(folder):
    sent = []

    async def chunks():
        for _ in range(100):
            sent.append(1)
            yield b"1234"

    with pytest.raises(InputError):
        asyncio.run(uploads.store(uploads.limited(chunks(), 10), folder, "logs", "a.csv"))
    assert len(sent) == 3


def test_an_upload_never_replaces_another_file(client, dossier):
    plan = dossier.parent / "evidence/plan.pdf"
    before = plan.read_bytes()
    stored = {"path": "evidence/PLAN-2.pdf", "sha256": hashlib.sha256(b"new").hexdigest()}
    assert upload(client, "PLAN.pdf", b"new").json() == stored
    assert upload(client, "PLAN.pdf", b"new").json() == stored
    assert upload(client, "plan.pdf", b"newer").json()["path"] == "evidence/plan-3.pdf"
    assert plan.read_bytes() == before


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("../../out.txt", "out.txt"),
        ("C:\\Users\\año [1].pdf", "año _1_.pdf"),
        ("..", "file"),
        (".hidden", "hidden"),
        ("con.txt", "con_.txt"),
    ],
)
def test_an_uploads_name_is_only_a_name(client, dossier, name, kept):
    assert upload(client, name, b"x").json()["path"] == f"evidence/{kept}"
    assert (dossier.parent / "evidence" / kept).read_bytes() == b"x"


def test_no_path_or_link_leads_to_a_dossier_outside(client, folder, tmp_path):
    outside = copy_dossier(HALOCARBON, tmp_path / "outside", {"project.name": "Private"})
    (folder / "linked").symlink_to(outside.parent)
    (folder / "link.json").symlink_to(outside)
    names = ["../outside/dossier.json", str(outside), "linked/dossier.json", "link.json", "a\0"]
    for name in [*names, "a/evidence/plan.pdf"]:
        for address in ("dossier", "state", "download"):
            assert client.get(address, params={"file": name}).status_code == 404
        assert client.post("upload", params={"file": name}, content=b"x").status_code == 404
    assert "Private" not in client.get("").text


def test_no_upload_or_preview_follows_a_link_out(client, dossier, tmp_path):
    outside = tmp_path / "outside"
    shutil.copytree(example("car-mx-landfill@1.0", "verification") / "logs", outside)
    (dossier.parent / "logs").symlink_to(outside)
    answer = client.post("upload", params=FILE | {"kind": "log", "name": "x.csv"}, content=b"x")
    assert answer.status_code == 422 and not (outside / "x.csv").exists()
    for log in ("logs/flare.csv", "../../outside/flare.csv"):
        assert client.get("propose", params=FILE | {"log": log}).status_code == 422


def test_a_new_dossier_stays_in_the_folder(client, folder):
    form = {"protocol": "car-mx-halocarbon@1.0", "stage": "validation", "name": "../Año 2"}
    assert client.post("", data=form).status_code == 200
    assert (folder / "ano-2/dossier.json").is_file()
    again = client.post("", data=form)
    assert again.status_code == 422 and 'value="../Año 2"' in again.text


def test_users_text_stays_text(client, folder):
    markup = "</script><img src=x>"
    changes = {"project.name": markup, "containers.0.id": markup, "containers.0.scenario": None}
    copy_dossier(HALOCARBON, folder / "<img src=x>", changes)
    file = {"file": "<img src=x>/dossier.json"}
    state = client.get("state", params=file).json()
    pages = [client.get("").text, client.get("dossier", params=file).text]
    for html in [*pages, state["banner"], state["findings"]]:
        assert "<img" not in html and "&lt;img" in html
