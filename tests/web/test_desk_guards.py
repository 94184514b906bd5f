"""The review desk's routes and its document viewer, in this process and on the test's own files."""

import base64
import html
import io
import re

import openpyxl
import pytest

from desk_support import LATE
from dictamen.checking import Options
from dictamen.review.format import empty_review
from evidence_support import OWNER, TITLE_RULE, citing, deed
from support import cli, copy_dossier, example

FILE = {"file": "a/dossier.json"}
READS = [
    "desk",
    *(f"desk-{n}" for n in ("view", "clashes", "leaf", "picture", "original", "rows", "workbook")),
]
WRITES = ["desk-act", "desk-replies", "desk-issue"]
SIGNED = {"name": "Verifier", "date": "2024-02-01"}


@pytest.fixture
def review(tmp_path):
    return tmp_path / "review.yaml"


@pytest.fixture
def options(review):
    return Options(review=empty_review(review))


def cite(folder, content=None, name="deed.pdf", **citation):
    changes = {"statements.explicit_title.evidence": [{"id": "deed", **citation}]}
    return citing(folder / "a", content or deed(), changes, name)


def get(client, address, **query):
    return client.get(address, params=FILE | query)


def view(client, **query):
    return get(client, "desk-view", **{"tab": "items", "key": TITLE_RULE} | query).json()


def act(client, action, shown=None, **more):
    shown = shown or view(client)
    order = {name: shown[name] for name in ("tab", "key", "submission")} | SIGNED | more
    return client.post("desk-act", params=FILE, json=order | {"action": action})


def source(client):
    number = re.search(r"desk-leaf\?cite=(\d+)", view(client)["detail"])[1]
    return get(client, "desk-leaf", cite=number).json()["html"]


def test_no_route_answers_without_the_token(stranger, folder, access):
    cite(folder)
    origin = {"Origin": f"http://127.0.0.1:{access.port}"}
    assert {get(stranger, address).status_code for address in READS} == {403}
    assert {stranger.post(a, params=FILE, headers=origin).status_code for a in WRITES} == {403}


def test_nothing_is_recorded_from_another_origin_or_by_a_link(client, folder, review):
    cite(folder)
    shown = view(client)
    assert {get(client, address).status_code for address in WRITES} == {405}
    client.headers["Origin"] = "null"
    assert act(client, "accept", shown).status_code == 403
    assert not review.exists()


@pytest.mark.parametrize("name", ["../outside/dossier.json", "../review.yaml", "a/deed.pdf"])
def test_only_the_folders_dossiers_are_opened(client, folder, name):
    cite(folder)
    cite(folder.parent)
    (folder.parent / "a").rename(folder.parent / "outside")
    query = {"file": name, "log": "x"}
    assert {client.get(address, params=query).status_code for address in READS} == {404}


@pytest.mark.parametrize("options", [Options()])
def test_without_a_review_file_the_desk_says_how_to_get_one(client, folder):
    cite(folder)
    answer = get(client, "desk-view")
    assert (answer.status_code, "--review" in answer.text) == (422, True)


def test_a_review_file_in_the_projects_folder_is_refused(client, folder, review):
    cite(folder)
    (folder / "a" / "review.yaml").write_text("format: 1\n")
    review.symlink_to(folder / "a" / "review.yaml")
    answer = get(client, "desk-view")
    assert (answer.status_code, "own folder" in answer.text) == (422, True)


def test_nothing_is_judged_or_issued_that_changed_since_it_was_shown(client, folder, review):
    cite(folder)
    shown = view(client)
    cite(folder, page="2")
    assert act(client, "accept", shown).status_code == 409
    order = {"kind": "pdf", "submission": shown["submission"], "issuer": {"name": "Body"}}
    assert client.post("desk-issue", params=FILE, json=order).status_code == 409
    assert not review.exists()
    assert act(client, "accept").status_code == 200


@pytest.mark.parametrize(
    ("action", "more", "status"),
    [
        ("delete", {}, 400),
        ("waive", {"words": "Nothing fails"}, 400),
        ("accept", {"key": "no/such-rule"}, 400),
        ("accept", {"tab": "figures", "key": "0"}, 400),
        ("accept", {"date": "someday"}, 400),
        ("accept", {"name": " "}, 422),
        ("reject", {"words": " "}, 422),
        ("finding", {"words": "x" * 40_000}, 422),
    ],
)
def test_a_bad_act_records_nothing(client, folder, review, action, more, status):
    cite(folder)
    assert (act(client, action, **more).status_code, review.exists()) == (status, False)


def test_the_page_and_the_command_line_share_the_file(client, folder, review):
    path = cite(folder)
    act(client, "reject", words="<script>No</script>")
    detail = view(client)["detail"]
    assert ("<script>" in detail, "&lt;script&gt;No" in detail) == (False, True)
    assert "Fail" in client.get("").text
    signed = ["--review", review, "--name", "Lead", "--date", "2024-02-02", "--reason", "Fine"]
    assert cli("review", "accept", path, "explicit_title", *signed).exit_code == 0
    assert "Accepted" in view(client)["detail"]
    assert "Fail" not in client.get("").text


def test_a_quote_is_boxed_on_its_page_and_no_other(client, folder):
    cite(folder, page="2", quote=OWNER)
    leaf = source(client)
    assert ("page=2" in re.search('<img src="([^"]*)', leaf)[1], leaf.count("highlight")) == (
        True,
        3,
    )
    turned = get(client, "desk-leaf", document="deed", page=99).json()["html"]
    assert ('value="3"' in turned, "highlight" in turned) == (True, False)
    picture = get(client, "desk-picture", document="deed", page=2)
    assert (picture.headers["content-type"], picture.content[:4]) == ("image/png", b"\x89PNG")
    for page in (0, 4, -1):
        assert get(client, "desk-picture", document="deed", page=page).status_code == 404
    assert get(client, "desk-leaf", cite=999).status_code == 404
    assert get(client, "desk-leaf", cite=-1).status_code == 400


def test_a_document_is_never_served_as_a_page(client, folder):
    page = b"<html><script>alert(1)</script> The title is ours.</html>"
    cite(folder, page, "deed.html", quote="The title is ours")
    leaf = source(client)
    assert "<script>" not in leaf
    assert "<mark>The title is ours</mark>" in leaf
    saved = get(client, "desk-original", document="deed")
    assert (saved.content, saved.headers["content-type"]) == (page, "application/octet-stream")
    assert saved.headers["content-disposition"].startswith("attachment")
    assert get(client, "desk-picture", document="deed", page=1).status_code == 404


def test_a_cited_cell_is_marked_far_down_its_sheet(client, folder):
    book = openpyxl.Workbook()
    for row in range(1, 500):
        book.active.append([f"row {row}", "Owner" if row == 400 else "-"])
    book.save(saved := io.BytesIO())
    cite(folder, saved.getvalue(), "deed.xlsx", cell="B400")
    assert "400</th><td>row 400</td><td><mark>Owner</mark>" in source(client)


@pytest.mark.parametrize("name", ["deed", "deed.pdf", "dossier.json", "../../review.yaml", ""])
def test_only_a_listed_document_whose_hash_holds_is_opened(client, folder, review, name):
    cite(folder)
    review.write_text("format: 1\n")
    assert get(client, "desk-original", document="deed").status_code == 200
    (folder / "a" / "deed.pdf").write_bytes(deed() + b"\n% altered")
    for address in ("desk-original", "desk-picture"):
        assert get(client, address, document=name, page=1).status_code == 404
    leaf = html.unescape(get(client, "desk-leaf", document=name).json()["html"])
    assert ("<img" in leaf, 'class="note"' in leaf) == (False, True)


def test_a_document_that_links_out_of_its_folder_is_not_opened(client, folder):
    cite(folder)
    (folder / "a" / "deed.pdf").rename(folder.parent / "private.pdf")
    (folder / "a" / "deed.pdf").symlink_to(folder.parent / "private.pdf")
    answer = get(client, "desk-original", document="deed")
    assert (answer.status_code, b"%PDF" in answer.content) == (422, False)


def test_a_damaged_document_says_so(client, folder):
    cite(folder, b"%PDF-1.7 cut short", quote="title")
    assert 'class="note"' in source(client)


def test_rows_come_only_from_the_logs_that_the_dossier_reads(client, folder):
    copy_dossier(example("car-mx-landfill@1.0", "verification"), folder / "a")
    (folder / "a" / "logs" / "private.csv").write_text("a,b\n1,2\n")
    for name in ("logs/private.csv", "dossier.json", "evidence/plan.pdf", "../../review.yaml"):
        assert get(client, "desk-rows", log=name, first=1).status_code == 404
    lines = (folder / "a" / "logs" / "flare.csv").read_text().splitlines()
    rows = get(client, "desk-rows", log="logs/flare.csv", first=300, last=600).json()["html"]
    assert "▸ 300</th>" + "".join(f"<td>{c}</td>" for c in lines[299].split(",")) in rows
    assert (rows.count("<tr"), "start=496" in rows) == (201, True)


def test_the_page_names_no_logo_by_its_path_and_a_false_one_is_refused(client, folder):
    cite(folder)
    order = {"kind": "docx", "submission": view(client)["submission"], "issuer": {"name": "B"}}
    false = order | {"logo": base64.b64encode(b"<svg/>").decode()}
    assert client.post("desk-issue", params=FILE, json=false).status_code == 422
    by_path = order | {"issuer": {"name": "B", "logo": "absent.png"}}
    assert client.post("desk-issue", params=FILE, json=by_path).status_code == 200
    assert client.post("desk-issue", params=FILE, json=order | {"kind": "html"}).status_code == 400


def test_replies_that_are_no_workbook_leave_the_file_alone(client, folder, review):
    citing(folder / "a", deed(), LATE)
    assert get(client, "desk-workbook").status_code == 422
    act(client, "send")
    before, query = review.read_bytes(), FILE | {"name": "../r.xlsx", "date": "2024-02-02"}
    assert client.post("desk-replies", params=query, content=b"PK\3\4").status_code == 422
    assert review.read_bytes() == before
    assert not list(folder.parent.rglob("r.xlsx"))
